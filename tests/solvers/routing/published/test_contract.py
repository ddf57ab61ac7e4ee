"""What every published method owes to whoever runs it."""

import math

import numpy as np
import pytest
from hypothesis import assume, given

from solvers._budget import Budget
from solvers._messages import Refusal
from solvers._registry import check, method_named, objection
from solvers._solve import solve, start, warm_up
from solvers.routing import Vehicle
from solvers.routing._published import guard
from solvers.routing._published.fallback import fallback_plan
from tests.solvers.routing.published.problems import (
    capacitated_problems,
    periodic,
    problem_of,
    scattered,
    windowed,
)
from tests.solvers.slicing import last_plan, sliced

FLEET_METHODS = ["insertion", "tabu", "hta", "grasp-tabu", "ant-tpr"]
METHODS = [*FLEET_METHODS, "h-bps", "g-gmo"]


def typical(name):
    return scattered(1) if name in FLEET_METHODS else periodic(1)


@pytest.mark.parametrize("name", METHODS)
def test_the_samples_can_be_solved(name):
    method = method_named("routing", name)
    warm_up(method)
    assert all(objection(method, sample) is None for sample in method.samples())


@pytest.mark.parametrize("name", FLEET_METHODS)
@given(problem=capacitated_problems())
def test_no_rule_is_broken_and_the_best_is_the_checkers(name, problem):
    assume(not objection(method_named("routing", name), problem))
    for step in start(problem, name, budget=Budget(iterations=8 if name == "ant-tpr" else 25)):
        assert math.isfinite(step.current)
        if step.plan is not None:
            report = check(problem, step.plan)
            assert not report.violations
        assert step.best == pytest.approx(report.objective)
    if problem.vehicles[0].count is None:
        assert "no-room" not in [reason.kind for reason in report.unserved.values()]


@pytest.mark.parametrize("name", METHODS)
def test_slicing_does_not_change_the_plan(name):
    budget = Budget(iterations=60, seed=5)
    finely, coarsely = (last_plan(sliced(typical(name), name, budget, seconds)) for seconds in (0.0, 10.0))
    assert finely == coarsely


@pytest.mark.parametrize("name", METHODS)
@pytest.mark.parametrize("budget", [Budget(seconds=0), Budget(iterations=0), None])
def test_there_is_a_plan_however_soon_the_run_ends(name, budget):
    run = start(typical(name), name, budget=budget)
    if budget is None:
        run.stop()
    assert run.finish().report.feasible


@pytest.mark.parametrize(
    ("name", "problem"),
    [
        *((name, scattered(1, 400, max_duration=160, max_distance=145)) for name in FLEET_METHODS[:4]),
        ("ant-tpr", windowed(1, 400, speed=600)),
        ("h-bps", periodic(1, 400)),
        ("g-gmo", periodic(2, 400)),
    ],
)
def test_stop_during_a_long_set_up_gives_a_rough_plan_that_keeps_the_rules(name, problem, monkeypatch):
    monkeypatch.setattr(guard, "_GRACE_SECONDS", 0.0)
    run = start(problem, name)
    run.stop()
    (step,) = run
    report = check(problem, step.plan)
    assert ([note.kind for note in step.notes], report.feasible) == (["rough-plan"], True)
    assert step.best == pytest.approx(report.objective)
    assert len(step.plan.routes) < 250


@given(capacitated_problems())
def test_a_rough_plan_leaves_out_only_what_it_must(problem):
    report = check(problem, fallback_plan(problem).plan)
    assert not report.violations
    if problem.vehicles[0].count is None:
        assert "no-room" not in [reason.kind for reason in report.unserved.values()]


@pytest.mark.parametrize("name", METHODS)
@pytest.mark.parametrize("points", [[(0, 0), (3, 4)], [(1, 1)] * 6, [(0, 0), (3, 4), (3, 4), (3, 4)]])
def test_one_stop_and_equal_points(name, points):
    report = solve(problem_of(points), name, budget=Budget(iterations=20)).report
    assert report.feasible
    assert report.objective == pytest.approx(2 * math.dist(points[0], points[1]))


@pytest.mark.parametrize("name", FLEET_METHODS)
def test_a_stop_that_fits_nowhere_is_left_out(name):
    loads = [{"demand": (load,)} for load in (0.1, 7, 0.2)]
    problem = problem_of([(0, 0), (1, 0), (2, 0), (3, 0)], Vehicle(count=None, capacity=(0.3,)), loads)
    report = solve(problem, name, budget=Budget(iterations=20)).report
    assert {name: reason.kind for name, reason in report.unserved.items()} == {"2": "capacity"}
    assert report.objective == 6


@pytest.mark.parametrize("name", METHODS)
def test_no_vehicle_gives_an_empty_plan(name):
    result = solve(problem_of([(0, 0), (1, 0)], Vehicle(count=0)), name, budget=Budget(iterations=5))
    assert result.plan.routes == ()


@pytest.mark.parametrize("name", METHODS)
def test_too_large_a_problem_is_refused_at_the_start(name):
    with pytest.raises(Refusal, match="Use auto"):
        start(problem_of(np.zeros((guard.MOST_STOPS + 2, 2))), name)
