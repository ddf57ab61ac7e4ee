"""The rules that one route breaks."""

from collections.abc import Iterator, Sequence

import numpy as np

from solvers._messages import Message, clock_text
from solvers._verify import exceeds
from solvers.routing._checking.course import Course, Ride
from solvers.routing._checking.events import Event
from solvers.routing._checking.schedule import Schedule
from solvers.routing._parts import Stop


def broken_rules(
    course: Course, events: Sequence[Event], schedule: Schedule, rides: Sequence[tuple[Ride, float]]
) -> Iterator[Message]:
    path, name = course.path, course.name
    for leg in np.flatnonzero(course.gaps):
        template = "Vehicle {vehicle} has no way from {origin} to {stop}."
        yield Message("no-way", template, vehicle=name, origin=path[leg].id, stop=path[leg + 1].id)
    yield from _unfit_stops(course)
    yield from _wrong_loading(course)
    yield from _overloads(course)
    for trip in course.trips:
        yield from _misordered(course, course.stops_of(trip))
    yield from _misplaced(course)
    late = list(_lateness(course, events))
    yield from late
    if not (late or schedule.on_time):
        yield Message("break", "Vehicle {vehicle} has no time for its break.", vehicle=name)
    yield from _long_rides(course, rides)
    yield from _overlong(course, schedule.duration)


def _unfit_stops(course: Course) -> Iterator[Message]:
    vehicle, name = course.vehicle, course.name
    own_names = vehicle.answers_to(name)
    for stop in course.stops:
        if stop.fixed_to and own_names.isdisjoint(stop.fixed_to):
            template = "Stop {stop} is fixed to vehicle {fixed}, but is on {vehicle}."
            yield Message(
                "wrong-vehicle", template, stop=stop.id, fixed="; ".join(stop.fixed_to), vehicle=name
            )
        if lacking := stop.skills - vehicle.skills:
            template = "Stop {stop} needs {skills}, which vehicle {vehicle} lacks."
            yield Message("skills", template, stop=stop.id, skills=sorted(lacking), vehicle=name)


def _wrong_loading(course: Course) -> Iterator[Message]:
    depots, vehicle, name = course.problem.depots, course.vehicle, course.name
    count = sum(bool(trip.rows) for trip in course.trips)
    if vehicle.trips is not None and count > vehicle.trips:
        template = "Vehicle {vehicle} makes {count} trips; the limit is {limit}."
        yield Message("trips", template, vehicle=name, count=count, limit=vehicle.trips)
    for number, trip in enumerate(course.trips):
        if number and trip.depot not in course.problem.reloads_of(vehicle):
            template = "Vehicle {vehicle} may not reload at {depot}."
            yield Message("reload", template, vehicle=name, depot=depots[trip.depot or 0].id)
        for stop in course.stops_of(trip):
            if stop.depot is not None and stop.depot != trip.depot:
                template = "The goods for {stop} are at {depot}, but vehicle {vehicle} has not loaded there."
                yield Message(
                    "goods-depot", template, stop=stop.id, depot=depots[stop.depot].id, vehicle=name
                )


def _overloads(course: Course) -> Iterator[Message]:
    peak = course.loads.max(axis=0).tolist()
    units = (*course.problem.load_units, *[""] * len(peak))
    for load, capacity, unit in zip(peak, course.vehicle.capacity, units, strict=False):
        if exceeds(load, capacity):
            template = "Vehicle {vehicle} carries {load}{unit}, but holds {capacity}."
            suffix = f" {unit}" if unit else ""
            yield Message(
                "capacity", template, vehicle=course.name, load=load, unit=suffix, capacity=capacity
            )


def _collects(course: Course, stop: Stop) -> bool:
    return any(stop.pickup) or stop.id in course.problem.deliveries_of


def _misordered(course: Course, stops: list[Stop]) -> Iterator[Message]:
    """Within one trip."""
    problem, name = course.problem, course.name
    seen: set[str] = set()
    collecting = False
    for stop in stops:
        if stop.after is not None and stop.after not in seen:
            template = "Vehicle {vehicle} reaches {stop} without having been to its pickup {pickup}."
            yield Message("pair", template, vehicle=name, stop=stop.id, pickup=stop.after)
        seen.add(stop.id)
        if problem.backhauls and collecting and any(stop.demand):
            template = "Vehicle {vehicle} delivers to {stop} after a pickup."
            yield Message("backhaul", template, vehicle=name, stop=stop.id)
        collecting |= problem.backhauls and _collects(course, stop)
    for stop in stops:
        for delivery in problem.deliveries_of.get(stop.id, ()):
            if delivery.id not in seen:
                template = "Vehicle {vehicle} collects at {stop}, but does not deliver to {delivery}."
                yield Message("pair", template, vehicle=name, stop=stop.id, delivery=delivery.id)


def _misplaced(course: Course) -> Iterator[Message]:
    stops, name = course.stops, course.name
    only_collects = course.problem.backhauls_need_delivery and not any(any(stop.demand) for stop in stops)
    if only_collects and any(_collects(course, stop) for stop in stops):
        yield Message("backhaul-only", "Vehicle {vehicle} collects, but delivers nothing.", vehicle=name)
    for stop in stops[1:]:
        if stop.position == "first":
            template = "Stop {stop} must come first on the route of vehicle {vehicle}."
            yield Message("position", template, stop=stop.id, vehicle=name)
    for stop in stops[:-1]:
        if stop.position == "last":
            template = "Stop {stop} must come last on the route of vehicle {vehicle}."
            yield Message("position", template, stop=stop.id, vehicle=name)


def _lateness(course: Course, events: Sequence[Event]) -> Iterator[Message]:
    problem, name = course.problem, course.name

    def time(minutes: float) -> str | float:
        return clock_text(minutes) if problem.clock_times else minutes

    for event in (event for event in events if event.is_too_late):
        arrival, close = time(event.start), time(event.start - event.lateness)
        if event.kind == "end":
            template = "Vehicle {vehicle} finishes at {end}; it must by {latest}."
            yield Message("shift", template, vehicle=name, end=arrival, latest=close)
        else:
            place = (problem.stops if event.kind == "visit" else problem.depots)[event.index or 0]
            template = "Vehicle {vehicle} reaches {stop} at {arrival}; it closes at {close}."
            yield Message("late", template, vehicle=name, stop=place.id, arrival=arrival, close=close)


def _long_rides(course: Course, rides: Sequence[tuple[Ride, float]]) -> Iterator[Message]:
    for ride, minutes in rides:
        before = course.steps[ride.first].length
        if exceeds(before + minutes, before + ride.most):
            template = "The ride for {stop} takes {ride} {ride:minute|minutes}; the limit is {limit}."
            stop = course.problem.stops[ride.row].id
            yield Message("ride", template, stop=stop, vehicle=course.name, ride=minutes, limit=ride.most)


def _overlong(course: Course, duration: float) -> Iterator[Message]:
    vehicle, name, count, driving = course.vehicle, course.name, len(course.stops), sum(course.drives)
    if exceeds(duration, vehicle.max_duration):
        template = (
            "The route of vehicle {vehicle} takes {duration} {duration:minute|minutes}; the limit is {limit}."
        )
        yield Message("duration", template, vehicle=name, duration=duration, limit=vehicle.max_duration)
    if exceeds(course.distance, vehicle.max_distance):
        template = "The route of vehicle {vehicle} is {distance} long; the limit is {limit}."
        yield Message(
            "distance", template, vehicle=name, distance=course.distance, limit=vehicle.max_distance
        )
    if exceeds(driving, vehicle.max_driving):
        template = "Vehicle {vehicle} drives for {driving} {driving:minute|minutes}; the limit is {limit}."
        yield Message("driving", template, vehicle=name, driving=driving, limit=vehicle.max_driving)
    if vehicle.max_stops is not None and count > vehicle.max_stops:
        template = "Vehicle {vehicle} has {count} {count:stop|stops}; the limit is {limit}."
        yield Message("stop-count", template, vehicle=name, count=count, limit=vehicle.max_stops)
