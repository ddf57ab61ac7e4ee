"""Notices a whole table whose two coordinates stand in each other's place."""

import math
from dataclasses import replace

import numpy as np

from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.tables.positions import metric_of, points_of
from hta_gui.formats.tables.standard import Standard
from solvers import Refusal
from solvers.internal import Bools, Floats

_SAMPLE_ROWS = 200
_MARGIN_DEGREES = 4.0  # people use a zone somewhat beyond its edges


def with_axes_in_order(context: ReadContext, standard: Standard, crs_code: str | None) -> Standard:
    """They are swapped back only where they are impossible as they stand, and fit the other way round."""
    table = standard.table
    across, up = ("lon", "lat") if metric_of(table) == "globe" else ("x", "y")
    points = points_of(table.only_rows(range(0, len(table), 1 + len(table) // _SAMPLE_ROWS)), (across, up))
    points = points[np.isfinite(points).all(axis=1) & points.any(axis=1)]
    if not len(points):
        return standard
    if up == "lat":
        is_swapped = _are_degrees_swapped(context, points, "position" in standard.roles)
    else:
        names = [standard.roles.get(axis, axis) for axis in (across, up)]
        is_swapped = crs_code is not None and _are_metres_swapped(context, points, crs_code, names)
    if not is_swapped:
        return standard
    table = table.with_column(across, table.columns[up]).with_column(up, table.columns[across])
    roles = {{across: up, up: across}.get(role, role): column for role, column in standard.roles.items()}
    return replace(standard, table=table, roles=roles)


def _are_degrees_swapped(context: ReadContext, points: Floats, in_one_cell: bool) -> bool:
    """Nothing names the two numbers of one cell, so there the depot may tell their order."""
    if _fit_globe(points[:, ::-1]).all() and not _fit_globe(points).any():
        template = "No latitude of {file} is on the globe, so latitude and longitude were swapped."
        context.warn("swapped-axes", template)
        return True
    if not (in_one_cell and context.options.depot):
        return False
    lon, lat = np.median(points, axis=0)
    as_read, if_swapped = (math.dist(context.options.depot, pair) for pair in ((lat, lon), (lon, lat)))
    if is_nearer := if_swapped < min(as_read / 4, _MARGIN_DEGREES) and as_read > 1:
        template = (
            "The positions of {file} were read with the longitude first, which puts them near the depot."
        )
        context.warn("swapped-axes", template)
    return is_nearer


def _are_metres_swapped(context: ReadContext, points: Floats, crs_code: str, names: list[str]) -> bool:
    if _in_area(points, crs_code):
        return False
    if not _in_area(points[:, ::-1], crs_code):
        template = "The places of {file} lie far outside the area that {code} is for. Check --crs."
        context.warn("outside-crs", template, code=crs_code)
        return False
    template = (
        "As they stand, the places of {file} lie far outside the area that {code} is for. "
        "“{one}” and “{other}” look swapped, and were read the other way round."
    )
    context.warn("swapped-axes", template, code=crs_code, one=names[0], other=names[1])
    return True


def _fit_globe(points: Floats) -> Bools:
    return np.asarray((np.abs(points) <= (180, 90)).all(axis=1))


def _in_area(points: Floats, crs_code: str) -> bool:
    """Whether their middle lies where the coordinate system is meant to be used."""
    from hta_gui.geo.projection import in_degrees, known_crs

    crs = known_crs(crs_code)
    if crs is None or crs.area_of_use is None:
        return True
    try:
        ((lon, lat),) = in_degrees(np.median(points, axis=0, keepdims=True), crs)
    except Refusal:
        return False
    west, south, east, north = crs.area_of_use.bounds
    width = (east - west) % 360 or 360
    is_beside = (lon - west + _MARGIN_DEGREES) % 360 > width + 2 * _MARGIN_DEGREES
    return bool(south - _MARGIN_DEGREES <= lat <= north + _MARGIN_DEGREES and not is_beside)
