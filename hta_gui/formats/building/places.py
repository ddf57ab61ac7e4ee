"""Where the rows of tables are: their coordinates, and their rows in any matrix."""

import math
from collections.abc import Sequence
from typing import cast

import numpy as np

from hta_gui.formats.building.fields import COORDINATE, Fields
from hta_gui.formats.data.columns import HOME_MARK
from hta_gui.formats.data.dataset import Dataset, Matrix, Profile
from solvers import Message
from solvers.internal import Floats, Rounding
from solvers.routing import Travel

_MOST_DEGREES = {"lat": 90, "lon": 360}  # some programs count longitude from 0 to 360
_ONLY_AN_ADDRESS = Message("no-position", "Give its position, or look its address up with --geocoder.")
_ONLY_A_HOME_ADDRESS = Message(
    "no-position",
    "It is a vehicle's own address, where its route begins. Look it up with --geocoder. "
    "To begin at the depot, leave --column vehicles.address= empty.",
)
_HALF_A_HOME = Message(
    "no-position", "It is a vehicle's own place. Give both coordinates, of the same kind as the stops'."
)
AWAITING_POSITIONS = (_ONLY_AN_ADDRESS, _ONLY_A_HOME_ADDRESS)
_SWAPPED = Message("latitude", "A latitude is from -90 to 90. Are lat and lon swapped?")
_NO_DEGREES = Message(
    "no-degrees",
    "That is not on the globe. If a spreadsheet has dropped the decimal point, open the original file. "
    "For metres, give --crs.",
)


def read_positions(dataset: Dataset, fields: Fields, ids: Sequence[str]) -> Floats:
    """A row of coordinates for each row of the table. With a matrix, those that are not given are NaN."""
    matrices = dataset.matrices
    latitudes = fields.table.columns.get("lat") if dataset.metric == "globe" else None
    for known in map(set, {matrix.ids for matrix in matrices}):
        for row in [row for row, name in enumerate(ids) if name not in known]:
            if latitudes and not latitudes[row]:  # roads give a row only to what has a position
                fields.fault(row, "lat", _unplaced(fields, row))
            else:
                fields.fault(row, "id", Message("not-in-matrix", "Give an id that the matrix has."))
    axes = ["lon", "lat"] if dataset.metric == "globe" else ["x", "y"]
    # TSPLIB's files in three dimensions say so by a role: a spreadsheet's own `z` is no coordinate.
    axes += ["z"] if "z" in dataset.roles else []
    return np.column_stack(
        [_coordinates(fields, axis, required=not (dataset.distances or dataset.durations)) for axis in axes]
    )


def _coordinates(fields: Fields, axis: str, required: bool) -> Floats:
    values = np.array(fields.values(axis, COORDINATE, math.nan), np.float64)
    if required:
        for row in np.flatnonzero(np.isnan(values)).tolist():
            if not fields.table.column(axis)[row].strip():
                fields.fault(row, axis, _unplaced(fields, row))
    for row in np.flatnonzero(np.abs(values) > _MOST_DEGREES.get(axis, math.inf)).tolist():
        fields.fault(row, axis, _SWAPPED if abs(values[row]) <= 180 else _NO_DEGREES)
    return values


def _unplaced(fields: Fields, row: int) -> Message:
    is_home = fields.name == "depots" and fields.table.column("id")[row].startswith(HOME_MARK)
    if fields.table.column("address")[row].strip():
        return _ONLY_A_HOME_ADDRESS if is_home else _ONLY_AN_ADDRESS
    return _HALF_A_HOME if is_home else Message("no-position", "Give its position, or delete the row.")


def travel_between(
    dataset: Dataset,
    ids: Sequence[str],
    points: Floats,
    rounding: str,
    speed: float | None = None,
    profile: Profile | None = None,
) -> Travel:
    """With only travel times and no coordinates, the times are the distances too."""
    placed = bool(np.isfinite(points).all())
    distances, durations, costs = profile or dataset.own_profile
    distances = distances or (None if placed else durations)
    return Travel(
        points=points if placed else None,
        metric=dataset.metric,
        rounding=cast(Rounding, rounding),
        distance_matrix=_in_order(distances, ids),
        duration_matrix=_in_order(durations, ids),
        speed=speed,
        cost_matrix=_in_order(costs, ids),
    )


def _in_order(matrix: Matrix | None, ids: Sequence[str]) -> Floats | None:
    if matrix is None:
        return None
    if matrix.ids == tuple(ids):
        return matrix.values
    row_of = {name: row for row, name in enumerate(matrix.ids)}
    rows = [row_of[name] for name in ids]
    return matrix.values[np.ix_(rows, rows)]
