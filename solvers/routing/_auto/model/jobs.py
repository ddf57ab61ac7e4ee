"""What is left to decide once the locked routes are set aside: the jobs, and the vehicles for them."""

import dataclasses
import itertools
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from solvers.routing._parts import Stop, Vehicle
from solvers.routing._plan import Route
from solvers.routing._problem import RoutingProblem

Days = frozenset[int]


@dataclass(frozen=True)
class Job:
    """A stop, or a pickup and then its deliveries."""

    stops: tuple[Stop, ...]
    patterns: tuple[Days, ...]
    visits: int  # if not 0, any so many days of the only pattern will do
    begun: bool  # a locked route makes some of its visits, so the others must be made

    def may_be_served_on(self, days: Days) -> bool:
        return len(days) == self.visits and days <= self.patterns[0] if self.visits else days in self.patterns


@dataclass(frozen=True)
class VehicleType:
    """Vehicles that can take each other's place."""

    vehicle: Vehicle
    names: tuple[str, ...]
    on_duty: bool

    def may_serve(self, stop: Stop) -> bool:
        return stop.skills <= self.vehicle.skills and stop.vehicle in (None, self.vehicle.id, self.names[0])


def locked_routes(problem: RoutingProblem) -> tuple[Route, ...]:
    routes = problem.start.routes if problem.start else ()
    return tuple(route for route in routes if route.vehicle in problem.locked and route.stops)


def open_jobs(problem: RoutingProblem) -> list[Job]:
    locked_days: dict[str, set[int]] = defaultdict(set)
    for route in locked_routes(problem):
        for name in route.stops:
            locked_days[name].add(route.day)
    every_day = frozenset(range(1, problem.days + 1))
    jobs = []
    for stop in problem.stops:
        if stop.after is not None:
            continue
        stops = (stop, *problem.deliveries_of.get(stop.id, ()))
        done = frozenset(day for member in stops for day in locked_days.get(member.id, ()))
        if not stop.patterns:
            if len(done) < stop.visits:
                jobs.append(Job(stops, (every_day - done,), stop.visits - len(done), bool(done)))
            continue
        rest = tuple(days - done for days in map(frozenset, stop.patterns) if done <= days)
        if rest and all(rest):
            single_days = all(len(days) == 1 for days in rest)
            patterns = (frozenset().union(*rest),) if single_days else rest
            jobs.append(Job(stops, patterns, int(single_days), bool(done)))
    return jobs


def free_vehicle_types(problem: RoutingProblem, most_routes: int) -> list[VehicleType]:
    """Equal vehicles are one type, unless stops are fixed to some of them."""
    fixed_to = {stop.vehicle for stop in problem.stops}
    started = [route.vehicle for route in problem.start.routes] if problem.start else []
    named = list(dict.fromkeys([*sorted(name for name in fixed_to if name), *started]))
    groups: dict[tuple[Vehicle, str, bool], list[str]] = defaultdict(list)
    for vehicle in problem.vehicles:
        pattern = dataclasses.replace(vehicle, id=vehicle.id if vehicle.id in fixed_to else "", count=1)
        on_duty = _is_on_duty(problem, vehicle)
        for name in _names(vehicle, named, most_routes + len(problem.locked)):
            if name not in problem.locked:
                groups[pattern, name if name in fixed_to else "", on_duty].append(name)
    return [VehicleType(vehicle, tuple(names), on_duty) for (vehicle, _, on_duty), names in groups.items()]


def _is_on_duty(problem: RoutingProblem, vehicle: Vehicle) -> bool:
    """Balance shares the work among all the vehicles that are there anyway."""
    is_there_anyway = vehicle.count is not None and not vehicle.fixed_cost
    return problem.balance and is_there_anyway and problem.objective == "distance"


def _names(vehicle: Vehicle, named: list[str], spare: int) -> Iterator[str]:
    """The copies that the problem names, and as many others as could be of use."""
    own = dict.fromkeys(name for name in named if vehicle.copy_named(name) is not None)
    copies = itertools.count() if vehicle.count is None else range(vehicle.count)
    yield from own
    yield from itertools.islice((name for name in map(vehicle.name, copies) if name not in own), spare)
