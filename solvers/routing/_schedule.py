"""When a route leaves, serves each stop, takes its break and ends. Plain and slow: this is the checker's."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from solvers._verify import exceeds
from solvers.routing._parts import Break, Stop

EventKind = Literal["start", "visit", "break", "end"]


@dataclass(frozen=True)
class Schedule:
    departure: float
    arrivals: tuple[float, ...]  # the start of service at each stop
    end: float
    break_start: float | None  # None where no break falls within the route
    on_time: bool

    @property
    def duration(self) -> float:
        return self.end - self.departure


class Step(NamedTuple):
    """Something that a route must do after it leaves, and when that may start."""

    kind: EventKind
    drive: float  # minutes since the step before
    open: float
    close: float
    length: float


class Timetable(NamedTuple):
    departure: float
    steps: list[Step]
    starts: list[float]  # of the steps
    on_time: bool

    def schedule(self) -> Schedule:
        *arrivals, end = self.starts
        kinds = [step.kind for step in self.steps]
        break_start = arrivals.pop(kinds.index("break")) if "break" in kinds else None
        return Schedule(self.departure, tuple(arrivals), end, break_start, self.on_time)


def shortest_timetable(
    stops: Sequence[Stop], drives: Sequence[float], hours: tuple[float, float], rest: Break | None
) -> Timetable:
    """The shortest timetable that is on time; failing that, the least late one without a break.

    `drives` has the minutes to each stop, and then to the end of the route.
    """
    earliest, latest = hours
    steps = [
        Step("visit", drive, s.open, s.close, s.service) for drive, s in zip(drives, stops, strict=False)
    ]
    steps.append(Step("end", drives[-1], 0.0, latest, 0.0))
    plain = _timed(steps, earliest)
    if rest is None or not plain.on_time:
        return plain
    on_time = [timetable for timetable in _with_break(steps, earliest, rest) if timetable.on_time]
    if not on_time:
        return plain._replace(on_time=False)
    return _driving_first(min(on_time, key=lambda t: (round(t.starts[-1] - t.departure, 9), t.starts[-1])))


def _with_break(steps: list[Step], earliest: float, rest: Break) -> Iterator[Timetable]:
    """The break after the route, before it, and before and after each visit."""
    *visits, end = steps
    yield _timed([*visits, end._replace(close=min(end.close, rest.latest_start))], earliest)
    yield _timed(steps, max(earliest, rest.open + rest.minutes))
    pause = Step("break", 0.0, rest.open, rest.latest_start, rest.minutes)
    for index, visit in enumerate(visits):
        before, after = steps[:index], steps[index + 1 :]
        yield _timed([*before, *_on_arrival(pause, visit), *after], earliest)
        yield _timed([*before, visit, pause, *after], earliest)


def _on_arrival(pause: Step, following: Step) -> tuple[Step, Step]:
    return pause._replace(drive=pause.drive + following.drive), following._replace(drive=0.0)


def _driving_first(timetable: Timetable) -> Timetable:
    """A driver with the time to reach the next place before a break takes it there. No start moves."""
    steps, free_from = list(timetable.steps), timetable.departure
    for index, start in enumerate(timetable.starts):
        if steps[index].kind == "break" and not exceeds(free_from + steps[index + 1].drive, start):
            steps[index : index + 2] = _on_arrival(steps[index], steps[index + 1])
        free_from = start + steps[index].length
    return timetable._replace(steps=steps)


def _timed(steps: list[Step], earliest: float) -> Timetable:
    starts, delay = _starts(steps, earliest)
    on_time = not any(exceeds(start, step.close) for start, step in zip(starts, steps, strict=True))
    departure = earliest + delay
    if delay:
        starts, _ = _starts(steps, departure)
    return Timetable(departure, steps, starts, on_time)


def _starts(steps: list[Step], departure: float) -> tuple[list[float], float]:
    """When each step starts, and how much waiting a later departure would save without adding lateness."""
    starts = []
    now, waited, slack = departure, 0.0, math.inf
    for _, drive, opens, closes, length in steps:
        start = max(now + drive, opens)
        waited += start - (now + drive)
        slack = min(slack, waited + max(0.0, closes - start))
        starts.append(start)
        now = start + length
    return starts, max(0.0, min(waited, slack))
