"""Lines, such as rivers and motorways, across which units are no neighbours."""

from dataclasses import replace

import numpy as np
import shapely

from hta_gui.geo.barred import Barriers
from hta_gui.geo.chunks import Shapes
from hta_gui.geo.pairs import among, linked, parted
from solvers.districting import UnitGraph
from solvers.internal import Bools, Ints

# A border and a barrier count as one line within so many metres, and this share of a unit's width.
_NEAR, _NEAR_SHARE = 10.0, 0.05
_ALONG = 0.5  # the share of a border that must be so near


def with_barriers(
    graph: UnitGraph, shapes: Shapes | None, earlier: Barriers | None, lines: Shapes
) -> tuple[UnitGraph, Barriers | None]:
    """The graph under these lines in place of the earlier ones. A bridge over one of those stays."""
    bridges = (
        graph.links[_are_barred(graph, shapes, graph.links, earlier.lines)] if earlier else graph.links[:0]
    )
    open_graph = without_barriers(parted(graph, bridges), earlier)
    if not len(lines):
        return linked(open_graph, bridges), None
    is_cut, is_unlinked = (
        _are_barred(graph, shapes, pairs, lines) for pairs in (open_graph.edges, open_graph.links)
    )
    edges, links = open_graph.edges[is_cut], open_graph.links[is_unlinked]
    # A district between a river and one other district is not inside that one.
    banks = np.unique(edges[~open_graph.on_rim[edges]])
    on_rim = open_graph.on_rim.copy()
    on_rim[banks] = True
    borders = None if open_graph.borders is None else open_graph.borders[is_cut]
    barred = replace(parted(open_graph, np.vstack([edges, links])), on_rim=on_rim)
    return linked(barred, bridges), Barriers(lines, edges, borders, links, banks)


def without_barriers(graph: UnitGraph, barriers: Barriers | None) -> UnitGraph:
    if barriers is None:
        return graph
    edges, on_rim = np.vstack([graph.edges, barriers.edges]), graph.on_rim.copy()
    on_rim[barriers.banks] = False
    order = np.lexsort(edges.T[::-1])
    borders = None
    if graph.borders is not None and barriers.borders is not None:
        borders = np.append(graph.borders, barriers.borders)[order]
    links = graph.links[~among(graph.links, barriers.edges)]
    return linked(
        replace(graph, edges=edges[order], borders=borders, links=links, on_rim=on_rim), barriers.links
    )


def _are_barred(graph: UnitGraph, shapes: Shapes | None, pairs: Ints, lines: Shapes) -> Bools:
    assert graph.centres is not None
    barred = np.zeros(len(pairs), np.bool_)
    if not len(pairs):
        return barred
    barred[shapely.STRtree(shapely.linestrings(graph.centres[pairs])).query(lines, "intersects")[1]] = True
    if shapes is not None:
        barred[~barred] = _run_along(shapes, pairs[~barred], shapely.STRtree(lines))
    return barred


def _run_along(shapes: Shapes, pairs: Ints, lines: shapely.STRtree) -> Bools:
    """Whether most of each pair's border, or of the front between them, lies beside a line."""
    along, units = np.zeros(len(pairs), np.bool_), np.unique(pairs)
    reach = np.minimum(_NEAR, _NEAR_SHARE * np.sqrt(shapely.area(shapes[units])))
    near = units[shapely.STRtree(shapes[units]).query(lines.geometries, "dwithin", _NEAR)[1]]
    for index in np.flatnonzero(np.isin(pairs, near).all(axis=1)).tolist():
        one, other = shapes[pairs[index]]
        slack = float(reach[np.searchsorted(units, pairs[index])].min())
        apart = one.distance(other)
        border = one.boundary.intersection(other.buffer(apart + slack / 10, quad_segs=2))
        zone = border.buffer(apart + slack, quad_segs=2)
        beside = shapely.union_all(shapely.intersection(lines.geometries[lines.query(zone)], zone))
        covered = border.intersection(beside.buffer(apart + slack, quad_segs=2)).length
        # A line that only crosses a border, or passes its end, is near it for a short way too.
        along[index] = covered > max(_ALONG * border.length, 2.5 * (apart + slack))
    return along
