"""A checked route as a list of events, which is what timelines, sheets, maps and exports read."""

from typing import NamedTuple

from solvers.routing._checking.course import Course
from solvers.routing._checking.schedule import Timetable
from solvers.routing._checking.timing import EventKind


class Event(NamedTuple):
    """The vehicle drives until `arrival`, waits until `start`, and is busy until `end`."""

    kind: EventKind
    # Of the stop for a visit, and otherwise of the depot. None for a break, and for an end that is open.
    index: int | None  # type: ignore[assignment]
    arrival: float
    start: float
    end: float
    distance: float  # from the last stop or depot; infinity where there is no way, and 0 for a break
    load: tuple[float, ...]  # aboard afterwards
    lateness: float  # minutes by which it starts after its window
    is_too_late: bool = False  # by more than it may be
    setup: float = 0.0  # the first minutes of a visit
    rest: int | None = None  # which of the vehicle's breaks it is


def events_of(course: Course, timetable: Timetable) -> tuple[Event, ...]:
    now, aboard, legs = timetable.starts[0], list(map(tuple, course.loads.tolist())), course.legs.tolist()
    loaded_from = now - course.loading
    events, at = (
        [Event("start", course.calls[0].index, loaded_from, loaded_from, now, 0.0, aboard[0], 0.0)],
        0,
    )
    for step, start in zip(timetable.steps[1:], timetable.starts[1:], strict=True):
        index, leg, setup = None, 0.0, 0.0
        if step.kind != "break":
            at += 1
            index, leg, setup = course.calls[at].index, legs[at - 1], course.setups[at]
        times, late = (now + step.drive, start, start + step.length), step.lateness(start)
        too_late = late > 0 and step.is_too_late(start)
        events.append(Event(step.kind, index, *times, leg, aboard[at], late, too_late, setup, step.rest))
        now = start + step.length
    return tuple(events)
