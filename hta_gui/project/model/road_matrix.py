"""Distances that remember which roads and positions they came from."""

from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from hta_gui.formats.data.dataset import Matrix
from solvers.internal import Floats


@dataclass(frozen=True)
class TravelSource:
    kind: Literal["extract", "osrm"]
    location: str  # a file's path, or a server's address

    @property
    def name(self) -> str:
        return Path(self.location).name if self.kind == "extract" else self.location


@dataclass(frozen=True, eq=False)
class RoadMatrix(Matrix):
    """As a dataset's `distances`. A matrix from a file takes its place, and the source goes with it."""

    source: TravelSource
    edition: str  # changes when the extract does
    points: Floats  # longitude and latitude, for each id
    gaps: Floats  # kilometres to the nearest road, for each id
