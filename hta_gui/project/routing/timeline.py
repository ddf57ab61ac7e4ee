"""What a vehicle does from minute to minute."""

import math
from enum import StrEnum
from itertools import pairwise
from typing import NamedTuple

from hta_gui.words import number, tr
from solvers.internal import Phrase, RouteReport, clock_text, exceeds
from solvers.routing import RoutingProblem, Stop


class Activity(StrEnum):
    DRIVING = Phrase("driving")
    WAITING = Phrase("waiting")
    SERVICE = Phrase("service")
    LATE = Phrase("late")  # service that starts after the stop has closed
    BREAK = Phrase("break")


class Interval(NamedTuple):
    activity: Activity
    start: float
    end: float
    stop: int | None = None  # the index of the stop that is served


def intervals_of(report: RouteReport) -> list[Interval]:
    """They follow each other without a gap from the departure to the end."""
    intervals = []
    for before, event in pairwise(report.events):
        intervals.append(Interval(Activity.DRIVING, before.end, event.arrival))
        intervals.append(Interval(Activity.WAITING, event.arrival, event.start))
        if event.kind == "break":
            intervals.append(Interval(Activity.BREAK, event.start, event.end))
        elif event.kind == "visit":
            activity = Activity.LATE if event.lateness else Activity.SERVICE
            intervals.append(Interval(activity, event.start, event.end, event.index))
    return [part for part in intervals if part.stop is not None or exceeds(part.end, part.start)]


def time_text(problem: RoutingProblem, minutes: float) -> str:
    """A time of day, or a plain number for a benchmark, which has no clock."""
    return clock_text(minutes) if problem.clock_times else number(round(minutes, 1))


def window_text(problem: RoutingProblem, stop: Stop) -> str:
    opens = time_text(problem, stop.open)
    if not math.isfinite(stop.close):
        return tr("from {time}", time=opens) if stop.open else ""
    closes = time_text(problem, stop.close)
    return f"{opens}–{closes}" if stop.open else tr("until {end}", end=closes)


def hours_shown(reports: tuple[RouteReport, ...]) -> tuple[float, float]:
    first = min((report.schedule.departure for report in reports), default=0.0)
    last = max((report.schedule.end for report in reports), default=60.0)
    return first, last if math.isfinite(last) and last > first else first + 60
