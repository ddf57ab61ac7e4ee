"""The types of vehicle, as the table that the kernels read."""

import math
from typing import Any

import numpy as np

from solvers._arrays import Records
from solvers.routing._auto.model.jobs import VehicleType
from solvers.routing._auto.model.legs import Legs
from solvers.routing._auto.model.sites import with_slack
from solvers.routing._auto.model.state import VEHICLE_TYPE
from solvers.routing._auto.model.walk_rules import service_kinds
from solvers.routing._parts import Break, Vehicle
from solvers.routing._problem import RoutingProblem

# Where distance is free it still costs this share of the cheapest other cost, to settle ties.
_TIE_SHARE = 1e-3


def type_table(problem: RoutingProblem, vehicle_types: list[VehicleType], first_depot: int) -> Records:
    """All but what `settle_costs` adds once the legs are known."""
    table = np.zeros(len(vehicle_types), VEHICLE_TYPE)
    vehicles = [vehicle_type.vehicle for vehicle_type in vehicle_types]
    table["on_duty"] = [vehicle_type.on_duty for vehicle_type in vehicle_types]
    nowhere, kinds = first_depot + len(problem.depots), service_kinds(vehicles)
    for row, vehicle in zip(table, vehicles, strict=True):
        row["start"], row["end"] = (
            nowhere if at is None else first_depot + at for at in (vehicle.start, vehicle.end)
        )
        row["service_kind"] = kinds.index(vehicle.type)
        _add_limits(row, problem, vehicle)
        _add_rates(row, problem, vehicle)
    table["first_break"] = table["break_count"].cumsum() - table["break_count"]
    for limit in ("finish", "max_duration", "max_length", "max_driving", "break_latest", "break_after"):
        table[limit] = with_slack(table[limit])
    return table


def _add_limits(row: Any, problem: RoutingProblem, vehicle: Vehicle) -> None:
    row["leave"], row["finish"] = problem.hours_of(vehicle)
    row["max_duration"], row["max_length"] = vehicle.max_duration, vehicle.max_distance
    row["max_driving"], row["break_after"] = vehicle.max_driving, vehicle.break_after
    row["max_stops"] = math.inf if vehicle.max_stops is None else vehicle.max_stops
    row["trips"] = vehicle.trips or math.inf
    rests = problem.breaks_of(vehicle)
    rest = rests[0] if rests else Break(0.0)
    row["break_count"], row["break_minutes"] = len(rests), rest.minutes
    row["break_open"], row["break_latest"] = rest.open, rest.latest_start


def _add_rates(row: Any, problem: RoutingProblem, vehicle: Vehicle) -> None:
    travel, rates = problem.travel_of(vehicle), problem.rates_of(vehicle)
    row["pace"] = travel.pace(vehicle.speed) / vehicle.speed_factor
    row["slowness"] = row["pace"] if travel.duration_matrix is None else 1 / vehicle.speed_factor
    row["true_fixed"], row["hourly"], row["service_rate"] = rates.fixed, rates.duration, rates.service
    row["length_rate"], row["driving_rate"], row["toll_rate"] = rates.distance, rates.driving, rates.matrix
    row["true_rate"] = rates.distance + rates.driving * row["pace"]


def settle_costs(
    table: Records, problem: RoutingProblem, legs: Legs, distance_bound: float, charges: float
) -> None:
    """What the search pays, which is not quite the objective. No plan has more than those `charges`."""
    table["max_distance"] = np.minimum(math.inf if len(legs.lengths) else table["max_length"], legs.gap / 2)
    rates = np.concatenate(
        [table["true_rate"], table["hourly"] * table["pace"], table["true_fixed"] / distance_bound]
    )
    cheapest = rates[rates > 0].min() if rates.any() else 1.0
    table["rate"] = np.where(table["true_rate"] > 0, table["true_rate"], _TIE_SHARE * cheapest)
    table["fixed"] = (
        distance_bound + charges if problem.objective == "vehicles-first" else table["true_fixed"]
    )
