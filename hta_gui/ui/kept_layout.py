"""A window's size and its dividers, as the user last left them."""

from PySide6.QtCore import QByteArray, QSize, Qt
from PySide6.QtWidgets import QSplitter, QWidget

from hta_gui.ui.widgets.preferences import preferences

_FIRST_SIZE = QSize(1340, 860)
_FRAME = QSize(16, 48)


class KeptLayout:
    def __init__(self, window: QWidget) -> None:
        self.splitters: dict[str, QSplitter] = {}
        self._window = window

    def split(
        self, name: str, direction: Qt.Orientation, sizes: dict[QWidget, int], stretching: int
    ) -> QSplitter:
        splitter = self.splitters[name] = QSplitter(direction, childrenCollapsible=False)
        for widget in sizes:
            splitter.addWidget(widget)
        splitter.setStretchFactor(stretching, 1)
        if not splitter.restoreState(_stored(name)):
            splitter.setSizes(list(sizes.values()))
        return splitter

    def restore_size(self) -> None:
        if not self._window.restoreGeometry(_stored("window")):
            self._window.resize(_FIRST_SIZE.boundedTo(self._window.screen().availableSize() - _FRAME))

    def store(self) -> None:
        stored = preferences()
        stored.setValue("layout/window", self._window.saveGeometry())
        for name, splitter in self.splitters.items():
            stored.setValue(f"layout/{name}", splitter.saveState())


def _stored(name: str) -> QByteArray:
    stored = preferences().value(f"layout/{name}")
    return stored if isinstance(stored, QByteArray) else QByteArray()
