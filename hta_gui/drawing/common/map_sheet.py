"""A plan's map with its title and legend, as pictures and the report show it."""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter

from hta_gui.drawing.common.marks import draw_segments, font, pen
from hta_gui.drawing.common.picture import Picture
from hta_gui.drawing.common.point_picture import PointPicture
from hta_gui.drawing.common.theme import LIGHT
from hta_gui.drawing.common.viewport import Viewport
from hta_gui.project.model.content import Content
from hta_gui.project.routing.itinerary import ROADS_CREDIT, paths_by_road
from hta_gui.project.routing.travel import road_lines
from hta_gui.words import tr
from solvers import Message

if TYPE_CHECKING:
    from hta_gui.drawing.districting.vector_map import VectorMap

_LINE = 19.0
_SWATCH = 12.0
_WIDEST_ENTRY = 330.0
_MOST_ENTRIES = 240
_MOST_WITH_FIGURES = 30
_SCALE_BAR_HEIGHT = 24
_LABEL_MARGIN = 0.04  # of the map; a route's name stands beyond its farthest stop
_ROADS_DENSITY = 2
_CROSS = "cross"


class Entry(NamedTuple):
    mark: QColor | str | None  # a swatch's colour, or `_CROSS`
    name: str
    figures: str = ""


@contextmanager
def framed(
    painter: QPainter, box: QRectF, bounds: QRectF, foot: int = _SCALE_BAR_HEIGHT
) -> Iterator[Viewport]:
    """Paint inside `box`, with `bounds` fitted above a strip for the scale bar."""
    painter.save()
    try:
        painter.translate(box.topLeft())
        painter.setClipRect(QRectF(0, 0, box.width(), box.height()))
        painter.setFont(font(11))
        view = Viewport.fitting(bounds, int(box.width()), int(box.height()) - foot)
        yield view._replace(height=view.height + foot)
    finally:
        painter.restore()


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


class MapSheet:
    def __init__(self, content: Content, picture: Picture) -> None:
        self._content, self._summary, self.picture = content, content.plan_summary, picture
        picture.chosen_colours = content.display.colours
        picture.show(self._summary)
        self.notes: list[Message] = []
        self.paths = paths_by_road(content, self.notes)
        if self.paths is not None and isinstance(picture, PointPicture):
            picture.follow_roads(self._summary, self.paths, road_lines(content))
        self._bounds = picture.bounds_with_roads if isinstance(picture, PointPicture) else picture.bounds
        self.districts: VectorMap | None = None
        self.colours = picture.colours  # of the summary's groups, as they show on the map
        self._left_out: QColor | str = _CROSS
        if content.dataset.shapes is not None and content.dataset.graph is not None:
            from hta_gui.drawing.districting import vector_map  # shapely is slow to import

            self.districts = vector_map.VectorMap(content.dataset, self._summary, picture.colours)
            self.colours = [LIGHT.tint(colour, vector_map.FILL) for colour in picture.colours]
            self._left_out = vector_map.UNASSIGNED
        self._entries = self._legend()

    def map_height(self, width: float, most: float) -> float:
        bounds = self._bounds
        return min(max(width * bounds.height() / bounds.width() + _SCALE_BAR_HEIGHT, 0.4 * width), most)

    def paint_map(self, painter: QPainter, box: QRectF) -> None:
        bounds = self._bounds
        margin = 0 if self.districts else _LABEL_MARGIN * max(bounds.width(), bounds.height())
        with framed(painter, box, bounds.adjusted(-margin, -margin, margin, margin)) as view:
            if self.districts:
                self.districts.paint(painter, view)
            else:
                sharpen(self.picture, view)
                self.picture.paint(painter, view, LIGHT)
                if self.paths is not None:
                    draw_roads_credit(painter, view)

    def legend_height(self, width: float) -> float:
        return _LINE * self._grid(width)[0]

    def paint_legend(self, painter: QPainter, box: QRectF) -> None:
        rows, step = self._grid(box.width())
        painter.setFont(font(11))
        metrics = QFontMetricsF(font(11))
        for index, entry in enumerate(self._entries):
            column, row = divmod(index, rows)
            left, top = box.left() + column * step, box.top() + row * _LINE
            _draw_mark(painter, QRectF(left, top + 3, _SWATCH, _SWATCH), entry.mark)
            room = step - _SWATCH - 22 - metrics.horizontalAdvance(entry.figures)
            name = metrics.elidedText(entry.name, Qt.TextElideMode.ElideRight, room)
            start = QPointF(left + _SWATCH + 5, top + 13)
            painter.setPen(QColor(LIGHT.ink))
            painter.drawText(start, name)
            painter.setPen(QColor(LIGHT.faint_ink))
            painter.drawText(start + QPointF(metrics.horizontalAdvance(name) + 7, 0), entry.figures)

    def _grid(self, width: float) -> tuple[int, float]:
        """The legend's number of rows, and the width of its columns."""
        metrics = QFontMetricsF(font(11))
        widest = max(metrics.horizontalAdvance(entry.name + entry.figures) for entry in self._entries)
        columns = max(1, int(width // min(widest + _SWATCH + 30, _WIDEST_ENTRY)))
        return math.ceil(len(self._entries) / columns), width / columns

    def _legend(self) -> list[Entry]:
        summary, kind = self._summary, self._content.dataset.kind
        entries = []
        for group, colour in zip(summary.groups[:_MOST_ENTRIES], self.colours, strict=False):
            cells: dict[str, str] = dict(zip(summary.headers[1:], group.cells, strict=True))
            if kind == "districting":
                figures = tr("pop. {Population} ({Deviation})", **cells)
            else:
                template = (
                    "{count} {count:stop|stops}" if kind == "routing" else "{count} {count:point|points}"
                )
                figures = tr(template, count=len(group.members))
            name = tr("{name}, day {day}", name=group.name, day=group.day) if "Day" in cells else group.name
            entries.append(Entry(colour, name, figures if len(summary.groups) <= _MOST_WITH_FIGURES else ""))
        if (more := len(summary.groups) - _MOST_ENTRIES) > 0:
            entries.append(Entry(None, tr("and {count} more", count=more)))
        if kind == "routing":
            entries.append(Entry(QColor(LIGHT.ink), tr("Depot")))
        if not entries or (summary.group_of_rows(len(self._content.table)) < 0).any():
            entries.append(Entry(self._left_out, tr("Unserved" if kind == "routing" else "Unassigned")))
        return entries


def _draw_mark(painter: QPainter, box: QRectF, mark: QColor | str | None) -> None:
    if isinstance(mark, QColor):
        painter.setPen(pen(LIGHT.faint_ink, 0.6))
        painter.setBrush(mark)
        painter.drawRect(box)
    elif mark == _CROSS:
        middle, arms = np.array([box.center().x(), box.center().y()]), np.array([(4.0, 4), (4, -4)])
        draw_segments(painter, middle - arms, middle + arms, pen(LIGHT.bad, 2))
