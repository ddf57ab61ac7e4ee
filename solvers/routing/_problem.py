"""A routing problem."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import ClassVar, Literal, NamedTuple

import numpy as np

from solvers._arrays import Floats
from solvers._messages import Message, Refusal
from solvers._travel import Travel
from solvers._verify import exceeds, require_distinct
from solvers.routing._parts import Break, Depot, Stop, Vehicle, Window
from solvers.routing._plan import RoutingPlan
from solvers.routing._rules import Rule, fleet_rules, stop_rules
from solvers.routing._verify import verify_fleet, verify_pickups, verify_stop


class Rates(NamedTuple):
    """What a route adds to the objective: once, and for each unit of distance and each minute."""

    fixed: float = 0.0
    distance: float = 0.0
    duration: float = 0.0
    driving: float = 0.0
    service: float = 0.0
    matrix: float = 0.0  # 1 where a matrix of costs counts


@dataclass(frozen=True, eq=False, kw_only=True)
class RoutingProblem:
    """Serve the stops, by priority, at the least cost."""

    kind: ClassVar[str] = "routing"

    stops: tuple[Stop, ...]
    depots: tuple[Depot, ...]
    vehicles: tuple[Vehicle, ...]
    travel: Travel
    days: int = 1
    objective: Literal["distance", "vehicles-first", "time"] = "distance"
    balance: bool = False  # also keep the routes' durations close together
    backhauls: bool = False  # no delivery follows a pickup
    backhauls_need_delivery: bool = False  # no route has only pickups
    no_empty_day: bool = False
    start: RoutingPlan | None = None
    locked: frozenset[str] = frozenset()  # vehicles that keep their routes of `start`
    load_units: tuple[str, ...] = ()  # such as "kg", for messages
    clock_times: bool = False  # messages write times as 08:30
    late_cost: float = 1.0  # of each minute that a stop is late
    timing: Literal["early", "late"] = "early"  # `late` times each route backwards from its latest end
    add_priorities: bool = False  # serve the largest sum of priorities, and then the most stops
    compulsory_breaks: bool = False  # every route takes all its breaks, on the road if need be
    profiles: Mapping[str, Travel] = field(default_factory=dict)  # for vehicles that name one
    most_vehicles: int | None = None  # that may be used on one day

    def __post_init__(self) -> None:
        if not (self.stops and self.depots and self.vehicles):
            template = "A routing problem needs at least one stop, one depot and one vehicle."
            raise Refusal(Message("empty-problem", template))
        require_distinct(stop.id for stop in self.stops)
        require_distinct(vehicle.id + vehicle.shift_mark for vehicle in self.vehicles)
        verify_fleet(self.vehicles, self.depots, self.profiles)
        for stop in self.stops:
            verify_stop(stop, len(self.travel), self.days, self.vehicles, len(self.depots))
        verify_pickups(self.stops)
        if not 0 <= self.late_cost < math.inf:
            raise Refusal(Message("bad-late-cost", "The cost of a late minute must be 0 or more."))
        if any(len(travel) != len(self.travel) for travel in self.profiles.values()):
            raise ValueError("every profile must have the places of `travel`")
        for name in sorted(self.locked):
            if self.start is None or self.vehicle_named(name) is None:
                template = (
                    "Vehicle {name} cannot be locked. Name a vehicle of the fleet, and give a start plan."
                )
                raise Refusal(Message("bad-lock", template, name=name))

    def impossibility(self) -> Message | None:
        """Never: a stop that cannot be served is left out of the plan, with a reason."""
        return None

    def vehicle_named(self, name: str) -> Vehicle | None:
        return next((vehicle for vehicle in self.vehicles if vehicle.copy_named(name) is not None), None)

    def hours_of(self, vehicle: Vehicle) -> tuple[float, float]:
        """The earliest that a vehicle may leave, loaded, and the latest that it may finish."""
        closing = math.inf if vehicle.end is None else self.depots[vehicle.end].close
        earliest = vehicle.shift_start
        if vehicle.start is not None:
            earliest = max(earliest, self.depots[vehicle.start].open) + self.depots[vehicle.start].service
        return earliest, min(vehicle.shift_end, closing)

    def breaks_of(self, vehicle: Vehicle) -> list[Break]:
        """Those that can fall within its hours, in the order in which they are taken."""
        earliest, latest = self.hours_of(vehicle)

        def can_fall_due(rest: Break) -> bool:
            return rest.latest_start >= earliest and rest.open + rest.minutes <= latest

        def usual_time(rest: Break) -> Window:
            is_free = not (rest.has_window or self.compulsory_breaks)
            return (earliest + vehicle.break_after, math.inf) if is_free else (rest.open, rest.close)

        return sorted(
            filter(None if self.compulsory_breaks else can_fall_due, vehicle.breaks), key=usual_time
        )

    def reloads_of(self, vehicle: Vehicle) -> Sequence[int]:
        """The depots where it may load after leaving. With no start, that is any."""
        return vehicle.reload_at or (range(len(self.depots)) if vehicle.start is None else (vehicle.start,))

    def travel_of(self, vehicle: Vehicle) -> Travel:
        return self.profiles.get(vehicle.profile, self.travel)

    def rates_of(self, vehicle: Vehicle) -> Rates:
        if not self.has_costs:
            return Rates(duration=1.0) if self.objective == "time" else Rates(distance=1.0)
        hourly = (vehicle.cost_per_hour, vehicle.cost_per_driving_hour, vehicle.cost_per_service_hour)
        rates = Rates(vehicle.fixed_cost, vehicle.cost_per_distance, *(rate / 60 for rate in hourly))
        if self.compulsory_breaks:  # VROOM pays for them as for service
            rates = rates._replace(
                fixed=rates.fixed + rates.service * sum(rest.minutes for rest in vehicle.breaks)
            )
        by_matrix = self.travel_of(vehicle).cost_matrix is not None
        return rates._replace(distance=0.0, driving=0.0, matrix=1.0) if by_matrix else rates

    def capacity_of(self, vehicle: Vehicle) -> Floats:
        return np.array([*vehicle.capacity, *[math.inf] * self.load_count][: self.load_count], np.float64)

    @cached_property
    def stop_index(self) -> dict[str, int]:
        return {stop.id: index for index, stop in enumerate(self.stops)}

    @cached_property
    def deliveries_of(self) -> dict[str, list[Stop]]:
        """For each pickup of a pair, the stops that it supplies."""
        deliveries = defaultdict(list)
        for stop in self.stops:
            if stop.after is not None:
                deliveries[stop.after].append(stop)
        return dict(deliveries)

    @cached_property
    def load_count(self) -> int:
        return max(1, *(max(len(stop.demand), len(stop.pickup)) for stop in self.stops))

    @cached_property
    def unloaded(self) -> Floats:
        """What leaves the vehicle at each stop: a row per stop, a column per capacity."""
        return self._padded([stop.demand for stop in self.stops])

    @cached_property
    def loaded(self) -> Floats:
        """What comes aboard at each stop."""
        supplied = np.zeros_like(self.unloaded)
        for index, stop in enumerate(self.stops):
            if stop.after is not None:
                supplied[self.stop_index[stop.after]] += self.unloaded[index]
        return np.maximum(supplied, self._padded([stop.pickup for stop in self.stops]))

    @cached_property
    def jobs(self) -> dict[str, tuple[Stop, ...]]:
        """For each stop, all that are served with it or not at all. Each comes after its pickup."""
        jobs: dict[str, tuple[Stop, ...]] = {}
        for first in (stop for stop in self.stops if stop.after is None):
            members = [first]
            for member in members:
                members += self.deliveries_of.get(member.id, ())
            jobs |= dict.fromkeys([member.id for member in members], tuple(members))
        return jobs

    def is_optional(self, stop: Stop) -> bool:
        """A job is if its first stop has a prize, or each of its last ones."""
        job = self.jobs[stop.id]
        ends = (member for member in job if member.id not in self.deliveries_of)
        return job[0].prize is not None or all(member.prize is not None for member in ends)

    def ride_limits(self, row: int) -> tuple[float, float]:
        """The longest ride to a stop, and from it to the depot. One with no load counts as a delivery."""
        stop = self.stops[row]
        deliveries = self.deliveries_of.get(stop.id, ())
        passed_on = sum(self.unloaded[self.stop_index[delivery.id]].sum() for delivery in deliveries)
        goes_back = any(stop.pickup) and exceeds(self.loaded[row].sum(), passed_on)
        if stop.after is not None:
            inbound = min(stop.max_ride, self.stops[self.stop_index[stop.after]].max_ride)
        else:
            inbound = stop.max_ride if any(stop.demand) or not (goes_back or deliveries) else math.inf
        return inbound, stop.max_ride if goes_back else math.inf

    @cached_property
    def has_costs(self) -> bool:
        """Whether the objective is money, not distance or time."""
        return self.objective == "distance" and any(
            v.fixed_cost
            or v.cost_per_distance
            or v.cost_per_hour
            or v.cost_per_driving_hour
            or v.cost_per_service_hour
            or self.travel_of(v).cost_matrix is not None
            for v in self.vehicles
        )

    @cached_property
    def rules(self) -> frozenset[Rule]:
        present = (
            fleet_rules(self.vehicles) | stop_rules(self.stops) | self._joint_rules() | self._plan_rules()
        )
        return frozenset(rule for rule, applies in present.items() if applies)

    def _joint_rules(self) -> dict[Rule, bool]:
        """Those that take more than one table to tell."""
        fleet, stops = self.vehicles, self.stops
        limited_loads = np.isfinite(np.min([self.capacity_of(vehicle) for vehicle in fleet], axis=0))
        shifts = any(self.hours_of(vehicle)[1] < math.inf for vehicle in fleet)
        starts, rates = {vehicle.start for vehicle in fleet}, set(map(self.rates_of, fleet))
        # One rate for driving, and no other, asks for just the shortest plan.
        only_driving = len(rates) == 1 and not any(rates.pop()._replace(driving=0.0))
        return {
            Rule.CAPACITY: bool(limited_loads.any()),
            Rule.SEVERAL_CAPACITIES: bool(limited_loads[1:].any()),
            Rule.COSTS: self.has_costs and not only_driving,
            Rule.WINDOWS: shifts or any(stop.open > 0 or stop.close < math.inf for stop in stops),
            Rule.PICKUPS: bool(self.loaded.any()),
            Rule.PAIRS: bool(self.deliveries_of),
            Rule.GOODS_DEPOTS: any(stop.depot is not None and starts != {stop.depot} for stop in stops),
            Rule.LOADING: any(depot.service for depot in self.depots),
            Rule.PROFILES: any(self.travel_of(vehicle) is not self.travel for vehicle in fleet),
        }

    def _plan_rules(self) -> dict[Rule, bool]:
        matrix = self.travel.distance_matrix
        return {
            Rule.BACKHAULS: (self.backhauls or self.backhauls_need_delivery) and bool(self.loaded.any()),
            Rule.START: self.start is not None,
            Rule.LOCKED_ROUTES: bool(self.locked),
            Rule.BALANCE: self.balance,
            Rule.DAYS: self.days > 1,
            Rule.NO_EMPTY_DAY: self.no_empty_day and self.days > 1,
            Rule.DIRECTED: matrix is not None and bool(np.isinf(matrix).any() or (matrix != matrix.T).any()),
            Rule.DURATION_MATRIX: self.travel.duration_matrix is not None,
            Rule.VEHICLES_FIRST: self.objective == "vehicles-first",
            Rule.MOST_VEHICLES: self.most_vehicles is not None,
            Rule.LEAST_TIME: self.objective == "time",
        }

    def _padded(self, loads: list[tuple[float, ...]]) -> Floats:
        return np.array([load + (0.0,) * (self.load_count - len(load)) for load in loads], np.float64)
