"""The system's dialogs for choosing files. They start in the folder that was used last."""

import re
from collections.abc import Sequence
from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QWidget

from hta_gui.formats.files.endings import GEODATABASE_ENDING, MAP_ENDINGS
from hta_gui.ui.widgets.preferences import preferences
from hta_gui.words import tr
from solvers import Message
from solvers.internal import Phrase

_TABLES = "*.csv *.tsv *.txt *.xlsx *.xls *.ods"
# A geodatabase is a folder, which is opened by any of its tables.
_MAPS = " ".join(f"*{ending}" for ending in (*MAP_ENDINGS, ".json") if ending != GEODATABASE_ENDING)
_OPENABLE = {
    "districting": (Phrase("Maps"), f"{_MAPS} *.csv *.xlsx"),
    "routing": (Phrase("Stops and benchmark files"), f"{_TABLES} {_MAPS} *.gpx *.vrp *.tsp *.vrpspd"),
    "clustering": (Phrase("Points"), f"{_TABLES} {_MAPS} *.gpx *.dat"),
    "table": (Phrase("Tables"), f"{_TABLES} *.dbf *.json *.pl *.zip"),
    "districts": (Phrase("Tables and points"), f"{_TABLES} {_MAPS} *.gpx"),
    "barriers": (Phrase("Maps"), _MAPS),
    "roads": (Phrase("OpenStreetMap extracts"), "*.pbf *.osm *.bz2 *.gz"),
    "plan": (Phrase("Plans"), f"*.csv *.txt *.xlsx *.sol *.gpx *.htaplan {_MAPS}"),
}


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


def file_to_write(
    parent: QWidget, title: str, stem: str, ending: str, type_title: str | Message
) -> Path | None:
    return file_of_a_type(parent, title, stem, [(ending, type_title)])[0]


def file_of_a_type(
    parent: QWidget, title: str, stem: str, types: Sequence[tuple[str, str | Message]]
) -> tuple[Path | None, int]:
    """A file to write, and the index of its type. Each type is an ending and a title."""
    filters = [tr("{title} (*{ending})", title=name, ending=ending) for ending, name in types]
    dialog = QFileDialog(parent, title, _last_folder(), ";;".join(filters))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    # The dialog adds the ending itself, so that it asks before replacing the file that is really written.
    dialog.setDefaultSuffix(types[0][0])
    dialog.filterSelected.connect(lambda chosen: dialog.setDefaultSuffix(types[filters.index(chosen)][0]))
    dialog.selectFile(re.sub(r'[<>:"/\\|?*.]', "_", stem))
    name = dialog.selectedFiles()[0] if dialog.exec() else ""
    dialog.deleteLater()
    chosen = dialog.selectedNameFilter()
    return _remembered(name), filters.index(chosen) if chosen in filters else 0


def _last_folder() -> str:
    return str(preferences().value("folder", str(Path.home())))


def _remembered(name: str) -> Path | None:
    if not name:
        return None
    preferences().setValue("folder", str(Path(name).parent))
    return Path(name)
