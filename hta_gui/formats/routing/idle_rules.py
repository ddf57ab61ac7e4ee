"""Rules that are given, but that can have no effect as the data stand."""

import math
from collections.abc import Iterator
from itertools import compress

from hta_gui.column_titles import column_title
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.options import RoutingOptions
from hta_gui.formats.data.table import Table
from hta_gui.formats.routing.problem import RoutingParts, read_routing
from solvers import Message
from solvers.routing import Break, Vehicle

_TELLING_COLUMNS = ("break_minutes", "break_minutes_2", "break_after", "service_per_type", "setup_per_type")


def idle_rules(dataset: Dataset) -> list[Message]:
    options = dataset.options
    assert isinstance(options, RoutingOptions)
    may_have_any = any(
        any(table.column(name)) for table in dataset.tables.values() for name in _TELLING_COLUMNS
    )
    if not (may_have_any or options.timing == "late"):
        return []
    parts = read_routing(dataset, [])
    return [*_notes(parts, options), *_notes_on_missing_breaks(parts, dataset.tables["vehicles"])]


def _notes(parts: RoutingParts, options: RoutingOptions) -> Iterator[Message]:
    fleet, stops = parts.vehicles, parts.stops
    if ids := [
        vehicle.name(0) for vehicle in fleet if any(_is_outside(rest, vehicle) for rest in vehicle.breaks)
    ]:
        template = "A break of {ids} lies outside the shift, and is never taken. Check its times."
        if options.compulsory_breaks:
            template = "A break of {ids} lies outside the shift, so no route can take it. Check its times."
        yield Message("idle-break", template, ids=ids)
    ends = [
        *(v.shift_end for v in fleet),
        *(depot.close for depot in parts.depots),
        *(stop.close for stop in stops),
    ]
    if options.timing == "late" and min(ends, default=math.inf) == math.inf:
        template = "Nothing closes and no shift ends, so there is no latest end to time the routes from."
        yield Message("idle-timing", template)
    named = {name for stop in stops for name, _ in (*stop.service_per_type, *stop.setup_per_type)}
    if named and named.isdisjoint(vehicle.type for vehicle in fleet):
        template = "No vehicle has one of the service types {names}, so their times do not count."
        yield Message("idle-types", template, names=sorted(named))


def _notes_on_missing_breaks(parts: RoutingParts, fleet: Table) -> Iterator[Message]:
    limited = compress(parts.vehicles, fleet.column("break_after"))
    if ids := [vehicle.name(0) for vehicle in limited if not vehicle.breaks]:
        template = "{ids} {ids:has|have} no break, so {column} does not count. Say how long the break is."
        yield Message("idle-break-after", template, ids=ids, column=column_title("break_after"))


def _is_outside(rest: Break, vehicle: Vehicle) -> bool:
    return rest.latest_start < vehicle.shift_start or rest.open + rest.minutes > vehicle.shift_end
