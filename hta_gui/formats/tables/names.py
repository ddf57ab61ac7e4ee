"""What a column's name may mean, whatever its language, case, accents, spaces or unit."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache, lru_cache

from hta_gui.formats.data.columns import BREAK_COLUMNS, LOADS, STANDARD_COLUMNS, WINDOW_COLUMNS
from hta_gui.formats.data.folding import words_of
from hta_gui.formats.data.vocabulary import meanings, ranked, words
from hta_gui.formats.values.units import load_sizes, load_unit, unit_of

_PLACE = ("id", "name", "address", "lat", "lon", "x", "y", "position")
OWN_PLACE = ("lat", "lon", "x", "y", "position", "address")  # of a vehicle
_NUMBERED = {"stops": WINDOW_COLUMNS, "vehicles": BREAK_COLUMNS}
_HOURS = ("open", "close", "window")
_ROLES = {
    "stops": (
        *(*_PLACE, *_HOURS, "type", "is_depot", "demand", "pickup", "service", "priority"),
        *(
            "skills",
            "after",
            "visits",
            "days",
            "date",
            "vehicle",
            "min_gap",
            "late_minutes",
            "ready",
            "depot",
        ),
        *("max_ride", "setup", "prize", "route_position", "service_per_type", "setup_per_type"),
    ),
    "vehicles": (
        *("id", "count", "available", "capacity", "start", "end", "shift_start", "shift_end", "window"),
        *("max_duration", "max_distance", "speed", "fixed_cost", "cost_per_km", "cost_per_hour", "skills"),
        *("break_minutes", "break_from", "break_to", "break_max_load", "break_after", "trips", "reload_at"),
        *("max_stops", "max_driving", "speed_factor", "cost_per_driving_hour", "cost_per_service_hour"),
        *("service_type", "travel_profile", *OWN_PLACE),
    ),
    "depots": (*_PLACE, *_HOURS, "service"),
    "points": (*_PLACE, "weight", "type", "capacity"),
    "districts": ("id", "name", "seats", "target", "min", "max", "unit", "lat", "lon", "x", "y", "position"),
}
_LOAD_OF = {"stops": "demand", "vehicles": "capacity", "points": "weight"}
AMOUNTS = (*LOADS, "weight")
# `pickup_time` is no load, although `pickup_crates` is.
_NOT_UNITS = {"date", "day", "index", "cost", "price", "value", "status"}

OWN_WORD = 2  # the rank of the first word in a language's list, which is its own name for the role
VAGUE = 20  # from here on, a load's name does not say what is measured
LONG_WORD = 7  # one that does not end another by chance, as Gewicht ends Sendungsgewicht
_MEASURE, _BARE_UNIT = 10, 50


@dataclass(frozen=True)
class Meaning:
    role: str
    rank: int  # 0 for the standard name; the lower, the surer
    unit: str = ""
    number: int = 1  # of a further window or break


def roles_of(table: str) -> list[str]:
    return list(_ROLES[table])


def is_known(name: str) -> bool:
    return len(name) < 60 and any(meanings_of(name, table) for table in _ROLES if table != "districts")


def meaning_of(name: str, table: str) -> Meaning | None:
    return next(iter(meanings_of(name, table)), None)


@lru_cache(maxsize=4096)
def meanings_of(name: str, table: str) -> tuple[Meaning, ...]:
    """The likeliest first. The column's values choose among them."""
    found: dict[str, Meaning] = {}
    for meaning in _meanings(name, table):
        found.setdefault(meaning.role, meaning)
    # Templates number their first window, load or line of an address.
    plain = re.sub(r"[ _]?(?<!\d)1(?=\W*(\(.*\))?$)", "", name)
    if not found and plain != name:
        return meanings_of(plain, table)
    return tuple(found.values()) or _numbered_meanings(name, table)


def _numbered_meanings(name: str, table: str) -> tuple[Meaning, ...]:
    """`TimeWindowStart2`, or `Break 2 from`."""
    numbers = re.findall(r"\d+", name)
    if len(numbers) != 1 or not 0 < len(numbers[0].lstrip("0")) < 3:
        return ()
    others = meanings_of(re.sub(r"[ _]?\d+(?:st|nd|rd|th|[ªº°])?", " ", name).strip(), table)
    return tuple(
        replace(other, number=int(numbers[0])) for other in others if other.role in _NUMBERED.get(table, ())
    )


def _meanings(name: str, table: str) -> Iterator[Meaning]:
    parts, unit = words_of(name), unit_of(name)
    if parts == ["max", unit] and unit in meanings("distance_units"):
        parts = ["max", "distance", unit]
    # `delivery_time` is no load, and `order_weight` is no id.
    timed = unit in meanings("time_units") or bool(set(parts) & set(words("fillers", "time")))
    for dropped, key in enumerate(_keys(parts, unit, table)):
        for role, rank in known_names(table).get(key, ()):
            if role in AMOUNTS and not timed:
                yield load_meaning(role, rank + (dropped > 1), _load_unit(parts, unit, key))
            elif role not in AMOUNTS and not (dropped and (load_unit(unit) or (timed and role in _PLACE))):
                yield Meaning(role, rank + (dropped > 1), unit)
    if not timed and (load := _other_load(parts, table)):
        yield load


def _keys(parts: list[str], unit: str, table: str) -> Iterator[str]:
    """The name as it is, without its unit, and then without more and more filler, in any order."""
    yield "".join(parts)
    parts = [part for part in parts if part != unit]
    yield "".join(parts)
    for fillers in _fillers(table):
        endings = tuple(
            word for word in fillers if len(word) >= LONG_WORD and word in words("fillers", "window")
        )
        parts = [part for part in parts if part not in fillers and not part.endswith(endings)]
        yield "".join(parts)
        yield " ".join(sorted(parts))


@cache
def _fillers(table: str) -> list[frozenset[str]]:
    subject = table if table in ("vehicles", "depots") else "places"
    return [frozenset(words("fillers", key)) for key in ("small", subject, "time", "delivery", "window")]


def _load_unit(parts: list[str], unit: str, key: str) -> str:
    """`peso` and `peso coleta` are in kilograms, unless they say otherwise."""
    implied = (meanings("measures").get(word) for word in (key, *parts))
    return load_unit(unit) or next(filter(None, implied), "")


def _other_load(parts: list[str], table: str) -> Meaning | None:
    """`demand_crates` has a unit of its own, and `gross_weight_kg` is nothing but units."""
    fillers = frozenset(words("fillers", "load")).union(*_fillers(table))
    for at, word in enumerate(parts if parts[1:] else ()):
        role, rank = next(
            (named for named in known_names(table).get(word, ()) if named[0] in LOADS), ("", VAGUE)
        )
        rest = [part for part in parts[:at] + parts[at + 1 :] if part not in fillers]
        if rank < _MEASURE and all(map(load_unit, rest)) and (rest or word not in fillers):
            return Meaning(role, rank, unit_among(rest))
        if rank <= OWN_WORD and not at and all(map(_may_be_unit, parts[1:])):
            return Meaning(role, rank, "_".join(parts[1:]))
    rest = [part for part in parts if part not in fillers]
    is_other_word = len(rest) == 1 and (rest[0] in words("loads", "not_alone") or len("".join(parts)) == 1)
    if table in _LOAD_OF and rest and all(map(load_unit, rest)) and not is_other_word:
        measures = [meanings("measures")[part] for part in rest if part in meanings("measures")]
        return load_meaning(
            _LOAD_OF[table], 1 + (_measure_rank(measures[0]) if measures else _BARE_UNIT), unit_among(rest)
        )
    return None


def unit_among(parts: list[str]) -> str:
    """The last that is stated. In `weight of parcels`, the parcels are no unit."""
    units = [load_unit(part) for part in sorted(parts, key=meanings("load_units").__contains__)]
    return ([unit for unit in units if len(load_sizes(unit)) > 1] or units or [""])[-1]


def _measure_rank(unit: str) -> int:
    """A weight comes before a volume, and so is the load that a capacity with no unit limits."""
    return _MEASURE + 5 * (unit != "kg")


def _may_be_unit(word: str) -> bool:
    others = (role for role, _ in known_names("stops").get(word, ()) if role not in LOADS)
    return word not in _NOT_UNITS and not any(others)


def load_meaning(role: str, rank: int, unit: str) -> Meaning:
    return Meaning(role, rank, unit if role in LOADS else "")


@cache
def known_names(table: str) -> dict[str, list[tuple[str, int]]]:
    """The roles of each name, the surest first. A name is keyed by its words, both joined and sorted."""
    standard = {column.name for column in STANDARD_COLUMNS[table]}
    listed = [(0 if role in standard else 1, role, role) for role in _ROLES[table]]
    listed += [(rank, role, name) for role in _ROLES[table] for name, rank in _names_of(role, table)]
    known = defaultdict(list)
    for rank, role, name in sorted(listed, key=lambda entry: entry[0]):
        parts = words_of(name)
        for key in {"".join(parts), " ".join(sorted(parts))}:
            known[key].append((role, rank if key == "".join(parts) else max(rank, OWN_WORD)))
    return dict(known)


def _names_of(role: str, table: str) -> Iterator[tuple[str, int]]:
    sections: tuple[str, ...] = (
        ("vehicles", "loads") if table == "vehicles" else ("places", "hours", "stops", "points", "loads")
    )
    if table == "districts" or (table, role) == ("points", "capacity"):
        sections = ("districts", "places")
    if table == "depots" and role == "service":
        sections = ("depots",)
    if table == "vehicles" and role in OWN_PLACE[:-1]:
        sections = ("vehicles", "places")
    key = "max" if (table, role) == ("points", "capacity") else role
    lists = [(OWN_WORD, ranked(section).get(key, {})) for section in sections]
    if role == _LOAD_OF.get(table):
        lists += [(_measure_rank(unit), names) for unit, names in ranked("measures").items()]
        lists += [(VAGUE, ranked("loads")["vague"])] * (table != "vehicles")
    return ((name, first + place) for first, names in lists for name, place in names.items())
