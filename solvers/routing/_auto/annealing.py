"""The compiled loop: ruin, recreate, accept or undo, and after each block report to HTA."""

import math

from solvers._compile import kernel
from solvers._random import below, uniform
from solvers.hta._controller import Controller, observe
from solvers.routing._auto.evaluation.charges import add_up_charges, is_optional
from solvers.routing._auto.evaluation.editing import keep, undo
from solvers.routing._auto.evaluation.reloading import settle_changed
from solvers.routing._auto.evaluation.route_costs import any_infeasible, reprice, score
from solvers.routing._auto.model.reference import by_reference
from solvers.routing._auto.model.routine import inline_routine, routine
from solvers.routing._auto.model.state import Search
from solvers.routing._auto.operators.optional import offer_skipped
from solvers.routing._auto.operators.recreate import recreate
from solvers.routing._auto.operators.reshaping import change_vehicle, two_opt
from solvers.routing._auto.operators.ruin import make_changed_feasible, remove_route, ruin
from solvers.routing._auto.operators.trips import reshape_trips
from solvers.routing._auto.operators.unassigned import (
    clear_pending,
    pick_unassigned,
    save_if_best,
    service_change,
    update_unassigned,
)

BLOCK = 128
_TWO_OPT_RATE = 0.15
_VEHICLE_CHANGE_RATE = 0.1
_TRIP_RATE = 0.15
# Iterations that try every route are rarer among more stops, so that they take the same share of the time.
_STOPS_SCANNED_WIDELY = 50
_MOST_WIDE = 0.2
_FEASIBLE_SHARE = 0.4
# With a larger step the penalty oscillates, which spoils a large solution.
_PENALTY_STEP = 0.002


@kernel
def anneal(fields: Search, controller: Controller, last_iteration: int) -> None:
    """Run up to that iteration. The controller's log must have room for a point a block."""
    search = by_reference(fields)
    state = search.state
    while state.iteration < last_iteration:
        _iterate(search)
        state.iteration += 1
        if state.iteration % BLOCK == 0:
            _end_block(search)
            found_best = state.improvements > state.improvements_seen
            state.improvements_seen = state.improvements
            observe(controller, state.iteration, state.objective, state.best_objective, found_best, True)
            level = controller.state[0]
            state.temperature_factor = search.temperature_factors[level.swap]
            state.ruin_size = search.ruin_sizes[level.insertion]


@routine
def _end_block(search: Search) -> None:
    """Adapt the overload penalty, so that the search is often feasible, but not always."""
    state = search.state
    if state.soft:
        shortfall = _FEASIBLE_SHARE - state.feasible_steps / BLOCK
        state.soft_penalty *= math.exp(_PENALTY_STEP * shortfall / _FEASIBLE_SHARE)
        state.soft_penalty = min(max(state.soft_penalty, 1e-2 * state.unit_cost), 1e6 * state.unit_cost)
    state.feasible_steps = 0
    if state.balance_slope > 0:
        state.usual_duration = _mean_duration(search)
    state.best_objective = reprice(search, search.best)
    reprice(search, search.current)
    state.objective = reprice(search, search.work)


@inline_routine
def _mean_duration(search: Search) -> float:
    total = 0.0
    for position in range(search.ever_used.fill.size):
        total += search.best.routes[search.ever_used.items[position]].duration
    return float(total / max(1, search.best.totals.routes))


@routine
def _iterate(search: Search) -> None:
    state, random = search.state, search.random
    has_spare_route = state.unassigned_feasible == 0 and search.work.totals.routes > state.fewest_routes
    if state.minimising_fleet and has_spare_route:
        _drop_route(search)
    centre = _choose_centre(search)
    if search.unassigned.fill.size > 0 and search.work.totals.overloaded == 0:
        pick_unassigned(search, centre)
    # An unassigned job must fit without an overload, since serving it outweighs any penalty.
    state.penalty = state.soft_penalty if state.soft and state.picked == 0 else math.inf
    state.wide = uniform(random) < min(_MOST_WIDE, _STOPS_SCANNED_WIDELY / search.model.stop_count)
    temperature = state.temperature * state.temperature_factor
    threshold = score(search, search.work) - temperature * math.log(1 - uniform(random))
    ruin(search, centre)
    if search.model.has.optional:
        offer_skipped(search, centre)
    _reshape(search, threshold)
    # Putting a job back can lower the cost only where it evens out durations or bridges a gap.
    may_fall = state.balance_slope > 0 or search.model.has.huge_legs
    limit = math.inf if state.picked > 0 or may_fall else threshold
    if recreate(search, limit) and not any_infeasible(search) and _is_acceptable(search, threshold):
        _accept(search)
    else:
        undo(search)
    clear_pending(search)
    state.feasible_steps += search.work.totals.overloaded == 0


@inline_routine
def _choose_centre(search: Search) -> int:
    unassigned = search.unassigned
    if search.state.unassigned_feasible > 0 and uniform(search.random) < 0.5:
        return int(unassigned.items[below(search.random, unassigned.fill.size)])
    return below(search.random, search.model.stop_count)


@inline_routine
def _reshape(search: Search, threshold: float) -> None:
    state, random, is_mixed_fleet = search.state, search.random, len(search.model.vehicle_types) > 1
    settle_changed(search)
    if state.cut_count > 1 and uniform(random) < _TWO_OPT_RATE:
        two_opt(search, uniform(random) * (threshold - search.work.totals.cost - search.work.totals.charges))
        settle_changed(search)
    elif state.cut_count > 0 and is_mixed_fleet and uniform(random) < _VEHICLE_CHANGE_RATE:
        change_vehicle(search)
        settle_changed(search)
    elif search.model.has.reloads and state.cut_count > 0 and uniform(random) < _TRIP_RATE:
        reshape_trips(search)
        settle_changed(search)
    if any_infeasible(search) and uniform(random) < 0.5:
        make_changed_feasible(search)


@inline_routine
def _is_acceptable(search: Search, threshold: float) -> bool:
    change = service_change(search) if search.state.picked > 0 else 0
    return change < 0 or (change == 0 and score(search, search.work) <= threshold)


@inline_routine
def _accept(search: Search) -> None:
    keep(search)
    if search.state.picked > 0:
        update_unassigned(search)
    save_if_best(search, 0.0)


@routine
def _drop_route(search: Search) -> None:
    """Unassign the jobs of a short route, and allow no route in its place."""
    routes, ever_used = search.work.routes, search.ever_used
    dropped, shortest = 0, math.inf
    for position in range(ever_used.fill.size):
        size = routes[ever_used.items[position]].size * (1 + uniform(search.random))
        if 0 < size < shortest:
            dropped, shortest = ever_used.items[position], size
    remove_route(search, routes[dropped])
    make_changed_feasible(search)
    for position in range(search.state.pending):
        search.left_out[search.pending[position]] = not is_optional(search, search.pending[position])
    add_up_charges(search, search.work)
    keep(search)
    update_unassigned(search)
    clear_pending(search)
    search.state.route_limit = search.work.totals.routes
