"""Turning the state of a search into `Progress`."""

import math

import numpy as np

from solvers._method import Progress
from solvers.districting._checker import objective_of
from solvers.districting._plan import DistrictingPlan
from solvers.districting._problem import SPREADS, DistrictingProblem, given_centres
from solvers.districting._search.partition import Partition
from solvers.districting._search.setting_up import Reduced
from solvers.districting._spread import spread_of
from solvers.hta._controller import Controller, drain
from solvers.hta._tables import RuleTable


class Reporter:
    """Passes on each new best plan once, with the objective that the checker gives it."""

    def __init__(
        self,
        problem: DistrictingProblem,
        reduced: Reduced,
        plan: Partition,
        controller: Controller,
        table: RuleTable,
    ) -> None:
        self._problem = problem
        self._group_of = reduced.group_of
        self._plan = plan
        self._controller = controller
        self._table = table
        self._rank: object = None
        self._best = math.inf
        self._assignment = np.full(len(problem.ids), -1)
        self._spreads = np.zeros(problem.districts)
        self._centres = given_centres(problem)

    def progress(self, iteration: int, final: bool = False) -> Progress[DistrictingPlan]:
        plan, found = self._plan, None
        if (rank := plan.best_rank[0].item()) != self._rank:
            found = DistrictingPlan(plan.best[self._group_of], self._problem.names)
            self._rank, self._best = rank, self._objective(found)
        stages, curve = drain(self._controller, self._table, final)
        return Progress(iteration, float(plan.totals[0]["objective"]), self._best, found, stages, curve)

    def _objective(self, plan: DistrictingPlan) -> float:
        """A spread takes long to measure, so only the districts that have changed are measured again."""
        problem, assignment = self._problem, plan.assignment
        if problem.objective not in SPREADS:
            return objective_of(problem, plan)
        changed = assignment != self._assignment
        for district in np.union1d(assignment[changed], self._assignment[changed]).tolist():
            if district >= 0:
                members = np.flatnonzero(assignment == district)
                centre = self._centres.get(plan.names[district])
                self._spreads[district] = spread_of(problem, members, centre) if len(members) else 0.0
        self._assignment = assignment
        return math.fsum(self._spreads)
