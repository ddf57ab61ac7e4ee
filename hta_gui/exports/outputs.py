"""Whether a file can be written under a name."""

from collections.abc import Iterable
from pathlib import Path

from hta_gui.formats.files.endings import GRAPH_ENDING, SHAPEFILE_PARTS
from hta_gui.formats.files.saving import require_writable
from solvers import Message, Refusal


def ending_of(path: Path) -> str:
    return GRAPH_ENDING if path.name.lower().endswith(GRAPH_ENDING) else path.suffix.lower()


def paths_written(path: Path) -> list[Path]:
    """A loose shapefile is several files."""
    return [path, *(path.with_suffix(part) for part in SHAPEFILE_PARTS if ending_of(path) == ".shp")]


def verify_output(path: Path) -> None:
    """Refuse before solving, so that a slip in a name does not cost the run."""
    if path.is_dir() or not path.parent.is_dir():
        template = "{path} cannot be written. Name a file in a folder that exists."
        raise Refusal(Message("cannot-write", template, path=str(path)))
    for part in paths_written(path):
        require_writable(part)


def unknown_ending(path: Path, endings: Iterable[str]) -> Refusal:
    template = "This plan cannot be written as {file}. End the name with one of {endings}."
    return Refusal(Message("unknown-ending", template, file=path.name, endings=", ".join(endings)))
