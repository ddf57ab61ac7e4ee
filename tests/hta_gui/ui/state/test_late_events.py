"""An editor, a dialog or a job that ends late never hits the wrong target."""

import threading

import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QApplication, QDialog

from hta_gui.project import importing
from hta_gui.project.model import edits
from hta_gui.project.storage.project_file import read_project, write_project
from hta_gui.project.system.examples import first_example
from hta_gui.ui.language import speak_in_window
from hta_gui.ui.main_window import MainWindow
from hta_gui.ui.state.binding import Binding, the_data, under_way
from hta_gui.ui.state.solving import State
from hta_gui.ui.widgets import choosing
from tests.hta_gui.formats.samples import written
from tests.samples import write_grid, write_triangles

ORDERS = "id,x,y,demand\ndepot,0,0,0\na,3,0,5\nb,3,4,5\nc,-3,0,5\nd,-3,-4,5\n"


@pytest.fixture
def dispatcher(user, tmp_path):
    user.open(
        written(tmp_path / "a.csv", ORDERS), written(tmp_path / "fleet.csv", "id,capacity\nA,10\nB,10\n")
    )
    user.solve("auto", 200)
    return user


@pytest.fixture
def slow_reading(monkeypatch):
    """Reading waits until the event is set."""
    may_end, attempt = threading.Event(), importing.first_attempt
    monkeypatch.setattr(importing, "first_attempt", lambda *given: may_end.wait() and attempt(*given))
    yield may_end
    may_end.set()


def half_type(user, row, column, text):
    view, _ = user.click_cell("stops", row, column)
    user.qtbot.keyClick(view, Qt.Key.Key_F2)
    editor = QApplication.focusWidget()
    editor.selectAll()
    user.qtbot.keyClicks(editor, text)
    return editor


def start_endless(user, method="auto", **settings):
    user.start(method, 10**9, **settings)
    user.wait(lambda: user.window.solving.state is State.RUNNING)


def start_comparing(user):
    user.window.compare.seconds.setValue(80_000)
    user.window.compare.grid.setText("patience=1000000000")
    user.window.compare.run.click()


def test_a_binding_lapses_with_what_it_relies_on_and_holds_again_after_undo(dispatcher):
    workspace = dispatcher.window.workspace
    binding = Binding(workspace, the_data)
    workspace.edit("other", lambda content: content.with_request(method="hta"))
    assert binding.holds
    workspace.edit("data", lambda content: edits.add_row(content, "stops"))
    binding.edit("late", lambda content: edits.add_row(content, "stops"))
    assert (len(dispatcher.content.table), "changed meanwhile" in dispatcher.notice) == (5, True)
    workspace.undo()
    assert binding.holds


def test_a_half_typed_cell_stays_with_its_own_document(user, tmp_path):
    user.open(write_triangles(tmp_path))
    first, example = user.window.workspace.document, first_example("routing")
    half_type(user, 0, "demand", "777")
    user.answers = ["Discard"]
    user.window.opening.open_example(example)
    user.wait(lambda: user.window.workspace.document is not first)
    user.qtbot.wait(30)
    assert (first.content.table.column("demand")[0], user.content.table) == (
        "777",
        example.read().tables["stops"],
    )
    assert user.window.workspace.document.undo_label is None


def test_a_half_typed_cell_follows_its_row_and_outlasts_a_solve(dispatcher):
    start_endless(dispatcher)
    editor = half_type(dispatcher, 2, "demand", "1")
    dispatcher.window.solving.finish_now()
    dispatcher.qtbot.keyClicks(editor, "2")
    dispatcher.window.workspace.edit("remove", lambda content: edits.remove_ids(content, "a"))
    dispatcher.wait(lambda: dispatcher.content.table.column("demand") == ("5", "12", "5"))


def test_save_takes_what_is_half_typed(dispatcher, tmp_path):
    half_type(dispatcher, 0, "demand", "4")
    dispatcher.window.saving.save_to(tmp_path / "p.htaplan")
    assert read_project(tmp_path / "p.htaplan").table.column("demand")[0] == "4"


@pytest.mark.parametrize("typed_before", [0, 1])
def test_a_field_is_left_alone_while_a_solve_ends(user, typed_before):
    user.open_example("districting")
    start_endless(user)
    field = user.window.solve_panel.options.editors["districts"]
    field.setFocus()
    field.selectAll()
    user.qtbot.keyClicks(field, "12"[:typed_before])
    user.window.solving.finish_now()
    user.qtbot.keyClicks(field, "12"[typed_before:] + "\r")
    assert user.content.dataset.options.districts == 12


def test_painting_during_a_pause_stays_and_the_search_s_plan_is_kept_aside(user, tmp_path):
    user.open(write_grid(tmp_path, 8, 4))
    user.solve("auto", 300)
    start_endless(user, "hta", patience=10**9)
    user.press("pause")
    user.qtbot.wait(200)
    user.enter(user.window.solve_panel.options.editors["tolerance"], "20")
    user.key(Qt.Key.Key_B)
    plan = user.content.plan
    user.choose(user.window.districting.tool_strip.district, plan.names[plan.assignment[0]])
    user.drag_over(31)
    painted = user.content.solution
    user.press("stop")
    user.wait_for_plan()
    assert (user.content.solution, painted.painted, len(user.content.scenarios)) == (painted, {"073"}, 1)
    user.accept_offer("Use the search's plan")
    assert (user.content.solution.run_info.method, user.content.problem.tolerance) == ("hta", 20)


def test_a_stop_dragged_just_after_solve_stays_where_it_was_put(dispatcher):
    pixels = dispatcher.pixel_of(0), (dispatcher.pixel_of(2) + dispatcher.pixel_of(3)) / 2
    dispatcher.start("auto", 200)
    dispatcher.window.routing.drag.take(0, 1)  # with no turn of the event loop, so before the first live plan
    dispatcher.window.routing.map_tools._drag_to(pixels[1].toPointF())
    dispatcher.window.routing.drag.drop()
    dispatcher.wait_for_plan()
    assert sorted(len(route.stops) for route in dispatcher.content.plan.routes) == [1, 3]
    assert "yours stays" in dispatcher.notice


def test_live_plans_are_checked_against_the_data_as_they_are_now(dispatcher):
    workspace = dispatcher.window.workspace
    start_endless(dispatcher)
    dispatcher.wait(lambda: workspace.is_live)
    workspace.edit("remove", lambda content: edits.remove_rows(content, "vehicles", {1}))
    dispatcher.wait(lambda: workspace.is_live)
    assert "broken rule" in dispatcher.window.results.verdict.text()


def test_a_result_waits_until_the_dialog_s_caller_has_its_answer(dispatcher):
    workspace, seen = dispatcher.window.workspace, []
    dialog = QDialog(dispatcher.window)
    QTimer.singleShot(0, lambda: (dialog.accept(), seen.append(workspace.dialogs.is_open)))
    dialog.exec()
    assert seen == [True]
    dispatcher.wait(lambda: not workspace.dialogs.is_open)


def test_a_file_that_has_loaded_waits_for_the_dialog(dispatcher, tmp_path, monkeypatch, slow_reading):
    def choose(parent, *_):
        dialog = QDialog(parent)
        slow_reading.set()
        QTimer.singleShot(600, dialog.accept)
        dialog.exec()
        return tmp_path / "kept.htaplan"

    monkeypatch.setattr(choosing, "file_to_write", choose)
    dispatcher.drop(write_triangles(tmp_path))
    dispatcher.window.commands.save_as.trigger()
    assert read_project(tmp_path / "kept.htaplan").dataset.name == "a"
    dispatcher.wait(lambda: dispatcher.content.dataset.name == "triangles")


@pytest.mark.parametrize("leave", ["close", "switch"])
@pytest.mark.parametrize("work", ["a search", "an import", "a comparison of methods"])
def test_running_work_is_not_dropped_without_a_question(user, tmp_path, slow_reading, leave, work):
    slow_reading.set()
    user.open_example("routing")
    window, document = user.window, user.window.workspace.document
    slow_reading.clear()
    begin = {"a search": start_endless, "an import": lambda _: user.drop(write_triangles(tmp_path))}
    begin.get(work, start_comparing)(user)
    go = window.close if leave == "close" else lambda: window.switch_language("pt_BR")
    user.answers = ["Cancel"]
    go()
    assert (window.isVisible(), [own.title for own in under_way(window.workspace)]) == (True, [work])
    assert work in user.questions[0]
    user.answers = ["Yes", "Discard"]
    window.workspace.leaving.connect(slow_reading.set)
    go()
    speak_in_window("en")
    assert [other.workspace.document for other in MainWindow.open_windows()] == [document] * (
        leave == "switch"
    )
    assert (document.content.solution is not None) == (work == "a search")


def test_closing_just_as_compare_starts_leaves_no_trial_running(user, qtbot):
    user.open_example("routing")
    experimenter = user.window.compare.experimenter
    start_comparing(user)
    user.window.workspace.close()
    qtbot.wait(300)
    assert (experimenter.busy, experimenter.trials, experimenter.running) == (False, [], set())


def test_an_experiment_says_what_its_gaps_are_from_and_goes_with_its_document(dispatcher, tmp_path):
    panel = dispatcher.window.compare
    dispatcher.show_tab(panel)
    panel.seconds.setValue(0.1)
    panel.set_best_known(written(tmp_path / "known.csv", "instance,best,rounding\na,20,floor\n"))
    dispatcher.click(panel.run)
    dispatcher.wait(lambda: panel.standings.lines and not panel.experimenter.busy)
    assert (panel.standings.lines[0][5], "known.csv" in panel.caption.text()) == ("20.00%", True)
    dispatcher.type_in_cell("stops", 0, "demand", "1")
    assert "data have changed" in panel.caption.text()
    dispatcher.open(write_triangles(tmp_path))
    assert (panel.standings.lines, panel.caption.isHidden()) == ([], True)


@pytest.mark.parametrize(("answer", "demands"), [("Cancel", "15"), ("Save", "15"), ("Discard", "52")])
def test_a_project_that_another_window_has_saved_is_not_replaced_unasked(
    new_user, dispatcher, tmp_path, monkeypatch, answer, demands
):
    monkeypatch.setattr(choosing, "file_to_write", lambda *_: tmp_path / "copy.htaplan")
    dispatcher.window.saving.save_to(path := tmp_path / "p.htaplan")
    second = new_user()
    second.open(path)
    dispatcher.type_in_cell("stops", 0, "demand", "1")
    dispatcher.window.commands.save.trigger()
    second.type_in_cell("stops", 1, "demand", "2")
    second.answers = [answer]
    second.window.commands.save.trigger()
    assert "".join(read_project(path).table.column("demand")[:2]) == demands
    assert (tmp_path / "copy.htaplan").exists() == (answer == "Save")


def test_only_one_window_offers_to_recover_an_autosave(new_user, dispatcher, home):
    (home / "autosave").mkdir(exist_ok=True)
    write_project(home / "autosave" / "left.htaplan", dispatcher.content)
    first, second = new_user(), new_user()
    for user in (first, second):
        user.window.opening.offer_recovery()
    assert second.notice == ""
    first.accept_offer("Recover it")
    first.wait(lambda: first.window.workspace.document)
    assert first.content.ids == dispatcher.content.ids
