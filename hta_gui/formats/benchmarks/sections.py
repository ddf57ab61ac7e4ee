"""The syntax that TSPLIB and VRPLIB share: `KEY : value` lines, then sections of numbers."""

import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from hta_gui.formats.benchmarks.lines import cut_off, table_of
from hta_gui.formats.data import cells, limits
from hta_gui.formats.data.columns import is_number
from hta_gui.formats.data.table import Table
from solvers import Message, Refusal
from solvers.internal import Floats

_KEYWORD = re.compile(r"^[ \t]*([A-Za-z][A-Za-z0-9_]*)[ \t]*:?(.*)$", re.MULTILINE)
# Which triangle a layout lists row by row, and whether with the diagonal. By columns it is the other one.
_TRIANGLES = {
    **dict.fromkeys(["UPPER_ROW", "LOWER_COL"], (True, False)),
    **dict.fromkeys(["LOWER_ROW", "UPPER_COL"], (False, False)),
    **dict.fromkeys(["UPPER_DIAG_ROW", "LOWER_DIAG_COL"], (True, True)),
    **dict.fromkeys(["LOWER_DIAG_ROW", "UPPER_DIAG_COL"], (False, True)),
}


class Sections:
    """Whatever is taken is removed, so that what remains at the end was not understood."""

    def __init__(self, text: str, file: str) -> None:
        self.file = file
        self.header: dict[str, str] = {}
        self.bodies: dict[str, str] = {}
        self.comments: list[str] = []
        self.has_end = False
        self._last = ""
        found = _KEYWORD.finditer(text)
        keyword = next(found, None)
        while keyword and not self.has_end:
            following = next(found, None)
            self._last = name = keyword[1].upper()
            if name in self.header or name in self.bodies:
                raise self.bad_section("{file} has {name} twice. Keep one.", name=name)
            if name.endswith("_SECTION"):
                self.bodies[name] = text[keyword.start(2) : following.start() if following else None]
            elif name == "EOF":
                self.has_end = True
            elif name == "COMMENT":
                self.comments.append(keyword[2].strip())
            elif name != "NAME":
                self.header[name] = keyword[2].strip().strip("\"'").strip()
            keyword = following

    def word(self, key: str, default: str = "") -> str:
        return (self.header.pop(key, "").upper().split() or [default])[0]

    def number(self, key: str) -> str:
        text = self.header.pop(key, "")
        if text and not (is_number(text) and "," not in text and cells.number(text) >= 0):
            template = "{key} in {file} is “{text}”. Give a number of 0 or more."
            raise self.bad_section(template, key=key, text=text)
        return text

    def count(self, key: str) -> int:
        return int(cells.number(self.number(key) or "0"))

    def rows(self, section: str) -> list[list[str]]:
        body = self.bodies.pop(section, "")
        limits.ROWS.require(body.count("\n"), self.file)
        return [words for line in body.split("\n") if (words := line.split())]

    def table(self, section: str, columns: str, ids: Sequence[str]) -> Table:
        """A section with a line for each id, in the order of `ids`. Empty if there is no such section."""
        if section not in self.bodies:
            return Table()
        rows = self.rows(section)
        by_id = {row[0].lstrip("0") or "0": row[1:] for row in rows}
        width = len(columns.split())
        for name in ids:
            if len(row := by_id.get(name, [])) != width or not all(map(is_number, row)):
                template = (
                    "{section} of {file} needs a line with {id} and {width} more {width:number|numbers}. "
                    "Correct it."
                )
                raise self._lacking(section, template, id=name, width=width)
        if len(rows) != len(ids):
            template = (
                "{section} of {file} has {count} {count:line|lines}, but the header says {size}. Correct one."
            )
            raise self.bad_section(template, section=section, count=len(rows), size=len(ids))
        return table_of(columns, [by_id[name] for name in ids])

    def matrix(self, size: int) -> Floats:
        """The numbers are a stream: lines may wrap anywhere."""
        limits.MATRIX_PLACES.require(size, self.file)
        section, layout = "EDGE_WEIGHT_SECTION", self.word("EDGE_WEIGHT_FORMAT", "FULL_MATRIX")
        if layout != "FULL_MATRIX" and layout not in _TRIANGLES:
            raise self.bad_section("{file} has the matrix layout {name}. Use FULL_MATRIX.", name=layout)
        try:
            lines = self.bodies.pop(section, "").split("\n")
            stream = np.concatenate([np.array(line.split(), np.float64) for line in lines])
        except ValueError:
            raise self.bad_section("The matrix of {file} holds something that is not a number.") from None
        upper, diagonal = _TRIANGLES.get(layout, (False, False))
        needed = size * (size - 1) // 2 + size * diagonal if layout in _TRIANGLES else size * size
        if len(stream) != needed:
            template = (
                "{section} of {file} has {count} {count:number|numbers}, but needs {needed}. Correct it."
            )
            raise self._lacking(section, template, count=len(stream), needed=needed)
        if layout not in _TRIANGLES:
            return stream.reshape(size, size)
        listed = np.tri(size, k=0 if diagonal else -1, dtype=np.bool_)
        listed = listed.T if upper else listed
        matrix = np.zeros((size, size))
        matrix[listed] = stream
        return np.where(listed, matrix, matrix.T)

    def bad_section(self, template: str, **values: Any) -> Refusal:
        return Refusal(Message("bad-section", template, file=self.file, **values))

    def _lacking(self, section: str, template: str, **values: Any) -> Refusal:
        if section == self._last:
            return cut_off(self.file)
        return self.bad_section(template, section=section, **values)
