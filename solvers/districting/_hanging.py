"""Parts of a map that hang on a single unit, as an enclosed unit hangs on the one around it."""

from dataclasses import dataclass

import numpy as np

from solvers._arrays import Bools, Floats, Ints
from solvers._verify import exceeds
from solvers.districting._graph import UnitGraph, adjacency


@dataclass(frozen=True, eq=False)
class HangingParts:
    """Each part is a run of `order`, from `first` up to `last`. A part comes before those inside it."""

    order: Ints
    hosts: Ints
    first: Ints
    last: Ints
    population: Floats
    on_rim: Bools

    def host_of(self, lower: float, allow_enclaves: bool) -> Ints:
        """For each unit, the one whose district it shares in every valid plan: as a rule, itself.

        A part goes with its host if it is too small for a district, or if it could hold only one, an enclave.
        """
        needed = np.where(self.on_rim | allow_enclaves, lower, 2 * lower)
        host_of, covered = np.arange(len(self.order)), 0
        for part in np.flatnonzero(self.population < needed).tolist():
            # The slack that the checker gives to each of two districts is kept clear of.
            if self.first[part] >= covered and exceeds(needed[part] / 4, self.population[part] / 4):
                covered = self.last[part]
                host_of[self.order[self.first[part] : covered]] = self.hosts[part]
        return host_of


def hanging_parts(graph: UnitGraph, population: Floats) -> HangingParts:
    """Hopcroft and Tarjan's cut vertices: no edge from below a part's first unit climbs above its host."""
    order, parents = _depth_first(graph)
    count = len(order)
    place = np.empty(count + 1, np.int64)
    place[order], place[count] = np.arange(count), -1
    above = place[parents]
    ends = place[graph.connections]
    highest = np.arange(count + 1)
    np.minimum.at(highest, ends.max(axis=1), ends.min(axis=1))
    climbs, sizes = highest.tolist(), [1] * (count + 1)
    for child, parent in zip(range(count - 1, -1, -1), above[::-1].tolist(), strict=True):
        sizes[parent] += sizes[child]
        if climbs[child] < climbs[parent]:
            climbs[parent] = climbs[child]
    first = np.flatnonzero((np.array(climbs[:count]) >= above) & (above >= 0))
    last = first + np.array(sizes)[first]
    people, boundary = (np.append(0, np.cumsum(values[order])) for values in (population, graph.on_rim))
    return HangingParts(
        order, parents[first], first, last, people[last] - people[first], boundary[last] > boundary[first]
    )


def _depth_first(graph: UnitGraph) -> tuple[Ints, Ints]:
    """The units in depth-first order, and their parents. An extra unit is the parent of each island."""
    from scipy.sparse import csgraph  # slow to import

    count = len(graph)
    # A root is never found to hang, so it is a unit that is unlikely to.
    degrees = np.bincount(graph.connections.ravel(), minlength=count)
    likeliest = np.lexsort((-degrees, ~graph.on_rim))
    roots = likeliest[np.unique(graph.pieces(np.zeros(count, np.int64))[likeliest], return_index=True)[1]]
    pairs = np.concatenate([graph.connections, np.column_stack([np.full(len(roots), count), roots])])
    order, parents = csgraph.depth_first_order(
        adjacency(np.vstack([pairs, pairs[:, ::-1]]), count + 1), count
    )
    return order[1:].astype(np.int64), parents[order[1:]].astype(np.int64)
