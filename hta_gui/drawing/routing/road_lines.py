"""The roads of an extract, as a background that needs no network."""

from collections.abc import Iterator

import numpy as np
from PySide6.QtGui import QImage, QPainter

from hta_gui.drawing.common.marks import blank_image, draw_segments, pen
from hta_gui.drawing.common.viewport import Viewport
from solvers.internal import Floats, Ints

_OPACITY_BY_RANK = (0.75, 0.5, 0.28)
_SEGMENTS_PER_STEP = 1500
_MOST_SEGMENTS = 150_000  # in sight; beyond that the minor roads are left out


class RoadLines:
    """They are drawn once for a view, in a grey that suits light and dark."""

    def __init__(self, starts: Floats, ends: Floats, ranks: Ints) -> None:
        self._starts, self._ends, self._ranks = starts, ends, ranks
        self._image = QImage()
        self._view: Viewport | None = None

    def sharpening(self, view: Viewport, pixel_ratio: float) -> Iterator[None]:
        if view == self._view:
            return
        image = blank_image(view, pixel_ratio)
        starts, ends = view.pixels(self._starts), view.pixels(self._ends)
        in_sight = (
            (np.maximum(starts, ends) >= 0) & (np.minimum(starts, ends) <= (view.width, view.height))
        ).all(axis=1)
        for rank, opacity in enumerate(_OPACITY_BY_RANK):
            if rank and (in_sight & (self._ranks <= rank)).sum() > _MOST_SEGMENTS:
                break
            shown = np.flatnonzero(in_sight & (self._ranks == rank))
            for step in np.array_split(shown, 1 + len(shown) // _SEGMENTS_PER_STEP):
                with QPainter(image) as painter:
                    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                    painter.setOpacity(opacity)
                    draw_segments(painter, starts[step], ends[step], pen("#8a93a0", 0))
                yield
        self._image, self._view = image, view

    def paint(self, painter: QPainter, view: Viewport) -> None:
        if self._view is not None:
            painter.drawImage(view.box_of(self._view), self._image)
