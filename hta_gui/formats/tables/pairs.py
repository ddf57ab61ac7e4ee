"""A pickup and its delivery in one row, as two rows."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.folding import words_of
from hta_gui.formats.data.table import Table
from hta_gui.formats.data.vocabulary import words
from hta_gui.formats.tables.fits import suits
from hta_gui.formats.tables.names import meanings_of
from hta_gui.formats.tables.roles import assign_roles

Row = dict[str, str]
Side = dict[str, str]  # what is left of a column's name without the side's word → that column

_PLACING = ({"lat", "lon"}, {"x", "y"}, {"position"}, {"address"})
_SUFFIX = "-pickup"
_OWN_NAMES = ("id", "type", "after")  # the columns that are made here


def in_separate_rows(context: ReadContext, table: Table) -> Table:
    """The table itself, unless it has a place to collect at and one to deliver to, and no other."""
    if (rows := _rows(context, table)) is None:
        return table
    id_name = context.options.columns.get("id") or "id"
    return Table(
        {id_name if name == "id" else name: cells for name, cells in Table.of_rows(rows).columns.items()}
    )


def _rows(context: ReadContext, table: Table) -> list[Row] | None:
    pickups, deliveries = (_side(table, key) for key in ("pickup", "delivery"))
    origins = pickups or _side(table, "base")
    shared = table.without(*origins.values(), *deliveries.values())
    is_placed = any(way <= _roles(shared.columns).keys() for way in _PLACING[:3])
    if not (origins and deliveries) or is_placed or {"lat", "x", "position"} & set(context.options.columns):
        return None
    common = _common_cells(context, shared, len(table))
    starts, ends = (_cells(table, side) for side in (origins, deliveries))
    has_depot = context.options.depot or context.options.depots
    is_one_origin = len({tuple(_place(start)) for start in starts}) == 1
    if is_one_origin and not pickups and has_depot:
        return [{**own, **end} for own, end in zip(common, ends, strict=True)]
    about = {"origins": list(origins.values()), "deliveries": list(deliveries.values())}
    if is_one_origin and not has_depot and (len(table) > 1 or not pickups):
        template = (
            "Every row of {file} starts from the same place ({origins}), which was taken for the depot."
        )
        context.warn("paired-rows", template, **about)
        stops = ({**own, **end} for own, end in zip(common, ends, strict=True))
        return [{**starts[0], "id": "depot", "type": "depot"}, *stops]
    template = "Each row of {file} was read as a pickup ({origins}) and its delivery ({deliveries})."
    context.warn("paired-rows", template, **about)
    return [half for row in zip(common, starts, ends, strict=True) for half in _halves(*row)]


def _halves(common: Row, start: Row, end: Row) -> Iterator[Row]:
    """A row may have only one of the two places."""
    collects, delivers = (any(_place(cells)) for cells in (start, end))
    after = common["id"] + _SUFFIX if collects and delivers else ""
    if collects:
        yield {**common, **start, "id": after or common["id"], "type": "pickup"}
    if delivers or not collects:
        yield {**common, **end, "type": "delivery", "after": after}


def _cells(table: Table, side: Side) -> list[Row]:
    names = {column if part in _OWN_NAMES else part: column for part, column in side.items()}
    return [{name: table.columns[column][row] for name, column in names.items()} for row in range(len(table))]


def _place(row: Row) -> list[str]:
    return [
        cell
        for name, cell in row.items()
        if any(m.role in way for m in meanings_of(name, "stops") for way in _PLACING)
    ]


def _side(table: Table, key: str) -> Side:
    """The columns that one word marks as this side's, if they say where it is."""
    for word in words("sides", key):
        side = {part: column for column in table.columns if (part := _without(column, word))}
        roles = _roles({part: table.columns[column] for part, column in side.items()})
        if any(way <= roles.keys() for way in _PLACING):
            return side
    return {}


def _without(name: str, word: str) -> str | None:
    """None if the name lacks the word. A name that is only the word heads places."""
    spaced = f" {' '.join(words_of(name))} "
    return (spaced.replace(f" {word} ", " ", 1).strip() or "location") if f" {word} " in spaced else None


def _roles(columns: Mapping[str, Sequence[str]]) -> dict[str, str]:
    """The columns that say where a row is, by role."""
    return {
        meaning.role: name
        for name, cells in columns.items()
        for meaning in meanings_of(name, "stops")
        if any(meaning.role in way for way in _PLACING)
        and any(cells)
        and suits(meaning, name, cells, "stops")
    }


def _common_cells(context: ReadContext, shared: Table, count: int) -> list[Row]:
    """Each row's id is its code or its name if those are distinct, and else its number."""
    given = {role: name for role, name in context.options.columns.items() if role == "id"}
    unheard = replace(context, warnings=[], options=replace(context.options, columns=given))
    roles = assign_roles(unheard, shared, "stops")
    names = (roles[role] for role in ("id", "name") if role in roles)
    key = next((name for name in names if len(set(shared.columns[name]) - {""}) == len(shared)), "")
    others = {
        f"own {name}" if name.lower() in _OWN_NAMES else name: cells
        for name, cells in shared.without(key).columns.items()
    }
    ids = shared.columns.get(key) or tuple(str(row + 1) for row in range(count))
    return [
        {"id": own, **{name: cells[row] for name, cells in others.items()}} for row, own in enumerate(ids)
    ]
