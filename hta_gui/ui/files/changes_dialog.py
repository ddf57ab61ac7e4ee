"""The list of what a file changed. Clicking a line shows its place on the map."""

from collections.abc import Sequence

from PySide6.QtCore import QModelIndex, Qt
from PySide6.QtWidgets import QDialog, QTableView, QWidget

from hta_gui.project.model.addition import Change
from hta_gui.project.model.content import TABLE_TITLES
from hta_gui.ui.state.binding import BoundWork
from hta_gui.ui.state.workspace import Workspace
from hta_gui.ui.widgets.cell_words import shown_cell, shown_name
from hta_gui.ui.widgets.parts import column, label
from hta_gui.ui.widgets.table_view import PlainTable
from hta_gui.ui.widgets.text_model import TextModel
from hta_gui.words import tr


class ChangesDialog(QDialog):
    def __init__(self, parent: QWidget, workspace: Workspace, news: str, changes: Sequence[Change]) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("What changed"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._workspace, self._changes = workspace, changes
        headers = [tr("Table"), "id", tr("Change"), tr("Column"), tr("Before"), tr("Now")]
        lines = list(map(_cells, changes))
        has_one_table = len({change.table for change in changes}) == 1
        used = [index for index in range(has_one_table, len(headers)) if any(line[index] for line in lines)]
        self.lines = TextModel(text_columns=len(used))
        self.lines.present([headers[i] for i in used], [[line[i] for i in used] for line in lines])
        self.table = PlainTable(self.lines)
        self.table.verticalHeader().hide()
        self.table.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.table.horizontalHeader().setStretchLastSection(True)
        self.table.clicked.connect(self._show_on_map)
        self.setLayout(column(label(news, wrap=True), self.table, margin=10))
        self.resize(760, 420)
        self.show()
        self.table.fit_columns(widest=260)
        showing = BoundWork(workspace)
        showing.setParent(self)
        showing.lapsed.connect(self.close)
        showing.begin()

    def _show_on_map(self, index: QModelIndex) -> None:
        change, content = self._changes[index.row()], self._workspace.content
        if change.table == content.kind.main_table and change.id in content.ids:
            self._workspace.select([content.ids.index(change.id)])
            self._workspace.zoom_wanted.emit()


def _cells(change: Change) -> tuple[str, ...]:
    table, name = change.table, change.column
    values = (shown_cell(table, name, cell) for cell in (change.before, change.after))
    return tr(TABLE_TITLES[table]), change.id, tr(change.what), shown_name(table, name), *values
