"""All that is reported of a district plan: a line for each district, and each rule passed or failed."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np

from hta_gui.formats.data import cells
from hta_gui.formats.data.dataset import Dataset
from hta_gui.project.model.content import Content
from hta_gui.project.model.setting_words import choice_title
from hta_gui.project.model.summary import Summary
from hta_gui.words import number, tr
from solvers import Message
from solvers.districting import DistrictingProblem
from solvers.internal import Floats, Ints, Phrase

_EQUAL, _NO_ENCLAVES = Phrase("Equal population"), Phrase("No enclaves")
# Each rule, and the kinds of violation that break it.
_RULES = {
    Phrase("Every unit is in one district"): ("unassigned", "district-count"),
    _EQUAL: ("population",),
    Phrase("Contiguous"): ("contiguity",),
    _NO_ENCLAVES: ("enclave",),
}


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

    def tally(self, column: str) -> str:
        return f"{number(self.totals[column])} ({number(self.shares[column], '.1f')}%)"


@dataclass(frozen=True)
class RuleResult:
    name: Phrase
    passed: bool
    faults: tuple[Message, ...] = ()
    remark: str = ""


def district_figures(content: Content, summary: Summary) -> list[DistrictFigures]:
    """In the order of the summary's groups."""
    tallied = {name: numbers_of(content.table.column(name)) for name in content.display.tallies}
    lines = []
    for group, district in zip(summary.groups, summary.districting_report.districts, strict=True):
        totals = {name: float(np.nansum(values[group.members])) for name, values in tallied.items()}
        whole = sum(totals.values()) if len(totals) > 1 else district.population
        leaders = [name for name, total in totals.items() if total == max(totals.values())]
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
            )
        )
    return lines


def rule_results(problem: DistrictingProblem, summary: Summary) -> list[RuleResult]:
    """The five rules. Compactness has no threshold, and passes once the whole map can be measured."""
    remarks = {
        _EQUAL: tr("within ±{tolerance:g}%", tolerance=problem.tolerance),
        _NO_ENCLAVES: tr("not asked for") if problem.allow_enclaves else "",
    }
    results = []
    for name, kinds in _RULES.items():
        faults = tuple(fault for fault in summary.faults if fault.kind in kinds)
        results.append(RuleResult(name, not faults, faults, remarks.get(name, "")))
    measure = f"{choice_title(problem.objective)}: {number(summary.report.objective, ',.0f')}"
    return [*results, RuleResult(Phrase("Compact"), results[0].passed, results[0].faults, measure)]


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
    return _scores(_Same(dataset.shapes), members.tobytes())


class _Same:
    """Lets an array be a cache's key, by identity."""

    def __init__(self, array: Any) -> None:
        self.array = array

    def __hash__(self) -> int:
        return id(self.array)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Same) and other.array is self.array


@lru_cache(maxsize=256)
def _scores(shapes: _Same, members: bytes) -> tuple[float, float]:
    """Cached, because a stroke of the brush changes only two districts."""
    scores: tuple[float, float] = _hulls(shapes).scores(np.frombuffer(members, np.int64))
    return scores


@lru_cache(maxsize=1)
def _hulls(shapes: _Same) -> Any:
    from hta_gui.geo.compactness import Hulls  # shapely is slow to import

    return Hulls(shapes.array)
