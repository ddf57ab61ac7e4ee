import numpy as np
import pytest
import shapely

from hta_gui.geo.adjacency import unit_graph
from hta_gui.geo.barriers import with_barriers
from hta_gui.geo.pairs import linked


def blocks(across, up, street=12.0, side=80.0, turned=0.0):
    step = side + street
    boxes = [
        shapely.box(x * step, y * step, x * step + side, y * step + side)
        for x in range(across)
        for y in range(up)
    ]
    return np.array([shapely.affinity.rotate(box, turned, origin=(0, 0)) for box in boxes], object)


def lines(*points):
    return np.array([shapely.LineString(line) for line in points], object)


def pairs(array):
    return set(map(tuple, array.tolist()))


@pytest.mark.parametrize("turned", [0, 31])
def test_blocks_are_neighbours_across_streets_but_not_across_crossings(turned):
    graph, flaws = unit_graph(blocks(4, 4, turned=turned))
    assert (flaws.gap, len(graph.edges), len(graph.links)) == (30, 24, 0)
    assert graph.borders == pytest.approx(80)
    assert np.flatnonzero(~graph.on_rim).tolist() == [5, 6, 9, 10]


def test_cut_corners_do_not_face_each_other():
    assert len(unit_graph(shapely.buffer(blocks(3, 3, 22, 70), 5, join_style="bevel"))[0].edges) == 12


def test_no_block_is_seen_through_another():
    assert pairs(unit_graph(blocks(3, 1), gap=500)[0].edges) == {(0, 1), (1, 2)}


@pytest.mark.parametrize(("gap", "edges"), [(0, 0), (11.9, 0), (12, 4)])
def test_a_given_gap_is_the_widest(gap, edges):
    assert len(unit_graph(blocks(2, 2), gap=gap)[0].edges) == edges


def test_islands_far_apart_are_linked_and_have_no_streets():
    graph, flaws = unit_graph(blocks(2, 2, street=500, side=3000))
    assert (flaws.gap, len(graph.edges), len(graph.links)) == (0, 0, 3)


SQUARES = blocks(3, 3, street=0, side=1000)


def barred(*points):
    return pairs(with_barriers(unit_graph(SQUARES)[0], SQUARES, None, lines(*points))[1].edges)


def test_a_barrier_parts_the_units_whose_centres_it_comes_between():
    assert barred([(1300, -50), (1300, 1700)]) == {(0, 3), (1, 4)}


def test_a_barrier_along_most_of_a_border_parts_it_though_it_has_a_hole_in_the_middle():
    assert barred([(1004, 0), (1004, 480)], [(1004, 520), (1004, 1000)]) == {(0, 3)}
    assert barred([(1004, 0), (1004, 300)]) == set()


def test_a_bank_is_on_the_rim_until_the_barrier_goes():
    whole = unit_graph(SQUARES)[0]
    graph, barriers = with_barriers(whole, SQUARES, None, lines([(1000, 0), (1000, 3000)]))
    assert (len(graph.edges), bool(graph.on_rim[4])) == (9, True)
    again, none = with_barriers(graph, SQUARES, barriers, lines())
    assert none is None
    for name in ("edges", "borders", "on_rim"):
        assert np.array_equal(getattr(again, name), getattr(whole, name))


def test_a_bridge_outlasts_further_barriers():
    river, road = [(1000, 0), (1000, 3000)], [(0, 2000), (3000, 2000)]
    graph, barriers = with_barriers(unit_graph(SQUARES)[0], SQUARES, None, lines(river))
    graph, _ = with_barriers(linked(graph, np.array([[0, 3]])), SQUARES, barriers, lines(river, road))
    assert (pairs(graph.links), len(graph.edges)) == ({(0, 3)}, 6)
