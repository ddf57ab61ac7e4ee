"""The method's outer loop."""

from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor

import numpy as np

from solvers._budget import Clock
from solvers._method import Method, Progress
from solvers._travel import Travel
from solvers.hta._stages import Stage
from solvers.routing._auto.model.jobs import locked_routes
from solvers.routing._auto.model.modelling import encode
from solvers.routing._auto.model.plans import best_plan
from solvers.routing._auto.settings import AutoSettings
from solvers.routing._auto.worker import Worker
from solvers.routing._auto.worker_pool import WorkerPool
from solvers.routing._checker import check
from solvers.routing._parts import Depot, Stop, Vehicle
from solvers.routing._plan import RoutingPlan
from solvers.routing._problem import RoutingProblem
from solvers.routing._rules import Rule

_ROUNDS = 256
_LONGEST_SLICE = 100_000  # iterations: far fewer blocks than the controller's log holds
# Writing a plan out takes time from the search: one of this many stops may be written in every slice.
_STOPS_WRITTEN_A_SLICE = 400

Steps = Iterator[Progress[RoutingPlan]]


def search(problem: RoutingProblem, settings: AutoSettings, clock: Clock) -> Steps:
    locked = RoutingPlan(locked_routes(problem))
    encoding = encode(problem)
    if encoding is None:
        cost = check(problem, locked).objective
        yield Progress(0, cost, cost, locked)
        return
    locked_cost = sum(route.cost for route in check(problem, locked).routes) if locked.routes else 0.0
    leader = Worker(encoding, settings, clock.budget.seed)
    reporter = _Reporter(leader, locked_cost)
    leader.construct()
    yield reporter.progress(urgent=True)
    with ThreadPoolExecutor(clock.budget.threads) as pool:
        followers = [leader.clone(stream) for stream in range(1, clock.budget.threads)]
        workers = WorkerPool([leader, *followers], pool)
        # With a number of iterations, the schedule moves only at fixed ones, so that slices do not matter.
        round_length = max(1, (clock.budget.iterations or 0) // _ROUNDS)
        iteration = 0
        while steps := min(clock.next_slice(iteration), _LONGEST_SLICE):
            end = iteration + steps
            while iteration < end:
                if iteration % round_length == 0:
                    workers.advance(clock.share_spent(iteration))
                next_round = iteration + round_length - iteration % round_length
                iteration = end if clock.budget.iterations is None else min(end, next_round)
                workers.run_until(iteration)
            yield reporter.progress()
        workers.synchronise()
    leader.finish()
    yield reporter.progress(urgent=True, final=True)


class _Reporter:
    def __init__(self, leader: Worker, locked_cost: float) -> None:
        self._leader, self._locked_cost = leader, locked_cost
        self._plan: RoutingPlan | None = None
        self._improvements = -1
        self._slices = 0

    def progress(self, urgent: bool = False, final: bool = False) -> Progress[RoutingPlan]:
        state = self._leader.state
        self._slices += 1
        due = urgent or self._slices * _STOPS_WRITTEN_A_SLICE >= len(self._leader.encoding.stops)
        stages, curve = self._leader.drain(final)
        curve[:, 1:] += self._locked_cost
        stages = tuple(map(self._with_locked_cost, stages))
        current, best = (float(state[name]) + self._locked_cost for name in ("objective", "best_objective"))
        return Progress(
            int(state["iteration"]), current, best, self._new_plan() if due else None, stages, curve
        )

    def _with_locked_cost(self, stage: Stage) -> Stage:
        previous, current = stage.previous_mean + self._locked_cost, stage.current_mean + self._locked_cost
        return stage._replace(previous_mean=previous, current_mean=current)

    def _new_plan(self) -> RoutingPlan | None:
        if self._leader.state["improvements"] == self._improvements:
            return None
        self._improvements, self._slices = self._leader.state["improvements"], 0
        before, self._plan = self._plan, best_plan(self._leader.encoding, self._leader.search)
        return None if self._plan == before else self._plan


def _samples() -> Iterator[RoutingProblem]:
    """Every rule runs through the same compiled code, so one problem compiles it all."""
    yield RoutingProblem(
        stops=tuple(Stop(id=str(place), place=place, demand=(1.0,)) for place in range(1, 6)),
        depots=(Depot(id="0", place=0),),
        vehicles=(Vehicle(count=None, capacity=(3.0,)),),
        travel=Travel(np.arange(12.0).reshape(6, 2)),
    )


AUTO = Method(
    name="auto",
    title="Automatic",
    summary="Takes strings of stops out and puts them back, steered by HTA. Keeps every rule.",
    search=search,
    settings=AutoSettings,
    keeps=frozenset(Rule),
    samples=_samples,
    default_seconds=10.0,
)
