"""Districts as filled outlines, for files and paper, where they must stay sharp at any size."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath

from hta_gui.drawing.common.marks import draw_labels, draw_scale_bar, draw_segments, pen, polygon
from hta_gui.drawing.common.theme import LIGHT
from hta_gui.drawing.common.viewport import Viewport, bounds_of
from hta_gui.drawing.districting.rule_marks import RuleMarks
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.writers.shapes import merged
from hta_gui.geo.chunks import Shapes
from hta_gui.project.model.summary import Summary
from solvers.internal import Floats

FILL = 0.62  # the strength of a district's colour, as in the window
UNASSIGNED = LIGHT.tint(LIGHT.faint_ink, 0.14)
_FADED_FILL = 0.16
_DETAIL_PIXELS = 0.15  # bends and gaps smaller than this are left out
_LABEL_ROOM_PIXELS = 4  # a label would hide a narrower district
_SMALL_DISTRICT_SHARE = 1 / 25  # of the map's longer side
_CROWD = 4
_SMALLEST_UNIT_PIXELS = 2.5  # the borders of smaller units would only darken their district


class VectorMap:
    def __init__(self, dataset: Dataset, summary: Summary, colours: Sequence[QColor]) -> None:
        assert dataset.shapes is not None
        assert dataset.graph is not None
        assert dataset.graph.centres is not None
        self._units, self._groups, self._colours = dataset.shapes, summary.groups, colours
        self._links = dataset.graph.centres[dataset.graph.links]
        self._marks = RuleMarks(dataset)
        self._in_metres = dataset.crs is not None
        self._unassigned = self._units[summary.group_of_rows(len(self._units)) < 0]
        self._districts = np.array([merged(self._units[group.members]) for group in self._groups], object)
        self._small: list[QPainterPath] = []
        self._small_view: Viewport | None = None
        self.bounds = _bounds(self._units)

    def bounds_of_district(self, district: int) -> QRectF:
        return _bounds(self._districts[district : district + 1])

    def crowded_part(self) -> QRectF | None:
        """Where several districts are too small to tell apart on the whole map, as in a state's city."""
        side = max(self.bounds.width(), self.bounds.height())
        small = self._districts[np.sqrt(shapely.area(self._districts)) < side * _SMALL_DISTRICT_SHARE]
        if len(small) < _CROWD:
            return None
        centres = shapely.get_coordinates(shapely.centroid(small))
        distances = np.hypot(*(centres - np.median(centres, axis=0)).T)
        part = _bounds(small[distances <= 2.5 * np.median(distances)])
        return part if max(part.width(), part.height()) < side / 2 else None

    def paint(self, painter: QPainter, view: Viewport, only: int | None = None) -> None:
        """With `only`, the other districts fade."""
        painter.setPen(pen(LIGHT.tint(LIGHT.faint_ink, 0.5), 0.3))
        painter.setBrush(UNASSIGNED)
        if len(unassigned := _in_pixels(self._unassigned, view)):
            painter.drawPath(_path(unassigned))
        seen = [_in_pixels(np.array([shape]), view) for shape in self._districts]
        paths = {index: _path(parts) for index, parts in enumerate(seen) if len(parts)}
        for index, path in paths.items():
            colour = self._colours[index]
            painter.fillPath(path, LIGHT.tint(colour, FILL if only in (None, index) else _FADED_FILL))
            if only in (None, index):
                units = self._units[self._groups[index].members]
                units = units[shapely.area(units) * view.scale**2 > _SMALLEST_UNIT_PIXELS**2]
                if len(borders := _in_pixels(units, view)):
                    painter.strokePath(_path(borders), pen(LIGHT.tint(colour, 0.95), 0.35))
        for path in paths.values():
            painter.strokePath(path, pen(LIGHT.tint(LIGHT.ink, 0.8 if only is None else 0.35), 0.8))
        if only is not None and only in paths:
            painter.strokePath(paths[only], pen(LIGHT.ink, 1.4))
        self._marks.paint(painter, view, LIGHT)
        ends = view.pixels(self._links)
        draw_segments(painter, ends[:, 0], ends[:, 1], pen(LIGHT.faint_ink, 1, Qt.PenStyle.DashLine))
        spots = [(*_roomiest_spot(seen[index]), index) for index in paths]
        spots.sort(key=lambda spot: (spot[2] != only, -spot[1]))
        least = _LABEL_ROOM_PIXELS * (1 if only is None else 3)
        labels = [(spot, self._groups[i].name) for spot, room, i in spots if room > least or i == only]
        draw_labels(painter, self._marks.with_names(labels, view), LIGHT)
        painter.fillRect(QRectF(6, view.height - 32, 138, 26), QColor(255, 255, 255, 215))  # under the scale
        draw_scale_bar(painter, view, LIGHT, self._in_metres)

    def paint_locator(self, painter: QPainter, view: Viewport, district: int) -> None:
        """The whole map, small, with one district marked."""
        if view != self._small_view:
            self._small = [_path(_in_pixels(np.array([shape]), view)) for shape in self._districts]
            self._small_view = view
        painter.setPen(pen(LIGHT.tint(LIGHT.ink, 0.35), 0.4))
        painter.setBrush(UNASSIGNED)
        for path in self._small:
            painter.drawPath(path)
        painter.fillPath(self._small[district], self._colours[district])
        box = view.transform().mapRect(self.bounds_of_district(district))
        painter.setPen(pen(LIGHT.ink, 0.9))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRect(box.adjusted(-2, -2, 2, 2))


def _bounds(shapes: Shapes) -> QRectF:
    return bounds_of(shapely.total_bounds(shapes).reshape(2, 2))


def _in_pixels(shapes: Shapes, view: Viewport) -> Shapes:
    """The polygons in sight, with no more detail than shows. They end just outside the view."""
    margin = 4 / view.scale
    right, bottom = view.left + view.width / view.scale, view.top - view.height / view.scale
    box = (view.left - margin, bottom - margin, right + margin, view.top + margin)
    parts = shapely.get_parts(shapely.clip_by_rect(shapes, *box))
    parts = parts[shapely.area(parts) > 0]
    return np.asarray(shapely.transform(parts, view.pixels))


def _path(polygons: Shapes) -> QPainterPath:
    rings, owners = shapely.get_rings(polygons, return_index=True)
    # Units that do not quite meet leave slivers inside their district.
    is_hole = np.diff(owners, prepend=-1) == 0
    is_thin = shapely.area(shapely.polygons(rings)) < _DETAIL_PIXELS * shapely.length(rings)
    path = QPainterPath()
    for ring in shapely.simplify(rings[~(is_hole & is_thin)], _DETAIL_PIXELS, preserve_topology=False):
        path.addPolygon(polygon(shapely.get_coordinates(ring).round(2)))
        path.closeSubpath()
    return path


def _roomiest_spot(polygons: Shapes) -> tuple[Floats, float]:
    """The point of a large polygon that is farthest from its border, and how far. Of blocks, a middle one."""
    areas, middles = shapely.area(polygons), shapely.get_coordinates(shapely.centroid(polygons))
    away = np.hypot(*(middles - np.average(middles, axis=0, weights=areas)).T)
    largest: Any = polygons[np.where(areas >= areas.max() / 2, away, np.inf).argmin()]
    rough = largest.simplify(1, preserve_topology=False)
    radius = shapely.maximum_inscribed_circle(largest if rough.is_empty else rough, 1)
    return shapely.get_coordinates(radius)[0], radius.length
