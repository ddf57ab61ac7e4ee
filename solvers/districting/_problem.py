"""A districting problem and its plan."""

from collections import Counter
from dataclasses import dataclass
from enum import Enum
from functools import cached_property, partial
from typing import ClassVar, Literal

import numpy as np

from solvers._arrays import Bools, Floats, Ints
from solvers._messages import Message, Phrase, Refusal
from solvers._verify import require_amounts, require_distinct
from solvers.districting._bounds import DistrictBounds, Sizes, sizes_of
from solvers.districting._graph import UnitGraph
from solvers.districting._hanging import HangingParts, hanging_parts
from solvers.districting._parts import District, Quantity, require_sizes, require_table
from solvers.districting._plan import DistrictingPlan
from solvers.districting._proofs.causes import Proofs
from solvers.districting._proofs.layout import Layout, misplaced_centre
from solvers.districting._proofs.remedies import impossibility

Objective = Literal["cut-edges", "perimeter", "dispersion", "inertia", "polsby-popper", "distance"]

SPREADS = ("dispersion", "inertia", "distance")  # the objectives that measure from a centre


class Rule(Enum):
    START = Phrase("a given start")
    LOCKS = Phrase("locked districts or units")
    LEAST_CHANGE = Phrase("least change")
    KEEP_WHOLE = Phrase("areas to keep whole")
    NO_CENTRES = Phrase("a graph without coordinates")
    DISTRICT_TABLE = Phrase("a district table")
    SIZE_LIMITS = Phrase("a largest or smallest size")
    FEWEST_DISTRICTS = Phrase("as few districts as possible")
    ALSO_BALANCE = Phrase("further quantities to balance")
    POLSBY_POPPER = Phrase("the objective polsby-popper")


@dataclass(frozen=True, eq=False, kw_only=True)
class DistrictingProblem:
    """Group the units into contiguous, compact districts: of equal population, unless told otherwise."""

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
    area_names: tuple[str, ...] = ()  # of those counties, for the report
    district_table: tuple[District, ...] = ()  # a row for each district, or none
    min_size: float | None = None  # with either size, the tolerance holds only for seats and targets
    max_size: float | None = None
    # The search then finds their number, and `districts` need only cover the start's.
    fewest_districts: bool = False
    also_balance: tuple[Quantity, ...] = ()
    population_name: str = "population"  # its key in each district's `totals`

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
        if not self._can_measure_objective():
            template = "This graph lacks the lengths or positions that {objective} needs. Use cut-edges."
            raise Refusal(Message("objective-unavailable", template, objective=self.objective))
        for quantity in self.also_balance:
            require_amounts(self.ids, quantity.amounts)
        names = Counter([self.population_name, *(quantity.name for quantity in self.also_balance)])
        if repeated := [name for name, count in names.items() if count > 1]:
            template = "{columns} would be balanced twice. Give each column once."
            raise Refusal(Message("repeated-quantity", template, columns=repeated))
        require_sizes(self.min_size, self.max_size)
        require_table(self.district_table, self.districts, self.ids)
        if self.fewest_districts and (self.max_size is None or self.district_table):
            raise ValueError("the fewest districts need a max_size, and no district table")
        self._verify_start()

    @cached_property
    def ideal(self) -> float:
        return float(self.population.sum()) / self.districts

    @property
    def bounds(self) -> tuple[float, float]:
        """The least and the greatest population of a district, where all are equal."""
        return self.ideal * (1 - self.tolerance / 100), self.ideal * (1 + self.tolerance / 100)

    @cached_property
    def names(self) -> tuple[str, ...]:
        """Those of the table. Without one, the start's names, and then the lowest free numbers."""
        if self.district_table:
            return tuple(row.name for row in self.district_table)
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
            Rule.DISTRICT_TABLE: bool(self.district_table),
            Rule.SIZE_LIMITS: self.min_size is not None or self.max_size is not None,
            Rule.FEWEST_DISTRICTS: self.fewest_districts,
            Rule.ALSO_BALANCE: bool(self.also_balance),
            Rule.POLSBY_POPPER: self.objective == "polsby-popper",
        }
        return frozenset(rule for rule, applies in present.items() if applies)

    def impossibility(self) -> Message | None:
        """A proof that no plan exists, where there is a quick one."""
        sizes = district_sizes(self)
        layout = Layout(
            ids=self.ids,
            graph=self.graph,
            allow_enclaves=self.allow_enclaves,
            names=self.names,
            is_count_free=self.fewest_districts,
            start=start_districts(self),
            centres=centre_districts(self),
            pinned=self.pinned,
            sealed=self.sealed,
            locked_districts=self.locked_districts,
        )
        proofs = Proofs(layout, self.population, self.hanging, partial(sizes.bounds, self.population))
        if (
            cause := misplaced_centre(layout)
            or self._nothing_left(sizes)
            or impossibility(proofs, self.tolerance)
        ):
            return cause
        # The bounds of further quantities follow the number of districts.
        for quantity in () if self.fewest_districts else self.also_balance:
            hanging = hanging_parts(self.graph, quantity.amounts)
            proofs = Proofs(layout, quantity.amounts, hanging, partial(sizes.bounds_of, quantity))
            if cause := impossibility(proofs, quantity.tolerance):
                template = "{column} cannot be balanced. {cause}"
                return Message(
                    cause.kind, template, **{**cause.values, "column": quantity.name, "cause": cause}
                )
        return None

    def _nothing_left(self, sizes: Sizes) -> Message | None:
        taken = sum(row.target or 0.0 for row in self.district_table)
        rows = zip(self.district_table, sizes.has_tolerance, strict=False)
        names = [row.name for row, has_share in rows if has_share and row.target is None]
        if not names or taken < self.population.sum():
            return None
        template = "The targets add up to {total}, which leaves nothing for {names}. Lower them."
        return Message("total-size", template, total=taken, names=names)

    def _can_measure_objective(self) -> bool:
        graph = self.graph
        needs: dict[str, list[object]] = {
            "cut-edges": [graph.edges],
            "perimeter": [graph.borders],
            "polsby-popper": [graph.borders, graph.areas, graph.perimeters],
        }
        return all(need is not None for need in needs.get(self.objective, [graph.centres]))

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
        if self.district_table and (unknown := [n for n in self.start.names if n not in self.names]):
            template = (
                "The district table lacks the start plan's {unknown:district|districts} {unknown}. "
                "Use the same names in both, or solve without a start plan."
            )
            raise Refusal(Message("unknown-district", template, unknown=unknown))
        if len(self.start.names) > self.districts:
            template = (
                "The start plan has {count} districts. Ask for at least as many, blank some of them, "
                "or solve without a start plan."
            )
            raise Refusal(Message("district-count", template, count=len(self.start.names)))


def district_sizes(problem: DistrictingProblem) -> Sizes:
    """In the order of `problem.names`."""
    rows = problem.district_table or [District(name=name) for name in problem.names]
    return sizes_of(rows, float(problem.population.sum()), problem.min_size, problem.max_size)


def district_bounds(problem: DistrictingProblem) -> DistrictBounds:
    """The rows follow `problem.names`. The columns are the population, and then the further quantities."""
    sizes = district_sizes(problem)
    further = (sizes.bounds_of(quantity, quantity.tolerance) for quantity in problem.also_balance)
    return np.column_stack([sizes.bounds(problem.population, problem.tolerance), *further])


def start_districts(problem: DistrictingProblem) -> Ints:
    """Each unit's district in the start, as an index into `problem.names`, or -1."""
    if problem.start is None:
        return np.full(len(problem.ids), -1)
    numbers = {name: number for number, name in enumerate(problem.names)}
    return np.asarray(np.array([*map(numbers.get, problem.start.names), -1])[problem.start.assignment])


def centre_districts(problem: DistrictingProblem) -> Ints:
    """The district whose centre each unit is, or -1."""
    districts = np.full(len(problem.ids), -1)
    for number, row in enumerate(problem.district_table):
        if row.centre is not None:
            districts[row.centre] = number
    return districts


def given_centres(problem: DistrictingProblem) -> dict[str, Floats]:
    """The positions from which the objective is measured, by district. The others have the best unit."""
    if problem.objective != "distance":
        return {}
    assert problem.graph.centres is not None
    return {
        row.name: problem.graph.centres[row.centre] if row.position is None else np.array(row.position)
        for row in problem.district_table
        if row.centre is not None
    }
