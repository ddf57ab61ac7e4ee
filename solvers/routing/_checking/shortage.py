"""What the fleet is short of, in figures, when stops that could each be served do not all fit."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from solvers._messages import Message
from solvers._verify import exceeds
from solvers.routing._checking.route_check import RouteReport
from solvers.routing._parts import least_service
from solvers.routing._problem import RoutingProblem

_WEIGHTS = ("kg", "t", "g", "lb", "oz")
_NEARLY_ALL = 0.8

_Use = tuple[float, float, Message]  # what is needed, what there is, and both in words


def lack_of_room(problem: RoutingProblem, routes: Sequence[RouteReport]) -> Message:
    """A shortage that no plan can overcome; or else whatever these routes have nearly used up."""
    needs = [use for use in (*_loads(problem), *_stops(problem), *_service(problem)) if 0 < use[1] < math.inf]
    need, supply, words = max(needs, key=_share, default=(0.0, 1.0, None))
    if exceeds(need, supply):
        return Message("no-room", "does not fit: {shortage}", shortage=words)
    uses = [use for use in (*needs, *_hours(problem, routes)) if 0 < use[1] < math.inf]
    if nearly_all := [use for use in uses if _share(use) >= _NEARLY_ALL]:
        template = "is on no route yet, or no vehicle has room or time left for it: {shortage}"
        return Message("no-room", template, shortage=max(nearly_all, key=_share)[2])
    return Message("no-room", "is on no route yet, or no vehicle has room or time left for it")


def _share(use: _Use) -> float:
    return use[0] / use[1]


def _of_the_fleet(problem: RoutingProblem, limits: Sequence[float | None]) -> float:
    """The sum of a daily limit, given for each kind of vehicle."""
    counts = (math.inf if vehicle.count is None else vehicle.count for vehicle in problem.vehicles)
    each = (math.inf if limit is None else limit for limit in limits)
    return problem.days * sum(
        count * limit for count, limit in zip(counts, each, strict=True) if count and limit
    )


def _visits(problem: RoutingProblem) -> list[int]:
    """That each stop must get."""
    return [
        0 if problem.is_optional(stop) else min(map(len, stop.patterns), default=stop.visits)
        for stop in problem.stops
    ]


def _loads(problem: RoutingProblem) -> Iterator[_Use]:
    """A pair's load is aboard for only part of a trip, and so does not count."""
    alone = np.array(_visits(problem)) * [len(problem.jobs[stop.id]) == 1 for stop in problem.stops]
    totals = np.maximum(alone @ problem.unloaded, alone @ problem.loaded).tolist()
    for load, (total, unit) in enumerate(
        zip(totals, (*problem.load_units, *[""] * len(totals)), strict=False)
    ):
        daily = [
            (held := problem.capacity_of(v)[load]) and held * (v.trips or math.inf) for v in problem.vehicles
        ]
        room = float(_of_the_fleet(problem, daily))
        template = "the orders come to {total}{unit} and the vehicles hold {room}"
        if unit in _WEIGHTS:
            template = "the orders weigh {total}{unit} and the vehicles hold {room}"
        shown = round(total) if total >= 1000 and round(total) > room else total
        yield (
            total,
            room,
            Message("short-of-room", template, total=shown, unit=f" {unit}".rstrip(), room=room),
        )


def _stops(problem: RoutingProblem) -> Iterator[_Use]:
    count, most = sum(_visits(problem)), _of_the_fleet(problem, [v.max_stops for v in problem.vehicles])
    template = "there are {count} visits and the vehicles may make {most}"
    yield count, most, Message("short-of-stops", template, count=count, most=most)


def _working_minutes(problem: RoutingProblem) -> float:
    hours = map(problem.hours_of, problem.vehicles)
    return _of_the_fleet(
        problem,
        [
            min(v.max_duration, max(0.0, end - start))
            for v, (start, end) in zip(problem.vehicles, hours, strict=True)
        ],
    )


def _service(problem: RoutingProblem) -> Iterator[_Use]:
    least = [least_service(stop) for stop in problem.stops]
    total, most = float(np.dot(_visits(problem), least)), _working_minutes(problem)
    template = "service alone takes {total} minutes and the shifts have {most}"
    yield total, most, Message("short-of-time", template, total=total, most=most)


def _hours(problem: RoutingProblem, routes: Sequence[RouteReport]) -> Iterator[_Use]:
    fleet = problem.vehicles
    total, most = sum(route.schedule.duration for route in routes), _working_minutes(problem)
    template = "the routes take {total:,.0f} minutes and the shifts have {most}"
    yield total, most, Message("short-of-time", template, total=total, most=most)
    total, most = (
        sum(route.driving for route in routes),
        _of_the_fleet(problem, [v.max_driving for v in fleet]),
    )
    template = "the vehicles drive for {total:,.0f} minutes and may for {most}"
    yield total, most, Message("short-of-time", template, total=total, most=most)
    total, most = (
        sum(route.distance for route in routes),
        _of_the_fleet(problem, [v.max_distance for v in fleet]),
    )
    template = "the routes are {total:,.0f} long and may be {most}"
    yield total, most, Message("short-of-range", template, total=total, most=most)
