"""The search for a plan with a given number of districts. It can be put down and taken up again."""

import math
from collections.abc import Callable, Iterator
from concurrent.futures import Executor
from dataclasses import dataclass

from solvers._budget import Clock
from solvers._method import Progress
from solvers._threads import side_by_side
from solvers.districting._auto.rounds import Attempt, Push, Rounds
from solvers.districting._plan import DistrictingPlan
from solvers.districting._problem import DistrictingProblem
from solvers.districting._search.reporting import Reporter
from solvers.districting._search.setting_up import reduced
from solvers.hta._controller import Controller, insertion_tolerance, observe, swap_tolerance
from solvers.hta._tables import RuleTable

_CAUTIOUS_PACE = 2000  # iterations a second


@dataclass
class Workshop:
    """What all the drawings of a run share."""

    clock: Clock
    controller: Controller
    table: RuleTable
    pool: Executor
    threads: int
    iteration: int = 0

    @property
    def share_spent(self) -> float:
        return 1.0 if self.clock.is_over(self.iteration) else self.clock.share_spent(self.iteration)

    @property
    def whole_run(self) -> float:
        """The iterations that the budget holds, going by the pace so far."""
        if self.iteration and (share := self.clock.share_spent(self.iteration)):
            return self.iteration / share
        return self.clock.budget.iterations or _CAUTIOUS_PACE * (self.clock.budget.seconds or math.inf)

    @property
    def push(self) -> Push:
        return Push(
            leniency=1 - swap_tolerance(self.controller) / max(1, self.table.loosest.swap),
            reach=1 - insertion_tolerance(self.controller) / max(1, self.table.loosest.insertion),
        )


class Drawing:
    def __init__(self, problem: DistrictingProblem, workshop: Workshop, is_mending: bool = False) -> None:
        """A start that `is_mending` is nearly valid, and is not first loosened as a whole."""
        reduction = reduced(problem)
        self.problem, self._group_of = problem, reduction.group_of
        self._workshop = workshop
        self.rounds = Rounds(reduction, workshop.clock.budget.seed, workshop.threads, is_mending)
        self._reporter = Reporter(problem, reduction, self.rounds.plan, workshop.controller, workshop.table)

    @property
    def best_plan(self) -> DistrictingPlan:
        return DistrictingPlan(self.rounds.plan.best[self._group_of], self.problem.names)

    @property
    def faults(self) -> float:
        """0 once its best plan is valid."""
        return float(self.rounds.plan.best_rank[0]["faults"])

    def progress(self, final: bool = False) -> Progress[DistrictingPlan]:
        return self._reporter.progress(self._workshop.iteration, final)

    def work(self, is_enough: Callable[[], bool] = lambda: False) -> Iterator[None]:
        """Redraw until the run is over, or after a round `is_enough`. It pauses after each slice."""
        workshop, clock, plan = self._workshop, self._workshop.clock, self.rounds.plan
        while not (self.rounds.is_settled or clock.is_over(workshop.iteration) or is_enough()):
            attempts = self.rounds.begin(workshop.iteration, workshop.whole_run, workshop.push)
            end = workshop.iteration + attempts[0].redrawing.parameters.iterations
            while workshop.iteration < end and (steps := clock.next_slice(workshop.iteration)):
                self._advance(attempts, min(steps, end - workshop.iteration))
                if workshop.iteration < end:
                    yield
            found_best = self.rounds.end(attempts)
            cost, best = plan.totals[0]["objective"], plan.best_rank[0]["objective"]
            observe(workshop.controller, workshop.iteration, cost, best, found_best, True)
            yield

    def _advance(self, attempts: list[Attempt], steps: int) -> None:
        side_by_side(self._workshop.pool, lambda attempt: attempt.redrawing.advance(steps), attempts)
        self._workshop.iteration += steps
