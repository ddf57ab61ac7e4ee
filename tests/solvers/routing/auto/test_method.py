"""`auto` as a method: repeatable, stoppable, and steered by HTA."""

import dataclasses
import itertools
from typing import get_args

import numpy as np
import pytest

from solvers._budget import Budget
from solvers._solve import solve, start
from solvers._travel import Metric, Rounding
from solvers.hta import Pattern
from solvers.routing import Travel
from solvers.routing._auto.method import AUTO
from solvers.routing._auto.model import legs
from solvers.routing._auto.model.modelling import encode
from solvers.routing._auto.worker import Worker
from tests.benchmarks.support import gap, load
from tests.data import data_path
from tests.solvers.routing.auto.problems import Mixer, on_a_line, scattered
from tests.solvers.slicing import last_plan, sliced


@pytest.mark.parametrize("threads", [1, 3])
@pytest.mark.parametrize("problem", [scattered(150), Mixer(3).problem(40)], ids=["plain", "mixed"])
def test_seed_iterations_and_threads_fix_the_plan_however_it_is_sliced(problem, threads):
    budget = Budget(iterations=1500, seed=7, threads=threads)
    assert last_plan(sliced(problem, "auto", budget, 1e-5)) == last_plan(
        sliced(problem, "auto", budget, 0.02)
    )


@pytest.mark.parametrize(("no_empty_day", "leader"), [(False, 1), (True, 0)])
def test_threads_count_empty_days_only_where_they_are_forbidden(no_empty_day, leader):
    encoding = encode(scattered(5, days=3, no_empty_day=no_empty_day))
    workers = [Worker(encoding, AUTO.settings(), seed) for seed in (1, 2)]
    for worker, (empty_days, cost) in zip(workers, [(0, 200), (2, 100)], strict=True):
        worker.search.best.totals["empty_days"], worker.search.best.totals["cost"] = empty_days, cost
    assert min(workers, key=lambda worker: worker.best_ranking) is workers[leader]


def test_another_seed_gives_another_plan():
    assert len({solve(scattered(150), budget=Budget(iterations=300, seed=seed)).plan for seed in (1, 2)}) == 2


def test_the_unit_of_distance_does_not_matter():
    plans = {
        solve(scattered(60, unit=unit), budget=Budget(iterations=3000)).plan for unit in (2.0**-10, 2.0**10)
    }
    assert len(plans) == 1


@pytest.mark.parametrize("budget", [Budget(seconds=0.0), Budget(iterations=0, threads=2)])
def test_there_is_a_complete_plan_without_any_budget(budget):
    assert solve(scattered(700), budget=budget).report.feasible


def test_a_run_that_is_stopped_before_it_begins_gives_a_complete_plan():
    run = start(scattered(50), budget=Budget(seconds=1e6))
    run.stop()
    assert run.finish().report.feasible


def test_stops_at_the_depots_own_address():
    result = solve(on_a_line([0, 0, 0], scattered(1).vehicles), budget=Budget(iterations=300))
    assert (result.report.feasible, result.report.objective) == (True, 0)


def test_hta_sees_all_four_patterns_and_leaves_no_iteration_out():
    stages = solve(scattered(100), budget=Budget(iterations=150_000)).stages
    assert {stage.pattern for stage in stages} == set(Pattern)
    assert len({stage.level for stage in stages}) > 2
    assert all(a.last_iteration + 1 == b.first_iteration for a, b in itertools.pairwise(stages))


def test_without_control_the_level_is_held_and_the_search_differs():
    problem, budget = scattered(60), Budget(iterations=100_000)
    held = solve(problem, settings={"control": "off"}, budget=budget)
    assert {stage.level for stage in held.stages} == {AUTO.settings().rules.start}
    assert held.stages[-1].current_mean != solve(problem, budget=budget).stages[-1].current_mean


@pytest.mark.parametrize("rounding", get_args(Rounding))
@pytest.mark.parametrize("metric", get_args(Metric))
def test_distances_worked_out_on_demand_are_the_problems_own(metric, rounding, monkeypatch):
    monkeypatch.setattr(legs, "_MOST_SITES_IN_TABLE", 0)
    travel = Travel(np.random.default_rng(1).uniform(-60, 60, (31, 2)), metric, rounding)
    run = start(dataclasses.replace(scattered(30), travel=travel), budget=Budget(iterations=200))
    assert list(run)[-1].best == pytest.approx(run.finish().report.objective, rel=1e-12)


@pytest.mark.parametrize(
    ("file", "best"),
    [("cvrp-x/X-n101-k25.vrp", 27591), ("tsp-tsplib/kroA100.tsp", 21282), ("pvrp-cordeau/p02", 1322.87)],
)
def test_a_short_run_comes_close_to_the_best_known(file, best):
    report = solve(load(data_path(f"benchmarks/{file}")), budget=Budget(iterations=100_000)).report
    assert report.feasible
    assert gap(report.objective, best) < 1.5
