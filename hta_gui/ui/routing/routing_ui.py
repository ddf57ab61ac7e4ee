"""The dispatcher's tools, tabs and menu, tied together."""

from PySide6.QtWidgets import QToolButton, QWidget

from hta_gui.ui.map.map_view import MapView
from hta_gui.ui.routing.dispatcher import Dispatcher
from hta_gui.ui.routing.dragging import StopDrag
from hta_gui.ui.routing.places_ui import PlacesUi
from hta_gui.ui.routing.point_strip import PointStrip
from hta_gui.ui.routing.point_tools import PointTool
from hta_gui.ui.routing.remedy_offers import RemedyOffers
from hta_gui.ui.routing.route_list import RouteList
from hta_gui.ui.routing.route_tools import RouteTools
from hta_gui.ui.routing.timeline_panel import TimelinePanel
from hta_gui.ui.routing.travel import Travel
from hta_gui.ui.routing.week_panel import WeekPanel
from hta_gui.ui.state.kind_ui import GroupAction, Tab
from hta_gui.ui.state.workspace import Workspace
from hta_gui.ui.widgets.notice_bar import NoticeBar
from hta_gui.ui.widgets.parts import action, label
from hta_gui.words import tr
from solvers.internal import Phrase


class RoutingUi(PlacesUi):
    everyday_options = ("objective", "days", "trips", "balance")

    def __init__(self, window: QWidget, workspace: Workspace, notices: NoticeBar, view: MapView) -> None:
        super().__init__(window, workspace, notices)
        self.drag = StopDrag(workspace)
        self.dispatcher = Dispatcher(window, workspace, notices)
        self.travel = Travel(window, workspace, notices, self.roads)
        self.remedies = RemedyOffers(workspace, notices)
        self.routes = RouteList(workspace, self.drag)
        self.timeline = TimelinePanel(workspace, self.drag)
        self.week = WeekPanel(workspace)
        self.table_tabs = [Tab(Phrase("Routes"), self.routes)]
        self.tabs = [
            Tab(Phrase("Timeline"), self.timeline),
            Tab(Phrase("Week"), self.week, lambda content: content.days > 1),
        ]
        self._add_actions()
        self._add_tools(view)
        self.changed.connect(self.travel.follow)
        self.solved.connect(self.remedies.try_remedies)
        self.solving.connect(self.remedies.cancel)
        self.remedies.solve_wanted.connect(self.solve_wanted)

    def _add_actions(self) -> None:
        dispatcher = self.dispatcher
        self.best_place = action(self, tr("&Best place for this stop"), dispatcher.suggest_place, "Ctrl+B")
        self.reload = action(self, tr("&Reload before this stop, or not"), dispatcher.toggle_reload)
        self.look_up = action(self, tr("&Look up addresses…"), self.addresses.look_up)
        self.territories = action(self, tr("Split into &territories…"), dispatcher.split_into_territories)
        self.districts = action(self, tr("Territories from a &district plan…"), dispatcher.take_territories)
        self.menu_title = tr("&Routes")
        self.actions = [self.best_place, self.reload, self.look_up, self.territories, self.districts]
        self.group_action = GroupAction(
            tr("Out of service"),
            tr("Set this vehicle's count to 0, under Vehicles. Solve then places its stops."),
            dispatcher.take_out_of_service,
        )

    def _add_tools(self, view: MapView) -> None:
        self.best_place_button = QToolButton(autoRaise=True)
        self.best_place_button.setDefaultAction(self.best_place)
        beside = (self.best_place_button, None, label(tr("Travel"), "faint"), self.travel.combo)
        self.map_tools: RouteTools = RouteTools(self._workspace, view, self.drag)
        self.tool_strip = PointStrip(self._workspace, self.map_tools, PointTool, *beside)
        self.map_tools.depot_added.connect(self._notices.hide)
        self.map_tools.depot_added.connect(self._offer_drawing)

    def _make_offers(self) -> None:
        self.travel.offer_last_roads()
        super()._make_offers()
        if not len(self._workspace.content.dataset.tables["depots"]) and self._workspace.picture:
            self.tool_strip.buttons[PointTool.DEPOT].click()
            self._notices.inform(tr("There is no depot yet. Click on the map where the vehicles start."))
