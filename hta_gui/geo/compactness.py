"""Scores that compare a district with the smallest circle and the smallest convex shape round it."""

import math

import numpy as np
import shapely

from hta_gui.geo.chunks import Shapes
from solvers.internal import Ints


class Hulls:
    """Both scores need only a district's convex hull, which is the hull of its units' hulls."""

    def __init__(self, shapes: Shapes) -> None:
        self._corners, self._owners = shapely.get_coordinates(shapely.convex_hull(shapes), return_index=True)
        self._areas = shapely.area(shapes)

    def scores(self, members: Ints) -> tuple[float, float]:
        """Reock's score and the convex hull score, each from 0 to 1."""
        inside = np.zeros(len(self._areas), np.bool_)
        inside[members] = True
        corners, area = self._corners[inside[self._owners]], float(self._areas[members].sum())
        if len(corners) < 3 or area == 0:
            return 0.0, 0.0
        hull = shapely.convex_hull(shapely.linestrings(corners))
        radius = float(shapely.minimum_bounding_radius(hull))
        return min(1.0, area / (math.pi * radius**2)), min(1.0, area / float(hull.area))
