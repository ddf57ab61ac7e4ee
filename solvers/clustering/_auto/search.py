"""The outer loop of `auto`: layers from coarse to fine, each annealed in rounds that HTA reads."""

from collections.abc import Iterator
from concurrent.futures import Executor, ThreadPoolExecutor

import numpy as np

from solvers._budget import Clock
from solvers._method import Progress
from solvers._random import new_random
from solvers.clustering._auto.best import Best
from solvers.clustering._auto.first_plan import centred, first_solution
from solvers.clustering._auto.layers import Layers, finest_layer
from solvers.clustering._auto.settings import AutoSettings, usual_cold
from solvers.clustering._auto.worker_pool import RoundParameters, ThreadResources, WorkerPool
from solvers.clustering._problem import ClusteringPlan, ClusteringProblem
from solvers.clustering._start import kept_start
from solvers.hta._controller import drain, insertion_tolerance, new_controller, observe, swap_tolerance

_Steps = Iterator[Progress[ClusteringPlan]]
_MOST_THREADS = 8
_ROUND_LENGTH = 2000
_FEWEST_ROUNDS = 100
_COARSEST_SHARE = 0.5
_FIRST_PENALTY_WEIGHT = 30.0
_REFINING_TEMPERATURE = 2  # times `cold`
_QUENCH_SHARE = 0.25
_QUENCHED = 0.05


def search(problem: ClusteringProblem, settings: AutoSettings, clock: Clock) -> _Steps:
    run = _Run(problem, settings, clock)
    yield run.progress()
    if 1 < problem.clusters < len(problem.ids):
        with ThreadPoolExecutor(_MOST_THREADS) as pool:
            yield from run.improve(pool)
    run.best.offer(centred(run.layers.finest, run.best.solution))
    yield run.progress(final=True)


def _temperature(hot: float, cold: float, share: float) -> float:
    """Cool slowly while medians still move, and finish near zero temperature."""
    logarithms = np.log([hot, cold, _QUENCHED * cold])
    return float(np.exp(np.interp(share, [0, 1 - _QUENCH_SHARE, 1], logarithms)))


class _Run:
    def __init__(self, problem: ClusteringProblem, settings: AutoSettings, clock: Clock) -> None:
        budget = clock.budget
        self._settings = settings
        self._cold = settings.cold or usual_cold(len(problem.ids))
        self._clock = clock
        self._rng = np.random.default_rng(budget.seed)
        self._table = settings.rules.held_unless(settings.control)
        self._controller = new_controller(self._table, settings.horizon, budget.seed)
        self._iteration = self._slice_end = 0
        self._round_length = max(_ROUND_LENGTH, len(problem.ids) // 4)
        if budget.iterations is not None:
            self._round_length = max(1, min(self._round_length, budget.iterations // _FEWEST_ROUNDS))
        layer = finest_layer(problem)
        self.layers = Layers(layer)
        self.best = Best(layer, first_solution(layer, kept_start(problem), problem.clusters, self._rng))

    def progress(self, final: bool = False) -> Progress[ClusteringPlan]:
        stages, curve = drain(self._controller, self._table, final)
        return Progress(
            self._iteration, self.best.last_offer, self.best.cost, self.best.new_plan(), stages, curve
        )

    def improve(self, pool: Executor) -> _Steps:
        for _ in self.layers.build(self.best.solution):
            if self._is_over():
                return
            yield self.progress()
        budget = self._clock.budget
        randoms = [new_random(budget.seed, thread) for thread in range(min(budget.threads, _MOST_THREADS))]
        resources = ThreadResources(pool, randoms, self._rng)
        solution = self.layers.coarsened(self.best.solution)
        hot, penalty_weight = self._settings.hot, _FIRST_PENALTY_WEIGHT
        for until in np.linspace(1, _COARSEST_SHARE, self.layers.depth + 1)[::-1]:
            workers = WorkerPool(self.layers.top, solution, penalty_weight, resources)
            yield from self._cool(workers, hot, until)
            # A finer layer only improves the borders. Its neighbours are about half as far apart.
            solution = self.layers.descend(workers.solution)
            hot, penalty_weight = min(hot, _REFINING_TEMPERATURE * self._cold), 2 * workers.penalty_weight

    def _cool(self, workers: WorkerPool, hot: float, until: float) -> _Steps:
        began = self._clock.share_spent(self._iteration)
        while (spent := self._clock.share_spent(self._iteration)) < until and not self._is_over():
            temperature = _temperature(hot, self._cold, (spent - began) / (until - began))
            workers.begin_round(self._parameters(temperature, spent))
            yield from self._work(workers, self._iteration + self._round_length)
            offers = [self.best.offer(self.layers.in_full(solution)) for solution in workers.end_round()]
            found = any(offers)
            observe(self._controller, self._iteration, self.best.last_offer, self.best.cost, found, not found)

    def _parameters(self, temperature: float, spent: float) -> RoundParameters:
        """Level 0/0 doubles the temperature and widens the ruin by half. The loosest does the opposite."""
        loosest = self._table.loosest
        temperature *= 2 ** (1 - 2 * swap_tolerance(self._controller) / max(1, loosest.swap))
        widening = 1.5 ** (1 - 2 * insertion_tolerance(self._controller) / max(1, loosest.insertion))
        return RoundParameters(
            temperature, max(2, round(self._settings.ruin * widening)), self._settings.relocation, spent
        )

    def _work(self, workers: WorkerPool, round_end: int) -> _Steps:
        """Rounds end at fixed iterations, wherever the slices do."""
        while self._iteration < round_end:
            if self._iteration == self._slice_end:
                yield self.progress()
                self._slice_end += self._clock.next_slice(self._iteration)
            steps = min(self._slice_end, round_end) - self._iteration
            if not steps:
                return
            workers.work(steps)
            self._iteration += steps

    def _is_over(self) -> bool:
        return self._clock.is_over(self._iteration) or self.best.is_perfect
