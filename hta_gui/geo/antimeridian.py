"""Longitudes, and lines that cross the 180th meridian."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from solvers.internal import Floats

Point = tuple[float, float]  # longitude and latitude, or x and y


def wrapped(longitudes: Floats) -> Floats:
    """From -180 to 180. Those that are so already stay as they are."""
    return np.asarray(longitudes - 360 * np.rint(longitudes / 360))


def cut_line(line: Sequence[Point]) -> list[list[Point]]:
    """Parts that each stay on one side of the meridian. From point to point, the line takes the short way."""
    parts = [list(line[:1])]
    for (lon, lat), (next_lon, next_lat) in pairwise(line):
        if abs(next_lon - lon) > 180:
            edge = 180.0 if lon > 0 else -180.0
            before, after = abs(edge - lon), abs(edge + next_lon)
            crossing = round(lat + (next_lat - lat) * before / (before + after), 7) if after else next_lat
            parts[-1] += [(edge, crossing)] if before or not after else []
            parts.append([(-edge, crossing)] if after else [])
        parts[-1].append((next_lon, next_lat))
    return [part for part in parts if len(part) > 1]
