"""Finds the table in a sheet: below any title, and without totals and notes."""

import re
from collections import Counter
from collections.abc import Callable
from itertools import zip_longest

from hta_gui.formats.data import limits
from hta_gui.formats.data.columns import is_number
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.table import Table
from hta_gui.formats.files.sheet import Sheet
from hta_gui.formats.files.text import empty_file
from hta_gui.formats.tables.margins import note_lines, total_lines
from hta_gui.formats.tables.two_rows import of_two_rows
from hta_gui.formats.values.units import unit_of

Body = dict[int, list[str]]  # the rows below the header, by their lines in the file

_SEARCHED_ROWS = 30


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
    header, first = _header(context, sheet, is_known)
    below = zip(sheet.lines[first:], sheet.rows[first:], strict=True)
    body = {line: row for line, row in below if row != header and not _is_rule(row)}
    limits.CELLS.require(len(body) * len(header), context.file)
    body = _without_margins(context, _without_hidden(context, sheet, body), len(header))
    for line, row in body.items():
        if any(row[len(header) :]):
            template = (
                "Line {line} of {file} has more cells than the header. Quote any cell that holds “{mark}”."
            )
            raise context.refusal("long-row", template, line=line, mark=sheet.separator)
    if merged := [header[column] for column in sorted({c for line, c in sheet.merged if line in body})]:
        template = "In {columns} of {file}, a merged cell was given to each of its rows."
        context.warn("merged-cells", template, columns=merged)
    columns = zip_longest(header, *body.values(), fillvalue="")
    return _named([(" ".join(column[0].split()), column[1:]) for column in columns])


def _header(context: ReadContext, sheet: Sheet, is_known: Callable[[str], bool]) -> tuple[list[str], int]:
    """The names of the columns, and the first row below them."""
    at = header_row(sheet, is_known)
    if at is None or sheet.has_header:
        return ([""] * max(map(len, sheet.rows)), 0) if at is None else (sheet.rows[0], 1)
    header, top, first = sheet.rows[at], at, at + 1
    if _holds_units(sheet.rows[first : first + 3]):
        units = zip_longest(header, sheet.rows[first][: len(header)], fillvalue="")
        header = [f"{name} ({unit})" if unit_of(unit) and not unit_of(name) else name for name, unit in units]
        first += 1
    elif first + 1 < len(sheet.rows) and (both := of_two_rows(header, sheet.rows[first], header, is_known)):
        header, first = both, first + 1
    elif at and (both := of_two_rows(sheet.rows[at - 1], header, header, is_known)):
        header, top = both, at - 1
    _note_rows_above(context, sheet, top)
    return header, first


def _note_rows_above(context: ReadContext, sheet: Sheet, top: int) -> None:
    """A title has a cell or two. Rows with more, and with numbers, may be another table."""
    above = zip(sheet.lines[:top], sheet.rows, strict=False)
    if lines := [
        str(line) for line, row in above if sum(map(bool, row)) > 2 and any(map(is_number, row[:50]))
    ]:
        template = (
            "{count} {count:row|rows} above the header of {file} {count:was|were} left out, at "
            "{lines:line|lines} {lines}. To use them, put them in the table, or in a file of their own."
        )
        context.warn("rows-above-header", template, count=len(lines), lines=lines)


def _without_hidden(context: ReadContext, sheet: Sheet, body: Body) -> Body:
    hidden = [line for line in body if line in sheet.hidden] if sheet.hidden else []
    if context.options.hidden_rows or len(hidden) in (0, len(body)):
        return body
    template = (
        "{count} hidden or filtered {count:row|rows} of {sheet} in {file} {count:was|were} left out: "
        "{texts}. To include {count:it|them}, use --hidden-rows."
    )
    context.warn(
        "hidden-rows", template, count=len(hidden), sheet=sheet.name, texts=_first_texts(body, hidden)
    )
    return {line: row for line, row in body.items() if line not in sheet.hidden}


def _without_margins(context: ReadContext, body: Body, width: int) -> Body:
    notes = set(note_lines(body, width))
    rest = {line: row for line, row in body.items() if line not in notes} if notes else body
    if not (left_out := sorted({*notes, *total_lines(rest)})):
        return body
    template = "Totals or notes were left out of {file}, at {lines:line|lines} {lines}: {texts}."
    context.warn("skipped-rows", template, lines=list(map(str, left_out)), texts=_first_texts(body, left_out))
    return {line: body[line] for line in sorted(body.keys() - left_out)}


def _first_texts(body: Body, lines: list[int]) -> list[str]:
    return [next(filter(None, body[line]))[:40] for line in lines]


def _is_rule(row: list[str]) -> bool:
    """Dashes only, as under the header of a printed report."""
    return not any(cell.strip("-–—=_") for cell in row)


def _holds_units(rows: list[list[str]]) -> bool:
    """Whether the first row has such words as `kg` and `min`, where the next ones have numbers."""
    if len(rows) < 2 or any(re.match(r"[-+.]?\d", cell) for cell in rows[0]):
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
