"""Which unit lies at each pixel.

Polygons are drawn once for a view. A new plan then only looks up a colour for each pixel, which takes
the same few milliseconds for any number of units.
"""

from collections.abc import Generator
from functools import cached_property
from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QImage, QPainter, QPolygonF

from hta_gui.drawing.common.marks import polygon
from hta_gui.drawing.common.viewport import Viewport
from solvers.internal import Bools, Floats, Ints

Pixels = NDArray[np.uint32]

_RINGS_PER_STEP = 250
_STRIPE_SPACING = 6


class Rings:
    """Every ring of every unit, largest first, so that holes and the units in them are painted on top."""

    def __init__(self, shapes: NDArray[Any]) -> None:
        parts, unit_of_part = shapely.get_parts(shapes, return_index=True)
        rings, part_of_ring = shapely.get_rings(parts, return_index=True)
        is_hole = np.diff(part_of_ring, prepend=-1) == 0
        # A hole goes just before the unit that fills it exactly.
        order = np.argsort(-shapely.area(shapely.polygons(rings)) * np.where(is_hole, 1.01, 1))
        rings = rings[order]
        self.codes: list[int] = np.where(is_hole, 0, unit_of_part[part_of_ring] + 1)[order].tolist()
        self.boxes = shapely.bounds(rings)
        self._points = shapely.get_coordinates(rings)
        self._starts = [0, *np.cumsum(shapely.get_num_coordinates(rings)).tolist()]
        self._outlines: dict[int, QPolygonF] = {}

    def outline(self, ring: int) -> QPolygonF:
        if ring not in self._outlines:
            self._outlines[ring] = polygon(self._points[self._starts[ring] : self._starts[ring + 1]])
        return self._outlines[ring]


class UnitRaster:
    """`codes` holds each pixel's unit plus 1, and 0 outside the map."""

    def __init__(self, codes: Ints, view: Viewport, density: float) -> None:
        self.codes, self.view, self.density = codes, view, density
        flat = codes.ravel()
        differs = codes[:-1, :-1] != codes[:-1, 1:], codes[:-1, :-1] != codes[1:, :-1]
        beside, above = (np.flatnonzero(np.pad(mask, ((0, 1), (0, 1)))) for mask in differs)
        self._seams = np.concatenate([beside, above])
        self._sides = flat[self._seams], flat[np.concatenate([beside + 1, above + codes.shape[1]])]
        self._seam_codes = np.maximum(*self._sides)

    def units_within(self, point: Floats, radius: float) -> Ints:
        """Those that show within a radius of a point of the map. A radius of 0 gives one at most."""
        x, y = (self.view.pixels(point) * self.density).astype(int).tolist()
        reach = int(radius * self.view.scale * self.density)
        height, width = self.codes.shape
        rows, columns = np.ogrid[
            max(0, y - reach) : min(height, y + reach + 1), max(0, x - reach) : min(width, x + reach + 1)
        ]
        codes = self.codes[rows, columns][(rows - y) ** 2 + (columns - x) ** 2 <= reach**2]
        return np.asarray(np.unique(codes[codes > 0]) - 1)

    def coloured(self, fills: Pixels, seams: Pixels) -> Pixels:
        """Both colour tables go by code."""
        pixels = fills.take(self.codes, mode="clip")
        pixels.ravel()[self._seams] = seams[self._seam_codes]
        return pixels

    def outline(self, pixels: Pixels, labels: Ints, colour: int, reach: int) -> None:
        """Draw the borders between codes of different label."""
        border = self._seams[labels[self._sides[0]] != labels[self._sides[1]]]
        width = pixels.shape[1]
        steps = np.arange(reach) - (reach - 1) // 2
        brush = (steps[:, None] * width + steps).ravel()
        pixels.ravel().put(border[:, None] + brush, colour, mode="clip")

    def hatch(self, pixels: Pixels, marked: Bools, colour: int, rising: bool) -> None:
        """Draw stripes over the marked codes."""
        stripes, codes = self._stripes[rising]
        pixels.ravel()[stripes[marked[codes]]] = colour

    @cached_property
    def _stripes(self) -> list[tuple[Ints, Ints]]:
        height, width = self.codes.shape
        spacing = round(_STRIPE_SPACING * self.density)
        rows, columns = (np.arange(size) % spacing for size in (height, width))
        one_period = [
            (columns + slope * np.arange(spacing)[:, None]) % spacing < self.density for slope in (-1, 1)
        ]
        stripes = [np.flatnonzero(period[rows]) for period in one_period]
        return [(pixels, self.codes.ravel()[pixels]) for pixels in stripes]


def rasterising(rings: Rings, view: Viewport, density: float) -> Generator[None, None, UnitRaster]:
    """In short steps, so that a map of 100,000 units does not hold the window up."""
    fine = Viewport(
        view.left, view.top, view.scale * density, round(view.width * density), round(view.height * density)
    )
    image = QImage(fine.width, fine.height, QImage.Format.Format_RGB32)
    image.fill(0)
    right, bottom = view.left + view.width / view.scale, view.top - view.height / view.scale
    in_sight = (rings.boxes[:, :2] <= (right, view.top)) & (rings.boxes[:, 2:] >= (view.left, bottom))
    shown = np.flatnonzero(in_sight.all(axis=1)).tolist()
    for first in range(0, len(shown), _RINGS_PER_STEP):
        with QPainter(image) as painter:
            painter.setTransform(fine.transform())
            painter.setPen(Qt.PenStyle.NoPen)
            for ring in shown[first : first + _RINGS_PER_STEP]:
                painter.setBrush(QColor.fromRgb(rings.codes[ring]))
                painter.drawPolygon(rings.outline(ring))
        yield
    codes = (np.frombuffer(image.constBits(), np.uint32) & 0xFFFFFF).astype(np.int64)
    yield
    raster = UnitRaster(codes.reshape(fine.height, fine.width), view, density)
    yield
    return raster
