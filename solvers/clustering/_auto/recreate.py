"""Put the points that were taken out back, one by one, each where it costs least."""

import numpy as np

from solvers._compile import inline_kernel, kernel
from solvers._random import between, uniform
from solvers.clustering._auto.layers import cost_to
from solvers.clustering._auto.worker import Worker, penalty_for

_BARRED_SHARE = 0.02
_AT_RANDOM, _HEAVIEST, _MOST_REGRET, _MOST_REGRET_BY_WEIGHT = range(4)


@kernel
def recreate(worker: Worker) -> None:
    trial = worker.trial
    counts = trial.counts[0]
    if counts.relocated:
        trial.prices[0, 0] = 0.0
        _put(worker, 0, 0)
    rule = between(worker.random, _AT_RANDOM, _MOST_REGRET_BY_WEIGHT)
    for index in range(counts.relocated, counts.taken):
        regret = _price(worker, index)
        _queue(worker, index, _urgency(worker, rule, regret, worker.layer.weights[trial.points[index]]))
    for index in trial.order[counts.relocated : counts.taken]:
        _put(worker, index, _cheapest_slot(worker, index))


@inline_kernel
def _price(worker: Worker, index: int) -> float:
    """Note a point's cost in each slot, and return its regret: the second least minus the least."""
    trial = worker.trial
    point, least, second = trial.points[index], np.inf, np.inf
    for slot in range(trial.counts[0].slots):
        price = trial.prices[index, slot] = cost_to(worker.layer, point, trial.medians[slot])
        least, second = min(least, price), min(second, max(least, price))
    return second - least


@inline_kernel
def _urgency(worker: Worker, rule: int, regret: float, weight: float) -> float:
    noise = uniform(worker.random)
    if rule == _AT_RANDOM:
        return noise
    if rule == _HEAVIEST:
        return weight * (1 + noise)
    if rule == _MOST_REGRET:
        return regret * (1 + noise)
    return float(regret * (1 + noise) / (weight + worker.state[0].least_excess))


@inline_kernel
def _queue(worker: Worker, index: int, urgency: float) -> None:
    order, keys, place = worker.trial.order, worker.trial.keys, index
    while place > worker.trial.counts[0].relocated and keys[place - 1] < urgency:
        order[place], keys[place] = order[place - 1], keys[place - 1]
        place -= 1
    order[place], keys[place] = index, urgency


@inline_kernel
def _cheapest_slot(worker: Worker, index: int) -> int:
    trial = worker.trial
    weight, slots = worker.layer.weights[trial.points[index]], trial.counts[0].slots
    # Now and then a point may not return, so that a worse assignment can lead to better medians.
    barred = trial.sources[index] if uniform(worker.random) < _BARRED_SHARE else -1
    chosen, least = trial.sources[index], np.inf
    for slot in range(slots):
        load, limit = trial.loads[slot], trial.limits[slot]
        price = (
            trial.prices[index, slot]
            + penalty_for(worker, load + weight, limit)
            - penalty_for(worker, load, limit)
        )
        if price < least and slot != barred:
            chosen, least = slot, price
    return int(chosen)


@inline_kernel
def _put(worker: Worker, index: int, slot: int) -> None:
    trial = worker.trial
    trial.targets[index] = slot
    trial.loads[slot] += worker.layer.weights[trial.points[index]]
    trial.costs[slot] += trial.prices[index, slot]
    if slot != trial.sources[index]:
        trial.changed[slot] = trial.changed[trial.sources[index]] = 1
