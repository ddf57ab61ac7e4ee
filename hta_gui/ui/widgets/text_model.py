"""A table of text, in which at most the names can be changed."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QAbstractTableModel, Qt

from hta_gui.ui.widgets.qt_names import LEFT, RIGHT, ROOT, Index, Role

_DISPLAY, _EDIT, _ALIGNMENT = Role.DisplayRole.value, Role.EditRole.value, Role.TextAlignmentRole.value
_FIXED = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
_EDITABLE = _FIXED | Qt.ItemFlag.ItemIsEditable


class TextModel(QAbstractTableModel):
    def __init__(self, text_columns: int = 1) -> None:
        """The columns after `text_columns` hold numbers."""
        super().__init__()
        self.headers: Sequence[str] = ()
        self.lines: Sequence[Sequence[str]] = ()
        self.has_own_names = False  # whether the first column can be typed in
        self._text_columns = text_columns

    def present(self, headers: Sequence[str], lines: Sequence[Sequence[str]]) -> None:
        if lines and headers == self.headers and len(lines) == len(self.lines):
            self.lines = lines
            self.dataChanged.emit(self.index(0, 0), self.index(len(lines) - 1, len(headers) - 1))
        else:
            self.beginResetModel()
            self.headers, self.lines = headers, lines
            self.endResetModel()

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.lines)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.headers)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _DISPLAY) -> Any:
        if role == _ALIGNMENT:
            return LEFT if section < self._text_columns else RIGHT
        return (
            self.headers[section] if role == _DISPLAY and orientation == Qt.Orientation.Horizontal else None
        )

    def data(self, index: Index, role: int = _DISPLAY) -> Any:
        if role in (_DISPLAY, _EDIT):
            return self.lines[index.row()][index.column()]
        if role == _ALIGNMENT:
            return LEFT if index.column() < self._text_columns else RIGHT
        return None

    def flags(self, index: Index) -> Qt.ItemFlag:
        return _EDITABLE if self.has_own_names and index.column() == 0 else _FIXED
