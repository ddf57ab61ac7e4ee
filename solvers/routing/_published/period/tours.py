"""One tour for each day. A tour is a ring in which the depot is a node like any other."""

from typing import NamedTuple

import numpy as np

from solvers._arrays import Floats, Ints
from solvers._compile import inline_kernel, kernel
from solvers.routing._published.instance import DEPOT

ABSENT = -1


class Tours(NamedTuple):
    nodes: Ints  # a row per day: `size` nodes, and the first of them again
    size: Ints  # the depot counts, so an empty day has 1
    position: Ints  # per day and node
    arc: Floats  # per day and position: the length of the arc that leaves it
    length: Floats


def new_tours(days: int, nodes: int) -> Tours:
    position = np.full((days, nodes), ABSENT, np.int64)
    position[:, DEPOT] = 0
    ring = np.zeros((days, nodes + 1), np.int64)
    return Tours(ring, np.ones(days, np.int64), position, np.zeros((days, nodes)), np.zeros(days))


def cities_by_day(tours: Tours) -> list[list[int]]:
    """Each day's cities, in order from the depot."""
    days = zip(tours.nodes, tours.size, tours.position[:, DEPOT], strict=True)
    return [np.roll(ring[:size], -home)[1:].tolist() for ring, size, home in days]


@kernel
def refresh_day(distance: Floats, tours: Tours, day: int) -> None:
    """Close the ring, and find its positions and lengths afresh."""
    ring, size = tours.nodes[day], tours.size[day]
    ring[size] = ring[0]
    length = 0.0
    for position in range(size):
        tours.position[day, ring[position]] = position
        tours.arc[day, position] = distance[ring[position], ring[position + 1]]
        length += tours.arc[day, position]
    tours.length[day] = length


@kernel
def copy_tours(source: Tours, target: Tours) -> None:
    for day, size in enumerate(source.size):
        target.size[day], target.length[day] = size, source.length[day]
        _copy(source.nodes[day], target.nodes[day], size + 1)
        _copy(source.arc[day], target.arc[day], size)
        _copy(source.position[day], target.position[day], source.position.shape[1])


@inline_kernel
def _copy(source: Ints | Floats, target: Ints | Floats, count: int) -> None:
    for index in range(count):
        target[index] = source[index]


@kernel
def period_length(tours: Tours) -> float:
    return float(tours.length.sum())


@kernel
def empty_days(tours: Tours) -> int:
    count = 0
    for size in tours.size:
        count += size == 1
    return count


@kernel
def is_ever_alone(tours: Tours, city: int) -> bool:
    alone = False
    for day, size in enumerate(tours.size):
        alone |= size == 2 and tours.position[day, city] != ABSENT
    return alone
