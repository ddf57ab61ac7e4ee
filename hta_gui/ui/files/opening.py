"""Opening files, examples and plans."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QWidget

from hta_gui.formats.data.options import ReadOptions
from hta_gui.project import files, importing
from hta_gui.project.model.content import Content
from hta_gui.project.model.document import Document
from hta_gui.project.model.edits import with_loaded_plan
from hta_gui.project.storage.project_file import read_project, stamp_of
from hta_gui.project.system.examples import Example
from hta_gui.ui.files.adding import Adding
from hta_gui.ui.files.autosave import Autosave
from hta_gui.ui.files.import_dialog import ImportDialog
from hta_gui.ui.files.reading import Reading
from hta_gui.ui.files.saving import Saving
from hta_gui.ui.state.binding import Binding
from hta_gui.ui.state.workspace import Workspace
from hta_gui.ui.widgets import asking, choosing
from hta_gui.ui.widgets.notice_bar import NoticeBar
from hta_gui.ui.widgets.preferences import remember_recent
from hta_gui.words import tr
from solvers.internal import Phrase


class Opening(QObject):
    def __init__(
        self, window: QWidget, workspace: Workspace, notices: NoticeBar, saving: Saving, autosave: Autosave
    ) -> None:
        super().__init__(window)
        self._window, self._workspace = window, workspace
        self._notices, self._saving, self._autosave = notices, saving, autosave
        self._reading = Reading(window, workspace, notices)
        self.adding = Adding(window, workspace, notices, self._reading)
        self.adding.stranger_arrived.connect(self._import_file)

    @property
    def dialog(self) -> ImportDialog | None:
        return self._reading.dialog

    def choose_file(self, kind: str = "") -> None:
        if kind:
            self._workspace.compiler.compile_now((kind, "auto"))  # while the user looks for the file
        if path := choosing.file_to_open(self._window, tr("Open"), kind):
            self.open_file(path, ReadOptions(problem=kind or None))

    def open_file(self, path: Path, options: ReadOptions | None = None) -> None:
        if files.is_project(path):
            self._reading.start(path.name, lambda _: _project_at(path), self._open_project)
        elif self._workspace.document is not None:
            self.adding.add(path, options or ReadOptions())
        else:
            self._import_file(path, options or ReadOptions())

    def open_dropped(self, paths: list[Path]) -> None:
        self.open_file(*importing.dropped_together(paths))

    def open_pasted(self) -> None:
        self._import(tr("pasted cells"), QGuiApplication.clipboard().text(), ReadOptions())

    def open_example(self, example: Example) -> None:
        self._reading.start(
            tr(example.title), lambda _: Document(Content(example.read()).checked()), self._open
        )

    def open_blank(self, blank: Callable[[], Content]) -> None:
        self._open(Document(blank()))

    def choose_plan(self) -> None:
        title, column, binding = tr("Load a plan"), None, Binding(self._workspace)
        if not (path := choosing.file_to_open(self._window, title, "plan")):
            return
        if columns := files.doubtful_plan_columns(binding.content, path):
            question = tr("Which column names the districts or groups?")
            if (column := asking.ask_choice(self._window, title, question, columns)) is None:
                return
        binding.edit(
            Phrase("load a plan"),
            lambda content: with_loaded_plan(files.with_plan_file(content, path, column)),
        )

    def offer_recovery(self) -> None:
        abandoned = self._autosave.claim_abandoned()
        if abandoned is None:
            return

        def recover(content: Content) -> None:
            if self._open(Document(content, saved=False)):
                self._autosave.adopt_claimed()

        read = partial(
            self._reading.start, tr("your work"), lambda _: read_project(abandoned).checked(), recover
        )
        text = tr("HTA Planner ended before your last work was saved.")
        self._notices.inform(
            text, (tr("Recover it"), read), (tr("Discard it"), self._autosave.discard_claimed)
        )

    def _import_file(self, path: Path, options: ReadOptions) -> None:
        self._import(path.name, path, options)

    def _import(self, name: str, source: importing.Source, options: ReadOptions) -> None:
        self._reading.start(
            name, lambda job: importing.first_attempt(source, options, job.report), self._confirm
        )

    def _confirm(self, first: importing.Attempt) -> None:
        ask = partial(self._reading.confirm, first, self._open_imported)
        if first.needs_confirming:
            ask()
            return
        if self._open_imported(first) and first.as_last_time:
            text = tr("This has the same columns as before, and was read the same way.")
            self._notices.add(text, (tr("Review the import…"), ask))

    def _open_imported(self, settled: importing.Attempt) -> bool:
        assert settled.content is not None
        is_file = isinstance(settled.source, Path)
        if (opened := self._open(Document(settled.content, saved=is_file))) and is_file:
            remember_recent(Path(settled.source))
        return opened

    def _open_project(self, document: Document) -> None:
        if self._open(document) and document.path:
            remember_recent(document.path)

    def _open(self, document: Document) -> bool:
        if not self._saving.may_drop_work():
            return False
        self._workspace.open(document)
        return True


def _project_at(path: Path) -> Document:
    stamp = stamp_of(path)  # first, so that a save in between counts as a change
    return Document(read_project(path).checked(), path, stamp=stamp)
