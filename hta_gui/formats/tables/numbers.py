"""Decides, for a whole column, whether points or commas are its decimal marks."""

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from functools import cached_property

from hta_gui.formats.data import cells
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.table import Table
from hta_gui.formats.files.sheet import Typed

_MARKS = {"point": ".", "comma": ","}
_CURRENCY = re.compile(r"^(?:R\$|US\$|[$€£])\s*|\s*[$€£]$")
_UNIT = re.compile(
    r"(?<=\d)\s*(kgs?|t|tons?|lbs?|l|litros|m3|m³|km|km/h|un|und|cxs?|caixas|paletes)$", re.IGNORECASE
)
_DOUBTFUL = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
_EVIDENT = re.compile(r"-?(\d{1,15}[.,](\d\d?|\d{4,})|(0|\d{4,15})[.,]\d{3})")
_MARKED = re.compile(r"[+-]?[\d\s'’]*[.,][\d.,]+")
_SAMPLE_ROWS = 300


class Spelling:
    """How one table writes its numbers."""

    def __init__(self, context: ReadContext, table: Table, separator: str) -> None:
        self._context = context
        self._table = table
        self._separator = separator
        if context.options.decimal not in (None, *_MARKS):
            raise context.refusal("bad-decimal", "Give --decimal as point or comma.")

    def standard(
        self,
        name: str,
        column: Sequence[str],
        thousands: bool = True,
        timed: bool = False,
        whole: bool = False,
    ) -> tuple[str, ...]:
        """With decimal points and no grouping. What is no number stays as it is, and so does `8h`.

        A `whole` column counts things, so `1.200` is 1200 unless the column shows fractions.
        """
        written = {cell for cell in column if not (isinstance(cell, Typed) or cell.isdecimal())}
        # Most numbers can be read in only one way, and need no more than this.
        spelt = {cell: _with_point(cell) for cell in written if _EVIDENT.fullmatch(cell)}
        evident = {mark for mark in ".," if any(mark in cell for cell in spelt)}
        written.difference_update(spelt)
        units = {match[1].lower() for cell in written if (match := _UNIT.search(cell))}
        # A unit can go only if it is the same throughout.
        strip = without_unit if len(units) < 2 and not timed else str
        bare = {cell: strip(cell).replace("−", "-") for cell in written}
        doubtful = {text for text in bare.values() if _DOUBTFUL.fullmatch(text)}
        shown = evident | _marks_shown(bare.values())
        if whole and not shown and len(used := {text[-4] for text in doubtful}) == 1:
            shown = {".", ","} - used
        decimal = self._decimal(name, shown, sorted(doubtful), thousands) if doubtful else None
        spelt |= {
            cell: _respelt(text, decimal if text in doubtful else None) or cell for cell, text in bare.items()
        }
        return tuple(str(cell) if isinstance(cell, Typed) else spelt.get(cell, cell) for cell in column)

    def _decimal(self, name: str, shown: set[str], doubtful: list[str], thousands: bool) -> str:
        """The decimal mark of a column that holds numbers such as 1.200, which can be read in two ways."""
        if self._context.options.decimal:
            return _MARKS[self._context.options.decimal]
        used = {text[-4] for text in doubtful}
        place = f"{self._context.file} ({name})" if name else self._context.file
        if len(shown) == 1:
            return shown.pop()
        if not shown and len(used) == 1 and (decimal := self._usual_decimal(used.pop(), thousands)):
            # Tabs and workbooks do not show which marks their author uses.
            plain = decimal == doubtful[0][-4] and (not thousands or self._separator in (",", ";"))
            if not plain and self._marks_elsewhere != {decimal}:
                template = "In {place}, {text} was read as {value:g}. If that is wrong, give --decimal."
                value = cells.number_with(doubtful[0], decimal)
                self._context.warn("thousands", template, place=place, text=doubtful[0], value=value)
            return decimal
        template = "In {place}, {text} can be read in two ways. Give --decimal point or --decimal comma."
        raise self._context.refusal("ambiguous-number", template, place=place, text=doubtful[0])

    def _usual_decimal(self, used: str, thousands: bool) -> str | None:
        """For a column that does not show its own: by the separator, or else by the other columns."""
        if not thousands:
            return used
        if self._separator == ";":
            return None if used == "," and self._marks_elsewhere == {"."} else ","
        if len(self._marks_elsewhere) == 1:
            return next(iter(self._marks_elsewhere))
        return "." if used == "." and not self._marks_elsewhere else None

    @cached_property
    def _marks_elsewhere(self) -> set[str]:
        sample = (cell for column in self._table.columns.values() for cell in column[:_SAMPLE_ROWS])
        return _marks_shown({cell for cell in sample if not isinstance(cell, Typed)})


def without_unit(cell: str) -> str:
    return _UNIT.sub("", _CURRENCY.sub("", cell))


def _with_point(text: str) -> str:
    return text.replace(",", ".").rstrip("0").removesuffix(".")


def _marks_shown(texts: Iterable[str]) -> set[str]:
    """The decimal marks of the numbers that can be read in only one way."""
    shown: set[str] = set()
    for text in texts:
        if _MARKED.fullmatch(text) and not _DOUBTFUL.fullmatch(text):
            shown.update(mark for mark in ".," if mark not in shown and _respelt(text, mark))
    return shown


def _respelt(text: str, decimal: str | None) -> str | None:
    with suppress(ValueError):
        return cells.number_text(cells.number_with(text, decimal) if decimal else cells.number(text))
    return None
