"""Merging units into districts, and taking shapes out of the map's projection and back into it."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any

import numpy as np
import shapely
from pyproj import CRS, Transformer
from shapely.affinity import translate

from hta_gui.geo.antimeridian import wrapped
from hta_gui.geo.chunks import Shapes
from hta_gui.geo.projection import DEGREES
from hta_gui.geo.repair import repaired
from solvers.internal import Floats

_DEGREE_DECIMALS = 9  # a tenth of a millimetre
_ON_MERIDIAN_DEGREES = 1e-7  # a centimetre; projecting there and back moves a vertex by less
_MOST_STRETCH = 25  # of an outline, by a projection's scale and unit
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
    if CRS(target).is_geographic:
        return _mended(_in_degrees(shapes, crs, target))
    moved = shapely.transform(shapes, _way_back(crs, target))
    # A projection of the whole world ends at the 180th meridian, and stretches what crosses it end to end.
    torn = shapely.length(moved) > _MOST_STRETCH * shapely.length(shapes)
    if torn.any():
        onwards = Transformer.from_crs(DEGREES, target, always_xy=True).transform
        moved[torn] = shapely.transform(_in_degrees(shapes[torn], crs, DEGREES), onwards, interleaved=False)
    return _mended(moved)


def _way_back(crs: str, target: str) -> Callable[[Floats], Floats]:
    transformer = Transformer.from_crs(target, crs, always_xy=True)
    return lambda xy: np.column_stack(transformer.transform(xy[:, 0], xy[:, 1], direction="INVERSE"))


def _in_degrees(shapes: Shapes, crs: str, target: str) -> Shapes:
    """Cut at the 180th meridian. A part that only touches it stays on its own side."""
    back = _way_back(crs, target)
    parts, owners = shapely.get_parts(shapes, return_index=True)
    points, part_of_point = shapely.get_coordinates(parts, return_index=True)
    points, middles = back(points), back(shapely.get_coordinates(shapely.centroid(parts)))[part_of_point, 0]
    points[:, 0] = middles + wrapped(points[:, 0] - middles)
    on_meridian = np.abs(np.abs(points[:, 0]) - 180) < _ON_MERIDIAN_DEGREES
    points[on_meridian, 0] = points[on_meridian, 0].round()
    points = points.round(_DEGREE_DECIMALS)
    moved: Shapes = shapely.multipolygons(shapely.set_coordinates(parts, points), indices=owners)
    for index in np.unique(owners[part_of_point[np.abs(points[:, 0]) > 180]]):
        moved[index] = _cut_at_meridian(shapely.get_parts(moved[index]))
    return moved


def _cut_at_meridian(parts: Shapes) -> Any:
    valid, globe = repaired(parts)[0], shapely.box(-180, -90, 180, 90)
    turned = [translate(part, turn) for part in valid for turn in (-360, 0, 360)]
    pieces = shapely.get_parts(shapely.intersection(turned, globe))
    return shapely.multipolygons(pieces[shapely.area(pieces) > 0])


def _mended(shapes: Shapes) -> Shapes:
    """As multipolygons, and valid wherever that leaves something."""
    parts, owners = shapely.get_parts(shapes, return_index=True)
    shapes = shapely.multipolygons(parts, indices=owners)
    mended, _ = repaired(shapes)
    return np.where(shapely.is_empty(mended), shapes, mended)


def projected(shapes: Shapes, source: CRS, crs: str) -> Shapes:
    transformer = Transformer.from_crs(source, crs, always_xy=True)
    if source.is_geographic:
        shapes = shapely.segmentize(shapes, _LONGEST_SIDE_DEGREES)
    return repaired(shapely.transform(shapes, transformer.transform, interleaved=False))[0]
