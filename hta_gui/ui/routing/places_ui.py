"""What routing and clustering both have: places that have addresses, and distances by road."""

from PySide6.QtWidgets import QWidget

from hta_gui.ui.routing.address_finder import AddressFinder
from hta_gui.ui.routing.point_strip import PointStrip
from hta_gui.ui.routing.point_tools import PointTool
from hta_gui.ui.routing.road_distances import RoadDistances
from hta_gui.ui.state.kind_ui import KindUi
from hta_gui.ui.state.workspace import Workspace
from hta_gui.ui.widgets.notice_bar import NoticeBar
from hta_gui.words import tr


class PlacesUi(KindUi):
    tool_strip: PointStrip

    def __init__(self, window: QWidget, workspace: Workspace, notices: NoticeBar) -> None:
        super().__init__(window)
        self._workspace, self._notices = workspace, notices
        self.roads = RoadDistances(workspace, notices)
        self.addresses = AddressFinder(window, workspace, notices)
        self.opened.connect(self._make_offers)

    def must_wait(self) -> bool:
        return self.roads.refresh_first()

    def _make_offers(self) -> None:
        """Each offer takes the place of the one before, so the most pressing comes last."""
        self.roads.offer_server()
        self.addresses.offer_look_up()
        self._offer_drawing()

    def _offer_drawing(self) -> None:
        if self._workspace.picture and not len(self._workspace.content.table):
            self.tool_strip.buttons[PointTool.ADD].click()
            self._notices.inform(
                tr("Click on the map to add places. Each gets a load, which its row can change.")
            )
