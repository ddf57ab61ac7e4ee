"""Plans kept under names, and how two of them differ."""

import dataclasses
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import count

import numpy as np
from numpy.typing import NDArray

from hta_gui.project.model.content import Content
from hta_gui.project.model.parts import Scenario
from hta_gui.project.model.renumbering import partners
from hta_gui.project.model.solving_again import finished
from solvers import Message, Refusal
from solvers.internal import Floats, Ints

_LEAST_DIFFERENCE = 0.02  # the share that must be in another group for a plan to count as another one
_TRIES_PER_PLAN = 3


@dataclass(frozen=True, eq=False)
class Difference:
    rows: Ints  # those that are in another group
    amount: float  # their population, or their number
    share: float


def kept(content: Content, name: str, source: Content | None = None) -> Content:
    """With the plan of `source`, or its own, added under a name that is made distinct."""
    source = source or content
    assert source.solution is not None
    taken = {scenario.name for scenario in content.scenarios}
    free = next(
        n for n in (name if number == 1 else f"{name} ({number})" for number in count(1)) if n not in taken
    )
    scenario = Scenario(free, source.dataset.options, source.request, source.solution)
    return dataclasses.replace(content, scenarios=(*content.scenarios, scenario))


def renamed(content: Content, index: int, name: str) -> Content:
    name, scenarios = name.strip(), list(content.scenarios)
    if name == scenarios[index].name:
        return content
    if not name or any(name == scenario.name for scenario in scenarios):
        raise Refusal(
            Message("bad-name", "“{name}” is empty or taken. Give each scenario its own name.", name=name)
        )
    scenarios[index] = dataclasses.replace(scenarios[index], name=name)
    return dataclasses.replace(content, scenarios=tuple(scenarios))


def removed(content: Content, indices: set[int]) -> Content:
    scenarios = tuple(scenario for index, scenario in enumerate(content.scenarios) if index not in indices)
    return dataclasses.replace(content, scenarios=scenarios)


def restored(content: Content, scenario: Scenario) -> Content:
    """The scenario's plan and options, on the data as they are now."""
    content = content.with_options(dataclasses.asdict(scenario.options))
    return dataclasses.replace(content, request=scenario.request, solution=scenario.solution)


def difference(one: Content, other: Content, by_name: bool = False) -> Difference:
    """Groups are paired by overlap, so that two numberings of one plan do not differ, or `by_name`."""
    weights = _weights(one)
    if by_name:
        rows = np.flatnonzero(group_names(one) != group_names(other))
    else:
        before, after = _labels(one), _labels(other)
        paired = partners(after, before, weights) | {-1: -1}
        rows = np.flatnonzero(np.array([paired.get(label, -2) for label in after.tolist()]) != before)
    return Difference(rows, float(weights[rows].sum()), float(weights[rows].sum() / weights.sum()))


def group_names(content: Content) -> NDArray[np.str_]:
    """Of each row; empty for one in no group."""
    return np.array([*(group.name for group in content.plan_summary.groups), ""])[_labels(content)]


def alternatives(content: Content, wanted: int, on_step: Callable[[float], None]) -> Iterator[Content]:
    """Valid plans from other seeds that differ from the present one and from each other.

    There may be fewer than wanted. `on_step` gets the share that is found, and may raise to give up.
    """
    found = [content] if content.summary else []
    given, budget = len(found), content.request.budget
    for seed in range(budget.seed + 1, budget.seed + 1 + wanted * _TRIES_PER_PLAN):
        seeded = content.with_request(budget=dataclasses.replace(budget, seed=seed))
        run = seeded.start_run()
        for progress in run:
            share = run.budget.share_spent(progress.seconds, progress.iteration) or 0.0
            on_step((len(found) - given + share) / wanted)
        solved = seeded.with_result(finished(run, found[0] if found else seeded), seeded)
        alike = (difference(other, solved).share < _LEAST_DIFFERENCE for other in found)
        if solved.plan_summary.report.violations or any(alike):
            continue
        found.append(solved)
        yield solved
        if len(found) - given == wanted:
            return


def _labels(content: Content) -> Ints:
    return content.plan_summary.group_of_rows(len(content.table))


def _weights(content: Content) -> Floats:
    return np.asarray(getattr(content.problem, "population", np.ones(len(content.table))))
