"""A revised census, and a map of other units."""

import numpy as np
import pytest
import shapely

from hta_gui.formats.data.options import ReadOptions
from hta_gui.geo.overlay import overlay
from hta_gui.project import files
from hta_gui.project.districting import painting
from hta_gui.project.districting.carrying import carried
from hta_gui.project.districting.census import joined
from hta_gui.project.model import scenarios
from hta_gui.project.storage.project_file import read_project, write_project
from solvers import Refusal
from tests.hta_gui.formats.samples import written
from tests.samples import write_town

QUICK = ("--iterations", 600, "--threads", 1, "--json")


def opened(path):
    return files.open_content(path, ReadOptions())


def census(folder, people=lambda x: 900, header="id,population", code=4, rows=16):
    lines = [f"{code}-{x}-{y},{people(x)}" for x in range(4) for y in range(4)]
    return written(folder / "census.csv", "\n".join([header, *lines[:rows]]))


def districts(content):
    return np.array([*content.plan.names, ""])[content.plan.assignment].tolist()


@pytest.fixture
def town(tmp_path):
    """Four sectors across, of 900 people each. The border runs down the middle."""
    columns = {"side": lambda x, y: "West" if x < 0.5 else "East", "ward": lambda x, y: "NS"[y < 0.5]}
    content = files.with_plan_column(opened(write_town(tmp_path / "old.geojson", 4, 4, **columns)), "side")
    return content.with_counts_of_plan().with_options({"tolerance": 7})


@pytest.fixture
def project(town, tmp_path):
    write_project(tmp_path / "old.htaplan", town)
    return tmp_path / "old.htaplan"


def test_a_revised_census_breaks_a_rule_and_the_least_change_mends_it(hta, project, town, tmp_path):
    table = census(tmp_path, lambda x: 1200 if x == 0 else 900)
    checked = hta("check", project, "--join", table, "--json")
    assert (checked.code, [d["population"] for d in checked.json["districts"]]) == (1, [7200, 8400])
    assert "--least-change" in checked.err
    result = hta("solve", project, "--join", table, "--least-change", "--out", project, *QUICK).json
    assert (result["feasible"], result["moved_population"]) == (True, 900)
    revised = read_project(project)
    assert (revised.table.column("population_before"), revised.problem.tolerance) == (("900",) * 16, 7)


def test_a_table_of_a_few_units_leaves_the_others_and_each_revision_is_kept(town, tmp_path):
    for people in (5, 6):
        addition = joined(
            town, ReadOptions(join=census(tmp_path, lambda x, n=people: n, "ID,Population", rows=2))
        )
        town = addition.content
    assert town.table.column("population")[:3] == ("6", "6", "900")
    assert [town.table.column(f"population_before{mark}")[0] for mark in ("", 2)] == ["900", "5"]
    assert addition.changes[0][1:] == ("4-0-0", "changed", "population", "5", "6")


def test_another_column_of_people_is_offered_and_not_taken(hta, town, project, tmp_path):
    table = census(tmp_path, lambda x: 10, "id,pop2030")
    addition = joined(town, ReadOptions(join=table))
    assert (addition.other_population, addition.content.problem.population.sum()) == ("pop2030", 14_400)
    assert (
        hta("inspect", project, "--join", table, "--population", "pop2030", "--json").json["population"]
        == 160
    )


def test_the_same_table_again_changes_nothing(town, tmp_path):
    assert joined(town, ReadOptions(join=census(tmp_path))).content is town


def test_a_table_of_other_codes_is_refused_even_if_its_figures_match(town, tmp_path):
    incomes = [str(1001 + 7 * n) for n in range(16)]
    town = town.with_table("units", town.table.with_column("income", incomes))
    text = "id,population,income\n" + "".join(f"x{income},1,{income}\n" for income in incomes)
    with pytest.raises(Refusal, match="such as 4-0-0, 4-0-1, so nothing was changed"):
        joined(town, ReadOptions(join=written(tmp_path / "other.csv", text)))


def test_each_new_unit_takes_the_district_that_covers_most_of_it(hta, town, tmp_path):
    town = town.with_plan(painting.painted(town, town.plan, np.arange(4, 8), "East"))  # the border is at 0.25
    write_project(tmp_path / "old.htaplan", town)
    new = write_town(tmp_path / "new.geojson", 3, 2)
    for arguments in (("--start", tmp_path / "old.htaplan"), (tmp_path / "old.htaplan",)):
        result = hta("check", new, *arguments, "--json").json
        assert list(result["assignment"].values()) == ["West"] * 2 + ["East"] * 4
        assert result["straddling"] == ["3-0-0", "3-0-1"]
    assert carried(town, opened(new)).changes[0][-2:] == ("75% in West, 25% in East", "West")


def test_ids_that_are_used_again_for_other_land_do_not_mislead(hta, project, tmp_path):
    new = write_town(tmp_path / "new.geojson", 2, 4, code="4")
    assert (
        list(hta("check", new, project, "--json").json["assignment"].values()) == ["West"] * 4 + ["East"] * 4
    )


def test_all_that_goes_with_a_plan_is_carried(hta, town, tmp_path):
    old = scenarios.kept(town, "First").with_options({"keep_whole": "ward"})
    old = painting.with_stroke(old, painting.painted(old, old.plan, np.array([8]), "West"))
    old = painting.with_link_toggled(painting.with_unit_locks(old, [0], True), 3, 15)
    old = old.starting_from_plan(frozenset({"East"}))
    old = old.with_display(colours={"West": "#123456"}, outline="ward", tallies=("population", "side"))
    write_project(tmp_path / "old.htaplan", old)
    new = write_town(tmp_path / "new.geojson", 8, 8)
    hta("check", new, "--start", tmp_path / "old.htaplan", "--out", tmp_path / "new.htaplan")
    got = read_project(tmp_path / "new.htaplan")
    assert (got.dataset.options, got.request.locked) == (old.dataset.options, {"East"})
    assert (got.display.colours, got.display.outline) == ({"West": "#123456"}, "ward")
    assert got.solution.painted == {"8-4-0", "8-4-1", "8-5-0", "8-5-1"}
    assert np.flatnonzero(got.problem.locked_units).tolist() == [0, 1, 8, 9]
    assert got.table.column("ward")[:8] == ("S",) * 4 + ("N",) * 4
    assert [[got.ids[end][2] in "01", got.ids[end][4] in "67"] for end in got.dataset.graph.links[0]] == [
        [True, True],
        [False, True],
    ]
    assert districts(scenarios.restored(got, got.scenarios[0])) == ["West"] * 32 + ["East"] * 32
    assert (got.display.tallies, "lost-columns" in [note.kind for note in got.notes]) == (
        ("population",),
        True,
    )
    given = hta("solve", new, "--start", tmp_path / "old.htaplan", "--tolerance", 0, *QUICK)
    assert (given.code, "East" in given.err) == (2, True), "the locked district is now too small"


def test_land_beyond_the_earlier_map_is_listed_and_left_blank(town, tmp_path):
    addition = carried(town, opened(write_town(tmp_path / "wider.geojson", 4, 1, west=0.05)))
    assert districts(addition.content) == ["East", "East", "", ""]
    assert [change.id for change in addition.changes] == ["4-2-0", "4-3-0"]


@pytest.mark.parametrize("west", [0.1, 0.099, 3.0, 93.0, 179.0])
def test_a_map_of_another_place_is_refused(hta, project, tmp_path, west):
    ran = hta("solve", write_town(tmp_path / "other.geojson", 4, 4, west=west), "--start", project)
    assert (ran.code, "does not cover the same place" in ran.err) == (2, True)


@pytest.mark.parametrize("seed", range(5))
def test_the_short_cuts_of_the_overlay_agree_with_measuring_every_pair(seed):
    random, frame = np.random.default_rng(seed), shapely.box(0, 0, 1, 1)
    old, new = (
        shapely.intersection(shapely.get_parts(shapely.voronoi_polygons(points, extend_to=frame)), frame)
        for points in (shapely.multipoints(random.random((count, 2))) for count in (150, 220))
    )
    labels = (shapely.get_coordinates(shapely.centroid(old)) * 2).astype(int) @ (1, 2)
    areas = shapely.area(shapely.intersection(new[:, None], old[None, :])) @ np.eye(4)[labels]
    found = overlay(new, old, labels, np.full(len(new), -1), lambda share: None)
    assert found.commonest(labels).tolist() == areas.argmax(axis=1).tolist()
