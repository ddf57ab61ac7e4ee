"""The table of a map's units: its chosen rows, and the column that is their id."""

import re
from collections import Counter
from collections.abc import Sequence

from hta_gui.formats.data import limits
from hta_gui.formats.data.codes import FILE_ROW, Key, keys_of
from hta_gui.formats.data.columns import find_column, require_column
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.filters import chosen_rows
from hta_gui.formats.data.table import Table
from hta_gui.formats.maps.split_codes import whole_codes

ROLES = ("id", "population")
# The names by which earlier versions found an id. A map with none of them had its rows numbered.
_ALWAYS_KNOWN = re.compile(
    r"cd_geocodi|cd_setor|cod_setor|geoid_?\d*|id|codigo|code|fid|objectid", re.IGNORECASE
)


def chosen_units(
    context: ReadContext, table: Table, count: int, of_nodes: bool = False
) -> tuple[Table, str, list[int]]:
    """The rows that `where` chooses, their column of ids, and their places in the file."""
    if unknown := sorted(set(context.options.columns) - set(ROLES)):
        template = "A map has no role {roles}. It has {known}."
        raise context.refusal("unknown-role", template, roles=unknown, known=ROLES)
    rows = chosen_rows(context, table) if table.columns else list(range(count))
    limits.UNITS.require(len(rows), context.file)
    table = table.only_rows(rows) if len(rows) < count else table
    given = context.options.columns.get("id", "id" if of_nodes else None)
    if given is None:
        table, column = _with_guessed_id(context, table)
    else:
        column = given and require_column(table, given)
    if not column:
        names = ("id", *(f"id_{n}" for n in range(999)))
        column = next(name for name in names if not find_column(table, name))
        table = Table({column: _row_numbers(rows), **table.columns})
    elif of_nodes:
        _note_repeats(context, table, column)
    return table, column, rows


def with_file_rows(table: Table, rows: Sequence[int]) -> Table:
    """For a map that lost rows, so that a plan whose ids are the file's row numbers still finds its units."""
    if any(map(_ALWAYS_KNOWN.fullmatch, table.columns)):
        return table
    return table.with_column(FILE_ROW, _row_numbers(rows))


def _row_numbers(rows: Sequence[int]) -> tuple[str, ...]:
    return tuple(str(row + 1) for row in rows)


def _with_guessed_id(context: ReadContext, table: Table) -> tuple[Table, str]:
    """A code that is split over several columns is put together, if there is no other."""
    keys = keys_of(table)
    if not any(kind <= Key.UNNAMED for kind in keys.values()):
        for name, codes in whole_codes(table).items():
            if len(set(codes)) == len(codes) and all(map(str.isalnum, codes)):
                return table.with_column(name, codes), name
    if not keys:
        return table, ""
    best, *others = keys
    # A number that the map's program gave each row is no rival to a census office's code.
    rivals = [
        name
        for name in others
        if keys[name] <= Key.UNNAMED and table.columns[name] != table.columns[best]
        if not (keys[name] == Key.OWN and table.columns[name][0].isdecimal())
    ]
    if rivals:
        template = "{column} was taken as the id; {others} could serve too. Choose another column with --id."
        context.warn("guessed-id", template, column=best, others=rivals)
    return table, best


def _note_repeats(context: ReadContext, table: Table, column: str) -> None:
    """Nodes have no shapes, by which a repeated row could be told from a part."""
    if repeated := [name for name, count in Counter(table.columns[column]).items() if count > 1]:
        template = (
            "These ids are used more than once in {column}: {ids}. Correct them, or choose another --id."
        )
        context.warn("repeated-id", template, column=column, ids=repeated)
