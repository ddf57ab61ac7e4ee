"""Distances and travel times between places."""

import math
from dataclasses import dataclass
from typing import Literal, get_args

import numpy as np

from solvers._arrays import Floats, Ints
from solvers._messages import Message, Refusal

Metric = Literal["plane", "globe", "manhattan", "maximum", "att", "geo"]
Rounding = Literal["none", "nearest", "floor", "floor1", "ceiling"]

EARTH_RADIUS_KM = 6371.0088
TSPLIB_RADIUS_KM = 6378.388
_GLOBE_KM_PER_HOUR = 40.0
# Keeps 0.3 from being cut to 0.2 because it is stored as 0.29999….
_ROUNDING_SLACK = 1e-9


@dataclass(frozen=True, eq=False)
class Travel:
    """Places are numbered from 0.

    `points` holds x and y (and perhaps z); on the `globe` longitude and latitude, with distances in
    kilometres. `att` and `geo` are TSPLIB's. A `distance_matrix` overrides the points, and a
    `duration_matrix` (minutes) every speed. Both are directed, with infinity where there is no way.
    """

    points: Floats | None = None
    metric: Metric = "plane"
    rounding: Rounding = "none"
    distance_matrix: Floats | None = None
    duration_matrix: Floats | None = None
    speed: float | None = None  # distance per hour; by default 40 on the globe, otherwise one unit a minute
    cost_matrix: Floats | None = None  # for routing: in place of a vehicle's costs of distance and driving
    addresses: Ints | None = None  # a number that places at one address share; by default, those 0 apart

    def __post_init__(self) -> None:
        if self.metric not in get_args(Metric) or self.rounding not in get_args(Rounding):
            raise ValueError(f"unknown metric or rounding: {self.metric}, {self.rounding}")
        if self.distance_matrix is None and (self.points is None or not np.isfinite(self.points).all()):
            raise Refusal(Message("no-positions", "Give every place a position, or give a distance matrix."))
        for matrix in (self.distance_matrix, self.duration_matrix, self.cost_matrix):
            if matrix is not None and (matrix.shape != (len(self), len(self)) or not (matrix >= 0).all()):
                template = "A matrix needs {size} rows and columns, and no negative values."
                raise Refusal(Message("bad-matrix", template, size=len(self)))

    def __len__(self) -> int:
        places = self.points if self.points is not None else self.distance_matrix
        assert places is not None
        return len(places)

    def distances(self, origins: Ints, destinations: Ints) -> Floats:
        """From each origin to its destination. The two arrays broadcast."""
        if self.distance_matrix is not None:
            exact = self.distance_matrix[origins, destinations]
        else:
            assert self.points is not None
            exact = _measured(self.metric, self.points[origins], self.points[destinations])
        return np.where(origins == destinations, 0.0, _rounded(exact, self.rounding))

    def durations(self, origins: Ints, destinations: Ints, speed: float | None = None) -> Floats:
        """Minutes from each origin to its destination."""
        return distances_and_durations(self, origins, destinations, speed)[1]

    def pace(self, speed: float | None = None) -> float:
        """Minutes per unit of distance, for a vehicle that may have a speed of its own."""
        return 60.0 / (speed or self.speed or (_GLOBE_KM_PER_HOUR if self.metric == "globe" else 60.0))

    def matrix(self, places: Ints) -> Floats:
        """All distances between the given places."""
        return np.ascontiguousarray(self.distances(places[:, None], places[None, :]), dtype=np.float64)


def _rounded(distances: Floats, rounding: Rounding) -> Floats:
    match rounding:
        case "nearest":
            return np.floor(distances + 0.5)
        case "floor":
            return np.floor(distances + _ROUNDING_SLACK)
        case "floor1":
            return np.floor(distances * 10 + _ROUNDING_SLACK) / 10
        case "ceiling":
            return np.ceil(distances - _ROUNDING_SLACK)
    return distances


def distances_and_durations(
    travel: Travel, origins: Ints, destinations: Ints, speed: float | None
) -> tuple[Floats, Floats]:
    distances = travel.distances(origins, destinations)
    if travel.duration_matrix is None:
        return distances, distances * travel.pace(speed)
    minutes = np.where(origins == destinations, 0.0, travel.duration_matrix[origins, destinations])
    return distances, np.where(np.isinf(distances), math.inf, minutes)


def _measured(metric: Metric, here: Floats, there: Floats) -> Floats:
    if metric == "globe":
        return _great_circle(here, there)
    if metric == "geo":
        return _tsplib_geo(here, there)
    steps = [np.abs(here[..., axis] - there[..., axis]) for axis in range(here.shape[-1])]
    if metric == "manhattan":
        return np.asarray(sum(steps))
    if metric == "maximum":
        return np.asarray(np.maximum.reduce(steps))
    squared = sum(step * step for step in steps)
    return np.asarray(np.sqrt(squared / 10 if metric == "att" else squared))


def _great_circle(here: Floats, there: Floats) -> Floats:
    here, there = np.radians(here), np.radians(there)
    across, up = here[..., 0] - there[..., 0], here[..., 1] - there[..., 1]
    chord = np.sin(up / 2) ** 2 + np.cos(here[..., 1]) * np.cos(there[..., 1]) * np.sin(across / 2) ** 2
    return np.asarray(2 * EARTH_RADIUS_KM * np.arcsin(np.sqrt(np.minimum(chord, 1.0))))


def tsplib_radians(angles: Floats) -> Floats:
    """From degrees.minutes, with TSPLIB's own value of π."""
    degrees = np.trunc(angles)
    return np.asarray(3.141592 * (degrees + 5 * (angles - degrees) / 3) / 180)


def _tsplib_geo(here: Floats, there: Floats) -> Floats:
    """Points are latitude and longitude. The added 1 is TSPLIB's."""
    here, there = tsplib_radians(here), tsplib_radians(there)
    across = np.cos(here[..., 1] - there[..., 1])
    apart, together = np.cos(here[..., 0] - there[..., 0]), np.cos(here[..., 0] + there[..., 0])
    cosine = np.clip(((1 + across) * apart - (1 - across) * together) / 2, -1, 1)
    return np.asarray(TSPLIB_RADIUS_KM * np.arccos(cosine) + 1)
