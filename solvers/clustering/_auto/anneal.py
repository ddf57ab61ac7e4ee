"""The inner loop: ruin, recreate, choose the medians anew, and accept or undo."""

import math

from solvers._arrays import Ints
from solvers._compile import inline_kernel, kernel
from solvers._random import uniform
from solvers.clustering._auto.clusters import SMALL_SIZE, best_median, relink
from solvers.clustering._auto.layers import is_given
from solvers.clustering._auto.recreate import recreate
from solvers.clustering._auto.ruin import ruin
from solvers.clustering._auto.trial import clear
from solvers.clustering._auto.worker import Worker, penalty_for
from solvers.clustering._numbers import NOISE

# The share of their cost that better medians are assumed to save the changed clusters, at most.
_MEDIAN_SAVING = 0.1


@kernel
def anneal(worker: Worker, steps: int) -> None:
    state = worker.state[0]
    for _ in range(steps):
        clear(worker.trial)
        ruin(worker)
        recreate(worker)
        _accept_or_undo(worker, -state.temperature * math.log(1 - uniform(worker.random)))
        if not state.overfull:
            state.feasible_steps += 1
            if state.cost < state.best_cost:
                _save_best(worker)


@inline_kernel
def _accept_or_undo(worker: Worker, allowance: float) -> None:
    """Accept the trial if it raises cost and penalties by less than `allowance`."""
    rise, cost = _rise(worker)
    if cost < 0 or rise - _MEDIAN_SAVING * cost > allowance:
        return
    _move_points(worker, worker.trial.targets)
    if rise - _centre(worker) <= allowance:
        _commit(worker)
    else:
        _move_points(worker, worker.trial.sources)


@inline_kernel
def _rise(worker: Worker) -> tuple[float, float]:
    """The rise in cost and penalties, and the cost of the changed clusters, which is -1 if there are none."""
    trial, clusters = worker.trial, worker.clusters
    rise, cost, changes = 0.0, 0.0, 0
    for slot in range(trial.counts[0].slots):
        if trial.changed[slot]:
            cluster = trial.clusters[slot]
            rise += trial.costs[slot] + penalty_for(worker, trial.loads[slot], trial.limits[slot])
            rise -= clusters.costs[cluster] + penalty_for(worker, clusters.loads[cluster], trial.limits[slot])
            cost += abs(trial.costs[slot])
            changes += 1
    return rise, cost if changes else -1.0


@inline_kernel
def _move_points(worker: Worker, slots: Ints) -> None:
    trial = worker.trial
    for index in range(trial.counts[0].taken):
        if trial.targets[index] != trial.sources[index]:
            relink(worker.clusters, trial.points[index], trial.clusters[slots[index]])


@kernel
def _centre(worker: Worker) -> float:
    """Choose the medians of the changed clusters anew, and return what that saves.

    The median of a large cluster is slow to find and seldom moves, so it is seldom looked for.
    """
    trial, saved = worker.trial, 0.0
    for slot in range(trial.counts[0].slots):
        cluster, before = trial.clusters[slot], trial.costs[slot]
        size = worker.clusters.sizes[cluster]
        may_move = trial.changed[slot] and not is_given(worker.layer, cluster)
        if may_move and (size <= SMALL_SIZE or uniform(worker.random) < (SMALL_SIZE / size) ** 2):
            found = best_median(worker.layer, worker.clusters, cluster, trial.medians[slot], before)
            trial.medians[slot], trial.costs[slot] = found
            saved += before - trial.costs[slot]
    return saved


@inline_kernel
def _commit(worker: Worker) -> None:
    trial, clusters, state = worker.trial, worker.clusters, worker.state[0]
    for slot in range(trial.counts[0].slots):
        if trial.changed[slot]:
            cluster, limit = trial.clusters[slot], trial.limits[slot]
            state.cost += trial.costs[slot] - clusters.costs[cluster]
            state.overfull += int(trial.loads[slot] > limit) - int(clusters.loads[cluster] > limit)
            clusters.medians[cluster] = trial.medians[slot]
            clusters.loads[cluster], clusters.costs[cluster] = trial.loads[slot], trial.costs[slot]


@kernel
def _save_best(worker: Worker) -> None:
    state = worker.state[0]
    state.best_cost = state.cost - NOISE * abs(state.cost)
    for point, cluster in enumerate(worker.clusters.assignment):
        worker.best.assignment[point] = cluster
    for cluster, median in enumerate(worker.clusters.medians):
        worker.best.medians[cluster] = median
