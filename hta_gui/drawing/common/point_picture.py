"""Maps of points: routes, clusters, and the districts of a graph without shapes."""

from collections.abc import Iterator

import numpy as np
from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QImage, QPainter

from hta_gui.drawing.common.flattening import Flattening
from hta_gui.drawing.common.marks import (
    blank_image,
    draw_arrowhead,
    draw_dots,
    draw_labels,
    draw_segments,
    pen,
    polygon,
)
from hta_gui.drawing.common.picture import MOST_LABELS, Picture
from hta_gui.drawing.common.theme import Theme
from hta_gui.drawing.common.viewport import Viewport, bounds_of
from hta_gui.drawing.routing.road_lines import RoadLines
from hta_gui.project.model.summary import Group, Summary
from solvers.internal import Floats, Ints

_REACH_PIXELS = 10
_CROWD = 400  # beyond this many points, marks are small and lines one pixel wide, which Qt draws fastest
_THRONG = 2000  # beyond this many, the last frame is stretched while the view moves
_TRAIL_SHADES = 4


class PointPicture(Picture):
    def __init__(self, points: Floats, depots: Floats, flattening: Flattening | None) -> None:
        """With a `flattening`, positions are longitude and latitude."""
        if flattening:
            points, depots = flattening.metres(points), flattening.metres(depots)
        super().__init__(points, bounds_of(np.vstack([points, depots])), in_metres=flattening is not None)
        self.flattening = flattening
        self.crs = flattening.crs if flattening else None
        self.places: Floats | None = None  # the position of each place that `trails` speaks of
        self.depots = depots
        self.roads: RoadLines | None = None
        self._paths: dict[Group, Floats] = {}  # along the roads
        self._settled_view: Viewport | None = None
        self._last_frame: tuple[Viewport, QImage] | None = None
        self._crowded = len(points) > _CROWD

    def row_at(self, view: Viewport, x: float, y: float) -> int | None:
        distances = np.nan_to_num(np.hypot(*(view.pixels(self.points) - (x, y)).T), nan=np.inf)
        return int(distances.argmin()) if distances.min(initial=np.inf) <= _REACH_PIXELS else None

    def follow_roads(
        self, summary: Summary | None, paths: list[Floats] | None, roads: tuple[Floats, Ints] | None
    ) -> None:
        """All in longitude and latitude. Another plan is drawn in straight lines until it has paths too."""
        if self.flattening is None:
            return
        metres = self.flattening.metres
        self._paths = dict(zip(summary.groups, map(metres, paths), strict=True)) if summary and paths else {}
        if roads and self.roads is None:
            self.roads = RoadLines(metres(roads[0][:, :2]), metres(roads[0][:, 2:]), roads[1])

    @property
    def bounds_with_roads(self) -> QRectF:
        """A route may swing out beyond every stop."""
        return bounds_of(np.vstack([self.points, self.depots, *self._paths.values()]))

    def sharpening(self, view: Viewport, pixel_ratio: float) -> Iterator[None]:
        if self.roads:
            yield from self.roads.sharpening(view, pixel_ratio)
        if len(self.points) > _THRONG and view != self._settled_view:
            self._settled_view = view
            yield

    def unflattened(self, point: Floats) -> Floats:
        """A point of the map as x and y, or as longitude and latitude."""
        return self.flattening.degrees(point) if self.flattening else point

    def path_of(self, route: Group, members: Ints) -> Floats:
        """From the depot through the given stops to the route's end, in straight lines."""
        assert route.depots is not None
        start, end = route.depots
        path = np.vstack([self.depots[start], self.points[members]])
        return np.vstack([path, path[-1] if end is None else self.depots[end]])

    def _paint(self, painter: QPainter, view: Viewport, theme: Theme) -> None:
        if self.roads and not self.over_streets:
            self.roads.paint(painter, view)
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
        points, depots = view.pixels(self.points), view.pixels(self.depots)
        groups = self._shown_groups()
        size = 3.0 if self._crowded else 7.0
        self._paint_trails(painter, view, theme)
        for group, colour in groups:
            if group in self._paths:
                painter.setPen(pen(colour, 1 if self._crowded else 2.2))
                painter.drawPolyline(polygon(_thinned(view.pixels(self._paths[group]))))
            else:
                self._paint_lines(painter, group, colour, points, depots)
        if self.day is not None or self._summary is None:
            draw_dots(painter, points, theme.tint(theme.faint_ink, 0.4 if self._summary else 1), size - 1)
        draw_dots(painter, points[list(self.selection)], theme.ink, size + 5)
        for group, colour in groups:
            draw_dots(painter, points[group.members], colour, size)
        if self._summary is None:
            draw_dots(painter, points[list(self.selection)], theme.accent, size)
        else:
            self._paint_left_out(painter, points[self._group_of < 0], theme)
        if len(groups) <= MOST_LABELS:
            labels = [self._label(group, points, depots) for group, _ in groups]
            draw_labels(painter, labels, theme, [colour for _, colour in groups])
        painter.setPen(pen(theme.paper, 1.5))
        painter.setBrush(QColor(theme.ink))
        for x, y in depots[np.isfinite(depots).all(axis=1)].tolist():
            painter.drawRect(QRectF(x - 6, y - 6, 12, 12))

    def _paint_lines(
        self, painter: QPainter, group: Group, colour: QColor, points: Floats, depots: Floats
    ) -> None:
        members = points[group.members]
        if group.median is not None:
            draw_segments(painter, members, points[group.median], pen(colour, 1))
        elif group.depots is not None:
            start, end = group.depots
            path = np.vstack([depots[start], members, members[-1] if end is None else depots[end]])
            draw_segments(painter, path[[0, -2]], path[[1, -1]], pen(colour, 0.5 if self._crowded else 1))
            if self._crowded:
                painter.setPen(pen(colour, 1))
                painter.drawPolyline(polygon(members[np.isfinite(members).all(axis=1)]))
            else:
                draw_segments(painter, members[:-1], members[1:], pen(colour, 2.2))
                draw_arrowhead(painter, path[0], path[1], colour)

    def _paint_trails(self, painter: QPainter, view: Viewport, theme: Theme) -> None:
        if not self.show_trails or self.trails is None or self.places is None:
            return
        places = view.pixels(self.places)
        shades = np.minimum(self.trails[:, 2] * _TRAIL_SHADES, _TRAIL_SHADES - 1).astype(int)
        for shade in range(_TRAIL_SHADES):
            arcs = self.trails[shades == shade, :2].astype(int)
            colour = theme.tint(theme.faint_ink, 0.15 + 0.08 * shade)
            draw_segments(painter, places[arcs[:, 0]], places[arcs[:, 1]], pen(colour, 1 + 2.5 * shade))

    @staticmethod
    def _paint_left_out(painter: QPainter, points: Floats, theme: Theme) -> None:
        for arm in ((4, 4), (4, -4)):
            draw_segments(
                painter, points - arm, points + arm, pen(theme.bad, 2 if len(points) < _CROWD else 1)
            )

    def _label(self, group: Group, points: Floats, depots: Floats) -> tuple[Floats, str]:
        members = points[group.members]
        if group.median is not None:
            return points[group.median], group.name
        if group.depots is None:
            return members.mean(axis=0), group.name
        outward = members - depots[group.depots[0]]
        reach = np.nan_to_num(np.hypot(*outward.T))
        farthest = int(reach.argmax())
        return members[farthest] + outward[farthest] / (reach[farthest] or 1) * 18, group.name


def _thinned(pixels: Floats) -> Floats:
    """Without the corners that fall on the pixel of the one before, which is most of a road's."""
    return np.asarray(pixels[np.append(True, np.diff(pixels // 2, axis=0).any(axis=1))])
