"""The changes that may let a fleet serve more. Of each kind, the mildest comes first."""

import math
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import count
from typing import NamedTuple

from hta_gui.formats.data import cells
from hta_gui.formats.data.columns import standard_column
from hta_gui.project.model import edits
from hta_gui.project.model.content import Content
from solvers import Message

_LONGER_SHIFTS = (60, 120)
_LATE_MINUTES = (15, 30)


class Change(NamedTuple):
    title: Message  # for a button
    means: Message  # "second trips"
    make: Callable[[Content], Content]
    option: str = ""  # of the command line, if one does it


def _more_trips(content: Content) -> Iterator[Change]:
    problem = content.routing
    limited = [
        vehicle.trips for vehicle in problem.vehicles if vehicle.trips is not None and vehicle.capacity
    ]
    if not limited:
        return
    if min(limited) == 1:
        title, means = Message("remedy", "Allow second trips"), Message("remedy", "second trips")
        yield _for_all(content, title, means, "vehicles", "trips", "2")
    title, means = Message("remedy", "Allow more trips"), Message("remedy", "as many trips as needed")
    yield _for_all(content, title, means, "vehicles", "trips", cells.UNLIMITED)


def _lateness(content: Content) -> Iterator[Change]:
    allowed = [stop.late_minutes for stop in content.routing.stops if stop.close < math.inf]
    for minutes in (minutes for minutes in _LATE_MINUTES if allowed and min(allowed) < minutes):
        title = Message("remedy", "Allow {minutes} minutes late", minutes=minutes)
        means = Message("remedy", "{minutes} minutes of lateness", minutes=minutes)
        yield _for_all(content, title, means, "stops", "late_minutes", str(minutes))


def _for_all(content: Content, title: Message, means: Message, table: str, name: str, text: str) -> Change:
    """Sets the option of that name, and raises any cell that says less."""
    own, least = content.dataset.tables[table].column(name), cells.most_minutes(text)
    lower = [
        (row, name, text) for row, cell in enumerate(own) if cell.strip() and cells.most_minutes(cell) < least
    ]

    def change(now: Content) -> Content:
        is_enough = cells.most_minutes(str(getattr(now.dataset.options, name))) >= least
        return edits.set_cells(now if is_enough else now.with_options({name: text}), table, lower)

    option = "" if lower else f"--{name.replace('_', '-')} {text}"
    return Change(title, means, change, option)


def _longer_shifts(content: Content) -> Iterator[Change]:
    fleet = content.dataset.tables["vehicles"]
    for minutes in _LONGER_SHIFTS if any(fleet.column("shift_end") + fleet.column("max_duration")) else ():
        longer = [
            (row, column, spell(cells.minutes(cell) + minutes))
            for column, spell in (("shift_end", cells.time_text), ("max_duration", cells.number_text))
            for row, cell in enumerate(fleet.column(column))
            if cell.strip()
        ]
        title = Message("remedy", "Lengthen shifts by {minutes} minutes", minutes=minutes)
        means = Message("remedy", "shifts {minutes} minutes longer", minutes=minutes)
        yield Change(title, means, partial(_with_fleet_cells, longer))


def _another_vehicle(content: Content) -> Iterator[Change]:
    """Like the largest."""
    problem, fleet = content.routing, content.dataset.tables["vehicles"]
    if any(vehicle.count is None for vehicle in problem.vehicles) or problem.most_vehicles:
        return
    row = max(
        range(len(fleet)),
        key=lambda row: (problem.vehicles[row].count != 0, problem.capacity_of(problem.vehicles[row])[0]),
    )
    largest = problem.vehicles[row]
    added = [(row, "count", str((largest.count or 0) + 1))]
    if largest.id and largest.count == 1:  # a count would change its name
        name = next(
            name for number in count(1) if (name := f"{largest.id} +{number}") not in fleet.column("id")
        )
        own = {column: text for column, text in fleet.row(row).items() if standard_column("vehicles", column)}
        added = [(len(fleet), column, text) for column, text in (own | {"id": name}).items()]
    means = Message("remedy", "one more vehicle like {name}", name=largest.name(0))
    yield Change(Message("remedy", "Add a vehicle"), means, partial(_with_fleet_cells, added))


def _with_fleet_cells(written: Sequence[tuple[int, str, str]], content: Content) -> Content:
    return edits.set_cells(content, "vehicles", written)


KINDS_OF_CHANGE = (_more_trips, _longer_shifts, _lateness, _another_vehicle)
