"""Whether a file can be written under a name."""

import os
from collections.abc import Iterable, Sequence
from contextlib import suppress
from itertools import combinations, product
from pathlib import Path

from hta_gui.formats.files.endings import GRAPH_ENDING, SHAPEFILE_PARTS
from hta_gui.formats.files.saving import ignores_case, require_writable
from solvers import Message, Refusal

VROOM_ENDING = ".vroom.json"


def ending_of(path: Path) -> str:
    doubles = (ending for ending in (GRAPH_ENDING, VROOM_ENDING) if path.name.lower().endswith(ending))
    return next(doubles, path.suffix.lower())


def paths_written(path: Path) -> list[Path]:
    """A loose shapefile is several files."""
    return [path, *(path.with_suffix(part) for part in SHAPEFILE_PARTS if ending_of(path) == ".shp")]


def verify_output(path: Path) -> None:
    """Refuse before solving, so that a slip in a name does not cost the run."""
    with suppress(OSError):  # such as too long a name, which the trial below reports
        if path.is_dir() or not path.parent.is_dir():
            template = "{path} cannot be written. Name a file in a folder that exists."
            raise Refusal(Message("cannot-write", template, path=str(path)))
    for part in paths_written(path):
        require_writable(part)


def require_distinct(paths: Sequence[Path]) -> None:
    for one, other in combinations(paths, 2):
        if shared := _shared_file(one, other):
            template = "Two outputs have one name: both would write {file}. Give each a name of its own."
            raise Refusal(Message("same-output", template, file=str(shared)))


def spare_inputs(path: Path, inputs: Iterable[Path]) -> None:
    if any(_shared_file(path, source) for source in inputs):
        template = "Writing {file} would replace an input. Choose another name."
        raise Refusal(Message("output-is-input", template, file=path.name))


def unknown_ending(path: Path, endings: Iterable[str]) -> Refusal:
    template = "This plan cannot be written as {file}. End the name with one of {endings}."
    return Refusal(Message("unknown-ending", template, file=path.name, endings=", ".join(endings)))


def _shared_file(one: Path, other: Path) -> Path | None:
    pairs = product(paths_written(one), paths_written(other))
    return next((part for part, other_part in pairs if _is_same_file(part, other_part)), None)


def _is_same_file(one: Path, other: Path) -> bool:
    """Through any links, and whether or not it exists yet."""
    one, other = Path(os.path.realpath(one)), Path(os.path.realpath(other))
    if one.exists() and other.exists():
        return one.samefile(other)
    if one.name.casefold() != other.name.casefold() or not one.parent.samefile(other.parent):
        return False
    return one.name == other.name or ignores_case(one.parent)
