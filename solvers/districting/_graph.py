"""The units of a map, and which of them are neighbours."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from solvers._arrays import Bools, Floats, Ints

_METRES_PER_MILE = 1609.344
EQUATOR_RADIUS_MILES = 6_378_137 / _METRES_PER_MILE  # of the WGS 84 ellipsoid
_ECCENTRICITY_SQUARED = 0.00669437999014


@dataclass(frozen=True, eq=False, kw_only=True)
class UnitGraph:
    """Units are numbered from 0. With shapes, lengths are metres and areas square metres."""

    edges: Ints  # a row for each pair of neighbours
    borders: Floats | None = None  # the length that each pair shares
    # Pairs joined across water. They hold a district together, but are never cut edges.
    links: Ints = field(default_factory=lambda: np.zeros((0, 2), np.int64))
    on_rim: Bools  # touches the outside of the map, so that its district is no enclave
    centres: Floats | None = None
    centres_in_degrees: bool = False  # longitude and latitude; distances are then geodesic miles
    areas: Floats | None = None
    perimeters: Floats | None = None

    def __len__(self) -> int:
        return len(self.on_rim)

    @cached_property
    def connections(self) -> Ints:
        """Edges, then links."""
        return np.concatenate([self.edges, self.links]).astype(np.int64)

    def distances(self, origins: Ints, destinations: Ints) -> Floats:
        """Between the centres of units. The two arrays broadcast."""
        assert self.centres is not None
        return distances_between(self, self.centres[origins], self.centres[destinations])

    @cached_property
    def points(self) -> Floats:
        """The centres in space. No straight line between two is longer than their `distances`."""
        return np.zeros((len(self), 3)) if self.centres is None else in_space(self, self.centres)

    def pieces(self, labels: Ints) -> Ints:
        """Number the connected pieces that units of equal label form."""
        return pieces(self.connections, labels)


def distances_between(graph: UnitGraph, here: Floats, there: Floats) -> Floats:
    """Between positions that are given as the graph's centres are. The two arrays broadcast."""
    if not graph.centres_in_degrees:
        return np.asarray(np.hypot(here[..., 0] - there[..., 0], here[..., 1] - there[..., 1]))
    from pyproj import Geod  # slow to import, and only dual graphs need it

    here, there = np.broadcast_arrays(here, there)
    metres = Geod(ellps="WGS84").inv(here[..., 0], here[..., 1], there[..., 0], there[..., 1])[2]
    return np.asarray(metres / _METRES_PER_MILE)


def metres_per_length(graph: UnitGraph) -> float:
    return _METRES_PER_MILE if graph.centres_in_degrees else 1.0


def in_space(graph: UnitGraph, positions: Floats) -> Floats:
    """Positions that are given as the graph's centres are, in the space of its `points`."""
    assert graph.centres is not None
    if not graph.centres_in_degrees:
        return np.column_stack([positions - graph.centres.mean(axis=0), np.zeros(len(positions))])
    longitude, latitude = np.radians(positions).T
    radius = EQUATOR_RADIUS_MILES / np.sqrt(1 - _ECCENTRICITY_SQUARED * np.sin(latitude) ** 2)
    across, up = radius * np.cos(latitude), radius * (1 - _ECCENTRICITY_SQUARED) * np.sin(latitude)
    return np.column_stack([across * np.cos(longitude), across * np.sin(longitude), up])


def pieces(pairs: Ints, labels: Ints) -> Ints:
    """Number the pieces that units of equal label form when these pairs are joined."""
    from scipy.sparse import csgraph  # slow to import

    sides = labels.take(pairs)
    inside = pairs.compress(sides[:, 0] == sides[:, 1], axis=0)  # several times as quick as indexing
    return np.asarray(csgraph.connected_components(adjacency(inside, len(labels)), False)[1], np.int64)


def adjacency(pairs: Ints, count: int, lengths: Floats | None = None) -> Any:
    """The sparse matrix that SciPy's graph routines take, with an arc for each pair."""
    from scipy.sparse import csr_array  # slow to import

    tails, heads = pairs.astype(np.int32).T
    return csr_array((np.ones(len(pairs)) if lengths is None else lengths, (tails, heads)), (count, count))
