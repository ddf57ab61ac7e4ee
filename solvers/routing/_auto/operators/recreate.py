"""Recreate: the pending jobs go back one by one, each to its cheapest position."""

from solvers._random import below, uniform
from solvers.routing._auto.evaluation.editing import is_served
from solvers.routing._auto.evaluation.timing import window_key
from solvers.routing._auto.model.routine import inline_routine, routine
from solvers.routing._auto.model.state import Search
from solvers.routing._auto.operators.bridging import bridge
from solvers.routing._auto.operators.inserting import insert_job

# The orders, as ranges of one random number: their widths are their weights.
_RANDOM, _HEAVY, _FAR, _NEAR, _NARROW, _EARLY, _LATE = 4, 8, 10, 11, 13, 15, 17


@routine
def recreate(search: Search, limit: float) -> bool:
    """False if it gave up, because the cost reached `limit` or a job that was served fits nowhere."""
    state = search.state
    bridged = bridge(search)
    _order_pending(search)
    for position in range(state.pending):
        job = search.pending[position]
        if (bridged and is_served(search, job)) or insert_job(search, job, limit - search.work.totals.cost):
            continue
        if state.picked == 0:
            return False
        search.left_out[job] = True
    return True


@inline_routine
def _order_pending(search: Search) -> None:
    pending, keys, sites = search.pending, search.keys, search.model.sites
    order = below(search.random, _LATE if search.model.has.timed else _NEAR)
    by_priority = search.state.picked > 0 and uniform(search.random) < 0.8
    for count in range(search.state.pending):
        job, position = pending[count], count
        key, rank = _key(search, job, order), sites[job].rank
        while position > 0:
            ahead = sites[pending[position - 1]].rank - rank if by_priority else 0
            if ahead < 0 or (ahead == 0 and keys[position - 1] <= key):
                break
            pending[position], keys[position] = pending[position - 1], keys[position - 1]
            position -= 1
        pending[position], keys[position] = job, key


@inline_routine
def _key(search: Search, job: int, order: int) -> float:
    site = search.model.sites[job]
    if order < _RANDOM:
        return uniform(search.random)
    if order < _HEAVY:
        return float(-site.relative_load * (1 + 1e-6 * uniform(search.random)))
    if order < _NEAR:
        return float(-site.depot_distance if order < _FAR else site.depot_distance)
    return window_key(site, order < _NARROW, order < _EARLY)
