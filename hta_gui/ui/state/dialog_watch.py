"""Whether a dialog blocks the window."""

from PySide6.QtCore import QEvent, QObject, QTimer
from PySide6.QtWidgets import QWidget


class DialogWatch(QObject):
    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self._is_blocked = False
        # A dialog hides while events are still being handled, before its caller has had the answer.
        self._answering = QTimer(self, singleShot=True, interval=20)
        window.installEventFilter(self)

    @property
    def is_open(self) -> bool:
        return self._is_blocked or self._answering.isActive()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.WindowBlocked:
            self._is_blocked = True
        elif event.type() == QEvent.Type.WindowUnblocked:
            self._is_blocked = False
            self._answering.start()
        return False
