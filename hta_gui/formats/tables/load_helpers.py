"""Columns that say more of a load: its unit, or how many articles of that weight there are."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

from hta_gui.formats.data import cells
from hta_gui.formats.data.columns import LOADS, base_role
from hta_gui.formats.data.folding import folded, words_of
from hta_gui.formats.data.table import Table
from hta_gui.formats.data.vocabulary import meanings, words
from hta_gui.formats.tables.names import VAGUE, meaning_of
from hta_gui.formats.values.numbers import Spelling
from hta_gui.formats.values.units import load_sizes


def unit_columns(typed: Table, roles: Mapping[str, str]) -> dict[str, str]:
    """Role → the column after it, where that holds nothing but units of one kind."""
    role_of = {column: role for role, column in roles.items() if base_role(role) in (*LOADS, "weight")}
    return {
        role_of[load]: column
        for load, column in pairwise(typed.columns)
        if load in role_of
        and column not in roles.values()
        and _says(column, "unit")
        and _are_units(typed.columns[column])
    }


def with_units(loads: Sequence[str], units: Sequence[str]) -> list[str]:
    return [
        f"{load} {unit}" if load[-1:].isdecimal() and unit else load
        for load, unit in zip(loads, units, strict=True)
    ]


def article_counts(typed: Table, roles: Mapping[str, str]) -> dict[str, str]:
    """Role → the column of quantities, for a load that is of one article."""
    free = (column for column in typed.columns if column not in roles.values())
    counts = [
        c
        for c in free
        if (m := meaning_of(c, "stops")) and m.role == "demand" and m.rank >= VAGUE and not m.unit
    ]
    each = [
        role for role, column in roles.items() if role in ("demand_kg", "demand_m3") and _says(column, "each")
    ]
    return dict.fromkeys(each, counts[0]) if counts else {}


def times_counts(
    spelling: Spelling, header: str, loads: Sequence[str], name: str, counts: Sequence[str]
) -> list[str]:
    """A count that is no number takes the load's place, to be marked as wrong."""
    template = "{column} is of one article, and was multiplied by {count}."
    spelling.context.warn("load-of-each", template, column=header, count=name)
    return list(map(_product, loads, spelling.standard(name, counts, whole=True)))


def _product(load: str, count: str) -> str:
    if not (count and cells.parses(cells.number, load)):
        return load
    return f"{cells.number(load) * cells.number(count):.12g}" if cells.parses(cells.number, count) else count


def _says(header: str, key: str) -> bool:
    return bool(set(words_of(header)) & set(words("loads", key)))


def _are_units(column: Sequence[str]) -> bool:
    units = [meanings("load_units").get(folded(cell), "") for cell in set(column) - {""}]
    return bool(units) and all(unit and unit in load_sizes(units[0]) for unit in units)
