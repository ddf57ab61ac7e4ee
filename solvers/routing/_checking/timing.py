"""When each step of a route starts, once their order is settled.

Windows and lags are kept by the earlier of any two timings that keep them. So there is one earliest timing,
which is found by putting steps off until nothing is broken.
"""

import math
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from typing import Literal, NamedTuple

from solvers._verify import exceeds
from solvers.routing._parts import Window

EventKind = Literal["start", "visit", "reload", "break", "end"]
Starts = list[float]


class Step(NamedTuple):
    """Something that a route must do, and when that may start. The first is its departure."""

    kind: EventKind
    drive: float  # minutes since the step before
    windows: tuple[Window, ...]
    length: float
    grace: float = 0.0  # how late it may start
    rest: int | None = None  # which of the route's breaks it is

    def window_at(self, start: float) -> int:
        """The last that has opened."""
        return sum(opens <= start for opens, _ in self.windows[1:])

    def lateness(self, start: float) -> float:
        closes = self.windows[self.window_at(start)][1]
        return start - closes if exceeds(start, closes) else 0.0

    def is_too_late(self, start: float) -> bool:
        return exceeds(start, self.windows[-1][1] + self.grace)

    def earliest_from(self, time: float) -> float:
        """If every window has passed, at once."""
        for opens, closes in self.windows:
            if time <= opens:
                return opens
            if not exceeds(time, closes + self.grace):
                break
        return time

    def latest_until(self, time: float) -> float:
        """Minus infinity if no window has opened."""
        opened = [closes for opens, closes in self.windows if not exceeds(opens, time)]
        return min(time, opened[-1] + self.grace) if opened else -math.inf


class Lag(NamedTuple):
    """The most minutes from the start of one step to that of a later one."""

    first: int
    last: int
    most: float


def busy_until(steps: Sequence[Step]) -> list[float]:
    """The starts if nothing had to wait, and the first were at 0."""
    return list(accumulate((one.length + other.drive for one, other in pairwise(steps)), initial=0.0))


def soonest(steps: Sequence[Step], floors: Sequence[float]) -> Starts:
    """No step starts before its floor. Some may be too late."""
    starts, now = [], -math.inf
    for step, floor in zip(steps, floors, strict=True):
        now = step.earliest_from(max(now + step.drive, floor))
        starts.append(now)
        now += step.length
    return starts


def earliest(steps: Sequence[Step], lags: Sequence[Lag], floors: Sequence[float]) -> Starts | None:
    """None if the windows and lags cannot all be kept."""
    busy = busy_until(steps) if lags else []
    if any(exceeds(busy[last] - busy[first], most) for first, last, most in lags):
        return None
    while True:
        starts = soonest(steps, floors)
        if any(map(Step.is_too_late, steps, starts)):
            return None
        broken = [lag for lag in lags if exceeds(starts[lag.last] - starts[lag.first], lag.most)]
        raised = list(starts)
        for first, last, most in broken:
            raised[first] = max(raised[first], starts[last] - most)
        if raised == starts:
            return starts
        floors = raised


def latest(steps: Sequence[Step], lags: Sequence[Lag], starts: Starts, end: float) -> Starts:
    """Each step put off as far as its window allows, without more lateness and without passing `end`."""
    ceilings = [max(t, step.windows[step.window_at(t)][1]) for step, t in zip(steps, starts, strict=True)]
    ceilings[-1] = min(ceilings[-1], end)
    for _ in range(len(lags) + 1):
        for at in reversed(range(len(steps) - 1)):
            ceilings[at] = min(ceilings[at], ceilings[at + 1] - steps[at + 1].drive - steps[at].length)
        broken = [lag for lag in lags if ceilings[lag.last] > ceilings[lag.first] + lag.most]
        for first, last, most in broken:
            ceilings[last] = min(ceilings[last], ceilings[first] + most)
        if not broken:
            break
    return list(map(max, starts, ceilings))


def waits(steps: Sequence[Step], starts: Starts) -> bool:
    return exceeds(starts[-1], starts[0] + sum(step.drive + step.length for step in steps))


def without_idling(steps: Sequence[Step], lags: Sequence[Lag], starts: Starts, backwards: bool) -> Starts:
    """The earliest timing, made to leave as late as saves waiting; or `backwards` from its latest end."""
    if not (backwards or waits(steps, starts)):
        return starts
    departure = latest(steps, lags, starts, math.inf if backwards else starts[-1])[0]
    if departure == math.inf:
        return without_idling(steps, lags, starts, False)
    floors = [departure, *starts[1:]]
    put_off = earliest(steps, lags, floors) or soonest(steps, floors)
    return latest(steps, lags, put_off, put_off[-1]) if backwards else put_off


def timings(steps: Sequence[Step], lags: Sequence[Lag], is_paid: bool, backwards: bool) -> Iterator[Starts]:
    """The earliest, and then those with one step after another in its next window, where that may help.

    It may where a step is late; and, if the route `is_paid` by the hour, where it holds the departure back.
    """
    starts = earliest(steps, lags, [-math.inf] * len(steps))
    while starts is not None:
        timing = without_idling(steps, lags, starts, backwards)
        yield timing
        held = starts
        if backwards or (is_paid and waits(steps, timing)):
            held = latest(steps, lags, starts, math.inf if backwards else starts[-1])
        starts = _in_a_later_window(steps, lags, starts, held, held is not starts)


def _in_a_later_window(
    steps: Sequence[Step], lags: Sequence[Lag], starts: Starts, held: Starts, at_closing: bool
) -> Starts | None:
    for at, step in enumerate(steps):
        if len(step.windows) == 1 or (window := step.window_at(starts[at])) + 1 == len(step.windows):
            continue
        if step.lateness(starts[at]) or (at_closing and not exceeds(step.windows[window][1], held[at])):
            floors = [*starts[:at], step.windows[window + 1][0], *starts[at + 1 :]]
            if later := earliest(steps, lags, floors):
                return later
    return None
