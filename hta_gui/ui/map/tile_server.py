"""Fetching tiles as a considerate client does: few at a time, through a cache, and not after a failure."""

import time

from PySide6.QtCore import QObject, QUrl, Signal
from PySide6.QtGui import QImage
from PySide6.QtNetwork import QNetworkAccessManager, QNetworkDiskCache, QNetworkReply, QNetworkRequest

from hta_gui.drawing.common.tiles import MOST_IN_SIGHT, Tile
from hta_gui.geo.servers.identity import user_agent
from hta_gui.project.system.folders import user_folder

_AT_ONCE = 2
_PATIENCE_MILLISECONDS = 15_000
_FIRST_REST_SECONDS, _LONGEST_REST_SECONDS = 30, 3600
_CACHE_BYTES = 200 * 2**20
_LARGEST_TILE_BYTES = 4 * 2**20
_LARGEST_TILE_PIXELS = 1024


class TileServer(QObject):
    arrived = Signal(object)  # a tile, whose image is now in `images`

    def __init__(self, parent: QObject, url_template: str) -> None:
        super().__init__(parent)
        self.images: dict[Tile, QImage] = {}  # the last wanted come last; null where the server has none
        self._template = url_template
        self._waiting: list[Tile] = []
        self._under_way: dict[QNetworkReply, Tile] = {}
        self._rest_seconds = _FIRST_REST_SECONDS
        self._resting_until = 0.0
        cache = QNetworkDiskCache(self)
        cache.setCacheDirectory(str(user_folder() / "tiles"))
        cache.setMaximumCacheSize(_CACHE_BYTES)
        self._network = QNetworkAccessManager(self)
        self._network.setCache(cache)
        self._network.setTransferTimeout(_PATIENCE_MILLISECONDS)
        self._network.finished.connect(self._receive)

    def want(self, tiles: list[Tile]) -> None:
        """These, and no longer those that were wanted before."""
        for tile in self.images.keys() & tiles:
            self.images[tile] = self.images.pop(tile)
        known = {*self.images, *self._under_way.values()}
        self._waiting = [] if self._is_resting() else [tile for tile in tiles if tile not in known]
        self._ask()

    def close(self) -> None:
        self._network.finished.disconnect(self._receive)
        for reply in self._under_way:
            reply.abort()
        self.deleteLater()

    def _is_resting(self) -> bool:
        return time.monotonic() < self._resting_until

    def _ask(self) -> None:
        while self._waiting and len(self._under_way) < _AT_ONCE:
            tile = self._waiting.pop(0)
            request = QNetworkRequest(tile_url(self._template, tile))
            request.setHeader(QNetworkRequest.KnownHeaders.UserAgentHeader, user_agent())
            reply = self._network.get(request)
            reply.downloadProgress.connect(self._limit_size)
            self._under_way[reply] = tile

    def _limit_size(self, received: int, _: int) -> None:
        if received > _LARGEST_TILE_BYTES and isinstance(reply := self.sender(), QNetworkReply):
            reply.abort()

    def _receive(self, reply: QNetworkReply) -> None:
        tile = self._under_way.pop(reply)
        reply.deleteLater()
        answered = reply.error() == QNetworkReply.NetworkError.NoError
        image = QImage.fromData(reply.readAll()) if answered else QImage()
        is_tile = 0 < max(image.width(), image.height()) <= _LARGEST_TILE_PIXELS
        if not is_tile and reply.error() != QNetworkReply.NetworkError.ContentNotFoundError:
            self._rest(reply)
            return
        if not reply.attribute(QNetworkRequest.Attribute.SourceIsFromCacheAttribute):
            self._rest_seconds = _FIRST_REST_SECONDS
        self.images[tile] = image.convertToFormat(QImage.Format.Format_ARGB32_Premultiplied)
        if len(self.images) > 2 * MOST_IN_SIGHT:
            del self.images[next(iter(self.images))]
        self.arrived.emit(tile)
        self._ask()

    def _rest(self, reply: QNetworkReply) -> None:
        """Twice as long after each failure in a row, or as long as the server asks."""
        self._waiting = []
        if not self._is_resting():
            asked = bytes(reply.rawHeader("Retry-After").data())[:9]
            seconds = max(self._rest_seconds, int(asked) if asked.isdigit() else 0)
            self._resting_until = time.monotonic() + seconds
            self._rest_seconds = min(2 * self._rest_seconds, _LONGEST_REST_SECONDS)


def tile_url(template: str, tile: Tile) -> QUrl:
    """Addresses that are copied from web maps may have a subdomain {s}, and {r} for sharper tiles."""
    for name, value in {"z": tile.zoom, "x": tile.x, "y": tile.y, "s": "a", "r": ""}.items():
        template = template.replace(f"{{{name}}}", str(value))
    return QUrl(template)


def is_tile_address(template: str) -> bool:
    url = tile_url(template, Tile(0, 0, 0))
    has_places = all(place in template for place in ("{z}", "{x}", "{y}"))
    return has_places and url.isValid() and url.scheme() in ("http", "https") and bool(url.host())
