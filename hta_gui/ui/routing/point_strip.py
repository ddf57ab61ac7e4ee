"""Above a map of stops or points: the tools, and whatever the kind of problem puts beside them."""

from collections.abc import Iterable

from PySide6.QtWidgets import QWidget

from hta_gui.ui.map.tool_buttons import tool_buttons
from hta_gui.ui.routing.point_tools import PointTool, PointTools
from hta_gui.ui.state.workspace import Workspace
from hta_gui.ui.widgets.parts import row


class PointStrip(QWidget):
    def __init__(
        self, workspace: Workspace, tools: PointTools, offered: Iterable[PointTool], *beside: QWidget | None
    ) -> None:
        super().__init__()
        self.buttons = tool_buttons(tools.view, offered, tools.choose)
        layout = row(*self.buttons.values(), *beside, margin=2)
        layout.setSpacing(3)
        self.setLayout(layout)
        workspace.opened.connect(self.buttons[PointTool.SELECT].click)
        tools.depot_added.connect(self.buttons[PointTool.SELECT].click)
