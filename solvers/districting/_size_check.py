"""Whether a district of a plan is the size that its row asks for."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from solvers._arrays import Records
from solvers._messages import Message
from solvers._verify import exceeds
from solvers.districting._bounds import POPULATION
from solvers.districting._problem import DistrictingProblem, district_bounds, district_sizes
from solvers.districting._report import DistrictReport


@dataclass(frozen=True, eq=False)
class SizeRule:
    """What is asked of one district."""

    bounds: Records  # for each quantity
    ideal: float | None
    min: float  # the limits that were given, apart from any tolerance
    max: float

    def deviation(self, population: float) -> float:
        """In per cent: from the ideal, or else from the nearest size that is allowed."""
        wanted = self.ideal or min(max(population, self.min), self.max)
        return 100 * (population / wanted - 1) if wanted else 0.0

    def allows(self, quantity: int, total: float) -> bool:
        _, lower, upper = self.bounds[quantity].item()
        return not (exceeds(total, upper) or exceeds(lower, total))


def size_rules(problem: DistrictingProblem, names: Sequence[str]) -> dict[str, SizeRule]:
    """A plan from elsewhere may have other names. Those take the rows that are left, and then the last."""
    sizes = district_sizes(problem)
    rules = [
        SizeRule(bounds, float(target) if has_ideal else None, float(lower), float(upper))
        for bounds, target, has_ideal, lower, upper in zip(
            district_bounds(problem), sizes.targets, sizes.has_ideal, sizes.lower, sizes.upper, strict=True
        )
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
                deviation=100 * (total / float(rule.bounds["target"][column]) - 1),
                tolerance=quantity.tolerance,
            )
