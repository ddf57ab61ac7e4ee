"""Simulated annealing on one graph, with a penalty on population that each district adapts for itself."""

from typing import Any

import numpy as np

from solvers._arrays import Records, record_type
from solvers._compile import kernel
from solvers._random import Random
from solvers.districting._auto.moves import try_move
from solvers.districting._bounds import least_room
from solvers.districting._search.centres import recentre_all
from solvers.districting._search.graph import NO_SPREAD, SearchGraph
from solvers.districting._search.partition import Partition
from solvers.districting._search.pricing import adapt_penalties, typical_move
from solvers.districting._search.ranking import keep_if_best

TRIALS_PER_ITERATION = 1000
# Weights are in typical moves for each typical unit out of place. The ceiling rises only on the finest graph.
_FIRST_WEIGHT, _LOWEST_WEIGHT, _FIRST_CEILING, _LAST_CEILING = 0.3, 0.02, 0.5, 200.0
# The share of its time that a district spends outside the tolerance, at first and at last.
_FIRST_OUTSIDE, _LAST_OUTSIDE = 0.8, 0.05
_SLOWEST_RATE, _FASTEST_RATE, _ADAPTATIONS = 0.05, 0.5, 30
_PARTNERS, _MOST_PARTNERS = 4, 40
_SPLIT_COST = 30.0  # in typical moves
_SWEEPS_PER_RECENTRING = 20
_FORGETTING = 0.3  # share of the finest anneal that is spent moving away from the old plan, and saves no best

SCHEDULE = record_type(
    "done length trials_left sweeps partners is_finest",
    "hot cold unit_weight rate outside last_outside ceiling last_ceiling",
)


def begin_annealing(
    graph: SearchGraph, plan: Partition, hot: float, cold: float, iterations: int, is_finest: bool
) -> Records:
    """Set the plan's penalties, and give the schedule. Temperatures are in typical moves."""
    cost, people = typical_move(graph, plan)
    plan.districts["weight"] = plan.further["weight"] = _FIRST_WEIGHT * cost / people
    if not graph.terms[0]["counts_moved"]:  # which comes before splits, and sets the typical move
        plan.totals["split_cost"] = _SPLIT_COST * cost
    plan.best_rank[:] = np.inf
    schedules = np.zeros(1, SCHEDULE)
    schedule = schedules[0]
    schedule["length"], schedule["is_finest"], schedule["unit_weight"] = iterations, is_finest, cost / people
    schedule["hot"], schedule["cold"] = hot * cost, min(hot, cold) * cost
    sweeps = (1 + iterations * TRIALS_PER_ITERATION) / (1 + 2 * plan.totals[0]["cut_edges"])
    schedule["rate"] = min(max(_ADAPTATIONS / sweeps, _SLOWEST_RATE), _FASTEST_RATE)
    schedule["last_outside"], schedule["last_ceiling"] = _FIRST_OUTSIDE, _FIRST_CEILING
    if is_finest:
        schedule["last_outside"] = min(_LAST_OUTSIDE, 1 / len(plan.districts))
        schedule["last_ceiling"] = _LAST_CEILING
        # Swaps matter where a unit is large beside the tolerance.
        room = least_room(graph.bounds)
        schedule["partners"] = min(_MOST_PARTNERS, _PARTNERS * people / max(2 * room, 1e-9 * people))
    return schedules


@kernel
def anneal(graph: SearchGraph, plan: Partition, schedules: Records, random: Random, steps: int) -> None:
    schedule = schedules[0]
    for _ in range(steps):
        schedule.done += 1
        progress = schedule.done / schedule.length
        temperature = schedule.hot * (schedule.cold / schedule.hot) ** progress
        schedule.outside = _FIRST_OUTSIDE * (schedule.last_outside / _FIRST_OUTSIDE) ** progress
        schedule.ceiling = _FIRST_CEILING * (schedule.last_ceiling / _FIRST_CEILING) ** (progress * progress)
        keeps = schedule.is_finest and progress >= _FORGETTING
        for _ in range(TRIALS_PER_ITERATION if plan.totals[0].cut_edges else 0):
            has_changed = try_move(graph, plan, random, temperature, schedule.partners)
            schedule.trials_left -= 1
            if schedule.trials_left <= 0:
                _end_sweep(graph, plan, schedule)
                has_changed = True
            if has_changed and keeps:
                keep_if_best(graph, plan)


@kernel
def _end_sweep(graph: SearchGraph, plan: Partition, schedule: Any) -> None:
    """A sweep is a trial for each side of each cut edge, on average."""
    schedule.trials_left = 2 * plan.totals[0].cut_edges
    schedule.sweeps += 1
    lowest, highest = _LOWEST_WEIGHT * schedule.unit_weight, schedule.ceiling * schedule.unit_weight
    adapt_penalties(plan, schedule.rate, schedule.outside, lowest, highest)
    if graph.terms[0].spread != NO_SPREAD and schedule.sweeps % _SWEEPS_PER_RECENTRING == 0:
        recentre_all(graph, plan)
