"""The window: it lays the panels out, and ties them together."""

from functools import partial
from pathlib import Path
from typing import ClassVar

from PySide6.QtCore import Qt
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QMainWindow, QStackedWidget

from hta_gui.languages import choose_language, system_language
from hta_gui.ui.actions import Actions, WindowCommands
from hta_gui.ui.clustering_ui import ClusteringUi
from hta_gui.ui.data_panel import DataPanel
from hta_gui.ui.districting.districting_ui import DistrictingUi
from hta_gui.ui.experiments.compare_panel import ComparePanel
from hta_gui.ui.files.autosave import Autosave
from hta_gui.ui.files.opening import Opening
from hta_gui.ui.files.saving import Saving
from hta_gui.ui.kept_layout import KeptLayout
from hta_gui.ui.language import speak_in_window
from hta_gui.ui.lower_tabs import LowerTabs
from hta_gui.ui.map.map_view import MapView
from hta_gui.ui.map_panel import MapPanel
from hta_gui.ui.panels.messages_panel import MessagesPanel
from hta_gui.ui.panels.results_panel import ResultsPanel
from hta_gui.ui.panels.scenarios_panel import ScenariosPanel
from hta_gui.ui.panels.search_panel import SearchPanel
from hta_gui.ui.panels.side_by_side import ChangeNotice
from hta_gui.ui.panels.solve_notices import SolveNotices
from hta_gui.ui.panels.solve_panel import SolvePanel
from hta_gui.ui.routing.routing_ui import RoutingUi
from hta_gui.ui.start_page import StartPage
from hta_gui.ui.state.compiler import DEFAULT_METHODS
from hta_gui.ui.state.kind_ui import KindUis, Tab
from hta_gui.ui.state.solving import Solving
from hta_gui.ui.state.workspace import Workspace
from hta_gui.ui.status_bar import StatusBar
from hta_gui.ui.widgets.notice_bar import NoticeBar
from hta_gui.ui.widgets.parts import column, holding
from hta_gui.ui.widgets.preferences import recent_files, remember_recent
from hta_gui.words import tr
from solvers import Refusal
from solvers.internal import Phrase

_FOLDED_HEIGHT = 244
_NARROWEST_TABLE = 280


class MainWindow(QMainWindow):
    _open_windows: ClassVar[set["MainWindow"]] = set()  # nothing else refers to them

    def __init__(self) -> None:
        super().__init__()
        self._open_windows.add(self)
        self.workspace = Workspace(self)
        self.solving = Solving(self.workspace)
        self.autosave = Autosave(self.workspace)
        self.notices = NoticeBar()
        self.saving = Saving(self, self.workspace)
        self.opening = Opening(self, self.workspace, self.notices, self.saving, self.autosave)
        self.start_page = StartPage()
        self.changes = ChangeNotice(self, self.workspace, self.notices)
        self._add_panels()
        self.status = StatusBar(self.workspace, self.solving)
        self.solve_notices = SolveNotices(self.workspace, self.solving, self.notices)
        commands = WindowCommands(
            self.solve,
            partial(self.solve, afresh=True),
            self.open_another,
            self.close_document,
            self.switch_language,
        )
        self.commands = Actions(
            self, commands, self.workspace, self.solving, self.opening, self.saving, self.map, self.kinds
        )
        self._layout = KeptLayout(self)
        self._refused: object = None  # the content that the last error was about
        self._lay_out()
        self._connect()
        self._show_page()
        self.setAcceptDrops(True)

    @classmethod
    def open_windows(cls) -> list["MainWindow"]:
        return [window for window in cls._open_windows if window.isVisible()]

    def solve(self, only: frozenset[str] | None = None, *, afresh: bool = False) -> None:
        self.workspace.settle()
        self.map.view.setFocus()
        if self.kinds.current.must_wait():
            return
        self.notices.hide()
        self.kinds.current.solving.emit()
        if len(self.workspace.selection) > 1:  # a group, which is about to change
            self.workspace.select([])
        self.lower_tabs.setCurrentWidget(self.search)
        self.solving.solve(only, afresh=afresh)

    def open_another(self) -> None:
        type(self)().show()

    def switch_language(self, code: str) -> None:
        """Each window hands its work to a new one."""
        if not all(window.saving.may_stop_work() for window in self.open_windows()):
            return
        choose_language(code)
        speak_in_window(code or system_language())
        for window in self.open_windows():
            window._hand_over()

    def close_document(self) -> None:
        if self.saving.may_drop_work():
            self.workspace.close()

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.saving.may_drop_work():
            event.ignore()
            return
        self._store_layout()
        self.workspace.close()
        self.workspace.shut_down()
        self.autosave.shut_down()
        self.destroyed.connect(lambda: MainWindow._open_windows.discard(self))
        self.deleteLater()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if any(url.isLocalFile() for url in event.mimeData().urls()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        urls = event.mimeData().urls()
        self.opening.open_dropped([Path(url.toLocalFile()) for url in urls if url.isLocalFile()])

    def _hand_over(self) -> None:
        self._store_layout()
        document, successor = self.workspace.document, type(self)()
        successor.show()
        self.workspace.close()
        self.close()
        if document is not None:
            document.forget_words()
            successor.workspace.open(document)
        successor.workspace.compiler.compile_when_idle(DEFAULT_METHODS)

    def _store_layout(self) -> None:
        self.solve_panel.more.setChecked(False)
        self.solve_panel.advanced.setChecked(False)
        self._layout.store()

    def _add_panels(self) -> None:
        workspace, view = self.workspace, MapView()
        self.districting = DistrictingUi(self, workspace, self.notices, view)
        self.routing = RoutingUi(self, workspace, self.notices, view)
        self.clustering = ClusteringUi(self, workspace, self.notices, view)
        self.kinds = KindUis(
            workspace, districting=self.districting, routing=self.routing, clustering=self.clustering
        )
        self.data = DataPanel(workspace, self.kinds)
        self.map = MapPanel(workspace, self.solving, view, self.kinds)
        self.solve_panel = SolvePanel(workspace, self.kinds)
        self.results = ResultsPanel(workspace, self.kinds)
        self.search = SearchPanel(self.solving)
        self.scenarios = ScenariosPanel(workspace, self.notices)
        self.messages = MessagesPanel(workspace)
        self.compare = ComparePanel(workspace)
        tabs = (
            Tab(Phrase("Search"), self.search),
            Tab(Phrase("Scenarios"), self.scenarios),
            Tab(Phrase("Messages"), self.messages),
            Tab(Phrase("Compare methods"), self.compare),
        )
        self.lower_tabs = LowerTabs(workspace, self.kinds, tabs)

    def _lay_out(self) -> None:
        across, down = Qt.Orientation.Horizontal, Qt.Orientation.Vertical
        upper = self._layout.split("upper", across, {self.data: 330, self.map: 670}, stretching=1)
        self.data.setMinimumWidth(_NARROWEST_TABLE)
        left = self._layout.split("left", down, {upper: 540, self.lower_tabs: 230}, stretching=0)
        right = self._layout.split(
            "right", down, {self.solve_panel: _FOLDED_HEIGHT, self.results: 500}, stretching=1
        )
        self._pages = QStackedWidget()
        self._pages.addWidget(self.start_page)
        self._pages.addWidget(self._layout.split("sides", across, {left: 985, right: 355}, stretching=0))
        whole = column(self.notices, self._pages)
        whole.setSpacing(0)
        whole.setStretch(1, 1)
        self.setCentralWidget(holding(whole))
        self.setStatusBar(self.status)
        self._layout.restore_size()

    def _connect(self) -> None:
        self.start_page.task_chosen.connect(self.opening.choose_file)
        self.start_page.example_chosen.connect(self.opening.open_example)
        self.start_page.file_chosen.connect(self.opening.open_file)
        self.start_page.blank_chosen.connect(self.opening.open_blank)
        self.opening.adding.map_leaving.connect(self.solving.finish_now)
        self.opening.adding.solve_wanted.connect(self.solve)
        self.solving.solved.connect(lambda: self.kinds.current.solved.emit())
        for kind in self.kinds.all:
            kind.solve_wanted.connect(self.solve)
            kind.file_chosen.connect(self.opening.adding.add_rules)
        self.solve_notices.solve_wanted.connect(lambda afresh: self.solve(afresh=afresh))
        self.workspace.leaving.connect(self.notices.hide)  # its offers are for that document
        self.workspace.opened.connect(self._show_page)
        self.workspace.closed.connect(self._show_page)
        self.workspace.changed.connect(self._show_title)
        self.workspace.changed.connect(self._drop_old_refusal)
        self.solving.revised.connect(self.changes.tell)
        self.workspace.failed.connect(self._report)
        self.solve_panel.unfolded.connect(self._make_room_for_settings)
        self.results.solve_only.connect(self.solve)
        self.messages.counted.connect(self._count_messages)
        self.messages.chosen.connect(self.data.reveal)
        self.saving.saved.connect(self._note_saved)
        self.saving.informed.connect(self.notices.inform)

    def _show_page(self) -> None:
        document = self.workspace.document
        self._pages.setCurrentIndex(int(document is not None))
        self.commands.toolbar.setVisible(document is not None)
        self._show_title()
        if document is None:
            self.start_page.list_recent(recent_files())
        else:
            content = document.content
            self.lower_tabs.setCurrentWidget(self.messages if content.fault else self.search)
            self.workspace.compiler.compile_now((content.dataset.kind, content.request.method))

    def _show_title(self) -> None:
        document = self.workspace.document
        name = document and (document.path.name if document.path else document.content.dataset.name)
        self.setWindowTitle(f"{name}[*] – HTA Planner" if name else "HTA Planner[*]")
        self.setWindowModified(bool(document and document.modified))

    def _make_room_for_settings(self, unfolded: bool) -> None:
        splitter = self._layout.splitters["right"]
        upper = splitter.height() * 7 // 10 if unfolded else _FOLDED_HEIGHT
        splitter.setSizes([upper, splitter.height() - upper])

    def _count_messages(self, count: int) -> None:
        title = tr("Messages ({count})", count=count) if count else tr("Messages")
        self.lower_tabs.setTabText(self.lower_tabs.indexOf(self.messages), title)

    def _note_saved(self, path: Path) -> None:
        remember_recent(path)
        self.autosave.follow_document()
        self._show_title()

    def _drop_old_refusal(self) -> None:
        if self.notices.refusal and self.workspace.content is not self._refused:
            self.notices.hide()

    def _report(self, error: Exception) -> None:
        self.notices.report(error)
        self._refused = self.workspace.document and self.workspace.content
        if isinstance(error, Refusal) and self._refused and error.message == self.workspace.content.fault:
            self.data.reveal(error.message)
