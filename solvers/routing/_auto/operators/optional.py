"""Optional jobs: which of the skipped ones get another try, and what serving one may cost."""

import math

from solvers._random import below, uniform
from solvers.routing._auto.evaluation.charges import is_optional, is_served_in
from solvers.routing._auto.model.routine import inline_routine, outlying_routine
from solvers.routing._auto.model.state import NONE, Search
from solvers.routing._auto.operators.ruin import add_pending, remove_route

_MOST_OFFERED = 12
_NEW_ROUTE_RATE = 0.02
_CLOSING_RATE = 0.005
_EAGER_RATE = 0.2


@outlying_routine
def offer_skipped(search: Search, centre: int) -> None:
    """Those near the centre. A new route pays only with many, so now and then all of them are offered."""
    model, state, random = search.model, search.state, search.random
    state.eager = 0
    if state.only_day != NONE:
        return
    if (
        state.cut_count > 0
        and uniform(random) < _CLOSING_RATE
        and search.work.nodes[search.cut_points[0]].route != NONE
    ):
        remove_route(search, search.work.routes[search.work.nodes[search.cut_points[0]].route])
    opens_route = uniform(random) < _NEW_ROUTE_RATE
    wanted = model.stop_count if opens_route else 1 + below(random, _MOST_OFFERED)
    share = 1.0 if opens_route else 0.2 + 0.8 * uniform(random)
    state.eager = 1 + below(random, 3) if opens_route or uniform(random) < _EAGER_RATE else 0
    for rank in range(model.neighbours.shape[1]):
        job = model.sites[model.neighbours[centre, rank]].job
        is_skipped = is_optional(search, job) and not (
            search.is_pending[job] or is_served_in(search, search.work, job)
        )
        if wanted > 0 and is_skipped and uniform(random) < share:
            add_pending(search, job)
            wanted -= 1


@inline_routine
def worth_of(search: Search, job: int) -> float:
    """Its prize, give or take the temperature. An eager iteration serves its first jobs at any price."""
    state = search.state
    if state.eager > 0:
        state.eager -= 1
        return math.inf
    chance = uniform(search.random)
    noise = state.temperature * state.temperature_factor * math.log((chance + 1e-9) / (1 + 1e-9 - chance))
    return float(search.model.prizes[job] + 0.5 * noise)
