"""The method's settings and its loop."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from solvers._budget import Clock
from solvers._messages import Message, Refusal
from solvers._method import Progress
from solvers._settings import IntRange, Settings, setting
from solvers.districting._hta.memory import new_tabu
from solvers.districting._hta.start import ORDERS, first_plan
from solvers.districting._hta.tabu import iterate
from solvers.districting._plan import DistrictingPlan
from solvers.districting._problem import SPREADS, DistrictingProblem
from solvers.districting._search.reporting import Reporter
from solvers.districting._search.setting_up import reduced
from solvers.hta._controller import new_controller
from solvers.hta._tables import CLUSTERING_TABLE, RuleTable

_MOST_LINKS = 100_000_000
_CITY_BORDER = 70  # the `border` of 500 units in 10 districts, which the table's thresholds suit


@dataclass(frozen=True)
class HtaSettings(Settings):
    start: str = setting(
        "HFD",
        "Start",
        "Districts first grow by the nearest unit (HFD), or by the nearest for its population (HFDp).",
        choices=tuple(ORDERS),
    )
    tenure: IntRange | None = setting(
        None, "Tenure", "Iterations for which a unit's last move is remembered.", of=IntRange
    )
    horizon: IntRange = setting(IntRange(10, 20), "Horizon", "Iterations in a stage of usual length.", low=1)
    patience: int = setting(50_000, "Patience", "Stop after this many iterations with no better plan.", low=1)
    control: bool = setting(True, "Adaptive control", "Off holds the search at the table's start level.")
    rules: RuleTable = setting(CLUSTERING_TABLE, "Rules", "Which level follows each pattern of the cost.")
    threshold_scale: float | None = setting(
        None,
        "Threshold scale",
        "Multiplies the rules' thresholds. One move changes less of the cost on a larger map.",
        of=float,
        high=1000,
    )


def search(
    problem: DistrictingProblem, settings: HtaSettings, clock: Clock
) -> Iterator[Progress[DistrictingPlan]]:
    if len(problem.ids) * problem.districts > _MOST_LINKS:
        template = "{units} units in {districts} districts are too many for the method hta. Use auto."
        raise Refusal(Message("too-large", template, units=len(problem.ids), districts=problem.districts))
    return _search(problem, settings, clock)


def _search(
    problem: DistrictingProblem, settings: HtaSettings, clock: Clock
) -> Iterator[Progress[DistrictingPlan]]:
    border = math.sqrt(len(problem.ids) * problem.districts)  # the units along borders grow with this
    tenure = settings.tenure or IntRange(math.ceil(border / 4), math.ceil(border / 2))
    table = _table(problem, settings, border)
    controller = new_controller(table, settings.horizon, clock.budget.seed)
    reduction = reduced(problem)
    graph, plan = reduction.graph, first_plan(reduction, settings.start, clock.budget.seed)
    tabu = new_tabu(graph, plan, tenure, settings.patience, clock.budget.seed)
    reporter = Reporter(problem, reduction, plan, controller, table)
    iteration, goes_on = 0, True
    yield reporter.progress(iteration)
    while goes_on and (steps := clock.next_slice(iteration)):
        goes_on = iterate(graph, plan, tabu, controller, steps)
        iteration = int(tabu.state[0]["iteration"])
        yield reporter.progress(iteration)
    yield reporter.progress(iteration, final=True)


def _table(problem: DistrictingProblem, settings: HtaSettings, border: float) -> RuleTable:
    scale = settings.threshold_scale
    if scale is None:
        # Borders decide all of a cut, but only a small part of a spread.
        scale = _CITY_BORDER / border * (0.03 if problem.objective in SPREADS else 1.0)
    return settings.rules.scaled(scale).held_unless(settings.control)
