import math

import numpy as np
import pytest
from hypothesis import assume, given

from solvers import Budget, Refusal, check, solve
from solvers._settings import IntRange
from solvers.districting import DistrictingPlan
from solvers.districting._hta.memory import new_tabu
from solvers.districting._hta.start import ORDERS, first_plan
from solvers.districting._hta.tabu import iterate
from solvers.districting._search.growth import grown
from solvers.districting._search.setting_up import reduced
from solvers.hta import Level, Pattern
from solvers.hta._controller import new_controller
from solvers.hta._tables import CLUSTERING_TABLE
from tests.solvers.districting.cases import seeds
from tests.solvers.districting.maps import drawn, grid, problem_on, town


def test_it_stops_by_its_own_rule_and_shows_every_pattern():
    result = solve(town(300, 6), "hta", {"patience": 2000})
    assert result.report.feasible
    assert {stage.pattern for stage in result.stages} == set(Pattern)
    last_best = [stage for stage in result.stages if stage.pattern == Pattern.IMPROVING][-1].first_iteration
    assert 2000 - 50 < result.iterations - last_best < 2000


@pytest.mark.parametrize(("order", "plan"), [("HFD", "aabbb"), ("HFDp", "aaabb")])
def test_the_order_of_the_start(order, plan):
    # From the first medians, at the ends: unit 3 is the nearest, but units 1 and 2 are nearer per head.
    graph = grid(1, 5)
    graph.centres[:, 0] = [0, 2, 4, 5, 6]
    graph = reduced(problem_on(graph, 2, [1, 50, 40, 1, 1], tolerance=100)).graph
    assert grown(graph, drawn("a...b").assignment, ORDERS[order]).tolist() == drawn(plan).assignment.tolist()


def test_the_start_puts_districts_where_the_people_are():
    report = solve(
        problem_on(grid(1, 30), 3, [1] * 20 + [10] * 10), "hta", budget=Budget(iterations=0)
    ).report
    assert report.largest_deviation < 30


@given(seeds)
def test_an_iteration_makes_the_best_valid_move_or_swap_at_its_true_price(seed):
    problem = town(25, 3, seed, objective="perimeter", tolerance=300)
    reduction = reduced(problem)
    plan = first_plan(reduction, "HFD", seed)
    before = plan.district_of[reduction.group_of]

    def cost(assignment):
        report = check(problem, DistrictingPlan(assignment, problem.names))
        return report.objective if report.feasible else math.inf

    assume(cost(before) < math.inf)
    moved = [np.where(np.arange(25) == unit, target, before) for unit in range(25) for target in range(3)]
    tabu = new_tabu(reduction.graph, plan, IntRange(5, 5), 10, seed)
    iterate(reduction.graph, plan, tabu, new_controller(CLUSTERING_TABLE, IntRange(5, 5), seed), 1)
    after = cost(plan.district_of[reduction.group_of])
    assert after == pytest.approx(cost(before) + tabu.state[0]["chosen_cost"])
    assert after <= min(cost(other) for other in moved if (other != before).any()) + 1e-9


@pytest.mark.parametrize(("level", "may_return"), [(Level(0, 0), False), (Level(4, 2), True)])
def test_a_unit_returns_within_its_tenure_only_at_a_loose_level(level, may_return):
    reduction = reduced(problem_on(grid(4, 4), 2, tolerance=100, start=drawn("aabb " * 4)))
    plan = first_plan(reduction, "HFD", 1)
    tabu = new_tabu(reduction.graph, plan, IntRange(99, 99), 99, 1)
    controller = new_controller(CLUSTERING_TABLE.held_at(level), IntRange(5, 5), 1)
    moves = np.zeros(16, int)
    for _ in range(30):
        before = plan.district_of.copy()
        iterate(reduction.graph, plan, tabu, controller, 1)
        moves += before != plan.district_of
        plan.best_rank[:] = 0  # so that no move is allowed for giving a new best
    assert (moves.max() > 1) == may_return


def test_too_many_links_to_remember_are_refused():
    with pytest.raises(Refusal, match="Use auto"):
        solve(problem_on(grid(150, 150), 7500), "hta")
