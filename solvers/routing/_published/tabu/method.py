"""The methods `tabu` and `hta`: one search, at a fixed level or at the level that HTA chooses."""

from dataclasses import dataclass

from solvers._budget import Clock
from solvers._method import Method
from solvers._settings import IntRange, setting
from solvers.hta._controller import drain, new_controller
from solvers.hta._stages import Level
from solvers.hta._tables import ROUTING_TABLE, RuleTable
from solvers.routing._problem import RoutingProblem
from solvers.routing._published.best import report
from solvers.routing._published.guard import guarded
from solvers.routing._published.insertion import RULES_KEPT, InsertionSettings, construct
from solvers.routing._published.instance import Steps, new_instance
from solvers.routing._published.pacing import Checkpoint
from solvers.routing._published.samples import capacitated
from solvers.routing._published.tabu.iteration import iterate
from solvers.routing._published.tabu.state import new_search

_SMALL_PROBLEM = 100


@dataclass(frozen=True)
class TabuSettings(InsertionSettings):
    tenure: IntRange | None = setting(
        None,
        "Tenure",
        "For how many iterations a changed edge stays tabu-active: 10-20 up to 100 stops, 20-30 above.",
        of=IntRange,
    )
    horizon: IntRange = setting(
        IntRange(10, 20), "Horizon", "How many iterations pass between two readings of the cost curve.", low=1
    )
    tolerance: int = setting(
        3,
        "Fixed tolerance",
        "How many tabu-active edges a move may touch when nothing adapts it. The lower, the stricter.",
        high=ROUTING_TABLE.loosest.swap,
    )
    patience: int = setting(4000, "Patience", "Stop after this many iterations with no new best.", low=1)

    @property
    def table(self) -> RuleTable:
        return self._held(ROUTING_TABLE)

    def _held(self, table: RuleTable) -> RuleTable:
        return table.held_at(Level(*(min(self.tolerance, loosest) for loosest in table.loosest)))


@dataclass(frozen=True)
class HtaSettings(TabuSettings):
    control: bool = setting(
        True, "Adaptive control", "Let the cost curve set the tolerance. When off, the fixed one holds."
    )
    rules: RuleTable = setting(
        ROUTING_TABLE, "Rules", "Which tolerances follow each pattern of the curve, and for how long."
    )

    @property
    def table(self) -> RuleTable:
        return self.rules if self.control else self._held(self.rules)


@guarded
def _search(problem: RoutingProblem, settings: TabuSettings, clock: Clock, checkpoint: Checkpoint) -> Steps:
    instance, table, seed = new_instance(problem, checkpoint), settings.table, clock.budget.seed
    tenure = settings.tenure or (
        IntRange(10, 20) if len(problem.stops) <= _SMALL_PROBLEM else IntRange(20, 30)
    )
    search = new_search(instance, construct(instance, settings, checkpoint), tenure, settings.patience, seed)
    controller = new_controller(table, settings.horizon, seed)
    state = search.state[0]
    yield report(problem, search.best, 0, state["length"])
    finished = False
    while not finished:
        steps = clock.next_slice(int(state["iteration"]))
        finished = not steps or iterate(instance, search, controller, steps)
        stages, curve = drain(controller, table, final=finished)
        yield report(problem, search.best, state["iteration"], state["length"], stages=stages, curve=curve)


HTA = Method(
    name="hta",
    title="Adaptive tabu search (HTA)",
    summary="Pureza and França's tabu search, which reads its own cost curve to tighten or relax itself.",
    search=_search,
    settings=HtaSettings,
    keeps=RULES_KEPT,
    samples=capacitated,
)

TABU = Method(
    name="tabu",
    title="Tabu search at a fixed tolerance",
    summary="The same search as hta, with nothing to adapt it: the paper's baseline.",
    search=_search,
    settings=TabuSettings,
    keeps=RULES_KEPT,
    samples=capacitated,
)
