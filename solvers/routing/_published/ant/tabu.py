"""Tabu search by relocation. A stop may not go back to a route that it has lately left or moved in."""

from typing import NamedTuple

import numpy as np

from solvers._arrays import Floats, Ints, Records, record_type
from solvers._compile import inline_kernel, kernel
from solvers._random import Random, between
from solvers._settings import IntRange
from solvers.routing._published.ant.local_search import LocalSearch, move
from solvers.routing._published.ant.windows import cheapest_gap, saving
from solvers.routing._published.best import is_new_best
from solvers.routing._published.instance import DEPOT, Instance

_STATE = record_type("moves tenure tenure_low tenure_high tenure_period", "squeeze repeat_penalty")


class Memory(NamedTuple):
    """The tables have a row per route and a column per stop."""

    state: Records
    random: Random
    listed_until: Ints
    entries: Ints  # how often the stop has been moved into the route
    detour: Floats  # the cheapest feasible one
    gap: Ints
    saved: Floats  # per stop: see `saving`


def new_memory(nodes: int, tenure: IntRange, period: int, random: Random) -> Memory:
    state = np.zeros(1, _STATE)
    state["tenure_low"], state["tenure_high"], state["tenure_period"] = *tenure, period
    listed_until, entries, gap = (np.zeros((nodes, nodes), np.int64) for _ in range(3))
    return Memory(state, random, listed_until, entries, np.zeros((nodes, nodes)), gap, np.zeros(nodes))


@kernel
def begin(
    instance: Instance, search: LocalSearch, memory: Memory, squeeze: float, repeat_penalty: float
) -> None:
    """`squeeze` is what one stop fewer on the smallest route is worth, in mean distances per stop."""
    state = memory.state[0]
    state.moves, state.squeeze, state.repeat_penalty = 0, squeeze, repeat_penalty
    for route in range(search.state[0].rows):
        for stop in range(len(memory.saved)):
            memory.listed_until[route, stop] = memory.entries[route, stop] = 0
        _price_route(instance, search, memory, route)


@kernel
def make_moves(instance: Instance, search: LocalSearch, memory: Memory, count: int) -> None:
    state = memory.state[0]
    for _ in range(count):
        if state.moves % state.tenure_period == 0:
            state.tenure = between(memory.random, state.tenure_low, state.tenure_high)
        state.moves += 1
        stop, route = _best_move(instance, search, memory)
        if stop == DEPOT:
            continue
        source = search.routes.route_of[stop]
        move(instance, search, stop, route, memory.gap[route, stop])
        memory.listed_until[source, stop] = state.moves + state.tenure
        memory.entries[route, stop] += 1
        _price_route(instance, search, memory, route)
        if source != route:
            _price_route(instance, search, memory, source)


@kernel
def _price_route(instance: Instance, search: LocalSearch, memory: Memory, route: int) -> None:
    routes, size = search.routes, search.routes.size[route]
    for stop in range(1, len(memory.saved)):
        added, gap = np.inf, 0
        if size and routes.route_of[stop] >= 0:
            added, gap = cheapest_gap(instance, routes, search.times, stop, route, 0, size)
        memory.detour[route, stop], memory.gap[route, stop] = added, gap
    for stop in routes.stops[route, 1 : size + 1]:
        memory.saved[stop] = saving(instance, routes, search.times, stop)


@kernel
def _best_move(instance: Instance, search: LocalSearch, memory: Memory) -> tuple[int, int]:
    """The stop to move and its new route. The stop is the depot where nothing is allowed."""
    routes, state, now = search.routes, memory.state[0], search.state[0]
    smallest, alone = _smallest_route(search)
    penalty = state.repeat_penalty * now.length / state.moves
    pressure = state.squeeze * now.length / len(memory.saved)
    lowest, chosen = np.inf, (DEPOT, 0)
    for route in range(now.rows):
        detours = memory.detour[route]
        is_smallest = alone and routes.size[route] == smallest
        for stop in range(1, len(detours)):
            price = change = detours[stop] - memory.saved[stop]
            if change == np.inf:
                continue
            source = routes.route_of[stop]
            if routes.size[source] == 1:  # saving a vehicle comes before any distance
                return stop, route
            if source != route:
                price += pressure * _growth_of_smallest(smallest, routes.size[source], is_smallest)
            if price > -instance.epsilon:
                price += penalty * memory.entries[route, stop]
            if price >= lowest:
                continue
            listed = memory.listed_until[route, stop] >= state.moves
            if not listed or is_new_best(instance, search.found, now.length + change):
                lowest, chosen = price, (stop, route)
    return chosen


@inline_kernel
def _growth_of_smallest(smallest: int, source_size: int, target_is_smallest: bool) -> int:
    """How a move between two routes changes the size of the smallest route."""
    return int(target_is_smallest and source_size > smallest + 1) - int(source_size == smallest)


@inline_kernel
def _smallest_route(search: LocalSearch) -> tuple[int, bool]:
    """Its size, and whether no other is as small."""
    smallest, alone = len(search.pinned), False
    for size in search.routes.size[: search.state[0].rows]:
        if 0 < size <= smallest:
            smallest, alone = size, size < smallest
    return smallest, alone
