"""The map of the open document, with its few controls."""

from PySide6.QtCore import QPoint
from PySide6.QtGui import QCursor
from PySide6.QtWidgets import QTabBar, QToolTip, QWidget

from hta_gui.ui.map.map_view import MapView
from hta_gui.ui.map.streets import StreetLayer
from hta_gui.ui.panels.hovering import about_row
from hta_gui.ui.state.kind_ui import KindUis
from hta_gui.ui.state.solving import Solving
from hta_gui.ui.state.workspace import Workspace
from hta_gui.ui.widgets.look import theme
from hta_gui.ui.widgets.parts import button, check_box, column, row, tip
from hta_gui.words import tr


class MapPanel(QWidget):
    def __init__(self, workspace: Workspace, solving: Solving, view: MapView, kinds: KindUis) -> None:
        super().__init__()
        self._workspace, self._kinds = workspace, kinds
        self._hovered: int | None = None
        self.view = view
        self.days = QTabBar(drawBase=False, expanding=False)
        self.pheromone = check_box(tr("Pheromone"), tr("The trails that the ants follow."))
        self.pheromone.hide()
        self.streets = StreetLayer(self)
        self.streets.changed.connect(self._redraw)
        self.view.below.append(self.streets.paint)
        self.view.above.insert(
            0, lambda painter, part: self.streets.paint_attribution(painter, part, theme())
        )
        self.setLayout(column(*(kind.tool_strip for kind in kinds.all), self.days, self.view))
        self.layout().setSpacing(0)  # type: ignore[union-attr]
        fit = button(tr("Show all"), self.view.fit, link=True)
        self.view.setLayout(column(row(self.pheromone, None, fit), None, margin=8))
        self.view.clicked.connect(lambda found: workspace.select([] if found is None else [found]))
        self.view.hovered.connect(self._describe)
        self.days.currentChanged.connect(lambda tab: workspace.show_day(tab if tab > 0 else None))
        self.pheromone.toggled.connect(self._redraw)
        workspace.opened.connect(self._offer_tools)
        workspace.opened.connect(self.view.fit)
        workspace.changed.connect(self._offer_days)
        workspace.shown.connect(self._redraw)
        workspace.zoom_wanted.connect(lambda: self.view.zoom_to(list(workspace.selection)))
        workspace.selected.connect(self._redraw)
        solving.progressed.connect(self._redraw_trails)

    def _offer_tools(self) -> None:
        for kind in self._kinds.all:
            kind.tool_strip.hide()
            self.view.viewport().removeEventFilter(kind.map_tools)
        self._kinds.current.tool_strip.show()
        self.view.viewport().installEventFilter(self._kinds.current.map_tools)

    def _offer_days(self) -> None:
        days = self._workspace.content.days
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
            text: str | None = ""
        elif (text := self._kinds.current.tool_tip(found)) is None:
            text = about_row(self._workspace.content, self._workspace.summary, found)
        QToolTip.showText(QCursor.pos() + QPoint(12, 8), tip(text) if text else "", self)
