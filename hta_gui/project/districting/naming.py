"""Gives the districts of a plan the names of a table that came after it."""

import dataclasses

import numpy as np

from hta_gui.project.model import solving_again
from hta_gui.project.model.content import Content
from hta_gui.project.model.district_names import with_districts_renamed
from solvers.internal import size_rules


def named_after_rows(content: Content) -> Content:
    """A district with no row takes that of a centre that it has. The others are paired in order of size.

    Names that the user gave are replaced only where just one differs, as after a correction.
    """
    bare, plan = solving_again.afresh(content), content.districting_plan
    if bare.fault:
        return content
    problem = bare.districting
    lost = [name for name in plan.names if name not in problem.names]
    free = [row for row in problem.district_table if row.name not in plan.names]
    if not (lost and free) or not (all(map(str.isdecimal, lost)) or len(lost) == len(free) == 1):
        return content
    renamed: dict[str, str] = {}
    for row in free:
        if row.centre is not None and (owner := (*plan.names, "")[plan.assignment[row.centre]]) in lost:
            renamed.setdefault(owner, row.name)
    people = dict(
        zip(
            plan.names,
            np.bincount(plan.assignment + 1, problem.population, len(plan.names) + 1)[1:],
            strict=True,
        )
    )
    rules = size_rules(problem, dataclasses.replace(plan, names=problem.names))
    left = sorted((name for name in lost if name not in renamed), key=people.__getitem__, reverse=True)
    rows = [row.name for row in free if row.name not in renamed.values()]
    rows.sort(key=lambda name: -rules[name].bounds["target"][0])
    renamed |= dict(zip(left, rows, strict=False))
    return with_districts_renamed(content, renamed, in_table=not all(map(str.isdecimal, lost)))
