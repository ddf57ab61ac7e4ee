"""`auto` with the rules of real fleets."""

from dataclasses import replace

import numpy as np
import pytest

from solvers.routing import Depot, Vehicle
from tests.solvers.routing.auto.fleets import FleetMixer
from tests.solvers.routing.auto.problems import on_a_line, scattered
from tests.solvers.routing.auto.test_rules import assert_optimal, solved


@pytest.mark.parametrize("seed", range(40))
def test_tiny_problems_are_solved_as_well_as_by_brute_force(seed):
    assert_optimal(FleetMixer(seed).problem(4, most_days=1), 10_000)


@pytest.mark.parametrize("seed", range(20))
def test_a_plan_with_trips_is_taken_up_whole_as_a_start(seed):
    problem = FleetMixer(seed, always=["trips", "limited"]).problem(14)
    first = solved(problem, 500)
    again = solved(replace(problem, start=first.plan), 0).report
    assert again.unserved.keys() <= first.report.unserved.keys()
    assert again.unserved != first.report.unserved or again.objective <= first.report.objective + 1e-6


def test_at_equal_cost_stops_are_served_on_the_way_out_or_with_late_timing_on_the_way_back():
    problem = on_a_line([30, 10, 40, 20], [Vehicle(shift_end=500)])
    assert solved(problem).plan.routes[0].stops == tuple("bdac")
    assert solved(replace(problem, timing="late")).plan.routes[0].stops == tuple("cadb")


def test_trips_that_cost_the_same_are_shared_among_the_vehicles():
    plan = solved(scattered(40, vehicles=(Vehicle(count=3, capacity=(25,), trips=None),))).plan
    counts = [len(route.trips) for route in plan.routes]
    assert len(counts) == 3
    assert max(counts) - min(counts) <= 1 < min(counts)


def test_a_far_group_is_served_although_none_of_its_stops_pays_alone():
    stops = {name: {"prize": 40} for name in "abcdefg"}
    report = solved(on_a_line([100, 101, 102, 103, 104, 105, -50], [Vehicle(count=2)], stops)).report
    assert (report.skipped, report.objective) == (("g",), 250)


def test_added_priorities_prefer_two_lesser_stops_to_one_greater():
    stops = {"a": {"demand": (2,), "priority": 50}} | {n: {"demand": (1,), "priority": 40} for n in "bc"}
    problem = on_a_line([10, 20, 20], [Vehicle(capacity=(2,))], stops)
    assert list(solved(problem).report.unserved) == ["b", "c"]
    assert list(solved(replace(problem, add_priorities=True)).report.unserved) == ["a"]


@pytest.mark.parametrize(("rule", "gaps"), [({"spread": True}, {3, 4}), ({"min_gap": 4}, {4})])
def test_two_visits_a_week_are_kept_apart(rule, gaps):
    problem = scattered(30, days=5)
    plan = solved(replace(problem, stops=tuple(replace(s, visits=2, **rule) for s in problem.stops))).plan
    days = ([route.day for route in plan.routes if stop.id in route.stops] for stop in problem.stops)
    assert {later - day for day, later in days} <= gaps


def test_a_school_run_reaches_the_bell_with_no_long_ride():
    buses = (Vehicle(id="bus", count=8, capacity=(24,), start=None, speed=180),)
    town = scattered(80, vehicles=buses, timing="late")
    pupils = tuple(replace(stop, demand=(), pickup=(1,), service=1, max_ride=45) for stop in town.stops)
    report = solved(replace(town, stops=pupils, depots=(Depot(id="school", place=0, close=445),))).report
    rides = [minutes for route in report.routes for minutes in route.rides.values()]
    assert report.feasible
    assert (len(rides), np.max(rides) <= 45 + 1e-6) == (80, True)
    assert [route.schedule.end for route in report.routes] == pytest.approx([445] * len(report.routes))
