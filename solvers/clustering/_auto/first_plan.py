"""The first plan: the given start or a quick cut into equal parts, with overfull clusters relieved."""

import numpy as np

from solvers._arrays import Floats, Ints
from solvers._compile import kernel
from solvers.clustering._auto.clusters import centre_all, new_clusters, solution_of
from solvers.clustering._auto.layers import Layer, Solution
from solvers.clustering._auto.space import Space, distance, order_along


def first_solution(layer: Layer, kept: Ints, count: int, random: np.random.Generator) -> Solution:
    """Complete `kept`, which has -1 for the points still to be placed."""
    if kept.max() < 0:
        kept = _cut_evenly(layer, count)
    solution = _with_medians(layer, kept, count, random)
    _place(layer, solution, np.argsort(-layer.weights, kind="stable"), layer.weights[solution.medians])
    return centred(layer, solution)


def centred(layer: Layer, solution: Solution) -> Solution:
    clusters = new_clusters(layer, solution)
    centre_all(layer, clusters)
    return solution_of(clusters)


def _cut_evenly(layer: Layer, count: int) -> Ints:
    """Halve the points again and again across their longest extent, into `count` parts of equal weight."""
    weight_matters = np.isfinite(layer.limits).any() and layer.weights.any()
    shares = layer.weights + 1e-3 * layer.weights.mean() if weight_matters else layer.masses
    parts = np.zeros(len(shares), np.int64)
    waiting = [(np.arange(len(shares)), 0, count)]
    while waiting:
        piece, first, wanted = waiting.pop()
        if wanted == 1:
            parts[piece] = first
            continue
        one_end = _farthest(layer.space, piece, piece[0])
        piece = piece[order_along(layer.space, piece, one_end, _farthest(layer.space, piece, one_end))]
        half, running = wanted // 2, shares[piece].cumsum()
        cut = int((running - shares[piece] / 2).searchsorted(running[-1] * half / wanted))
        cut = min(max(cut, half), len(piece) - (wanted - half))
        waiting += [(piece[:cut], first, half), (piece[cut:], first + half, wanted - half)]
    return parts


@kernel
def _farthest(space: Space, points: Ints, origin: int) -> int:
    farthest, greatest = origin, 0.0
    for point in points:
        length = distance(space, point, origin)
        if length > greatest:
            farthest, greatest = point, length
    return farthest


def _with_medians(layer: Layer, kept: Ints, count: int, random: np.random.Generator) -> Solution:
    """Find the medians of the kept clusters. Open the missing ones, at unplaced points if possible."""
    placed, present = np.flatnonzero(kept >= 0), np.unique(kept[kept >= 0])
    # Each unplaced point gets a cluster of its own, so that they need no median.
    labels = np.searchsorted(present, kept)
    labels[kept < 0] = len(present) + np.arange(len(kept) - len(placed))
    any_members = np.unique(labels, return_index=True)[1]
    any_members[: len(layer.sites)] = layer.sites
    medians = np.full(count, -1)
    medians[present] = centred(layer, Solution(labels, any_members)).medians[: len(present)]

    sites = random.permutation(np.setdiff1d(np.arange(len(kept)), medians))
    medians[medians < 0] = sites[np.argsort(kept[sites] >= 0, kind="stable")][: count - len(present)]
    assignment = kept.copy()
    assignment[medians] = np.arange(count)
    return Solution(assignment, medians)


@kernel
def _place(layer: Layer, solution: Solution, queue: Ints, loads: Floats) -> None:
    """Points stay where they are while there is room. The others go to the nearest median that has some."""
    assignment, medians = solution
    for point in queue:
        cluster = assignment[point]
        if cluster >= 0 and medians[cluster] != point:
            if loads[cluster] + layer.weights[point] <= layer.limits[cluster]:
                loads[cluster] += layer.weights[point]
            else:
                assignment[point] = -1
    for point in queue:
        if assignment[point] < 0:
            assignment[point] = _nearest_with_room(layer, medians, loads, point)
            loads[assignment[point]] += layer.weights[point]


@kernel
def _nearest_with_room(layer: Layer, medians: Ints, loads: Floats, point: int) -> int:
    """Or the nearest of all, if none has room."""
    chosen, least, has_room = 0, np.inf, False
    for cluster, median in enumerate(medians):
        fits = loads[cluster] + layer.weights[point] <= layer.limits[cluster]
        if fits or not has_room:
            length = distance(layer.space, point, median)
            if length < least or fits != has_room:
                chosen, least, has_room = cluster, length, fits
    return chosen
