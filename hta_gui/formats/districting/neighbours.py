"""What the user says of who is whose neighbour: barriers, and the gap that streets leave."""

from dataclasses import replace
from pathlib import Path

import numpy as np
import shapely

from hta_gui.formats.data import limits
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.options import ReadOptions
from hta_gui.formats.files.layer import Layer
from hta_gui.formats.files.sources import open_source
from hta_gui.formats.maps.polygons import layer_crs
from hta_gui.geo import barriers
from hta_gui.geo.adjacency import unit_graph
from hta_gui.geo.chunks import OnShare, Shapes, stretch, unwatched
from hta_gui.geo.pairs import among, linked, parted
from hta_gui.geo.projection import DEGREES, shapes_in_other_system
from hta_gui.geo.repair import repaired
from solvers import Message, Refusal

_ON_THE_GAP = ("street-gaps", "islands")  # the notes that another gap outdates


def barrier_lines(dataset: Dataset) -> Shapes:
    return np.empty(0, object) if dataset.barriers is None else dataset.barriers.lines


def with_barrier_lines(dataset: Dataset, lines: Shapes) -> Dataset:
    """With these in place of those that it has."""
    assert dataset.graph is not None
    graph, made = barriers.with_barriers(dataset.graph, dataset.shapes, dataset.barriers, lines)
    return replace(dataset, graph=graph, barriers=made)


def with_barrier_file(context: ReadContext, dataset: Dataset, path: Path) -> Dataset:
    """Its lines are added to any that the map has. So are its polygons, such as a lake's."""
    own = replace(context.for_file(path), options=ReadOptions(), warnings=[])
    layer = open_source(own)
    if not isinstance(layer, Layer) or not (shapely.get_dimensions(layer.shapes) > 0).any():
        raise own.refusal("no-lines", "{file} has no lines. Choose a map of the rivers or roads.")
    shapes = shapely.force_2d(layer.shapes[shapely.get_dimensions(layer.shapes) > 0])
    limits.BARRIERS.require(len(shapes), own.file)
    is_area = shapely.get_dimensions(shapes) == 2
    shapes[is_area] = repaired(shapes[is_area])[0]
    lines = shapely.get_parts(_on_the_map(own, layer, shapes[~shapely.is_empty(shapes)], dataset))
    known = set(shapely.to_wkb(barrier_lines(dataset)).tolist())
    is_new = [blob not in known for blob in shapely.to_wkb(lines).tolist()]
    return with_barrier_lines(dataset, np.concatenate([barrier_lines(dataset), lines[is_new]]))


def with_gap(dataset: Dataset, gap: float, on_share: OnShare = unwatched) -> Dataset:
    """With the neighbours found anew. Barriers, and what was linked or parted by hand, stay."""
    if dataset.shapes is None:
        raise Refusal(Message("no-shapes", "A dual graph has no shapes, and so no gaps. Leave out --gap."))
    if gap == dataset.gap:
        return dataset
    assert dataset.graph is not None
    before = unit_graph(dataset.shapes, stretch(on_share, 0.0, 0.5), dataset.gap)[0]
    edited = barriers.without_barriers(dataset.graph, dataset.barriers)
    found = unit_graph(dataset.shapes, stretch(on_share, 0.5, 1.0), gap)[0]
    found = parted(found, before.connections[~among(before.connections, edited.connections)])
    warnings = tuple(note for note in dataset.warnings if note.kind not in _ON_THE_GAP)
    fresh = replace(dataset, graph=found, gap=gap, barriers=None, warnings=warnings)
    fresh = with_barrier_lines(fresh, barrier_lines(dataset))
    assert fresh.graph is not None
    unasked = before.links[~among(before.links, dataset.barriers.links)] if dataset.barriers else before.links
    return replace(
        fresh, graph=linked(fresh.graph, dataset.graph.links[~among(dataset.graph.links, unasked)])
    )


def _on_the_map(context: ReadContext, layer: Layer, shapes: Shapes, dataset: Dataset) -> Shapes:
    """Lines with no coordinate system of their own are taken to have that of the map's file."""
    assert dataset.graph is not None
    if dataset.graph.centres is None:
        raise context.refusal(
            "no-positions", "This graph has no positions, so the lines of {file} cannot part it."
        )
    target = DEGREES if dataset.graph.centres_in_degrees else dataset.crs
    if target is None:
        return shapes
    source = layer_crs(context, layer, shapes) or dataset.source_crs
    return shapes_in_other_system(shapes, source or target, target)
