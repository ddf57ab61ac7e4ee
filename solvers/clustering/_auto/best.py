"""The best plan so far: the least overfull, and of those the cheapest."""

from solvers.clustering._auto.clusters import adopt, excess_of, new_clusters
from solvers.clustering._auto.layers import Layer, Solution
from solvers.clustering._numbers import NOISE
from solvers.clustering._problem import ClusteringPlan


class Best:
    def __init__(self, layer: Layer, solution: Solution) -> None:
        self._layer = layer
        self._scored = new_clusters(layer, solution)
        self._is_new = True
        self.solution = solution
        self._excess, self.cost = self._score(solution)
        self.last_offer = self.cost

    @property
    def is_perfect(self) -> bool:
        return self._excess == 0 and self.cost == 0

    def offer(self, solution: Solution) -> bool:
        """Keep a solution if it is better. It is scored from nothing, so no running error reaches a plan."""
        excess, self.last_offer = self._score(solution)
        is_cheaper = excess <= self._excess and self.last_offer < self.cost * (1 - NOISE)
        if not (is_cheaper or excess < self._excess * (1 - NOISE)):
            return False
        self.solution, self._excess, self.cost, self._is_new = solution, excess, self.last_offer, True
        return True

    def new_plan(self) -> ClusteringPlan | None:
        """The plan, if it has changed since the last call."""
        is_new, self._is_new = self._is_new, False
        return ClusteringPlan(self.solution.assignment) if is_new else None

    def _score(self, solution: Solution) -> tuple[float, float]:
        adopt(self._layer, self._scored, solution)
        return excess_of(self._layer, self._scored), float(self._scored.costs.sum())
