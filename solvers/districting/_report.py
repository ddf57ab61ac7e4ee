"""What the checker says of a plan."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from solvers._messages import Message


@dataclass(frozen=True)
class DistrictReport:
    name: str
    units: int
    population: float
    deviation: float  # per cent from the ideal; without one, beyond the limit that it breaks
    contiguous: bool
    surrounded_by: str | None
    polsby_popper: float | None  # None without shapes
    ideal: float | None = None  # None for a district that has only limits
    totals: Mapping[str, float] = field(default_factory=dict, hash=False)  # of each balanced quantity


@dataclass(frozen=True)
class Piece:
    """What one district has of an area that is split."""

    area: str
    district: str
    population: float


@dataclass(frozen=True)
class DistrictingReport:
    objective: float
    cut_edges: int
    districts: tuple[DistrictReport, ...]
    violations: tuple[Message, ...]
    split_areas: int | None  # of those to keep whole
    moved_population: float | None  # from the start plan
    splits: int | None = None  # pieces minus areas
    pieces: tuple[Piece, ...] = ()

    @property
    def feasible(self) -> bool:
        return not self.violations

    @property
    def largest_deviation(self) -> float:
        return max((abs(district.deviation) for district in self.districts), default=0.0)
