"""From a layer of polygons to the dataset of a districting problem."""

from dataclasses import dataclass, replace

import numpy as np
import shapely
from pyproj import CRS

from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.progress import part_of
from hta_gui.formats.data.table import Table
from hta_gui.formats.files.layer import Layer
from hta_gui.formats.maps.assembly import districting_dataset
from hta_gui.formats.maps.flaws import covering_rows, note_flaws
from hta_gui.formats.maps.repeats import copied_rows, one_row_for_each_id
from hta_gui.formats.maps.units import chosen_units, with_file_rows
from hta_gui.geo.adjacency import unit_graph
from hta_gui.geo.chunks import Shapes
from hta_gui.geo.overlaps import nested_pairs
from hta_gui.geo.projection import DEGREES, fit_degrees, in_metres, known_crs
from hta_gui.geo.repair import repaired
from solvers import Message
from solvers.internal import Bools, Ints

_FARTHEST = 1e10  # no map's coordinates are larger, in any unit


@dataclass(frozen=True)
class _Units:
    table: Table
    id_column: str
    shapes: Shapes
    rows: list[int]  # in the file

    @property
    def ids(self) -> tuple[str, ...]:
        return self.table.columns[self.id_column]

    def only(self, kept: list[int]) -> "_Units":
        if len(kept) == len(self.rows):
            return self
        return _Units(
            self.table.only_rows(kept), self.id_column, self.shapes[kept], [self.rows[n] for n in kept]
        )


def polygon_dataset(context: ReadContext, layer: Layer) -> Dataset:
    table, id_column, rows = chosen_units(context, layer.table, len(layer.shapes))
    units = _with_areas(context, _Units(table, id_column, layer.shapes[rows], rows))
    table, shapes, kept = one_row_for_each_id(context, units.table, id_column, units.shapes)
    units = replace(units, table=table, shapes=shapes).only(kept)
    source = crs = layer_crs(context, layer, units.shapes)
    if source is not None:
        projecting = part_of(context.on_progress, Message("projecting", "Projecting the map"), 0.4, 0.5)
        shapes, crs = in_metres(units.shapes, source, projecting)
        # Rounding can make a sliver of a shape cross itself.
        units = replace(units, shapes=shapes if crs is source else _valid_again(shapes))
    units, nested = _in_one_layer(context, units)
    finding = part_of(context.on_progress, Message("finding-neighbours", "Finding neighbours"), 0.5, 0.95)
    graph, flaws = unit_graph(units.shapes, finding, context.options.gap)
    note_flaws(context, units.ids, flaws, nested)
    table = units.table
    if len(units.rows) < len(layer.shapes) and "id" not in context.options.columns:
        table = with_file_rows(table, units.rows)
    geometry = {"shapes": units.shapes, "crs": crs and crs.to_wkt(), "source_crs": source and source.to_wkt()}
    return districting_dataset(context, table, id_column, graph, gap=flaws.gap, **geometry)


def _with_areas(context: ReadContext, units: _Units) -> _Units:
    """The rows that have an area, as valid polygons."""
    checking = part_of(context.on_progress, Message("checking-shapes", "Checking the shapes"), 0.3, 0.4)
    given = shapely.force_2d(units.shapes)
    given[(np.abs(shapely.bounds(given)) > _FARTHEST).any(axis=1)] = None
    shapes, broken = repaired(given, checking)
    present = shapely.area(shapes) > 0
    if not present.any():
        raise context.refusal("no-shapes", "{file} has no polygons or points. Choose a map of areas.")
    ids = np.array(units.ids, object)

    def warn(kind: str, template: str, which: Bools) -> None:
        if which.any():
            context.warn(kind, template, count=int(which.sum()), ids=ids[which].tolist())

    template = "{count} {count:unit|units} with no area {count:was|were} left out, people and all: {ids}."
    warn("no-shape", template, ~present)
    warn("repaired", "{count} invalid {count:shape was|shapes were} repaired: {ids}.", broken & present)
    template = "{count} {count:unit is|units are} in several parts, and {count:counts|count} once: {ids}."
    warn("multipart", template, shapely.get_num_geometries(shapes) > 1)
    return replace(units, shapes=shapes).only(np.flatnonzero(present).tolist())


def _in_one_layer(context: ReadContext, units: _Units) -> tuple[_Units, Ints]:
    """Without copies and outlines of other units. Also gives the pairs that are still nested."""
    nested = nested_pairs(units.shapes)
    gone = copied_rows(context, units.table, units.id_column, units.shapes, nested)
    nested = nested[~np.isin(nested, list(gone)).any(axis=1)]
    gone |= covering_rows(context, units.ids, units.shapes, nested)
    nested = nested[~np.isin(nested, list(gone)).any(axis=1)]
    kept = [row for row in range(len(units.rows)) if row not in gone]
    return units.only(kept), np.searchsorted(kept, nested)


def _valid_again(shapes: Shapes) -> Shapes:
    mended, _ = repaired(shapes)
    collapsed = shapely.is_empty(mended)
    mended[collapsed] = shapely.buffer(shapely.centroid(shapes[collapsed]), 0.001)
    return mended


def layer_crs(context: ReadContext, layer: Layer, shapes: Shapes) -> CRS | None:
    """The option's, else the file's if the numbers fit it. None stands for plain x and y."""
    if context.options.crs:
        return known_crs(context.options.crs)
    corners = shapely.bounds(shapes).reshape(-1, 2)
    crs = known_crs(layer.crs) if layer.crs else None
    if crs is not None and (crs.is_projected or fit_degrees(corners)):
        return crs
    # A grid of whole numbers fits the globe too, but is a diagram.
    if layer.crs is None and fit_degrees(corners) and (corners % 1).any():
        template = "{file} names no coordinate system; its numbers were taken as degrees."
        context.warn("assumed-degrees", template)
        return known_crs(DEGREES)
    template = (
        "{file} names no coordinate system that fits it, and was read as plain x and y. Give one with --crs."
    )
    context.warn("no-crs", template)
    return None
