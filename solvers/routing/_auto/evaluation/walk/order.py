"""The rules of a listed route that need no timetable."""

import math
from typing import Any

from solvers.routing._auto.model.routine import inline_routine, routine
from solvers.routing._auto.model.state import NONE, Search
from solvers.routing._auto.model.walk_state import FIRST, LAST


@routine
def keeps_order(search: Search, route: Any) -> bool:
    """Every rule on what comes where, and the limits on a day's sums."""
    model, steps, sums = search.model, search.walk.steps, search.walk.sums
    vehicle_type = model.vehicle_types[route.vehicle_type]
    too_far = sums.length > vehicle_type.max_length or sums.driving > vehicle_type.max_driving
    if too_far or sums.driving == math.inf or sums.stops > vehicle_type.max_stops:
        return False
    first, trips, seen = 0, 0, 0
    for at in range(1, sums.steps):
        site = steps[at].site
        if site < model.stop_count:
            seen, position = seen + 1, model.rules.terms[site].position
            if (position == FIRST and seen > 1) or (position == LAST and seen < sums.stops):
                return False
        elif _is_sound_trip(search, route, first, at):
            first, trips = at, trips + (at > first + 1)
        else:
            return False
    return trips <= vehicle_type.trips and not (model.has.need_delivery and _only_collects(search))


@inline_routine
def _is_sound_trip(search: Search, route: Any, first: int, end: int) -> bool:
    """The steps between two calls at depots."""
    model, steps, rules = search.model, search.walk.steps, search.model.rules
    depot = steps[first].site
    if first > 0 and (end == first + 1 or not rules.reloads[route.vehicle_type, depot - model.stop_count]):
        return False
    if model.has.reloads:
        for at in range(first + 1, end):
            wanted = rules.terms[steps[at].site].depot
            if wanted != NONE and wanted != depot:
                return False
    if model.has.pairs and not _keeps_pairs(search, first, end):
        return False
    return not rules.deliver_first or _delivers_first(search, first, end)


@inline_routine
def _keeps_pairs(search: Search, first: int, end: int) -> bool:
    steps, step_of, undelivered = search.walk.steps, search.walk.step_of, 0
    for at in range(first + 1, end):
        terms = search.model.rules.terms[steps[at].site]
        step_of[steps[at].site] = at
        undelivered += terms.deliveries
        if terms.pickup != NONE:
            loaded = step_of[terms.pickup]
            if not first < loaded < at or steps[loaded].site != terms.pickup:
                return False
            undelivered -= 1
    return undelivered == 0 or search.walk.sums.is_partial != 0


@routine
def _delivers_first(search: Search, first: int, end: int) -> bool:
    collected = False
    for at in range(first + 1, end):
        site = search.model.sites[search.walk.steps[at].site]
        if collected and site.delivers:
            return False
        collected |= site.collects != 0
    return True


@routine
def _only_collects(search: Search) -> bool:
    collects = False
    for at in range(search.walk.sums.steps):
        site = search.model.sites[search.walk.steps[at].site]
        if site.delivers:
            return False
        collects |= site.collects != 0
    return collects


@routine
def overload_of_trips(search: Search, route: Any) -> float:
    """The weighted load beyond capacity, over all trips. Also notes what is aboard after each step."""
    model, steps, aboard, count = search.model, search.walk.steps, search.walk.aboard, search.walk.sums.steps
    overload = 0.0
    for load in range(len(model.load_weights)):
        first, from_depot = 0, 0.0
        for end in range(1, count):
            from_depot += model.from_depot[steps[end].site, load]
            if steps[end].site >= model.stop_count:
                peak = now = from_depot
                for at in range(first, end):
                    now += model.load_change[steps[at].site, load]
                    peak, aboard[at, load] = max(peak, now), now
                overload += (
                    max(0.0, peak - model.capacities[route.vehicle_type, load]) * model.load_weights[load]
                )
                first, from_depot = end, 0.0
    return overload
