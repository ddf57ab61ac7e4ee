"""Which positions are tried for a job on one day. Most of the search's time is spent here."""

import math
from typing import Any

from solvers.routing._auto.evaluation.detours import blinks, detour
from solvers.routing._auto.evaluation.editing import before, idle_route
from solvers.routing._auto.evaluation.loads import room_needed, spare_capacity
from solvers.routing._auto.evaluation.pricing import consider, least_surcharge
from solvers.routing._auto.evaluation.route_costs import refresh
from solvers.routing._auto.evaluation.time_segments import segment_until
from solvers.routing._auto.evaluation.timing import arrives_in_time, earliest_predecessor
from solvers.routing._auto.model.index_set import IndexSet
from solvers.routing._auto.model.legs import distance, distance_to
from solvers.routing._auto.model.routine import inline_routine, routine
from solvers.routing._auto.model.state import NONE, Search
from solvers.routing._auto.operators.pairs import scan_for_pair
from solvers.routing._auto.operators.trips import scan_for_new_trip

# On a longer route, only the positions beside the job's neighbours and at the cut points are tried.
_LONG_ROUTE = 40


@routine
def price_day(search: Search, job: int, day: int, allowance: float) -> float:
    """Look near the job first, and everywhere only now and then, or if nothing near will do."""
    state = search.state
    state.best_price = allowance
    state.scan += 1
    # A new trip may begin anywhere on a route, however far from the job.
    longest = 2 * search.model.stop_count if search.model.has.reloads else _LONG_ROUTE
    _scan_listed(search, search.changed.routes, job, day, longest)
    _scan_nearby(search, job, day)
    if state.best_price == math.inf or state.exhaustive:
        _scan_listed(search, search.ever_used, job, day, 2 * search.model.stop_count)
    elif state.wide:
        _scan_listed(search, search.ever_used, job, day, longest)
    if search.work.totals.routes < state.route_limit and search.routes_on_day[day] < search.model.most_routes:
        scan_idle(search, job, day)
    return float(state.best_price) if state.best_price < allowance else math.inf


@routine
def _scan_listed(search: Search, listed: IndexSet, job: int, day: int, longest: int) -> None:
    for position in range(listed.fill.size):
        index = listed.items[position]
        route = search.work.routes[index]
        if route.day == day and 0 < route.size <= longest and search.scanned[index] != search.state.scan:
            _scan_route(search, index, job)


@inline_routine
def scan_idle(search: Search, job: int, day: int) -> None:
    vehicle_types = len(search.model.vehicle_types)
    for fleet in range(day * vehicle_types, (day + 1) * vehicle_types):
        index = idle_route(search, search.fleets[fleet])
        if index != NONE:
            _scan_idle_route(search, index, job)


@inline_routine
def _scan_idle_route(search: Search, index: int, job: int) -> None:
    """Putting a vehicle on duty to work saves its penalty."""
    state, model = search.state, search.model
    saved = model.idle_cost * model.vehicle_types[search.work.routes[index].vehicle_type].on_duty
    best_price = state.best_price
    state.best_price += saved
    _scan_route(search, index, job)
    state.best_price = state.best_price - saved if state.best_price < best_price + saved else best_price


@inline_routine
def _scan_nearby(search: Search, job: int, day: int) -> None:
    nodes, state = search.work.nodes, search.state
    priced, surcharge = NONE, 0.0  # neighbours are mostly on one route
    for position in range(_list_nearby(search, job, day)):
        node = search.nearby[position]
        index = nodes[node].route
        if state.job_size > 1:
            if search.scanned[index] != state.scan:
                _scan_route(search, index, job)
            continue
        route = search.work.routes[index]
        if index != priced:
            priced, surcharge = index, least_surcharge(search, route, job)
        for predecessor in (0 + node, before(search, node)):
            estimate = surcharge + route.rate * detour(search, route, job, predecessor)
            if estimate < state.best_price and not blinks(search):
                consider(search, route, job, predecessor, estimate)


@inline_routine
def _list_nearby(search: Search, job: int, day: int) -> int:
    """The neighbours and cut points on routes that are still to be scanned, and that may have room."""
    model, state, nodes, routes = search.model, search.state, search.work.nodes, search.work.routes
    nearby, scanned, scan, neighbours = search.nearby, search.scanned, state.scan, model.insertion_neighbours
    needed, first_node, count = room_needed(search, job), day * model.stop_count, 0
    # Without branches, which the processor could not predict.
    for rank in range(neighbours.shape[1]):
        node = first_node + neighbours[job, rank]
        index = max(0, nodes[node].route)
        has_room = spare_capacity(routes[index]) >= needed
        nearby[count] = node
        count += (nodes[node].route != NONE) & (scanned[index] != scan) & has_room
    for position in range(min(state.cut_count, len(nearby) - count)):
        index = nodes[search.cut_points[position]].route
        if index != NONE and scanned[index] != scan and routes[index].day == day:
            nearby[count] = nodes[search.cut_points[position]].next
            count += nearby[count] != routes[index].head + 1
    return count


@inline_routine
def _scan_route(search: Search, index: int, job: int) -> None:
    route = search.work.routes[index]
    search.scanned[index] = search.state.scan
    surcharge = least_surcharge(search, route, job)
    if surcharge >= search.state.best_price:
        return
    if search.model.has.order_free:
        _scan_for_shortest(search, route, job, surcharge)
    else:
        _scan_with_rules(search, route, job, surcharge)


@routine
def _scan_for_shortest(search: Search, route: Any, job: int, surcharge: float) -> None:
    """Where the rules do not care for the order of stops, only a route's shortest detour matters."""
    predecessor, extra = _shortest_detour(search, route, job, NONE)
    if surcharge + route.rate * extra < search.state.best_price and blinks(search):
        predecessor, extra = _shortest_detour(search, route, job, predecessor)
    if surcharge + route.rate * extra < search.state.best_price:
        consider(search, route, job, predecessor, surcharge + route.rate * extra)


@inline_routine
def _shortest_detour(search: Search, route: Any, job: int, skipped: int) -> tuple[int, float]:
    nodes, legs = search.work.nodes, search.model.legs
    predecessor, tail, best, shortest = route.head, route.head + 1, NONE, math.inf
    there = distance_to(legs, job, nodes[predecessor].site)
    while predecessor != tail:
        following = nodes[predecessor].next
        onward = distance(legs, job, nodes[following].site)
        extra = math.inf if predecessor == skipped else there + onward - nodes[predecessor].leg
        best += (predecessor - best) * (extra < shortest)
        shortest = extra if extra < shortest else shortest
        there = onward if legs.symmetric else distance_to(legs, job, nodes[following].site)
        predecessor = following
    return best, shortest


@routine
def _scan_with_rules(search: Search, route: Any, job: int, surcharge: float) -> None:
    if route.stale:
        refresh(search, route)
    if search.state.job_size > 1:
        scan_for_pair(search, route, surcharge)
    else:
        _scan_for_stop(search, route, job, surcharge)
    if search.model.has.reloads:
        scan_for_new_trip(search, route, surcharge)


@inline_routine
def _scan_for_stop(search: Search, route: Any, job: int, surcharge: float) -> None:
    model, nodes = search.model, search.work.nodes
    site, timed, tail = model.sites[job], model.has.timed, route.head + 1
    predecessor = earliest_predecessor(search, route, site) if timed else route.head
    while predecessor != tail and (
        not timed or arrives_in_time(segment_until(search, predecessor), 0.0, site)
    ):
        estimate = surcharge + route.rate * detour(search, route, job, predecessor)
        if estimate < search.state.best_price and not blinks(search):
            consider(search, route, job, predecessor, estimate)
        predecessor = nodes[predecessor].next
