"""What `auto` and `hta` both promise."""

import numpy as np
import pytest
from hypothesis import given

from solvers import Budget, Refusal, check, solve, start
from tests.solvers.districting.cases import OBJECTIVES, seeds
from tests.solvers.districting.maps import drawn, graph_of, grid, problem_on, town
from tests.solvers.slicing import last_plan, sliced

pytestmark = pytest.mark.parametrize("method", ["auto", "hta"])
SHORT = Budget(iterations=600)


@pytest.mark.parametrize("objective", OBJECTIVES)
def test_streamed_plans_are_contiguous_and_end_with_a_valid_best(method, objective):
    problem = town(200, 5, objective=objective)
    if (method, objective) == ("hta", "polsby-popper"):
        with pytest.raises(Refusal, match="Use auto"):
            start(problem, method)
        return
    steps = list(start(problem, method, budget=Budget(iterations=1500)))
    reports = [check(problem, step.plan) for step in steps if step.plan is not None]
    assert all(district.contiguous for report in reports for district in report.districts)
    valid = [report.objective for report in reports if report.feasible]
    assert valid == sorted(valid, reverse=True)
    assert reports[-1].feasible
    assert (steps[-1].best, steps[-1].iteration) == (reports[-1].objective, 1500)
    assert sum(len(step.stages) for step in steps) > 0
    assert np.concatenate([step.curve for step in steps])[-1, 2] == pytest.approx(steps[-1].best)


def test_a_grid_is_cut_into_its_quarters(method):
    assert solve(problem_on(grid(6, 6), 4), method, budget=Budget(iterations=2000)).report.objective == 12


@pytest.mark.parametrize("threads", [1, 3])
def test_slicing_does_not_change_the_plan(method, threads):
    def plan(seed, slice_seconds):
        budget = Budget(iterations=400, seed=seed, threads=threads)
        return last_plan(sliced(town(300, 12), method, budget, slice_seconds)).assignment.tolist()

    assert plan(1, 1e-9) == plan(1, 10) != plan(2, 10)


@pytest.mark.parametrize("budget", [Budget(iterations=0), Budget(seconds=0)])
def test_no_budget_still_gives_a_whole_plan(method, budget):
    report = solve(town(100, 4), method, budget=budget).report
    assert {violation.kind for violation in report.violations} <= {"population"}


def test_a_stopped_run_ends_at_once(method):
    run = start(town(100, 4), method, budget=Budget(seconds=1000))
    next(run)
    reached = next(run).iteration
    run.stop()
    assert run.finish().iterations == reached


@pytest.mark.parametrize(
    "problem",
    [
        problem_on(grid(1, 1), 1),
        problem_on(grid(3, 3), 1, objective="inertia"),
        problem_on(grid(2, 3), 6),
        problem_on(grid(3, 3), 2, [0, 0, 5, 0, 0, 0, 5, 0, 0], objective="inertia"),
        problem_on(grid(2, 3), 2, [0.1, 0.2, 0.3, 0.3, 0.2, 0.1], tolerance=0),
        problem_on(grid(2, 3), 3, np.full(6, 1e-12)),
        problem_on(grid(2, 3), 3, np.full(6, 1e15)),
        problem_on(graph_of(2, []), 2),
        problem_on(graph_of(6, [(0, 1), (1, 2), (2, 3), (4, 5)]), 3),
        problem_on(graph_of(6, [(0, 1), (1, 2), (4, 5)], links=[(2, 3), (3, 4)]), 2),
    ],
)
def test_odd_problems(method, problem):
    assert solve(problem, method, budget=SHORT).report.feasible


def test_with_no_valid_plan_the_nearest_is_given(method):
    report = solve(problem_on(grid(2, 2), 2, [8, 4, 5, 3], tolerance=10), method, budget=SHORT).report
    assert [violation.kind for violation in report.violations] == ["population"] * 2
    assert report.largest_deviation == pytest.approx(20)


@pytest.mark.parametrize(
    "picture",
    [
        "aa.... aa.... ...... ...... ...... .....b",
        "ababab bababa cdcdcd dcdcdc ababab cdcdcd",
        "aaaaaa abbbaa abbbaa abbbaa aaaaaa cccddd",
        "aaabbb aaabbb aaabbb aaabbb aaabbb aaabbb",
    ],
    ids=["half drawn", "scattered", "with an enclave", "too few districts"],
)
def test_any_start_is_finished_and_keeps_its_names(method, picture):
    result = solve(problem_on(grid(6, 6), 4, start=drawn(picture)), method, budget=SHORT)
    assert result.report.feasible
    assert result.plan.names[:2] == ("a", "b")


def test_a_locked_district_stays_and_is_not_surrounded(method):
    begun = drawn("...... .aaa.. .aaa.. .aaa.. ...... ......")
    problem = problem_on(grid(6, 6), 4, start=begun, locked_districts=frozenset("a"))
    assert solve(problem, method, budget=SHORT).report.feasible


def test_locked_units_far_apart_are_joined(method):
    begun = drawn("a....a ...... ...... ...... ...... b....c")
    problem = problem_on(grid(6, 6), 3, start=begun, locked_units=np.ones(36, bool))
    assert solve(problem, method, budget=SHORT).report.feasible


def test_control_off_holds_the_level(method):
    def levels(control):
        stages = solve(town(200, 5), method, {"control": control}, Budget(iterations=3000)).stages
        return {stage.level for stage in stages}

    assert len(levels("off")) == 1 < len(levels("on"))


@given(seed=seeds)
def test_no_move_breaks_a_district_or_a_lock(method, seed):
    random = np.random.default_rng(seed)
    first = solve(town(80, 5, seed, tolerance=10), budget=Budget(iterations=0)).plan
    problem = town(80, 5, seed, tolerance=10, start=first, locked_units=random.random(80) < 0.1)
    report = solve(problem, method, budget=Budget(iterations=60, seed=seed)).report
    assert {violation.kind for violation in report.violations} <= {"population", "enclave"}
