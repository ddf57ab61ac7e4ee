"""The pages for users put the window's own words in bold. Their steps must bring each of them up."""

import re

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QAbstractButton,
    QFileDialog,
    QLabel,
    QMenu,
    QTabBar,
    QTableView,
    QWidget,
)

from hta_gui.languages import LANGUAGES
from hta_gui.project.routing.rerouting import Place, moved
from hta_gui.project.system.examples import EXAMPLES
from hta_gui.ui.application import prepare_application
from hta_gui.ui.manual import pages
from hta_gui.ui.manual.page_view import PageView
from hta_gui.ui.manual.typesetting import selection
from tests.samples import EXAMPLES as EXAMPLE_FILES

FOR_USERS = {
    "districting": (
        "README.md",
        "first-districts.md",
        "districts.md",
        "assignments.md",
        "district-rules.md",
        "search-panel.md",
    ),
    "routing": ("first-routes.md", "routes.md", "window.md", "travel.md", "streets.md", "exports.md"),
}


def text_of(page):
    return pages.path_of(pages.translated(page)).read_text(encoding="utf-8")


def plain(text):
    """Without an accelerator, a tick, a count, a key, or what a tool's name is followed by."""
    return re.sub(r"&|^[✓✗] | \((\d+|[A-Z]|\*\.\w+)\)$|: .*", "", text).strip()


def menu_paths(menu):
    for action in menu.actions():
        yield plain(action.text())
        if isinstance(inner := action.menu(), QMenu):
            yield from (f"{plain(action.text())} ▸ {path}" for path in menu_paths(inner))


class Reader:
    """Follows the steps, and notes the words that come up."""

    def __init__(self, user):
        self.user, self.window, self.seen = user, user.window, set()
        self.look()

    def look(self):
        texts = list(menu_paths(self.window.menuBar()))
        for widget in filter(QWidget.isVisible, self.window.findChildren(QWidget)):
            texts.append(widget.accessibleName())
            if isinstance(widget, QLabel | QAbstractButton):
                texts += widget.text().splitlines()
            elif isinstance(widget, QTabBar):
                texts += [widget.tabText(tab) for tab in range(widget.count()) if widget.isTabVisible(tab)]
            elif isinstance(widget, QTableView):
                texts += table_words(widget.model())
        self.seen |= set(map(plain, texts))

    def look_everywhere(self):
        for tabs in (self.window.data, self.window.lower_tabs):
            for tab in filter(tabs.isTabVisible, range(tabs.count())):
                tabs.setCurrentIndex(tab)
                self.look()
        panel = self.window.solve_panel
        panel.more.setChecked(True)
        inside = panel.more_options.parent().findChildren(QWidget)
        texts = [widget.text() for widget in inside if isinstance(widget, QLabel | QAbstractButton)]
        self.seen |= {f"{panel.more.text()} ▸ {text}" for text in texts}
        self.look()

    def look_at_import(self):
        dialog = self.user.import_dialog()
        for fold in dialog.findChildren(QAbstractButton):
            if fold.isCheckable():
                fold.setChecked(True)
        self.look()
        return dialog

    def open_example(self, file):
        self.window.workspace.close()
        self.window.opening.open_example(next(example for example in EXAMPLES if example.file == file))
        self.user.wait(lambda: self.window.workspace.document)

    def solve(self):
        self.user.solve("auto", 2000)
        assert not self.user.content.summary.faults

    def misses(self, kind):
        """A page that is in English only cannot be held against a window in another language."""
        is_english = pages.translated(pages.CONTENTS) == pages.CONTENTS
        texts = [text_of(page) for page in FOR_USERS[kind] if is_english or pages.translated(page) != page]
        named = {
            " ".join(name.split()) for text in texts for name in re.findall(r"\*\*(.+?)\*\*", text, re.S)
        }
        assert named
        return named - self.seen


def table_words(model):
    headers = [model.headerData(column, Qt.Orientation.Horizontal) for column in range(model.columnCount())]
    return [*headers, str(model.index(model.rowCount() - 1, 0).data())]


def copy_listing(page):
    """From the Help window, as a reader would."""
    view = PageView()
    view.open(page)
    frame = view.document().find("08:00").currentFrame()
    view.setTextCursor(selection(view.document(), frame.firstPosition(), frame.lastPosition()))
    view.copy()


@pytest.fixture(params=LANGUAGES)
def reader(request, new_user, monkeypatch):
    prepare_application(request.param)
    reader = Reader(new_user())
    monkeypatch.setattr(
        QFileDialog, "exec", lambda dialog: reader.seen.add(plain(dialog.selectedNameFilter()))
    )
    return reader


def test_the_pages_on_districts_name_what_the_window_shows(reader):
    user, window = reader.user, reader.window
    user.drop(EXAMPLE_FILES / "town.geojson")
    reader.look_at_import().reject()
    reader.open_example("town.geojson")
    reader.solve()
    user.press("export")
    user.click_row(window.results.table, 0)
    user.click_row(window.results.table, 1, stateKey=Qt.KeyboardModifier.ControlModifier)
    reader.look_everywhere()
    for job in ("largest", "sizes"):
        user.choose(window.solve_panel.options.editors["job"], job)
        user.qtbot.wait(10)
        reader.look_everywhere()
    assert reader.misses("districting") == set()


def test_the_pages_on_routes_name_what_the_window_shows(reader):
    user, window = reader.user, reader.window
    copy_listing("first-routes.md")
    window.commands.paste.trigger()
    dialog = reader.look_at_import()
    for name, answer in (("fleet", "2"), ("capacity", "500")):
        user.enter(dialog.form.fields.editors[name], answer)
        user.wait(dialog.open_button.isEnabled)
    user.click(dialog.open_button)
    reader.solve()
    assert (len(user.content.ids), len(user.content.plan.routes)) == (4, 2)
    assert user.content.dataset.warnings == ()
    assert sum(stop.close < 12.5 * 60 and stop.service > 0 for stop in user.content.problem.stops) == 3
    window.workspace.close()
    window.commands.paste.trigger()
    user.wait(lambda: window.workspace.document)
    reader.look()
    user.click(window.notices.buttons[0])
    reader.look_at_import().reject()

    reader.open_example("visits.csv")
    reader.look_everywhere()
    reader.open_example("timed-deliveries.csv")
    reader.solve()
    route = user.content.plan.routes[0]
    last = Place(route.vehicle, route.day, len(route.stops) - 1)
    window.workspace.edit(None, lambda now: now.with_plan(moved(now, route.stops[0], route.day, last)))
    window.workspace.select([user.content.ids.index(route.stops[0])])
    window.routing.best_place.trigger()
    reader.look()
    user.click_row(window.results.table, 0)
    reader.look_everywhere()
    user.click(window.results.group_action)
    reader.look_everywhere()
    reader.solve()
    reader.look()
    assert reader.misses("routing") == set()
