"""A checked district plan in words and figures."""

import math
from collections.abc import Iterator, Mapping

from hta_gui.words import number, tr
from solvers.districting import DistrictingProblem
from solvers.internal import DistrictingReport, Phrase, SizeRule

MEASURES = {
    "cut-edges": Phrase("Cut edges"),
    "perimeter": Phrase("Perimeter"),
    "dispersion": Phrase("Dispersion"),
    "inertia": Phrase("Inertia"),
    "polsby-popper": Phrase("Mean of 1 / Polsby-Popper"),
    "distance": Phrase("Distance of all to their centres"),
}


def percent(deviation: float) -> str:
    return number(deviation, "+z.2f") + "%"


def size_title(rules: Mapping[str, SizeRule]) -> Phrase:
    """The heading over each district's `size_text`."""
    return Phrase("Deviation") if all(rule.has_tolerance for rule in rules.values()) else Phrase("Size")


def size_text(rule: SizeRule, population: float) -> str:
    """How a population stands against what is asked of it."""
    if rule.has_tolerance or not (math.isfinite(rule.max) or rule.min):
        return percent(rule.deviation(population))
    if math.isfinite(rule.max):
        return tr("{share:.1f}% full", share=100 * population / rule.max)
    return tr("{share:.0f}% of min", share=100 * population / rule.min)


def measure_text(problem: DistrictingProblem, objective: float) -> str:
    in_metres = problem.graph.areas is not None
    if problem.objective == "polsby-popper":
        return number(objective, ".3f")
    if problem.objective == "distance":
        template = (
            "{amount:,.0f} m a person"
            if in_metres or problem.graph.centres_in_degrees
            else "{amount} a person"
        )
        return tr(template, amount=objective / float(problem.population.sum()))
    template = "{amount} people × m²" if problem.objective == "inertia" else "{amount} m"
    return (
        tr(template, amount=objective)
        if in_metres and problem.objective != "cut-edges"
        else number(objective)
    )


def district_totals(
    problem: DistrictingProblem, report: DistrictingReport, rules: Mapping[str, SizeRule]
) -> Iterator[tuple[Phrase, str]]:
    yield from _of_sizes(problem, report, rules)
    yield Phrase("Cut edges"), number(report.cut_edges)
    if problem.objective != "cut-edges":
        name = (
            Phrase("Distance to the centre")
            if problem.objective == "distance"
            else MEASURES[problem.objective]
        )
        yield name, measure_text(problem, report.objective)
    if (ideal := common_ideal(rules)) is not None:
        yield Phrase("Ideal population"), number(round(ideal, 1))
    if report.splits is not None:
        yield Phrase("Areas split"), number(report.split_areas or 0)
        yield Phrase("Splits (pieces minus areas)"), number(report.splits)
    if report.moved_population:
        yield Phrase("Moved from the start plan"), number(report.moved_population)


def common_ideal(rules: Mapping[str, SizeRule]) -> float | None:
    """None unless all the districts are held to the same."""
    ideals = {rule.ideal if rule.has_tolerance else None for rule in rules.values()}
    return ideals.pop() if len(ideals) == 1 else None


def _of_sizes(
    problem: DistrictingProblem, report: DistrictingReport, rules: Mapping[str, SizeRule]
) -> Iterator[tuple[Phrase, str]]:
    districts = report.districts
    if problem.fewest_districts:
        yield Phrase("Districts"), number(len(districts))
    deviations = [abs(each.deviation) for each in districts if rules[each.name].has_tolerance]
    if deviations or not districts:
        yield Phrase("Largest deviation"), number(max(deviations, default=0.0), ".2f") + "%"
    if len(deviations) < len(districts):
        people = [each.population for each in districts]
        yield Phrase("Populations"), tr("{least} to {most}", least=min(people), most=max(people))
    for column, quantity in enumerate(problem.also_balance, 1):
        off = (rules[each.name].further_deviation(column, each.totals[quantity.name]) for each in districts)
        yield (
            Phrase("Also balanced"),
            f"{quantity.name[:24]} ±{number(max(map(abs, off), default=0.0), '.2f')}%",
        )
