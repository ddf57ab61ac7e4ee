"""The vehicles of a routing dataset."""

import dataclasses
import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from hta_gui.formats.building.fields import (
    AMOUNT,
    COUNT,
    DURATION,
    LIMIT,
    MOST_MINUTES,
    POSITIVE,
    SKILLS,
    TRIPS,
    CellType,
    Fields,
    by_row,
)
from hta_gui.formats.data import cells
from hta_gui.formats.data.columns import BREAK_COLUMNS, base_role
from hta_gui.formats.data.options import RoutingOptions
from hta_gui.formats.data.table import Table
from hta_gui.formats.routing.breaks import read_breaks
from hta_gui.formats.routing.depots import DepotCells
from hta_gui.formats.routing.hours import read_windows
from hta_gui.formats.routing.loads import Load, read_loads
from solvers import Message
from solvers.internal import Window
from solvers.routing import Depot, Vehicle

# The fields of a vehicle that are just a cell: its column, its kind, and what an empty one means.
_PLAIN_COLUMNS: dict[str, tuple[str, CellType[Any], Any]] = {
    "max_duration": ("max_duration", DURATION, math.inf),
    "max_distance": ("max_distance", LIMIT, math.inf),
    "max_driving": ("max_driving", MOST_MINUTES, math.inf),
    "max_stops": ("max_stops", COUNT, None),
    "speed": ("speed", POSITIVE, None),
    "speed_factor": ("speed_factor", POSITIVE, 1.0),
    "fixed_cost": ("fixed_cost", AMOUNT, 0.0),
    "cost_per_distance": ("cost_per_km", AMOUNT, 0.0),
    "cost_per_hour": ("cost_per_hour", AMOUNT, 0.0),
    "cost_per_driving_hour": ("cost_per_driving_hour", AMOUNT, 0.0),
    "cost_per_service_hour": ("cost_per_service_hour", AMOUNT, 0.0),
    "skills": ("skills", SKILLS, frozenset()),
}
# A later shift has its own times, breaks and fixed cost. Its other empty cells are as on the first.
_OF_ONE_SHIFT = ("shift_start", "shift_end", "fixed_cost", *BREAK_COLUMNS)


def read_vehicles(
    fields: Fields,
    depots: Sequence[Depot],
    depot_cells: DepotCells,
    loads: Sequence[Load],
    options: RoutingOptions,
) -> list[Vehicle]:
    """One row that has no id, no depot and no limit on its count stands for vehicles at every depot."""
    nameless = len(fields) == 1 and not any(fields.texts("id"))
    ids = [""] if nameless else fields.ids(may_repeat=True)
    starts = fields.values("start", depot_cells.one_or_none, 0)
    ends = fields.values("end", depot_cells.one_or_none, -1)
    shifts = read_windows(fields, "shift_start", "shift_end")
    breaks = read_breaks(fields, shifts, options.compulsory_breaks)
    columns: dict[str, Sequence[Any]] = {
        "id": ids,
        "count": fields.values("count", COUNT, 1),
        "capacity": read_loads(fields, [load.capacity for load in loads], LIMIT, math.inf),
        "start": starts,
        "end": [start if end == -1 else end for start, end in zip(starts, ends, strict=True)],
        "shift_start": [start for start, _ in shifts],
        "shift_end": [end for _, end in shifts],
        "shift": _shift_numbers(fields, ids, shifts),
        "rest": [next(iter(own), None) for own in breaks],
        "more_breaks": [tuple(own[1:]) for own in breaks],
        "break_after": fields.values(
            "break_after", MOST_MINUTES, Vehicle.break_after if options.long_routes_rest else math.inf
        ),
        "trips": fields.values("trips", TRIPS, cells.trips(options.trips)),
        "reload_at": fields.values("reload_at", depot_cells.several, ()),
        "type": fields.texts("service_type"),
        "profile": fields.texts("travel_profile"),
        **{name: fields.values(*how) for name, how in _PLAIN_COLUMNS.items()},
    }
    vehicles = [Vehicle(**arguments) for arguments in by_row(columns)]
    if nameless and len(depots) > 1 and vehicles[0].count is None and not any(fields.texts("start")):
        return [
            dataclasses.replace(
                vehicles[0], id=depot.id, start=index, end=index if ends[0] == -1 else ends[0]
            )
            for index, depot in enumerate(depots)
        ]
    _note_shared_names(fields, vehicles)
    return vehicles


def with_shifts_filled(fleet: Table) -> Table:
    ids = fleet.column("id")
    firsts = {name: row for row, name in reversed(list(enumerate(ids)))}
    if len(firsts) == len(ids):
        return fleet
    for column, texts in fleet.columns.items():
        if base_role(column) not in _OF_ONE_SHIFT:
            fleet = fleet.with_column(
                column, (text or texts[firsts[name]] for name, text in zip(ids, texts, strict=True))
            )
    return fleet


def _shift_numbers(fields: Fields, ids: Sequence[str], shifts: Sequence[Window]) -> list[int]:
    """The rows that share an id are one vehicle's shifts, counted from the earliest."""
    numbers = [1] * len(ids)
    for earlier, row in pairwise(sorted(range(len(ids)), key=lambda row: (ids[row], shifts[row]))):
        if ids[row] == ids[earlier]:
            numbers[row] = numbers[earlier] + 1
            if ids[row] and shifts[earlier][1] > shifts[row][0]:
                template = (
                    "Give an id that no other row has or, for a split shift, hours that do not overlap."
                )
                fields.fault(max(row, earlier), "id", Message("own-id", template))
    return numbers


def _note_shared_names(fields: Fields, vehicles: Sequence[Vehicle]) -> None:
    """`van-2` may be a row's id, or the second of the row `van`, but not both."""
    kinds = {vehicle.id: vehicle for vehicle in vehicles if vehicle.count != 1}
    for row, vehicle in enumerate(vehicles):
        kind = kinds.get(vehicle.id.rpartition("-")[0])
        if (
            kind is not None
            and vehicle.count == 1
            and kind.copy_named(vehicle.id + kind.shift_mark) is not None
        ):
            template = "One of the vehicles “{kind}” has that name. Give another."
            fields.fault(row, "id", Message("shared-name", template, kind=kind.id))
