"""Moves that begin a trip, end one, or give it another place."""

from typing import Any

from solvers._random import below, uniform
from solvers.routing._auto.evaluation.detours import blinks
from solvers.routing._auto.evaluation.editing import before, idle_route, is_reload, link, unlink
from solvers.routing._auto.evaluation.reloading import settle, spare_reload
from solvers.routing._auto.evaluation.timing import may_be_on_time_with_reload
from solvers.routing._auto.evaluation.trials import try_job
from solvers.routing._auto.model.legs import distance
from solvers.routing._auto.model.routine import inline_routine, outlying_routine
from solvers.routing._auto.model.state import NONE, Search
from solvers.routing._auto.operators.reshaping import exchange_tails
from solvers.routing._auto.operators.ruin import make_feasible

_MERGE_RATE, _EXCHANGE_RATE, _TAILS_RATE = 0.3, 0.4, 0.3


@outlying_routine
def scan_for_new_trip(search: Search, route: Any, surcharge: float) -> None:
    """The job gets a trip of its own, or parts one in two. A reload before all stops is no further trip."""
    model, nodes, tail = search.model, search.work.nodes, route.head + 1
    is_detour = route.size > 0 and is_reload(search, nodes[route.head].next)
    may_add = (
        route.size > 0 and route.reloads + 2 - is_detour <= model.vehicle_types[route.vehicle_type].trips
    )
    for depot in range(model.stop_count, model.legs.nowhere):
        if not model.rules.reloads[route.vehicle_type, depot - model.stop_count]:
            continue
        if depot != nodes[route.head].site and model.rules.terms[search.job_stops[0]].depot == depot:
            _try_reload(search, route, route.head, depot, True, surcharge)
        node = route.head
        while may_add and node != tail:
            following = nodes[node].next
            if not is_reload(search, node):
                _try_reload(search, route, node, depot, True, surcharge)
            if not is_reload(search, following) and (node == route.head or not is_reload(search, node)):
                _try_reload(search, route, node, depot, False, surcharge)
            node = following


@inline_routine
def _try_reload(
    search: Search, route: Any, predecessor: int, depot: int, is_first: bool, surcharge: float
) -> None:
    legs, here, job = search.model.legs, search.work.nodes[predecessor], search.job_stops[0]
    one, other = (depot, job) if is_first else (job, depot)
    length = distance(legs, route.layer + here.site, one) + distance(legs, route.layer + one, other)
    length += distance(legs, route.layer + other, search.work.nodes[here.next].site)
    is_promising = surcharge + route.rate * (length - here.leg) < search.state.best_price
    if (
        is_promising
        and may_be_on_time_with_reload(search, route, predecessor, depot, is_first)
        and not blinks(search)
    ):
        search.trial_predecessors[0] = predecessor
        try_job(search, route, depot, is_first)


@outlying_routine
def reshape_trips(search: Search) -> None:
    """Join a ruined trip to the one before it, or move it in the day or to another vehicle."""
    nodes, routes, random = search.work.nodes, search.work.routes, search.random
    cut_point = search.cut_points[below(random, search.state.cut_count)]
    if nodes[cut_point].route == NONE:
        return
    route, loading = routes[nodes[cut_point].route], loading_of(search, cut_point)
    if uniform(random) < _MERGE_RATE:
        if loading != route.head:
            unlink(search, loading)
            settle(search, route)
            make_feasible(search, route)
        return
    fleets = len(search.model.vehicle_types)
    index = idle_route(search, search.fleets[route.day * fleets + below(random, fleets)])
    if index == NONE or uniform(random) < 0.8:
        listed = search.changed.routes if uniform(random) < 0.5 else search.ever_used
        index = int(listed.items[below(random, listed.fill.size)])
    if routes[index].day == route.day:
        _move_to(search, route, loading, routes[index])


@inline_routine
def _move_to(search: Search, route: Any, loading: int, other: Any) -> None:
    nodes, random = search.work.nodes, search.random
    target, vacated = other.head, before(search, loading) if loading != route.head else route.head
    for _ in range(below(random, other.reloads + 2) if other.size > 0 else 0):
        target = last_of_trip(search, target if target == other.head else nodes[target].next)
    is_apart = other.head != route.head and nodes[target].next != other.head + 1
    if is_apart and uniform(random) < _TAILS_RATE:
        exchange_tails(search, loading, target if target == other.head else nodes[target].next)
        return
    displaced = target if target == other.head else nodes[target].next
    if is_apart and target != other.head and uniform(random) < _EXCHANGE_RATE:
        if move_trip(search, loading, target):
            move_trip(search, displaced, vacated)
    else:
        move_trip(search, loading, target)


@inline_routine
def loading_of(search: Search, node: int) -> int:
    """The reload or the start with which the node's trip begins."""
    while not is_reload(search, node):
        node = search.work.nodes[node].previous
    return node


@inline_routine
def last_of_trip(search: Search, node: int) -> int:
    while not is_reload(search, search.work.nodes[node].next):
        node = search.work.nodes[node].next
    return node


@outlying_routine
def move_trip(search: Search, loading: int, predecessor: int) -> bool:
    """Move the trip that begins at `loading` behind a route's start or another trip, if it can."""
    model, nodes, buffer = search.model, search.work.nodes, search.buffer
    route, node, count = search.work.routes[nodes[predecessor].route], nodes[loading].next, 0
    while not is_reload(search, node):
        if node == predecessor or not model.allowed[model.sites[nodes[node].site].job, route.vehicle_type]:
            return False
        buffer[count], node, count = node, nodes[node].next, count + 1
    depot = _depot_for(search, route, nodes[route.head if predecessor == route.head else loading].site)
    if count == 0 or (depot == NONE and route.size > 0):
        return False
    for position in range(count):
        unlink(search, buffer[position])
    source = search.work.routes[nodes[loading].route]
    if loading != source.head:
        unlink(search, loading)
    if route.size > 0:
        reload = spare_reload(search, depot)
        link(search, reload, predecessor)
        predecessor = predecessor if predecessor == route.head else reload
    for position in range(count - 1, -1, -1):
        link(search, buffer[position], predecessor)
    return True


@inline_routine
def _depot_for(search: Search, route: Any, wanted: int) -> int:
    """Where the route may reload, or NONE: there if it can."""
    model, found = search.model, NONE
    for depot in range(model.stop_count, model.legs.nowhere):
        if model.rules.reloads[route.vehicle_type, depot - model.stop_count] and found != wanted:
            found = depot
    return found
