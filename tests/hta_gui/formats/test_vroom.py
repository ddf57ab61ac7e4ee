"""VROOM's format, with pyvroom as the judge."""

import json

import pytest

from hta_gui.formats.kinds import build_problem
from tests.hta_gui.formats.samples import pasted, refused, warned, written
from tests.vroom_problems import judged, random_problem

QUICK = ("--iterations", 1000, "--threads", 1, "--json")
SMALL = {
    "vehicles": [{"id": 1, "start_index": 0, "end_index": 0}],
    "jobs": [{"id": 1, "location_index": 1}, {"id": 2, "location_index": 2}],
    "matrices": {"car": {"durations": [[0, 100, 900], [900, 0, 100], [100, 900, 0]]}},
}


def with_vehicle(**keys):
    return json.dumps(SMALL | {"vehicles": [SMALL["vehicles"][0] | keys]})


@pytest.mark.parametrize("seed", range(8))
def test_pyvroom_accepts_the_routes_at_the_cost_that_is_reported(hta, tmp_path, seed):
    problem, out, project = random_problem(seed, 30), tmp_path / "out.json", tmp_path / "p.htaplan"
    source = written(tmp_path / "in.json", json.dumps(problem))
    result = hta("solve", source, *QUICK, "--vroom-out", out, "--out", project).json
    output = json.loads(out.read_text())
    ours, theirs = output["summary"], judged(problem, output, tmp_path)["summary"]
    assert (theirs["violations"], result["violations"]) == ([], [])
    assert "not VROOM's" not in " ".join(result["warnings"])
    for key in ("routes", "unassigned", "setup", "service", "priority", "delivery", "pickup"):
        assert ours[key] == theirs[key], key
    # VROOM cuts to whole seconds and whole costs, several times for each route.
    assert (ours["cost"], result["objective"]) == pytest.approx([theirs["cost"]] * 2, abs=3 * ours["routes"])
    assert hta("check", source, out, "--json").json["objective"] == result["objective"]
    assert hta("check", project, "--json").json["routes"] == result["routes"]


def test_output_has_the_input_s_timestamps_and_ids(hta, tmp_path):
    step = {"id": 1, "location_index": 1, "time_windows": [[1_700_003_000, 1_700_004_000]]}
    problem = json.loads(with_vehicle(time_window=[0, 2**32 - 1]))
    problem |= {"shipments": [{"pickup": step, "delivery": step | {"location_index": 2}}], "jobs": []}
    hta("solve", written(tmp_path / "in.json", json.dumps(problem)), *QUICK, "--vroom-out", tmp_path / "out")
    steps = json.loads((tmp_path / "out").read_text())["routes"][0]["steps"]
    assert [(step["type"], step.get("id"), step["arrival"] - 1_700_003_000) for step in steps] == [
        ("start", None, -100),
        ("pickup", 1, 0),
        ("delivery", 1, 100),
        ("end", None, 200),
    ]


def test_an_open_end_is_a_step_at_the_nearest_task(hta, tmp_path):
    problem = {
        "vehicles": [{"id": 1, "start_index": 0}, {"id": 2, "end_index": 0}],
        "jobs": [{"id": 1, "location_index": 1}, {"id": 2, "location_index": 2}],
        "matrices": {"car": {"durations": [[0, 5, 90], [90, 0, 90], [5, 90, 0]]}},
    }
    path = written(tmp_path / "open.json", json.dumps(problem))
    hta("solve", path, "--iterations", 100, "--vroom-out", tmp_path / "out.json")
    routes = json.loads((tmp_path / "out.json").read_text())["routes"]
    assert [[(step["type"], step["location_index"]) for step in route["steps"]] for route in routes] == [
        [("start", 0), ("job", 1), ("end", 1)],
        [("start", 2), ("job", 2), ("end", 0)],
    ]


def test_steps_are_the_plan_to_start_from(hta, tmp_path):
    steps = [{"type": "start"}, {"type": "job", "id": 2}, {"type": "job", "id": 1}, {"type": "end"}]
    source = written(tmp_path / "in.json", with_vehicle(steps=steps))
    assert hta("check", source, "--json").json["objective"] == 2700
    assert hta("solve", source, *QUICK).json["objective"] == 300


def test_a_key_that_is_not_understood_is_named_with_the_likely_one():
    assert "“time_window” meant" in warned(pasted(with_vehicle(time_windows=[[0, 9]])), "unused-keys")
    assert "“per_hour” meant" in warned(pasted(with_vehicle(costs={"perhour": 9})), "unused-keys")


def test_a_limit_that_cannot_be_measured_is_dropped_with_a_warning():
    dataset = pasted(with_vehicle(max_distance=5))
    assert "max_distance" in warned(dataset, "no-distances")
    assert build_problem(dataset).vehicles[0].max_distance == float("inf")


@pytest.mark.parametrize(
    ("keys", "kind"),
    [
        ({"profile": "bike"}, "no-profile"),
        ({"speed_factor": 6}, "bad-speed"),
        ({"time_window": [9, 0]}, "bad-window"),
        ({"steps": [{"type": "job", "id": 7}]}, "unknown-steps"),
        ({"start_index": None, "end_index": None}, "no-ends"),
    ],
)
def test_what_vroom_refuses_is_refused(keys, kind):
    assert refused(pasted, with_vehicle(**keys)).kind == kind
