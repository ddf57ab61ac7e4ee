"""The columns that carry a rule, under their standard names."""

import difflib
import re
from collections.abc import Container, Iterable
from dataclasses import dataclass
from functools import partial
from typing import Literal

from hta_gui.formats.data import cells
from hta_gui.formats.data.folding import folded
from hta_gui.formats.data.table import Table
from solvers import Message, Refusal
from solvers.internal import Phrase

LOADS = ("demand", "pickup", "capacity")  # each may come several times, with a unit: `demand_kg`
# Each may come again with a number: `open_2`.
WINDOW_COLUMNS = ("open", "close", "window")
BREAK_COLUMNS = ("break_minutes", "break_from", "break_to", "break_max_load")
HOME_MARK = "@"  # before a vehicle's id, it gives that of the vehicle's own place
BY_COUNT = "count"  # as the population: every unit weighs 1
# What a census prints in place of a count that it withholds or lacks.
NO_COUNT = frozenset({"", "x", "-", ".", "..", "...", "na", "n/a", "nan", "null"})
# The standard columns that one column of a file may fill.
PARTS_OF_ROLES = {
    "window": ("open", "close", "shift_start", "shift_end"),
    "position": ("lat", "lon"),
    "break_minutes": ("break_minutes", "break_from", "break_to"),
    "date": ("days",),
    "available": ("count",),
}
_SAMPLE_ROWS = 200


@dataclass(frozen=True)
class Column:
    name: str
    help: Phrase
    kind: Literal["text", "number", "time"] = "text"


_PLACE = (
    Column("id", Phrase("What this row is called in plans. No two rows have the same.")),
    Column("name", Phrase("A name to show.")),
    Column("address", Phrase("An address to show, and to look up if the row has no position.")),
    Column("lat", Phrase("Latitude in degrees; south is negative."), "number"),
    Column("lon", Phrase("Longitude in degrees; west is negative."), "number"),
    Column("x", Phrase("Position on a plane, from left to right."), "number"),
    Column("y", Phrase("Position on a plane, from bottom to top."), "number"),
)

STANDARD_COLUMNS: dict[str, tuple[Column, ...]] = {
    "stops": (
        *_PLACE,
        Column(
            "demand", Phrase("The load to deliver. For several kinds use demand_kg, demand_m3."), "number"
        ),
        Column("pickup", Phrase("The load to collect."), "number"),
        Column("service", Phrase("Minutes spent at the stop."), "number"),
        Column("open", Phrase("The earliest start of service, such as 08:30."), "time"),
        Column("close", Phrase("The latest start of service, such as 17:00."), "time"),
        Column("priority", Phrase("When not everything fits, higher numbers are served first."), "number"),
        Column("skills", Phrase("What the vehicle must have, separated by “;”.")),
        Column("after", Phrase("The id of the pickup where this delivery is loaded.")),
        Column("visits", Phrase("On how many different days the stop is visited."), "number"),
        Column("days", Phrase("The allowed days: 1+4;2+5 means days 1 and 4, or days 2 and 5.")),
        Column("min_gap", Phrase("The fewest days from one visit to the next."), "number"),
        Column("vehicle", Phrase("The ids of the only vehicles that may serve the stop, separated by “;”.")),
        Column("late_minutes", Phrase("Service may start this long after a window closes."), "number"),
        Column("ready", Phrase("When the goods reach the depot."), "time"),
        Column("depot", Phrase("The id of the depot where the goods are.")),
        Column("max_ride", Phrase("The most minutes aboard."), "number"),
        Column("setup", Phrase("Minutes for parking, once for stops in a row at one place."), "number"),
        Column("prize", Phrase("Makes the stop optional. Leaving it out costs this much."), "number"),
        Column("route_position", Phrase("“first” or “last” on its route.")),
        Column(
            "service_per_type", Phrase("Minutes of service by the vehicle's service_type: van=5; truck=12.")
        ),
        Column(
            "setup_per_type", Phrase("Minutes for parking by the vehicle's service_type: van=2; truck=8.")
        ),
    ),
    "vehicles": (
        Column("id", Phrase("What the vehicle is called. Several of a kind are van-1, van-2 and so on.")),
        Column("count", Phrase("How many vehicles of this kind there are, or “unlimited”."), "number"),
        Column(
            "capacity",
            Phrase("The most it carries. For several kinds use capacity_kg, capacity_m3."),
            "number",
        ),
        Column("start", Phrase("The id of the depot that it leaves from, or “none”. Empty means the first.")),
        Column(
            "end", Phrase("The id of the depot where it finishes, or “none”. Empty means where it started.")
        ),
        Column("shift_start", Phrase("The earliest that it leaves, such as 08:00."), "time"),
        Column("shift_end", Phrase("The latest that it finishes, such as 18:00."), "time"),
        Column("max_duration", Phrase("The longest route in minutes, with service and waiting."), "number"),
        Column("max_distance", Phrase("The longest route, in kilometres or the unit of x and y."), "number"),
        Column("speed", Phrase("Distance per hour."), "number"),
        Column("fixed_cost", Phrase("The cost of using the vehicle for a day."), "number"),
        Column("cost_per_km", Phrase("The cost of each unit of distance."), "number"),
        Column("cost_per_hour", Phrase("The cost of each hour of the route."), "number"),
        Column("skills", Phrase("What the vehicle has, separated by “;”.")),
        Column("break_minutes", Phrase("The length of the driver's break."), "number"),
        Column("break_from", Phrase("The break starts no earlier than this."), "time"),
        Column("break_to", Phrase("The break is over by this time."), "time"),
        Column("break_max_load", Phrase("The most that may be aboard during the break.")),
        Column(
            "break_after", Phrase("A route of more minutes takes all its breaks. Empty means 360."), "number"
        ),
        Column("trips", Phrase("How often it may load in a day, or “unlimited”."), "number"),
        Column("reload_at", Phrase("The ids of the depots where it may reload. Empty means its start.")),
        Column("max_stops", Phrase("The most stops in a day."), "number"),
        Column("max_driving", Phrase("The most minutes at the wheel in a day."), "number"),
        Column("speed_factor", Phrase("Travel times are divided by this."), "number"),
        Column("cost_per_driving_hour", Phrase("The cost of each hour at the wheel."), "number"),
        Column("cost_per_service_hour", Phrase("The cost of each hour of service."), "number"),
        Column("service_type", Phrase("Chooses among the stops' times per type.")),
        Column("travel_profile", Phrase("Which further matrices of a VROOM file it travels by.")),
    ),
    "depots": (
        *_PLACE,
        Column("open", Phrase("The earliest that a vehicle leaves."), "time"),
        Column("close", Phrase("The latest that a vehicle returns."), "time"),
        Column("service", Phrase("Minutes of loading before each trip."), "number"),
    ),
    "points": (
        *_PLACE,
        Column("weight", Phrase("What the point adds to its group. Empty means 0."), "number"),
        Column("type", Phrase("“facility” makes the point the centre of a group, such as a school.")),
        Column("capacity", Phrase("The most that a facility's group may weigh."), "number"),
    ),
    "units": (),
    "districts": (
        Column("name", Phrase("What the district is called. No two rows have the same.")),
        Column("seats", Phrase("Its share of the population goes by these. Empty means 1."), "number"),
        Column("target", Phrase("The population that it should have, within the tolerance."), "number"),
        Column("min", Phrase("The least population that it may have."), "number"),
        Column("max", Phrase("The most that it may have, such as a school's places."), "number"),
        Column("unit", Phrase("The id of the unit that is its centre, and that stays in it.")),
        *_PLACE[3:],
    ),
}


def unnumbered(name: str) -> tuple[str, int]:
    """`open_2` is the second `open`. Any other name is the first of its kind."""
    match = re.fullmatch(r"(\w+)_([2-9]|[1-9]\d)", name)
    is_numbered = match and match[1] in (*WINDOW_COLUMNS, *BREAK_COLUMNS)
    return (match[1], int(match[2])) if match and is_numbered else (name, 1)


def numbered(name: str, number: int) -> str:
    return name if number == 1 else f"{name}_{number}"


def numbers_of(names: Iterable[str], kinds: Container[str]) -> list[int]:
    """Those with which the names have one of the kinds of column, and always 1."""
    return sorted({1, *(number for base, number in map(unnumbered, names) if base in kinds)})


def base_role(role: str) -> str:
    """`demand_kg` is a `demand`, and `open_2` an `open`."""
    return load if (load := role.partition("_")[0]) in LOADS else unnumbered(role)[0]


def standard_column(table: str, name: str) -> Column | None:
    return next((column for column in STANDARD_COLUMNS[table] if column.name == base_role(name)), None)


def column_order(table: str, name: str) -> tuple[int, ...]:
    """The standard columns come first. A further window or break stands after the one before it."""
    base, number = base_role(name), unnumbered(name)[1]
    order = [*(column.name for column in STANDARD_COLUMNS[table]), base]
    first = "open" if base in WINDOW_COLUMNS else "break_minutes" if base in BREAK_COLUMNS else base
    return order.index(first if first in order else base), number, order.index(base)


def time_columns(name: str, table: Table) -> list[str]:
    return [own for own in table.columns if (column := standard_column(name, own)) and column.kind == "time"]


def parts_of(role: str) -> tuple[str, ...]:
    """The standard columns that a role fills. `window_2` fills `open_2` and `close_2`."""
    base, number = unnumbered(role)
    return tuple(numbered(part, number) for part in PARTS_OF_ROLES.get(base, (base,)))


def load_columns(table: Table, load: str) -> dict[str, str]:
    """By unit, the columns of one kind of load that hold anything. Plain `demand` has the unit ""."""
    return {
        name[len(load) + 1 :]: name
        for name, column in table.columns.items()
        if (name == load or name.startswith(load + "_")) and any(column)
    }


def numeric_columns(table: Table) -> list[str]:
    """The columns that hold numbers, apart from a few marks such as the census's `X`."""
    return [name for name, column in table.columns.items() if _mostly_numbers(column)]


def _mostly_numbers(column: tuple[str, ...]) -> bool:
    filled = [cell for cell in column if cell.lower() not in NO_COUNT]
    sample = filled[:: 1 + len(filled) // _SAMPLE_ROWS]
    return bool(sample) and sum(map(is_number, sample)) >= 0.7 * len(sample)


def is_number(text: str) -> bool:
    """With either decimal mark."""
    return any(cells.parses(partial(cells.number_with, decimal=mark), text) for mark in ".,")


def find_column(table: Table, name: str) -> str | None:
    """The table's own spelling of a name that may differ in case, accents or outer spaces."""
    if name in table.columns:
        return name
    alike = [own for own in table.columns if folded(own) == folded(name)]
    return alike[0] if len(alike) == 1 else None


def require_column(table: Table, name: str) -> str:
    if (found := find_column(table, name)) is not None:
        return found
    raise unknown_column(name, list(table.columns))


def unknown_column(name: str, known: list[str]) -> Refusal:
    def likeness(own: str) -> float:
        return difflib.SequenceMatcher(None, folded(own), folded(name)).ratio()

    template = "There is no column “{name}”. The nearest names are: {nearest}."
    nearest = sorted(known, key=likeness, reverse=True)[:6]
    return Refusal(Message("unknown-column", template, name=name, nearest=nearest))
