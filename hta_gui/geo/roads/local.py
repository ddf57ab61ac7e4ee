"""Travel on the roads of an extract."""

from collections.abc import Sequence

import numpy as np

from hta_gui.geo.chunks import OnShare
from hta_gui.geo.ground import Trips, kilometres_apart
from hta_gui.geo.roads.fastest import Router
from hta_gui.geo.roads.network import Network
from solvers.internal import Floats


class LocalRoads:
    def __init__(self, network: Network) -> None:
        self._network = network

    def trips(self, origins: Floats, destinations: Floats, on_share: OnShare) -> tuple[Trips, Floats]:
        """Also each origin's kilometres from its road."""
        marks = self._network.nearest_marks(np.concatenate([origins, destinations]))
        starts, ends = np.split(np.arange(len(marks)), [len(origins)])
        gaps = kilometres_apart(origins, self._network.points_at(marks[starts]))
        return Router(self._network, marks).trips(starts, ends, on_share), gaps

    def paths(self, legs: Sequence[Floats]) -> list[Floats]:
        """Each leg is two rows of longitude and latitude."""
        points, places = np.unique(np.concatenate(legs), axis=0, return_inverse=True)
        router = Router(self._network, self._network.nearest_marks(points))
        return [router.path(*leg) for leg in places.reshape(-1, 2).tolist()]
