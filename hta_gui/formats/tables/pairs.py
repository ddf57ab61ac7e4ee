"""A pickup and its delivery in one row, as two rows."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.folding import words_of
from hta_gui.formats.data.table import Table
from hta_gui.formats.data.vocabulary import words
from hta_gui.formats.tables.fits import suits
from hta_gui.formats.tables.names import meanings_of
from hta_gui.formats.tables.roles import assign_roles

Side = dict[str, str]  # what is left of a column's name without the side's word → that column

_PLACING = ({"lat", "lon"}, {"x", "y"}, {"position"}, {"address"})
_SUFFIX = "-pickup"


def in_separate_rows(context: ReadContext, table: Table) -> Table:
    """The table itself, unless it has a place to collect at and one to deliver to, and no other."""
    sides = [_side(table, key) for key in ("pickup", "delivery")]
    shared = table.without(*(column for side in sides for column in side.values()))
    chosen = {"lat", "x", "position"} & set(context.options.columns)
    if not all(sides) or chosen or any(way <= _roles(shared.columns).keys() for way in _PLACING[:3]):
        return table
    places = [_places(table, side) for side in sides]
    from_depot = (
        len(table) > 1 and len(set(places[0])) == 1 and not (context.options.depot or context.options.depots)
    )
    rows = []
    for row, name in enumerate(_ids(context, shared) or map(str, range(1, len(table) + 1))):
        common = {column: cells[row] for column, cells in shared.columns.items()}
        pickup, delivery = ({part: table.columns[c][row] for part, c in side.items()} for side in sides)
        collects, delivers = (any(side[row]) for side in places)
        if from_depot and not row:
            rows.append({**pickup, "id": "depot", "type": "depot"})
        after = name + _SUFFIX if collects and delivers and not from_depot else ""
        if collects and not from_depot:
            rows.append({**common, **pickup, "id": after or name, "type": "pickup"})
        if delivers or not collects or from_depot:
            rows.append({**common, **delivery, "id": name, "type": "delivery", "after": after})
    template = "Each row of {file} was read as a pickup ({pickups}) and its delivery ({deliveries})."
    if from_depot:
        template = (
            "Every row of {file} starts from the same place ({pickups}), which was taken for the depot."
        )
    context.warn("paired-rows", template, pickups=list(sides[0].values()), deliveries=list(sides[1].values()))
    return Table.of_rows(rows)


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


def _places(table: Table, side: Side) -> list[tuple[str, ...]]:
    columns = {part: table.columns[column] for part, column in side.items()}
    return list(zip(*(columns[part] for part in _roles(columns).values()), strict=True))


def _ids(context: ReadContext, shared: Table) -> list[str]:
    """The rows' ids or names, if they are distinct."""
    given = {role: column for role, column in context.options.columns.items() if role == "id"}
    unheard = replace(context, warnings=[], options=replace(context.options, columns=given))
    roles = assign_roles(unheard, shared, "stops")
    columns = (shared.columns[roles[role]] for role in ("id", "name") if role in roles)
    return list(next((cells for cells in columns if len(set(cells) - {""}) == len(cells)), ()))
