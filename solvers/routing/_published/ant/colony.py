"""The ants: every stop starts alone, and routes grow by joining end to start."""

from typing import NamedTuple

import numpy as np

from solvers._arrays import Floats, Ints
from solvers._compile import inline_kernel, kernel
from solvers._random import Random, shuffle, uniform
from solvers.routing._published.ant.windows import Timetable, arrival, fits_between, retime
from solvers.routing._published.instance import DEPOT, Instance, within_limits
from solvers.routing._published.pacing import Checkpoint, Work, in_blocks, never_stop
from solvers.routing._published.routes import Routes, fits_alone, refresh

_TRAILS_PER_STOP = 3
_FAINTEST_TRAIL = 0.02
_JOINS_PER_CALL = 200


class AntParameters(NamedTuple):
    greed: float  # q0
    evaporation: float  # rho
    pheromone_weight: float  # alpha
    nearness_weight: float  # beta
    first_pheromone: float  # tau0


class Colony(NamedTuple):
    parameters: AntParameters
    random: Random
    pheromone: Floats  # tau
    attractiveness: Floats  # the weight of each arc, which follows its trail
    stops: Ints  # those that a vehicle can serve, in the order in which ants are put on them
    weights: Floats  # per route: the weight of joining it in the ant's draw


def new_colony(
    instance: Instance, parameters: AntParameters, random: Random, checkpoint: Checkpoint = never_stop
) -> Colony:
    nodes = len(instance.demand)
    stops = np.array([stop for stop in range(1, nodes) if _can_be_served(instance, stop)], np.int64)
    pheromone = np.full((nodes, nodes), parameters.first_pheromone)
    colony = Colony(parameters, random, pheromone, np.zeros((nodes, nodes)), stops, np.zeros(nodes))
    for rows in in_blocks(len(stops), checkpoint):
        _weigh_from(instance, colony, stops[rows])
    return colony


def strongest_trails(colony: Colony, places: Ints) -> Floats:
    """Rows of place, place and strength, from 0 for an unmarked arc to 1 for the strongest."""
    unmarked, strongest = colony.parameters.first_pheromone, colony.pheromone.max()
    origins, destinations = np.nonzero(colony.pheromone > unmarked + _FAINTEST_TRAIL * (strongest - unmarked))
    strengths = (colony.pheromone[origins, destinations] - unmarked) / (strongest - unmarked)
    rows = np.column_stack([places[origins], places[destinations], strengths])
    return rows[np.argsort(-strengths)[: _TRAILS_PER_STOP * len(places)]]


@kernel
def _can_be_served(instance: Instance, stop: int) -> bool:
    on_time = fits_between(instance, DEPOT, instance.open[DEPOT], stop, DEPOT, instance.close[DEPOT])
    return on_time and fits_alone(instance, stop)


def build_solution(instance: Instance, colony: Colony, routes: Routes, times: Timetable) -> Work:
    _start_routes(instance, colony, routes, times)
    ant, route = _run_ants(instance, colony, routes, times, 0, 0)
    while route:
        yield
        ant, route = _run_ants(instance, colony, routes, times, ant, route)


@kernel
def _start_routes(instance: Instance, colony: Colony, routes: Routes, times: Timetable) -> None:
    """Route k starts as stop k alone. A route that is joined to the end of another is left empty."""
    for route in range(len(routes.size)):
        routes.size[route], routes.length[route] = 0, 0.0
    for stop in colony.stops:
        routes.stops[stop, 1], routes.stops[stop, 2], routes.size[stop] = stop, DEPOT, 1
        refresh(instance, routes, stop)
        retime(instance, routes, times, stop)
    shuffle(colony.random, colony.stops, len(colony.stops))


@kernel
def _run_ants(
    instance: Instance, colony: Colony, routes: Routes, times: Timetable, ant: int, route: int
) -> tuple[int, int]:
    """Make some joins. Takes and gives the next ant, and the route that is still growing: 0 at the end."""
    joins = 0
    while joins < _JOINS_PER_CALL and (route != 0 or ant < len(colony.stops)):
        if route == 0:
            stop = colony.stops[ant]
            ant += 1
            is_inside = 1 < routes.position_of[stop] < routes.size[routes.route_of[stop]]
            route = 0 if is_inside else routes.route_of[stop]
            continue
        other = _choose(instance, colony, routes, times, route)
        if other == 0:
            route = 0
        else:
            last = routes.stops[route, routes.size[route]]
            _deposit(instance, colony, last, other, colony.parameters.first_pheromone)
            _join(instance, routes, times, route, other)
            joins += 1
    return ant, route


@kernel
def _choose(instance: Instance, colony: Colony, routes: Routes, times: Timetable, route: int) -> int:
    """The route to join next, or 0. Infeasible ones get no weight, which leaves the odds unchanged."""
    end, weights = routes.stops[route, routes.size[route]], colony.weights
    heaviest, total = 0, 0.0
    for other in range(1, len(weights)):
        fit = routes.size[other] > 0 and other != route and _may_join(instance, routes, times, route, other)
        weights[other] = colony.attractiveness[end, other] if fit else 0.0
        total += weights[other]
        if weights[other] > weights[heaviest]:
            heaviest = other
    if uniform(colony.random) >= colony.parameters.greed:
        total *= uniform(colony.random)
        for other, weight in enumerate(weights):
            total -= weight
            if total < 0:
                return other
    return heaviest


@inline_kernel
def _may_join(instance: Instance, routes: Routes, times: Timetable, route: int, other: int) -> bool:
    distance, size = instance.distance, routes.size[route]
    end = routes.stops[route, size]
    saved = distance[DEPOT, end] + distance[DEPOT, other] - distance[end, other]
    on_time = arrival(instance, end, times.leaves[route, size], other) <= times.latest[other, 1]
    return on_time and within_limits(
        instance,
        routes.load[route] + routes.load[other],
        routes.service[route] + routes.service[other],
        routes.length[route] + routes.length[other] - saved,
    )


@kernel
def _join(instance: Instance, routes: Routes, times: Timetable, route: int, other: int) -> None:
    for position in range(1, routes.size[other] + 2):
        routes.stops[route, routes.size[route] + position] = routes.stops[other, position]
    routes.size[route] += routes.size[other]
    routes.size[other], routes.length[other] = 0, 0.0
    refresh(instance, routes, route)
    retime(instance, routes, times, route)


@kernel
def reinforce(instance: Instance, colony: Colony, tour: Ints, length: float) -> None:
    """Lay pheromone on the arcs of a solution."""
    origin = DEPOT
    for destination in tour:
        if origin != DEPOT and destination != DEPOT and length > 0:
            _deposit(instance, colony, origin, destination, 1 / length)
        origin = destination


@kernel
def _deposit(instance: Instance, colony: Colony, origin: int, destination: int, amount: float) -> None:
    colony.pheromone[origin, destination] += colony.parameters.evaporation * (
        amount - colony.pheromone[origin, destination]
    )
    _weigh(instance, colony, origin, destination)


@kernel
def _weigh_from(instance: Instance, colony: Colony, origins: Ints) -> None:
    for origin in origins:
        for destination in colony.stops:
            _weigh(instance, colony, origin, destination)


@inline_kernel
def _weigh(instance: Instance, colony: Colony, origin: int, destination: int) -> None:
    """Both factors are taken relative to a constant, which keeps their powers within range."""
    parameters = colony.parameters
    pheromone = colony.pheromone[origin, destination] / parameters.first_pheromone
    distance = instance.distance[origin, destination]
    nearness = instance.epsilon / distance if distance > instance.epsilon else 1.0
    colony.attractiveness[origin, destination] = (
        pheromone**parameters.pheromone_weight * nearness**parameters.nearness_weight
    )
