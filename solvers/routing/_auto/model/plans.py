"""From a start plan to nodes, and from nodes to a plan."""

from collections import Counter, defaultdict
from collections.abc import Iterator

import numpy as np

from solvers._arrays import Ints
from solvers.routing._auto.model.jobs import locked_routes
from solvers.routing._auto.model.modelling import Encoding
from solvers.routing._auto.model.state import Search
from solvers.routing._plan import Route, RoutingPlan
from solvers.routing._problem import RoutingProblem

_Stops = tuple[str, ...]


def start_visits(encoding: Encoding, search: Search) -> Ints:
    """Rows of node and route, in driving order, for the jobs that the start plan serves properly."""
    number_of = {stop.id: number for number, stop in enumerate(encoding.stops)}
    # For each stop and day: its route, and its place among all visits.
    positions: dict[int, dict[int, tuple[int, int]]] = defaultdict(dict)
    visits = ((index, route.day, name) for index, route in _start_routes(encoding) for name in route.stops)
    for order, (index, day, name) in enumerate(visits):
        if name in number_of:
            positions[number_of[name]].setdefault(day, (index, order))
    rows = []
    for first, job in encoding.jobs.items():
        members, lead = range(first, first + len(job.stops)), positions[first]
        together = all(
            positions[member].keys() == lead.keys()
            and all(
                index == lead[day][0] and order >= lead[day][1]
                for day, (index, order) in positions[member].items()
            )
            for member in members
        )
        vehicle_types = (search.work.routes["vehicle_type"][index] for index, _ in lead.values())
        if (
            together
            and job.may_be_served_on(frozenset(lead))
            and all(encoding.model.allowed[first, vehicle_type] for vehicle_type in vehicle_types)
        ):
            rows += [
                (order, (day - 1) * len(encoding.stops) + member, index)
                for member in members
                for day, (index, order) in positions[member].items()
            ]
    return np.array([row[1:] for row in sorted(rows)], np.int64).reshape(-1, 2)


def _start_routes(encoding: Encoding) -> Iterator[tuple[int, Route]]:
    """A route of the search for each of the start plan's. One without a vehicle gets any that is free."""
    problem = encoding.problem
    names = [name for vehicle_type in encoding.vehicle_types for name in vehicle_type.names]
    for day in range(1, problem.days + 1):
        free = {name: (day - 1) * len(names) + number for number, name in enumerate(names)}
        without_vehicle = []
        for route in problem.start.routes if problem.start else ():
            if route.day == day and route.stops and route.vehicle not in problem.locked:
                if route.vehicle in free:
                    yield free.pop(route.vehicle), route
                else:
                    without_vehicle.append(route)
        yield from zip(free.values(), without_vehicle, strict=False)


def best_plan(encoding: Encoding, search: Search) -> RoutingPlan:
    routes, following = search.best.routes, search.best.nodes["next"].tolist()
    ids = [stop.id for stop in encoding.stops]
    fleets: dict[tuple[int, int], list[_Stops]] = defaultdict(list)
    for day, vehicle_type, head in routes[["day", "vehicle_type", "head"]][routes["size"] > 0].tolist():
        stops, node = [], following[head]
        while node != head + 1:
            stops.append(ids[node - day * len(ids)])
            node = following[node]
        fleets[day + 1, vehicle_type].append(tuple(stops))
    found = list(locked_routes(encoding.problem))
    drivers = _drivers_at_start(encoding.problem)
    for (day, vehicle_type), driven in fleets.items():
        names = _named(driven, encoding.vehicle_types[vehicle_type].names, drivers[day])
        found += [Route(name, stops, day) for name, stops in names.items()]
    return RoutingPlan(tuple(sorted(found, key=lambda route: route.day)))


def _drivers_at_start(problem: RoutingProblem) -> dict[int, dict[str, str]]:
    """For each day and stop, its vehicle in the start plan."""
    drivers: dict[int, dict[str, str]] = defaultdict(dict)
    for route in problem.start.routes if problem.start else ():
        drivers[route.day].update(dict.fromkeys(route.stops, route.vehicle))
    return drivers


def _named(routes: list[_Stops], names: tuple[str, ...], drivers: dict[str, str]) -> dict[str, _Stops]:
    """Give equal vehicles the routes that they had most of at the start. The first free ones get the rest."""
    if not drivers:
        return dict(zip(names, routes, strict=False))
    shared = Counter((drivers.get(stop), index) for index, stops in enumerate(routes) for stop in stops)
    free, named, unnamed = dict.fromkeys(names), {}, dict(enumerate(routes))
    for (name, index), _ in shared.most_common():
        if name in free and index in unnamed:
            del free[name]
            named[name] = unnamed.pop(index)
    named.update(zip(free, unnamed.values(), strict=False))
    return {name: named[name] for name in names if name in named}
