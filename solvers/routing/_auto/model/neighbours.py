"""Which stops are near which."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from solvers._arrays import Floats, Ints, Records
from solvers._libraries import kd_tree
from solvers._nearness import nearest_columns
from solvers.routing._auto.model.legs import ROWS_AT_ONCE, Legs

Neighbours = NDArray[np.uint32]

_NEIGHBOURS = 64
_INSERTION_NEIGHBOURS = 20
_CANDIDATES_WITH_WINDOWS = 160
_WAITING_WEIGHT = 0.2


def neighbour_lists(
    legs: Legs, stops: Records, minutes: Callable[[Ints, Ints], Floats] | None
) -> tuple[Neighbours, Neighbours]:
    """For each stop: itself and the nearest, for the ruin; and the stops beside which it may be inserted.

    `minutes` gives driving times, where windows keep some near stops from following each other.
    """
    nearest = _nearest(legs, len(stops), _NEIGHBOURS if minutes is None else _CANDIDATES_WITH_WINDOWS)
    others = nearest[:, 1:]
    if minutes is not None:
        own = np.arange(len(stops))[:, None]
        drives = minutes(own, others)
        apart = np.minimum(_proximity(stops, own, others, drives), _proximity(stops, others, own, drives))
        others = np.take_along_axis(others, np.argsort(apart, kind="stable"), 1)
    neighbours = np.ascontiguousarray(nearest[:, :_NEIGHBOURS], np.uint32)
    return neighbours, np.ascontiguousarray(others[:, :_INSERTION_NEIGHBOURS], np.uint32)


def _proximity(stops: Records, first: Ints, second: Ints, drives: Floats) -> Floats:
    """The drive and some of the least wait from one stop to another; infinity if that is always late."""
    busy = stops["service"][first] + drives
    with np.errstate(invalid="ignore"):
        wait = np.fmax(0.0, stops["open"][second] - stops["close"][first] - busy)
    return np.where(
        stops["open"][first] + busy > stops["close"][second], np.inf, drives + _WAITING_WEIGHT * wait
    )


def _nearest(legs: Legs, stop_count: int, wanted: int) -> Ints:
    count = min(wanted, stop_count)
    if len(legs.points):
        points = legs.points[:stop_count]
        nearest = kd_tree(points).query(points, count)[1].reshape(stop_count, count)
    else:
        nearest = np.zeros((stop_count, count), np.int64)
        among_stops = legs.distances[:stop_count, :stop_count]
        for first in range(0, stop_count, ROWS_AT_ONCE):
            rows = slice(first, first + ROWS_AT_ONCE)
            apart = np.minimum(among_stops[rows], among_stops[:, rows].T)
            nearest[rows] = nearest_columns(apart, count)
    # Among stops at one address, any may have come first.
    own = np.arange(stop_count)
    nearest[own, np.argmax(nearest == own[:, None], axis=1)] = nearest[:, 0]
    nearest[:, 0] = own
    return np.asarray(nearest)
