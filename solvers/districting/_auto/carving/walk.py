"""A random walk among partings that never has fewer parts: cut one in two, or join two and cut them anew."""

from solvers._compile import inline_kernel, kernel
from solvers._random import Random, below, uniform
from solvers.districting._auto.carving.cuts import find_cut
from solvers.districting._auto.carving.parts import Parts
from solvers.districting._search.graph import SearchGraph
from solvers.districting._search.trees import share_area, span

_UNITS_PER_ITERATION = 1000  # which take about as long to span as an iteration of annealing
_JOINING = 0.6  # the chance that a step joins two parts first
_JOINING_FINISHED = 0.1  # the chance that two may be joined though each is one district already
_EDGES_LOOKED_AT = 200


@kernel
def walk(graph: SearchGraph, parts: Parts, across_areas: bool, random: Random, steps: int) -> None:
    """Without `across_areas`, only parts that share an area are joined, so that no step adds a split."""
    state = parts.state[0]
    state.credit += steps * _UNITS_PER_ITERATION
    while state.credit > 0 and state.unfinished:
        one, other = _choose(graph, parts, across_areas, random)
        span(graph, parts.tree, parts.of_unit, parts.roots[one], other, random)
        state.credit -= parts.tree.size[0] + 1
        unit, count = find_cut(graph, parts, one, other, random)
        if unit >= 0:
            _cut(parts, one, other, unit, count)


@inline_kernel
def _choose(graph: SearchGraph, parts: Parts, across_areas: bool, random: Random) -> tuple[int, int]:
    """Two neighbouring parts, or the same one twice."""
    joins = parts.state[0].count > 1 and len(graph.edges) > 0 and uniform(random) < _JOINING
    for _ in range(_EDGES_LOOKED_AT if joins else 0):
        edge = graph.edges[below(random, len(graph.edges))]
        one, other = parts.of_unit[edge.one], parts.of_unit[edge.other]
        if (
            one == other
            or min(one, other) < 0
            or not (across_areas or share_area(graph, edge.one, edge.other))
        ):
            continue
        if parts.sizes[one] + parts.sizes[other] > 2 or uniform(random) < _JOINING_FINISHED:
            return one, other
    one = below(random, parts.state[0].count)
    while parts.sizes[one] < 2:
        one = below(random, parts.state[0].count)
    return one, one


@inline_kernel
def _cut(parts: Parts, one: int, other: int, top: int, count: int) -> None:
    """What hangs below `top` becomes the `other` part, or a new one, with so many loose districts."""
    state, tree = parts.state[0], parts.tree
    lower = other if other != one else state.count
    state.count += other == one
    state.unfinished -= int(parts.sizes[one] > 1) + int(parts.sizes[lower] > 1)
    parts.of_unit[tree.order[0]], parts.roots[lower] = one, top
    for index in range(1, tree.size[0]):
        unit = tree.order[index]
        parts.of_unit[unit] = lower if unit == top else parts.of_unit[tree.parents[unit]]
    for district in range(len(parts.of_district)):
        if parts.pins.anchors[district] >= 0:
            parts.of_district[district] = parts.of_unit[parts.pins.anchors[district]]
    for index in range(state.loose):
        parts.of_district[parts.loose[index]] = lower if index < count else one
    parts.sizes[lower] = parts.branches[top].held + count
    parts.sizes[one] = state.held + state.loose - parts.sizes[lower]
    state.unfinished += int(parts.sizes[one] > 1) + int(parts.sizes[lower] > 1)
