"""`HTA_SEQUENCES=500` runs that many, in place of the few that every test run has."""

import os

import pytest
from PySide6.QtWidgets import QDialog

from hta_gui.project.model.document import revision_of
from hta_gui.project.model.summary import summarise
from hta_gui.project.storage.project_file import read_project, stamp_of, write_project
from hta_gui.project.system import warming
from hta_gui.ui.application import prepare_application
from hta_gui.ui.language import speak_in_window
from hta_gui.ui.state.binding import under_way
from hta_gui.ui.state.solving import State
from tests.hta_gui.ui.random_use.sitting import Sitting
from tests.hta_gui.ui.random_use.steps import STEPS

LENGTH = 40


@pytest.fixture
def user(qtbot, monkeypatch, tmp_path, seed):
    monkeypatch.setattr(warming, "is_compiled", lambda *_: True)
    prepare_application()
    sitting = Sitting(qtbot, monkeypatch, tmp_path, seed)
    yield sitting
    print(*sitting.done)
    sitting.end()
    speak_in_window("en")


def take_a_step(user):
    if dialog := user.window.opening.dialog:  # nothing else can be reached
        user.random.choice([dialog.open_button.click] * 4 + [dialog.reject])()
        return
    steps, weights = zip(*((do, weight) for do, weight, applies in STEPS if applies(user)), strict=True)
    (do,) = user.random.choices(steps, weights)
    user.done.append(do.__name__)
    do(user)


def assert_the_plan_on_show_belongs_to_the_data(user):
    window, workspace = user.window, user.workspace
    if workspace.document is None:
        assert not window.compare.experimenter.outcomes
        return
    content, shown = workspace.content, workspace.summary
    if window.solving.state is State.IDLE:
        assert shown is content.summary
    if shown is not None:
        checked = summarise(content.problem, shown.plan)
        assert (shown.totals, list(map(str, shown.faults))) == (
            checked.totals,
            list(map(str, checked.faults)),
        )
        assert window.results.verdict.text().endswith(checked.verdict)
    assert window.results.groups.rowCount() == len(shown.groups if shown else ())
    assert workspace.picture is None or len(workspace.picture.points) == len(content.table)


def assert_nothing_was_typed_in_another_document(user):
    for document in user.originals:
        if document.path is None:  # a project that is opened again has what was typed before it was saved
            said = repr((document.content.dataset.tables, getattr(document.content.plan, "names", ())))
            assert [word for word, home in user.typed.items() if word in said and home is not document] == []


def let_everything_end(user):
    def has_ended():
        user.follow_window()
        for dialog in user.window.findChildren(QDialog):
            dialog.reject()
        user.window.commands.stop.trigger()
        for work in under_way(user.workspace):
            if work.title != "a search":
                work.wind_up()
        return not under_way(user.workspace)

    user.wait(has_ended)
    user.workspace.settle()


def assert_saving_changes_nothing(content, folder):
    write_project(folder / "first.htaplan", content)
    opened = read_project(folder / "first.htaplan")
    write_project(folder / "second.htaplan", opened)
    assert stamp_of(folder / "first.htaplan") == stamp_of(folder / "second.htaplan")

    def facts(side):
        dataset, request = side.dataset, side.request
        groups = [(g.name, g.members.tolist()) for g in side.summary.groups] if side.summary else None
        asked = (dataset.options, request.method, request.budget, request.locked, side.display)
        kept = [(scenario.name, scenario.options) for scenario in side.scenarios]
        return dataset.tables, dataset.originals, asked, groups, side.painted.tolist(), kept, str(side.fault)

    assert facts(opened) == facts(content)


@pytest.mark.parametrize("seed", range(int(os.environ.get("HTA_SEQUENCES", "6"))))
def test_random_use(user, seed, home, tmp_path):
    user.open(list(user.inputs.values())[seed % len(user.inputs)][0])
    for _ in range(LENGTH):
        take_a_step(user)
        user.follow_window()
        assert_the_plan_on_show_belongs_to_the_data(user)
    let_everything_end(user)
    assert_the_plan_on_show_belongs_to_the_data(user)
    assert_nothing_was_typed_in_another_document(user)
    if document := user.workspace.document:
        assert_saving_changes_nothing(document.content, tmp_path)
        while user.window.commands.undo.isEnabled():
            user.window.commands.undo.trigger()
        assert revision_of(document.content) == user.originals[document]
        assert_the_plan_on_show_belongs_to_the_data(user)
    assert (user.failures, list(home.glob("errors.log"))) == ([], [])
