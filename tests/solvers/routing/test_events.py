import math
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from solvers import check
from solvers.routing import Break, Route, RoutingPlan, Vehicle
from tests.solvers.routing.auto.problems import Mixer, on_a_line


def events(vehicle, **stops):
    """Of the route to a at 10 and b at 30, at one unit a minute."""
    problem = on_a_line([10, 30], [vehicle], stops)
    return check(problem, RoutingPlan((Route("1", ("a", "b")),))).routes[0].events


def test_a_route_worked_out_by_hand():
    a, b = {"demand": (4,), "service": 5, "close": 10}, {"pickup": (1,), "open": 60, "service": 2}
    assert tuple(event[:8] for event in events(Vehicle(), a=a, b=b)) == (
        ("start", 0, 0, 0, 0, 0, (4,), 0),
        ("visit", 0, 10, 10, 15, 10, (0,), 0),
        ("visit", 1, 35, 60, 62, 20, (1,), 0),
        ("end", 0, 92, 92, 92, 30, (1,), 0),
    )


def test_lateness_is_told_at_the_stop_and_at_the_end():
    assert [event.lateness for event in events(Vehicle(shift_end=50), b={"close": 22})] == [0, 0, 8, 10]


def test_an_open_route_ends_at_no_depot():
    assert events(Vehicle(end=None))[-1][:6] == ("end", None, 30, 30, 30, 0)


@pytest.mark.parametrize(("opens", "arrival", "next_arrival"), [(15, 10, 45), (40, 30, 50)])
def test_a_break_is_taken_at_the_next_stop_if_there_is_time_to_get_there(opens, arrival, next_arrival):
    vehicle = Vehicle(rest=Break(10, opens, opens + 10))
    _, _, rest, visit, _ = events(vehicle, a={"close": 10}, b={"open": 60})
    assert (rest[:6], visit.arrival) == (("break", None, arrival, opens, opens + 10, 0), next_arrival)


@given(st.integers(0, 10**6))
def test_events_agree_with_the_figures_of_their_route(seed):
    mixer = Mixer(seed, always=["breaks"])
    problem = mixer.with_start(mixer.problem(8))
    for report in check(problem, problem.start).routes:
        visits = [event for event in report.events if event.kind == "visit"]
        assert tuple(problem.stops[visit.index].id for visit in visits) == report.route.stops
        assert tuple(visit.start for visit in visits) == report.schedule.arrivals
        assert (report.events[0].end, report.events[-1].start) == (
            report.schedule.departure,
            report.schedule.end,
        )
        assert tuple(map(max, zip(*(event.load for event in report.events), strict=True))) == report.peak_load
        assert sum(e.distance for e in report.events if math.isfinite(e.distance)) == pytest.approx(
            report.distance
        )
        for before, event in pairwise(report.events):
            assert before.end <= event.arrival <= event.start + 1e-6
