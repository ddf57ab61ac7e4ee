"""What the left mouse button does on a map of stops or points."""

import math
from enum import Enum
from functools import partial

from PySide6.QtCore import QEvent, QObject, QPointF, Qt, Signal
from PySide6.QtGui import QMouseEvent, QPainter
from PySide6.QtWidgets import QMenu

from hta_gui.drawing.common.marks import pen
from hta_gui.drawing.common.point_picture import PointPicture
from hta_gui.drawing.common.viewport import Viewport
from hta_gui.project.model import edits
from hta_gui.ui.map.map_view import MapView
from hta_gui.ui.state.binding import Binding, BoundWork, the_data, the_rows
from hta_gui.ui.state.workspace import Workspace
from hta_gui.ui.widgets.look import theme
from hta_gui.words import tr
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
        self._gesture = BoundWork(workspace)
        self._gesture.lapsed.connect(self._let_go)
        self.menu = QMenu(view)
        view.above.append(self._paint_tether)

    def choose(self, tool: PointTool) -> None:
        self.tool = tool
        self.view.set_pointing(tool is not PointTool.SELECT)

    def remove_selected(self) -> None:
        workspace = self._workspace
        if workspace.document and (rows := set(workspace.selection)):
            main = workspace.content.kind.main_table
            workspace.edit(Phrase("remove rows"), lambda content: edits.remove_rows(content, main, rows))

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        has_map = self.view.picture is not None and self._workspace.document is not None
        if not (has_map and isinstance(event, QMouseEvent)):
            return False
        if event.type() == QEvent.Type.MouseButtonPress and event.button() == Qt.MouseButton.LeftButton:
            return self._press(event.position())
        if event.type() == QEvent.Type.MouseButtonPress and self._pressed is None:
            return event.button() == Qt.MouseButton.RightButton and self._offer_removal(event)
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
        self._gesture.begin(the_rows)
        return True

    def _let_go(self, *_: object) -> None:
        self._pressed = self._cursor = self._row = None

    def _offer_removal(self, event: QMouseEvent) -> bool:
        """Whether there is a place under the mouse. One of several that are selected stands for them all."""
        workspace, position = self._workspace, event.position()
        assert isinstance(self.view.picture, PointPicture)
        name, row = workspace.content.kind.main_table, self.view.row_at(position)
        if row is not None and row not in workspace.selection:
            workspace.select([row])
        rows = set(workspace.selection)
        if row is None:
            name, row = (
                "depots",
                self.view.picture.depot_at(self.view.visible_part(), position.x(), position.y()),
            )
            if row is None:
                return False
            rows = {row}
        own = workspace.content.dataset.tables[name].column("id")[row].replace("&", "&&")
        text = (
            tr("Remove “{name}”", name=own) if len(rows) == 1 else tr("Remove these {count}", count=len(rows))
        )
        remove = partial(edits.remove_rows, name=name, rows=rows)
        self.menu.clear()
        self.menu.addAction(text, partial(Binding(workspace, the_data).edit, Phrase("remove rows"), remove))
        self.menu.popup(event.globalPosition().toPoint())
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
        view = self.view.visible_part()
        # No more decimals than the mouse can tell apart.
        on_map = view.point(position.x(), position.y()).round(math.ceil(math.log10(view.scale)))
        point = self.view.picture.unflattened(on_map)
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
