"""Gives a table's columns their standard names, and its cells their standard spelling."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial

from hta_gui.formats.data.columns import STANDARD_COLUMNS, base_role, column_order, find_column
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.dataset import Reading
from hta_gui.formats.data.filters import chosen_rows
from hta_gui.formats.data.matching import is_shortened
from hta_gui.formats.data.table import Table
from hta_gui.formats.tables.load_helpers import article_counts, times_counts, unit_columns, with_units
from hta_gui.formats.tables.periods import Columns
from hta_gui.formats.tables.roles import assign_roles
from hta_gui.formats.tables.spelling import respelt
from hta_gui.formats.values.numbers import Spelling

# They set another column, and are then kept as they were typed.
_APPLIED_ROLES = ("date", "available")


@dataclass(frozen=True)
class Standard:
    table: Table
    roles: dict[str, str]  # role → the file's name for it
    reading: Reading


def standard_table(context: ReadContext, whole: Table, separator: str, name: str) -> Standard:
    """`name` is stops, vehicles, depots, points or districts."""
    rows = chosen_rows(context, whole)
    if not rows:
        raise context.refusal("no-rows", "{file} has a header, but no rows below it. Add them.")
    typed = whole.only_rows(rows) if len(rows) < len(whole) else whole
    roles = assign_roles(context, typed, name)
    headers = {role: column for role, column in roles.items() if role not in _APPLIED_ROLES}
    columns: Columns = {role: typed.columns[column] for role, column in headers.items()}
    in_units, counted = unit_columns(typed, roles), article_counts(typed, roles)
    columns |= {role: with_units(columns[role], typed.columns[column]) for role, column in in_units.items()}
    spelling = Spelling(context, whole, separator)
    columns, units = respelt(spelling, columns, headers, name, _is_abstract(context, roles, name))
    for role, column in counted.items():
        columns[role] = times_counts(spelling, roles[role], columns[role], column, typed.columns[column])
    columns["id"] = _ids(
        context, columns.get("id", [""] * len(rows)), rows, may_repeat="shift_start" in columns
    )
    _note_unused(context, typed.without(*roles.values(), *in_units.values(), *counted.values()))
    table = _in_order(columns, typed.without(*headers.values()), name)
    return Standard(table, roles, Reading(typed, table.columns["id"], units))


def _is_abstract(context: ReadContext, roles: Mapping[str, str], name: str) -> bool:
    """On a plane, time passes as distance does, in no unit. A fleet is where its stops are."""
    if name == "vehicles":
        return context.on_a_plane
    on_the_ground = {"lat", "position", "address"} & set(roles) and "x" not in roles
    return not (on_the_ground or context.options.crs or context.options.durations)


def _in_order(columns: Mapping[str, Sequence[str]], others: Table, name: str) -> Table:
    order = [column.name for column in STANDARD_COLUMNS[name]]
    named = sorted(columns, key=partial(column_order, name))
    # A column without a role must not be taken for one by its name.
    reserved = (*order, *columns, "type", "is_depot")
    kept = {f"({c})" if base_role(c) in reserved else c: cells for c, cells in others.columns.items()}
    ordered = {**{role: columns[role] for role in named}, **kept}
    return Table({column: tuple(map(str, texts)) for column, texts in ordered.items()})


def _note_unused(context: ReadContext, others: Table) -> None:
    filters = {find_column(others, column) for column in context.options.where}
    if unused := [name for name, cells in others.columns.items() if any(cells) and name not in filters]:
        template = (
            "These columns of {file} play no part in the plan: {columns}. Give one a role with --column."
        )
        context.warn("unused-columns", template, columns=", ".join(unused[:100]))


def _ids(context: ReadContext, given: Sequence[str], rows: list[int], may_repeat: bool) -> list[str]:
    """A row without an id gets its number in the file. The rows of a split shift share theirs."""
    taken = set(given)
    ids = [
        name or (str(row + 1) if str(row + 1) not in taken else f"row {row + 1}")
        for name, row in zip(given, rows, strict=True)
    ]
    if repeated := [name for name, count in Counter(ids).items() if count > 1 and not may_repeat]:
        template = "These ids are used more than once in {file}: {ids}. Correct them, or give --column id="
        context.warn("repeated-id", template, ids=repeated)
    if any(map(is_shortened, ids[:100])):
        template = "A spreadsheet has shortened ids of {file}, as in 5.3E+14. Save them as text."
        context.warn("shortened-ids", template)
    return ids
