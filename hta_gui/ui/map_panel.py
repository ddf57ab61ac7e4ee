"""The map of the open document, with its few controls."""

from PySide6.QtCore import QPoint
from PySide6.QtGui import QCursor
from PySide6.QtWidgets import QTabBar, QToolTip, QWidget

from hta_gui.ui.districting.hovering import about_move
from hta_gui.ui.districting.map_tools import MapTools, Tool
from hta_gui.ui.districting.tool_strip import ToolStrip
from hta_gui.ui.map.map_view import MapView
from hta_gui.ui.map.streets import StreetLayer
from hta_gui.ui.panels.hovering import about_row
from hta_gui.ui.routing.dragging import StopDrag
from hta_gui.ui.routing.route_strip import RouteStrip
from hta_gui.ui.routing.route_tools import RouteTools
from hta_gui.ui.state.solving import Solving
from hta_gui.ui.state.workspace import Workspace
from hta_gui.ui.widgets.look import theme
from hta_gui.ui.widgets.parts import button, check_box, column, row, tip
from hta_gui.words import tr


class MapPanel(QWidget):
    def __init__(self, workspace: Workspace, solving: Solving, drag: StopDrag) -> None:
        super().__init__()
        self._workspace = workspace
        self._hovered: int | None = None
        self.view = MapView()
        self.days = QTabBar(drawBase=False, expanding=False)
        self.pheromone = check_box(tr("Pheromone"), tr("The trails that the ants follow."))
        self.pheromone.hide()
        self.streets = StreetLayer(self)
        self.streets.changed.connect(self._redraw)
        self.view.below.append(self.streets.paint)
        self.view.above.append(lambda painter, view: self.streets.paint_attribution(painter, view, theme()))
        self.tools = MapTools(workspace, self.view)
        self.strip = ToolStrip(workspace, self.tools)
        self.route_tools = RouteTools(workspace, self.view, drag)
        self.route_strip = RouteStrip(workspace, self.route_tools)
        self.setLayout(column(self.strip, self.route_strip, self.days, self.view))
        self.layout().setSpacing(0)  # type: ignore[union-attr]
        fit = button(tr("Show all"), self.view.fit, link=True)
        self.view.setLayout(column(row(self.pheromone, None, fit), None, margin=8))
        self.view.clicked.connect(lambda found: workspace.select([] if found is None else [found]))
        self.view.hovered.connect(self._describe)
        self.days.currentChanged.connect(lambda tab: workspace.show_day(tab if tab > 0 else None))
        self.pheromone.toggled.connect(self._redraw)
        workspace.opened.connect(self.view.fit)
        workspace.changed.connect(self._offer_days)
        workspace.shown.connect(self._redraw)
        workspace.zoom_wanted.connect(lambda: self.view.zoom_to(list(workspace.selection)))
        workspace.selected.connect(self._redraw)
        solving.progressed.connect(self._redraw_trails)

    def _offer_days(self) -> None:
        days = getattr(self._workspace.content.dataset.options, "days", 1)
        self.days.setVisible(days > 1)
        if days == 1 or self.days.currentIndex() > days:
            self.days.setCurrentIndex(0)
        while self.days.count() > days + 1:
            self.days.removeTab(self.days.count() - 1)
        while (day := self.days.count()) <= days:
            self.days.addTab(tr("Day {day}", day=day) if day else tr("All days"))

    def _redraw(self, *_: object) -> None:
        picture = self._workspace.picture
        if picture:
            self.streets.set_crs(picture.crs)
            picture.over_streets = self.streets.is_on
            picture.day = self._workspace.day
            picture.show_trails = self.pheromone.isChecked()
        self.pheromone.setVisible(picture is not None and picture.trails is not None)
        self.view.set_picture(picture)

    def _redraw_trails(self) -> None:
        if self._workspace.picture and self._workspace.picture.trails is not None:
            self._redraw()

    def _describe(self, found: int | None) -> None:
        if found == self._hovered and QToolTip.isVisible():
            return
        self._hovered = found
        if found is None or self._workspace.document is None:
            text = ""
        elif self.tools.tool is Tool.BRUSH:
            text = about_move(self._workspace.content, found, self.tools.district)
        else:
            text = about_row(self._workspace.content, self._workspace.summary, found)
        QToolTip.showText(QCursor.pos() + QPoint(12, 8), tip(text) if text else "", self)
