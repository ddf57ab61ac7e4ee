"""What a column's name means, in English or Portuguese, whatever its case, accents, spaces or unit."""

import difflib
import re
from dataclasses import dataclass
from functools import lru_cache

from hta_gui.formats.data.cells import MINUTES_IN
from hta_gui.formats.data.columns import LOADS, STANDARD_COLUMNS
from hta_gui.formats.data.folding import folded
from hta_gui.formats.tables.vocabulary import (
    KILOMETRES_IN,
    LOAD_UNITS,
    LOAD_WORDS,
    NOT_UNITS,
    SMALL_WORDS,
    SUBJECTS,
    SYNONYMS,
    TIME_WORDS,
    UNITS,
)

_AMOUNTS = (*LOADS, "weight")
_LAST_RANK = 50
_LEAST_LIKENESS = 0.85


@dataclass(frozen=True)
class Meaning:
    role: str
    rank: int  # 0 for the standard name; the lower, the surer
    unit: str = ""


def roles_of(table: str) -> list[str]:
    return list(SYNONYMS[table])


def is_known(name: str) -> bool:
    return len(name) < 60 and any(meaning_of(name, table) for table in SYNONYMS)


def words_of(name: str) -> list[str]:
    spaced = re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", name)
    joined = re.sub(r"km\W?h\b", "kmh", folded(spaced)).replace("hh:mm", "hhmm")
    return re.findall(r"[a-z0-9]+", joined)


def unit_of(name: str) -> str:
    words = words_of(name)
    return words[-1] if words and words[-1] in UNITS else ""


@lru_cache(maxsize=4096)
def meaning_of(name: str, table: str) -> Meaning | None:
    words, unit, known = words_of(name), unit_of(name), _known_names(table)
    if words == ["max", unit] and unit in KILOMETRES_IN:
        words = ["max", "distance", unit]
    fillers = [SMALL_WORDS, SUBJECTS[table], TIME_WORDS, "delivery entrega"]
    # `delivery_time` is no load, and `order_weight` is no id.
    timed = unit in MINUTES_IN or bool(set(words) & set(TIME_WORDS.split()))
    for dropped, key in enumerate(_keys(words, unit, fillers)):
        role, rank = known.get(key, ("", 0))
        if role in _AMOUNTS and not timed:
            return _load(role, rank + (dropped > 1), _load_unit(words, unit, key))
        if role and role not in _AMOUNTS and (unit not in LOAD_UNITS or not dropped):
            return Meaning(role, rank + (dropped > 1), unit)
    return None if timed else _other_load(words, known, " ".join([*fillers, LOAD_WORDS]).split())


def _load_unit(words: list[str], unit: str, key: str) -> str:
    """`peso` and `peso coleta` are in kilograms, unless they say otherwise."""
    return LOAD_UNITS.get(unit) or LOAD_UNITS.get(key) or LOAD_UNITS.get(words[0], "")


def _other_load(words: list[str], known: dict[str, tuple[str, int]], fillers: list[str]) -> Meaning | None:
    """`demand_crates` has a unit of its own, and `gross_weight_kg` is nothing but units."""
    role, rank = known.get("".join(words[:1]), ("", 0))
    rest = [word for word in words if word not in fillers]
    if role in LOADS and rank <= 2 and words[1:] and not NOT_UNITS & set(words):
        if set(rest[1:]) <= set(LOAD_UNITS):
            return Meaning(role, rank, LOAD_UNITS.get(rest[-1], ""))
        return Meaning(role, rank, "_".join(words[1:]))
    if rest and set(rest) <= set(LOAD_UNITS) and "load" in known:
        _, rank = known.get(rest[0], ("", _LAST_RANK))
        return _load(known["load"][0], rank + 1, LOAD_UNITS[rest[-1]])
    return None


def _load(role: str, rank: int, unit: str) -> Meaning:
    return Meaning(role, rank, unit if role in LOADS else "")


def misspelt_meaning(name: str, table: str) -> Meaning | None:
    """For a name that is one slip of the finger from a known one."""
    words, unit = words_of(name), unit_of(name)
    typed = "".join(words[:-1] if unit else words)
    for key, (role, rank) in _known_names(table).items():
        if len(key) > 4 and key[0] == typed[:1] and abs(len(key) - len(typed)) < 2:
            likeness = difflib.SequenceMatcher(None, key, typed).ratio()
            if likeness >= _LEAST_LIKENESS or (likeness >= 0.8 and sorted(key) == sorted(typed)):
                return Meaning(role, rank + 1, LOAD_UNITS.get(unit, "") if role in LOADS else unit)
    return None


def _keys(words: list[str], unit: str, fillers: list[str]) -> list[str]:
    """The name as it is, without its unit, and then without more and more filler."""
    keys = ["".join(words)]
    words = words[:-1] if unit else words
    keys.append("".join(words))
    for group in fillers:
        words = [word for word in words if word not in group.split()]
        keys.append("".join(words))
    return keys


@lru_cache
def _known_names(table: str) -> dict[str, tuple[str, int]]:
    known = {
        name: (role, rank)
        for role, names in SYNONYMS[table].items()
        for rank, name in enumerate(names.split(), 2)
    }
    standard = {column.name for column in STANDARD_COLUMNS[table]}
    return known | {role.replace("_", ""): (role, 0 if role in standard else 1) for role in SYNONYMS[table]}
