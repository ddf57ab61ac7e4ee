"""Routes as a workbook, and as a CSV table of visits."""

from collections.abc import Iterator
from pathlib import Path

from hta_gui.exports.places.carried import sheet_with_input, table_with_input
from hta_gui.exports.places.fields import as_columns
from hta_gui.exports.results import write_table
from hta_gui.exports.routing.rows import RouteRows
from hta_gui.exports.workbooks import titled, write_plan_workbook
from hta_gui.formats.data.cells import number_text, time_text
from hta_gui.formats.files.csv_text import spreadsheet_marks
from hta_gui.formats.writers.columns import Value
from hta_gui.project.model.content import Content
from hta_gui.project.provenance import place_settings
from hta_gui.project.routing.itinerary import Dispatch
from hta_gui.words import say, tr
from solvers import Message

_VISIT_KEYS = ("vehicle", "day", "order", "id")  # what a plan is read back from
_AXES = ("lat", "lon", "x", "y")
_PLACE_COLUMNS = ("name", "address", *_AXES)


def write_workbook(path: Path, content: Content, notes: list[Message]) -> None:
    dispatch, report = Dispatch(content), content.plan_summary.routing_report
    rows, routes = RouteRows(dispatch), dispatch.itineraries
    visits = [rows.visit(route, order, event) for route in routes for order, event in route.events if order]
    visited = [row for group in content.plan_summary.groups for row in group.members.tolist()]
    unserved = as_columns([rows.unserved(row) for row in dispatch.left_out], ("id", "reason"))
    sheets = {
        tr("Routes"): titled(as_columns([rows.route(route) for route in routes], ("vehicle", "day"))),
        tr("Stops"): sheet_with_input(content, as_columns(visits, _VISIT_KEYS), visited, notes),
        tr("Unserved"): sheet_with_input(content, unserved, list(dispatch.left_out), notes),
    }
    totals: list[tuple[str, Value]] = [
        (tr("Cost"), round(report.objective, 2) if dispatch.problem.has_costs else None),
        (tr("Distance (km)" if dispatch.on_globe else "Distance"), round(report.distance, 3)),
        (tr("Routes"), len(routes)),
        (tr("Stops served"), len(dispatch.stops) - len(dispatch.left_out)),
        (tr("Stops unserved"), len(dispatch.unserved)),
        (tr("Optional stops skipped"), len(dispatch.skipped) or None),
    ]
    write_plan_workbook(path, content, sheets, totals, place_settings(content), "General")


def write_visits(path: Path, content: Content, notes: list[Message]) -> None:
    marks = spreadsheet_marks()
    header, *rows = _visit_rows(Dispatch(content))
    for column in [column for column, name in enumerate(header) if name in (*_AXES, "arrival")]:
        for row in rows:
            row[column] = row[column].replace(".", marks.decimal)
    own = {name: [row[column] for row in rows] for column, name in enumerate(header)}
    listed = [content.routing.stop_index[name] for name in own["id"]]
    write_table(path, table_with_input(content, own, listed, marks, notes), marks)


def _visit_rows(dispatch: Dispatch) -> Iterator[list[str]]:
    """A header, a row for each visit, and then one for each stop that is left out."""
    problem, stops, rows = dispatch.problem, dispatch.content.table, RouteRows(dispatch)
    carried = {name: stops.columns[name] for name in _PLACE_COLUMNS if name in stops.columns}
    of_trips = ("trip", "loaded_at") if dispatch.has_reloads else ()

    def about(row: int) -> list[str]:
        return [problem.stops[row].id, *(cells[row] for cells in carried.values())]

    yield [*_VISIT_KEYS, *carried, "arrival", *of_trips, "unserved"]
    for route in dispatch.itineraries:
        vehicle, day = route.report.route.vehicle, str(route.report.route.day)
        for order, event in route.events:
            if order and event.index is not None:
                arrival = (
                    time_text(round(event.start))
                    if problem.clock_times
                    else number_text(round(event.start, 2))
                )
                trip = [str(value or "") for value in rows.trip(route, order).values()]
                yield [vehicle, day, str(order), *about(event.index), arrival, *trip, ""]
    for row, reason in dispatch.left_out.items():
        yield ["", "", "", *about(row), "", *[""] * len(of_trips), say(reason)]
