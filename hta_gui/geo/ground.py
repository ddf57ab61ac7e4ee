"""Distances between rows of longitude and latitude."""

from typing import NamedTuple

import numpy as np

from solvers.internal import Floats
from solvers.routing import Travel


class Trips(NamedTuple):
    """The fastest ways from some places (rows) to others (columns). Infinity where there is none."""

    kilometres: Floats
    minutes: Floats


def kilometres_apart(here: Floats, there: Floats) -> Floats:
    """By great circle, row by row."""
    rows = np.arange(len(here))
    return Travel(points=np.concatenate([here, there]), metric="globe").distances(rows, rows + len(here))
