"""The menus and the toolbar."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QMenu, QSizePolicy, QToolBar, QWidget

from hta_gui.languages import AS_THE_SYSTEM, LANGUAGES, chosen_language
from hta_gui.project.system.examples import EXAMPLES
from hta_gui.ui.manual.help_menu import fill_help_menu
from hta_gui.ui.map.street_dialog import ask_for_server
from hta_gui.ui.state.solving import State
from hta_gui.ui.widgets.look import choose_theme, chosen_theme, icon
from hta_gui.ui.widgets.preferences import recent_files
from hta_gui.words import tr

if TYPE_CHECKING:
    from hta_gui.ui.main_window import MainWindow

Key = QKeySequence.StandardKey


class Actions(QObject):
    def __init__(self, window: MainWindow) -> None:
        super().__init__(window)
        self._window = window
        workspace, solving, saving, opening = window.workspace, window.solving, window.saving, window.opening
        self.open = self._action(tr("&Open…"), opening.choose_file, Key.Open, "folder-open-outline")
        self.paste = self._action(tr("Open &pasted cells"), opening.open_pasted, Key.Paste)
        self.save = self._action(tr("&Save"), saving.save, Key.Save, "content-save-outline")
        self.save_as = self._action(tr("Save &as…"), saving.save_as, "Ctrl+Shift+S")
        self.load_plan = self._action(tr("&Load a plan…"), opening.choose_plan)
        self.export = self._action(tr("&Export the plan…"), saving.export_plan, "Ctrl+E", "export-variant")
        self.export.setIconText(tr("Export"))
        self.export_trace = self._action(tr("Export the search's s&tages…"), saving.export_trace)
        self.close = self._action(tr("&Close"), window.close_document, "Ctrl+W")
        self.undo = self._action(tr("Undo"), workspace.undo, Key.Undo, "undo")
        self.redo = self._action(tr("Redo"), workspace.redo, Key.Redo, "redo")
        self.fit = self._action(tr("Show &all of the map"), window.map.view.fit, "Ctrl+0")
        self.streets = self._action(tr("&Street background…"), self._switch_streets)
        self.streets.setCheckable(True)
        self.solve = self._action(tr("&Solve"), window.solve, "F5")
        self.solve.setIcon(icon("play", "white"))
        self.solve.setIconVisibleInMenu(False)
        self.pause = self._action(
            tr("&Pause"), lambda: solving.set_paused(solving.state is State.RUNNING), "F6", "pause"
        )
        self.stop = self._action(tr("S&top"), solving.stop, "Shift+F5", "stop")
        dispatcher = window.dispatcher
        self.best_place = self._action(tr("&Best place for this stop"), dispatcher.suggest_place, "Ctrl+B")
        self.territories = self._action(tr("Split into &territories…"), dispatcher.split_into_territories)
        self.districts = self._action(tr("Territories from a &district plan…"), dispatcher.take_territories)
        self.look_up = self._action(tr("&Look up addresses…"), window.addresses.look_up)
        window.map.route_strip.best_place.setDefaultAction(self.best_place)
        self._add_menus()
        self._add_toolbar()
        for signal in (workspace.changed, workspace.closed, solving.state_changed):
            signal.connect(self._refresh)
        self._refresh()

    def _add_menus(self) -> None:
        window, bar = self._window, self._window.menuBar()
        file = bar.addMenu(tr("&File"))
        file.addActions(
            [self._action(tr("&New window"), window.open_another, Key.New), self.open, self.paste]
        )
        self._recent = file.addMenu(tr("Open &recent"))
        self._recent.aboutToShow.connect(self._list_recent)
        examples = file.addMenu(tr("Open an e&xample"))
        examples.addActions(
            [self._action(tr(e.title), partial(window.opening.open_example, e)) for e in EXAMPLES]
        )
        quit_action = self._action(tr("&Quit"), window.close, "Ctrl+Q")
        for section in (
            [self.save, self.save_as],
            [self.load_plan, self.export, self.export_trace],
            [self.close, quit_action],
        ):
            file.addSeparator()
            file.addActions(section)
        bar.addMenu(tr("&Edit")).addActions([self.undo, self.redo])
        view = bar.addMenu(tr("&View"))
        view.addActions([self.fit, self.streets])
        themes = {"system": tr("As the &system"), "light": tr("&Light"), "dark": tr("&Dark")}
        self._add_choice(view.addMenu(tr("&Theme")), themes, chosen_theme(), choose_theme)
        languages = {AS_THE_SYSTEM: tr("As the &system"), **LANGUAGES}
        self.languages = view.addMenu(icon("translate"), tr("&Language"))
        self._add_choice(self.languages, languages, chosen_language(), window.switch_language)
        bar.addMenu(tr("&Solve")).addActions([self.solve, self.pause, self.stop])
        self._routes_menu = bar.addMenu(tr("&Routes"))
        self._routes_menu.addActions([self.best_place, self.look_up, self.territories, self.districts])
        fill_help_menu(bar.addMenu(tr("&Help")), window)

    def _add_choice(
        self, menu: QMenu, texts: dict[str, str], chosen: str, choose: Callable[[str], object]
    ) -> None:
        group = QActionGroup(self)
        for name, text in texts.items():
            action = group.addAction(self._action(text, partial(choose, name)))
            action.setCheckable(True)
            action.setChecked(name == chosen)
        menu.addActions(group.actions())

    def _add_toolbar(self) -> None:
        self.toolbar = QToolBar(movable=False, toolButtonStyle=Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.toolbar.toggleViewAction().setVisible(False)
        self.toolbar.addActions([self.open, self.save, self.export])
        self.toolbar.addSeparator()
        self.toolbar.addActions([self.undo, self.redo])
        gap = QWidget()
        gap.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        self.toolbar.addWidget(gap)
        self.toolbar.addActions([self.solve, self.pause, self.stop])
        self.toolbar.widgetForAction(self.solve).setObjectName("primary")
        self._window.addToolBar(self.toolbar)

    def _action(
        self, text: str, do: Callable[[], object], keys: Key | str = "", icon_name: str = ""
    ) -> QAction:
        action = QAction(text, self)
        action.setIconText(text.replace("&", "").removesuffix("…"))
        action.setShortcuts(QKeySequence.keyBindings(keys) if isinstance(keys, Key) else [QKeySequence(keys)])
        if icon_name:
            action.setIcon(icon(icon_name))
        action.triggered.connect(lambda: do())
        return action

    def _refresh(self) -> None:
        document, state = self._window.workspace.document, self._window.solving.state
        content = document and document.content
        for action in (self.save, self.save_as, self.load_plan, self.close, self.fit):
            action.setEnabled(document is not None)
        self.streets.setEnabled(bool(self._window.workspace.picture and self._window.workspace.picture.crs))
        is_routing = bool(content and content.dataset.kind == "routing")
        self._routes_menu.menuAction().setVisible(is_routing)
        for action in (self.best_place, self.look_up, self.territories, self.districts):
            action.setEnabled(is_routing)
        self.export.setEnabled(bool(content and content.summary))
        self.export_trace.setEnabled(bool(content and content.solution and content.solution.run_info))
        undo, redo = (document.undo_label, document.redo_label) if document else (None, None)
        self.undo.setEnabled(undo is not None)
        self.undo.setText(tr("&Undo {what}", what=undo or "").strip())
        self.redo.setEnabled(redo is not None)
        self.redo.setText(tr("&Redo {what}", what=redo or "").strip())
        self.solve.setEnabled(document is not None and state is State.IDLE)
        self.pause.setEnabled(state in (State.RUNNING, State.PAUSED))
        self.pause.setText(tr("&Resume") if state is State.PAUSED else tr("&Pause"))
        self.pause.setIconText(self.pause.text().replace("&", ""))
        self.stop.setEnabled(state is not State.IDLE)
        self.languages.setEnabled(state is State.IDLE)

    def _switch_streets(self) -> None:
        server = ask_for_server(self._window) if self.streets.isChecked() else None
        self.streets.setChecked(server is not None)
        self._window.map.streets.set_server(*server or (None, ""))

    def _list_recent(self) -> None:
        self._recent.clear()
        for path in recent_files():
            self._recent.addAction(
                path.name.replace("&", "&&"), partial(self._window.opening.open_file, path)
            )
        if self._recent.isEmpty():
            self._recent.addAction(tr("Nothing yet")).setEnabled(False)
