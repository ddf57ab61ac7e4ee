"""Merging units into districts, and taking shapes out of the map's projection and back into it."""

from contextlib import suppress
from typing import Any

import numpy as np
import shapely
from pyproj import CRS, Transformer

from hta_gui.geo.chunks import Shapes
from hta_gui.geo.repair import repaired
from solvers.internal import Floats

_DEGREE_DECIMALS = 9  # a tenth of a millimetre
_LONGEST_SIDE_DEGREES = 0.02  # a longer one would bend when it is projected


def merged(shapes: Shapes) -> Any:
    """Units that share their vertices, as most do, merge far faster than the rest."""
    with suppress(shapely.errors.GEOSException):
        if (whole := shapely.coverage_union_all(shapes)).is_valid:
            return whole
    return shapely.union_all(shapes)


def unprojected(shapes: Shapes, crs: str, target: str) -> Shapes:
    """From the map's `crs`, by the very way that the reader took to get there."""
    if CRS(crs) == CRS(target):
        return shapes
    transformer = Transformer.from_crs(target, crs, always_xy=True)

    def back(points: Floats) -> Floats:
        return np.column_stack(transformer.transform(points[:, 0], points[:, 1], direction="INVERSE"))

    parts, owners = shapely.get_parts(shapes, return_index=True)
    points, part_of_point = shapely.get_coordinates(parts, return_index=True)
    points = back(points)
    if CRS(target).is_geographic:
        # A part that touches the 180th meridian stays on its own side of it.
        middles = back(shapely.get_coordinates(shapely.centroid(parts)))[part_of_point, 0]
        points[:, 0] -= 360 * np.round((points[:, 0] - middles) / 360)
        points = points.round(_DEGREE_DECIMALS)
    moved = shapely.multipolygons(shapely.set_coordinates(parts, points), indices=owners)
    mended, _ = repaired(moved)
    return np.where(shapely.is_empty(mended), moved, mended)


def projected(shapes: Shapes, source: CRS, crs: str) -> Shapes:
    transformer = Transformer.from_crs(source, crs, always_xy=True)
    if source.is_geographic:
        shapes = shapely.segmentize(shapes, _LONGEST_SIDE_DEGREES)
    return repaired(shapely.transform(shapes, transformer.transform, interleaved=False))[0]
