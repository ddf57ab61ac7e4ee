"""A districting problem and its plan."""

from dataclasses import dataclass
from enum import Enum
from functools import cached_property, partial
from typing import ClassVar, Literal

import numpy as np

from solvers._arrays import Bools, Floats, Ints
from solvers._messages import Message, Phrase, Refusal
from solvers._verify import require_amounts, require_distinct
from solvers.districting._bounds import DistrictBounds, bounds_around
from solvers.districting._graph import UnitGraph
from solvers.districting._hanging import HangingParts, hanging_parts
from solvers.districting._proofs import Proofs, impossibility

Objective = Literal["cut-edges", "perimeter", "dispersion", "inertia"]


class Rule(Enum):
    START = Phrase("a given start")
    LOCKS = Phrase("locked districts or units")
    LEAST_CHANGE = Phrase("least change")
    KEEP_WHOLE = Phrase("areas to keep whole")
    NO_CENTRES = Phrase("a graph without coordinates")


@dataclass(frozen=True, eq=False)
class DistrictingPlan:
    """The district of each unit, as an index into `names`, or -1 for none."""

    assignment: Ints
    names: tuple[str, ...]


@dataclass(frozen=True, eq=False, kw_only=True)
class DistrictingProblem:
    """Group the units into contiguous, compact districts of equal population."""

    kind: ClassVar[str] = "districting"

    ids: tuple[str, ...]
    population: Floats
    graph: UnitGraph
    districts: int
    tolerance: float = 1.0  # per cent, above and below
    objective: Objective = "cut-edges"
    allow_enclaves: bool = False
    start: DistrictingPlan | None = None  # may be half drawn
    locked_districts: frozenset[str] = frozenset()  # of `start`; they neither gain nor lose a unit
    locked_units: Bools | None = None  # stay in their district of `start`
    least_change: bool = False  # move as few people as possible from `start`
    keep_whole: Ints | None = None  # each unit's county, from 0, or -1 for none

    def __post_init__(self) -> None:
        require_distinct(self.ids)
        require_amounts(self.ids, self.population)
        if not 1 <= self.districts <= len(self.ids):
            template = (
                "{units} {units:unit|units} cannot make {districts} districts. "
                "Ask for 1 to {units} districts."
            )
            raise Refusal(Message("district-count", template, units=len(self.ids), districts=self.districts))
        if not self.population.any():
            raise Refusal(Message("no-population", "The population is 0 everywhere. Choose another column."))
        if not 0 <= self.tolerance < np.inf:
            raise Refusal(Message("bad-tolerance", "The tolerance must be a number, 0 or more."))
        needs = {"cut-edges": self.graph.edges, "perimeter": self.graph.borders}
        if needs.get(self.objective, self.graph.centres) is None:
            template = "This graph lacks the lengths or positions that {objective} needs. Use cut-edges."
            raise Refusal(Message("objective-unavailable", template, objective=self.objective))
        self._verify_start()

    @cached_property
    def ideal(self) -> float:
        return float(self.population.sum()) / self.districts

    @property
    def bounds(self) -> tuple[float, float]:
        """The least and the greatest population of a district."""
        return self.ideal * (1 - self.tolerance / 100), self.ideal * (1 + self.tolerance / 100)

    @cached_property
    def names(self) -> tuple[str, ...]:
        """The start's names, then the lowest free numbers."""
        kept = self.start.names if self.start else ()
        free = [name for name in map(str, range(1, 2 * self.districts + 1)) if name not in kept]
        return (*kept, *free)[: self.districts]

    @cached_property
    def pinned(self) -> Bools:
        """The units that must stay in their district of `start`."""
        if self.start is None or self.locked_units is None:
            return self.sealed
        return self.sealed | (self.locked_units & (self.start.assignment >= 0))

    @cached_property
    def sealed(self) -> Bools:
        """The units of the locked districts."""
        if self.start is None:
            return np.zeros(len(self.ids), np.bool_)
        return np.isin(self.start.assignment, [self.start.names.index(n) for n in self.locked_districts])

    @cached_property
    def hanging(self) -> HangingParts:
        return hanging_parts(self.graph, self.population)

    @cached_property
    def rules(self) -> frozenset[Rule]:
        present = {
            Rule.START: self.start is not None,
            Rule.LOCKS: bool(self.locked_districts or self.pinned.any()),
            Rule.LEAST_CHANGE: self.least_change,
            Rule.KEEP_WHOLE: self.keep_whole is not None,
            Rule.NO_CENTRES: self.graph.centres is None,
        }
        return frozenset(rule for rule, applies in present.items() if applies)

    def impossibility(self) -> Message | None:
        """A proof that no plan exists, where there is a quick one."""
        proofs = Proofs(
            ids=self.ids,
            population=self.population,
            graph=self.graph,
            hanging=self.hanging,
            allow_enclaves=self.allow_enclaves,
            names=self.names,
            bounds_at=partial(district_bounds, self),
            start=self.start.assignment if self.start else np.full(len(self.ids), -1),
            pinned=self.pinned,
            sealed=self.sealed,
            locked_districts=self.locked_districts,
        )
        return impossibility(proofs, self.tolerance)

    def _verify_start(self) -> None:
        if self.start is None:
            if self.least_change or self.locked_districts or self.locked_units is not None:
                raise Refusal(
                    Message("no-start", "Locks and least change need a plan to start from. Give one.")
                )
            return
        if unknown := sorted(self.locked_districts - set(self.start.names)):
            template = "The start plan has no district {unknown} to lock. It has {names}."
            raise Refusal(Message("bad-lock", template, unknown=unknown, names=self.start.names))
        if len(self.start.names) > self.districts:
            template = (
                "The start plan has {count} districts. Ask for at least as many, blank some of them, "
                "or solve without a start plan."
            )
            raise Refusal(Message("district-count", template, count=len(self.start.names)))


def district_bounds(problem: DistrictingProblem, tolerance: float | None = None) -> DistrictBounds:
    """The rows follow `problem.names`. The tolerance is the problem's own, unless one is given."""
    targets = np.full((problem.districts, 1), problem.ideal)
    return bounds_around(targets, problem.tolerance if tolerance is None else tolerance)
