"""Real fleets on the command line: trips, remedies, and plans that are read back."""

import pytest
import vrplib

from tests.data import data_path
from tests.hta_gui.formats.samples import written

QUICK = ("--iterations", 1000, "--threads", 1, "--json")
ORDERS = """id,type,lat,lon,demand_kg,depot,window,prize,max_ride,late_minutes
N,depot,50.00,8.50,,,,,,
S,depot,49.95,8.50,,,,,,
a,,50.02,8.52,8,N,08:00-08:02,,90,30
b,,50.01,8.47,8,N,08:00-08:05; 14:00-15:00,,,
c,,49.93,8.52,8,S,,,,
far,,52.00,8.50,1,,,5,,
"""
FLEET = "id,capacity_kg,start,reload_at,shift_start,shift_end\nV,10,N,N;S,08:00,18:00\nW,5,N,,08:00,18:00\n"
MULTI_TRIP = """NAME: t
DIMENSION: 4
VEHICLES: 1
CAPACITY: 10
EDGE_WEIGHT_TYPE: EXACT_2D
NODE_COORD_SECTION\n1 0 0\n2 10 0\n3 0 20.5\n4 0 90
DEMAND_SECTION\n1 0\n2 8\n3 8\n4 1
RELEASE_TIME_SECTION\n1 0\n2 100\n3 0\n4 0
PRIZE_SECTION\n1 0\n2 0\n3 0\n4 7
VEHICLES_RELOAD_DEPOT_SECTION\n1 1
DEPOT_SECTION\n1
EOF
"""


@pytest.fixture
def monday(tmp_path):
    return written(tmp_path / "orders.csv", ORDERS), "--vehicles", written(tmp_path / "fleet.csv", FLEET)


def test_the_json_has_trips_lateness_rides_and_what_is_left_idle(hta, monday):
    ran = hta("solve", *monday, "--trips", "unlimited", "--late-cost", 2, *QUICK)
    (route,) = ran.json["routes"]
    assert (ran.code, ran.json["skipped"], ran.json["idle"], route["breaks"]) == (0, ["far"], ["W"], [])
    assert route["stops"] == [name for trip in route["trips"] for name in trip]
    assert sorted(zip(route["trips"], route["trip_depots"], strict=True)) == [
        (["a"], "N"),
        (["b"], "N"),
        (["c"], "S"),
    ]
    assert route["rides"]["a"] == pytest.approx(route["late"]["a"] + 2)
    assert ran.json["objective"] == pytest.approx(route["distance"] + 2 * route["late"]["a"] + 5)


@pytest.mark.parametrize("ending", [".json", ".csv", ".xlsx", ".sol", ".geojson", ".kml", ".gpx"])
def test_trips_are_read_back_from_each_kind_of_plan(hta, monday, tmp_path, ending):
    solved = hta("solve", *monday, "--trips", 3, *QUICK, "--out", tmp_path / f"plan{ending}").json
    checked = hta("check", monday[0], tmp_path / f"plan{ending}", *monday[1:], "--trips", 3, "--json").json
    assert (checked["feasible"], checked["routes"]) == (True, solved["routes"])


def test_a_shortage_comes_with_its_figures_and_the_remedy(hta, monday):
    ran = hta("solve", *monday, *QUICK)
    figures = "the orders weigh 24 kg and the vehicles hold 15"
    assert ran.code == 1
    assert figures in ran.json["unserved"][0]["reason"]
    note = (
        f"2 stops are unserved: {figures}. With as many trips as needed (--trips unlimited), all are served."
    )
    assert note in ran.json["warnings"]


@pytest.mark.parametrize(
    ("orders", "fleet", "remedy"),
    [
        ("a,30,0,\nb,-30,0,", "id,shift_end\nV,70", "shifts 60 minutes longer"),
        ("a,5,0,5\nb,-5,0,5", "id,count\nV,1", "15 minutes of lateness (--late-minutes 15)"),
        ("a,30,0,\nb,-30,0,", "id,max_stops\nV,1", "one more vehicle like V"),
    ],
)
def test_each_kind_of_remedy_is_tried(hta, tmp_path, orders, fleet, remedy):
    source = written(tmp_path / "orders.csv", f"id,x,y,close\n{orders}\n")
    ran = hta("solve", source, "--depot", "0,0", "--vehicles", written(tmp_path / "fleet.csv", fleet), *QUICK)
    assert f"With {remedy}, all are served." in " ".join(ran.json["warnings"])


def test_a_split_shift_is_two_routes_of_one_vehicle(hta, tmp_path):
    source = written(tmp_path / "orders.csv", "id,x,y,window\na,10,0,09:00-10:00\nb,0,10,17:00-18:00\n")
    fleet = written(tmp_path / "fleet.csv", "id,shift_start,shift_end\nV,08:00,11:00\nV,16:00,20:00\n")
    given = ("--depot", "0,0", "--vehicles", fleet)
    routes = hta("solve", source, *given, *QUICK, "--out", tmp_path / "plan.json").json["routes"]
    assert [(r["vehicle"], r["shift"], r["stops"]) for r in routes] == [("V", 1, ["a"]), ("V", 2, ["b"])]
    assert hta("check", source, tmp_path / "plan.json", *given).code == 0


def test_vrplib_s_reloads_release_times_and_prizes_are_read_and_written(hta, tmp_path):
    result = hta(
        "solve", written(tmp_path / "t.vrp", MULTI_TRIP), *QUICK, "--out", tmp_path / "again.vrp"
    ).json
    (route,) = result["routes"]
    assert (result["objective"], result["skipped"], route["arrivals"][-1] >= 110) == (68, ["4"], True)
    assert vrplib.read_instance(tmp_path / "again.vrp")["release_time"].tolist() == [0, 100, 0, 0]
    assert hta("solve", tmp_path / "again.vrp", *QUICK).json["routes"] == result["routes"]


@pytest.mark.parametrize(("vehicles", "cost"), [(2, 20), (1, pytest.approx(205.125, abs=0.01))])
def test_vehicles_with_no_depot_leave_from_any(hta, tmp_path, vehicles, cost):
    text = f"DIMENSION: 4\nTYPE: MDVRP\nVEHICLES: {vehicles}\nEDGE_WEIGHT_TYPE: EXACT_2D\n"
    text += "NODE_COORD_SECTION\n1 0 0\n2 100 0\n3 0 5\n4 100 5\nDEPOT_SECTION\n1\n2\n-1\nEOF\n"
    assert hta("solve", written(tmp_path / "t.vrp", text), *QUICK).json["objective"] == cost


@pytest.mark.parametrize(
    ("name", "cost"), [("mtvrptwr-yang/R205R0.5", 1332.3), ("pcvrptw-gh/RC2_10_1", 19594.2)]
)
def test_published_solutions_check_at_their_cost(hta, name, cost):
    files = (data_path(f"benchmarks/{name}{ending}") for ending in (".vrp", ".sol"))
    result = hta("check", *files, "--rounding", "floor1", "--json").json
    assert (result["feasible"], result["objective"]) == (True, pytest.approx(cost))
