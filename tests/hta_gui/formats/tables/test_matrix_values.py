"""The units of a matrix, and its numbers for no way."""

import math

import pytest

from tests.hta_gui.formats.samples import pasted, warned, written

PLACES = "id,type,lat,lon\nD,depot,50.0,8.0\na,,50.03,8.0\nb,,50.03,8.05\n"
NAMES = "id,type\nD,depot\na,\nb,\n"


def matrix(tmp_path, near, far, corner=""):
    return written(
        tmp_path / "m.csv", f"{corner},D,a,b\nD,0,{near},{far}\na,{near},0,{near}\nb,{far},{near},0\n"
    )


@pytest.mark.parametrize(
    "mark", ["99999", "999999", "2147483647", "1e9", "1e+30", "9223372036854775807", "-1"]
)
def test_a_huge_number_is_no_way(mark, tmp_path):
    assert pasted(NAMES, matrix=matrix(tmp_path, 4, mark)).distances.values[0].tolist() == [0, 4, math.inf]


def test_the_mark_is_named_and_a_long_way_is_none(tmp_path):
    assert "999999" in warned(pasted(NAMES, matrix=matrix(tmp_path, 4, 999999)), "no-way")
    assert pasted(NAMES, matrix=matrix(tmp_path, 4000, 10000)).distances.values[0, 2] == 10000


@pytest.mark.parametrize(
    ("stops", "corner", "given", "read"),
    [
        (PLACES, "", 4000, 4),
        (NAMES, "metres", 4000, 4),
        (PLACES, "km", 4000, 4000),
        (PLACES, "", 4, 4),
        (NAMES, "", 4000, 4000),
    ],
)
def test_metres(stops, corner, given, read, tmp_path):
    dataset = pasted(stops, matrix=matrix(tmp_path, given, 1.5 * given, corner))
    assert (dataset.distances.values[0, 1], bool(warned(dataset, "matrix-unit"))) == (read, read != given)


@pytest.mark.parametrize(
    ("stops", "corner", "given", "read"),
    [
        (PLACES, "", 480, 8),
        (PLACES, "", 0.1, 6),
        (PLACES, "", 55, 55),
        (NAMES, "Dauer (s)", 480, 8),
        ("id,type,close\nD,depot,64800\na,,43200\nb,,\n", "", 480, 8),
    ],
)
def test_seconds_and_hours(stops, corner, given, read, tmp_path):
    dataset = pasted(stops, durations=matrix(tmp_path, given, 1.5 * given, corner))
    assert dataset.durations.values[0, 1] == pytest.approx(read)
