"""Each rule of a district plan, passed or failed."""

from dataclasses import dataclass

from hta_gui.project.model.district_words import MEASURES, measure_text
from hta_gui.project.model.setting_words import choice_title
from hta_gui.project.model.summary import Summary
from hta_gui.words import number, tr
from solvers import Message
from solvers.districting import DistrictingProblem
from solvers.internal import size_rules


@dataclass(frozen=True)
class RuleResult:
    name: str  # in the user's language
    passed: bool
    faults: tuple[Message, ...] = ()
    remark: str = ""


def rule_results(problem: DistrictingProblem, summary: Summary) -> list[RuleResult]:
    """Compactness has no threshold, and passes once the whole map can be measured."""

    def result(name: str, *kinds: str, remark: str = "", column: str | None = None) -> RuleResult:
        faults = tuple(f for f in summary.faults if f.kind in kinds and f.values.get("column") == column)
        return RuleResult(name, not faults, faults, remark)

    of_the_whole = ("unassigned", "district-count", "unknown-district")
    is_equal = not (problem.district_table or problem.min_size is not None or problem.max_size is not None)
    sizes = tr("Equal population") if is_equal else tr("Populations as asked")
    results = [
        result(tr("Every unit is in one district"), *of_the_whole),
        result(sizes, "population", remark=_size_remark(problem, summary)),
    ]
    for quantity in problem.also_balance:
        name = tr("{column} balanced", column=quantity.name)
        results.append(result(name, "balance", remark=_within(quantity.tolerance), column=quantity.name))
    if any(row.centre is not None for row in problem.district_table):
        results.append(result(tr("Each centre is in its district"), "centre"))
    return [
        *results,
        result(tr("Contiguous"), "contiguity"),
        result(tr("No enclaves"), "enclave", remark=tr("not asked for") if problem.allow_enclaves else ""),
        result(tr("Compact"), *of_the_whole, remark=_measure(problem, summary.report.objective)),
    ]


def _within(tolerance: float) -> str:
    return tr("within ±{tolerance:g}%", tolerance=tolerance)


def _size_remark(problem: DistrictingProblem, summary: Summary) -> str:
    rules = size_rules(problem, summary.districting_plan).values()
    parts = [_within(problem.tolerance)] if not rules or any(rule.has_tolerance for rule in rules) else []
    parts += [tr("at least {size}", size=problem.min_size)] if problem.min_size is not None else []
    parts += [tr("at most {size}", size=problem.max_size)] if problem.max_size is not None else []
    return ", ".join(parts)


def _measure(problem: DistrictingProblem, objective: float) -> str:
    if problem.objective in ("polsby-popper", "distance"):
        name = (
            tr(MEASURES[problem.objective])
            if problem.objective == "polsby-popper"
            else choice_title("distance")
        )
        return f"{name}: {measure_text(problem, objective)}"
    return f"{choice_title(problem.objective)}: {number(objective, ',.0f')}"
