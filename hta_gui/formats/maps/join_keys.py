"""Which column of a census table matches which column of a map."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from hta_gui.formats.data.codes import is_counting, names_a_code
from hta_gui.formats.data.columns import find_column, require_column
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.matching import is_shortened
from hta_gui.formats.data.table import Table
from hta_gui.formats.maps.counts import is_measure, is_of_people
from hta_gui.formats.maps.partners import Partners, matched, partners_of
from hta_gui.formats.maps.split_codes import whole_codes

_SAMPLE_ROWS = 50

Keys = Mapping[str, tuple[str, ...]]


class Match(NamedTuple):
    own: str
    theirs: str
    own_keys: tuple[str, ...]
    their_keys: tuple[str, ...]
    partners: Partners


def keys_of_map(context: ReadContext, units: Table, id_column: str) -> Keys:
    """The one that was named, or else all that could serve, the id first."""
    if context.options.join_on:
        return _named(units, context.options.join_on[0])
    others = {name: cells for name, cells in units.columns.items() if _is_key(name, cells)}
    return {id_column: units.columns[id_column]} | whole_codes(units) | others


def match_of(context: ReadContext, own_keys: Keys, table: Table) -> Match:
    """The named columns, or else the pair that matches best."""
    if context.options.join_on:
        (match,) = _matches(own_keys, _named(table, context.options.join_on[1]))
        if matched(match.partners):
            return match
        _refuse_shortened(context, match.their_keys)
        template = "No row of {file} matches the map: it has {theirs}, and the map {own}. Check --join-on."
        raise context.refusal("no-join-key", template, theirs=match.their_keys[:3], own=match.own_keys[:3])
    theirs = _keys_of_table(table)
    for name, cells in own_keys.items():
        # Row numbers match any other row numbers, and so prove nothing unless the names agree.
        counting = is_counting(cells)
        possible = {
            other: keys
            for other, keys in theirs.items()
            if not counting or other.casefold() == name.casefold()
        }
        best = max(filter(_is_convincing, _matches({name: cells}, possible)), key=_fitness, default=None)
        if best is not None:
            context.warn("guessed-join", "{file} was joined on {own}={theirs}.", own=name, theirs=best.theirs)
            return best
    _refuse_shortened(context, [cell for cells in table.columns.values() for cell in cells[:1]])
    template = "No column of {file} matches the map's ids. Name the two with --join-on MAPCOLUMN=TABLECOLUMN."
    raise context.refusal("no-join-key", template)


def _keys_of_table(table: Table) -> Keys:
    """Named codes first. One that repeats may be of the larger area which each row lies in."""
    codes = {name: cells for name, cells in table.columns.items() if names_a_code(name)}
    others = {
        name: cells
        for name, cells in table.columns.items()
        if _is_key(name, cells) or _is_of_one_width(cells)
    }
    return whole_codes(table) | codes | others


def _named(table: Table, name: str) -> Keys:
    split = Table(whole_codes(table))
    if whole := find_column(split, name):
        return {whole: split.columns[whole]}
    column = require_column(table, name)
    return {column: table.columns[column]}


def _matches(own_keys: Keys, their_keys: Keys) -> Iterator[Match]:
    """It ends at one that is nearly perfect, since trying a column takes long."""
    for own, ours in own_keys.items():
        for name, theirs in their_keys.items():
            match = Match(own, name, ours, theirs, partners_of(ours, theirs))
            yield match
            found = matched(match.partners)
            used = sum(map(len, match.partners))
            if (found == used or used > 0.95 * len(theirs)) and found > 0.95 * min(len(ours), len(theirs)):
                return


def _fitness(match: Match) -> tuple[int, int]:
    return matched(match.partners), -sum(map(len, match.partners))


def _is_convincing(match: Match) -> bool:
    """It matches half of the map, or half of a table that has a row for each key."""
    found, rows = matched(match.partners), len(match.their_keys)
    return found > 0 and 2 * found >= min(len(set(match.own_keys)), rows)


def _is_key(name: str, cells: Sequence[str]) -> bool:
    """Mostly distinct, and no figures. The first rows settle most columns quickly."""
    if is_of_people(name) or (is_measure(name) and "." in "".join(cells[:_SAMPLE_ROWS])):
        return False
    return all(len(set(part)) > 0.6 * len(part) for part in (cells[:_SAMPLE_ROWS], cells))


def _is_of_one_width(cells: Sequence[str]) -> bool:
    widths = set(map(len, cells[:_SAMPLE_ROWS]))
    return len(widths) == 1 and widths.pop() >= 5


def _refuse_shortened(context: ReadContext, keys: Sequence[str]) -> None:
    if any(map(is_shortened, keys)):
        template = (
            "A spreadsheet has shortened the ids of {file}, as in 5.3E+14. Use the table as it was published."
        )
        raise context.refusal("shortened-ids", template)
