"""No option gives districts different bounds yet, so these tests put them in place of the equal ones."""

from dataclasses import replace

import numpy as np
import pytest

from solvers import Budget, Refusal, check, solve
from solvers.districting import DistrictingPlan, _checker, _problem
from solvers.districting._auto.regions import cut_out, renumbered
from solvers.districting._bounds import bounds_around
from solvers.districting._search import setting_up
from tests.solvers.districting.maps import drawn, grid, problem_on


@pytest.fixture
def with_targets(monkeypatch):
    def give(*targets):
        def district_bounds(problem, tolerance=None):
            column = np.array(targets, float)[:, None]
            return bounds_around(column, problem.tolerance if tolerance is None else tolerance)

        for module in (_problem, _checker, setting_up):
            monkeypatch.setattr(module, "district_bounds", district_bounds)

    return give


def test_equal_districts_have_the_ideal_and_the_bounds_of_their_problem():
    problem = problem_on(grid(3, 4), 3, tolerance=25)
    assert _problem.district_bounds(problem).tolist() == [[(problem.ideal, *problem.bounds)]] * 3


def test_the_checker_holds_each_district_to_the_row_of_its_name(with_targets):
    with_targets(2, 6)
    plan = drawn("abbb abbb")
    problem = problem_on(grid(2, 4), 2, start=plan)
    assert check(problem, DistrictingPlan(1 - plan.assignment, ("b", "a"))).feasible
    swapped = check(problem, DistrictingPlan(plan.assignment, ("b", "a")))
    assert [round(district.deviation) for district in swapped.districts] == [-67, 200]
    assert [violation.kind for violation in swapped.violations] == ["population"] * 2


@pytest.mark.parametrize(("method", "iterations"), [("auto", 300), ("hta", 5000)])
def test_the_searches_meet_each_districts_own_bounds(with_targets, method, iterations):
    targets = [10, 10, 20, 20, 30, 54]
    with_targets(*targets)
    problem = problem_on(grid(12, 12), 6, tolerance=10)
    report = solve(problem, method, budget=Budget(iterations=iterations)).report
    assert report.feasible
    assert [district.population for district in report.districts] == pytest.approx(targets, rel=0.1)


def test_a_unit_is_too_heavy_only_if_no_district_can_hold_it(with_targets):
    problem = problem_on(grid(1, 3), 2, [6, 1, 1])
    assert problem.impossibility().kind == "too-heavy"
    with_targets(2, 6)
    assert problem.impossibility() is None
    with_targets(3, 5)
    with pytest.raises(Refusal, match="No tolerance below 20%"):
        solve(problem)


def test_a_locked_district_is_held_to_its_own_row(with_targets):
    with_targets(2, 6)
    problem = problem_on(grid(2, 4), 2, start=drawn("abbb abbb"), locked_districts=frozenset("b"))
    assert problem.impossibility() is None
    assert replace(problem, start=drawn("baaa baaa")).impossibility().kind == "impossible-lock"


def test_a_region_takes_its_districts_rows_and_exchanges_only_equal_ones(with_targets):
    with_targets(1, 2, 3, 2)
    graph = setting_up.reduced(problem_on(grid(1, 8), 4, objective="dispersion")).graph
    plan = setting_up.new_partition(graph, drawn("abbcccdd").assignment)
    region = cut_out(graph, plan, np.array([False, True, True, True]))
    assert region.graph.bounds["target"].tolist() == [[2], [3], [2]]
    assert renumbered(region, np.array([2, 2, 1, 1, 1, 0, 0])).tolist() == [0, 0, 1, 1, 1, 2, 2]
    assert renumbered(region, np.array([1, 1, 1, 0, 0, 2, 2])).tolist() == [1, 1, 1, 0, 0, 2, 2]
