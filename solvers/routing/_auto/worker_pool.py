"""One worker a thread. They work only inside a slice, and at fixed points all go on from the best."""

from concurrent.futures import Executor

from solvers._threads import side_by_side
from solvers.routing._auto.worker import Worker

_SYNCHRONISATIONS = 40


class WorkerPool:
    """The first worker leads: its curve, stages and plans are the ones that are reported."""

    def __init__(self, workers: list[Worker], pool: Executor) -> None:
        self._workers, self._pool = workers, pool
        self._synchronisations = 0

    def advance(self, share: float) -> None:
        if len(self._workers) > 1 and share * _SYNCHRONISATIONS >= self._synchronisations + 1:
            self._synchronisations = int(share * _SYNCHRONISATIONS)
            self.synchronise()
        for worker in self._workers:
            worker.advance(share)

    def run_until(self, iteration: int) -> None:
        side_by_side(self._pool, lambda worker: worker.run_until(iteration), self._workers)
        for worker in self._workers[1:]:
            worker.drain()

    def synchronise(self) -> None:
        has_best = min(self._workers, key=lambda worker: worker.best_ranking)
        ahead = min(self._workers, key=lambda worker: worker.ranking)
        for worker in self._workers:
            if worker.best_ranking > has_best.best_ranking:
                worker.take_best_of(has_best)
        for worker in self._workers:
            if worker is not ahead:
                worker.follow(ahead)
