"""A map of routes, with their depots and any roads."""

from collections.abc import Iterator, Sequence

import numpy as np
from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QPainter

from hta_gui.drawing.common.flattening import Flattening
from hta_gui.drawing.common.marks import draw_arrowhead, draw_segments, pen, polygon
from hta_gui.drawing.common.point_picture import PointPicture, positions_in
from hta_gui.drawing.common.theme import Theme
from hta_gui.drawing.common.viewport import Viewport, bounds_of
from hta_gui.drawing.routing.road_lines import RoadLines
from hta_gui.project.model.content import Content
from hta_gui.project.model.summary import Group, Summary
from hta_gui.project.routing.itinerary import places_along
from solvers.internal import Event, Floats, Ints

_TRAIL_SHADES = 4


def route_picture(content: Content) -> "RoutePicture | None":
    depots = content.dataset.tables["depots"]
    positions = positions_in(content.dataset, depots, content.table)
    return positions and RoutePicture(*positions, depot_count=len(depots))


class RoutePicture(PointPicture):
    def __init__(self, places: Floats, flattening: Flattening | None, depot_count: int) -> None:
        """`places` has the depots, and then the stops."""
        super().__init__(places[depot_count:], flattening)
        self.places = flattening.metres(places) if flattening else places
        self.bounds = bounds_of(self.places)
        self.depots = self.places[:depot_count]
        self.roads: RoadLines | None = None
        self._straight: dict[Group, Floats] = {}
        self._paths: dict[Group, Floats] = {}  # along the roads

    def show(self, summary: Summary | None) -> None:
        super().show(summary)
        self._straight = {}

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
        return bounds_of(np.vstack([self.places, *self._paths.values()]))

    def sharpening(self, view: Viewport, pixel_ratio: float) -> Iterator[None]:
        if self.roads:
            yield from self.roads.sharpening(view, pixel_ratio)
        yield from super().sharpening(view, pixel_ratio)

    def path_of(self, events: Sequence[Event]) -> Floats:
        """In straight lines. The leg to an end that is open has no length."""
        places = places_along(events, len(self.depots))
        open_ends = [int(events[at].index is None and len(places) > 0) for at in (0, -1)]
        return self.places[np.pad(places, open_ends, mode="edge") if any(open_ends) else places.astype(int)]

    def _paint(self, painter: QPainter, view: Viewport, theme: Theme) -> None:
        if self.roads and not self.over_streets:
            self.roads.paint(painter, view)
        super()._paint(painter, view, theme)

    def _paint_plan(self, painter: QPainter, view: Viewport, theme: Theme) -> None:
        self._paint_trails(painter, view, theme)
        super()._paint_plan(painter, view, theme)

    def _paint_lines(self, painter: QPainter, view: Viewport, group: Group, colour: QColor) -> None:
        if group in self._paths:
            painter.setPen(pen(colour, 1 if self._crowded else 2.2))
            painter.drawPolyline(polygon(_thinned(view.pixels(self._paths[group]))))
            return
        if group not in self._straight:
            self._straight[group] = self.path_of(group.events)
        path = view.pixels(self._straight[group])
        stops = path[1:-1]
        at_stop = np.array([event.kind == "visit" for event in group.events if event.kind != "break"])
        between = at_stop[:-1] & at_stop[1:]
        draw_segments(
            painter, path[:-1][~between], path[1:][~between], pen(colour, 0.5 if self._crowded else 1)
        )
        if self._crowded:
            painter.setPen(pen(colour, 1))
            painter.drawPolyline(polygon(stops[np.isfinite(stops).all(axis=1)]))
        else:
            draw_segments(painter, path[:-1][between], path[1:][between], pen(colour, 2.2))
            for first in np.flatnonzero(~at_stop[:-1]).tolist():
                draw_arrowhead(painter, path[first], path[first + 1], colour)

    def _paint_trails(self, painter: QPainter, view: Viewport, theme: Theme) -> None:
        if not self.show_trails or self.trails is None:
            return
        places = view.pixels(self.places)
        shades = np.minimum(self.trails[:, 2] * _TRAIL_SHADES, _TRAIL_SHADES - 1).astype(int)
        for shade in range(_TRAIL_SHADES):
            arcs = self.trails[shades == shade, :2].astype(int)
            colour = theme.tint(theme.faint_ink, 0.15 + 0.08 * shade)
            draw_segments(painter, places[arcs[:, 0]], places[arcs[:, 1]], pen(colour, 1 + 2.5 * shade))

    def _label_position(self, view: Viewport, group: Group, points: Floats) -> Floats:
        """Beyond the stop that is farthest from the depot."""
        stops = points[group.members]
        depots = (event.index for event in group.events if event.kind != "visit" and event.index is not None)
        depot = next(depots, None)
        outward = stops - (stops[0] if depot is None else view.pixels(self.depots[depot]))
        reach = np.nan_to_num(np.hypot(*outward.T))
        farthest = int(reach.argmax())
        return np.asarray(stops[farthest] + outward[farthest] / (reach[farthest] or 1) * 18)


def _thinned(pixels: Floats) -> Floats:
    """Without the corners that fall on the pixel of the one before, which is most of a road's."""
    return np.asarray(pixels[np.append(True, np.diff(pixels // 2, axis=0).any(axis=1))])
