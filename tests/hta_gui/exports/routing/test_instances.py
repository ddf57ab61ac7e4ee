"""A problem as a VRPLIB instance, read back by the `vrplib` package and by our own reader."""

import numpy as np
import pytest
import vrplib

from tests.hta_gui.formats.samples import written

QUICK = ("--iterations", 300, "--threads", 1, "--json")
PLAIN = "id,x,y,demand\ndepot,0,0,0\na,3.5,0,4\nb,3,4.2,5\nc,-3,1,6\n"
TIMED = "id,{},demand,service,open,close\ndepot,1,1,0,0,7:00,18:00\n" + "".join(
    f"s{n},1.{n},1.0{n},{n},10,{7 + n}:00,{9 + n}:00\n" for n in range(1, 5)
)
PROBLEMS = {
    "plain": (PLAIN, "capacity,count\n10,unlimited\n"),
    "mixed": (PLAIN, "id,capacity,count,fixed_cost,cost_per_km\nvan,6,2,5,1\ntruck,20,1,30,2\n"),
    "open": (PLAIN, "capacity,count,end,max_distance\n10,2,none,30\n"),
    "pickups": ("id,x,y,demand,pickup\ndepot,0,0,0,0\na,3,0,4,1\nb,3,4,0,9\n", "capacity,count\n10,2\n"),
    "pairs": ("id,x,y,demand,after\ndepot,0,0,,\np,3,0,,\nd,3,4,5,p\n", "capacity,count\n10,2\n"),
    "skills": ("id,x,y,skills\ndepot,0,0,\na,3,0,ice\nb,3,4,gas\n", "id,skills\nA,ice\nB,gas\n"),
    "depots": (
        "id,type,x,y,demand\nD1,depot,0,0,0\nD2,depot,9,0,0\na,,1,1,1\nb,,8,1,1\n",
        "id,capacity,start\nA,1,D1\nB,1,D2\n",
    ),
    "windows": (TIMED.format("x,y"), "capacity,count,max_duration\n7,3,200\n"),
    "globe": (TIMED.format("lat,lon"), "capacity,count\n7,3\n"),
    "numbered": ("id,x,y,demand\n0,0,0,0\n3,9,0,4\n1,3,4,5\n2,-3,1,6\n", "capacity,count\n10,2\n"),
}


@pytest.fixture
def solve(hta, tmp_path):
    def solved(stops, fleet, *options):
        files = written(tmp_path / "stops.csv", stops), "--vehicles", written(tmp_path / "fleet.csv", fleet)
        outputs = ("--out", tmp_path / "EOF x.vrp", "--out", tmp_path / "x.sol")
        return hta("solve", *files, *outputs, *options, *QUICK)

    return solved


@pytest.mark.parametrize("name", PROBLEMS)
def test_the_instance_is_the_same_problem(hta, solve, tmp_path, name):
    first, path = solve(*PROBLEMS[name]), tmp_path / "EOF x.vrp"
    assert (first.code, "cannot hold" in first.err) == (0, False)
    again = hta("solve", path, *QUICK).json
    assert (again["feasible"], again["objective"]) == (True, pytest.approx(first.json["objective"]))
    if name not in ("open", "depots"):  # the sum below is of round trips from the first node
        weights, routes = vrplib.read_instance(path)["edge_weight"], vrplib.read_solution(tmp_path / "x.sol")
        length = sum(weights[[0, *route], [*route, 0]].sum() for route in routes["routes"])
        assert length == pytest.approx(first.json["distance"])


def test_vrplib_reads_each_value(solve, tmp_path):
    solve(*PROBLEMS["windows"])
    read = vrplib.read_instance(tmp_path / "EOF x.vrp")
    assert (read["dimension"], read["capacity"], read["vehicles"], read["depot"].tolist()) == (5, 7, 3, [0])
    assert (read["demand"].tolist(), read["service_time"].tolist()) == ([0, 1, 2, 3, 4], [0, 10, 10, 10, 10])
    assert read["time_window"][:2].tolist() == [[420, 1080], [480, 600]]
    assert np.array_equal(read["node_coord"][:2], [[1, 1], [1.1, 1.01]])


@pytest.mark.parametrize("rounding", ["none", "nearest", "floor", "floor1", "ceiling"])
def test_the_rounding_goes_with_the_instance(hta, solve, tmp_path, rounding):
    first = solve(*PROBLEMS["plain"], "--rounding", rounding).json
    assert hta("check", tmp_path / "EOF x.vrp", tmp_path / "x.sol", "--json").json[
        "objective"
    ] == pytest.approx(first["objective"])


@pytest.mark.parametrize(
    ("fleet", "options", "rule"),
    [
        ("capacity,count,break\n10,2,30\n", (), "breaks"),
        ("capacity,count\n10,2\n", ("--days", 2), "several days"),
        ("capacity,count\n10,2\n", ("--balance",), "balanced workloads"),
        ("id,capacity,speed\nA,10,30\nB,10,50\n", (), "different speeds"),
        ("id,capacity,end\nA,10,none\nB,10,\n", (), "routes that end elsewhere"),
        ("id,capacity,shift_end\nA,10,10:00\nB,10,12:00\n", (), "different shifts"),
        ("capacity,count,cost_per_hour\n10,2,9\n", (), "costs per hour"),
    ],
)
def test_a_rule_that_the_format_cannot_hold_is_named(solve, fleet, options, rule):
    assert f"VRPLIB cannot hold {rule}" in solve(PLAIN, fleet, *options).err
