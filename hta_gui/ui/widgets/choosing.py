"""The system's dialogs for choosing files. They start in the folder that was used last."""

import re
from pathlib import Path
from typing import NamedTuple

from PySide6.QtWidgets import QFileDialog, QWidget

from hta_gui.formats.files.endings import LAYER_ENDINGS
from hta_gui.ui.widgets.preferences import preferences
from hta_gui.words import say, tr
from solvers import Message
from solvers.internal import Phrase

_TABLES = "*.csv *.tsv *.txt *.xlsx *.xls *.ods"
_MAPS = "*.shp *.zip *.geojson *.json *.gpkg"
_OPENABLE = {
    "districting": (Phrase("Maps"), _MAPS),
    "routing": (Phrase("Stops and benchmark files"), f"{_TABLES} {_MAPS} *.vrp *.tsp *.vrpspd"),
    "clustering": (Phrase("Points"), f"{_TABLES} {_MAPS} *.dat"),
    "table": (Phrase("Tables"), _TABLES),
    "roads": (Phrase("OpenStreetMap extracts"), "*.pbf *.osm *.bz2 *.gz"),
    "plan": (Phrase("Plans"), f"*.csv *.xlsx *.sol *.gpx *.kml *.htaplan {_MAPS}"),
}
_WRITABLE = {
    ".htaplan": Phrase("HTA Planner project"),
    ".json": "JSON",
    ".csv": Phrase("CSV table"),
    ".sol": Phrase("CVRPLIB solution"),
    ".xlsx": Phrase("Excel workbook"),
    ".pdf": Phrase("PDF report"),
    ".png": Phrase("Picture of the map"),
    ".svg": Phrase("Vector drawing of the map"),
    ".gpkg": "GeoPackage",
    ".geojson": "GeoJSON",
    ".gpx": Phrase("GPX for navigators"),
    ".kml": Phrase("KML for Google Earth"),
    ".zip": Phrase("Zipped shapefile"),
    ".shp": "Shapefile",
    ".graph.json": Phrase("Dual graph for GerryChain"),
}


class _FileType(NamedTuple):
    ending: str
    dissolved: bool = False


def file_to_open(parent: QWidget, title: str, kind: str = "") -> Path | None:
    filters = [f"{tr(_OPENABLE[kind][0])} ({_OPENABLE[kind][1]})"] if kind else []
    name, _ = QFileDialog.getOpenFileName(
        parent, title, _last_folder(), ";;".join([*filters, tr("All files (*)")])
    )
    # An extract is seldom kept with the day's work.
    return Path(name) if name and kind == "roads" else _remembered(name)


def files_to_open(parent: QWidget, title: str) -> list[Path]:
    names, _ = QFileDialog.getOpenFileNames(parent, title, _last_folder())
    return [path for name in names if (path := _remembered(name))]


def file_to_write(parent: QWidget, title: str, stem: str, endings: tuple[str, ...]) -> Path | None:
    return _ask_where(parent, title, stem, {_filter(ending): _FileType(ending) for ending in endings})[0]


def file_to_export(
    parent: QWidget, title: str, stem: str, endings: tuple[str, ...], kind: str
) -> tuple[Path | None, bool]:
    """Also whether a map is to have a shape for each district, rather than for each unit."""
    types = {}
    for ending in endings:
        if kind == "districting" and ending in LAYER_ENDINGS:
            types[_filter(ending, "{format}: units with their district")] = _FileType(ending)
            types[_filter(ending, "{format}: dissolved districts")] = _FileType(ending, dissolved=True)
        elif kind == "routing" and ending == ".pdf":
            types[_filter(ending, "{format} with a route sheet for each driver")] = _FileType(ending)
        else:
            types[_filter(ending)] = _FileType(ending)
    return _ask_where(parent, title, stem, types)


def _filter(ending: str, template: str = "") -> str:
    title = Message("file-type", template or "{format}", format=_WRITABLE[ending])
    return f"{say(title)} (*{ending})"


def _ask_where(
    parent: QWidget, title: str, stem: str, types: dict[str, _FileType]
) -> tuple[Path | None, bool]:
    dialog = QFileDialog(parent, title, _last_folder(), ";;".join(types))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    # The dialog adds the ending itself, so that it asks before replacing the file that is really written.
    first = next(iter(types.values()))
    dialog.setDefaultSuffix(first.ending)
    dialog.filterSelected.connect(lambda chosen: dialog.setDefaultSuffix(types[chosen].ending))
    dialog.selectFile(re.sub(r'[<>:"/\\|?*.]', "_", stem))
    name = dialog.selectedFiles()[0] if dialog.exec() else ""
    dialog.deleteLater()
    return _remembered(name), types.get(dialog.selectedNameFilter(), first).dissolved


def _last_folder() -> str:
    return str(preferences().value("folder", str(Path.home())))


def _remembered(name: str) -> Path | None:
    if not name:
        return None
    preferences().setValue("folder", str(Path(name).parent))
    return Path(name)
