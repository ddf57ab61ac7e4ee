"""Solomon's I1: routes are built one at a time, by the insertion that gains most over a trip alone."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from solvers._arrays import Floats, Ints
from solvers._budget import Clock
from solvers._compile import inline_kernel, kernel
from solvers._messages import Phrase
from solvers._method import Method
from solvers._settings import Settings, setting
from solvers.routing._problem import RoutingProblem
from solvers.routing._published.best import new_best, report
from solvers.routing._published.guard import guarded
from solvers.routing._published.instance import DEPOT, Instance, Steps, detour, new_instance
from solvers.routing._published.pacing import Checkpoint, never_stop
from solvers.routing._published.routes import (
    UNROUTED,
    Routes,
    fits_alone,
    insert,
    may_change,
    new_routes,
    total_length,
)
from solvers.routing._published.samples import capacitated
from solvers.routing._rules import Rule

RULES_KEPT = frozenset(
    {Rule.CAPACITY, Rule.MAX_DURATION, Rule.MAX_DISTANCE, Rule.LIMITED_FLEET, Rule.SEVERAL_VEHICLES}
)
# Solomon's lambda and a2 for each start.
_STARTS = {1: (1.0, 0.0), 2: (2.0, 0.0), 3: (1.0, 1.0), 4: (2.0, 1.0)}


@dataclass(frozen=True)
class InsertionSettings(Settings):
    start: int = setting(
        1, "Start", "Which of the paper's four ways of building the first routes to use.", low=1, high=4
    )
    depot_weight: float | None = setting(
        None,
        "Weight of remoteness (lambda)",
        "The higher, the sooner stops far from the depot are placed. Starts 1 and 3 use 1; the others 2.",
        of=float,
        high=100,
    )
    delay_weight: float | None = setting(
        None,
        "Weight of delay (alpha 2)",
        "0 prices a stop by its detour, as starts 1 and 2 do; 1 by the time that it adds, as 3 and 4 do.",
        of=float,
        high=1,
    )
    edge_weight: float = setting(
        1.0, "Weight of the edge saved (mu)", "The higher, the more a stop prefers a long edge.", high=100
    )
    opening: str | None = setting(
        None,
        "First stop of a route",
        "The farthest, unless starts 3 and 4 would then repeat 1 and 2: there, the heaviest.",
        of=str,
        choices=(Phrase("farthest"), Phrase("heaviest")),
    )


class _Weights(NamedTuple):
    depot: float
    delay: float
    edge: float


class _Insertions(NamedTuple):
    """Each unrouted stop's cheapest feasible position in the open route."""

    price: Floats  # Solomon's c1; infinite where the stop does not fit
    follows: Ints


def construct(instance: Instance, settings: InsertionSettings, checkpoint: Checkpoint = never_stop) -> Routes:
    routes, weights, nodes = new_routes(instance, instance.fleet), _weights(settings), len(instance.demand)
    insertions = _Insertions(np.zeros(nodes), np.zeros(nodes, np.int64))
    seeds = (
        stop
        for stop in _opening_order(instance, settings).tolist()
        if stop != DEPOT and routes.route_of[stop] == UNROUTED and fits_alone(instance, stop)
    )
    for route, stop in zip(range(instance.fleet), seeds, strict=False):
        gap = 0
        while stop != DEPOT:
            checkpoint()
            stop, gap = _insert_and_choose(instance, routes, weights, insertions, route, stop, gap)
    return routes


def _weights(settings: InsertionSettings) -> _Weights:
    depot_weight, delay_weight = _STARTS[settings.start]
    return _Weights(
        float(depot_weight if settings.depot_weight is None else settings.depot_weight),
        float(delay_weight if settings.delay_weight is None else settings.delay_weight),
        float(settings.edge_weight),
    )


def _opening_order(instance: Instance, settings: InsertionSettings) -> Ints:
    # With equal service times, delay ranks the stops just as the detour does.
    repeats = _STARTS[settings.start][1] > 0 and np.ptp(instance.service[1:]) == 0
    opening = settings.opening or ("heaviest" if repeats else "farthest")
    depot_distance = instance.distance[DEPOT]
    return np.lexsort((-depot_distance, -instance.demand if opening == "heaviest" else -depot_distance))


@kernel
def _insert_and_choose(
    instance: Instance,
    routes: Routes,
    weights: _Weights,
    insertions: _Insertions,
    route: int,
    inserted: int,
    gap: int,
) -> tuple[int, int]:
    """Insert a stop, and give the next one with its gap. That is the depot if no other fits."""
    length_before = routes.length[route]
    insert(instance, routes, inserted, route, gap)
    # A matrix that breaks the triangle inequality can shorten a route, and so reopen any gap.
    all_stale = routes.size[route] == 1 or routes.length[route] < length_before - instance.epsilon
    chosen, highest = DEPOT, -np.inf
    for stop in range(1, len(insertions.price)):
        if routes.route_of[stop] == UNROUTED:
            _update_insertion(instance, routes, weights, insertions, route, stop, gap, all_stale)
            gain = weights.depot * instance.distance[DEPOT, stop] - insertions.price[stop]
            if gain > highest:
                chosen, highest = stop, gain
    return chosen, routes.position_of[insertions.follows[chosen]]


@inline_kernel
def _update_insertion(
    instance: Instance,
    routes: Routes,
    weights: _Weights,
    insertions: _Insertions,
    route: int,
    stop: int,
    split_gap: int,
    stale: bool,
) -> None:
    """Look only at the two halves of the gap just split, unless the stop has lost its position."""
    if not stale and insertions.price[stop] < np.inf:
        gap = routes.position_of[insertions.follows[stop]]
        stale = gap == split_gap or _price(instance, routes, weights, route, stop, gap) == np.inf
    if stale:
        insertions.price[stop], insertions.follows[stop] = np.inf, DEPOT
    first, last = (0, routes.size[route]) if stale else (split_gap, split_gap + 1)
    for gap in range(first, last + 1):
        price = _price(instance, routes, weights, route, stop, gap)
        if price < insertions.price[stop]:
            insertions.price[stop], insertions.follows[stop] = price, routes.stops[route, gap]


@inline_kernel
def _price(instance: Instance, routes: Routes, weights: _Weights, route: int, stop: int, gap: int) -> float:
    before, after = routes.stops[route, gap], routes.stops[route, gap + 1]
    added = detour(instance.distance, before, stop, after)
    if not may_change(instance, routes, route, stop, DEPOT, added):
        return np.inf
    by_distance = added + (1 - weights.edge) * instance.distance[before, after]
    delay = added * instance.pace + instance.service[stop]
    return float((1 - weights.delay) * by_distance + weights.delay * delay)


@guarded
def _search(problem: RoutingProblem, settings: InsertionSettings, _: Clock, checkpoint: Checkpoint) -> Steps:
    instance = new_instance(problem, checkpoint)
    routes = construct(instance, settings, checkpoint)
    yield report(problem, new_best(instance, routes), 0, total_length(routes))


INSERTION = Method(
    name="insertion",
    title="Insertion (Solomon's I1)",
    summary="Builds the routes one at a time and does not improve them. The start of tabu and hta.",
    search=_search,
    settings=InsertionSettings,
    keeps=RULES_KEPT,
    samples=capacitated,
)
