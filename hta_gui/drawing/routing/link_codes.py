"""Links on paper: a QR code over a caption. In the PDF both can be clicked."""

from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QPainterPath, QTextCharFormat, QTextLayout

from hta_gui.drawing.common.marks import font
from hta_gui.drawing.common.pages import Pages
from hta_gui.drawing.common.theme import LIGHT

_SIDE = 96.0  # an inch, which makes a module half a millimetre
_ACROSS = 5
_BLANK = "\N{NO-BREAK SPACE}"
ROW_HEIGHT = _SIDE + 34


def add_links(pages: Pages, links: Sequence[tuple[str, str]]) -> None:
    """Each is a caption and an address."""
    step = pages.width / _ACROSS
    for first in range(0, len(links), _ACROSS):
        row = pages.take(ROW_HEIGHT)
        for column, (caption, address) in enumerate(links[first : first + _ACROSS]):
            corner = row.topLeft() + QPointF(column * step, 4)
            _draw_code(pages.painter, corner, address)
            _draw_link(pages.painter, corner + QPointF(0, _SIDE + 8), caption, address)
            _link_area(pages.painter, QRectF(corner.x(), corner.y(), _SIDE, _SIDE), address)


def _draw_code(painter: QPainter, corner: QPointF, address: str) -> None:
    """As one path, since separate squares show seams."""
    import segno  # only route sheets need it

    # Any mask can be read, and choosing the best takes most of the time.
    modules = np.array(segno.make_qr(address, error="L", mask=2).matrix, np.int8)
    size = _SIDE / len(modules)
    path = QPainterPath()
    for row, dark in enumerate(modules):
        for start, end in np.flatnonzero(np.diff(dark, prepend=0, append=0)).reshape(-1, 2).tolist():
            path.addRect(QRectF(start * size, row * size, (end - start) * size, size))
    painter.fillPath(path.translated(corner), Qt.GlobalColor.black)


def _link_area(painter: QPainter, box: QRectF, address: str) -> None:
    """Qt makes links only of text, so a blank is stretched over the box."""
    metrics = QFontMetricsF(font(11))
    painter.save()
    painter.translate(box.bottomLeft())
    painter.scale(box.width() / metrics.horizontalAdvance(_BLANK), box.height() / metrics.capHeight())
    _draw_link(painter, QPointF(0, -metrics.ascent()), _BLANK, address)
    painter.restore()


def _draw_link(painter: QPainter, corner: QPointF, caption: str, address: str) -> None:
    style = QTextCharFormat()
    style.setAnchor(True)
    style.setAnchorHref(address)
    style.setFontUnderline(caption != _BLANK)
    style.setForeground(QColor(LIGHT.accent))
    whole = QTextLayout.FormatRange()
    whole.start, whole.length, whole.format = 0, len(caption), style
    layout = QTextLayout(caption, font(11))
    layout.setFormats([whole])
    layout.beginLayout()
    layout.createLine()
    layout.endLayout()
    layout.draw(painter, corner)
