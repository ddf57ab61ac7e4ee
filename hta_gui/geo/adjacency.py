"""The graph of a map: neighbours, the units on its outer edge, and links across water."""

import dataclasses
from functools import partial
from typing import NamedTuple

import numpy as np
import shapely

from hta_gui.geo.borders import Sides, shared_borders
from hta_gui.geo.chunks import OnShare, Shapes, stretch, unwatched
from hta_gui.geo.islands import links_between, pieces_of
from hta_gui.geo.overlaps import deep_overlaps
from hta_gui.geo.slivers import WIDEST_SLIVER, borders_across_slivers
from hta_gui.geo.streets import borders_across_streets, street_width
from solvers.districting import UnitGraph
from solvers.internal import Bools, Floats, Ints

# Units are neighbours when they lie within GAP metres of each other along more than LEAST_BORDER metres.
GAP = 0.5
LEAST_BORDER = 2.0
_SMALLEST_REAL_UNIT = 10.0  # metres across; a map of smaller ones is a diagram, and the rule shrinks with it
_THINNEST_UNIT = 3.0  # metres wide, on average
_SHORE_POINTS = 10_000
_SHORE_POINTS_PER_PIECE = 20


class Flaws(NamedTuple):
    overlaps: Ints  # pairs of units
    bridged: Ints  # pairs that are neighbours across a sliver
    thin: Ints  # units that are slivers themselves
    gap: float = 0.0  # the widest street across which units are neighbours


def unit_graph(
    shapes: Shapes, on_share: OnShare = unwatched, gap: float | None = None
) -> tuple[UnitGraph, Flaws]:
    """The shapes are valid polygons, in metres. Without a `gap`, that of any streets is found."""
    areas = shapely.area(shapes)
    across = float(np.sqrt(np.median(areas)))
    scale = min(1.0, across / _SMALLEST_REAL_UNIT)
    borders = shared_borders(shapes, GAP * scale, stretch(on_share, 0.0, 0.8))
    # Two units stay within the gap of each other for that far past each end of their border.
    long_enough = borders.lengths > (LEAST_BORDER - 2 * GAP) * scale * (1 + 1e-6)
    touching = borders.pairs[long_enough], borders.lengths[long_enough]
    across_slivers = borders_across_slivers(areas, borders.shore, touching[0])
    edges, lengths = _in_order(touching, across_slivers, len(shapes))
    gap = street_width(shapes, edges, across) if gap is None else gap
    if gap:
        across_streets = borders_across_streets(shapes, borders.shore, edges, gap)
        edges, lengths = _in_order((edges, lengths), across_streets, len(shapes))
    perimeters = shapely.length(shapes)
    graph = UnitGraph(
        edges=edges,
        borders=lengths,
        on_rim=_on_rim(borders.shore, len(shapes), max(min(WIDEST_SLIVER, across / 5), 1.05 * gap)),
        centres=shapely.get_coordinates(shapely.centroid(shapes)),
        areas=areas,
        perimeters=perimeters,
    )
    on_share(0.9)
    thin = np.flatnonzero(2 * areas / perimeters < min(_THINNEST_UNIT, across / 100))
    flaws = Flaws(deep_overlaps(shapes, borders.crossing, GAP * scale), across_slivers[0], thin, gap)
    return _linked(graph, shapes, borders.shore), flaws


def _in_order(some: tuple[Ints, Floats], others: tuple[Ints, Floats], count: int) -> tuple[Ints, Floats]:
    """Two lists of pairs and their lengths as one."""
    edges = np.concatenate([some[0], others[0]])
    order = np.argsort(edges[:, 0] * count + edges[:, 1], kind="stable")
    return edges[order], np.concatenate([some[1], others[1]])[order]


def _linked(graph: UnitGraph, shapes: Shapes, shore: Sides) -> UnitGraph:
    pieces = pieces_of(graph)
    if not pieces.any():
        return graph
    assert graph.centres is not None
    most_points = _SHORE_POINTS + _SHORE_POINTS_PER_PIECE * int(pieces.max())
    shore = shore[:: 1 + len(shore) // most_points]
    # The shore's points show which units face each other. Each piece has at least one centre among them.
    firsts = np.unique(pieces, return_index=True)[1]
    points = np.concatenate([shore.starts, (shore.starts + shore.ends) / 2, graph.centres[firsts]])
    units = np.concatenate([shore.units, shore.units, firsts])
    return dataclasses.replace(graph, links=links_between(pieces, points, units, partial(_apart, shapes)))


def _apart(shapes: Shapes, one: Ints, other: Ints) -> Floats:
    """Far quicker than `shapely.distance` on long coasts, which makes no use of prepared shapes."""
    shapely.prepare(shapes[one])
    distances = shapely.length(shapely.shortest_line(shapes[one], shapes[other]))
    shapely.destroy_prepared(shapes[one])
    return np.asarray(distances)


def _on_rim(shore: Sides, count: int, sliver: float) -> Bools:
    """Drawn with a broad pen, the shore closes over slivers. The rim is the outline of that drawing."""
    lines = shore.lines()
    merged = shapely.line_merge(shapely.multilinestrings(lines))
    strokes = shapely.simplify(shapely.get_parts(merged), sliver / 10)
    drawn = shapely.get_parts(shapely.buffer(strokes, sliver / 2, quad_segs=2))
    outline = shapely.multilinestrings(shapely.get_exterior_ring(_filled(_filled(drawn))))
    shapely.prepare(outline)
    on_rim = np.zeros(count, np.bool_)
    on_rim[shore.units[shapely.dwithin(outline, lines, 0.7 * sliver)]] = True
    return on_rim


def _filled(polygons: Shapes) -> Shapes:
    """The parts of the union of the polygons without their holes. The union may have new holes."""
    shells = shapely.polygons(shapely.get_exterior_ring(polygons))
    return np.asarray(shapely.get_parts(shapely.union_all(shells)))
