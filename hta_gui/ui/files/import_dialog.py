"""Shows how a file was understood, and lets the user correct that before it opens."""

from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFrame, QLineEdit, QScrollArea, QWidget

from hta_gui.drawing.pictures import picture_of
from hta_gui.formats.data.options import ReadOptions
from hta_gui.formats.kinds import KINDS
from hta_gui.project.importing import Attempt, attempt
from hta_gui.project.model.content import TABLE_TITLES
from hta_gui.ui.files.import_form import ImportForm
from hta_gui.ui.files.import_tables import ImportTables
from hta_gui.ui.map.map_view import MapView
from hta_gui.ui.panels.messages_panel import MessageList
from hta_gui.ui.state.jobs import BackgroundJob, Latest, Pool
from hta_gui.ui.widgets.parts import column, label, row
from hta_gui.words import number, say, tr
from solvers import Message, Refusal
from solvers.internal import Phrase

Button = QDialogButtonBox.StandardButton


class ImportDialog(QDialog):
    def __init__(self, parent: QWidget, pool: Pool, first: Attempt) -> None:
        super().__init__(parent)
        self.attempt = first
        self.form = ImportForm()
        self.map = MapView()
        self.messages = MessageList(tr("Nothing to report."))
        self.tables = ImportTables()
        self.status = label(tone="faint")
        buttons = QDialogButtonBox(Button.Open | Button.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.open_button = buttons.button(Button.Open)
        self._reading = Latest(self, pool)
        self._reading.progressed.connect(lambda progress: self.status.setText(say(progress[0])))
        self._reading.succeeded.connect(self._present)
        self._reading.failed.connect(self._present_failure)
        self.finished.connect(self._reading.cancel)
        self.form.changed.connect(self._try)
        self.form.misspelt.connect(self._present_failure)
        self._lay_out(buttons)
        name = first.source.name if isinstance(first.source, Path) else tr("pasted cells")
        self.setWindowTitle(tr("Import {name}", name=name))
        self._present(first)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter in a field applies that field, and does not also open the file."""
        if not (
            event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and isinstance(self.focusWidget(), QLineEdit)
        ):
            super().keyPressEvent(event)

    def _lay_out(self, buttons: QDialogButtonBox) -> None:
        choices = QScrollArea(widgetResizable=True)
        choices.setFrameShape(QFrame.Shape.NoFrame)
        choices.setWidget(self.form)
        choices.setFixedWidth(330)
        findings = row(self.map, self.messages)
        findings.setStretch(0, 2)
        findings.setStretch(1, 3)
        shown = column(findings, self.tables)
        shown.setStretch(0, 1)
        shown.setStretch(1, 1)
        self.setLayout(column(row(choices, shown), row(self.status, None, buttons), margin=10))
        self.resize(1200, 660)
        self.open_button.setFocus()

    def _try(self, options: ReadOptions) -> None:
        source, use_kept = self.attempt.source, self.form.use_kept.isChecked()
        self.open_button.setEnabled(False)
        self.status.setText(tr("Reading…"))
        self._reading.start(BackgroundJob(lambda job: attempt(source, options, job.report, use_kept)))

    def _present(self, tried: Attempt) -> None:
        self.attempt = tried
        shown, content = tried.preview, tried.content
        self.form.present(tried)
        self.tables.present(tried)
        if picture := picture_of(content) if content else None:
            picture.with_legend = False
        self.map.set_picture(picture)
        self.map.fit()
        self.messages.present(*_findings(tried))
        counted = TABLE_TITLES[KINDS[shown.kind].main_table] if content else Phrase("Rows")
        self.status.setText(f"{tr(counted)}: {number(len(content.table) if content else shown.row_count)}")
        self.open_button.setEnabled(content is not None)

    def _present_failure(self, error: Exception) -> None:
        said = error.message if isinstance(error, Refusal) else Message("failure", "{text}", text=repr(error))
        self.messages.present([said], [])
        self.status.clear()


def _findings(tried: Attempt) -> tuple[list[Message], list[Message]]:
    """Faults and notes. A missing depot is no fault here, since the window asks for it next."""
    if tried.content is None:
        faults, notes = [tried.refusal] if tried.refusal else [], list(tried.preview.doubts)
    else:
        faults, notes = list(tried.content.faults), tried.content.notes
        if faults and faults[0].kind == "no-depot":
            template = "There is no depot. Type its position under Depot, or click on the map after opening."
            faults, notes = faults[1:], [Message("no-depot", template), *notes]
    return faults, [note for note in notes if note not in faults]
