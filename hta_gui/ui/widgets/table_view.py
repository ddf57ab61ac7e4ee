"""The look that all tables share."""

import csv
import io

from PySide6.QtCore import QAbstractItemModel, Qt
from PySide6.QtGui import QGuiApplication, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QTableView

_WIDEST_COLUMN = 170
_TITLE_ROOM = 8  # beyond the cells' own width


class PlainTable(QTableView):
    def __init__(self, model: QAbstractItemModel) -> None:
        super().__init__()
        model.setParent(self)
        self.setModel(model)
        self.setWordWrap(False)
        self.setCornerButtonEnabled(False)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.verticalHeader().setMinimumSectionSize(1)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 7)
        self.horizontalHeader().setResizeContentsPrecision(12)
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setTextElideMode(Qt.TextElideMode.ElideRight)

    def fit_columns(self, most: int = 16, widest: int = _WIDEST_COLUMN) -> None:
        for index in range(min(most, self.model().columnCount())):
            self.resizeColumnToContents(index)
            self.setColumnWidth(index, min(self.columnWidth(index), widest))
        if self.horizontalHeader().stretchLastSection() and (count := self.model().columnCount()):
            widths = [
                max(self.sizeHintForColumn(n), self.horizontalHeader().sectionSizeHint(n))
                for n in range(count)
            ]
            share = max(0, (self.viewport().width() - sum(widths)) // count)
            for index, width in enumerate(widths):
                self.setColumnWidth(index, min(width, widest) + share)
            self._narrow_titles()

    def _narrow_titles(self) -> None:
        """Titles that are wider than their cells give way, if that spares scrolling sideways."""
        count = self.model().columnCount()
        spare = [max(0, self.columnWidth(n) - self.sizeHintForColumn(n) - _TITLE_ROOM) for n in range(count)]
        excess = self.horizontalHeader().length() - self.viewport().width()
        if 0 < excess <= sum(spare):
            for index in sorted(range(count), key=lambda n: -spare[n]):
                cut = min(excess, spare[index])
                self.setColumnWidth(index, self.columnWidth(index) - cut)
                excess -= cut

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            self._copy()
        else:
            super().keyPressEvent(event)

    def _copy(self) -> None:
        lines: dict[int, list[str]] = {}
        for index in sorted(self.selectedIndexes(), key=lambda index: (index.row(), index.column())):
            lines.setdefault(index.row(), []).append(index.data() or "")
        text = io.StringIO()
        csv.writer(text, dialect="excel-tab", lineterminator="\n").writerows(lines.values())
        QGuiApplication.clipboard().setText(text.getvalue())
