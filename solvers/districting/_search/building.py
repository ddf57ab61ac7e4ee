"""A complete, contiguous plan to begin with: from nothing, or from a start that is neither."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from solvers._arrays import Bools, Ints
from solvers.districting._bounds import POPULATION
from solvers.districting._search.contiguity import pieces_in
from solvers.districting._search.graph import FREE, SEALED, SearchGraph
from solvers.districting._search.growth import grown
from solvers.districting._search.islands import Drawn, islands_for
from solvers.districting._search.partition import Partition
from solvers.districting._search.paths import with_enclave_opened, with_pins_joined
from solvers.districting._search.setting_up import new_partition

_MOST_SEEDINGS = 6
_MOST_CORRIDORS = 5  # each one costs a pass over the map; the search opens other enclaves


def contiguity_faults(graph: SearchGraph, district_of: Ints) -> int:
    """How many pieces the districts have too many, and how many districts are missing."""
    used = np.count_nonzero(np.bincount(district_of))
    return int(pieces_in(graph, district_of).max() + 1 + len(graph.bounds) - 2 * used)


@dataclass(frozen=True)
class Builder:
    graph: SearchGraph
    seeding: Callable[[Ints, int], Ints]  # chooses so many of these units, to begin new districts
    order: int  # of growth
    rng: np.random.Generator

    def build(self, start: Ints) -> Partition:
        plan = new_partition(self.graph, self._completed(start))
        for enclave in np.flatnonzero(plan.districts["is_enclave"])[:_MOST_CORRIDORS].tolist():
            opened = with_enclave_opened(self.graph, plan.district_of, enclave)
            plan = new_partition(self.graph, self._completed(opened))
        return plan

    def _completed(self, start: Ints) -> Ints:
        """Keep what can be kept of the start, seed the districts that it lacks, and grow them all."""
        is_blank = (start < 0).all()
        district_of = start.copy() if is_blank else self._in_one_piece(start)
        # A seed may cut a district in two, and the path that mends that may run over a seed.
        for _ in range(_MOST_SEEDINGS):
            if not self._seed(district_of) or is_blank:
                break
            district_of = self._in_one_piece(district_of)
        district_of = grown(self.graph, district_of, self.order)
        if (unreached := district_of < 0).any():  # then no plan is valid, but every unit needs a district
            numbers = np.arange(len(self.graph.bounds))
            district_of[unreached] = np.argmin(np.isin(numbers, district_of[self._sealed]))
        return district_of

    @property
    def _sealed(self) -> Bools:
        return np.asarray(self.graph.units["lock"] == SEALED)

    def _in_one_piece(self, start: Ints) -> Ints:
        """Blank all but one piece of each district: the one with its pinned units, or else the heaviest."""
        units, district_of = self.graph.units, with_pins_joined(self.graph, start, self.rng)
        piece = pieces_in(self.graph, district_of)
        is_pinned = (np.bincount(piece, units["lock"]) > 0)[piece]
        main_last = np.lexsort((np.bincount(piece, units["population"])[piece], is_pinned))
        main = np.full(len(self.graph.bounds) + 1, -1)
        main[district_of[main_last]] = piece[main_last]
        return np.where(is_pinned | (piece == main[district_of]), district_of, -1)

    def _seed(self, district_of: Ints) -> bool:
        """Give each island its share of the districts, and each missing one a unit. Tells if any was."""
        island_of = pieces_in(self.graph, self._sealed.astype(np.int64))
        chosen = self._islands(district_of, island_of)
        district_of[(chosen[district_of] != island_of) & (self.graph.units["lock"] == FREE)] = -1
        missing = np.setdiff1d(np.flatnonzero(chosen >= 0), district_of)
        seeded = 0
        for island in np.unique(chosen[missing]).tolist():
            wanted = missing[chosen[missing] == island]
            if len(candidates := self._spare_units(district_of, island_of == island, len(wanted))):
                seeds = self.seeding(candidates, min(len(wanted), len(candidates)))
                district_of[seeds] = wanted[: len(seeds)]
                seeded += len(seeds)
        return seeded > 0

    def _islands(self, district_of: Ints, island_of: Ints) -> Ints:
        """The island of each district, or -1 for a locked one."""
        units, bounds, is_open = self.graph.units, self.graph.bounds[:, POPULATION], ~self._sealed
        numbers = np.setdiff1d(np.arange(len(bounds)), district_of[self._sealed])
        sizes, chosen = np.bincount(island_of, is_open).astype(float), np.full(len(bounds), -1)
        if np.count_nonzero(sizes) <= 1:
            chosen[numbers] = np.argmax(sizes)
            return chosen
        present, is_held = np.full(len(bounds) + 1, -1), np.isin(numbers, district_of[units["lock"] != FREE])
        present[district_of] = island_of
        held_people = np.bincount(district_of + 1, units["population"], len(bounds) + 1)[1:].astype(float)
        drawn = Drawn(present[numbers], held_people[numbers], is_held)
        people = np.bincount(island_of, units["population"] * is_open).astype(float)
        chosen[numbers] = islands_for(bounds[numbers], people, sizes, drawn, self.rng)
        return chosen

    def _spare_units(self, district_of: Ints, island: Bools, wanted: int) -> Ints:
        """The blank units if they are enough for the new districts, and otherwise all that can be spared."""
        units, blank = self.graph.units, np.flatnonzero(island & (district_of < 0))
        if (
            len(blank) >= wanted
            and units["population"][blank].sum() >= wanted * self.graph.terms[0]["ideal"] / 4
        ):
            return blank
        pinned_first = np.argsort(-units["lock"], kind="stable")
        districts, places = np.unique(district_of[pinned_first], return_index=True)
        spare = island & (units["lock"] == FREE)
        spare[pinned_first[places[districts >= 0]]] = False
        return np.flatnonzero(spare)
