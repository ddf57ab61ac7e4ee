"""Roles that no name gave, found from the values: positions and ids."""

import re
from collections.abc import Mapping, Sequence
from itertools import pairwise
from statistics import median

from hta_gui.formats.data import cells
from hta_gui.formats.data.clock import clock
from hta_gui.formats.data.columns import is_number
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.folding import words_of
from hta_gui.formats.data.vocabulary import words
from hta_gui.formats.tables.fits import sample_of
from hta_gui.formats.tables.names import meanings_of
from hta_gui.formats.values.calendar import is_dated
from hta_gui.formats.values.coordinates import lat_and_lon
from hta_gui.formats.values.times import is_time
from hta_gui.formats.values.windows import window_ends

Columns = Mapping[str, Sequence[str]]

_DEGREES = re.compile(r"[+-]?1?\d?\d(?:[.,](\d+))?")
_CODE = re.compile(r"#?\w[\w./-]{0,39}")
_WIDEST_DEGREES = 5.0  # of a day's stops


def position_roles(context: ReadContext, free: Columns) -> dict[str, str]:
    """Two columns of degrees, or one that holds both."""
    named = {
        axis: [c for c in free if _names(c, axis) and _are_degrees(free[c], 0)] for axis in ("lat", "lon")
    }
    degrees = [name for name, column in free.items() if _are_degrees(column, 4)]
    neighbours = [pair for pair in pairwise(free) if set(pair) <= set(degrees)]
    if all(named.values()) and named["lat"][0] != named["lon"][0]:
        lat, lon = named["lat"][0], named["lon"][0]
    elif pairs := [(degrees[0], degrees[1])] if len(degrees) == 2 else neighbours:
        lat, lon = _in_order(context, free, *min(pairs, key=lambda pair: _spread(free, pair)))
    else:
        return _position_role(context, free)
    template = (
        "“{lat}” was taken for the latitude and “{lon}” for the longitude. If not, give --column lat=NAME."
    )
    context.warn("guessed-position", template, lat=lat, lon=lon)
    return {"lat": lat, "lon": lon}


def _position_role(context: ReadContext, free: Columns) -> dict[str, str]:
    found = [name for name, column in free.items() if _are_positions(sample_of(column))]
    if found:
        template = "“{column}” was taken for the position. If it is not, set --column position=NAME."
        context.warn("guessed-position", template, column=found[0])
    return {"position": found[0]} if found else {}


def _are_positions(sample: list[str]) -> bool:
    return sum(lat_and_lon(cell) is not None for cell in sample[:20]) > len(sample[:20]) / 2


def degrees_as_x_and_y(context: ReadContext, columns: Columns, x: str, y: str) -> dict[str, str]:
    """GIS programs call the longitude X. A plane's points lie around its origin, and a town's far from it."""
    if not (_are_degrees(columns[x], 4) and _are_degrees(columns[y], 4)):
        return {}
    spread, distance = _spread(columns, (x, y)), max(abs(_middle(columns[name])) for name in (x, y))
    if spread > _WIDEST_DEGREES or distance < max(2 * spread, 2):
        return {}
    lat, lon = _in_order(context, columns, y, x)
    template = (
        "“{lat}” and “{lon}” look like degrees, and were taken for the latitude and the longitude. "
        "For a plane, set --column x=NAME."
    )
    context.warn("guessed-position", template, lat=lat, lon=lon)
    return {"lat": lat, "lon": lon}


def _names(header: str, role: str) -> bool:
    """Whether one word of the header is a name of the role, as in `geo_lat` and `DestinoID`."""
    return any(meaning.role == role for word in words_of(header) for meaning in meanings_of(word, "depots"))


def _are_degrees(column: Sequence[str], least_decimals: int) -> bool:
    sample = sample_of(column)
    if sample and all(re.search("[°º]", cell) and cells.parses(cells.coordinate, cell) for cell in sample):
        return True
    matches = [_DEGREES.fullmatch(cell) for cell in sample]
    decimals = [len(match[1] or "") for match in matches if match]
    return bool(sample) and len(decimals) == len(sample) and max(decimals) >= least_decimals


def _values(column: Sequence[str]) -> list[float]:
    return list(map(cells.coordinate, sample_of(column)))


def _middle(column: Sequence[str]) -> float:
    return median(_values(column))


def _spread(columns: Columns, names: Sequence[str]) -> float:
    """Four times the usual distance from the middle, which a few wrong rows do not change."""
    middles = {name: _middle(columns[name]) for name in names}
    return 4 * max(median(abs(value - middles[n]) for value in _values(columns[n])) for n in names)


def _in_order(context: ReadContext, columns: Columns, first: str, second: str) -> tuple[str, str]:
    """The latitude and the longitude: in this order, unless their sizes or the depot say otherwise."""
    one, other = _middle(columns[first]), _middle(columns[second])
    swapped = abs(one) > 90 or bool(re.search("[EW]", sample_of(columns[first])[0]))
    if context.options.depot and max(abs(one), abs(other)) <= 90 and not _names(second, "x"):
        lat, lon = context.options.depot
        swapped = abs(other - lat) + abs(one - lon) < (abs(one - lat) + abs(other - lon)) / 4
    return (second, first) if swapped else (first, second)


def id_role(context: ReadContext, free: Columns) -> dict[str, str]:
    """The column of distinct codes, so that a plan survives a re-sorted file."""
    found = [name for name, column in free.items() if _are_codes(name, column)]
    found.sort(key=lambda name: not _names(name, "id"))
    if found and not _names(found[0], "id"):
        template = "“{column}” has a code for each row, and was taken for the id. If it is not, set --id."
        context.warn("guessed-id", template, column=found[0])
    return {"id": found[0]} if found else {}


def _are_codes(header: str, column: Sequence[str]) -> bool:
    if set(words_of(header)) & set(words("other_columns", "not_ids")) or len(set(column[:50])) < len(
        column[:50]
    ):
        return False
    sample = sample_of(column)
    if not all(map(_CODE.fullmatch, sample)) or len(set(column) - {""}) < len(column):
        return False
    if _names(header, "id") and not _counts_things(header):
        return not any(re.fullmatch(r"\d*\.\d+", cell) for cell in sample)
    return len(column) > 1 and all(map(_is_code, sample))


def _counts_things(header: str) -> bool:
    """`Number of parcels` is no order number."""
    first, *rest = words_of(header)
    return first in words("fillers", "load") or first in ("num", "nr", "n") or not rest


def _is_code(cell: str) -> bool:
    """Letters with digits, or a long number. Short numbers may be amounts."""
    if cell.isdecimal():
        return len(cell) > 11 or (len(cell) > 2 and cell[0] == "0")
    is_mixed = any(map(str.isdigit, cell)) and any(map(str.isalpha, cell)) and not cell[0].isdigit()
    return (is_mixed or len(cell) > 9) and not (
        cell.isalpha() or is_number(cell) or is_time(cell) or window_ends(cell)
    )


def window_role(context: ReadContext, free: Columns) -> dict[str, str]:
    """A column of nothing but windows with clock times. `8-12` alone could be ages or house numbers."""
    for name, column in free.items():
        sample = sample_of(column)[:20]
        ends = [window_ends(cell) or ("", "") for cell in sample]
        if sample and all(
            start != end and (cells.parses(clock, end) or is_dated(end)) for start, end in ends
        ):
            template = "“{column}” was taken for the window. If it is not, leave --column window= empty."
            context.warn("guessed-window", template, column=name)
            return {"window": name}
    return {}
