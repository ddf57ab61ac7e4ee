"""Refusals of stops and vehicles that make no sense."""

import math
from collections.abc import Container, Mapping, Sequence
from itertools import pairwise
from typing import cast

from solvers._messages import Message, Refusal
from solvers.routing._parts import Depot, Stop, Vehicle, Window, is_in_fleet, least_gap

MOST_BREAKS = 9


def verify_fleet(vehicles: tuple[Vehicle, ...], depots: tuple[Depot, ...], profiles: Container[str]) -> None:
    _verify_names(vehicles)
    _verify_shifts(vehicles)
    for depot in depots:
        if not 0 <= depot.service < math.inf:
            template = "Depot {depot} has a negative loading time. Give 0 or more."
            raise Refusal(Message("bad-depot", template, depot=depot.id))
    for vehicle in vehicles:
        _verify_vehicle(vehicle, len(depots))
        _verify_breaks(vehicle)
        if vehicle.profile and vehicle.profile not in profiles:
            raise _bad_vehicle(vehicle, "Vehicle {vehicle} names a profile that has no matrix. Add one.")


def _verify_vehicle(vehicle: Vehicle, depot_count: int) -> None:
    hourly = (vehicle.cost_per_hour, vehicle.cost_per_driving_hour, vehicle.cost_per_service_hour)
    costs = (vehicle.fixed_cost, vehicle.cost_per_distance, *hourly)
    limits = (vehicle.max_duration, vehicle.max_distance, vehicle.max_driving, vehicle.break_after)
    counts = (vehicle.count or 0, vehicle.max_stops or 0)
    if not all(value >= 0 for value in (*costs, *vehicle.capacity, *limits, *counts)) or math.inf in costs:
        raise _bad_vehicle(vehicle, "Vehicle {vehicle} has a negative count, limit or cost. Give 0 or more.")
    if not all(speed is None or 0 < speed < math.inf for speed in (vehicle.speed, vehicle.speed_factor)):
        raise _bad_vehicle(vehicle, "Vehicle {vehicle} needs a speed above 0.")
    if not all(
        0 <= depot < depot_count for depot in (vehicle.start or 0, vehicle.end or 0, *vehicle.reload_at)
    ):
        template = "Vehicle {vehicle} starts or ends at a depot that does not exist. Add that depot."
        raise _bad_vehicle(vehicle, template)
    if not vehicle.shift_start <= vehicle.shift_end:
        raise _bad_vehicle(
            vehicle, "The shift of vehicle {vehicle} ends before it starts. Correct its times."
        )
    if vehicle.trips is not None and vehicle.trips < 1:
        raise _bad_vehicle(vehicle, "Vehicle {vehicle} needs at least one trip.")


def _verify_breaks(vehicle: Vehicle) -> None:
    if len(vehicle.breaks) > MOST_BREAKS:
        raise _bad_vehicle(
            vehicle, "Vehicle {vehicle} has over {most} breaks. Remove some.", most=MOST_BREAKS
        )
    for rest in vehicle.breaks:
        if not (0 <= rest.minutes < math.inf and rest.open <= rest.close and _in_order(rest.start_windows)):
            template = "The break of vehicle {vehicle} is negative, or ends before it starts. Correct it."
            raise _bad_vehicle(vehicle, template)


def _verify_shifts(vehicles: tuple[Vehicle, ...]) -> None:
    for one, other in pairwise(sorted(vehicles, key=lambda vehicle: (vehicle.id, vehicle.shift_start))):
        if one.id == other.id and one.shift_end > other.shift_start:
            raise _bad_vehicle(other, "The shifts of vehicle {vehicle} overlap. Correct their times.")


def _in_order(windows: Sequence[Window]) -> bool:
    times = [time for window in windows for time in window]
    return all(one <= other for one, other in pairwise(times)) and times[-2] < math.inf


def _verify_names(vehicles: tuple[Vehicle, ...]) -> None:
    """No lone vehicle may be called what a copy of another is."""
    several = [vehicle for vehicle in vehicles if vehicle.count != 1 or not vehicle.id]
    for vehicle in vehicles:
        if any(other.id != vehicle.id and other.copy_named(vehicle.id) is not None for other in several):
            template = "Two vehicles would be called {vehicle}. Give one of them another id."
            raise Refusal(Message("bad-vehicle", template, vehicle=vehicle.id))


def verify_stop(
    stop: Stop, place_count: int, day_count: int, vehicles: tuple[Vehicle, ...], depot_count: int
) -> None:
    _verify_figures(stop)
    _verify_days(stop, day_count)
    if not 0 <= stop.place < place_count:
        raise _bad_stop(stop, "Stop {stop} has no position. Give it one.")
    if not 0 <= (stop.depot or 0) < depot_count:
        raise _bad_stop(stop, "The goods of stop {stop} are at a depot that does not exist. Add that depot.")
    if stop.position not in (None, "first", "last"):
        raise ValueError(f"unknown position: {stop.position}")
    for name in stop.fixed_to:
        if not is_in_fleet(name, vehicles):
            template = "Stop {stop} is fixed to “{name}”, which is not in the fleet. Add it."
            raise _bad_stop(stop, template, name=name)


def _verify_figures(stop: Stop) -> None:
    by_type = (minutes for _, minutes in (*stop.service_per_type, *stop.setup_per_type))
    if not all(
        0 <= value < math.inf for value in (*stop.demand, *stop.pickup, stop.service, stop.setup, *by_type)
    ):
        raise _bad_stop(stop, "Stop {stop} has a negative load or service time. Give 0 or more.")
    if not (
        0 <= (stop.prize or 0) < math.inf
        and 0 <= stop.ready < math.inf
        and stop.late_minutes >= 0
        and stop.max_ride >= 0
    ):
        raise _bad_stop(stop, "Stop {stop} has a negative prize, time or limit. Give 0 or more.")
    if not _in_order(stop.windows):
        raise _bad_stop(stop, "Stop {stop} closes before it opens. Correct its window.")
    if not math.isfinite(stop.priority):
        raise _bad_stop(stop, "Stop {stop} has a priority that is not a number. Give a number, or none.")


def _verify_days(stop: Stop, day_count: int) -> None:
    days = [day for pattern in stop.patterns for day in pattern or (0,)]
    keeps_gaps = (stop.visits - 1) * stop.min_gap < day_count
    if stop.patterns:
        keeps_gaps = any(least_gap(pattern) >= stop.min_gap for pattern in stop.patterns)
    if not (keeps_gaps and all(1 <= day <= day_count for day in (stop.visits, *days))):
        template = (
            "The visits of stop {stop} do not fit into {days} {days:day|days}. "
            "Change them, or plan more days."
        )
        raise _bad_stop(stop, template, days=day_count)


def verify_pickups(stops: tuple[Stop, ...]) -> None:
    by_id = {stop.id: stop for stop in stops}
    for stop in stops:
        if stop.after is not None:
            _verify_pickup(stop, by_id.get(stop.after))
    if circle := in_circles({stop.id: stop.after for stop in stops}):
        raise _bad_stop(
            by_id[circle[0]], "Stop {stop} comes after itself, by way of others. Break the circle."
        )


def in_circles(pickups: Mapping[str, str | None]) -> list[str]:
    """The stops whose pickups, followed back, never end."""
    ends: dict[str | None, bool] = {None: True}
    for name in pickups:
        here, path = cast(str | None, name), []
        while here not in ends:
            ends[here] = False
            path.append(here)
            here = pickups.get(here or "")
        ends |= dict.fromkeys(path, ends[here])
    return [name for name in pickups if not ends[name]]


def _verify_pickup(stop: Stop, pickup: Stop | None) -> None:
    """`pickup` is the stop that `stop.after` names, if there is one."""
    if pickup is None:
        template = "Stop {stop} comes after “{name}”, which is not a stop. Add it."
    elif pickup.after is not None and not any(pickup.pickup):
        template = "Stop {stop} comes after {name}, itself a delivery. Name a pickup."
    elif (pickup.visits, set(pickup.patterns)) != (stop.visits, set(stop.patterns)):
        template = "Stop {stop} and its pickup {name} need the same visits and days."
    else:
        return
    raise _bad_stop(stop, template, name=stop.after)


def _bad_stop(stop: Stop, template: str, **values: object) -> Refusal:
    return Refusal(Message("bad-stop", template, stop=stop.id, **values))


def _bad_vehicle(vehicle: Vehicle, template: str, **values: object) -> Refusal:
    return Refusal(Message("bad-vehicle", template, vehicle=vehicle.id or vehicle.name(0), **values))
