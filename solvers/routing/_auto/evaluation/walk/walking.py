"""A listed route's verdict, and the time segments that it leaves at its nodes."""

import math
from typing import Any

from solvers.routing._auto.evaluation.time_segments import UNTIMED, TimeSegment, concatenate
from solvers.routing._auto.evaluation.walk.breaks import time_with_breaks
from solvers.routing._auto.evaluation.walk.listing import list_lags
from solvers.routing._auto.evaluation.walk.order import keeps_order, overload_of_trips
from solvers.routing._auto.evaluation.walk.timetable import time_steps
from solvers.routing._auto.evaluation.walk.windows import earliest_from, latest_until
from solvers.routing._auto.model.routine import inline_routine, outlying_routine
from solvers.routing._auto.model.state import Search


@outlying_routine
def keeps_rules(search: Search, route: Any) -> bool:
    """Of all but capacity. If it does, the sums have its overload, lateness and duration."""
    model, walk, sums = search.model, search.walk, search.walk.sums
    vehicle_type = model.vehicle_types[route.vehicle_type]
    if not keeps_order(search, route):
        return False
    list_lags(search, vehicle_type)
    sums.cost = sums.duration = math.inf
    if not time_steps(search, walk.steps, sums.steps, walk.lags, sums.lags, vehicle_type.hourly):
        return False
    sums.excess = overload_of_trips(search, route)
    return vehicle_type.break_count == 0 or time_with_breaks(search, vehicle_type)


@inline_routine
def running_cost(search: Search, vehicle_type: Any) -> float:
    """Of a route that keeps the rules: all but its fixed and hourly costs."""
    sums = search.walk.sums
    travel = vehicle_type.length_rate * sums.length + vehicle_type.driving_rate * sums.driving + sums.tolls
    return float(travel + vehicle_type.service_rate * sums.service + search.model.rules.late_cost * sums.late)


@outlying_routine
def leave_segments(search: Search) -> None:
    """They know of set-up, closed hours and goods that are not ready, but not of breaks and rides."""
    steps, segments, count = search.walk.steps, search.segments, search.walk.sums.steps
    segment = UNTIMED
    for at in range(count - 1):
        step = steps[at]
        start = earliest_from(search, step, 0.0, segment[1] + step.drive)
        busy, finish, latest = concatenate(segment, step.drive, _segment_of(step))
        segment = (busy, max(finish, start + step.length), latest)
        segments[step.node, 0], segments[step.node, 1], segments[step.node, 2] = segment
    segment, onward = UNTIMED, 0.0
    for at in range(count - 1, -1, -1):
        step = steps[at]
        step.latest = latest_until(search, step, 0.0, segment[2] - onward - step.length)
        busy, finish, _ = concatenate(_segment_of(step), onward, segment)
        segment, onward = (busy, finish, step.latest), step.drive
        segments[step.node, 3], segments[step.node, 4], segments[step.node, 5] = segment
    _leave_trip_times(search)


@inline_routine
def _segment_of(step: Any) -> TimeSegment:
    return step.length, step.open + step.length, step.close + step.grace


@inline_routine
def _leave_trip_times(search: Search) -> None:
    model, steps = search.model, search.walk.steps
    loading = model.sites[steps[0].site].service
    latest, began = steps[0].latest - loading, -loading
    for at in range(search.walk.sums.steps - 1):
        step = steps[at]
        if at > 0 and step.site >= model.stop_count:
            latest, began = step.latest, step.busy
        search.trip_times[step.node, 0], search.trip_times[step.node, 1] = (
            latest,
            step.busy + step.length - began,
        )
