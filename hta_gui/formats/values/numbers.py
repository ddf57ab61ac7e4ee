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
_CURRENCY = re.compile(r"^(?:R\$|US\$|[$€£]|EUR|USD|BRL|GBP)\s*|\s*(?:[$€£]|EUR|USD|BRL|GBP)$")
_DOUBTFUL = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
_EVIDENT = re.compile(r"-?(\d{1,15}[.,](\d\d?|\d{4,})|(0|\d{4,15})[.,]\d{3})")
_MARKED = re.compile(r"[+-]?[\d\s'’]*[.,][\d.,]+")
_SAMPLE_ROWS = 300


class Spelling:
    """How one table writes its numbers."""

    def __init__(self, context: ReadContext, table: Table, separator: str) -> None:
        self.context = context
        self._table = table
        self._separator = separator
        if context.options.decimal not in (None, *_MARKS):
            raise context.refusal("bad-decimal", "Give --decimal as point or comma.")

    def standard(
        self, name: str, column: Sequence[str], thousands: bool = True, whole: bool = False
    ) -> tuple[str, ...]:
        """With decimal points and no grouping. What is no number stays as it is.

        A `whole` column counts things, so `1.200` is 1200 unless the column shows fractions.
        """
        written = {cell for cell in column if not (isinstance(cell, Typed) or cell.isdecimal())}
        # Most numbers can be read in only one way, and need no more than this.
        spelt = {cell: _with_point(cell) for cell in written if _EVIDENT.fullmatch(cell)}
        evident = {mark for mark in ".," if any(mark in cell for cell in spelt)}
        written.difference_update(spelt)
        bare = {cell: cells.with_leading_minus(without_currency(cell)) for cell in written}
        doubtful = {text for text in bare.values() if _DOUBTFUL.fullmatch(text)}
        shown = evident | _marks_shown(bare.values())
        if whole and not shown and len(used := {text[-4] for text in doubtful}) == 1:
            shown = {".", ","} - used
        decimal = self._decimal(name, column, shown, sorted(doubtful), thousands) if doubtful else None
        spelt |= {
            cell: _respelt(text, decimal if text in doubtful else None) or cell for cell, text in bare.items()
        }
        return tuple(str(cell) if isinstance(cell, Typed) else spelt.get(cell, cell) for cell in column)

    def _decimal(
        self, name: str, column: Sequence[str], shown: set[str], doubtful: list[str], thousands: bool
    ) -> str:
        """The decimal mark of a column that holds numbers such as 1.200, which can be read in two ways."""
        if self.context.options.decimal:
            return _MARKS[self.context.options.decimal]
        used = {text[-4] for text in doubtful}
        place = f"{self.context.file} ({name})" if name else self.context.file
        if len(shown) == 1:
            return shown.pop()
        if not shown and len(used) == 1 and (decimal := self._usual_decimal(used.pop(), thousands)):
            if thousands and self._may_mislead(column, doubtful, decimal):
                template = (
                    "In {place}, {texts} {texts:was|were} read as {values}. If that is wrong, give --decimal."
                )
                values = [cells.number_with(text, decimal) for text in doubtful[:3]]
                self.context.warn("thousands", template, place=place, texts=doubtful[:3], values=values)
            return decimal
        template = "In {place}, {text} can be read in two ways. Give --decimal point or --decimal comma."
        raise self.context.refusal("ambiguous-number", template, place=place, text=doubtful[0])

    def _may_mislead(self, column: Sequence[str], doubtful: list[str], decimal: str) -> bool:
        agreed = self._marks_elsewhere == {decimal}
        if decimal != doubtful[0][-4]:
            return not agreed
        # Whoever writes 350 beside 1.200, or only round hundreds, may well mean thousands.
        if any(cell.isdecimal() and len(cell) > 1 for cell in column) or all(t[-1] == "0" for t in doubtful):
            return True
        # Tabs and workbooks do not show which marks their author uses.
        return not agreed and self._separator not in (",", ";")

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


def without_currency(cell: str) -> str:
    return _CURRENCY.sub("", cell)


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
