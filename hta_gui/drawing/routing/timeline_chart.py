"""Routes as rows along a time axis."""

import math
from collections.abc import Collection
from typing import NamedTuple

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QPainter

from hta_gui.drawing.common.marks import pen
from hta_gui.drawing.common.theme import Theme
from hta_gui.project.routing.timeline import Activity, Interval
from hta_gui.words import number
from solvers.internal import clock_text
from solvers.routing import RoutingProblem

_CLOCK_STEPS = (5, 10, 15, 30, 60, 120, 240, 360, 720)
_LEAST_TICK_GAP = 70  # pixels
_THINNEST_STOP = 3
_NARROWEST_LOADING = 6


class TimeAxis(NamedTuple):
    first: float  # minutes
    last: float
    left: float  # pixels
    right: float

    def x(self, minutes: float) -> float:
        share = (min(max(minutes, self.first), self.last) - self.first) / (self.last - self.first)
        return self.left + share * (self.right - self.left)

    def minutes(self, x: float) -> float:
        return self.first + (x - self.left) / (self.right - self.left) * (self.last - self.first)

    def ticks(self, as_clock: bool) -> list[tuple[float, str]]:
        least = (self.last - self.first) * _LEAST_TICK_GAP / max(1.0, self.right - self.left)
        power = 10.0 ** math.floor(math.log10(least))
        steps = (
            (*_CLOCK_STEPS, 1440 * math.ceil(least / 1440))
            if as_clock
            else [power * n for n in (1, 2, 5, 10)]
        )
        step = next(step for step in steps if step >= least)
        times = [
            count * step for count in range(math.ceil(self.first / step), math.floor(self.last / step) + 1)
        ]
        return [(self.x(time), clock_text(time) if as_clock else number(time, ",.10g")) for time in times]


def draw_interval(painter: QPainter, activity: Activity, box: QRectF, colour: QColor, theme: Theme) -> None:
    """Each activity has a shape of its own, so that colour is not the only sign."""
    middle = box.center().y()
    if activity is Activity.DRIVING:
        painter.fillRect(QRectF(box.left(), middle - 1.5, box.width(), 3), colour)
    elif activity is Activity.WAITING:
        painter.setPen(pen(theme.faint_ink, 1, Qt.PenStyle.DotLine))
        painter.drawLine(QLineF(box.left(), middle, box.right(), middle))
    elif activity is Activity.BREAK:
        painter.fillRect(box, theme.tint(theme.faint_ink, 0.2))
        painter.fillRect(box, QBrush(QColor(theme.faint_ink), Qt.BrushStyle.BDiagPattern))
    elif activity is Activity.LOADING:
        half = max(_NARROWEST_LOADING, box.width()) / 2
        painter.setPen(pen(theme.ink, 1.2))
        painter.setBrush(QColor(theme.paper))
        painter.drawRect(QRectF(box.center().x() - half, box.top() - 2, 2 * half, box.height() + 4))
    else:
        late = activity is Activity.LATE
        block = QRectF(box.left(), box.top(), max(_THINNEST_STOP, box.width() - 1), box.height())
        painter.fillRect(block.adjusted(0, -2 * late, 0, 2 * late), QColor(theme.bad) if late else colour)
        if activity is Activity.TOLERATED:
            painter.fillRect(QRectF(block.left(), block.top() - 4, block.width(), 3), QColor(theme.bad))
        if late:
            painter.setPen(QColor(theme.paper))
            painter.drawText(block, Qt.AlignmentFlag.AlignCenter, "!")


def draw_route(
    painter: QPainter,
    problem: RoutingProblem,
    intervals: list[Interval],
    axis: TimeAxis,
    row: QRectF,
    colour: QColor,
    theme: Theme,
    selected: Collection[int] = (),
) -> None:
    """Windows are thin lines under the stops, and a band for a selected one."""
    top, height = row.top() + 5, row.height() - 15
    served = [interval for interval in intervals if interval.stop is not None]
    for order, interval in enumerate(served):
        assert interval.stop is not None
        stop = problem.stops[interval.stop]
        for window in stop.windows if stop.open > 0 or stop.close < math.inf else ():
            opens, closes = map(axis.x, window)
            painter.fillRect(
                QRectF(opens, row.bottom() - 7 + 2 * (order % 3), closes - opens, 1), theme.tint(colour, 0.6)
            )
            if interval.stop in selected and len(selected) == 1:
                painter.fillRect(
                    QRectF(opens, row.top(), closes - opens, row.height()), theme.tint(colour, 0.25)
                )
    for interval in sorted(intervals, key=lambda interval: interval.activity is Activity.LOADING):
        box = QRectF(axis.x(interval.start), top, axis.x(interval.end) - axis.x(interval.start), height)
        draw_interval(painter, interval.activity, box, colour, theme)
        if interval.stop in selected:
            painter.setPen(pen(theme.ink, 1.5))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawRect(QRectF(box.left(), top, max(_THINNEST_STOP, box.width() - 1), height))
