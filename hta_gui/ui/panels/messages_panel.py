"""All that is wrong or worth knowing about the document. Clicking a message selects what it speaks of."""

from collections.abc import Sequence

from PySide6.QtCore import QRect, QSize, Qt, Signal
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QStyledItemDelegate, QStyleOptionViewItem

from hta_gui.formats.tables.positions import STRAY_WARNINGS
from hta_gui.project.model.bidi import left_to_right
from hta_gui.ui.state.workspace import Workspace
from hta_gui.ui.widgets.look import icon, theme
from hta_gui.ui.widgets.qt_names import Index
from hta_gui.words import say, tr
from solvers import Message

_MOST_SHOWN = 500
_ICON_AND_MARGINS = 36


class _WholeText(QStyledItemDelegate):
    """Qt measures wrapped text without its icon, and then cuts the last line off."""

    def __init__(self, view: QListWidget) -> None:
        super().__init__(view)
        self._view = view

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        width = self._view.viewport().width() - 2 * self._view.spacing()
        room = QRect(0, 0, max(1, width - _ICON_AND_MARGINS), 0)
        text = self._view.fontMetrics().boundingRect(room, Qt.TextFlag.TextWordWrap, index.data())
        return QSize(width, max(text.height(), self._view.iconSize().height()) + 2)


class MessageList(QListWidget):
    chosen = Signal(object)

    def __init__(self, when_empty: str) -> None:
        super().__init__()
        self.setWordWrap(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setSpacing(2)
        self.setItemDelegate(_WholeText(self))
        self.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.setIconSize(QSize(16, 16))
        self.setTextElideMode(Qt.TextElideMode.ElideNone)
        self._when_empty = when_empty
        self._messages: list[Message] = []
        self.itemClicked.connect(self._choose)
        self.itemActivated.connect(self._choose)

    def present(self, faults: Sequence[Message], notes: Sequence[Message]) -> None:
        notes = sorted(notes, key=lambda note: note.kind not in STRAY_WARNINGS)  # they spoil the whole map
        self._messages = [*faults, *notes][:_MOST_SHOWN]
        self.clear()
        alert, information = icon("alert-circle", theme().bad), icon("information-outline")
        for index, message in enumerate(self._messages):
            text = left_to_right(say(message))
            self.addItem(QListWidgetItem(alert if index < len(faults) else information, text))
        if (hidden := len(faults) + len(notes) - _MOST_SHOWN) > 0:
            self.addItem(tr("… and {count} more.", count=hidden))
        if not self._messages:
            self.addItem(self._when_empty)

    def _choose(self, item: QListWidgetItem) -> None:
        if self.row(item) < len(self._messages):
            self.chosen.emit(self._messages[self.row(item)])


class MessagesPanel(MessageList):
    counted = Signal(int)

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(
            tr("Nothing to report. Broken rules, wrong cells and notes on the data appear here.")
        )
        self._workspace = workspace
        workspace.changed.connect(self._refresh)
        self.chosen.connect(workspace.reveal)

    def _refresh(self) -> None:
        content = self._workspace.content
        faults = content.summary.faults if content.summary else content.faults
        self.present(faults, content.notes)
        self.counted.emit(len(faults) + len(content.notes))
