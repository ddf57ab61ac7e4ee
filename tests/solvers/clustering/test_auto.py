import dataclasses
from typing import get_args

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from solvers import Budget, check, solve, start
from solvers._random import new_random
from solvers._travel import Metric, Rounding, Travel
from solvers.clustering._auto.anneal import anneal
from solvers.clustering._auto.clusters import END, centre_all, new_clusters
from solvers.clustering._auto.first_plan import first_solution
from solvers.clustering._auto.layers import Layers, finest_layer
from solvers.clustering._auto.settings import AutoSettings
from solvers.clustering._auto.space import computed_space, distance
from solvers.clustering._auto.worker import area_of, new_worker
from solvers.clustering._start import kept_start
from solvers.hta import Level
from tests.benchmarks.clustering_auto import towns
from tests.benchmarks.clustering_thesis import osman_problem
from tests.data import data_path
from tests.solvers.clustering.problems import cost_of, odd_problems, plan_of, problem_of, scattered
from tests.solvers.slicing import all_stages, last_plan, sliced


def layers_and_layout(problem):
    layers = Layers(finest_layer(problem))
    layout = first_solution(layers.finest, kept_start(problem), problem.clusters, np.random.default_rng(0))
    list(layers.build(layout))
    return layers, layout


def heated(worker, temperature):
    state, clusters = worker.state[0], worker.clusters
    state["temperature"], state["penalty"], state["least_excess"] = temperature, 1.0, 0.1
    state["most_taken"], state["relocation_share"] = 8, 0.5
    state["cost"], state["overfull"] = clusters.costs.sum(), (clusters.loads > worker.layer.limits).sum()
    return worker


def members_of(clusters, cluster):
    point = clusters.firsts[cluster]
    while point != END:
        yield point
        point = clusters.following[point]


@pytest.mark.parametrize("metric", get_args(Metric))
@pytest.mark.parametrize("rounding", get_args(Rounding))
def test_computed_distances_are_the_checkers(metric, rounding):
    travel = Travel(np.random.default_rng(0).uniform(-80, 80, (8, 2)), metric, rounding)
    space = computed_space(travel)
    computed = [[distance(space, one, other) for other in range(8)] for one in range(8)]
    assert np.array(computed) == pytest.approx(travel.matrix(np.arange(8)))


@given(odd_problems(most_points=24), st.sampled_from([0.0, 5.0, 1e6]), st.integers(0, 300))
def test_running_costs_equal_recomputed_ones_after_any_moves(problem, temperature, steps):
    layers, layout = layers_and_layout(problem)
    worker = heated(new_worker(layers.top, layout, new_random(steps)), temperature)
    anneal(worker, steps)
    clusters, report = worker.clusters, check(problem, plan_of(worker.clusters.assignment))
    assert clusters.costs == pytest.approx([cluster.distance for cluster in report.clusters], abs=1e-7)
    assert clusters.loads == pytest.approx([cluster.weight for cluster in report.clusters])
    assert worker.state[0]["cost"] == pytest.approx(report.objective, abs=1e-7)
    assert worker.state[0]["overfull"] == len(report.violations)
    for cluster, median in enumerate(clusters.medians):
        assert clusters.assignment[median] == cluster
        assert (
            sorted(members_of(clusters, cluster)) == np.flatnonzero(clusters.assignment == cluster).tolist()
        )


def test_a_worker_changes_nothing_outside_its_area():
    layers, layout = layers_and_layout(scattered(100, 10))
    worker = heated(new_worker(layers.top, layout, new_random(1)), 1e6)
    area = area_of(layout, np.arange(5))
    anneal(worker._replace(area=area), 2000)
    changed = worker.clusters.assignment != layout.assignment
    assert changed.any()
    assert area.has_point[changed].all()
    assert (worker.clusters.assignment[changed] < 5).all()
    assert (worker.clusters.medians[5:] == layout.medians[5:]).all()


@pytest.mark.parametrize("rounding", ["none", "floor", "ceiling"])
def test_bounds_never_miss_the_median_of_a_large_cluster(rounding):
    problem = problem_of(Travel(np.random.default_rng(0).random((1300, 2)) * 20, rounding=rounding), 4)
    layers, layout = layers_and_layout(problem)
    clusters = new_clusters(layers.finest, layout)
    centre_all(layers.finest, clusters)
    assert clusters.costs == pytest.approx(
        [c.distance for c in check(problem, plan_of(layout.assignment)).clusters]
    )


def test_layers_keep_the_points_the_weight_and_the_plan():
    problem = scattered(600, 3)
    layers, layout = layers_and_layout(problem)
    assert layers.depth >= 2
    assert (layers.top.masses.sum(), layers.top.weights.sum()) == (600, problem.weights.sum())
    assert (layers.in_full(layers.coarsened(layout)).assignment == layout.assignment).all()


@pytest.mark.parametrize(
    ("points", "clusters"), [(60, 6), (400, 100), (1500, 5)], ids=["race", "areas", "layers"]
)
def test_seed_iterations_and_threads_fix_the_plan(points, clusters):
    problem = scattered(points, clusters)

    def outcome(slice_seconds, threads):
        steps = sliced(problem, "auto", Budget(iterations=1500, threads=threads), slice_seconds)
        plan = last_plan(steps)
        report = check(problem, plan)
        assert report.feasible
        assert steps[-1].best == pytest.approx(report.objective)
        return plan.assignment.tolist(), steps[-1].current, all_stages(steps)

    assert outcome(1e-9, 3) == outcome(10.0, 3) != outcome(10.0, 1)


def test_a_frozen_search_is_pushed_hardest_unless_control_is_off():
    def levels(control):
        settings = {"control": control, "hot": 0.001, "cold": 0.001}
        result = solve(scattered(60, 6), "auto", settings, Budget(iterations=20_000))
        return {stage.level for stage in result.stages}

    assert levels("off") == {AutoSettings().rules.start}
    assert Level(0, 0) in levels("on")


def test_a_capacity_with_no_room_to_spare_is_met():
    problem = scattered(120, 8, fullness=1)
    problem = dataclasses.replace(problem, capacity=float(np.ceil(problem.capacity)))
    assert solve(problem, budget=Budget(iterations=30_000)).report.feasible


def test_nearly_full_clusters_in_separate_towns_cost_less_than_twice_as_much():
    roomy = towns(3000, 200)
    full = dataclasses.replace(roomy, capacity=roomy.weights.sum() / 200 / 0.999)
    report = solve(full, budget=Budget(iterations=300_000, seed=2)).report
    assert report.feasible
    assert report.objective < 2 * solve(roomy, budget=Budget(iterations=100_000)).report.objective


def test_weight_is_sent_across_a_gap_that_no_neighbour_spans():
    points = np.random.default_rng(0).random((200, 2))
    points[120:] += 1000
    problem = problem_of(Travel(points), 2, 100, start=np.arange(200) // 120)
    result = solve(problem, budget=Budget(iterations=20_000))
    assert result.report.feasible
    assert result.report.objective < 21 * 1000 * np.sqrt(2)


def test_a_half_drawn_start_keeps_its_points_in_the_first_plan():
    given_start = np.where(np.arange(60) < 20, np.arange(60) % 2, -1)
    problem = scattered(60, 4, fullness=0.5, start=given_start)
    first = next(start(problem)).plan
    assert check(problem, first).feasible
    assert (first.assignment[:20] == given_start[:20]).all()


def test_equal_points_end_the_search_at_once():
    problem = problem_of(Travel(np.zeros((2000, 2))), 4, 500)
    result = solve(problem, budget=Budget(iterations=1000))
    assert (result.iterations, result.report.feasible, cost_of(problem, result.plan.assignment)) == (
        0,
        True,
        0,
    )


@pytest.mark.parametrize(("method", "budget"), [("auto", Budget(iterations=100_000)), ("hta", None)])
def test_the_tightest_small_osman_problem_is_solved(method, budget):
    data_path("benchmarks/ccp-osman")
    assert solve(osman_problem("pmedcap1-10"), method, budget=budget).report.objective == 829
