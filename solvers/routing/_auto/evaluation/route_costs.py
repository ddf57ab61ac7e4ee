"""What a route costs and whether it keeps the rules. No changed route is accepted without this."""

import math
from typing import Any

from solvers.routing._auto.evaluation.charges import add_up_charges
from solvers.routing._auto.evaluation.loads import delivers_first, mark_phases, overload_with, update_loads
from solvers.routing._auto.evaluation.time_segments import (
    duration_of,
    route_duration,
    segment_from,
    update_segments,
)
from solvers.routing._auto.evaluation.timing import duration_without_waiting, overtime
from solvers.routing._auto.evaluation.walk.listing import list_steps
from solvers.routing._auto.evaluation.walk.walking import keeps_rules, leave_segments, running_cost
from solvers.routing._auto.model.routine import inline_routine, outlying_routine, routine
from solvers.routing._auto.model.state import Search, Solution

# A duration within this share of the usual one hardly counts as out of balance.
_BALANCE_BAND = 0.05
_LONG_ROUTE_WEIGHT = 2.5


@inline_routine
def imbalance(search: Search, duration: float) -> float:
    """On a short route this grows more slowly than the cost of driving, so that a detour never pays."""
    state = search.state
    if state.balance_slope == 0:
        return 0.0
    off, band = duration - state.usual_duration, _BALANCE_BAND * state.usual_duration
    slope = state.balance_slope * (_LONG_ROUTE_WEIGHT if off > 0 else 1.0)
    return float(slope * (math.sqrt(off * off + band * band) - band))


@inline_routine
def cost_of(search: Search, vehicle_type: Any, distance: float, duration: float) -> float:
    cost = vehicle_type.fixed + vehicle_type.rate * distance + vehicle_type.hourly * duration
    return float(cost + imbalance(search, duration))


@inline_routine
def score(search: Search, solution: Solution) -> float:
    """What the search minimises among solutions that serve as much."""
    model, totals = search.model, solution.totals
    return float(
        totals.cost
        + totals.charges
        + totals.empty_days * model.empty_day_cost
        + totals.idle * model.idle_cost
    )


@routine
def refresh(search: Search, route: Any) -> None:
    """Bring the times and loads at the route's nodes up to date."""
    has = search.model.has
    if has.walked:
        list_steps(search, route)
        leave_segments(search)
    elif has.timed:
        update_segments(search, route)
    refresh_loads(search, route)
    route.stale = False


@inline_routine
def refresh_loads(search: Search, route: Any) -> None:
    if search.model.has.load_profiles:
        update_loads(search, route)
    if search.model.has.backhauls:
        mark_phases(search, route)


@routine
def evaluate(search: Search, route: Any) -> None:
    model, totals = search.model, search.work.totals
    cost = excess = 0.0
    infeasible = False
    if route.size > 0:
        vehicle_type = model.vehicle_types[route.vehicle_type]
        if model.has.walked:
            infeasible, excess, cost = _walk(search, route, vehicle_type)
        else:
            route.duration = duration_without_waiting(route, vehicle_type, route.distance)
            if not (model.has.order_free and model.has.priced_by_detour):
                infeasible = _breaks_a_rule(search, route, vehicle_type)
            excess = overload_with(search, route, vehicle_type.start, route.head)
            excess += overtime(search, vehicle_type, route.duration)
            cost = cost_of(search, vehicle_type, route.distance, route.duration)
        if excess > 0 and search.state.penalty < math.inf:
            cost += search.state.penalty * excess
        elif excess > 0:
            infeasible = True
    totals.cost += cost - route.cost
    totals.overloaded += (excess > 0) - (route.excess > 0)
    route.cost, route.excess, route.infeasible = cost, excess, infeasible


@outlying_routine
def _walk(search: Search, route: Any, vehicle_type: Any) -> tuple[bool, float, float]:
    """Whether the route breaks a rule that has no penalty, its overload, and its cost."""
    if search.model.has.huge_legs:
        _add_up_legs(search, route)
    refresh(search, route)
    keeps, sums = keeps_rules(search, route), search.walk.sums
    route.duration = sums.duration if keeps else 0.0
    route.extra = (
        running_cost(search, vehicle_type) - vehicle_type.true_rate * route.distance if keeps else 0.0
    )
    cost = walked_cost(search, vehicle_type, route.distance, route.duration, route.reloads) + route.extra
    roughly = duration_of(segment_from(search, route.head)) if keeps else 0.0
    route.margin = cost - cost_of(search, vehicle_type, route.distance, roughly)
    return not keeps, sums.excess if keeps else 0.0, cost


@inline_routine
def walked_cost(search: Search, vehicle_type: Any, distance: float, duration: float, reloads: int) -> float:
    return cost_of(search, vehicle_type, distance, duration) + search.model.rules.trip_charge * reloads**2


@inline_routine
def _add_up_legs(search: Search, route: Any) -> None:
    node, route.distance = route.head, 0.0
    while node != route.head + 1:
        route.distance += search.work.nodes[node].leg
        node = search.work.nodes[node].next


@routine
def _breaks_a_rule(search: Search, route: Any, vehicle_type: Any) -> bool:
    """Of the rules that have no penalty. Also finds the duration, where that takes a schedule."""
    has = search.model.has
    if has.huge_legs:
        _add_up_legs(search, route)
        route.duration = duration_without_waiting(route, vehicle_type, route.distance)
    if route.stale:
        refresh(search, route)
    if has.timed:
        duration = route_duration(search, route)
        if duration == math.inf:
            return True
        route.duration = duration
    if has.backhauls and not delivers_first(search, route):
        return True
    if has.need_delivery and route.delivering == 0 and _collects(search, route):
        return True
    return bool(route.distance > vehicle_type.max_distance)


@inline_routine
def _collects(search: Search, route: Any) -> bool:
    nodes = search.work.nodes
    node = nodes[route.head].next
    while node != route.head + 1 and not search.model.sites[nodes[node].site].collects:
        node = nodes[node].next
    return bool(node != route.head + 1)


@inline_routine
def is_one_too_many(search: Search, route: Any) -> bool:
    return bool((search.routes_on_day[route.day] > search.model.most_routes) & (route.size > 0))


@inline_routine
def any_infeasible(search: Search) -> bool:
    changed, infeasible = search.changed.routes, 0
    for position in range(changed.fill.size):
        infeasible |= search.work.routes[changed.items[position]].infeasible
    for position in range(changed.fill.size if search.model.most_routes < math.inf else 0):
        infeasible |= is_one_too_many(search, search.work.routes[changed.items[position]])
    return infeasible != 0


@routine
def reprice(search: Search, solution: Solution) -> float:
    """Add the costs up afresh, with the present penalties. Returns the problem's own objective."""
    cost = objective = 0.0
    for position in range(search.ever_used.fill.size):
        route = solution.routes[search.ever_used.items[position]]
        if route.size > 0:
            vehicle_type = search.model.vehicle_types[route.vehicle_type]
            route.cost = walked_cost(search, vehicle_type, route.distance, route.duration, route.reloads)
            route.cost += route.extra + search.state.soft_penalty * route.excess
            cost += route.cost
            of_vehicle = vehicle_type.true_fixed + vehicle_type.true_rate * route.distance
            objective += of_vehicle + vehicle_type.hourly * route.duration + route.extra
    solution.totals.cost = cost
    return objective + add_up_charges(search, solution)
