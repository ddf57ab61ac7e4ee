"""Clusters as linked lists of members, each with its median, load and cost."""

from typing import NamedTuple

import numpy as np

from solvers._arrays import Floats, Ints
from solvers._compile import inline_kernel, kernel
from solvers.clustering._auto.layers import Layer, Solution, cost_to
from solvers.clustering._auto.space import detour_saving, distance

END = -1
SMALL_SIZE = 32


class Clusters(NamedTuple):
    # By point.
    assignment: Ints
    following: Ints
    preceding: Ints
    # By cluster.
    medians: Ints
    firsts: Ints
    sizes: Ints
    loads: Floats
    costs: Floats
    # Room to work in.
    members: Ints
    bounds: Floats


def new_clusters(layer: Layer, solution: Solution) -> Clusters:
    points, count = len(solution.assignment), len(solution.medians)
    clusters = Clusters(
        assignment=np.zeros(points, np.int64),
        following=np.zeros(points, np.int64),
        preceding=np.zeros(points, np.int64),
        medians=np.zeros(count, np.int64),
        firsts=np.zeros(count, np.int64),
        sizes=np.zeros(count, np.int64),
        loads=np.zeros(count),
        costs=np.zeros(count),
        members=np.zeros(points, np.int64),
        bounds=np.zeros(points),
    )
    adopt(layer, clusters, solution)
    return clusters


def solution_of(clusters: Clusters) -> Solution:
    return Solution(clusters.assignment.copy(), clusters.medians.copy())


def excess_of(layer: Layer, clusters: Clusters) -> float:
    return float(np.maximum(clusters.loads - layer.limits, 0).sum())


@kernel
def adopt(layer: Layer, clusters: Clusters, solution: Solution) -> None:
    for cluster, median in enumerate(solution.medians):
        clusters.medians[cluster], clusters.firsts[cluster], clusters.sizes[cluster] = median, END, 0
        clusters.loads[cluster] = clusters.costs[cluster] = 0.0
    for point, cluster in enumerate(solution.assignment):
        _link(clusters, point, cluster)
        clusters.loads[cluster] += layer.weights[point]
        clusters.costs[cluster] += cost_to(layer, point, solution.medians[cluster])


@inline_kernel
def relink(clusters: Clusters, point: int, target: int) -> None:
    """Move a point. Loads and costs are left to the caller."""
    source, before, after = clusters.assignment[point], clusters.preceding[point], clusters.following[point]
    if before == END:
        clusters.firsts[source] = after
    else:
        clusters.following[before] = after
    if after != END:
        clusters.preceding[after] = before
    clusters.sizes[source] -= 1
    _link(clusters, point, target)


@inline_kernel
def _link(clusters: Clusters, point: int, cluster: int) -> None:
    after = clusters.firsts[cluster]
    clusters.assignment[point], clusters.preceding[point], clusters.following[point] = cluster, END, after
    if after != END:
        clusters.preceding[after] = point
    clusters.firsts[cluster] = point
    clusters.sizes[cluster] += 1


@kernel
def centre_all(layer: Layer, clusters: Clusters) -> None:
    for cluster in range(len(layer.sites), len(clusters.medians)):
        clusters.medians[cluster], clusters.costs[cluster] = best_median(
            layer, clusters, cluster, END, np.inf
        )


@inline_kernel
def best_median(
    layer: Layer, clusters: Clusters, cluster: int, median: int, cost: float
) -> tuple[int, float]:
    """The best median of a cluster with its cost, given the cost of one that need not be tried again."""
    members = clusters.members[: clusters.sizes[cluster]]
    point = clusters.firsts[cluster]
    for index in range(len(members)):
        members[index] = point
        point = clusters.following[point]
    if len(members) > 4 * SMALL_SIZE and detour_saving(layer.space) < np.inf:
        return _best_by_bounds(layer, members, clusters.bounds)
    known = median
    for candidate in members:
        if candidate != known:
            total = 0.0
            for member in members:
                total += cost_to(layer, member, candidate)
            if total <= cost:
                median, cost = candidate, total
    return median, cost


@kernel
def _best_by_bounds(layer: Layer, members: Ints, bounds: Floats) -> tuple[int, float]:
    """A point near a poor median is a poor median too, so most members need not be tried."""
    mass = 0.0
    for index, member in enumerate(members):
        mass += layer.masses[member]
        bounds[index] = 0.0
    median, cost = END, np.inf
    for index, candidate in enumerate(members):
        if bounds[index] >= cost:
            continue
        total = 0.0
        for member in members:
            total += cost_to(layer, member, candidate)
        if total < cost:
            median, cost = candidate, total
        for later in range(index + 1, len(members)):
            if bounds[later] < cost:
                apart = distance(layer.space, members[later], candidate) + detour_saving(layer.space)
                bounds[later] = max(bounds[later], total - mass * apart)
    return median, cost
