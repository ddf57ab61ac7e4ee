"""`auto` keeps every rule, in any mix, as the checker sees it."""

import dataclasses
import math
from statistics import pstdev

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from solvers._budget import Budget
from solvers._solve import solve, start
from solvers.routing import Route, RoutingPlan, Travel, Vehicle
from solvers.routing._checker import check
from solvers.routing._checking.route_check import check_route
from tests.solvers.routing.auto.fleets import FleetMixer
from tests.solvers.routing.auto.problems import Mixer, on_a_line, optimum, scattered, standing

seeds = st.integers(0, 10**6)


def solved(problem, iterations=2000):
    return solve(problem, "auto", budget=Budget(iterations=iterations))


def served(plan):
    return {name for route in plan.routes for name in route.stops}


@pytest.mark.parametrize("mixer_class", [Mixer, FleetMixer])
@settings(max_examples=150)
@given(seeds, st.integers(1, 25), st.sampled_from([0, 40, 1000]))
def test_every_plan_keeps_every_rule_and_the_best_is_the_checkers(mixer_class, seed, count, iterations):
    mixer = mixer_class(seed)
    problem = dataclasses.replace(mixer.problem(count), balance=mixer.has("balance"))
    if mixer.has("start"):
        problem = mixer.with_start(problem)
    budget = Budget(iterations=iterations, seed=seed, threads=1 + mixer.has("threads"))
    steps = list(start(problem, "auto", budget=budget))
    reports = [check(problem, step.plan) for step in steps if step.plan is not None]
    assert [report.violations for report in reports] == [()] * len(reports)
    assert steps[-1].best == pytest.approx(reports[-1].objective, rel=1e-9)


def assert_optimal(problem, iterations):
    result = solved(problem, iterations)
    reached = standing(problem, served(result.plan), len(result.plan.routes), result.report.objective)
    assert reached == pytest.approx(optimum(problem))


@given(seeds)
def test_tiny_problems_are_solved_as_well_as_by_brute_force(seed):
    assert_optimal(Mixer(seed).problem(4, most_days=1), 3000)


# In each of these, the best plan has stops that no vehicle can serve alone.
@pytest.mark.parametrize("seed", [19, 62, 84, 143, 243, 256, 295, 316, 423, 432, 445, 479])
def test_stops_are_reached_by_way_of_others_across_gaps_and_within_windows(seed):
    assert_optimal(Mixer(seed, always=("matrix", "gaps", "windows")).problem(4, most_days=1), 20_000)


def test_a_one_way_lane_is_driven_as_part_of_the_only_route():
    problem = scattered(30, vehicles=(Vehicle(),))
    matrix, lane = problem.travel.matrix(np.arange(31)), [7, 8, 9]
    direct = matrix.copy()
    matrix[:, lane[1:]] = matrix[lane[:-1], :] = math.inf
    matrix[lane[:-1], lane[1:]] = direct[lane[:-1], lane[1:]]
    assert solved(dataclasses.replace(problem, travel=Travel(distance_matrix=matrix)), 20_000).report.feasible


@settings(max_examples=100)
@given(seeds, st.sampled_from([0, 300]))
def test_no_stop_is_left_that_an_idle_vehicle_could_take(seed, iterations):
    problem = Mixer(seed).problem(15, most_days=1)
    result = solved(problem, iterations)
    busy = {route.vehicle for route in result.plan.routes}
    idle = [(v, v.name(n)) for v in problem.vehicles for n in range(v.count or 16) if v.name(n) not in busy]
    for name in result.report.unserved:
        stops = (name, *(stop.id for stop in problem.deliveries_of.get(name, ())))
        if len(stops) <= 2:
            assert all(
                check_route(problem, v, Route(driver, stops)).violations for v, driver in idle[-4:] + idle[:4]
            )


@pytest.mark.parametrize("mixer_class", [Mixer, FleetMixer])
@given(seeds)
def test_locked_routes_stay_and_nothing_new_is_broken(mixer_class, seed):
    problem = mixer_class(seed).problem(12)
    first = solved(problem, 0).plan
    locked = frozenset(route.vehicle for route in first.routes[:1])
    result = solved(dataclasses.replace(problem, start=first, locked=locked), 500)
    assert result.report.violations == ()
    assert {route for route in first.routes if route.vehicle in locked} <= set(result.plan.routes)


def test_the_curve_and_the_stages_count_the_locked_routes():
    begun = RoutingPlan((Route("1", ("a",)),))
    problem = on_a_line([50, 1], [Vehicle(count=2)], start=begun, locked={"1"})
    steps = list(start(problem, budget=Budget(iterations=10_000)))
    assert np.concatenate([step.curve for step in steps])[:, 1:] == pytest.approx(102)
    means = {(stage.previous_mean, stage.current_mean) for step in steps for stage in step.stages}
    assert means == {(102, 102)}


def test_a_locked_route_stays_even_if_it_breaks_a_rule():
    heavy = {name: {"demand": (6,)} for name in "abc"}
    given_route = Route("1", ("b", "a"))
    problem = on_a_line(
        [1, 2, 3], [Vehicle(count=2, capacity=(10,))], heavy, start=RoutingPlan((given_route,)), locked={"1"}
    )
    assert set(solved(problem).plan.routes) == {given_route, Route("2", ("c",))}


def test_a_good_start_is_kept_with_its_vehicles():
    problem = scattered(40)
    good = solved(problem, 5000).plan
    renamed = RoutingPlan(tuple(Route(str(90 - n), route.stops) for n, route in enumerate(good.routes)))
    assert set(solved(dataclasses.replace(problem, start=renamed), 0).plan.routes) == set(renamed.routes)


def test_equal_vehicles_keep_the_routes_that_they_had_most_of():
    problem = scattered(60)
    rough = solved(problem, 0).plan
    better = solved(dataclasses.replace(problem, start=rough), 10_000).plan
    shared = {
        (a.vehicle, b.vehicle): len({*a.stops} & {*b.stops}) for a in rough.routes for b in better.routes
    }
    for (before, after), count in shared.items():
        assert count <= max(shared.get((before, before), 0), shared.get((after, after), 0))


def test_a_start_that_is_overloaded_and_names_strangers_is_mended():
    problem = scattered(30)
    everything = Route("1", ("ghost", *(stop.id for stop in problem.stops)))
    assert solved(dataclasses.replace(problem, start=RoutingPlan((everything,))), 0).report.feasible


def test_one_urgent_stop_outweighs_several_others():
    stops = {"a": {"demand": (3,)}, "b": {"demand": (3,)}, "c": {"demand": (3,)}, "d": {"demand": (9,)}}
    fleet = [Vehicle(capacity=(10,))]
    assert served(solved(on_a_line([1, 2, 3, 90], fleet, stops)).plan) == set("abc")
    stops["d"]["priority"] = 1
    assert served(solved(on_a_line([1, 2, 3, 90], fleet, stops)).plan) == set("d")


def test_a_fleet_that_is_exactly_large_enough_serves_everything():
    loads = [7, 5, 3, 8, 4, 3, 6, 6, 3, 9, 4, 2]
    stops = {name: {"demand": (load,)} for name, load in zip("abcdefghijkl", loads, strict=True)}
    positions = [9, -40, 3, 25, -7, 60, -18, 33, 5, -2, 14, -55]
    assert solved(on_a_line(positions, [Vehicle(count=4, capacity=(15,))], stops)).report.feasible


@pytest.mark.parametrize("costs", [{"fixed_cost": 100}, {"cost_per_hour": 30}])
def test_routes_are_short_even_where_distance_is_free(costs):
    by_distance = solved(scattered(40), 10_000).report
    fleet = (Vehicle(count=None, capacity=(40,), **costs),)
    report = solved(scattered(40, vehicles=fleet), 10_000).report
    assert len(report.routes) <= len(by_distance.routes)
    assert report.distance < 1.05 * by_distance.distance


def test_vehicles_first_gives_up_distance_for_a_vehicle():
    stops = {name: {"demand": (load,)} for name, load in zip("abcd", (6, 6, 4, 4), strict=True)}
    problem = on_a_line([1, 1, 50, 50], [Vehicle(count=None, capacity=(10,))], stops)
    shortest = solved(problem).report
    fewest = solved(dataclasses.replace(problem, objective="vehicles-first")).report
    assert (len(shortest.routes), shortest.objective, len(fewest.routes), fewest.objective) == (
        3,
        104,
        2,
        200,
    )


def test_routes_are_still_shortened_when_a_small_overload_would_save_a_vehicle():
    total = sum(stop.demand[0] for stop in scattered(40).stops)
    problem = scattered(40, vehicles=(Vehicle(count=None, capacity=((total - 1) / 4,)),))
    shortest = solved(problem, 20_000).report
    fewest = solved(dataclasses.replace(problem, objective="vehicles-first"), 20_000).report
    assert len(fewest.routes) == len(shortest.routes) == 5
    assert fewest.distance < 1.005 * shortest.distance


@pytest.mark.parametrize("seed", range(5))
def test_orders_at_one_address_are_visited_together(seed):
    # On one street, calling on the way out and again on the way back costs nothing more.
    positions = [10, 20, 30, 40] * 4
    problem = on_a_line(positions, [Vehicle()])
    (route,) = solve(problem, budget=Budget(iterations=500, seed=seed)).plan.routes
    addresses = [positions[problem.stop_index[name]] for name in route.stops]
    assert np.count_nonzero(np.diff(addresses)) == 3


def test_balance_halves_the_spread_of_durations_at_modest_cost():
    def spread_and_distance(seed, balance):
        report = solved(scattered(60, seed, balance=balance), 20_000).report
        return pstdev(route.schedule.duration for route in report.routes), report.distance

    free, even = (
        np.sum([spread_and_distance(seed, on) for seed in range(4)], axis=0) for on in (False, True)
    )
    assert even[0] < free[0] / 2
    assert even[1] < 1.1 * free[1]


@pytest.mark.parametrize("threads", [1, 2])
def test_balance_shares_the_work_among_all_the_vehicles(threads):
    problem = scattered(60, vehicles=(Vehicle(count=4),))
    assert len(solved(problem).plan.routes) == 1
    budget = Budget(iterations=20_000, threads=threads)
    report = solve(dataclasses.replace(problem, balance=True), budget=budget).report
    durations = [route.schedule.duration for route in report.routes]
    assert len(durations) == 4
    assert max(durations) < 1.15 * min(durations)


@pytest.mark.parametrize(
    ("fleet", "objective", "driving"),
    [
        ([Vehicle(id="own", count=9)], "distance", ["own-1", "own-2", "own-3", "own-4"]),
        ([Vehicle(id="own", count=2), Vehicle(id="hired", fixed_cost=50)], "distance", ["own-1", "own-2"]),
        ([Vehicle(id="own", count=2), Vehicle(id="any", count=None)], "distance", ["own-1", "own-2"]),
        ([Vehicle(id="own", count=2)], "vehicles-first", ["own-1"]),
    ],
)
def test_balance_sends_out_only_the_vehicles_that_are_there_anyway(fleet, objective, driving):
    problem = on_a_line([10, 11, 12, 13], fleet, balance=True, objective=objective)
    assert [route.vehicle for route in solved(problem).plan.routes] == driving


def test_a_one_way_ring_is_found_although_no_stop_can_be_served_alone():
    matrix = np.full((4, 4), math.inf)
    matrix[[0, 2, 1, 3], [2, 1, 3, 0]] = 5
    problem = on_a_line([0, 0, 0], [Vehicle()], travel=Travel(distance_matrix=matrix))
    assert solved(problem).plan.routes == (Route("1", ("b", "a", "c")),)


def test_no_day_is_left_empty():
    problem = on_a_line([10, 11, 12], [Vehicle()], days=3)
    assert solved(problem).report.objective == 24
    report = solved(dataclasses.replace(problem, no_empty_day=True)).report
    assert (report.feasible, report.objective) == (True, 66)


@pytest.mark.parametrize("fleet", [Vehicle(count=0), Vehicle(capacity=(1,)), Vehicle(max_distance=1)])
def test_a_fleet_that_can_serve_nothing_gives_an_empty_plan(fleet):
    assert solved(on_a_line([5], [fleet], {"a": {"demand": (2,)}})).plan == RoutingPlan()
