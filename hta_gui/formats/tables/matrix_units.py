"""Brings a matrix to kilometres or minutes, by the unit that it names or else by the positions."""

import numpy as np

from hta_gui.formats.data.clock import MINUTES_IN
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.dataset import Dataset, Matrix
from hta_gui.formats.tables.positions import points_of
from hta_gui.formats.values.units import KILOMETRES_IN
from hta_gui.geo.ground import kilometres_apart
from solvers.internal import Floats, Phrase

_UNIT_WORDS = {"m": Phrase("metres"), "mi": Phrase("miles"), "s": Phrase("seconds"), "h": Phrase("hours")}
_SAMPLE_PLACES = 40
_NEAR_KM = 0.05  # between closer places, the way says nothing of the unit
_SLOWEST_KMH, _FASTEST_KMH = 1.8, 300.0  # as the crow flies; in seconds, 100 km/h passes for 1.7


def in_kilometres(context: ReadContext, matrix: Matrix, unit: str, dataset: Dataset) -> Matrix:
    if not unit and 500 < _usual_ratio(matrix, dataset) < 20_000:
        unit = "m"
    template = "The distances of {file} were read as {unit}. If they are kilometres, write km in its corner."
    return _converted(context, matrix, unit, KILOMETRES_IN.get(unit, 1.0), template)


def in_minutes(context: ReadContext, matrix: Matrix, unit: str, dataset: Dataset) -> Matrix:
    """With nothing to compare, travel is in seconds where the windows are."""
    if not unit:
        speed = 60 / _usual_ratio(matrix, dataset)
        unit = "s" if speed < _SLOWEST_KMH else "h" if speed > _FASTEST_KMH else ""
        if np.isnan(speed) and any(
            reading.units.get("times") == "seconds" for reading in dataset.readings.values()
        ):
            unit = "s"
    template = "The times of {file} were read as {unit}. If they are minutes, write min in its corner."
    return _converted(context, matrix, unit, MINUTES_IN.get(unit, 1.0), template)


def _converted(context: ReadContext, matrix: Matrix, unit: str, factor: float, template: str) -> Matrix:
    if factor == 1:
        return matrix
    context.warn("matrix-unit", template, unit=_UNIT_WORDS[unit])
    return Matrix(matrix.ids, matrix.values / (1 / factor))


def _usual_ratio(matrix: Matrix, dataset: Dataset) -> float:
    """Of the matrix's values to the kilometres between the same places. NaN where those are not known."""
    position_of = _positions(dataset)
    placed = [row for row, name in enumerate(matrix.ids) if name in position_of]
    rows = placed[:: 1 + len(placed) // _SAMPLE_PLACES]
    points = np.array([position_of[matrix.ids[row]] for row in rows]).reshape(-1, 2)
    apart = kilometres_apart(np.repeat(points, len(rows), axis=0), np.tile(points, (len(rows), 1)))
    values = matrix.values[np.ix_(rows, rows)].ravel()
    known = np.isfinite(values) & (values > 0) & (apart > _NEAR_KM)
    return float(np.median(values[known] / apart[known])) if known.any() else np.nan


def _positions(dataset: Dataset) -> dict[str, Floats]:
    tables = dataset.tables.values() if dataset.metric == "globe" else ()
    return {
        name: point
        for table in tables
        for name, point in zip(table.column("id"), points_of(table, ("lon", "lat")), strict=True)
        if np.isfinite(point).all()
    }
