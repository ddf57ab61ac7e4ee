"""The days on which a stop's visits may fall, and how well they are spread."""

import itertools
import math
from collections.abc import Iterator

from solvers.routing._parts import Stop, least_gap

Days = frozenset[int]

_MOST_LISTED = 5_000
_MOST_PATTERNS = 64
_WEEK, _WORKING_WEEK = 7, 5


def patterns_of(stop: Stop, day_count: int, kept: set[Days]) -> list[Days]:
    """Empty if any days will do. Of many patterns only the best spread are given, with those in `kept`."""
    if stop.patterns:
        return [frozenset(days) for days in stop.patterns if least_gap(days) >= stop.min_gap]
    if stop.visits == 1 or not (stop.spread or stop.min_gap > 1):
        return []
    patterns = sorted(dict.fromkeys(_with_gaps(stop, day_count)), key=lambda days: crowding(days, day_count))
    possible = (days for days in kept if len(days) == stop.visits and least_gap(days) >= stop.min_gap)
    return list(dict.fromkeys([*patterns[:_MOST_PATTERNS], *possible]))


def _with_gaps(stop: Stop, day_count: int) -> Iterator[Days]:
    """Take the gaps out, and any choice among the days that remain will do."""
    extra, visits = max(0, stop.min_gap - 1), stop.visits
    room = day_count - extra * (visits - 1)
    choices: Iterator[tuple[int, ...]] = itertools.combinations(range(1, room + 1), visits)
    if math.comb(room, visits) > _MOST_LISTED:
        choices = (
            tuple(sorted((first + at * room // visits) % room + 1 for at in range(visits)))
            for first in range(room)
        )
    return (frozenset(day + at * extra for at, day in enumerate(days)) for days in choices)


def crowding(days: Days, day_count: int) -> int:
    """The days by which the gaps between visits fall short of even ones. The plan repeats, a week weekly."""
    period = _WEEK if _WORKING_WEEK <= day_count <= _WEEK else day_count
    visits = [*sorted(days), min(days) + period]
    return sum(max(0, period // len(days) - (later - day)) for day, later in itertools.pairwise(visits))
