"""A routing problem."""

import dataclasses
import math
from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar, Literal

import numpy as np

from solvers._arrays import Floats
from solvers._messages import Message, Refusal
from solvers._travel import Travel
from solvers._verify import require_distinct
from solvers.routing._parts import Depot, Stop, Vehicle
from solvers.routing._plan import RoutingPlan
from solvers.routing._rules import Rule
from solvers.routing._verify import verify_names, verify_pickup, verify_stop, verify_vehicle


@dataclass(frozen=True, eq=False, kw_only=True)
class RoutingProblem:
    """Serve the stops, by priority, at the least cost."""

    kind: ClassVar[str] = "routing"

    stops: tuple[Stop, ...]
    depots: tuple[Depot, ...]
    vehicles: tuple[Vehicle, ...]
    travel: Travel
    days: int = 1
    objective: Literal["distance", "vehicles-first"] = "distance"
    balance: bool = False  # also keep the routes' durations close together
    backhauls: bool = False  # no delivery follows a pickup
    backhauls_need_delivery: bool = False  # no route has only pickups
    no_empty_day: bool = False
    start: RoutingPlan | None = None
    locked: frozenset[str] = frozenset()  # vehicles that keep their routes of `start`
    load_units: tuple[str, ...] = ()  # such as "kg", for messages
    clock_times: bool = False  # messages write times as 08:30

    def __post_init__(self) -> None:
        if not (self.stops and self.depots and self.vehicles):
            template = "A routing problem needs at least one stop, one depot and one vehicle."
            raise Refusal(Message("empty-problem", template))
        require_distinct(stop.id for stop in self.stops)
        require_distinct(vehicle.id for vehicle in self.vehicles)
        verify_names(self.vehicles)
        for vehicle in self.vehicles:
            verify_vehicle(vehicle, len(self.depots))
        by_id = {stop.id: stop for stop in self.stops}
        for stop in self.stops:
            verify_stop(stop, len(self.travel), self.days, self.vehicles)
            if stop.after is not None:
                verify_pickup(stop, by_id.get(stop.after))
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
        """The earliest that a vehicle may leave and the latest that it may finish."""
        closing = math.inf if vehicle.end is None else self.depots[vehicle.end].close
        return max(vehicle.shift_start, self.depots[vehicle.start].open), min(vehicle.shift_end, closing)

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
    def has_costs(self) -> bool:
        """Whether the objective is money, not distance."""
        priced = any(v.fixed_cost or v.cost_per_distance or v.cost_per_hour for v in self.vehicles)
        return priced and self.objective == "distance"

    @cached_property
    def rules(self) -> frozenset[Rule]:
        present = self._fleet_rules() | self._stop_rules() | self._plan_rules()
        return frozenset(rule for rule, applies in present.items() if applies)

    def _fleet_rules(self) -> dict[Rule, bool]:
        fleet = self.vehicles
        counts = [math.inf if vehicle.count is None else vehicle.count for vehicle in fleet]
        limited_loads = np.isfinite(np.min([self.capacity_of(vehicle) for vehicle in fleet], axis=0))
        return {
            Rule.CAPACITY: bool(limited_loads.any()),
            Rule.SEVERAL_CAPACITIES: bool(limited_loads[1:].any()),
            Rule.MAX_DURATION: any(vehicle.max_duration < math.inf for vehicle in fleet),
            Rule.MAX_DISTANCE: any(vehicle.max_distance < math.inf for vehicle in fleet),
            Rule.BREAKS: any(vehicle.rest for vehicle in fleet),
            Rule.LIMITED_FLEET: sum(counts) < math.inf,
            Rule.SEVERAL_VEHICLES: sum(counts) > 1,
            Rule.MIXED_FLEET: len({dataclasses.replace(v, id="", count=1, start=0, end=0) for v in fleet})
            > 1,
            Rule.COSTS: self.has_costs,
            Rule.SEVERAL_DEPOTS: len({d for v in fleet for d in (v.start, v.end) if d is not None}) > 1,
            Rule.OPEN_ROUTES: any(vehicle.end is None for vehicle in fleet),
        }

    def _stop_rules(self) -> dict[Rule, bool]:
        stops = self.stops
        shifts = any(self.hours_of(vehicle)[1] < math.inf for vehicle in self.vehicles)
        return {
            Rule.WINDOWS: shifts or any(stop.open > 0 or stop.close < math.inf for stop in stops),
            Rule.PICKUPS: bool(self.loaded.any()),
            Rule.PAIRS: bool(self.deliveries_of),
            Rule.SKILLS: any(stop.skills for stop in stops),
            Rule.FIXED_STOPS: any(stop.vehicle is not None for stop in stops),
            Rule.PRIORITIES: len({stop.priority for stop in stops}) > 1,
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
        }

    def _padded(self, loads: list[tuple[float, ...]]) -> Floats:
        return np.array([load + (0.0,) * (self.load_count - len(load)) for load in loads], np.float64)
