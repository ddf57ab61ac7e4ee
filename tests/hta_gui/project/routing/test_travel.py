"""Travel on the roads of an extract."""

from itertools import pairwise

import numpy as np
import pytest

from hta_gui.formats.data.options import ReadOptions
from hta_gui.formats.reading import read_pasted
from hta_gui.geo.roads import extract
from hta_gui.geo.roads.fastest import Router
from hta_gui.project.model.content import Content
from hta_gui.project.model.edits import add_row, remove_rows, set_cells
from hta_gui.project.model.road_matrix import TravelSource
from hta_gui.project.routing import extracts
from hta_gui.project.routing.travel import is_stale, road_lines, route_paths, source_of, with_travel
from hta_gui.project.storage.project_file import read_project, write_project
from solvers import Refusal
from solvers.routing import Route, RoutingPlan
from tests.data import data_path
from tests.roads import (
    BLOCK,
    BLOCK_KM,
    PORTO_ALEGRE,
    PlainRoads,
    content_at,
    kilometres,
    write_osm,
    write_square,
    write_town,
)


def on_roads(content, path, on_progress=lambda *_: None):
    return with_travel(content, TravelSource("extract", str(path)), on_progress)


def by_blocks(*places):
    return content_at([(10 + x * BLOCK, y * BLOCK) for x, y in places])


def blocks_between(content):
    return content.dataset.distances.values / BLOCK_KM


def about(rows):
    return pytest.approx(np.array(rows), abs=0.005)


def with_route(content, *stops):
    return content.with_plan(RoutingPlan((Route(content.problem.vehicles[0].id, stops),)))


@pytest.fixture
def square(tmp_path):
    return write_square(tmp_path / "square.osm.pbf", {"oneway": "yes"})


@pytest.fixture
def town(tmp_path):
    path = write_town(tmp_path / "town.osm.pbf", 12, seed=1)
    return on_roads(content_at(np.random.default_rng(1).uniform((-51, -30), (-50.99, -29.99), (12, 2))), path)


@pytest.mark.parametrize(
    ("tags", "east", "west"),
    [
        ({}, 0.6, 0.6),
        ({"oneway": "yes"}, 0.6, 3.4),
        ({"oneway": "-1"}, 3.4, 0.6),
        ({"junction": "roundabout"}, 0.6, 3.4),
        ({"access": "private"}, 3, 3),
        ({"maxspeed": "1"}, 3.4, 3.4),
    ],
)
def test_two_places_along_one_street(tmp_path, tags, east, west):
    roads = on_roads(by_blocks((0.2, -0.1), (0.8, -0.1)), write_square(tmp_path / "a.osm", tags))
    assert blocks_between(roads) == about([[0, east], [west, 0]])


def test_the_fastest_way_is_taken_though_it_is_longer(tmp_path):
    roads = on_roads(by_blocks((0, 0), (1, 0)), write_square(tmp_path / "a.osm", {"maxspeed": "5"}))
    assert blocks_between(roads)[0, 1] == about(3)
    assert roads.dataset.durations.values[0, 1] == about(3 * BLOCK_KM / 25 * 60)


def test_places_on_junctions_and_on_one_spot(square):
    roads = on_roads(by_blocks((0, 0), (1, 0), (0, 0.5), (0, 0.5)), square)
    assert blocks_between(roads)[:, [0, 2]] == about([[0, 0.5], [3, 2.5], [0.5, 0], [0.5, 0]])


def test_a_bollard_cuts_a_street_in_two(tmp_path):
    path = write_square(tmp_path / "a.osm", {}, {5: {"barrier": "bollard"}})
    assert blocks_between(on_roads(by_blocks((0.4, 0), (0.6, 0)), path)) == about([[0, 3.8], [3.8, 0]])


def test_places_snap_past_islands_and_streets_with_no_way_back(tmp_path):
    corners = {1: (0, 0), 2: (9, 0), 3: (9, 1), 4: (0, 1), 5: (2, 1)}
    nodes = {name: (10 + x * BLOCK, y * BLOCK) for name, (x, y) in corners.items()}
    path = write_osm(tmp_path / "a.osm", nodes, [([1, 2], {}), ([2, 3], {"oneway": "yes"}), ([4, 5], {})])
    assert blocks_between(on_roads(by_blocks((1, 1), (9, 1)), path)) == about([[0, 8], [8, 0]])


def test_a_file_with_missing_nodes_negative_ids_and_its_ways_first(tmp_path):
    refs = "".join(f'<nd ref="{ref}"/>' for ref in (1, -2, -2, 3, 99, 4))
    nodes = "".join(f'<node id="{n}" lat="0" lon="{10 + abs(n) * BLOCK}"/>' for n in (4, 3, -2, 1))
    path = tmp_path / "São João.xml"
    path.write_text(f'<osm version="0.6"><way id="1">{refs}<tag k="highway" v="road"/></way>{nodes}</osm>')
    assert blocks_between(on_roads(by_blocks((1, 0), (4, 0)), path)) == about([[0, 2], [2, 0]])


@pytest.mark.parametrize("name", ["a.pbf", "a.osm", "a.osm.gz", "a.osm.bz2"])
def test_the_format_is_seen_from_the_content(tmp_path, name):
    path = write_square(tmp_path / name, {}).rename(tmp_path / "download")
    assert blocks_between(on_roads(by_blocks((0, 0), (1, 0)), path))[0, 1] == about(1)


@pytest.mark.parametrize("network", [1, 2, 3, PORTO_ALEGRE, "deliveries/osm-andorra/andorra.osm.pbf"])
def test_matrices_equal_a_plain_search(tmp_path, network):
    is_real = isinstance(network, str)
    path = data_path(network) if is_real else write_town(tmp_path / "a.osm.pbf", 10, network)
    plain = PlainRoads(path)
    places = plain.add_places(10 if is_real else 60, seed=1)
    expected = np.array([[reached[b] for b in places] for reached in map(plain.fastest_from, places)])
    dataset = on_roads(content_at([plain.at[place] for place in places]), path).dataset
    assert dataset.durations.values == pytest.approx(expected[..., 0], abs=0.01)
    assert dataset.distances.values == pytest.approx(expected[..., 1], abs=0.003)
    assert np.abs(dataset.distances.values - dataset.distances.values.T).max() > 0.1


def test_a_far_stop_is_named_until_it_is_moved(square):
    content = set_cells(by_blocks((0, 0), (0.5, -4)), "stops", [(0, "name", "São João")])
    roads = on_roads(on_roads(content, square), square)
    (warning,) = roads.dataset.warnings
    assert warning.values["stop"] == "s1"
    assert str(warning).startswith("São João (s1) is 445 m from the nearest road")
    assert not on_roads(set_cells(roads, "stops", [(0, "lat", "0")]), square).dataset.warnings


def test_speeds_that_the_roads_override_are_mentioned(square):
    roads = on_roads(by_blocks((0, 0), (1, 0)).with_options({"speed": 30}), square)
    assert [warning.kind for warning in roads.dataset.warnings] == ["road-speeds"]


def test_back_to_straight_lines(square):
    straight = with_travel(on_roads(by_blocks((0, 0), (0.5, -4)), square), None)
    assert (source_of(straight), straight.dataset.durations, straight.dataset.warnings) == (None, None, ())
    assert road_lines(straight) is None
    assert route_paths(straight, with_route(straight, "s1").summary) is None


@pytest.mark.parametrize(
    ("edit", "stale", "searched"),
    [
        (lambda content: set_cells(content, "stops", [(2, "lat", "-29.995")]), True, 2),
        (lambda content: set_cells(content, "depots", [(0, "lon", "-50.995")]), True, 2),
        (lambda content: set_cells(content, "stops", [(2, "id", "other")]), True, 0),
        (lambda content: set_cells(content, "stops", [(0, "id", "s2"), (1, "id", "s1")]), True, 0),
        (lambda content: add_row(content, "stops"), True, 0),
        (lambda content: remove_rows(content, "stops", [0]), False, 0),
        (lambda content: set_cells(content, "stops", [(2, "demand", "5")]), False, 0),
    ],
)
def test_an_edit_costs_only_its_own_row_and_column(town, monkeypatch, edit, stale, searched):
    edited, source = edit(town), source_of(town)
    afresh = with_travel(with_travel(edited, None), source).dataset
    sizes, trips = [], Router.trips
    monkeypatch.setattr(
        Router, "trips", lambda r, a, b, c: sizes.append(min(len(a), len(b))) or trips(r, a, b, c)
    )
    refreshed = with_travel(edited, source)
    assert (is_stale(edited), is_stale(refreshed), sum(sizes)) == (stale, False, searched)
    assert refreshed.dataset.distances.ids == afresh.distances.ids
    assert np.array_equal(refreshed.dataset.distances.values, afresh.distances.values)
    assert np.array_equal(refreshed.dataset.durations.values, afresh.durations.values)


def test_a_row_waits_for_its_position(town):
    waiting = with_travel(set_cells(town, "stops", [(11, "id", "late")]), source_of(town))
    assert not is_stale(waiting)
    assert waiting.fault.values["row"] == 11
    assert is_stale(set_cells(waiting, "stops", [(11, "lat", "-30"), (11, "lon", "-51")]))


def test_a_stop_that_loses_its_position_loses_its_distances(town):
    cleared = set_cells(town, "stops", [(3, "lat", "")])
    assert is_stale(cleared)
    assert with_travel(cleared, source_of(town)).fault.values["row"] == 3


def test_a_changed_extract_is_read_again(square):
    roads = on_roads(by_blocks((0, 0), (1, 0)), square)
    write_square(square, {"oneway": "-1", "name": "Rua Nova"})
    assert blocks_between(on_roads(roads, square)) == about([[0, 3], [1, 0]])


def test_the_network_is_kept_on_disk_and_survives_damage_there(square, home, monkeypatch):
    content = by_blocks((0, 0), (1, 0))
    reads, read_network = [], extract.read_network
    monkeypatch.setattr(extract, "read_network", lambda *given: reads.append(1) or read_network(*given))
    for damaged, expected_reads in ((False, 1), (False, 1), (True, 2)):
        monkeypatch.setattr(extracts, "_in_memory", {})
        if damaged:
            next((home / "roads").iterdir()).write_bytes(b"PK")
        assert blocks_between(on_roads(content, square)) == about([[0, 1], [3, 0]])
        assert len(reads) == expected_reads


def test_a_project_needs_no_extract(square, tmp_path):
    roads = with_route(on_roads(by_blocks((0, 0), (1, -4)), square), "s1")
    write_project(tmp_path / "a.htaplan", roads)
    square.unlink()
    opened = read_project(tmp_path / "a.htaplan")
    assert (source_of(opened), is_stale(opened)) == (source_of(roads), False)
    assert opened.report.distance / BLOCK_KM == about(4)
    assert opened.dataset.warnings[0].values["stop"] == "s1"
    assert (road_lines(opened), route_paths(opened, opened.summary)) == (None, None)


def test_a_drawn_route_is_as_long_as_the_checker_says(town):
    planned = with_route(town, *town.ids)
    (path,) = route_paths(planned, planned.summary)
    matrix = town.dataset.distances
    length = sum(kilometres(*step) for step in pairwise(path))
    assert length == pytest.approx(planned.report.distance + 2 * matrix.gaps.sum(), abs=0.005)
    assert np.array_equal(path[[0, -1]], matrix.points[[0, 0]])


def test_the_background_has_each_segment_with_its_rank(tmp_path):
    path = write_square(tmp_path / "a.osm", {"highway": "primary"})
    lines, ranks = road_lines(on_roads(by_blocks((0, 0), (1, 0)), path))
    assert ranks.tolist() == [0, 0, 2, 2, 2]
    assert (lines[2] - (10, 0, 10, 0)) / BLOCK == about([1, 0, 1, 1])


def test_points_to_cluster_travel_by_road_too(square):
    text = f"id,lat,lon,weight\na,0,10,1\nb,0,{10 + BLOCK},1"
    roads = on_roads(Content(read_pasted(text, ReadOptions(problem="clustering"))), square)
    travel = roads.with_options({"clusters": 1}).problem.travel
    assert travel.matrix(np.arange(2)) / BLOCK_KM == about([[0, 1], [3, 0]])


@pytest.mark.parametrize("step", ["reading", "road-matrix"])
def test_each_step_can_be_cancelled(square, step):
    def cancel(message, share):
        if message.kind == step:
            raise RuntimeError("cancelled")

    with pytest.raises(RuntimeError, match="cancelled"):
        on_roads(by_blocks((0, 0), (1, 0)), square, cancel)


@pytest.mark.parametrize(
    ("spoil", "kind"),
    [
        (lambda path: path.unlink(), "no-extract"),
        (lambda path: path.write_bytes(b""), "bad-extract"),
        (lambda path: path.write_bytes(b"id,lat,lon\n1,2,3"), "bad-extract"),
        (lambda path: path.write_bytes(path.read_bytes()[:-20]), "bad-extract"),
        (lambda path: write_osm(path, {1: (10, 0), 2: (10, 1)}, [([1, 2], {"highway": "path"})]), "no-roads"),
        (lambda path: write_osm(path, {1: (10, 0), 2: (10, 1)}, [([1, 2], {"oneway": "yes"})]), "no-roads"),
        (lambda path: write_town(path, 3, seed=1), "off-the-map"),
    ],
)
def test_an_extract_that_will_not_do(square, spoil, kind):
    spoil(square)
    with pytest.raises(Refusal) as refused:
        on_roads(by_blocks((0, 0), (1, 0)), square)
    assert refused.value.message.kind == kind


def test_roads_need_the_globe(square):
    with pytest.raises(Refusal, match="latitude and a longitude"):
        on_roads(Content(read_pasted("id,x,y\na,1,2\nb,3,4")), square)
