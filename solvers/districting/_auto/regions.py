"""A few neighbouring districts, cut out of the map as a problem of their own."""

from typing import NamedTuple

import numpy as np

from solvers._arrays import Bools, Ints
from solvers.districting._bounds import equal_rows
from solvers.districting._search.graph import FREE, SearchGraph, contracted
from solvers.districting._search.partition import Partition


class Region(NamedTuple):
    districts: Ints  # the plan's number for each of the region's districts
    units: Ints  # the same for its units
    graph: SearchGraph
    district_of: Ints

    @property
    def cut_edges(self) -> int:
        edges = self.graph.edges
        return int(np.count_nonzero(self.district_of[edges["one"]] != self.district_of[edges["other"]]))


def neighbouring_districts(graph: SearchGraph, plan: Partition) -> Ints:
    """A row for each side of each cut edge: the district on this side, and that on the other."""
    cut = plan.cut_edges[: plan.totals[0]["cut_edges"]]
    one, other = plan.district_of[graph.edges["one"][cut]], plan.district_of[graph.edges["other"][cut]]
    return np.array([np.append(one, other), np.append(other, one)])


def grow_region(contacts: Ints, first: int, size: int, available: Bools, rng: np.random.Generator) -> Bools:
    """Add districts to the first, each with a chance in proportion to its border with those before."""
    chosen: Bools = np.arange(len(available)) == first
    here, there = contacts[:, available[contacts[1]]]
    for _ in range(size - 1):
        beside = there[chosen[here] & ~chosen[there]]
        if not len(beside):
            break
        chosen[beside[rng.integers(len(beside))]] = True
    return chosen


def cut_out(graph: SearchGraph, plan: Partition, chosen: Bools) -> Region:
    districts, inside = np.flatnonzero(chosen), chosen[plan.district_of]
    units = np.flatnonzero(inside)
    if chosen.all():
        return Region(districts, units, graph, plan.district_of.copy())
    part = contracted(graph, np.where(inside, np.cumsum(inside) - 1, -1))
    part = part._replace(bounds=graph.bounds[districts], sites=graph.sites[districts])
    # A home beyond the region is as good as none.
    number = np.append(np.where(chosen, np.cumsum(chosen) - 1, -1), -1)
    part.units["home"] = number[part.units["home"]]
    return Region(districts, units, part, number[plan.district_of[units]])


def renumbered(region: Region, district_of: Ints) -> Ints:
    """Give each redrawn district the number of the old one that it has most of, so that names persist.

    Only districts with equal bounds can exchange their numbers.
    """
    units, count = region.graph.units, len(region.districts)
    pairs, pair_of = np.unique(district_of * count + region.district_of, return_inverse=True)
    overlap = np.bincount(pair_of, np.where(units["lock"] == FREE, units["population"], np.inf))
    number, is_taken = np.full(count, -1), np.zeros(count, np.bool_)
    alike = equal_rows(region.graph.bounds)
    for pair in pairs[np.argsort(-overlap, kind="stable")].tolist():
        new, old = divmod(pair, count)
        if number[new] < 0 and not is_taken[old] and alike[new] == alike[old]:
            number[new], is_taken[old] = old, True
    unnumbered, free = (
        left[np.argsort(alike[left], kind="stable")] for left in map(np.flatnonzero, (number < 0, ~is_taken))
    )
    number[unnumbered] = free
    return number[district_of]
