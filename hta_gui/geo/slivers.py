"""Gaps of a few metres between large units, which come of drawing each unit by itself."""

import numpy as np
import shapely

from hta_gui.geo.borders import Sides, facing_borders
from hta_gui.geo.pairs import are_strangers
from solvers.internal import Bools, Floats, Ints

WIDEST_SLIVER = 10.0  # metres; a street is wider
_LARGE = 200.0  # metres across
_SHARE_OF_UNIT = 0.01  # a sliver is no wider than this share of the smaller unit
_LEAST_LENGTH = 10  # times the widest that it may be
_RUN = 32  # sides


def borders_across_slivers(areas: Floats, shore: Sides, edges: Ints) -> tuple[Ints, Floats]:
    """Pairs that are not among `edges` although they face each other, and the lengths of their borders."""
    across = np.sqrt(areas)
    gaps = np.minimum(WIDEST_SLIVER, _SHARE_OF_UNIT * across)
    shore = shore[across[shore.units] >= _LARGE]
    shore = shore[_near_strangers(shore, edges)]
    pairs, lengths = facing_borders(shore, gaps)
    kept = are_strangers(pairs, edges) & (lengths > _LEAST_LENGTH * gaps[pairs].min(axis=1))
    return pairs[kept], lengths[kept]


def _near_strangers(shore: Sides, edges: Ints) -> Bools:
    """The sides that may be near a unit which is no neighbour. They are tested in runs, for speed."""
    if not len(shore):
        return np.zeros(0, np.bool_)
    begins = (np.arange(len(shore)) % _RUN == 0) | (np.diff(shore.units, prepend=-1) != 0)
    firsts = np.flatnonzero(begins)
    low = np.minimum.reduceat(np.minimum(shore.starts, shore.ends), firsts) - WIDEST_SLIVER / 2
    high = np.maximum.reduceat(np.maximum(shore.starts, shore.ends), firsts) + WIDEST_SLIVER / 2
    boxes = shapely.box(*low.T, *high.T)
    runs = shapely.STRtree(boxes).query(boxes).T
    near = np.zeros(len(boxes), np.bool_)
    near[runs[are_strangers(shore.units[firsts][runs], edges)]] = True
    return np.asarray(near[np.cumsum(begins) - 1])
