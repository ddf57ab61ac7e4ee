"""Typing in a table. What is typed goes to the thing that was in that cell when the typing began."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QAbstractItemModel, QTimer
from PySide6.QtWidgets import QAbstractItemView, QLineEdit, QStyledItemDelegate, QStyleOptionViewItem, QWidget

from hta_gui.project.model.content import Content
from hta_gui.ui.state.binding import Binding
from hta_gui.ui.state.workspace import Workspace
from hta_gui.ui.widgets.qt_names import Index, Role
from solvers.internal import Phrase

Write = Callable[[str, Content], Content]  # puts the text in its place, which it finds by name or by id


class _Draft(NamedTuple):
    editor: QLineEdit
    binding: Binding
    write: Write
    first_text: str


class CellEditors(QStyledItemDelegate):
    def __init__(
        self, view: QAbstractItemView, workspace: Workspace, label: Phrase, write_at: Callable[[Index], Write]
    ) -> None:
        super().__init__(view)
        self._workspace, self._label, self._write_at = workspace, label, write_at
        self._draft: _Draft | None = None
        self._due: list[Callable[[], None]] = []
        view.setItemDelegate(self)
        view.model().modelAboutToBeReset.connect(self._rescue)
        workspace.settling.connect(self._settle)

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        text = str(index.data(Role.EditRole) or "")
        editor = QLineEdit(text, parent, frame=False)
        self._draft = _Draft(editor, Binding(self._workspace), self._write_at(index), text)
        return editor

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        """Qt calls this whenever the table is refreshed, which must not disturb the typing."""

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        if self._draft and self._draft.editor is editor:
            self._take_draft()
            self._write()

    def destroyEditor(self, editor: QWidget, index: Index) -> None:
        if self._draft and self._draft.editor is editor:
            self._draft = None
        super().destroyEditor(editor, index)

    def _settle(self) -> None:
        if draft := self._draft:
            self._take_draft()
            self.closeEditor.emit(draft.editor, QStyledItemDelegate.EndEditHint.NoHint)
        self._write()

    def _rescue(self) -> None:
        """Rows come or go, and Qt drops the editor. Its text is written once the table is whole again."""
        self._take_draft()
        if self._due:
            QTimer.singleShot(0, self, self._write)

    def _take_draft(self) -> None:
        draft, self._draft = self._draft, None
        if draft and (text := draft.editor.text()) != draft.first_text:
            self._due.append(partial(draft.binding.edit, self._label, partial(draft.write, text)))

    def _write(self) -> None:
        while self._due:
            self._due.pop(0)()
