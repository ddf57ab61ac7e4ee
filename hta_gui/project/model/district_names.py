"""A district has one name in the district table, the plan, its start, the locks and the colours."""

import dataclasses
from collections.abc import Callable, Collection, Mapping
from typing import Any, TypeVar

from hta_gui.project.model.content import Content
from hta_gui.project.model.parts import Scenario, Solution
from solvers.districting import DistrictingPlan
from solvers.internal import with_only

_Holder = TypeVar("_Holder", Content, Scenario)


def with_districts_renamed(content: Content, renamed: Mapping[str, str], in_table: bool = False) -> Content:
    """In the plan and all that goes with it. If it was `in_table`, in the scenarios that use that too."""

    def own(name: str) -> str:
        return renamed.get(name, name)

    def change(plan: DistrictingPlan) -> DistrictingPlan:
        names = tuple(map(own, plan.names))
        return DistrictingPlan(plan.assignment, names) if len(set(names)) == len(names) else plan

    def followed(holder: _Holder) -> _Holder:
        request = dataclasses.replace(holder.request, locked=frozenset(map(own, holder.request.locked)))
        return _with_plans(dataclasses.replace(holder, request=request), change)

    scenarios = tuple(
        followed(kept) if in_table and getattr(kept.options, "uses_table", False) else kept
        for kept in content.scenarios
    )
    content = content.with_display(colours={own(name): c for name, c in content.display.colours.items()})
    return dataclasses.replace(followed(content), scenarios=scenarios)


def following_district_table(before: Content, edited: Content) -> Content:
    """A row that is renamed renames its district. One that is removed leaves its units in none."""
    old, new = (_listed(side) for side in (before, edited))
    if len(new) < len(old):
        return _without_districts(edited, set(old) - set(new))
    if old == new or not all(new) or len(set(new)) < len(new):
        return edited
    drawn = edited.districting_plan.names
    renamed = {
        was: now for was, now in zip(old, new, strict=False) if now not in (*old, *drawn) and was not in new
    }
    # A name that was emptied or doubled on the way has lost its row, and finds it again.
    lost = [name for name in drawn if name not in new and name not in renamed]
    found = [name for name in new if name not in drawn and name not in old]
    if len(lost) == len(found) == 1 and all(was not in drawn for was in renamed):
        renamed = {lost[0]: found[0]}
    return with_districts_renamed(edited, renamed, in_table=True) if renamed else edited


def _listed(content: Content) -> list[str]:
    return [name.strip() for name in content.dataset.tables["districts"].column("name")]


def _without_districts(content: Content, gone: Collection[str]) -> Content:
    def without(plan: DistrictingPlan) -> DistrictingPlan:
        return with_only(plan, [number for number, name in enumerate(plan.names) if name not in gone])

    return _with_plans(content.with_request(locked=content.request.locked - set(gone)), without)


def _with_plans(holder: _Holder, change: Callable[[DistrictingPlan], DistrictingPlan]) -> _Holder:
    """Its own and its start."""

    def changed(solution: Solution) -> Solution:
        assert isinstance(solution.plan, DistrictingPlan)
        return dataclasses.replace(solution, plan=change(solution.plan))

    request = dataclasses.replace(
        holder.request, start=holder.request.start and changed(holder.request.start)
    )
    solution: Any = holder.solution and changed(holder.solution)
    return dataclasses.replace(holder, request=request, solution=solution)
