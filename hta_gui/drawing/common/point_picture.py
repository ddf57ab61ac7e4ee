"""Maps of points: clusters, the districts of a graph without shapes, and the stops of routes."""

from collections.abc import Iterator

import numpy as np
from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QImage, QPainter

from hta_gui.drawing.common.flattening import Flattening
from hta_gui.drawing.common.marks import (
    blank_image,
    draw_dots,
    draw_labels,
    draw_segments,
    pen,
)
from hta_gui.drawing.common.picture import MOST_LABELS, Picture
from hta_gui.drawing.common.theme import Theme
from hta_gui.drawing.common.viewport import Viewport, bounds_of
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.table import Table
from hta_gui.formats.tables.positions import points_of
from hta_gui.project.model.content import Content
from hta_gui.project.model.edits import position_columns
from hta_gui.project.model.summary import Group
from solvers.internal import Floats

_REACH_PIXELS = 10
_CROWD = 400  # beyond this many points, marks are small and lines one pixel wide, which Qt draws fastest
_THRONG = 2000  # beyond this many, the last frame is stretched while the view moves


class PointPicture(Picture):
    def __init__(self, points: Floats, flattening: Flattening | None) -> None:
        """With a `flattening`, positions are longitude and latitude."""
        points = flattening.metres(points) if flattening else points
        super().__init__(points, bounds_of(points), in_metres=flattening is not None)
        self.depots: Floats = np.zeros((0, 2))
        self.flattening = flattening
        self.crs = flattening.crs if flattening else None
        self._settled_view: Viewport | None = None
        self._last_frame: tuple[Viewport, QImage] | None = None
        self._crowded = len(points) > _CROWD

    def row_at(self, view: Viewport, x: float, y: float) -> int | None:
        return _nearest(view.pixels(self.points), x, y)

    def depot_at(self, view: Viewport, x: float, y: float) -> int | None:
        return _nearest(view.pixels(self.depots), x, y)

    def sharpening(self, view: Viewport, pixel_ratio: float) -> Iterator[None]:
        if len(self.points) > _THRONG and view != self._settled_view:
            self._settled_view = view
            yield

    def unflattened(self, point: Floats) -> Floats:
        """A point of the map as x and y, or as longitude and latitude."""
        return self.flattening.degrees(point) if self.flattening else point

    def _paint(self, painter: QPainter, view: Viewport, theme: Theme) -> None:
        if len(self.points) <= _THRONG:
            self._paint_plan(painter, view, theme)
            return
        if self._last_frame is None or view == self._settled_view:
            image = blank_image(view, painter.device().devicePixelRatioF())
            with QPainter(image) as on_image:
                on_image.setRenderHints(painter.renderHints())
                on_image.setFont(painter.font())
                self._paint_plan(on_image, view, theme)
            self._last_frame = (view, image)
        painter.drawImage(view.box_of(self._last_frame[0]), self._last_frame[1])

    def _paint_plan(self, painter: QPainter, view: Viewport, theme: Theme) -> None:
        points = view.pixels(self.points)
        groups = self._shown_groups()
        size = 3.0 if self._crowded else 7.0
        for group, colour in groups:
            self._paint_lines(painter, view, group, colour)
        if self.day is not None or self._summary is None:
            draw_dots(painter, points, theme.tint(theme.faint_ink, 0.4 if self._summary else 1), size - 1)
        draw_dots(painter, points[list(self.selection)], theme.ink, size + 5)
        for group, colour in groups:
            draw_dots(painter, points[group.members], colour, size)
        if self._summary is None:
            draw_dots(painter, points[list(self.selection)], theme.accent, size)
        else:
            skipped, left_out = list(self._summary.skipped), self._group_of < 0
            left_out[skipped] = False
            draw_dots(painter, points[skipped], theme.faint_ink, size - 2)
            self._paint_left_out(painter, points[left_out], theme)
        if len(groups) <= MOST_LABELS:
            labels = [(self._label_position(view, group, points), group.name) for group, _ in groups]
            draw_labels(painter, labels, theme, [colour for _, colour in groups])
        painter.setPen(pen(theme.paper, 1.5))
        painter.setBrush(QColor(theme.ink))
        depots = view.pixels(self.depots)
        for x, y in depots[np.isfinite(depots).all(axis=1)].tolist():
            painter.drawRect(QRectF(x - 6, y - 6, 12, 12))

    def _paint_lines(self, painter: QPainter, view: Viewport, group: Group, colour: QColor) -> None:
        if group.median is not None:
            members, median = view.pixels(self.points[group.members]), view.pixels(self.points[group.median])
            draw_segments(painter, members, median, pen(colour, 1))

    def _label_position(self, view: Viewport, group: Group, points: Floats) -> Floats:
        return np.asarray(
            points[group.members].mean(axis=0) if group.median is None else points[group.median]
        )

    @staticmethod
    def _paint_left_out(painter: QPainter, points: Floats, theme: Theme) -> None:
        for arm in ((4, 4), (4, -4)):
            draw_segments(
                painter, points - arm, points + arm, pen(theme.bad, 2 if len(points) < _CROWD else 1)
            )


def _nearest(pixels: Floats, x: float, y: float) -> int | None:
    distances = np.nan_to_num(np.hypot(*(pixels - (x, y)).T), nan=np.inf)
    return int(distances.argmin()) if distances.min(initial=np.inf) <= _REACH_PIXELS else None


def positions_in(dataset: Dataset, *tables: Table) -> tuple[Floats, Flattening | None] | None:
    """The tables' rows one after another, and how to flatten them. None if no row has a position."""
    points = np.vstack([points_of(table, position_columns(dataset)) for table in tables])
    is_blank_sheet = not len(points) and dataset.metric != "globe"
    if not (is_blank_sheet or np.isfinite(points).all(axis=1).any()):
        return None
    return points, Flattening.suiting(points) if dataset.metric == "globe" else None


def point_picture(content: Content) -> PointPicture | None:
    positions = positions_in(content.dataset, content.table)
    return positions and PointPicture(*positions)
