"""The graph of units as the kernels see it. One of its units may stand for several of the problem's."""

from typing import NamedTuple

import numpy as np

from solvers._arrays import Floats, Ints, Records, record_type
from solvers._compile import kernel
from solvers.districting._bounds import DistrictBounds

FREE, PINNED, SEALED = range(3)  # a pinned unit stays; a sealed one's district takes no unit in either
NO_SPREAD, DISPERSION, INERTIA = range(3)  # distance is a dispersion in which people are the mass

# `home` is the district that a unit must or should stay in, and `mass` weighs its distance to a centre.
# It stands for so many `members` of the problem. `outer` is the part of its outline that no edge has.
UNIT = record_type("lock home area boundary members", "population mass x y z surface outer")
# A cut edge adds its `length` to the objective, or to two outlines. The search is guided by its `cost`.
EDGE = record_type("one other", "length cost")
# `ideal` is the mean population of a district, which serves as a scale, and `everyone` that of the map.
# `shape_weight` turns a district's perimeter² / surface into its part of the objective, or is 0.
TERMS = record_type(
    "areas spread forbids_enclaves counts_moved",
    "ideal everyone curvature shape_weight moved_cost empty_moved_cost split_cost",
)
SITE = record_type("is_given", "x y z")
_ARC = record_type("head edge", "cost")


class SearchGraph(NamedTuple):
    terms: Records
    bounds: DistrictBounds
    sites: Records  # each district's centre, where the objective is measured from a given one
    units: Records
    further: Floats  # a column for each further quantity, scaled to add up to the population
    edges: Records
    first: Ints  # a unit's arcs run from `first[unit]` up to `first[unit + 1]`
    arcs: Records


def new_graph(
    terms: Records, bounds: DistrictBounds, sites: Records, units: Records, further: Floats, edges: Records
) -> SearchGraph:
    first, arcs = np.zeros(len(units) + 1, np.int64), np.empty(2 * len(edges), _ARC)
    graph = SearchGraph(terms, bounds, sites, units, further, edges, first, arcs)
    _index_arcs(graph)
    return graph


def contracted(graph: SearchGraph, group_of: Ints) -> SearchGraph:
    """The graph with one unit for each group. Units of group -1 are left out, and count as the outside."""
    count = int(group_of.max()) + 1
    units, edges = np.zeros(count, UNIT), np.empty(len(graph.edges), EDGE)
    further = np.zeros((count, graph.further.shape[1]))
    first_member, next_member = np.full(count, -1), np.empty(len(group_of), np.int64)
    _merge_units(graph, group_of, first_member, next_member, units, further)
    used = _merge_edges(graph, group_of, first_member, next_member, units, edges, np.full(count, -1))
    return new_graph(graph.terms, graph.bounds, graph.sites, units, further, edges[:used].copy())


def pairs_of(graph: SearchGraph) -> Ints:
    return np.column_stack([graph.edges["one"], graph.edges["other"]])


def per_group(values: Ints, group_of: Ints, coarse: SearchGraph) -> Ints:
    """The value that the members of each group share."""
    shared = np.empty(len(coarse.units), np.int64)
    shared[group_of] = values
    return shared


@kernel
def _index_arcs(graph: SearchGraph) -> None:
    first = graph.first
    for edge in graph.edges:
        first[edge.one] += 1
        first[edge.other] += 1
    for unit in range(len(graph.units)):
        first[unit + 1] += first[unit]
    for index in range(len(graph.edges)):
        edge = graph.edges[index]
        for tail in (edge.one, edge.other):
            first[tail] -= 1
            arc = graph.arcs[first[tail]]
            arc.head, arc.edge, arc.cost = edge.one + edge.other - tail, index, edge.cost


@kernel
def _merge_units(
    graph: SearchGraph,
    group_of: Ints,
    first_member: Ints,
    next_member: Ints,
    merged: Records,
    further: Floats,
) -> None:
    for index in range(len(group_of)):
        group = group_of[index]
        if group < 0:
            continue
        unit, whole = graph.units[index], merged[group]
        whole.area = unit.area if first_member[group] < 0 or whole.area == unit.area else -1
        whole.lock, whole.home = unit.lock, unit.home
        whole.boundary |= unit.boundary
        whole.members += unit.members
        whole.population += unit.population
        for quantity in range(further.shape[1]):
            further[group, quantity] += graph.further[index, quantity]
        whole.surface += unit.surface
        whole.outer += unit.outer
        whole.mass += unit.mass
        share = unit.mass / whole.mass if whole.mass > 0 else 1.0
        whole.x += share * (unit.x - whole.x)
        whole.y += share * (unit.y - whole.y)
        whole.z += share * (unit.z - whole.z)
        next_member[index], first_member[group] = first_member[group], index


@kernel
def _merge_edges(
    graph: SearchGraph,
    group_of: Ints,
    first_member: Ints,
    next_member: Ints,
    units: Records,
    edges: Records,
    edge_to: Ints,
) -> int:
    used = 0
    for group in range(len(units)):
        own_edges = used
        unit = first_member[group]
        while unit >= 0:
            for index in range(graph.first[unit], graph.first[unit + 1]):
                arc = graph.arcs[index]
                other = group_of[arc.head]
                if other < 0:
                    units[group].boundary = 1
                    units[group].outer += graph.edges[arc.edge].length
                elif other > group:
                    if edge_to[other] < own_edges:
                        edge_to[other] = used
                        edge = edges[used]
                        edge.one, edge.other, edge.length, edge.cost = group, other, 0.0, 0.0
                        used += 1
                    edges[edge_to[other]].length += graph.edges[arc.edge].length
                    edges[edge_to[other]].cost += arc.cost
            unit = next_member[unit]
    return used
