"""What moving one unit would do, for the tip under the brush."""

from dataclasses import dataclass

import numpy as np

from hta_gui.project.districting.painting import canvas, painted
from hta_gui.project.model.content import Content
from solvers.districting import DistrictingPlan, DistrictingProblem, UnitGraph
from solvers.internal import SizeRule, size_rules


@dataclass(frozen=True)
class DistrictChange:
    name: str
    rule: SizeRule
    population: tuple[float, float]  # before and after
    further: dict[str, tuple[float, float]]  # each further quantity's deviation, in per cent


@dataclass(frozen=True)
class MoveEffect:
    population: float
    districts: list[DistrictChange]
    cut_edges: int  # the change
    new_pieces: int  # how many more stray pieces there would be
    splits: int  # and how many more splits of the areas to keep whole


def move_effect(content: Content, row: int, district: str | None) -> MoveEffect | None:
    """None where the unit would not move."""
    problem, before = content.districting, canvas(content)
    after = painted(content, before, np.array([row]), district)
    if after is before:
        return None
    rules = size_rules(problem, after)
    touched = [int(plan.assignment[row]) for plan in (before, after) if plan.assignment[row] >= 0]
    return MoveEffect(
        population=float(problem.population[row]),
        districts=[_change(problem, before, after, index, rules[before.names[index]]) for index in touched],
        cut_edges=_cut_edges(problem, after, row) - _cut_edges(problem, before, row),
        new_pieces=_stray_pieces(problem, after, touched) - _stray_pieces(problem, before, touched),
        splits=_splits(problem, after, row) - _splits(problem, before, row),
    )


def _change(
    problem: DistrictingProblem, before: DistrictingPlan, after: DistrictingPlan, index: int, rule: SizeRule
) -> DistrictChange:
    was, now = before.assignment == index, after.assignment == index
    further = {
        quantity.name: (
            rule.further_deviation(column, float(quantity.amounts[was].sum())),
            rule.further_deviation(column, float(quantity.amounts[now].sum())),
        )
        for column, quantity in enumerate(problem.also_balance, 1)
    }
    people = float(problem.population[was].sum()), float(problem.population[now].sum())
    return DistrictChange(before.names[index], rule, people, further)


def _cut_edges(problem: DistrictingProblem, plan: DistrictingPlan, row: int) -> int:
    edges = problem.graph.edges
    sides = plan.assignment[edges[(edges[:, 0] == row) | (edges[:, 1] == row)]]
    return int(((sides[:, 0] != sides[:, 1]) & (sides >= 0).all(axis=1)).sum())


def _stray_pieces(problem: DistrictingProblem, plan: DistrictingPlan, districts: list[int]) -> int:
    """Only these districts are looked at, which matters on a large map."""
    inside = np.isin(plan.assignment, districts)
    pairs = problem.graph.connections
    pairs = (np.cumsum(inside) - 1)[pairs[inside[pairs[:, 0]] & inside[pairs[:, 1]]]]
    labels = plan.assignment[inside]
    part = UnitGraph(edges=pairs, on_rim=np.ones(len(labels), np.bool_))
    return int(part.pieces(labels).max()) + 1 - len(np.unique(labels)) if len(labels) else 0


def _splits(problem: DistrictingProblem, plan: DistrictingPlan, row: int) -> int:
    """Of the unit's own area."""
    if problem.keep_whole is None or problem.keep_whole[row] < 0:
        return 0
    districts = plan.assignment[problem.keep_whole == problem.keep_whole[row]]
    return max(0, len(np.unique(districts[districts >= 0])) - 1)
