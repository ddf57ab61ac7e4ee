"""The best timetable of a route: when it leaves, serves each stop, takes its breaks and ends."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from solvers._verify import exceeds
from solvers.routing._checking.breaks import Duty, Pause, Placer, as_driven, duties
from solvers.routing._checking.timing import Lag, Starts, Step, busy_until, soonest, timings, without_idling

# With several breaks there are too many placements to try. The search tries only as many as are tried here
# for a better timetable, so that it never knows of one that the checker misses.
_TRIES_A_STEP, _SPARE_TRIES = 3, 16
_PATIENCE_FOR_ANY = 8


@dataclass(frozen=True)
class Schedule:
    departure: float
    arrivals: tuple[float, ...]  # the start of service at each stop
    end: float
    break_start: float | None  # of the first; None where no break falls within the route
    on_time: bool
    breaks: tuple[float, ...] = ()  # the start of each

    @property
    def duration(self) -> float:
        return self.end - self.departure


class Terms(NamedTuple):
    """What decides between timetables."""

    break_after: float
    compulsory_breaks: bool
    late_cost: float
    minute_cost: float
    backwards: bool


class Timetable(NamedTuple):
    steps: Sequence[Step]
    starts: Starts
    on_time: bool

    @property
    def late_minutes(self) -> float:
        """Of the stops that may be late."""
        return sum(s.lateness(start) for s, start in zip(self.steps, self.starts, strict=True) if s.grace)

    @property
    def duration(self) -> float:
        return self.starts[-1] - self.starts[0]

    def schedule(self) -> Schedule:
        arrivals, breaks = (
            tuple(start for step, start in zip(self.steps, self.starts, strict=True) if step.kind == kind)
            for kind in ("visit", "break")
        )
        return Schedule(
            self.starts[0], arrivals, self.starts[-1], next(iter(breaks), None), self.on_time, breaks
        )


def best_timetable(
    steps: Sequence[Step], lags: Sequence[Lag], pauses: Sequence[Pause], terms: Terms
) -> Timetable:
    """Failing that, the shortest that keeps no lags; and failing that, the least late one without breaks."""
    best = _best(steps, lags, pauses, terms)
    if best is None and lags:
        best = _best(steps, (), pauses, terms._replace(minute_cost=terms.minute_cost or 1e-6))
    if best is None:
        return Timetable(
            steps, without_idling(steps, (), soonest(steps, [-math.inf] * len(steps)), False), False
        )
    return Timetable(*as_driven(best.steps, best.starts, pauses), True) if pauses else best


def _best(
    steps: Sequence[Step], lags: Sequence[Lag], pauses: Sequence[Pause], terms: Terms
) -> Timetable | None:
    if not pauses:
        return _timed(steps, lags, terms)
    choices = [Duty(pauses)] if terms.compulsory_breaks else duties(pauses, terms.break_after)
    found = (timetable for duty in choices for timetable in _on_duty(steps, lags, duty, terms))
    return min(found, key=lambda timetable: _standing(timetable, terms), default=None)


def _on_duty(steps: Sequence[Step], lags: Sequence[Lag], duty: Duty, terms: Terms) -> Iterator[Timetable]:
    start, *between, end = steps
    start = start._replace(windows=((max(start.windows[0][0], duty.leaves_from), math.inf),))
    end = end._replace(windows=((-math.inf, min(end.windows[0][1], duty.ends_by)),))
    steps = [start, *between, end]
    lags = [*lags, Lag(0, len(steps) - 1, duty.longest)] if duty.longest < math.inf else lags
    ideal = _timed(steps, lags, terms)
    if ideal is None or not duty.pauses:
        yield from [ideal] if ideal else []
        return
    busy = busy_until(steps)[-1] + sum(pause.step.length for pause in duty.pauses)
    if any(lag[:2] == (0, len(steps) - 1) and exceeds(busy, lag.most) for lag in lags):
        return
    any_will_do = terms.compulsory_breaks and not terms.minute_cost
    placer, tries = (
        Placer(steps, duty.pauses, terms.compulsory_breaks),
        _TRIES_A_STEP * len(steps) + _SPARE_TRIES,
    )
    most_tries = _PATIENCE_FOR_ANY * tries
    for tried, slots in enumerate(placer.placements(), 1):
        if timetable := _timed(*placer.with_breaks(slots, lags), terms):
            yield timetable
            most_tries = tries
            is_ideal = not (terms.backwards or exceeds(timetable.late_minutes, ideal.late_minutes))
            if is_ideal and (any_will_do or not exceeds(timetable.duration, max(ideal.duration, busy))):
                return
        if tried >= most_tries:
            return


def _timed(steps: Sequence[Step], lags: Sequence[Lag], terms: Terms) -> Timetable | None:
    found = [
        Timetable(steps, starts, True)
        for starts in timings(steps, lags, terms.minute_cost > 0, terms.backwards)
    ]
    return (
        min(found, key=lambda timetable: _standing(timetable, terms))
        if found[1:]
        else next(iter(found), None)
    )


def _standing(timetable: Timetable, terms: Terms) -> list[float]:
    late, duration, end = timetable.late_minutes, timetable.duration, timetable.starts[-1]
    cost = terms.late_cost * late + terms.minute_cost * duration
    return [
        round(figure, 9)
        for figure in (cost, late, *((-end, duration) if terms.backwards else (duration, end)))
    ]
