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
    LOADING = Phrase("loading")
    TOLERATED = Phrase("late, as allowed")


class Interval(NamedTuple):
    activity: Activity
    start: float
    end: float
    stop: int | None = None  # the index of the stop that is served
    is_reload: bool = False  # shown even if it takes no time


def intervals_of(report: RouteReport) -> list[Interval]:
    """They follow each other without a gap from the first loading to the end."""
    intervals = [Interval(Activity.LOADING, report.events[0].start, report.events[0].end)]
    for before, event in pairwise(report.events):
        intervals.append(Interval(Activity.DRIVING, before.end, event.arrival))
        intervals.append(Interval(Activity.WAITING, event.arrival, event.start))
        if event.kind == "break":
            intervals.append(Interval(Activity.BREAK, event.start, event.end))
        elif event.kind == "visit":
            on_time = Activity.TOLERATED if event.lateness else Activity.SERVICE
            activity = Activity.LATE if event.is_too_late else on_time
            intervals.append(Interval(activity, event.start, event.end, event.index))
        elif event.kind == "reload":
            intervals.append(Interval(Activity.LOADING, event.start, event.end, is_reload=True))
    return [
        part for part in intervals if part.stop is not None or part.is_reload or exceeds(part.end, part.start)
    ]


def time_text(problem: RoutingProblem, minutes: float) -> str:
    """A time of day, or a plain number for a benchmark, which has no clock."""
    return clock_text(minutes) if problem.clock_times else number(round(minutes, 1))


def window_text(problem: RoutingProblem, stop: Stop, between: str = ", ") -> str:
    return between.join(_one_window(problem, *window) for window in stop.windows)


def window_met(problem: RoutingProblem, stop: Stop, start: float) -> str:
    """The one in which a service that starts then falls, or else the last."""
    met = (window for window in stop.windows if round(start, 6) <= window[1])
    return _one_window(problem, *next(met, stop.windows[-1]))


def _one_window(problem: RoutingProblem, opens: float, closes: float) -> str:
    start = time_text(problem, opens)
    if not math.isfinite(closes):
        return tr("from {time}", time=start) if opens else ""
    end = time_text(problem, closes)
    return f"{start}–{end}" if opens else tr("until {end}", end=end)


def hours_shown(reports: tuple[RouteReport, ...]) -> tuple[float, float]:
    first = min((report.events[0].start for report in reports), default=0.0)
    last = max((report.schedule.end for report in reports), default=60.0)
    return first, last if math.isfinite(last) and last > first else first + 60
