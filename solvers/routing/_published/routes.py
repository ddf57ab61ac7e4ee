"""Routes that are changed in place, with the totals that price a move."""

from typing import NamedTuple

import numpy as np

from solvers._arrays import Floats, Ints
from solvers._compile import inline_kernel, kernel
from solvers.routing._published.instance import DEPOT, Instance, detour, within_limits

UNROUTED = -1


class Routes(NamedTuple):
    stops: Ints  # a row per route: the depot, `size` stops, and the depot again
    legs: Floats  # for each of `stops`, the way to the next
    size: Ints
    load: Floats
    service: Floats
    length: Floats
    route_of: Ints
    position_of: Ints
    adjacent_legs: Floats  # per stop: the length of the two edges that meet there


def new_routes(instance: Instance, count: int) -> Routes:
    """`count` empty routes."""
    nodes = len(instance.demand)
    return Routes(
        stops=np.zeros((count, nodes + 1), np.int64),
        legs=np.zeros((count, nodes)),
        size=np.zeros(count, np.int64),
        load=np.zeros(count),
        service=np.zeros(count),
        length=np.zeros(count),
        route_of=np.full(nodes, UNROUTED, np.int64),
        position_of=np.zeros(nodes, np.int64),
        adjacent_legs=np.zeros(nodes),
    )


@kernel
def refresh(instance: Instance, routes: Routes, route: int) -> None:
    """Add up a changed route afresh, so that no error builds up over millions of moves."""
    stops = routes.stops[route]
    load = service = 0.0
    length = arriving = routes.legs[route, 0] = instance.distance[DEPOT, stops[1]]
    for position in range(1, routes.size[route] + 1):
        stop = stops[position]
        leaving = routes.legs[route, position] = instance.distance[stop, stops[position + 1]]
        load += instance.demand[stop]
        service += instance.service[stop]
        length += leaving
        routes.route_of[stop], routes.position_of[stop] = route, position
        routes.adjacent_legs[stop] = arriving + leaving
        arriving = leaving
    routes.load[route], routes.service[route], routes.length[route] = load, service, length


@kernel
def insert(instance: Instance, routes: Routes, stop: int, route: int, gap: int) -> None:
    """Put an unrouted stop into a gap. Gap k follows position k, so gap 0 follows the depot."""
    stops = routes.stops[route]
    for position in range(routes.size[route] + 1, gap, -1):
        stops[position + 1] = stops[position]
    stops[gap + 1] = stop
    routes.size[route] += 1
    refresh(instance, routes, route)


@kernel
def remove(instance: Instance, routes: Routes, stop: int) -> None:
    route = routes.route_of[stop]
    stops = routes.stops[route]
    for position in range(routes.position_of[stop], routes.size[route] + 1):
        stops[position] = stops[position + 1]
    routes.size[route] -= 1
    routes.route_of[stop] = UNROUTED
    refresh(instance, routes, route)


@kernel
def relocate(instance: Instance, routes: Routes, stop: int, route: int, gap: int) -> None:
    """Move a stop to a gap, which is numbered as it is before the move."""
    if routes.route_of[stop] == route and routes.position_of[stop] <= gap:
        gap -= 1
    remove(instance, routes, stop)
    insert(instance, routes, stop, route, gap)


@kernel
def swap(instance: Instance, routes: Routes, one: int, other: int) -> None:
    route, other_route = routes.route_of[one], routes.route_of[other]
    routes.stops[route, routes.position_of[one]] = other
    routes.stops[other_route, routes.position_of[other]] = one
    refresh(instance, routes, route)
    refresh(instance, routes, other_route)


@inline_kernel
def reverse(stops: Ints, first: int, last: int) -> None:
    while first < last:
        stops[first], stops[last] = stops[last], stops[first]
        first, last = first + 1, last - 1


@inline_kernel
def neighbours_of(routes: Routes, stop: int) -> tuple[int, int]:
    stops, position = routes.stops[routes.route_of[stop]], routes.position_of[stop]
    return stops[position - 1], stops[position + 1]


@inline_kernel
def may_change(instance: Instance, routes: Routes, route: int, joins: int, leaves: int, added: float) -> bool:
    """Whether a route keeps its limits when a stop joins, another leaves, and it grows by `added`.

    The depot stands for no stop.
    """
    return within_limits(
        instance,
        routes.load[route] + instance.demand[joins] - instance.demand[leaves],
        routes.service[route] + instance.service[joins] - instance.service[leaves],
        routes.length[route] + added,
    )


@inline_kernel
def may_exchange(
    instance: Instance,
    routes: Routes,
    route: int,
    other_route: int,
    goes: int,
    comes: int,
    here: float,
    there: float,
) -> bool:
    """Whether two routes can trade two stops, growing by `here` and `there`."""
    if route == other_route:
        return may_change(instance, routes, route, DEPOT, DEPOT, here + there)
    return may_change(instance, routes, other_route, goes, comes, there) and may_change(
        instance, routes, route, comes, goes, here
    )


@inline_kernel
def fits_alone(instance: Instance, stop: int) -> bool:
    return within_limits(
        instance, instance.demand[stop], instance.service[stop], 2 * instance.distance[DEPOT, stop]
    )


@kernel
def total_length(routes: Routes) -> float:
    return float(routes.length.sum())


@kernel
def insert_unrouted(instance: Instance, routes: Routes, route: int) -> int:
    """Give a route the unrouted stops that fit, each in its cheapest gap, and return how many.

    The papers assume an unlimited fleet. This is how a limited fleet uses room that a move has freed.
    """
    stops = routes.stops[route]
    inserted_count = 0
    for stop in range(1, len(routes.route_of)):
        if (
            routes.route_of[stop] != UNROUTED
            or routes.load[route] + instance.demand[stop] > instance.capacity
        ):
            continue
        cheapest, cheapest_gap = np.inf, 0
        for gap in range(routes.size[route] + 1):
            added = detour(instance.distance, stops[gap], stop, stops[gap + 1])
            if added < cheapest:
                cheapest, cheapest_gap = added, gap
        if may_change(instance, routes, route, stop, DEPOT, cheapest):
            insert(instance, routes, stop, route, cheapest_gap)
            inserted_count += 1
    return inserted_count
