"""A plan in a few milliseconds, for a run that is stopped before its method has built one."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from solvers._messages import Message
from solvers._method import Progress
from solvers._nearness import local_order
from solvers.routing._parts import Stop
from solvers.routing._plan import Route, RoutingPlan
from solvers.routing._problem import RoutingProblem
from solvers.routing._published.instance import DEPOT, places_of, vehicle_names


class _Trip(NamedTuple):
    """A route as far as its last stop."""

    time: float
    size: int = 0
    load: float = 0.0
    service: float = 0.0
    length: float = 0.0


def fallback_plan(problem: RoutingProblem) -> Progress[RoutingPlan]:
    """Each day's stops, with near ones together, cut into routes wherever a limit is reached."""
    order = local_order(problem.travel, places_of(problem)[1:]).tolist()
    routes, length = [], 0.0
    for day in range(1, problem.days + 1):
        stops = [problem.stops[row] for row in order if day in _days_of(problem, row)]
        for name, (ids, distance) in zip(vehicle_names(problem), _cut(problem, stops), strict=False):
            routes.append(Route(name, ids, day))
            length += distance
    template = "The run was stopped before the method had built a plan, so this one is only a rough one."
    return Progress(0, length, length, RoutingPlan(tuple(routes)), notes=(Message("rough-plan", template),))


def _days_of(problem: RoutingProblem, row: int) -> tuple[int, ...]:
    """The stops take their patterns in turn, so that every day gets some."""
    stop = problem.stops[row]
    if stop.patterns:
        return stop.patterns[row % len(stop.patterns)]
    return tuple(1 + (row + visit) % problem.days for visit in range(stop.visits))


def _cut(problem: RoutingProblem, stops: list[Stop]) -> Iterator[tuple[tuple[str, ...], float]]:
    """Each route's stops and length. A stop that fits no vehicle is left out."""
    places = np.array([stop.place for stop in stops], np.int64)
    legs = problem.travel.distances(np.roll(places, 1), places).tolist()
    ways_home = problem.travel.distances(places, places_of(problem)[[DEPOT]]).tolist()
    empty = trip = _Trip(problem.hours_of(problem.vehicles[0])[0])
    for end, (stop, leg, home) in enumerate(zip(stops, legs, ways_home, strict=True)):
        longer = _extended(problem, trip, stop, leg, home) if trip.size else None
        if trip.size and longer is None:
            yield (
                tuple(served.id for served in stops[end - trip.size : end]),
                trip.length + ways_home[end - 1],
            )
        trip = longer or _extended(problem, empty, stop, home, home) or empty
    if trip.size:
        yield tuple(served.id for served in stops[-trip.size :]), trip.length + ways_home[-1]


def _extended(problem: RoutingProblem, trip: _Trip, stop: Stop, leg: float, home: float) -> _Trip | None:
    """The trip with one more stop, or None if the vehicle could then not go home within its limits."""
    vehicle = problem.vehicles[0]
    pace = problem.travel.pace(vehicle.speed)
    start = max(trip.time + leg * pace, stop.open)
    load, service, length = trip.load + sum(stop.demand[:1]), trip.service + stop.service, trip.length + leg
    fits = (
        start <= stop.close
        and start + stop.service + home * pace <= problem.hours_of(vehicle)[1]
        and all(load <= capacity for capacity in vehicle.capacity[:1])
        and length + home <= vehicle.max_distance
        and (length + home) * pace + service <= vehicle.max_duration
    )
    return _Trip(start + stop.service, trip.size + 1, load, service, length) if fits else None
