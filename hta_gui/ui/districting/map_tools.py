"""What the left mouse button does on a district map. The right and middle ones always pan."""

from enum import Enum
from functools import partial

import numpy as np
from PySide6.QtCore import QEvent, QObject, QPointF, Qt
from PySide6.QtGui import QMouseEvent, QPainter

from hta_gui.drawing.common.marks import pen, polygon
from hta_gui.drawing.common.viewport import Viewport
from hta_gui.project.districting import painting
from hta_gui.project.districting.district_table import centres_of, with_centre
from hta_gui.project.model.summary import summarise
from hta_gui.ui.map.map_view import MapView
from hta_gui.ui.state.binding import BoundWork, everything
from hta_gui.ui.state.workspace import Workspace
from hta_gui.ui.widgets.look import theme
from solvers import Message, Refusal
from solvers.districting import DistrictingPlan
from solvers.internal import Floats, Ints, Phrase

BUSY = Message("busy", "The solver is drawing. Press Stop before you change the plan by hand.")
_GRIP_PIXELS = 8
_LEFT, _RIGHT = Qt.MouseButton.LeftButton, Qt.MouseButton.RightButton


class Tool(Enum):
    """The icon, the key, and what it does."""

    SELECT = ("cursor-default-outline", "S", Phrase("Select: click a unit, or drag to move the map"))
    BRUSH = ("brush", "B", Phrase("Brush: paint units into the chosen district"))
    LASSO = ("lasso", "L", Phrase("Lasso: draw round units to put them in the chosen district"))
    AREA = (
        "format-color-fill",
        "A",
        Phrase("Area: put a whole outlined neighbourhood in the chosen district"),
    )
    LOCK = (
        "lock-outline",
        "K",
        Phrase("Lock: brush units so that solving leaves them, or brush again to unlock"),
    )
    LINK = (
        "bridge",
        "J",
        Phrase("Link: click two units to join them across water or a barrier, or to part them"),
    )
    BARRIER = ("waves", "R", Phrase("Barrier: drag along a river or a motorway, or click one to remove it"))
    CENTRE = ("map-marker-outline", "C", Phrase("Centre: click where a school or an office is, or drag one"))


PAINTING_TOOLS = (Tool.BRUSH, Tool.LASSO, Tool.AREA)


class MapTools(QObject):
    def __init__(self, workspace: Workspace, view: MapView) -> None:
        super().__init__(view)
        self.tool = Tool.SELECT
        self.district: str | None = None  # None takes units out of their district
        self.radius = 8  # pixels
        self._workspace, self.view = workspace, view
        self._cursor: QPointF | None = None
        self._path: list[Floats] = []  # of the drag, on the map
        self._plan: DistrictingPlan | None = None  # as painted so far
        self._brushed: list[int] = []
        self._link_from: int | None = None
        self._panned_from = QPointF()
        view.above.append(self._paint_cursor)
        self._gesture = BoundWork(workspace)
        self._gesture.lapsed.connect(self._abandon)

    def choose(self, tool: Tool) -> None:
        self.tool, self._link_from = tool, None
        self.view.set_pointing(tool is not Tool.SELECT)
        self.view.redraw()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Leave:
            self._cursor = None
            self.view.redraw()
        if self.tool is Tool.SELECT or not isinstance(event, QMouseEvent) or self.view.picture is None:
            return False
        self._cursor = event.position()
        self.view.redraw()
        if _RIGHT in event.buttons() | event.button():
            self._pan(event)
        elif event.type() == QEvent.Type.MouseMove:
            if not self._path:
                return False
            self._drag(event.position())
        elif event.button() != _LEFT:
            return False
        elif event.type() == QEvent.Type.MouseButtonRelease:
            self._release()
        else:
            self._press(event.position())
        return True

    def _pan(self, event: QMouseEvent) -> None:
        if event.type() == QEvent.Type.MouseMove:
            step = (event.position() - self._panned_from) / self.view.visible_part().scale
            self.view.show_range(self.view.box.viewRect().translated(-step.x(), step.y()))
        self._panned_from = event.position()

    def _press(self, position: QPointF) -> None:
        content, row = self._workspace.content, self.view.row_at(position)
        self._gesture.begin(everything)
        if self.tool is Tool.LINK:
            self._link(row)
        elif self.tool in (Tool.BARRIER, Tool.CENTRE):
            self._drag(position)
        elif obstacle := content.fault or self._obstacle():
            self._workspace.failed.emit(Refusal(obstacle))
        else:
            self._plan, self._brushed = None, []
            self._workspace.select([])  # its outline would stay where the district was
            self._drag(position)

    def _obstacle(self) -> Message | None:
        content = self._workspace.content
        if self._workspace.is_live:
            return BUSY
        if self.tool is Tool.AREA and not content.display.outline:
            return Message("no-outlines", "Choose a column of neighbourhoods under Outlines first.")
        if self.tool is Tool.LOCK and content.plan is None:
            return Message("no-plan", "There is nothing to lock yet. Solve, or paint some districts.")
        if self.tool in PAINTING_TOOLS and self.district in content.request.locked:
            return Message(
                "locked", "District {name} is locked. Unlock it under Results.", name=self.district
            )
        return None

    def _drag(self, position: QPointF) -> None:
        self._path.append(self.view.visible_part().point(position.x(), position.y()))
        if self.tool is Tool.BRUSH:
            self._paint(self._under_brush())
        elif self.tool is Tool.LOCK:
            self._brushed = list(dict.fromkeys([*self._brushed, *self._under_brush().tolist()]))
            self._workspace.select(self._brushed)
        elif self.tool is Tool.AREA and (row := self.view.row_at(position)) is not None:
            content = self._workspace.content
            areas = np.array(content.table.column(content.display.outline))
            self._paint(np.flatnonzero(areas == areas[row]) if areas[row] else np.array([row]))

    def _under_brush(self) -> Ints:
        """All along the last stretch, however fast the mouse went."""
        assert self.view.picture is not None
        radius, stretch = self.radius / self.view.visible_part().scale, np.array(self._path[-2:])
        steps = int(np.linalg.norm(stretch[-1] - stretch[0]) / radius) + 2
        dabs = np.linspace(stretch[0], stretch[-1], steps)[1:]
        return np.unique(np.concatenate([self.view.picture.rows_near(dab, radius) for dab in dabs]))

    def _paint(self, rows: Ints) -> None:
        content = self._workspace.content
        before = self._plan or painting.canvas(content)
        if (plan := painting.painted(content, before, rows, self.district)) is not before:
            self._plan = plan
            self._workspace.show(summarise(content.problem, plan))

    def _release(self) -> None:
        if self.tool is Tool.LASSO and len(self._path) > 2 and self.view.picture:
            self._paint(self.view.picture.rows_inside(np.array(self._path)))
        plan, brushed, path = self._plan, self._brushed, np.array(self._path)
        self._path, self._plan, self._brushed = [], None, []
        if self.tool is Tool.BARRIER and len(path):
            self._draw_barrier(path)
        elif self.tool is Tool.CENTRE and len(path):
            self._place_centre(path)
        elif plan is not None:
            self._workspace.edit(Phrase("paint"), lambda content: painting.with_stroke(content, plan))
        elif brushed:
            self._workspace.select([])
            lock = not painting.locked_units(self._workspace.content)[brushed[0]]
            self._workspace.edit(
                Phrase("change locks"), lambda content: painting.with_unit_locks(content, brushed, lock)
            )

    @property
    def _reach(self) -> float:
        return _GRIP_PIXELS / self.view.visible_part().scale

    def _draw_barrier(self, path: Floats) -> None:
        from hta_gui.project.districting import barriers  # shapely is slow to import

        change = partial(barriers.with_barrier, points=path)
        if np.ptp(path, axis=0).max() < self._reach:
            change = partial(barriers.without_barrier_at, point=path[0], reach=self._reach)
        self._workspace.edit(Phrase("change the barriers"), change)

    def _place_centre(self, path: Floats) -> None:
        centres = centres_of(self._workspace.content.dataset)
        away = {row: float(np.linalg.norm(point - path[0])) for row, point in centres.items()}
        held = min((row for row in away if away[row] < self._reach), key=away.__getitem__, default=None)
        change = partial(with_centre, point=path[-1], row=held)
        self._workspace.edit(Phrase("place a centre"), change)

    def _link(self, row: int | None) -> None:
        first, self._link_from = self._link_from, row if self._link_from is None else None
        self._workspace.select([] if self._link_from is None else [self._link_from])
        if first is not None and row is not None and row != first:
            self._workspace.edit(
                Phrase("change a link"), lambda content: painting.with_link_toggled(content, first, row)
            )

    def _abandon(self, *_: object) -> None:
        self._path, self._plan, self._brushed, self._link_from = [], None, [], None

    def _paint_cursor(self, painter: QPainter, view: Viewport) -> None:
        painter.setPen(pen(theme().ink, 1.2))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        if self.tool is Tool.LASSO and self._path:
            painter.drawPolygon(polygon(view.pixels(np.array(self._path))))
        elif self.tool in (Tool.BARRIER, Tool.CENTRE) and self._path:
            painter.drawPolyline(polygon(view.pixels(np.array(self._path))))
        elif self._cursor is not None and self.tool in (Tool.BRUSH, Tool.LOCK):
            painter.drawEllipse(self._cursor, self.radius, self.radius)
        elif self._cursor is not None and self._link_from is not None and self.view.picture:
            painter.drawLine(QPointF(*view.pixels(self.view.picture.points[self._link_from])), self._cursor)
