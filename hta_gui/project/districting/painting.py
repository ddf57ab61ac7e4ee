"""Changing a district plan by hand."""

import dataclasses
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import compress, count, islice

import numpy as np

from hta_gui.project.model.content import Content
from hta_gui.project.model.parts import Solution
from hta_gui.project.model.summary import Summary
from hta_gui.words import tr
from solvers import Message, Refusal
from solvers.districting import DistrictingPlan, UnitGraph
from solvers.internal import Bools, Ints

_LOCK_COLUMN = "locked"


@dataclass(frozen=True)
class MoveEffect:
    """What moving one unit would do. Deviations are per cent, before and after, by district."""

    population: float
    deviations: dict[str, tuple[float, float]]
    cut_edges: int  # the change
    new_pieces: int  # how many more stray pieces there would be


def canvas(content: Content) -> DistrictingPlan:
    """The plan to paint on, or a blank one, with a name for every district that is asked for."""
    plan = content.districting_plan
    free = (name for name in map(str, count(1)) if name not in plan.names)
    missing = max(0, content.districting.districts - len(plan.names))
    return DistrictingPlan(plan.assignment, (*plan.names, *islice(free, missing)))


def painted(content: Content, plan: DistrictingPlan, rows: Ints, district: str | None) -> DistrictingPlan:
    """With the units in a district, or in none. Locked units and districts stay as they are."""
    if district in content.request.locked:
        return plan
    target = -1 if district is None else plan.names.index(district)
    moving = rows[~content.districting.pinned[rows] & (plan.assignment[rows] != target)]
    if not len(moving):
        return plan
    assignment = plan.assignment.copy()
    assignment[moving] = target
    return DistrictingPlan(assignment, plan.names)


def with_stroke(content: Content, plan: DistrictingPlan) -> Content:
    """With the plan as it was painted. The units that went into a district are locked there."""
    moved = plan.assignment != content.districting_plan.assignment
    kept = (content.painted | moved) & (plan.assignment >= 0)
    return content.with_plan(plan, frozenset(compress(content.ids, kept)))


def locked_units(content: Content) -> Bools:
    """Those that Solve leaves where they are."""
    return content.painted if content.fault else content.painted | content.districting.pinned


def move_effect(content: Content, row: int, district: str | None) -> MoveEffect | None:
    """None where the unit would not move."""
    problem, before = content.districting, canvas(content)
    after = painted(content, before, np.array([row]), district)
    if after is before:
        return None

    def deviation(plan: DistrictingPlan, index: int) -> float:
        return 100 * (float(problem.population[plan.assignment == index].sum()) / problem.ideal - 1)

    def cut_edges(plan: DistrictingPlan) -> int:
        sides = plan.assignment[problem.graph.edges[(problem.graph.edges == row).any(axis=1)]]
        return int(((sides[:, 0] != sides[:, 1]) & (sides >= 0).all(axis=1)).sum())

    def stray_pieces(plan: DistrictingPlan) -> int:
        assigned = plan.assignment >= 0
        pieces = problem.graph.pieces(plan.assignment)[assigned]
        return len(np.unique(pieces)) - len(np.unique(plan.assignment[assigned]))

    touched = [int(plan.assignment[row]) for plan in (before, after) if plan.assignment[row] >= 0]
    return MoveEffect(
        population=float(problem.population[row]),
        deviations={
            before.names[index]: (deviation(before, index), deviation(after, index)) for index in touched
        },
        cut_edges=cut_edges(after) - cut_edges(before),
        new_pieces=stray_pieces(after) - stray_pieces(before),
    )


def troubled_units(graph: UnitGraph, summary: Summary) -> Bools:
    """The units of enclaves, and of all but the largest piece of a district."""
    troubled = np.zeros(len(graph), np.bool_)
    faults = {(f.kind, f.values["district"]) for f in summary.faults if f.kind in ("contiguity", "enclave")}
    if faults:
        pieces = graph.pieces(summary.districting_plan.assignment)
        for group in summary.groups:
            own = pieces[group.members]
            if ("enclave", group.name) in faults:
                troubled[group.members] = True
            elif ("contiguity", group.name) in faults:
                troubled[group.members] = own != np.bincount(own).argmax()
    return troubled


def renamed(content: Content, old: str, new: str) -> Content:
    new = new.strip()
    if new == old:
        return content
    if not new or new in content.districting_plan.names:
        raise Refusal(
            Message("bad-name", "“{name}” is empty or taken. Give each district its own name.", name=new)
        )

    def swapped(name: str) -> str:
        return {old: new, new: old}.get(name, name)

    def in_solution(solution: Solution | None) -> Solution | None:
        if solution is None:
            return None
        assert isinstance(solution.plan, DistrictingPlan)
        plan = DistrictingPlan(solution.plan.assignment, tuple(map(swapped, solution.plan.names)))
        return dataclasses.replace(solution, plan=plan)

    start = content.request.start or _start_of_column(content)
    content = content.with_display(colours={swapped(name): c for name, c in content.display.colours.items()})
    content = content.with_request(
        start=in_solution(start), locked=frozenset(map(swapped, content.request.locked))
    )
    return dataclasses.replace(content, solution=in_solution(content.solution))


def with_unit_locks(content: Content, rows: Sequence[int], locked: bool) -> Content:
    """Locks are a column of the units, so that they are exported and can be edited like any other."""
    column = getattr(content.dataset.options, "lock_column", "") or _LOCK_COLUMN
    if not locked and content.solution:
        painted = content.solution.painted - {content.ids[row] for row in rows}
        content = dataclasses.replace(
            content, solution=dataclasses.replace(content.solution, painted=painted)
        )
        if column not in content.table.columns:
            return content
    marks = np.array(content.table.column(column), object)
    marks[list(rows)] = tr("yes") if locked else ""
    changed = content.with_table("units", content.table.with_column(column, marks.tolist()))
    changed = changed.with_options({"lock_column": column if any(marks) else ""})
    return dataclasses.replace(changed, solution=content.solution).starting_from_plan(content.request.locked)


def with_link_toggled(content: Content, one: int, other: int) -> Content:
    """Part two units that are neighbours or linked, and link two that are neither."""
    graph = content.dataset.graph
    assert graph is not None
    pair = sorted((one, other))
    other_edges, other_links = (
        (np.sort(pairs, axis=1) != pair).any(axis=1) for pairs in (graph.edges, graph.links)
    )
    if other_edges.all() and other_links.all():
        return content.with_dataset(graph=dataclasses.replace(graph, links=np.vstack([graph.links, [pair]])))
    borders = None if graph.borders is None else graph.borders[other_edges]
    parted = dataclasses.replace(
        graph, edges=graph.edges[other_edges], borders=borders, links=graph.links[other_links]
    )
    return content.with_dataset(graph=parted)


def _start_of_column(content: Content) -> Solution | None:
    start = None if content.fault else content.problem.start
    return None if start is None else Solution(start, content.ids)
