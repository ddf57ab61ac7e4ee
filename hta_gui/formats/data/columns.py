"""The columns that carry a rule, under their standard names."""

import difflib
from dataclasses import dataclass
from functools import partial
from typing import Literal

from hta_gui.formats.data import cells
from hta_gui.formats.data.folding import folded
from hta_gui.formats.data.table import Table
from solvers import Message, Refusal
from solvers.internal import Phrase

LOADS = ("demand", "pickup", "capacity")  # each may come several times, with a unit: `demand_kg`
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
        Column("vehicle", Phrase("The id of the only vehicle that may serve the stop.")),
    ),
    "vehicles": (
        Column("id", Phrase("What the vehicle is called. Several of a kind are van-1, van-2 and so on.")),
        Column("count", Phrase("How many vehicles of this kind there are, or “unlimited”."), "number"),
        Column(
            "capacity",
            Phrase("The most it carries. For several kinds use capacity_kg, capacity_m3."),
            "number",
        ),
        Column("start", Phrase("The id of the depot that it leaves from. Empty means the first.")),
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
    ),
    "depots": (
        *_PLACE,
        Column("open", Phrase("The earliest that a vehicle leaves."), "time"),
        Column("close", Phrase("The latest that a vehicle returns."), "time"),
    ),
    "points": (
        *_PLACE,
        Column("weight", Phrase("What the point adds to its group. Empty means 0."), "number"),
    ),
    "units": (),
}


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
