"""Ruin: strings of stops are taken from the routes around one stop (Christiaens and Vanden Berghe)."""

import math
from typing import Any

from solvers._random import below, uniform
from solvers.routing._auto.evaluation.editing import is_reload, unlink
from solvers.routing._auto.evaluation.reloading import settle
from solvers.routing._auto.evaluation.time_segments import duration_of, segment_until
from solvers.routing._auto.model.routine import inline_routine, routine
from solvers.routing._auto.model.state import NONE, Search

_LONGEST_STRING = 10.0
_SPLIT_RATE = 0.5
_ONE_DAY_RATE = 0.5
_MEAN_RUN_SPARED = 100.0
# A route with this many stops may pass the same spot twice, and so may lose several strings.
_LONG_ROUTE = 30


@routine
def ruin(search: Search, centre: int) -> None:
    model, state, random, nodes = search.model, search.state, search.random, search.work.nodes
    longest = min(_LONGEST_STRING, max(1.0, model.visit_count / max(1, search.work.totals.routes)))
    strings = int(1 + uniform(random) * max(1.0, 4 * state.ruin_size / (1 + longest) - 1))
    state.scan += 1
    state.cut_count = 0
    day = below(random, model.days)
    if model.days > 1 and state.picked == 0 and uniform(random) < _ONE_DAY_RATE:
        day = state.only_day = _visit_near(search, centre, day) // model.stop_count
    for rank in range(model.neighbours.shape[1]):
        node = _visit_near(search, model.neighbours[centre, rank], day)
        index = nodes[node].route
        if index == NONE:
            continue
        size = search.work.routes[index].size
        if search.scanned[index] != state.scan or (
            size >= _LONG_ROUTE and not search.changed.nodes.holds[node]
        ):
            search.scanned[index] = state.scan
            _remove_string(search, node, size, int(1 + uniform(random) * min(size, longest)))
            if state.cut_count == strings:
                break


@inline_routine
def _visit_near(search: Search, stop: int, day: int) -> int:
    """The stop's node on that day, or else on the next day on which it is visited."""
    model = search.model
    for _ in range(model.days - 1 if search.state.only_day == NONE else 0):
        if search.work.nodes[day * model.stop_count + stop].route != NONE:
            break
        day = day + 1 if day + 1 < model.days else 0
    return day * model.stop_count + stop


@inline_routine
def _remove_string(search: Search, node: int, size: int, length: int) -> None:
    """Remove `length` stops around the node, perhaps leaving a run in their middle in place."""
    nodes, random = search.work.nodes, search.random
    spared = 0
    if 1 < length < size and uniform(random) < _SPLIT_RATE:
        spared = min(size - length, 1 + int(-_MEAN_RUN_SPARED * math.log(1 - uniform(random))))
    node = _window_start(search, node, length + spared)
    search.cut_points[search.state.cut_count] = nodes[node].previous
    search.state.cut_count += 1
    split_at = 1 + below(random, length - 1)
    for taken in range(length):
        for _ in range(spared if taken == split_at else 0):
            node = nodes[node].next
        search.buffer[taken] = nodes[node].site
        node = nodes[node].next
    for taken in range(length):
        if search.buffer[taken] < search.model.stop_count:
            remove_job(search, search.model.sites[search.buffer[taken]].job)


@inline_routine
def _window_start(search: Search, node: int, width: int) -> int:
    """The first of `width` stops in a row that include the node."""
    nodes = search.work.nodes
    head = search.work.routes[nodes[node].route].head
    ahead, last = below(search.random, width), node
    behind = width - 1
    while ahead > 0 and nodes[last].next != head + 1:
        last, ahead, behind = nodes[last].next, ahead - 1, behind - 1
    while behind > 0 and nodes[node].previous != head:
        node, behind = nodes[node].previous, behind - 1
    return node


@inline_routine
def add_pending(search: Search, job: int) -> None:
    search.pending[search.state.pending] = job
    search.is_pending[job] = True
    search.state.pending += 1


@routine
def remove_job(search: Search, job: int) -> None:
    if search.is_pending[job]:
        return
    add_pending(search, job)
    model, stop, only_day = search.model, job, search.state.only_day
    while stop != NONE:
        for day in range(model.days):
            node = day * model.stop_count + stop
            if search.work.nodes[node].route != NONE and (only_day == NONE or day == only_day):
                unlink(search, node)
        stop = model.sites[stop].partner


@inline_routine
def remove_node(search: Search, node: int) -> None:
    """A reload, or a stop with the rest of its job."""
    if is_reload(search, node):
        unlink(search, node)
    else:
        remove_job(search, search.model.sites[search.work.nodes[node].site].job)


@routine
def remove_route(search: Search, route: Any) -> None:
    while route.size > 0:
        remove_node(search, search.work.nodes[route.head].next)


@routine
def make_feasible(search: Search, route: Any) -> None:
    """Remove jobs until the route keeps every rule: the first that is late, or else any."""
    nodes = search.work.nodes
    while route.infeasible or route.excess > 0:
        node = removed = nodes[route.head].next
        random_position = below(search.random, route.size)
        for position in range(route.size):
            late = search.model.has.timed and duration_of(segment_until(search, node)) == math.inf
            if late or position == random_position:
                removed = node
            if late:
                break
            node = nodes[node].next
        remove_node(search, removed)
        settle(search, route)


@routine
def make_changed_feasible(search: Search) -> None:
    """Removing a job from one route may make its route on another day infeasible."""
    changed, position = search.changed.routes, 0
    while position < changed.fill.size:
        route = search.work.routes[changed.items[position]]
        settle(search, route)
        position += 1
        if route.infeasible:
            make_feasible(search, route)
            position = 0 if search.model.days > 1 else position
