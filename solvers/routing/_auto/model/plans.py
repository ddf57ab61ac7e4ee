"""From a start plan to nodes, and from nodes to a plan."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from solvers._arrays import Ints
from solvers.routing._auto.model.jobs import locked_routes
from solvers.routing._auto.model.modelling import Encoding
from solvers.routing._auto.model.state import Search
from solvers.routing._checking.course import trips_of
from solvers.routing._plan import Reload, Route, RoutingPlan, route_of_calls, without_stops
from solvers.routing._problem import RoutingProblem


def start_visits(encoding: Encoding, search: Search) -> Ints:
    """Rows of node, site and route, in driving order, for the jobs that the start plan serves properly."""
    number_of = {stop.id: number for number, stop in enumerate(encoding.stops)}
    # For each stop and day: its route, and its place among all visits.
    positions: dict[int, dict[int, tuple[int, int]]] = defaultdict(dict)
    rows, spare_nodes = [], iter(range(search.work.routes["head"][-1] + 2, len(search.work.nodes)))
    calls = (
        (index, route.day, site)
        for index, route in _start_routes(encoding)
        for site in _sites(encoding, search, index, route, number_of)
    )
    for order, (index, day, site) in enumerate(calls):
        if site < len(encoding.stops):
            positions[site].setdefault(day, (index, order))
        elif (node := next(spare_nodes, None)) is not None:
            rows.append((order, node, site, index))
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
                (order, (day - 1) * len(encoding.stops) + member, member, index)
                for member in members
                for day, (index, order) in positions[member].items()
            ]
    return np.array([row[1:] for row in sorted(rows)], np.int64).reshape(-1, 3)


def _sites(
    encoding: Encoding, search: Search, index: int, route: Route, number_of: dict[str, int]
) -> Iterator[int]:
    """The route's stops and reloads, as far as the search knows them."""
    problem, vehicle = (
        encoding.problem,
        encoding.vehicle_types[search.work.routes["vehicle_type"][index]].vehicle,
    )
    known = without_stops(route, set(route.stops) - number_of.keys())
    for number, trip in enumerate(trips_of(problem, vehicle, known)):
        yield from [len(encoding.stops) + (trip.depot or 0)] if number else []
        yield from (number_of[problem.stops[row].id] for row in trip.rows)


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
    routes, nodes = search.best.routes, search.best.nodes
    following, sites = nodes["next"].tolist(), nodes["site"].tolist()
    call_at: list[str | Reload] = [
        *(stop.id for stop in encoding.stops),
        *(Reload("", depot.id) for depot in encoding.problem.depots),
    ]
    fleets: dict[tuple[int, int], list[Route]] = defaultdict(list)
    for day, vehicle_type, head in routes[["day", "vehicle_type", "head"]][routes["size"] > 0].tolist():
        calls, node = [], following[head]
        while node != head + 1:
            calls.append(call_at[sites[node]])
            node = following[node]
        fleets[day + 1, vehicle_type].append(route_of_calls("", calls, day + 1))
    found = list(locked_routes(encoding.problem))
    drivers = _drivers_at_start(encoding.problem)
    for (day, vehicle_type), driven in fleets.items():
        names = _named(driven, encoding.vehicle_types[vehicle_type].names, drivers[day])
        found += [replace(route, vehicle=name) for name, route in names.items()]
    return RoutingPlan(tuple(sorted(found, key=lambda route: route.day)))


def _drivers_at_start(problem: RoutingProblem) -> dict[int, dict[str, str]]:
    """For each day and stop, its vehicle in the start plan."""
    drivers: dict[int, dict[str, str]] = defaultdict(dict)
    for route in problem.start.routes if problem.start else ():
        drivers[route.day].update(dict.fromkeys(route.stops, route.vehicle))
    return drivers


def _named(routes: list[Route], names: tuple[str, ...], drivers: dict[str, str]) -> dict[str, Route]:
    """Give equal vehicles the routes that they had most of at the start. The first free ones get the rest."""
    if not drivers:
        return dict(zip(names, routes, strict=False))
    shared = Counter((drivers.get(stop), index) for index, route in enumerate(routes) for stop in route.stops)
    free, named, unnamed = dict.fromkeys(names), {}, dict(enumerate(routes))
    for (name, index), _ in shared.most_common():
        if name in free and index in unnamed:
            del free[name]
            named[name] = unnamed.pop(index)
    named.update(zip(free, unnamed.values(), strict=False))
    return {name: named[name] for name in names if name in named}
