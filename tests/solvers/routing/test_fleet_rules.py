"""The checker on the rules of real fleets, with figures that can be worked out on paper.

Stops lie on a line, and one unit takes one minute.
"""

import math
from dataclasses import replace

import numpy as np
import pytest

from solvers import Refusal, check, start
from solvers.routing import Break, Depot, Reload, Route, RoutingPlan, Travel, Vehicle
from solvers.routing._plan import without_stops
from tests.solvers.routing.auto.problems import on_a_line

TWO_DEPOTS = (Depot(id="depot", place=0), Depot(id="far", place=3))


def report_of(vehicle, order, positions=(10, 30), stops=None, **options):
    """In `order`, a | is a reload."""
    problem = on_a_line(positions, [vehicle], stops, **options)
    reloads = tuple(Reload(trip[0]) for trip in order.split("|")[1:])
    return check(problem, RoutingPlan((Route("1", tuple(order.replace("|", "")), 1, reloads),)))


def route_of(*arguments, **options):
    return report_of(*arguments, **options).routes[0]


def kinds(report):
    return [violation.kind for violation in report.violations]


def test_capacity_holds_for_each_trip_and_trips_are_counted():
    heavy = {"a": {"demand": (8,)}, "b": {"demand": (8,)}}
    route = route_of(Vehicle(capacity=(10,), trips=2), "a|b", stops=heavy)
    assert (route.distance, route.peak_load, route.violations) == (80, (8,), ())
    assert [event.kind for event in route.events] == ["start", "visit", "reload", "visit", "end"]
    assert kinds(route_of(Vehicle(capacity=(10,), trips=2), "ab", stops=heavy)) == ["capacity"]
    assert kinds(route_of(Vehicle(capacity=(10,)), "a|b", stops=heavy)) == ["trips"]


def test_loading_comes_before_each_trip_and_after_its_goods_are_ready():
    depots = (Depot(id="depot", place=0, open=100, service=15),)
    stops = {"a": {"close": 125}, "b": {"ready": 200}}
    route = route_of(Vehicle(trips=2), "a|b", stops=stops, depots=depots)
    assert (route.schedule.departure, route.schedule.arrivals) == (115, (125, 245))
    assert kinds(route_of(Vehicle(), "ab", stops=stops, depots=depots)) == ["late"]


def test_a_pair_stays_within_one_trip():
    pair = {"b": {"after": "a", "demand": (1,)}}
    assert kinds(route_of(Vehicle(trips=2), "a|b", stops=pair)) == ["pair", "pair"]


def test_goods_are_fetched_from_their_depot_by_a_vehicle_that_may_load_there():
    options = {"positions": (10, 30, 50), "stops": {"a": {"depot": 1}}, "depots": TWO_DEPOTS}
    fetched = route_of(Vehicle(reload_at=(1,)), "a", **options)
    assert (fetched.distance, fetched.violations, len(fetched.trips)) == (100, (), 1)
    assert kinds(route_of(Vehicle(), "a", **options)) == ["goods-depot"]


def test_nobody_is_called_on_between_two_windows():
    lunch = {"a": {"close": 5, "more_windows": ((60, 90),)}, "b": {"close": 200}}
    assert route_of(Vehicle(), "ab", stops=lunch).schedule.arrivals == (60, 80)
    assert kinds(route_of(Vehicle(shift_start=85), "ab", stops=lunch)) == ["late"]


def test_lateness_within_the_allowance_costs_but_breaks_no_rule():
    route = route_of(Vehicle(), "ab", stops={"b": {"close": 22, "late_minutes": 8}}, late_cost=2.5)
    assert (route.late, route.cost, route.violations) == ({"b": 8}, 80, ())
    assert kinds(route_of(Vehicle(), "ab", stops={"b": {"close": 22, "late_minutes": 7}})) == ["late"]


@pytest.mark.parametrize(("b_closes", "arrivals", "late"), [(200, (60, 80), {}), (40, (10, 30), {"a": 5})])
def test_the_next_window_is_better_than_lateness_if_the_rest_can_wait(b_closes, arrivals, late):
    stops = {"a": {"close": 5, "more_windows": ((60, 90),), "late_minutes": 10}, "b": {"close": b_closes}}
    route = route_of(Vehicle(), "ab", stops=stops)
    assert (route.schedule.arrivals, route.late) == (arrivals, late)


def test_a_pickup_is_put_off_to_keep_its_ride_short():
    stops = {"a": {"close": 10}, "b": {"max_ride": 25, "service": 2}, "c": {"after": "b", "open": 100}}
    route = route_of(Vehicle(), "abc", (10, 30, 50), stops)
    assert (route.schedule.arrivals, route.rides, route.violations) == ((10, 73, 100), {"b": 25}, ())


@pytest.mark.parametrize(("load", "ride"), [("demand", 10), ("pickup", 50)])
def test_a_ride_may_begin_or_end_at_the_depot(load, ride):
    assert route_of(Vehicle(), "ab", stops={"a": {load: (1,), "max_ride": ride}}).rides == {"a": ride}
    assert kinds(route_of(Vehicle(), "ab", stops={"a": {load: (1,), "max_ride": ride - 1}})) == ["ride"]


def test_setup_is_paid_once_for_stops_in_a_row_at_one_place():
    stops = {name: {"setup": 7, "service": 1} for name in "abc"}
    assert route_of(Vehicle(), "abc", (10, 10, 20), stops).schedule.duration == 40 + 14 + 3
    assert route_of(Vehicle(), "acb", (10, 10, 20), stops).schedule.duration == 40 + 21 + 3


def test_a_skipped_stop_costs_its_prize_and_leaves_the_plan_feasible():
    report = report_of(Vehicle(), "a", stops={"b": {"prize": 7}})
    assert (report.objective, report.skipped, report.unserved, report.feasible) == (27, ("b",), {}, True)


@pytest.mark.parametrize(
    ("vehicle", "stops", "kind"),
    [
        (Vehicle(max_stops=1), {}, "stop-count"),
        (Vehicle(max_driving=59), {}, "driving"),
        (Vehicle(max_driving=60, speed_factor=0.9), {}, "driving"),
        (Vehicle(), {"b": {"position": "first"}}, "position"),
        (Vehicle(), {"a": {"position": "last"}}, "position"),
        (Vehicle(count=3), {"a": {"vehicle": "2", "other_vehicles": ("3",)}}, "wrong-vehicle"),
    ],
)
def test_each_limit_has_its_violation(vehicle, stops, kind):
    assert kinds(route_of(vehicle, "ab", stops=stops)) == [kind]


def test_a_route_with_no_start_begins_at_its_first_stop():
    route = route_of(Vehicle(start=None), "ba")
    assert (route.distance, route.schedule.arrivals) == (30, (0, 20))


@pytest.mark.parametrize(("break_after", "breaks", "duration"), [(360, 0, 260), (200, 1, 290)])
def test_leaving_late_avoids_a_break_only_on_a_short_route(break_after, breaks, duration):
    vehicle = Vehicle(rest=Break(30, 100, 200), break_after=break_after)
    schedule = route_of(vehicle, "ab", stops={"a": {"service": 100}, "b": {"service": 100}}).schedule
    assert (len(schedule.breaks), schedule.duration) == (breaks, duration)


def test_a_break_with_no_window_comes_before_too_much_work_has_passed():
    vehicle, stops = Vehicle(rest=Break(30), break_after=120), {"a": {"service": 100}, "b": {"service": 100}}
    assert route_of(vehicle, "ab", stops=stops).schedule.breaks == (110,)
    assert route_of(vehicle, "ab").schedule.breaks == ()


def test_a_compulsory_break_may_be_taken_on_the_road_but_not_with_too_much_aboard():
    stops = {"a": {"demand": (2,), "open": 15, "close": 15}}
    on_the_road = route_of(Vehicle(rest=Break(5, 4, 9)), "a", stops=stops, compulsory_breaks=True)
    assert (on_the_road.schedule.breaks, on_the_road.violations) == ((4,), ())
    loaded = Vehicle(rest=Break(5, 4, 9, max_load=(1,)))
    assert kinds(route_of(loaded, "a", stops=stops, compulsory_breaks=True)) == ["break"]


def test_late_timing_goes_backwards_from_the_latest_end_without_idling():
    assert route_of(Vehicle(shift_end=500), "ab", timing="late").schedule.arrivals == (450, 470)
    held = route_of(Vehicle(shift_end=500), "ab", stops={"a": {"close": 100}}, timing="late").schedule
    assert (held.arrivals, held.end) == ((100, 120), 150)


def test_costs_by_driving_by_service_and_by_a_profile_s_matrix():
    stops, hourly = {"a": {"service": 30}}, Vehicle(cost_per_driving_hour=120, cost_per_service_hour=10)
    assert route_of(hourly, "ab", stops=stops).cost == 125
    tolls = Travel(distance_matrix=np.ones((3, 3)), cost_matrix=np.full((3, 3), 7.0))
    by_toll = route_of(replace(hourly, profile="toll"), "ab", stops=stops, profiles={"toll": tolls})
    assert (by_toll.cost, by_toll.distance) == (26, 3)
    assert route_of(Vehicle(), "ab", stops=stops, objective="time").cost == 90


def test_visits_keep_their_gap():
    problem = on_a_line([10], [Vehicle()], {"a": {"visits": 2, "min_gap": 3}}, days=5)
    plans = (RoutingPlan(tuple(Route("1", ("a",), day) for day in days)) for days in ((1, 3), (1, 4)))
    assert [kinds(check(problem, plan)) for plan in plans] == [["visit-gap"], []]


def test_a_shortage_is_told_in_figures():
    heavy = {name: {"demand": (700.4,)} for name in "ab"}
    report = report_of(Vehicle(capacity=(1000,)), "a", stops=heavy, load_units=("kg",))
    assert str(report.unserved["b"]) == "does not fit: the orders weigh 1,401 kg and the vehicles hold 1,000"


def test_the_reason_names_the_stop_that_holds_the_others_back():
    report = report_of(Vehicle(), "c", (10, 90, 5), {"b": {"after": "a", "close": 30}})
    assert str(report.unserved["a"]) == "goes with b, which closes 30; the earliest arrival is 90"


@pytest.mark.parametrize(
    ("vehicles", "stops"),
    [
        ([Vehicle(trips=0)], {}),
        ([Vehicle(speed_factor=0)], {}),
        ([Vehicle(reload_at=(4,))], {}),
        ([Vehicle(profile="bike")], {}),
        ([Vehicle(id="v", shift_end=50), Vehicle(id="v", shift=2, shift_start=40)], {}),
        ([Vehicle()], {"a": {"close": 50, "more_windows": ((40, 60),)}}),
        ([Vehicle()], {"a": {"prize": -1}}),
        ([Vehicle()], {"a": {"max_ride": math.nan}}),
        ([Vehicle()], {"a": {"after": "b", "pickup": (1,)}, "b": {"after": "a", "pickup": (1,)}}),
    ],
)
def test_what_makes_no_sense_is_refused(vehicles, stops):
    with pytest.raises(Refusal):
        on_a_line([10, 30], vehicles, stops)


@pytest.mark.parametrize(
    ("vehicle", "stop", "words"),
    [
        ({"trips": 2}, {}, "several trips"),
        ({"max_stops": 5}, {}, "stops"),
        ({}, {"prize": 1}, "optional stops"),
        ({}, {"setup": 1}, "set-up"),
        ({}, {"max_ride": 99}, "ride"),
    ],
)
def test_a_published_method_says_which_rule_it_cannot_keep(vehicle, stop, words):
    with pytest.raises(Refusal, match=words):
        start(on_a_line([10], [Vehicle(count=None, **vehicle)], {"a": stop}), "hta")


@pytest.mark.parametrize(("gone", "trips"), [("c", ["ab", "d"]), ("ab", ["cd"]), ("cd", ["ab"])])
def test_the_other_stops_stay_on_their_trips(gone, trips):
    shorter = without_stops(Route("1", tuple("abcd"), 1, (Reload("c", "depot"),)), set(gone))
    assert (list(map("".join, shorter.trips)), len(shorter.reloads)) == (trips, len(trips) - 1)
