import itertools
import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from solvers._budget import Budget
from solvers._settings import IntRange
from solvers._solve import solve
from solvers.hta import Level, Pattern
from solvers.hta._controller import new_controller
from solvers.hta._tables import ROUTING_TABLE
from solvers.routing._published.insertion import InsertionSettings, construct
from solvers.routing._published.instance import new_instance
from solvers.routing._published.tabu.choice import choose_move
from solvers.routing._published.tabu.iteration import iterate, make_move
from solvers.routing._published.tabu.state import NO_MOVE, SWAP, new_search
from tests.solvers.routing.published.problems import (
    capacitated_problems,
    edges_of,
    keeps_limits,
    length_of,
    lists_of,
    problem_of,
    scattered,
    seeds,
)


def searching(problem, tenure):
    instance = new_instance(problem)
    return instance, new_search(instance, construct(instance, InsertionSettings()), tenure, 1000, seed=1)


def neighbours(lists):
    """Each move between two routes: its kind, the two routes, what they become, and the edges out and in."""
    routes = [route for route in lists if route] + [[]] * ([] in lists)
    for one, other in itertools.permutations(routes, 2):
        for at, stop in enumerate(one):
            (before, _), (_, after) = edges_of(one)[at : at + 2]
            for gap, (left, right) in enumerate(edges_of(other) if other or len(one) > 1 else []):
                changed = one[:at] + one[at + 1 :], [*other[:gap], stop, *other[gap:]]
                out = [(before, stop), (stop, after), (left, right)]
                yield "insertion", (one, other), changed, out, [(left, stop), (stop, right), (before, after)]
            for to, partner in enumerate(other if len(one) + len(other) > 2 else []):
                changed = [*one[:at], partner, *one[at + 1 :]], [*other[:to], stop, *other[to + 1 :]]
                out = edges_of(one)[at : at + 2] + edges_of(other)[to : to + 2]
                added = edges_of(changed[0])[at : at + 2] + edges_of(changed[1])[to : to + 2]
                yield "swap", (one, other), changed, out, added


def best_change_by_full_scan(instance, search):
    state, lowest = search.state[0], math.inf
    for kind, old, new, out, added in neighbours(lists_of(search.routes)):
        change = sum(length_of(instance, r) for r in new) - sum(length_of(instance, r) for r in old)
        if change < lowest and all(keeps_limits(instance, route) for route in new):
            until = [search.removal_tabu_until[edge] for edge in out] + [
                search.addition_tabu_until[edge] for edge in added
            ]
            allowed = sum(last >= state["iteration"] for last in until) <= state[f"{kind}_tolerance"]
            if allowed or state["length"] + change < search.best.state[0]["length"] - 1e-7:
                lowest = change
    return lowest


@given(seeds, st.integers(1, 80), st.sampled_from([None, 3]))
def test_the_move_chosen_is_that_of_a_full_scan(seed, iterations, fleet):
    instance, search = searching(
        scattered(seed, 12, capacity=(18,), max_duration=130, count=fleet), IntRange(3, 9)
    )
    iterate(instance, search, new_controller(ROUTING_TABLE, IntRange(2, 4), seed), iterations)
    for tolerance in (0, 3, 1, 6, 0):
        search.state["iteration"] += 1
        search.state["swap_tolerance"] = search.state["insertion_tolerance"] = tolerance
        choose_move(instance, search)
        assert search.move[0]["change"] == pytest.approx(best_change_by_full_scan(instance, search), abs=1e-7)
        make_move(instance, search)


@given(capacitated_problems(), st.lists(st.integers(0, 8), min_size=30, max_size=60))
def test_running_costs_equal_recomputed_ones(problem, tolerances):
    instance, search = searching(problem, IntRange(2, 12))
    state, move, routes = search.state[0], search.move[0], search.routes
    for tolerance in tolerances:
        state["iteration"] += 1
        state["swap_tolerance"] = state["insertion_tolerance"] = tolerance
        choose_move(instance, search)
        promised, unrouted = state["length"] + move["change"], state["unrouted"]
        make_move(instance, search)
        lists = lists_of(routes)
        served = [stop for route in lists for stop in route]
        assert len(set(served)) == len(served) == len(problem.stops) - state["unrouted"]
        assert all(keeps_limits(instance, route) for route in lists)
        assert routes.load.tolist() == pytest.approx([instance.demand[route].sum() for route in lists])
        assert state["length"] == pytest.approx(sum(length_of(instance, route) for route in lists))
        if move["kind"] != NO_MOVE and state["unrouted"] == unrouted:
            assert state["length"] == pytest.approx(promised, abs=1e-7)


@given(seeds)
def test_a_move_makes_the_edges_that_it_changed_active_for_the_tenure(seed):
    instance, search = searching(scattered(seed), IntRange(7, 7))
    search.state["iteration"] = 1
    before = {frozenset(edge) for route in lists_of(search.routes) if route for edge in edges_of(route)}
    choose_move(instance, search)
    make_move(instance, search)
    after = {frozenset(edge) for route in lists_of(search.routes) if route for edge in edges_of(route)}
    assert all(search.removal_tabu_until[tuple(edge)] == 8 for edge in after - before)
    assert all(search.addition_tabu_until[tuple(edge)] == 8 for edge in before - after)
    assert np.count_nonzero(search.removal_tabu_until) <= 2 * (4 if search.move[0]["kind"] == SWAP else 3)


def test_hta_meets_every_pattern_and_stops_when_its_patience_ends():
    result = solve(scattered(3, 40), "hta", {"patience": 1500})
    assert {stage.pattern for stage in result.stages} == set(Pattern)
    last_improving = max(s.first_iteration for s in result.stages if s.pattern == Pattern.IMPROVING)
    assert 1400 < result.iterations - last_improving <= 1500
    assert result.stages[-1].last_iteration == result.iterations


def test_hta_without_control_is_tabu():
    problem, budget = scattered(4, 30), Budget(iterations=300)
    fixed = solve(problem, "hta", {"control": "off", "tolerance": 7}, budget)
    assert {stage.level for stage in fixed.stages} == {Level(7, 6)}
    assert fixed.stages == solve(problem, "tabu", {"tolerance": 7}, budget).stages


def test_a_single_vehicle_moves_stops_within_its_route():
    problem = problem_of(np.random.default_rng(11).random((40, 2)))
    result = solve(problem, "hta")
    first_step = solve(problem, "hta", budget=Budget(iterations=1))
    assert result.report.feasible
    assert result.report.objective < first_step.report.objective - 1e-6
    assert len({stage.current_mean for stage in result.stages}) > 10


def test_a_limited_fleet_uses_the_room_that_moves_free():
    problems = [scattered(seed, 20, count=4) for seed in range(12)]
    built, searched = (
        [len(solve(problem, name).report.unserved) for problem in problems] for name in ("insertion", "hta")
    )
    assert all(after <= before for before, after in zip(built, searched, strict=True))
    assert sum(searched) < sum(built)
