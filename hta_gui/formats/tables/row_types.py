"""Rows of a table of stops that are depots or pickups."""

from hta_gui.column_titles import column_title
from hta_gui.formats.data import cells
from hta_gui.formats.data.columns import load_columns
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.folding import folded
from hta_gui.formats.data.table import Table
from hta_gui.formats.tables.names import roles_of

_DEPOT_WORDS = frozenset({"depot", "deposito", "warehouse", "armazem", "garage", "garagem", "base", "cd"})
_DEPOT_WORDS |= {"galpao", "centro de distribuicao", "distribution centre", "distribution center"}
_PICKUP_WORDS = frozenset({"pickup", "pick-up", "pick up", "collection", "coleta", "recolha"})


def means_depot(cell: str) -> bool:
    return folded(cell) in _DEPOT_WORDS


def without_depots(context: ReadContext, table: Table) -> tuple[Table, Table]:
    """The stops and the depots."""
    marked = set(filter(means_depot, set(table.column("type"))))
    flags = table.column("is_depot")
    if wrong := sorted(cell for cell in set(flags) if not cells.parses(cells.truth, cell)):
        template = "The depot column of {file} has {texts}. Give yes or no."
        raise context.refusal("bad-flag", template, texts=wrong)
    true = set(filter(cells.truth, set(flags)))
    rows = [row for row, kind in enumerate(table.column("type")) if kind in marked or flags[row] in true]
    if not rows:
        labels = enumerate(zip(table.column("id"), table.column("name"), strict=True))
        rows = [row for row, names in labels if {"depot", "deposito", "depósito"} & {*map(str.lower, names)}]
        if rows:
            template = "{ids} {ids:was|were} taken for {ids:a depot|depots}, by name."
            context.warn("guessed-depot", template, ids=table.only_rows(rows).column("id"))
    table = table.without("is_depot")
    stops = table.only_rows(sorted(set(range(len(table))) - set(rows)))
    depots = table.only_rows(rows)
    return stops, Table({name: depots.columns[name] for name in roles_of("depots") if name in depots.columns})


def with_typed_pickups(context: ReadContext, table: Table) -> Table:
    """In a table with one column of loads, the load of a row whose type is `pickup` is collected."""
    kinds = {cell for cell in set(table.column("type")) if folded(cell) in _PICKUP_WORDS}
    if not kinds or load_columns(table, "pickup"):
        return table
    collected = [kind in kinds for kind in table.column("type")]
    for name in load_columns(table, "demand").values():
        loads = list(zip(table.columns[name], collected, strict=True))
        table = table.with_column(name, ("" if pickup else load for load, pickup in loads))
        pickups = (load if pickup else "" for load, pickup in loads)
        table = table.with_column(name.replace("demand", "pickup", 1), pickups)
        template = "Where the type is pickup, {column} was read as a load to collect."
        context.warn("typed-pickups", template, column=column_title(name))
    return table
