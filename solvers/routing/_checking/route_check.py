"""The figures of one route."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from solvers._messages import Message
from solvers.routing._checking.course import Course, Ride, Trip
from solvers.routing._checking.events import Event, events_of
from solvers.routing._checking.schedule import Schedule, Terms, best_timetable
from solvers.routing._checking.violations import broken_rules
from solvers.routing._parts import Stop, Vehicle
from solvers.routing._plan import Route
from solvers.routing._problem import RoutingProblem


@dataclass(frozen=True)
class RouteReport:
    route: Route
    distance: float
    cost: float
    peak_load: tuple[float, ...]
    schedule: Schedule
    violations: tuple[Message, ...]
    events: tuple[Event, ...] = ()
    trips: tuple[Trip, ...] = ()  # those that have stops
    driving: float = 0.0
    late: dict[str, float] = field(default_factory=dict, hash=False)  # id → minutes
    rides: dict[str, float] = field(
        default_factory=dict, hash=False
    )  # id → minutes aboard, where they have a limit


def check_route(problem: RoutingProblem, vehicle: Vehicle, route: Route) -> RouteReport:
    """Every stop of the route must be in the problem."""
    course, rates = Course(problem, vehicle, route), problem.rates_of(vehicle)
    backwards = problem.timing == "late"
    terms = Terms(
        vehicle.break_after, problem.compulsory_breaks, problem.late_cost, rates.duration, backwards
    )
    timetable = best_timetable(course.steps, course.lags(), course.pauses(), terms)
    events, schedule, driving = events_of(course, timetable), timetable.schedule(), sum(course.drives)
    rides = list(_ride_times(course, events))
    service = sum(step.length for step in course.steps if step.kind == "visit")
    amounts = (1.0, course.distance, schedule.duration, driving, service, course.matrix_cost)
    cost = sum(rate * amount for rate, amount in zip(rates, amounts, strict=True))
    if rates.driving or rates.service:  # whole seconds, as minutes, do not add up to a whole cost
        cost = float(f"{cost:.14g}")
    late = (event for event in events if event.lateness and event.kind == "visit")
    return RouteReport(
        route=route,
        distance=course.distance,
        cost=cost + problem.late_cost * timetable.late_minutes,
        peak_load=tuple(course.loads.max(axis=0).tolist()),
        schedule=schedule,
        violations=tuple(broken_rules(course, events, schedule, rides)),
        events=events,
        trips=tuple(trip for trip in course.trips if trip.rows),
        driving=driving,
        late={problem.stops[event.index or 0].id: event.lateness for event in late},
        rides=_longest_rides(course, rides),
    )


def _ride_times(course: Course, events: Sequence[Event]) -> Iterator[tuple[Ride, float]]:
    calls = [event for event in events if event.kind != "break"] if course.rides else []
    return ((ride, calls[ride.last].start - calls[ride.first].end) for ride in course.rides)


def _longest_rides(course: Course, rides: Sequence[tuple[Ride, float]]) -> dict[str, float]:
    """A ride counts for the stops at both its ends."""
    longest: dict[str, float] = {}
    for ride, minutes in rides:
        for at in (ride.first, ride.last):
            stop = course.path[at]
            if course.calls[at].kind == "visit" and isinstance(stop, Stop) and stop.max_ride < math.inf:
                longest[stop.id] = max(minutes, longest.get(stop.id, 0.0))
    return longest
