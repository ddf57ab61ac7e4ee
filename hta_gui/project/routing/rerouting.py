"""Changing routes by hand."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import count, islice
from typing import NamedTuple

import numpy as np

from hta_gui.formats.data.table import Table
from hta_gui.project.model.content import Content
from solvers import Message, Refusal
from solvers.internal import calls_of, check_route, route_of_calls, without_stops
from solvers.routing import Reload, Route, RoutingPlan, RoutingProblem, Vehicle

_MOST_PLACES_TRIED = 400


class Place(NamedTuple):
    """Where a stop is to go: before the stop that is now at `position`, not counting itself."""

    vehicle: str
    day: int
    position: int


@dataclass(frozen=True)
class Suggestion:
    place: Place
    added_cost: float  # against the plan without the stop


def without_visit(plan: RoutingPlan, stop: str, day: int | None) -> RoutingPlan:
    """`day` is that of the visit to take out; None takes out nothing."""
    routes = (without_stops(route, {stop}) if route.day == day else route for route in plan.routes)
    return RoutingPlan(tuple(route for route in routes if route.stops))


def moved(content: Content, stop: str, day: int | None, place: Place | None) -> RoutingPlan:
    """The plan with a stop's visit of one day in another place, or left out. It may break rules."""
    plan = content.routing_plan
    touched = {route.vehicle for route in plan.routes if route.day == day and stop in route.stops}
    _require_unlocked(content, touched | {place.vehicle} if place else touched)
    before = {(route.vehicle, route.day): route for route in plan.routes}
    # Emptied routes stay until the end, so that the others keep their order.
    routes = {
        key: without_stops(route, {stop}) if route.day == day else route for key, route in before.items()
    }
    if place is not None:
        key = (place.vehicle, place.day)
        longer = _with_stop(
            content.routing, routes.get(key, Route(place.vehicle, (), place.day)), stop, place.position
        )
        routes[key] = before[key] if key in before and before[key].stops == longer.stops else longer
    return RoutingPlan(tuple(route for route in routes.values() if route.stops))


def _require_unlocked(content: Content, vehicles: set[str]) -> None:
    if locked := sorted(content.request.locked & vehicles):
        raise Refusal(
            Message("locked", "The route of {name} is locked. Unlock it under Results.", name=locked[0])
        )


def _with_stop(problem: RoutingProblem, route: Route, stop: str, position: int) -> Route:
    """Between two trips, it joins the one with which the route breaks fewer rules, or else costs less."""
    calls = list(calls_of(route))
    stops = [at for at, call in enumerate(calls) if isinstance(call, str)]
    position = min(position, len(stops))
    sides = range([-1, *stops][position] + 1, [*stops, len(calls)][position] + 1)
    ways = [route_of_calls(route.vehicle, [*calls[:at], stop, *calls[at:]], route.day) for at in sides]
    vehicle = problem.vehicle_named(route.vehicle)
    if len(ways) == 1 or vehicle is None or not all(name in problem.stop_index for name in route.stops):
        return ways[0]
    reports = (check_route(problem, vehicle, way) for way in ways)
    return min(reports, key=lambda report: (len(report.violations), report.cost)).route


def with_reload_toggled(content: Content, stop: str, day: int) -> RoutingPlan:
    """A new trip begins with the stop, or its trip joins the one before. That may break rules."""
    routes = list(content.routing_plan.routes)
    at = next(at for at, route in enumerate(routes) if route.day == day and stop in route.stops)
    _require_unlocked(content, {routes[at].vehicle})
    others = tuple(reload for reload in routes[at].reloads if reload.before != stop)
    if others == routes[at].reloads and routes[at].stops[0] == stop:
        raise Refusal(
            Message("first-stop", "Stop {stop} begins its route already. Choose a later one.", stop=stop)
        )
    changed = replace(routes[at], reloads=others if others != routes[at].reloads else (*others, Reload(stop)))
    routes[at] = route_of_calls(changed.vehicle, calls_of(changed), day)
    return RoutingPlan(tuple(routes))


def idle_vehicles(problem: RoutingProblem, plan: RoutingPlan, day: int, most: int = 1) -> Iterator[str]:
    """The first few of each kind."""
    busy = {route.vehicle for route in plan.routes if route.day == day}
    for kind in problem.vehicles:
        yield from islice((name for name in names_of(kind) if name not in busy), most)


def names_of(kind: Vehicle) -> Iterator[str]:
    return map(kind.name, count() if kind.count is None else range(kind.count))


def best_place(content: Content, stop: str, day: int | None) -> Suggestion | None:
    """The cheapest place that breaks no rule of its route. A stop with several visits stays on its day."""
    problem = content.routing
    rest = without_visit(content.routing_plan, stop, day)
    about = problem.stops[problem.stop_index[stop]]
    allowed = [pattern[0] for pattern in about.patterns] or range(1, problem.days + 1)
    days = [day or 1] if about.visits > 1 or any(len(pattern) > 1 for pattern in about.patterns) else allowed
    routes = [route for route in rest.routes if route.day in days]
    routes += [Route(name, (), on) for on in days for name in idle_vehicles(problem, rest, on)]
    open_routes = [route for route in routes if route.vehicle not in content.request.locked]
    best: Suggestion | None = None
    for _, route, position in sorted(_detours(problem, open_routes, about.place), key=lambda d: d[0])[
        :_MOST_PLACES_TRIED
    ]:
        vehicle = problem.vehicle_named(route.vehicle)
        assert vehicle is not None
        report = check_route(problem, vehicle, _with_stop(problem, route, stop, position))
        if not report.violations:
            added = report.cost - (check_route(problem, vehicle, route).cost if route.stops else 0.0)
            if best is None or added < best.added_cost:
                best = Suggestion(Place(route.vehicle, route.day, position), added)
            if not (problem.has_costs or problem.objective == "time" or report.late or route.reloads):
                break  # the shortest detour is the cheapest
    return best


def without_vehicle(content: Content, name: str) -> Content:
    """For a breakdown. Each of its kind gets a row of its own, and so keeps its name. Its count is 0."""
    problem, table = content.routing, content.dataset.tables["vehicles"]
    kind = problem.vehicle_named(name)
    if kind is None or kind.count is None:
        template = "The fleet has no limit, so another vehicle would replace {name}. Give it a count."
        raise Refusal(Message("unlimited-fleet", template, name=name))
    rows, gone = [], name.removesuffix(kind.shift_mark)
    for row, other in enumerate(problem.vehicles):
        cells = table.row(row)
        copies = (
            [own.removesuffix(other.shift_mark) for own in names_of(other)] if other.id == kind.id else []
        )
        rows += [cells | {"id": own, "count": str(int(own != gone))} for own in copies] or [cells]
    shifts = {gone + other.shift_mark for other in problem.vehicles}
    plan = RoutingPlan(tuple(route for route in content.routing_plan.routes if route.vehicle not in shifts))
    changed = content.with_table("vehicles", Table.of_rows(rows)).with_plan(plan)
    return changed.starting_from_plan(content.request.locked - shifts)


def _detours(problem: RoutingProblem, routes: list[Route], place: int) -> Iterator[tuple[float, Route, int]]:
    here = np.array(place)
    for route in routes:
        vehicle = problem.vehicle_named(route.vehicle)
        if vehicle is None or not all(name in problem.stop_index for name in route.stops):
            continue
        start, end = (
            place if at is None else problem.depots[at].place for at in (vehicle.start, vehicle.end)
        )
        stops = [problem.stops[problem.stop_index[name]].place for name in route.stops]
        path = np.array([start, *stops, end])
        direct = problem.travel.distances(path[:-1], path[1:])
        if vehicle.end is None or not stops:
            direct[-1] = 0.0
        if vehicle.start is None:
            direct[0] = 0.0
        around = problem.travel.distances(path[:-1], here) + problem.travel.distances(here, path[1:])
        for position, detour in enumerate((around - np.nan_to_num(direct, posinf=0.0)).tolist()):
            if math.isfinite(detour):
                yield detour, route, position
