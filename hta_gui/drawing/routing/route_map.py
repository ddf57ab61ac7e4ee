"""One route on paper, with a number at each stop."""

import math

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from hta_gui.drawing.common.map_sheet import framed
from hta_gui.drawing.common.marks import (
    draw_arrowhead,
    draw_dots,
    draw_scale_bar,
    draw_segments,
    font,
    pen,
    polygon,
)
from hta_gui.drawing.common.theme import LIGHT
from hta_gui.drawing.common.viewport import Viewport, bounds_of
from hta_gui.drawing.routing.plan_sheet import draw_roads_credit, sharpen
from hta_gui.drawing.routing.route_picture import RoutePicture
from hta_gui.project.model.summary import Group
from solvers.internal import Floats

_TAG = 17.0  # the width of a stop's number
_MOST_TAGS = 150  # a longer route has a number at every second stop, or every third
_ARROW_PIXELS = 110
_CLOSE_UP_BELOW = 0.5  # of the scale, where the way from the depot would squeeze the stops
_LEAST_METRES = 400
# The places to try for a number: on its stop, and then in wider and wider rings.
_TURNS = np.exp(2j * np.pi * (np.arange(16) + 0.5) / 16)
_OFFSETS = np.concatenate([[0], *(ring * _TAG * _TURNS for ring in np.arange(1, 8, 0.6))])


class RouteMap:
    def __init__(self, picture: RoutePicture, route: Group, colour: QColor, path: Floats | None) -> None:
        """`path` follows the roads, in longitude and latitude."""
        self._picture, self._colour, self._by_road = picture, colour.darker(125), path is not None
        self._stops = picture.points[route.members]
        depots = [event.index for event in route.events if event.kind != "visit" and event.index is not None]
        self._depots = picture.depots[depots]
        flattening = picture.flattening
        line = flattening.metres(path) if flattening and path is not None else picture.path_of(route.events)
        self._line = line[np.isfinite(line).all(axis=1)]

    def paint(self, painter: QPainter, box: QRectF) -> None:
        """Where the stops are far from the depot, they get a map of their own beside the whole route."""
        whole, near = self._bounds(self._line), self._bounds(self._stops)
        scales = [Viewport.fitting(part, int(box.width()), int(box.height())).scale for part in (whole, near)]
        if len(self._stops) < 3 or scales[0] > _CLOSE_UP_BELOW * scales[1]:
            self._paint_part(painter, box, whole, numbered=True)
            return
        side = 0.27 * box.width()
        self._paint_part(painter, box.adjusted(0, 0, -side - 8, 0), near, numbered=True)
        self._paint_part(painter, box.adjusted(box.width() - side, 0, 0, 0), whole, numbered=False)

    def _bounds(self, points: Floats) -> QRectF:
        bounds = bounds_of(points)
        margin = 0.02 * (side := max(bounds.width(), bounds.height()))
        margin = max(margin, (_LEAST_METRES - side) / 2 if self._picture.flattening else 0)
        return bounds.adjusted(-margin, -margin, margin, margin)

    def _paint_part(self, painter: QPainter, box: QRectF, bounds: QRectF, numbered: bool) -> None:
        with framed(painter, box, bounds) as view:
            if roads := self._picture.roads:
                sharpen(self._picture, view)
                roads.paint(painter, view)
            line, stops = view.pixels(self._line), view.pixels(self._stops)
            painter.setPen(pen(self._colour, 1.8))
            painter.drawPolyline(polygon(line))
            self._paint_arrows(painter, line)
            draw_dots(painter, stops, LIGHT.ink if numbered else self._colour, 4)
            depots = view.pixels(self._depots)
            depots = depots[np.isfinite(depots).all(axis=1)]
            for x, y in depots.tolist():
                painter.fillRect(QRectF(x - 6, y - 6, 12, 12), QColor(LIGHT.ink))
            draw_scale_bar(painter, view, LIGHT, self._picture.flattening is not None)
            if numbered:
                self._paint_numbers(painter, view, stops, depots)
                if self._by_road:
                    draw_roads_credit(painter, view)
        painter.setPen(pen(LIGHT.line, 1))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRect(box)

    def _paint_arrows(self, painter: QPainter, line: Floats) -> None:
        steps = np.diff(line, axis=0)
        lengths = np.hypot(*steps.T)
        reached = lengths.cumsum()
        spacing = max(_ARROW_PIXELS, lengths.sum() / 400)
        for along in np.arange(spacing / 2, lengths.sum() - 1, spacing):
            step = int(np.searchsorted(reached, along))
            heading = steps[step] / lengths[step]
            middle = line[step + 1] - heading * (reached[step] - along)
            draw_arrowhead(painter, middle - 15 * heading, middle + 15 * heading, self._colour)

    def _paint_numbers(self, painter: QPainter, view: Viewport, stops: Floats, depots: Floats) -> None:
        every = math.ceil(len(stops) / _MOST_TAGS)
        shown = [index for index in range(0, len(stops), every) if np.isfinite(stops[index]).all()]
        tags = spread(stops[shown], depots, view)
        draw_segments(painter, stops[shown], tags, pen(LIGHT.ink, 0.5))
        for index, (x, y) in zip(shown, tags.tolist(), strict=True):
            painter.setPen(pen(self._colour, 1.2))
            painter.setBrush(QColor(LIGHT.paper))
            painter.drawEllipse(QPointF(x, y), _TAG / 2 - 0.6, _TAG / 2 - 0.6)
            painter.setPen(QColor(LIGHT.ink))
            painter.setFont(font(10 if index < 99 else 7, bold=True))
            room = QRectF(x - _TAG, y - _TAG, 2 * _TAG, 2 * _TAG)
            painter.drawText(room, Qt.AlignmentFlag.AlignCenter, str(index + 1))


def spread(points: Floats, obstacles: Floats, view: Viewport) -> Floats:
    """For each point, the nearest place in sight where its tag covers no other tag and no other point."""
    spots, taken = points @ (1, 1j), list(obstacles @ (1, 1j))
    for index, spot in enumerate(spots):
        tries = spot + _OFFSETS
        to_tags = np.abs(tries[:, None] - np.array(taken)).min(axis=1, initial=np.inf)
        to_points = np.abs(tries[:, None] - np.delete(spots, index)).min(axis=1, initial=np.inf)
        to_edge = np.minimum.reduce(
            [tries.real, tries.imag, view.width - tries.real, view.height - tries.imag]
        )
        room = np.minimum.reduce([to_tags - _TAG, to_points - _TAG / 2 - 2, to_edge - _TAG / 2])
        taken.append(tries[np.minimum(room, 0).argmax()])
    tags = np.array(taken[len(obstacles) :], np.complex128)
    return np.column_stack([tags.real, tags.imag])
