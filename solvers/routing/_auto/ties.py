"""Choosing among plans that cost the same, once the search is over."""

from typing import Any

from solvers._compile import kernel
from solvers.routing._auto.evaluation.detours import detour
from solvers.routing._auto.evaluation.editing import before, idle_route, is_reload, keep, link, undo, unlink
from solvers.routing._auto.evaluation.reloading import settle_changed
from solvers.routing._auto.evaluation.route_costs import any_infeasible, score
from solvers.routing._auto.evaluation.timing import waiting_for_service
from solvers.routing._auto.model.legs import distance
from solvers.routing._auto.model.reference import by_reference
from solvers.routing._auto.model.routine import inline_routine, routine
from solvers.routing._auto.model.state import NONE, Search
from solvers.routing._auto.operators.reshaping import reverse
from solvers.routing._auto.operators.trips import last_of_trip, move_trip
from solvers.routing._auto.passes import save_priced

_ROUNDING_ERROR = 1e-12
_LONGEST_REORDERED = 200
_MOST_ROUNDS = 20
_MOST_TRIPS_MOVED = 200


@kernel
def break_ties(fields: Search) -> None:
    """Serve stops sooner, and those at one address together, wherever that costs nothing."""
    search = by_reference(fields)
    for _ in range(_MOST_ROUNDS):
        changes = _move_trips(search) if search.model.has.reloads else 0
        for position in range(search.ever_used.fill.size):
            changes += _reverse_trips(search, search.work.routes[search.ever_used.items[position]])
        for node in range(search.model.days * search.model.stop_count):
            changes += _move_stop(search, node)
        if changes == 0:
            break
    _join_addresses(search)
    save_priced(search)


@inline_routine
def _costs_no_more(search: Search) -> bool:
    settle_changed(search)
    is_as_good = score(search, search.work) <= score(search, search.current) * (1 + _ROUNDING_ERROR)
    return is_as_good and not any_infeasible(search)


@routine
def _keep_if_sooner(search: Search, one: Any, other: Any, waited: float) -> bool:
    """`waited` is what the two routes, which may be one, had before the change."""
    if _costs_no_more(search) and _waiting(search, one, other) < waited - 1e-6:
        keep(search)
        return True
    undo(search)
    return False


@inline_routine
def _waiting(search: Search, one: Any, other: Any) -> float:
    return waiting_for_service(search, one) + waiting_for_service(search, other)


@routine
def _reverse_trips(search: Search, route: Any) -> int:
    nodes, loading, changes = search.work.nodes, route.head, 0
    while (
        route.size > 1
        and loading != route.head + 1
        and nodes[loading].route != NONE
        and not search.model.has.pairs
    ):
        waited = _waiting(search, route, route)
        reverse(search, loading, last_of_trip(search, loading))
        changes += _keep_if_sooner(search, route, route, waited)
        loading = nodes[last_of_trip(search, loading)].next
    return changes


@routine
def _move_stop(search: Search, node: int) -> int:
    """To beside a neighbour, where that adds just the distance that it saves."""
    model, nodes, routes = search.model, search.work.nodes, search.work.routes
    site = nodes[node].site
    if nodes[node].route == NONE or model.sites[site].job_size > 1:
        return 0
    route, previous = routes[nodes[node].route], nodes[nodes[node].previous]
    saved = (
        previous.leg
        + nodes[node].leg
        - distance(model.legs, route.layer + previous.site, nodes[nodes[node].next].site)
    )
    for rank in range(model.insertion_neighbours.shape[1] if route.size <= _LONGEST_REORDERED else 0):
        neighbour = node - site + model.insertion_neighbours[site, rank]
        if nodes[neighbour].route != nodes[node].route:
            continue
        for predecessor in (before(search, neighbour), neighbour):
            is_elsewhere = predecessor != node and nodes[predecessor].next != node
            if is_elsewhere and detour(search, route, site, predecessor) <= saved + 1e-9:
                waited = _waiting(search, route, route)
                unlink(search, node)
                link(search, node, predecessor)
                if _keep_if_sooner(search, route, route, waited):
                    return 1
    return 0


@routine
def _move_trips(search: Search) -> int:
    """Each stop that begins a trip stands for that trip."""
    nodes, changes, count = search.work.nodes, 0, 0
    for node in range(search.model.days * search.model.stop_count):
        if (
            nodes[node].route != NONE
            and is_reload(search, before(search, node))
            and count < _MOST_TRIPS_MOVED
        ):
            route, count = search.work.routes[nodes[node].route], count + 1
            for other in search.work.routes:
                is_candidate = (
                    other.size > 0
                    or idle_route(search, search.fleets[other.fleet]) == nodes[other.head].route
                )
                if other.day == route.day and is_candidate and _move_trip_to(search, node, route, other):
                    changes += 1
                    break
    return changes


@inline_routine
def _move_trip_to(search: Search, node: int, route: Any, other: Any) -> bool:
    nodes, target, waited = search.work.nodes, other.head, _waiting(search, route, other)
    for _ in range(other.reloads + 2 if other.size > 0 else 1):
        if move_trip(search, before(search, node), target) and _keep_if_sooner(search, route, other, waited):
            return True
        onward = target if target == other.head else nodes[target].next
        target = target if onward == other.head + 1 else last_of_trip(search, onward)
    return False


@routine
def _join_addresses(search: Search) -> None:
    model, nodes = search.model, search.work.nodes
    for predecessor in range(model.days * model.stop_count):
        site = nodes[predecessor].site
        for rank in range(1, model.neighbours.shape[1] if nodes[predecessor].route != NONE else 0):
            neighbour = model.neighbours[site, rank]
            if distance(model.legs, site, neighbour) > 0:
                break
            _move_beside(search, predecessor - site + neighbour, predecessor)


@inline_routine
def _move_beside(search: Search, node: int, predecessor: int) -> None:
    model, nodes = search.model, search.work.nodes
    job, index = model.sites[nodes[node].site].job, nodes[predecessor].route
    if nodes[node].route == NONE or model.sites[job].job_size > 1:
        return
    vehicle_type = search.work.routes[index].vehicle_type
    if not model.allowed[job, vehicle_type] or _at_one_address(search, node, predecessor):
        return
    for after in (predecessor, before(search, predecessor)):
        if after == node:
            return
        unlink(search, node)
        link(search, node, after)
        if _costs_no_more(search):
            keep(search)
            return
        undo(search)


@inline_routine
def _at_one_address(search: Search, node: int, other: int) -> bool:
    """Whether the vehicle stands still from one of the two nodes to the other."""
    nodes, visits = search.work.nodes, search.model.days * search.model.stop_count
    for here, goal in ((node, other), (other, node)):
        while here != goal and here < visits and nodes[here].leg == 0:
            here = nodes[here].next
        if here == goal:
            return True
    return False
