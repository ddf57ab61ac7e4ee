"""Names that are not known, but are near one that is: misspelt, cut short, or with further words."""

import difflib
import re
from collections.abc import Iterator

from hta_gui.formats.data.columns import LOADS
from hta_gui.formats.data.folding import words_of
from hta_gui.formats.data.vocabulary import meanings, words
from hta_gui.formats.tables.names import (
    AMOUNTS,
    LONG_WORD,
    VAGUE,
    Meaning,
    known_names,
    load_meaning,
    unit_among,
)
from hta_gui.formats.values.units import load_unit, unit_of

_LEAST_LIKENESS = 0.85
_SHAPEFILE_LETTERS = 10
# The roles whose values can show a guess to be wrong, or whose names say enough.
_FOUND_INSIDE = (
    *(*AMOUNTS, "address", "service", "open", "close", "window", "priority", "visits", "days", "available"),
    *("shift_start", "shift_end", "max_duration", "max_distance", "speed", "break_minutes"),
    *("fixed_cost", "cost_per_km", "cost_per_hour"),
)


def near_meanings(name: str, table: str) -> Iterator[Meaning]:
    """The likeliest first."""
    yield from _misspelt(name, table)
    yield from _inside(name, table)


def _misspelt(name: str, table: str) -> Iterator[Meaning]:
    """One slip of the finger from a known name. `start_x` is a known name and more, and no slip."""
    unit = unit_of(name)
    parts = [part for part in words_of(name) if part != unit]
    typed = "".join(parts)
    for key, ((role, rank), *_) in known_names(table).items():
        is_near = len(key) > 4 and key[0] == typed[:1] and key not in parts and rank < VAGUE + 6
        if is_near and _is_alike(key, typed, len(name) == _SHAPEFILE_LETTERS):
            yield Meaning(role, rank + 1, load_unit(unit) if role in LOADS else unit)


def _is_alike(key: str, typed: str, may_be_cut: bool) -> bool:
    if abs(len(key) - len(typed)) > 1:
        return may_be_cut and len(typed) > 8 and key.startswith(typed)
    likeness = difflib.SequenceMatcher(None, key, typed).ratio()
    return likeness >= _LEAST_LIKENESS or (likeness >= 0.8 and sorted(key) == sorted(typed))


def _inside(name: str, table: str) -> Iterator[Meaning]:
    """`fuel_cost_per_km` holds a known name. So does `capacity_used`, but in another sense."""
    parts, unit = words_of(name)[:12], unit_of(name)
    has_odd_unit = bool(re.search(r"[(\[%]", name)) and not unit
    for key, others in _stretches(parts, table):
        if has_odd_unit or set(others) & set(words("other_columns", "not_rules")):
            continue
        for role, rank in known_names(table)[key]:
            if role in AMOUNTS and unit not in meanings("time_units"):
                units = [part for part in (*others, key) if load_unit(part)]
                yield load_meaning(role, max(rank + 1, 3), unit_among(units))
            elif role in _FOUND_INSIDE and role not in AMOUNTS:
                yield Meaning(role, max(rank + 1, 3), unit)


def _stretches(parts: list[str], table: str) -> Iterator[tuple[str, list[str]]]:
    """Each run of words that is a known name, the longest first, with the words that are left."""
    known, weak = known_names(table), words("other_columns", "not_alone")
    for length in range(len(parts) - 1, 0, -1):
        for start in range(len(parts) - length + 1):
            key = "".join(parts[start : start + length])
            if key in known and len(key) > 3 and key not in weak:
                yield key, parts[:start] + parts[start + length :]
    for at, part in enumerate(parts):
        for key in (part[start:] for start in range(3, len(part) - LONG_WORD + 1)):
            if key in known:
                yield key, parts[:at] + parts[at + 1 :]
