"""Gives the cells of a table's roles their standard spelling."""

import re
from collections.abc import Mapping, Sequence

from hta_gui.formats.data.columns import BREAK_COLUMNS, LOADS, STANDARD_COLUMNS, base_role, numbers_of
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.tables.fits import NOTHING
from hta_gui.formats.tables.periods import Columns, with_break_lengths, with_times
from hta_gui.formats.values.amounts import read_cost_per_km, read_distances, read_loads
from hta_gui.formats.values.coordinates import lat_and_lon
from hta_gui.formats.values.durations import DURATIONS, read_durations
from hta_gui.formats.values.numbers import Spelling

_TWO_MARKS = re.compile(r"\d[.,]\d{3}[.,]\d")
_LON_FIRST = re.compile(r"l(on|ng).*lat|\bx\W*y\b", re.IGNORECASE)
_AS_TYPED = ("id", "name", "address", "type", "start", "end", "unit")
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
    columns, times_unit = with_times(spelling, columns, headers, name, abstract)
    columns, units = _with_coordinates(spelling, columns, headers), {"times": times_unit}
    numeric = {column.name for column in STANDARD_COLUMNS[name] if column.kind == "number"} - set(_AXES)
    for done, role in enumerate(role for role in headers if base_role(role) in numeric):
        context.reading(0.5, 0.9)(done / len(headers))
        header, column = headers[role], columns[role]
        if base_role(role) in (*LOADS, "weight"):
            columns[role], units[role] = read_loads(spelling, header, column, role.partition("_")[2])
        elif base_role(role) in DURATIONS:
            columns[role] = read_durations(spelling, base_role(role), header, column, times_unit, abstract)
        else:
            columns[role] = _READERS.get(role, Spelling.standard)(spelling, header, column)
    for number in numbers_of(columns, BREAK_COLUMNS):
        columns = with_break_lengths(context, columns, headers, number)
    return columns, units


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
