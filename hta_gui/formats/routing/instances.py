"""Writes a routing problem as a VRPLIB instance, with the sections that PyVRP and LKH add."""

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from hta_gui.formats.data.cells import number_text
from hta_gui.formats.routing.instance_rules import has_plain_pairs, lost_rules
from hta_gui.formats.routing.solutions import customer_numbers
from solvers import Message
from solvers.internal import may_serve
from solvers.routing import Depot, RoutingProblem, Stop, Vehicle

_NEVER = 1_000_000  # the format has no infinity
_WEIGHT_TYPES = {"floor": "FLOOR_2D", "ceiling": "CEIL_2D"}
_Lines = Iterator[str]


class _Instance(NamedTuple):
    problem: RoutingProblem
    stops: list[Stop]  # in the order of their nodes, which follow the depots'
    fleet: list[Vehicle]  # each kind as often as there are vehicles of it
    pace: float  # minutes for each unit of distance; the format has one unit for both

    @property
    def places(self) -> list[Depot | Stop]:
        return [*self.problem.depots, *self.stops]

    def of_nodes(self, of_stops: Iterable[float]) -> list[float]:
        return [*[0.0] * len(self.problem.depots), *of_stops]


def _needs_matrix(problem: RoutingProblem) -> bool:
    travel = problem.travel
    is_flat = travel.points is not None and travel.points.shape[1] == 2
    return travel.distance_matrix is not None or travel.metric != "plane" or not is_flat


def instance_text(problem: RoutingProblem, name: str, notes: list[Message]) -> str:
    """Its nodes are numbered as a `.sol` numbers them. `notes` gets all that the format cannot hold."""
    numbers = customer_numbers(problem)
    stops = sorted(problem.stops, key=lambda stop: int(numbers[stop.id]))
    fleet = [
        kind for kind in problem.vehicles for _ in range(len(stops) if kind.count is None else kind.count)
    ]
    instance = _Instance(
        problem, stops, fleet or list(problem.vehicles), problem.travel.pace(problem.vehicles[0].speed)
    )
    fleet_keys, fleet_sections = _fleet(instance)
    keys = {
        # Readers take these words for the file's end or a section's start, wherever they stand.
        "NAME": re.sub(r"EOF|_SECTION|[^\w.-]+", "-", name, flags=re.ASCII).strip("-") or "instance",
        "COMMENT": f"rounding {'none' if _needs_matrix(problem) else problem.travel.rounding}",
        "TYPE": _variant(instance),
        "DIMENSION": str(len(instance.places)),
        **fleet_keys,
        "EDGE_WEIGHT_TYPE": _WEIGHT_TYPES.get(problem.travel.rounding, "EUC_2D"),
    }
    if _needs_matrix(problem):
        keys |= {"EDGE_WEIGHT_TYPE": "EXPLICIT", "EDGE_WEIGHT_FORMAT": "FULL_MATRIX"}
    notes += _notes(instance)
    depots = ["DEPOT_SECTION", *map(str, range(1, len(problem.depots) + 1)), "-1"]
    sections = [*_distances(instance), *_loads_and_times(instance), *fleet_sections, *depots]
    return "\n".join([*(f"{key} : {value}" for key, value in keys.items()), *sections, "EOF", ""])


def _notes(instance: _Instance) -> Iterator[Message]:
    for rule in lost_rules(instance.problem):
        yield Message("lost-rule", "VRPLIB cannot hold {rule}, so the instance lacks that rule.", rule=rule)
    if instance.pace != 1 and (_has_windows(instance) or any(stop.service for stop in instance.stops)):
        template = "In VRPLIB time passes as distance does, so each unit of time there is {pace} minutes."
        yield Message("scaled-times", template, pace=instance.pace)


def _variant(instance: _Instance) -> str:
    problem = instance.problem
    if has_plain_pairs(problem):
        return "PDPTW"
    if all(vehicle.end is None for vehicle in instance.fleet):
        return "OVRP"
    if problem.backhauls and problem.loaded.any():
        return "VRPB"
    return "VRPTW" if _has_windows(instance) else "VRPSPD" if problem.loaded.any() else "CVRP"


def _section(name: str, *columns: Sequence[float]) -> _Lines:
    yield f"{name}_SECTION"
    for node, values in enumerate(zip(*columns, strict=True), 1):
        yield " ".join([str(node), *map(_text, values)])


def _text(value: float) -> str:
    return number_text(value if math.isfinite(value) else _NEVER)


def _distances(instance: _Instance) -> _Lines:
    travel, places = instance.problem.travel, np.array([place.place for place in instance.places])
    if travel.points is not None and np.isfinite(travel.points).all():
        yield from _section("NODE_COORD", *travel.points[places, :2].T.tolist())
    if _needs_matrix(instance.problem):
        yield "EDGE_WEIGHT_SECTION"
        for place in places:
            yield " ".join(map(_text, travel.distances(place, places).round(6).tolist()))


def _windows(instance: _Instance) -> list[tuple[float, float]]:
    """A depot's is the hours of its vehicles."""
    problem, windows = instance.problem, []
    for index, depot in enumerate(problem.depots):
        hours = [problem.hours_of(kind) for kind in set(instance.fleet) if kind.start == index]
        opens, closes = zip(*hours or [(depot.open, depot.close)], strict=True)
        windows.append((min(opens), max(closes)))
    windows += [stop.windows[0] for stop in instance.stops]
    return [(opens / instance.pace, closes / instance.pace) for opens, closes in windows]


def _has_windows(instance: _Instance) -> bool:
    return any(opens or closes < math.inf for opens, closes in _windows(instance))


def _loads_and_times(instance: _Instance) -> _Lines:
    problem = instance.problem
    rows = [problem.stop_index[stop.id] for stop in instance.stops]
    unloaded, loaded = (
        instance.of_nodes(loads[rows, 0].tolist()) for loads in (problem.unloaded, problem.loaded)
    )
    service = instance.of_nodes(stop.service / instance.pace for stop in instance.stops)
    opens, closes = zip(*_windows(instance), strict=True)
    if has_plain_pairs(problem):
        node = {stop.id: number for number, stop in enumerate(instance.stops, len(problem.depots) + 1)}
        delivery_of = {stop.after: node[stop.id] for stop in instance.stops}
        pickups = instance.of_nodes(node.get(stop.after or "", 0) for stop in instance.stops)
        deliveries = instance.of_nodes(delivery_of.get(stop.id, 0) for stop in instance.stops)
        signed = [up - down for up, down in zip(loaded, unloaded, strict=True)]
        yield from _section("PICKUP_AND_DELIVERY", signed, opens, closes, service, pickups, deliveries)
        return
    yield from _section("DEMAND", unloaded)
    if any(loaded):
        yield from _section("BACKHAUL", loaded)
    if any(service):
        yield from _section("SERVICE_TIME", service)
    if any(stop.ready for stop in instance.stops):
        yield from _section(
            "RELEASE_TIME", instance.of_nodes(stop.ready / instance.pace for stop in instance.stops)
        )
    if any(stop.prize for stop in instance.stops):
        yield from _section("PRIZE", instance.of_nodes(stop.prize or 0 for stop in instance.stops))
    if _has_windows(instance):
        yield from _section("TIME_WINDOW", opens, closes)


def _fleet(instance: _Instance) -> tuple[dict[str, str], list[str]]:
    """What all the vehicles share is a key, and what differs is a section with a line for each."""
    problem, fleet = instance.problem, instance.fleet
    all_loads = max(1.0, float(problem.unloaded[:, 0].sum() + problem.loaded[:, 0].sum()))
    capacities = (float(problem.capacity_of(vehicle)[0]) for vehicle in fleet)
    columns = {
        "CAPACITY": [capacity if capacity < math.inf else all_loads for capacity in capacities],
        "VEHICLES_MAX_DURATION": [vehicle.max_duration / instance.pace for vehicle in fleet],
        "VEHICLES_MAX_DISTANCE": [vehicle.max_distance for vehicle in fleet],
    }
    if problem.has_costs:
        columns["VEHICLES_FIXED_COST"] = [vehicle.fixed_cost for vehicle in fleet]
        columns["VEHICLES_UNIT_DISTANCE_COST"] = [vehicle.cost_per_distance for vehicle in fleet]
    if reloads := any(vehicle.trips != 1 for vehicle in fleet):
        columns["VEHICLES_MAX_RELOADS"] = [(vehicle.trips or math.inf) - 1 for vehicle in fleet]
    shared = {key: values[0] for key, values in columns.items() if len(set(values)) == 1}
    sections = [
        line for key, values in columns.items() if key not in shared for line in _section(key, values)
    ]
    if len(problem.depots) > 1:
        sections += _section("VEHICLES_DEPOT", [(vehicle.start or 0) + 1 for vehicle in fleet])
    if reloads:
        depots = ((index + 1 for index in problem.reloads_of(vehicle)) for vehicle in fleet)
        sections += [
            "VEHICLES_RELOAD_DEPOT_SECTION",
            *(" ".join(map(str, (k, *own))) for k, own in enumerate(depots, 1)),
        ]
    sections += _allowed_clients(instance)
    is_counted = sections or all(kind.count is not None for kind in problem.vehicles)
    keys = {key: _text(value) for key, value in shared.items() if value < math.inf}
    return ({"VEHICLES": str(len(fleet))} if is_counted else {}) | keys, sections


def _allowed_clients(instance: _Instance) -> _Lines:
    """Skills, and stops that are fixed to a vehicle."""
    if not any(stop.skills or stop.fixed_to for stop in instance.stops):
        return
    yield "VEHICLES_ALLOWED_CLIENTS_SECTION"
    stops = list(enumerate(instance.stops, len(instance.problem.depots) + 1))
    for index, kind in enumerate(instance.fleet):
        name = kind.name(index - instance.fleet.index(kind))
        allowed = (node for node, stop in stops if may_serve(kind, name, stop))
        yield " ".join(map(str, (index + 1, *allowed)))
