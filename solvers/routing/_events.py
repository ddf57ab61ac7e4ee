"""A checked route as a list of events, which is what timelines, sheets, maps and exports read."""

from collections.abc import Sequence
from typing import NamedTuple

from solvers._arrays import Floats
from solvers._verify import exceeds
from solvers.routing._schedule import EventKind, Timetable


class Event(NamedTuple):
    """The vehicle drives until `arrival`, waits until `start`, and is busy until `end`."""

    kind: EventKind
    # Of the stop for a visit, and otherwise of the depot. None for a break, and for the end of an open route.
    index: int | None  # type: ignore[assignment]
    arrival: float
    start: float
    end: float
    distance: float  # from the last stop or depot; infinity where there is no way, and 0 for a break
    load: tuple[float, ...]  # aboard afterwards
    lateness: float  # minutes by which it starts too late


def events_of(
    timetable: Timetable, indices: Sequence[int | None], legs: Sequence[float], loads: Floats
) -> tuple[Event, ...]:
    """`indices` and `loads` have an entry for each place of the route, and `legs` for each but the first."""
    now, aboard = timetable.departure, list(map(tuple, loads.tolist()))
    events, place = [Event("start", indices[0], now, now, now, 0.0, aboard[0], 0.0)], 0
    for (kind, drive, _, closes, length), start in zip(timetable.steps, timetable.starts, strict=True):
        index, leg = None, 0.0
        if kind != "break":
            index, leg, place = indices[place + 1], legs[place], place + 1
        lateness = start - closes if exceeds(start, closes) else 0.0
        events.append(Event(kind, index, now + drive, start, start + length, leg, aboard[place], lateness))
        now = start + length
    return tuple(events)
