"""All that is reported of a district plan: a line for each district."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np

from hta_gui.formats.data import cells
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.same import Same
from hta_gui.project.model.content import Content
from hta_gui.project.model.district_words import percent, size_text
from hta_gui.project.model.summary import Summary
from hta_gui.words import number
from solvers.internal import Floats, Ints, SizeRule, size_rules


@dataclass(frozen=True)
class DistrictFigures:
    name: str
    units: int
    population: float
    deviation: float  # per cent
    polsby_popper: float | None  # the three scores are None without shapes
    reock: float | None
    convex_hull: float | None
    totals: dict[str, float]  # of the tallied columns
    shares: dict[str, float]  # per cent: of the tallied columns' sum, or for a single one of the population
    winner: str | None  # the largest of several tallied columns; None for a tie
    rule: SizeRule
    balanced: dict[str, tuple[float, float]]  # each further quantity's total, and its deviation in per cent

    @property
    def size(self) -> str:
        return size_text(self.rule, self.population)

    @property
    def strain(self) -> float:
        """Where the population lies: -1 and 1 are its bounds, and 0 is its ideal or their middle."""
        _, lower, upper = self.rule.bounds[0].item()
        upper = upper if np.isfinite(upper) else 2 * max(self.population, lower, 1)
        middle = self.rule.ideal if self.rule.ideal and self.rule.has_tolerance else (lower + upper) / 2
        room = upper - middle if self.population > middle else middle - lower
        return float((self.population - middle) / max(room, 1e-9 * middle))

    def balance(self, column: str) -> str:
        total, deviation = self.balanced[column]
        return f"{number(total)} ({percent(deviation)})"

    def tally(self, column: str) -> str:
        return f"{number(self.totals[column])} ({number(self.shares[column], '.1f')}%)"


def district_figures(content: Content, summary: Summary) -> list[DistrictFigures]:
    """In the order of the summary's groups."""
    tallied = {name: numbers_of(content.table.column(name)) for name in content.display.tallies}
    problem, lines = content.districting, []
    rules = size_rules(problem, summary.districting_plan)
    for group, district in zip(summary.groups, summary.districting_report.districts, strict=True):
        totals = {name: float(np.nansum(values[group.members])) for name, values in tallied.items()}
        whole = sum(totals.values()) if len(totals) > 1 else district.population
        leaders = [name for name, total in totals.items() if total == max(totals.values())]
        rule, further = rules[district.name], (quantity.name for quantity in problem.also_balance)
        reock, convex_hull = _shape_scores(content.dataset, group.members)
        lines.append(
            DistrictFigures(
                name=district.name,
                units=district.units,
                population=district.population,
                deviation=district.deviation,
                polsby_popper=district.polsby_popper,
                reock=reock,
                convex_hull=convex_hull,
                totals=totals,
                shares={name: 100 * total / whole if whole else 0.0 for name, total in totals.items()},
                winner=leaders[0] if len(totals) > 1 and len(leaders) == 1 else None,
                rule=rule,
                balanced={
                    name: (district.totals[name], rule.further_deviation(column, district.totals[name]))
                    for column, name in enumerate(further, 1)
                },
            )
        )
    return lines


@lru_cache(maxsize=32)
def numbers_of(column: tuple[str, ...]) -> Floats:
    """NaN where a cell holds no number."""

    def value(cell: str) -> float:
        try:
            return cells.number(cell)
        except ValueError:
            return np.nan

    return np.array([value(cell) for cell in column], np.float64)


def _shape_scores(dataset: Dataset, members: Ints) -> tuple[float | None, float | None]:
    if dataset.shapes is None:
        return None, None
    return _scores(Same(dataset.shapes), members.tobytes())


@lru_cache(maxsize=256)
def _scores(shapes: Same, members: bytes) -> tuple[float, float]:
    """Cached, because a stroke of the brush changes only two districts."""
    scores: tuple[float, float] = _hulls(shapes).scores(np.frombuffer(members, np.int64))
    return scores


@lru_cache(maxsize=1)
def _hulls(shapes: Same) -> Any:
    from hta_gui.geo.compactness import Hulls  # shapely is slow to import

    return Hulls(shapes.array)
