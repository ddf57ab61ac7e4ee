"""What every kind of map can do."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Sequence

import numpy as np
from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QPainter

from hta_gui.drawing.common.marks import draw_scale_bar
from hta_gui.drawing.common.theme import GROUP_COLOURS, Theme
from hta_gui.drawing.common.viewport import Viewport, bounds_of
from hta_gui.project.model.content import Content
from hta_gui.project.model.summary import Group, Summary
from solvers.internal import Floats, Ints

MOST_LABELS = 70


class Picture(ABC):
    """The rows of a main table in their places, and the groups of a plan."""

    def __init__(self, points: Floats, bounds: QRectF, in_metres: bool) -> None:
        self.points = points  # of each row
        self.bounds = bounds
        self.crs: str | None = None  # where the picture has a place on the globe
        self.selection: Sequence[int] = ()
        self.day: int | None = None  # None shows all days
        self.trails: Floats | None = None
        self.show_trails = False
        self.over_streets = False
        self.with_legend = True
        self.chosen_colours: Mapping[str, str] = {}  # by a group's name
        self.colours: list[QColor] = []  # of the summary's groups
        self._in_metres = in_metres
        self._summary: Summary | None = None
        self._group_of: Ints = np.full(len(points), -1, np.int64)

    def follow(self, content: Content) -> None:
        """Take up what has changed in a document whose rows lie where they did."""
        self.chosen_colours = content.display.colours

    def show(self, summary: Summary | None) -> None:
        self._summary = summary
        self._group_of = summary.group_of_rows(len(self.points)) if summary else np.full(len(self.points), -1)
        groups = summary.groups if summary else ()
        usual = zip(groups, self._choose_colours(groups), strict=True)
        self.colours = [QColor(self.chosen_colours.get(group.name) or colour) for group, colour in usual]

    def sharpening(self, view: Viewport, pixel_ratio: float) -> Iterator[None]:
        """The slow part of painting a new view, in short steps."""
        return iter(())

    def paint(self, painter: QPainter, view: Viewport, theme: Theme, hurried: bool = False) -> None:
        """`hurried` leaves `sharpening` to the caller, and may look rough until that is done."""
        for _ in () if hurried else self.sharpening(view, painter.device().devicePixelRatioF()):
            pass
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self._paint(painter, view, theme)
        draw_scale_bar(painter, view, theme, self._in_metres)

    @abstractmethod
    def row_at(self, view: Viewport, x: float, y: float) -> int | None:
        """The row at a pixel."""

    def rows_near(self, point: Floats, radius: float) -> Ints:
        return np.flatnonzero(np.square(self.points - point).sum(axis=1) <= radius**2)

    def rows_inside(self, corners: Floats) -> Ints:
        """Those whose point lies in a polygon."""
        import shapely  # slow to import

        return np.flatnonzero(shapely.contains_xy(shapely.Polygon(corners), *self.points.T))

    def bounds_of_rows(self, rows: list[int]) -> QRectF:
        return bounds_of(self.points[rows])

    def shown_groups(self) -> list[Group]:
        return [group for group, _ in self._shown_groups()]

    @abstractmethod
    def _paint(self, painter: QPainter, view: Viewport, theme: Theme) -> None: ...

    def _choose_colours(self, groups: tuple[Group, ...]) -> list[QColor]:
        """Each has the colour of its number, unless that is taken and another is free."""
        colours = [self.chosen_colours.get(group.name) for group in groups]
        usual = [GROUP_COLOURS[group.number % len(GROUP_COLOURS)] for group in groups]
        taken = set(colours)
        for index in sorted(range(len(groups)), key=lambda index: groups[index].number):
            if colours[index] is None and usual[index] not in taken:
                colours[index] = usual[index]
                taken.add(usual[index])
        free = (colour for colour in GROUP_COLOURS if colour not in taken)
        return [QColor(colour or next(free, own)) for colour, own in zip(colours, usual, strict=True)]

    def _shown_groups(self) -> list[tuple[Group, QColor]]:
        groups = zip(self._summary.groups if self._summary else (), self.colours, strict=True)
        return [(group, colour) for group, colour in groups if self.day in (None, group.day)]
