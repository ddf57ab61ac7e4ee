"""Refusals of stops and vehicles that make no sense."""

import math

from solvers._messages import Message, Refusal
from solvers.routing._parts import Stop, Vehicle


def verify_vehicle(vehicle: Vehicle, depot_count: int) -> None:
    def refuse(template: str) -> Refusal:
        return Refusal(Message("bad-vehicle", template, vehicle=vehicle.id or vehicle.name(0)))

    costs = (vehicle.fixed_cost, vehicle.cost_per_distance, vehicle.cost_per_hour)
    limits = (*vehicle.capacity, vehicle.max_duration, vehicle.max_distance, vehicle.count or 0)
    if not all(value >= 0 for value in (*costs, *limits)) or math.inf in costs:
        raise refuse("Vehicle {vehicle} has a negative count, limit or cost. Give 0 or more.")
    if vehicle.speed is not None and not 0 < vehicle.speed < math.inf:
        raise refuse("Vehicle {vehicle} needs a speed above 0.")
    if not all(0 <= depot < depot_count for depot in (vehicle.start, vehicle.end or 0)):
        raise refuse("Vehicle {vehicle} starts or ends at a depot that does not exist. Add that depot.")
    if not vehicle.shift_start <= vehicle.shift_end:
        raise refuse("The shift of vehicle {vehicle} ends before it starts. Correct its times.")
    rest = vehicle.rest
    if rest is not None and not (0 <= rest.minutes < math.inf and rest.open <= rest.close):
        raise refuse("The break of vehicle {vehicle} is negative, or ends before it starts. Correct it.")


def verify_names(vehicles: tuple[Vehicle, ...]) -> None:
    """No lone vehicle may be called what a copy of another is."""
    several = [vehicle for vehicle in vehicles if vehicle.count != 1 or not vehicle.id]
    for vehicle in vehicles:
        if any(other is not vehicle and other.copy_named(vehicle.id) is not None for other in several):
            template = "Two vehicles would be called {vehicle}. Give one of them another id."
            raise Refusal(Message("bad-vehicle", template, vehicle=vehicle.id))


def verify_stop(stop: Stop, place_count: int, day_count: int, vehicles: tuple[Vehicle, ...]) -> None:
    if not all(0 <= value < math.inf for value in (*stop.demand, *stop.pickup, stop.service)):
        raise _bad_stop(stop, "Stop {stop} has a negative load or service time. Give 0 or more.")
    if not stop.open <= stop.close or stop.open == math.inf:
        raise _bad_stop(stop, "Stop {stop} closes before it opens. Correct its window.")
    if not math.isfinite(stop.priority):
        raise _bad_stop(stop, "Stop {stop} has a priority that is not a number. Give a number, or none.")
    if not 0 <= stop.place < place_count:
        raise _bad_stop(stop, "Stop {stop} has no position. Give it one.")
    days = [day for pattern in stop.patterns for day in pattern or (0,)]
    if not all(1 <= day <= day_count for day in (stop.visits, *days)):
        template = (
            "The visits of stop {stop} do not fit into {days} {days:day|days}. "
            "Change them, or plan more days."
        )
        raise _bad_stop(stop, template, days=day_count)
    if stop.vehicle is not None and not any(
        stop.vehicle == vehicle.id or vehicle.copy_named(stop.vehicle) is not None for vehicle in vehicles
    ):
        template = "Stop {stop} is fixed to “{name}”, which is not in the fleet. Add it."
        raise _bad_stop(stop, template, name=stop.vehicle)


def verify_pickup(stop: Stop, pickup: Stop | None) -> None:
    """`pickup` is the stop that `stop.after` names, if there is one."""
    if pickup is None:
        template = "Stop {stop} comes after “{name}”, which is not a stop. Add it."
    elif pickup.after is not None:
        template = "Stop {stop} comes after {name}, itself a delivery. Name a pickup."
    elif (pickup.visits, set(pickup.patterns)) != (stop.visits, set(stop.patterns)):
        template = "Stop {stop} and its pickup {name} need the same visits and days."
    else:
        return
    raise _bad_stop(stop, template, name=stop.after)


def _bad_stop(stop: Stop, template: str, **values: object) -> Refusal:
    return Refusal(Message("bad-stop", template, stop=stop.id, **values))
