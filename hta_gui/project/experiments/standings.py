"""The outcomes of an experiment, summed up for each instance and variant."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping
from statistics import fmean
from typing import NamedTuple

from hta_gui.project.experiments.experiment import Outcome
from hta_gui.words import number, tr
from solvers.internal import Phrase

HEADERS = (
    Phrase("Instance"),
    Phrase("Method"),
    Phrase("Runs"),
    Phrase("Best"),
    Phrase("Mean"),
    Phrase("Best gap"),
    Phrase("Mean gap"),
    Phrase("Time to best"),
)


class Standing(NamedTuple):
    """Figures are of the runs that kept every rule, and None where none did. Gaps are in per cent."""

    instance: str
    variant: str
    runs: int
    feasible_runs: int
    best: float | None = None
    mean: float | None = None
    best_gap: float | None = None
    mean_gap: float | None = None
    seconds_to_best: float | None = None

    def cells(self) -> tuple[str, ...]:
        runs = (
            str(self.runs)
            if self.feasible_runs == self.runs
            else tr("{valid} valid of {runs}", valid=self.feasible_runs, runs=self.runs)
        )
        figures = (self.best, self.mean, self.best_gap, self.mean_gap, self.seconds_to_best)
        units = ("", "", "%", "%", " s")
        texts = (
            "–" if value is None else number(value, ",.2f") + unit
            for value, unit in zip(figures, units, strict=True)
        )
        return (self.instance, self.variant, runs, *texts)


def references(
    outcomes: Iterable[Outcome], best_known: Mapping[str, float] | None = None
) -> dict[str, float]:
    """What gaps are measured from: the best known value, or else the best that any run found."""
    found: dict[str, float] = {}
    for outcome in outcomes:
        if outcome.feasible:
            found[outcome.instance] = min(outcome.objective, found.get(outcome.instance, math.inf))
    return found | dict(best_known or {})


def gap(value: float, reference: float) -> float:
    return 100 * (value - reference) / (abs(reference) or 1.0)


def standings(outcomes: list[Outcome], best_known: Mapping[str, float] | None = None) -> list[Standing]:
    reference = references(outcomes, best_known)
    grouped = defaultdict(list)
    for outcome in outcomes:
        grouped[outcome.instance, outcome.variant].append(outcome)
    table = []
    for (instance, variant), runs in grouped.items():
        valid = [run for run in runs if run.feasible]
        figures: tuple[float, ...] = ()
        if valid:
            best, mean = min(run.objective for run in valid), fmean(run.objective for run in valid)
            gaps = gap(best, reference[instance]), gap(mean, reference[instance])
            figures = (best, mean, *gaps, fmean(run.seconds_to_best for run in valid))
        table.append(Standing(instance, variant, len(runs), len(valid), *figures))
    return table
