"""Cells as a file has them, before any is known to be a header."""

from dataclasses import dataclass


class Typed(str):
    """A number that its file stored as a number, so that its point is surely a decimal point."""

    __slots__ = ()


@dataclass(frozen=True)
class Sheet:
    """Empty rows are left out. `lines` has each row's number in the file."""

    name: str
    rows: list[list[str]]
    lines: list[int]
    separator: str = ""  # none in a workbook
    has_header: bool = False  # the first row is known to be one
    hidden: frozenset[int] = frozenset()  # the lines that are hidden or filtered out
    merged: frozenset[tuple[int, int]] = frozenset()  # each line and column that was filled from a cell above
