"""Which column has which role: as the user says, or else guessed from names and values."""

from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import pairwise

from hta_gui.column_titles import column_title
from hta_gui.formats.data.columns import LOADS, base_role, is_number, numbered, require_column
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.folding import words_of
from hta_gui.formats.data.table import Table
from hta_gui.formats.data.vocabulary import words
from hta_gui.formats.tables.by_value import degrees_as_x_and_y, id_role, position_roles, window_role
from hta_gui.formats.tables.fits import (
    TIMES,
    bears_out,
    is_money,
    is_only_time,
    is_vague_time,
    sample_of,
    suits,
)
from hta_gui.formats.tables.names import OWN_WORD, VAGUE, Meaning, meaning_of, meanings_of, roles_of
from hta_gui.formats.tables.near_names import near_meanings
from hta_gui.formats.values.units import load_sizes

_TABLES = ("stops", "vehicles", "depots", "points")
_NUMBER = ("number", "numero", "num", "no", "nr", "n", "nummer")
_POSITIONS = frozenset({"lat", "lon", "x", "y", "position"})
_ONLY_SHOWN = ("name", "address", "type")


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
    roles = _with_partner_axis(
        table, name, {role: require_column(table, c) for role, c in given.items() if c}
    )
    free = [
        column for column in table.columns if column not in {*roles.values(), *_house_numbers(table, name)}
    ]
    found = {column: meaning for column in free if (meaning := _fitting_meaning(table, column, name))}
    named, rivals = _by_name(table, found, {**given, **roles})
    _note_rivals(context, named, rivals)
    roles |= _with_ready_as_opening(named, {*given, *roles})
    near = _nearly_named(table, [column for column in free if not meanings_of(column, name)], name)
    for role, column in _by_name(table, near, {**given, **roles})[0].items():
        _note_taken(context, column, role)
        roles[role] = column
    _refuse_twins(context, table, roles, given)
    roles = _with_one_position(_with_guessed_position(context, table, name, roles, given), given)
    unused = {column: table.columns[column] for column in free if column not in roles.values()}
    if "id" not in {*roles, *given}:
        roles |= id_role(context, {column: cells for column, cells in unused.items() if column not in found})
    if "window" in roles_of(name) and ({"window", *TIMES} - {"ready"}).isdisjoint(
        map(base_role, {*roles, *given})
    ):
        roles |= window_role(context, unused)
    _note_doubts(context, table, name, roles, given)
    return roles


def _with_partner_axis(table: Table, name: str, roles: dict[str, str]) -> dict[str, str]:
    """Whoever says that the column called `lon` is the latitude means that the two are swapped."""
    named = {meaning.role: column for column in table.columns if (meaning := meaning_of(column, name))}
    for one, other in (("lat", "lon"), ("lon", "lat"), ("x", "y"), ("y", "x")):
        if one in roles and other not in roles and roles[one] == named.get(other) and one in named:
            return roles | {other: named[one]}
    return roles


def _with_ready_as_opening(named: dict[str, str], settled: set[str]) -> dict[str, str]:
    """The literature calls a window `ready` and `due`. Otherwise, just `ready` is when the goods are."""
    said = words_of(named.get("ready", ""))
    is_opening = said[:1] == ["ready"] and (said[1:] == ["time"] or "due" in words_of(named.get("close", "")))
    if not is_opening or {"open", "window"} & {*named, *settled}:
        return named
    return {"open" if role == "ready" else role: column for role, column in named.items()}


def _note_taken(context: ReadContext, column: str, role: str) -> None:
    template = "The column “{column}” of {file} was taken for {role}."
    context.warn("misspelt-column", template, column=column, role=column_title(role))


def _fitting_meaning(table: Table, column: str, name: str) -> Meaning | None:
    return next((m for m in meanings_of(column, name) if suits(m, column, table.columns[column], name)), None)


def _nearly_named(table: Table, columns: Sequence[str], name: str) -> dict[str, Meaning]:
    """Such a name is weak evidence, so all the values must bear it out."""
    found: dict[str, Meaning] = {}
    for column in columns:
        for meaning in near_meanings(column, name):
            if bears_out(meaning, column, table.columns[column], name):
                found.setdefault(column, meaning)
    return found


def _house_numbers(table: Table, name: str) -> list[str]:
    """A `Número` that follows the street is no id."""
    return [
        column
        for before, column in pairwise(table.columns)
        if "".join(words_of(column)) in _NUMBER
        and (street := meaning_of(before, name))
        and street.role == "address"
    ]


def _by_name(
    table: Table, found: Mapping[str, Meaning], settled: Mapping[str, str]
) -> tuple[dict[str, str], dict[str, list[str]]]:
    """Each role's surest column, and its rivals."""
    roles: dict[str, str] = {}
    rivals: dict[str, list[str]] = {}
    for column in sorted(found, key=lambda column: (not any(table.columns[column]), found[column].rank)):
        meaning, role = found[column], _role_name(found[column])
        if role in settled or settled.get(base_role(role)) == "" or _lacks_partner(table, column, found):
            continue
        if (winner := _winner(meaning, found, {**settled, **roles})) is None:
            roles[role] = column
        elif any(table.columns[column]) and winner not in _ONLY_SHOWN:
            rivals.setdefault(winner, []).append(column)
    return roles, rivals


def _note_rivals(context: ReadContext, roles: Mapping[str, str], rivals: Mapping[str, list[str]]) -> None:
    template = "“{column}” was taken for {role}, though {others} could serve too. To choose, use --column."
    for role in filter(rivals.__contains__, roles):
        context.warn(
            "rival-columns", template, column=roles[role], role=column_title(role), others=rivals[role]
        )


def _role_name(meaning: Meaning) -> str:
    return (
        f"{meaning.role}_{meaning.unit}"
        if meaning.role in LOADS and meaning.unit
        else numbered(meaning.role, meaning.number)
    )


def _winner(meaning: Meaning, found: Mapping[str, Meaning], roles: Mapping[str, str]) -> str | None:
    """The role that makes this column needless. Beside a weight, a `quantity` only counts articles."""
    if (role := _role_name(meaning)) in roles:
        return role
    if meaning.role not in LOADS or meaning.rank <= OWN_WORD:
        return None
    alike = [f"{meaning.role}_{unit}" for unit in load_sizes(meaning.unit)]
    if not meaning.unit:
        alike = [_role_name(other) for other in found.values() if other.role == meaning.role and other.unit]
        taken = (name for name in roles if base_role(name) == meaning.role and roles[name])
        return next(taken, next(iter(alike), None))
    return next((name for name in (meaning.role, *alike) if roles.get(name)), None)


def _lacks_partner(table: Table, column: str, found: Mapping[str, Meaning]) -> bool:
    """Plain numbers under `Tot` or `Final` are times only beside another column of times."""
    if found[column].role not in TIMES or not is_vague_time(column):
        return False
    alone = sum(meaning.role in TIMES for meaning in found.values()) < 2
    return alone and all(map(is_number, sample_of(table.columns[column])))


def _with_guessed_position(
    context: ReadContext, table: Table, name: str, roles: dict[str, str], given: Mapping[str, str]
) -> dict[str, str]:
    options, placed = context.options, _POSITIONS & set(roles)
    if name == "vehicles" or _POSITIONS & set(given) or options.matrix or options.durations:
        return roles
    if placed == {"x", "y"} and not options.crs:
        degrees = degrees_as_x_and_y(context, table.columns, roles["x"], roles["y"])
        return {role: column for role, column in roles.items() if not degrees or role not in placed} | degrees
    if placed:
        return roles
    free = {column: cells for column, cells in table.columns.items() if column not in roles.values()}
    return roles | position_roles(context, free)


def _note_doubts(
    context: ReadContext, table: Table, name: str, roles: Mapping[str, str], given: Mapping[str, str]
) -> None:
    has_load = any(base_role(role) in ("demand", "weight") for role in roles)
    for column, cells in table.columns.items():
        meaning = meaning_of(column, name)
        if meaning is None or column in given.values():
            continue
        if meaning.role == "id" and "id" not in {*roles, *given}:
            _note_repeats(context, column, cells)
        elif roles.get("service") == column and is_only_time(column):
            _note_taken(context, column, "service")
        elif meaning.rank >= VAGUE and meaning.role in ("demand", "weight") and not meaning.unit:
            _note_vague_load(context, column, sample_of(cells), column in roles.values(), has_load)


def _note_repeats(context: ReadContext, column: str, cells: Sequence[str]) -> None:
    """A customer's code is no id where a customer has several orders."""
    if repeated := [name for name, count in Counter(cells).items() if name and count > 1]:
        template = "{column} repeats {ids}. Every row is kept, with its row number as its id."
        context.warn("repeated-id", template, column=column, ids=repeated)


def _note_vague_load(
    context: ReadContext, column: str, sample: list[str], taken: bool, has_load: bool
) -> None:
    if taken and words_of(column)[0] in words("loads", "money"):
        template = "“{column}” was taken for the load. If it is money, leave --column demand= empty."
        context.warn("doubtful-load", template, column=column)
    elif not has_load and is_money(column, sample):
        template = "“{column}” looks like money, and is no load. If it is one, set --column demand=NAME."
        context.warn("doubtful-load", template, column=column)


def _refuse_twins(
    context: ReadContext, table: Table, roles: Mapping[str, str], given: Mapping[str, str]
) -> None:
    for role, column in roles.items():
        twin = table.columns.get(f"{column} (2)", ())
        if role not in given and any(twin) and twin != table.columns[column]:
            template = "{file} has two columns “{column}”. Rename one, or choose with --column {role}=NAME."
            raise context.refusal("repeated-column", template, column=column, role=role)


def _with_one_position(roles: dict[str, str], given: Mapping[str, str]) -> dict[str, str]:
    """Of several ways to give a position or a window, the user's choice wins, and then the plainest."""
    for ways in ([("lat", "lon"), ("position",), ("x", "y")], [("open", "close"), ("window",)]):
        whole = [way for way in ways if all(role in roles for role in way)]
        if chosen := [way for way in whole if any(role in given for role in way)] or whole:
            others = {role for way in ways if way != chosen[0] for role in way}
            roles = {role: column for role, column in roles.items() if role not in others}
    return roles
