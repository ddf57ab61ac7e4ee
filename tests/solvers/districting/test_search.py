"""The running totals and the contiguity test, against plain recounts."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from solvers import check
from solvers._random import new_random
from solvers.districting import District, DistrictingPlan, Quantity
from solvers.districting._auto.coarsening import coarsened
from solvers.districting._auto.redrawing import random_plan
from solvers.districting._search.centres import recentre_all
from solvers.districting._search.contiguity import cut_off
from solvers.districting._search.graph import per_group
from solvers.districting._search.partition import move
from solvers.districting._search.pricing import SCRAP_COST, move_cost
from solvers.districting._search.setting_up import new_partition, reduced
from tests.solvers.districting.cases import OBJECTIVES, scraps, seeds
from tests.solvers.districting.maps import drawn, grid, problem_on, town


def town_with_all_aims(seed, objective):
    random = np.random.default_rng(seed)
    start = DistrictingPlan(random.integers(-1, 4, 60), tuple("abcd"))
    areas = random.integers(-1, 25, 60)
    rules = {"objective": objective, "start": start, "least_change": True, "keep_whole": areas}
    sales = Quantity("sales", random.integers(0, 90, 60).astype(float), 25)
    rows = tuple(District(name=name, seats=seats) for name, seats in zip("abcd", [1, 1, 2, 1], strict=True))
    return town(60, 4, seed, tolerance=15, also_balance=(sales,), district_table=rows, **rules)


@given(seeds, st.sampled_from(OBJECTIVES))
def test_running_totals_equal_recomputed_ones_after_any_moves(seed, objective):
    problem, random = town_with_all_aims(seed, objective), np.random.default_rng(seed)
    graph, group_of, start = reduced(problem)
    plan = random_plan(graph, start, random)
    # Ending with most units in one district makes enclaves likely.
    for target in [*random.integers(0, 4, 100), *[0] * random.integers(200)]:
        unit = random.integers(len(start))
        if plan.district_of[unit] != target and plan.districts["size"][plan.district_of[unit]] > 1:
            move(graph, plan, unit, target)
    recentre_all(graph, plan)
    report, totals = (
        check(problem, DistrictingPlan(plan.district_of[group_of], problem.names)),
        plan.totals[0],
    )
    kinds = [violation.kind for violation in report.violations]
    assert totals["objective"] == pytest.approx(report.objective)
    assert totals["moved"] == pytest.approx(report.moved_population)
    assert (totals["splits"], totals["scraps"]) == (report.splits, scraps(problem, report))
    assert totals["outside"] == kinds.count("population") + kinds.count("balance")
    assert totals["enclaves"] == kinds.count("enclave")
    assert plan.districts["population"] == pytest.approx(
        [district.population for district in report.districts]
    )
    is_cut = plan.district_of[graph.edges["one"]] != plan.district_of[graph.edges["other"]]
    assert sorted(plan.cut_edges[: totals["cut_edges"]]) == np.flatnonzero(is_cut).tolist()


@given(seeds, st.sampled_from(OBJECTIVES))
def test_a_move_costs_what_it_was_priced_at(seed, objective):
    random = np.random.default_rng(seed)
    graph, _, start = reduced(town_with_all_aims(seed, objective))
    plan, terms = random_plan(graph, start, random), graph.terms[0]

    def cost():
        totals = plan.totals[0]
        splits = totals["splits"] + SCRAP_COST * totals["scraps"]
        return totals["objective"] + terms["moved_cost"] * totals["moved"] + terms["split_cost"] * splits

    for unit in random.integers(len(start), size=20):
        target = (plan.district_of[unit] + random.integers(1, 4)) % 4
        expected = cost() + move_cost(graph, plan, unit, target)
        move(graph, plan, unit, target)
        assert cost() == pytest.approx(expected)


@given(seeds)
def test_what_is_cut_off_is_all_but_one_piece(seed):
    problem, random = problem_on(grid(7, 7), 2, objective="dispersion"), np.random.default_rng(seed)
    graph = reduced(problem).graph
    plan = new_partition(graph, (random.random(49) < 0.65).astype(np.int64))
    before = problem.graph.pieces(plan.district_of)
    for unit in range(49):
        after = problem.graph.pieces(np.where(np.arange(49) == unit, 9, plan.district_of))
        rest = set(np.flatnonzero(before == before[unit])) - {unit}
        lost = set(plan.queue[: cut_off(graph, plan, unit, 49)])
        kept = list(rest - lost)
        assert lost <= rest
        assert len(set(after[kept])) == min(1, len(rest))
        assert not set(after[kept]) & set(after[list(lost)])


def test_the_contiguity_test_gives_up_on_a_long_way_round():
    ring = drawn("aaaaa abbba abbba abbba aaaaa")
    graph = reduced(problem_on(grid(5, 5), 2, objective="dispersion")).graph
    plan = new_partition(graph, ring.assignment)
    assert (cut_off(graph, plan, 0, 5), cut_off(graph, plan, 0, 25)) == (-1, 0)


@given(seeds)
def test_a_plan_has_the_same_totals_on_a_coarser_map(seed):
    problem = replace(town(150, 4, seed, objective="perimeter"), keep_whole=np.arange(150) // 40)
    graph, _, start = reduced(problem)
    plan = random_plan(graph, start, np.random.default_rng(seed))
    coarse, group_of = coarsened(graph, plan.district_of, new_random(seed))
    coarse_plan = new_partition(coarse, per_group(plan.district_of, group_of, coarse))
    assert len(coarse.units) < len(graph.units)
    for total in ("objective", "excess", "splits", "enclaves"):
        assert coarse_plan.totals[0][total] == pytest.approx(plan.totals[0][total])
