"""Longitude and latitude as metres on a flat map, true at one latitude. Good enough to draw a region."""

import math
from typing import NamedTuple

import numpy as np

from hta_gui.geo.antimeridian import wrapped
from solvers.internal import EARTH_RADIUS_KM, Floats

_METRES_PER_DEGREE = math.radians(EARTH_RADIUS_KM * 1000)
_NEAR_180 = 170  # degrees east or west; from there a road may cross the meridian, though no stop does


class Flattening(NamedTuple):
    latitude: int
    longitude: int = 0  # of the middle; the map's edge is on the other side of the globe

    @classmethod
    def suiting(cls, degrees: Floats) -> "Flattening":
        """In whole degrees, so that moving one stop does not shift the map."""
        latitude = int(np.clip(round(float(np.nanmedian(degrees[:, 1]))), -85, 85))
        longitudes = wrapped(degrees[np.isfinite(degrees[:, 0]), 0])
        is_narrower = np.ptp(longitudes % 360) < np.ptp(longitudes) - 1
        return cls(latitude, 180 if is_narrower or np.abs(longitudes).min() > _NEAR_180 else 0)

    @property
    def crs(self) -> str:
        middle = f"+lat_ts={self.latitude} +lon_0={self.longitude}"
        return f"+proj=eqc {middle} +R={EARTH_RADIUS_KM * 1000} +units=m +type=crs"

    def metres(self, degrees: Floats) -> Floats:
        return np.asarray(_turned(degrees, -self.longitude) * self._scales)

    def degrees(self, metres: Floats) -> Floats:
        return _turned(metres / self._scales, self.longitude)

    @property
    def _scales(self) -> tuple[float, float]:
        return math.cos(math.radians(self.latitude)) * _METRES_PER_DEGREE, _METRES_PER_DEGREE


def _turned(degrees: Floats, eastwards: int) -> Floats:
    return np.stack([wrapped(degrees[..., 0] + eastwards), degrees[..., 1]], axis=-1)
