"""The routing checker. It trusts no solver: everything is recomputed from the plan alone."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from solvers._messages import Message
from solvers.routing._checking.reasons import reason_unserved
from solvers.routing._checking.route_check import RouteReport, check_route
from solvers.routing._checking.shortage import lack_of_room
from solvers.routing._parts import Stop, least_gap
from solvers.routing._plan import Route, RoutingPlan, without_stops
from solvers.routing._problem import RoutingProblem


@dataclass(frozen=True)
class RoutingReport:
    objective: float
    distance: float
    routes: tuple[RouteReport, ...]
    violations: tuple[Message, ...]
    unserved: dict[str, Message]  # id → reason
    skipped: tuple[str, ...] = ()  # the optional stops that are left out

    @property
    def feasible(self) -> bool:
        """Every rule is kept, and nothing is left out but optional stops."""
        return not self.violations and not self.unserved


def check(problem: RoutingProblem, plan: RoutingPlan) -> RoutingReport:
    violations: list[Message] = []
    reports = []
    for given in plan.routes:
        route = without_stops(given, {name for name in given.stops if name not in problem.stop_index})
        if not given.stops:
            continue
        violations += _strangers(problem, given)
        if route.stops:
            vehicle = problem.vehicle_named(route.vehicle) or problem.vehicles[0]
            reports.append(check_route(problem, vehicle, route))
            violations += reports[-1].violations
    routes = [report.route for report in reports]
    days_visited = defaultdict(list)
    for route in routes:
        for name in route.stops:
            days_visited[name].append(route.day)
    violations += [*_wrong_visits(problem, days_visited), *_wrong_use(problem, routes)]
    violations += _broken_locks(problem, plan)
    left_out = [stop for stop in problem.stops if stop.id not in days_visited]
    skipped = {stop.id: stop.prize or 0.0 for stop in left_out if problem.is_optional(stop)}
    return RoutingReport(
        objective=math.fsum([*(report.cost for report in reports), *skipped.values()]),
        distance=math.fsum(report.distance for report in reports),
        routes=tuple(reports),
        violations=tuple(violations),
        unserved=_reasons(problem, [stop for stop in left_out if stop.id not in skipped], reports),
        skipped=tuple(skipped),
    )


def _reasons(problem: RoutingProblem, stops: list[Stop], reports: list[RouteReport]) -> dict[str, Message]:
    if not stops:
        return {}
    no_room = lack_of_room(problem, reports)
    return {stop.id: reason_unserved(problem, stop, no_room) for stop in stops}


def _strangers(problem: RoutingProblem, route: Route) -> Iterator[Message]:
    if problem.vehicle_named(route.vehicle) is None:
        yield Message("unknown-vehicle", "Vehicle {vehicle} is not in the fleet.", vehicle=route.vehicle)
    if not 1 <= route.day <= problem.days:
        template = "Vehicle {vehicle} drives on day {day}, which is not planned."
        yield Message("unknown-day", template, vehicle=route.vehicle, day=route.day)
    for name in route.stops:
        if name not in problem.stop_index:
            template = "Vehicle {vehicle} visits {stop}, which is not a stop."
            yield Message("unknown-stop", template, vehicle=route.vehicle, stop=name)
    for reload in route.reloads:
        if reload.depot is not None and all(reload.depot != depot.id for depot in problem.depots):
            template = "Vehicle {vehicle} reloads at {depot}, which is not a depot."
            yield Message("unknown-depot", template, vehicle=route.vehicle, depot=reload.depot)


def _wrong_visits(problem: RoutingProblem, days_visited: dict[str, list[int]]) -> Iterator[Message]:
    for name, days in days_visited.items():
        stop = problem.stops[problem.stop_index[name]]
        if len(set(days)) < len(days):
            yield Message("repeated-stop", "Stop {stop} is visited more than once in a day.", stop=name)
        elif stop.patterns and set(days) not in map(set, stop.patterns):
            template = "Stop {stop} is visited on {days:day|days} {days}, which is not one of its patterns."
            yield Message("pattern", template, stop=name, days=sorted(days))
        elif not stop.patterns and len(days) != stop.visits:
            template = "Stop {stop} gets {count} {count:visit|visits}, but needs {visits}."
            yield Message("visits", template, stop=name, count=len(days), visits=stop.visits)
        elif (gap := least_gap(days)) < stop.min_gap:
            template = "Stop {stop} has visits {gap} {gap:day|days} apart, but needs {least}."
            yield Message("visit-gap", template, stop=name, gap=gap, least=stop.min_gap)


def _wrong_use(problem: RoutingProblem, routes: list[Route]) -> Iterator[Message]:
    for (name, day), count in Counter((route.vehicle, route.day) for route in routes).items():
        if count > 1:
            template = "Vehicle {vehicle} has {count} routes on day {day}."
            yield Message("repeated-vehicle", template, vehicle=name, count=count, day=day)
    for day, count in Counter(route.day for route in routes).items():
        if problem.most_vehicles is not None and count > problem.most_vehicles:
            template = "Day {day} has {count} routes; the limit is {limit}."
            yield Message("most-vehicles", template, day=day, count=count, limit=problem.most_vehicles)
    if problem.no_empty_day:
        for day in sorted(set(range(1, problem.days + 1)) - {route.day for route in routes}):
            yield Message("empty-day", "Day {day} has no tour.", day=day)


def _broken_locks(problem: RoutingProblem, plan: RoutingPlan) -> Iterator[Message]:
    def routes_of(name: str, source: RoutingPlan | None) -> set[Route]:
        return {route for route in (source.routes if source else ()) if route.vehicle == name and route.stops}

    for name in sorted(problem.locked):
        if routes_of(name, plan) != routes_of(name, problem.start):
            yield Message("lock", "The locked route of vehicle {vehicle} has changed.", vehicle=name)
