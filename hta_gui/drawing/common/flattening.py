"""Longitude and latitude as metres on a flat map, true at one latitude. Good enough to draw a region."""

import math
from typing import NamedTuple

import numpy as np

from solvers.internal import EARTH_RADIUS_KM, Floats

_METRES_PER_DEGREE = math.radians(EARTH_RADIUS_KM * 1000)


class Flattening(NamedTuple):
    latitude: int

    @classmethod
    def suiting(cls, degrees: Floats) -> "Flattening":
        """In whole degrees, so that moving one stop does not shift the map."""
        return cls(int(np.clip(round(float(np.nanmedian(degrees[:, 1]))), -85, 85)))

    @property
    def crs(self) -> str:
        return f"+proj=eqc +lat_ts={self.latitude} +R={EARTH_RADIUS_KM * 1000} +units=m +type=crs"

    def metres(self, degrees: Floats) -> Floats:
        return np.asarray(degrees * self._scales)

    def degrees(self, metres: Floats) -> Floats:
        return np.asarray(metres / self._scales)

    @property
    def _scales(self) -> tuple[float, float]:
        return math.cos(math.radians(self.latitude)) * _METRES_PER_DEGREE, _METRES_PER_DEGREE
