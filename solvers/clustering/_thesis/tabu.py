"""Tabu search, plain or steered by HTA. The plain one is held at level 0/0, and only forbids going back."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from solvers._arrays import Ints, Records, record_type
from solvers._budget import Clock
from solvers._compile import kernel
from solvers._method import Progress
from solvers._random import Random, between, new_random, uniform
from solvers._settings import IntRange
from solvers.clustering._numbers import NOISE
from solvers.clustering._problem import ClusteringPlan
from solvers.clustering._thesis.moves import NONE, Move, MoveFilter, beats, best_insertion, best_swap, make
from solvers.clustering._thesis.partition import Partition, total_cost
from solvers.clustering._thesis.settings import HtaSettings, usual_horizon, usual_length, usual_tenure
from solvers.hta._controller import (
    Controller,
    drain,
    insertion_tolerance,
    needs_draining,
    new_controller,
    observe,
    swap_tolerance,
)
from solvers.hta._stages import Level
from solvers.hta._tables import CLUSTERING_TABLE, RuleTable

_STATE = record_type("iteration best_iteration", "cost best best_excess")
_PLAIN_TABLE = CLUSTERING_TABLE.held_at(Level(0, 0))


class _Parameters(NamedTuple):
    adaptive: bool
    tenure: IntRange
    length: int  # iterations in all or, if adaptive, since the last new best


class _Search(NamedTuple):
    parameters: _Parameters
    state: Records
    active_until: Ints
    best_assignment: Ints
    random: Random


def plain_tabu(
    partition: Partition, tenure: IntRange | None, length: int, clock: Clock
) -> Iterator[Progress[ClusteringPlan]]:
    points = len(partition.assignment)
    parameters = _Parameters(False, tenure or usual_tenure(points), length)
    return _search(partition, parameters, _PLAIN_TABLE, usual_horizon(points), clock)


def adaptive_tabu(
    partition: Partition, settings: HtaSettings, clock: Clock
) -> Iterator[Progress[ClusteringPlan]]:
    points = len(partition.assignment)
    patience = usual_length(points) if settings.patience is None else settings.patience
    parameters = _Parameters(True, settings.tenure or usual_tenure(points), patience)
    return _search(partition, parameters, settings.rules, settings.horizon or usual_horizon(points), clock)


def _search(
    partition: Partition, parameters: _Parameters, table: RuleTable, horizon: IntRange, clock: Clock
) -> Iterator[Progress[ClusteringPlan]]:
    controller = new_controller(table, horizon, clock.budget.seed)
    cost = total_cost(partition)
    records = np.array([(0, 0, cost, cost, partition.excess.sum())], _STATE)
    active_until = np.zeros(partition.sums.shape[::-1], np.int64)
    search = _Search(
        parameters, records, active_until, partition.assignment.copy(), new_random(clock.budget.seed)
    )
    iteration = 0
    steps = clock.next_slice(iteration)
    while steps:
        began = iteration
        finished = _run(partition, search, controller, steps)
        iteration, best_iteration, cost, best, _ = records[0].tolist()
        steps = 0 if finished else clock.next_slice(iteration)
        stages, curve = drain(controller, table, final=not steps)
        plan = ClusteringPlan(search.best_assignment.copy()) if best_iteration > began else None
        yield Progress(iteration, cost, best, plan, stages if parameters.adaptive else (), curve)


@kernel
def _run(partition: Partition, search: _Search, controller: Controller, steps: int) -> bool:
    """Make some iterations, and say whether the thesis's stopping rule is met."""
    state = search.state[0]
    for _ in range(steps):
        counted_from = state.best_iteration if search.parameters.adaptive else 0
        if state.iteration - counted_from >= search.parameters.length:
            return True
        if needs_draining(controller):
            break
        state.iteration += 1
        move = _choose(partition, search, controller)
        if move.point != NONE:
            _forbid(search, move, partition.assignment[move.point])
            make(partition, move)
        found_best = _keep_if_best(partition, search)
        observe(controller, state.iteration, state.cost, state.best, found_best, not found_best)
    return False


@kernel
def _choose(partition: Partition, search: _Search, controller: Controller) -> Move:
    swap = best_swap(partition, _move_filter(search, swap_tolerance(controller)))
    insertion = best_insertion(partition, _move_filter(search, insertion_tolerance(controller)))
    if beats(swap.relief, swap.change, insertion):
        return swap
    if beats(insertion.relief, insertion.change, swap):
        return insertion
    return swap if uniform(search.random) < 0.5 else insertion


@kernel
def _move_filter(search: _Search, tolerance: int) -> MoveFilter:
    state = search.state[0]
    aspiration = state.best * (1 - NOISE) - state.cost
    return MoveFilter(
        search.active_until, state.iteration, search.parameters.adaptive, tolerance, aspiration, np.inf, False
    )


@kernel
def _forbid(search: _Search, move: Move, source: int) -> None:
    tenure = search.parameters.tenure
    until = search.state[0].iteration + between(search.random, tenure.low, tenure.high)
    for point, left, joined in ((move.point, source, move.target), (move.partner, move.target, source)):
        if point != NONE:
            search.active_until[point, left] = until
            if search.parameters.adaptive:
                search.active_until[point, joined] = until


@kernel
def _keep_if_best(partition: Partition, search: _Search) -> bool:
    state = search.state[0]
    state.cost, excess = total_cost(partition), partition.excess.sum()
    if excess >= state.best_excess * (1 - NOISE) and state.cost >= state.best * (1 - NOISE):
        return False
    state.best, state.best_excess, state.best_iteration = state.cost, excess, state.iteration
    for point in range(len(partition.assignment)):
        search.best_assignment[point] = partition.assignment[point]
    return True
