"""Loads along a route, and the questions that the search asks about them."""

import math
from typing import Any

import numpy as np

from solvers._arrays import Ints
from solvers.routing._auto.model.routine import inline_routine, routine
from solvers.routing._auto.model.state import Search

ABOARD, PEAK_UNTIL, PEAK_FROM = range(3)
_COLLECTED, _TO_DELIVER = range(2)


@routine
def update_loads(search: Search, route: Any) -> None:
    """For a route that collects as well as delivers, has several capacities, or reloads."""
    for load in range(len(search.model.load_weights)):
        node = route.head
        while node != route.head + 1:
            node = _update_trip(search, node, load)


@inline_routine
def _update_trip(search: Search, first: int, load: int) -> int:
    """Returns the node at which the trip ends."""
    model, nodes, loads = search.model, search.work.nodes, search.loads
    # Loads are first counted from what leaves the depot, which is known only at the end.
    node, change, peak, from_depot = 0 + nodes[first].next, 0.0, 0.0, 0.0
    loads[first, load, ABOARD] = loads[first, load, PEAK_UNTIL] = 0.0
    while nodes[node].site < model.stop_count:
        site = nodes[node].site
        from_depot += model.from_depot[site, load]
        change += model.load_change[site, load]
        peak = max(peak, change)
        loads[node, load, ABOARD], loads[node, load, PEAK_UNTIL] = change, peak
        node = nodes[node].next
    end, peak = node, 0.0
    while node != first:
        node = nodes[node].previous
        loads[node, load, ABOARD] += from_depot
        loads[node, load, PEAK_UNTIL] += from_depot
        peak = max(peak, loads[node, load, ABOARD])
        loads[node, load, PEAK_FROM] = peak
    return int(end)


@inline_routine
def overload_with(search: Search, route: Any, site: int, predecessor: int) -> float:
    """The weighted load beyond capacity, were the site visited after `predecessor`. A depot adds nothing."""
    model, loads = search.model, search.loads
    if not model.has.load_profiles:
        return float(max(0.0, route.load + model.sites[site].load - route.capacity) * model.load_weights[0])
    overload = 0.0
    for load in range(len(model.load_weights)):
        later = loads[predecessor, load, PEAK_FROM] + model.load_change[site, load]
        peak = max(loads[predecessor, load, PEAK_UNTIL], later) + model.from_depot[site, load]
        overload += max(0.0, peak - model.capacities[route.vehicle_type, load]) * model.load_weights[load]
    return overload


@inline_routine
def least_overload_penalty(search: Search, route: Any, job: int) -> float:
    """The least that the job's first load adds to the route's penalty, wherever it goes."""
    model, load = search.model, search.model.sites[job].load
    over = min(load, route.load + load - route.capacity)
    if over > 0 and not (model.has.load_profiles and route.excess > 0):
        return float(search.state.penalty * over * model.load_weights[0])
    return 0.0


@inline_routine
def room_needed(search: Search, job: int) -> float:
    """The spare capacity without which a route's penalty would exceed the best insertion so far."""
    model, state, load = search.model, search.state, search.model.sites[job].load
    affordable = (
        state.best_price / (state.penalty * model.load_weights[0]) if state.penalty < math.inf else 0.0
    )
    return float(-math.inf if affordable >= load and state.penalty < math.inf else load - affordable)


@inline_routine
def spare_capacity(route: Any) -> float:
    return float(route.capacity - route.load)


@inline_routine
def pickup_fits(search: Search, route: Any, pickup: int, node: int) -> bool:
    """Whether what is picked up fits on the leg from the node."""
    model = search.model
    for load in range(len(model.load_weights)):
        taken = model.from_depot[pickup, load] + model.load_change[pickup, load]
        if search.loads[node, load, ABOARD] + taken > model.capacities[route.vehicle_type, load]:
            return False
    return True


@routine
def mark_phases(search: Search, route: Any) -> None:
    nodes, sites, phases = search.work.nodes, search.model.sites, search.phases
    node, collected, to_deliver = route.head, False, route.delivering
    while node != route.head + 1:
        site = sites[nodes[node].site]
        collected |= site.collects != 0
        to_deliver -= site.delivers
        phases[node, _COLLECTED], phases[node, _TO_DELIVER] = collected, to_deliver > 0
        node = nodes[node].next


@routine
def delivers_first(search: Search, route: Any) -> bool:
    node = route.head
    while node != route.head + 1:
        if search.phases[node, _COLLECTED] and search.phases[node, _TO_DELIVER]:
            return False
        node = search.work.nodes[node].next
    return True


@inline_routine
def fits_phase(search: Search, site: Any, predecessor: int) -> bool:
    too_late = site.delivers != 0 and search.phases[predecessor, _COLLECTED]
    return not too_late and not (site.collects != 0 and search.phases[predecessor, _TO_DELIVER])


def fewest_routes(search: Search, jobs: Ints) -> int:
    """What the loads alone need."""
    model = search.model
    sites = model.sites[jobs]
    fewest_days = np.minimum.reduceat(model.patterns.sum(axis=1), sites["first_pattern"])
    visits = np.where(sites["visits"] > 0, sites["visits"], fewest_days) * ~search.infeasible_alone[jobs]
    visits *= model.prizes[jobs] == math.inf
    daily = np.where(model.capacities > 0, model.vehicle_types["trips"][:, None], 1.0) * model.capacities
    by_load = (visits @ model.from_depot[jobs]) / daily.max(axis=0)
    return max(1, int(visits.max()), math.ceil(by_load.max()))
