"""Panels that share their place with others are brought up to date only while they can be seen."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QObject, SignalInstance
from PySide6.QtWidgets import QWidget

from hta_gui.ui.state.workspace import Workspace


class WhileInSight(QObject):
    """Calls `refresh` on the signal if the panel shows, and whenever it comes into sight."""

    def __init__(
        self, panel: QWidget, workspace: Workspace, signal: SignalInstance, refresh: Callable[[], None]
    ) -> None:
        super().__init__(panel)
        self._panel, self._workspace, self._refresh = panel, workspace, refresh
        signal.connect(self._refresh_if_seen)
        panel.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Show:
            self._refresh_if_seen()
        return False

    def _refresh_if_seen(self) -> None:
        if self._panel.isVisible() and self._workspace.document is not None:
            self._refresh()
