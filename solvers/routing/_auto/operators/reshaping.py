"""Changes to ruined routes that putting stops back one by one would hardly ever make."""

from solvers._random import below, uniform
from solvers.routing._auto.evaluation.editing import idle_route, is_reload, link, unlink
from solvers.routing._auto.evaluation.reloading import settle
from solvers.routing._auto.model.legs import distance
from solvers.routing._auto.model.routine import inline_routine, routine
from solvers.routing._auto.model.state import NONE, Search
from solvers.routing._auto.operators.ruin import make_feasible


@routine
def two_opt(search: Search, allowance: float) -> None:
    """A 2-opt or 2-opt* move where two strings were removed, if it adds less than `allowance`."""
    nodes, routes, has = search.work.nodes, search.work.routes, search.model.has
    one, other = search.cut_points[0], search.cut_points[1 + below(search.random, search.state.cut_count - 1)]
    if nodes[one].route == NONE or nodes[other].route == NONE or one == other:
        return
    first, second = routes[nodes[one].route], routes[nodes[other].route]
    after_one, after_other = nodes[one].next, nodes[other].next
    longest = nodes[one].leg + nodes[other].leg + allowance / first.rate
    same_route = first.head == second.head
    if first.day != second.day or (same_route and not has.reversible):
        return
    if same_route or (has.reversible and uniform(search.random) < 0.5):
        if _apart(search, one, other) + _apart(search, after_one, after_other) >= longest:
            return
        if same_route:
            _reverse_between(search, one, other)
        else:
            reverse(search, second.head, nodes[second.head + 1].previous)
            exchange_tails(search, one, second.head if after_other == second.head + 1 else after_other)
    elif _apart(search, one, after_other) + _apart(search, other, after_one) < longest:
        exchange_tails(search, one, other)


@routine
def change_vehicle(search: Search) -> None:
    """Give a ruined route to another vehicle type, in exchange for whatever that one drives."""
    routes, random = search.work.routes, search.random
    changed, vehicle_types = search.changed.routes, len(search.model.vehicle_types)
    route = routes[changed.items[below(random, changed.fill.size)]]
    vehicle_type = (route.vehicle_type + 1 + below(random, vehicle_types - 1)) % vehicle_types
    index = idle_route(search, search.fleets[route.day * vehicle_types + vehicle_type])
    if index == NONE or uniform(random) < 0.5:
        listed = changed if uniform(random) < 0.5 else search.ever_used
        index = int(listed.items[below(random, listed.fill.size)])
    other = routes[index]
    if other.day == route.day and other.vehicle_type != route.vehicle_type:
        exchange_tails(search, route.head, other.head)
        for changed_route in (route, other):
            settle(search, changed_route)
            make_feasible(search, changed_route)


@inline_routine
def _apart(search: Search, node: int, other: int) -> float:
    nodes = search.work.nodes
    return distance(
        search.model.legs, search.work.routes[nodes[node].route].layer + nodes[node].site, nodes[other].site
    )


@inline_routine
def _reverse_between(search: Search, one: int, other: int) -> None:
    nodes = search.work.nodes
    tail = search.work.routes[nodes[one].route].head + 1
    node = one
    while node != other and node != tail:
        node = nodes[node].next
    if node == tail:
        one, other = other, one
    reverse(search, one, other)


@routine
def reverse(search: Search, predecessor: int, last: int) -> None:
    """Reverse the stops after `predecessor`, up to `last`."""
    nodes = search.work.nodes
    while predecessor != last and nodes[predecessor].next != last:
        node = nodes[predecessor].next
        unlink(search, node)
        link(search, node, last)


@routine
def exchange_tails(search: Search, one: int, other: int) -> None:
    """Swap what follows two nodes of different routes, unless a stop may not go to the other vehicle."""
    buffer = search.buffer
    middle = _list_tail(search, one, other, 0)
    end = NONE if middle == NONE else _list_tail(search, other, one, middle)
    for position in range(end):
        unlink(search, buffer[position])
    for position in range(end - 1, -1, -1):
        link(search, buffer[position], other if position < middle else one)


@routine
def _list_tail(search: Search, predecessor: int, destination: int, count: int) -> int:
    """Add what follows `predecessor` to the buffer and return its new length; NONE if it cannot move."""
    model, nodes, routes = search.model, search.work.nodes, search.work.routes
    vehicle_type = routes[nodes[destination].route].vehicle_type
    tail = routes[nodes[predecessor].route].head + 1
    node, first, whole_jobs = nodes[predecessor].next, count, 0
    while node != tail:
        stop = nodes[node].site
        job = model.sites[stop].job
        if is_reload(search, node):
            whole_jobs += 1
        elif model.allowed[job, vehicle_type]:
            whole_jobs += model.sites[job].job_size if job == stop else 0
        else:
            return NONE
        search.buffer[count] = node
        node, count = nodes[node].next, count + 1
    return count if whole_jobs == count - first else NONE
