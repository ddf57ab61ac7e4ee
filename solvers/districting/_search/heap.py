"""A heap of arcs, with the least key on top."""

from typing import NamedTuple

import numpy as np

from solvers._arrays import Floats, Ints
from solvers._compile import inline_kernel


class Heap(NamedTuple):
    keys: Floats
    offers: Ints
    size: Ints


def new_heap(room: int) -> Heap:
    return Heap(np.empty(room), np.empty(room, np.int64), np.zeros(1, np.int64))


@inline_kernel
def push(heap: Heap, key: float, offer: int) -> None:
    keys, offers, place = heap.keys, heap.offers, heap.size[0]
    heap.size[0] += 1
    while place > 0 and keys[(place - 1) // 2] > key:
        parent = (place - 1) // 2
        keys[place], offers[place] = keys[parent], offers[parent]
        place = parent
    keys[place], offers[place] = key, offer


@inline_kernel
def pop(heap: Heap) -> int:
    keys, offers = heap.keys, heap.offers
    heap.size[0] -= 1
    top, last, place = offers[0], heap.size[0], 0
    while 2 * place + 1 < last:
        child = 2 * place + 1
        child += child + 1 < last and keys[child + 1] < keys[child]
        if keys[child] >= keys[last]:
            break
        keys[place], offers[place] = keys[child], offers[child]
        place = child
    keys[place], offers[place] = keys[last], offers[last]
    return int(top)
