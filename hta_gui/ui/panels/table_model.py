"""One table of the document, filtered and sorted, for a Qt view."""

import math
import re
import unicodedata
from typing import Any

from PySide6.QtCore import QAbstractTableModel, Qt

from hta_gui.formats.data.columns import numeric_columns, standard_column
from hta_gui.formats.data.table import Table
from hta_gui.project.model import edits
from hta_gui.project.model.content import Content
from hta_gui.ui.state.cell_editors import Write
from hta_gui.ui.state.workspace import Workspace
from hta_gui.ui.widgets.cell_words import kept_cell, shown_cell, shown_name
from hta_gui.ui.widgets.look import icon, theme
from hta_gui.ui.widgets.parts import tip
from hta_gui.ui.widgets.qt_names import LEFT, RIGHT, ROOT, Index, Role
from hta_gui.words import say, tr
from solvers import Message, Refusal
from solvers.internal import Phrase

_ACCENTS = re.compile("[\\u0300-\\u036f]")


def columns_in_order(content: Content, table: Table) -> list[str]:
    """A census map has scores of columns: those in use come first."""
    dataset = content.dataset
    leading = [dataset.roles.get("id"), getattr(dataset.options, "population", None)] if dataset.graph else []
    return [name for name in dict.fromkeys([*leading, *table.columns]) if name and name in table.columns]


class TableModel(QAbstractTableModel):
    def __init__(self, workspace: Workspace, name: str) -> None:
        super().__init__()
        self.name = name
        self.columns: list[str] = []
        self.rows: list[int] = []  # the table's rows, as they are shown
        self._workspace = workspace
        self._table = Table()
        self._faults: dict[tuple[int, str], Message] = {}
        self._numeric: set[str] = set()
        self._filter = ""
        self._refreshed: tuple[object, ...] = ()
        self._sorting: tuple[str, bool] | None = None

    def refresh(self) -> None:
        content = self._workspace.content
        if (content.dataset, self._filter, self._sorting) == self._refreshed:
            return
        self._refreshed = (content.dataset, self._filter, self._sorting)
        table = content.dataset.tables[self.name]
        faults = (fault for fault in content.wrong_cells if fault.values["table"] == self.name)
        self._faults = {(fault.values["row"], fault.values["column"]): fault for fault in faults}
        columns, rows = columns_in_order(content, table), self._shown_rows(table)
        self._numeric = set(numeric_columns(table.only_rows(range(min(len(table), 50))))) - {"id", "name"}
        if rows and columns and (columns, rows) == (self.columns, self.rows):
            self._table = table
            self.dataChanged.emit(self.index(0, 0), self.index(len(rows) - 1, len(columns) - 1))
        else:
            self.beginResetModel()
            self._table, self.columns, self.rows = table, columns, rows
            self.endResetModel()

    def set_filter(self, text: str) -> None:
        self._filter = _plain(text)
        self.refresh()

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        descending = order == Qt.SortOrder.DescendingOrder
        self._sorting = (self.columns[column], descending) if 0 <= column < len(self.columns) else None
        self.refresh()

    def write(self, cells: list[tuple[int, int, str]]) -> None:
        """Set each (shown row, shown column, text) in one undoable step."""
        rows = [*self.rows, *range(len(self._table), len(self._table) + len(cells))]
        named = [
            (rows[row], name := self.columns[column], kept_cell(self.name, name, text))
            for row, column, text in cells
        ]
        self._workspace.edit(Phrase("edit"), lambda content: edits.set_cells(content, self.name, named))

    def write_at(self, index: Index) -> Write:
        """For an editor. It finds its row again by id, if rows have come or gone by the time it closes."""
        name, row, before = self.columns[index.column()], self.rows[index.row()], self._workspace.content

        def write(text: str, content: Content) -> Content:
            now = edits.row_now(before, content, self.name, row)
            if now is None:
                template = "“{text}” was not entered, since its row is gone."
                raise Refusal(Message("row-gone", template, text=text))
            return edits.set_cells(content, self.name, [(now, name, kept_cell(self.name, name, text))])

        return write

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.columns)

    def flags(self, index: Index) -> Qt.ItemFlag:
        return _EDITABLE

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Vertical:
            return str(self.rows[section] + 1) if role == Role.DisplayRole else None
        name = self.columns[section]
        if role == Role.ToolTipRole:
            column = standard_column(self.name, name)
            return tip(tr(column.help) if column else name)
        return shown_name(self.name, name) if role == Role.DisplayRole else None

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        row, name = self.rows[index.row()], self.columns[index.column()]
        if role in _TEXT_ROLES:
            return shown_cell(self.name, name, self._table.columns[name][row])
        if role == _ALIGNMENT:
            return RIGHT if name in self._numeric else LEFT
        if (row, name) not in self._faults:
            return None
        marks = {
            Role.BackgroundRole: theme().tint(theme().bad, 0.25),
            Role.DecorationRole: icon("alert-circle", theme().bad),
            Role.ToolTipRole: tip(say(self._faults[row, name])),
        }
        return marks.get(Role(role))

    def _shown_rows(self, table: Table) -> list[int]:
        rows = list(range(len(table)))
        if self._filter:
            lines = (_plain("\t".join(cells)) for cells in zip(*table.columns.values(), strict=True))
            rows = [row for row, line in enumerate(lines) if self._filter in line]
        if self._sorting:
            cells = table.column(self._sorting[0])
            rows.sort(key=lambda row: (_number(cells[row]), cells[row].casefold()), reverse=self._sorting[1])
        return rows


# Looked up once: `data` is called for every cell and role at each repaint.
_EDITABLE = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable | Qt.ItemFlag.ItemIsEditable
_TEXT_ROLES = (Role.DisplayRole.value, Role.EditRole.value)
_ALIGNMENT = Role.TextAlignmentRole.value


def _plain(text: str) -> str:
    """Without case or accents, so that `sao` finds `São`, and `1,5` finds `1.5`. Quick on long text."""
    return _ACCENTS.sub("", unicodedata.normalize("NFD", text)).casefold().replace(",", ".")


def _number(cell: str) -> float:
    try:
        return float(cell)
    except ValueError:
        return math.inf
