"""What an insertion would cost. The best so far is `state.best_price`, at `search.predecessors`."""

import math
from typing import Any

from solvers.routing._auto.evaluation.detours import blinks, detour
from solvers.routing._auto.evaluation.editing import insert, unlink
from solvers.routing._auto.evaluation.loads import fits_phase, least_overload_penalty, overload_with
from solvers.routing._auto.evaluation.route_costs import cost_of, evaluate, imbalance, refresh
from solvers.routing._auto.evaluation.timing import (
    duration_with,
    duration_without_waiting,
    is_late_with,
    overtime,
)
from solvers.routing._auto.evaluation.trials import consider_by_walking
from solvers.routing._auto.model.routine import inline_routine, routine
from solvers.routing._auto.model.state import NONE, Search


@inline_routine
def least_surcharge(search: Search, route: Any, job: int) -> float:
    """The least that the job costs on this route beside its detour; infinity if it cannot go there."""
    model = search.model
    if model.has.restricted and not model.allowed[job, route.vehicle_type]:
        return math.inf
    surcharge = least_overload_penalty(search, route, job)
    if route.size == 0:
        return float(surcharge + model.vehicle_types[route.vehicle_type].fixed)
    return surcharge - imbalance(search, route.duration)


@inline_routine
def consider(search: Search, route: Any, job: int, predecessor: int, estimate: float) -> None:
    """Take the position after `predecessor` for a single stop, if it is the best so far."""
    has = search.model.has
    if not has.order_free:
        if route.stale:
            refresh(search, route)
        if has.timed and is_late_with(search, route, job, predecessor):
            return
        if has.walked:
            consider_by_walking(search, route, job, predecessor)
            return
    price = estimate if has.priced_by_detour else _full_price(search, route, job, predecessor)
    if price < search.state.best_price:
        search.state.best_price = price
        search.predecessors[route.day, 0] = predecessor


@routine
def _full_price(search: Search, route: Any, job: int, predecessor: int) -> float:
    model, state = search.model, search.state
    has, vehicle_type, site = model.has, model.vehicle_types[route.vehicle_type], model.sites[job]
    if has.backhauls and not fits_phase(search, site, predecessor):
        return math.inf
    if has.need_delivery and site.collects and route.delivering + site.delivers == 0:
        return math.inf
    length = route.distance + detour(search, route, job, predecessor)
    duration = duration_without_waiting(route, vehicle_type, length) + site.service
    if has.timed:
        duration = duration_with(search, route, job, predecessor)
    if duration == math.inf or length > vehicle_type.max_distance:
        return math.inf
    price = cost_of(search, vehicle_type, length, duration) - route.cost
    excess = overload_with(search, route, job, predecessor) + overtime(search, vehicle_type, duration)
    if excess > 0:
        price += state.penalty * excess
    if vehicle_type.break_count > 0 and price - imbalance(search, duration) < state.best_price:
        search.trial_predecessors[0] = predecessor
        return trial_price(search, route)
    return float(price)


@routine
def trial_price(search: Search, route: Any) -> float:
    """Put the job on the route, read the cost, and take it off again.

    The first two stops follow their `trial_predecessors`. Any further delivery finds its own position.
    """
    first_node, job_stops, before = route.day * search.model.stop_count, search.job_stops, route.cost
    placed = 0
    while placed < search.state.job_size:
        if placed >= 2:
            search.trial_predecessors[placed] = _cheapest_predecessor(
                search, route, job_stops[placed], first_node + job_stops[0]
            )
            if search.trial_predecessors[placed] == NONE:
                break
        insert(search, first_node + job_stops[placed], search.trial_predecessors[placed])
        placed += 1
    price = route.cost - before if placed == search.state.job_size and not route.infeasible else math.inf
    for member in range(placed):
        unlink(search, first_node + job_stops[member])
    refresh(search, route)
    evaluate(search, route)
    return price


@inline_routine
def _cheapest_predecessor(search: Search, route: Any, site: int, pickup: int) -> int:
    """The shortest detour after the pickup that is on time."""
    best, shortest, predecessor = NONE, math.inf, pickup
    while predecessor != route.head + 1:
        extra = detour(search, route, site, predecessor)
        if extra < shortest and not blinks(search):
            late = search.model.has.timed and duration_with(search, route, site, predecessor) == math.inf
            if not late:
                best, shortest = predecessor, extra
        predecessor = search.work.nodes[predecessor].next
    return best
