"""The threads on one layer. They exchange results after each round, and never work between two slices.

With many clusters each has an area of its own, drawn anew for every round. With few they all search
the whole problem, and now and then go on from the best one's plan.
"""

import math
from concurrent.futures import Executor
from typing import NamedTuple

import numpy as np

from solvers._random import Random
from solvers._threads import side_by_side
from solvers.clustering._auto.anneal import anneal
from solvers.clustering._auto.clusters import adopt, excess_of, solution_of
from solvers.clustering._auto.layers import Layer, Solution
from solvers.clustering._auto.space import order_along
from solvers.clustering._auto.worker import Worker, area_of, new_worker

_CLUSTERS_PER_AREA = 30
_ROUNDS_APART = 20
# Above this many points, copying each new best solution would cost more than it gains.
_MOST_POINTS_SAVED = 2000
_FEASIBLE_SHARE = 0.5
_LEAST_EXCESS = 0.1  # in mean weights
_LEAST_PENALTY_WEIGHT = 1e-2
# A high overload penalty early in the run moves points to distant clusters. The search rarely moves them
# back, so the ceiling on the penalty rises with the run.
_FIRST_CEILING, _LAST_CEILING = 200.0, 1e9
# Where the penalty reaches its ceiling, small overloads cost less, so that they can spread to spare room.
_LEAST_EXCESS_WHEN_TIGHT = 0.005


class RoundParameters(NamedTuple):
    """The parameters of one round."""

    temperature: float  # the temperature, in typical distances between neighbours
    most_taken: int
    relocation_share: float
    share_spent: float  # of the run


class ThreadResources(NamedTuple):
    """What lasts from layer to layer."""

    pool: Executor
    randoms: list[Random]  # one for each thread
    rng: np.random.Generator  # for drawing areas


class WorkerPool:
    def __init__(
        self, layer: Layer, solution: Solution, penalty_weight: float, resources: ThreadResources
    ) -> None:
        randoms = resources.randoms
        areas = min(len(randoms), len(solution.medians) // _CLUSTERS_PER_AREA)
        self._has_areas = areas > 1
        in_use = randoms[:areas] if self._has_areas else randoms
        self._workers = [new_worker(layer, solution, random) for random in in_use]
        self._layer = layer
        self._rng, self._pool = resources.rng, resources.pool
        self._mean_weight = float(layer.weights.mean()) or 1.0
        self.penalty_weight = penalty_weight  # for one mean weight too much, in distances between neighbours
        self._best_cost = math.inf if areas <= 1 and len(layer.weights) <= _MOST_POINTS_SAVED else -math.inf
        self._least_excess = _LEAST_EXCESS
        self._rounds = self._steps = 0
        self.solution = solution  # as of the last round

    def begin_round(self, parameters: RoundParameters) -> None:
        if self._has_areas:
            self._draw_areas()
        self._cap_penalty(parameters.share_spent)
        spacing = self._spacing()
        self._steps = 0
        for worker in self._workers:
            state = worker.state[0]
            state["temperature"] = parameters.temperature * spacing
            state["most_taken"] = parameters.most_taken
            state["relocation_share"] = parameters.relocation_share
            state["penalty"] = self.penalty_weight * spacing / self._mean_weight
            state["least_excess"] = self._least_excess * self._mean_weight
            state["cost"], state["best_cost"] = worker.clusters.costs.sum(), self._best_cost
            state["overfull"] = (worker.clusters.loads > self._layer.limits)[worker.area.clusters].sum()
            state["feasible_steps"] = 0

    def work(self, steps: int) -> None:
        side_by_side(self._pool, lambda worker: anneal(worker, steps), self._workers)
        self._steps += steps

    def end_round(self) -> list[Solution]:
        """Give the solutions that may be the best so far. The last is the current one."""
        self._rounds += 1
        self._adapt_penalty()
        if self._has_areas:
            self.solution = self._merged()
        else:
            self.solution = solution_of(min(self._workers, key=self._penalised_cost).clusters)
        if self._has_areas or self._rounds % _ROUNDS_APART == 0:
            for worker in self._workers:
                adopt(self._layer, worker.clusters, self.solution)
        leader = min(self._workers, key=lambda worker: float(worker.state[0]["best_cost"]))
        if leader.state[0]["best_cost"] == self._best_cost:
            return [self.solution]
        self._best_cost = float(leader.state[0]["best_cost"])
        return [Solution(leader.best.assignment.copy(), leader.best.medians.copy()), self.solution]

    def _spacing(self) -> float:
        """The typical cost between neighbours: that to a median, over the root of a cluster's size."""
        points, costs = len(self._layer.weights), self._workers[0].clusters.costs
        return float(costs.sum()) / points / math.sqrt(points / len(costs)) or 1.0

    def _penalised_cost(self, worker: Worker) -> float:
        penalties = worker.state[0]["penalty"] * excess_of(self._layer, worker.clusters)
        return float(worker.clusters.costs.sum() + penalties)

    def _adapt_penalty(self) -> None:
        """Raise the penalty if the search was too seldom feasible, and lower it if too often."""
        shares = [int(worker.state[0]["feasible_steps"]) / max(1, self._steps) for worker in self._workers]
        feasible = math.prod(shares) if self._has_areas else sum(shares) / len(shares)
        factor = 2 ** (_FEASIBLE_SHARE - feasible)
        self.penalty_weight = max(self.penalty_weight * factor, _LEAST_PENALTY_WEIGHT)

    def _cap_penalty(self, share_spent: float) -> None:
        ceiling = _FIRST_CEILING * (_LAST_CEILING / _FIRST_CEILING) ** share_spent**2
        if self.penalty_weight > ceiling:
            self.penalty_weight, self._least_excess = ceiling, _LEAST_EXCESS_WHEN_TIGHT

    def _draw_areas(self) -> None:
        """Strips in a random direction and at a random offset, so that no border stays put."""
        medians = self.solution.medians
        order = order_along(self._layer.space, medians, *self._rng.choice(medians, 2, replace=False))
        strips = np.array_split(np.roll(order, self._rng.integers(len(order))), len(self._workers))
        self._workers = [
            worker._replace(area=area_of(self.solution, strip))
            for worker, strip in zip(self._workers, strips, strict=True)
        ]

    def _merged(self) -> Solution:
        merged = solution_of(self._workers[0].clusters)
        for worker in self._workers[1:]:
            area, clusters = worker.area, worker.clusters
            merged.assignment[area.points] = clusters.assignment[area.points]
            merged.medians[area.clusters] = clusters.medians[area.clusters]
        return merged
