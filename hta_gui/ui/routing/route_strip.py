"""Above a map of stops or points: the tools, and how vehicles travel."""

from PySide6.QtWidgets import QToolButton, QWidget

from hta_gui.ui.map.tool_buttons import tool_buttons
from hta_gui.ui.routing.route_tools import PointTool, RouteTools
from hta_gui.ui.state.workspace import Workspace
from hta_gui.ui.widgets.parts import label, narrow_combo, row, tip
from hta_gui.words import tr


class RouteStrip(QWidget):
    def __init__(self, workspace: Workspace, tools: RouteTools) -> None:
        super().__init__()
        self._workspace = workspace
        self.buttons = tool_buttons(tools.view, PointTool, tools.choose)
        self.best_place = QToolButton(autoRaise=True)
        self.travel = narrow_combo()
        self.travel.setMinimumContentsLength(22)
        self.travel.setToolTip(tip(tr("What distances and times are taken from.")))
        self._travel_caption = label(tr("Travel"), "faint")
        layout = row(
            *self.buttons.values(), self.best_place, None, self._travel_caption, self.travel, margin=2
        )
        layout.setSpacing(3)
        self.setLayout(layout)
        workspace.opened.connect(self.buttons[PointTool.SELECT].click)
        tools.depot_added.connect(self.buttons[PointTool.SELECT].click)
        workspace.changed.connect(self._refresh)

    def _refresh(self) -> None:
        kind = self._workspace.content.dataset.kind
        self.setVisible(kind != "districting")
        for widget in (self.buttons[PointTool.DEPOT], self.best_place, self._travel_caption, self.travel):
            widget.setVisible(kind == "routing")
