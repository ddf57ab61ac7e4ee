"""What each district has of each area that is to be kept whole."""

from typing import Any

import numpy as np

from solvers._arrays import Records, record_type
from solvers._compile import inline_kernel, kernel
from solvers.districting._search.graph import SearchGraph

SCRAP_SHARE = 0.02  # of a district's target; a smaller piece of a split area is a scrap

# An area's pieces are the `used` ones from `first` on. So many of them are `small` enough to be scraps.
_AREA = record_type("first used small")
_PIECE = record_type("district size is_small", "population")


def empty_pieces(graph: SearchGraph) -> tuple[Records, Records]:
    """The areas, and room for their pieces. A table of areas against districts could be too large."""
    areas = np.zeros(graph.terms[0]["areas"], _AREA)
    if not len(areas):
        return areas, np.zeros(0, _PIECE)
    room = np.minimum(np.bincount(graph.units["area"] + 1, minlength=len(areas) + 1)[1:], len(graph.bounds))
    areas["first"] = np.cumsum(room) - room
    return areas, np.zeros(room.sum(), _PIECE)


@kernel
def count_in_piece(
    totals: Any, area: Any, pieces: Records, district: int, people: float, sign: int, least: float
) -> None:
    """Add a unit to a district's piece, or with a `sign` of -1 take it out. Under `least` it is small."""
    totals.splits -= max(0, area.used - 1)
    totals.scraps -= _scraps(area.used, area.small)
    piece = pieces[_place(area, pieces, district)]
    if piece.size == 0:
        piece.district, piece.is_small, piece.population = district, 0, 0.0
        area.used += 1
    piece.size += sign
    piece.population += sign * people
    area.small -= piece.is_small
    piece.is_small = piece.size > 0 and piece.population < least
    area.small += piece.is_small
    if piece.size == 0:
        area.used -= 1
        _take_over(piece, pieces[area.first + area.used])
    totals.splits += max(0, area.used - 1)
    totals.scraps += _scraps(area.used, area.small)


@kernel
def pieces_change(
    area: Any, pieces: Records, people: float, source: int, target: int, districts: Records
) -> tuple[int, int]:
    """How many more splits and scraps there would be if one of an area's units moved."""
    used, small = area.used + 1, area.small
    joined = people
    for index in range(area.first, area.first + area.used):
        piece = pieces[index]
        if piece.district == source:
            is_left = piece.size > 1
            used -= not is_left
            small += (
                int(is_left and piece.population - people < least_piece(districts[source])) - piece.is_small
            )
        elif piece.district == target:
            used, small, joined = used - 1, small - piece.is_small, joined + piece.population
    small += joined < least_piece(districts[target])
    return used - area.used, _scraps(used, small) - _scraps(area.used, area.small)


@inline_kernel
def least_piece(district: Any) -> float:
    return float(SCRAP_SHARE * district.target)


@inline_kernel
def _scraps(used: int, small: int) -> int:
    return small if used > 1 else 0


@inline_kernel
def _place(area: Any, pieces: Records, district: int) -> int:
    """That of the district's piece, or else the first that is unused."""
    place = area.first
    while place < area.first + area.used and pieces[place].district != district:
        place += 1
    return int(place)


@inline_kernel
def _take_over(emptied: Any, last: Any) -> None:
    emptied.district, emptied.size = last.district, last.size
    emptied.is_small, emptied.population = last.is_small, last.population
    last.size = 0
