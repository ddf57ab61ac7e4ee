"""The map of a district plan on paper: filled outlines, or points where there are no shapes."""

from typing import TYPE_CHECKING

from PySide6.QtGui import QPainter

from hta_gui.drawing.common.map_sheet import MapSheet
from hta_gui.drawing.common.picture import Picture
from hta_gui.drawing.common.theme import LIGHT
from hta_gui.drawing.common.viewport import Viewport
from hta_gui.project.model.content import Content
from hta_gui.project.model.summary import Group
from hta_gui.words import tr

if TYPE_CHECKING:
    from hta_gui.drawing.districting.vector_map import VectorMap


class DistrictingSheet(MapSheet):
    def __init__(self, content: Content, picture: Picture) -> None:
        super().__init__(content, picture)
        self.districts: VectorMap | None = None
        if content.dataset.shapes is not None:
            from hta_gui.drawing.districting import vector_map  # shapely is slow to import

            self.districts = vector_map.VectorMap(content.dataset, self._summary, picture.colours)
            self.colours = [LIGHT.tint(colour, vector_map.FILL) for colour in picture.colours]
            self._left_out_mark, self._margin = vector_map.UNASSIGNED, 0.0

    def _paint(self, painter: QPainter, view: Viewport) -> None:
        if self.districts:
            self.districts.paint(painter, view)
        else:
            super()._paint(painter, view)

    def _caption(self, group: Group) -> tuple[str, str]:
        population, size, _ = group.cells
        return group.name, tr("pop. {Population} ({Deviation})", Population=population, Deviation=size)
