"""Saving the project, exporting the plan, and asking before work is dropped."""

import textwrap
from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QMessageBox, QWidget

from hta_gui.exports.export_format import PROJECT
from hta_gui.exports.registry import export, formats_for
from hta_gui.exports.results import CSV_TITLE, write_trace
from hta_gui.project import files
from hta_gui.project.model.content import Content
from hta_gui.project.storage.project_file import PROJECT_ENDING, write_project
from hta_gui.ui.state.jobs import BackgroundJob
from hta_gui.ui.state.workspace import Workspace
from hta_gui.ui.widgets import choosing
from hta_gui.words import say, tr
from solvers import Message, Refusal

Button = QMessageBox.StandardButton
_LONGEST_NOTE = 600  # a census table may have hundreds of names to shorten


class Saving(QObject):
    saved = Signal(object)  # the project's path
    exported = Signal(object)
    informed = Signal(str)

    def __init__(self, window: QWidget, workspace: Workspace) -> None:
        super().__init__(window)
        self._window, self._workspace = window, workspace

    def may_drop_work(self) -> bool:
        document = self._workspace.document
        if document is None or not document.modified:
            return True
        question = tr("Save “{name}” before it is closed?", name=document.content.dataset.name)
        buttons = Button.Save | Button.Discard | Button.Cancel
        box = QMessageBox(QMessageBox.Icon.Question, "HTA Planner", question, buttons, self._window)
        box.setTextFormat(Qt.TextFormat.PlainText)
        box.setDefaultButton(Button.Save)
        answer = box.exec()
        return self.save() if answer == Button.Save else answer == Button.Discard

    def save(self) -> bool:
        document = self._workspace.document
        return self.save_to(document.path) if document and document.path else self.save_as()

    def save_as(self) -> bool:
        name = self._workspace.content.dataset.name
        path = choosing.file_to_write(
            self._window, tr("Save the project"), name, PROJECT.ending, PROJECT.title
        )
        return path is not None and self.save_to(path)

    def save_to(self, path: Path) -> bool:
        document = self._workspace.document
        assert document is not None
        path = path if files.is_project(path) else path.with_name(path.name + PROJECT_ENDING)
        if written := self._try(write_project, path):
            document.mark_saved(document.content, path)
            self.saved.emit(path)
        return written

    def export_plan(self) -> None:
        dataset = self._workspace.content.dataset
        formats, stem = formats_for(dataset), tr("{name} plan", name=dataset.name)
        types = [(offered.ending, offered.title) for offered in formats]
        path, chosen = choosing.file_of_a_type(self._window, tr("Export the plan"), stem, types)
        if path:
            self.export_to(path, formats[chosen].dissolved)

    def export_to(self, path: Path, dissolve: bool = False) -> None:
        """Writes the plan as it is now, while the user works on. `exported` follows."""
        content = self._workspace.content
        job = BackgroundJob(lambda _: (path, export(path, content, dissolve)))
        job.succeeded.connect(self._announce)
        job.failed.connect(self._workspace.failed)
        self.informed.emit(tr("Writing {file}…", file=path.name))
        self._workspace.pool.start(job)

    def export_trace(self) -> None:
        stem = tr("{name} stages", name=self._workspace.content.dataset.name)
        path = choosing.file_to_write(self._window, tr("Export the search's stages"), stem, ".csv", CSV_TITLE)
        if path and self._try(write_trace, path):
            self._announce((path, []))

    def _announce(self, written: tuple[Path, list[Message]]) -> None:
        path, notes = written
        lines = [textwrap.shorten(say(note), _LONGEST_NOTE, placeholder=" …") for note in notes]
        self.informed.emit("\n".join([tr("Written to {path}", path=str(path)), *lines]))
        self.exported.emit(path)

    def _try(self, write: Callable[[Path, Content], None], path: Path) -> bool:
        try:
            write(path, self._workspace.content)
        except Refusal as refusal:
            self._workspace.failed.emit(refusal)
            return False
        return True
