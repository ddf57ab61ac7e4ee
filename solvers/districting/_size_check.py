"""Whether a district of a plan is the size that its row asks for."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from solvers._arrays import Records
from solvers._messages import Message
from solvers._verify import exceeds
from solvers.districting._bounds import POPULATION
from solvers.districting._plan import DistrictingPlan
from solvers.districting._problem import DistrictingProblem, district_bounds, district_sizes
from solvers.districting._report import DistrictReport


@dataclass(frozen=True, eq=False)
class SizeRule:
    """What is asked of one district."""

    bounds: Records  # for each quantity
    ideal: float | None
    has_tolerance: bool
    min: float  # the limits that were given, apart from any tolerance
    max: float

    def deviation(self, population: float) -> float:
        """In per cent: from the ideal, or else from the nearest size that is allowed."""
        wanted = self.ideal or min(max(population, self.min), self.max)
        return 100 * (population / wanted - 1) if wanted else 0.0

    def further_deviation(self, quantity: int, total: float) -> float:
        """In per cent. The further quantities count from 1."""
        return 100 * (total / float(self.bounds["target"][quantity]) - 1)

    def allows(self, quantity: int, total: float) -> bool:
        _, lower, upper = self.bounds[quantity].item()
        return not (exceeds(total, upper) or exceeds(lower, total))


def size_rules(problem: DistrictingProblem, plan: DistrictingPlan) -> dict[str, SizeRule]:
    """A plan from elsewhere may have other names. Those take the rows that are left, and then the last."""
    names = plan.names
    if problem.fewest_districts:  # a share is then one of as many as the plan has
        drawn = len(np.unique(plan.assignment[plan.assignment >= 0]))
        count = drawn if (plan.assignment >= 0).all() else max(drawn, problem.districts)
        unlocked: dict[str, Any] = {
            "locked_districts": frozenset(),
            "locked_units": None,
            "least_change": False,
        }
        problem = replace(problem, districts=count, start=None, **unlocked)
    sizes = district_sizes(problem)
    rules = [
        SizeRule(
            bounds=bounds,
            ideal=float(sizes.targets[row]) if sizes.has_ideal[row] else None,
            has_tolerance=bool(sizes.has_tolerance[row]),
            min=float(sizes.lower[row]),
            max=float(sizes.upper[row]),
        )
        for row, bounds in enumerate(district_bounds(problem))
    ]
    rows, used = dict(zip(problem.names, rules, strict=True)), set(names)
    left = (rule for name, rule in rows.items() if name not in used)
    return {name: rows[name] if name in rows else next(left, rules[-1]) for name in names}


def size_faults(problem: DistrictingProblem, district: DistrictReport, rule: SizeRule) -> Iterator[Message]:
    name, population = district.name, district.population
    if exceeds(population, rule.max):
        template = "District {district} has {population}, but may have at most {most}."
        yield Message("population", template, district=name, population=population, most=rule.max)
    elif exceeds(rule.min, population):
        template = "District {district} has {population}, but must have at least {least}."
        yield Message("population", template, district=name, population=population, least=rule.min)
    elif not rule.allows(POPULATION, population):
        template = "District {district} is {deviation:+.2f}% from the ideal; the tolerance is {tolerance}%."
        yield Message(
            "population", template, district=name, deviation=district.deviation, tolerance=problem.tolerance
        )
    for column, quantity in enumerate(problem.also_balance, POPULATION + 1):
        if not rule.allows(column, total := district.totals[quantity.name]):
            yield Message(
                "balance",
                "District {district} is {deviation:+.2f}% from its share of {column}; "
                "the tolerance is {tolerance}%.",
                district=name,
                column=quantity.name,
                deviation=rule.further_deviation(column, total),
                tolerance=quantity.tolerance,
            )
