"""Adds the columns of a census table to a map, by a key that both have."""

from collections import Counter
from collections.abc import Sequence

from hta_gui.formats.data.columns import find_column, numeric_columns, require_column
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.filters import filtered
from hta_gui.formats.data.matching import is_shortened, loose_key
from hta_gui.formats.data.table import Table
from hta_gui.formats.tables.files import only_table
from hta_gui.formats.values.numbers import Spelling
from solvers import Refusal

_SAMPLE_ROWS = 50


def joined_columns(context: ReadContext, units: Table, id_column: str) -> Table:
    """The table's columns in the order of the units, which are empty where a unit has no row."""
    assert context.options.join is not None
    context = context.for_file(context.options.join)
    key_names = {id_column, *(context.options.join_on or ())}
    whole, sheet = only_table(context, key_names.__contains__)
    table = filtered(context, whole)
    own, theirs = _keys(context, units, id_column, table)
    rows = _partners(context, units.columns[own], table.columns[theirs])
    ids = units.columns[id_column]
    if alone := [name for name, row in zip(ids, rows, strict=True) if row is None]:
        template = (
            "{count} {count:unit has|units have} no row in {file}, and {count:stays|stay} on the map: {ids}."
        )
        context.warn("unmatched-units", template, count=len(alone), ids=alone)
    used = set(rows)
    if spare := [key for row, key in enumerate(table.columns[theirs]) if row not in used]:
        template = "{count} {count:row|rows} of {file} matched no unit, and {count:was|were} left out: {ids}."
        context.warn("unmatched-rows", template, count=len(spare), ids=spare)
    spelling, numeric = Spelling(context, table, sheet.separator), numeric_columns(table)
    columns = {}
    for name, column in table.columns.items():
        cells: Sequence[str] = ["" if row is None else column[row] for row in rows]
        if name in numeric and name != theirs:
            cells = spelling.standard(name, cells)
        if not (name == theirs and find_column(units, name)):
            columns[name] = tuple(map(str, cells))
    return Table(columns)


def _keys(context: ReadContext, units: Table, id_column: str, table: Table) -> tuple[str, str]:
    """The named columns, or else the pair that matches best, trying the map's ids first."""
    if context.options.join_on:
        of_map, of_table = context.options.join_on
        return require_column(units, of_map), require_column(table, of_table)
    theirs = {name: set(map(loose_key, cells)) for name, cells in table.columns.items() if _is_key(cells)}
    for own in dict.fromkeys([id_column, *(name for name, cells in units.columns.items() if _is_key(cells))]):
        keys = set(map(loose_key, units.columns[own]))
        # Row numbers match any other row numbers, and so prove nothing unless the names agree.
        counting = keys <= set(map(str, range(len(keys) + 1)))
        possible = [name for name in theirs if not counting or name.casefold() == own.casefold()]
        best = max(possible, key=lambda name: len(keys & theirs[name]), default=None)
        if best is not None and len(keys & theirs[best]) >= min(len(keys), len(theirs[best])) / 2:
            context.warn("guessed-join", "{file} was joined on {own}={theirs}.", own=own, theirs=best)
            return own, best
    if any(is_shortened(cell) for cells in table.columns.values() for cell in cells[:1]):
        raise _shortened_ids(context)
    template = "No column of {file} matches the map's ids. Name the two with --join-on MAPCOLUMN=TABLECOLUMN."
    raise context.refusal("no-join-key", template)


def _is_key(cells: Sequence[str]) -> bool:
    """Mostly distinct. The first rows settle most columns quickly."""
    return all(len(set(part)) > 0.6 * len(part) for part in (cells[:_SAMPLE_ROWS], cells))


def _partners(context: ReadContext, own: Sequence[str], theirs: Sequence[str]) -> list[int | None]:
    """For each unit, the row with its key: spelt the same if there is one, otherwise loosely."""
    exact = {key: row for row, key in enumerate(theirs) if key}
    present = set(own)
    loose = {loose_key(key): row for key, row in exact.items() if key not in present}
    rows = [exact.get(key, loose.get(loose_key(key))) for key in own]
    matched = [row for row in rows if row is not None]
    if not matched:
        if any(map(is_shortened, theirs)):
            raise _shortened_ids(context)
        template = "No row of {file} matches the map: it has {theirs}, and the map {own}. Check --join-on."
        raise context.refusal("no-join-key", template, theirs=theirs[:3], own=own[:3])
    spellings = Counter(key if key in present else loose_key(key) for key in theirs)
    keys = dict.fromkeys(theirs[row] for row in matched)
    if repeated := [key for key in keys if spellings[key if key in present else loose_key(key)] > 1]:
        template = "{file} has several rows for {ids}. Keep one for each, or choose some with --where."
        raise context.refusal("repeated-id", template, ids=repeated)
    if shared := [theirs[row] for row, count in Counter(matched).items() if count > 1]:
        template = (
            "Several units have the same key ({ids}), so their people would count twice. "
            "Join on another column."
        )
        raise context.refusal("repeated-id", template, ids=shared)
    respelt = [
        f"{key} = {theirs[r]}" for key, r in zip(own, rows, strict=True) if r is not None and key not in exact
    ]
    if respelt:
        template = "{count} {count:id was|ids were} matched despite leading zeros or other spelling: {pairs}."
        context.warn("loose-join", template, count=len(respelt), pairs=respelt)
    return rows


def _shortened_ids(context: ReadContext) -> Refusal:
    template = (
        "A spreadsheet has shortened the ids of {file}, as in 5.3E+14. Use the table as it was published."
    )
    return context.refusal("shortened-ids", template)
