"""Changing who is whose neighbour in a document: barriers, and the gap that streets leave."""

from pathlib import Path

import numpy as np
import shapely

from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.options import ReadOptions
from hta_gui.formats.data.progress import OnProgress, part_of, unheard
from hta_gui.formats.districting import neighbours
from hta_gui.project.model.addition import Addition
from hta_gui.project.model.content import Content
from solvers import Message
from solvers.internal import Floats


def with_barrier_file(content: Content, path: Path, on_progress: OnProgress = unheard) -> Addition:
    context = ReadContext(path, ReadOptions(), on_progress)
    changed = _with_graph(content, neighbours.with_barrier_file(context, content.dataset, path))
    news = tuple(note for note in changed.notes if note.kind == "barriers")
    return Addition(changed, news, asks_for_solving=True)


def with_barrier(content: Content, points: Floats) -> Content:
    lines = np.append(neighbours.barrier_lines(content.dataset), shapely.LineString(points))
    return _with_graph(content, neighbours.with_barrier_lines(content.dataset, lines))


def without_barrier_at(content: Content, point: Floats, reach: float) -> Content:
    """Without the nearest, if it is within reach."""
    lines = neighbours.barrier_lines(content.dataset)
    distances = shapely.distance(lines, shapely.Point(point))
    if distances.min(initial=np.inf) > reach:
        return content
    return _with_graph(
        content, neighbours.with_barrier_lines(content.dataset, np.delete(lines, distances.argmin()))
    )


def without_barriers(content: Content) -> Content:
    if content.dataset.barriers is None:
        return content
    return _with_graph(content, neighbours.with_barrier_lines(content.dataset, np.empty(0, object)))


def with_gap(content: Content, gap: float, on_progress: OnProgress = unheard) -> Content:
    finding = part_of(on_progress, Message("finding-neighbours", "Finding neighbours"), 0.0, 1.0)
    changed = neighbours.with_gap(content.dataset, gap, finding)
    return content if changed is content.dataset else _with_graph(content, changed)


def _with_graph(content: Content, changed: Dataset) -> Content:
    return content.with_dataset(
        graph=changed.graph, barriers=changed.barriers, gap=changed.gap, warnings=changed.warnings
    )
