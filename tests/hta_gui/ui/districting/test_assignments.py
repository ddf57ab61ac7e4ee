"""Six ordinary assignments, each from the dropped file to the exported map, with no file written by hand."""

import json
from collections import Counter, defaultdict

import numpy as np
import pytest
import shapely
from PySide6.QtCore import QPointF, QTimer
from PySide6.QtWidgets import QApplication

from hta_gui.ui.districting.map_tools import Tool
from tests.hta_gui.formats.samples import layer_file, written
from tests.samples import write_blocks, write_town


@pytest.fixture
def planner(user, tmp_path):
    """With 144 sectors of 100 people open. Sector `12 * x + y` is the x-th from the west."""
    columns = {
        "revenue": lambda x, y: round(1000 * (1 + 2 * x)),
        "county": lambda x, y: "ABCD"[int(4 * x)] + "123"[int(3 * y)],
    }
    user.open(write_town(tmp_path / "town.geojson", 12, 12, **columns))
    return user


def field(user, name):
    panel = user.window.solve_panel
    return {**panel.options.editors, **panel.more_options.editors}[name]


def use(user, tool):
    user.click(user.window.districting.tool_strip.buttons[tool])


def exported(user, tmp_path, iterations=1500):
    """Solves, and gives the properties of each district's units in the exported map."""
    user.solve("auto", iterations)
    assert user.window.results.verdict.text() == "✓ every rule is kept"
    user.window.saving.export_to(path := tmp_path / "plan.geojson", False)
    user.wait(path.exists)
    units = defaultdict(list)
    for feature in json.loads(path.read_text(encoding="utf-8"))["features"]:
        units[feature["properties"]["district"]].append(feature["properties"])
    return units


def totals(units, column="population"):
    return {name: sum(unit[column] for unit in members) for name, members in units.items()}


def test_wards_with_one_two_and_three_seats(planner, tmp_path):
    planner.enter(field(planner, "districts"), "3")
    planner.choose(field(planner, "job"), "sizes")
    for row, name in enumerate(["Harbour", "Hill", "Old Town"]):
        planner.type_in_cell("districts", row, "name", name)
    planner.type_in_cell("districts", 1, "seats", "2")
    planner.type_in_cell("districts", 2, "seats", "3")
    assert totals(exported(planner, tmp_path)) == {"Harbour": 2400, "Hill": 4800, "Old Town": 7200}

    planner.type_in_cell("districts", 0, "name", "Port")
    assert set(planner.content.plan.names) == {"Port", "Hill", "Old Town"}
    planner.window.notices.hide()
    planner.show_tab(planner.window.districting.panel)
    planner.rename(planner.window.districting.panel.table, 1, "Heights")
    assert planner.content.dataset.tables["districts"].column("name") == ("Port", "Heights", "Old Town")
    assert planner.content.report.feasible


def test_school_catchments_by_clicking_on_the_schools(planner, tmp_path):
    planner.choose(field(planner, "job"), "centres")
    planner.wait(lambda: "Click on the map to place each centre" in planner.notice)
    for row, (unit, places) in enumerate([(26, 3000), (116, 7000), (33, 7000)]):
        planner.drag_over(unit)
        planner.type_in_cell("districts", row, "max", str(places))
    planner.drag_over(33, 34)
    units = exported(planner, tmp_path)
    assert totals(units)["1"] == 3000  # more would be nearer to it
    for school, name in {"12-2-2": "1", "12-9-8": "2", "12-2-10": "3"}.items():
        assert school in [unit["id"] for unit in units[name]]
    assert "m a person" in planner.window.results.totals.text()

    use(planner, Tool.BRUSH)
    planner.choose(planner.window.districting.tool_strip.district, "2")
    assert planner.window.districting.tool_tip(26) == "This is the centre of 1, and stays in it."
    assert "1: 100.0% full → 96.7% full" in planner.window.districting.tool_tip(27)
    planner.drag_over(25, 26, 27)
    assert planner.content.plan.assignment[[25, 26, 27]].tolist() == [1, 0, 1]


def test_school_catchments_from_a_list_of_schools(planner, tmp_path):
    rows = "School;Places;Latitude;Longitude\nWest;9000;0,05;0,02\nEast;6000;0,05;0,07\n"
    planner.add(written(tmp_path / "schools.csv", rows))
    assert planner.notice.startswith("schools.csv lists 2 districts.")
    assert totals(exported(planner, tmp_path)) == {"West": 8400, "East": 6000}


def test_health_teams_of_a_largest_size(planner, tmp_path):
    planner.choose(field(planner, "job"), "largest")
    planner.enter(field(planner, "max_size"), "4000")
    assert "tolerance" not in planner.window.solve_panel.options.editors
    people = totals(exported(planner, tmp_path))
    assert (len(people), max(people.values()) <= 4000) == (4, True)
    planner.enter(field(planner, "max_size"), "50")
    planner.press("solve")
    assert "alone has 100, but a district may have 50" in planner.notice


def test_sales_territories_with_two_quantities_and_homes(planner, tmp_path):
    use(planner, Tool.CENTRE)
    for home in (12 * 3 + 1, 12 * 8 + 6, 12 * 3 + 10):
        planner.drag_over(home)
    planner.enter(field(planner, "tolerance"), "5")
    planner.window.solve_panel.more.setChecked(True)
    further = planner.window.districting.further.form
    planner.choose(further.editors["column 0"], "revenue")
    planner.enter(further.editors["tolerance 0"], "3")
    units = exported(planner, tmp_path)
    assert list(totals(units).values()) == pytest.approx([4800] * 3, rel=0.05)
    assert list(totals(units, "revenue").values()) == pytest.approx([96_000] * 3, rel=0.03)
    planner.show_tab(panel := planner.window.districting.panel)
    assert "revenue" in panel.figures.headers
    assert "revenue balanced (within ±3%)" in [panel.rules.item(n).text() for n in range(panel.rules.count())]


def banks(units):
    return [{int(unit["id"][1]) > 1 for unit in members} for members in units.values()]


def test_collection_areas_on_street_blocks_with_a_river(user, tmp_path):
    user.open(write_blocks(tmp_path / "blocks.gpkg", 6, 4, river_after=1))
    graph = user.content.dataset.graph
    assert (len(graph.edges), len(graph.links)) == (38, 0)
    user.enter(field(user, "districts"), "2")
    use(user, Tool.BARRIER)
    view = user.window.map.view
    user.pixel_of(0)
    ends = (graph.centres[[4, 7]] + graph.centres[[8, 11]]) / 2 + [(0, -45), (0, 45)]
    river = [QPointF(*pixel).toPoint() for pixel in view.visible_part().pixels(ends)]
    user.drag(view.viewport(), *river)
    user.press("solve")
    assert "cut off from the rest" in user.notice

    user.enter(field(user, "districts"), "3")
    assert all(len(sides) == 1 for sides in banks(exported(user, tmp_path)))
    user.enter(field(user, "districts"), "2")
    use(user, Tool.LINK)
    user.drag_over(4)
    user.drag_over(8)
    user.solve("auto", 500)
    assert user.content.report.feasible

    use(user, Tool.BARRIER)
    user.drag(view.viewport(), (river[0] + river[1]) / 2)
    assert (len(user.content.dataset.graph.edges), len(user.content.dataset.graph.links)) == (38, 0)


def test_barriers_from_a_file_outlast_another_gap_and_saving(user, tmp_path):
    user.open(write_blocks(tmp_path / "blocks.gpkg", 6, 4, river_after=1))
    motorway = shapely.LineString([(499_000, 7_400_086), (501_000, 7_400_086)])
    user.add(layer_file(tmp_path / "roads.gpkg", [motorway], name=["A1"]))
    assert user.notice.startswith("The barriers part 6 pairs of neighbours.")

    def answer():
        question = QApplication.activeModalWidget()
        user.enter(question.form.editors["gap"], "15")

    QTimer.singleShot(0, answer)
    user.window.districting.gap.trigger()
    user.wait(lambda: user.content.dataset.gap == 15)
    assert user.window.saving.save_to(tmp_path / "saved.htaplan")
    user.open(tmp_path / "saved.htaplan")
    assert len(user.content.dataset.graph.edges) == 38 - 6 - 4
    user.window.districting.remove_barriers.trigger()
    assert len(user.content.dataset.graph.edges) == 38 - 4


def test_a_state_with_few_county_splits_and_compact_shapes(planner, tmp_path):
    planner.enter(field(planner, "districts"), "8")
    planner.window.solve_panel.more.setChecked(True)
    planner.choose(field(planner, "keep_whole"), "county")
    planner.choose(field(planner, "objective"), "polsby-popper")
    units = exported(planner, tmp_path, 3000)
    pieces = Counter(county for members in units.values() for county in {unit["county"] for unit in members})
    assert sum(pieces.values()) - len(pieces) == 4  # three counties make two districts
    assert "Splits (pieces minus areas)" in planner.window.results.names.text()
    use(planner, Tool.BRUSH)
    whole = next(
        row for row, county in enumerate(planner.content.table.column("county")) if pieces[county] == 1
    )
    other = planner.content.plan.names[planner.content.plan.assignment[whole] - 1]
    planner.choose(planner.window.districting.tool_strip.district, other)
    assert "would split its area once more" in planner.window.districting.tool_tip(whole)


def test_the_table_is_kept_while_another_job_is_tried(planner):
    planner.choose(field(planner, "job"), "sizes")
    planner.type_in_cell("districts", 0, "seats", "x")
    assert "In row 1 of the districts (1), seats cannot be “x”" in str(planner.content.fault)
    planner.choose(field(planner, "job"), "about")
    planner.enter(field(planner, "target_size"), "3500")
    assert (list(planner.window.data.pages), planner.content.problem.districts) == (["units"], 4)
    planner.choose(field(planner, "job"), "sizes")
    assert planner.content.dataset.tables["districts"].column("seats")[0] == "x"
    planner.press("undo")
    assert list(planner.window.data.pages) == ["units"]


def test_pupils_go_to_the_schools_of_a_second_file(user, tmp_path):
    pupils = "".join(f"p{x},{x},0,1\n" for x in (1, 2, 3, 4, 8, 9))
    user.open(written(tmp_path / "pupils.csv", "id,x,y,weight\n" + pupils))
    user.add(written(tmp_path / "schools.csv", "School,x,y,Places\nS1,0,0,2\nS2,10,0,4\n"))
    user.solve("auto", 2000)
    assert [group.cells for group in user.content.summary.groups] == [
        ("S1", "3", "2 of 2", "3.0"),
        ("S2", "5", "4 of 4", "16.0"),
    ]
    assert np.array_equal(user.content.plan.assignment[:2], user.content.plan.assignment[[6, 6]])


def test_a_name_is_followed_through_a_slip_into_the_plan_and_the_scenarios(planner):
    planner.enter(field(planner, "districts"), "3")
    planner.choose(field(planner, "job"), "sizes")
    planner.solve("auto", 300)
    planner.window.scenarios.keep.click()
    for name in ("Port", "2", "Quay"):
        planner.type_in_cell("districts", 0, "name", name)
    assert (
        planner.content.plan.names == planner.content.scenarios[0].solution.plan.names == ("Quay", "2", "3")
    )
    planner.choose(field(planner, "job"), "largest")
    planner.enter(field(planner, "max_size"), "7500")
    planner.solve("auto", 600)
    assert len(planner.content.report.districts) == 2


def test_the_centre_tool_keeps_the_districts_and_their_limit(planner):
    planner.choose(field(planner, "job"), "largest")
    planner.enter(field(planner, "max_size"), "4000")
    planner.solve("auto", 600)
    use(planner, Tool.CENTRE)
    planner.drag_over(int(np.flatnonzero(planner.content.plan.assignment == 2)[0]))
    problem = planner.content.problem
    assert [row.centre is not None for row in problem.district_table] == [False, False, True, False]
    assert (problem.max_size, planner.content.report.feasible) == (4000, True)
