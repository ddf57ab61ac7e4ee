"""The menus and the toolbar."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QActionGroup, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu, QSizePolicy, QToolBar, QWidget

from hta_gui.languages import AS_THE_SYSTEM, LANGUAGES, chosen_language
from hta_gui.project.model.blank import blank_groups, blank_routes
from hta_gui.project.system.examples import EXAMPLES
from hta_gui.ui.files.opening import Opening
from hta_gui.ui.files.saving import Saving
from hta_gui.ui.manual.help_menu import fill_help_menu
from hta_gui.ui.map.street_dialog import ask_for_server
from hta_gui.ui.map_panel import MapPanel
from hta_gui.ui.state.kind_ui import KindUis
from hta_gui.ui.state.solving import Solving, State
from hta_gui.ui.state.workspace import Workspace
from hta_gui.ui.widgets.look import choose_theme, chosen_theme, icon
from hta_gui.ui.widgets.parts import action, tip
from hta_gui.ui.widgets.preferences import recent_files
from hta_gui.words import tr

Key = QKeySequence.StandardKey


class WindowCommands(NamedTuple):
    """What only the window itself can do."""

    solve: Callable[[], object]
    solve_afresh: Callable[[], object]
    open_another: Callable[[], object]
    close_document: Callable[[], object]
    switch_language: Callable[[str], object]


class Actions(QObject):
    def __init__(
        self,
        window: QMainWindow,
        commands: WindowCommands,
        workspace: Workspace,
        solving: Solving,
        opening: Opening,
        saving: Saving,
        map_panel: MapPanel,
        kinds: KindUis,
    ) -> None:
        super().__init__(window)
        self._window, self._commands, self._workspace = window, commands, workspace
        self._solving, self._opening, self._map, self._kinds = solving, opening, map_panel, kinds
        self.open = action(self, tr("&Open…"), opening.choose_file, Key.Open, "folder-open-outline")
        self.paste = action(self, tr("Open &pasted cells"), opening.open_pasted, Key.Paste)
        self.save = action(self, tr("&Save"), saving.save, Key.Save, "content-save-outline")
        self.save_as = action(self, tr("Save &as…"), saving.save_as, "Ctrl+Shift+S")
        self.load_plan = action(self, tr("&Load a plan…"), opening.choose_plan)
        self.export = action(self, tr("&Export the plan…"), saving.export_plan, "Ctrl+E", "export-variant")
        self.export.setIconText(tr("Export"))
        self.export_trace = action(self, tr("Export the search's s&tages…"), saving.export_trace)
        self.close = action(self, tr("&Close"), commands.close_document, "Ctrl+W")
        self.undo = action(self, tr("Undo"), workspace.undo, Key.Undo, "undo")
        self.redo = action(self, tr("Redo"), workspace.redo, Key.Redo, "redo")
        self.fit = action(self, tr("Show &all of the map"), map_panel.view.fit, "Ctrl+0")
        self.streets = action(self, tr("&Street background…"), self._switch_streets)
        self.streets.setCheckable(True)
        self.solve = action(self, tr("&Solve"), commands.solve, "F5")
        self.solve.setIcon(icon("play", "white"))
        self.solve.setIconVisibleInMenu(False)
        self.afresh = action(self, tr("Start &afresh"), commands.solve_afresh, "Ctrl+F5", "restart")
        self.afresh.setToolTip(
            tip(tr("Solve from nothing, without locks or painting. Names and colours stay."))
        )
        self.new_routes = action(self, tr("&Routes"), partial(opening.open_blank, blank_routes))
        self.new_groups = action(self, tr("&Groups of points"), partial(opening.open_blank, blank_groups))
        self.pause = action(
            self, tr("&Pause"), lambda: solving.set_paused(solving.state is State.RUNNING), "F6", "pause"
        )
        self.stop = action(self, tr("S&top"), solving.stop, "Shift+F5", "stop")
        self._add_menus()
        self._add_toolbar()
        for signal in (workspace.changed, workspace.closed, solving.state_changed):
            signal.connect(self._refresh)
        self._refresh()

    def _add_menus(self) -> None:
        window, bar = self._window, self._window.menuBar()
        file = bar.addMenu(tr("&File"))
        new = file.addMenu(tr("&New"))
        new.addActions([self.new_routes, self.new_groups])
        new.addSeparator()
        new.addAction(action(self, tr("&Window"), self._commands.open_another, Key.New))
        file.addActions([self.open, self.paste])
        self._recent = file.addMenu(tr("Open &recent"))
        self._recent.aboutToShow.connect(self._list_recent)
        examples = file.addMenu(tr("Open an e&xample"))
        examples.addActions(
            [action(self, tr(e.title), partial(self._opening.open_example, e)) for e in EXAMPLES]
        )
        quit_action = action(self, tr("&Quit"), window.close, "Ctrl+Q")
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
        self._add_choice(view.addMenu(tr("&Theme")), themes, chosen_theme, choose_theme)
        languages = {AS_THE_SYSTEM: tr("As the &system"), **LANGUAGES}
        self.languages = view.addMenu(icon("translate"), tr("&Language"))
        self._add_choice(self.languages, languages, chosen_language, self._commands.switch_language)
        bar.addMenu(tr("&Solve")).addActions([self.solve, self.afresh, self.pause, self.stop])
        self._kind_menus = {kind: bar.addMenu(kind.menu_title) for kind in self._kinds.all if kind.actions}
        for kind, menu in self._kind_menus.items():
            menu.addActions(kind.actions)
        fill_help_menu(bar.addMenu(tr("&Help")), window)

    def _add_choice(
        self, menu: QMenu, texts: dict[str, str], chosen: Callable[[], str], choose: Callable[[str], object]
    ) -> None:
        """The tick follows `chosen`, since a choice may be called off."""
        group = QActionGroup(self)
        choices = {
            name: group.addAction(action(self, text, partial(choose, name))) for name, text in texts.items()
        }

        def tick() -> None:
            for name, choice in choices.items():
                choice.setCheckable(True)
                choice.setChecked(name == chosen())

        tick()
        menu.aboutToShow.connect(tick)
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
        self.toolbar.addActions([self.afresh, self.solve, self.pause, self.stop])
        self.toolbar.widgetForAction(self.solve).setObjectName("primary")
        self._window.addToolBar(self.toolbar)

    def _refresh(self) -> None:
        document, state = self._workspace.document, self._solving.state
        content = document and document.content
        for of_document in (self.save, self.save_as, self.load_plan, self.close, self.fit):
            of_document.setEnabled(document is not None)
        self.streets.setEnabled(bool(self._workspace.picture and self._workspace.picture.crs))
        for kind, menu in self._kind_menus.items():
            is_open = document is not None and kind is self._kinds.current
            menu.menuAction().setVisible(is_open)
            for own in kind.actions:
                own.setEnabled(is_open)
        self.export.setEnabled(bool(content and content.summary))
        self.export_trace.setEnabled(bool(content and content.solution and content.solution.run_info))
        undo, redo = (document.undo_label, document.redo_label) if document else (None, None)
        self.undo.setEnabled(undo is not None)
        self.undo.setText(tr("&Undo {what}", what=undo or "").strip())
        self.redo.setEnabled(redo is not None)
        self.redo.setText(tr("&Redo {what}", what=redo or "").strip())
        self.solve.setEnabled(document is not None and state is State.IDLE)
        self.afresh.setEnabled(self.solve.isEnabled() and bool(content and content.solution))
        self.pause.setEnabled(state in (State.RUNNING, State.PAUSED))
        self.pause.setText(tr("&Resume") if state is State.PAUSED else tr("&Pause"))
        self.pause.setIconText(self.pause.text().replace("&", ""))
        self.stop.setEnabled(state is not State.IDLE)

    def _switch_streets(self) -> None:
        server = ask_for_server(self._window) if self.streets.isChecked() else None
        self.streets.setChecked(server is not None)
        self._map.streets.set_server(*server or (None, ""))

    def _list_recent(self) -> None:
        self._recent.clear()
        for path in recent_files():
            self._recent.addAction(path.name.replace("&", "&&"), partial(self._opening.open_file, path))
        if self._recent.isEmpty():
            self._recent.addAction(tr("Nothing yet")).setEnabled(False)
