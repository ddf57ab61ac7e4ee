"""Routes with time windows, and the price of moving a stop without breaking any."""

from typing import NamedTuple

import numpy as np

from solvers._arrays import Floats
from solvers._compile import inline_kernel, kernel
from solvers.routing._published.instance import DEPOT, Instance, detour
from solvers.routing._published.routes import Routes, may_change, neighbours_of


class Timetable(NamedTuple):
    """Both have a cell for each of `Routes.stops`."""

    leaves: Floats  # the earliest departure
    latest: Floats  # the latest arrival that keeps this window and all later ones


def new_timetable(routes: Routes) -> Timetable:
    return Timetable(np.zeros(routes.stops.shape), np.zeros(routes.stops.shape))


@inline_kernel
def arrival(instance: Instance, origin: int, leaving: float, destination: int) -> float:
    return float(leaving + instance.pace * instance.distance[destination, origin])


@inline_kernel
def departure(instance: Instance, stop: int, arriving: float) -> float:
    return float(max(arriving, instance.open[stop]) + instance.service[stop])


@inline_kernel
def _latest_arrival(instance: Instance, stop: int, following: int, due: float) -> float:
    """The latest arrival at a stop from which the following one is reached when due. Never, if none is."""
    start = due - instance.pace * instance.distance[stop, following] - instance.service[stop]
    return float(min(start, instance.close[stop])) if start >= instance.open[stop] else -np.inf


@kernel
def retime(instance: Instance, routes: Routes, times: Timetable, route: int) -> None:
    stops, leaves, latest = routes.stops[route], times.leaves[route], times.latest[route]
    size = routes.size[route]
    leaves[0], latest[size + 1] = instance.open[DEPOT], instance.close[DEPOT]
    for position in range(1, size + 1):
        arriving = arrival(instance, stops[position - 1], leaves[position - 1], stops[position])
        leaves[position] = departure(instance, stops[position], arriving)
    for position in range(size, 0, -1):
        latest[position] = _latest_arrival(
            instance, stops[position], stops[position + 1], latest[position + 1]
        )


@inline_kernel
def fits_between(instance: Instance, before: int, leaving: float, stop: int, after: int, due: float) -> bool:
    arriving = arrival(instance, before, leaving, stop)
    onward = departure(instance, stop, arriving) + instance.pace * instance.distance[stop, after]
    return bool(arriving <= instance.close[stop] and onward <= due)


@inline_kernel
def saving(instance: Instance, routes: Routes, times: Timetable, stop: int) -> float:
    """What a route saves without a stop. Minus infinity where, as rounding allows, it would break a rule."""
    route, position = routes.route_of[stop], routes.position_of[stop]
    before, after = neighbours_of(routes, stop)
    saved = routes.adjacent_legs[stop] - instance.distance[before, after]
    arriving = arrival(instance, before, times.leaves[route, position - 1], after)
    on_time = arriving <= times.latest[route, position + 1]
    return float(saved) if on_time and may_change(instance, routes, route, DEPOT, stop, -saved) else -np.inf


@inline_kernel
def cheapest_gap(
    instance: Instance, routes: Routes, times: Timetable, stop: int, route: int, first: int, last: int
) -> tuple[float, int]:
    """The least detour by which a stop can move to one of a route's gaps `first` to `last`, and that gap."""
    if route == routes.route_of[stop]:
        return _cheapest_own_gap(instance, routes, times, stop, first, last)
    cheapest, chosen = np.inf, 0
    if routes.load[route] + instance.demand[stop] > instance.capacity:
        return cheapest, chosen
    stops, leaves, latest = routes.stops[route], times.leaves[route], times.latest[route]
    ready = instance.open[stop] + instance.service[stop]
    for gap in range(first, last + 1):
        if leaves[gap] > instance.close[stop]:
            break
        before, after = stops[gap], stops[gap + 1]
        if ready <= latest[gap + 1] and fits_between(
            instance, before, leaves[gap], stop, after, latest[gap + 1]
        ):
            added = detour(instance.distance, before, stop, after)
            if added < cheapest:
                cheapest, chosen = added, gap
    return cheapest if may_change(instance, routes, route, stop, DEPOT, cheapest) else np.inf, chosen


@kernel
def _cheapest_own_gap(
    instance: Instance, routes: Routes, times: Timetable, stop: int, first: int, last: int
) -> tuple[float, int]:
    """Walk away from the stop in both directions, timing the route as it would be without it."""
    route, position = routes.route_of[stop], routes.position_of[stop]
    stops, leaves, latest = routes.stops[route], times.leaves[route], times.latest[route]
    cheapest, chosen = np.inf, 0
    previous, leaving = stops[position - 1], leaves[position - 1]
    for gap in range(position + 1, last + 1):
        before, after = stops[gap], stops[gap + 1]
        arriving = arrival(instance, previous, leaving, before)
        previous, leaving = before, departure(instance, before, arriving)
        if arriving > instance.close[before] or leaving > instance.close[stop]:
            break
        added = detour(instance.distance, before, stop, after) if gap >= first else np.inf
        if added < cheapest and fits_between(instance, before, leaving, stop, after, latest[gap + 1]):
            cheapest, chosen = added, gap
    following, due = stops[position + 1], latest[position + 1]
    for gap in range(position - 2, first - 1, -1):
        before, after = stops[gap], stops[gap + 1]
        following, due = after, _latest_arrival(instance, after, following, due)
        if due < instance.open[stop]:
            break
        added = detour(instance.distance, before, stop, after) if gap <= last else np.inf
        if added < cheapest and fits_between(instance, before, leaves[gap], stop, after, due):
            cheapest, chosen = added, gap
    growth = cheapest - detour(instance.distance, stops[position - 1], stop, stops[position + 1])
    return cheapest if may_change(instance, routes, route, DEPOT, DEPOT, growth) else np.inf, chosen
