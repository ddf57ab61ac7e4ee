"""The tabs below the map. Those that do not suit the document are hidden."""

from collections.abc import Sequence

from PySide6.QtWidgets import QTabWidget, QWidget

from hta_gui.ui.state.workspace import Workspace
from hta_gui.words import tr
from solvers.internal import Phrase

_DISTRICTS, _TIMELINE, _WEEK = Phrase("Districts"), Phrase("Timeline"), Phrase("Week")
_MESSAGES = Phrase("Messages")
_TITLES = (
    Phrase("Search"),
    _DISTRICTS,
    _TIMELINE,
    _WEEK,
    Phrase("Scenarios"),
    _MESSAGES,
    Phrase("Compare methods"),
)


class LowerTabs(QTabWidget):
    def __init__(self, workspace: Workspace, panels: Sequence[QWidget]) -> None:
        """The panels come in the order of `_TITLES`."""
        super().__init__(documentMode=True)
        self._workspace = workspace
        for panel, title in zip(panels, _TITLES, strict=True):
            self.addTab(panel, tr(title))
        workspace.changed.connect(self._offer)

    def count_messages(self, count: int) -> None:
        title = tr("Messages ({count})", count=count) if count else tr(_MESSAGES)
        self.setTabText(_TITLES.index(_MESSAGES), title)

    def _offer(self) -> None:
        dataset = self._workspace.content.dataset
        wanted = {
            _DISTRICTS: dataset.kind == "districting",
            _TIMELINE: dataset.kind == "routing",
            _WEEK: getattr(dataset.options, "days", 1) > 1,
        }
        for title, is_wanted in wanted.items():
            self.setTabVisible(_TITLES.index(title), is_wanted)
