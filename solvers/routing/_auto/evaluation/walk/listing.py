"""A route as a list of steps. Only `next` and `site` of its nodes are read."""

import math
from typing import Any

from solvers.routing._auto.model.legs import distance, drive
from solvers.routing._auto.model.routine import inline_routine, outlying_routine, routine
from solvers.routing._auto.model.state import NONE, Search


@outlying_routine
def list_steps(search: Search, route: Any) -> None:
    """Also adds up the distance, the driving and the service."""
    model, nodes, steps, sums = search.model, search.work.nodes, search.walk.steps, search.walk.sums
    vehicle_type, tail = model.vehicle_types[route.vehicle_type], route.head + 1
    sums.distance = sums.length = sums.driving = sums.tolls = sums.service = 0.0
    sums.stops = 0
    _set_end(steps[0], route.head, vehicle_type.start, vehicle_type.leave, math.inf)
    steps[0].drive = steps[0].busy = 0.0
    node, count, loading = route.head, 0, 0
    while node != tail:
        node, count = nodes[node].next, count + 1
        step, before, site = steps[count], steps[count - 1], nodes[node].site
        length = _add_leg(search, vehicle_type, before.site, site, step)
        step.busy = before.busy + before.length + step.drive
        if node == tail:
            _set_end(step, node, site, -math.inf, vehicle_type.finish)
        else:
            _set_call(search, vehicle_type, step, node, before.site, length)
            loading = count if site >= model.stop_count else loading
            _wait_for_goods(search, loading, site)
    sums.steps, sums.reloads = count + 1, count - 1 - sums.stops


@inline_routine
def _set_end(step: Any, node: int, site: int, opens: float, closes: float) -> None:
    step.node, step.site, step.open, step.close, step.window_count = node, site, opens, closes, 0
    step.length = step.grace = 0.0


@inline_routine
def _add_leg(search: Search, vehicle_type: Any, origin: int, site: int, step: Any) -> float:
    legs, sums = search.model.legs, search.walk.sums
    length = distance(legs, vehicle_type.layer + origin, site)
    step.drive = drive(legs, origin, site, length, vehicle_type)
    sums.distance += length
    if len(legs.lengths) and length < legs.gap:
        length = legs.lengths[vehicle_type.profile + origin, site]
        sums.tolls += legs.tolls[vehicle_type.profile + origin, site] if vehicle_type.toll_rate else 0.0
    elif length >= legs.gap:
        sums.driving = math.inf
    sums.length += length
    sums.driving += step.drive
    return length


@inline_routine
def _set_call(search: Search, vehicle_type: Any, step: Any, node: int, origin: int, length: float) -> None:
    model, site = search.model, search.work.nodes[node].site
    rules, terms = model.rules, model.rules.terms[site]
    step.node, step.site, step.open, step.close = node, site, model.sites[site].open, terms.close
    step.first_window, step.window_count, step.grace = terms.first_window, terms.window_count, terms.grace
    step.length = rules.services[vehicle_type.service_kind, site]
    setup = rules.setups[vehicle_type.service_kind, site]
    if setup > 0:
        stays = rules.terms[origin].address == terms.address if rules.by_address else length + step.drive == 0
        step.length += 0.0 if stays and origin != model.legs.nowhere else setup
    if site < model.stop_count:
        search.walk.sums.stops += 1
        search.walk.sums.service += step.length


@inline_routine
def _wait_for_goods(search: Search, loading: int, site: int) -> None:
    """The first step is the departure, which comes after loading. A reload's step is the loading itself."""
    step, ready = search.walk.steps[loading], search.model.rules.terms[site].ready
    if ready > 0:
        step.open = max(step.open, ready + (search.model.sites[step.site].service if loading == 0 else 0.0))


@routine
def list_lags(search: Search, vehicle_type: Any) -> None:
    """The rides, and the longest duration."""
    model, steps, sums = search.model, search.walk.steps, search.walk.sums
    sums.lags = first = 0
    for end in range(1, sums.steps if model.rules.rides else 0):
        if steps[end].site >= model.stop_count:
            for at in range(first + 1, end):
                terms = model.rules.terms[steps[at].site]
                loaded = first if terms.pickup == NONE else search.walk.step_of[terms.pickup]
                add_lag(search, loaded, at, terms.ride_to + steps[loaded].length)
                add_lag(search, at, end, terms.ride_home + steps[at].length)
            first = end
    add_lag(search, 0, sums.steps - 1, vehicle_type.max_duration)


@inline_routine
def add_lag(search: Search, first: int, last: int, most: float) -> None:
    if most < math.inf:
        lag = search.walk.lags[search.walk.sums.lags]
        lag.first, lag.last, lag.most = first, last, most
        search.walk.sums.lags += 1
