"""Travel on the roads of an OSRM server."""

import numpy as np
import pytest

from hta_gui.project.model.edits import set_cells
from hta_gui.project.model.road_matrix import TravelSource
from hta_gui.project.routing.travel import road_lines, route_paths, source_of, with_travel
from solvers import Refusal
from solvers.routing import Route, RoutingPlan
from tests.roads import content_at
from tests.servers import SILENCE, OsrmServer, hurry, osrm_metres

POINTS = [(10.0, 1.0), (10.1, 1.2), (10.3, 1.1)]


@pytest.fixture
def server(monkeypatch):
    hurry(monkeypatch)
    with OsrmServer() as running:
        yield running


def by_server(url, points=POINTS, on_progress=lambda *_: None):
    return with_travel(content_at(points), TravelSource("osrm", url), on_progress)


def paths_of(content, *stops):
    planned = content.with_plan(RoutingPlan((Route(content.problem.vehicles[0].id, stops),)))
    (path,) = route_paths(planned, planned.summary)
    return list(dict.fromkeys(map(tuple, path.tolist())))


@pytest.mark.parametrize(("count", "limit", "requests"), [(3, 100, 1), (130, 100, 4), (60, 30, 2 + 9)])
def test_a_table_comes_in_blocks_that_the_server_accepts(server, count, limit, requests):
    server.max_table_size = limit
    points = np.random.default_rng(1).uniform((10, 1), (11, 2), (count, 2)).round(6).tolist()
    dataset = by_server(server.url, points).dataset
    metres = np.array([[osrm_metres(a, b) for b in points] for a in points])
    assert np.allclose(dataset.distances.values, metres / 1000)
    assert np.allclose(dataset.durations.values, metres / 10 / 60)
    assert len(server.asked) == requests


@pytest.mark.parametrize(
    ("ending", "start"),
    [
        ("/", "/table/v1/driving/"),
        ("/routed-car", "/routed-car/table/v1/driving/"),
        ("/route/v1/van/", "/table/v1/van/"),
    ],
)
def test_the_request_has_longitude_first_under_the_given_path(server, ending, start):
    by_server(f"{server.url}{ending}?key=abc")
    assert server.asked[0].path.startswith(f"{start}10.000000,1.000000;")
    assert server.asked[0].query["key"] == "abc"


def test_null_is_no_way(server):
    roads = by_server(server.url, [*POINTS[:2], (10.2, 5)])
    assert np.isinf(roads.dataset.distances.values[2]).tolist() == [True, True, False]
    assert np.isinf(roads.dataset.durations.values[:, 2]).tolist() == [True, True, False]


def test_a_stop_far_from_the_servers_roads_is_named(server):
    (warning,) = by_server(server.url, [(10, 5.9), (10, 6.01)]).dataset.warnings
    assert (warning.values["stop"], warning.values["metres"]) == ("s1", 1112)


def test_a_moved_stop_asks_for_one_row_and_one_column(server):
    roads = by_server(server.url)
    moved = with_travel(set_cells(roads, "stops", [(0, "lon", "10.2")]), source_of(roads))
    sides = [(asked.query["sources"], asked.query["destinations"]) for asked in server.asked[1:]]
    assert sides == [("0", "1;2;3"), ("0;1", "2")]
    assert moved.dataset.distances.values[[0, 1], [1, 0]] == pytest.approx([40, 60])


def test_a_route_is_drawn_from_one_request_and_its_legs_are_kept(server):
    roads = by_server(server.url)
    for _ in range(2):
        assert paths_of(roads, "s1", "s2") == [
            (10, 1),
            (10.1, 1),
            (10.1, 1.2),
            (10.3, 1.2),
            (10.3, 1.1),
            (10, 1.1),
        ]
    assert len(server.asked) == 2
    assert road_lines(roads) is None


def test_only_the_legs_with_no_route_are_drawn_straight(server):
    roads = by_server(server.url, [*POINTS[:2], (10.2, 5)])
    assert paths_of(roads, "s1", "s2") == [(10, 1), (10.1, 1), (10.1, 1.2), (10.2, 5)]


def test_a_busy_server_is_asked_again_when_it_says(server):
    server.script = [(503, b""), (429, b"", {"Retry-After": "1"})]
    assert by_server(server.url).dataset.distances.values[0, 1] == pytest.approx(30)
    assert server.asked[2].time - server.asked[1].time >= 1


@pytest.mark.parametrize(
    ("reply", "words", "requests"),
    [
        ((500, b""), "out of order: it answered “500 Internal Server Error”", 3),
        ((429, b"", {"Retry-After": "3600"}), "busy", 1),
        ((404, b"<html>"), "404 Not Found", 1),
        ((200, b"<html>"), "does not answer as OSRM does", 1),
        ((200, []), "does not answer as OSRM does", 1),
        ((200, {"code": "Ok"}), "does not answer as OSRM does", 1),
        ((200, {"code": "Ok", "durations": [[0]], "distances": [[0]]}), "does not answer as OSRM does", 1),
        ((200, {"code": "Ok", "durations": [[-99] * 3] * 3, "distances": [[1] * 3] * 3}), "as OSRM does", 1),
        ((200, {"code": "Ok", "durations": [[0] * 3] * 3}), "times but no distances", 1),
        ((400, {"code": "NoSegment", "message": "Could not find a segment"}), "Could not find a segment", 1),
        ((400, {"code": "TooBig"}), "TooBig", 6),
    ],
)
def test_a_wrong_answer_is_put_into_words(server, reply, words, requests):
    server.script = [reply] * 10
    with pytest.raises(Refusal, match=words):
        by_server(server.url)
    assert len(server.asked) == requests


def test_a_silent_server_is_given_up(server, monkeypatch):
    hurry(monkeypatch, seconds=0.2)
    server.script = [SILENCE] * 3
    with pytest.raises(Refusal, match=r"did not answer in 0\.2 seconds"):
        by_server(server.url)


def test_a_wait_can_be_cancelled(server):
    def cancel(message, share):
        if server.asked:
            raise TimeoutError("the user's own")

    server.script = [SILENCE]
    with pytest.raises(TimeoutError, match="the user's own"):
        by_server(server.url, on_progress=cancel)
    assert len(server.asked) == 1


def test_a_server_that_has_stopped(server):
    server.close()
    with pytest.raises(Refusal, match="cannot be reached") as refused:
        by_server(f"{server.url}?key=secret")
    assert "secret" not in str(refused.value)


def test_a_redirect_is_followed_only_under_the_same_name(server):
    with OsrmServer() as other:
        path = "/table/v1/driving/10,1;10,2?annotations=duration,distance"
        server.script = [(302, b"", {"Location": other.url.replace("127.0.0.1", "localhost") + path})]
        with pytest.raises(Refusal, match="302"):
            by_server(server.url)
        assert not other.asked
        server.script = [(302, b"", {"Location": other.url + path})]
        assert by_server(server.url, [(10, 1), (10, 2)]).dataset.distances.values[0, 1] == 100


@pytest.mark.parametrize("url", ["", "osrm", "http://", "http://[", "roads.osm.pbf"])
def test_text_that_is_no_address(url):
    with pytest.raises(Refusal, match="is not a server's address"):
        by_server(url)
