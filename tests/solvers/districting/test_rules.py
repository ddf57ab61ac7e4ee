"""Centres, further quantities, the fewest districts, whole areas and the two newer objectives."""

import math
from dataclasses import replace

import numpy as np
import pytest

from solvers import Budget, Refusal, check, solve, start
from solvers.districting import District, DistrictingPlan, Quantity
from tests.solvers.districting.maps import drawn, graph_of, grid, irregular, problem_on, table, town

SHORT = Budget(iterations=1000)
ROW = grid(1, 6)
ISLANDS = graph_of(9, [(0, 1), (1, 2), (3, 4), (4, 5), (5, 6), (6, 7), (7, 8)])


def kinds(report):
    return [violation.kind for violation in report.violations]


def test_a_centre_must_be_in_the_district_of_its_name():
    problem = problem_on(ROW, 2, district_table=table(centre=[5, 0]))
    assert check(problem, drawn("bbbaaa")).feasible
    assert kinds(check(problem, drawn("aaabbb"))) == ["centre"] * 2
    assert kinds(check(problem, drawn("bbbxxx"))) == ["unknown-district", "centre"]


def test_distance_is_from_the_given_centre_or_else_the_best():
    people, plan = [1, 1, 9, 1, 2, 4], drawn("aaabbb")

    def distance(**rows):
        rules = {"district_table": table(**rows)} if rows else {}
        return check(problem_on(ROW, 2, people, objective="distance", **rules), plan).objective

    assert distance() == (2 + 1) + (2 + 2)
    assert distance(centre=[0, None]) == (1 + 18) + (2 + 2)
    assert distance(centre=[0, None], position=[(-0.25, 0.0), None]) == 19 + 0.25 * 11 + 4


def test_distance_on_the_globe_is_in_metres():
    graph = replace(grid(1, 2), centres_in_degrees=True)
    problem = problem_on(graph, 1, [1, 2], objective="distance", district_table=table(centre=[0]))
    assert solve(problem, budget=SHORT).report.objective == pytest.approx(2 * 111_319.49)


def test_polsby_popper_is_the_mean_of_the_reciprocals():
    report = check(problem_on(grid(2, 4), 2, objective="polsby-popper"), drawn("aaab aaab"))
    assert report.objective == pytest.approx((10**2 / 6 + 6**2 / 2) / (4 * math.pi) / 2)


def test_a_further_quantity_is_shared_as_the_seats_are():
    sales = Quantity("sales", np.array([3, 3, 1, 1, 2, 2.0]), 10)
    problem = problem_on(ROW, 2, district_table=table(seats=[1, 2]), also_balance=(sales,))
    report = check(problem, drawn("aabbbb"))
    assert [district.totals for district in report.districts] == [
        {"population": 2, "sales": 6},
        {"population": 4, "sales": 6},
    ]
    assert str(report.violations[0]) == "District a is +50.00% from its share of sales; the tolerance is 10%."
    assert check(problem, drawn("bbbbaa")).feasible


def test_the_search_balances_a_quantity_that_lies_on_one_side():
    problem = town(600, 6, tolerance=2)
    sales = Quantity("sales", problem.population * (0.5 + problem.graph.centres[:, 0] / 1000), 3)
    problem = replace(problem, also_balance=(sales,))
    assert "balance" in kinds(check(problem, solve(replace(problem, also_balance=()), budget=SHORT).plan))
    assert solve(problem, budget=Budget(iterations=3000)).report.feasible


def test_splits_are_pieces_minus_areas():
    problem = problem_on(ROW, 3, keep_whole=np.array([0, 1, 1, 1, 1, 2]), area_names=("x", "y", "z"))
    report = check(problem, drawn("aabbcc"))
    assert (report.splits, report.split_areas) == (2, 1)
    assert [(piece.area, piece.district, piece.population) for piece in report.pieces] == [
        ("y", "a", 1),
        ("y", "b", 2),
        ("y", "c", 1),
    ]


def counties(problem, across):
    x, y = (problem.graph.centres * across // 1000).astype(np.int64).T
    return replace(problem, keep_whole=x * across + y)


def test_clusters_of_whole_areas_save_splits_and_no_scrap_is_left():
    problem = counties(town(3000, 12, tolerance=3), 7)
    report = solve(problem, budget=Budget(iterations=5000)).report
    assert report.feasible
    assert report.splits <= 7  # cutting with no regard for clusters makes 11
    assert min(piece.population for piece in report.pieces) >= 0.02 * problem.ideal


def test_whole_areas_go_with_seats_centres_and_a_further_quantity():
    problem = counties(town(1500, 5, tolerance=4), 6)
    corners = [int(np.argmin(problem.graph.centres @ way)) for way in ([1, 1], [-1, -1])]
    rows = table(seats=[1, 2, 1, 3, 1], centre=[*corners, None, None, None])
    voters = Quantity("voters", (problem.population * np.random.default_rng(0).uniform(0.6, 0.9, 1500)), 6)
    report = solve(
        replace(problem, district_table=rows, also_balance=(voters,)), budget=Budget(iterations=4000)
    ).report
    assert report.feasible
    assert report.splits <= 4


@pytest.mark.parametrize(
    ("people", "count"), [([1] * 6, 2), ([2] * 6, 6), ([2, 2, 1, 1, 2, 2], 4), ([1, 3, 1, 3, 1, 0], 5)]
)
def test_as_few_districts_as_fit_under_the_largest_size(people, count):
    problem = problem_on(ROW, 1, people, max_size=3, fewest_districts=True)
    report = solve(problem, budget=SHORT).report
    assert (report.feasible, len(report.districts)) == (True, count)


def test_the_fewest_districts_of_a_town_are_found_and_a_valid_plan_is_never_taken_back():
    problem = town(800, 1)
    problem = replace(problem, max_size=problem.population.sum() / 19.7, fewest_districts=True)
    reports = [
        check(problem, step.plan) for step in start(problem, budget=Budget(iterations=3000)) if step.plan
    ]
    validity = [report.feasible for report in reports]
    assert validity == sorted(validity)
    assert (validity[-1], len(reports[-1].districts)) == (True, 20)


def test_each_island_gets_the_districts_whose_sizes_suit_it():
    for sizes in ([3, 4, 2], [2, 4, 3], [5, 2, 1, 1]):
        problem = problem_on(ISLANDS, len(sizes), tolerance=0, district_table=table(target=sizes))
        assert solve(problem, budget=SHORT).report.feasible, sizes


def test_least_change_leaves_empty_units_where_they_are():
    graph, random = irregular(900), np.random.default_rng(1)
    people = random.integers(50, 150, 900) * (random.random(900) < 0.6)
    begun = solve(problem_on(graph, 6, people, tolerance=5), budget=SHORT).plan
    problem = problem_on(graph, 6, people, start=begun, least_change=True)
    result = solve(problem, budget=SHORT)
    assert result.report.feasible
    for unit in np.flatnonzero((result.plan.assignment != begun.assignment) & (people == 0)):
        back = np.where(np.arange(900) == unit, begun.assignment, result.plan.assignment)
        assert not check(problem, DistrictingPlan(back, begun.names)).feasible


@pytest.mark.parametrize(
    ("rules", "words"),
    [
        (
            {"district_table": table(max=[2, 3])},
            "The map has 6, but the districts may have only 5 in all. Change",
        ),
        ({"district_table": table(target=[6, None])}, "leaves nothing for b"),
        ({"district_table": table(min=[4, 3])}, "must have at least 7 in all"),
        ({"district_table": table(target=[2, 2])}, "may have only 4.04 in all. No tolerance below 50%"),
        ({"district_table": table(seats=[1, 1], max=[2, 9])}, "District a must have at least 2.97, but may"),
        (
            {"max_size": 0.5, "fewest_districts": True},
            "Unit u0 alone has 1, but a district may have 0.5. Change",
        ),
        ({"district_table": table(max=[0.5, 9], centre=[2, 4])}, "The centre of a, unit u2, alone has 1"),
        ({"min_size": 5, "max_size": 5.5, "fewest_districts": True}, "cannot make"),
        (
            {"also_balance": (Quantity("sales", np.array([9, 1, 1, 1, 1, 1.0]), 5),)},
            "sales cannot be balanced. Unit u0",
        ),
        (
            {
                "district_table": table(centre=[0, 5]),
                "start": drawn("baaaaa"),
                "locked_units": np.ones(6, bool),
            },
            "Unit u0 is the centre of a, but is locked in b",
        ),
        (
            {
                "district_table": table(centre=[0, 5]),
                "start": drawn(".aaa.."),
                "locked_districts": frozenset("a"),
            },
            "The locked district a lacks its centre",
        ),
        ({"district_table": table(centre=[1, 1])}, "a, b have their centres in the same unit, u1"),
        ({"district_table": table(seats=[1, 1, 1])}, "has 3 rows, but 2 districts are asked for"),
        (
            {"district_table": table(seats=[1, 1]), "start": drawn("aaaxxx")},
            "lacks the start plan's district x",
        ),
        ({"min_size": 4, "max_size": 3}, "The smallest size, 4, is above the largest, 3"),
        ({"also_balance": (Quantity("population", np.ones(6), 5),)}, "would be balanced twice"),
    ],
)
def test_a_clash_is_named_at_once(rules, words):
    with pytest.raises(Refusal, match=words):
        start(problem_on(ROW, 2, **rules))


def test_an_island_without_a_centre_is_named():
    problem = problem_on(ISLANDS, 2, district_table=table(max=[9, 9], centre=[3, 8]))
    assert "u0, u1, u2 are cut off" in str(problem.impossibility())


@pytest.mark.parametrize(
    "row", [{"seats": 0}, {"target": -1}, {"max": math.nan}, {"min": -1}, {"min": 3, "max": 2}]
)
def test_a_row_that_makes_no_sense_is_refused(row):
    with pytest.raises(Refusal, match="District North has"):
        District(name="North", **row)


def test_a_start_with_too_many_districts_keeps_only_those_that_are_needed_or_locked():
    problem = problem_on(ROW, 4, start=drawn("abcddd"), max_size=3, fewest_districts=True)
    assert len(solve(problem, budget=SHORT).report.districts) == 2
    report = solve(replace(problem, locked_districts=frozenset("a")), budget=SHORT).report
    assert (report.feasible, sorted(district.units for district in report.districts)) == (True, [1, 2, 3])
