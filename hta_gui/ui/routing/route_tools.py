"""What the left mouse button does on a map of stops or points."""

from enum import Enum

import numpy as np
from PySide6.QtCore import QEvent, QObject, QPointF, Qt, Signal
from PySide6.QtGui import QMouseEvent, QPainter

from hta_gui.drawing.common.marks import pen
from hta_gui.drawing.common.point_picture import PointPicture
from hta_gui.drawing.common.viewport import Viewport
from hta_gui.project.model import edits
from hta_gui.project.routing.rerouting import Place
from hta_gui.ui.map.map_view import MapView
from hta_gui.ui.routing.dragging import StopDrag
from hta_gui.ui.state.workspace import Workspace
from hta_gui.ui.widgets.look import theme
from solvers.internal import Phrase

_SNAP_PIXELS = 22
_LEAST_DRAG_PIXELS = 5


class PointTool(Enum):
    """The icon, the key, and what it does."""

    SELECT = (
        "cursor-default-outline",
        "S",
        Phrase("Select: click a stop, or drag it onto a route to put it there"),
    )
    PLACE = (
        "map-marker-right-outline",
        "M",
        Phrase("Move: drag a stop to its true position, or click where the selected row lies"),
    )
    ADD = ("map-marker-plus-outline", "A", Phrase("Add a stop where you click"))
    DEPOT = ("home-plus-outline", "D", Phrase("Add a depot where you click"))


class RouteTools(QObject):
    depot_added = Signal()

    def __init__(self, workspace: Workspace, view: MapView, drag: StopDrag) -> None:
        super().__init__(view)
        self.tool = PointTool.SELECT
        self.view = view
        self._workspace, self._drag = workspace, drag
        self._pressed: QPointF | None = None
        self._cursor: QPointF | None = None  # once it has left the point that was pressed
        self._row: int | None = None
        view.viewport().installEventFilter(self)
        view.above.append(self._paint_tether)

    def choose(self, tool: PointTool) -> None:
        self.tool = tool
        self.view.set_pointing(tool is not PointTool.SELECT)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QMouseEvent) or not isinstance(picture := self.view.picture, PointPicture):
            return False
        if event.type() == QEvent.Type.MouseButtonPress and event.button() == Qt.MouseButton.LeftButton:
            return self._press(picture, event.position())
        if self._pressed is None:
            return False
        if event.type() == QEvent.Type.MouseMove:
            self._move(picture, event.position())
        elif event.type() == QEvent.Type.MouseButtonRelease:
            self._release(picture, event.position())
        return True

    def _press(self, picture: PointPicture, position: QPointF) -> bool:
        workspace = self._workspace
        if workspace.document is None or workspace.content.dataset.graph is not None:
            return False
        self._row = self.view.row_at(position)
        if self.tool is PointTool.SELECT:
            if self._row is None or workspace.content.dataset.kind != "routing":
                return False
            days = [group.day for group in picture.shown_groups() if self._row in group.members]
            self._drag.take(self._row, next(iter(days), None))
        self._pressed = position
        return True

    def _move(self, picture: PointPicture, position: QPointF) -> None:
        assert self._pressed is not None
        if self._cursor is None and (position - self._pressed).manhattanLength() < _LEAST_DRAG_PIXELS:
            return
        self._cursor = position
        self.view.redraw()
        if self._drag.row is not None:
            if place := self._nearest_leg(picture, position):
                self._drag.hold_over(place)
            else:
                self._drag.hold_nowhere()

    def _release(self, picture: PointPicture, position: QPointF) -> None:
        workspace, dragged = self._workspace, self._cursor is not None
        self._pressed = self._cursor = None
        self.view.redraw()
        self.view.stay()
        point = picture.unflattened(self.view.visible_part().point(position.x(), position.y()))
        main = workspace.content.kind.main_table
        if self.tool is PointTool.SELECT:
            self._drag.drop()
        elif self.tool is not PointTool.PLACE:
            name = "depots" if self.tool is PointTool.DEPOT else main
            workspace.edit(Phrase("add a row"), lambda content: edits.add_row_at(content, name, point))
            if self.tool is PointTool.DEPOT:
                self.depot_added.emit()
            else:
                workspace.select([len(workspace.content.table) - 1])  # its row is there to be filled in
        elif self._row is not None and not dragged:
            workspace.select([self._row])
        elif rows := [self._row] if self._row is not None else workspace.selection[:1]:
            workspace.edit(
                Phrase("move a stop"), lambda content: edits.place_row(content, main, rows[0], point)
            )

    def _nearest_leg(self, picture: PointPicture, position: QPointF) -> Place | None:
        """Among the routes as they would be without the stop, which keep still while it is dragged."""
        assert self._drag.base is not None
        view, cursor = self.view.visible_part(), np.array([position.x(), position.y()])
        best, nearest = None, float(_SNAP_PIXELS)
        for group in self._drag.base.groups:
            if picture.day not in (None, group.day):
                continue
            path = view.pixels(picture.path_of(group, group.members[group.members != self._drag.row]))
            along, offsets = np.diff(path, axis=0), cursor - path[:-1]
            shares = np.clip((along * offsets).sum(axis=1) / ((along * along).sum(axis=1) + 1e-9), 0, 1)
            distances = np.nan_to_num(np.hypot(*(offsets - shares[:, None] * along).T), nan=np.inf)
            if distances.min() < nearest:
                best, nearest = Place(group.name, group.day, int(distances.argmin())), float(distances.min())
        return best

    def _paint_tether(self, painter: QPainter, view: Viewport) -> None:
        if self._cursor is not None and self._row is not None and self.view.picture:
            painter.setPen(pen(theme().ink, 1.2, Qt.PenStyle.DashLine))
            painter.drawLine(QPointF(*view.pixels(self.view.picture.points[self._row])), self._cursor)
