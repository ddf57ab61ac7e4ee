"""One search and its controller, as Python sees them."""

import copy
import math
from collections import Counter
from typing import Self

import numpy as np

from solvers._arrays import Floats
from solvers.hta._controller import drain, new_controller
from solvers.hta._stages import Stage
from solvers.routing._auto.adoption import adopt, copy_solution
from solvers.routing._auto.annealing import anneal
from solvers.routing._auto.cooling import Cooling
from solvers.routing._auto.model.jobs import locked_routes
from solvers.routing._auto.model.modelling import Encoding
from solvers.routing._auto.model.plans import start_visits
from solvers.routing._auto.model.state import Solution, new_search
from solvers.routing._auto.passes import insert_unassigned, load_start
from solvers.routing._auto.settings import AutoSettings
from solvers.routing._auto.ties import break_ties

_TEMPERATURE_STEP = 1.25
_RUIN_STEP = 1.12
_MOST_STEPS = 20
_VISITS_OF_THE_TABLE = 100
_FOLLOWED = (
    "minimising_fleet",
    "route_limit",
    "fewest_routes",
    "soft",
    "soft_penalty",
    "unit_cost",
    "usual_duration",
    "balance_slope",
)


class Worker:
    _cooling: Cooling

    def __init__(self, encoding: Encoding, settings: AutoSettings, seed: int, stream: int = 0) -> None:
        self.encoding, self._settings, self._seed = encoding, settings, seed
        # Among more stops, the cost of a search at the same temperature moves by a smaller share.
        table = settings.rules.scaled(math.sqrt(_VISITS_OF_THE_TABLE / encoding.model.visit_count))
        self._table = table.held_unless(settings.control)
        self._controller = new_controller(self._table, settings.horizon, seed + stream)
        counts = np.array([len(vehicle_type.names) for vehicle_type in encoding.vehicle_types])
        covered = Counter(route.day for route in locked_routes(encoding.problem))
        covered_days = np.array([covered[day + 1] for day in range(encoding.model.days)], np.int64)
        self.search = new_search(encoding.model, counts, covered_days, seed, stream)._replace(
            temperature_factors=_factors(_TEMPERATURE_STEP, table.start.swap, table.loosest.swap),
            ruin_sizes=settings.removed
            * _factors(_RUIN_STEP, table.start.insertion, table.loosest.insertion),
        )
        self.state = self.search.state
        self.state["temperature_factor"], self.state["ruin_size"] = 1.0, settings.removed
        self._jobs = np.array(list(encoding.jobs))

    def construct(self) -> None:
        load_start(self.search, self._jobs, start_visits(self.encoding, self.search))
        self._insert_unassigned()
        self._cooling = Cooling(self.search, self._jobs, self._settings, self.encoding.problem.balance)

    def clone(self, stream: int) -> Self:
        """A worker at the same point, with other random numbers."""
        other = type(self)(self.encoding, self._settings, self._seed, stream)
        other.search.infeasible_alone[:] = self.search.infeasible_alone
        other.take_best_of(self)
        other.follow(self)
        return other

    def advance(self, share: float) -> None:
        if self._cooling.advance(self.search, share):
            adopt(self.search, self.search.best, self._jobs)

    def run_until(self, iteration: int) -> None:
        anneal(self.search, self._controller, iteration)

    def drain(self, final: bool = False) -> tuple[tuple[Stage, ...], Floats]:
        return drain(self._controller, self._table, final)

    def finish(self) -> None:
        """Tidy the best solution, and serve whatever still fits into it."""
        state = self.state
        adopt(self.search, self.search.best, self._jobs)
        state["temperature"], state["penalty"], state["exhaustive"] = 0.0, math.inf, True
        state["route_limit"] = len(self.search.work.routes)
        self._insert_unassigned()
        break_ties(self.search)
        self._insert_unassigned()

    @property
    def best_ranking(self) -> tuple[float, ...]:
        """Orders workers by their best solutions."""
        return (*self.search.best_unassigned_by_rank.tolist(), self._score(self.search.best))

    @property
    def ranking(self) -> tuple[float, ...]:
        """Orders workers by how far they have come."""
        unassigned = self.search.unassigned_by_rank.tolist()
        return (self.state["route_limit"], *unassigned, self._score(self.search.work))

    def take_best_of(self, other: Self) -> None:
        copy_solution(other.search.best, self.search.best)
        self.search.best_unassigned_by_rank[:] = other.search.best_unassigned_by_rank
        self.state["best_objective"] = other.state["best_objective"]
        self.state["improvements"] += 1
        adopt(self.search, self.search.work, self._jobs)

    def follow(self, other: Self) -> None:
        adopt(self.search, other.search.work, self._jobs)
        self.search.absences[:] = other.search.absences
        self._cooling = copy.copy(other._cooling)
        for name in _FOLLOWED:
            self.state[name] = other.state[name]

    def _score(self, solution: Solution) -> float:
        """The kernels' `score`."""
        model, totals = self.encoding.model, solution.totals
        return float(
            totals["cost"]
            + totals["charges"]
            + totals["empty_days"] * model.empty_day_cost
            + totals["idle"] * model.idle_cost
        )

    def _insert_unassigned(self) -> None:
        """The most urgent first, and among equals the farthest."""
        unassigned = self.search.unassigned
        optional = self._jobs[self.encoding.model.prizes[self._jobs] < math.inf]
        jobs = np.concatenate([unassigned.items[: unassigned.fill["size"]].astype(np.int64), optional])
        sites = self.encoding.model.sites[jobs]
        order = np.lexsort((-sites["depot_distance"], self.search.infeasible_alone[jobs], sites["urgency"]))
        insert_unassigned(self.search, jobs[order])


def _factors(step: float, start: int, loosest: int) -> Floats:
    """For each tolerance of HTA: 1 at the start level, and more below it."""
    return np.asarray(step ** np.clip(start - np.arange(loosest + 1.0), -_MOST_STEPS, _MOST_STEPS))
