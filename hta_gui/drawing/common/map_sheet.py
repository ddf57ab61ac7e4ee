"""A plan's map with its title and legend, as pictures and the report show it."""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter

from hta_gui.drawing.common.marks import draw_segments, font, legible, pen
from hta_gui.drawing.common.picture import Picture
from hta_gui.drawing.common.theme import LIGHT
from hta_gui.drawing.common.viewport import Viewport
from hta_gui.project.model.content import Content
from hta_gui.project.model.summary import Group
from hta_gui.words import tr
from solvers import Message
from solvers.internal import Phrase

_LINE = 19.0
_SWATCH = 12.0
_WIDEST_ENTRY = 330.0
_MOST_ENTRIES = 240
_MOST_WITH_FIGURES = 30
_SCALE_BAR_HEIGHT = 24
_LABEL_MARGIN = 0.04  # of the map; a route's name stands beyond its farthest stop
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


class MapSheet:
    """A map of groups of points. Routes and districts add what is theirs."""

    _left_out_name = Phrase("Unassigned")
    _left_out_mark: QColor | str = _CROSS
    _margin = _LABEL_MARGIN

    def __init__(self, content: Content, picture: Picture) -> None:
        self._content, self._summary, self._picture = content, content.plan_summary, picture
        picture.show(self._summary)
        self.notes: list[Message] = []
        self.colours = picture.colours  # of the summary's groups, as they show on the map
        self._bounds = picture.bounds

    def map_height(self, width: float, most: float) -> float:
        bounds = self._bounds
        return min(max(width * bounds.height() / bounds.width() + _SCALE_BAR_HEIGHT, 0.4 * width), most)

    def paint_map(self, painter: QPainter, box: QRectF) -> None:
        bounds = self._bounds
        margin = self._margin * max(bounds.width(), bounds.height())
        with framed(painter, box, bounds.adjusted(-margin, -margin, margin, margin)) as view:
            self._paint(painter, view)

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

    def _paint(self, painter: QPainter, view: Viewport) -> None:
        self._picture.paint(painter, view, LIGHT)

    def _caption(self, group: Group) -> tuple[str, str]:
        """A group's name and figures in the legend."""
        return group.name, tr("{count} {count:point|points}", count=len(group.members))

    def _symbols(self) -> list[Entry]:
        """What the legend explains beside the groups."""
        return []

    @cached_property
    def _entries(self) -> list[Entry]:
        groups, entries = self._summary.groups, []
        for group, colour in zip(groups[:_MOST_ENTRIES], self.colours, strict=False):
            name, figures = self._caption(group)
            entries.append(Entry(colour, legible(name), figures if len(groups) <= _MOST_WITH_FIGURES else ""))
        if (more := len(groups) - _MOST_ENTRIES) > 0:
            entries.append(Entry(None, tr("and {count} more", count=more)))
        entries += self._symbols()
        left_out = (self._summary.group_of_rows(len(self._content.table)) < 0).sum()
        if not entries or left_out > len(self._summary.skipped):
            entries.append(Entry(self._left_out_mark, tr(self._left_out_name)))
        return entries


def _draw_mark(painter: QPainter, box: QRectF, mark: QColor | str | None) -> None:
    if isinstance(mark, QColor):
        painter.setPen(pen(LIGHT.faint_ink, 0.6))
        painter.setBrush(mark)
        painter.drawRect(box)
    elif mark == _CROSS:
        middle, arms = np.array([box.center().x(), box.center().y()]), np.array([(4.0, 4), (4, -4)])
        draw_segments(painter, middle - arms, middle + arms, pen(LIGHT.bad, 2))
