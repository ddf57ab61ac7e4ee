"""Changes to the working solution, which are accepted or undone in time proportional to their size."""

from typing import Any

from solvers.routing._auto.evaluation.route_costs import evaluate, refresh_loads
from solvers.routing._auto.evaluation.time_segments import propagate_segments
from solvers.routing._auto.model.index_set import empty, include
from solvers.routing._auto.model.legs import distance
from solvers.routing._auto.model.routine import inline_routine, routine
from solvers.routing._auto.model.state import NONE, Changes, Search, Solution


@inline_routine
def before(search: Search, node: int) -> int:
    """As a signed number, like every other node."""
    return int(0 + search.work.nodes[node].previous)


@inline_routine
def is_reload(search: Search, node: int) -> bool:
    """Or an end of a route."""
    return bool(search.work.nodes[node].site >= search.model.stop_count)


@inline_routine
def _connect(search: Search, route: Any, first: int, second: int) -> float:
    nodes = search.work.nodes
    include(search.changed.nodes, first)
    include(search.changed.nodes, second)
    leg = distance(search.model.legs, route.layer + nodes[first].site, nodes[second].site)
    nodes[first].next, nodes[first].leg, nodes[second].previous = second, leg, first
    return leg


@routine
def link(search: Search, node: int, predecessor: int) -> None:
    """Put a node after another. The route then needs evaluating."""
    nodes = search.work.nodes
    index, following, old_leg = nodes[predecessor].route, nodes[predecessor].next, nodes[predecessor].leg
    route, site = search.work.routes[index], search.model.sites[nodes[node].site]
    include(search.changed.routes, index)
    if route.size == 0:
        include(search.ever_used, index)
        count_use(search, route, 1)
    route.distance += (
        _connect(search, route, predecessor, node) + _connect(search, route, node, following) - old_leg
    )
    nodes[node].route = index
    _add_to_sums(route, site, 1)


@routine
def unlink(search: Search, node: int) -> None:
    """Take a node off its route, which then needs evaluating."""
    nodes = search.work.nodes
    here = nodes[node]
    route, old_legs = search.work.routes[here.route], nodes[here.previous].leg + here.leg
    include(search.changed.routes, here.route)
    include(search.changed.nodes, node)
    route.distance += _connect(search, route, here.previous, here.next) - old_legs
    here.route = NONE
    _add_to_sums(route, search.model.sites[here.site], -1)
    if route.size == 0:
        nodes[route.head].leg = route.distance = route.load = route.service = route.duration = 0.0
        route.margin = 0.0
        count_use(search, route, -1)


@inline_routine
def _add_to_sums(route: Any, site: Any, sign: int) -> None:
    route.size += sign
    route.load += sign * site.load
    route.service += sign * site.service
    route.delivering += sign * site.delivers
    route.reloads += sign * site.is_depot
    route.stale = True


@routine
def insert(search: Search, node: int, predecessor: int) -> None:
    """`link` and `evaluate`, sparing the times that the new node cannot change."""
    has, route = search.model.has, search.work.routes[search.work.nodes[predecessor].route]
    was_fresh = not route.stale
    link(search, node, predecessor)
    if has.timed and was_fresh and not has.walked:
        propagate_segments(search, route, node, node, not has.durations_matter)
        refresh_loads(search, route)
        route.stale = False
    evaluate(search, route)


@inline_routine
def count_use(search: Search, route: Any, change: int) -> None:
    totals, on_day = search.work.totals, search.routes_on_day[route.day]
    search.fleets[route.fleet].used += change
    search.routes_on_day[route.day] = on_day + change
    totals.routes += change
    totals.idle -= change * search.model.vehicle_types[route.vehicle_type].on_duty
    totals.empty_days += (on_day + change == 0) - (on_day == 0)


@inline_routine
def idle_route(search: Search, fleet: Any) -> int:
    """An empty route of the fleet, or NONE."""
    if fleet.used == fleet.count:
        return NONE
    if search.work.routes[fleet.idle].size > 0:
        fleet.idle = fleet.first
        while search.work.routes[fleet.idle].size > 0:
            fleet.idle += 1
    return int(fleet.idle)


@routine
def keep(search: Search) -> None:
    changed, unsaved = search.changed, search.unsaved
    for position in range(changed.nodes.fill.size):
        include(unsaved.nodes, changed.nodes.items[position])
    for position in range(changed.routes.fill.size):
        include(unsaved.routes, changed.routes.items[position])
    copy_changes(changed, search.work, search.current)


@routine
def undo(search: Search) -> None:
    changed = search.changed.routes
    for position in range(changed.fill.size):
        index = changed.items[position]
        route, old = search.work.routes[index], search.current.routes[index]
        if (route.size > 0) != (old.size > 0):
            count_use(search, route, 1 if old.size > 0 else -1)
        old.stale = True
    copy_changes(search.changed, search.current, search.work)


@routine
def copy_changes(changes: Changes, source: Solution, target: Solution) -> None:
    items, from_nodes, to_nodes = changes.nodes.items, source.nodes, target.nodes
    for position in range(changes.nodes.fill.size):
        to_nodes[items[position]] = from_nodes[items[position]]
    items = changes.routes.items
    for position in range(changes.routes.fill.size):
        target.routes[items[position]] = source.routes[items[position]]
    old, new = source.totals, target.totals
    new.cost, new.routes, new.overloaded = old.cost, old.routes, old.overloaded
    new.empty_days, new.idle, new.charges = old.empty_days, old.idle, old.charges
    empty(changes.nodes)
    empty(changes.routes)
