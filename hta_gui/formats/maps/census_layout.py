"""Finds the table in a sheet as census offices lay it out: among titles, labels and notes."""

import re
from collections.abc import Callable
from itertools import zip_longest

from hta_gui.formats.data.codes import names_a_code
from hta_gui.formats.data.columns import is_number
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.map_words import is_called, mentions
from hta_gui.formats.data.table import Table
from hta_gui.formats.files.sheet import Sheet
from hta_gui.formats.maps.counts import holds_numbers, is_of_people, is_withheld, total_of
from hta_gui.formats.tables.header import table_in

_SEARCHED_ROWS, _SEARCHED_COLUMNS = 60, 200
_MOST_HEADER_ROWS = 3
_MOST_CATEGORIES = 200
_YEAR = re.compile(r"(19|20)\d\d")

IsKey = Callable[[str], bool]  # whether a cell is the key of one of the map's units


def census_table(context: ReadContext, sheet: Sheet, is_key: IsKey) -> Table:
    at = _last_header_row(sheet, is_key)
    if at is None:
        return table_in(context, sheet, _is_known)
    end = _end_of_rows(sheet, at, is_key)
    if end < len(sheet.rows):
        template = "The notes from line {line} of {file} on were left out: {texts}."
        texts = [next(filter(None, row))[:40] for row in sheet.rows[end:]]
        context.warn("skipped-rows", template, line=str(sheet.lines[end]), texts=texts)
    rows = [_header(sheet, at), *sheet.rows[at + 1 : end]]
    return table_in(context, Sheet(sheet.name, rows, sheet.lines[at:end], sheet.separator, True), _is_known)


def _is_known(name: str) -> bool:
    return len(name) < 60 and (names_a_code(name) or is_of_people(name))


def _numbers_in(row: list[str]) -> list[int]:
    return [at for at, cell in enumerate(row[:_SEARCHED_COLUMNS]) if is_number(cell)]


def _last_header_row(sheet: Sheet, is_key: IsKey) -> int | None:
    """Going up from the row with most numbers, the first that has words in their place."""
    rows = sheet.rows[:_SEARCHED_ROWS]
    numbers = list(map(_numbers_in, rows))
    typical = max(reversed(range(len(rows))), key=lambda at: len(numbers[at]))
    for at in reversed(range(typical) if numbers[typical] else ()):
        cells = [cell for column in numbers[typical] for cell in rows[at][column : column + 1]]
        has_words = any(not (is_number(cell) or is_withheld(cell)) for cell in cells)
        has_years = bool(numbers[at]) and all(_YEAR.fullmatch(rows[at][column]) for column in numbers[at])
        if (has_words or (has_years and not _has_code(rows[at]))) and not any(map(is_key, rows[at])):
            is_slip = 0 < at < typical and _is_like(rows[at], rows[at + 1]) and len(numbers[at - 1]) > 0
            if sum(map(bool, rows[at])) > 1 and not is_slip:
                return at
    return None


def _has_code(row: list[str]) -> bool:
    return any(re.match(r"[A-Z]?\d{5}", cell) for cell in row)


def _is_like(row: list[str], other: list[str]) -> bool:
    """Its first cell is made like the other's, so a word among its numbers is only a slip."""
    one, two = (re.sub(r"\d+", "0", cells[0]) for cells in (row, other))
    return "0" in one and one == two


def _header(sheet: Sheet, last: int) -> list[str]:
    """Of a row of labels and a row of codes, in either order, the codes. The other fills its gaps."""
    block = [sheet.rows[last]]
    for at in reversed(range(max(0, last + 1 - _MOST_HEADER_ROWS), last)):
        filled = sum(map(bool, sheet.rows[at]))
        if sheet.lines[at] + 1 < sheet.lines[at + 1] or filled < max(2, 0.6 * sum(map(bool, block[0]))):
            break
        if not sheet.rows[at][0].endswith(":"):  # as Nomis lists what was asked for
            block.append(sheet.rows[at])

    def fitness(row: list[str]) -> tuple[bool, int]:
        return all(row[:2]) and not any(" " in cell for cell in row), sum(map(_is_known, row))

    has_names = max(map(fitness, block))[1] > 0
    block.sort(key=lambda row: (has_names and fitness(row)[1] > 0, fitness(row)), reverse=True)
    return [next(filter(None, names), "") for names in zip_longest(*block, fillvalue="")]


def _end_of_rows(sheet: Sheet, header: int, is_key: IsKey) -> int:
    """Where the notes begin: rows at the end that have no number and no key."""
    end = len(sheet.rows)
    while end > header + 2:
        row = sheet.rows[end - 1]
        if _numbers_in(row) or any(map(is_key, row)) or not any(" " in cell for cell in row):
            break
        end -= 1
    return end


def with_a_row_for_each_area(table: Table, keys: tuple[str, ...]) -> tuple[Table, list[int]] | None:
    """A table with a row for each area and category, turned so that each category is a column.

    Also gives each area's first row. None for any other table.
    """
    values = [
        name for name, cells in table.columns.items() if is_called(name, "value") and holds_numbers(cells)
    ]
    categories = [
        cells
        for name, cells in sorted(table.columns.items(), key=lambda column: names_a_code(column[0]))
        if len(values) == 1 and name not in values and len(set(cells)) <= min(_MOST_CATEGORIES, len(keys))
        if len(set(zip(keys, cells, strict=True))) == len(keys)
        if len(set(cells)) * len(set(keys)) <= 1.5 * len(keys)
    ]
    if not categories:
        return None
    firsts = dict(zip(reversed(keys), reversed(range(len(keys))), strict=True))
    cell_at = dict(zip(zip(keys, categories[0], strict=True), table.columns[values[0]], strict=True))
    turned = {
        name: tuple(cell_at.get((key, name), "") for key in firsts) for name in dict.fromkeys(categories[0])
    }
    if not any(mentions(name, "total") or is_of_people(name) or _YEAR.fullmatch(name) for name in turned):
        turned["Total"] = tuple(map(total_of, zip(*turned.values(), strict=True)))
    return Table(turned), list(firsts.values())
