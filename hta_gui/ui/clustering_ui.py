"""Clustering's part of the window. It borrows routing's tools for points."""

from PySide6.QtWidgets import QWidget

from hta_gui.ui.map.map_view import MapView
from hta_gui.ui.routing.places_ui import PlacesUi
from hta_gui.ui.routing.point_strip import PointStrip
from hta_gui.ui.routing.point_tools import PointTool, PointTools
from hta_gui.ui.state.workspace import Workspace
from hta_gui.ui.widgets.notice_bar import NoticeBar


class ClusteringUi(PlacesUi):
    everyday_options = ("clusters", "capacity")
    can_lock_groups = False

    def __init__(self, window: QWidget, workspace: Workspace, notices: NoticeBar, view: MapView) -> None:
        super().__init__(window, workspace, notices)
        self.map_tools = tools = PointTools(workspace, view)
        offered = (PointTool.SELECT, PointTool.PLACE, PointTool.ADD)
        self.tool_strip = PointStrip(workspace, tools, offered, None)
