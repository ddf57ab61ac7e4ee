"""Which files a plan can be written as, and whether a name will do."""

from pathlib import Path

import numpy as np

from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.files.endings import (
    GEOJSON_ENDING,
    GRAPH_ENDING,
    LAYER_ENDINGS,
    SHAPEFILE_PARTS,
    TRACK_ENDINGS,
    WORKBOOK_ENDING,
)
from hta_gui.formats.files.saving import require_writable
from hta_gui.formats.plans.writing import PLAN_ENDINGS
from hta_gui.formats.tables.positions import points_of
from hta_gui.project.model.edits import position_columns
from hta_gui.project.model.places import tables_of_places
from hta_gui.project.storage.project_file import PROJECT_ENDING
from solvers import Message, Refusal

PICTURE_ENDINGS = (".png", ".svg")
REPORT_ENDING = ".pdf"


def ending_of(path: Path) -> str:
    return GRAPH_ENDING if path.name.lower().endswith(GRAPH_ENDING) else path.suffix.lower()


def is_drawn(path: Path) -> bool:
    """Such a file is `drawing`'s to write."""
    return ending_of(path) in (*PICTURE_ENDINGS, REPORT_ENDING)


def output_endings(dataset: Dataset) -> tuple[str, ...]:
    endings = PLAN_ENDINGS[dataset.kind]
    if dataset.graph is None:
        placed = _placed(dataset)
        drawn = (GEOJSON_ENDING, *PICTURE_ENDINGS) if any(placed) else ()
        if dataset.kind != "routing":
            return (*endings, WORKBOOK_ENDING, *drawn, PROJECT_ENDING)
        tracks = TRACK_ENDINGS if dataset.metric == "globe" and all(placed) else ()
        return (REPORT_ENDING, WORKBOOK_ENDING, *endings, *tracks, *drawn, PROJECT_ENDING)
    pictures = PICTURE_ENDINGS if dataset.graph.centres is not None else ()
    layers = LAYER_ENDINGS if dataset.shapes is not None else ()
    return (REPORT_ENDING, *pictures, WORKBOOK_ENDING, *layers, GRAPH_ENDING, *endings, PROJECT_ENDING)


def paths_written(path: Path) -> list[Path]:
    """A loose shapefile is several files."""
    return [path, *(path.with_suffix(part) for part in SHAPEFILE_PARTS if ending_of(path) == ".shp")]


def no_positions() -> Refusal:
    return Refusal(Message("no-positions", "These data have no positions to draw. Save the plan as JSON."))


def verify_export(path: Path, dataset: Dataset) -> None:
    endings = output_endings(dataset)
    if (ending := ending_of(path)) not in endings:
        if ending in LAYER_ENDINGS and dataset.graph is not None:
            template = "A dual graph has no shapes to write to {file}. End the name with .graph.json or .csv."
            raise Refusal(Message("no-shapes", template, file=path.name))
        if ending in (*PICTURE_ENDINGS, GEOJSON_ENDING):
            raise no_positions()
        if ending in TRACK_ENDINGS and dataset.kind == "routing":
            template = (
                "{file} needs a latitude and a longitude for every stop and depot. "
                "Give those, or --crs for x and y, or choose another format."
            )
            raise Refusal(Message("not-on-globe", template, file=path.name))
    verify_output(path, endings)


def verify_output(path: Path, endings: tuple[str, ...] | None = None) -> None:
    """Refuse before solving, so that a slip in a name does not cost the run."""
    if endings and {ending_of(path), path.suffix.lower()}.isdisjoint(endings):
        template = "This plan cannot be written as {file}. End the name with one of {endings}."
        raise Refusal(Message("unknown-ending", template, file=path.name, endings=", ".join(endings)))
    if path.is_dir() or not path.parent.is_dir():
        template = "{path} cannot be written. Name a file in a folder that exists."
        raise Refusal(Message("cannot-write", template, path=str(path)))
    for part in paths_written(path):
        require_writable(part)


def _placed(dataset: Dataset) -> list[bool]:
    """Whether each depot, stop or point has a position."""
    points = [points_of(fields.table, position_columns(dataset)) for fields in tables_of_places(dataset)]
    return [bool(row.all()) for row in np.isfinite(np.vstack(points))]
