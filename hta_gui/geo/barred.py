"""Barriers, and what they have taken from a map's graph, so that it can be given back."""

from dataclasses import dataclass

from hta_gui.geo.chunks import Shapes
from solvers.internal import Floats, Ints


@dataclass(frozen=True, eq=False)
class Barriers:
    lines: Shapes  # in the coordinates of the graph's centres
    edges: Ints
    borders: Floats | None
    links: Ints
    banks: Ints  # the units that are on the map's rim only because of them
