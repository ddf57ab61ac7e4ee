"""A layer of points as a sheet of stops."""

import numpy as np
import shapely

from hta_gui.formats.data.cells import number_text
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.table import Table
from hta_gui.formats.files.layer import Layer
from hta_gui.formats.files.sheet import Sheet
from hta_gui.formats.maps.polygons import layer_crs
from hta_gui.formats.tables.files import sheet_of
from hta_gui.formats.tables.names import meaning_of
from hta_gui.geo.projection import in_degrees


def point_sheet(context: ReadContext, layer: Layer) -> Sheet:
    """The geometry gives the positions, whatever the attributes say. Any shape stands for its middle."""
    middles = shapely.centroid(layer.shapes)
    points = shapely.bounds(middles)[:, :2]
    placed = np.isfinite(points).all(axis=1)
    crs = layer_crs(context, layer, middles[placed])
    if crs is not None:
        points[placed] = in_degrees(points[placed], crs)
    axes = ("x", "y") if crs is None else ("lon", "lat")
    positions = {
        axis: tuple(number_text(value) if np.isfinite(value) else "" for value in values.tolist())
        for axis, values in zip(axes, points.T, strict=True)
    }
    copies = [
        name
        for name in layer.table.columns
        if (meaning := meaning_of(name, "points")) and meaning.role in ("lat", "lon", "x", "y", "position")
    ]
    return sheet_of(context.path.stem, Table({**layer.table.without(*copies).columns, **positions}))
