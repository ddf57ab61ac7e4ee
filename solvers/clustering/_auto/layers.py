"""A problem at several levels of detail. Large clusters are first made of groups of near points."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from solvers._arrays import Floats, Ints
from solvers._compile import inline_kernel, kernel
from solvers._verify import eased
from solvers.clustering._auto.space import Space, distance, nearest_rows, space_of, subspace
from solvers.clustering._problem import ClusteringProblem, capacities_of, facility_points

_NEIGHBOURS = 48
# A median moves with all of its points at once, which only works in clusters up to about this size.
_COARSE_SIZE = 24
_GROUP_SIZE = 3
_GROUP_REACH = 9
_HEAVIEST_SHARE = 0.25  # of a cluster's mean weight, for one group
_LEAST_SHRINKAGE = 0.8


class Layer(NamedTuple):
    space: Space
    weights: Floats
    masses: Floats  # how many of the problem's points each one stands for
    limits: Floats  # by cluster
    sites: Ints  # the medians of the first clusters, which never move
    near: Ints  # for each point the nearest ones, in order; no rows until they are worked out


class Solution(NamedTuple):
    """A plan with its medians. Each median is in its own cluster."""

    assignment: Ints
    medians: Ints


class _Grouping(NamedTuple):
    """How a layer was made from the next finer one."""

    group_of: Ints
    leaders: Ints  # the point that stands for each group

    def coarsened(self, solution: Solution) -> Solution:
        return Solution(solution.assignment[self.leaders], self.group_of[solution.medians])

    def refined(self, solution: Solution) -> Solution:
        return Solution(solution.assignment[self.group_of], self.leaders[solution.medians])


@inline_kernel
def cost_to(layer: Layer, point: int, median: int) -> float:
    return float(layer.masses[point] * distance(layer.space, point, median))


@inline_kernel
def is_given(layer: Layer, cluster: int) -> bool:
    """Whether the cluster's median is a facility."""
    return cluster < len(layer.sites)


def finest_layer(problem: ClusteringProblem) -> Layer:
    weights, limits = (
        problem.weights.astype(float),
        np.array([eased(limit) for limit in capacities_of(problem)]),
    )
    sites, near = facility_points(problem), np.zeros((0, 0), np.int64)
    return Layer(space_of(problem.travel), weights, np.ones(len(weights)), limits, sites, near)


class Layers:
    """A stack with the problem itself at the bottom. The search works on the top one."""

    def __init__(self, finest: Layer) -> None:
        self.finest = self.top = finest
        self._below: list[tuple[Layer, _Grouping]] = []

    @property
    def depth(self) -> int:
        return len(self._below)

    def build(self, solution: Solution) -> Iterator[None]:
        """Stack up layers whose groups each lie in one cluster of `solution`, pausing often."""
        while True:
            blocks = []
            for block in nearest_rows(self.top.space, min(_NEIGHBOURS, len(self.top.weights))):
                blocks.append(block)
                yield
            self.top = self.top._replace(near=np.concatenate(blocks))
            grouping = _grouping(self.top, solution)
            if grouping is None:
                return
            self._below.append((self.top, grouping))
            self.top, solution = _grouped(self.top, grouping), grouping.coarsened(solution)

    def coarsened(self, solution: Solution) -> Solution:
        """A solution of the problem, on the top layer."""
        for _, grouping in self._below:
            solution = grouping.coarsened(solution)
        return solution

    def in_full(self, solution: Solution) -> Solution:
        """A solution of the top layer, on the problem."""
        for _, grouping in reversed(self._below):
            solution = grouping.refined(solution)
        return solution

    def descend(self, solution: Solution) -> Solution:
        """Take the top layer off, unless it is the last, and carry its solution down."""
        if not self._below:
            return solution
        self.top, grouping = self._below.pop()
        return grouping.refined(solution)


def _grouping(layer: Layer, solution: Solution) -> _Grouping | None:
    """None if the layer is coarse enough, or will not shrink."""
    points, clusters = len(solution.assignment), len(solution.medians)
    if points <= _COARSE_SIZE * clusters:
        return None
    leader_of = np.full(points, -1)
    leader_of[layer.sites] = layer.sites
    _group(layer, solution.assignment, _HEAVIEST_SHARE * layer.weights.sum() / clusters, leader_of)
    leaders, group_of = np.unique(leader_of, return_inverse=True)
    return _Grouping(group_of, leaders) if len(leaders) <= _LEAST_SHRINKAGE * points else None


def _grouped(layer: Layer, grouping: _Grouping) -> Layer:
    weights, masses = (
        np.bincount(grouping.group_of, of).astype(float) for of in (layer.weights, layer.masses)
    )
    space, sites = subspace(layer.space, grouping.leaders), grouping.group_of[layer.sites]
    return Layer(space, weights, masses, layer.limits, sites, layer.near[:0])


@kernel
def _group(layer: Layer, assignment: Ints, heaviest: float, leader_of: Ints) -> None:
    for leader in range(len(assignment)):
        if leader_of[leader] >= 0:
            continue
        leader_of[leader] = leader
        size, weight = 1, layer.weights[leader]
        for point in layer.near[leader, :_GROUP_REACH]:
            is_free = leader_of[point] < 0 and assignment[point] == assignment[leader]
            if is_free and size < _GROUP_SIZE and weight + layer.weights[point] <= heaviest:
                leader_of[point] = leader
                size += 1
                weight += layer.weights[point]
