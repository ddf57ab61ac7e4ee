"""The vehicles of a routing dataset."""

import dataclasses
import math
from collections.abc import Sequence
from typing import Any

from hta_gui.formats.building.fields import AMOUNT, COUNT, DURATION, LIMIT, POSITIVE, SKILLS, Fields, by_row
from hta_gui.formats.data.folding import folded
from hta_gui.formats.data.matching import matcher
from hta_gui.formats.routing.hours import read_windows, within
from hta_gui.formats.routing.loads import Load, read_loads
from solvers import Message
from solvers.routing import Break, Depot, Vehicle

OPEN_END = frozenset({"none", "nenhum", "nenhuma"})


def read_vehicles(
    fields: Fields, depots: Sequence[Depot], depot_names: list[str], loads: Sequence[Load]
) -> list[Vehicle]:
    """One row that has no id, no depot and no limit on its count stands for vehicles at every depot."""
    nameless = len(fields) == 1 and not any(fields.texts("id"))
    starts, ends = _depots(fields, depots, depot_names)
    shifts = read_windows(fields, "shift_start", "shift_end")
    columns: dict[str, Sequence[Any]] = {
        "id": [""] if nameless else fields.ids(),
        "count": fields.values("count", COUNT, 1),
        "capacity": read_loads(fields, [load.capacity for load in loads], LIMIT, math.inf),
        "start": starts,
        "end": ends,
        "shift_start": [start for start, _ in shifts],
        "shift_end": [end for _, end in shifts],
        "max_duration": fields.values("max_duration", DURATION, math.inf),
        "max_distance": fields.values("max_distance", LIMIT, math.inf),
        "speed": fields.values("speed", POSITIVE, None),
        "fixed_cost": fields.values("fixed_cost", AMOUNT, 0.0),
        "cost_per_distance": fields.values("cost_per_km", AMOUNT, 0.0),
        "cost_per_hour": fields.values("cost_per_hour", AMOUNT, 0.0),
        "skills": fields.values("skills", SKILLS, frozenset[str]()),
        "rest": _breaks(fields, shifts),
    }
    vehicles = [Vehicle(**arguments) for arguments in by_row(columns)]
    if nameless and len(depots) > 1 and vehicles[0].count is None and not any(fields.texts("start")):
        returns = not any(fields.texts("end"))
        return [
            dataclasses.replace(vehicles[0], id=depot.id, start=index, end=index if returns else ends[0])
            for index, depot in enumerate(depots)
        ]
    _note_shared_names(fields, vehicles)
    return vehicles


def _depots(fields: Fields, depots: Sequence[Depot], names: list[str]) -> tuple[list[int], list[int | None]]:
    """A depot may go by its name too."""
    index = {depot.id: number for number, depot in enumerate(depots)}
    known = {name: number for number, name in enumerate(names) if name and names.count(name) == 1} | index
    spelt = matcher(known)

    def depot_in(row: int, column: str, name: str, default: int) -> int:
        name = spelt(name)
        if name and name not in known:
            remedy = Message("depot-id", "Give the id of a depot: {ids}.", ids=list(index) or "–")
            fields.fault(row, column, remedy)
        return known.get(name, default) if name else default

    starts = [depot_in(row, "start", name, 0) for row, name in enumerate(fields.texts("start"))]
    ends = [
        None if name not in index and folded(name) in OPEN_END else depot_in(row, "end", name, starts[row])
        for row, name in enumerate(fields.texts("end"))
    ]
    return starts, ends


def _breaks(fields: Fields, shifts: Sequence[tuple[float, float]]) -> list[Break | None]:
    lengths = fields.values("break_minutes", DURATION, 0.0)
    windows = read_windows(fields, "break_from", "break_to")
    for row, text in enumerate(fields.texts("break_minutes")):
        if not text and windows[row] != (0, math.inf):
            fields.fault(row, "break_minutes", Message("break-length", "Say how long the break is."))
    return [
        Break(length, *within(window, shift)) if length else None
        for length, window, shift in zip(lengths, windows, shifts, strict=True)
    ]


def _note_shared_names(fields: Fields, vehicles: Sequence[Vehicle]) -> None:
    """`van-2` may be a row's id, or the second of the row `van`, but not both."""
    kinds = {vehicle.id: vehicle for vehicle in vehicles if vehicle.count != 1}
    for row, vehicle in enumerate(vehicles):
        kind = kinds.get(vehicle.id.rpartition("-")[0])
        if kind is not None and vehicle.count == 1 and kind.copy_named(vehicle.id) is not None:
            template = "One of the vehicles “{kind}” has that name. Give another."
            fields.fault(row, "id", Message("shared-name", template, kind=kind.id))
