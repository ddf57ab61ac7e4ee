"""Columns that count things: how they are spelt, and how they are added up."""

import math
import re
from collections.abc import Iterable, Sequence

from hta_gui.formats.data import cells
from hta_gui.formats.data.codes import names_a_code
from hta_gui.formats.data.columns import NO_COUNT, is_number
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.map_words import is_called, listed, mentions, squeezed
from hta_gui.formats.maps.split_codes import is_part_of_a_code
from hta_gui.formats.values.numbers import Spelling

# What offices print in place of a count, besides the marks that every table may have.
_WITHHELD = {
    "*",
    "**",
    "***",
    "*****",
    "n/d",
    "nd",
    "n.d.",
    "(x)",
    "n",
    "s",
    "c",
    ":",
    "–",
    "—",
    "[c]",
    "[x]",
}
_WITHHELD |= {"#n/a", "-666666666", "-888888888", "-999999999", "-99999999", "-99997", "-99995"}
_IN_THOUSANDS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_MARGIN_OF_ERROR = re.compile(r".*_\d{3,4}(M|PE|PM)")
_SAMPLE_ROWS = 200


def is_withheld(cell: str) -> bool:
    return cell.lower() in NO_COUNT or cell.lower() in _WITHHELD


def holds_numbers(column: Sequence[str]) -> bool:
    """Apart from withheld counts, and a few slips."""
    filled = [cell for cell in column[:: 1 + len(column) // _SAMPLE_ROWS] if not is_withheld(cell)]
    filled = filled or [cell for cell in set(column) if not is_withheld(cell)][:_SAMPLE_ROWS]
    return bool(filled) and sum(cell.isdecimal() or is_number(cell) for cell in filled) >= 0.7 * len(filled)


def figures(column: Iterable[str]) -> list[float]:
    """Of cells in standard spelling. Anything but a number is 0."""
    return [_figure(cell) for cell in column]


def _figure(cell: str) -> float:
    try:
        return float(cell) if cell.isdecimal() else cells.number(cell)
    except ValueError:
        return 0.0


def is_of_people(name: str) -> bool:
    is_named = mentions(name, "population", "people") or squeezed(name) in listed("official_population")
    return is_named and not is_measure(name)


def is_measure(name: str) -> bool:
    """A density, a share, an income or the like."""
    return (
        "%" in name
        or mentions(name.partition("; measures: V")[0], "measure")
        or bool(_MARGIN_OF_ERROR.fullmatch(name))
    )


def is_label(name: str) -> bool:
    """A code or a date, whose digits are no amount."""
    is_key = names_a_code(name) or is_called(name, "row_number", "date", "official_district", "district")
    return is_key or is_part_of_a_code(name)


def is_count(name: str, column: Sequence[str]) -> bool:
    """Whether the sum of its cells means anything. Some offices estimate people in fractions."""
    if is_label(name) or is_measure(name) or not holds_numbers(column):
        return False
    if any(len(cell) > 1 and cell[0] == "0" and cell.isdecimal() for cell in column[:_SAMPLE_ROWS]):
        return False
    return is_of_people(name) or not any("." in cell and not is_withheld(cell) for cell in column)


def total_of(column: Sequence[str]) -> str:
    """Withheld counts add nothing. A cell that is no number is passed on, so that it is reported."""
    if column and all(map(str.isdecimal, column)):
        return cells.number_text(math.fsum(map(float, column)))
    known = [cell for cell in column if not is_withheld(cell)]
    wrong = next((cell for cell in known if not (cell.isdecimal() or cells.parses(cells.number, cell))), None)
    return wrong or (cells.number_text(cells.tidy(math.fsum(figures(known)))) if known else "")


def standard_figures(
    context: ReadContext, spelling: Spelling, name: str, column: Sequence[str], of_people: bool
) -> tuple[str, ...]:
    """In standard spelling. Among people, or beside `950`, `1.200` is twelve hundred."""
    if all(map(str.isdecimal, column)):
        return tuple(column)
    column = ["" if cell.lower() in _WITHHELD else cell for cell in column]
    whole = of_people or (not is_measure(name) and any(cell.isdecimal() and len(cell) > 1 for cell in column))
    spelt = spelling.standard(name, column, whole=whole)
    if of_people and not context.options.decimal:
        pairs = zip(column, spelt, strict=True)
        if pair := next(
            ((a, b) for a, b in pairs if b == a.replace(".", "") != a and _IN_THOUSANDS.fullmatch(a)), None
        ):
            template = (
                "{column} counts people, so {text} was read as {value}. If that is wrong, give --decimal."
            )
            context.warn("thousands", template, column=name, text=pair[0], value=pair[1])
    return spelt
