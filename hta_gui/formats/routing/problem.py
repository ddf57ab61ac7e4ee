"""The routing problem of the tables of stops, vehicles and depots."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from hta_gui.column_titles import column_title
from hta_gui.formats.building import fields as cell_types
from hta_gui.formats.building.fields import Fields, by_row, refuse_first
from hta_gui.formats.building.places import read_positions, travel_between
from hta_gui.formats.data.cells import tidy
from hta_gui.formats.data.columns import STANDARD_COLUMNS
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.matching import matcher
from hta_gui.formats.data.options import RoutingOptions
from hta_gui.formats.routing.fleet import read_vehicles
from hta_gui.formats.routing.hours import read_windows, within
from hta_gui.formats.routing.loads import Load, loads_of, read_loads
from solvers import Message, Refusal
from solvers.internal import Floats
from solvers.routing import Depot, RoutingPlan, RoutingProblem, Stop, Vehicle

_Patterns = tuple[tuple[int, ...], ...]
_MOST_PATTERNS = 5_000


@dataclass(frozen=True)
class RoutingParts:
    depots: list[Depot]
    stops: list[Stop]
    vehicles: list[Vehicle]
    points: Floats  # the depots', then the stops'
    loads: list[Load]


def routing_problem(dataset: Dataset, start: RoutingPlan | None, locked: frozenset[str]) -> RoutingProblem:
    options = dataset.options
    assert isinstance(options, RoutingOptions)
    if not len(dataset.tables["depots"]):
        template = (
            "There is no depot. Add a row whose type is “depot”, place one on the window's map, "
            "or give --depot LAT,LON."
        )
        raise Refusal(Message("no-depot", template))
    faults: list[Message] = []
    parts = read_routing(dataset, faults)
    refuse_first(faults)
    _require_same_units(parts.loads)
    ids = [*(depot.id for depot in parts.depots), *(stop.id for stop in parts.stops)]
    return RoutingProblem(
        stops=tuple(parts.stops),
        depots=tuple(parts.depots),
        vehicles=tuple(parts.vehicles),
        travel=travel_between(dataset, ids, parts.points, options.rounding, options.speed),
        days=options.days,
        objective="vehicles-first" if options.objective == "vehicles-first" else "distance",
        balance=options.balance,
        backhauls=options.backhauls,
        backhauls_need_delivery=options.backhauls_need_delivery,
        no_empty_day=options.no_empty_day,
        start=start,
        locked=locked,
        load_units=tuple(load.unit for load in parts.loads),
        clock_times=_speaks_in_clock_times(dataset),
    )


def read_routing(dataset: Dataset, faults: list[Message]) -> RoutingParts:
    stops, fleet, depot_rows = (Fields(dataset, name, faults) for name in ("stops", "vehicles", "depots"))
    loads = loads_of(stops.table, fleet.table)
    hours = read_windows(depot_rows, "open", "close")
    depot_ids = depot_rows.ids()
    depots = [
        Depot(id=name, place=row, open=hours[row][0], close=hours[row][1])
        for row, name in enumerate(depot_ids)
    ]
    vehicles = read_vehicles(fleet, depots, depot_rows.texts("name"), loads)
    # A matrix goes by id, and so needs a stop's id to differ from every depot's.
    stop_ids = stops.ids(taken=depot_ids if dataset.distances or dataset.durations else ())
    points = [read_positions(dataset, depot_rows, depot_ids), read_positions(dataset, stops, stop_ids)]
    listed = _read_stops(stops, stop_ids, depots, vehicles, loads)
    return RoutingParts(depots, listed, vehicles, np.concatenate(points), loads)


def _read_stops(
    fields: Fields, ids: list[str], depots: list[Depot], vehicles: list[Vehicle], loads: list[Load]
) -> list[Stop]:
    working = _working_hours(depots, vehicles)
    windows = [within(window, working) for window in read_windows(fields, "open", "close")]
    visits, patterns = _read_days(fields)
    columns = {
        "id": ids,
        "place": range(len(depots), len(depots) + len(ids)),
        "demand": read_loads(fields, [load.demand for load in loads], cell_types.AMOUNT, 0.0),
        "pickup": read_loads(fields, [load.pickup for load in loads], cell_types.AMOUNT, 0.0),
        "service": fields.values("service", cell_types.DURATION, 0.0),
        "open": [start for start, _ in windows],
        "close": [end for _, end in windows],
        "priority": fields.values("priority", cell_types.PRIORITY, 0.0),
        "skills": fields.values("skills", cell_types.SKILLS, frozenset[str]()),
        "after": _read_pickups(fields, ids),
        "visits": visits,
        "patterns": patterns,
        "vehicle": _read_fixed_vehicles(fields, vehicles),
    }
    return [Stop(**arguments) for arguments in by_row(columns)]


def _working_hours(depots: list[Depot], vehicles: list[Vehicle]) -> tuple[float, float]:
    if not (depots and vehicles):
        return 0.0, math.inf
    return (
        min(max(vehicle.shift_start, depots[vehicle.start].open) for vehicle in vehicles),
        max(min(vehicle.shift_end, depots[vehicle.start].close) for vehicle in vehicles),
    )


def _read_days(fields: Fields) -> tuple[list[int], list[_Patterns]]:
    given = fields.values("visits", cell_types.VISITS, None)
    patterns: list[_Patterns] = fields.values("days", cell_types.PATTERNS, ())
    visits = []
    for row, (count, choices) in enumerate(zip(given, patterns, strict=True)):
        lengths = set(map(len, choices))
        if count == 0:
            fields.fault(row, "visits", Message("no-visits", "Give 1 or more, or delete the row."))
        elif count and lengths == {1} and 0 < math.comb(len(choices), count) <= _MOST_PATTERNS:
            # Two visits on the days 1;3;5 are on any two of them.
            patterns[row] = tuple(itertools.combinations(sorted(day for (day,) in choices), count))
        elif len(lengths) > 1 or (count and lengths - {count}):
            template = "Give each pattern one day for each visit, as in 1+4;2+5 for two visits."
            fields.fault(row, "days", Message("pattern-length", template))
        visits.append(count or min(lengths, default=1))
    return visits, patterns


def _read_pickups(fields: Fields, ids: list[str]) -> list[str | None]:
    pickups = list(map(matcher(ids), fields.texts("after")))
    possible = {name for name, pickup in zip(ids, pickups, strict=True) if not pickup}
    for row, pickup in enumerate(pickups):
        if pickup and pickup not in possible:
            fields.fault(row, "after", Message("pickup-id", "Give the id of a stop that is a pickup."))
    return [pickup or None for pickup in pickups]


def _read_fixed_vehicles(fields: Fields, vehicles: Sequence[Vehicle]) -> list[str | None]:
    spelt = matcher(vehicle.id for vehicle in vehicles)

    def known(name: str) -> str:
        name = spelt(name.strip())
        if not any(name == vehicle.id or vehicle.copy_named(name) is not None for vehicle in vehicles):
            raise ValueError(name)
        return name

    remedy = Message("vehicle-id", "Give the id of a vehicle of the fleet.")
    return fields.values("vehicle", cell_types.CellType(known, remedy), None)


def _require_same_units(loads: list[Load]) -> None:
    """A load with no capacity is free, unless no capacity goes with any load, which suggests a slip."""
    unlimited = [column_title(load.demand or load.pickup) for load in loads if not load.capacity]
    unused = [column_title(load.capacity) for load in loads if not (load.demand or load.pickup)]
    if unlimited and unused and len(unlimited) + len(unused) == len(loads):
        template = "The stops have {loads}, but the vehicles have {capacities}. Give both the same unit."
        raise Refusal(Message("load-units", template, loads=unlimited, capacities=unused))


def _speaks_in_clock_times(dataset: Dataset) -> bool:
    return dataset.metric == "globe" or any(
        ":" in "".join(table.column(column.name))
        for name, table in dataset.tables.items()
        for column in STANDARD_COLUMNS[name]
        if column.kind == "time"
    )


def inspect_routing(dataset: Dataset, faults: list[Message]) -> dict[str, Any]:
    parts = read_routing(dataset, faults)
    counts = [vehicle.count for vehicle in parts.vehicles]
    first = next((index for index, load in enumerate(parts.loads) if load.demand), None)
    return {
        "stops": len(parts.stops),
        "demand": 0 if first is None else tidy(math.fsum(stop.demand[first] for stop in parts.stops)),
        "depots": len(parts.depots),
        "vehicles": None if None in counts else sum(filter(None, counts)),
    }
