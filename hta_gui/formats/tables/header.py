"""Finds the table in a sheet: below any title, and without totals and notes."""

import math
import re
from collections import Counter
from collections.abc import Callable, Sequence
from itertools import zip_longest

from hta_gui.formats.data import cells, limits
from hta_gui.formats.data.columns import is_number
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.table import Table
from hta_gui.formats.files.sheet import Sheet
from hta_gui.formats.files.text import empty_file
from hta_gui.formats.tables.names import unit_of

_SEARCHED_ROWS = 30
_MOST_TOTALS = 200
_TOTAL = re.compile(r"(sub-?|grand )?(totals?|totais|soma|sum)( geral)?\b.{0,20}", re.IGNORECASE)


def header_row(sheet: Sheet, is_known: Callable[[str], bool]) -> int | None:
    """The row with the most known names, or else the first full one. None if that one is data."""
    if sheet.has_header:
        return 0
    rows = sheet.rows[:_SEARCHED_ROWS]
    filled = [sum(map(bool, row)) for row in rows]
    typical = sorted(filled)[len(filled) // 2]
    full = [index for index, count in enumerate(filled) if count > 0.6 * typical and count >= min(2, typical)]
    worded = [index for index, row in enumerate(rows) if not any(map(is_number, row[:50]))]
    known = {index: sum(map(is_known, rows[index][:200])) for index in sorted({*worded, full[0]})}
    best = max(known, key=known.__getitem__)
    if known[best] >= 2:
        return best
    numbers = [index for index in full if index not in worded]
    if not numbers:
        return full[0]
    if above := [index for index in worded if index < numbers[0] and index in full]:
        return max(above, key=filled.__getitem__)
    # A header may hold years or codes, but not where the rows below have the same pattern of numbers.
    first, *below = ([is_number(cell) for cell in rows[index][:50]] for index in full[:4])
    return full[0] if known[full[0]] or (below and first not in below and not all(first[1:])) else None


def table_in(context: ReadContext, sheet: Sheet, is_known: Callable[[str], bool]) -> Table:
    if not sheet.rows:
        raise empty_file(context.file)
    at = header_row(sheet, is_known)
    header = [""] * max(map(len, sheet.rows)) if at is None else sheet.rows[at]
    first = 0 if at is None else at + 1
    if at is not None and not sheet.has_header and _holds_units(sheet.rows[first : first + 3]):
        units = zip_longest(header, sheet.rows[first][: len(header)], fillvalue="")
        header = [f"{name} ({unit})" if unit_of(unit) and not unit_of(name) else name for name, unit in units]
        first += 1
    below = zip(sheet.lines[first:], sheet.rows[first:], strict=True)
    body = {line: row for line, row in below if row != header and not _is_rule(row)}
    limits.CELLS.require(len(body) * len(header), context.file)
    if left_out := sorted({*_notes(body, len(header)), *_totals(body)}):
        template = "Totals or notes were left out of {file}, at {lines:line|lines} {lines}: {texts}."
        texts = [next(filter(None, body.pop(line)))[:40] for line in left_out]
        context.warn("skipped-rows", template, lines=list(map(str, left_out)), texts=texts)
    for line, row in body.items():
        if any(row[len(header) :]):
            template = (
                "Line {line} of {file} has more cells than the header. Quote any cell that holds “{mark}”."
            )
            raise context.refusal("long-row", template, line=line, mark=sheet.separator)
    columns = zip_longest(header, *body.values(), fillvalue="")
    return _named([(" ".join(column[0].split()), column[1:]) for column in columns])


def _is_rule(row: list[str]) -> bool:
    """Dashes only, as under the header of a printed report."""
    return not any(cell.strip("-–—=_") for cell in row)


def _holds_units(rows: list[list[str]]) -> bool:
    """Whether the first row has such words as `kg` and `min`, where the next ones have numbers."""
    if len(rows) < 2 or any(map(is_number, rows[0])):
        return False
    filled = [(top, below) for top, *below in zip(*rows, strict=False) if top not in ("", "-")]
    units = [
        top for top, below in filled if unit_of(top) and len(top) < 9 and re.search(r"\d", "".join(below))
    ]
    return len(units) > len(filled) / 2


def _named(columns: list[tuple[str, tuple[str, ...]]]) -> Table:
    named = {}
    seen: Counter[str] = Counter()
    for number, (name, column) in enumerate(columns, 1):
        if name or any(column):
            seen[name] += 1
            distinct = f"{name} ({seen[name]})" if seen[name] > 1 else name
            named[distinct if name else f"column {number}"] = column
    return Table(named)


def _notes(body: dict[int, list[str]], width: int) -> list[int]:
    """Comments anywhere, and sentences below the last row."""

    def alone(row: list[str]) -> bool:
        return width > 2 and sum(map(bool, row)) == 1

    notes = [
        line for line, row in body.items() if row[0].startswith("# ") or (row[0][:1] == "#" and alone(row))
    ]
    for line, row in reversed(body.items()):
        if not (alone(row) and (row[0].count(" ") > 1 or ":" in row[0])):
            break
        notes.append(line)
    return notes


def _totals(body: dict[int, list[str]]) -> list[int]:
    """A row called Total that adds up or lacks what all others have, or a nameless last one that adds up."""
    labelled = [line for line, row in body.items() if any(map(_TOTAL.fullmatch, row[:4]))]
    if 0 < len(labelled) < min(len(body), _MOST_TOTALS):
        others = [body[line] for line in body.keys() - labelled]
        always = [index for index, column in enumerate(zip(*others, strict=False)) if all(column)]
        return [line for line in labelled if _is_total(body[line], others, always)]
    if len(body) < 3:
        return []
    *above, last = body.values()
    sums = [index for index, cell in enumerate(last) if cell]
    nameless = not last[0] and all(row[0] for row in above)
    return [max(body)] if nameless and all(_adds_up(last, above, index) for index in sums) else []


def _is_total(row: list[str], others: Sequence[list[str]], always: list[int]) -> bool:
    """A customer called Total Express has a position, which is two numbers that are no sums."""
    numbers = [index for index, cell in enumerate(row[:50]) if is_number(cell)]
    sums = sum(_adds_up(row, others, index) for index in numbers)
    sparse = sum(not any(row[index : index + 1]) for index in always) >= 2
    only_the_word = any(cell.isalpha() and _TOTAL.fullmatch(cell) for cell in row[:4])
    return 0 < len(numbers) <= 2 * sums or (sparse and (only_the_word or len(numbers) - sums < 2))


def _adds_up(row: list[str], others: Sequence[list[str]], index: int) -> bool:
    for decimal in ".,":
        try:
            total = cells.number_with(row[index], decimal)
            parts = [
                cells.number_with(other[index], decimal) for other in others if any(other[index : index + 1])
            ]
        except ValueError:
            continue
        if total and math.isclose(total, math.fsum(parts), rel_tol=1e-4):
            return True
    return False
