"""NetworkX's JSON, as GerryChain writes it: nodes with `adjacency`, or with `links` or `edges`."""

import dataclasses
from collections.abc import Iterator
from typing import Any

import numpy as np

from hta_gui.formats.data import limits
from hta_gui.formats.data.columns import find_column
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.table import Table
from hta_gui.formats.files.documents import cell_text, expecting, table_of_records
from hta_gui.formats.maps.assembly import districting_dataset
from hta_gui.formats.maps.units import chosen_units
from hta_gui.geo.islands import links_between, pieces_of
from solvers.districting import UnitGraph
from solvers.internal import Floats, Ints, Phrase

_DEGREE_COLUMNS = (
    ("C_X", "C_Y"),
    ("lon", "lat"),
    ("longitude", "latitude"),
    *((f"INTPTLON{year}", f"INTPTLAT{year}") for year in ("20", "10", "")),
)
_SQUARE_DEGREES_OF_THE_GLOBE = 360 * 180


def node_table(context: ReadContext, document: dict[str, Any]) -> Table:
    with expecting(context, Phrase("a dual graph")):
        limits.UNITS.require(len(document["nodes"]), context.file)
        return table_of_records(context, ({"id": node["id"], **node} for node in document["nodes"]))


def dual_graph_dataset(context: ReadContext, document: dict[str, Any]) -> Dataset:
    nodes = node_table(context, document)
    if not len(nodes):
        raise context.refusal("no-rows", "{file} has no nodes. Choose another file.")
    table, id_column, rows = chosen_units(context, nodes, len(nodes), of_nodes=True)
    with expecting(context, Phrase("a dual graph")):
        edges, borders = _edges(context, document, nodes.columns["id"])
    graph = _graph(nodes, edges, borders, rows)
    pieces = pieces_of(graph)
    if pieces.any() and graph.centres is not None:
        links = links_between(pieces, graph.centres, np.arange(len(graph)), graph.distances)
        graph = dataclasses.replace(graph, links=links)
    elif pieces.any():
        template = "The graph is in {count} pieces, and has no positions to link them by. Add links or edges."
        context.warn("unlinked-pieces", template, count=int(pieces.max()) + 1)
    return districting_dataset(context, table, id_column, graph)


def _listed_edges(document: dict[str, Any]) -> Iterator[tuple[Any, Any, dict[str, Any]]]:
    if "adjacency" in document:
        for node, neighbours in zip(document["nodes"], document["adjacency"], strict=True):
            yield from ((node["id"], edge["id"], edge) for edge in neighbours)
    else:
        listed = document["links" if "links" in document else "edges"]
        yield from ((edge["source"], edge["target"], edge) for edge in listed)


def _edges(context: ReadContext, document: dict[str, Any], ids: tuple[str, ...]) -> tuple[Ints, Floats]:
    """Each pair once, and its shared length, or NaN."""
    row_of = {name: row for row, name in enumerate(ids)}
    lengths = {}
    for source, target, edge in _listed_edges(document):
        ends = [cell_text(source), cell_text(target)]
        if unknown := [name for name in ends if name not in row_of]:
            template = "An edge of {file} ends at a node that does not exist: {ids}. Export the graph again."
            raise context.refusal("unknown-node", template, ids=unknown)
        if ends[0] != ends[1]:
            lengths[tuple(sorted(row_of[name] for name in ends))] = edge.get("shared_perim")
    return np.array(list(lengths), np.int64).reshape(-1, 2), np.array(list(lengths.values()), np.float64)


def _graph(nodes: Table, edges: Ints, borders: Floats, rows: list[int]) -> UnitGraph:
    """The graph of the chosen rows. A unit beside one that is left out is on the rim."""
    renumbered = np.full(len(nodes), -1)
    renumbered[rows] = np.arange(len(rows))
    kept = (renumbered[edges] >= 0).all(axis=1)
    flags = nodes.columns.get("boundary_node", ("true",) * len(nodes))
    on_rim = np.array([flag.lower() in ("true", "1") for flag in flags])
    on_rim[edges[~kept].ravel()] = True
    measured = bool(np.isfinite(borders).all() and (borders >= 0).all())
    centres, in_degrees = _centres(nodes)
    areas, perimeters = _numbers(nodes, "area"), None
    # Areas in square degrees would give scores that are not those on the ground.
    if measured and areas is not None and not (in_degrees and areas.sum() < _SQUARE_DEGREES_OF_THE_GLOBE):
        outer = _numbers(nodes, "boundary_perim", blank="0") if "boundary_perim" in nodes.columns else None
        if outer is not None:
            perimeters = outer + np.bincount(edges.ravel(), np.repeat(borders, 2), len(nodes))
    return UnitGraph(
        edges=renumbered[edges[kept]],
        borders=borders[kept] if measured else None,
        on_rim=on_rim[rows],
        centres=None if centres is None else centres[rows],
        centres_in_degrees=in_degrees,
        areas=None if areas is None or perimeters is None else areas[rows],
        perimeters=None if perimeters is None else perimeters[rows],
    )


def _centres(nodes: Table) -> tuple[Floats | None, bool]:
    for names in (*_DEGREE_COLUMNS, ("x", "y")):
        across, up = (_numbers(nodes, name) for name in names)
        if across is not None and up is not None:
            fits = np.abs(across).max() <= 360 and np.abs(up).max() <= 90
            return np.column_stack([across, up]), bool(fits and names in _DEGREE_COLUMNS)
    return None, False


def _numbers(nodes: Table, name: str, blank: str = "nan") -> Floats | None:
    """None unless every node has one."""
    cells = nodes.column(find_column(nodes, name) or "")
    try:
        values = np.array([cell or blank for cell in cells], np.float64)
    except ValueError:
        return None
    return values if (np.abs(values) < 1e15).all() else None
