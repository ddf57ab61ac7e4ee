from dataclasses import replace

import numpy as np
import pytest
from hypothesis import assume, given, settings

from solvers import Budget, check, solve, start
from tests.solvers.districting.cases import best_rank, rank, seeds, tiny_problem
from tests.solvers.districting.maps import grid, problem_on, town

SHORT = Budget(iterations=1000)


@settings(max_examples=300)
@given(seeds)
def test_tiny_problems_with_mixed_rules_are_solved_as_well_as_by_brute_force(seed):
    problem = tiny_problem(seed)
    assume(problem.impossibility() is None)
    best = best_rank(problem)
    run = start(problem, budget=Budget(iterations=20_000 if best else 30))
    for progress in run:
        report = check(problem, progress.plan) if progress.plan else None
        if report and report.feasible and rank(problem, progress.plan, report) == best:
            run.stop()
    result = run.finish()
    report = result.report
    assert (rank(problem, result.plan, report) if report.feasible else None) == best
    assert not {"lock", "unassigned", "centre"} & {violation.kind for violation in report.violations}


def test_whole_areas_come_before_compactness():
    rows = problem_on(grid(4, 12), 2, keep_whole=np.arange(48) // 12)
    report = solve(rows, budget=SHORT).report
    assert (report.feasible, report.split_areas, report.cut_edges) == (True, 0, 12)


def test_a_valid_start_is_never_made_worse():
    problem = town(300, 6)
    good = solve(problem, budget=Budget(iterations=2000))
    again = solve(replace(problem, start=good.plan), budget=Budget(iterations=200)).report
    assert again.feasible
    assert again.objective <= good.report.objective


@pytest.mark.parametrize("threads", [1, 2])
def test_many_small_districts_at_a_tight_tolerance(threads):
    problem = town(900, 30, tolerance=0.5)
    assert solve(problem, budget=Budget(iterations=3000, threads=threads)).report.feasible


@settings(max_examples=60)
@given(seeds)
def test_the_fewest_districts_are_those_of_brute_force(seed):
    problem = tiny_problem(seed)
    size = max(problem.population.max(), 0.55 * problem.population.sum())
    problem = replace(problem, district_table=(), min_size=None, max_size=size)
    counts = range(len(problem.start.names) if problem.start else 1, min(3, len(problem.ids)) + 1)
    fewest = next((count for count in counts if best_rank(replace(problem, districts=count))), None)
    assume(fewest)
    run = start(replace(problem, fewest_districts=True), budget=Budget(iterations=3000))
    for progress in run:
        report = check(run.problem, progress.plan) if progress.plan else None
        if report and report.feasible and len(report.districts) <= fewest:
            return
    pytest.fail(f"{fewest} districts would do")
