"""Why a stop is unserved: what goes wrong when each vehicle tries it alone."""

from collections.abc import Iterator

from solvers._messages import Message, Phrase
from solvers.routing._checking.route_check import check_route
from solvers.routing._parts import Stop, Vehicle
from solvers.routing._plan import Route
from solvers.routing._problem import RoutingProblem

# From the most basic obstacle to the subtlest: its wording, and the figure that tells the nearest miss.
_OBSTACLES = {
    "wrong-vehicle": (Phrase("is fixed to vehicle {fixed}, which is not available"), None),
    "skills": (Phrase("needs {skills}; no vehicle that may serve it has that"), None),
    "goods-depot": (Phrase("has its goods at {depot}, where no vehicle that may serve it loads"), None),
    "stop-count": (Phrase("is {count} {count:stop|stops}; a vehicle may make {limit}"), "limit"),
    "position": (Phrase("cannot be both in its place on the route and in order with its pickup"), None),
    "capacity": (Phrase("needs {load}{unit}; the largest vehicle holds {capacity}"), "capacity"),
    "no-way": (Phrase("there is no way from {origin} to {stop}"), None),
    "late": (Phrase("closes {close}; the earliest arrival is {arrival}"), "arrival"),
    "shift": (Phrase("the vehicle would finish at {end}; it must by {latest}"), "end"),
    "break": (Phrase("leaves no time for the driver's break"), None),
    "ride": (Phrase("rides for {ride} {ride:minute|minutes} alone; the limit is {limit}"), "ride"),
    "driving": (
        Phrase("takes {driving} {driving:minute|minutes} of driving alone; the limit is {limit}"),
        "limit",
    ),
    "duration": (
        Phrase("takes {duration} {duration:minute|minutes} alone; the longest route may take {limit}"),
        "limit",
    ),
    "distance": (Phrase("is a trip of {distance} alone; the longest route may be {limit}"), "limit"),
}
_LARGER_IS_NEARER = ("capacity", "limit")


def reason_unserved(problem: RoutingProblem, stop: Stop, no_room: Message) -> Message:
    """`no_room` is the reason for a stop that some vehicle could serve alone."""
    together = _urgent_first(problem, problem.jobs[stop.id][0])
    fixed_to = [name for member in together for name in member.fixed_to]
    obstacles = []
    for vehicle, name in _free_vehicles(problem, fixed_to):
        violations = check_route(problem, vehicle, Route(name, tuple(m.id for m in together))).violations
        relevant = [violation for violation in violations if violation.kind in _OBSTACLES]
        if not relevant:
            return no_room
        obstacles.append(min(relevant, key=_depth))
    if not obstacles:
        return Message("no-vehicle", "no vehicle is free")
    deepest = max(obstacles, key=_depth).kind
    template, figure = _OBSTACLES[deepest]
    misses = [obstacle for obstacle in obstacles if obstacle.kind == deepest]
    if figure is not None:
        misses.sort(key=lambda miss: _sortable(miss.values[figure]), reverse=figure in _LARGER_IS_NEARER)
    reason, culprit = Message(deepest, template, **misses[0].values), misses[0].values.get("stop", stop.id)
    if culprit == stop.id or deepest == "no-way" or culprit not in problem.stop_index:
        return reason
    return Message(deepest, "goes with {other}, which {reason}", other=culprit, reason=reason)


def _urgent_first(problem: RoutingProblem, first: Stop) -> list[Stop]:
    """A job's stops in the order that is likeliest to keep their rules."""
    order, due = [], [first]
    while due:
        due.sort(key=lambda stop: (stop.position != "last", -stop.windows[-1][1]))
        order.append(due.pop())
        due += reversed(problem.deliveries_of.get(order[-1].id, ()))
    return order


def _sortable(figure: float | str) -> tuple[float, str]:
    """A time of day is text such as `08:30+1`, whose day comes last."""
    if isinstance(figure, str):
        return int(figure.partition("+")[2] or 0), figure
    return figure, ""


def _depth(obstacle: Message) -> int:
    return list(_OBSTACLES).index(obstacle.kind)


def _free_vehicles(problem: RoutingProblem, wanted: list[str]) -> Iterator[tuple[Vehicle, str]]:
    """One unlocked copy of each kind: the one that the stops are fixed to, if they are."""
    for vehicle in problem.vehicles:
        names = [own for name in wanted if vehicle.copy_named(own := name + vehicle.shift_mark) is not None]
        copies = len(problem.locked) + 1
        names += [
            vehicle.name(copy) for copy in range(copies) if vehicle.count is None or copy < vehicle.count
        ]
        if free := [name for name in names if name not in problem.locked]:
            yield vehicle, free[0]
