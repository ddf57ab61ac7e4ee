"""A district has one name in the district table, the plan, its start, the locks and the colours."""

import dataclasses
from collections.abc import Callable, Collection, Mapping

import numpy as np

from hta_gui.project.model.content import Content
from hta_gui.project.model.parts import Solution
from solvers.districting import DistrictingPlan


def with_districts_renamed(content: Content, renamed: Mapping[str, str]) -> Content:
    """In the plan and all that goes with it. The table is left to the caller."""

    def own(name: str) -> str:
        return renamed.get(name, name)

    content = content.with_display(colours={own(name): c for name, c in content.display.colours.items()})
    content = content.with_request(locked=frozenset(map(own, content.request.locked)))
    return _with_plans(content, lambda plan: DistrictingPlan(plan.assignment, tuple(map(own, plan.names))))


def following_district_table(before: Content, edited: Content) -> Content:
    """A row that is renamed renames its district. One that is removed leaves its units in none."""
    old, new = (
        [name.strip() for name in side.dataset.tables["districts"].column("name")]
        for side in (before, edited)
    )
    if len(new) < len(old):
        return _without_districts(edited, set(old) - set(new))
    taken = {*old, *edited.districting_plan.names}
    renamed = {was: now for was, now in zip(old, new, strict=False) if now not in taken and was not in new}
    is_clear = all(renamed.values()) and len(set(renamed.values())) == len(renamed)
    return with_districts_renamed(edited, renamed) if renamed and is_clear else edited


def _without_districts(content: Content, gone: Collection[str]) -> Content:
    def without(plan: DistrictingPlan) -> DistrictingPlan:
        kept = [number for number, name in enumerate(plan.names) if name not in gone]
        numbers = np.full(len(plan.names) + 1, -1)
        numbers[kept] = np.arange(len(kept))
        return DistrictingPlan(numbers[plan.assignment], tuple(plan.names[number] for number in kept))

    return _with_plans(content.with_request(locked=content.request.locked - set(gone)), without)


def _with_plans(content: Content, change: Callable[[DistrictingPlan], DistrictingPlan]) -> Content:
    """The present one and its start. Scenarios stay as they were kept."""

    def changed(solution: Solution | None) -> Solution | None:
        if solution is None:
            return None
        assert isinstance(solution.plan, DistrictingPlan)
        return dataclasses.replace(solution, plan=change(solution.plan))

    return dataclasses.replace(
        content.with_request(start=changed(content.request.start)), solution=changed(content.solution)
    )
