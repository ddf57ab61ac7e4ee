"""Units that lie on top of each other."""

import numpy as np
import shapely

from hta_gui.geo.chunks import Shapes
from solvers.internal import Bools, Ints

_INSIDE = 0.9  # of a unit's area; an outline is seldom drawn on exactly the same lines
_SLACK = 0.1  # of a unit's extent, for the same reason


def nested_pairs(shapes: Shapes) -> Ints:
    """Rows of one unit, and another that lies in it."""
    boxes = shapely.bounds(shapes)
    low, high = boxes[:, :2], boxes[:, 2:]
    found = shapely.STRtree(shapes, node_capacity=4).query(shapely.points((low + high) / 2))
    inner, outer = found[:, found[0] != found[1]]
    slack = _SLACK * (high - low)
    fits = ((low + slack)[inner] >= low[outer]) & ((high - slack)[inner] <= high[outer])
    pairs = np.column_stack([outer, inner])[fits.all(axis=1)]
    outers = np.unique(pairs[:, 0])
    shapely.prepare(shapes[outers])
    inners, place = np.unique(pairs[:, 1], return_inverse=True)
    pairs = pairs[shapely.contains(shapes[pairs[:, 0]], shapely.point_on_surface(shapes[inners])[place])]
    inside = shapely.covers(*shapes[pairs.T])
    shapely.destroy_prepared(shapes[outers])
    partly = shapes[pairs[~inside].T]
    inside[~inside] = shapely.area(shapely.intersection(*partly)) >= _INSIDE * shapely.area(partly[1])
    return np.asarray(pairs[inside])


def covering(shapes: Shapes, nested: Ints) -> Bools:
    """The outlines of other units: those that several fill by half, or that hold most of the map.

    A township that was drawn without holes for its villages is neither, and has people of its own.
    """
    areas = shapely.area(shapes)
    outer, inner = nested[areas[nested[:, 1]] < _INSIDE * areas[nested[:, 0]]].T
    held = np.bincount(outer, minlength=len(shapes))
    filled = np.bincount(outer, areas[inner], len(shapes))
    return np.asarray((held > 1) & ((filled >= areas / 2) | (held >= len(shapes) / 2)))


def deep_overlaps(shapes: Shapes, pairs: Ints, depth: float) -> Ints:
    """The pairs whose common area is wider than `depth` somewhere."""
    common = shapely.intersection(*shapes[pairs.T])
    wide = shapely.area(common) > depth**2
    wide[wide] = ~shapely.is_empty(shapely.buffer(common[wide], -depth / 2, quad_segs=1))
    return np.asarray(pairs[wide])
