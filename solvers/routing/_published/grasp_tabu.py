"""Arruda: a randomised nearest-neighbour start, improved by a tabu search over swaps."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from solvers._arrays import Floats, Ints, Records, record_type
from solvers._budget import Clock
from solvers._compile import inline_kernel, kernel
from solvers._messages import Phrase
from solvers._method import Method
from solvers._random import Random, below, new_random
from solvers._settings import Settings, setting
from solvers.routing._problem import RoutingProblem
from solvers.routing._published.best import Best, is_new_best, keep, new_best, report
from solvers.routing._published.guard import guarded
from solvers.routing._published.insertion import RULES_KEPT
from solvers.routing._published.instance import DEPOT, Instance, Steps, detour, new_instance
from solvers.routing._published.pacing import Checkpoint, never_stop
from solvers.routing._published.routes import (
    UNROUTED,
    Routes,
    insert,
    insert_unrouted,
    may_change,
    may_exchange,
    neighbours_of,
    new_routes,
    swap,
    total_length,
)
from solvers.routing._published.samples import capacitated

_STATE = record_type("iteration swaps list_length patience improving_only", "length")


@dataclass(frozen=True)
class GraspTabuSettings(Settings):
    candidates: float = setting(
        20.0,
        "Candidate list (%)",
        "The start draws each next stop from this share of the unrouted ones, the nearest that fit.",
        high=100,
    )
    list_length: int = setting(100, "Tabu list", "How many of the latest swaps may not be made again.")
    accept: str = setting(
        "best",
        "Swaps accepted",
        "The best allowed swap even if it is worse, as the paper's prose says; or only improving ones, "
        "as its pseudo-code does.",
        choices=(Phrase("best"), Phrase("improving")),
    )
    patience: int = setting(10_000, "Patience", "Stop after this many iterations with no new best.", low=1)


class SwapSearch(NamedTuple):
    routes: Routes
    best: Best
    state: Records
    # The first-in, first-out list: per pair of stops, the count of swaps at which the pair leaves it.
    listed_until: Ints


def random_start(
    instance: Instance, percent: float, random: Random, checkpoint: Checkpoint = never_stop
) -> Routes:
    routes = new_routes(instance, instance.fleet)
    distances = np.zeros(len(instance.demand))
    unrouted = len(distances) - 1
    for route in range(instance.fleet):
        while unrouted and (fitting := _measure_fitting(instance, routes, route, distances)):
            checkpoint()
            rank = below(random, min(fitting, max(1, int(unrouted * percent / 100))))
            insert(instance, routes, int(np.argpartition(distances, rank)[rank]), route, routes.size[route])
            unrouted -= 1
    return routes


def new_search(instance: Instance, routes: Routes, settings: GraspTabuSettings) -> SwapSearch:
    state = np.zeros(1, _STATE)
    state["list_length"], state["patience"] = settings.list_length, settings.patience
    state["improving_only"], state["length"] = settings.accept == "improving", total_length(routes)
    return SwapSearch(routes, new_best(instance, routes), state, np.zeros(instance.distance.shape, np.int64))


@kernel
def _measure_fitting(instance: Instance, routes: Routes, route: int, distances: Floats) -> int:
    """Count the stops that can come next, and note how far each is. The others are infinitely far."""
    last = routes.stops[route, routes.size[route]]
    fitting = 0
    for stop in range(len(distances)):
        distances[stop] = np.inf
        is_unrouted = stop != DEPOT and routes.route_of[stop] == UNROUTED
        added = detour(instance.distance, last, stop, DEPOT)
        if is_unrouted and may_change(instance, routes, route, stop, DEPOT, added):
            distances[stop] = instance.distance[last, stop]
            fitting += 1
    return fitting


@kernel
def iterate(instance: Instance, search: SwapSearch, steps: int) -> bool:
    """Run up to `steps` iterations, and return whether the search has ended."""
    state = search.state[0]
    for _ in range(steps):
        state.iteration += 1
        swaps_before = state.swaps
        for within in (True, False):
            one, other = best_swap(instance, search, within)
            if one != DEPOT:
                _make_swap(instance, search, one, other)
        # An iteration without a swap changes nothing, so every later one would be the same.
        if state.swaps == swaps_before or state.iteration - search.best.state[0].iteration >= state.patience:
            return True
    return False


@kernel
def best_swap(instance: Instance, search: SwapSearch, within: bool) -> tuple[int, int]:
    """The best allowed swap within a route, or between two. Where there is none, the depot twice."""
    routes, state = search.routes, search.state[0]
    lowest = -instance.epsilon if state.improving_only else np.inf
    chosen = (DEPOT, DEPOT)
    for one in range(1, len(routes.route_of)):
        route = routes.route_of[one]
        for other in range(1, one if route != UNROUTED else 1):
            other_route = routes.route_of[other]
            if other_route == UNROUTED or (route == other_route) != within:
                continue
            here, there = _growth(instance, routes, one, other), _growth(instance, routes, other, one)
            if (
                here + there < lowest
                and may_exchange(instance, routes, route, other_route, one, other, here, there)
                and _is_allowed(instance, search, one, other, here + there)
            ):
                lowest, chosen = here + there, (one, other)
    return chosen


@inline_kernel
def _growth(instance: Instance, routes: Routes, leaving: int, entering: int) -> float:
    """What the edges at one stop's place gain when another takes it, even its own neighbour."""
    before, after = neighbours_of(routes, leaving)
    arriving = instance.distance[entering, leaving if before == entering else before]
    departing = instance.distance[entering, leaving if after == entering else after]
    return float(arriving + departing - routes.adjacent_legs[leaving])


@inline_kernel
def _is_allowed(instance: Instance, search: SwapSearch, one: int, other: int, change: float) -> bool:
    state = search.state[0]
    if search.listed_until[one, other] <= state.swaps:
        return True
    return not state.improving_only and is_new_best(instance, search.best, state.length + change)


@kernel
def _make_swap(instance: Instance, search: SwapSearch, one: int, other: int) -> None:
    routes, state = search.routes, search.state[0]
    swap(instance, routes, one, other)
    state.swaps += 1
    search.listed_until[one, other] = state.swaps + state.list_length
    inserted_count = insert_unrouted(instance, routes, routes.route_of[one])
    inserted_count += insert_unrouted(instance, routes, routes.route_of[other])
    state.length = total_length(routes)
    if inserted_count or is_new_best(instance, search.best, state.length):
        keep(search.best, routes, state.iteration)


@guarded
def _search(
    problem: RoutingProblem, settings: GraspTabuSettings, clock: Clock, checkpoint: Checkpoint
) -> Steps:
    instance = new_instance(problem, checkpoint)
    routes = random_start(instance, settings.candidates, new_random(clock.budget.seed), checkpoint)
    search = new_search(instance, routes, settings)
    state = search.state[0]
    yield report(problem, search.best, 0, state["length"], figures={"start": float(state["length"])})
    finished = False
    while not finished and (steps := clock.next_slice(int(state["iteration"]))):
        finished = iterate(instance, search, steps)
        yield report(problem, search.best, state["iteration"], state["length"])


GRASP_TABU = Method(
    name="grasp-tabu",
    title="GRASP start with tabu search",
    summary="Arruda's method: a random start that favours near stops, then a tabu search that swaps stops.",
    search=_search,
    settings=GraspTabuSettings,
    keeps=RULES_KEPT,
    samples=capacitated,
)
