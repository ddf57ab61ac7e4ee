"""Opening files, examples and plans. Reading runs on the pool, shows its progress, and can be cancelled."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QWidget

from hta_gui.formats.data.options import ReadOptions
from hta_gui.project import files, importing
from hta_gui.project.model.content import Content
from hta_gui.project.model.document import Document
from hta_gui.project.model.edits import with_loaded_plan
from hta_gui.project.storage.project_file import read_project
from hta_gui.project.system.examples import Example
from hta_gui.project.system.import_memory import remember
from hta_gui.ui.files.autosave import Autosave
from hta_gui.ui.files.import_dialog import ImportDialog
from hta_gui.ui.files.saving import Saving
from hta_gui.ui.state.jobs import BackgroundJob
from hta_gui.ui.state.tasks import Task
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
        self.dialog: ImportDialog | None = None
        self._reading = Task(workspace, notices)

    def choose_file(self, kind: str = "") -> None:
        if kind:
            self._workspace.compiler.compile_now((kind, "auto"))  # while the user looks for the file
        if path := choosing.file_to_open(self._window, tr("Open"), kind):
            self.open_file(path, ReadOptions(problem=kind or None))

    def open_file(self, path: Path, options: ReadOptions | None = None) -> None:
        if files.is_project(path):
            self._read(path.name, lambda _: read_project(path).checked(), partial(self._open_project, path))
        else:
            self._import(path.name, path, options or ReadOptions())

    def open_dropped(self, paths: list[Path]) -> None:
        self.open_file(*importing.dropped_together(paths))

    def open_pasted(self) -> None:
        self._import(tr("pasted cells"), QGuiApplication.clipboard().text(), ReadOptions())

    def open_example(self, example: Example) -> None:
        self._read(tr(example.title), lambda _: Content(example.read()).checked(), self._open)

    def choose_plan(self) -> None:
        title, column = tr("Load a plan"), None
        if not (path := choosing.file_to_open(self._window, title, "plan")):
            return
        if columns := files.doubtful_plan_columns(self._workspace.content, path):
            question = tr("Which column names the districts or groups?")
            if (column := asking.ask_choice(self._window, title, question, columns)) is None:
                return
        self._workspace.edit(
            Phrase("load a plan"),
            lambda content: with_loaded_plan(files.with_plan_file(content, path, column)),
        )

    def offer_recovery(self) -> None:
        abandoned = self._autosave.abandoned()
        if abandoned is None:
            return

        def recover(content: Content) -> None:
            if self._open(content, saved=False):
                self._autosave.adopt(abandoned)

        read = partial(self._read, tr("your work"), lambda _: read_project(abandoned).checked(), recover)
        text = tr("HTA Planner ended before your last work was saved.")
        self._notices.inform(text, (tr("Recover it"), read), (tr("Discard it"), abandoned.unlink))

    def _import(self, name: str, source: importing.Source, options: ReadOptions) -> None:
        self._read(name, lambda job: importing.first_attempt(source, options, job.report), self._confirm)

    def _confirm(self, first: importing.Attempt) -> None:
        if first.needs_confirming:
            self._ask(first)
            return
        if first.as_last_time:
            self._notices.hide()  # so that only a notice about this file gains the button below
        if self._open_imported(first) and first.as_last_time:
            text = tr("This has the same columns as before, and was read the same way.")
            self._notices.add(text, (tr("Review the import…"), partial(self._ask, first)))

    def _ask(self, first: importing.Attempt) -> None:
        self._workspace.compiler.compile_now((first.preview.kind, "auto"))  # while the user checks
        if self.dialog is not None:
            self.dialog.reject()
        dialog = self.dialog = ImportDialog(self._window, self._workspace.pool, first)

        def finish(accepted: int) -> None:
            self.dialog = None
            dialog.deleteLater()
            if accepted:
                remember(first.header, dialog.attempt.options, dialog.attempt.preview.kind)
                self._open_imported(dialog.attempt)

        dialog.finished.connect(finish)
        dialog.open()

    def _open_imported(self, settled: importing.Attempt) -> bool:
        assert settled.content is not None
        is_file = isinstance(settled.source, Path)
        if (opened := self._open(settled.content, saved=is_file)) and is_file:
            remember_recent(Path(settled.source))
        return opened

    def _open_project(self, path: Path, content: Content) -> None:
        if self._open(content, path):
            remember_recent(path)

    def _read(
        self, name: str, read: Callable[[BackgroundJob], Any], when_read: Callable[[Any], object]
    ) -> None:
        self._reading.start(tr("Reading {name}…", name=name), read, when_read)

    def _open(self, content: Content, path: Path | None = None, *, saved: bool = True) -> bool:
        if not self._saving.may_drop_work():
            return False
        self._workspace.open(Document(content, path, saved=saved))
        return True
