"""The formats that routes can be written in."""

from pathlib import Path
from typing import Any

from hta_gui.exports.export_format import PROJECT, ExportFormat, Exports, json_format, picture_formats
from hta_gui.exports.places.fields import without_positions
from hta_gui.exports.results import CSV_TITLE, write_text
from hta_gui.exports.routing.maps import off_the_globe, write_map
from hta_gui.exports.routing.tables import write_visits, write_workbook
from hta_gui.formats.data import limits
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.routing.instances import instance_text
from hta_gui.formats.routing.solutions import sol_text
from hta_gui.project.model.content import Content
from solvers import Message
from solvers.internal import Phrase


def _json_keys(content: Content) -> dict[str, Any]:
    report = content.plan_summary.routing_report
    routes = [
        {
            "vehicle": checked.route.vehicle,
            "day": checked.route.day,
            "stops": checked.route.stops,
            "distance": checked.distance,
            "duration": checked.schedule.duration,
            "arrivals": checked.schedule.arrivals,
            "departure": checked.schedule.departure,
            "end": checked.schedule.end,
            "break_start": checked.schedule.break_start,
            "load": checked.peak_load,
            "cost": checked.cost,
        }
        for checked in report.routes
    ]
    unserved = [{"id": name, "reason": str(reason)} for name, reason in report.unserved.items()]
    return {"distance": report.distance, "routes": routes, "unserved": unserved}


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
        ExportFormat(".gpx", Phrase("GPX for navigators"), write_map, off_the_globe),
        ExportFormat(".kml", Phrase("KML for Google Earth"), write_map, off_the_globe),
        ExportFormat(".geojson", "GeoJSON", write_map, without_positions),
        *picture_formats(without_positions),
        PROJECT,
    ),
    _json_keys,
)
