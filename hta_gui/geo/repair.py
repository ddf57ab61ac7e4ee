"""Makes valid polygons of whatever a map holds."""

import numpy as np
import shapely

from hta_gui.geo.chunks import OnShare, Shapes, chunks, unwatched
from solvers.internal import Bools

_POLYGONAL = (shapely.GeometryType.POLYGON, shapely.GeometryType.MULTIPOLYGON)


def repaired(shapes: Shapes, on_share: OnShare = unwatched) -> tuple[Shapes, Bools]:
    """Valid polygons, which are empty where there was no area, and which of them had to be changed."""
    valid = np.concatenate([shapely.is_valid(shapes[part]) for part in chunks(len(shapes), 2000, on_share)])
    broken = ~(valid & np.isin(shapely.get_type_id(shapes), _POLYGONAL))
    shapes = shapes.copy()
    for index in np.flatnonzero(broken):
        shapes[index] = _area_of(shapes[index])
    return shapes, broken


def _area_of(shape: shapely.Geometry | None) -> shapely.Geometry:
    if shape is None or not np.isfinite(shapely.get_coordinates(shape)).all():
        return shapely.Polygon()
    parts = shapely.get_parts(shapely.make_valid(shape, method="structure", keep_collapsed=False))
    polygons = parts[np.isin(shapely.get_type_id(parts), _POLYGONAL)]
    return shapely.union_all(polygons) if len(polygons) else shapely.Polygon()
