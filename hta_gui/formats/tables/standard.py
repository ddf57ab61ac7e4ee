"""Gives a table's columns their standard names, and its cells their standard spelling."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from hta_gui.formats.data import cells
from hta_gui.formats.data.columns import STANDARD_COLUMNS, find_column
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.filters import chosen_rows
from hta_gui.formats.data.matching import is_shortened
from hta_gui.formats.data.table import Table
from hta_gui.formats.files.sheet import Sheet
from hta_gui.formats.tables.header import table_in
from hta_gui.formats.tables.names import is_known, unit_of, words_of
from hta_gui.formats.tables.numbers import Spelling
from hta_gui.formats.tables.positions import lat_and_lon
from hta_gui.formats.tables.roles import assign_roles, base_role
from hta_gui.formats.tables.times import standard_duration, standard_times, with_colons
from hta_gui.formats.tables.vocabulary import KILOMETRES_IN
from hta_gui.formats.tables.windows import window_ends

_DURATIONS = ("service", "max_duration", "break_minutes")
_TWO_MARKS = re.compile(r"\d[.,]\d{3}[.,]\d")
# What programs and people write in a cell that has nothing in it. `#N/A` is an error, and stays one.
_NOTHING = frozenset({"-", "--", "–", "—", "na", "n/a", "n/d", "null", "nan", "none", "\\n"})


@dataclass(frozen=True)
class Standard:
    table: Table
    roles: dict[str, str]  # role → the file's name for it


def standard_table(context: ReadContext, sheet: Sheet, name: str, whole: Table | None = None) -> Standard:
    """`name` is stops, vehicles, depots or points. `whole` is the sheet's table, if it was found already."""
    whole = whole or table_in(context, sheet, is_known)
    rows = chosen_rows(context, whole)
    if not rows:
        raise context.refusal("no-rows", "{file} has a header, but no rows below it. Add them.")
    table = whole.only_rows(rows) if len(rows) < len(whole) else whole
    roles = assign_roles(context, table, name)
    columns = _split({role: table.columns[column] for role, column in roles.items()}, name)
    columns = _respelt(context, Spelling(context, whole, sheet.separator), columns, roles, name)
    columns["id"] = _ids(context, columns.get("id", [""] * len(rows)), rows)
    order = [column.name for column in STANDARD_COLUMNS[name]]
    named = sorted(columns, key=lambda role: [*order, base_role(role)].index(base_role(role)))
    others = [column for column in table.columns if column not in roles.values()]
    filters = {find_column(table, column) for column in context.options.where}
    if unused := [column for column in others if any(table.columns[column]) and column not in filters]:
        template = (
            "These columns of {file} play no part in the plan: {columns}. Give one a role with --column."
        )
        context.warn("unused-columns", template, columns=", ".join(unused[:100]))
    # A column without a role must not be taken for one by its name.
    kept = {
        f"({c})" if base_role(c) in (*order, *columns, "type", "is_depot") else c: table.columns[c]
        for c in others
    }
    ordered = {**{role: columns[role] for role in named}, **kept}
    return Standard(Table({column: tuple(map(str, texts)) for column, texts in ordered.items()}), roles)


def _split(columns: dict[str, Sequence[str]], name: str) -> dict[str, Sequence[str]]:
    """A cell may hold a whole window, or both coordinates. What does not split stays, to be marked wrong."""
    ends = ("shift_start", "shift_end") if name == "vehicles" else ("open", "close")
    for role, split, parts in (("window", window_ends, ends), ("position", lat_and_lon, ("lat", "lon"))):
        if role in columns and not all(part in columns for part in parts):
            pairs = [split(cell) or (cell, cell) for cell in columns.pop(role)]
            columns |= {part: [pair[index] for pair in pairs] for index, part in enumerate(parts)}
    return columns


def _respelt(
    context: ReadContext,
    spelling: Spelling,
    columns: dict[str, Sequence[str]],
    roles: dict[str, str],
    name: str,
) -> dict[str, Sequence[str]]:
    kinds = {column.name: column.kind for column in STANDARD_COLUMNS[name]}
    # Coordinates have no thousands, unless metres show theirs: 500.000 beside 7.400.000.
    grouped = any(_TWO_MARKS.search(cell) for axis in "xy" for cell in columns.get(axis, ()))
    ungrouped = ("lat", "lon") if grouped else ("lat", "lon", "x", "y")
    spelt: dict[str, Sequence[str]] = {}
    for role, column in columns.items():
        context.reading(0.3, 0.9)(len(spelt) / len(columns))
        kind, header = kinds.get(base_role(role), "text"), roles.get(role, role)
        if kind != "text" or role in ("skills", "after", "days", "vehicle"):
            column = _without_blanks(context, header, column)
        if kind == "time":
            column = with_colons(column)
        if kind != "text":
            column = spelling.standard(
                header, column, thousands=role not in ungrouped, timed=kind == "time" or role in _DURATIONS
            )
            column = _scaled(column, _factor(role, kind, header))
        if role in _DURATIONS:
            durations = {cell: standard_duration(cell) for cell in set(column)}
            column = [durations[cell] for cell in column]
        spelt[role] = column
    return spelt | standard_times(context, {role: spelt[role] for role in spelt if kinds.get(role) == "time"})


def _without_blanks(context: ReadContext, header: str, column: Sequence[str]) -> Sequence[str]:
    marks = {cell for cell in set(column) if cell.lower() in _NOTHING}
    if words := sorted(mark for mark in marks if mark.lower().startswith("n") and mark.lower() != "none"):
        template = "In {column} of {file}, cells with {words} were read as empty."
        context.warn("blank-marks", template, column=header, words=words)
    return ["" if cell in marks else cell for cell in column] if marks else column


def _factor(role: str, kind: str, header: str) -> float:
    """From the unit that a header names to minutes or kilometres."""
    unit = unit_of(header)
    if role in _DURATIONS or kind == "time":
        return cells.MINUTES_IN.get(unit, 1.0)
    if role in ("max_distance", "speed"):
        return KILOMETRES_IN.get(unit, 1.0)
    return 1 / KILOMETRES_IN["mi"] if role == "cost_per_km" and "mile" in words_of(header) else 1.0


def _scaled(column: Sequence[str], factor: float) -> Sequence[str]:
    if factor == 1:
        return column
    return [
        f"{cells.number(cell) * factor:.12g}" if cells.parses(cells.number, cell) else cell for cell in column
    ]


def _ids(context: ReadContext, given: Sequence[str], rows: list[int]) -> list[str]:
    """A row without an id gets its number in the file."""
    taken = set(given)
    ids = [
        name or (str(row + 1) if str(row + 1) not in taken else f"row {row + 1}")
        for name, row in zip(given, rows, strict=True)
    ]
    if repeated := [name for name, count in Counter(ids).items() if count > 1]:
        template = "These ids are used more than once in {file}: {ids}. Correct them, or give --column id="
        context.warn("repeated-id", template, ids=repeated)
    if any(map(is_shortened, ids[:100])):
        template = "A spreadsheet has shortened ids of {file}, as in 5.3E+14. Save them as text."
        context.warn("shortened-ids", template)
    return ids
