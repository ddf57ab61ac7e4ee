"""What the proofs know of the map, the locks and the centres, whichever quantity they are about."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from solvers._arrays import Bools, Ints
from solvers._messages import Message
from solvers.districting._graph import UnitGraph


@dataclass(frozen=True, eq=False, kw_only=True)
class Layout:
    ids: tuple[str, ...]
    graph: UnitGraph
    allow_enclaves: bool
    names: tuple[str, ...]  # of the districts
    is_count_free: bool  # a plan may have more districts than these, with the same bounds
    start: Ints  # the district of each unit, or -1
    centres: Ints  # the district whose centre each unit is, or -1
    pinned: Bools
    sealed: Bools
    locked_districts: frozenset[str]

    @cached_property
    def held(self) -> Ints:
        """The district in which each unit must stay, or -1."""
        return np.where(self.pinned, self.start, self.centres)

    @cached_property
    def is_locked(self) -> Bools:
        """For each district."""
        return np.array([name in self.locked_districts for name in self.names])

    @cached_property
    def island_of(self) -> Ints:
        """The pieces into which water, barriers and the borders of locked districts cut the map."""
        return self.graph.pieces(np.where(self.sealed, self.start, -1))

    @cached_property
    def islands_held(self) -> dict[int, Ints]:
        """For each district with a lock or a centre, the islands that these are on."""
        units = np.flatnonzero(self.held >= 0)
        districts, islands = np.unique([self.held[units], self.island_of[units]], axis=1)
        numbers = np.union1d(districts, np.flatnonzero(self.is_locked)).tolist()
        return {number: islands[districts == number] for number in numbers}

    def ids_of(self, chosen: Bools) -> list[str]:
        return [self.ids[unit] for unit in np.flatnonzero(chosen)]


def misplaced_centre(layout: Layout) -> Message | None:
    """A lock that keeps a centre out of its district."""
    for unit in np.flatnonzero(layout.centres >= 0).tolist():
        district, start = layout.centres[unit], layout.start[unit]
        values = {"unit": layout.ids[unit], "district": layout.names[district]}
        if start != district and layout.pinned[unit]:
            template = "Unit {unit} is the centre of {district}, but is locked in {other}. Unlock it."
            return Message("impossible-lock", template, other=layout.names[start], **values)
        if start != district and layout.is_locked[district]:
            template = "The locked district {district} lacks its centre, unit {unit}. Unlock it."
            return Message("impossible-lock", template, **values)
    return None
