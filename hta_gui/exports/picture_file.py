"""A plan's map, or its report, as a file. No widget is involved, so any thread may write one."""

import math
import os
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any, Protocol

from PySide6.QtCore import QBuffer, QRect, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QGuiApplication, QImage, QPainter
from PySide6.QtSvg import QSvgGenerator

from hta_gui.drawing.common.map_sheet import MapSheet
from hta_gui.drawing.common.marks import font, legible
from hta_gui.drawing.common.pages import Pages, pdf_pages
from hta_gui.drawing.common.theme import LIGHT
from hta_gui.drawing.pictures import sheet_of
from hta_gui.exports.outputs import ending_of
from hta_gui.formats.files.saving import save_bytes
from hta_gui.formats.writers.xml_text import fit_for_xml
from hta_gui.project.model.content import Content
from hta_gui.words import tr
from solvers import Message

_WIDTH, _TALLEST_MAP = 1000, 900
_MARGIN, _HEAD = 28, 84
_PNG_DENSITY = 2


class _Report(Protocol):
    def write(self) -> None: ...


def write_picture(path: Path, content: Content, notes: list[Message]) -> None:
    """A PNG or SVG map, by the ending."""
    sheet = _sheet(content, notes)
    assert sheet is not None
    if ending_of(path) == ".svg":
        save_bytes(path, _svg(content, sheet))
        return
    image = QImage(_size(sheet) * _PNG_DENSITY, QImage.Format.Format_RGB32)
    image.setDevicePixelRatio(_PNG_DENSITY)
    with QPainter(image) as painter:
        _paint(painter, content, sheet)
    write_png(path, image)


def write_pdf(
    path: Path, content: Content, notes: list[Message], report: Callable[[Content, Any, Pages], _Report]
) -> None:
    """The report gets the plan's map, or None where the data have no positions."""
    sheet, buffer = _sheet(content, notes), QBuffer()
    with pdf_pages(buffer, fit_for_xml(content.dataset.name)) as pages:
        report(content, sheet, pages).write()
    save_bytes(path, bytes(buffer.data().data()))


def write_png(path: Path, image: QImage) -> None:
    buffer = QBuffer()
    image.save(buffer, "PNG")  # type: ignore[call-overload]
    save_bytes(path, bytes(buffer.data().data()))


def use_offscreen_without_display() -> None:
    """Qt aborts the process where it looks for a screen and finds none."""
    if sys.platform == "linux" and not (os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")):
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    if sys.platform == "win32":  # offscreen, Qt knows of no fonts there
        os.environ.setdefault("QT_QPA_FONTDIR", os.path.expandvars(r"%WINDIR%\Fonts"))


def _sheet(content: Content, notes: list[Message]) -> MapSheet | None:
    if QGuiApplication.instance() is None:
        use_offscreen_without_display()
        QGuiApplication([])
    if sheet := sheet_of(content):
        notes += sheet.notes
    return sheet


def _svg(content: Content, sheet: MapSheet) -> bytes:
    buffer, drawing = QBuffer(), QSvgGenerator()
    drawing.setOutputDevice(buffer)
    drawing.setResolution(96)
    drawing.setSize(size := _size(sheet))
    drawing.setViewBox(QRect(0, 0, size.width(), size.height()))
    drawing.setTitle(fit_for_xml(content.dataset.name))
    drawing.setDescription("HTA Planner")
    with QPainter(drawing) as painter:
        _paint(painter, content, sheet)
    return fit_for_xml(bytes(buffer.data().data()).decode(errors="replace")).encode()


def _boxes(sheet: MapSheet) -> tuple[QRectF, QRectF]:
    """Of the map and the legend."""
    width = _WIDTH - 2 * _MARGIN
    of_map = QRectF(_MARGIN, _HEAD, width, sheet.map_height(width, _TALLEST_MAP))
    return of_map, QRectF(_MARGIN, of_map.bottom() + 10, width, sheet.legend_height(width))


def _size(sheet: MapSheet) -> QSize:
    return QSize(_WIDTH, math.ceil(_boxes(sheet)[1].bottom()) + _MARGIN)


def _paint(painter: QPainter, content: Content, sheet: MapSheet) -> None:
    summary = content.plan_summary
    of_map, of_legend = _boxes(sheet)
    painter.fillRect(0, 0, _WIDTH, _size(sheet).height(), QColor(LIGHT.paper))
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    totals = [f"{tr(name)}: {value}" for name, value in summary.totals]
    lines = (
        (content.dataset.name, font(22, bold=True), LIGHT.ink, 46),
        ("  ·  ".join([*totals, summary.verdict]), font(12), LIGHT.faint_ink, 68),
    )
    for text, face, colour, baseline in lines:
        painter.setFont(face)
        painter.setPen(QColor(colour))
        fitted = QFontMetricsF(face).elidedText(legible(text), Qt.TextElideMode.ElideRight, of_map.width())
        painter.drawText(_MARGIN, baseline, fitted)
    sheet.paint_map(painter, of_map)
    sheet.paint_legend(painter, of_legend)
