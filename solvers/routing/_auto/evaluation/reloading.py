"""Reloads come and go with the stops that need them."""

from typing import Any

from solvers.routing._auto.evaluation.editing import is_reload, unlink
from solvers.routing._auto.evaluation.route_costs import evaluate
from solvers.routing._auto.model.index_set import include
from solvers.routing._auto.model.routine import inline_routine, outlying_routine, routine
from solvers.routing._auto.model.state import NONE, Search


@inline_routine
def spare_reload(search: Search, depot: int) -> int:
    """A node of the pool that is on no route, now at that depot."""
    nodes, state = search.work.nodes, search.state
    first = search.work.routes[len(search.work.routes) - 1].head + 2
    while nodes[first + state.spare_reload].route != NONE:
        state.spare_reload = (state.spare_reload + 1) % (len(nodes) - first)
    include(search.changed.nodes, first + state.spare_reload)
    nodes[first + state.spare_reload].site = depot
    return int(first + state.spare_reload)


@inline_routine
def place_of_reload(search: Search, predecessor: int, is_first: bool) -> int:
    """The node after which a reload comes with the job that has just been put after `predecessor`."""
    for _ in range(0 if is_first else search.state.job_size):
        predecessor = search.work.nodes[predecessor].next
    return predecessor


@inline_routine
def settle(search: Search, route: Any) -> None:
    """`evaluate`, after dropping the reloads that have lost their purpose."""
    if route.reloads > 0:
        _drop_idle_reloads(search, route)
    evaluate(search, route)


@routine
def settle_changed(search: Search) -> None:
    changed = search.changed.routes
    for position in range(changed.fill.size):
        settle(search, search.work.routes[changed.items[position]])


@outlying_routine
def _drop_idle_reloads(search: Search, route: Any) -> None:
    nodes = search.work.nodes
    node = nodes[route.head].next
    while node != route.head + 1:
        following = nodes[node].next
        if is_reload(search, node) and (
            is_reload(search, following) or _is_needless_detour(search, route, node)
        ):
            unlink(search, node)
        node = following


@inline_routine
def _is_needless_detour(search: Search, route: Any, reload: int) -> bool:
    """Whether it comes before all stops, and none of its trip has goods that the start lacks."""
    nodes = search.work.nodes
    if nodes[reload].previous != route.head:
        return False
    node = nodes[reload].next
    while not is_reload(search, node):
        depot = search.model.rules.terms[nodes[node].site].depot
        if depot != NONE and depot != nodes[route.head].site:
            return False
        node = nodes[node].next
    return True
