"""The barriers and the given centres, drawn over the units."""

import numpy as np
import shapely
from PySide6.QtCore import QPointF
from PySide6.QtGui import QColor, QPainter

from hta_gui.drawing.common.marks import pen, polygon
from hta_gui.drawing.common.theme import Theme
from hta_gui.drawing.common.viewport import Viewport
from hta_gui.formats.data.dataset import Dataset
from hta_gui.geo.chunks import Shapes
from hta_gui.project.districting.district_table import centres_of
from solvers.internal import Floats

_BARRIER = "#1565c0"
_CENTRE_PIXELS, _LABEL_RISE = 5.0, 16.0


class RuleMarks:
    def __init__(self, dataset: Dataset) -> None:
        centres = centres_of(dataset)
        self._centres = np.array(list(centres.values())).reshape(-1, 2)
        self._names = [dataset.tables["districts"].column("name")[row].strip() for row in centres]
        self._lines = np.empty(0, object) if dataset.barriers is None else _outlines(dataset.barriers.lines)

    def with_names(self, labels: list[tuple[Floats, str]], view: Viewport) -> list[tuple[Floats, str]]:
        """The districts' labels. One with a centre has its label just above that, even before it is drawn."""
        own = list(zip(view.pixels(self._centres) - (0, _LABEL_RISE), self._names, strict=True))
        return [*own, *(label for label in labels if label[1] not in self._names)]

    def paint(self, painter: QPainter, view: Viewport, theme: Theme) -> None:
        right, bottom = view.left + view.width / view.scale, view.top - view.height / view.scale
        in_sight = shapely.get_parts(shapely.clip_by_rect(self._lines, view.left, bottom, right, view.top))
        lines = [polygon(view.pixels(shapely.get_coordinates(line))) for line in in_sight]
        for colour, width in ((theme.paper, 5.0), (_BARRIER, 2.6)):
            painter.setPen(pen(colour, width))
            for line in lines:
                painter.drawPolyline(line)
        painter.setPen(pen(theme.paper, 1.6))
        painter.setBrush(QColor(theme.ink))
        for x, y in view.pixels(self._centres).tolist():
            painter.drawEllipse(QPointF(x, y), _CENTRE_PIXELS, _CENTRE_PIXELS)


def _outlines(shapes: Shapes) -> Shapes:
    return np.asarray(np.where(shapely.get_dimensions(shapes) == 2, shapely.boundary(shapes), shapes))
