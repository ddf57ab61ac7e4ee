import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st

from hta_gui.geo.adjacency import unit_graph
from tests.hta_gui.formats.samples import squares


def graph_of(*shapes):
    return unit_graph(np.array(shapes, object))[0]


def borders_of(graph):
    return dict(zip(map(tuple, graph.edges.tolist()), graph.borders.tolist(), strict=True))


@pytest.mark.parametrize("side", [1, 100, 10_000])
def test_corners_do_not_count(side):
    assert borders_of(graph_of(*squares(2, 2, side))) == dict.fromkeys([(0, 1), (0, 2), (1, 3), (2, 3)], side)


def test_wedges_that_meet_in_a_point_are_not_neighbours():
    rim = [(1000 * np.cos(angle), 1000 * np.sin(angle)) for angle in np.arange(60) * np.pi / 30]
    wedges = [shapely.Polygon([(0, 0), rim[k - 1], rim[k]]) for k in range(60)]
    assert len(graph_of(*wedges).edges) == 60


@pytest.mark.parametrize("gap", [0, 0.01, -0.01, 0.45, -3])
def test_a_border_with_no_common_vertex_a_gap_or_an_overlap(gap):
    borders = borders_of(graph_of(shapely.box(0, 0, 100, 100), shapely.box(100 + gap, 30, 200, 150)))
    assert borders == {(0, 1): pytest.approx(70, abs=max(-gap, 1e-6) + 1e-6)}


@pytest.mark.parametrize("other", [shapely.box(100.6, 0, 200, 100), shapely.box(100, 99.1, 200, 200)])
def test_too_far_or_too_short_is_only_linked(other):
    graph = graph_of(shapely.box(0, 0, 100, 100), other)
    assert (graph.edges.tolist(), graph.links.tolist()) == ([], [[0, 1]])


def test_a_unit_inside_another_is_its_neighbour_and_not_on_the_rim():
    inner, outer = shapely.box(40, 40, 60, 60), shapely.box(0, 0, 100, 100)
    for around in (outer - inner, outer):
        graph = graph_of(around, inner)
        assert (borders_of(graph), graph.on_rim.tolist()) == ({(0, 1): 80}, [True, False])


def test_lakes_and_slivers_are_not_the_rim():
    cells = squares(5, 5, origin=(0, 0))
    cells[7] -= shapely.box(200, 100, 203, 200)
    cells[2] -= shapely.box(200, 0, 203, 100)  # the sliver reaches the outside
    del cells[12]
    inner = [6, 7, 8, 11, 12, 15, 16, 17]
    assert np.flatnonzero(~graph_of(*cells).on_rim).tolist() == inner


def test_islands_are_linked_by_the_shortest_crossings():
    land = squares(3, origin=(0, 0))
    graph = graph_of(*land, shapely.box(120, 150, 180, 200), shapely.box(120, 900, 180, 950))
    assert (graph.links.tolist(), graph.on_rim.all()) == ([[1, 3], [3, 4]], True)


@given(seed=st.integers(0, 999), noise=st.sampled_from([0, 0.01]))
def test_borders_equal_those_that_geos_finds(seed, noise):
    random = np.random.default_rng(seed)
    frame = shapely.box(0, 0, 5000, 5000)
    cells = shapely.get_parts(shapely.voronoi_polygons(shapely.multipoints(random.uniform(0, 5000, (25, 2)))))
    cells = shapely.intersection(cells, frame)
    true = shapely.length(shapely.intersection(cells[:, None], cells[None, :]))
    moved = [shapely.affinity.translate(cell, *random.uniform(-noise, noise, 2)) for cell in cells]
    graph = graph_of(*moved)
    found = np.zeros_like(true)
    found[tuple(graph.edges.T)] = graph.borders
    assert found == pytest.approx(np.triu(true, 1), abs=2)
    assert graph.on_rim[shapely.intersects(cells, frame.exterior)].all()
    assert not graph.on_rim[~shapely.dwithin(cells, frame.exterior, 10)].any()
