"""A table that edits like a spreadsheet."""

import csv
import io
from itertools import groupby

from PySide6.QtCore import QEvent, QItemSelection, QItemSelectionModel, Qt
from PySide6.QtGui import QGuiApplication, QKeyEvent, QKeySequence

from hta_gui.ui.panels.table_model import TableModel
from hta_gui.ui.widgets.table_view import PlainTable


class EditableTable(PlainTable):
    def __init__(self, model: TableModel) -> None:
        super().__init__(model)
        self.table = model
        self.horizontalHeader().setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        self.horizontalHeader().setSortIndicatorClearable(True)
        self.setSortingEnabled(True)
        self.fit_columns()

    def selected_rows(self) -> list[int]:
        """As the document numbers them."""
        spans = self.selectionModel().selection().toList()
        return sorted(
            {self.table.rows[row] for span in spans for row in range(span.top(), span.bottom() + 1)}
        )

    def select_rows(self, rows: tuple[int, ...]) -> None:
        wanted = set(rows)
        shown = [position for position, row in enumerate(self.table.rows) if row in wanted]
        selection = QItemSelection()
        for _, numbered in groupby(enumerate(shown), key=lambda pair: pair[1] - pair[0]):
            run = [position for _, position in numbered]
            selection.select(
                self.table.index(run[0], 0), self.table.index(run[-1], len(self.table.columns) - 1)
            )
        self.selectionModel().select(selection, QItemSelectionModel.SelectionFlag.ClearAndSelect)
        if shown:
            self.scrollTo(self.table.index(shown[0], 0))

    def event(self, event: QEvent) -> bool:
        """In a table, Paste goes into the cells and not to the window's own action."""
        is_key = isinstance(event, QKeyEvent) and event.matches(QKeySequence.StandardKey.Paste)
        if is_key and event.type() == QEvent.Type.ShortcutOverride:
            event.accept()
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Paste) and self.currentIndex().isValid():
            self._paste()
        elif event.matches(QKeySequence.StandardKey.Delete):
            self.table.write([(index.row(), index.column(), "") for index in self.selectedIndexes()])
        else:
            super().keyPressEvent(event)

    def _paste(self) -> None:
        """One value fills the selection. A block goes in from its top left corner."""
        block = list(csv.reader(io.StringIO(QGuiApplication.clipboard().text()), dialect="excel-tab"))
        targets = [(index.row(), index.column()) for index in self.selectedIndexes() or [self.currentIndex()]]
        if len(block) == 1 and len(block[0]) == 1:
            self.table.write([(row, column, block[0][0]) for row, column in targets])
            return
        top, left = min(targets)
        self.table.write(
            [
                (row, column, text)
                for row, line in enumerate(block, top)
                for column, text in enumerate(line[: len(self.table.columns) - left], left)
            ]
        )
