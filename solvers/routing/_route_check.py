"""The figures of one route, and the rules that it breaks."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from solvers._arrays import Floats
from solvers._messages import Message, clock_text
from solvers._travel import distances_and_durations
from solvers._verify import exceeds
from solvers.routing._events import Event, events_of
from solvers.routing._parts import Depot, Stop, Vehicle
from solvers.routing._plan import Route
from solvers.routing._problem import RoutingProblem
from solvers.routing._schedule import Schedule, shortest_timetable


@dataclass(frozen=True)
class RouteReport:
    route: Route
    distance: float
    cost: float
    peak_load: tuple[float, ...]
    schedule: Schedule
    violations: tuple[Message, ...]
    events: tuple[Event, ...] = ()


def check_route(problem: RoutingProblem, vehicle: Vehicle, route: Route) -> RouteReport:
    """Every stop of the route must be in the problem."""
    rows = [problem.stop_index[name] for name in route.stops]
    stops = [problem.stops[row] for row in rows]
    end = stops[-1] if vehicle.end is None else problem.depots[vehicle.end]
    path: list[Depot | Stop] = [problem.depots[vehicle.start], *stops, end]
    places = np.array([point.place for point in path])
    legs, drives = distances_and_durations(problem.travel, places[:-1], places[1:], vehicle.speed)
    # A leg with no way is reported, and counts as nothing so that the other figures stay finite.
    gaps = np.isinf(drives)
    distance, drives = float(np.where(gaps, 0.0, legs).sum()), np.where(gaps, 0.0, drives)
    timetable = shortest_timetable(stops, drives.tolist(), problem.hours_of(vehicle), vehicle.rest)
    loads = _loads(problem, stops, rows)
    schedule, peak_load = timetable.schedule(), tuple(loads.max(axis=0).tolist())
    events = events_of(timetable, [vehicle.start, *rows, vehicle.end], legs.tolist(), loads)
    template = "Vehicle {vehicle} has no way from {origin} to {stop}."
    violations = [
        *(
            Message("no-way", template, vehicle=route.vehicle, origin=path[leg].id, stop=path[leg + 1].id)
            for leg in np.flatnonzero(gaps)
        ),
        *_unfit_stops(vehicle, route.vehicle, stops),
        *_overloads(problem, vehicle, route.vehicle, peak_load),
        *_misordered(problem, route.vehicle, stops),
        *_lateness(problem, vehicle, route.vehicle, events, schedule.on_time),
        *_overlong(vehicle, route.vehicle, distance, schedule.duration),
    ]
    cost = distance
    if problem.has_costs:
        running = vehicle.cost_per_distance * distance + vehicle.cost_per_hour * schedule.duration / 60
        cost = vehicle.fixed_cost + running
    return RouteReport(route, distance, cost, peak_load, schedule, tuple(violations), events)


def _loads(problem: RoutingProblem, stops: list[Stop], rows: list[int]) -> Floats:
    """What is aboard after the start, after each stop, and at the end."""
    unloaded = problem.unloaded[rows]
    changes = np.zeros((len(rows) + 2, problem.load_count))
    changes[1:-1] = problem.loaded[rows] - unloaded
    return np.asarray(unloaded[[stop.after is None for stop in stops]].sum(axis=0) + changes.cumsum(axis=0))


def _unfit_stops(vehicle: Vehicle, name: str, stops: list[Stop]) -> Iterator[Message]:
    for stop in stops:
        if stop.vehicle not in (None, name, vehicle.id):
            template = "Stop {stop} is fixed to vehicle {fixed}, but is on {vehicle}."
            yield Message("wrong-vehicle", template, stop=stop.id, fixed=stop.vehicle, vehicle=name)
        if lacking := stop.skills - vehicle.skills:
            template = "Stop {stop} needs {skills}, which vehicle {vehicle} lacks."
            yield Message("skills", template, stop=stop.id, skills=sorted(lacking), vehicle=name)


def _overloads(
    problem: RoutingProblem, vehicle: Vehicle, name: str, peak: tuple[float, ...]
) -> Iterator[Message]:
    units = (*problem.load_units, *[""] * len(peak))
    for load, capacity, unit in zip(peak, vehicle.capacity, units, strict=False):
        if exceeds(load, capacity):
            template = "Vehicle {vehicle} carries {load}{unit}, but holds {capacity}."
            suffix = f" {unit}" if unit else ""
            yield Message("capacity", template, vehicle=name, load=load, unit=suffix, capacity=capacity)


def _misordered(problem: RoutingProblem, name: str, stops: list[Stop]) -> Iterator[Message]:
    seen: set[str] = set()
    collecting = delivering = False
    for stop in stops:
        if stop.after is not None and stop.after not in seen:
            template = "Vehicle {vehicle} reaches {stop} without having been to its pickup {pickup}."
            yield Message("pair", template, vehicle=name, stop=stop.id, pickup=stop.after)
        seen.add(stop.id)
        if problem.backhauls and collecting and any(stop.demand):
            template = "Vehicle {vehicle} delivers to {stop} after a pickup."
            yield Message("backhaul", template, vehicle=name, stop=stop.id)
        collecting |= any(stop.pickup) or stop.id in problem.deliveries_of
        delivering |= any(stop.demand)
    if problem.backhauls_need_delivery and collecting and not delivering:
        yield Message("backhaul-only", "Vehicle {vehicle} collects, but delivers nothing.", vehicle=name)
    for stop in stops:
        for delivery in problem.deliveries_of.get(stop.id, ()):
            if delivery.id not in seen:
                template = "Vehicle {vehicle} collects at {stop}, but does not deliver to {delivery}."
                yield Message("pair", template, vehicle=name, stop=stop.id, delivery=delivery.id)


def _lateness(
    problem: RoutingProblem, vehicle: Vehicle, name: str, events: tuple[Event, ...], on_time: bool
) -> list[Message]:
    def time(minutes: float) -> str | float:
        return clock_text(minutes) if problem.clock_times else minutes

    found, end = [], events[-1]
    for event in events:
        if event.lateness and event.kind == "visit" and event.index is not None:
            stop = problem.stops[event.index]
            template = "Vehicle {vehicle} reaches {stop} at {arrival}; it closes at {close}."
            arrival, close = time(event.start), time(stop.close)
            found.append(Message("late", template, vehicle=name, stop=stop.id, arrival=arrival, close=close))
    if end.lateness:
        latest = problem.hours_of(vehicle)[1]
        template = "Vehicle {vehicle} finishes at {end}; it must by {latest}."
        found.append(Message("shift", template, vehicle=name, end=time(end.start), latest=time(latest)))
    if not found and not on_time:
        found.append(Message("break", "Vehicle {vehicle} has no time for its break.", vehicle=name))
    return found


def _overlong(vehicle: Vehicle, name: str, distance: float, duration: float) -> Iterator[Message]:
    if exceeds(duration, vehicle.max_duration):
        template = (
            "The route of vehicle {vehicle} takes {duration} {duration:minute|minutes}; the limit is {limit}."
        )
        yield Message("duration", template, vehicle=name, duration=duration, limit=vehicle.max_duration)
    if exceeds(distance, vehicle.max_distance):
        template = "The route of vehicle {vehicle} is {distance} long; the limit is {limit}."
        yield Message("distance", template, vehicle=name, distance=distance, limit=vehicle.max_distance)
