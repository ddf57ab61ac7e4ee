"""Districts that differ in size."""

from dataclasses import replace

import numpy as np
import pytest

from solvers import Budget, Refusal, check, solve
from solvers.districting import DistrictingPlan
from solvers.districting._auto.regions import cut_out, renumbered
from solvers.districting._problem import district_bounds
from solvers.districting._search import setting_up
from solvers.districting._size_check import size_rules
from tests.solvers.districting.maps import drawn, grid, problem_on, table


def targets(*sizes):
    return {"district_table": table(target=sizes)}


def sizes_of(count=100, **rules):
    """The ideal and the bounds of each district, on a row of so many people."""
    problem = problem_on(grid(1, count), len(rules.get("district_table", "ab")), tolerance=10, **rules)
    found = size_rules(problem, DistrictingPlan(np.zeros(count, np.int64), problem.names)).values()
    return [(rule.ideal, *np.round(rule.bounds[0].item()[1:], 6)) for rule in found]


@pytest.mark.parametrize(
    ("rules", "sizes"),
    [
        ({"district_table": table(seats=[1, 4])}, [(20, 18, 22), (80, 72, 88)]),
        ({"district_table": table(seats=[None, 4])}, [(20, 18, 22), (80, 72, 88)]),
        ({"district_table": table(target=[40, None, None])}, [(40, 36, 44), (30, 27, 33), (30, 27, 33)]),
        ({"district_table": table(max=[30, 90])}, [(None, 0, 30), (None, 0, 90)]),
        ({"district_table": table(min=[30, None])}, [(None, 30, np.inf), (50, 45, 55)]),
        ({"district_table": table(max=[20, None])}, [(None, 0, 20), (80, 72, 88)]),
        ({"district_table": table(target=[50, 50], max=[52, None])}, [(50, 45, 52), (50, 45, 55)]),
        ({"max_size": 70}, [(50, 0, 70)] * 2),
        ({"min_size": 30}, [(50, 30, np.inf)] * 2),
        ({"district_table": table(max=[60, 90]), "max_size": 70}, [(None, 0, 60), (None, 0, 70)]),
        ({"district_table": table(seats=[1, 4]), "max_size": 85}, [(20, 18, 22), (80, 72, 85)]),
    ],
)
def test_what_each_row_asks_for(rules, sizes):
    assert sizes_of(**rules) == sizes


def test_one_persons_difference_meets_a_tolerance_of_nothing():
    def is_valid(*people):
        return check(problem_on(grid(1, 2), 2, people, tolerance=0), drawn("ab")).feasible

    assert [is_valid(500, 501), is_valid(500, 502), is_valid(500.25, 500.75)] == [True, False, False]
    assert solve(problem_on(grid(1, 7), 3, tolerance=0), budget=Budget(iterations=50)).report.feasible


def test_a_district_with_only_limits_has_no_ideal_and_deviates_only_beyond_them():
    problem = problem_on(grid(1, 8), 3, district_table=table(max=[2, 9, None], min=[None, None, 4]))
    report = check(problem, drawn("aaabbccc"))
    assert [(each.ideal, each.deviation) for each in report.districts] == [(None, 50), (None, 0), (None, -25)]
    assert list(map(str, report.violations)) == [
        "District a has 3, but may have at most 2.",
        "District c has 3, but must have at least 4.",
    ]


def test_equal_districts_have_the_ideal_and_the_bounds_of_their_problem():
    problem = problem_on(grid(3, 4), 3, tolerance=25)
    assert district_bounds(problem).tolist() == [[(problem.ideal, *problem.bounds)]] * 3


def test_the_checker_holds_each_district_to_the_row_of_its_name():
    plan = drawn("abbb abbb")
    problem = problem_on(grid(2, 4), 2, **targets(2, 6))
    assert check(problem, DistrictingPlan(1 - plan.assignment, ("b", "a"))).feasible
    swapped = check(problem, DistrictingPlan(plan.assignment, ("b", "a")))
    assert [round(district.deviation) for district in swapped.districts] == [-67, 200]
    assert [violation.kind for violation in swapped.violations] == ["population"] * 2


@pytest.mark.parametrize(("method", "iterations"), [("auto", 300), ("hta", 5000)])
def test_the_searches_meet_each_districts_own_bounds(method, iterations):
    sizes = [10, 10, 20, 20, 30, 54]
    problem = problem_on(grid(12, 12), 6, tolerance=10, **targets(*sizes))
    report = solve(problem, method, budget=Budget(iterations=iterations)).report
    assert report.feasible
    assert [district.population for district in report.districts] == pytest.approx(sizes, rel=0.1)


def test_a_unit_is_too_heavy_only_if_no_district_can_hold_it():
    problem = problem_on(grid(1, 3), 2, [6, 1, 1])
    assert problem.impossibility().kind == "too-heavy"
    assert replace(problem, **targets(2, 6)).impossibility() is None
    with pytest.raises(Refusal, match="No tolerance below 20%"):
        solve(replace(problem, **targets(3, 5)))


def test_a_locked_district_is_held_to_its_own_row():
    problem = problem_on(
        grid(2, 4), 2, **targets(2, 6), start=drawn("abbb abbb"), locked_districts=frozenset("b")
    )
    assert problem.impossibility() is None
    assert replace(problem, start=drawn("baaa baaa")).impossibility().kind == "impossible-lock"


def test_a_region_takes_its_districts_rows_and_exchanges_only_equal_ones():
    graph = setting_up.reduced(problem_on(grid(1, 8), 4, objective="dispersion", **targets(1, 2, 3, 2))).graph
    plan = setting_up.new_partition(graph, drawn("abbcccdd").assignment)
    region = cut_out(graph, plan, np.array([False, True, True, True]))
    assert region.graph.bounds["target"].tolist() == [[2], [3], [2]]
    assert renumbered(region, np.array([2, 2, 1, 1, 1, 0, 0])).tolist() == [0, 0, 1, 1, 1, 2, 2]
    assert renumbered(region, np.array([1, 1, 1, 0, 0, 2, 2])).tolist() == [1, 1, 1, 0, 0, 2, 2]
