"""The formats that districts can be written in."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

from hta_gui.exports.districting.tables import districts_of_units, write_graph, write_map, write_workbook
from hta_gui.exports.export_format import (
    NO_POSITIONS,
    PROJECT,
    ExportFormat,
    Exports,
    json_format,
    picture_formats,
)
from hta_gui.exports.results import CSV_TITLE, write_table
from hta_gui.formats.data.cells import tidy
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.files.csv_text import Marks
from hta_gui.formats.files.endings import GRAPH_ENDING
from hta_gui.formats.writers import DISTRICT
from hta_gui.project.districting.figures import district_figures
from hta_gui.project.model.content import Content
from solvers import Message
from solvers.internal import Phrase

_MAP_TITLES = {
    ".gpkg": "GeoPackage",
    ".geojson": "GeoJSON",
    ".zip": Phrase("Zipped shapefile"),
    ".shp": "Shapefile",
}


def _json_keys(content: Content) -> dict[str, Any]:
    problem, report = content.districting, content.plan_summary.districting_report
    districts = [
        {
            "name": district.name,
            "population": tidy(district.population),
            "deviation": district.deviation,
            "contiguous": district.contiguous,
            "polsby_popper": district.polsby_popper,
            "units": district.units,
            "ideal": district.ideal,
            "totals": {name: tidy(total) for name, total in district.totals.items()},
        }
        for district in report.districts
    ]
    if content.dataset.shapes is not None:
        for entry, line in zip(districts, district_figures(content, content.plan_summary), strict=True):
            entry |= {"reock": line.reock, "convex_hull": line.convex_hull}
    straddling = next((note.values["ids"] for note in content.notes if note.kind == "straddling"), None)
    pieces = [{**vars(piece), "population": tidy(piece.population)} for piece in report.pieces]
    extras = {
        "split_areas": report.split_areas,
        "splits": report.splits,
        "pieces": None if report.splits is None else pieces,
        "moved_population": report.moved_population,
        "straddling": straddling,
    }
    return {
        "assignment": _assignment(content),
        "cut_edges": report.cut_edges,
        "links": [[problem.ids[one], problem.ids[other]] for one, other in problem.graph.links.tolist()],
        "districts": districts,
        **{key: value for key, value in extras.items() if value is not None},
    }


def _assignment(content: Content) -> dict[str, str]:
    members = zip(content.districting.ids, districts_of_units(content), strict=True)
    return {unit: district for unit, district in members if district is not None}


def _write_table(path: Path, content: Content, notes: list[Message]) -> None:
    # Other programs take districts, and only with commas.
    districts = [name or "" for name in districts_of_units(content)]
    write_table(path, {"id": content.districting.ids, DISTRICT: districts}, Marks())


def _write_report(path: Path, content: Content, notes: list[Message]) -> None:
    from hta_gui.drawing.districting.report import DistrictReport  # only pictures need Qt
    from hta_gui.exports.picture_file import write_pdf

    write_pdf(path, content, notes, DistrictReport)


def _without_centres(dataset: Dataset) -> Message | None:
    assert dataset.graph is not None
    return NO_POSITIONS if dataset.graph.centres is None else None


def _without_shapes(dataset: Dataset) -> Message | None:
    template = "A dual graph has no shapes to write to {file}. End the name with .graph.json or .csv."
    return Message("no-shapes", template) if dataset.shapes is None else None


def _map_formats() -> Iterator[ExportFormat]:
    for ending, name in _MAP_TITLES.items():
        for dissolved in (False, True):
            template = "{format}: dissolved districts" if dissolved else "{format}: units with their district"
            title, write = Message("file-type", template, format=name), partial(write_map, dissolve=dissolved)
            yield ExportFormat(ending, title, write, _without_shapes, dissolved)


EXPORTS = Exports(
    (
        ExportFormat(".pdf", Phrase("PDF report"), _write_report, reads_back=False),
        *picture_formats(_without_centres),
        ExportFormat(".xlsx", Phrase("Excel workbook"), write_workbook),
        *_map_formats(),
        ExportFormat(GRAPH_ENDING, Phrase("Dual graph for GerryChain"), write_graph),
        json_format(_json_keys),
        ExportFormat(".csv", CSV_TITLE, _write_table),
        PROJECT,
    ),
    _json_keys,
)
