import errno
import json

import numpy as np
import pytest

from hta_gui.formats.files.saving import replacing
from hta_gui.formats.kinds import build_problem, plan_from_column, read_plan
from hta_gui.formats.plans.as_json import plan_json
from hta_gui.formats.plans.writing import PLAN_ENDINGS
from solvers import check
from solvers.clustering import ClusteringPlan
from solvers.routing import Route, RoutingPlan
from tests.hta_gui.formats import samples
from tests.hta_gui.formats.samples import changed, geojson, pasted, refused, saved, squares, written


@pytest.fixture
def units():
    return pasted(
        geojson(
            squares(3), id=["001", "=cmd", "ç"], key=["k1", "k2", "k3"], pop=[1, 1, 2], CD=["Sé", "+2", ""]
        )
    )


@pytest.mark.parametrize("ending", PLAN_ENDINGS["routing"])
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


@pytest.mark.parametrize("ending", PLAN_ENDINGS["clustering"])
def test_clusters_read_back_as_written(ending, tmp_path):
    dataset, plan = pasted(samples.SJC), ClusteringPlan(np.array([1, 1, 0]))
    assert read_plan(saved(tmp_path / f"a{ending}", dataset, plan), dataset).assignment.tolist() == [1, 1, 0]
    problem = build_problem(dataset)
    assert plan_json(problem, plan, check(problem, plan))["medians"] == ["3", "1"]


@pytest.mark.parametrize("ending", PLAN_ENDINGS["districting"])
def test_districts_keep_their_names_and_blanks(ending, units, tmp_path):
    plan = read_plan(saved(tmp_path / f"a{ending}", units, plan_from_column(units, "CD")), units)
    assert (plan.names, plan.assignment.tolist()) == (("+2", "Sé"), [1, 0, -1])
    assert check(build_problem(units, plan), plan).violations[0].kind == "unassigned"


def test_a_formula_stays_text_in_a_spreadsheet(units, tmp_path):
    text = saved(tmp_path / "a.csv", units, plan_from_column(units, "CD")).read_text(encoding="utf-8-sig")
    assert text == "id,district\n001,Sé\n'=cmd,+2\nç,\n"


@pytest.mark.parametrize(
    "text",
    [
        "GEOID20,District\n1,7\n=cmd,7\nç,8\n",
        "k1,7\nk2,7\nk3,8\n",
        '{"assignment": {"001": [7], "=cmd": [7], "ç": 8}}',
    ],
)
def test_other_programs_districts(text, units, tmp_path):
    assert read_plan(written(tmp_path / "plan", text), units).assignment.tolist() == [0, 0, 1]


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("id,district\n001,1\nzzz,2\n", "other-plan"),
        ("id,district\n001,1\n001,2\n", "repeated-id"),
        ('{"problem": "routing"}', "other-plan"),
    ],
)
def test_a_plan_that_does_not_fit_is_refused(text, kind, units, tmp_path):
    assert refused(read_plan, written(tmp_path / "plan", text), units).kind == kind


def test_a_wrong_ending_is_refused(units, tmp_path):
    assert ".csv" in str(refused(saved, tmp_path / "a.sol", changed(units), plan_from_column(units, "CD")))


@pytest.mark.parametrize(
    ("code", "cause"), [(errno.ENOSPC, "disk is full"), (errno.EACCES, "open in another")]
)
def test_a_failed_save_leaves_the_earlier_file_whole(code, cause, tmp_path):
    def save():
        with replacing(target) as temporary:
            temporary.write_bytes(b"half")
            raise OSError(code, "failed")

    target = written(tmp_path / "plan.csv", "earlier")
    assert cause in str(refused(save))
    assert (list(tmp_path.iterdir()), target.read_bytes()) == ([target], b"earlier")


def test_a_missing_folder_is_named(tmp_path):
    assert "folder does not exist" in str(refused(replacing(tmp_path / "no" / "a.csv").__enter__))
