"""The contiguous start: first medians, and the thesis's order of assignment along borders."""

from collections.abc import Callable
from functools import partial

import numpy as np

from solvers._arrays import Floats, Ints
from solvers.districting._graph import adjacency
from solvers.districting._search.building import Builder
from solvers.districting._search.graph import SearchGraph, pairs_of
from solvers.districting._search.growth import NEAREST_FIRST, NEAREST_PER_HEAD_FIRST
from solvers.districting._search.partition import Partition
from solvers.districting._search.setting_up import Reduced

ORDERS = {"HFD": NEAREST_FIRST, "HFDp": NEAREST_PER_HEAD_FIRST}


def first_plan(reduced: Reduced, order: str, seed: int) -> Partition:
    seeding = partial(_first_medians, reduced.graph)
    return Builder(reduced.graph, seeding, ORDERS[order], np.random.default_rng(seed)).build(reduced.start)


def _first_medians(graph: SearchGraph, units: Ints, count: int) -> Ints:
    """Part the units by population between the two farthest apart, and so on; take the middle of each part.

    The thesis takes the far units themselves. Districts grown from those are soon enclosed, and stay small.
    """
    distances_from = (_distances_by_position if graph.units["x"].any() else _distances_by_steps)(graph, units)
    from_one = distances_from(int(np.argmax(distances_from(0))))
    from_other = distances_from(int(np.argmax(from_one)))
    if count == 1:
        return units[[np.argmin(np.maximum(from_one, from_other))]]
    along, half = units[np.argsort(from_one - from_other, kind="stable")], count // 2
    people = np.cumsum(graph.units["population"][along])
    cut = np.clip(np.searchsorted(people, people[-1] * half / count), half, len(units) - count + half)
    return np.append(
        _first_medians(graph, along[:cut], half), _first_medians(graph, along[cut:], count - half)
    )


def _distances_by_position(graph: SearchGraph, units: Ints) -> Callable[[int], Floats]:
    x, y, z = (graph.units[axis][units] for axis in "xyz")
    return lambda at: np.sqrt((x - x[at]) ** 2 + (y - y[at]) ** 2 + (z - z[at]) ** 2)


def _distances_by_steps(graph: SearchGraph, units: Ints) -> Callable[[int], Floats]:
    from scipy.sparse import csgraph  # slow to import

    matrix = adjacency(pairs_of(graph), len(graph.units))
    return lambda at: csgraph.dijkstra(matrix, False, units[at])[units]
