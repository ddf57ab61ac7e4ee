"""Shading units by a column, with its legend."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from hta_gui.drawing.common.marks import legible, pen
from hta_gui.drawing.common.theme import Theme, group_colour
from hta_gui.formats.data.columns import numeric_columns
from hta_gui.formats.data.labels import numbered
from hta_gui.formats.data.table import Table
from hta_gui.project.districting.figures import numbers_of
from hta_gui.project.model.content import Content
from hta_gui.project.model.parts import DENSITY
from hta_gui.words import number, tr
from solvers.internal import Floats, Ints

_RAMP = ("#fbeec1", "#f6c36b", "#ee8a3c", "#d1492e", "#8c1d3a")
_MOST_LISTED = 8


@dataclass(frozen=True, eq=False)
class Shading:
    title: str
    classes: Ints  # of each unit, or -1 without a value
    colours: list[QColor]
    names: list[str]


def shading_of(content: Content, column: str) -> Shading | None:
    """Numbers go in five classes of equally many units; text gets a colour for each value."""
    if column == DENSITY:
        return None if content.fault else _by_density(content)
    if column not in content.table.columns:
        return None
    cells = content.table.columns[column]
    if numeric_columns(Table({column: cells})):
        return _by_number(column, numbers_of(cells))
    classes, names = numbered(cells)
    return Shading(column, classes, [group_colour(index) for index in range(len(names))], list(names))


def draw_legend(painter: QPainter, shading: Shading, theme: Theme) -> None:
    metrics = painter.fontMetrics()
    lines = [
        metrics.elidedText(legible(text), Qt.TextElideMode.ElideRight, 150)
        for text in (shading.title, *shading.names)
    ]
    if len(shading.names) > _MOST_LISTED:
        lines[_MOST_LISTED:] = [tr("and {count} more", count=len(shading.names) - _MOST_LISTED + 1)]
    step = metrics.height() + 1
    width = max(metrics.horizontalAdvance(text) + 20 * (row > 0) for row, text in enumerate(lines))
    painter.setPen(pen(theme.line, 1))
    painter.setBrush(QColor(theme.paper))
    painter.drawRoundedRect(QRectF(8.5, 8.5, width + 14, step * len(lines) + 10), 4, 4)
    painter.setPen(QColor(theme.ink))
    for row, text in enumerate(lines):
        top = 13 + row * step
        if 0 < row < _MOST_LISTED + (len(shading.names) == _MOST_LISTED):
            painter.fillRect(QRectF(15, top + 2, 14, step - 3), shading.colours[row - 1])
        painter.drawText(QPointF(15 + 20 * (row > 0), top + metrics.ascent()), text)


def _by_density(content: Content) -> Shading | None:
    problem = content.districting
    if problem.graph.areas is None:
        return None
    areas = np.where(problem.graph.areas > 0, problem.graph.areas, np.nan)
    name = getattr(content.dataset.options, "population", "")
    if content.dataset.crs is None:
        return _by_number(tr("{name} per area", name=name), problem.population / areas)
    return _by_number(tr("{name} per km²", name=name), problem.population / areas * 1e6)


def _by_number(title: str, values: Floats) -> Shading | None:
    known = np.isfinite(values)
    if not known.any():
        return None
    limits = np.quantile(values[known], np.linspace(0, 1, len(_RAMP) + 1)[1:-1])
    breaks = sorted({rounded for limit in limits if (rounded := float(f"{limit:.2g}")) > values[known].min()})
    classes = np.where(known, np.searchsorted(breaks, np.nan_to_num(values), side="right"), -1)
    names = [f"{number(low)} – {number(high)}" for low, high in pairwise(breaks)]
    if breaks:
        names = [tr("under {high}", high=breaks[0]), *names, tr("{low} or more", low=breaks[-1])]
    else:
        names = [tr("{low} or more", low=float(values[known].min()))]
    picked = np.linspace(0, len(_RAMP) - 1, len(names)).round().astype(int)
    return Shading(title, classes, [QColor(_RAMP[index]) for index in picked], names)
