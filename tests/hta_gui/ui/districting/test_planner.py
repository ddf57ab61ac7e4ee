"""The planner's journey, on a grid of 8 × 4 squares. The unit in column x and row y is number 4x + y."""

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QColorDialog

from hta_gui.project import files
from hta_gui.ui.districting.hovering import about_move
from tests.samples import write_grid

CONTROL = Qt.KeyboardModifier.ControlModifier


@pytest.fixture
def planner(user, tmp_path):
    user.open(write_grid(tmp_path, 8, 4))
    return user


def districts(user):
    plan = user.content.plan
    return [plan.names[index] if index >= 0 else None for index in plan.assignment]


def start_from(user, column):
    user.choose(user.window.solve_panel.more_options.editors["start_column"], column)


def failed_rules(user):
    return [rule.name for rule in user.window.districting.panel._rules if not rule.passed]


def test_the_journey(user, qtbot, tmp_path, monkeypatch):
    window, strip = user.window, user.window.districting.tool_strip
    rows = "".join(f"0{x}{y};10;{7 - x};{x}\n" for x in range(8) for y in range(4))
    (tmp_path / "census.csv").write_text("id;moradores;left;right\n" + rows, encoding="utf-8")
    user.open(write_grid(tmp_path, 8, 4), tmp_path / "census.csv")
    user.pixel_of(0)
    by_density = window.map.view.grab().toImage()
    user.pick(strip.shade, "left")
    assert window.map.view.grab().toImage() != by_density
    user.pick(strip.shade, "")
    user.enter(window.data.pages["units"].filter, "052")
    assert window.workspace.selection == (22,)
    window.data.pages["units"].filter.clear()
    window.commands.fit.trigger()

    user.enter(window.solve_panel.options.editors["districts"], "2")
    user.solve("auto", 300)
    assert user.content.report.cut_edges == 4
    west = districts(user)[0]
    west_row = user.content.plan.names.index(west)

    user.show_tab(window.districting.panel)
    window.districting.panel.tallies.aboutToShow.emit()
    for action in [
        action for action in window.districting.panel.tallies.actions() if action.data() in ("left", "right")
    ]:
        action.trigger()
    assert window.districting.panel.figures.lines[west_row][4:] == (
        "0.79",
        "0.64",
        "1.00",
        "88 (78.6%)",
        "24 (21.4%)",
        "left",
    )
    user.rename(window.districting.panel.table, west_row, "<b>West")
    monkeypatch.setattr(QColorDialog, "getColor", lambda *_: QColor("#123456"))
    user.click(window.districting.panel.colour)
    assert window.workspace.colours[west_row].name() == "#123456"
    user.show_tab(window.scenarios)
    user.click(window.scenarios.keep)

    user.show_tab(window.districting.panel)
    user.key(Qt.Key.Key_B)
    user.choose(strip.district, "<b>West")
    user.drag_over(28)
    assert failed_rules(user) == ["Equal population", "Contiguous"]
    user.click_row(window.districting.panel.rules, 2)
    assert window.workspace.selection == (28,)
    window.commands.fit.trigger()
    user.drag_over(16, 24)
    assert failed_rules(user) == ["Equal population"]

    user.key(Qt.Key.Key_K)
    user.drag_over(0)
    user.solve("auto", 300)
    assert (districts(user)[28], user.content.report.feasible) == ("<b>West", True)

    user.show_tab(window.scenarios)
    user.click_row(window.scenarios.table, 0)
    user.click(window.scenarios.compare)
    comparison = window.scenarios.comparison
    assert len(comparison.moved.lines) > 0
    left, right = comparison.maps
    user.drag(left.viewport(), *(QPoint(x, 100) for x in (100, 140, 180)))
    assert right.box.viewRect().center().x() == pytest.approx(left.box.viewRect().center().x())
    comparison.close()

    with qtbot.waitSignal(window.saving.exported, timeout=60_000):
        window.saving.export_to(tmp_path / "plan.csv")
    assert (
        files.with_plan_file(user.content, tmp_path / "plan.csv").report.cut_edges
        == user.content.report.cut_edges
    )


def test_a_half_drawn_plan_is_finished_by_solve(planner):
    planner.key(Qt.Key.Key_L)
    corners = [planner.pixel_of(0) + QPoint(-9, 9), planner.pixel_of(3) + QPoint(-9, -9)]
    corners += [planner.pixel_of(7) + QPoint(9, -9), planner.pixel_of(4) + QPoint(9, 9)]
    planner.drag(planner.window.map.view.viewport(), *corners)
    assert districts(planner) == ["1"] * 8 + [None] * 24
    planner.window.solve_panel.more.setChecked(True)
    planner.window.solve_panel.from_plan.click()
    planner.solve("auto", 300)
    assert districts(planner) == ["1"] * 16 + ["2"] * 16


def test_a_whole_neighbourhood_is_painted_and_a_stroke_is_one_undo_step(planner):
    start_from(planner, "stripes")
    planner.key(Qt.Key.Key_A)
    planner.choose(planner.window.districting.tool_strip.district, "North")
    planner.drag_over(0)
    assert "Outlines" in planner.notice
    planner.pick(planner.window.districting.tool_strip.outline, "halves")
    planner.drag_over(0)
    assert districts(planner).count("North") == 24
    planner.press("undo")
    assert districts(planner).count("North") == 16


def test_hovering_says_what_a_move_would_do(planner):
    start_from(planner, "halves")
    said = about_move(planner.content, 29, "West")
    assert said.splitlines()[1:] == [
        "East: +0.00% → -6.25%",
        "West: +0.00% → +6.25%",
        "cut edges +3",
        "would leave a stray piece",
    ]
    assert about_move(planner.content, 29, "East") == ""


def test_the_brush_leaves_a_locked_district(planner):
    start_from(planner, "halves")
    planner.click_row(planner.window.results.table, 0)
    planner.click(planner.window.results.lock)
    planner.key(Qt.Key.Key_B)
    planner.choose(planner.window.districting.tool_strip.district, "West")
    planner.drag_over(17, 29)
    assert districts(planner).count("East") == 16


def test_links_are_added_and_removed(planner):
    graph = planner.content.dataset.graph
    planner.key(Qt.Key.Key_J)
    for row in (0, 31, 4, 8):
        planner.drag_over(row)
    assert planner.content.dataset.graph.links.tolist() == [[0, 31]]
    assert len(planner.content.dataset.graph.edges) == len(graph.edges) - 1


def test_only_the_selected_districts_are_solved_again(planner):
    planner.enter(planner.window.solve_panel.options.editors["districts"], "4")
    planner.solve("auto", 300)
    before, results = districts(planner), planner.window.results
    planner.click_row(results.table, 0)
    planner.click_row(results.table, 1, stateKey=CONTROL)
    solved = planner.content.solution
    planner.click(results.again)
    planner.wait(lambda: planner.content.solution is not solved)
    assert [
        (was, now) for was, now in zip(before, districts(planner), strict=True) if was in "34" and was != now
    ] == []
    assert planner.content.request.locked == frozenset()


def test_different_plans_are_kept_as_scenarios_and_restored(user):
    user.open_example("districting")
    user.solve("hta", 3000)
    panel = user.window.scenarios
    user.show_tab(panel)
    panel.how_many.setValue(2)
    user.click(panel.find_others)
    user.wait(lambda: len(user.content.scenarios) == 2)
    user.rename(panel.table, 1, "Second")
    user.click(panel.restore)
    assert [scenario.name for scenario in user.content.scenarios][1] == "Second"
    assert user.content.solution is user.content.scenarios[1].solution
    assert user.content.report.feasible
