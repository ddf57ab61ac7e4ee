"""A move on trial: some points taken out, and working copies of the few clusters that they may join."""

from typing import NamedTuple

import numpy as np

from solvers._arrays import Floats, Ints, Records, record_type
from solvers._compile import inline_kernel
from solvers.clustering._auto.clusters import Clusters
from solvers.clustering._auto.layers import Layer, cost_to

MOST_TAKEN = 160
_MOST_SLOTS = MOST_TAKEN + 8  # a few clusters join the trial without losing a point
ABSENT = -1
_COUNTS = record_type("taken slots relocated")


class Trial(NamedTuple):
    counts: Records  # `relocated` is 1 if the first point taken is the new median of the first slot
    # By point taken out.
    points: Ints
    sources: Ints  # slots
    targets: Ints  # slots
    prices: Floats  # a column for each slot
    order: Ints
    keys: Floats
    # By slot, which is the copy of a cluster.
    clusters: Ints
    medians: Ints
    changed: Ints
    loads: Floats
    limits: Floats
    costs: Floats
    # By cluster and by point of the problem.
    slot_of: Ints
    is_taken: Ints


def new_trial(points: int, clusters: int) -> Trial:
    return Trial(
        np.zeros(1, _COUNTS),
        points=np.zeros(MOST_TAKEN, np.int64),
        sources=np.zeros(MOST_TAKEN, np.int64),
        targets=np.zeros(MOST_TAKEN, np.int64),
        prices=np.zeros((MOST_TAKEN, _MOST_SLOTS)),
        order=np.zeros(MOST_TAKEN, np.int64),
        keys=np.zeros(MOST_TAKEN),
        clusters=np.zeros(_MOST_SLOTS, np.int64),
        medians=np.zeros(_MOST_SLOTS, np.int64),
        changed=np.zeros(_MOST_SLOTS, np.int64),
        loads=np.zeros(_MOST_SLOTS),
        limits=np.zeros(_MOST_SLOTS),
        costs=np.zeros(_MOST_SLOTS),
        slot_of=np.full(clusters, ABSENT),
        is_taken=np.zeros(points, np.int64),
    )


@inline_kernel
def clear(trial: Trial) -> None:
    counts = trial.counts[0]
    for index in range(counts.taken):
        trial.is_taken[trial.points[index]] = 0
    for slot in range(counts.slots):
        trial.slot_of[trial.clusters[slot]] = ABSENT
    counts.taken = counts.slots = counts.relocated = 0


@inline_kernel
def add_slot(trial: Trial, layer: Layer, clusters: Clusters, cluster: int) -> int:
    """The slot of a cluster, which is given one if it has none."""
    if trial.slot_of[cluster] == ABSENT:
        slot = trial.slot_of[cluster] = trial.counts[0].slots
        trial.counts[0].slots += 1
        trial.clusters[slot], trial.medians[slot], trial.changed[slot] = cluster, clusters.medians[cluster], 0
        trial.loads[slot], trial.costs[slot] = clusters.loads[cluster], clusters.costs[cluster]
        trial.limits[slot] = layer.limits[cluster]
    return int(trial.slot_of[cluster])


@inline_kernel
def take(trial: Trial, layer: Layer, clusters: Clusters, point: int) -> None:
    cluster, index = clusters.assignment[point], trial.counts[0].taken
    slot = add_slot(trial, layer, clusters, cluster)
    trial.points[index], trial.sources[index], trial.is_taken[point] = point, slot, 1
    trial.loads[slot] -= layer.weights[point]
    trial.costs[slot] -= cost_to(layer, point, clusters.medians[cluster])
    trial.counts[0].taken += 1
