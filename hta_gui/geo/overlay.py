"""How the units of one map lie on those of another."""

from typing import NamedTuple

import numpy as np
import shapely

from hta_gui.geo.chunks import OnShare, Shapes
from solvers.internal import Bools, Floats, Ints

_PAIRS_AT_A_TIME = 5_000


class Overlay(NamedTuple):
    """Pairs of a new unit and an old one, with the share of the new one that lies on the old."""

    new: Ints
    old: Ints
    shares: Floats
    size: int  # how many new units there are

    def by_label(self, labels: Ints) -> "Overlay":
        """With labels from -1 in place of the old units. Each new unit's largest share comes first."""
        width = int(labels.max(initial=0)) + 2
        pairs, pair = np.unique(self.new * width + labels[self.old] + 1, return_inverse=True)
        shares = np.bincount(pair, self.shares, len(pairs)).astype(np.float64)
        order = np.lexsort((-shares.round(9), pairs // width))
        return Overlay(pairs[order] // width, pairs[order] % width - 1, shares[order], self.size)

    def commonest(self, labels: Ints) -> Ints:
        """For each new unit, the label that covers most of it, or -1."""
        summed, found = self.by_label(labels), np.full(self.size, -1, np.int64)
        units, first = np.unique(summed.new, return_index=True)
        found[units] = summed.old[first]
        return found

    def covered(self) -> Floats:
        return np.bincount(self.new, self.shares, self.size).astype(np.float64)

    def only(self, kept: Bools) -> "Overlay":
        return Overlay(self.new[kept], self.old[kept], self.shares[kept], self.size)


def overlay(new: Shapes, old: Shapes, labels: Ints, twins: Ints, on_share: OnShare) -> Overlay:
    """Exact where the old units' `labels` meet. Elsewhere one old unit stands for all under a new one.

    `twins` has, for each new unit, an old one that may be the same shape, or -1.
    """
    hosts = np.where(_are_alike(new, old, twins), twins, -1)
    rest = np.flatnonzero(hosts < 0)
    tree = shapely.STRtree(old)
    near, under = tree.query(new[rest])
    near = rest[near]
    lowest, highest = np.full(len(new), labels.max() + 1), np.full(len(new), -2)
    np.minimum.at(lowest, near, labels[under])
    np.maximum.at(highest, near, labels[under])
    plain = np.flatnonzero(lowest == highest)
    inside, host = tree.query(shapely.point_on_surface(new[plain]), predicate="intersects")
    hosts[plain[inside]] = host
    near, under = near[hosts[near] < 0], under[hosts[near] < 0]
    hosted = np.flatnonzero(hosts >= 0)
    shares = np.append(np.ones(len(hosted)), _shares(new[near], old[under], on_share))
    return Overlay(np.append(hosted, near), np.append(hosts[hosted], under), shares, len(new)).only(
        shares > 0
    )


def _are_alike(new: Shapes, old: Shapes, twins: Ints) -> Bools:
    areas, others = shapely.area(new), old[twins]
    apart = np.abs(shapely.bounds(new) - shapely.bounds(others)).max(axis=1)
    is_alike = (apart <= 1e-3 * np.sqrt(areas)) & (np.abs(areas - shapely.area(others)) <= 1e-3 * areas)
    return np.asarray(is_alike & (twins >= 0))


def _shares(new: Shapes, old: Shapes, on_share: OnShare) -> Floats:
    shares = np.zeros(len(new))
    for first in range(0, len(new), _PAIRS_AT_A_TIME):
        on_share(first / len(new))
        part = slice(first, first + _PAIRS_AT_A_TIME)
        shares[part] = shapely.area(shapely.intersection(new[part], old[part])) / shapely.area(new[part])
    return shares


def lie_alike(units: Shapes, others: Shapes) -> bool:
    """Whether nearly each of the others lies where its unit does, though it may be drawn more roughly."""
    apart = shapely.distance(shapely.centroid(units), shapely.centroid(others))
    return bool((apart < 0.1 * np.sqrt(shapely.area(units))).mean() > 0.9)
