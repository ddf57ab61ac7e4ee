"""A district plan."""

from dataclasses import dataclass

import numpy as np

from solvers._arrays import Ints


@dataclass(frozen=True, eq=False)
class DistrictingPlan:
    """The district of each unit, as an index into `names`, or -1 for none."""

    assignment: Ints
    names: tuple[str, ...]


def with_only(plan: DistrictingPlan, kept: list[int]) -> DistrictingPlan:
    """The plan with just these districts. The units of the others are in none."""
    numbers = np.full(len(plan.names) + 1, -1)
    numbers[kept] = np.arange(len(kept))
    return DistrictingPlan(numbers[plan.assignment], tuple(plan.names[number] for number in kept))
