"""Notices a whole table whose two coordinates stand in each other's place."""

from dataclasses import replace

import numpy as np

from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.tables.positions import has_positions, metric_of, points_of
from hta_gui.formats.tables.standard import Standard
from solvers import Refusal
from solvers.internal import Bools, Floats

_SAMPLE_ROWS = 200
_MARGIN_DEGREES = 4.0  # people use a zone somewhat beyond its edges


def with_axes_in_order(context: ReadContext, standard: Standard, crs_code: str | None) -> Standard:
    """They are swapped back only where they are impossible as they stand, and fit the other way round."""
    table = standard.table
    across, up = ("lon", "lat") if metric_of(table) == "globe" else ("x", "y")
    if not has_positions(table):
        return standard
    points = points_of(table.only_rows(range(0, len(table), 1 + len(table) // _SAMPLE_ROWS)), (across, up))
    points = points[np.isfinite(points).all(axis=1) & points.any(axis=1)]
    names = {"one": standard.roles.get(across, across), "other": standard.roles.get(up, up)}
    if len(points) and up == "lat" and _fit_globe(points[:, ::-1]).all() and not _fit_globe(points).any():
        template = "No latitude of {file} is on the globe, so latitude and longitude were swapped."
        context.warn("swapped-axes", template)
    elif len(points) and up == "y" and crs_code and not _in_area(points, crs_code):
        if not _in_area(points[:, ::-1], crs_code):
            template = "The places of {file} lie far outside the area that {code} is for. Check --crs."
            context.warn("outside-crs", template, code=crs_code)
            return standard
        template = (
            "As they stand, the places of {file} lie far outside the area that {code} is for. "
            "“{one}” and “{other}” look swapped, and were read the other way round."
        )
        context.warn("swapped-axes", template, code=crs_code, **names)
    else:
        return standard
    table = table.with_column(across, table.columns[up]).with_column(up, table.columns[across])
    roles = {{across: up, up: across}.get(role, role): column for role, column in standard.roles.items()}
    return replace(standard, table=table, roles=roles)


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
