"""Which breaks a route takes, and where."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from solvers._verify import exceeds
from solvers.routing._checking.timing import Lag, Starts, Step, busy_until

# Where on a leg a break is taken. Slots are counted along the route, three to a leg.
_AFTER_SERVICE, _ON_THE_ROAD, _ON_ARRIVAL = range(3)


class Pause(NamedTuple):
    step: Step
    legs: Sequence[bool]  # on which the load allows it
    within: float | None  # with no window of its own: the most minutes from the departure


class Duty(NamedTuple):
    """The breaks that a route takes, and the terms on which it is spared the others."""

    pauses: Sequence[Pause]
    leaves_from: float = -math.inf
    ends_by: float = math.inf
    longest: float = math.inf


def duties(pauses: Sequence[Pause], break_after: float) -> Iterator[Duty]:
    """A short route is spared a break that can be over before it leaves, or begin after it ends."""
    timed = [pause for pause in pauses if pause.within is None]
    for first in range(len(timed) + 1):
        for end in range(first, min(len(timed), first + len(pauses) - 1) + 1):
            over = (pause.step.windows[0][0] + pause.step.length for pause in timed[:first])
            begun = (pause.step.windows[-1][1] for pause in timed[end:])
            yield Duty(
                timed[first:end], max(over, default=-math.inf), min(begun, default=math.inf), break_after
            )
    yield Duty(pauses)


class Placer:
    """Lists the slots for a route's breaks with which every window can be kept, the most natural first."""

    def __init__(self, steps: Sequence[Step], pauses: Sequence[Pause], on_road: bool) -> None:
        self._steps, self._pauses, self._on_road = steps, pauses, on_road
        self._busy = busy_until(steps)
        self._end = 3 * (len(steps) - 1)
        # By the breaks taken so far: the latest time at each slot from which the rest can be done.
        self._latest: list[list[float]] = [[] for _ in range(len(pauses) + 1)]
        for taken in reversed(range(len(pauses) + 1) if pauses else ()):
            self._latest[taken] = self._latest_times(taken)

    def placements(self) -> Iterator[tuple[int, ...]]:
        return self._after((), 0, self._steps[0].windows[0][0])

    def _after(self, slots: tuple[int, ...], slot: int, now: float) -> Iterator[tuple[int, ...]]:
        if len(slots) == len(self._pauses):
            yield slots
            return
        for _, chosen, over in sorted(self._choices(len(slots), slot, now)):
            yield from self._after((*slots, chosen), _going_on(chosen), over)

    def _choices(self, taken: int, first: int, now: float) -> Iterator[tuple[float, int, float]]:
        """How odd each slot is, and when the break is over. One with no window belongs in the middle."""
        within = self._pauses[taken].within
        for slot in range(first, self._end):
            if exceeds(now, self._latest[taken][slot]) or self._latest[taken][slot] == -math.inf:
                break
            if step := self._step_in(taken, slot):
                start, worked = step.earliest_from(now), self._worked(slot)
                fits = not (step.is_too_late(start) or (within is not None and exceeds(worked, within)))
                onward = self._latest[taken + 1][_going_on(slot)]
                if fits and onward > -math.inf and not exceeds(start + step.length, onward):
                    oddness = start - now if within is None else abs(worked - self._busy[-1] / 2)
                    yield round(oddness, 6), slot, start + step.length
            now = self._at_next_slot(slot, now)

    def _worked(self, slot: int) -> float:
        leg, part = divmod(slot, 3)
        return self._busy[leg + 1] if part == _ON_ARRIVAL else self._busy[leg] + self._steps[leg].length

    def _at_next_slot(self, slot: int, now: float) -> float:
        leg, part = divmod(slot, 3)
        following = self._steps[leg + 1]
        if part == _ON_ARRIVAL:
            return following.earliest_from(now) + following.length
        return now + following.drive if part == _ON_THE_ROAD else now

    def _latest_times(self, taken: int) -> list[float]:
        is_done = taken == len(self._pauses)
        times = [*[-math.inf] * self._end, math.inf if is_done else -math.inf]
        for slot in reversed(range(self._end)):
            leg, part = divmod(slot, 3)
            following, time = self._steps[leg + 1], times[slot + 1]
            if part == _ON_ARRIVAL:
                time = following.latest_until(time - following.length) if time > -math.inf else time
            elif part == _ON_THE_ROAD:
                time -= following.drive
            step = None if is_done else self._step_in(taken, slot)
            if step and (onward := self._latest[taken + 1][_going_on(slot)]) > -math.inf:
                time = max(time, step.latest_until(onward - step.length))
            times[slot] = time
        return times

    def _step_in(self, taken: int, slot: int) -> Step | None:
        """The break as it is in a slot, if it may be there. On the road, the drive is part of it."""
        leg, part = divmod(slot, 3)
        pause, drive = self._pauses[taken], self._steps[leg + 1].drive
        at_a_stop = part != _ON_THE_ROAD and 0 < slot < self._end - 1
        if not (pause.legs[leg] and (at_a_stop or self._on_road)):
            return None
        if part != _ON_THE_ROAD:
            return pause.step
        windows = tuple((opens - drive, closes) for opens, closes in pause.step.windows)
        return pause.step._replace(windows=windows, length=pause.step.length + drive)

    def with_breaks(self, slots: Sequence[int], lags: Sequence[Lag]) -> tuple[list[Step], list[Lag]]:
        """All the steps, and the lags among them."""
        steps, moved_to, own_lags = [self._steps[0]], [0], []
        waiting = list(enumerate(slots))
        for leg, following in enumerate(self._steps[1:]):
            while waiting and waiting[0][1] // 3 == leg:
                taken, slot = waiting.pop(0)
                step = self._step_in(taken, slot) or self._pauses[taken].step
                if (within := self._pauses[taken].within) is not None:
                    own_lags.append(Lag(0, len(steps), within))
                steps.append(step._replace(drive=following.drive) if slot % 3 == _ON_ARRIVAL else step)
                following = following if slot % 3 == _AFTER_SERVICE else following._replace(drive=0.0)
            moved_to.append(len(steps))
            steps.append(following)
        return steps, [*(Lag(moved_to[first], moved_to[last], most) for first, last, most in lags), *own_lags]


def _going_on(slot: int) -> int:
    """Where a route is once the break in a slot is over."""
    return slot + (slot % 3 == _ON_THE_ROAD)


def as_driven(steps: Sequence[Step], starts: Starts, pauses: Sequence[Pause]) -> tuple[list[Step], Starts]:
    """A break on the road gets its own time and length. One at a stop goes to the next, if there is time."""
    steps, starts = list(steps), list(starts)
    for at, step in enumerate(steps):
        if step.rest is None:
            continue
        plain, following = next(p.step for p in pauses if p.step.rest == step.rest), steps[at + 1]
        if step.length > plain.length:
            drive = step.length - plain.length
            driven = min(drive, plain.earliest_from(starts[at]) - starts[at])
            starts[at] += driven
            steps[at : at + 2] = (
                plain._replace(drive=driven),
                following._replace(drive=following.drive + drive - driven),
            )
        elif not exceeds(starts[at - 1] + steps[at - 1].length + step.drive + following.drive, starts[at]):
            steps[at : at + 2] = (
                step._replace(drive=step.drive + following.drive),
                following._replace(drive=0.0),
            )
    return steps, starts
