"""A route laid out: the places that it calls at, and its legs, loads, steps and rides."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from solvers._arrays import Floats, Ints
from solvers._travel import distances_and_durations
from solvers._verify import exceeds
from solvers.routing._checking.breaks import Pause
from solvers.routing._checking.timing import EventKind, Lag, Step
from solvers.routing._parts import Depot, Stop, Vehicle
from solvers.routing._plan import Route
from solvers.routing._problem import RoutingProblem
from solvers.routing._rules import Rule


class Trip(NamedTuple):
    depot: int | None  # where it loads
    rows: tuple[int, ...]  # of its stops; none on the way from the start to a first load elsewhere


class Call(NamedTuple):
    kind: EventKind
    # Of the stop for a visit, and otherwise of the depot. None for an end that is open.
    index: int | None  # type: ignore[assignment]
    trip: int


class Ride(NamedTuple):
    """From the end of one call to the start of another."""

    row: int  # of the stop whose goods or passengers ride
    first: int
    last: int
    most: float


def trips_of(problem: RoutingProblem, vehicle: Vehicle, route: Route) -> list[Trip]:
    """Every stop of the route must be in the problem. A reload that names no depot gets one."""
    depot_index = {depot.id: index for index, depot in enumerate(problem.depots)} if route.reloads else {}
    named = {reload.before: depot_index.get(reload.depot or "") for reload in route.reloads}
    allowed, trips = problem.reloads_of(vehicle), [Trip(vehicle.start, ())]
    for number, names in enumerate(route.trips):
        rows = tuple(problem.stop_index[name] for name in names)
        wanted = (depot for row in rows if (depot := problem.stops[row].depot) in allowed)
        depot = named.get(names[0])
        depot = next(wanted, None) if depot is None else depot
        if number == 0 and names[0] not in named and depot in (None, vehicle.start):
            trips = [Trip(vehicle.start, rows)]
        else:
            around = (*trips[-1].rows[-1:], rows[0])
            trips.append(Trip(_handiest(problem, allowed, around) if depot is None else depot, rows))
    return trips


def _handiest(problem: RoutingProblem, depots: Sequence[int], rows: Sequence[int]) -> int:
    stops = np.array([problem.stops[row].place for row in rows])
    return min(
        depots, key=lambda at: problem.travel.distances(np.array(problem.depots[at].place), stops).sum()
    )


class Course:
    """Lists have an entry for each call, and `legs`, `drives` and `gaps` for each but the first."""

    def __init__(self, problem: RoutingProblem, vehicle: Vehicle, route: Route) -> None:
        self.problem, self.vehicle, self.name = problem, vehicle, route.vehicle
        self.trips = trips_of(problem, vehicle, route)
        self.calls = list(self._calls())
        self.path = self._path()
        self._places: Ints = np.array([point.place for point in self.path])
        self._travel = problem.travel_of(vehicle)
        self.legs, drives = distances_and_durations(
            self._travel, self._places[:-1], self._places[1:], vehicle.speed
        )
        # A leg with no way is reported, and counts as nothing so that the other figures stay finite.
        self.gaps = np.isinf(drives)
        self.distance = float(np.where(self.gaps, 0.0, self.legs).sum())
        self.drives: list[float] = (np.where(self.gaps, 0.0, drives) / vehicle.speed_factor).tolist()
        self.loads = self._loads()
        self.setups = self._setups()
        self.steps = list(self._steps())
        self.rides = list(self._rides()) if Rule.RIDES in problem.rules else []

    def stops_of(self, trip: Trip) -> list[Stop]:
        return [self.problem.stops[row] for row in trip.rows]

    @property
    def stops(self) -> list[Stop]:
        return [stop for trip in self.trips for stop in self.stops_of(trip)]

    @property
    def matrix_cost(self) -> float:
        if (costs := self._travel.cost_matrix) is None:
            return 0.0
        origins, destinations = self._places[:-1], self._places[1:]
        return float(costs[origins, destinations][(origins != destinations) & ~self.gaps].sum())

    def lags(self) -> list[Lag]:
        lags = [Lag(ride.first, ride.last, ride.most + self.steps[ride.first].length) for ride in self.rides]
        longest = self.vehicle.max_duration
        return [*lags, Lag(0, len(self.steps) - 1, longest)] if longest < math.inf else lags

    def pauses(self) -> list[Pause]:
        pauses, own = [], list(self.vehicle.breaks)
        numbers = list(range(len(own)))
        for rest in self.problem.breaks_of(self.vehicle):
            number = numbers.pop(next(at for at, number in enumerate(numbers) if own[number] == rest))
            legs = [not any(map(exceeds, aboard, rest.max_load)) for aboard in self.loads.tolist()]
            within = None if rest.has_window or self.problem.compulsory_breaks else self.vehicle.break_after
            pauses.append(
                Pause(Step("break", 0.0, rest.start_windows, rest.minutes, rest=number), legs, within)
            )
        return pauses

    def _calls(self) -> Iterator[Call]:
        for number, trip in enumerate(self.trips):
            yield Call("reload" if number else "start", trip.depot, number)
            yield from (Call("visit", row, number) for row in trip.rows)
        yield Call("end", self.vehicle.end, len(self.trips) - 1)

    def _path(self) -> list[Depot | Stop]:
        """An open end is where the call beside it is."""
        stops, depots = self.problem.stops, self.problem.depots
        path = [(stops if kind == "visit" else depots)[at] for kind, at, _ in self.calls if at is not None]
        return [*path[:1] * (self.vehicle.start is None), *path, *path[-1:] * (self.vehicle.end is None)]

    def _loads(self) -> Floats:
        """What is aboard after each call. A reload also takes off what was collected."""
        problem, parts = self.problem, []
        for trip in self.trips:
            rows = list(trip.rows)
            unloaded = problem.unloaded[rows]
            changes = np.zeros((len(rows) + 1, problem.load_count))
            changes[1:] = problem.loaded[rows] - unloaded
            from_depot = np.array([problem.stops[row].after is None for row in rows], np.bool_)
            parts.append(unloaded[from_depot].sum(axis=0) + changes.cumsum(axis=0))
        return np.concatenate([*parts, parts[-1][-1:]])

    def _setups(self) -> list[float]:
        if not self.problem.rules & {Rule.SETUP, Rule.TIMES_PER_TYPE}:
            return [0.0] * len(self.calls)
        if (addresses := self.problem.travel.addresses) is None:
            stays = (self.legs == 0) & (np.array(self.drives) == 0)
        else:
            stays = addresses[self._places[:-1]] == addresses[self._places[1:]]
        stays[0] &= self.vehicle.start is not None
        return [
            point.setup_by(self.vehicle.type)
            if call.kind == "visit" and isinstance(point, Stop) and not is_there
            else 0.0
            for call, point, is_there in zip(self.calls, self.path, [True, *stays.tolist()], strict=True)
        ]

    def _steps(self) -> Iterator[Step]:
        earliest, latest = self.problem.hours_of(self.vehicle)
        ready = [max((stop.ready for stop in self.stops_of(trip)), default=0.0) for trip in self.trips]
        yield Step(
            "start", 0.0, ((max(earliest, ready[0] + self.loading if ready[0] else earliest), math.inf),), 0.0
        )
        for call, point, drive, setup in zip(
            self.calls[1:-1], self.path[1:], self.drives, self.setups[1:], strict=False
        ):
            if isinstance(point, Stop):
                service = point.service_by(self.vehicle.type) if point.service_per_type else point.service
                yield Step("visit", drive, point.windows, setup + service, point.late_minutes)
            else:
                yield Step(
                    "reload", drive, ((max(point.open, ready[call.trip]), point.close),), point.service
                )
        yield Step("end", self.drives[-1], ((-math.inf, latest),), 0.0)

    @property
    def loading(self) -> float:
        """The minutes before it leaves."""
        return 0.0 if self.vehicle.start is None else self.problem.depots[self.vehicle.start].service

    def _rides(self) -> Iterator[Ride]:
        first = 0
        for trip in self.trips:
            call_of = {self.problem.stops[row].id: first + 1 + at for at, row in enumerate(trip.rows)}
            for here, row in enumerate(trip.rows, first + 1):
                inbound, homebound = self.problem.ride_limits(row)
                pickup = self.problem.stops[row].after
                loaded_at = first if pickup is None else call_of.get(pickup, here)
                if inbound < math.inf and loaded_at < here:
                    yield Ride(row, loaded_at, here, inbound)
                if homebound < math.inf:
                    yield Ride(row, here, first + len(trip.rows) + 1, homebound)
            first += len(trip.rows) + 1
