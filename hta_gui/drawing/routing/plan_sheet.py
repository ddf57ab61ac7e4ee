"""The map of all routes on paper, along the roads if there are any."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter

from hta_gui.drawing.common.map_sheet import Entry, MapSheet
from hta_gui.drawing.common.marks import font
from hta_gui.drawing.common.picture import Picture
from hta_gui.drawing.common.theme import LIGHT
from hta_gui.drawing.common.viewport import Viewport
from hta_gui.drawing.routing.route_picture import RoutePicture
from hta_gui.project.model.content import Content
from hta_gui.project.model.summary import Group
from hta_gui.project.routing.itinerary import ROADS_CREDIT, route_name
from hta_gui.project.routing.travel import paths_by_road, road_lines
from hta_gui.words import tr
from solvers.internal import Phrase

_ROADS_DENSITY = 2


def sharpen(picture: Picture, view: Viewport) -> None:
    """Draws the background of roads finely enough for paper."""
    for _ in picture.sharpening(view, _ROADS_DENSITY):
        pass


def draw_roads_credit(painter: QPainter, view: Viewport) -> None:
    painter.setFont(font(9))
    width = QFontMetricsF(font(9)).horizontalAdvance(tr(ROADS_CREDIT)) + 10
    box = QRectF(view.width - width, view.height - 15, width, 15)
    painter.fillRect(box, QColor(LIGHT.paper))
    painter.setPen(QColor(LIGHT.faint_ink))
    painter.drawText(box, Qt.AlignmentFlag.AlignCenter, tr(ROADS_CREDIT))


class RoutingSheet(MapSheet):
    _left_out_name = Phrase("Unserved")

    def __init__(self, content: Content, picture: RoutePicture) -> None:
        super().__init__(content, picture)
        self.picture = picture
        self.paths = paths_by_road(content, self.notes)
        if self.paths is not None:
            picture.follow_roads(self._summary, self.paths, road_lines(content))
        self._bounds = picture.bounds_with_roads

    def _paint(self, painter: QPainter, view: Viewport) -> None:
        sharpen(self.picture, view)
        super()._paint(painter, view)
        if self.paths is not None:
            draw_roads_credit(painter, view)

    def _caption(self, group: Group) -> tuple[str, str]:
        name = route_name(group.name, group.day, self._content.days)
        return name, tr("{count} {count:stop|stops}", count=len(group.members))

    def _symbols(self) -> list[Entry]:
        skipped = [Entry(QColor(LIGHT.faint_ink), tr("Skipped"))] if self._summary.skipped else []
        return [Entry(QColor(LIGHT.ink), tr("Depot")), *skipped]
