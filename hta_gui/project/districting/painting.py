"""Changing a district plan by hand."""

import dataclasses
from collections.abc import Sequence
from itertools import compress, count, islice

import numpy as np

from hta_gui.formats.data.table import Table
from hta_gui.geo.pairs import among, linked, parted
from hta_gui.project.model.content import Content
from hta_gui.project.model.district_names import with_districts_renamed
from hta_gui.project.model.parts import Solution
from hta_gui.project.model.summary import Summary
from hta_gui.words import tr
from solvers import Message, Refusal
from solvers.districting import DistrictingPlan, UnitGraph
from solvers.internal import Bools, Ints

_LOCK_COLUMN = "locked"


def canvas(content: Content) -> DistrictingPlan:
    """The plan to paint on, or a blank one, with a name for every district that is asked for.

    Where their number is free, there is always an empty one.
    """
    plan, problem = content.districting_plan, content.districting
    if problem.district_table:
        return DistrictingPlan(plan.assignment, tuple(dict.fromkeys([*plan.names, *problem.names])))
    wanted = problem.districts
    if problem.fewest_districts:
        wanted = max(wanted, len(np.unique(plan.assignment[plan.assignment >= 0])) + 1)
    free = (name for name in map(str, count(1)) if name not in plan.names)
    return DistrictingPlan(plan.assignment, (*plan.names, *islice(free, max(0, wanted - len(plan.names)))))


def painted(content: Content, plan: DistrictingPlan, rows: Ints, district: str | None) -> DistrictingPlan:
    """With the units in a district, or in none. Locked units and districts stay as they are.

    A centre goes only into its own district.
    """
    if district in content.request.locked:
        return plan
    target = -1 if district is None else plan.names.index(district)
    moving = rows[~content.districting.pinned[rows] & (plan.assignment[rows] != target)]
    others = [row.centre for row in content.districting.district_table if row.name != district]
    moving = moving[~np.isin(moving, [unit for unit in others if unit is not None])]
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
    listed = content.dataset.tables.get("districts", Table()).column("name")
    if not new or new in content.districting_plan.names or (old in listed and new in listed):
        raise Refusal(
            Message("bad-name", "“{name}” is empty or taken. Give each district its own name.", name=new)
        )
    content = content.with_request(start=content.request.start or _start_of_column(content))
    if old in listed:
        table = content.dataset.tables["districts"].with_column(
            "name", (new if n == old else n for n in listed)
        )
        content = dataclasses.replace(content.with_table("districts", table), solution=content.solution)
    return with_districts_renamed(content, {old: new, new: old}, in_table=old in listed)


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
    graph, pair = content.dataset.graph, np.array([sorted((one, other))])
    assert graph is not None
    return content.with_dataset(graph=(parted if among(pair, graph.connections)[0] else linked)(graph, pair))


def _start_of_column(content: Content) -> Solution | None:
    start = None if content.fault else content.problem.start
    return None if start is None else Solution(start, content.ids)
