"""The fastest ways between points of a network.

An arc's weight is one whole number with the time in its high bits and the length in its low bits. A single
search then finds the least time, the least length among equal times, and adds up both without rounding.
"""

import math
from itertools import pairwise
from typing import Any

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import dijkstra

from hta_gui.geo.chunks import OnShare, chunks
from hta_gui.geo.ground import Trips, kilometres_apart
from hta_gui.geo.roads.network import MARKS_PER_KM, Network
from solvers.internal import Floats, Ints

# A float holds 53 bits exactly: 27 for 13,000 km, and 26 for 186 hours.
_TICK = 2.0**27
_TICKS_PER_MINUTE = 6_000
_NODES_PER_CALL = 200_000  # SciPy keeps Python's lock while it searches, so each call is kept short


class Router:
    """The network's connected links, cut at the given marks. A *place* is an index into `marks`."""

    def __init__(self, network: Network, marks: Ints) -> None:
        self._network = network
        self._points = network.points_at(marks)
        ends = network.marks[network.spans[network.connected]].ravel()
        junctions = np.unique(network.junctions[network.connected].ravel(), return_inverse=True)[1]
        cuts, firsts = np.unique(np.r_[ends, marks], return_index=True)
        inner = firsts >= len(ends)
        nodes = np.empty(len(cuts), np.int64)
        nodes[~inner] = junctions[firsts[~inner]]
        nodes[inner] = junctions.max() + 1 + np.arange(inner.sum())
        self._nodes = nodes[np.searchsorted(cuts, marks)]
        self._size = int(nodes.max()) + 1

        arcs, weights = _arcs(network, cuts)
        tails, heads = nodes[arcs].T
        # Of two roads between the same nodes only the faster counts. The keys come out in CSR's order.
        by_weight = np.argsort(weights, kind="stable")
        self._keys, fastest = np.unique((tails * self._size + heads)[by_weight], return_index=True)
        kept = by_weight[fastest]
        self._arc_marks = cuts[arcs[kept]]
        pairs = (tails[kept].astype(np.int32), heads[kept].astype(np.int32))
        self._graph = csr_array((weights[kept], pairs), shape=(self._size, self._size))

    def trips(self, origins: Ints, destinations: Ints, on_share: OnShare) -> Trips:
        """Searches from whichever side has fewer places."""
        tails, heads = self._nodes[origins], self._nodes[destinations]
        backward = self._graph.T.tocsr()
        middle = np.median(self._points, axis=0)
        hub = self._nodes[np.hypot(*(self._points - middle).T).argmin()]
        if len(tails) <= len(heads):
            weights = _searches(self._graph, backward, tails, heads, hub, on_share)
        else:
            weights = _searches(backward, self._graph, heads, tails, hub, on_share).T
        ticks, lengths = np.divmod(weights, _TICK)
        return Trips(lengths / MARKS_PER_KM, ticks / _TICKS_PER_MINUTE)

    def path(self, origin: int, destination: int) -> Floats:
        """Rows of longitude and latitude."""
        start, end = self._nodes[[origin, destination]].tolist()
        straight = kilometres_apart(self._points[[origin]], self._points[[destination]])[0]
        # Most legs are short, and are found without searching the whole network.
        for minutes in (3 + 3 * straight, 15 + 6 * straight, math.inf):
            limit = minutes * _TICKS_PER_MINUTE * _TICK
            weights, before = dijkstra(self._graph, indices=start, limit=limit, return_predecessors=True)
            if math.isfinite(weights[end]):
                break
        nodes = [end]
        while nodes[-1] != start:
            nodes.append(int(before[nodes[-1]]))
        keys = np.array([tail * self._size + head for tail, head in pairwise(reversed(nodes))], np.int64)
        stretches = self._arc_marks[np.searchsorted(self._keys, keys)].tolist()
        return np.vstack([self._points[origin], *(self._network.stretch(*ends)[1:] for ends in stretches)])


def _arcs(network: Network, cuts: Ints) -> tuple[Ints, Floats]:
    """Pairs of neighbouring cuts, in each direction that is allowed, and their weights."""
    links = network.links_at(cuts)
    offsets = cuts - network.marks[network.spans[links, 0]]
    arcs, weights = [], []
    for speeds, order in zip(network.speeds[links].T, ((0, 1), (1, 0)), strict=True):
        low = np.flatnonzero((links[:-1] == links[1:]) & (speeds[:-1] > 0))
        pace = 60 * _TICKS_PER_MINUTE / MARKS_PER_KM / speeds[low]
        # Rounded from the link's start, so that a link takes the same time however it is cut.
        ticks = np.rint(offsets[low + 1] * pace) - np.rint(offsets[low] * pace)
        arcs.append(low[:, None] + order)
        weights.append(ticks * _TICK + cuts[low + 1] - cuts[low])
    return np.concatenate(arcs), np.concatenate(weights)


def _searches(graph: Any, reverse: Any, sources: Ints, targets: Ints, hub: int, on_share: OnShare) -> Floats:
    """No way is slower than the way through the hub, which keeps a town's searches out of its country."""
    limits = dijkstra(reverse, indices=hub)[sources] + dijkstra(graph, indices=hub)[targets].max()
    parts = chunks(len(sources), max(1, _NODES_PER_CALL // graph.shape[0]), on_share)
    return np.vstack(
        [dijkstra(graph, indices=sources[part], limit=limits[part].max())[:, targets] for part in parts]
    )
