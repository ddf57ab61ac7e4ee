"""Distances and driving times between sites: the stops, then the depots, then `nowhere`."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple, get_args

import numpy as np

from solvers._arrays import Bools, Floats, Ints
from solvers._compile import kernel
from solvers._nearness import in_space
from solvers._travel import EARTH_RADIUS_KM, TSPLIB_RADIUS_KM, Metric, Rounding, Travel
from solvers.routing._auto.model.reference import by_reference
from solvers.routing._auto.model.routine import inline_routine, routine

_PLANE, _GLOBE, _MANHATTAN, _MAXIMUM, _ATT, _GEO = range(len(get_args(Metric)))
_UNROUNDED, _NEAREST, _FLOOR, _FLOOR1, _CEILING = range(len(get_args(Rounding)))
_MOST_SITES_IN_TABLE = 2000
ROWS_AT_ONCE = 256


class Legs(NamedTuple):
    """Where vehicles travel or pay differently, the tables have several layers: see `layers`."""

    distances: Floats  # empty where each distance is worked out when it is needed
    inward: Floats  # the same by destination, so that all legs to a site lie together in memory
    durations: Floats  # empty where times follow from distances
    points: Floats  # in three dimensions
    symmetric: bool
    metric: int
    rounding: int
    nowhere: int  # where an open route ends: no distance from anywhere
    gap: float  # stands for "no way": finite, but longer than any route
    lengths: Floats  # the true distances, where `distances` holds costs; otherwise empty
    tolls: Floats  # a matrix of costs, or empty


def new_legs(travel: Travel, places: Ints) -> Legs:
    none = np.zeros((0, 0))
    metric, rounding = get_args(Metric).index(travel.metric), get_args(Rounding).index(travel.rounding)
    legs = Legs(
        none, none, none, in_space(travel, places), True, metric, rounding, len(places), math.inf, none, none
    )
    if travel.distance_matrix is not None or travel.duration_matrix is not None:
        return _with_matrices(legs, travel, places)
    if len(places) > _MOST_SITES_IN_TABLE:
        return legs
    table = np.zeros((len(places) + 1, len(places) + 1))
    _tabulate(legs, table)
    return legs._replace(distances=table, inward=table)


def _with_matrices(legs: Legs, travel: Travel, places: Ints) -> Legs:
    distances = table_of(travel.distances, places)
    durations = legs.durations if travel.duration_matrix is None else table_of(travel.durations, places)
    return with_tables(legs, distances, durations, np.isinf(durations if len(durations) else distances))


def table_of(measure: Callable[[Ints, Ints], Floats], places: Ints) -> Floats:
    size = len(places)
    table = np.zeros((size + 1, size + 1))
    for first in range(0, size, ROWS_AT_ONCE):
        rows = slice(first, min(size, first + ROWS_AT_ONCE))
        table[rows, :size] = measure(places[rows, None], places[None, :])
    return table


def with_tables(legs: Legs, distances: Floats, durations: Floats, no_way: Bools) -> Legs:
    gap, width = math.inf, legs.nowhere + 1
    if no_way.any():
        gap = 4.0 * legs.nowhere * (float(distances.max(where=~no_way, initial=0.0)) or 1.0)
        distances[no_way] = gap
        np.nan_to_num(durations, copy=False, posinf=0.0)
    layers = distances.reshape(-1, width, width)
    symmetric = bool((layers == layers.swapaxes(1, 2)).all())
    inward = distances if symmetric else np.ascontiguousarray(layers.swapaxes(1, 2)).reshape(-1, width)
    return legs._replace(
        distances=distances, inward=inward, durations=durations, symmetric=symmetric, gap=gap
    )


@inline_routine
def distance(legs: Legs, origin: int, destination: int) -> float:
    if len(legs.distances):
        return float(legs.distances[origin, destination])
    return _measured(legs, origin, destination)


@inline_routine
def distance_to(legs: Legs, destination: int, origin: int) -> float:
    if len(legs.distances):
        return float(legs.inward[destination, origin])
    return _measured(legs, origin, destination)


@inline_routine
def drive(legs: Legs, origin: int, destination: int, length: float, vehicle_type: Any) -> float:
    """The minutes for a leg whose length is known."""
    if len(legs.durations):
        return float(legs.durations[vehicle_type.profile + origin, destination] * vehicle_type.slowness)
    return float(length * vehicle_type.pace)


@routine
def _measured(legs: Legs, origin: int, destination: int) -> float:
    if destination == legs.nowhere or origin == legs.nowhere or origin == destination:
        return 0.0
    points = legs.points
    x = abs(points[origin, 0] - points[destination, 0])
    y = abs(points[origin, 1] - points[destination, 1])
    z = abs(points[origin, 2] - points[destination, 2])
    squared = x * x + y * y + z * z
    if legs.metric == _PLANE:
        length = math.sqrt(squared)
    elif legs.metric == _MANHATTAN:
        length = x + y + z
    elif legs.metric == _MAXIMUM:
        length = max(x, y, z)
    elif legs.metric == _ATT:
        length = math.sqrt(squared / 10)
    else:
        angle = 2 * math.asin(min(1.0, math.sqrt(squared) / 2))
        length = EARTH_RADIUS_KM * angle if legs.metric == _GLOBE else TSPLIB_RADIUS_KM * angle + 1
    return _rounded(length, legs.rounding)


@inline_routine
def _rounded(length: float, rounding: int) -> float:
    if rounding == _UNROUNDED:
        return length
    if rounding == _NEAREST:
        return float(np.floor(length + 0.5))
    if rounding == _FLOOR:
        return float(np.floor(length + 1e-9))
    if rounding == _FLOOR1:
        return float(np.floor(length * 10 + 1e-9) / 10)
    return float(np.ceil(length - 1e-9))


@kernel
def _tabulate(legs: Legs, table: Floats) -> None:
    shared = by_reference(legs)
    for origin in range(legs.nowhere):
        for destination in range(legs.nowhere):
            table[origin, destination] = _measured(shared, origin, destination)
