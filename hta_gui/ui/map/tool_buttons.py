"""A row of buttons of which one is down: the tool in hand."""

from collections.abc import Callable, Iterable
from enum import Enum
from functools import partial
from typing import TypeVar

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QButtonGroup, QToolButton, QWidget

from hta_gui.ui.widgets.parts import tool
from hta_gui.words import tr

_Tool = TypeVar("_Tool", bound=Enum)


def tool_buttons(
    map_view: QWidget, tools: Iterable[_Tool], choose: Callable[[_Tool], None]
) -> dict[_Tool, QToolButton]:
    """A tool's value is its icon, its key, and what it does."""
    group, buttons = QButtonGroup(map_view), {}
    for kind in tools:
        icon_name, key, purpose = kind.value
        button = buttons[kind] = tool(icon_name, f"{tr(purpose)} ({key})")
        button.setCheckable(True)
        button.clicked.connect(partial(lambda chosen, *_: choose(chosen), kind))
        group.addButton(button)
        give_key(button, QKeySequence(key), map_view)
    return buttons


def give_key(button: QToolButton, key: QKeySequence, map_view: QWidget) -> None:
    """Only while the map has the focus: elsewhere a key is typing."""
    shortcut = QShortcut(key, map_view, button.click)
    shortcut.setContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
    button.installEventFilter(_WhileShown(shortcut))


class _WhileShown(QObject):
    """The rows of tools share the map and some keys, and only one is shown at a time."""

    def __init__(self, shortcut: QShortcut) -> None:
        super().__init__(shortcut)
        self._shortcut = shortcut
        shortcut.setEnabled(False)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.Show, QEvent.Type.Hide):
            self._shortcut.setEnabled(event.type() == QEvent.Type.Show)
        return False
