"""The loop of `auto`."""

import math
from collections.abc import Iterator
from concurrent.futures import Executor, ThreadPoolExecutor

from solvers._budget import Clock
from solvers._method import Progress
from solvers._threads import side_by_side
from solvers.districting._auto.rounds import Attempt, Push, Rounds
from solvers.districting._auto.settings import AutoSettings
from solvers.districting._problem import DistrictingPlan, DistrictingProblem
from solvers.districting._search.reporting import Reporter
from solvers.districting._search.setting_up import reduced
from solvers.hta._controller import Controller, insertion_tolerance, new_controller, observe, swap_tolerance
from solvers.hta._tables import RuleTable

_CAUTIOUS_PACE = 2000  # iterations a second
_MOST_THREADS = 8  # more would wait for each other in the Python between the kernels


def search(
    problem: DistrictingProblem, settings: AutoSettings, clock: Clock
) -> Iterator[Progress[DistrictingPlan]]:
    table = settings.rules.held_unless(settings.control)
    controller = new_controller(table, settings.horizon, clock.budget.seed)
    reduction, threads = reduced(problem), min(clock.budget.threads, _MOST_THREADS)
    rounds = Rounds(reduction, clock.budget.seed, threads)
    reporter = Reporter(problem, reduction, rounds.plan, controller, table)
    iteration = 0
    yield reporter.progress(iteration)
    with ThreadPoolExecutor(threads) as pool:
        while not rounds.is_settled and not clock.is_over(iteration):
            attempts = rounds.begin(iteration, _whole_run(clock, iteration), _push(controller, table))
            end = iteration + attempts[0].redrawing.parameters.iterations
            while iteration < end and (steps := min(clock.next_slice(iteration), end - iteration)):
                _advance(attempts, steps, pool)
                iteration += steps
                if iteration < end:
                    yield reporter.progress(iteration)
            found_best = rounds.end(attempts)
            cost, best = rounds.plan.totals[0]["objective"], rounds.plan.best_rank[0]["objective"]
            observe(controller, iteration, cost, best, found_best, True)
            yield reporter.progress(iteration)
    yield reporter.progress(iteration, final=True)


def _whole_run(clock: Clock, iteration: int) -> float:
    """The iterations that the budget holds, going by the pace so far."""
    if iteration and (share := clock.share_spent(iteration)):
        return iteration / share
    return clock.budget.iterations or _CAUTIOUS_PACE * (clock.budget.seconds or math.inf)


def _push(controller: Controller, table: RuleTable) -> Push:
    return Push(
        leniency=1 - swap_tolerance(controller) / max(1, table.loosest.swap),
        reach=1 - insertion_tolerance(controller) / max(1, table.loosest.insertion),
    )


def _advance(attempts: list[Attempt], steps: int, pool: Executor) -> None:
    side_by_side(pool, lambda attempt: attempt.redrawing.advance(steps), attempts)
