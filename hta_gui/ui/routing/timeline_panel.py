"""Driving, waiting, service and breaks against each stop's window. Stops can be dragged."""

import math
from functools import lru_cache

from PySide6.QtCore import QEvent, QPointF, QRectF, Qt
from PySide6.QtGui import (
    QColor,
    QHelpEvent,
    QImage,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
)
from PySide6.QtWidgets import QAbstractScrollArea, QFrame, QToolTip

from hta_gui.drawing.common.marks import blank_image
from hta_gui.drawing.common.theme import Theme
from hta_gui.drawing.common.viewport import Viewport
from hta_gui.drawing.routing.timeline_chart import TimeAxis, draw_interval, draw_route
from hta_gui.project.routing.timeline import Activity, Interval, hours_shown, intervals_of
from hta_gui.ui.panels.hovering import about_row
from hta_gui.ui.routing.dragging import StopDrag
from hta_gui.ui.routing.lanes import Lane, lanes_of
from hta_gui.ui.state.in_sight import WhileInSight
from hta_gui.ui.state.workspace import Workspace
from hta_gui.ui.widgets.look import theme
from hta_gui.ui.widgets.parts import tip
from hta_gui.words import tr
from solvers.internal import RouteReport
from solvers.routing import RoutingProblem

_ROW, _NAMES, _AXIS, _LEGEND = 26, 120, 20, 20  # pixels
_UNSERVED_STEP = 12
_USUAL = (Activity.DRIVING, Activity.WAITING, Activity.SERVICE, Activity.LATE)  # always in the legend
_LEFT_CENTRE = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter


class TimelinePanel(QAbstractScrollArea):
    def __init__(self, workspace: Workspace, drag: StopDrag) -> None:
        super().__init__()
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.lanes: list[Lane] = []
        self._workspace, self._drag = workspace, drag
        self._hours = (0.0, 60.0)
        self._activities = list(_USUAL)
        self._pressed = QPointF()
        self._base_lanes: list[Lane] = []
        self.verticalScrollBar().setSingleStep(_ROW)
        WhileInSight(self, workspace, workspace.shown, self._refresh)
        workspace.selected.connect(self.viewport().update)

    @property
    def axis(self) -> TimeAxis:
        return TimeAxis(*self._hours, _NAMES, max(_NAMES + 50, self.viewport().width() - 24))

    def row_box(self, index: int) -> QRectF:
        return QRectF(
            0, _AXIS + index * _ROW - self.verticalScrollBar().value(), self.viewport().width(), _ROW
        )

    def resizeEvent(self, event: QResizeEvent) -> None:
        room = self.viewport().height() - _AXIS - _LEGEND
        self.verticalScrollBar().setRange(0, max(0, len(self.lanes) * _ROW - room))
        self.verticalScrollBar().setPageStep(room)

    def paintEvent(self, event: QPaintEvent) -> None:
        colours, area = theme(), QRectF(self.viewport().rect())
        with QPainter(self.viewport()) as painter:
            painter.fillRect(area, QColor(colours.paper))
            painter.setPen(QColor(colours.faint_ink))
            if not self.lanes or self._workspace.document is None or self._workspace.content.fault:
                painter.drawText(area, Qt.AlignmentFlag.AlignCenter, tr("Solve to see each vehicle's day."))
                return
            for x, text in self.axis.ticks(self._workspace.content.routing.clock_times):
                painter.fillRect(QRectF(x, _AXIS, 1, area.height() - _AXIS - _LEGEND), QColor(colours.window))
                painter.drawText(QRectF(x - 40, 0, 80, _AXIS), Qt.AlignmentFlag.AlignCenter, text)
            self._paint_legend(painter, area.height() - _LEGEND)
            rows = area.adjusted(0, _AXIS, 0, -_LEGEND)
            painter.setClipRect(rows)
            for index, lane in enumerate(self.lanes):
                if rows.intersects(box := self.row_box(index)):
                    self._paint_lane(painter, lane, box)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._pressed, self._base_lanes = event.position(), self.lanes
        lane, row = self._lane_at(event.position()), self._row_at(event.position())
        if lane and row is not None:
            self._drag.take(row, lane.day)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._drag.row is None or (event.position() - self._pressed).manhattanLength() < 5:
            return
        if not _AXIS < event.position().y() < self.viewport().height() - _LEGEND:
            bar = self.verticalScrollBar()
            bar.setValue(bar.value() + (8 if event.position().y() > _AXIS else -8))
        lane = self._lane_at(event.position(), self._base_lanes)
        if lane is None:
            self._drag.hold_nowhere()
            return
        minutes = self.axis.minutes(event.position().x())
        others = [
            interval for interval in self._intervals(lane) if interval.stop not in (None, self._drag.row)
        ]
        earlier = sum((interval.start + interval.end) / 2 < minutes for interval in others)
        self._drag.hold_over(lane.place(earlier))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._drag.drop()

    def viewportEvent(self, event: QEvent) -> bool:
        if not isinstance(event, QHelpEvent):
            return super().viewportEvent(event)
        row, workspace = self._row_at(QPointF(event.pos())), self._workspace
        QToolTip.showText(
            event.globalPos(),
            "" if row is None else tip(about_row(workspace.content, workspace.summary, row)),
        )
        return True

    def _refresh(self) -> None:
        workspace = self._workspace
        self.lanes = lanes_of(workspace.content, workspace.summary, workspace.day, self._drag.base)
        if self.lanes and workspace.summary and self._drag.row is None:
            first, last = hours_shown(workspace.summary.routing_report.routes)
            shown = {part.activity for lane in self.lanes for part in self._intervals(lane)}
            self._activities = [activity for activity in Activity if activity in {*shown, *_USUAL}]
            self._hours = (first - 0.01 * (last - first), last + 0.03 * (last - first))
        self.resizeEvent(QResizeEvent(self.size(), self.size()))
        self.viewport().update()

    def _intervals(self, lane: Lane) -> list[Interval]:
        return intervals_of(lane.report) if lane.report else []

    def _lane_at(self, position: QPointF, lanes: list[Lane] | None = None) -> Lane | None:
        lanes = self.lanes if lanes is None else lanes
        index = math.floor((position.y() - self.row_box(0).top()) / _ROW)
        return lanes[index] if 0 <= index < len(lanes) else None

    def _row_at(self, position: QPointF) -> int | None:
        lane, x = self._lane_at(position), position.x()
        if lane is None:
            return None
        if lane.vehicle is None:
            index = math.floor((x - _NAMES) / _UNSERVED_STEP)
            return lane.rows[index] if 0 <= index < len(lane.rows) else None
        axis = self.axis
        gaps = {
            s.stop: max(axis.x(s.start) - x, x - axis.x(s.end))
            for s in self._intervals(lane)
            if s.stop is not None
        }
        nearest = min(gaps, key=gaps.__getitem__, default=None)
        return nearest if nearest is not None and gaps[nearest] <= 4 else None

    def _paint_lane(self, painter: QPainter, lane: Lane, box: QRectF) -> None:
        workspace, colours = self._workspace, theme()
        problem = workspace.content.routing
        broken = bool(lane.report.violations) if lane.report else bool(lane.rows) and not lane.is_skipped
        painter.setPen(QColor(colours.bad if broken else colours.ink if lane.report else colours.faint_ink))
        title = painter.fontMetrics().elidedText(
            "✗ " * broken + lane.title(problem.days), Qt.TextElideMode.ElideMiddle, _NAMES - 12
        )
        painter.drawText(box.adjusted(6, 0, 0, -4), _LEFT_CENTRE, title)
        if lane.group is not None and lane.report is not None:
            colour, selected = (
                workspace.colour_of(lane.group).name(),
                frozenset(workspace.selection) & {*lane.rows},
            )
            look = (self.axis, round(box.width()), self.devicePixelRatioF(), colour, colours, selected)
            painter.drawImage(box.topLeft(), _route_image(problem, lane.report, *look))
        for index in range(len(lane.rows) if lane.vehicle is None else 0):
            block = QRectF(_NAMES + index * _UNSERVED_STEP, box.top() + 5, _UNSERVED_STEP - 2, _ROW - 15)
            activity = Activity.SERVICE if lane.is_skipped else Activity.LATE
            draw_interval(painter, activity, block, QColor(colours.faint_ink), colours)

    def _paint_legend(self, painter: QPainter, top: float) -> None:
        colours, left = theme(), float(_NAMES)
        for activity in (*self._activities, None):
            if activity is None:
                painter.fillRect(QRectF(left, top + 10, 16, 1), QColor(colours.accent))
            else:
                draw_interval(
                    painter, activity, QRectF(left, top + 5, 16, 10), QColor(colours.accent), colours
                )
            text = tr(activity.value) if activity else tr("window (click a stop to see its own)")
            painter.setPen(QColor(colours.faint_ink))
            painter.drawText(QRectF(left + 21, top, 400, _LEGEND), _LEFT_CENTRE, text)
            left += painter.fontMetrics().horizontalAdvance(text) + 40


@lru_cache(maxsize=40)
def _route_image(
    problem: RoutingProblem,
    report: RouteReport,
    axis: TimeAxis,
    width: int,
    pixel_ratio: float,
    colour: str,
    colours: Theme,
    selected: frozenset[int],
) -> QImage:
    """Cached, because a drag changes only two routes."""
    image = blank_image(Viewport(0, 0, 1, width, _ROW), pixel_ratio)
    with QPainter(image) as painter:
        row = QRectF(0, 0, width, _ROW)
        draw_route(painter, problem, intervals_of(report), axis, row, QColor(colour), colours, selected)
    return image
