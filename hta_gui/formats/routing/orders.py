"""The stops of a routing dataset."""

import itertools
import math
from collections.abc import Sequence
from functools import partial
from typing import Any

from hta_gui.formats.building.fields import (
    AMOUNT,
    DURATION,
    MINUTES_BY_TYPE,
    MOST_MINUTES,
    PATTERNS,
    PRIORITY,
    ROUTE_POSITION,
    SKILLS,
    TIME,
    VISITS,
    CellType,
    Fields,
    by_row,
)
from hta_gui.formats.data import cells
from hta_gui.formats.data.matching import matcher
from hta_gui.formats.data.options import RoutingOptions
from hta_gui.formats.routing.depots import DepotCells
from hta_gui.formats.routing.hours import ALWAYS, read_all_windows, within
from hta_gui.formats.routing.loads import Load, read_loads
from solvers import Message
from solvers.internal import Window, in_circles, is_in_fleet, least_gap
from solvers.routing import Depot, Stop, Vehicle

_Patterns = tuple[tuple[int, ...], ...]
_MOST_PATTERNS = 5_000
# The fields of a stop that are just a cell: its column, its kind, and what an empty one means.
_PLAIN_COLUMNS: dict[str, tuple[str, CellType[Any], Any]] = {
    "service": ("service", DURATION, 0.0),
    "setup": ("setup", DURATION, 0.0),
    "priority": ("priority", PRIORITY, 0.0),
    "skills": ("skills", SKILLS, frozenset()),
    "prize": ("prize", AMOUNT, None),
    "position": ("route_position", ROUTE_POSITION, None),
    "service_per_type": ("service_per_type", MINUTES_BY_TYPE, ()),
    "setup_per_type": ("setup_per_type", MINUTES_BY_TYPE, ()),
}


def read_stops(
    fields: Fields,
    ids: list[str],
    depots: list[Depot],
    depot_cells: DepotCells,
    vehicles: list[Vehicle],
    loads: list[Load],
    options: RoutingOptions,
) -> list[Stop]:
    working = _working_hours(depots, vehicles)
    windows = read_all_windows(fields, working)
    visits, patterns, are_free = _read_days(fields)
    pickups = read_loads(fields, [load.pickup for load in loads], AMOUNT, 0.0)
    fixed_to = _read_fixed_vehicles(fields, vehicles)
    longest_ride = math.inf if options.max_ride is None else options.max_ride
    columns: dict[str, Sequence[Any]] = {
        "id": ids,
        "place": range(len(depots), len(depots) + len(ids)),
        "demand": read_loads(fields, [load.demand for load in loads], AMOUNT, 0.0),
        "pickup": pickups,
        "open": [own[0][0] for own in windows],
        "close": [own[0][1] for own in windows],
        "more_windows": [tuple(own[1:]) for own in windows],
        "late_minutes": fields.values("late_minutes", DURATION, options.late_minutes),
        "ready": [time and within((time, time), working)[0] for time in fields.values("ready", TIME, 0.0)],
        "depot": fields.values("depot", depot_cells.one, None),
        "max_ride": fields.values("max_ride", MOST_MINUTES, longest_ride),
        "after": _read_pickups(fields, ids, pickups),
        "visits": visits,
        "patterns": patterns,
        "min_gap": _read_gaps(fields, visits, patterns, options.days),
        "spread": [
            is_free and not gap for is_free, gap in zip(are_free, fields.texts("min_gap"), strict=True)
        ],
        "vehicle": [next(iter(names), None) for names in fixed_to],
        "other_vehicles": [names[1:] for names in fixed_to],
        **{
            name: fields.values(*how)
            for name, how in _PLAIN_COLUMNS.items()
            if how[0] in fields.table.columns
        },
    }
    stops = [Stop(**arguments) for arguments in by_row(columns)]
    _note_contradictions(fields, stops)
    return stops


def _working_hours(depots: list[Depot], vehicles: list[Vehicle]) -> Window:
    if not (depots and vehicles):
        return ALWAYS
    return (
        min(max(vehicle.shift_start, depots[vehicle.start or 0].open) for vehicle in vehicles),
        max(min(vehicle.shift_end, depots[vehicle.start or 0].close) for vehicle in vehicles),
    )


def _read_days(fields: Fields) -> tuple[list[int], list[_Patterns], list[bool]]:
    """Each row's visits, its patterns, and whether its several visits may fall on any of its days."""
    given = fields.values("visits", VISITS, None)
    patterns: list[_Patterns] = fields.values("days", PATTERNS, ())
    visits, are_free = [], []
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
        are_free.append(visits[-1] > 1 and lengths <= {1})
    return visits, patterns, are_free


def _read_gaps(fields: Fields, visits: list[int], patterns: list[_Patterns], days: int) -> list[int]:
    gaps = [max(1, gap) for gap in fields.values("min_gap", VISITS, 1)]
    for row, (gap, count, choices) in enumerate(zip(gaps, visits, patterns, strict=True)):
        if gap > 1 and 1 < count <= days:
            widest = max(map(least_gap, choices), default=(days - 1) // (count - 1))
            if gap > widest:
                template = "Give at most {widest}, or plan more days."
                fields.fault(row, "min_gap", Message("wide-gap", template, widest=widest))
    return gaps


def _read_pickups(fields: Fields, ids: list[str], loads: list[tuple[float, ...]]) -> list[str | None]:
    pickups = [name or None for name in map(matcher(ids), fields.texts("after"))]
    if not any(pickups):
        return pickups
    possible = {
        name for name, pickup, load in zip(ids, pickups, loads, strict=True) if not pickup or any(load)
    }
    circling = set(in_circles(dict(zip(ids, pickups, strict=True))))
    for row, pickup in enumerate(pickups):
        if pickup and pickup not in possible:
            fields.fault(row, "after", Message("pickup-id", "Give the id of a stop that is a pickup."))
        elif ids[row] in circling:
            fields.fault(
                row, "after", Message("pickup-circle", "These stops wait for each other. Break the circle.")
            )
    return pickups


def _read_fixed_vehicles(fields: Fields, vehicles: Sequence[Vehicle]) -> list[tuple[str, ...]]:
    spelt, is_known = matcher(vehicle.id for vehicle in vehicles), partial(is_in_fleet, vehicles=vehicles)

    def known(text: str) -> tuple[str, ...]:
        names = [whole] if is_known(whole := spelt(text.strip())) else list(map(spelt, cells.listed(text)))
        if not all(map(is_known, names)):
            raise ValueError(text)
        return tuple(dict.fromkeys(names))

    remedy = Message("vehicle-id", "Give the id of a vehicle of the fleet.")
    return fields.values("vehicle", CellType(known, remedy), ())


def _note_contradictions(fields: Fields, stops: list[Stop]) -> None:
    """Those that no fleet could get round."""
    pickups = {stop.after for stop in stops}
    for row, stop in enumerate(stops):
        if (stop.position == "first" and stop.after) or (stop.position == "last" and stop.id in pickups):
            template = "A pickup comes before its delivery. Leave this empty, or change the pair."
            fields.fault(row, "route_position", Message("position-in-pair", template))
