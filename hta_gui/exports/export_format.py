"""What an export is, and those that every kind of problem has."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import NamedTuple

from hta_gui.exports.results import JsonKeys, write_json
from hta_gui.formats.data.dataset import Dataset
from hta_gui.project.model.content import Content
from hta_gui.project.storage.project_file import PROJECT_ENDING, write_project
from solvers import Message
from solvers.internal import Phrase

Write = Callable[[Path, Content, list[Message]], None]  # adds what the user should know to the list
Obstacle = Callable[[Dataset], Message | None]  # why the data cannot fill the format; it may say `{file}`

NO_POSITIONS = Message("no-positions", "These data have no positions to draw. Save the plan as JSON.")


@dataclass(frozen=True)
class ExportFormat:
    ending: str
    title: str | Message
    write: Write
    obstacle: Obstacle = lambda dataset: None
    dissolved: bool = False  # a map with a shape for each district, not for each unit
    reads_back: bool = True  # the plan can be loaded from it


class Exports(NamedTuple):
    """Of one kind of problem."""

    formats: tuple[ExportFormat, ...]  # in the order in which they are offered
    json_keys: JsonKeys


def json_format(keys: JsonKeys) -> ExportFormat:
    return ExportFormat(".json", "JSON", partial(write_json, keys))


def picture_formats(obstacle: Obstacle) -> tuple[ExportFormat, ExportFormat]:
    return (
        ExportFormat(".png", Phrase("Picture of the map"), _write_picture, obstacle, reads_back=False),
        ExportFormat(".svg", Phrase("Vector drawing of the map"), _write_picture, obstacle, reads_back=False),
    )


def _write_picture(path: Path, content: Content, notes: list[Message]) -> None:
    from hta_gui.exports.picture_file import write_picture  # only pictures need Qt

    write_picture(path, content, notes)


PROJECT = ExportFormat(
    PROJECT_ENDING, Phrase("HTA Planner project"), lambda path, content, notes: write_project(path, content)
)
