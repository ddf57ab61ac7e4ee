"""Clusters around centres that already stand."""

import itertools
import math
from dataclasses import replace

import numpy as np
import pytest

from solvers import Budget, Refusal, check, solve
from solvers.clustering import Facility
from tests.solvers.clustering.problems import on_a_line, plan_of, scattered

SHORT = Budget(iterations=3000)


def schools(*capacities, clusters=2, **more):
    problem = on_a_line([0, 10, 1, 2, 3, 4, 8, 9], clusters, weights=[0, 0, 1, 1, 1, 1, 1, 1], **more)
    return replace(problem, facilities=tuple(map(Facility, range(2), capacities)))


def test_a_cluster_has_the_centre_and_the_capacity_of_the_facility_in_it():
    report = check(schools(2, 4), plan_of([1, 0, 1, 1, 1, 0, 0, 0]))
    assert [(c.median, c.capacity, c.distance) for c in report.clusters] == [(1, 4, 9), (0, 2, 6)]
    assert list(map(str, report.violations)) == ["Cluster 2 weighs 3, but may hold 2."]


def test_two_facilities_cannot_share_a_cluster():
    report = check(schools(None, None), plan_of([0, 0, 0, 0, 0, 1, 1, 1]))
    assert [violation.kind for violation in report.violations] == ["shared-cluster"]


def test_a_full_facility_sends_points_further_away():
    result = solve(schools(2, 4), budget=SHORT)
    assert (result.plan.assignment.tolist(), result.report.objective) == ([0, 1, 0, 0, 1, 1, 1, 1], 19)


def test_a_start_with_other_numbers_is_taken_by_its_facilities():
    problem = schools(2, 4, start=[5, 0, 5, 5, 0, 0, 0, 0])
    assert solve(problem, budget=Budget(iterations=0)).plan.assignment.tolist() == [0, 1, 0, 0, 1, 1, 1, 1]


@pytest.mark.parametrize("seed", range(6))
def test_further_centres_are_placed_as_well_as_by_brute_force(seed):
    problem = scattered(8, 3, fullness=0.7, seed=seed)
    problem = replace(problem, facilities=(Facility(0, 1.2 * problem.capacity), Facility(1)))
    reports = (check(problem, plan_of((0, 1, *rest))) for rest in itertools.product(range(3), repeat=6))
    best = min(report.objective for report in reports if report.feasible)
    report = solve(problem, budget=SHORT).report
    assert (report.feasible, report.objective) == (True, pytest.approx(best))


@pytest.mark.parametrize("threads", [1, 2])
def test_large_clusters_keep_their_facilities_and_unequal_capacities(threads):
    problem = scattered(1500, 5)
    room = problem.weights.sum() * 1.03 * np.array([0.05, 0.1, 0.15, 0.3, 0.4])
    problem = replace(problem, facilities=tuple(map(Facility, range(0, 50, 10), room)), capacity=math.inf)
    result = solve(problem, budget=Budget(iterations=30_000, threads=threads))
    assert result.report.feasible
    assert [cluster.median for cluster in result.report.clusters] == [0, 10, 20, 30, 40]


def test_what_cannot_work_is_refused():
    with pytest.raises(Refusal, match="Raise the capacities by 1"):
        solve(schools(2, 3))
    with pytest.raises(Refusal, match="at least 2 clusters"):
        schools(2, 4, clusters=1)
    with pytest.raises(Refusal, match="cannot handle given centres"):
        solve(schools(2, 4), "tabu")
