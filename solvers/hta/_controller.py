"""The compiled controller. A kernel calls `observe` after each step, and obeys the two tolerances."""

from typing import Any, NamedTuple

import numpy as np

from solvers._arrays import Floats, Records, record_type
from solvers._compile import inline_kernel, kernel
from solvers._random import Random, between, new_random
from solvers._settings import IntRange
from solvers.hta._stages import Level, Pattern, Stage
from solvers.hta._tables import RuleTable

_PATTERNS = list(Pattern)
_IMPROVING, _STAGNATING, _ASCENDING = range(3)
_FIRST_DESCENT, _SECOND_STAGE, _BY_TABLE = range(3)
_ANY = -1
_LOG_LENGTH = 8192
_RANDOM_STREAM = 1 << 20


_ROW = record_type("pattern from_swap from_insertion swap insertion", "threshold length")
_STAGE = record_type("first last pattern swap insertion", "change previous current")
_STATE = record_type(
    "phase first last pattern swap insertion length steps found_best base_is_current "
    "horizon_low horizon_high stages_logged points_logged",
    "total change previous current",
)


class Controller(NamedTuple):
    state: Records
    rows: Records
    random: Random
    stage_log: Records
    curve_log: Floats


def new_controller(table: RuleTable, horizon: IntRange, seed: int) -> Controller:
    state = np.zeros(1, _STATE)
    state["swap"], state["insertion"] = table.start
    state["horizon_low"], state["horizon_high"] = horizon
    state["base_is_current"] = table.base == "current"
    unset = (_ANY, _ANY)
    rows = [
        (
            _PATTERNS.index(row.pattern),
            *(row.origin or unset),
            *(row.level or unset),
            row.threshold,
            row.length,
        )
        for row in table.rows
    ]
    random = new_random(seed, _RANDOM_STREAM)
    # One spare record, for the stage that the end of the run cuts short.
    stage_log = np.zeros(_LOG_LENGTH + 1, _STAGE)
    return Controller(state, np.array(rows, _ROW), random, stage_log, np.zeros((_LOG_LENGTH, 3)))


def drain(controller: Controller, table: RuleTable, final: bool = False) -> tuple[tuple[Stage, ...], Floats]:
    """The stages and curve points since the last call. `final` adds the stage that is still running."""
    if final:
        _log_stage(controller)
    state = controller.state[0]
    stages = []
    for first, last, pattern, swap, insertion, *costs in controller.stage_log[
        : state["stages_logged"]
    ].tolist():
        level = Level(swap, insertion)
        change, previous, current = costs
        restrictiveness = table.restrictiveness(level)
        stages.append(
            Stage(first, last, _PATTERNS[pattern], level, change, previous, current, restrictiveness)
        )
    curve = controller.curve_log[: state["points_logged"]].copy()
    state["stages_logged"] = state["points_logged"] = 0
    return tuple(stages), curve


@inline_kernel
def swap_tolerance(controller: Controller) -> int:
    return int(controller.state[0].swap)


@inline_kernel
def insertion_tolerance(controller: Controller) -> int:
    return int(controller.state[0].insertion)


@inline_kernel
def needs_draining(controller: Controller) -> bool:
    """A kernel must return when this is true, so that no record is dropped."""
    return bool(controller.state[0].points_logged >= _LOG_LENGTH)


@kernel
def observe(
    controller: Controller, iteration: int, cost: float, best: float, found_best: bool, local_optimum: bool
) -> None:
    """Take in one step, which is an iteration or a block of them that ends with `iteration`.

    `local_optimum` matters only the first time that it is true: it ends the opening descent.
    """
    state = controller.state[0]
    point = controller.curve_log[state.points_logged]
    point[0], point[1], point[2] = iteration, cost, best
    state.points_logged += 1
    state.last = iteration
    state.steps += 1
    state.total += cost
    state.found_best |= found_best
    if local_optimum if state.phase == _FIRST_DESCENT else state.steps >= state.length:
        _next_stage(controller)


@kernel
def _next_stage(controller: Controller) -> None:
    state = controller.state[0]
    stage_mean = state.total / state.steps
    _log_stage(controller)
    state.previous, state.current = state.current, stage_mean
    horizons = 1.0
    if state.phase == _FIRST_DESCENT:
        state.phase = _SECOND_STAGE
    else:
        state.phase = _BY_TABLE
        horizons = _follow_table(controller)
    state.length = max(1, int(horizons * between(controller.random, state.horizon_low, state.horizon_high)))
    state.first = state.last + 1
    state.total = 0.0
    state.found_best = 0


@kernel
def _follow_table(controller: Controller) -> float:
    """Take the level of the first row that applies, and return its length in horizons."""
    state = controller.state[0]
    base = abs(state.current if state.base_is_current else state.previous)
    state.change = (state.previous - state.current) / base if base > 0 else 0.0
    index = 0
    while not _applies(controller.rows[index], state):
        index += 1
    row = controller.rows[index]
    state.pattern = row.pattern
    if row.swap != _ANY:
        state.swap, state.insertion = row.swap, row.insertion
    return float(row.length)


@inline_kernel
def _applies(row: Any, state: Any) -> bool:
    if row.from_swap != _ANY and (row.from_swap != state.swap or row.from_insertion != state.insertion):
        return False
    if row.pattern == _IMPROVING:
        return bool(state.found_best)
    if row.pattern == _STAGNATING:
        return bool(abs(state.change) <= row.threshold)
    if row.pattern == _ASCENDING:
        return bool(state.change < row.threshold)
    return True


@kernel
def _log_stage(controller: Controller) -> None:
    """Close the running stage. The two opening stages have no pattern, and so no record."""
    state = controller.state[0]
    if state.phase == _BY_TABLE and state.steps > 0:
        record = controller.stage_log[state.stages_logged]
        record.first, record.last, record.pattern = state.first, state.last, state.pattern
        record.swap, record.insertion = state.swap, state.insertion
        record.change, record.previous, record.current = state.change, state.previous, state.current
        state.stages_logged += 1
    state.steps = 0
