"""Which column has which role: as the user says, or else guessed from names and values."""

import re
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from itertools import pairwise

from hta_gui.column_titles import column_title
from hta_gui.formats.data import cells
from hta_gui.formats.data.columns import LOADS, STANDARD_COLUMNS, is_number, require_column
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.days import patterns
from hta_gui.formats.data.folding import folded
from hta_gui.formats.data.table import Table
from hta_gui.formats.tables.names import Meaning, meaning_of, misspelt_meaning, roles_of, words_of
from hta_gui.formats.tables.numbers import without_unit
from hta_gui.formats.tables.positions import lat_and_lon
from hta_gui.formats.tables.times import is_time
from hta_gui.formats.tables.windows import window_ends

_TIMES = {column.name for columns in STANDARD_COLUMNS.values() for column in columns if column.kind == "time"}
_TABLES = ("stops", "vehicles", "depots", "points")
_NUMBER = ("number", "numero", "num", "no", "nr", "n")
_TWO_NUMBERS = re.compile(r"\d\D+\d")
_SAMPLE_ROWS = 200
_TRUTH = re.compile(r"[01]|true|false|yes|no|sim|nao|[xysnv]|verdadeiro|falso")


def base_role(role: str) -> str:
    """`demand_kg` is a `demand`."""
    return load if (load := role.partition("_")[0]) in LOADS else role


def given_roles(context: ReadContext, name: str) -> dict[str, str]:
    """Those of the options that are for this table: `vehicles.id`, or a role that the stops do not have."""
    given = {}
    for key, column in context.options.columns.items():
        table, _, role = key.strip().lower().rpartition(".")
        if name == "points" and role in ("demand", "population"):
            role = "weight"
        homes = [table] if table else ["points"] if name == "points" else ["stops", "vehicles"]
        home = next((h for h in homes if h in _TABLES and base_role(role) in roles_of(h)), None)
        if home is None:
            known = [role for h in homes if h in _TABLES for role in roles_of(h)] or roles_of(name)
            template = "There is no role “{role}”. The roles are: {known}."
            raise context.refusal("unknown-role", template, role=key, known=", ".join(dict.fromkeys(known)))
        if home == name:
            given[role] = column
    return given


def assign_roles(context: ReadContext, table: Table, name: str) -> dict[str, str]:
    """Role → column. A role that the options leave empty is not guessed."""
    given = given_roles(context, name)
    roles = {role: require_column(table, column) for role, column in given.items() if column}
    switched_off = {role for role, column in given.items() if not column}
    meanings = {c: _meaning(c, table.columns[c], name) for c in table.columns if c not in roles.values()}
    for column in _house_numbers(meanings):
        del meanings[column]
    misspelt = {c: misspelt_meaning(c, name) for c, meaning in meanings.items() if meaning is None}
    for guesses in (meanings, misspelt):
        found = {column: meaning for column, meaning in guesses.items() if meaning}
        for column in sorted(found, key=lambda column: (not any(table.columns[column]), found[column].rank)):
            role = _role_name(found[column])
            if role in roles or {role, base_role(role)} & switched_off:
                continue
            if _suits(found[column], table.columns[column], name) and _is_needed(found[column], found, roles):
                roles[role] = column
                if guesses is misspelt:
                    template = "The column “{column}” of {file} was taken for {role}."
                    context.warn("misspelt-column", template, column=column, role=column_title(role))
    if "id" not in {*roles, *given}:
        named_as_ids = [c for c, meaning in meanings.items() if meaning and meaning.role == "id"]
        _note_repeats(context, table, named_as_ids)
    _refuse_twins(context, table, roles, given)
    if name != "vehicles" and not context.options.matrix and not context.options.durations:
        roles |= _positions_by_value(context, table, {*roles, *given}, set(roles.values()))
    return _with_one_position(roles, given)


def _meaning(header: str, column: Sequence[str], table: str) -> Meaning | None:
    """A vehicle's `start` and `end` are depots, unless they hold clock times."""
    meaning = meaning_of(header, table)
    if meaning and meaning.role in ("start", "end") and any(column):
        clocks = all(is_time(cell) and not is_number(cell) for cell in column if cell)
        return Meaning(f"shift_{meaning.role}", 2) if clocks else meaning
    return meaning


def _house_numbers(meanings: Mapping[str, Meaning | None]) -> list[str]:
    """A `Número` that follows the street is no id."""
    return [
        column
        for before, column in pairwise(meanings)
        if (street := meanings[before]) and street.role == "address" and "".join(words_of(column)) in _NUMBER
    ]


def _note_repeats(context: ReadContext, table: Table, columns: Sequence[str]) -> None:
    """A customer's code is no id where a customer has several orders."""
    for column in columns[:1]:
        if repeated := [name for name, count in Counter(table.columns[column]).items() if name and count > 1]:
            template = "{column} repeats {ids}. Every row is kept, with its row number as its id."
            context.warn("repeated-id", template, column=column, ids=repeated)


def _role_name(meaning: Meaning) -> str:
    return f"{meaning.role}_{meaning.unit}" if meaning.role in LOADS and meaning.unit else meaning.role


def _is_needed(meaning: Meaning, found: Mapping[str, Meaning], roles: Mapping[str, str]) -> bool:
    """Beside a weight or a volume, a `quantity` only counts articles."""
    if meaning.role not in LOADS or meaning.rank <= 2:
        return True
    measured = any(other.role == meaning.role and other.unit for other in found.values())
    return meaning.role not in roles and bool(meaning.unit or not measured)


def _suits(meaning: Meaning, column: Sequence[str], table: str) -> bool:
    """A standard name is trusted, and any other must head values of the right kind.

    Where a rule is at stake, digits are enough: a cell that cannot be read is then marked, not passed over.
    """
    if meaning.rank == 0 and not (meaning.role in LOADS and meaning.unit):
        return True
    filled = [cell for cell in column if cell]
    if meaning.role == "id":
        return len(set(filled)) == len(filled) > len(column) / 2
    sample = filled[:: 1 + len(filled) // _SAMPLE_ROWS]
    if meaning.role in _TIMES or (meaning.role in LOADS and (meaning.rank <= 3 or meaning.unit)):
        return sum(any(map(str.isdigit, cell)) for cell in sample) >= len(sample) / 2
    if meaning.role == "window" and meaning.rank <= 2:
        alike = (window_ends(cell) or (_TWO_NUMBERS.search(cell) and not is_number(cell)) for cell in sample)
        return sum(map(bool, alike)) >= len(sample) / 2
    return sum(map(_test_for(meaning.role, table), sample)) >= len(sample) / 2


def _test_for(role: str, table: str) -> Callable[[str], bool]:
    kind = next((column.kind for column in STANDARD_COLUMNS[table] if column.name == role), "text")
    special: dict[str, Callable[[str], bool]] = {
        "window": lambda cell: bool(window_ends(cell)),
        "position": lambda cell: bool(lat_and_lon(cell)),
        "is_depot": lambda cell: bool(_TRUTH.fullmatch(folded(cell))),
        "priority": lambda cell: cells.parses(cells.priority, cell),
        "count": lambda cell: cells.parses(cells.count, cell),
        "visits": lambda cell: cells.parses(cells.visits, cell),
        "days": lambda cell: cells.parses(patterns, cell),
        **dict.fromkeys(
            ["lat", "lon", "x", "y"], lambda c: is_number(c) or cells.parses(cells.coordinate, c)
        ),
        **dict.fromkeys(["service", "max_duration", "break_minutes"], is_time),
    }
    return special.get(role) or (bool if kind == "text" else lambda cell: is_number(without_unit(cell)))


def _refuse_twins(
    context: ReadContext, table: Table, roles: Mapping[str, str], given: Mapping[str, str]
) -> None:
    for role, column in roles.items():
        twin = table.columns.get(f"{column} (2)", ())
        if role not in given and any(twin) and twin != table.columns[column]:
            template = "{file} has two columns “{column}”. Rename one, or choose with --column {role}=NAME."
            raise context.refusal("repeated-column", template, column=column, role=role)


def _positions_by_value(
    context: ReadContext, table: Table, settled: set[str], used: set[str]
) -> dict[str, str]:
    """Where no name tells, and just two columns look like degrees, the latitude is taken to be first."""
    if settled & {"lat", "lon", "x", "y", "position"}:
        return {}
    found = [name for name, column in table.columns.items() if name not in used and _like_degrees(column)]
    if len(found) != 2:
        return {}
    if any(abs(cells.coordinate(cell)) > 90 for cell in table.columns[found[0]][:_SAMPLE_ROWS] if cell):
        found.reverse()
    template = (
        "“{lat}” was taken for the latitude and “{lon}” for the longitude. If not, give --column lat=NAME."
    )
    context.warn("guessed-position", template, lat=found[0], lon=found[1])
    return {"lat": found[0], "lon": found[1]}


def _like_degrees(column: Sequence[str]) -> bool:
    decimals = Counter(
        len(match[1]) if (match := re.fullmatch(r"-?1?\d?\d(?:[.,](\d+))", cell)) else -1
        for cell in column[:_SAMPLE_ROWS]
        if cell
    )
    return -1 not in decimals and max(decimals, default=0) >= 4


def _with_one_position(roles: dict[str, str], given: Mapping[str, str]) -> dict[str, str]:
    """Of several ways to give a position or a window, the user's choice wins, and then the plainest."""
    for ways in ([("lat", "lon"), ("position",), ("x", "y")], [("open", "close"), ("window",)]):
        whole = [way for way in ways if all(role in roles for role in way)]
        if chosen := [way for way in whole if any(role in given for role in way)] or whole:
            others = {role for way in ways if way != chosen[0] for role in way}
            roles = {role: column for role, column in roles.items() if role not in others}
    return roles
