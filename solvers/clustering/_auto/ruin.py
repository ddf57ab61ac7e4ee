"""The two ruins: take out the points round a spot, or move a median and take out the points near it."""

import numpy as np

from solvers._compile import inline_kernel, kernel
from solvers._random import below, between, uniform
from solvers.clustering._auto.clusters import END
from solvers.clustering._auto.layers import is_given
from solvers.clustering._auto.space import distance
from solvers.clustering._auto.trial import ABSENT, MOST_TAKEN, add_slot, take
from solvers.clustering._auto.worker import Worker

_FAR_SHARE = 0.3
_OVERFULL_SHARE = 0.2
_MOVING_ON_SHARE = 0.1  # of the looks at one overfull cluster, so that one that stays overfull hides no other
_BORDER_DRAWS = 4
_BORDER_REACH = 12
_SPARE_CLUSTERS = 4
_FEWEST_CLUSTERS = 4
_MOST_SCANNED = 64
_MOST_MEDIANS_SCANNED = 16


@kernel
def ruin(worker: Worker) -> None:
    state = worker.state[0]
    spot = END
    if state.overfull and uniform(worker.random) < _OVERFULL_SHARE:
        spot = _in_overfull_cluster(worker)
    if uniform(worker.random) < state.relocation_share and _relocate(worker, spot):
        return
    if spot == END:
        spot = _near_a_border(worker)
    _take_if_free(worker, spot)
    _take_around(worker, spot, between(worker.random, 2, state.most_taken))


@inline_kernel
def _relocate(worker: Worker, site: int) -> bool:
    """Empty a cluster, and open it again nearby or anywhere. False if the draw allows no such move."""
    layer, clusters, random, state = worker.layer, worker.clusters, worker.random, worker.state[0]
    is_far = site != END or uniform(random) < _FAR_SHARE
    cluster = _small_cluster(worker) if is_far else _any_cluster(worker)
    old, size = clusters.medians[cluster], clusters.sizes[cluster]
    if site == END:
        reach = min(layer.near.shape[1], size + size // 2 + 4)
        site = _costly_point(worker) if is_far else layer.near[old, below(random, reach)]
    if is_given(layer, cluster) or not _is_free(worker, site) or size + layer.near.shape[1] >= MOST_TAKEN:
        return False
    _reopen_at(worker, cluster, site)
    _take_around(worker, old, below(random, state.most_taken // 2 + 1))
    _take_attracted(worker, site, 2 * max(size, clusters.sizes[clusters.assignment[site]]) + 4)
    return True


@inline_kernel
def _reopen_at(worker: Worker, cluster: int, site: int) -> None:
    layer, clusters, trial = worker.layer, worker.clusters, worker.trial
    slot = add_slot(trial, layer, clusters, cluster)
    take(trial, layer, clusters, site)
    member = clusters.firsts[cluster]
    while member != END:
        if member != site:
            take(trial, layer, clusters, member)
        member = clusters.following[member]
    trial.medians[slot], trial.loads[slot], trial.costs[slot], trial.changed[slot] = site, 0.0, 0.0, 1
    trial.counts[0].relocated = 1


@inline_kernel
def _take_around(worker: Worker, spot: int, count: int) -> None:
    """Take out up to `count` points, and add the clusters there and a few beyond to the trial."""
    trial, clusters = worker.trial, worker.clusters
    counts = trial.counts[0]
    add_slot(trial, worker.layer, clusters, clusters.assignment[spot])
    wanted, spare = min(counts.taken + count, MOST_TAKEN - worker.layer.near.shape[1]), _SPARE_CLUSTERS
    skipped_share = uniform(worker.random) / 2
    for point in worker.layer.near[spot]:
        if counts.taken < wanted:
            if uniform(worker.random) >= skipped_share:
                _take_if_free(worker, point)
        elif trial.slot_of[clusters.assignment[point]] == ABSENT and worker.area.has_point[point]:
            add_slot(trial, worker.layer, clusters, clusters.assignment[point])
            spare -= 1
            if spare == 0:
                break
    if counts.slots < _FEWEST_CLUSTERS or worker.state[0].overfull:
        _add_distant_slot(worker, spot)


@inline_kernel
def _take_attracted(worker: Worker, site: int, reach: int) -> None:
    """Take out the points that are nearer to the new median than to their own, or nearly so."""
    layer, clusters = worker.layer, worker.clusters
    margin = 1 + uniform(worker.random) / 2
    for point in layer.near[site, :reach]:
        if _is_free(worker, point):
            own = distance(layer.space, point, clusters.medians[clusters.assignment[point]])
            if distance(layer.space, point, site) < margin * own:
                take(worker.trial, layer, clusters, point)


@inline_kernel
def _add_distant_slot(worker: Worker, spot: int) -> None:
    """Add a cluster by its median, since lists of near points never cross a gap between towns."""
    own, chosen, least = worker.area.clusters, END, np.inf
    first = below(worker.random, len(own))
    for cluster in own[first : first + _MOST_MEDIANS_SCANNED]:
        if worker.trial.slot_of[cluster] == ABSENT:
            length = distance(worker.layer.space, spot, worker.clusters.medians[cluster])
            if length < least:
                chosen, least = cluster, length
    if chosen != END:
        add_slot(worker.trial, worker.layer, worker.clusters, chosen)


@inline_kernel
def _is_free(worker: Worker, point: int) -> bool:
    is_median = worker.clusters.medians[worker.clusters.assignment[point]] == point
    return bool(worker.area.has_point[point] and not is_median and not worker.trial.is_taken[point])


@inline_kernel
def _take_if_free(worker: Worker, point: int) -> None:
    if _is_free(worker, point):
        take(worker.trial, worker.layer, worker.clusters, point)


@inline_kernel
def _any_point(worker: Worker) -> int:
    return int(worker.area.points[below(worker.random, len(worker.area.points))])


@inline_kernel
def _any_cluster(worker: Worker) -> int:
    return int(worker.area.clusters[below(worker.random, len(worker.area.clusters))])


@inline_kernel
def _near_a_border(worker: Worker) -> int:
    """Deep inside a large cluster there is nothing to gain."""
    assignment, near = worker.clusters.assignment, worker.layer.near
    for _ in range(_BORDER_DRAWS):
        point = _any_point(worker)
        if (
            assignment[near[point, below(worker.random, min(_BORDER_REACH, near.shape[1]))]]
            != assignment[point]
        ):
            break
    return point


@inline_kernel
def _small_cluster(worker: Worker) -> int:
    one, other = _any_cluster(worker), _any_cluster(worker)
    return one if worker.clusters.loads[one] < worker.clusters.loads[other] else other


@inline_kernel
def _costly_point(worker: Worker) -> int:
    one, other = _any_point(worker), _any_point(worker)
    costs, assignment = worker.clusters.costs, worker.clusters.assignment
    return one if costs[assignment[one]] > costs[assignment[other]] else other


@inline_kernel
def _in_overfull_cluster(worker: Worker) -> int:
    """A point of an overfull cluster, or END if a short look finds none."""
    state, own, clusters = worker.state[0], worker.area.clusters, worker.clusters
    state.cursor += uniform(worker.random) < _MOVING_ON_SHARE
    for _ in range(_MOST_SCANNED):
        if state.cursor >= len(own):
            state.cursor = 0
        cluster = own[state.cursor]
        if clusters.loads[cluster] > worker.layer.limits[cluster]:
            point = clusters.firsts[cluster]
            for _ in range(below(worker.random, min(clusters.sizes[cluster], _MOST_SCANNED))):
                point = clusters.following[point]
            return int(point)
        state.cursor += 1
    return END
