"""The districting checker. It trusts no solver: everything is recomputed from the assignment."""

import math
from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from solvers._arrays import Bools, Ints
from solvers._messages import Message
from solvers.districting._graph import UnitGraph
from solvers.districting._plan import DistrictingPlan
from solvers.districting._problem import DistrictingProblem, given_centres
from solvers.districting._report import DistrictingReport, DistrictReport, Piece
from solvers.districting._size_check import SizeRule, size_faults, size_rules
from solvers.districting._spread import spread_of

_LEAST_SCORE = 1e-12  # keeps the objective finite where a district has no area


def check(problem: DistrictingProblem, plan: DistrictingPlan) -> DistrictingReport:
    rules = size_rules(problem, plan)
    districts = list(_districts(problem, plan, rules))
    violations = [
        *_incomplete(problem, plan, len(districts)),
        *_unlisted(problem, districts),
        *(fault for district in districts for fault in _faults(problem, district, rules[district.name])),
        *_lost_centres(problem, plan),
        *_broken_locks(problem, plan),
    ]
    moved = None
    if problem.start is not None:
        has_moved = _changed(problem.start, plan) & (problem.start.assignment >= 0)
        moved = float(problem.population[has_moved].sum())
    pieces = _pieces(problem, plan)
    split_areas = None if problem.keep_whole is None else len({piece.area for piece in pieces})
    return DistrictingReport(
        objective=objective_of(problem, plan),
        cut_edges=int(_cut(problem, plan.assignment).sum()),
        districts=tuple(districts),
        violations=tuple(violations),
        split_areas=split_areas,
        moved_population=moved,
        splits=None if split_areas is None else len(pieces) - split_areas,
        pieces=pieces,
    )


def objective_of(problem: DistrictingProblem, plan: DistrictingPlan) -> float:
    assignment, graph = plan.assignment, problem.graph
    if problem.objective == "cut-edges":
        return float(_cut(problem, assignment).sum())
    if problem.objective == "perimeter":
        assert graph.borders is not None
        return float(graph.borders[_cut(problem, assignment)].sum())
    if problem.objective == "polsby-popper":
        inner_borders = _inner_borders(graph, plan)
        scores = [_polsby_popper(graph, members, inner_borders[d]) for d, members in _members(assignment)]
        return math.fsum(1 / max(score or 0.0, _LEAST_SCORE) for score in scores) / max(1, len(scores))
    centres = given_centres(problem)
    return math.fsum(
        spread_of(problem, members, centres.get(plan.names[district]))
        for district, members in _members(assignment)
    )


def _cut(problem: DistrictingProblem, assignment: Ints) -> Bools:
    one, other = assignment[problem.graph.edges.T]
    return np.asarray((one != other) & (one >= 0) & (other >= 0))


def _districts(
    problem: DistrictingProblem, plan: DistrictingPlan, rules: dict[str, SizeRule]
) -> Iterator[DistrictReport]:
    graph = problem.graph
    pieces = graph.pieces(plan.assignment)
    around: defaultdict[int, set[int]] = defaultdict(set)
    sides = plan.assignment.take(graph.connections)
    for one, other in sides.compress(sides[:, 0] != sides[:, 1], axis=0).tolist():
        around[one].add(other)
        around[other].add(one)
    inner_borders = _inner_borders(graph, plan)
    for district, members in _members(plan.assignment):
        population, rule = float(problem.population[members].sum()), rules[plan.names[district]]
        further = {each.name: float(each.amounts[members].sum()) for each in problem.also_balance}
        surrounded = len(around[district]) == 1 and -1 not in around[district]
        surrounded = surrounded and not graph.on_rim[members].any()
        yield DistrictReport(
            name=plan.names[district],
            units=len(members),
            population=population,
            deviation=rule.deviation(population),
            contiguous=bool((pieces[members] == pieces[members[0]]).all()),
            surrounded_by=plan.names[min(around[district])] if surrounded else None,
            polsby_popper=_polsby_popper(graph, members, inner_borders[district]),
            ideal=rule.ideal,
            totals={problem.population_name: population, **further},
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
    if count != problem.districts and not problem.fewest_districts:
        template = "The plan has {count} {count:district|districts}, not {wanted}."
        yield Message("district-count", template, count=count, wanted=problem.districts)


def _unlisted(problem: DistrictingProblem, districts: list[DistrictReport]) -> Iterator[Message]:
    known = set(problem.names)
    if problem.district_table and (names := [each.name for each in districts if each.name not in known]):
        template = "The district table has no row for {names}. Use the same names in the plan and the table."
        yield Message("unknown-district", template, names=names)


def _lost_centres(problem: DistrictingProblem, plan: DistrictingPlan) -> Iterator[Message]:
    names = (*plan.names, None)
    for row in problem.district_table:
        if row.centre is not None and names[plan.assignment[row.centre]] != row.name:
            template = "District {district} does not have its centre, unit {unit}."
            yield Message("centre", template, district=row.name, unit=problem.ids[row.centre])


def _faults(problem: DistrictingProblem, district: DistrictReport, rule: SizeRule) -> Iterator[Message]:
    name = district.name
    yield from size_faults(problem, district, rule)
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


def _pieces(problem: DistrictingProblem, plan: DistrictingPlan) -> tuple[Piece, ...]:
    if problem.keep_whole is None:
        return ()
    counted = (problem.keep_whole >= 0) & (plan.assignment >= 0)
    width = max(1, len(plan.names))
    keys, piece_of = np.unique((problem.keep_whole * width + plan.assignment)[counted], return_inverse=True)
    people = np.bincount(piece_of, problem.population[counted])
    areas, districts = np.divmod(keys, width)
    names = problem.area_names
    return tuple(
        Piece(names[areas[at]] if names else str(areas[at]), plan.names[districts[at]], float(people[at]))
        for at in np.flatnonzero(np.bincount(areas)[areas] > 1)
    )
