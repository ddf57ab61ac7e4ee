"""Random spanning trees in which each area hangs together, so that cutting an edge splits at most one."""

from typing import NamedTuple

import numpy as np

from solvers._arrays import Ints
from solvers._compile import inline_kernel, kernel
from solvers._random import Random, uniform
from solvers.districting._search.graph import SearchGraph
from solvers.districting._search.heap import Heap, new_heap, pop, push

_OUTSIDE = -2


class Tree(NamedTuple):
    size: Ints
    order: Ints  # its units, each after its parent
    parents: Ints  # for each unit of the graph; the root is its own
    heap: Heap


def new_tree(graph: SearchGraph) -> Tree:
    units = len(graph.units)
    return Tree(
        np.zeros(1, np.int64), np.empty(units, np.int64), np.full(units, _OUTSIDE), new_heap(len(graph.arcs))
    )


@kernel
def span(graph: SearchGraph, tree: Tree, labels: Ints, root: int, other: int, random: Random) -> None:
    """Prim's tree under random weights, over the units that have the root's label or the `other`."""
    for index in range(tree.size[0]):
        tree.parents[tree.order[index]] = _OUTSIDE
    tree.size[0] = 0
    own, unit, parent = labels[root], root, root
    while unit >= 0:
        tree.order[tree.size[0]], tree.parents[unit] = unit, parent
        tree.size[0] += 1
        for place in range(graph.first[unit], graph.first[unit + 1]):
            head = graph.arcs[place].head
            if tree.parents[head] == _OUTSIDE and (labels[head] == own or labels[head] == other):
                push(tree.heap, uniform(random) + (not share_area(graph, unit, head)), place)
        unit, parent = _next_branch(graph, tree)


@inline_kernel
def share_area(graph: SearchGraph, one: int, other: int) -> bool:
    return bool(graph.units[one].area == graph.units[other].area >= 0)


@inline_kernel
def _next_branch(graph: SearchGraph, tree: Tree) -> tuple[int, int]:
    """The unit to add and its parent, or -1 when the tree is complete."""
    while tree.heap.size[0]:
        arc = graph.arcs[pop(tree.heap)]
        if tree.parents[arc.head] == _OUTSIDE:
            edge = graph.edges[arc.edge]
            return arc.head, edge.one + edge.other - arc.head
    return -1, -1
