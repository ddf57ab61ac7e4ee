"""The two neighbourhoods: swaps of two points, and insertions of one point into another cluster.

No move overfills a cluster. Where the start is overfull, the move that relieves it most comes first.
"""

from typing import NamedTuple

import numpy as np

from solvers._arrays import Ints
from solvers._compile import inline_kernel, kernel
from solvers.clustering._thesis.partition import Partition, bound_after, cost_after, refresh

NONE = -1


class Move(NamedTuple):
    point: int  # NONE if no move was found
    target: int  # the cluster that it joins
    partner: int  # the point that goes the other way, or NONE in an insertion
    relief: float  # weight taken off an overfull cluster
    change: float  # of the cost


class MoveFilter(NamedTuple):
    """Which moves a scan may return."""

    active_until: Ints  # by point and cluster: the last iteration at which that link is tabu-active
    iteration: int
    counts_broken_links: bool  # as well as the links that a move makes
    tolerance: int
    aspiration: float  # a tabu move is allowed if its change is below this
    ceiling: float  # any move must have a change below this
    takes_first: bool


@kernel
def best_swap(partition: Partition, move_filter: MoveFilter) -> Move:
    assignment, weights, room = partition.assignment, partition.instance.weights, partition.room
    best = Move(NONE, NONE, NONE, 0.0, move_filter.ceiling)
    for point in range(len(assignment)):
        source = assignment[point]
        for partner in range(point + 1, len(assignment)):
            target, shifted = assignment[partner], weights[point] - weights[partner]
            if (target == source) | (shifted > room[target]) | (-shifted > room[source]):
                continue
            relief = max(min(shifted, partition.excess[source]), min(-shifted, partition.excess[target]))
            before = partition.costs[source] + partition.costs[target]
            bound = bound_after(partition, source, point, partner)
            bound += bound_after(partition, target, partner, point)
            if not beats(relief, bound - before, best):
                continue
            after = cost_after(partition, source, point, partner)
            after += cost_after(partition, target, partner, point)
            move = Move(point, target, partner, relief, after - before)
            if _replaces(move_filter, move, source, best):
                if move_filter.takes_first:
                    return move
                best = move
    return best


@kernel
def best_insertion(partition: Partition, move_filter: MoveFilter) -> Move:
    best = Move(NONE, NONE, NONE, 0.0, move_filter.ceiling)
    for point in range(len(partition.assignment)):
        source, weight = partition.assignment[point], partition.instance.weights[point]
        if partition.sizes[source] == 1:
            continue
        relief = min(weight, partition.excess[source])
        saved = partition.costs[source] - partition.without[point]
        for target in range(partition.instance.clusters):
            if target == source or weight > partition.room[target]:
                continue
            added = cost_after(partition, target, NONE, point) - partition.costs[target]
            move = Move(point, target, NONE, relief, added - saved)
            if _replaces(move_filter, move, source, best):
                if move_filter.takes_first:
                    return move
                best = move
    return best


@kernel
def make(partition: Partition, move: Move) -> None:
    source = partition.assignment[move.point]
    partition.assignment[move.point] = move.target
    if move.partner != NONE:
        partition.assignment[move.partner] = source
    refresh(partition, source)
    refresh(partition, move.target)


@inline_kernel
def beats(relief: float, change: float, other: Move) -> bool:
    return relief > other.relief or (relief == other.relief and change < other.change)


@inline_kernel
def _replaces(move_filter: MoveFilter, move: Move, source: int, best: Move) -> bool:
    return beats(move.relief, move.change, best) and _is_allowed(move_filter, move, source)


@inline_kernel
def _is_allowed(move_filter: MoveFilter, move: Move, source: int) -> bool:
    if move.relief > 0 or move.change < move_filter.aspiration:
        return True
    active = _active_links(move_filter, move.point, source, move.target)
    if move.partner != NONE:
        active += _active_links(move_filter, move.partner, move.target, source)
    return active <= move_filter.tolerance


@inline_kernel
def _active_links(move_filter: MoveFilter, point: int, left: int, joined: int) -> int:
    made = move_filter.active_until[point, joined] >= move_filter.iteration
    broken = (
        move_filter.counts_broken_links and move_filter.active_until[point, left] >= move_filter.iteration
    )
    return int(made) + int(broken)


def improving_filter(least_gain: float, takes_first: bool) -> MoveFilter:
    """The filter of a descent, to which nothing is tabu."""
    return MoveFilter(np.zeros((0, 0), np.int64), 0, False, 0, np.inf, -least_gain, takes_first)
