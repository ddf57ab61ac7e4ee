"""Above a map of stops or points: the tools, and whatever the kind of problem puts beside them."""

from collections.abc import Iterable

from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QWidget

from hta_gui.ui.map.tool_buttons import give_key, tool_buttons
from hta_gui.ui.routing.point_tools import PointTool, PointTools
from hta_gui.ui.state.workspace import Workspace
from hta_gui.ui.widgets.parts import row, tool
from hta_gui.words import tr


class PointStrip(QWidget):
    def __init__(
        self, workspace: Workspace, tools: PointTools, offered: Iterable[PointTool], *beside: QWidget | None
    ) -> None:
        super().__init__()
        self.buttons = tool_buttons(tools.view, offered, tools.choose)
        self.remove = tool("map-marker-remove-outline", tr("Remove what is selected (Delete)"))
        self.remove.clicked.connect(tools.remove_selected)
        give_key(self.remove, QKeySequence(QKeySequence.StandardKey.Delete), tools.view)
        workspace.selected.connect(lambda: self.remove.setEnabled(bool(workspace.selection)))
        layout = row(*self.buttons.values(), self.remove, *beside, margin=2)
        layout.setSpacing(3)
        self.setLayout(layout)
        workspace.opened.connect(self.buttons[PointTool.SELECT].click)
        tools.depot_added.connect(self.buttons[PointTool.SELECT].click)
