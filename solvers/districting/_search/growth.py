"""Contiguous districts, grown from the units that they already have."""

from typing import NamedTuple

import numpy as np

from solvers._arrays import Floats, Ints
from solvers._compile import inline_kernel, kernel
from solvers.districting._bounds import POPULATION
from solvers.districting._search.graph import SEALED, SearchGraph
from solvers.districting._search.heap import Heap, new_heap, pop, push

LIGHTEST_FIRST, NEAREST_FIRST, NEAREST_PER_HEAD_FIRST = range(3)


class _Growth(NamedTuple):
    district_of: Ints
    reach: Floats  # the way from a district's first units
    population: Floats
    heap: Heap  # of arcs that lead out of a district


def grown(graph: SearchGraph, district_of: Ints, order: int) -> Ints:
    """Give every blank unit that can be reached to a neighbouring district, one with room if possible."""
    drawn = district_of >= 0
    population = np.bincount(district_of[drawn], graph.units["population"][drawn], len(graph.bounds))
    heap = new_heap(len(graph.arcs))
    growth = _Growth(district_of.copy(), np.zeros(len(drawn)), population.astype(np.float64), heap)
    if order != LIGHTEST_FIRST:
        _grow(graph, growth, order, True)
    _grow(graph, growth, LIGHTEST_FIRST, False)
    return growth.district_of


@kernel
def _grow(graph: SearchGraph, growth: _Growth, order: int, within_bounds: bool) -> None:
    district_of = growth.district_of
    for unit in range(len(district_of)):
        if district_of[unit] >= 0 and graph.units[unit].lock != SEALED:
            _offer_neighbours(graph, growth, unit, order)
    while growth.heap.size[0]:
        arc = graph.arcs[pop(growth.heap)]
        unit, edge = arc.head, graph.edges[arc.edge]
        tail = edge.one + edge.other - unit
        filled = growth.population[district_of[tail]] + graph.units[unit].population
        has_room = not within_bounds or filled <= graph.bounds[district_of[tail], POPULATION].upper
        if district_of[unit] < 0 and has_room:
            district_of[unit] = district_of[tail]
            growth.population[district_of[tail]] = filled
            growth.reach[unit] = growth.reach[tail] + _step(graph, tail, unit)
            _offer_neighbours(graph, growth, unit, order)


@kernel
def _offer_neighbours(graph: SearchGraph, growth: _Growth, unit: int, order: int) -> None:
    for index in range(graph.first[unit], graph.first[unit + 1]):
        head = graph.arcs[index].head
        if growth.district_of[head] >= 0:
            continue
        key = growth.reach[unit] + _step(graph, unit, head)
        if order == LIGHTEST_FIRST:
            district = growth.district_of[unit]
            key = growth.population[district] / graph.bounds[district, POPULATION].target
        elif order == NEAREST_PER_HEAD_FIRST:
            key /= graph.units[head].population
        push(growth.heap, key, index)


@inline_kernel
def _step(graph: SearchGraph, one: int, other: int) -> float:
    """The distance between two neighbours, which is 1 on a map without positions."""
    here, there = graph.units[one], graph.units[other]
    distance = np.sqrt((here.x - there.x) ** 2 + (here.y - there.y) ** 2 + (here.z - there.z) ** 2)
    return float(distance) if distance > 0 else 1.0
