"""Joins the separate pieces of a map by the shortest links that make it one."""

from collections.abc import Callable

import numpy as np

from solvers.districting import UnitGraph
from solvers.internal import Floats, Ints


def pieces_of(graph: UnitGraph) -> Ints:
    """The number of each unit's piece of land, whatever links there are."""
    return UnitGraph(edges=graph.edges, on_rim=graph.on_rim).pieces(np.zeros(len(graph), np.int64))


def links_between(
    pieces: Ints, points: Floats, units: Ints, distance: Callable[[Ints, Ints], Floats]
) -> Ints:
    """Each point belongs to one of `units`. Only units whose points see each other are measured."""
    from scipy.cluster.hierarchy import DisjointSet

    pairs = np.sort(units[_neighbouring(points)], axis=1)
    pairs = np.unique(pairs[pieces[pairs[:, 0]] != pieces[pairs[:, 1]]], axis=0)
    joined = DisjointSet(np.unique(pieces).tolist())
    nearest_first = pairs[np.argsort(distance(pairs[:, 0], pairs[:, 1]), kind="stable")]
    links = [pair for pair in nearest_first if joined.merge(*pieces[pair].tolist())]
    return np.array(links, np.int64).reshape(-1, 2)


def _neighbouring(points: Floats) -> Ints:
    """The sides of the Delaunay triangles, which hold every shortest link."""
    from scipy.spatial import Delaunay

    if len(points) < 4 or not np.ptp(points, axis=0).any():
        return np.array([(one, other) for one in range(len(points)) for other in range(one)[-3:]])
    # QJ shakes the points a little, so that equal ones and those in a line take part too.
    triangles = Delaunay(points - points.mean(axis=0), qhull_options="QJ").simplices
    return np.concatenate([triangles[:, :2], triangles[:, 1:], triangles[:, ::2]])
