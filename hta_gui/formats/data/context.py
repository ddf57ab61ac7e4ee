"""One file being read: what was asked, who is listening, and what there is to say."""

from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from hta_gui.formats.data.limits import ROWS, Limit
from hta_gui.formats.data.options import ReadOptions
from hta_gui.formats.data.progress import OnProgress, part_of, unheard
from hta_gui.geo.chunks import OnShare
from solvers import Message, Refusal


@dataclass(frozen=True)
class ReadContext:
    path: Path
    options: ReadOptions
    on_progress: OnProgress = unheard
    warnings: list[Message] = field(default_factory=list)
    row_limit: Limit = ROWS
    filtered: set[str] = field(default_factory=set)  # the columns of `where` that some table has had
    on_a_plane: bool = False  # the stops that this file goes with have no place on the globe

    @property
    def file(self) -> str:
        return self.path.name

    def for_file(self, path: Path, row_limit: Limit = ROWS) -> "ReadContext":
        """For a file that goes with this one. It shares the warnings, but not the choice of a sheet."""
        return replace(self, path=Path(path), options=replace(self.options, sheet=None), row_limit=row_limit)

    def reading(self, start: float = 0.0, end: float = 0.3) -> OnShare:
        return part_of(self.on_progress, Message("reading", "Reading {file}", file=self.file), start, end)

    def warn(self, kind: str, template: str, /, **values: Any) -> None:
        """Templates may use `{file}`."""
        self.warnings.append(Message(kind, template, file=self.file, **values))

    def refusal(self, kind: str, template: str, /, **values: Any) -> Refusal:
        return Refusal(Message(kind, template, file=self.file, **values))

    def unknown_sheet(self, names: list[str]) -> Refusal:
        template = "{file} has no “{name}”. It has {names}."
        return self.refusal("unknown-sheet", template, name=self.options.sheet, names=names)

    def damaged(self) -> Refusal:
        return self.refusal("damaged", "{file} is cut off or damaged. Save, copy or download it again.")
