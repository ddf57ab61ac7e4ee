"""A plan that lives on: through hand work, a revised census and the next census's sectors."""

import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QColorDialog

from hta_gui.project.districting.painting import locked_units
from tests.hta_gui.formats.samples import written
from tests.samples import write_town

NAMES = ("Harbour", "Old Town", "<b>Hills", "St. Mary")


def districts(user):
    plan = user.content.plan
    return np.array([*plan.names, ""])[plan.assignment]


def hand_work(user):
    """All that must outlast each step."""
    content = user.content
    options = content.dataset.options
    asked = (options.districts, options.tolerance, options.keep_whole, options.lock_column)
    return content.plan.names, dict(content.display.colours), asked, [kept.name for kept in content.scenarios]


def paint_across_a_border(user):
    """Gives the unit, and the district that it went to."""
    now = districts(user)
    unit, other = next(pair for pair in user.content.dataset.graph.edges.tolist() if len(set(now[pair])) > 1)
    user.key(Qt.Key.Key_B)
    user.choose(user.window.districting.tool_strip.district, now[other])
    user.drag_over(unit)
    return unit, now[other]


@pytest.fixture
def planner(user, tmp_path):
    user.open(write_town(tmp_path / "2020.geojson", 12, 12, ward=lambda x, y: f"{int(4 * x)}{int(4 * y)}"))
    user.enter(user.window.solve_panel.options.editors["districts"], "4")
    user.solve("auto", 2000)
    return user


def test_a_planner_s_year(planner, tmp_path, monkeypatch):
    user, window, panel = planner, planner.window, planner.window.districting.panel
    user.show_tab(panel)
    for row, name in enumerate(NAMES):
        user.rename(panel.table, row, name)
    monkeypatch.setattr(QColorDialog, "getColor", lambda *_: QColor("#123456"))
    user.click(panel.colour)
    user.show_tab(window.scenarios)
    user.click(window.scenarios.keep)
    unit, district = paint_across_a_border(user)
    user.key(Qt.Key.Key_K)
    user.drag_over(143)
    corner = districts(user)[143]
    user.enter(window.solve_panel.options.editors["tolerance"], "5")
    user.choose(window.solve_panel.more_options.editors["keep_whole"], "ward")
    kept = (NAMES, {"St. Mary": "#123456"}, (4, 5, "ward", "locked"), ["Plan 1"])

    def assert_nothing_is_lost(painted, locked):
        assert hand_work(user) == kept
        assert np.flatnonzero(locked_units(user.content)).tolist() == sorted([*painted, *locked])
        assert (set(districts(user)[painted]), set(districts(user)[locked])) == ({district}, {corner})

    user.solve("auto", 2000)
    assert_nothing_is_lost([unit], [143])
    assert (user.content.report.feasible, window.results.painting.isVisible()) == (True, True)

    window.saving.save_to(tmp_path / "town.htaplan")
    user.open(tmp_path / "town.htaplan")
    assert_nothing_is_lost([unit], [143])

    before = districts(user)
    rows = (
        f"{name};{120 if own == corner else 100}" for name, own in zip(user.content.ids, before, strict=True)
    )
    user.add(written(tmp_path / "revised.csv", "\n".join(["id;population", *rows])))
    assert "revised.csv changed population" in user.notice
    assert (districts(user).tolist(), user.content.report.feasible) == (before.tolist(), False)
    user.accept_offer("Make the least change")
    user.wait_for_plan()
    assert_nothing_is_lost([unit], [143])
    assert user.content.report.feasible
    assert 0 < (districts(user) != before).sum() <= 6

    before = districts(user).reshape(12, 12)
    user.add(write_town(tmp_path / "2030.geojson", 24, 24))
    user.click(user.import_dialog().open_button)
    user.wait(lambda: len(user.content.ids) == 576)
    parts = np.arange(144).reshape(12, 12).repeat(2, 0).repeat(2, 1).ravel()
    assert districts(user).tolist() == before.ravel()[parts].tolist()
    assert_nothing_is_lost(np.flatnonzero(parts == unit).tolist(), np.flatnonzero(parts == 143).tolist())
    user.press("undo")
    assert_nothing_is_lost([unit], [143])
    user.press("redo")
    user.solve("auto", 2000)
    assert (hand_work(user), user.content.report.feasible) == (kept, True)


def test_the_painting_can_be_unlocked_and_start_afresh_keeps_only_the_names(planner):
    window = planner.window
    planner.show_tab(window.districting.panel)
    planner.rename(window.districting.panel.table, 0, "Harbour")
    paint_across_a_border(planner)
    planner.click(window.results.unlock_painting)
    assert not locked_units(planner.content).any()
    planner.press("undo")
    planner.enter(window.solve_panel.options.editors["districts"], "3")
    planner.press("solve")
    assert "painted units cannot be kept" in planner.notice
    planner.press("undo")
    planner.press("afresh")
    planner.wait_for_plan()
    content = planner.content
    assert (content.plan.names[0], content.report.cut_edges, content.painted.any()) == ("Harbour", 24, False)


@pytest.mark.parametrize(
    ("file", "said"), [("x.csv", "has the map's codes"), ("x.geojson", "the same place")]
)
def test_a_file_of_another_place_changes_nothing_and_can_be_opened_by_itself(planner, tmp_path, file, said):
    written(tmp_path / "x.csv", "id,x,y,population\nq1,1,1,5\nq2,2,2,5\n")
    write_town(tmp_path / "x.geojson", 12, 12, west=2.0)
    before = planner.content
    planner.add(tmp_path / file)
    assert (said in planner.notice, planner.content) == (True, before)
    planner.answers = ["Discard"]
    planner.accept_offer("Open it by itself")
    planner.click(planner.import_dialog().open_button)
    assert planner.content.dataset.name == "x"
