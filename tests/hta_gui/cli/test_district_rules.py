"""The options for districts beyond equal ones, on a town of 6 × 6 sectors of 400 people."""

import json

import numpy as np
import pytest
import shapely
from python_calamine import CalamineWorkbook

from hta_gui.geo.projection import shapes_in_other_system
from tests.hta_gui.formats.samples import UTM, layer_file, written
from tests.samples import write_blocks, write_town

QUICK = ("--iterations", 600, "--threads", 1, "--json")
SCHOOLS = "name,max,lat,lon\nWest,5000,0.045,0.01\nEast,12000,0.045,0.09\n"


@pytest.fixture(autouse=True)
def town(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    columns = {"sales": lambda x, y: round(60 * y), "county": lambda x, y: "=North" if y > 0.5 else "South"}
    return write_town(tmp_path / "town.geojson", 6, 6, **columns)


@pytest.fixture
def solved(hta):
    def solve(*options, source="town.geojson"):
        ran = hta("solve", source, *options, *QUICK)
        assert ran.code == 0, ran
        return ran.json

    return solve


def by_name(result, key):
    return {district["name"]: district[key] for district in result["districts"]}


def table(tmp_path, text):
    return "--district-table", written(tmp_path / "districts.csv", text)


def test_seats_give_each_district_its_ideal(solved, tmp_path):
    result = solved(*table(tmp_path, "Distrito;Cadeiras\nPorto;1\nAlto;2\nVila;3\n"))
    assert (
        by_name(result, "ideal")
        == by_name(result, "population")
        == {"Porto": 2400, "Alto": 4800, "Vila": 7200}
    )


def test_a_plan_with_centres_checks_as_it_was_solved(hta, solved, tmp_path):
    options = (*table(tmp_path, SCHOOLS), "--objective", "distance")
    result = solved(*options, "--out", "plan.csv", "--out", "plan.htaplan")
    assert (by_name(result, "population")["West"], by_name(result, "ideal")["West"]) == (4800, None)
    for checked in (
        hta("check", "town.geojson", "plan.csv", *options, "--json"),
        hta("check", "plan.htaplan", "--json"),
    ):
        assert (checked.code, checked.json["objective"]) == (0, pytest.approx(result["objective"]))


def test_a_layer_of_points_is_a_district_table(solved, tmp_path):
    points = shapely.points([(0.01, 0.01), (0.09, 0.09)])
    layer_file(tmp_path / "offices.gpkg", points, crs="EPSG:4326", name=["Low", "High"])
    assignment = solved("--district-table", "offices.gpkg")["assignment"]
    assert (assignment["6-0-0"], assignment["6-5-5"]) == ("Low", "High")


@pytest.mark.parametrize(
    ("options", "count"),
    [
        (("--target-size", 4000), 4),
        (("--max-size", 5000), 3),
        (("--max-size", 4700), 4),
        (("--max-size", 5000, "--districts", 5), 5),
    ],
)
def test_the_number_of_districts_follows_from_a_size(solved, options, count):
    assert len(solved(*options)["districts"]) == count


def test_a_plan_of_any_number_of_districts_is_checked_against_a_largest_size(hta):
    assert hta("check", "town.geojson", "--plan-column", "county", "--max-size", 7200).code == 0
    ran = hta("check", "town.geojson", "--plan-column", "county", "--max-size", 20_000, "--min-size", 7300)
    assert (ran.code, "has 7,200, but must have at least 7,300" in ran.out) == (1, True)


def test_a_further_quantity_and_the_pieces_are_reported(solved):
    options = (
        "--districts",
        2,
        "--also-balance",
        "SALES=0,5",
        "--keep-whole",
        "county",
        "--out",
        "plan.xlsx",
    )
    result = solved(*options)
    assert list(by_name(result, "totals").values()) == [{"population": 7200, "sales": 540}] * 2
    assert (result["splits"], result["split_areas"], len(result["pieces"])) == (2, 2, 4)
    assert sum(piece["population"] for piece in result["pieces"] if piece["area"] == "South") == 7200
    rows = CalamineWorkbook.from_path("plan.xlsx").get_sheet_by_name("Split areas").to_python()
    assert sorted(row[0] for row in rows[1:]) == ["=North", "=North", "South", "South"]


def test_barriers_in_another_coordinate_system_and_a_given_gap(hta, tmp_path):
    write_blocks(tmp_path / "blocks.gpkg", 4, 4)
    river = shapely.LineString([(500_178, 7_399_900), (500_178, 7_400_500)])
    in_degrees = shapes_in_other_system(np.array([river]), UTM, "EPSG:4326")
    layer_file(tmp_path / "river.gpkg", in_degrees, crs="EPSG:4326", name=["Rio"])
    read = hta("inspect", "blocks.gpkg", "--gap", "12,5", "--barriers", "river.gpkg", "--json").json
    assert (read["edges"], read["components"], read["links"]) == (20, 2, [])


def test_a_project_takes_further_rules(solved, tmp_path):
    solved("--districts", 4, "--out", "plan.htaplan")
    assert set(by_name(solved(*table(tmp_path, SCHOOLS), source="plan.htaplan"), "units")) == {"West", "East"}
    assert len(solved("--target-size", 4800, source="plan.htaplan")["districts"]) == 3


def test_centres_and_barriers_follow_a_project_to_a_new_map(solved, tmp_path):
    layer_file(
        tmp_path / "wall.gpkg", [shapely.LineString([(0.05, 0), (0.05, 0.05)])], crs="EPSG:4326", name=["w"]
    )
    solved(
        *table(tmp_path, "name,unit\nA,6-0-0\nB,6-5-0\n"), "--barriers", "wall.gpkg", "--out", "old.htaplan"
    )
    write_town(tmp_path / "new.geojson", 18, 18, population=lambda x, y: 10)
    result = solved("--start", "old.htaplan", source="new.geojson")
    assert (result["assignment"]["18-1-1"], result["assignment"]["18-16-1"]) == ("A", "B")
    assert any("The barriers part 9 pairs" in warning for warning in result["warnings"])


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("name,seats\nA,1\nB,two\n", "In row 2 of the districts (B), seats cannot be “two”"),
        ("name,seats\nA,1\nB,0\n", "Give a number above 0"),
        ("name,seats\nA,1\nA,2\n", "Give an id that no other row has"),
        ("name,min,max\nA,9,5\nB,,\n", "Give no more than its max, 5"),
        ("name,unit\nA,6-0-0\nB,9-9-9\n", "Give the id of a unit of the map"),
        ("name,unit\nA,6-0-0\nB,6-0-0\n", "its centre in the same unit"),
        ("name,lat,lon\nA,0.01,0.01\nB,0.02,\n", "Give both coordinates"),
        ("name,lat,lon\nA,0.01,0.01\nB,12.5,0.02\n", "lies outside the map"),
        ("name,max\nA,5000\nB,6000\n", "The map has 14,400, but the districts may have only 11,000 in all"),
        ("colour,mood\nred,calm\nred,calm\n", "No column of districts.csv describes a district"),
    ],
)
def test_a_bad_table_is_refused_with_its_row_and_remedy(hta, tmp_path, text, words):
    ran = hta("solve", "town.geojson", *table(tmp_path, text))
    assert (ran.code, words in ran.err) == (2, True), ran


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (("--target-size", 4000, "--districts", 2), "makes 4 districts, but 2 are asked for"),
        (("--districts", 2, "--also-balance", "sails=5"), "There is no column “sails”"),
        (("--districts", 2, "--also-balance", "sales=much"), "is no column with a tolerance"),
        (("--districts", 2, "--also-balance", "county=5"), "In 36 rows of the units, county is wrong"),
        (("--districts", 2, "--max-size", 7000), "may have only 14,000 in all"),
        (("--districts", 2, "--gap", -1), "Give 0 to 10,000 metres"),
        (("--districts", 2, "--barriers", "missing.gpkg"), "missing.gpkg"),
    ],
)
def test_options_that_cannot_work_are_refused(hta, options, words):
    ran = hta("solve", "town.geojson", *options)
    assert (ran.code, words in ran.err) == (2, True), ran


def test_a_value_that_plays_no_part_is_named(solved, tmp_path):
    assert "--tolerance plays no part" in json.dumps(solved("--max-size", 5000, "--tolerance", 2)["warnings"])
    assert "seats play no part" in json.dumps(solved(*table(tmp_path, "name,seats,target\nA,5,4800\nB,1,\n")))


def test_points_go_to_facilities_of_any_type_that_has_the_capacities(solved, tmp_path):
    rows = "".join(f"p{x},pupil,{x},0,\n" for x in (1, 2, 3, 4, 8, 9))
    written(tmp_path / "points.csv", "id,type,x,y,capacity\nS1,school,0,0,2\nS2,school,10,0,4\n" + rows)
    result = solved("--problem", "clustering", source="points.csv")
    assert (result["medians"], result["objective"]) == (["S1", "S2"], 19)
    assert "were taken for facilities" in result["warnings"][0]
    assert solved("--clusters", 3, source="points.csv")["objective"] < 19


def test_a_further_option_takes_no_rule_from_a_project(hta, solved, tmp_path):
    solved(*table(tmp_path, SCHOOLS), "--also-balance", "sales=50", "--out", "plan.htaplan")
    assert "but 2 are asked for" in hta("solve", "plan.htaplan", "--target-size", 2000).err
    for given, columns in (("count=50", {"population", "sales", "count"}), ("sales=", {"population"})):
        result = solved("--also-balance", given, source="plan.htaplan")
        assert set(result["districts"][0]["totals"]) == columns


def test_what_may_surprise_is_said(solved, tmp_path):
    warnings = " ".join(solved(*table(tmp_path, "name,max,desks\nA,9000,4\nB,,5\n"))["warnings"])
    assert "call it seats, target, min, max or unit" in warnings
    assert "B has no limit, and so is held to an equal share" in warnings
    assert "The smallest district has only 400" in solved("--max-size", 14_000)["warnings"][0]
