"""A file of distances or travel times, with ids in its first row and column."""

import math
import re
from collections import Counter
from collections.abc import Callable, Sequence

import numpy as np

from hta_gui.formats.data import cells, limits
from hta_gui.formats.data.columns import is_number
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.dataset import Matrix, Reading
from hta_gui.formats.data.folding import words_of
from hta_gui.formats.data.matching import loose_key, matcher
from hta_gui.formats.data.table import Table
from hta_gui.formats.data.vocabulary import meanings
from hta_gui.formats.files.sheet import Sheet
from hta_gui.formats.files.sources import open_source
from hta_gui.formats.tables.files import sheets_in
from hta_gui.formats.tables.other_keys import ids_by_other_key
from hta_gui.formats.values.numbers import Spelling
from hta_gui.formats.values.units import KILOMETRES_IN, number_and_unit
from hta_gui.geo.chunks import chunks
from solvers.internal import Floats

_SEARCHED_ROWS = 10
_NO_WAY = frozenset({"", "-", "inf", "infinity", "∞", "na", "n/a", "nan", "null", "x", "-1"})
_LARGEST_INTEGERS = frozenset(str(2**bits - less) for bits in (16, 31, 32) for less in (0, 1))
_HUGE = re.compile(r"\d{16,}([.,]\d*)?|\d([.,]\d+)?e\+?(1[6-9]|[2-9]\d|\d{3})")


def read_matrix(
    context: ReadContext, places: Sequence[str], reading: Reading | None, timed: bool
) -> tuple[Matrix, str]:
    """The matrix, with its ids spelt as in `places`, and the unit that its corner or its title names."""
    sheet = sheets_in(context, open_source(context))[0]
    labels = {next(filter(None, row)) for row in sheet.rows}
    is_labelled = len(sheet.rows) > len(places)
    other = ids_by_other_key(
        context, reading if is_labelled else None, labels, len(reading.ids) if reading else 0
    )
    top = _header_row(sheet, list(other) or places)
    spelt = matcher(places)
    matrix = _labelled(context, sheet, top, places, lambda name: other.get(name) or spelt(name), timed)
    titles = [cell for row in sheet.rows[:top] for cell in row] + sheet.rows[top][:1]
    units = meanings("time_units" if timed else "distance_units")
    named = (units.get(word) for title in titles if spelt(title) not in places for word in words_of(title))
    return _without_huge(context, matrix), next(filter(None, named), "")


def _labelled(
    context: ReadContext,
    sheet: Sheet,
    top: int,
    places: Sequence[str],
    own: Callable[[str], str],
    timed: bool,
) -> Matrix:
    """A bare stream of numbers is taken to be in the order of the places."""
    left = min(next(index for index, cell in enumerate(row) if cell) for row in sheet.rows[top:])
    header = [own(name) for name in sheet.rows[top][left:]]
    body = [row[left:] for row in sheet.rows[top + 1 :]]
    origins = [own(row[0]) for row in body]
    if header[0] in origins and len(set(header)) == len(header) == len(origins):
        header.insert(0, "")  # R writes no corner
    shared = set(header[1:]) & set(origins) - {""}
    # Only a depot that was given by its position may have another name here.
    if len(set(places) - shared) > 1 or len(shared) < 2:
        return _stream(context, sheet, places, timed, sorted(set(places) - shared))
    limits.MATRIX_PLACES.require(len(shared), context.file)
    counts = Counter([*header[1:], *origins])
    if repeated := sorted(name for name in shared if counts[name] > 2):
        template = "{file} has {ids} more than once. Keep one row and column."
        raise context.refusal("repeated-id", template, ids=repeated)
    rows = {name: row for name, row in zip(origins, body, strict=True) if name in shared}
    column_of = {name: column for column, name in enumerate(header)}
    columns = [column_of[name] for name in rows]
    needed = max(columns)
    for name, row in rows.items():
        if len(row) <= needed or any(row[len(header) :]):
            template = (
                "In {file}, the row of {id} needs {size} values. Leave a cell empty where there is no way."
            )
            raise context.refusal("bad-matrix", template, id=name, size=needed)
    values = _values(context, sheet, {name: [row[c] for c in columns] for name, row in rows.items()}, timed)
    return _matrix(list(rows), _mirrored(context, values))


def _header_row(sheet: Sheet, places: Sequence[str]) -> int:
    """The first row that names most of the places. Those above it are titles."""
    keys = set(map(loose_key, places))
    named = (len(keys & set(map(loose_key, row))) for row in sheet.rows[:_SEARCHED_ROWS])
    return next((index for index, count in enumerate(named) if count > len(keys) / 2), 0)


def _mirrored(context: ReadContext, values: Floats) -> Floats:
    """With one half empty there would be no way back, so the other half is meant for both directions."""
    upper = ~np.tri(len(values), dtype=np.bool_)
    if len(values) > 2 and np.isinf(values[upper]).all() != np.isinf(values.T[upper]).all():
        context.warn("half-matrix", "Half of {file} is empty, so each value was taken for both directions.")
        return np.minimum(values, values.T)
    return values


def _without_huge(context: ReadContext, matrix: Matrix) -> Matrix:
    values, marks = matrix.values, []
    largest = float(values.max(initial=0, where=np.isfinite(values)))
    while _means_no_way(largest, below := float(values.max(initial=0, where=values < largest))):
        marks.append(largest)
        largest = below
    if marks:
        template = "In {file}, {numbers} {numbers:was|were} read as no way."
        context.warn("no-way", template, numbers=[cells.number_text(mark) for mark in marks])
        values[values >= marks[-1]] = math.inf
    return matrix


def _means_no_way(largest: float, below: float) -> bool:
    """999999 and 2147483647 always do. Another number does if it dwarfs the next, a round one sooner."""
    digits = f"{largest:.0f}"
    if digits in _LARGEST_INTEGERS or (set(digits) == {"9"} and len(digits) > 4):
        return True
    is_round = set(digits) == {"9"} or digits.rstrip("0") == "1"
    return largest >= 9999 and 0 < below * (10 if is_round else 1000) <= largest


def _stream(
    context: ReadContext, sheet: Sheet, places: Sequence[str], timed: bool, missing: list[str]
) -> Matrix:
    words = [word for row in sheet.rows for cell in row for word in cell.split()]
    size = len(places)
    if len(words) != size**2 or len(set(places)) < size or not all(map(is_number, words[:1000])):
        template = "{file} needs each id in its first row and in its first column. It lacks {ids}."
        raise context.refusal("bad-matrix", template, ids=[name[:20] for name in missing])
    context.warn("matrix-order", "{file} has no ids, and was read in the order {ids}.", ids=list(places))
    rows = {name: words[row * size : (row + 1) * size] for row, name in enumerate(places)}
    return _matrix(list(rows), _values(context, sheet, rows, timed))


def _matrix(ids: Sequence[str], values: Floats) -> Matrix:
    np.fill_diagonal(values, 0.0)
    return Matrix(tuple(map(str, ids)), np.ascontiguousarray(values))


def _values(context: ReadContext, sheet: Sheet, by_id: dict[str, list[str]], timed: bool) -> Floats:
    rows = list(by_id.values())
    distinct = list({cell for row in rows for cell in row})
    spelt = Spelling(context, Table(), sheet.separator).standard("", distinct)
    meant, parse = {}, cells.minutes if timed else _kilometres
    for cell, text in zip(distinct, spelt, strict=True):
        try:
            meant[cell] = (
                math.inf if text.lower() in _NO_WAY or _HUGE.fullmatch(text.lower()) else parse(text)
            )
        except ValueError:
            name = next(name for name, row in by_id.items() if cell in row)
            template = "In {file}, the row of {id} has “{text}”. Give 0 or more, or nothing for no way."
            raise context.refusal("bad-matrix", template, id=name, text=cell) from None
    values = np.empty((len(rows), len(rows)))
    for part in chunks(len(rows), 100, context.reading(0.9, 1.0)):
        values[part] = [[meant[cell] for cell in row] for row in rows[part]]
    return values


def _kilometres(text: str) -> float:
    number, unit = number_and_unit(text, "distance_units")
    return cells.amount(number) * KILOMETRES_IN[unit or "km"]
