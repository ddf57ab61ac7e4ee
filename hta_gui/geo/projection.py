"""From any coordinate system to metres on the ground, or to degrees."""

from functools import lru_cache, partial

import numpy as np
import shapely
from pyproj import CRS, Proj, Transformer
from pyproj.exceptions import ProjError

from hta_gui.geo.chunks import OnShare, Shapes, chunks, unwatched
from solvers import Message, Refusal
from solvers.internal import Floats

DEGREES = "EPSG:4326"
_MOST_DISTORTION = 0.005
# A straight border bends when it is projected. Cut to this length, it stays within centimetres.
_LONGEST_SIDE_METRES = 2_000.0
_METRES_PER_DEGREE = 111_000.0
_MOST_ADDED_VERTICES = 2_000_000


def known_crs(code: str) -> CRS | None:
    """None for a local system, which has no place on the globe."""
    try:
        crs = CRS.from_user_input(int(code) if code.isdecimal() else code).to_2d()
    except (ProjError, ValueError):
        template = "The coordinate system “{code}” is not known. Give one such as EPSG:31983 with --crs."
        raise Refusal(Message("unknown-crs", template, code=code[:60])) from None
    return crs if crs.is_geographic or crs.is_projected else None


def fit_degrees(points: Floats) -> bool:
    return bool((np.abs(points) <= (360, 90.000001)).all())


def in_degrees(points: Floats, crs: CRS) -> Floats:
    """Longitudes and latitudes."""
    return in_other_system(points, crs, DEGREES)


def in_metres(shapes: Shapes, crs: CRS, on_share: OnShare = unwatched) -> tuple[Shapes, CRS]:
    """A projection that is true to scale on this map is kept. Otherwise one is centred on the map."""
    corners = shapely.bounds(shapes[:: 1 + len(shapes) // 500]).reshape(-1, 2)
    places = in_degrees(corners, crs)
    if _true_to_scale(crs, places):
        return shapes, crs
    # Averaged as directions, so that a map across the 180th meridian has its middle there.
    longitude = np.degrees(np.angle(np.exp(1j * np.radians(places[:, 0])).mean()))
    latitude = (places[:, 1].min() + places[:, 1].max()) / 2
    local = CRS(f"+proj=laea +lat_0={latitude:.4f} +lon_0={longitude:.4f} +datum=WGS84 +units=m")
    transformer = _transformer(crs, local)
    unit = _METRES_PER_DEGREE if crs.is_geographic else crs.axis_info[0].unit_conversion_factor
    longest = _longest_side(shapes, unit)
    projected = [
        shapely.transform(shapely.segmentize(shapes[part], longest), lambda xy: _moved(xy, transformer))
        for part in chunks(len(shapes), 1000, on_share)
    ]
    return np.concatenate(projected), local


def _longest_side(shapes: Shapes, metres_per_unit: float) -> float:
    return float(
        max(_LONGEST_SIDE_METRES / metres_per_unit, shapely.length(shapes).sum() / _MOST_ADDED_VERTICES)
    )


def _true_to_scale(crs: CRS, places: Floats) -> bool:
    if not crs.is_projected or crs.axis_info[0].unit_conversion_factor != 1:
        return False
    try:
        factors = Proj(crs).get_factors(places[:, 0], places[:, 1])
    except ProjError:
        return False
    scales = np.array([factors.meridional_scale, factors.parallel_scale])
    return bool((np.abs(scales - 1) < _MOST_DISTORTION).all())


@lru_cache(maxsize=8)
def _transformer(source: CRS | str, target: CRS | str) -> Transformer:
    systems = CRS(source), CRS(target)
    try:
        return Transformer.from_crs(*systems, always_xy=True)
    except ProjError:
        raise _misfit() from None


def _moved(points: Floats, transformer: Transformer) -> Floats:
    moved = np.column_stack(transformer.transform(points[:, 0], points[:, 1]))
    if not np.isfinite(moved).all():
        raise _misfit()
    return moved


def _misfit() -> Refusal:
    template = "The coordinates do not fit their coordinate system. Name the right one with --crs."
    return Refusal(Message("wrong-crs", template))


def in_other_system(points: Floats, source: CRS | str, target: CRS | str) -> Floats:
    return _moved(points, _transformer(source, target))


def shapes_in_other_system(shapes: Shapes, source: CRS | str, target: CRS | str) -> Shapes:
    """Long sides are cut up first, since a straight line bends when it is projected."""
    unit = _METRES_PER_DEGREE if CRS(source).is_geographic else 1.0
    longest = _longest_side(shapes, unit)
    move = partial(in_other_system, source=source, target=target)
    return np.asarray(shapely.transform(shapely.segmentize(shapes, longest), move))
