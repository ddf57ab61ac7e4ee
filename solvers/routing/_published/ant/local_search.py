"""The solution being worked on, its one move, and descent by that move."""

from typing import NamedTuple

import numpy as np

from solvers._arrays import Bools, Ints, Records, record_type
from solvers._compile import kernel
from solvers.routing._published.ant.windows import Timetable, cheapest_gap, new_timetable, retime, saving
from solvers.routing._published.best import Best, is_new_best, keep, new_best
from solvers.routing._published.instance import DEPOT, Instance
from solvers.routing._published.routes import Routes, new_routes, refresh, relocate, total_length

# The first `rows` routes hold the solution. Some may since have been emptied, and stay so.
_STATE = record_type("rows vehicles", "length")


class LocalSearch(NamedTuple):
    routes: Routes
    times: Timetable
    state: Records
    found: Best  # the best since `forget`
    pinned: Bools  # the stops that descent leaves where they are


class Solution(NamedTuple):
    vehicles: int
    length: float
    tour: Ints

    def beats(self, other: "Solution | None") -> bool:
        return other is None or (self.vehicles, self.length) < (other.vehicles, other.length * (1 - 1e-10))


def new_local_search(instance: Instance) -> LocalSearch:
    nodes = len(instance.demand)
    routes = new_routes(instance, nodes)
    state = np.zeros(1, _STATE)
    return LocalSearch(
        routes, new_timetable(routes), state, new_best(instance, routes), np.zeros(nodes, np.bool_)
    )


def forget(search: LocalSearch) -> None:
    search.found.state["vehicles"] = len(search.pinned)


def found_by(search: LocalSearch) -> Solution:
    state = search.found.state[0]
    return Solution(int(state["vehicles"]), float(state["length"]), search.found.tour.copy())


@kernel
def load(instance: Instance, search: LocalSearch, tour: Ints) -> None:
    """Take up a solution that `write_tour` wrote."""
    routes, state = search.routes, search.state[0]
    for route in range(len(routes.size)):
        routes.size[route], routes.length[route] = 0, 0.0
    state.rows = 0
    for node in tour:
        route = state.rows
        routes.stops[route, routes.size[route] + 1] = node
        if node != DEPOT:
            routes.size[route] += 1
        elif routes.size[route]:
            refresh(instance, routes, route)
            retime(instance, routes, search.times, route)
            state.rows += 1
    state.vehicles = state.rows
    _update_best(instance, search)


@kernel
def move(instance: Instance, search: LocalSearch, stop: int, route: int, gap: int) -> None:
    source = search.routes.route_of[stop]
    relocate(instance, search.routes, stop, route, gap)
    retime(instance, search.routes, search.times, source)
    retime(instance, search.routes, search.times, route)
    search.state[0].vehicles -= search.routes.size[source] == 0
    _update_best(instance, search)


@kernel
def _update_best(instance: Instance, search: LocalSearch) -> None:
    state = search.state[0]
    state.length = total_length(search.routes)
    fewest = search.found.state[0].vehicles
    if state.vehicles < fewest or (
        state.vehicles == fewest and is_new_best(instance, search.found, state.length)
    ):
        keep(search.found, search.routes, 0)


@kernel
def improve_stop(instance: Instance, search: LocalSearch, stop: int) -> bool:
    """Move a stop to the first route that saves a vehicle or some distance, and say whether there is one."""
    routes = search.routes
    if search.pinned[stop]:
        return False
    saved = saving(instance, routes, search.times, stop)
    limit = np.inf if routes.size[routes.route_of[stop]] == 1 else saved - instance.epsilon
    for route in range(search.state[0].rows):
        if routes.size[route]:
            added, gap = cheapest_gap(instance, routes, search.times, stop, route, 0, routes.size[route])
            if added < limit:
                move(instance, search, stop, route, gap)
                return True
    return False


@kernel
def improve_stops(instance: Instance, search: LocalSearch, stops: Ints) -> bool:
    improved = False
    for stop in stops:
        improved |= improve_stop(instance, search, stop)
    return improved
