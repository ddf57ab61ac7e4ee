"""Finding the best allowed move.

A move changes two routes, so the lowest change that any other pair offers stays as it was. That is a bound
on the pair's best allowed move, and most pairs are passed over on it. The choice is that of a full scan.
"""

import numpy as np

from solvers._compile import inline_kernel, kernel
from solvers.routing._published.best import is_new_best
from solvers.routing._published.instance import DEPOT, Instance, detour
from solvers.routing._published.routes import Routes, may_exchange
from solvers.routing._published.tabu.edges import active_in_insertion, active_in_swap
from solvers.routing._published.tabu.state import INSERTION, NO_MOVE, SWAP, TabuSearch


@kernel
def choose_move(instance: Instance, search: TabuSearch) -> None:
    """Leave the best allowed move in `search.move`."""
    move = search.move[0]
    move.kind, move.change = NO_MOVE, np.inf
    count, used = _list_routes(search)
    # The changed pairs must be scanned anyway. Scanning them first lets more of the others be skipped.
    _scan_pairs(instance, search, count, True)
    _scan_pairs(instance, search, count, False)
    for index in range(count):
        route = search.candidate_routes[index]
        search.stale[route] = False
        if used == 1 and search.routes.size[route]:
            _scan_insertions(instance, search, route, route)
            _scan_swaps(instance, search, route, route)


@kernel
def _list_routes(search: TabuSearch) -> tuple[int, int]:
    """Fill `candidate_routes`. Return its length, and the number of routes in use."""
    count = used = 0
    for route, size in enumerate(search.routes.size):
        is_spare = size == 0 and count == used
        if is_spare and route != search.state[0].spare:
            search.state[0].spare, search.stale[route] = route, True
        if size or is_spare:
            search.candidate_routes[count] = route
            count += 1
            used += size > 0
    return count, used


@kernel
def _scan_pairs(instance: Instance, search: TabuSearch, count: int, changed: bool) -> None:
    move, bound = search.move[0], search.bound
    for one in search.candidate_routes[:count]:
        for other in search.candidate_routes[:count]:
            if one == other or (search.stale[one] or search.stale[other]) != changed:
                continue
            if changed or bound[INSERTION, one, other] < move.change:
                bound[INSERTION, one, other] = _scan_insertions(instance, search, one, other)
            if one < other and (changed or bound[SWAP, one, other] < move.change):
                bound[SWAP, one, other] = _scan_swaps(instance, search, one, other)


@inline_kernel
def _scan_insertions(instance: Instance, search: TabuSearch, source: int, target: int) -> float:
    """Consider each insertion from one route into another, and return the lowest feasible change."""
    routes, distance, move = search.routes, instance.distance, search.move[0]
    stops, within = routes.stops[source], source == target
    room = np.inf if within else instance.capacity - routes.load[target]
    lowest = np.inf
    if routes.size[source] == 1 and routes.size[target] == 0:
        return lowest
    for position in range(1, routes.size[source] + 1):
        stop = stops[position]
        if instance.demand[stop] > room:
            continue
        saved = routes.adjacent_legs[stop] - distance[stops[position - 1], stops[position + 1]]
        # If the least detour is too long, for the limits or to be chosen, then so is every other.
        least = _least_detour(instance, routes, stop, target)
        if within or may_exchange(instance, routes, source, target, stop, DEPOT, -saved, least):
            lowest = min(lowest, least - saved)
            if least - saved < move.change:
                _consider_insertions(instance, search, stop, target, saved)
    return lowest


@inline_kernel
def _least_detour(instance: Instance, routes: Routes, stop: int, route: int) -> float:
    stops, legs, reach = routes.stops[route], routes.legs[route], instance.distance[stop]
    least, arriving = np.inf, reach[DEPOT]
    for gap in range(routes.size[route] + 1):
        leaving = reach[stops[gap + 1]]
        least = min(least, arriving + leaving - legs[gap])
        arriving = leaving
    return least


@inline_kernel
def _consider_insertions(
    instance: Instance, search: TabuSearch, stop: int, target: int, saved: float
) -> None:
    routes, stops = search.routes, search.routes.stops[target]
    source = routes.route_of[stop]
    for gap in range(routes.size[target] + 1):
        before, after = stops[gap], stops[gap + 1]
        added = detour(instance.distance, before, stop, after)
        if added - saved >= search.move[0].change or before == stop or after == stop:
            continue
        if may_exchange(instance, routes, source, target, stop, DEPOT, -saved, added):
            _consider(instance, search, INSERTION, stop, target, gap, added - saved)


@inline_kernel
def _scan_swaps(instance: Instance, search: TabuSearch, route: int, other_route: int) -> float:
    """Consider each swap between two routes, and return the lowest feasible change."""
    routes, distance, move = search.routes, instance.distance, search.move[0]
    stops, others = routes.stops[route], routes.stops[other_route]
    lowest = np.inf
    if routes.size[route] == 1 and routes.size[other_route] == 1:
        return lowest
    for position in range(1, routes.size[route] + 1):
        stop = stops[position]
        from_before, from_after = distance[stops[position - 1]], distance[stops[position + 1]]
        from_stop, adjacent_legs = distance[stop], routes.adjacent_legs[stop]
        # Within a route, swapping two neighbours is an insertion.
        first = position + 2 if route == other_route else 1
        for other_position in range(first, routes.size[other_route] + 1):
            other = others[other_position]
            here = from_before[other] + from_after[other] - adjacent_legs
            there = from_stop[others[other_position - 1]] + from_stop[others[other_position + 1]]
            there -= routes.adjacent_legs[other]
            change = here + there
            if change >= max(lowest, move.change):
                continue
            if may_exchange(instance, routes, route, other_route, stop, other, here, there):
                lowest = min(lowest, change)
                if change < move.change:
                    _consider(instance, search, SWAP, stop, other_route, other, change)
    return lowest


@inline_kernel
def _consider(
    instance: Instance, search: TabuSearch, kind: int, stop: int, route: int, target: int, change: float
) -> None:
    state, move = search.state[0], search.move[0]
    if kind == SWAP:
        tabu = active_in_swap(search, stop, target) > state.swap_tolerance
    else:
        tabu = active_in_insertion(search, stop, route, target) > state.insertion_tolerance
    if not tabu or is_new_best(instance, search.best, state.length + change):
        move.kind, move.stop, move.route, move.target, move.change = kind, stop, route, target, change
