"""The formats that routes can be written in."""

from itertools import islice
from pathlib import Path
from typing import Any

from hta_gui.exports.export_format import PROJECT, ExportFormat, Exports, json_format, picture_formats
from hta_gui.exports.outputs import VROOM_ENDING
from hta_gui.exports.places.fields import without_positions
from hta_gui.exports.results import CSV_TITLE, write_text
from hta_gui.exports.routing.maps import off_the_globe, write_map
from hta_gui.exports.routing.tables import write_visits, write_workbook
from hta_gui.exports.routing.vroom import write_vroom
from hta_gui.formats.data import limits
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.routing.instances import instance_text
from hta_gui.formats.routing.solutions import sol_text
from hta_gui.project.model.content import Content
from hta_gui.project.routing.rerouting import names_of
from solvers import Message
from solvers.internal import Phrase, RouteReport
from solvers.routing import RoutingProblem, Vehicle


def _json_keys(content: Content) -> dict[str, Any]:
    problem, report = content.routing, content.plan_summary.routing_report
    routes = [_route_keys(problem, checked) for checked in report.routes]
    busy = {route["vehicle"] for route in routes}
    fleet = (name for kind in problem.vehicles if kind.count and kind.shift == 1 for name in names_of(kind))
    return {
        "distance": report.distance,
        "routes": routes,
        "unserved": [{"id": name, "reason": str(reason)} for name, reason in report.unserved.items()],
        "skipped": report.skipped,
        "idle": [name for name in islice(fleet, limits.VEHICLES.most) if name not in busy],
    }


def _route_keys(problem: RoutingProblem, checked: RouteReport) -> dict[str, Any]:
    route, schedule = checked.route, checked.schedule
    kind = problem.vehicle_named(route.vehicle) or Vehicle()
    return {
        "vehicle": route.vehicle.removesuffix(kind.shift_mark),
        "shift": kind.shift,
        "day": route.day,
        "stops": route.stops,
        "trips": route.trips,
        "trip_depots": [
            None if trip.depot is None else problem.depots[trip.depot].id for trip in checked.trips
        ],
        "distance": checked.distance,
        "duration": schedule.duration,
        "arrivals": schedule.arrivals,
        "departure": schedule.departure,
        "end": schedule.end,
        "break_start": schedule.break_start,
        "breaks": schedule.breaks,
        "late": checked.late,
        "rides": checked.rides,
        "load": checked.peak_load,
        "cost": checked.cost,
    }


def _write_sheets(path: Path, content: Content, notes: list[Message]) -> None:
    from hta_gui.drawing.routing.route_sheets import RouteSheets  # only pictures need Qt
    from hta_gui.exports.picture_file import write_pdf

    write_pdf(path, content, notes, RouteSheets)


def _write_solution(path: Path, content: Content, notes: list[Message]) -> None:
    write_text(path, sol_text(content.routing, content.plan_summary.routing_report))


def _write_instance(path: Path, content: Content, notes: list[Message]) -> None:
    write_text(path, instance_text(content.routing, path.stem, notes))


def _too_large_a_matrix(dataset: Dataset) -> Message | None:
    count, most = sum(len(dataset.tables[name]) for name in ("stops", "depots")), limits.MATRIX_PLACES.most
    template = "{file} would need a matrix of {count} places; the limit is {most}. Save the project instead."
    is_too_large = dataset.metric != "plane" and count > most
    return Message("too-large", template, count=count, most=most) if is_too_large else None


_SHEETS_TITLE = Message(
    "file-type", "{format} with a route sheet for each driver", format=Phrase("PDF report")
)

EXPORTS = Exports(
    (
        ExportFormat(".pdf", _SHEETS_TITLE, _write_sheets, reads_back=False),
        ExportFormat(".xlsx", Phrase("Excel workbook"), write_workbook),
        json_format(_json_keys),
        ExportFormat(".csv", CSV_TITLE, write_visits),
        ExportFormat(".sol", Phrase("CVRPLIB solution"), _write_solution),
        ExportFormat(
            ".vrp",
            Phrase("VRPLIB instance, without the plan"),
            _write_instance,
            _too_large_a_matrix,
            reads_back=False,
        ),
        ExportFormat(VROOM_ENDING, Phrase("VROOM's output"), write_vroom, reads_back=False),
        ExportFormat(".gpx", Phrase("GPX for navigators"), write_map, off_the_globe),
        ExportFormat(".kml", Phrase("KML for Google Earth"), write_map, off_the_globe),
        ExportFormat(".geojson", "GeoJSON", write_map, without_positions),
        *picture_formats(without_positions),
        PROJECT,
    ),
    _json_keys,
)
