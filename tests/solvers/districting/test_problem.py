"""What a problem refuses, and the proofs that it has no plan."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings

from solvers import Refusal, solve
from solvers.districting._problem import Rule
from tests.solvers.districting.cases import best_rank, seeds, tiny_problem
from tests.solvers.districting.maps import drawn, graph_of, grid, problem_on

ROW = grid(1, 4)
# Unit 3 lies inside unit 0, which is in a ring with 1, 2 and 4.
RING = graph_of(5, [(0, 1), (1, 2), (2, 4), (0, 4), (0, 3)], inland=[3])
TWO_ISLANDS = graph_of(4, [(0, 1), (2, 3)])


@pytest.mark.parametrize(
    ("changes", "kind"),
    [
        ({"districts": 0}, "district-count"),
        ({"districts": 5}, "district-count"),
        ({"population": np.zeros(4)}, "no-population"),
        ({"population": np.array([1, -1, 1, 1.0])}, "bad-amount"),
        ({"tolerance": float("nan")}, "bad-tolerance"),
        ({"tolerance": float("inf")}, "bad-tolerance"),
        ({"ids": ("a", "b", "c", "a")}, "repeated-id"),
        ({"graph": TWO_ISLANDS, "objective": "perimeter"}, "objective-unavailable"),
        ({"graph": TWO_ISLANDS, "objective": "inertia"}, "objective-unavailable"),
        ({"least_change": True}, "no-start"),
        ({"start": drawn("aabb"), "locked_districts": frozenset("c")}, "bad-lock"),
        ({"start": drawn("abcc")}, "district-count"),
    ],
)
def test_refusals(changes, kind):
    with pytest.raises(Refusal) as refusal:
        replace(problem_on(ROW, 2), **changes)
    assert refusal.value.message.kind == kind


def test_new_districts_take_the_lowest_free_numbers():
    assert problem_on(ROW, 4, start=drawn("2a..")).names == ("2", "a", "1", "3")


def test_a_locked_district_with_no_units_is_still_a_lock():
    start = replace(drawn("aa.."), names=("a", "b"))
    assert Rule.LOCKS in problem_on(ROW, 2, start=start, locked_districts=frozenset("b")).rules


def locked(picture, districts, population=None):
    return problem_on(ROW, districts, population, start=drawn(picture), locked_districts=frozenset("a"))


def pinned(picture, **rules):
    return problem_on(ROW, 2, start=drawn(picture), locked_units=np.ones(4, bool), **rules)


@pytest.mark.parametrize(
    ("problem", "kind", "words", "least"),
    [
        (problem_on(ROW, 2, [7, 1, 1, 1]), "too-heavy", "Unit u0 alone has 7", 40),
        (problem_on(ROW, 2, [3, 3, 3, 1]), "too-heavy", "Two of the units u0, u1, u2", 20),
        (problem_on(ROW, 3, [1, 1, 0, 0], tolerance=60), "too-few-units", "Only 2 units", 100),
        (problem_on(grid(2, 2), 2, [20, 30, 20, 20]), "indivisible", "steps of 10", 11.12),
        (problem_on(ROW, 2, [2500, 2500, 2500, 2502], tolerance=0), "indivisible", "10,002", 0.02),
        (problem_on(RING, 3, [1, 6, 3, 7, 4]), "too-heavy", "with u3, which", 14.29),
        (problem_on(TWO_ISLANDS, 2, [2, 2, 3, 3]), "disconnected", "u0, u1 are cut off", 20),
        (problem_on(TWO_ISLANDS, 1), "disconnected", "2 separate pieces", None),
        (locked("aaa.", 2), "impossible-lock", "has 3, but may have at most 2.02", 50),
        (locked("a..a", 2), "impossible-lock", "in 2 pieces", None),
        (locked(".aa.", 2), "disconnected", "2 separate pieces", None),
        (pinned("aaa."), "impossible-lock", "have 3", 50),
        (pinned("ba.b", locked_districts=frozenset("a"), tolerance=50), "impossible-lock", "joined", None),
    ],
)
def test_proofs_name_the_cause_and_the_least_tolerance(problem, kind, words, least):
    with pytest.raises(Refusal) as refusal:
        solve(problem)
    message = refusal.value.message
    assert (message.kind, message.values.get("least")) == (kind, least)
    assert words in str(message)
    if least is not None:
        assert f"below {least:g}%" in str(message)
        assert ("unlock" in str(message)) == (Rule.LOCKS in problem.rules)
        assert replace(problem, tolerance=least).impossibility() is None


def test_an_enclosed_unit_may_be_a_district_where_enclaves_are_allowed():
    assert problem_on(RING, 3, [1, 6, 3, 7, 4], allow_enclaves=True).impossibility() is None


@settings(max_examples=300)
@given(seeds)
def test_no_solvable_problem_is_refused(seed):
    problem = tiny_problem(seed)
    if reason := problem.impossibility():
        assert best_rank(problem) is None
        if "least" in reason.values and "column" not in reason.values:
            assert reason.values["least"] > problem.tolerance
            assert best_rank(replace(problem, tolerance=max(0, reason.values["least"] - 0.011))) is None
