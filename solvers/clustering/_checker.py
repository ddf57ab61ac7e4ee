"""The clustering checker. It trusts no solver: medians and costs are recomputed from the assignment."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from solvers._arrays import Floats, Ints
from solvers._messages import Message
from solvers._verify import exceeds
from solvers.clustering._problem import ClusteringPlan, ClusteringProblem, capacities_of, facility_points


@dataclass(frozen=True)
class ClusterReport:
    cluster: int
    median: int  # index of a point
    size: int
    weight: float
    distance: float
    capacity: float = math.inf


@dataclass(frozen=True)
class ClusteringReport:
    objective: float
    clusters: tuple[ClusterReport, ...]
    violations: tuple[Message, ...]

    @property
    def feasible(self) -> bool:
        return not self.violations


def check(problem: ClusteringProblem, plan: ClusteringPlan) -> ClusteringReport:
    if plan.assignment.shape != (len(problem.ids),):
        raise ValueError("a plan must give one cluster, or -1, for each id")
    used = np.unique(plan.assignment[plan.assignment >= 0]).tolist()
    facilities, capacities = facility_points(problem), capacities_of(problem)
    clusters = [
        _cluster(problem, cluster, np.flatnonzero(plan.assignment == cluster), facilities, capacities)
        for cluster in used
    ]
    violations = []
    if left_out := [problem.ids[point] for point in np.flatnonzero(plan.assignment < 0)]:
        violations.append(Message("unassigned", "These points are in no cluster: {ids}.", ids=left_out))
    if len(clusters) != problem.clusters:
        template = "The plan has {count} {count:cluster|clusters}, not {wanted}."
        violations.append(Message("cluster-count", template, count=len(clusters), wanted=problem.clusters))
    violations += _shared_clusters(problem, plan)
    template = "Cluster {cluster} weighs {weight}, but may hold {capacity}."
    violations += [
        Message("capacity", template, cluster=str(c.cluster + 1), weight=c.weight, capacity=c.capacity)
        for c in clusters
        if exceeds(c.weight, c.capacity)
    ]
    template = "Cluster {cluster} has no point that all of its other points have a way to."
    violations += [
        Message("no-way", template, cluster=str(c.cluster + 1)) for c in clusters if math.isinf(c.distance)
    ]
    return ClusteringReport(math.fsum(c.distance for c in clusters), tuple(clusters), tuple(violations))


def _shared_clusters(problem: ClusteringProblem, plan: ClusteringPlan) -> Iterator[Message]:
    points = facility_points(problem)
    clusters = plan.assignment[points]
    for cluster in np.flatnonzero(np.bincount(clusters[clusters >= 0]) > 1).tolist():
        template = "The facilities {ids} share cluster {cluster}. Each must have its own."
        ids = [problem.ids[point] for point in points[clusters == cluster]]
        yield Message("shared-cluster", template, ids=ids, cluster=str(cluster + 1))


def _cluster(
    problem: ClusteringProblem, cluster: int, members: Ints, facilities: Ints, capacities: Floats
) -> ClusterReport:
    """A cluster belongs to the facility that is in it, whatever its number."""
    own = np.flatnonzero(np.isin(facilities, members))[:1]
    candidates = facilities[own] if len(own) else members
    capacity = float(capacities[own[0]]) if len(own) else problem.capacity
    # In blocks, so that a cluster of many thousands needs no full matrix.
    blocks = np.array_split(candidates, min(len(candidates), 1 + len(members) ** 2 // 100_000))
    totals = np.concatenate(
        [problem.travel.distances(members[:, None], block).sum(axis=0) for block in blocks]
    )
    median, weight = int(candidates[np.argmin(totals)]), float(problem.weights[members].sum())
    return ClusterReport(cluster, median, len(members), weight, float(totals.min()), capacity)
