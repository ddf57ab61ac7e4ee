"""One iteration of the tabu search after another."""

from solvers._compile import kernel
from solvers.hta._controller import Controller, insertion_tolerance, needs_draining, observe, swap_tolerance
from solvers.routing._published.best import is_new_best, keep
from solvers.routing._published.instance import Instance
from solvers.routing._published.routes import (
    Routes,
    insert_unrouted,
    refresh,
    relocate,
    reverse,
    swap,
    total_length,
)
from solvers.routing._published.tabu.choice import choose_move
from solvers.routing._published.tabu.edges import activate_insertion, activate_swap
from solvers.routing._published.tabu.state import NO_MOVE, SWAP, TabuSearch


@kernel
def iterate(instance: Instance, search: TabuSearch, controller: Controller, steps: int) -> bool:
    """Run up to `steps` iterations. Return whether the search has gone too long with no new best."""
    state, best = search.state[0], search.best.state[0]
    for _ in range(steps):
        state.iteration += 1
        state.swap_tolerance = swap_tolerance(controller)
        state.insertion_tolerance = insertion_tolerance(controller)
        choose_move(instance, search)
        local_optimum = state.descending != 0 and search.move[0].change >= -instance.epsilon
        if local_optimum and _two_opt(instance, search):
            choose_move(instance, search)
        state.descending = search.move[0].change < -instance.epsilon
        make_move(instance, search)
        found_best = best.iteration == state.iteration
        observe(controller, state.iteration, state.length, best.length, found_best, local_optimum)
        if state.iteration - best.iteration >= state.patience:
            return True
        if needs_draining(controller):
            break
    return False


@kernel
def make_move(instance: Instance, search: TabuSearch) -> None:
    move, routes, state = search.move[0], search.routes, search.state[0]
    if move.kind == NO_MOVE:
        return
    source = routes.route_of[move.stop]
    if move.kind == SWAP:
        activate_swap(search, move.stop, move.target)
        swap(instance, routes, move.stop, move.target)
    else:
        activate_insertion(search, move.stop, move.route, move.target)
        relocate(instance, routes, move.stop, move.route, move.target)
    inserted_count = 0
    for route in (source, move.route):
        search.stale[route] = search.needs_two_opt[route] = True
        if state.unrouted:
            inserted_count += insert_unrouted(instance, routes, route)
    _update_best(instance, search, inserted_count)


@kernel
def _update_best(instance: Instance, search: TabuSearch, inserted_count: int) -> None:
    """Serving more stops is a new best at any length."""
    state = search.state[0]
    state.length = total_length(search.routes)
    state.unrouted -= inserted_count
    if inserted_count or is_new_best(instance, search.best, state.length):
        keep(search.best, search.routes, state.iteration)


@kernel
def _two_opt(instance: Instance, search: TabuSearch) -> bool:
    """Apply 2-opt to every route, and return whether any became shorter."""
    improved = False
    for route in range(len(search.needs_two_opt)):
        while search.needs_two_opt[route] and _two_opt_pass(instance, search.routes, route):
            improved = search.stale[route] = True
        search.needs_two_opt[route] = False
    if improved:
        _update_best(instance, search, 0)
    return improved


@kernel
def _two_opt_pass(instance: Instance, routes: Routes, route: int) -> bool:
    stops, distance = routes.stops[route], instance.distance
    improved = False
    for first in range(1, routes.size[route]):
        for last in range(first + 1, routes.size[route] + 1):
            before, after = stops[first - 1], stops[last + 1]
            removed = distance[before, stops[first]] + distance[stops[last], after]
            if distance[before, stops[last]] + distance[stops[first], after] < removed - instance.epsilon:
                reverse(stops, first, last)
                improved = True
    if improved:
        refresh(instance, routes, route)
    return improved
