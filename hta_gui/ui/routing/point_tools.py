"""What the left mouse button does on a map of stops or points."""

from enum import Enum

from PySide6.QtCore import QEvent, QObject, QPointF, Qt, Signal
from PySide6.QtGui import QMouseEvent, QPainter

from hta_gui.drawing.common.marks import pen
from hta_gui.drawing.common.point_picture import PointPicture
from hta_gui.drawing.common.viewport import Viewport
from hta_gui.project.model import edits
from hta_gui.ui.map.map_view import MapView
from hta_gui.ui.state.workspace import Workspace
from hta_gui.ui.widgets.look import theme
from solvers.internal import Phrase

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


class PointTools(QObject):
    depot_added = Signal()

    def __init__(self, workspace: Workspace, view: MapView) -> None:
        super().__init__(view)
        self.tool = PointTool.SELECT
        self.view = view
        self._workspace = workspace
        self._pressed: QPointF | None = None
        self._cursor: QPointF | None = None  # once it has left the point that was pressed
        self._row: int | None = None
        view.above.append(self._paint_tether)

    def choose(self, tool: PointTool) -> None:
        self.tool = tool
        self.view.set_pointing(tool is not PointTool.SELECT)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        has_map = self.view.picture is not None and self._workspace.document is not None
        if not (has_map and isinstance(event, QMouseEvent)):
            return False
        if event.type() == QEvent.Type.MouseButtonPress and event.button() == Qt.MouseButton.LeftButton:
            return self._press(event.position())
        if self._pressed is None:
            return False
        if event.type() == QEvent.Type.MouseMove:
            self._move(event.position())
        elif event.type() == QEvent.Type.MouseButtonRelease:
            self._release(event.position())
        return True

    def _press(self, position: QPointF) -> bool:
        self._row = self.view.row_at(position)
        if self.tool is PointTool.SELECT and (self._row is None or not self._take(self._row)):
            return False
        self._pressed = position
        return True

    def _move(self, position: QPointF) -> None:
        assert self._pressed is not None
        if self._cursor is None and (position - self._pressed).manhattanLength() < _LEAST_DRAG_PIXELS:
            return
        self._cursor = position
        self.view.redraw()
        self._drag_to(position)

    def _release(self, position: QPointF) -> None:
        workspace, dragged = self._workspace, self._cursor is not None
        self._pressed = self._cursor = None
        self.view.redraw()
        self.view.stay()
        assert isinstance(self.view.picture, PointPicture)
        point = self.view.picture.unflattened(self.view.visible_part().point(position.x(), position.y()))
        main = workspace.content.kind.main_table
        if self.tool is PointTool.SELECT:
            self._drop()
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

    def _take(self, row: int) -> bool:
        """Whether the Select tool takes hold of the row, to drag it."""
        return False

    def _drag_to(self, position: QPointF) -> None:
        """Move what the Select tool holds."""

    def _drop(self) -> None:
        """Let go of what the Select tool holds."""

    def _paint_tether(self, painter: QPainter, view: Viewport) -> None:
        if self._cursor is not None and self._row is not None and self.view.picture:
            painter.setPen(pen(theme().ink, 1.2, Qt.PenStyle.DashLine))
            painter.drawLine(QPointF(*view.pixels(self.view.picture.points[self._row])), self._cursor)
