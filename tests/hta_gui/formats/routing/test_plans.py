import json

import pytest

from hta_gui.formats.kinds import read_plan
from solvers.routing import Route, RoutingPlan
from tests.hta_gui.formats import samples
from tests.hta_gui.formats.samples import pasted, saved, written


@pytest.mark.parametrize("ending", [".json", ".csv", ".sol"])
@pytest.mark.parametrize(
    ("text", "routes"),
    [
        (samples.VRP, [Route("1", ("3",)), Route("2", ("2",))]),
        (samples.STOPS, [Route("1", ("009", "007"))]),
        (samples.MULTI_DEPOT, [Route("4-2", ("2", "1"))]),
        (samples.PERIODIC, [Route("1", ("1", "2"), 1), Route("2", ("1",), 2)]),
        (samples.VRP, []),
    ],
)
def test_routes_read_back_as_written(text, routes, ending, tmp_path):
    dataset, plan = pasted(text), RoutingPlan(tuple(routes))
    assert read_plan(saved(tmp_path / f"plan{ending}", dataset, plan), dataset) == plan


def test_a_sol_file_counts_from_zero(tmp_path):
    path = saved(tmp_path / "a.sol", pasted(samples.VRP), RoutingPlan((Route("1", ("3", "2")),)))
    assert path.read_text(encoding="utf-8") == "Route #1: 2 1\nCost 22\n"


@pytest.mark.parametrize(
    ("line", "stops"),
    [("2 1", ("3", "2")), ("0 2 1 0", ("3", "2")), ("3 2", ("3", "2")), ("1 9", ("2", "#9"))],
)
def test_other_programs_sol_files(line, stops, tmp_path):
    plan = read_plan(written(tmp_path / "a.sol", f"Route #1: {line}\nCost: 5\n"), pasted(samples.VRP))
    assert plan.routes == (Route("1", stops),)


def test_a_vehicle_may_be_spelt_as_a_number(tmp_path):
    plan = read_plan(written(tmp_path / "a.csv", "vehicle,id\n1.0,2.0\n2.0,3.0\n"), pasted(samples.VRP))
    assert plan.routes == (Route("1", ("2",)), Route("2", ("3",)))


def test_the_json_of_routes(tmp_path):
    path = saved(tmp_path / "a.json", pasted(samples.SOLOMON), RoutingPlan((Route("1", ("1",)),)))
    content = json.loads(path.read_text(encoding="utf-8"))
    route = content["routes"][0]
    assert (content["problem"], content["feasible"], content["objective"]) == ("routing", False, 10)
    assert (route["vehicle"], route["day"], route["stops"], route["duration"]) == ("1", 1, ["1"], 15)
    assert 20 <= route["arrivals"][0] <= 30
    assert (content["unserved"][0]["id"], content["seed"], content["seconds"]) == ("2", 3, None)
