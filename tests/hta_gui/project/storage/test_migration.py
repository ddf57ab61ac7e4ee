"""What was saved in format 1 means what it meant, and format 2 holds the later rules."""

import json
from pathlib import Path
from zipfile import ZipFile

import pytest

from hta_gui.exports.registry import result_json
from hta_gui.project.model.content import Content
from hta_gui.project.routing.kept_fleet import keep_fleet, with_kept_fleet
from hta_gui.project.storage.project_file import read_project, write_project
from hta_gui.project.system.folders import user_folder
from hta_gui.project.system.keeping import keep_json
from solvers.routing import Route, RoutingPlan
from tests.hta_gui.formats.samples import pasted, written

FORMAT_2 = Path(__file__).parents[1] / "format-2"


def as_format_1(path, content):
    write_project(path, content)
    with ZipFile(path) as zipped:
        members = {name: zipped.read(name) for name in zipped.namelist()}
    head = json.loads(members.pop("project.json")) | {"format": 1}
    with ZipFile(path, "w") as zipped:
        for name, data in (members | {"project.json": json.dumps(head)}).items():
            zipped.writestr(name, data)
    return path


def test_a_user_s_column_does_not_become_a_rule(tmp_path):
    dataset = pasted("id,x,y\na,1,0\n", depot=(0, 0))
    stops = dataset.tables["stops"].with_column("prize", ["gold"]).with_column("open_2", ["?"])
    content = read_project(as_format_1(tmp_path / "old.htaplan", Content(dataset.with_table("stops", stops))))
    assert (content.fault, content.table.columns["(prize)"], content.table.columns["(open_2)"]) == (
        None,
        ("gold",),
        ("?",),
    )


def test_a_user_s_types_and_capacities_make_no_facilities(tmp_path):
    dataset = pasted("id,x,y,weight\na,1,0,1\nb,2,0,1\n")
    points = (
        dataset.tables["points"].with_column("type", ["facility", ""]).with_column("capacity", ["big", ""])
    )
    saved = Content(dataset.with_table("points", points)).with_options({"clusters": 1})
    content = read_project(as_format_1(tmp_path / "old.htaplan", saved))
    assert (content.problem.facilities, content.table.columns["(capacity)"]) == ((), ("big", ""))


def test_a_long_route_that_took_no_break_keeps_its_times(tmp_path):
    fleet = written(tmp_path / "fleet.csv", "id,break_minutes\nV,60\n")
    dataset = pasted("id,x,y,service\na,10,0,200\nb,20,0,200\n", depot=(0, 0), vehicles=fleet)
    content = Content(dataset).with_plan(RoutingPlan((Route("V", ("a", "b")),)))
    old = read_project(as_format_1(tmp_path / "old.htaplan", content))
    write_project(tmp_path / "new.htaplan", old)
    durations = [
        own.report.routes[0].schedule.duration
        for own in (content, old, read_project(tmp_path / "new.htaplan"))
    ]
    assert durations == [500, 440, 440]


def test_a_fleet_that_an_earlier_release_remembered_gains_no_rule():
    orders = pasted("id,lat,lon\na,50.1,8.6\n")
    depots = {"id": ["D"], "lat": ["50"], "lon": ["8.5"]}
    keep_json(user_folder() / "fleet.json", {"vehicles": {"id": ["V"], "trips": ["412"]}, "depots": depots})
    remembered = with_kept_fleet(orders)
    assert Content(remembered).routing.vehicles[0].trips == 1
    keep_fleet(remembered.with_table("vehicles", remembered.tables["vehicles"].with_column("trips", ["2"])))
    assert Content(with_kept_fleet(orders)).routing.vehicles[0].trips == 2


def test_projects_of_format_2_open_whole():
    """These files are what users have saved. They must never be made again."""
    for name in ("trips", "profiles"):
        result = json.loads(json.dumps(result_json(read_project(FORMAT_2 / f"{name}.htaplan"))))
        expected = json.loads((FORMAT_2 / f"{name}.json").read_text(encoding="utf-8"))
        assert (result["objective"], result["feasible"]) == (pytest.approx(expected["objective"]), True)
        for route, stored in zip(result["routes"], expected["routes"], strict=True):
            assert (route["trips"], route["trip_depots"]) == (stored["trips"], stored["trip_depots"])
            assert [*route["arrivals"], *route["breaks"]] == pytest.approx(
                [*stored["arrivals"], *stored["breaks"]]
            )


def test_a_project_of_format_2_keeps_its_district_rules():
    content = read_project(FORMAT_2 / "catchments.htaplan")
    result = json.loads(json.dumps(result_json(content)))
    expected = json.loads((FORMAT_2 / "catchments.json").read_text(encoding="utf-8"))
    assert (result["objective"], result["feasible"]) == (pytest.approx(expected["objective"]), True)
    assert [each["totals"] for each in result["districts"]] == [
        each["totals"] for each in expected["districts"]
    ]
    assert (content.dataset.gap, len(content.dataset.barriers.edges)) == (30, 2)
