"""Headings, paragraphs and tables that flow down the pages of a PDF. Text is always plain, never markup."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from PySide6.QtCore import QBuffer, QIODevice, QLineF, QMarginsF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPageSize, QPainter, QPdfWriter, QTextOption

from hta_gui.drawing.common.marks import font, legible, pen
from hta_gui.drawing.common.theme import LIGHT

_DOTS_PER_INCH = 96
_MARGIN = 60
_PADDING = 3.0
_GUTTER = 14.0
_SWATCH = 10.0
_ROOM_AFTER_HEADING = 90


class Cell(NamedTuple):
    text: str
    ink: str = LIGHT.ink
    swatch: QColor | None = None


Row = Sequence[Cell | str]


class Pages:
    def __init__(self, writer: QPdfWriter, painter: QPainter, footer: str) -> None:
        self.painter = painter
        self.width = writer.width() - 2.0 * _MARGIN
        self._writer, self._footer, self._section = writer, footer, ""
        self._bottom = writer.height() - _MARGIN - 10.0
        self._top = float(_MARGIN)  # of what is still empty
        self._number = 1
        self._draw_footer()

    @property
    def room(self) -> float:
        return self._bottom - self._top

    def turn(self, section: str = "") -> None:
        """If a `section` runs on, its further pages have its name at the top."""
        if self._top > _MARGIN:
            self._writer.newPage()
            self._top, self._number = _MARGIN, self._number + 1
            self._draw_footer()
            if self._section and not section:
                name = QFontMetricsF(font(11, bold=True)).elidedText(
                    self._section, Qt.TextElideMode.ElideMiddle, self.width
                )
                self._text(
                    QRectF(_MARGIN, _MARGIN - 24, self.width, 16), name, font(11, bold=True), LIGHT.ink
                )
        self._section = section or self._section

    def need(self, height: float) -> None:
        if height > self.room:
            self.turn()

    def take(self, height: float, gap: float = 0) -> QRectF:
        """A box across the page, on the next one if this has no room for it."""
        self.need(height)
        box = QRectF(_MARGIN, self._top, self.width, height)
        self._top += height + gap
        return box

    def heading(self, text: str, pixels: int = 15) -> None:
        self._top += 14 * (self._top > _MARGIN)
        self.need(_ROOM_AFTER_HEADING)
        self._block(text, font(pixels, bold=True), LIGHT.ink)

    def paragraph(self, text: str, ink: str = LIGHT.ink) -> None:
        self._block(text, font(11), ink)

    def table(
        self,
        header: Row | None,
        rows: Sequence[Row],
        text_columns: int = 1,
        width: float = 0,
        stretch: int | None = None,
    ) -> None:
        """The first columns are aligned left, and the others right. Each new page repeats the header.

        The column `stretch` gets all the spare width.
        """
        if not rows:
            return
        body = [[cell if isinstance(cell, Cell) else Cell(cell) for cell in row] for row in rows]
        head = [Cell(str(text), LIGHT.faint_ink) for text in header or ()]
        lines = [head, *body] if head else body
        stretch = text_columns - 1 if stretch is None and text_columns == len(lines[0]) else stretch
        widths = _column_widths(lines, width or self.width, stretch)
        for index, row in enumerate(body):
            page = self._number
            self.need(_row_height(row, widths) + (0 if index else _row_height(head, widths)))
            if head and (index == 0 or page != self._number):
                self._row(head, widths, text_columns, LIGHT.faint_ink)
            self._row(row, widths, text_columns, LIGHT.line)
        self._top += 8

    def _row(self, row: list[Cell], widths: list[float], text_columns: int, rule: str) -> None:
        box = self.take(_row_height(row, widths))
        left = box.left()
        for index, (cell, width) in enumerate(zip(row, widths, strict=True)):
            is_text = index < text_columns
            inner = QRectF(left, box.top() + _PADDING, width, box.height())
            inner.adjust(_indent(cell) if is_text else _GUTTER, 0, -_GUTTER * is_text, 0)
            if cell.swatch is not None:
                self.painter.fillRect(QRectF(left, inner.top() + 2, _SWATCH, _SWATCH), cell.swatch)
            self._text(inner, cell.text, font(11), cell.ink, right=not is_text)
            left += width
        self.painter.setPen(pen(rule, 0.6))
        self.painter.drawLine(QLineF(box.left(), box.bottom(), left, box.bottom()))

    def _block(self, text: str, face: QFont, ink: str) -> None:
        self._text(self.take(_height(text, face, self.width), gap=6), text, face, ink)

    def _text(self, box: QRectF, text: str, face: QFont, ink: str, right: bool = False) -> None:
        option = QTextOption(Qt.AlignmentFlag.AlignRight if right else Qt.AlignmentFlag.AlignLeft)
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        option.setTextDirection(Qt.LayoutDirection.LeftToRight)
        self.painter.setFont(face)
        self.painter.setPen(QColor(ink))
        self.painter.drawText(box, legible(text), option)

    def _draw_footer(self) -> None:
        box = QRectF(_MARGIN, self._bottom + 20, self.width, 16)
        footer = QFontMetricsF(font(9)).elidedText(
            self._footer, Qt.TextElideMode.ElideMiddle, self.width - 60
        )
        self._text(box, footer, font(9), LIGHT.faint_ink)
        self._text(box, str(self._number), font(9), LIGHT.faint_ink, right=True)


@contextmanager
def pdf_pages(buffer: QBuffer, title: str) -> Iterator[Pages]:
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setTitle(title)
    writer.setCreator("HTA Planner")
    writer.setResolution(_DOTS_PER_INCH)
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    writer.setPageMargins(QMarginsF())
    with QPainter(writer) as painter:
        painter.setRenderHint(QPainter.RenderHint.LosslessImageRendering)
        yield Pages(writer, painter, f"{title}  ·  HTA Planner")


def _indent(cell: Cell) -> float:
    return 0 if cell.swatch is None else _SWATCH + 6


def _height(text: str, face: QFont, width: float) -> float:
    metrics, room, text = QFontMetricsF(face), QRectF(0, 0, width, 1e6), legible(text)
    by_words = metrics.boundingRect(room, Qt.TextFlag.TextWordWrap, text or " ")
    if by_words.width() <= width:
        return by_words.height()
    return metrics.boundingRect(room, Qt.TextFlag.TextWrapAnywhere, text).height() + metrics.height()


def _row_height(row: list[Cell], widths: list[float]) -> float:
    cells = zip(row, widths, strict=False)
    heights = (_height(cell.text, font(11), width - _GUTTER - _indent(cell)) for cell, width in cells)
    return max(heights, default=0) + 2 * _PADDING


def _column_widths(rows: list[list[Cell]], total: float, stretch: int | None) -> list[float]:
    """Narrow columns get what they need, and the wide ones share the rest and wrap."""
    metrics = QFontMetricsF(font(11))
    widths = [
        max(
            metrics.horizontalAdvance(line) + _indent(cell)
            for cell in column
            for line in legible(cell.text).split("\n")
        )
        + _GUTTER
        + 2
        for column in zip(*rows, strict=True)
    ]
    left = total
    for place, index in enumerate(sorted(range(len(widths)), key=widths.__getitem__)):
        widths[index] = min(widths[index], left / (len(widths) - place))
        left -= widths[index]
    if stretch is not None:
        return [width + left * (index == stretch) for index, width in enumerate(widths)]
    return [width + left / len(widths) for width in widths]
