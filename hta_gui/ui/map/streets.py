"""A street background from a tile server. Nothing leaves the computer until the user names one."""

from PySide6.QtCore import QObject, QPointF, QRectF, Qt, QTimer, Signal
from PySide6.QtGui import QColor, QImage, QPainter

from hta_gui.drawing.common.theme import Theme
from hta_gui.drawing.common.tiles import Tile, TileGrid
from hta_gui.drawing.common.viewport import Viewport
from hta_gui.ui.map.tile_server import TileServer, is_tile_address

_SETTLE_MILLISECONDS = 150  # the views that a pan or a zoom only passes through fetch nothing


class StreetLayer(QObject):
    """The streets under one map. It follows the view that it is asked to paint."""

    changed = Signal()  # paint again

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._server: TileServer | None = None
        self._attribution = ""
        self._crs: str | None = None
        self._grid: TileGrid | None = None
        self._view: Viewport | None = None  # the last that was painted
        self._in_sight: list[Tile] = []
        self._sheet = QImage()  # the tiles, warped once for `_sheet_view`
        self._sheet_view: Viewport | None = None
        self._settling = QTimer(self, singleShot=True, interval=_SETTLE_MILLISECONDS)
        self._settling.timeout.connect(self._follow_view)

    @property
    def is_on(self) -> bool:
        """There is a server, and the map has a place on the globe."""
        return self._server is not None and self._crs is not None

    def set_server(self, url_template: str | None, attribution: str = "") -> None:
        if self._server is not None:
            self._server.close()
        self._server = None
        if url_template and is_tile_address(url_template):
            self._server = TileServer(self, url_template)
            self._server.arrived.connect(self._add)
        self._attribution = attribution
        self._start_afresh()

    def set_crs(self, crs_wkt: str | None) -> None:
        if crs_wkt != self._crs:
            self._crs, self._grid = crs_wkt, None
            self._start_afresh()

    def paint(self, painter: QPainter, view: Viewport) -> None:
        if self.is_on and view != self._view:
            self._view = view
            self._settling.start()
        self._draw_sheet(painter, view)

    def paint_attribution(self, painter: QPainter, view: Viewport, theme: Theme) -> None:
        if not (self.is_on and self._attribution):
            return
        box = QRectF(painter.fontMetrics().boundingRect(self._attribution)).adjusted(-5, -1, 5, 1)
        box.moveBottomRight(QPointF(view.width, view.height))
        backing = QColor(theme.paper)
        backing.setAlphaF(0.85)
        painter.fillRect(box, backing)
        painter.setPen(QColor(theme.ink))
        painter.drawText(box, Qt.AlignmentFlag.AlignCenter, self._attribution)

    def _start_afresh(self) -> None:
        self._view = self._sheet_view = None
        self._in_sight = []
        if self._server is not None:
            self._server.want([])
        self.changed.emit()

    def _follow_view(self) -> None:
        view, server = self._view, self._server
        if view is None or server is None or self._crs is None:
            return
        self._grid = self._grid or TileGrid(self._crs)
        sheet = QImage(view.width, view.height, QImage.Format.Format_ARGB32_Premultiplied)
        sheet.fill(Qt.GlobalColor.transparent)
        with QPainter(sheet) as painter:
            self._draw_sheet(painter, view)  # stands in until the new tiles are here
        self._sheet, self._sheet_view = sheet, view
        self._in_sight = self._grid.in_sight(view)
        server.want(self._in_sight)
        for tile in self._in_sight:
            self._add(tile)

    def _add(self, tile: Tile) -> None:
        if not (self._server and self._grid and self._sheet_view and tile in self._in_sight):
            return
        image = self._server.images.get(tile)
        if image is not None and not image.isNull():
            with QPainter(self._sheet) as painter:
                painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
                self._grid.draw(painter, self._sheet_view, tile, image)
            self.changed.emit()

    def _draw_sheet(self, painter: QPainter, view: Viewport) -> None:
        if drawn := self._sheet_view:
            painter.drawImage(view.box_of(drawn), self._sheet)
