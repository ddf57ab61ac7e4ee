"""Units, in the name of a column or beside a number."""

import re

from hta_gui.formats.data.folding import folded, words_of
from hta_gui.formats.data.vocabulary import meanings

KILOMETRES_IN = {"km": 1.0, "m": 0.001, "mi": 1.609344}
_KILOGRAMS_IN = {"kg": 1.0, "t": 1000.0, "g": 0.001, "lb": 0.45359237, "oz": 0.028349523125}
_CUBIC_METRES_IN = {"m3": 1.0, "l": 0.001, "ml": 1e-6, "ft3": 0.028316846592}
_SECTIONS = ("load_units", "time_units", "distance_units")
_WITHOUT_SIZE = frozenset({"deg", "graus", "dd", "wgs84", "hhmm", "r", "eur", "usd"})
_NUMBER_AND_WORD = re.compile(r"(.*?\d)\s*([^\W\d][\w /]*)\.?")


def unit_of(name: str) -> str:
    """The word of a column's name that is a unit: its last, or one in brackets."""
    bracketed = [word for part in re.findall(r"[(\[]([^)\]]*)", name) for word in words_of(part)]
    return next(filter(_is_unit, [*words_of(name)[-1:], *bracketed[-1:]]), "")


def _is_unit(word: str) -> bool:
    return word in _WITHOUT_SIZE or any(word in meanings(section) for section in _SECTIONS)


def load_unit(word: str) -> str:
    """`toneladas` is t, and `peso` implies kg."""
    return meanings("load_units").get(word) or meanings("measures").get(word, "")


def load_unit_of(name: str) -> str:
    """The unit that a column's name states, or else implies."""
    stated = (meanings("load_units").get(word) for word in reversed(words_of(name)))
    return next(filter(None, [*stated, *map(load_unit, words_of(name))]), "")


def load_sizes(unit: str) -> dict[str, float]:
    """How many of this unit each unit of its kind is. Boxes and the like have no other."""
    sizes = next((sizes for sizes in (_KILOGRAMS_IN, _CUBIC_METRES_IN) if unit in sizes), {unit: 1.0})
    return {other: size / sizes[unit] for other, size in sizes.items()}


def number_and_unit(cell: str, section: str) -> tuple[str, str]:
    """`1,2 tons` gives `1,2` and t. Without a unit of the section, the cell stays whole."""
    match = _NUMBER_AND_WORD.fullmatch(cell) if len(cell) < 40 else None
    unit = match and meanings(section).get(folded(match[2]))
    return (match[1], unit) if match and unit else (cell, "")
