"""Lines of numbers, read one after another, and the tables that are made of them."""

import re
from collections.abc import Iterator, Sequence
from pathlib import PurePath
from typing import Any

from hta_gui.formats.data import cells, limits
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.table import Table
from hta_gui.formats.tables.positions import dataset_of_places
from solvers import Message, Refusal


class Lines:
    def __init__(self, text: str, file: str) -> None:
        limits.ROWS.require(text.count("\n"), file)
        self.file = file
        self.number = 0
        self._lines = [(number, line) for number, line in enumerate(text.split("\n"), 1) if line.strip()]
        self._lines.reverse()

    def __len__(self) -> int:
        return len(self._lines)

    def skip_words(self) -> None:
        """Pass over titles and headings."""
        while self._lines and re.search(r"[^\d\s.+eE-]", self._lines[-1][1]):
            self._lines.pop()

    def peek_width(self) -> int:
        return len(self._lines[-1][1].split()) if self._lines else 0

    def take(self, width: int, or_more: bool = False) -> list[str]:
        """The numbers of the next line, as they are written."""
        if not self._lines:
            raise cut_off(self.file)
        self.number, line = self._lines.pop()
        words = line.split()
        if len(words) < width and not self._lines:
            raise cut_off(self.file)
        if len(words) < width or (len(words) > width and not or_more):
            raise self.wrong_width(len(words), width)
        for word in words:
            try:
                cells.number_with(word.replace(",", "?"), ".")
            except ValueError:
                raise self.bad_line("Line {line} of {file} has “{word}” for a number.", word=word) from None
        return words

    def whole(self, word: str) -> int:
        try:
            return cells.whole(word)
        except ValueError:
            raise self.bad_line("Line {line} of {file} has “{word}” for a count.", word=word) from None

    def rest(self, width: int) -> Iterator[list[str]]:
        limits.STOPS.require(len(self) - 1, self.file)
        while self._lines:
            yield self.take(width)

    def require_end(self) -> None:
        if self._lines:
            self.number = self._lines[-1][0]
            template = "{file} goes on at line {line}, past what its header counts. Correct the count."
            raise self.bad_line(template)

    def wrong_width(self, count: int, width: int) -> Refusal:
        template = "Line {line} of {file} has {count} {count:number|numbers}, but needs {width}. Correct it."
        return self.bad_line(template, count=count, width=width)

    def bad_line(self, template: str, **values: Any) -> Refusal:
        return Refusal(Message("bad-line", template, file=self.file, line=self.number, **values))


def cut_off(file: str) -> Refusal:
    template = "{file} is cut off: it ends before all its data. Copy or download it again."
    return Refusal(Message("cut-off", template, file=file))


def table_of(names: str, rows: Sequence[Sequence[str]]) -> Table:
    """The first numbers of each row, under names that are separated by spaces."""
    return Table({name: tuple(row[index] for row in rows) for index, name in enumerate(names.split())})


def routing_dataset(file: str, stops: Table, vehicles: Table, depots: Table, **more: Any) -> Dataset:
    depots = depots.without(*set(depots.columns) - {"id", "x", "y", "z", "open", "close"})
    tables = {"stops": stops, "vehicles": vehicles, "depots": depots}
    return dataset_of_places("routing", PurePath(file).stem, tables, **more)
