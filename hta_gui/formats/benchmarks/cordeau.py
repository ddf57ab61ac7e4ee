"""Cordeau's files: periodic and multi-depot problems, with or without time windows."""

from hta_gui.formats.benchmarks.lines import Lines, cut_off, routing_dataset
from hta_gui.formats.data import limits
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.options import ReadOptions, RoutingOptions
from hta_gui.formats.data.table import Table
from solvers import Message

_PLAIN, _PERIODIC, _MULTI_DEPOT = 0, 1, 2
_WITH_WINDOWS = 4  # added to one of the types above
_Node = dict[str, str]


def read_cordeau(lines: Lines, options: ReadOptions) -> Dataset:
    code, vehicles, customers, periods = map(lines.whole, lines.take(4))
    windows, variant = divmod(code, _WITH_WINDOWS)
    if windows > 1 or variant not in (_PLAIN, _PERIODIC, _MULTI_DEPOT) or not periods:
        template = "{file} is of Cordeau's type {code}. Types 0, 1, 2, 4, 5 and 6 can be read."
        raise lines.bad_line(template, code=code)
    limits.STOPS.require(customers, lines.file)
    (limits.VEHICLES if variant == _MULTI_DEPOT else limits.DAYS).require(periods, lines.file)
    fleet = [_vehicle(lines.take(2), vehicles) for _ in range(periods)]
    days = periods if variant == _PERIODIC else 1
    count = customers + (periods if variant == _MULTI_DEPOT else 1)
    nodes = [_node(lines, days if variant == _PERIODIC else 0, bool(windows)) for _ in range(count)]
    lines.require_end()
    warnings = []
    if variant == _MULTI_DEPOT:
        stops, depots = nodes[:customers], nodes[customers:]
        fleet = [{"id": d["id"], **kind, "start": d["id"]} for kind, d in zip(fleet, depots, strict=True)]
    else:
        stops, depots = nodes[1:], nodes[:1]
        if any(kind != fleet[0] for kind in fleet):
            raise lines.bad_line("The vehicles of {file} differ from day to day. Give every day the same.")
        fleet = fleet[:1]
    if options.single_tour and variant == _PERIODIC:
        # A customer at the depot only stands in for a vehicle that is missing on its day.
        if dummies := [stop["id"] for stop in stops if _is_dummy(stop, depots[0], fleet[0])]:
            template = "Customers that only fill a vehicle at the depot are left out of the tour: {ids}."
            warnings.append(Message("dummy-customer", template, ids=dummies))
        stops, fleet = [stop for stop in stops if stop["id"] not in dummies], [{"count": "1"}]
    return routing_dataset(
        lines.file,
        *map(Table.of_rows, (stops, fleet, depots)),
        options=RoutingOptions(days=days, no_empty_day=options.single_tour and variant == _PERIODIC),
        warnings=tuple(warnings),
    )


def _vehicle(words: list[str], count: int) -> _Node:
    duration, capacity = (word if float(word) else "" for word in words)
    return {"count": str(count), "capacity": capacity, "max_duration": duration}


def _node(lines: Lines, days: int, windows: bool) -> _Node:
    words = lines.take(7, or_more=True)
    node = dict(zip(("id", "x", "y", "service", "demand"), words, strict=False))
    choices = lines.whole(words[6])
    if len(words) != (width := 7 + choices + 2 * windows):
        raise lines.wrong_width(len(words), width) if len(lines) else cut_off(lines.file)
    if windows:
        node["open"], node["close"] = words[-2:]
    if days and choices:
        patterns = [_days_of(lines, word, days) for word in words[7 : 7 + choices]]
        # The patterns are trusted over the frequency, which one published file gives as 0.
        node["visits"] = str(len(patterns[0]))
        node["days"] = ";".join("+".join(map(str, pattern)) for pattern in patterns)
    return node


def _days_of(lines: Lines, word: str, days: int) -> list[int]:
    """The highest bit is day 1."""
    bits = lines.whole(word)
    if not 0 < bits < 2**days:
        template = "Line {line} of {file} has a pattern that does not fit {days} {days:day|days}."
        raise lines.bad_line(template, days=days)
    return [day for day in range(1, days + 1) if bits >> (days - day) & 1]


def _is_dummy(stop: _Node, depot: _Node, vehicle: _Node) -> bool:
    at_depot = all(float(stop[axis]) == float(depot[axis]) for axis in "xy")
    return at_depot and float(stop["demand"]) == float(vehicle["capacity"] or "inf")
