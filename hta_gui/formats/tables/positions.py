"""Puts a table's positions on the globe or on a plane, and notices those that look wrong."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from hta_gui.formats.data import cells
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.options import Options
from hta_gui.formats.data.table import Table
from hta_gui.geo.ground import kilometres_apart
from solvers.internal import Bools, Floats, Metric

STRAY_WARNINGS = ("at-zero", "swapped", "far-away")
_NEAR_KM = 100.0
_FAR_KM = 500.0
_FAR_FACTOR = 20  # times the usual distance from the middle


def metric_of(table: Table) -> Metric:
    return "globe" if {"lat", "lon"} <= set(table.columns) else "plane"


def has_positions(table: Table) -> bool:
    return metric_of(table) == "globe" or {"x", "y"} <= set(table.columns)


def points_of(table: Table, axes: Sequence[str]) -> Floats:
    """NaN where a cell is no coordinate."""

    def value(cell: str) -> float:
        try:
            return cells.coordinate(cell)
        except ValueError:
            return math.nan

    return np.array([list(map(value, table.column(axis))) for axis in axes], np.float64).T


def on_the_globe(table: Table, crs_code: str | None) -> Table:
    """With a coordinate system, x and y become latitude and longitude."""
    axes = ("lon", "lat") if metric_of(table) == "globe" else ("x", "y")
    if not crs_code or not has_positions(table):
        return table
    from hta_gui.geo.projection import fit_degrees, in_degrees, known_crs

    crs, points = known_crs(crs_code), points_of(table, axes)
    placed = np.isfinite(points).all(axis=1)
    if crs is None or ("lat" in axes and fit_degrees(points[placed])):
        return table
    points[placed] = in_degrees(points[placed], crs)
    for name, axis, values in zip(("lon", "lat"), axes, points.T, strict=True):
        texts = zip(values.tolist(), np.atleast_1d(placed), table.column(axis), strict=True)
        table = table.with_column(
            name, (cells.number_text(round(v, 9)) if ok else cell for v, ok, cell in texts)
        )
    return table.without("x", "y")


def note_strays(context: ReadContext, dataset: Dataset) -> None:
    """Names the places at 0, 0, those with latitude and longitude swapped, and those far from the rest."""
    tables = [table for name, table in dataset.tables.items() if name != "vehicles"]
    ids = np.array([name for table in tables for name in table.column("id")], object)
    points = np.concatenate([points_of(table, ("lon", "lat")) for table in tables])
    is_depot = np.repeat([table is dataset.tables.get("depots") for table in tables], list(map(len, tables)))
    placed = np.isfinite(points).all(axis=1)
    at_zero = placed & ~points.any(axis=1)
    if at_zero.any():
        template = "{ids} {ids:lies|lie} at 0, 0, in the Atlantic. Give the real {ids:position|positions}."
        context.warn("at-zero", template, ids=ids[at_zero].tolist())
    ids, points, is_depot = (values[placed & ~at_zero] for values in (ids, points, is_depot))
    if _note_swapped_depots(context, points, is_depot) or len(points) < 3:
        return
    middle = np.broadcast_to(np.median(points, axis=0), points.shape)
    away, if_swapped = kilometres_apart(middle, points), kilometres_apart(middle, points[:, ::-1])
    usual = float(np.median(away))
    swapped = (away > max(_NEAR_KM, 4 * usual)) & (if_swapped < away / 4)
    if swapped.any():
        template = "The latitude and longitude of {ids} seem to be swapped. Check them."
        context.warn("swapped", template, ids=ids[swapped].tolist())
    if (far := ~swapped & (away > max(_FAR_KM, _FAR_FACTOR * usual))).any():
        template = (
            "{ids} {ids:lies|lie} {distance} km or more from the rest. Check the coordinates and their signs."
        )
        context.warn("far-away", template, ids=ids[far].tolist(), distance=int(away[far].min()))


def _note_swapped_depots(context: ReadContext, points: Floats, is_depot: Bools) -> bool:
    """Where all the stops disagree with the depots, either may be the ones that are swapped."""
    if is_depot.all() or not is_depot.any():
        return False
    stops, depots = (np.median(points[part], axis=0, keepdims=True) for part in (~is_depot, is_depot))
    away, if_swapped = (float(kilometres_apart(stops, other)[0]) for other in (depots, depots[:, ::-1]))
    if away < _NEAR_KM or if_swapped > min(away / 4, _FAR_KM):
        return False
    template = (
        "The stops lie {distance} km from the depot, and would be near it with latitude and longitude "
        "swapped. If the stops are swapped, choose the other column with --column lat=NAME. "
        "If the depot is, correct it."
    )
    context.warn("swapped", template, distance=int(away))
    return True


def dataset_of_places(
    kind: str, name: str, tables: dict[str, Table], options: Options, **more: Any
) -> Dataset:
    """The stops or points are the first table. Unless told, they give the metric and have standard names."""
    main = next(iter(tables.values()))
    usual: dict[str, Any] = {"roles": {role: role for role in main.columns}, "metric": metric_of(main)}
    return Dataset(kind=kind, name=name, tables=tables, options=options, **(usual | more))
