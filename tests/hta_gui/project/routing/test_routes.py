from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import solvers
from hta_gui.formats.data.options import ReadOptions
from hta_gui.formats.data.table import Table
from hta_gui.formats.reading import read_pasted
from hta_gui.project.files import open_content
from hta_gui.project.model import edits
from hta_gui.project.model.content import Content
from hta_gui.project.routing import rerouting, territories
from hta_gui.project.routing.rerouting import Place
from hta_gui.project.routing.timeline import Activity, intervals_of
from hta_gui.project.system.examples import EXAMPLES
from solvers import Budget, Refusal
from solvers.routing import Break, Depot, Route, RoutingPlan, RoutingProblem, Stop, Travel, Vehicle
from tests.samples import write_grid, write_triangles


def triangles(folder, *routes, **options):
    content = open_content(write_triangles(folder), ReadOptions(**options))
    return content.with_plan(RoutingPlan(tuple(Route(str(n), stops) for n, stops in enumerate(routes, 1))))


def test_a_stop_moves_within_and_between_routes(tmp_path):
    content = triangles(tmp_path, ("2", "3"), ("4", "5"))
    assert rerouting.moved(content, "2", 1, Place("1", 1, 1)).routes[0].stops == ("3", "2")
    assert [route.stops for route in rerouting.moved(content, "2", 1, Place("2", 1, 1)).routes] == [
        ("3",),
        ("4", "2", "5"),
    ]
    assert rerouting.moved(content, "2", 1, None).routes[0].stops == ("3",)
    with pytest.raises(Refusal, match="locked"):
        rerouting.moved(content.starting_from_plan(frozenset({"2"})), "2", 1, Place("2", 1, 0))


def test_the_best_place_skips_a_full_route(tmp_path):
    content = triangles(tmp_path, ("2", "4"), ("5",))
    found = rerouting.best_place(content, "3", None)
    assert (found.place.vehicle, found.added_cost) == ("2", 10)
    assert rerouting.best_place(triangles(tmp_path, ("2", "4"), fleet=1), "3", None) is None


def test_a_breakdown_leaves_the_others_their_names():
    content = Content(EXAMPLES[2].read()).with_plan(
        RoutingPlan((Route("van-1", ("1",)), Route("van-3", ("2",))))
    )
    after = rerouting.without_vehicle(content, "van-1")
    assert after.problem.vehicle_named("van-1") is None
    assert [vehicle.count for vehicle in after.problem.vehicles] == [0, *[1] * 9]
    assert (after.plan.routes, after.report.violations) == ((Route("van-3", ("2",)),), ())


@given(
    st.lists(st.tuples(st.integers(0, 40), st.integers(0, 150), st.integers(0, 20)), min_size=1, max_size=5),
    st.integers(0, 150),
)
def test_a_timeline_accounts_for_every_minute(stops, break_opens):
    problem = RoutingProblem(
        stops=tuple(
            Stop(id=str(n), place=n, open=opens, service=service)
            for n, (_, opens, service) in enumerate(stops, 1)
        ),
        depots=(Depot(id="depot", place=0),),
        vehicles=(Vehicle(id="van", shift_end=400, rest=Break(30, break_opens, break_opens + 80)),),
        travel=Travel(np.array([(0.0, 0.0), *((x, 0.0) for x, _, _ in stops)])),
    )
    (report,) = solvers.check(
        problem, RoutingPlan((Route("van", tuple(stop.id for stop in problem.stops)),))
    ).routes
    intervals = intervals_of(report)
    minutes = {
        activity: sum(s.end - s.start for s in intervals if s.activity is activity) for activity in Activity
    }
    assert (intervals[0].start, intervals[-1].end) == (report.schedule.departure, report.schedule.end)
    assert all(one.end == other.start for one, other in pairwise(intervals))
    assert minutes[Activity.DRIVING] == report.distance
    assert minutes[Activity.BREAK] == (0 if report.schedule.break_start is None else 30)


def test_territories_are_balanced_and_each_has_one_driver():
    content = Content(EXAMPLES[2].read())
    found = territories.by_clustering(content, 5, "stops", Budget(iterations=3000), lambda _: None)
    drivers = territories.with_territories(content, found).table.column("vehicle")
    assert sorted(set(drivers)) == [f"van-{number}" for number in range(1, 6)]
    assert np.bincount(found).max() <= 23
    with pytest.raises(Refusal, match="as many vehicles"):
        territories.by_clustering(content, 11, "stops", Budget(iterations=1), lambda _: None)


def test_a_driver_with_a_split_shift_has_one_territory():
    shifts = [("A", "07:00", "11:00"), ("A", "16:00", "20:00"), ("B", "07:00", "20:00")]
    fleet = Table.of_rows([dict(zip(("id", "shift_start", "shift_end"), row, strict=True)) for row in shifts])
    content = Content(read_pasted("id,x,y,type\nd,0,0,depot\na,1,1,\nb,5,5,\n")).with_table("vehicles", fleet)
    assert territories.with_territories(content, np.array([0, 1])).table.column("vehicle") == ("A", "B")


def test_territories_follow_a_district_plan(tmp_path):
    districts = edits.set_option(open_content(write_grid(tmp_path), ReadOptions()), "start_column", "halves")
    stops = "id,lat,lon,type\nd,0.01,0.02,depot\nwest,0.005,0.015,\neast,0.015,0.025,\nbeyond,0.01,0.09,\n"
    west, east, beyond = territories.by_districts(Content(read_pasted(stops)), districts)
    assert west != east == beyond
