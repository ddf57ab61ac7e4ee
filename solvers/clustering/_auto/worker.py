"""All that one thread works on."""

from typing import NamedTuple

import numpy as np

from solvers._arrays import Bools, Ints, Records, record_type
from solvers._compile import inline_kernel
from solvers._random import Random
from solvers.clustering._auto.clusters import Clusters, new_clusters, solution_of
from solvers.clustering._auto.layers import Layer, Solution
from solvers.clustering._auto.trial import Trial, new_trial

_STATE = record_type(
    "most_taken overfull feasible_steps cursor",
    "temperature penalty least_excess relocation_share cost best_cost",
)


class Area(NamedTuple):
    """The clusters that a worker may change, and their points."""

    clusters: Ints
    points: Ints
    has_point: Bools


class Worker(NamedTuple):
    layer: Layer
    clusters: Clusters
    trial: Trial
    area: Area
    state: Records
    best: Solution  # the cheapest feasible one so far, if it is below `state.best_cost`
    random: Random


def new_worker(layer: Layer, solution: Solution, random: Random) -> Worker:
    clusters = new_clusters(layer, solution)
    trial = new_trial(len(solution.assignment), len(solution.medians))
    everywhere = area_of(solution, np.arange(len(solution.medians)))
    return Worker(layer, clusters, trial, everywhere, np.zeros(1, _STATE), solution_of(clusters), random)


def area_of(solution: Solution, clusters: Ints) -> Area:
    has_cluster = np.zeros(len(solution.medians), np.bool_)
    has_cluster[clusters] = True
    has_point = has_cluster[solution.assignment]
    return Area(clusters, np.flatnonzero(has_point), has_point)


@inline_kernel
def penalty_for(worker: Worker, load: float, limit: float) -> float:
    """The penalty of an overfull cluster. Even the smallest excess costs something."""
    state = worker.state[0]
    excess = load - limit
    return float(state.penalty * (state.least_excess + excess)) if excess > 0 else 0.0
