"""The tabs below the map: those of every document, and those of the open one's kind."""

from collections.abc import Sequence

from PySide6.QtWidgets import QTabWidget

from hta_gui.ui.state.kind_ui import KindUis, Tab
from hta_gui.ui.state.workspace import Workspace
from hta_gui.words import tr


class LowerTabs(QTabWidget):
    def __init__(self, workspace: Workspace, kinds: KindUis, shared: Sequence[Tab]) -> None:
        """A kind's own tabs follow the first of the `shared` ones."""
        super().__init__(documentMode=True)
        self._workspace, self._kinds = workspace, kinds
        self._own: Sequence[Tab] = ()
        for tab in shared:
            self.addTab(tab.panel, tr(tab.title))
        for tab in (tab for kind in kinds.all for tab in kind.tabs):
            tab.panel.setParent(self)
            tab.panel.hide()
        workspace.opened.connect(self._exchange)
        workspace.changed.connect(self._offer)

    def _exchange(self) -> None:
        self.setCurrentIndex(0)  # removing the current tab would bring another of the old kind's into sight
        for tab in self._own:
            self.removeTab(self.indexOf(tab.panel))
        self._own = self._kinds.current.tabs
        for index, tab in enumerate(self._own, 1):
            self.insertTab(index, tab.panel, tr(tab.title))

    def _offer(self) -> None:
        for tab in self._own:
            self.setTabVisible(self.indexOf(tab.panel), tab.is_wanted(self._workspace.content))
