"""What an insertion would cost where routes are walked. The job is spliced in for one walk, and no more."""

import math
from typing import Any

from solvers._random import uniform
from solvers.routing._auto.evaluation.detours import detour
from solvers.routing._auto.evaluation.editing import is_reload
from solvers.routing._auto.evaluation.loads import overload_with
from solvers.routing._auto.evaluation.reloading import place_of_reload, spare_reload
from solvers.routing._auto.evaluation.route_costs import cost_of, walked_cost
from solvers.routing._auto.evaluation.timing import duration_with, is_ready_too_late
from solvers.routing._auto.evaluation.walk.listing import list_steps
from solvers.routing._auto.evaluation.walk.walking import keeps_rules, running_cost
from solvers.routing._auto.model.legs import distance
from solvers.routing._auto.model.routine import inline_routine, outlying_routine, routine
from solvers.routing._auto.model.state import NONE, Search


@outlying_routine
def consider_by_walking(search: Search, route: Any, job: int, predecessor: int) -> None:
    """For a single stop. The segments first rule out what they can."""
    model, state = search.model, search.state
    vehicle_type = model.vehicle_types[route.vehicle_type]
    if _is_full(search, route):
        return
    length, duration = route.distance + detour(search, route, job, predecessor), 0.0
    if model.has.durations_matter:
        duration = duration_with(search, route, job, predecessor)
    if length > vehicle_type.max_distance or duration > vehicle_type.max_duration or duration == math.inf:
        return
    # A new stop seldom lowers what the segments miss, so that is doubted only now and then.
    margin = 0.0 if state.wide or state.exhaustive else route.margin
    price = cost_of(search, vehicle_type, length, duration) + margin - route.cost
    excess = route.excess + overload_with(search, route, job, predecessor)
    excess -= overload_with(search, route, vehicle_type.start, predecessor)
    price += state.penalty * excess if excess > 0 else 0.0
    if price < state.best_price and not is_ready_too_late(search, route, job, predecessor):
        search.trial_predecessors[0] = predecessor
        try_job(search, route, NONE, False)


@outlying_routine
def try_job(search: Search, route: Any, depot: int, is_first: bool) -> None:
    """Take the `trial_predecessors` of the job's first two stops, if that is the best so far.

    With a `depot`, a reload there comes just before the job or just after it.
    """
    state, trial = search.state, search.trial_predecessors
    if _is_full(search, route):
        return
    placed, price = _splice_job(search, route, depot != NONE), math.inf
    if placed == state.job_size and depot != NONE:
        before_reload = place_of_reload(search, trial[0], is_first)
        _splice(search, spare_reload(search, depot), before_reload)
        price = _price(search, route)
        _unsplice(search, before_reload)
    elif placed == state.job_size:
        price = _price(search, route)
    for member in range(placed - 1, -1, -1):
        _unsplice(search, trial[member])
    if price < state.best_price:
        state.best_price = price
        search.new_reloads[route.day, 0], search.new_reloads[route.day, 1] = depot, is_first
        for member in range(state.job_size):
            search.predecessors[route.day, member] = trial[member]


@inline_routine
def _is_full(search: Search, route: Any) -> bool:
    most = search.model.vehicle_types[route.vehicle_type].max_stops
    return bool(route.size - route.reloads + search.state.job_size > most)


@inline_routine
def _splice(search: Search, node: int, predecessor: int) -> None:
    nodes = search.work.nodes
    nodes[node].next = nodes[predecessor].next
    nodes[predecessor].next = node


@inline_routine
def _unsplice(search: Search, predecessor: int) -> None:
    nodes = search.work.nodes
    nodes[predecessor].next = nodes[nodes[predecessor].next].next


@inline_routine
def _splice_job(search: Search, route: Any, in_a_row: bool) -> int:
    """Returns how many of its stops found a position."""
    first_node, stops, trial = (
        route.day * search.model.stop_count,
        search.job_stops,
        search.trial_predecessors,
    )
    for member in range(search.state.job_size):
        if member > 0 and in_a_row:
            trial[member] = first_node + stops[member - 1]
        elif member >= 2:
            trial[member] = _shortest_that_fits(search, route, first_node + stops[member])
        if trial[member] == NONE:
            return member
        _splice(search, first_node + stops[member], trial[member])
    return int(search.state.job_size)


@routine
def _shortest_that_fits(search: Search, route: Any, node: int) -> int:
    """The predecessor for a further delivery, or NONE. Now and then any that fits will do."""
    nodes, legs, site = search.work.nodes, search.model.legs, search.work.nodes[node].site
    predecessor, best, shortest = node - site + search.model.rules.terms[site].pickup, NONE, math.inf
    search.walk.sums.is_partial = True
    while not is_reload(search, predecessor):
        here, onward = route.layer + nodes[predecessor].site, nodes[nodes[predecessor].next].site
        extra = (
            distance(legs, here, site)
            + distance(legs, route.layer + site, onward)
            - distance(legs, here, onward)
        )
        extra = uniform(search.random) if search.state.wide else extra
        if extra < shortest:
            _splice(search, node, predecessor)
            list_steps(search, route)
            if keeps_rules(search, route):
                best, shortest = predecessor, extra
            _unsplice(search, predecessor)
        predecessor = nodes[predecessor].next
    search.walk.sums.is_partial = False
    return best


@routine
def _price(search: Search, route: Any) -> float:
    vehicle_type, sums = search.model.vehicle_types[route.vehicle_type], search.walk.sums
    list_steps(search, route)
    if not keeps_rules(search, route):
        return math.inf
    cost = walked_cost(search, vehicle_type, sums.distance, sums.duration, sums.reloads)
    cost += running_cost(search, vehicle_type) - vehicle_type.true_rate * sums.distance
    return float(cost - route.cost + (search.state.penalty * sums.excess if sums.excess > 0 else 0.0))
