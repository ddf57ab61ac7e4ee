"""Tries a file as an addition to the open document, says what changed, and offers the next step."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from hta_gui.formats.data.options import ReadOptions
from hta_gui.formats.data.progress import OnProgress
from hta_gui.project import adding
from hta_gui.project.adding import Arrival
from hta_gui.project.importing import Attempt
from hta_gui.project.model import edits, solving_again
from hta_gui.project.model.addition import Addition
from hta_gui.project.model.content import Content
from hta_gui.ui.files.changes_dialog import ChangesDialog
from hta_gui.ui.files.reading import Reading
from hta_gui.ui.state.binding import Binding, BoundWork, everything, the_map
from hta_gui.ui.state.jobs import BackgroundJob
from hta_gui.ui.state.workspace import Workspace
from hta_gui.ui.widgets.notice_bar import NoticeBar, Offer
from hta_gui.words import say, tr
from solvers import Refusal
from solvers.internal import Phrase


class _File(NamedTuple):
    path: Path
    options: ReadOptions


class Adding(QObject):
    stranger_arrived = Signal(object, object)  # a file to open by itself, and its options
    map_leaving = Signal()  # a search on it must end first
    solve_wanted = Signal()

    def __init__(self, window: QWidget, workspace: Workspace, notices: NoticeBar, reading: Reading) -> None:
        super().__init__(window)
        self.changes: ChangesDialog | None = None
        self._window, self._workspace, self._notices, self._reading = window, workspace, notices, reading
        self._told = ""
        self._news = BoundWork(workspace)  # they are withdrawn once the tables or options change again
        self._news.lapsed.connect(lambda _: notices.withdraw(self._told))

    def add(self, path: Path, options: ReadOptions) -> None:
        def read(content: Content, on_progress: OnProgress) -> object:
            match adding.arrival_of(content, path, on_progress):
                case Arrival.TABLE:
                    return adding.with_table(content, path, options, on_progress)
                case Arrival.DISTRICTS | Arrival.BARRIERS as arrival:
                    return adding.with_rules(content, path, arrival, on_progress)
                case Arrival.MAP:
                    return adding.new_map(content, path, options, on_progress)
            return None

        self._workspace.settle()
        self._start(_File(path, options), read)

    def add_rules(self, path: Path, arrival: Arrival) -> None:
        """For a file that the user has called a district table, or barriers."""
        self._workspace.settle()
        self._start(
            _File(path, ReadOptions()),
            lambda content, report: adding.with_rules(content, path, arrival, report),
        )

    def _start(self, file: _File, read: Callable[[Content, OnProgress], object]) -> None:
        content = self._workspace.content

        def work(job: BackgroundJob) -> object:
            try:
                return read(content, job.report)
            except Refusal as refusal:
                return refusal

        self._reading.start(file.path.name, work, partial(self._take, file), partial(self._start, file, read))

    def _take(self, file: _File, outcome: Any) -> None:
        if isinstance(outcome, Addition):
            self._apply(file, outcome)
        elif isinstance(outcome, Refusal):
            self._refuse(file, outcome)
        elif outcome is None:
            self.stranger_arrived.emit(*file)
        elif outcome.needs_confirming:
            self._reading.confirm(outcome, partial(self._carry, file), tr("Carry the plan to this map"))
        else:
            self._carry(file, outcome)

    def _carry(self, file: _File, settled: Attempt) -> None:
        self.map_leaving.emit()
        self._start(file, lambda content, on_progress: adding.with_map(content, settled, on_progress))

    def _refuse(self, file: _File, refusal: Refusal) -> None:
        offers: list[Offer] = [(tr("Open it by itself"), partial(self.stranger_arrived.emit, *file))]
        if refusal.message.kind == "no-join-key":
            offers.append(
                (tr("Use it as the district table"), partial(self.add_rules, file.path, Arrival.DISTRICTS))
            )
        if refusal.message.kind == "other-rows":

            def read(content: Content, on_progress: OnProgress) -> Addition:
                return adding.with_table(content, *file, on_progress, as_new_rows=True)

            offers.append((tr("Add its rows to this plan"), partial(self._start, file, read)))
        self._workspace.failed.emit(refusal)
        self._notices.offer(*offers)

    def _apply(self, file: _File, addition: Addition) -> None:
        before = self._workspace.content
        self._workspace.edit(Phrase("add a file"), lambda _: addition.content)
        added = None if addition.content is before else Binding(self._workspace, everything)
        news = " ".join(map(say, addition.news))
        offers = self._next_steps(addition)
        if addition.changes:
            offers.append((tr("See what changed"), partial(self._list_changes, news, addition)))
        if not before.dataset.graph or the_map(before) != the_map(addition.content):  # no census table
            offers.append((tr("Open it by itself"), partial(self._open_instead, file, added)))
        if addition.asks_for_solving and not addition.content.fault:
            self._say(news, [(tr("Solve"), self.solve_wanted.emit)])
        else:
            self._tell(news, offers)

    def _next_steps(self, addition: Addition) -> list[Offer]:
        if column := addition.other_population:
            return [(tr("Balance {column}", column=column), partial(self._balance, column))]
        if spared := addition.spared:
            remove = partial(edits.remove_ids, ids=spared)
            return [(tr("Remove them"), partial(self._workspace.edit, Phrase("remove rows"), remove))]
        return []

    def _tell(self, news: str, offers: list[Offer]) -> None:
        content = self._workspace.content
        if content.fault:
            news += " " + say(content.fault)
        elif content.dataset.graph and content.summary and content.summary.faults:
            news += " " + tr("The plan now has {verdict}.", verdict=content.summary.verdict)
            offers = [(tr("Make the least change"), self._make_least_change), *offers]
        self._say(news, offers)

    def _say(self, news: str, offers: list[Offer]) -> None:
        self._told = news
        self._notices.inform(news, *offers)
        self._news.begin(lambda content: (id(content.dataset.tables), content.dataset.options))

    def _balance(self, column: str) -> None:
        change = partial(edits.set_option, name="population", text=column)
        self._workspace.edit(Phrase("change an option"), change)
        self._tell(tr("The plan now balances {column}.", column=column), [])

    def _make_least_change(self) -> None:
        self._workspace.edit(Phrase("change an option"), solving_again.for_least_change)
        self.solve_wanted.emit()

    def _list_changes(self, news: str, addition: Addition) -> None:
        self._notices.show()  # its other offers still stand
        self.changes = ChangesDialog(self._window, self._workspace, news, addition.changes)

    def _open_instead(self, file: _File, added: Binding | None) -> None:
        if added and added.holds:
            self._workspace.undo()
        self.stranger_arrived.emit(*file)
