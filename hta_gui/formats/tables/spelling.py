"""Gives the cells of a table's roles their standard spelling."""

import re
from collections.abc import Mapping, Sequence

from hta_gui.formats.data.columns import LOADS, STANDARD_COLUMNS
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.tables.fits import NOTHING
from hta_gui.formats.tables.roles import base_role
from hta_gui.formats.values.amounts import read_cost_per_km, read_distances, read_loads
from hta_gui.formats.values.coordinates import lat_and_lon
from hta_gui.formats.values.durations import DURATIONS, break_time, read_durations, whole_break
from hta_gui.formats.values.numbers import Spelling
from hta_gui.formats.values.times import Period, read_times

Columns = dict[str, Sequence[str]]

_TWO_MARKS = re.compile(r"\d[.,]\d{3}[.,]\d")
_LON_FIRST = re.compile(r"l(on|ng).*lat|\bx\W*y\b", re.IGNORECASE)
_AS_TYPED = ("id", "name", "address", "type", "start", "end")
_AXES = ("lat", "lon", "x", "y")


def respelt(
    spelling: Spelling, columns: Columns, headers: Mapping[str, str], name: str, abstract: bool
) -> tuple[Columns, dict[str, str]]:
    """The columns by role, and the unit that each load and `times` were read in."""
    context = spelling.context
    columns = {
        role: column if role in _AS_TYPED else _without_blanks(context, headers[role], column)
        for role, column in columns.items()
    }
    columns, times_unit = _with_times(spelling, _with_break_times(columns), headers, name, abstract)
    columns, units = _with_coordinates(spelling, columns, headers), {"times": times_unit}
    numeric = {column.name for column in STANDARD_COLUMNS[name] if column.kind == "number"} - set(_AXES)
    for done, role in enumerate(role for role in headers if base_role(role) in numeric):
        context.reading(0.5, 0.9)(done / len(headers))
        header, column = headers[role], columns[role]
        if base_role(role) in (*LOADS, "weight"):
            columns[role], units[role] = read_loads(spelling, header, column, role.partition("_")[2])
        elif role in DURATIONS:
            columns[role] = read_durations(spelling, role, header, column, times_unit, abstract)
        else:
            columns[role] = _READERS.get(role, Spelling.standard)(spelling, header, column)
    return _with_break_lengths(context, columns, headers), units


_READERS = {"max_distance": read_distances, "speed": read_distances, "cost_per_km": read_cost_per_km}


def _without_blanks(context: ReadContext, header: str, column: Sequence[str]) -> Sequence[str]:
    """Programs and people write `-` and `NULL` in an empty cell. `#N/A` is an error, and stays one."""
    marks = {cell for cell in set(column) if len(cell) < 5 and cell.lower() in NOTHING}
    if words := sorted(mark for mark in marks if mark.lower().startswith("n") and mark.lower() != "none"):
        template = "In {column} of {file}, cells with {words} were read as empty."
        context.warn("blank-marks", template, column=header, words=words)
    return ["" if cell in marks else cell for cell in column] if marks else column


def _with_coordinates(spelling: Spelling, columns: Columns, headers: Mapping[str, str]) -> Columns:
    """A position that does not split stays, to be marked as wrong."""
    columns = dict(columns)
    if "position" in columns:
        lon_first = _LON_FIRST.search(headers["position"]) is not None
        pairs = [lat_and_lon(cell, lon_first) or (cell, cell) for cell in columns.pop("position")]
        columns["lat"], columns["lon"] = zip(*pairs, strict=True)
    # Coordinates have no thousands, unless metres show theirs: 500.000 beside 7.400.000.
    grouped = any(_TWO_MARKS.search(cell) for axis in "xy" for cell in columns.get(axis, ()))
    for axis in filter(columns.__contains__, _AXES):
        header = headers.get(axis) or headers["position"]
        columns[axis] = spelling.standard(header, columns[axis], thousands=grouped and axis in "xy")
    return columns


def _with_times(
    spelling: Spelling, columns: Columns, headers: Mapping[str, str], name: str, abstract: bool
) -> tuple[Columns, str]:
    columns = dict(columns)
    hours = ("shift_start", "shift_end") if name == "vehicles" else ("open", "close")
    periods = {}
    for ends in (hours, ("break_from", "break_to")):
        if ends == hours and "window" in columns:
            periods[ends] = Period.of_windows(headers["window"], columns.pop("window"))
        elif given := [columns[role] for role in ends if role in columns]:
            rows = zip(*(columns.get(role) or [""] * len(given[0]) for role in ends), strict=True)
            names = tuple(headers[role] for role in ends if role in headers) or (headers["break_minutes"],)
            periods[ends] = Period(names, list(rows))
    if not periods:
        return columns, "minutes"
    spelt, unit = read_times(spelling, list(periods.values()), abstract)
    for (ends, period), times in zip(periods.items(), spelt, strict=True):
        for role, column in zip(ends, zip(*times, strict=True), strict=True):
            if period.in_one_cell or role in columns or any(column):
                columns[role] = column
    return columns, unit


def _with_break_times(columns: Columns) -> Columns:
    """A lunch of `12:00` or `12:00-13:00` says when it is, and not how long."""
    lengths = columns.get("break_minutes", ())
    times = [break_time(cell) for cell in lengths]
    if not any(times) or any(columns.get("break_from", ())):
        return columns
    ends = columns.get("break_to") or [""] * len(lengths)
    return columns | {
        "break_minutes": ["" if time else cell for time, cell in zip(times, lengths, strict=True)],
        "break_from": [time[0] if time else "" for time in times],
        "break_to": [(time and time[1]) or end for time, end in zip(times, ends, strict=True)],
    }


def _with_break_lengths(context: ReadContext, columns: Columns, headers: Mapping[str, str]) -> Columns:
    """A break that has only its times lasts from the one to the other."""
    starts = columns.get("break_from", ())
    lengths, ends = (list(columns.get(role) or [""] * len(starts)) for role in ("break_minutes", "break_to"))
    rows = [row for row, start in enumerate(starts) if start and not lengths[row]]
    found = {row: whole for row in rows if (whole := whole_break(starts[row], ends[row]))}
    if not found:
        return columns
    for row, whole in found.items():
        lengths[row], ends[row] = whole
    first = min(found)
    template = (
        "{column} of {file} says when the break is. It was taken to last from {start} to {end}. "
        "For another length, give it in a column of its own."
    )
    column = headers.get("break_from") or headers.get("break_minutes") or headers["break_to"]
    context.warn("break-times", template, column=column, start=starts[first], end=ends[first])
    return columns | {"break_minutes": lengths, "break_to": ends}
