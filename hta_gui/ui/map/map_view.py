"""A map that pans and zooms, with one graphics item for all that is on it."""

import time
from collections.abc import Callable, Iterator

import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF, Qt, QTimer, Signal
from PySide6.QtGui import QColor, QPainter

from hta_gui.drawing.common.picture import Picture
from hta_gui.drawing.common.viewport import Viewport
from hta_gui.ui.widgets.look import theme
from hta_gui.ui.widgets.plots import ThemedView
from hta_gui.words import tr

Layer = Callable[[QPainter, Viewport], None]

_SETTLE_MILLISECONDS = 100
_SHARPENING_SECONDS = 0.012  # at a time
_CLOSEST_ZOOM = 0.04  # of the whole map, so that a single unit or stop is seen among its neighbours


class MapView(ThemedView):
    clicked = Signal(object)  # a row, or None
    hovered = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.picture: Picture | None = None
        self.below: list[Layer] = []
        self.above: list[Layer] = []
        self.box = pg.ViewBox(lockAspect=True, enableMenu=False)
        self.box.disableAutoRange()
        self.setCentralItem(self.box)
        self._item = _PictureItem(self)
        self._item.setParentItem(self.box)
        self._moved_by_user = False
        self._steps: Iterator[None] | None = None
        self._has_sharpened = False
        self._sharpening = QTimer(self, singleShot=True)
        self._sharpening.timeout.connect(self._sharpen)
        self.box.sigRangeChangedManually.connect(lambda _: self.stay())
        self.box.sigRangeChanged.connect(self._follow_range)
        self.box.sigResized.connect(self._follow_size)
        self.scene().sigMouseClicked.connect(lambda event: self.clicked.emit(self.row_at(event.scenePos())))
        self.scene().sigMouseMoved.connect(lambda position: self.hovered.emit(self.row_at(position)))

    @property
    def is_sharp(self) -> bool:
        return not self._sharpening.isActive()

    def set_picture(self, picture: Picture | None) -> None:
        if picture is not self.picture:
            self.picture = picture
            if not self._moved_by_user:
                self.fit()
            self._sharpen_after(0)
        elif self.is_sharp:  # the picture may have gained a background
            self._sharpen_after(0)
        self.redraw()

    def fit(self) -> None:
        self._moved_by_user = False
        if self.picture:
            self.box.setRange(self.picture.bounds, padding=0.075)

    def zoom_to(self, rows: list[int]) -> None:
        if self.picture and rows:
            wanted, least = self.picture.bounds_of_rows(rows), self.picture.bounds.size() * _CLOSEST_ZOOM
            shown = QRectF(QPointF(), wanted.size().expandedTo(least))
            shown.moveCenter(wanted.center())
            self.show_range(shown, padding=0.25)

    def show_range(self, area: QRectF, padding: float = 0.0) -> None:
        self.stay()
        self.box.setRange(area, padding=padding)

    def stay(self) -> None:
        """Keep the view where it is, even if the picture's bounds change."""
        self._moved_by_user = True

    def set_pointing(self, pointing: bool) -> None:
        self.viewport().setCursor(Qt.CursorShape.CrossCursor if pointing else Qt.CursorShape.ArrowCursor)

    def redraw(self) -> None:
        self._item.update()

    def visible_part(self) -> Viewport:
        (left, right), (_, top) = self.box.viewRange()
        width, height = max(2, round(self.box.width())), max(2, round(self.box.height()))
        return Viewport(left, top, width / (right - left), width, height)

    def row_at(self, position: QPointF) -> int | None:
        return self.picture.row_at(self.visible_part(), position.x(), position.y()) if self.picture else None

    def paint_map(self, painter: QPainter) -> None:
        view = self.visible_part()
        painter.setFont(self.font())
        if self.picture is None:
            painter.setPen(QColor(theme().faint_ink))
            text = tr("There are no positions to draw.")
            painter.drawText(QRectF(0, 0, view.width, view.height), Qt.AlignmentFlag.AlignCenter, text)
            return
        for layer in self.below:
            layer(painter, view)
        self.picture.paint(painter, view, theme(), hurried=True)
        for layer in self.above:
            layer(painter, view)

    def _follow_range(self, *_: object) -> None:
        self._sharpen_after(_SETTLE_MILLISECONDS)
        self.redraw()

    def _follow_size(self, *_: object) -> None:
        self._item.resize(self.box.size())
        if not self._moved_by_user:
            self.fit()
        self._follow_range()

    def _sharpen_after(self, milliseconds: int) -> None:
        self._steps = None
        self._sharpening.start(milliseconds)

    def _sharpen(self) -> None:
        if self.picture is None:
            return
        self._steps = self._steps or self.picture.sharpening(self.visible_part(), self.devicePixelRatioF())
        until = time.perf_counter() + _SHARPENING_SECONDS
        for _ in self._steps:
            self._has_sharpened = True
            if time.perf_counter() > until:
                self._sharpening.start(0)
                return
        if self._has_sharpened:
            self._has_sharpened = False
            self.redraw()


class _PictureItem(pg.GraphicsWidget):  # type: ignore[misc]
    """Covers the view box, and paints in its pixels."""

    def __init__(self, view: MapView) -> None:
        super().__init__()
        self._view = view

    def paint(self, painter: QPainter, *_: object) -> None:
        self._view.paint_map(painter)
