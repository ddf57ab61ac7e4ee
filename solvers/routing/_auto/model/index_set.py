"""A set of small integers that lists its members in the order in which they came."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from solvers._arrays import Ints, record_type
from solvers.routing._auto.model.routine import inline_routine


class IndexSet(NamedTuple):
    items: NDArray[np.uint32]
    holds: NDArray[np.uint8]
    fill: Any  # a record with the `size`


def new_index_set(limit: int) -> IndexSet:
    fill = np.zeros(1, record_type("size"))[0]
    return IndexSet(np.zeros(limit + 1, np.uint32), np.zeros(limit, np.uint8), fill)


def refill(members: IndexSet, indices: Ints) -> None:
    members.items[: len(indices)] = indices
    members.holds[:] = 0
    members.holds[indices] = 1
    members.fill["size"] = len(indices)


@inline_routine
def include(members: IndexSet, index: int) -> None:
    # Without a branch, which the processor could not predict.
    size = members.fill.size
    members.items[size] = index
    members.fill.size = size + 1 - members.holds[index]
    members.holds[index] = 1


@inline_routine
def empty(members: IndexSet) -> None:
    items, holds = members.items, members.holds
    for position in range(members.fill.size):
        holds[items[position]] = 0
    members.fill.size = 0
