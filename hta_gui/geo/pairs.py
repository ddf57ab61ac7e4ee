"""Lists of pairs of units, in which the order within a pair does not matter."""

from dataclasses import replace

import numpy as np

from solvers.districting import UnitGraph
from solvers.internal import Bools, Ints


def among(pairs: Ints, others: Ints) -> Bools:
    """Which of the pairs are among the others."""
    width = 1 + max(pairs.max(initial=0), others.max(initial=0))
    own, theirs = (each.min(axis=1) * width + each.max(axis=1) for each in (pairs, others))
    return np.isin(own, theirs)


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
