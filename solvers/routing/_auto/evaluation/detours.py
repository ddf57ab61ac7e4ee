"""What a position adds to a route's distance, and which positions are passed over."""

from typing import Any

from solvers._random import between
from solvers.routing._auto.model.legs import distance, distance_to
from solvers.routing._auto.model.routine import inline_routine
from solvers.routing._auto.model.state import Search

_POSITIONS_PER_BLINK = 100


@inline_routine
def blinks(search: Search) -> bool:
    """Now and then a position is skipped, so that the same ruin can be rebuilt in another way."""
    state = search.state
    state.until_blink -= 1
    if state.until_blink > 0:
        return False
    state.until_blink = between(search.random, 1, 2 * _POSITIONS_PER_BLINK)
    return bool(state.temperature > 0)


@inline_routine
def detour(search: Search, route: Any, site: int, predecessor: int) -> float:
    legs, nodes = search.model.legs, search.work.nodes
    here, row = nodes[predecessor], route.layer + site
    return float(distance_to(legs, row, here.site) + distance(legs, row, nodes[here.next].site) - here.leg)
