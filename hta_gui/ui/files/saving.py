"""Saving the project, exporting the plan, and asking before work is dropped."""

import textwrap
from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from hta_gui.exports.export_format import PROJECT
from hta_gui.exports.registry import export, formats_for
from hta_gui.exports.results import CSV_TITLE, write_trace
from hta_gui.project import files
from hta_gui.project.model.content import Content
from hta_gui.project.model.document import Document
from hta_gui.project.storage.project_file import PROJECT_ENDING, has_changed, stamp_of, write_project
from hta_gui.ui.state.binding import Binding, under_way
from hta_gui.ui.state.jobs import BackgroundJob
from hta_gui.ui.state.workspace import Workspace
from hta_gui.ui.widgets import choosing
from hta_gui.ui.widgets.asking import Answer, ask_buttons
from hta_gui.words import say, tr
from solvers import Message, Refusal

_LONGEST_NOTE = 600  # a census table may have hundreds of names to shorten


class Saving(QObject):
    saved = Signal(object)  # the project's path
    exported = Signal(object)
    informed = Signal(str)

    def __init__(self, window: QWidget, workspace: Workspace) -> None:
        super().__init__(window)
        self._window, self._workspace = window, workspace

    def may_stop_work(self) -> bool:
        """Asks before it ends whatever is running."""
        self._workspace.settle()
        if not (running := under_way(self._workspace)):
            return True
        question = tr(
            "Still running: {work}. Stop now? A search keeps the best plan that it has found.",
            work=list(dict.fromkeys(work.title for work in running)),
        )
        if ask_buttons(self._window, question, {Answer.Yes: tr("Stop now")}) != Answer.Yes:
            return False
        for work in under_way(self._workspace):
            work.wind_up()
        return True

    def may_drop_work(self) -> bool:
        if not self.may_stop_work():
            return False
        document = self._workspace.document
        if document is None or not document.modified:
            return True
        question = tr("Save “{name}” before it is closed?", name=document.content.dataset.name)
        answer = ask_buttons(self._window, question, {Answer.Save: "", Answer.Discard: ""})
        return self.save() if answer == Answer.Save else answer == Answer.Discard

    def save(self) -> bool:
        document = self._workspace.document
        return self.save_to(document.path) if document and document.path else self.save_as()

    def save_as(self) -> bool:
        binding = self._settled()
        name = binding.content.dataset.name
        path = choosing.file_to_write(
            self._window, tr("Save the project"), name, PROJECT.ending, PROJECT.title
        )
        return path is not None and self.save_to(path, binding.document)

    def save_to(self, path: Path, document: Document | None = None) -> bool:
        """By default, of the open document."""
        document = document or self._settled().document
        assert document is not None
        path = path if files.is_project(path) else path.with_name(path.name + PROJECT_ENDING)
        if document.path and path.resolve() == document.path.resolve() and has_changed(path, document.stamp):
            question = tr(
                "Another window or program has saved “{file}” since it was opened here. "
                "Replacing it would lose those changes.",
                file=path.name,
            )
            buttons = {Answer.Save: tr("Save under another name…"), Answer.Discard: tr("Replace it")}
            if (answer := ask_buttons(self._window, question, buttons)) != Answer.Discard:
                return answer == Answer.Save and self.save_as()
        if written := self._try(write_project, path, document.content):
            document.mark_saved(document.content, path, stamp_of(path))
            self.saved.emit(path)
        return written

    def export_plan(self) -> None:
        content = self._settled().content
        if content.fault:  # what was half typed may be wrong
            self._workspace.failed.emit(Refusal(content.fault))
            return
        formats, stem = formats_for(content.dataset), tr("{name} plan", name=content.dataset.name)
        types = [(offered.ending, offered.title) for offered in formats]
        path, chosen = choosing.file_of_a_type(self._window, tr("Export the plan"), stem, types)
        if path:
            self.export_to(path, formats[chosen].dissolved, content)

    def export_to(self, path: Path, dissolve: bool = False, content: Content | None = None) -> None:
        """Writes the plan as it is now, while the user works on. `exported` follows."""
        written = content or self._workspace.content
        job = BackgroundJob(lambda _: (path, export(path, written, dissolve)), must_finish=True)
        job.succeeded.connect(self._announce)
        job.failed.connect(self._workspace.failed)
        self.informed.emit(tr("Writing {file}…", file=path.name))
        self._workspace.pool.start(job)

    def export_trace(self) -> None:
        content = self._settled().content
        stem = tr("{name} stages", name=content.dataset.name)
        path = choosing.file_to_write(self._window, tr("Export the search's stages"), stem, ".csv", CSV_TITLE)
        if path and self._try(write_trace, path, content):
            self._announce((path, []))

    def _settled(self) -> Binding:
        self._workspace.settle()
        return Binding(self._workspace)

    def _announce(self, written: tuple[Path, list[Message]]) -> None:
        path, notes = written
        lines = [textwrap.shorten(say(note), _LONGEST_NOTE, placeholder=" …") for note in notes]
        self.informed.emit("\n".join([tr("Written to {path}", path=str(path)), *lines]))
        self.exported.emit(path)

    def _try(self, write: Callable[[Path, Content], None], path: Path, content: Content) -> bool:
        try:
            write(path, content)
        except Refusal as refusal:
            self._workspace.failed.emit(refusal)
            return False
        return True
