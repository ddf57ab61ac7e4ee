"""A map of units, coloured by district or shaded by a column."""

from collections.abc import Iterator

import numpy as np
import shapely
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QImage, QPainter

from hta_gui.drawing.common.marks import draw_labels, draw_segments, pen
from hta_gui.drawing.common.picture import MOST_LABELS, Picture
from hta_gui.drawing.common.theme import Theme, colours_apart
from hta_gui.drawing.common.viewport import Viewport, bounds_of
from hta_gui.drawing.districting.rule_marks import RuleMarks
from hta_gui.drawing.districting.shading import Shading, draw_legend, shading_of
from hta_gui.drawing.districting.unit_raster import Pixels, Rings, UnitRaster, rasterising
from hta_gui.formats.data.labels import numbered
from hta_gui.project.districting.painting import locked_units, troubled_units
from hta_gui.project.model.content import Content
from hta_gui.project.model.parts import DENSITY
from hta_gui.project.model.summary import Group, Summary
from solvers.internal import Bools, Floats, Ints

_LEAST_DENSITY = 2.0  # raster pixels for each of the screen's; scaling down smooths the borders
_OPACITY_OVER_STREETS = 0.62


class DistrictPicture(Picture):
    def __init__(self, content: Content) -> None:
        shapes, graph = content.dataset.shapes, content.dataset.graph
        assert shapes is not None
        assert graph is not None
        assert graph.centres is not None
        assert graph.areas is not None
        self._boxes = shapely.bounds(shapes)
        super().__init__(
            graph.centres, bounds_of(self._boxes.reshape(-1, 2)), content.dataset.crs is not None
        )
        self.crs = content.dataset.crs
        self._graph, self._areas = graph, graph.areas
        self._rings = Rings(shapes)
        self._raster: UnitRaster | None = None
        self._pixels: Pixels = np.zeros((0, 0), np.uint32)
        self._pixels_show: tuple[object, ...] = ()
        self._followed: tuple[object, ...] = ()
        self._shading: Shading | None = None
        self._shade_is_chosen = False
        self._neighbourhoods: Ints | None = None
        self._marks = RuleMarks(content.dataset)
        self._locked = self._troubled = np.zeros(len(shapes), np.bool_)

    def follow(self, content: Content) -> None:
        super().follow(content)
        assert content.dataset.graph is not None
        self._graph = content.dataset.graph
        self._locked = locked_units(content)
        display = content.display
        if (content.dataset, display.shade, display.outline) != self._followed:
            self._followed = (content.dataset, display.shade, display.outline)
            self._marks = RuleMarks(content.dataset)
            self._shading = shading_of(content, display.shade or DENSITY)
            self._shade_is_chosen = bool(display.shade)
            self._neighbourhoods = (
                numbered(content.table.column(display.outline))[0] if display.outline else None
            )
        self._pixels_show = ()

    def show(self, summary: Summary | None) -> None:
        super().show(summary)
        self._troubled = troubled_units(self._graph, summary) if summary else np.zeros_like(self._troubled)

    def sharpening(self, view: Viewport, pixel_ratio: float) -> Iterator[None]:
        density = max(_LEAST_DENSITY, pixel_ratio)
        if self._raster is None or (self._raster.view, self._raster.density) != (view, density):
            self._raster = yield from rasterising(self._rings, view, density)

    def row_at(self, view: Viewport, x: float, y: float) -> int | None:
        rows = self._raster.units_within(view.point(x, y), 0).tolist() if self._raster else []
        return next(iter(rows), None)

    def rows_near(self, point: Floats, radius: float) -> Ints:
        by_centre = super().rows_near(point, radius)  # units too small to have a pixel
        return np.union1d(by_centre, self._raster.units_within(point, radius)) if self._raster else by_centre

    def bounds_of_rows(self, rows: list[int]) -> QRectF:
        return bounds_of(self._boxes[rows].reshape(-1, 2))

    def _choose_colours(self, groups: tuple[Group, ...]) -> list[QColor]:
        """By the index of a district's name, so that it keeps its colour while others are empty."""
        if self._summary is None:
            return []
        plan = self._summary.districting_plan
        sides = plan.assignment.take(self._graph.connections)
        sides = sides.compress(sides[:, 0] != sides[:, 1], axis=0)
        colours = colours_apart(len(plan.names), sides[(sides >= 0).all(axis=1)])
        return [colours[plan.names.index(group.name)] for group in groups]

    def _paint(self, painter: QPainter, view: Viewport, theme: Theme) -> None:
        shading = self._shading if self._shade_is_chosen or self._summary is None else None
        if self._raster is not None:
            self._paint_units(painter, view, theme, self._raster, shading)
        self._marks.paint(painter, view, theme)
        ends = view.pixels(self.points[self._graph.links])
        draw_segments(painter, ends[:, 0], ends[:, 1], pen(theme.ink, 1.2, Qt.PenStyle.DashLine))
        if len(groups := self._shown_groups()) <= MOST_LABELS:
            labels = [(view.pixels(self._middle(group)), group.name) for group, _ in groups]
            draw_labels(painter, self._marks.with_names(labels, view), theme)
        if shading is not None and self.with_legend:
            draw_legend(painter, shading, theme)

    def _paint_units(
        self, painter: QPainter, view: Viewport, theme: Theme, raster: UnitRaster, shading: Shading | None
    ) -> None:
        """While the view is moving, the raster of an earlier view is stretched to fit."""
        showing = (raster, self._summary, self.selection, theme)
        if showing != self._pixels_show:
            self._pixels, self._pixels_show = self._coloured(raster, theme, shading), showing
        height, width = self._pixels.shape
        painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
        painter.setOpacity(_OPACITY_OVER_STREETS if self.over_streets else 1.0)
        painter.drawImage(
            view.box_of(raster.view), QImage(self._pixels.data, width, height, QImage.Format.Format_RGB32)
        )
        painter.setOpacity(1.0)

    def _coloured(self, raster: UnitRaster, theme: Theme, shading: Shading | None) -> Pixels:
        colours, classes = (shading.colours, shading.classes) if shading else (self.colours, self._group_of)

        def by_code(strength: float, blank: float) -> Pixels:
            shades = [theme.tint(colour, strength) for colour in colours] + [
                theme.tint(theme.faint_ink, blank)
            ]
            of_units = np.array([shade.rgb() for shade in shades], np.uint32)[classes]
            return np.concatenate([np.array([QColor(theme.paper).rgb()], np.uint32), of_units])

        selected = np.zeros(len(classes) + 1, np.int64)
        selected[np.array(self.selection, np.int64) + 1] = 1
        fills = np.where(selected, by_code(1.0, 0.5), by_code(1.0 if shading else 0.62, 0.14))
        pixels = raster.coloured(fills, by_code(0.6 if shading else 0.95, 0.55))
        self._hatch(raster, pixels, self._locked, theme.tint(theme.ink, 0.6), rising=False)
        self._hatch(raster, pixels, self._troubled, QColor(theme.bad), rising=True)
        reach = round(raster.density)
        if self._neighbourhoods is not None:
            raster.outline(pixels, np.append(-2, self._neighbourhoods), QColor(theme.faint_ink).rgb(), reach)
        strong = reach if self._neighbourhoods is None else 2 * reach
        raster.outline(pixels, np.append(-2, self._group_of), theme.tint(theme.ink, 0.8).rgb(), strong)
        if self.selection:
            raster.outline(pixels, selected, QColor(theme.ink).rgb(), 2 * reach + 1)
        return pixels

    @staticmethod
    def _hatch(raster: UnitRaster, pixels: Pixels, marked: Bools, colour: QColor, rising: bool) -> None:
        if marked.any():
            raster.hatch(pixels, np.append(False, marked), colour.rgb(), rising)

    def _middle(self, group: Group) -> Floats:
        """The centre of the member nearest to the district's own, which may lie outside it."""
        centres = self.points.take(group.members, axis=0)
        middle = np.average(centres, axis=0, weights=self._areas[group.members] + 1e-9)
        return np.asarray(centres[np.hypot(*(centres - middle).T).argmin()])
