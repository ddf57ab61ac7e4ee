import hashlib
import json
import subprocess
import sys
from pathlib import Path

import pytest
import xlsxwriter
from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QApplication

from hta_gui.formats.data.options import ReadOptions
from hta_gui.project.importing import dropped_together
from hta_gui.project.storage.project_file import read_project
from hta_gui.project.system.folders import user_folder
from hta_gui.project.system.keeping import keep_json
from hta_gui.ui.widgets import asking, choosing
from hta_gui.ui.widgets.preferences import recent_files
from tests.hta_gui.formats.samples import written
from tests.samples import TRIANGLES, write_grid, write_triangles

ORDERS = "ref,lat,lon,zz,type\nhome,-15.80,-47.90,,depot\na,-15.81,-47.91,4,\nb,-15.82,-47.93,6,\n"


def test_a_file_that_cannot_be_read_leaves_the_document(user, tmp_path):
    user.open(write_grid(tmp_path))
    (tmp_path / "cut.vrp").write_text(TRIANGLES[:130], encoding="utf-8")
    with user.qtbot.waitSignal(user.window.workspace.failed, timeout=60_000):
        user.drop(tmp_path / "cut.vrp")
    assert "cut.vrp" in user.notice
    assert len(user.content.table) == 8


def test_a_corrected_role_is_remembered_for_the_next_file_with_that_header(user, tmp_path):
    for day in ("monday", "tuesday"):
        (tmp_path / f"{day}.csv").write_text(ORDERS, encoding="utf-8")
    user.drop(tmp_path / "monday.csv")
    dialog = user.import_dialog()
    assert len(dialog.tables.rows["main"].lines) == 3
    user.choose(dialog.form.roles.editors["demand"], "zz")
    user.wait(lambda: any(name.startswith("zz\n→ demand") for name in dialog.tables.rows["main"].headers))
    user.click(dialog.open_button)
    user.open(tmp_path / "tuesday.csv")
    assert (user.content.dataset.name, user.content.problem.unloaded.sum()) == ("tuesday", 10)


def test_a_map_dropped_with_a_table_is_joined_and_lists_what_did_not_match(user, tmp_path):
    (tmp_path / "census.csv").write_text(
        "id;moradores\n000;5\n001;7\n010;1\n011;1\n020;1\n999;3\n", encoding="utf-8"
    )
    user.drop(tmp_path / "census.csv", write_grid(tmp_path))
    dialog = user.import_dialog()
    said = " ".join(dialog.messages.item(row).text() for row in range(dialog.messages.count()))
    assert "999" in said
    assert "031" in said
    user.click(dialog.open_button)
    assert user.content.table.column("moradores")[:2] == ("5", "7")


def test_pasted_cells_open_as_a_table(user, qtbot):
    QGuiApplication.clipboard().setText(ORDERS.replace(",", "\t"))
    qtbot.keyClick(user.window, Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)
    user.click(user.import_dialog().open_button)
    assert len(user.content.problem.stops) == 2


def test_a_cancelled_read_opens_nothing(user, tmp_path):
    user.drop(write_triangles(tmp_path))
    user.click(user.window.notices.buttons[0])
    user.window.workspace.pool.shut_down()
    QApplication.processEvents()
    assert user.window.workspace.document is None


def test_a_saved_project_opens_with_its_plan_and_its_search(user, tmp_path, monkeypatch):
    project = tmp_path / "Plano São João.htaplan"
    monkeypatch.setattr(choosing, "file_to_write", lambda *_: project)
    user.open(write_triangles(tmp_path))
    user.solve()
    assert user.window.isWindowModified()
    user.press("save")
    assert not user.window.isWindowModified()
    user.window.close_document()
    assert recent_files()[0] == project
    user.open(project)
    assert user.content.report.objective == 24
    assert len(user.window.solving.history.bands) > 0


@pytest.mark.parametrize(("answer", "closes"), [("Cancel", False), ("Discard", True), ("Save", True)])
def test_unsaved_work_is_not_dropped_without_a_question(user, tmp_path, monkeypatch, answer, closes):
    monkeypatch.setattr(choosing, "file_to_write", lambda *_: tmp_path / "kept.htaplan")
    user.open(write_triangles(tmp_path))
    user.type_in_cell("stops", 0, "demand", "1")
    user.answers = [answer]
    user.window.close_document()
    assert (user.window.workspace.document is None) == closes
    assert (tmp_path / "kept.htaplan").exists() == (answer == "Save")


def test_a_failed_save_keeps_the_work_open_and_unsaved(user, tmp_path):
    user.open(write_triangles(tmp_path))
    user.type_in_cell("stops", 0, "demand", "1")
    assert not user.window.saving.save_to(tmp_path / "nowhere" / "work.htaplan")
    assert "was not saved" in user.notice
    assert user.window.isWindowModified()


def test_work_is_recovered_after_the_process_is_killed(new_user, home, tmp_path):
    script = f"""
from pathlib import Path
from hta_gui.formats.data.options import ReadOptions
from hta_gui.project import files
from hta_gui.project.model import document, edits
from hta_gui.project.system import warming
from hta_gui.ui import application
warming.is_compiled = lambda *_: True
running = application.prepare_application()
window = application.open_window()
window.autosave.timer.setInterval(10)
content = files.open_content(Path({str(write_triangles(tmp_path))!r}), ReadOptions())
window.workspace.open(document.Document(content))
window.workspace.edit("edit", lambda content: edits.set_cells(content, "stops", [(0, "demand", "7")]))
running.exec()
"""
    user = new_user()
    assert user.window.autosave.timer.interval() <= 15_000, "at most 30 seconds of work may be lost"
    with subprocess.Popen([sys.executable, "-c", script]) as process:
        try:
            user.wait(lambda: any(home.glob("autosave/[!.]*.htaplan")) or process.poll() is not None)
            assert user.window.autosave.claim_abandoned() is None, (
                "a window that is still open keeps its file"
            )
        finally:
            process.kill()
    user.window.opening.offer_recovery()
    user.click(user.window.notices.buttons[0])
    user.wait(lambda: user.window.workspace.document)
    assert (user.content.table.column("demand")[0], user.window.isWindowModified()) == ("7", True)
    user.window.saving.save_to(tmp_path / "kept.htaplan")
    assert read_project(tmp_path / "kept.htaplan").table == user.content.table
    assert not any(home.glob("autosave/*.htaplan"))


TYPED = "ref,type,lat,lon,open,close\nhome,depot,50.0,8.5,,\na,,50.1,8.6,800,1200\n"


def test_a_doubt_is_settled_once_and_tomorrow_s_file_asks_nothing(user, tmp_path):
    user.drop(written(tmp_path / "monday.csv", TYPED))
    dialog = user.import_dialog()
    rows = dialog.tables.rows["main"]
    assert "800 → 13:20" in rows.lines[1]
    user.choose(dialog.form.fields.editors["times"], "hhmm")
    user.wait(lambda: "800 → 08:00" in rows.lines[1])
    user.click(dialog.open_button)
    user.window.commands.close.trigger()
    user.drop(written(tmp_path / "tuesday.csv", TYPED.replace("800", "900")))
    user.wait(lambda: user.window.workspace.document)
    assert (user.window.opening.dialog, user.content.problem.stops[0].open) == (None, 540)
    user.click(user.window.notices.buttons[0])
    assert user.import_dialog().attempt.options.times == "hhmm"


def test_choices_that_the_release_remembered_still_apply(user, tmp_path):
    header = json.dumps(ORDERS.partition("\n")[0].split(",")).encode()
    memory = user_folder() / "imports" / f"{hashlib.sha256(header).hexdigest()[:16]}.json"
    keep_json(memory, {"columns": {"demand": "zz"}, "problem": "routing"})
    user.open(written(tmp_path / "monday.csv", ORDERS))
    assert user.content.problem.unloaded.sum() == 10


def test_the_fleet_s_columns_are_shown_and_chosen(user, tmp_path):
    user.drop(
        written(tmp_path / "orders.csv", ORDERS), written(tmp_path / "fleet.csv", "id,Holds\nvan,1.5 t\n")
    )
    dialog = user.import_dialog()
    assert not dialog.open_button.isEnabled()
    editor = dialog.form.side_roles["vehicles"].editors["vehicles.capacity"]
    editor.setCurrentIndex(editor.findData("Holds"))
    user.wait(dialog.open_button.isEnabled)
    assert dialog.tables.rows["vehicles"].lines == [["van", "1.5 t → 1,500 kg"]]


def test_hidden_rows_are_one_click_away(user, tmp_path):
    with xlsxwriter.Workbook(path := tmp_path / "orders.xlsx") as book:
        sheet = book.add_worksheet()
        for number, line in enumerate(ORDERS.splitlines()):
            sheet.write_row(number, 0, line.split(","))
        sheet.set_row(3, options={"hidden": True})
    user.drop(path)
    dialog = user.import_dialog()
    assert len(dialog.attempt.content.table) == 1
    dialog.form.fields.editors["hidden_rows"].click()
    user.wait(lambda: len(dialog.attempt.content.table) == 2)


def test_a_click_on_a_message_selects_all_its_rows(user, tmp_path):
    rows = "".join(f"s{row},,50.1,8.6,{'soon' if row % 2 else '09:00'},\n" for row in range(6))
    user.open(written(tmp_path / "orders.csv", TYPED.replace("800,1200", ",") + rows))
    messages = user.window.messages
    user.window.lower_tabs.setCurrentWidget(messages)
    user.click(messages.viewport(), pos=messages.visualItemRect(messages.item(0)).center())
    assert (len(user.content.faults), user.window.workspace.selection) == (1, (2, 4, 6))


def test_a_plan_s_column_is_asked_for_where_it_is_in_doubt(user, tmp_path, monkeypatch):
    user.open(write_grid(tmp_path))
    rows = "".join(f"{name},{row % 2},{row // 4}\n" for row, name in enumerate(user.content.ids))
    plan = written(tmp_path / "plan.csv", "id,old,new\n" + rows)
    monkeypatch.setattr(choosing, "file_to_open", lambda *_: plan)
    monkeypatch.setattr(asking, "ask_choice", lambda parent, title, question, columns: columns[-1])
    user.window.opening.choose_plan()
    assert user.content.plan.assignment.tolist() == [0, 1] * 4


@pytest.mark.parametrize(
    ("names", "main", "options"),
    [
        ("census.zip map.gdb", "map.gdb", {"join": "census.zip"}),
        ("pennsylvania.csv map.map map.tab", "map.tab", {"join": "pennsylvania.csv"}),
        ("Fahrzeuge.xlsx stops.kml", "stops.kml", {"vehicles": "Fahrzeuge.xlsx"}),
    ],
)
def test_files_that_are_dropped_together(names, main, options):
    expected = Path(main), ReadOptions(**{key: Path(name) for key, name in options.items()})
    assert dropped_together(list(map(Path, names.split()))) == expected
