"""Rows that repeat, and shapes that cover, overlap or nearly touch each other."""

import pytest
import shapely

from hta_gui.formats.summary import inspect_json
from tests.hta_gui.formats.samples import geojson, pasted, squares, warned

X, Y = 500_000, 7_400_000


def box(left, bottom, right, top):
    return shapely.box(X + left, Y + bottom, X + right, Y + top)


def mapped(shapes, **columns):
    columns = {"code": [f"u{n}" for n in range(len(shapes))], "pop": [10] * len(shapes)} | columns
    return pasted(geojson(shapes, **columns))


def totals(dataset):
    summary = inspect_json(dataset)
    return summary["units"], summary["edges"], summary["population"]


def ids_in(dataset, kind):
    return next(note.values["ids"] for note in dataset.warnings if note.kind == kind)


def test_a_repeated_row_counts_once():
    one, two = squares(2)
    dataset = mapped([one, two, one.reverse()], code=["a", "b", "a"], OBJECTID=[1, 2, 3])
    assert (totals(dataset), ids_in(dataset, "repeated-rows")) == ((2, 1, 20), ["a"])


def test_a_copy_counts_once_in_a_map_without_codes():
    dataset = pasted(geojson(squares(2) * 2, name=["Ash", "Elm"] * 2, pop=[1, 2] * 2))
    assert (totals(dataset), warned(dataset, "overlaps")) == ((2, 1, 3), "")


@pytest.mark.parametrize(
    ("people", "total", "said"),
    [([7, 1, 7], 8, "counts once"), ([None, 1, 7], 8, "counts once"), ([7, 1, 5], 13, "added up")],
)
def test_the_parts_of_a_unit_are_merged(people, total, said):
    dataset = mapped(squares(3), code=["a", "b", "a"], pop=people, parcels=[3, 4, 5])
    assert (totals(dataset), dataset.graph.areas.tolist()) == ((2, 1, total), [20_000, 10_000])
    assert said in warned(dataset, "merged-rows")


@pytest.mark.parametrize("cover", [box(0, 0, 300, 200), box(-900, -900, 900, 900), box(1, 2, 199, 101)])
def test_a_polygon_that_covers_others_is_left_out(cover):
    dataset = mapped([cover, *squares(3, 2)])
    assert (totals(dataset), warned(dataset, "overlaps")) == ((6, 7, 60), "")
    assert warned(dataset, "covering-polygon").endswith(": u0.")


def test_a_township_without_holes_for_its_villages_stays():
    villages = [box(10, 10, 20, 20), box(50, 50, 60, 60)]
    dataset = mapped([*squares(4), *villages])
    assert (totals(dataset)[::2], ids_in(dataset, "overlaps")) == ((6, 60), ["u0", "u4", "u5"])


@pytest.mark.parametrize("other", [box(90, 0, 200, 100), box(0, 0, 100, 100)])
def test_overlaps_are_listed(other):
    assert "u0 – u1" in warned(mapped([box(0, 0, 100, 100), other]), "overlaps")


def test_a_sliver_of_a_unit_is_listed():
    assert ids_in(
        mapped([box(0, 0, 500, 500), box(500, 0, 501, 500), box(501, 0, 999, 500)]), "sliver-units"
    ) == ["u1"]


@pytest.mark.parametrize(("side", "gap", "edges"), [(1000, 3, 1), (400, 2, 1), (1000, 12, 0), (100, 3, 0)])
def test_a_sliver_does_not_part_large_units(side, gap, edges):
    dataset = mapped([box(0, 0, side, side), box(side + gap, 0, 2 * side, side)])
    assert (dataset.graph.borders.tolist(), bool(warned(dataset, "sliver-gaps"))) == ([side] * edges, edges)


def test_corners_across_a_sliver_are_no_neighbours():
    shapes = [box(x, y, x + 1000, y + 1000) for y in (0, 1003) for x in (0, 1003)]
    assert mapped(shapes).graph.edges.tolist() == [[0, 1], [0, 2], [1, 3], [2, 3]]
