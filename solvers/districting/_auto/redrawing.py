"""One attempt at a region: coarsen it, anneal the coarsest, and anneal again on each finer one."""

from collections.abc import Generator, Iterator
from functools import partial

import numpy as np

from solvers._arrays import Ints
from solvers._random import new_random
from solvers.districting._auto.annealing import anneal, begin_annealing
from solvers.districting._auto.carving.phases import carved
from solvers.districting._auto.coarsening import coarsened, with_whole_areas
from solvers.districting._auto.parameters import AttemptParameters
from solvers.districting._auto.phase import Phase
from solvers.districting._search.building import Builder
from solvers.districting._search.graph import SearchGraph, per_group
from solvers.districting._search.growth import LIGHTEST_FIRST
from solvers.districting._search.partition import Partition
from solvers.districting._search.setting_up import new_partition

_REHEAT = 0.35  # in typical moves: high enough to move borders, but not to lose the districts
_WARM = 2.5  # the last temperature on a coarse graph, as a multiple of that on the finest
_LEAST_SHRINKING = 0.85
_CRAMPED = 4  # units per district; with so few, the only way between two plans may be through an enclave


class Redrawing:
    """The attempt, to be advanced by any number of iterations at a time."""

    def __init__(
        self, graph: SearchGraph, district_of: Ints, parameters: AttemptParameters, seed: int
    ) -> None:
        self._graphs = [graph]
        self._groups: list[Ints] = []  # from each map to the next
        self._finest = 1  # how many of the maps are left when the annealing ends
        self._before = district_of
        self.parameters = parameters
        self._random, self._rng = new_random(seed), np.random.default_rng(seed)
        self._plan: Partition | None = None
        self._phases = self._all_phases()
        self._phase: Phase | None = None
        self._done = self._phase_end = 0

    def advance(self, steps: int) -> None:
        end = self._done + steps
        while self._done < end:
            if self._phase is None or self._done == self._phase_end:
                self._phase = next(self._phases)
                self._phase_end += self._phase.iterations
            steps = min(end, self._phase_end) - self._done
            self._phase.work(steps)
            self._done += steps

    def result(self) -> Ints:
        """The best plan so far, on the finest graph. That ends the attempt."""
        self._phases.close()  # it refers to this object, which would keep its maps until the next collection
        if self._plan is None:
            return self._before
        district_of = (
            self._plan.best if np.isfinite(self._plan.best_rank[0]["faults"]) else self._plan.district_of
        )
        for group_of in reversed(self._groups):
            district_of = district_of[group_of]
        return district_of

    def _all_phases(self) -> Generator[Phase, None, None]:
        parameters, graph = self.parameters, self._graphs[0]
        district_of, is_complete = parameters.start, not parameters.afresh
        if parameters.carving:
            district_of = yield from carved(graph, self._before, parameters.carving, self._random, self._rng)
            is_complete = bool((district_of >= 0).all())
        if parameters.adds_no_split and is_complete:
            district_of = self._with_map(*with_whole_areas(graph, district_of), district_of)
            self._finest += 1
        while len(self._graphs[-1].units) > parameters.coarsest * len(graph.bounds):
            coarse, group_of = coarsened(self._graphs[-1], district_of, self._random)
            if len(coarse.units) > _LEAST_SHRINKING * len(self._graphs[-1].units):
                break
            district_of = self._with_map(coarse, group_of, district_of)
        if is_complete:
            yield from self._descend(new_partition(self._graphs[-1], district_of))
        else:
            yield from self._descend(random_plan(self._graphs[-1], district_of, self._rng))

    def _with_map(self, coarse: SearchGraph, group_of: Ints, district_of: Ints) -> Ints:
        """Stack up a coarser map, and give the plan on it."""
        self._graphs.append(coarse)
        self._groups.append(group_of)
        return per_group(district_of, group_of, coarse)

    def _descend(self, plan: Partition) -> Iterator[Phase]:
        shares = np.cumsum([np.sqrt(len(graph.units)) for graph in self._graphs[self._finest - 1 :]])
        iterations = self.parameters.iterations - self._done
        lengths = np.diff(np.ceil(shares / shares[-1] * iterations), prepend=0).astype(int).tolist()
        hot = self.parameters.hot
        while True:
            graph, is_finest, length = self._graphs[-1], len(self._graphs) == self._finest, lengths.pop()
            cold = self.parameters.cold if is_finest else _WARM * self.parameters.cold
            self._plan, schedule = plan, begin_annealing(graph, plan, hot, cold, length, is_finest)
            if len(self._graphs[0].units) <= _CRAMPED * len(graph.bounds):
                plan.totals["passing_enclaves"] = self._rng.integers(2)
            yield Phase(length, partial(anneal, graph, plan, schedule, self._random))
            self._graphs.pop()
            coarse, hot = plan, min(hot, _REHEAT)
            plan = new_partition(self._graphs[-1], plan.district_of[self._groups.pop()])
            plan.districts["price"], plan.further["price"] = (
                coarse.districts["price"],
                coarse.further["price"],
            )


def random_plan(graph: SearchGraph, start: Ints, rng: np.random.Generator) -> Partition:
    """The start, completed from seeds that are likelier where more people live."""
    people = graph.units["population"] + (graph.units["population"].mean() or 1.0) / 4

    def seeding(candidates: Ints, count: int) -> Ints:
        return candidates[np.argsort(rng.exponential(1 / people[candidates]))[:count]]

    return Builder(graph, seeding, LIGHTEST_FIRST, rng).build(start)
