"""The edges that a move touches: how many are tabu-active, and making them so."""

from solvers._arrays import Ints
from solvers._compile import inline_kernel, kernel
from solvers._random import between
from solvers.routing._published.routes import neighbours_of
from solvers.routing._published.tabu.state import TabuSearch


@inline_kernel
def active_in_insertion(search: TabuSearch, stop: int, route: int, gap: int) -> int:
    before, after = neighbours_of(search.routes, stop)
    left, right = search.routes.stops[route, gap], search.routes.stops[route, gap + 1]
    now = search.state[0].iteration
    removed = _active_around(search.removal_tabu_until, now, before, stop, after)
    added = _active_around(search.addition_tabu_until, now, left, stop, right)
    bridges = int(search.addition_tabu_until[before, after] >= now)
    bridges += int(search.removal_tabu_until[left, right] >= now)
    return removed + added + bridges


@inline_kernel
def active_in_swap(search: TabuSearch, one: int, other: int) -> int:
    now = search.state[0].iteration
    active = 0
    for leaving, entering in ((one, other), (other, one)):
        before, after = neighbours_of(search.routes, leaving)
        active += _active_around(search.removal_tabu_until, now, before, leaving, after)
        active += _active_around(search.addition_tabu_until, now, before, entering, after)
    return active


@kernel
def activate_insertion(search: TabuSearch, stop: int, route: int, gap: int) -> None:
    """Call this before the move is made."""
    before, after = neighbours_of(search.routes, stop)
    left, right = search.routes.stops[route, gap], search.routes.stops[route, gap + 1]
    for one, other in ((before, stop), (stop, after), (left, right)):
        _activate(search, search.addition_tabu_until, one, other)
    for one, other in ((left, stop), (stop, right), (before, after)):
        _activate(search, search.removal_tabu_until, one, other)


@kernel
def activate_swap(search: TabuSearch, one: int, other: int) -> None:
    """Call this before the move is made."""
    for leaving, entering in ((one, other), (other, one)):
        for neighbour in neighbours_of(search.routes, leaving):
            _activate(search, search.addition_tabu_until, neighbour, leaving)
            _activate(search, search.removal_tabu_until, neighbour, entering)


@inline_kernel
def _active_around(until: Ints, now: int, before: int, stop: int, after: int) -> int:
    return int(until[stop, before] >= now) + int(until[stop, after] >= now)


@inline_kernel
def _activate(search: TabuSearch, until: Ints, one: int, other: int) -> None:
    # From depot to depot is an empty route, not an edge.
    if one != other:
        state = search.state[0]
        tenure = between(search.random, state.tenure_low, state.tenure_high)
        until[one, other] = until[other, one] = state.iteration + tenure
