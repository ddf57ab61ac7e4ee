"""Stops that can be reached, or left, only by way of others.

Where a matrix has gaps or short cuts, a route may keep every rule although no part of it does. Putting stops
back one by one never finds it. So now and then a random string of pending stops is inserted as a whole.
"""

from typing import Any

from solvers._random import below, uniform
from solvers.routing._auto.evaluation.editing import idle_route, insert, unlink
from solvers.routing._auto.evaluation.route_costs import evaluate, refresh
from solvers.routing._auto.evaluation.time_segments import UNTIMED, segment_until
from solvers.routing._auto.evaluation.timing import arrives_in_time, minutes_between
from solvers.routing._auto.model.legs import distance
from solvers.routing._auto.model.routine import inline_routine, routine
from solvers.routing._auto.model.state import NONE, Search

_BRIDGING_RATE = 0.5
_LONGEST_BRIDGE = 12
_INFEASIBLE_ALONE_WEIGHT = 2.0  # in the draw of the next stop, where any other has 1


@inline_routine
def bridge(search: Search) -> bool:
    """True if it has served some of the pending jobs, with one among them that is infeasible alone."""
    state, infeasible_alone = search.state, False
    for position in range(state.pending):
        infeasible_alone |= search.infeasible_alone[search.pending[position]]
    if not infeasible_alone or state.only_day != NONE or uniform(search.random) >= _BRIDGING_RATE:
        return False
    predecessor = _draw_predecessor(search)
    return predecessor != NONE and _insert_string(search, predecessor)


@inline_routine
def _draw_predecessor(search: Search) -> int:
    """A node after which the ruin removed a string, or the start of an idle vehicle's route."""
    count, random = search.state.cut_count, search.random
    if count > 0 and uniform(random) < 0.5:
        cut_point = search.cut_points[below(random, count)]
        return NONE if search.work.nodes[cut_point].route == NONE else int(cut_point)
    index = idle_route(search, search.fleets[below(random, len(search.fleets))])
    return NONE if index == NONE else int(search.work.routes[index].head)


@routine
def _insert_string(search: Search, predecessor: int) -> bool:
    """Add stops after the node until the route keeps every rule, or else take them off again."""
    model, nodes = search.model, search.work.nodes
    route = search.work.routes[nodes[predecessor].route]
    last, length, undelivered, helps = predecessor, 0, 0, False
    while length < _LONGEST_BRIDGE:
        stop = _draw_next(search, route, last)
        if stop == NONE:
            break
        node = route.day * model.stop_count + stop
        insert(search, node, last)
        last, length, site = node, length + 1, model.sites[stop]
        undelivered += site.job_size - 1 if site.job == stop else -1
        helps |= search.infeasible_alone[site.job]
        if helps and undelivered == 0 and not route.infeasible:
            return True
    for _ in range(length):
        unlink(search, nodes[predecessor].next)
    if length > 0:
        evaluate(search, route)
    return False


@inline_routine
def _draw_next(search: Search, route: Any, last: int) -> int:
    """A pending stop that the vehicle can reach in time from the node `last`, or NONE."""
    model, nodes, first_node = search.model, search.work.nodes, route.day * search.model.stop_count
    if route.stale:
        refresh(search, route)
    drawn, total = NONE, 0.0
    for position in range(search.state.pending):
        job = search.pending[position]
        is_aboard = nodes[first_node + job].route != NONE
        weight = _INFEASIBLE_ALONE_WEIGHT if search.infeasible_alone[job] else 1.0
        stop = job if _may_serve(search, route, job) else NONE
        while stop != NONE:
            is_due = nodes[first_node + stop].route == NONE and (stop == job or is_aboard)
            if is_due and _can_reach(search, route, last, stop):
                total += weight
                drawn = stop if uniform(search.random) * total < weight else drawn
            stop = model.sites[stop].partner
    return drawn


@inline_routine
def _may_serve(search: Search, route: Any, job: int) -> bool:
    """Only a job with a single visit, since its other days would need bridges too."""
    model, site = search.model, search.model.sites[job]
    on_this_day = site.visits == 1 and model.patterns[site.first_pattern, route.day]
    return bool(on_this_day and model.allowed[job, route.vehicle_type])


@inline_routine
def _can_reach(search: Search, route: Any, node: int, stop: int) -> bool:
    model, origin = search.model, search.work.nodes[node].site
    so_far = segment_until(search, node) if model.has.timed else UNTIMED
    on_time = arrives_in_time(so_far, minutes_between(search, route, origin, stop), model.sites[stop])
    return bool(on_time and distance(model.legs, origin, stop) < model.legs.gap)
