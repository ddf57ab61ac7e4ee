"""Shapes with their attributes, as a file has them."""

from dataclasses import dataclass

import shapely

from hta_gui.formats.data.table import Table
from hta_gui.geo.chunks import Shapes


@dataclass(frozen=True, eq=False)
class Layer:
    table: Table
    shapes: Shapes  # None where a feature has none
    crs: str | None
    names: tuple[str, ...] = ()  # of all the file's layers
    visits: Table | None = None  # a GPX file's route points, which hold its plan

    @property
    def has_shapes(self) -> bool:
        return not shapely.is_missing(self.shapes).all()

    @property
    def of_lines(self) -> bool:
        """It holds lines and no areas."""
        return bool(shapely.get_dimensions(self.shapes).max(initial=-1) == 1)

    @property
    def of_points(self) -> bool:
        """It holds points and no areas."""
        dimensions = shapely.get_dimensions(self.shapes)
        return bool((dimensions == 0).any() and not (dimensions == 2).any())
