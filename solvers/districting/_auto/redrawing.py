"""One attempt at a region: coarsen it, anneal the coarsest, and anneal again on each finer one."""

from collections.abc import Iterator

import numpy as np

from solvers._arrays import Ints, Records
from solvers._random import new_random
from solvers.districting._auto.annealing import SCHEDULE, anneal, begin_annealing
from solvers.districting._auto.coarsening import coarsened
from solvers.districting._auto.parameters import AttemptParameters
from solvers.districting._search.building import Builder
from solvers.districting._search.graph import SearchGraph, per_group
from solvers.districting._search.growth import LIGHTEST_FIRST
from solvers.districting._search.partition import Partition
from solvers.districting._search.setting_up import new_partition

_REHEAT = 0.35  # in typical moves: high enough to move borders, but not to lose the districts
_WARM = 2.5  # the last temperature on a coarse graph, as a multiple of that on the finest
_LEAST_SHRINKING = 0.85


class Redrawing:
    """The attempt, to be advanced by any number of iterations at a time."""

    def __init__(
        self, graph: SearchGraph, district_of: Ints, parameters: AttemptParameters, seed: int
    ) -> None:
        self._graphs = [graph]
        self._groups: list[Ints] = []  # from each map to the next
        self._before = district_of
        self.parameters = parameters
        self._random, self._rng = new_random(seed), np.random.default_rng(seed)
        self._plan: Partition | None = None
        self._schedule = np.zeros(1, SCHEDULE)
        self._levels = self._descend()

    def advance(self, steps: int) -> None:
        while steps:
            left = int(self._schedule[0]["length"] - self._schedule[0]["done"])
            if left == 0:
                self._plan, self._schedule = next(self._levels)
                continue
            assert self._plan is not None
            anneal(self._graphs[-1], self._plan, self._schedule, self._random, min(steps, left))
            steps -= min(steps, left)

    def result(self) -> Ints:
        """The best plan so far, on the finest graph."""
        if self._plan is None:
            return self._before
        district_of = (
            self._plan.best if np.isfinite(self._plan.best_rank[0]["faults"]) else self._plan.district_of
        )
        for group_of in reversed(self._groups):
            district_of = district_of[group_of]
        return district_of

    def _descend(self) -> Iterator[tuple[Partition, Records]]:
        plan = self._coarsest_plan()
        shares = np.cumsum([np.sqrt(len(graph.units)) for graph in self._graphs])
        lengths = np.diff(np.ceil(shares / shares[-1] * self.parameters.iterations), prepend=0).tolist()
        hot = self.parameters.hot
        while True:
            is_finest = len(self._graphs) == 1
            cold = self.parameters.cold if is_finest else _WARM * self.parameters.cold
            yield plan, begin_annealing(self._graphs[-1], plan, hot, cold, int(lengths.pop()), is_finest)
            self._graphs.pop()
            prices, hot = plan.districts["price"], min(hot, _REHEAT)
            plan = new_partition(self._graphs[-1], plan.district_of[self._groups.pop()])
            plan.districts["price"] = prices

    def _coarsest_plan(self) -> Partition:
        graph = self._graphs[0]
        district_of = self.parameters.start
        while len(graph.units) > self.parameters.coarsest * len(graph.bounds):
            coarse, group_of = coarsened(graph, district_of, self._random)
            if len(coarse.units) > _LEAST_SHRINKING * len(graph.units):
                break
            graph, district_of = coarse, per_group(district_of, group_of, coarse)
            self._graphs.append(graph)
            self._groups.append(group_of)
        if self.parameters.afresh:
            return random_plan(graph, district_of, self._rng)
        return new_partition(graph, district_of)


def random_plan(graph: SearchGraph, start: Ints, rng: np.random.Generator) -> Partition:
    """The start, completed from seeds that are likelier where more people live."""
    people = graph.units["population"] + (graph.units["population"].mean() or 1.0) / 4

    def seeding(candidates: Ints, count: int) -> Ints:
        return candidates[np.argsort(rng.exponential(1 / people[candidates]))[:count]]

    return Builder(graph, seeding, LIGHTEST_FIRST, rng).build(start)
