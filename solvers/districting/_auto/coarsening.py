"""A coarser graph, in which a unit stands for two or three. On it, one move shifts a whole area."""

from typing import Any

import numpy as np

from solvers._arrays import Floats, Ints
from solvers._compile import inline_kernel, kernel
from solvers._random import Random, shuffle, uniform
from solvers.districting._bounds import POPULATION
from solvers.districting._graph import pieces
from solvers.districting._search.graph import NO_SPREAD, SEALED, SearchGraph, contracted, pairs_of

_LARGEST_SHARE = 0.25  # of a district, in one group
_JOINING_A_GROUP = 0.3  # lowers the rating of a neighbour that is in a group already


def coarsened(graph: SearchGraph, district_of: Ints, random: Random) -> tuple[SearchGraph, Ints]:
    """The coarse graph, and its unit for each fine one. No group crosses a border of `district_of`."""
    count = len(graph.units)
    group_of, order = np.full(count, -1), np.arange(count)
    shuffle(random, order, count)
    most = _LARGEST_SHARE * float(np.median(graph.bounds["target"][:, POPULATION]))
    _group(graph, district_of, order, most, group_of, np.zeros(count), random)
    return _contracted(graph, group_of)


def with_whole_areas(graph: SearchGraph, district_of: Ints) -> tuple[SearchGraph, Ints]:
    """The graph in which each area that the plan keeps whole is one unit, and the unit for each fine one."""
    units, areas, pairs = graph.units, areas_or_selves(graph), pairs_of(graph)
    some_district = np.empty(areas.max() + 1, np.int64)
    some_district[areas] = district_of
    is_split = np.isin(areas, areas[some_district[areas] != district_of])
    one, other = pairs.T
    is_alike = (units["lock"][one] == units["lock"][other]) & (units["home"][one] == units["home"][other])
    return _contracted(graph, pieces(pairs[is_alike & ~is_split[one]], areas))


def areas_or_selves(graph: SearchGraph) -> Ints:
    """A unit in no area counts as an area of its own."""
    areas = graph.units["area"]
    return np.where(areas >= 0, areas, graph.terms[0]["areas"] + np.arange(len(areas)))


def _contracted(graph: SearchGraph, group_of: Ints) -> tuple[SearchGraph, Ints]:
    coarse = contracted(graph, group_of)
    if graph.terms[0]["areas"]:
        # An area that has become one unit cannot be split, and may now join others.
        areas = coarse.units["area"]
        areas[np.bincount(areas + 1)[areas + 1] == 1] = -1
    return coarse, group_of


@kernel
def _group(
    graph: SearchGraph,
    district_of: Ints,
    order: Ints,
    most: float,
    group_of: Ints,
    people: Floats,
    random: Random,
) -> None:
    groups = 0
    for index in order:
        if group_of[index] >= 0:
            continue
        unit, partner, best_rating = graph.units[index], -1, -1.0
        for place in range(graph.first[index], graph.first[index + 1]):
            arc = graph.arcs[place]
            other, group = graph.units[arc.head], group_of[arc.head]
            together = unit.population + (other.population if group < 0 else people[group])
            if district_of[arc.head] != district_of[index] or not _may_join(unit, other, together <= most):
                continue
            rating = _rating(graph, unit, other, arc, together) * (1 + uniform(random))
            rating *= 1.0 if group < 0 else _JOINING_A_GROUP
            if rating > best_rating:
                partner, best_rating = arc.head, rating
        if partner < 0 or group_of[partner] < 0:
            group_of[index], groups = groups, groups + 1
        else:
            group_of[index] = group_of[partner]
        people[group_of[index]] += unit.population
        if partner >= 0 and group_of[partner] < 0:
            group_of[partner] = group_of[index]
            people[group_of[index]] += graph.units[partner].population


@inline_kernel
def _may_join(unit: Any, other: Any, is_light: bool) -> bool:
    alike = unit.lock == other.lock and unit.home == other.home and unit.area == other.area
    return bool(alike and (is_light or unit.lock == SEALED))


@inline_kernel
def _rating(graph: SearchGraph, unit: Any, other: Any, arc: Any, people: float) -> float:
    """High for units of small population that share much border, or lie close."""
    people += 1e-6 * graph.terms[0].ideal
    if graph.terms[0].shape_weight:
        return float(graph.edges[arc.edge].length / np.sqrt(people))
    if graph.terms[0].spread == NO_SPREAD:
        return float(arc.cost / np.sqrt(people))
    return float(1 / (people * ((unit.x - other.x) ** 2 + (unit.y - other.y) ** 2 + (unit.z - other.z) ** 2)))
