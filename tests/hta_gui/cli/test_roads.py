import pytest

from hta_gui.project.model.edits import set_cells
from hta_gui.project.storage.project_file import read_project, write_project
from tests.roads import BLOCK_KM, write_square
from tests.servers import NominatimServer, OsrmServer, hurry

QUICKLY = ("--iterations", 10, "--threads", 1, "--json")


@pytest.fixture
def stops(tmp_path):
    path = tmp_path / "stops.csv"
    path.write_text("id,type,lat,lon\nd,depot,0,10\na,stop,0,10.001\n")
    return path


@pytest.fixture
def square(tmp_path):
    return write_square(tmp_path / "square.osm.pbf", {"oneway": "yes"})


def blocks(ran):
    assert ran.code == 0, ran.err
    return round(ran.json["objective"] / BLOCK_KM, 2)


def test_solve_check_and_inspect_take_an_extract(hta, stops, square, tmp_path):
    plan = tmp_path / "plan.json"
    assert blocks(hta("solve", stops, "--roads", square, "--out", plan, *QUICKLY)) == 4
    assert blocks(hta("check", stops, plan, "--roads", square, "--json")) == 4
    assert blocks(hta("check", stops, plan, "--json")) == 2
    stops.write_text(stops.read_text() + "far,stop,-0.01,10\n")
    assert "far is 1,112 m from the nearest road" in hta("inspect", stops, "--roads", square).out


def test_a_stale_project_is_refreshed_or_refused(hta, stops, square, tmp_path):
    project, moved = tmp_path / "a.htaplan", tmp_path / "moved.htaplan"
    hta("solve", stops, "--roads", square, "--out", project, *QUICKLY)
    write_project(moved, set_cells(read_project(project), "stops", [(0, "lat", "0.001"), (0, "lon", "10")]))
    assert blocks(hta("solve", moved, *QUICKLY)) == 2
    square.unlink()
    assert blocks(hta("solve", project, *QUICKLY)) == 4
    refused = hta("solve", moved, *QUICKLY)
    assert refused.code == 2
    assert "square.osm.pbf is not there" in refused.err


def test_a_stop_that_the_server_cannot_reach_is_unserved(hta, stops):
    stops.write_text(stops.read_text() + "island,stop,5,10\n")
    with OsrmServer() as server:
        ran = hta("solve", stops, "--osrm", server.url, *QUICKLY)
    assert (ran.code, ran.json["objective"]) == (1, pytest.approx(0.3))
    assert [stop["id"] for stop in ran.json["unserved"]] == ["island"]


def test_addresses_are_looked_up_before_the_roads(hta, stops, square, monkeypatch):
    hurry(monkeypatch)
    stops.write_text("id,type,address,lat,lon\nd,depot,Rua A 1,,\na,stop,Rua B 2,,\n")
    assert "Give its position" in hta("solve", stops, "--roads", square).err
    with NominatimServer({"Rua A 1": [(0, 10, 30)], "Rua B 2": [(0, 10.001, 30)]}) as server:
        command = ("solve", stops, "--geocoder", server.url, "--roads", square, *QUICKLY)
        server.script = [None, (403, b"")]
        ended = hta(*command)
        assert (ended.code, ended.out) == (2, "")
        assert "403 Forbidden" in ended.err
        assert blocks(hta(*command)) == 4
    assert len(server.asked) == 3


def test_only_one_way_to_travel(hta, stops, square):
    ran = hta("solve", stops, "--roads", square, "--matrix", stops)
    assert ran.code == 2
    assert "--roads, --matrix" in ran.err
