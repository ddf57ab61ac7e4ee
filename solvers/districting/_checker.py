"""The districting checker. It trusts no solver: everything is recomputed from the assignment."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from solvers._arrays import Bools, Ints
from solvers._messages import Message
from solvers._verify import exceeds
from solvers.districting._bounds import POPULATION
from solvers.districting._graph import UnitGraph
from solvers.districting._problem import DistrictingPlan, DistrictingProblem, district_bounds
from solvers.districting._spread import least_spread


@dataclass(frozen=True)
class DistrictReport:
    name: str
    units: int
    population: float
    deviation: float  # per cent
    contiguous: bool
    surrounded_by: str | None
    polsby_popper: float | None  # None without shapes


@dataclass(frozen=True)
class DistrictingReport:
    objective: float
    cut_edges: int
    districts: tuple[DistrictReport, ...]
    violations: tuple[Message, ...]
    split_areas: int | None  # of those to keep whole
    moved_population: float | None  # from the start plan

    @property
    def feasible(self) -> bool:
        return not self.violations

    @property
    def largest_deviation(self) -> float:
        return max((abs(district.deviation) for district in self.districts), default=0.0)


def check(problem: DistrictingProblem, plan: DistrictingPlan) -> DistrictingReport:
    bounds = _bounds_by_name(problem, plan)
    districts = list(_districts(problem, plan, bounds))
    violations = [
        *_incomplete(problem, plan, len(districts)),
        *(fault for district in districts for fault in _faults(problem, district, bounds[district.name])),
        *_broken_locks(problem, plan),
    ]
    moved = None
    if problem.start is not None:
        has_moved = _changed(problem.start, plan) & (problem.start.assignment >= 0)
        moved = float(problem.population[has_moved].sum())
    split = _split_areas(problem, plan)
    objective, cut_edges = objective_of(problem, plan.assignment), int(_cut(problem, plan.assignment).sum())
    return DistrictingReport(objective, cut_edges, tuple(districts), tuple(violations), split, moved)


def objective_of(problem: DistrictingProblem, assignment: Ints) -> float:
    if problem.objective == "cut-edges":
        return float(_cut(problem, assignment).sum())
    if problem.objective == "perimeter":
        assert problem.graph.borders is not None
        return float(problem.graph.borders[_cut(problem, assignment)].sum())
    return math.fsum(least_spread(problem, members) for _, members in _members(assignment))


def _cut(problem: DistrictingProblem, assignment: Ints) -> Bools:
    one, other = assignment[problem.graph.edges.T]
    return np.asarray((one != other) & (one >= 0) & (other >= 0))


def _bounds_by_name(problem: DistrictingProblem, plan: DistrictingPlan) -> dict[str, Any]:
    """A plan from elsewhere may have other names. Those take the rows that are left, and then the last."""
    bounds = district_bounds(problem)[:, POPULATION]
    rows, used = dict(zip(problem.names, bounds, strict=True)), set(plan.names)
    left = (row for name, row in rows.items() if name not in used)
    return {name: rows[name] if name in rows else next(left, bounds[-1]) for name in plan.names}


def _districts(
    problem: DistrictingProblem, plan: DistrictingPlan, bounds: dict[str, Any]
) -> Iterator[DistrictReport]:
    graph = problem.graph
    pieces = graph.pieces(plan.assignment)
    around: defaultdict[int, set[int]] = defaultdict(set)
    sides = plan.assignment[graph.connections]
    for one, other in sides[sides[:, 0] != sides[:, 1]].tolist():
        around[one].add(other)
        around[other].add(one)
    inner_borders = _inner_borders(graph, plan)
    for district, members in _members(plan.assignment):
        population = float(problem.population[members].sum())
        surrounded = len(around[district]) == 1 and -1 not in around[district]
        surrounded = surrounded and not graph.on_rim[members].any()
        yield DistrictReport(
            name=plan.names[district],
            units=len(members),
            population=population,
            deviation=100 * (population / float(bounds[plan.names[district]]["target"]) - 1),
            contiguous=bool((pieces[members] == pieces[members[0]]).all()),
            surrounded_by=plan.names[min(around[district])] if surrounded else None,
            polsby_popper=_polsby_popper(graph, members, inner_borders[district]),
        )


def _members(assignment: Ints) -> Iterator[tuple[int, Ints]]:
    """Each district that is used, with its units."""
    order = np.argsort(assignment, kind="stable")
    for members in np.split(order, np.flatnonzero(np.diff(assignment[order])) + 1):
        if assignment[members[0]] >= 0:
            yield int(assignment[members[0]]), members


def _inner_borders(graph: UnitGraph, plan: DistrictingPlan) -> list[float]:
    """For each district, the length of the borders between its own units."""
    one, other = plan.assignment[graph.edges.T]
    inner = (one == other) & (one >= 0)
    lengths = None if graph.borders is None else graph.borders[inner]
    return list(np.bincount(one[inner], lengths, len(plan.names)))


def _polsby_popper(graph: UnitGraph, members: Ints, inner_borders: float) -> float | None:
    if graph.areas is None or graph.perimeters is None or graph.borders is None:
        return None
    outline = graph.perimeters[members].sum() - 2 * inner_borders
    return float(4 * math.pi * graph.areas[members].sum() / outline**2) if outline > 0 else 0.0


def _incomplete(problem: DistrictingProblem, plan: DistrictingPlan, count: int) -> Iterator[Message]:
    if left_out := [problem.ids[unit] for unit in np.flatnonzero(plan.assignment < 0)]:
        yield Message("unassigned", "These units are in no district: {ids}.", ids=left_out)
    if count != problem.districts:
        template = "The plan has {count} {count:district|districts}, not {wanted}."
        yield Message("district-count", template, count=count, wanted=problem.districts)


def _faults(problem: DistrictingProblem, district: DistrictReport, bounds: Any) -> Iterator[Message]:
    name, lower, upper = district.name, float(bounds["lower"]), float(bounds["upper"])
    if exceeds(district.population, upper) or exceeds(lower, district.population):
        template = "District {district} is {deviation:+.2f}% from the ideal; the tolerance is {tolerance}%."
        yield Message(
            "population", template, district=name, deviation=district.deviation, tolerance=problem.tolerance
        )
    if not district.contiguous:
        yield Message(
            "contiguity", "District {district} is not contiguous: it is in several pieces.", district=name
        )
    if district.surrounded_by is not None and not problem.allow_enclaves:
        template = "District {district} is an enclave inside district {other}."
        yield Message("enclave", template, district=name, other=district.surrounded_by)


def _changed(start: DistrictingPlan, plan: DistrictingPlan) -> Bools:
    """The units whose district has another name than it had."""
    numbers = {name: number for number, name in enumerate(start.names)}
    in_start = np.array([*(numbers.get(name, len(numbers)) for name in plan.names), -1])
    return np.asarray(in_start[plan.assignment] != start.assignment)


def _broken_locks(problem: DistrictingProblem, plan: DistrictingPlan) -> Iterator[Message]:
    if problem.start is None:
        return
    locked = [number for number, name in enumerate(plan.names) if name in problem.locked_districts]
    guarded = problem.pinned | np.isin(plan.assignment, locked)
    if moved := [problem.ids[unit] for unit in np.flatnonzero(guarded & _changed(problem.start, plan))]:
        yield Message("lock", "These units have moved despite a lock: {ids}.", ids=moved)


def _split_areas(problem: DistrictingProblem, plan: DistrictingPlan) -> int | None:
    if problem.keep_whole is None:
        return None
    counted = (problem.keep_whole >= 0) & (plan.assignment >= 0)
    parts = np.unique((problem.keep_whole * len(plan.names) + plan.assignment)[counted])
    return int((np.bincount(parts // len(plan.names)) > 1).sum())
