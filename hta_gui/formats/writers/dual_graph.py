"""Writes units and their neighbours as NetworkX's adjacency JSON, which GerryChain reads."""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.files.saving import replacing
from hta_gui.formats.writers.columns import Columns, Value, with_added
from solvers import Message
from solvers.districting import UnitGraph


def write_dual_graph(
    path: Path, dataset: Dataset, ids: Sequence[str], columns: Columns, notes: list[Message]
) -> None:
    graph = dataset.graph
    assert graph is not None
    added = _measures(graph, with_centres=dataset.shapes is not None)
    # A graph that was read has these already, as text.
    outdated = {*added} if dataset.shapes is None else set()
    if list(columns.get("id", ())) == list(ids):
        outdated.add("id")
    kept = {name: values for name, values in columns.items() if name not in outdated}
    # In JSON, `ID` may stand beside `id`.
    columns = {**with_added(kept, added | ({"id": ids} if "id" in kept else {}), notes), "id": ids}
    nodes = (dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True))
    with replacing(path) as temporary, temporary.open("w", encoding="ascii", newline="\n") as file:
        file.write('{"directed": false, "multigraph": false, "graph": [], "nodes": [\n')
        file.write(",\n".join(map(json.dumps, nodes)))
        file.write('\n], "adjacency": [\n')
        file.write(",\n".join(map(json.dumps, _adjacency(graph, ids))))
        file.write("\n]}\n")
    if len(graph.links):
        template = (
            "{count} {count:link|links} across water became {count:an edge|edges} of no length. "
            "Unlike a link, such an edge counts when it is cut."
        )
        notes.append(Message("links-as-edges", template, count=len(graph.links)))


def _measures(graph: UnitGraph, with_centres: bool) -> dict[str, Sequence[Value]]:
    """Under GerryChain's names."""
    measures: dict[str, Any] = {"boundary_node": graph.on_rim}
    if graph.areas is not None and graph.perimeters is not None and graph.borders is not None:
        shared = np.bincount(graph.edges.ravel(), np.repeat(graph.borders, 2), len(graph))
        measures |= {"area": graph.areas, "boundary_perim": np.maximum(graph.perimeters - shared, 0)}
    if with_centres and graph.centres is not None:
        measures |= {"x": graph.centres[:, 0], "y": graph.centres[:, 1]}
    return {name: values.tolist() for name, values in measures.items()}


def _adjacency(graph: UnitGraph, ids: Sequence[str]) -> list[list[dict[str, Any]]]:
    lengths = None if graph.borders is None else graph.borders.tolist() + [0.0] * len(graph.links)
    neighbours: list[list[dict[str, Any]]] = [[] for _ in ids]
    for index, (one, other) in enumerate(graph.connections.tolist()):
        about = {} if lengths is None else {"shared_perim": lengths[index]}
        neighbours[one].append({**about, "id": ids[other]})
        neighbours[other].append({**about, "id": ids[one]})
    return neighbours
