"""Lists of pairs of units, in which the order within a pair does not matter."""

from dataclasses import replace

import numpy as np

from solvers.districting import UnitGraph
from solvers.internal import Bools, Ints


def among(pairs: Ints, others: Ints) -> Bools:
    """Which of the pairs are among the others."""
    width = 1 + max(pairs.max(initial=0), others.max(initial=0))
    own, theirs = (np.minimum(*each.T) * width + np.maximum(*each.T) for each in (pairs, others))
    # On a large map this is several times as fast as `np.isin`. The last key is beyond every pair's.
    known = np.append(np.sort(theirs), width**2)
    return np.asarray(known[np.searchsorted(known, own)] == own)


def are_strangers(pairs: Ints, edges: Ints) -> Bools:
    """Which of the pairs are two different units that no edge joins."""
    return np.asarray((pairs[:, 0] != pairs[:, 1]) & ~among(pairs, edges))


def parted(graph: UnitGraph, pairs: Ints) -> UnitGraph:
    """With these pairs neither neighbours nor linked."""
    kept = ~among(graph.edges, pairs)
    borders = None if graph.borders is None else graph.borders[kept]
    return replace(
        graph, edges=graph.edges[kept], borders=borders, links=graph.links[~among(graph.links, pairs)]
    )


def linked(graph: UnitGraph, pairs: Ints) -> UnitGraph:
    """With a link for each of the pairs that has no connection yet."""
    return replace(graph, links=np.vstack([graph.links, pairs[~among(pairs, graph.connections)]]))
