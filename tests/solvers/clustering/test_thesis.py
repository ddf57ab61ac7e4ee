import itertools

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from solvers import Budget, Refusal, check, solve, start
from solvers.clustering._start import kept_start
from solvers.clustering._thesis.construction import construct, first_medians
from solvers.clustering._thesis.moves import NONE, Move, MoveFilter, best_insertion, best_swap, make
from solvers.clustering._thesis.partition import cost_after, new_partition
from solvers.clustering._thesis.searches import instance_of
from solvers.hta import Level
from tests.solvers.clustering.problems import cost_of, odd_problems, on_a_line, plan_of, scattered


def partition_of(problem):
    instance = instance_of(problem)
    return new_partition(instance, construct(instance, "HFp", kept_start(problem))[0])


def filter_of(partition, active=(), counts_broken=True, tolerance=0, aspiration=-np.inf):
    active_until = np.zeros(partition.sums.shape[::-1], np.int64)
    for link in active:
        active_until[link] = 1
    return MoveFilter(active_until, 1, counts_broken, tolerance, aspiration, np.inf, False)


def swapped(assignment):
    for one, other in itertools.combinations(range(len(assignment)), 2):
        if assignment[one] != assignment[other]:
            changed = assignment.copy()
            changed[[one, other]] = assignment[[other, one]]
            yield changed


def inserted(assignment):
    for point, target in itertools.product(range(len(assignment)), np.unique(assignment)):
        if assignment[point] != target:
            yield np.where(np.arange(len(assignment)) == point, target, assignment)


def feasible_costs(problem, assignments):
    reports = (check(problem, plan_of(assignment)) for assignment in assignments)
    return [report.objective for report in reports if report.feasible]


def test_medians_are_the_farthest_pair_then_the_largest_product_and_last_the_smallest():
    problem = on_a_line([0, 1, 4, 7, 10], 4)
    # After 0 and 10, the products are 9, 24 and 21; after 4 too, 27 for x = 1 and 63 for x = 7.
    assert first_medians(instance_of(problem), kept_start(problem)).tolist() == [0, 4, 2, 1]


@pytest.mark.parametrize(("order", "winner"), [("HFD", 2), ("HFA", 2), ("HFp", 4), ("HFDp", 3)])
def test_the_order_decides_who_gets_the_last_place(order, winner):
    # The left median has room for one of the three. Their distances per weight are 1, 0.92 and 2.
    problem = on_a_line([0, 100, 10, 11, 26], 2, 30, weights=[17, 0, 10, 12, 13])
    assignment = solve(problem, "construct", {"start": order}).plan.assignment
    assert np.flatnonzero(assignment == assignment[0]).tolist() == [0, winner]


def test_an_order_that_does_not_fit_gives_way_to_another_with_a_note():
    problem = on_a_line([0, 100, 1, 99, 50], 2, 10, weights=[1, 1, 4, 4, 9])
    result = solve(problem, "construct", {"start": "HFD"})
    assert result.report.feasible
    assert [note.values for note in result.notes] == [{"order": "HFD", "other": "HFp"}]


def test_where_no_order_fits_the_plan_is_complete_and_marked_and_the_searches_mend_it():
    problem = on_a_line([0, 100, 1, 2, 3], 2, 6, weights=[3, 3, 2, 2, 2])
    result = solve(problem, "construct")
    assert [violation.kind for violation in result.report.violations] == ["capacity"]
    assert [note.kind for note in result.notes] == ["overfull-start"]
    assert all(solve(problem, method).report.feasible for method in ("descent", "tabu", "hta"))


@given(odd_problems(), st.lists(st.tuples(st.integers(0, 99), st.integers(0, 99), st.booleans())))
def test_running_costs_equal_recomputed_ones_after_any_moves(problem, picks):
    partition = partition_of(problem)
    for one, other, is_swap in picks:
        point, partner = one % len(problem.ids), other % len(problem.ids)
        home, target = partition.assignment[[point, partner]]
        if home == target or (not is_swap and partition.sizes[home] == 1):
            continue
        partner = partner if is_swap else NONE
        left = cost_after(partition, home, point, partner) if is_swap else partition.without[point]
        joined = cost_after(partition, target, partner, point)
        make(partition, Move(point, target, partner, 0.0, 0.0))
        recomputed = [c.distance for c in check(problem, plan_of(partition.assignment)).clusters]
        assert partition.costs == pytest.approx(recomputed)
        assert [left, joined] == pytest.approx([recomputed[home], recomputed[target]])


@pytest.mark.parametrize(("scan", "neighbours"), [(best_swap, swapped), (best_insertion, inserted)])
@given(problem=odd_problems())
def test_a_scan_finds_the_best_feasible_move(scan, neighbours, problem):
    partition = partition_of(problem)
    move = scan(partition, filter_of(partition))
    if not partition.excess.any():
        best = min(feasible_costs(problem, neighbours(partition.assignment)), default=np.inf)
        assert cost_of(problem, partition.assignment) + move.change == pytest.approx(best)


@pytest.mark.parametrize(
    ("filtering", "allowed"),
    [
        ({}, False),
        ({"tolerance": 1}, False),
        ({"tolerance": 2}, True),
        ({"counts_broken": False}, False),
        ({"counts_broken": False, "tolerance": 1}, True),
        ({"aspiration": 1.0}, True),
    ],
)
def test_a_swap_is_tabu_when_more_links_are_active_than_the_tolerance(filtering, allowed):
    partition = partition_of(on_a_line([0, 1], 2, start=[0, 1]))
    move = best_swap(partition, filter_of(partition, active=[(0, 0), (0, 1)], **filtering))
    assert (move.point != NONE) == allowed


@pytest.mark.parametrize("strategy", ["M1", "MM"])
def test_descent_ends_where_no_insertion_helps(strategy):
    problem = scattered(20, 3)
    result = solve(problem, "descent", {"strategy": strategy})
    assert result.report.objective < solve(problem, "construct").report.objective
    assert min(feasible_costs(problem, inserted(result.plan.assignment))) >= result.report.objective


def test_the_best_first_move_gains_more_than_the_first_that_helps():
    problem, once = scattered(30, 3), Budget(iterations=1)
    first, best = (solve(problem, "descent", {"strategy": s}, once).report.objective for s in ("M1", "MM"))
    assert best < first < solve(problem, "construct").report.objective


def test_tabu_counts_all_iterations_and_hta_those_since_the_last_best():
    problem = scattered(50, 5)
    assert solve(problem, "tabu").iterations == 2000
    curve = np.concatenate([step.curve for step in start(problem, "hta") if step.curve is not None])
    assert curve[-1, 0] == curve[curve[:, 2].argmin(), 0] + 2000


def test_only_hta_changes_its_level():
    problem = scattered(50, 5)
    assert solve(problem, "tabu").stages == ()
    assert {stage.level for stage in solve(problem, "hta").stages} >= {Level(0, 0), Level(3, 1), Level(4, 2)}


def test_a_problem_too_large_for_a_matrix_is_sent_to_auto():
    with pytest.raises(Refusal, match="Use auto"):
        solve(scattered(5001, 10), "hta")
