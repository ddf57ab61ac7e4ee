"""What a vehicle does from minute to minute."""

import math
from enum import StrEnum
from typing import NamedTuple

import numpy as np

from hta_gui.words import number, tr
from solvers.internal import Phrase, RouteReport, clock_text, exceeds
from solvers.routing import RoutingProblem, Stop


class Activity(StrEnum):
    DRIVING = Phrase("driving")
    WAITING = Phrase("waiting")
    SERVICE = Phrase("service")
    LATE = Phrase("late")  # service that starts after the stop has closed
    BREAK = Phrase("break")


class Span(NamedTuple):
    activity: Activity
    start: float
    end: float
    stop: int | None = None  # the index of the stop that is served


def spans_of(problem: RoutingProblem, report: RouteReport) -> list[Span]:
    """They follow each other without a gap from the departure to the end."""
    vehicle = problem.vehicle_named(report.route.vehicle) or problem.vehicles[0]
    schedule = report.schedule
    indices = [problem.stop_index[name] for name in report.route.stops]
    places = [problem.depots[vehicle.start].place, *(problem.stops[index].place for index in indices)]
    path = np.array([*places, places[-1] if vehicle.end is None else problem.depots[vehicle.end].place])
    drives = np.nan_to_num(problem.travel.durations(path[:-1], path[1:], vehicle.speed), posinf=0.0).tolist()
    rest = None
    if schedule.break_start is not None and vehicle.rest is not None:
        rest = Span(Activity.BREAK, schedule.break_start, schedule.break_start + vehicle.rest.minutes)
    spans: list[Span] = []
    now = schedule.departure
    for index, start, drive in zip([*indices, None], [*schedule.arrivals, schedule.end], drives, strict=True):
        rests_here = rest is not None and not exceeds(now, rest.start) and not exceeds(rest.end, start)
        spans += _leg(now, start, drive, rest if rests_here else None)
        if index is not None:
            stop = problem.stops[index]
            now = start + stop.service
            spans.append(
                Span(Activity.LATE if exceeds(start, stop.close) else Activity.SERVICE, start, now, index)
            )
    return spans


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


def _leg(start: float, end: float, drive: float, rest: Span | None) -> list[Span]:
    """A break is taken on arrival if there is time to get there first, and otherwise before leaving."""
    leaves = rest.end if rest and exceeds(start + drive, rest.start) else start
    busy = sorted(
        [Span(Activity.DRIVING, leaves, leaves + drive), *([rest] if rest else [])], key=lambda s: s.start
    )
    spans, now = [], start
    for span in busy:
        spans += [Span(Activity.WAITING, now, span.start), span]
        now = span.end
    return [span for span in (*spans, Span(Activity.WAITING, now, end)) if exceeds(span.end, span.start)]
