"""Gaps of a few metres between large units, which come of drawing each unit by itself."""

import numpy as np
import shapely

from hta_gui.geo.borders import Sides, facing_borders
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
    shore = shore[_near_strangers(shore, edges, len(areas))]
    pairs, lengths = facing_borders(shore, gaps)
    kept = are_strangers(pairs, edges, len(areas)) & (lengths > _LEAST_LENGTH * gaps[pairs].min(axis=1))
    return pairs[kept], lengths[kept]


def are_strangers(pairs: Ints, edges: Ints, count: int) -> Bools:
    keys = pairs.min(axis=1) * count + pairs.max(axis=1)
    known = np.append(edges[:, 0] * count + edges[:, 1], count**2)  # in order, as the edges are
    return np.asarray((pairs[:, 0] != pairs[:, 1]) & (known[np.searchsorted(known, keys)] != keys))


def _near_strangers(shore: Sides, edges: Ints, count: int) -> Bools:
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
    near[runs[are_strangers(shore.units[firsts][runs], edges, count)]] = True
    return np.asarray(near[np.cumsum(begins) - 1])
