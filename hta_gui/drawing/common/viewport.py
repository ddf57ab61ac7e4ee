"""The part of a map that is in sight."""

from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QPointF, QRectF, QSizeF
from PySide6.QtGui import QTransform

from solvers.internal import Floats


class Viewport(NamedTuple):
    left: float  # on the map, where y grows upwards
    top: float
    scale: float  # pixels for each unit of the map
    width: int  # pixels
    height: int

    @classmethod
    def fitting(cls, bounds: QRectF, width: int, height: int) -> "Viewport":
        scale = 0.92 * min(width / bounds.width(), height / bounds.height())
        middle = bounds.center()
        return cls(middle.x() - width / 2 / scale, middle.y() + height / 2 / scale, scale, width, height)

    def pixels(self, points: Floats) -> Floats:
        return np.asarray((points - (self.left, self.top)) * (self.scale, -self.scale))

    def point(self, x: float, y: float) -> Floats:
        """The place on the map at a pixel."""
        return np.array([self.left + x / self.scale, self.top - y / self.scale])

    def box_of(self, earlier: "Viewport") -> QRectF:
        """Where an image that was drawn for another view lies in this one."""
        corner = QPointF(*self.pixels(np.array([earlier.left, earlier.top])))
        return QRectF(corner, QSizeF(earlier.width, earlier.height) * (self.scale / earlier.scale))

    def transform(self) -> QTransform:
        return QTransform(self.scale, 0, 0, -self.scale, -self.left * self.scale, self.top * self.scale)


def bounds_of(points: Floats) -> QRectF:
    """A rectangle round the points, never without an area."""
    points = points[np.isfinite(points).all(axis=1)]
    if not len(points):
        return QRectF(0, 0, 100, 100)  # a blank sheet to draw on
    low, high = points.min(axis=0), points.max(axis=0)
    size = np.maximum(high - low, 0.05 * float((high - low).max()) or 1.0)
    return QRectF(*((low + high - size) / 2), *size)
