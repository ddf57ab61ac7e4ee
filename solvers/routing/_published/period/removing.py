"""The removal rule: close the gap, or cut up to two more arcs and join the pieces in another way.

Taking a city out of a ring leaves a path. Two cuts part it into a head, a middle and a tail. The head
stays, and the other two follow it in either order and either direction: eight joinings, as in 3-opt.
"""

from typing import NamedTuple

import numpy as np

from solvers._arrays import Floats, Ints, Records, record_type
from solvers._compile import inline_kernel, kernel
from solvers.routing._published.pacing import Checkpoint, in_blocks
from solvers.routing._published.period.tours import ABSENT, Tours, refresh_day

_JOININGS = 8
_TURN_MIDDLE, _TURN_TAIL, _TAIL_FIRST = 1, 2, 4
# Cut k parts positions k and k + 1 of the path.
_REPAIR = record_type("first_cut second_cut joining", "gain")


class Remover(NamedTuple):
    nearest: Ints  # per node: all nodes, the nearest first
    neighbours: int  # how many of those on the day are tried
    path: Ints
    repair: Records


def new_remover(distance: Floats, neighbours: int, checkpoint: Checkpoint) -> Remover:
    nearest = np.empty(distance.shape, np.int64)
    for rows in in_blocks(len(distance), checkpoint):
        nearest[rows] = np.argsort(distance[rows], kind="stable")
    return Remover(nearest, neighbours, np.zeros(len(distance), np.int64), np.zeros(1, _REPAIR))


@kernel
def remove_city(distance: Floats, tours: Tours, remover: Remover, day: int, city: int) -> None:
    ring, position, repair = tours.nodes[day], tours.position[day], remover.repair[0]
    size = tours.size[day] - 1
    path, source = remover.path[:size], position[city]
    for index in range(size):
        source = source + 1 if source < size else 0
        path[index] = ring[source]
        position[path[index]] = index
    position[city] = ABSENT
    repair.joining, repair.gain = 0, 0.0
    for end in (path[0], path[size - 1]):
        _try_first_cuts(distance, remover, path, position, end)
    written = _append(ring, 0, path, 0, repair.first_cut if repair.joining else size - 1)
    if repair.joining:
        start, stop, next_start, next_stop = _pieces(
            repair.first_cut, repair.second_cut, size, repair.joining
        )
        written = _append(ring, written, path, start, stop)
        _append(ring, written, path, next_start, next_stop)
    tours.size[day] = size
    refresh_day(distance, tours, day)


@kernel
def _try_first_cuts(distance: Floats, remover: Remover, path: Ints, position: Ints, end: int) -> None:
    """Cut on either side of each node near one end of the path."""
    gap = distance[path[0], path[-1]]
    tried = 0
    for near in remover.nearest[end]:
        at = position[near]
        if at == ABSENT or near == end:
            continue
        for beside in (at - 1, at + 1):
            if 0 <= beside < len(path):
                open_end = path[beside]
                gain = gap - distance[end, near] + distance[near, open_end]
                _try_second_cuts(distance, remover, path, position, min(at, beside), open_end, gain)
        tried += 1
        if tried == remover.neighbours:
            return


@kernel
def _try_second_cuts(
    distance: Floats, remover: Remover, path: Ints, position: Ints, cut: int, open_end: int, gain: float
) -> None:
    """Cut again near the end that the first cut left open, no farther off than the gain so far."""
    tried = 0
    for near in remover.nearest[open_end]:
        if distance[open_end, near] >= gain or tried > remover.neighbours:
            return
        if position[near] != ABSENT:
            tried += 1
            for other_cut in (position[near] - 1, position[near]):
                if 0 <= other_cut < len(path) - 1 and other_cut != cut:
                    _try_joinings(distance, remover, path, min(cut, other_cut), max(cut, other_cut))


@inline_kernel
def _try_joinings(distance: Floats, remover: Remover, path: Ints, first_cut: int, second_cut: int) -> None:
    repair = remover.repair[0]
    plain = _joints(distance, path, first_cut, second_cut, 0)
    for joining in range(1, _JOININGS):
        gain = plain - _joints(distance, path, first_cut, second_cut, joining)
        if gain > repair.gain:
            repair.first_cut, repair.second_cut = first_cut, second_cut
            repair.joining, repair.gain = joining, gain


@inline_kernel
def _joints(distance: Floats, path: Ints, first_cut: int, second_cut: int, joining: int) -> float:
    """The length of the three arcs that make a ring of the pieces."""
    start, stop, next_start, next_stop = _pieces(first_cut, second_cut, len(path), joining)
    inner = distance[path[first_cut], path[start]] + distance[path[stop], path[next_start]]
    return float(inner + distance[path[next_stop], path[0]])


@inline_kernel
def _pieces(first_cut: int, second_cut: int, size: int, joining: int) -> tuple[int, int, int, int]:
    """Where the piece after the head starts and stops, and where the piece after that does."""
    middle = (second_cut, first_cut + 1) if joining & _TURN_MIDDLE else (first_cut + 1, second_cut)
    tail = (size - 1, second_cut + 1) if joining & _TURN_TAIL else (second_cut + 1, size - 1)
    return tail + middle if joining & _TAIL_FIRST else middle + tail


@kernel
def _append(ring: Ints, written: int, path: Ints, start: int, stop: int) -> int:
    step = 1 if start <= stop else -1
    for index in range(start, stop + step, step):
        ring[written] = path[index]
        written += 1
    return written
