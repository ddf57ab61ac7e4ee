"""Drawing a problem from nothing, and revising one."""

import numpy as np
import pytest
import vrplib
from PySide6.QtCore import QPoint, Qt

from tests.hta_gui.formats.samples import written
from tests.samples import ONE_DIAGONAL, write_triangles

CLICKS = [QPoint(120 + 37 * n, 60 + 71 * n % 290) for n in range(12)]


def draw(user, pixels):
    for pixel in pixels:
        user.drag(user.window.map.view.viewport(), pixel)


def test_routes_are_drawn_from_nothing_solved_and_read_by_vrplib(user, qtbot, tmp_path):
    user.window.commands.new_routes.trigger()
    draw(user, [QPoint(300, 200), *CLICKS])
    user.solve("auto", 500)
    problem, report = user.content.problem, user.content.report
    assert (len(problem.stops), len(report.routes), report.feasible) == (12, 2, True)
    with qtbot.waitSignal(user.window.saving.exported, timeout=60_000):
        user.window.saving.export_to(tmp_path / "drawn.vrp")
    read = vrplib.read_instance(tmp_path / "drawn.vrp")
    assert (read["capacity"], read["demand"].tolist(), read["depot"].tolist()) == (10, [0] + [1] * 12, [0])
    assert np.array_equal(read["node_coord"], problem.travel.points)
    assert np.allclose(read["edge_weight"], problem.travel.matrix(np.arange(13)))


def test_groups_are_drawn_from_nothing(user):
    user.window.commands.new_groups.trigger()
    draw(user, CLICKS)
    user.solve("auto", 100)
    assert (user.content.problem.weights.tolist(), user.window.results.groups.rowCount()) == ([1] * 12, 2)


@pytest.mark.parametrize("how", ["key", "menu"])
def test_a_stop_is_removed_on_the_map_and_its_route_closes_up(user, qtbot, tmp_path, how):
    user.open(write_triangles(tmp_path))
    user.solve()
    viewport, menu = user.window.map.view.viewport(), user.window.routing.map_tools.menu
    if how == "key":
        user.click(viewport, pos=user.pixel_of(1))
        user.key(Qt.Key.Key_Delete)
    else:
        qtbot.mouseClick(viewport, Qt.MouseButton.RightButton, pos=user.pixel_of(1))
        user.click(menu, pos=menu.actionGeometry(menu.actions()[0]).center())
    assert (user.content.ids, user.content.report.feasible, user.content.report.objective) == (
        ("2", "4", "5"),
        True,
        18,
    )
    assert user.window.workspace.selection == ()


def test_the_rounding_is_beside_the_cost_and_is_changed_there(user, hta, tmp_path):
    path = written(tmp_path / "one.vrp", ONE_DIAGONAL)
    user.open(path)
    user.solve("auto", 10)
    results = user.window.results
    rounding = results.rounding.editors["rounding"]
    assert (rounding.isVisible(), rounding.currentText()) == (True, "to the nearest")
    user.choose(rounding, "none")
    assert results.totals.text().splitlines()[0] == "2.83"
    assert "to the nearest (--rounding nearest)" in hta("solve", path, "--iterations", 10).out


def test_corrected_orders_are_taken_in_listed_and_undone(user, tmp_path):
    orders = "id,x,y,demand\ndepot,0,0,0\na,3,0,5\nb,3,4,5\nc,-3,0,5\n"
    user.open(written(tmp_path / "orders.csv", orders))
    user.solve("auto", 100)
    before = user.content
    user.add(
        written(tmp_path / "again.csv", orders.replace("b,3,4,5", "d,1,1,2").replace("-3,0,5", "-3,0,6"))
    )
    assert "1 added, 1 changed, 1 gone" in user.notice
    user.accept_offer("See what changed")
    changes = user.window.opening.adding.changes
    assert [line[:2] for line in changes.lines.lines] == [["d", "added"], ["c", "changed"], ["b", "gone"]]
    user.click_row(changes.table, 1)
    assert [user.content.ids[row] for row in user.window.workspace.selection] == ["c"]
    user.press("undo")
    assert (user.content.dataset, user.content.solution, user.notice) == (before.dataset, before.solution, "")
