"""The marks that maps are made of. Positions are in pixels."""

import math
from collections.abc import Sequence
from itertools import zip_longest

import numpy as np
from pyqtgraph.functions import create_qpolygonf, ndarray_from_qpolygonf
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QImage, QPainter, QPen, QPolygonF

from hta_gui.drawing.common.theme import Theme
from hta_gui.drawing.common.viewport import Viewport
from hta_gui.formats.writers.xml_text import fit_for_xml
from hta_gui.project.model.bidi import left_to_right
from hta_gui.words import tr
from solvers.internal import Floats


def blank_image(view: Viewport, pixel_ratio: float) -> QImage:
    size = round(view.width * pixel_ratio), round(view.height * pixel_ratio)
    image = QImage(*size, QImage.Format.Format_ARGB32_Premultiplied)
    image.setDevicePixelRatio(pixel_ratio)
    image.fill(Qt.GlobalColor.transparent)
    return image


def font(pixels: int, bold: bool = False) -> QFont:
    """Unhinted, so that text is as wide on paper as where it was measured."""
    chosen = QFont()
    chosen.setPixelSize(pixels)
    chosen.setBold(bold)
    chosen.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    return chosen


def legible(text: str) -> str:
    """Ready to be drawn: with no control characters, and figures the right way round."""
    return left_to_right(fit_for_xml(text))


def polygon(points: Floats) -> QPolygonF:
    if not len(points):
        return QPolygonF()
    shape: QPolygonF = create_qpolygonf(len(points))
    ndarray_from_qpolygonf(shape)[:] = points
    return shape


def pen(colour: QColor | str, width: float, style: Qt.PenStyle = Qt.PenStyle.SolidLine) -> QPen:
    return QPen(QColor(colour), width, style, Qt.PenCapStyle.RoundCap, Qt.PenJoinStyle.RoundJoin)


def draw_dots(painter: QPainter, points: Floats, colour: QColor | str, size: float) -> None:
    dot = pen(colour, size)
    if size < 4:  # at this size nobody sees the corners, and squares are far quicker
        dot.setCapStyle(Qt.PenCapStyle.SquareCap)
    painter.setPen(dot)
    painter.drawPoints(polygon(points[np.isfinite(points).all(axis=1)]))


def draw_segments(painter: QPainter, starts: Floats, ends: Floats, line: QPen) -> None:
    line.setCapStyle(Qt.PenCapStyle.FlatCap)
    painter.setPen(line)
    pairs = np.hstack(np.broadcast_arrays(starts, ends))
    painter.drawLines(polygon(pairs[np.isfinite(pairs).all(axis=1)].reshape(-1, 2)).toList())


def draw_arrowhead(painter: QPainter, start: Floats, end: Floats, colour: QColor) -> None:
    """Halfway along a segment, if that has room for it."""
    length = math.dist(start, end)
    if length > 24:
        along = (end - start) / length * 5
        across = np.array([-along[1], along[0]]) * 0.8
        middle = (start + end) / 2
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(colour)
        painter.drawPolygon(
            polygon(np.array([middle + along, middle - along + across, middle - along - across]))
        )


def draw_labels(
    painter: QPainter, labels: list[tuple[Floats, str]], theme: Theme, rims: Sequence[QColor] = ()
) -> None:
    """Names in small tags, leaving out those that would cover an earlier one. `rims` colours them."""
    placed: list[QRectF] = []
    metrics = painter.fontMetrics()
    for (position, name), rim in zip_longest(labels, rims):
        text = metrics.elidedText(legible(name), Qt.TextElideMode.ElideRight, 110)
        box = QRectF(
            0, 0, max(metrics.horizontalAdvance(text) + 10, metrics.height() + 2), metrics.height() + 2
        )
        box.moveCenter(QPointF(*position))
        if not np.isfinite(position).all() or any(box.intersects(other) for other in placed):
            continue
        placed.append(box)
        painter.setPen(pen(rim, 1.6) if rim else pen(theme.faint_ink, 0.8))
        painter.setBrush(QColor(theme.paper))
        painter.drawRoundedRect(box, box.height() / 2, box.height() / 2)
        painter.setPen(QColor(theme.ink))
        painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)


def draw_scale_bar(painter: QPainter, view: Viewport, theme: Theme, in_metres: bool) -> None:
    room = 120 / view.scale
    power = 10.0 ** math.floor(math.log10(room))
    length = max(step * power for step in (1, 2, 5) if step * power <= room * 1.0001)
    if not in_metres:
        text = tr("{length} {length:unit|units}", length=length)
    else:
        text = tr("{length} km", length=length / 1000) if length >= 1000 else tr("{length} m", length=length)
    left, right, bottom = 14.0, 14 + length * view.scale, view.height - 12.0
    painter.setPen(pen(theme.faint_ink, 1.2))
    painter.drawPolyline(
        polygon(np.array([(left, bottom - 5), (left, bottom), (right, bottom), (right, bottom - 5)]))
    )
    painter.drawText(QPointF(left + 5, bottom - 5), text)
