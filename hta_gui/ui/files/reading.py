"""Reading a file on the pool, and the dialog that confirms how it was understood."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from hta_gui.project.importing import Attempt
from hta_gui.project.system.import_memory import remember
from hta_gui.ui.files.import_dialog import ImportDialog
from hta_gui.ui.state.binding import BoundWork, everything, the_document
from hta_gui.ui.state.jobs import BackgroundJob
from hta_gui.ui.state.tasks import Task
from hta_gui.ui.state.workspace import Workspace
from hta_gui.ui.widgets.notice_bar import NoticeBar
from hta_gui.words import tr
from solvers.internal import Phrase


class Reading(QObject):
    """One file at a time: the one that was asked for last."""

    def __init__(self, window: QWidget, workspace: Workspace, notices: NoticeBar) -> None:
        super().__init__(window)
        self.dialog: ImportDialog | None = None
        self._window, self._workspace = window, workspace
        self._task = Task(workspace, notices, Phrase("an import"))
        self._confirming = BoundWork(workspace, Phrase("an import"))
        self._confirming.lapsed.connect(self._dismiss)

    def start(
        self,
        name: str,
        read: Callable[[BackgroundJob], Any],
        when_read: Callable[[Any], object],
        again: Callable[[], object] | None = None,
    ) -> None:
        """`again` is for reading that builds on the document, and must begin anew if that changes."""
        self._dismiss()
        text, relies_on = tr("Reading {name}…", name=name), everything if again else the_document
        self._task.start(text, read, when_read, relies_on=relies_on, again=again)

    def confirm(self, first: Attempt, when_settled: Callable[[Attempt], object], verb: str = "") -> None:
        """`verb` is for the dialog's button, in place of Open."""
        self._workspace.compiler.compile_now((first.preview.kind, "auto"))  # while the user checks
        self._dismiss()
        dialog = self.dialog = ImportDialog(self._window, self._workspace.pool, first)
        if verb:
            dialog.open_button.setText(verb)

        def finish(accepted: int) -> None:
            self.dialog = None
            self._confirming.end()
            dialog.deleteLater()
            if accepted:
                remember(first.header, dialog.attempt.options, dialog.attempt.preview.kind)
                when_settled(dialog.attempt)

        dialog.finished.connect(finish)
        self._confirming.begin()
        dialog.open()

    def _dismiss(self, *_: object) -> None:
        if self.dialog is not None:
            self.dialog.reject()
