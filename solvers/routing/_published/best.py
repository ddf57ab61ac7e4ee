"""The best solution so far, and how it reaches the user."""

import itertools
from typing import Any, NamedTuple

import numpy as np

from solvers._arrays import Ints, Records, record_type
from solvers._compile import inline_kernel, kernel
from solvers._method import Progress
from solvers.routing._plan import Route, RoutingPlan
from solvers.routing._problem import RoutingProblem
from solvers.routing._published.instance import DEPOT, Instance, vehicle_names
from solvers.routing._published.routes import Routes, total_length

_STATE = record_type("iteration unreported vehicles", "length")


class Best(NamedTuple):
    tour: Ints  # see `write_tour`
    state: Records


def new_best(instance: Instance, routes: Routes) -> Best:
    best = Best(np.zeros(2 * len(instance.demand), np.int64), np.zeros(1, _STATE))
    keep(best, routes, 0)
    return best


@kernel
def write_tour(routes: Routes, tour: Ints) -> int:
    """List the routes one after another, each closed by the depot, and return how many there are."""
    end = count = 0
    for route in range(len(routes.size)):
        if routes.size[route]:
            count += 1
            for position in range(1, routes.size[route] + 2):
                tour[end] = routes.stops[route, position]
                end += 1
    for position in range(end, len(tour)):
        tour[position] = DEPOT
    return count


@kernel
def keep(best: Best, routes: Routes, iteration: int) -> None:
    state = best.state[0]
    state.vehicles = write_tour(routes, best.tour)
    state.length, state.iteration, state.unreported = total_length(routes), iteration, 1


@inline_kernel
def is_new_best(instance: Instance, best: Best, length: float) -> bool:
    return bool(length < best.state[0].length - instance.epsilon)


def report(
    problem: RoutingProblem, best: Best, iteration: int, current: float, **more: Any
) -> Progress[RoutingPlan]:
    """The progress of a search, with the best plan if that has not been reported yet."""
    state = best.state[0]
    plan = plan_of(problem, routes_in(best.tour)) if state["unreported"] else None
    state["unreported"] = 0
    return Progress(int(iteration), float(current), float(state["length"]), plan, **more)


def routes_in(tour: Ints) -> list[list[int]]:
    runs = itertools.groupby(tour.tolist(), key=lambda node: node != DEPOT)
    return [list(nodes) for are_stops, nodes in runs if are_stops]


def plan_of(problem: RoutingProblem, routes: list[list[int]]) -> RoutingPlan:
    stops = (tuple(problem.stops[node - 1].id for node in route) for route in routes)
    return RoutingPlan(tuple(map(Route, vehicle_names(problem), stops)))
