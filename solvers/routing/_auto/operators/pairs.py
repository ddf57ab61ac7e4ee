"""Positions on one route for a pickup and its deliveries."""

from typing import Any

from solvers.routing._auto.evaluation.detours import blinks, detour
from solvers.routing._auto.evaluation.editing import is_reload
from solvers.routing._auto.evaluation.loads import pickup_fits
from solvers.routing._auto.evaluation.pricing import trial_price
from solvers.routing._auto.evaluation.time_segments import (
    UNTIMED,
    is_on_time,
    segment_until,
)
from solvers.routing._auto.evaluation.timing import (
    arrives_in_time,
    extended,
    segment_through,
)
from solvers.routing._auto.evaluation.trials import try_job
from solvers.routing._auto.model.legs import distance
from solvers.routing._auto.model.routine import inline_routine, routine
from solvers.routing._auto.model.state import NONE, Search


@routine
def scan_for_pair(search: Search, route: Any, surcharge: float) -> None:
    predecessor = route.head
    while predecessor != route.head + 1:
        estimate = surcharge + route.rate * detour(search, route, search.job_stops[0], predecessor)
        if estimate < search.state.best_price or search.state.wide or search.state.exhaustive:
            _scan_after_pickup(search, route, predecessor, estimate)
        predecessor = search.work.nodes[predecessor].next


@inline_routine
def _scan_after_pickup(search: Search, route: Any, before_pickup: int, estimate: float) -> None:
    model, nodes = search.model, search.work.nodes
    pickup, delivery, timed = search.job_stops[0], search.job_stops[1], model.has.timed
    segment = UNTIMED
    if timed:
        before = segment_until(search, before_pickup)
        segment = extended(search, route, before, nodes[before_pickup].site, pickup)
    # The delivery would come between the site `origin` and the node after `node`.
    node, origin = before_pickup, pickup
    while arrives_in_time(segment, 0.0, model.sites[delivery]) and pickup_fits(search, route, pickup, node):
        following = nodes[node].next
        onward = nodes[following].site
        extra = distance(model.legs, route.layer + origin, delivery)
        extra += distance(model.legs, route.layer + delivery, onward)
        price = estimate + route.rate * (extra - distance(model.legs, route.layer + origin, onward))
        if price < search.state.best_price and (
            not timed or is_on_time(segment_through(search, route, segment, origin, delivery, following))
        ):
            _consider(search, route, before_pickup, node, price)
        if is_reload(search, following):
            break
        if timed:
            segment = extended(search, route, segment, origin, onward)
        node, origin = following, onward


@routine
def _consider(search: Search, route: Any, before_pickup: int, before_delivery: int, estimate: float) -> None:
    if blinks(search):
        return
    if before_delivery == before_pickup:
        before_delivery = route.day * search.model.stop_count + search.job_stops[0]
    search.trial_predecessors[0], search.trial_predecessors[1] = before_pickup, before_delivery
    if search.model.has.walked:
        try_job(search, route, NONE, False)
        return
    price = estimate if search.model.has.plain_pairs else trial_price(search, route)
    if price < search.state.best_price:
        search.state.best_price = price
        for member in range(search.state.job_size):
            search.predecessors[route.day, member] = search.trial_predecessors[member]
