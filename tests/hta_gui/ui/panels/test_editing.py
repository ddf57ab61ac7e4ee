from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication

from tests.samples import write_grid, write_triangles

CONTROL = Qt.KeyboardModifier.ControlModifier


def test_a_wrong_cell_is_marked_in_place_and_can_be_undone(user, tmp_path):
    user.open(write_triangles(tmp_path))
    cell = user.type_in_cell("stops", 1, "demand", "<b>lots")
    assert cell.data() == "<b>lots"
    assert "&lt;b&gt;lots" in cell.data(Qt.ItemDataRole.ToolTipRole)
    user.press("solve")
    assert "<b>lots" in user.notice
    user.press("undo")
    assert (cell.data(), cell.data(Qt.ItemDataRole.ToolTipRole)) == ("5", None)
    user.press("redo")
    assert cell.data() == "<b>lots"


def test_editing_marks_the_plan_as_out_of_date_and_a_message_selects_its_stops(user, tmp_path):
    user.open(write_triangles(tmp_path))
    user.solve()
    user.type_in_cell("stops", 0, "demand", "9")
    assert "have changed" in user.window.results.advice.text()
    messages = user.window.messages
    user.window.lower_tabs.setCurrentWidget(messages)
    user.click(messages.viewport(), pos=messages.visualItemRect(messages.item(0)).center())
    assert user.window.data.pages["stops"].view.selected_rows() == [0, 1]


def test_a_rule_is_added_as_a_column(user, tmp_path):
    user.open(write_triangles(tmp_path))
    menu = user.window.data.pages["stops"].rules.menu()
    menu.aboutToShow.emit()
    next(action for action in menu.actions() if action.text().startswith("close")).trigger()
    user.type_in_cell("stops", 2, "close", "8h30")
    assert user.content.problem.stops[2].close == 510


def test_an_edit_goes_to_the_right_row_of_a_filtered_table(user, qtbot, tmp_path):
    user.open(write_grid(tmp_path))
    qtbot.keyClicks(user.window.data.pages["units"].filter, "east")
    user.type_in_cell("units", 0, "population", "25")
    assert user.content.problem.population.tolist() == [10, 10, 10, 10, 25, 10, 10, 10]


def test_cells_paste_from_a_spreadsheet_and_add_rows(user, qtbot, tmp_path):
    user.open(write_triangles(tmp_path))
    view, _ = user.click_cell("stops", 3, "id")
    QGuiApplication.clipboard().setText("5\t1\t1\t2\r\nSão João\t7\t7\t3\r\n")
    qtbot.keyClick(view, Qt.Key.Key_V, CONTROL)
    assert [(stop.id, stop.demand) for stop in user.content.problem.stops[3:]] == [
        ("5", (2,)),
        ("São João", (3,)),
    ]
    user.press("undo")
    assert len(user.content.table) == 4


def test_a_click_on_the_map_selects_the_row(user, tmp_path):
    user.open(write_grid(tmp_path))
    user.click(user.window.map.view.viewport(), pos=user.pixel_of(5))
    assert user.window.data.pages["units"].view.selected_rows() == [5]
