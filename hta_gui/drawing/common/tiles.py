"""XYZ map tiles: which are in sight, and where they lie in a map's own projection."""

import itertools
import math
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QRectF
from PySide6.QtGui import QImage, QPainter, QTransform

from hta_gui.drawing.common.marks import polygon
from hta_gui.drawing.common.viewport import Viewport
from solvers.internal import Floats

MOST_IN_SIGHT = 100
_DEEPEST_ZOOM = 19
_TILE_PIXELS = 256
_MERCATOR_METRES = 2 * math.pi * 6_378_137
_FLAT_ZOOM = 8  # a tile of a lower zoom is wide enough to bend, and is drawn in patches


class Tile(NamedTuple):
    zoom: int
    x: int
    y: int


class TileGrid:
    """Places on the world's square run from (0, 0) in the north-west to (1, 1) in the south-east."""

    def __init__(self, crs: str) -> None:
        from pyproj import Transformer  # slow to import, and streets are off at the start

        self._mercator = Transformer.from_crs(crs, "EPSG:3857", always_xy=True)

    def in_sight(self, view: Viewport) -> list[Tile]:
        """The nearest to the middle first."""
        middle, beside = self._places(view, np.array([(view.width / 2, view.height / 2 + y) for y in (0, 1)]))
        if not np.isfinite([middle, beside]).all() or (middle == beside).all():
            return []
        across, down = np.meshgrid(np.linspace(0, view.width, 9), np.linspace(0, view.height, 9))
        places = self._places(view, np.column_stack([across.ravel(), down.ravel()]))
        places = places[np.isfinite(places).all(axis=1)]
        places[:, 0] -= np.round(places[:, 0] - middle[0])  # a view may cross the 180th meridian
        sharp = round(-math.log2(math.dist(middle, beside) * _TILE_PIXELS))
        for zoom in range(min(max(sharp, 0), _DEEPEST_ZOOM), -1, -1):
            side = 2**zoom
            (left, top), (right, bottom) = (
                np.floor(corner * side).astype(int).tolist() for corner in (places.min(0), places.max(0))
            )
            columns, rows = range(left, right + 1), range(max(top, 0), min(bottom + 1, side))
            if len(columns) * len(rows) <= MOST_IN_SIGHT:
                break
        cells = sorted(
            itertools.product(columns, rows), key=lambda cell: math.dist(cell, middle * side - 0.5)
        )
        return list(dict.fromkeys(Tile(zoom, x % side, y) for x, y in cells))

    def draw(self, painter: QPainter, view: Viewport, tile: Tile, image: QImage) -> None:
        patches = 2 ** min(max(_FLAT_ZOOM - tile.zoom, 0), 3)
        size = np.array([image.width(), image.height()])
        for patch in itertools.product(range(patches), repeat=2):
            corners = (np.array([(0, 0), (1, 0), (1, 1), (0, 1)]) + patch) / patches
            pixels = self._pixels(view, (corners + np.array([tile.x, tile.y])) / 2**tile.zoom)
            warp = QTransform()
            if np.isfinite(pixels).all() and QTransform.quadToQuad(
                polygon(corners * size), polygon(pixels), warp
            ):
                part = QRectF(*corners[0] * size, *size / patches)
                painter.save()
                painter.setTransform(warp, combine=True)
                painter.drawImage(part, image, part)
                painter.restore()

    def _places(self, view: Viewport, pixels: Floats) -> Floats:
        x, y = self._mercator.transform(
            view.left + pixels[:, 0] / view.scale, view.top - pixels[:, 1] / view.scale
        )
        return np.asarray(np.column_stack([x, -y]) / _MERCATOR_METRES + 0.5)

    def _pixels(self, view: Viewport, places: Floats) -> Floats:
        x, y = ((places - 0.5) * (_MERCATOR_METRES, -_MERCATOR_METRES)).T
        return view.pixels(np.column_stack(self._mercator.transform(x, y, direction="INVERSE")))
