"""A problem with one depot and equal vehicles, as arrays. Node 0 is the depot, and node k is stop k - 1."""

import itertools
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from solvers._arrays import Floats, Ints
from solvers._compile import inline_kernel
from solvers._method import Progress
from solvers._verify import eased
from solvers.routing._plan import RoutingPlan
from solvers.routing._problem import RoutingProblem
from solvers.routing._published.pacing import Checkpoint, in_blocks, never_stop

Steps = Iterator[Progress[RoutingPlan]]

DEPOT = 0


class Instance(NamedTuple):
    distance: Floats
    demand: Floats
    service: Floats
    open: Floats
    close: Floats
    capacity: float
    max_distance: float
    max_duration: float
    pace: float  # minutes per unit of distance
    fleet: int
    epsilon: float  # a smaller gain is only the error of adding fractions


def new_instance(problem: RoutingProblem, checkpoint: Checkpoint = never_stop) -> Instance:
    vehicle, stops = problem.vehicles[0], problem.stops
    places = places_of(problem)
    distance = np.empty((len(places), len(places)))
    for rows in in_blocks(len(places), checkpoint):
        distance[rows] = problem.travel.distances(places[rows, None], places)
    earliest, latest = problem.hours_of(vehicle)
    return Instance(
        distance=distance,
        demand=np.concatenate([[0.0], problem.unloaded[:, 0]]),
        service=np.array([0.0, *(stop.service for stop in stops)], np.float64),
        open=np.array([earliest, *(stop.open for stop in stops)], np.float64),
        close=np.array([eased(limit) for limit in (latest, *(stop.close for stop in stops))]),
        capacity=eased(problem.capacity_of(vehicle)[0]),
        max_distance=eased(vehicle.max_distance),
        max_duration=eased(vehicle.max_duration),
        pace=problem.travel.pace(vehicle.speed),
        fleet=len(vehicle_names(problem)),
        epsilon=1e-10 * float(distance.max()),
    )


def places_of(problem: RoutingProblem) -> Ints:
    """The place of each node."""
    depot = problem.depots[problem.vehicles[0].start or 0]
    return np.array([depot.place, *(stop.place for stop in problem.stops)], np.int64)


def vehicle_names(problem: RoutingProblem) -> list[str]:
    """The vehicles that a plan may use: never more than one for each stop."""
    most = len(problem.stops)
    names = (v.name(copy) for v in problem.vehicles for copy in range(most if v.count is None else v.count))
    return list(itertools.islice(names, most))


@inline_kernel
def within_limits(instance: Instance, load: float, service: float, length: float) -> bool:
    """Whether a route with these totals may be driven, time windows apart."""
    return (
        load <= instance.capacity
        and length <= instance.max_distance
        and length * instance.pace + service <= instance.max_duration
    )


@inline_kernel
def detour(distance: Floats, before: int, stop: int, after: int) -> float:
    """What it costs to visit a stop between two others."""
    return float(distance[stop, before] + distance[stop, after] - distance[before, after])
