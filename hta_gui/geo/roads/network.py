"""A road network as links between junctions.

All links are laid end to end on one tape, so that one whole number, a *mark*, names any point of any road.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
import shapely
from scipy.sparse import csr_array
from scipy.sparse.csgraph import connected_components

from hta_gui.geo.ground import kilometres_apart
from solvers.internal import Bools, Floats, Ints

MARKS_PER_KM = 10_000
_LAST_LATITUDE = 89.9  # Mercator's projection has no poles


class Ways(NamedTuple):
    """The nodes of all ways, one way after another."""

    nodes: Ints
    points: Floats  # longitude and latitude; NaN for a node that the extract lacks
    way: Ints  # each node's row of `roads`
    roads: Floats  # the fields of `Road`
    barriers: Ints  # nodes that cannot be passed


@dataclass(frozen=True, eq=False)
class Network:
    points: Floats  # the links' vertices, one link after another
    marks: Ints  # of the vertices; they only rise
    spans: Ints  # each link's first and last vertex
    junctions: Ints  # at each link's start and end
    speeds: Floats  # km/h forward and backward, or 0
    ranks: Ints
    connected: Bools  # the links of the longest part in which every point can be reached from every other

    def points_at(self, marks: Ints) -> Floats:
        after = np.clip(np.searchsorted(self.marks, marks), 1, None)
        before = after - 1
        share = (marks - self.marks[before]) / (self.marks[after] - self.marks[before])
        return np.asarray(self.points[before] + share[:, None] * (self.points[after] - self.points[before]))

    def links_at(self, marks: Ints) -> Ints:
        return np.searchsorted(self.marks[self.spans[:, 0]], marks, side="right") - 1

    def stretch(self, start: int, end: int) -> Floats:
        """The line from one mark to another on the same link."""
        low, high = sorted((start, end))
        inner = self.marks[np.searchsorted(self.marks, low, side="right") : np.searchsorted(self.marks, high)]
        return self.points_at(np.r_[low, inner, high])[:: 1 if start < end else -1]

    def nearest_marks(self, points: Floats) -> Ints:
        """The nearest point of the connected links to each of `points`."""
        flat = _mercator(points)
        _, nearest = self._tree.query_nearest(shapely.points(flat), all_matches=False)
        spans = self.spans[np.flatnonzero(self.connected)[nearest]].tolist()
        return np.array([self._foot(*pair) for pair in zip(flat, spans, strict=True)], np.int64)

    @cached_property
    def segments(self) -> tuple[Floats, Ints]:
        """Rows of longitude, latitude, longitude, latitude, and their ranks."""
        starts = np.delete(np.arange(len(self.points)), self.spans[:, 1])
        return np.hstack([self.points[starts], self.points[starts + 1]]), self.ranks[self._link_of[starts]]

    def _foot(self, point: Floats, span: list[int]) -> int:
        vertices = slice(span[0], span[1] + 1)
        line, marks = self._flat[vertices] - point, self.marks[vertices]
        starts, steps = line[:-1], line[1:] - line[:-1]
        shares = np.clip(-(starts * steps).sum(1) / np.maximum((steps * steps).sum(1), 1e-30), 0, 1)
        best = np.hypot(*(starts + shares[:, None] * steps).T).argmin()
        return int(marks[best] + round(shares[best] * (marks[best + 1] - marks[best])))

    @cached_property
    def _flat(self) -> Floats:
        return _mercator(self.points)

    @cached_property
    def _link_of(self) -> Ints:
        return self.links_at(self.marks)

    @cached_property
    def _tree(self) -> Any:
        kept = self.connected[self._link_of]
        lines = (np.cumsum(self.connected) - 1)[self._link_of[kept]]
        return shapely.STRtree(shapely.linestrings(self._flat[kept], indices=lines))


def network_of(ways: Ways) -> Network | None:
    """None if there is no road on which one can leave and come back."""
    placed = np.isfinite(ways.points[:, 0])
    steps = np.flatnonzero((ways.way[:-1] == ways.way[1:]) & placed[:-1] & placed[1:])
    if not len(steps):
        return None
    _, node_of, uses = np.unique(ways.nodes, return_inverse=True, return_counts=True)
    blocked = np.isin(ways.nodes, ways.barriers)
    opens = np.r_[True, np.diff(steps) > 1] | (uses[node_of] > 1)[steps] | blocked[steps]
    closes = np.r_[opens[1:], True]
    # A link's vertices are the starts of its steps, and the end of its last step.
    vertices = np.insert(steps, np.flatnonzero(closes) + 1, steps[closes] + 1)
    lasts = np.flatnonzero(closes) + np.arange(1, closes.sum() + 1)
    spans = np.column_stack([np.r_[0, lasts[:-1] + 1], lasts])
    points, ends = ways.points[vertices], vertices[spans]
    lengths = np.maximum(np.rint(kilometres_apart(points[:-1], points[1:]) * MARKS_PER_KM), 1)
    lengths[lasts[:-1]] = 1
    marks = np.r_[0, np.cumsum(lengths)].astype(np.int64)
    # Each side of a barrier is a dead end of its own.
    names = np.where(blocked[ends], -1 - np.arange(ends.size).reshape(-1, 2), node_of[ends])
    junctions = np.unique(names, return_inverse=True)[1].reshape(-1, 2)
    roads = ways.roads[ways.way[ends[:, 0]]]
    connected = _longest_part(junctions, roads[:, :2] > 0, np.diff(marks[spans]).ravel())
    if not connected.any():
        return None
    return Network(points, marks, spans, junctions, roads[:, :2], roads[:, 2].astype(np.int64), connected)


def _longest_part(junctions: Ints, allowed: Bools, lengths: Ints) -> Bools:
    arcs = np.concatenate([junctions[allowed[:, 0]], junctions[allowed[:, 1], ::-1]])
    graph = csr_array((np.ones(len(arcs)), tuple(arcs.T)), shape=(junctions.max() + 1,) * 2)
    starts, ends = connected_components(graph, connection="strong")[1][junctions].T
    inside = starts == ends
    return np.asarray(inside & (starts == np.bincount(starts, lengths * inside).argmax()))


def _mercator(points: Floats) -> Floats:
    """It keeps angles, so what is nearest on it is nearest on the ground."""
    across, up = np.radians(points[:, 0]), np.radians(np.clip(points[:, 1], -_LAST_LATITUDE, _LAST_LATITUDE))
    return np.column_stack([across, np.arcsinh(np.tan(up))])
