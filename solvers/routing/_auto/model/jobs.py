"""What is left to decide once the locked routes are set aside: the jobs, and the vehicles for them."""

import dataclasses
import itertools
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from solvers.routing._auto.model.patterns import Days, crowding, patterns_of
from solvers.routing._parts import Stop, Vehicle
from solvers.routing._plan import Route
from solvers.routing._problem import RoutingProblem


@dataclass(frozen=True)
class Job:
    """A stop, or a pickup and then its deliveries, each after its own pickup."""

    stops: tuple[Stop, ...]
    patterns: tuple[Days, ...]
    visits: int  # if not 0, any so many days of the only pattern will do
    begun: bool  # a locked route makes some of its visits, so the others must be made
    prize: float | None = None  # None unless it is optional
    crowding: tuple[int, ...] = ()  # of each pattern, where its visits are to be spread

    def may_be_served_on(self, days: Days) -> bool:
        return len(days) == self.visits and days <= self.patterns[0] if self.visits else days in self.patterns


@dataclass(frozen=True)
class VehicleType:
    """Vehicles that can take each other's place."""

    vehicle: Vehicle
    names: tuple[str, ...]
    on_duty: bool


def locked_routes(problem: RoutingProblem) -> tuple[Route, ...]:
    routes = problem.start.routes if problem.start else ()
    return tuple(route for route in routes if route.vehicle in problem.locked and route.stops)


def open_jobs(problem: RoutingProblem) -> list[Job]:
    locked_days = _days_of_stops(locked_routes(problem))
    start_days = _days_of_stops(problem.start.routes if problem.start else ())
    jobs = []
    for stop in problem.stops:
        if stop.after is None:
            stops = problem.jobs[stop.id]
            done = frozenset(day for member in stops for day in locked_days.get(member.id, ()))
            jobs.append(_job(problem, stops, done, frozenset(start_days.get(stop.id, ()))))
    return [job for job in jobs if job is not None]


def _days_of_stops(routes: Iterable[Route]) -> dict[str, set[int]]:
    days = defaultdict(set)
    for route in routes:
        for name in route.stops:
            days[name].add(route.day)
    return days


def _job(problem: RoutingProblem, stops: tuple[Stop, ...], done: Days, at_start: Days) -> Job | None:
    """What is left of it after the visits that are `done`, if anything is."""
    lead, prize = stops[0], None
    if stops[1:]:
        gap, spread = max(stop.min_gap for stop in stops), any(stop.spread for stop in stops)
        lead = dataclasses.replace(lead, min_gap=gap, spread=spread)
    if not done and problem.is_optional(lead):
        prize = sum(stop.prize or 0.0 for stop in stops)
    patterns = patterns_of(lead, problem.days, {at_start})
    if not patterns:
        free = frozenset(range(1, problem.days + 1)) - done
        return (
            Job(stops, (free,), lead.visits - len(done), bool(done), prize)
            if len(done) < lead.visits
            else None
        )
    patterns = [days for days in patterns if done <= days]
    rest = tuple(days - done for days in patterns)
    if not (rest and all(rest)):
        return None
    if all(len(days) == 1 for days in rest):
        return Job(stops, (frozenset().union(*rest),), 1, bool(done), prize)
    shortfalls = [crowding(days, problem.days) * lead.spread for days in patterns]
    return Job(stops, rest, 0, bool(done), prize, tuple(short - min(shortfalls) for short in shortfalls))


def free_vehicle_types(problem: RoutingProblem, most_routes: int) -> list[VehicleType]:
    """Equal vehicles are one type, unless stops are fixed to some of them."""
    marks = {vehicle.shift_mark for vehicle in problem.vehicles} | {""}
    fixed_to = {name + mark for stop in problem.stops for name in stop.fixed_to for mark in marks}
    started = [route.vehicle for route in problem.start.routes] if problem.start else []
    named = list(dict.fromkeys([*sorted(filter(None, fixed_to)), *started]))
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
