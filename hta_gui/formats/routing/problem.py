"""The routing problem of the tables of stops, vehicles and depots."""

import math
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, cast

import numpy as np

from hta_gui.column_titles import column_title
from hta_gui.formats.building.fields import Fields, refuse_first
from hta_gui.formats.building.places import read_positions, travel_between
from hta_gui.formats.data.cells import tidy
from hta_gui.formats.data.columns import time_columns
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.options import RoutingOptions
from hta_gui.formats.routing.depots import DepotCells, read_depots
from hta_gui.formats.routing.fleet import read_vehicles, with_shifts_filled
from hta_gui.formats.routing.loads import Load, loads_of
from hta_gui.formats.routing.orders import read_stops
from solvers import Message, Refusal
from solvers.internal import Floats, Ints
from solvers.routing import Depot, RoutingPlan, RoutingProblem, Stop, Vehicle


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
    travel_by = partial(travel_between, dataset, ids, parts.points, options.rounding, options.speed)
    return RoutingProblem(
        stops=tuple(parts.stops),
        depots=tuple(parts.depots),
        vehicles=tuple(parts.vehicles),
        travel=replace(travel_by(), addresses=_addresses(dataset)),
        days=options.days,
        objective=cast(Any, options.objective),
        balance=options.balance,
        backhauls=options.backhauls,
        backhauls_need_delivery=options.backhauls_need_delivery,
        no_empty_day=options.no_empty_day,
        start=start,
        locked=locked,
        load_units=tuple(load.unit for load in parts.loads),
        clock_times=_speaks_in_clock_times(dataset),
        late_cost=options.late_cost,
        timing="late" if options.timing == "late" else "early",
        add_priorities=options.add_priorities,
        compulsory_breaks=options.compulsory_breaks,
        profiles={name: travel_by(profile) for name, profile in dataset.profiles.items()},
        most_vehicles=options.most_vehicles,
    )


def read_routing(dataset: Dataset, faults: list[Message]) -> RoutingParts:
    options = dataset.options
    assert isinstance(options, RoutingOptions)
    dataset = dataset.with_table("vehicles", with_shifts_filled(dataset.tables["vehicles"]))
    stops, fleet, depot_rows = (Fields(dataset, name, faults) for name in ("stops", "vehicles", "depots"))
    loads, depots = loads_of(stops.table, fleet.table), read_depots(depot_rows)
    depot_ids, depot_cells = [depot.id for depot in depots], DepotCells(depots, depot_rows.texts("name"))
    vehicles = read_vehicles(fleet, depots, depot_cells, loads, options)
    for row, name in enumerate(fleet.texts("travel_profile")):
        if name and name not in dataset.profiles:
            fleet.fault(
                row, "travel_profile", Message("profile", "These data have no such matrices. Leave it empty.")
            )
    # A matrix goes by id, and so needs a stop's id to differ from every depot's.
    stop_ids = stops.ids(taken=depot_ids if dataset.matrices else ())
    points = [read_positions(dataset, depot_rows, depot_ids), read_positions(dataset, stops, stop_ids)]
    listed = read_stops(stops, stop_ids, depots, depot_cells, vehicles, loads, options)
    return RoutingParts(depots, listed, vehicles, np.concatenate(points), loads)


def _addresses(dataset: Dataset) -> Ints | None:
    """Where every row has its number in a matrix, as in VROOM's files, that says which are at one place."""
    numbers = [
        *dataset.tables["depots"].column("location_index"),
        *dataset.tables["stops"].column("location_index"),
    ]
    return np.unique(numbers, return_inverse=True)[1] if all(numbers) else None


def _require_same_units(loads: list[Load]) -> None:
    """A load with no capacity is free, unless no capacity goes with any load, which suggests a slip."""
    unlimited = [column_title(load.demand or load.pickup) for load in loads if not load.capacity]
    unused = [column_title(load.capacity) for load in loads if not (load.demand or load.pickup)]
    if unlimited and unused and len(unlimited) + len(unused) == len(loads):
        template = "The stops have {loads}, but the vehicles have {capacities}. Give both the same unit."
        raise Refusal(Message("load-units", template, loads=unlimited, capacities=unused))


def _speaks_in_clock_times(dataset: Dataset) -> bool:
    return dataset.metric == "globe" or any(
        ":" in "".join(table.columns[column])
        for name, table in dataset.tables.items()
        for column in time_columns(name, table)
    )


def inspect_routing(dataset: Dataset, faults: list[Message]) -> dict[str, Any]:
    parts = read_routing(dataset, faults)
    counts = [vehicle.count for vehicle in parts.vehicles if vehicle.shift == 1]
    first = next((index for index, load in enumerate(parts.loads) if load.demand), None)
    return {
        "stops": len(parts.stops),
        "demand": 0 if first is None else tidy(math.fsum(stop.demand[first] for stop in parts.stops)),
        "depots": len(parts.depots),
        "vehicles": None if None in counts else sum(filter(None, counts)),
    }
