"""Rows of a table of stops that are depots or pickups."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import compress

from hta_gui.column_titles import column_title
from hta_gui.formats.data import cells
from hta_gui.formats.data.columns import base_role, load_columns
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.folding import folded, words_of
from hta_gui.formats.data.table import Table
from hta_gui.formats.data.vocabulary import meanings, words
from hta_gui.formats.tables.fits import says_whether_pickup
from hta_gui.formats.tables.names import meaning_of, roles_of
from hta_gui.formats.tables.roles import given_roles
from hta_gui.formats.tables.standard import Standard

# One letter is a pickup only where the column has nothing but such a pair: P may also be a size.
_INITIALS = {"p": "d", "c": "e"}
_RULES_OF_STOPS = ("open", "close", "ready", "prize", "setup", "late_minutes", "max_ride", "route_position")


def means_depot(cell: str) -> bool:
    return folded(cell) in words("row_types", "depot")


def with_depot_column_settled(context: ReadContext, stops: Standard, are_listed: bool) -> Standard:
    """A column `depot` marks the rows that are depots, unless it holds their ids. They may be `S` and `N`.

    `are_listed` says whether there is a table of depots.
    """
    table = stops.table
    values = set(table.column("depot")) - {""}
    if "depot" not in stops.roles or "is_depot" in stops.roles or "depot" in given_roles(context, "stops"):
        return stops
    ids = set(compress(table.column("id"), map(means_depot, table.column("type"))))
    may_be_ids = (ids and values <= ids) or (are_listed and all(len(value) == 1 for value in values))
    if may_be_ids or not all(cells.parses(cells.truth, value) for value in values):
        return stops
    roles = {"is_depot" if role == "depot" else role: column for role, column in stops.roles.items()}
    return replace(
        stops, table=table.with_column("is_depot", table.column("depot")).without("depot"), roles=roles
    )


def without_depots(context: ReadContext, table: Table, has_others: bool) -> tuple[Table, Table]:
    """The stops and the depots. `has_others` says whether depots are given elsewhere."""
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
    if not (rows or has_others) and _begins_with_depot(table):
        rows = [0]
        template = "The first row, {ids}, was taken for the depot. For another, give --depot LAT,LON."
        context.warn("guessed-depot", template, ids=table.columns["id"][:1])
    table = table.without("is_depot")
    stops = table.only_rows(sorted(set(range(len(table))) - set(rows)))
    depots = table.only_rows(rows)
    _note_rules_of_stops(context, depots)
    return stops, Table({name: depots.columns[name] for name in roles_of("depots") if name in depots.columns})


def _note_rules_of_stops(context: ReadContext, depots: Table) -> None:
    for name, texts in depots.columns.items():
        is_of_stops = base_role(name) in _RULES_OF_STOPS and name not in roles_of("depots")
        if ids := list(compress(depots.column("id"), (is_of_stops and text.strip("0:") for text in texts))):
            template = "{column} is only for stops, and plays no part in the row of the depot {ids}."
            context.warn("not-for-depots", template, column=column_title(name), ids=ids)


def _begins_with_depot(table: Table) -> bool:
    """Its name has the word, or it is number 0 and the only row with no load."""
    names = " ".join(table.column(column)[0] for column in ("id", "name", "address"))
    is_shop = any(shop in folded(names) for shop in words("other_cells", "not_depots"))
    if len(table) > 1 and {"depot", "deposito"} & set(words_of(names)) and not is_shop:
        return True
    loads = [table.columns[name] for name in load_columns(table, "demand").values()]
    is_unloaded = [cell in ("", "0") for cell in (loads[0] if loads else ())]
    return table.columns["id"][0] == "0" and is_unloaded[:1] == [True] and sum(is_unloaded) == 1


def with_pickups(context: ReadContext, table: Table, headers: Mapping[str, str]) -> Table:
    """In a table with no column of pickups, the load of a row whose type is `pickup` is collected."""
    types = set(table.column("type"))
    is_yes = {cell for cell in types if meanings("answers").get(folded(cell)) == "yes"}
    kinds = is_yes if says_whether_pickup(headers.get("type", "")) else _pickup_types(types)
    collected = [kind in kinds for kind in table.column("type")] if kinds else []
    if kinds and not load_columns(table, "pickup"):
        for name in load_columns(table, "demand").values():
            loads = zip(table.columns[name], collected, strict=True)
            table = _collecting(
                table, name, [load.removeprefix("-") if pickup else "" for load, pickup in loads]
            )
            template = "Where the type is pickup, {column} was read as a load to collect."
            if not any(table.column("after")):
                context.warn("typed-pickups", template, column=headers[name])
    return _with_negative_loads(context, _linked(context, table, collected), headers)


def _pickup_types(types: set[str]) -> set[str]:
    others = {folded(cell) for cell in types if cell and folded(cell) not in meanings("row_types")}
    initials = [initial for initial, delivery in _INITIALS.items() if others == {initial, delivery}]
    return {cell for cell in types if folded(cell) in (*words("row_types", "pickup"), *initials)}


def _collecting(table: Table, name: str, pickups: Sequence[str]) -> Table:
    """With those loads moved from a column of demand to its column of pickups."""
    other = name.replace("demand", "pickup", 1)
    rows = list(zip(table.columns[name], table.column(other), pickups, strict=True))
    table = table.with_column(name, ("" if pickup else load for load, _, pickup in rows))
    return table.with_column(other, (pickup or earlier for _, earlier, pickup in rows))


def _with_negative_loads(context: ReadContext, table: Table, headers: Mapping[str, str]) -> Table:
    """A delivery that follows its pickup may be written as negative too, and is then no pickup."""
    for name in load_columns(table, "demand").values() if not any(table.column("after")) else ():
        loads = zip(table.columns[name], table.column(name.replace("demand", "pickup", 1)), strict=True)
        pickups = [
            _without_minus(load) if load[:1] == "-" and pickup in ("", "0") else "" for load, pickup in loads
        ]
        if ids := list(compress(table.columns["id"], pickups)):
            table = _collecting(table, name, pickups)
            template = "A negative {column} was read as a pickup, a load to collect: {ids}."
            context.warn("negative-loads", template, column=headers[name], ids=ids)
    return table


def _without_minus(load: str) -> str:
    return load[1:] if cells.parses(cells.positive, load[1:]) else ""


def _linked(context: ReadContext, table: Table, collected: Sequence[bool]) -> Table:
    """A pickup and a delivery that share an order's code go together."""
    named = (
        name for name in table.columns if name != "id" and (m := meaning_of(name, "stops")) and m.role == "id"
    )
    for name in named if collected and "after" not in table.columns else ():
        rows = [(code, pickup) for code, pickup in zip(table.columns[name], collected, strict=True) if code]
        pickups = dict(compress(zip(table.columns[name], table.columns["id"], strict=True), collected))
        after = [
            pickups.get(code, "") if code and not pickup else ""
            for code, pickup in zip(table.columns[name], collected, strict=True)
        ]
        if len(set(rows)) == len(rows) and any(after) and not _is_of_customers(name):
            template = "A pickup and a delivery with the same {column} go on one vehicle, the pickup first."
            context.warn("linked-pickups", template, column=name)
            return table.with_column("after", after)
    return table


def _is_of_customers(name: str) -> bool:
    """One customer may well have a delivery and a return, which do not go together."""
    customer = words("places", "name")
    return any(word in customer for word in words_of(name))
