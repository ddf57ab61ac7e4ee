import dataclasses

import numpy as np
import pytest
from PySide6.QtCore import Qt

from hta_gui.project.system import warming
from hta_gui.project.system.examples import EXAMPLES
from hta_gui.ui.state.solving import State
from solvers import _registry
from tests.data import data_path
from tests.samples import write_triangles

ENDLESS = {"patience": 10**9}
is_really_compiled = warming.is_compiled


def watch_live(user):
    """Start a run that only Stop ends, and see it draw before it has a result."""
    window = user.window
    blank = window.map.view.grab().toImage()
    user.start("hta", **ENDLESS)
    user.wait(
        lambda: (
            window.workspace.summary and window.search.words.text() and len(window.solving.history.bands) > 60
        )
    )
    assert user.content.solution is None
    assert window.map.view.grab().toImage() != blank
    assert len(window.search.chart.current.getData()[0]) > 1


def test_cmt1_is_opened_solved_and_watched(user):
    user.open(data_path("benchmarks/cvrp-cmt/CMT1.vrp"))
    user.choose(user.window.solve_panel.more_options.editors["rounding"], "none")
    watch_live(user)
    user.wait(lambda: user.window.solving.history.curve[-1, 0] > 10_000)
    user.press("stop")
    user.wait_for_plan()
    assert user.content.report.objective < 524.61 * 1.03
    assert "every rule is kept" in user.window.results.verdict.text()


def test_olinda_is_opened_solved_and_watched(user):
    user.drop(*data_path("maps/olinda-2010").iterdir())
    dialog = user.import_dialog()
    user.choose(dialog.form.roles.editors["population"], "V014")
    user.wait(lambda: dialog.attempt.preview.roles.get("population") == "V014")
    user.click(dialog.open_button)
    user.enter(user.window.solve_panel.options.editors["districts"], "10")
    watch_live(user)
    user.wait(lambda: not user.window.workspace.summary.faults)
    user.press("stop")
    user.wait_for_plan()
    assert user.content.ids[0] == "260960005000001"
    assert (user.content.report.feasible, user.window.results.groups.rowCount()) == (True, 10)


@pytest.mark.parametrize("kind", ["routing", "districting", "clustering"])
def test_pause_and_stop_keep_the_best_plan_and_every_stage(user, qtbot, kind):
    user.open_example(kind)
    watch_live(user)
    history = user.window.solving.history
    user.press("pause")

    def stands_still():
        before = history.curve[-1, 0]
        qtbot.wait(300)
        return history.curve[-1, 0] == before

    user.wait(stands_still)
    paused_at = history.curve[-1, 0]
    user.press("pause")
    user.wait(lambda: history.curve[-1, 0] > paused_at)
    user.press("stop")
    user.wait_for_plan()
    assert history.bands[:, 0].tolist() == [
        stage.first_iteration for stage in user.content.solution.run_info.stages
    ]
    assert user.content.report.objective == pytest.approx(history.curve[-1, 2])
    user.press("undo")
    assert user.window.workspace.summary is None


def test_two_windows_solve_at_once(new_user):
    users = [new_user(), new_user()]
    for user, kind in zip(users, ("routing", "clustering"), strict=True):
        user.open_example(kind)
        watch_live(user)
    assert [user.window.solving.state for user in users] == [State.RUNNING] * 2


def test_a_solver_that_fails_leaves_the_window_and_its_data(user, monkeypatch, home):
    def search(*_):
        raise ZeroDivisionError("inside the kernel")
        yield

    user.open_example("routing")
    user.solve()
    earlier = user.content
    methods = tuple(dataclasses.replace(method, search=search) for method in _registry.METHODS["routing"])
    monkeypatch.setitem(_registry.METHODS, "routing", methods)
    user.press("solve")
    user.wait_for_plan()
    assert "inside the kernel" in user.notice
    assert "Traceback" in (home / "errors.log").read_text(encoding="utf-8")
    assert (user.content, user.window.workspace.summary) == (earlier, earlier.summary)
    assert user.window.commands.solve.isEnabled()


def test_rows_can_be_removed_while_solving(user):
    user.open_example("clustering")
    watch_live(user)
    user.click_cell("points", 0, "id")
    user.click(user.window.data.pages["points"].remove)
    user.press("stop")
    user.wait_for_plan()
    assert user.content.solution.out_of_date
    assert len(user.content.plan.assignment) == len(user.content.table) == 219


def test_a_setting_out_of_range_is_refused_and_put_back(user):
    user.open_example("districting")
    tolerance = user.window.solve_panel.options.editors["tolerance"]
    user.enter(tolerance, "-3")
    assert "tolerance cannot be" in user.notice
    assert tolerance.text() == "1"
    user.enter(tolerance, "0,5")
    assert user.content.problem.tolerance == 0.5


def test_a_method_that_cannot_keep_the_rules_is_greyed_out_with_the_reason(user):
    user.window.opening.open_example(EXAMPLES[3])
    user.wait(lambda: user.window.workspace.document)
    methods = user.window.solve_panel.method
    item = methods.model().item(methods.findData("hta"))
    assert not item.isEnabled()
    assert "Use auto" in item.toolTip()


def test_a_locked_route_outlasts_the_next_solve(user):
    user.open_example("routing")
    user.solve("insertion")
    results = user.window.results
    kept = user.content.plan.routes[0]
    user.click(results.table.viewport(), pos=results.table.visualRect(results.groups.index(0, 0)).center())
    assert {user.content.ids[row] for row in user.window.workspace.selection} == set(kept.stops)
    user.click(results.lock)
    before = user.content.report.objective
    user.solve("auto", 5000)
    assert kept in user.content.plan.routes
    assert user.content.report.objective < before


def test_each_day_can_be_shown_alone(user):
    user.window.opening.open_example(EXAMPLES[4])
    user.wait(lambda: user.window.workspace.document)
    user.solve("g-gmo", 2)
    days, pictures = user.window.map.days, []
    for tab in range(days.count()):
        user.click(days, pos=days.tabRect(tab).center())
        image = user.window.map.view.grab().toImage()
        pictures.append(bytes(image.constBits()))
    assert len(set(pictures)) == 6


def test_the_pheromone_can_be_shown(user):
    user.open_example("routing")
    user.solve("ant-tpr", 5)
    without = user.window.map.view.grab().toImage()
    assert user.window.map.pheromone.isVisible()
    assert np.isfinite(user.window.workspace.picture.trails).all()
    user.window.map.pheromone.setChecked(True)
    assert user.window.map.view.grab().toImage() != without


def test_the_first_compilation_runs_apart_and_shows_progress(user, tmp_path, monkeypatch):
    user.open(write_triangles(tmp_path))
    monkeypatch.setenv("HTA_CACHE_DIR", str(tmp_path / "cache"))
    monkeypatch.setattr(
        warming, "is_compiled", lambda kind, name: name == "auto" or is_really_compiled(kind, name)
    )
    user.start("insertion")
    assert user.window.solving.state is State.COMPILING
    assert user.window.status.bar.isVisible()
    user.wait_for_plan()
    assert is_really_compiled("routing", "insertion")
    assert user.content.report.feasible


def test_compare_runs_a_grid_and_resumes_it(user, tmp_path):
    user.open(write_triangles(tmp_path))
    panel = user.window.compare
    user.window.lower_tabs.setCurrentWidget(panel)
    panel.methods.item(0).setCheckState(Qt.CheckState.Unchecked)
    user.enter(panel.grid, "tenure=1-2,3-4")
    user.click(panel.run)
    user.wait(lambda: len(panel.standings.lines) == 2 and panel.standings.lines[1][2] == "3")
    assert panel.standings.lines[0][:5] == ("triangles", "hta tenure=1-2", "3", "24.00", "24.00")
    first = panel.experimenter.outcomes
    for view in (panel.convergence, panel.boxes):
        panel.views.setCurrentWidget(view)
        assert len(view.plot.items) >= 2
    panel.seeds.setValue(4)
    user.click(panel.run)
    user.wait(lambda: len(panel.experimenter.outcomes) == 8)
    assert set(first) < set(panel.experimenter.outcomes)
