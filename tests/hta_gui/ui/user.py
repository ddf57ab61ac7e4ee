"""Drives the window with mouse and keys."""

from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QApplication, QMessageBox

from hta_gui.project.system.examples import first_example
from hta_gui.ui.state.binding import under_way
from hta_gui.ui.state.solving import State

PATIENCE = 400_000  # milliseconds; a method may have to be compiled first


class User:
    def __init__(self, qtbot, window):
        self.qtbot, self.window = qtbot, window
        self.answers, self.questions, self.surprises = [], [], []
        window.resize(1366, 768)
        window.show()
        self._activate()

    def answer_question(self):
        """With the next of `answers`. One that was not expected is cancelled, so that no test hangs."""
        box = QApplication.activeModalWidget()
        if isinstance(box, QMessageBox) and box.parent() is self.window:
            (self.questions if self.answers else self.surprises).append(box.text())
            box.button(QMessageBox.StandardButton[self.answers.pop(0) if self.answers else "Cancel"]).click()

    def accept_offer(self, text):
        (offered,) = (b for b in self.window.notices.buttons if b.isVisible() and b.text() == text)
        self.click(offered)

    def add(self, *paths):
        """Drop files on the open document, and wait to hear what came of it."""
        self.drop(*paths)
        self.wait(lambda: not under_way(self.window.workspace) or self.window.opening.dialog)

    def _activate(self):
        """There is no window manager to hand the focus back after a dialog."""
        with self.qtbot.waitActive(self.window):
            self.window.activateWindow()

    @property
    def content(self):
        return self.window.workspace.content

    @property
    def notice(self):
        return self.window.notices.text.text() if self.window.notices.isVisible() else ""

    def wait(self, condition):
        self.qtbot.waitUntil(lambda: bool(condition()), timeout=PATIENCE)

    def click(self, widget, **where):
        self.qtbot.mouseClick(widget, Qt.MouseButton.LeftButton, **where)

    def press(self, command):
        commands = self.window.commands
        self.click(commands.toolbar.widgetForAction(getattr(commands, command)))

    def enter(self, editor, text):
        editor.setFocus()
        editor.selectAll()
        self.qtbot.keyClicks(editor, text)
        self.qtbot.keyClick(editor, Qt.Key.Key_Return)

    def choose(self, combo, value):
        assert combo.findData(value) >= 0
        combo.setCurrentIndex(combo.findData(value))

    def open_example(self, kind):
        with self.qtbot.waitSignal(self.window.workspace.opened, timeout=PATIENCE):
            self.click(self.window.start_page.example_buttons[first_example(kind).title])

    def drop(self, *paths):
        mime = QMimeData()
        mime.setUrls([QUrl.fromLocalFile(str(path)) for path in paths])
        buttons, keys = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
        self.window.dropEvent(QDropEvent(QPointF(), Qt.DropAction.CopyAction, mime, buttons, keys))

    def open(self, *paths):
        """Drop files to open them by themselves, and accept the import dialog if there is one."""
        self.window.workspace.close()
        with self.qtbot.waitSignal(self.window.workspace.opened, timeout=PATIENCE):
            before = self.window.workspace.document
            self.drop(*paths)
            self.wait(lambda: self.window.opening.dialog or self.window.workspace.document is not before)
            if self.window.opening.dialog:
                self.click(self.window.opening.dialog.open_button)

    def import_dialog(self):
        self.wait(lambda: self.window.opening.dialog)
        return self.window.opening.dialog

    def start(self, method, iterations=None, **settings):
        panel = self.window.solve_panel
        self.choose(panel.method, method)
        panel.advanced.setChecked(True)
        for name, value in settings.items():
            panel.settings.edited.emit(name, str(value))
        if iterations:
            self.enter(panel.more_budget.editors["iterations"], str(iterations))
        self.press("solve")

    def wait_for_plan(self):
        self.wait(lambda: self.window.solving.state is State.IDLE)

    def solve(self, method="hta", iterations=300):
        self.start(method, iterations)
        self.wait_for_plan()

    def click_cell(self, table, row, column):
        self._activate()
        page = self.window.data.pages[table]
        self.window.data.setCurrentWidget(page)
        index = page.view.table.index(row, page.view.table.columns.index(column))
        page.view.scrollTo(index)
        page.view.setFocus()
        self.click(page.view.viewport(), pos=page.view.visualRect(index).center())
        return page.view, index

    def type_in_cell(self, table, row, column, text):
        view, index = self.click_cell(table, row, column)
        self.qtbot.keyClick(view, Qt.Key.Key_F2)
        before = self.content
        self.enter(QApplication.focusWidget(), text)
        self.wait(lambda: self.content is not before)
        return view.table.index(row, index.column())

    def pixel_of(self, row):
        view = self.window.map.view
        self.wait(lambda: view.is_sharp)
        return QPointF(*view.visible_part().pixels(view.picture.points[row])).toPoint()

    def drag(self, widget, *pixels):
        self.qtbot.mousePress(widget, Qt.MouseButton.LeftButton, pos=pixels[0])
        for pixel in pixels[1:]:
            self.qtbot.mouseMove(widget, pixel)
        self.qtbot.mouseRelease(widget, Qt.MouseButton.LeftButton, pos=pixels[-1])

    def drag_over(self, *rows):
        self.drag(self.window.map.view.viewport(), *map(self.pixel_of, rows))

    def click_row(self, view, row, column=0, **keys):
        index = view.model().index(row, column)
        view.scrollTo(index)
        self.click(view.viewport(), pos=view.visualRect(index).center(), **keys)

    def pick(self, combo, value):
        """As a click in the list does."""
        self.choose(combo, value)
        combo.activated.emit(combo.currentIndex())

    def key(self, key):
        self._activate()
        self.window.map.view.setFocus()
        self.qtbot.keyClick(self.window.map.view, key)

    def show_tab(self, panel):
        tabs = self.window.lower_tabs
        self.click(tabs.tabBar(), pos=tabs.tabBar().tabRect(tabs.indexOf(panel)).center())

    def rename(self, view, row, text):
        self._activate()
        view.setFocus()
        self.click_row(view, row)
        self.qtbot.keyClick(view, Qt.Key.Key_F2)
        before = self.content
        self.enter(QApplication.focusWidget(), text)
        self.wait(lambda: self.content is not before or self.notice)
