"""Recreate: the pending jobs go back one by one, each to its cheapest position."""

from solvers._random import below, uniform
from solvers.routing._auto.evaluation.charges import charge_of, is_optional, is_served_in, waive_pending
from solvers.routing._auto.evaluation.timing import window_key
from solvers.routing._auto.model.routine import inline_routine, routine
from solvers.routing._auto.model.state import NONE, Search
from solvers.routing._auto.operators.bridging import bridge
from solvers.routing._auto.operators.inserting import insert_job
from solvers.routing._auto.operators.optional import worth_of

# The orders, as ranges of one random number: their widths are their weights.
_RANDOM, _HEAVY, _FAR, _NEAR, _NARROW, _EARLY, _LATE = 4, 8, 10, 11, 13, 15, 17


@routine
def recreate(search: Search, limit: float) -> bool:
    """False if it gave up, because the cost reached `limit` or a job that was served fits nowhere."""
    state, totals, has = search.state, search.work.totals, search.model.has
    bridged = bridge(search)
    _order_pending(search)
    if has.charges:
        waive_pending(search)
    for position in range(state.pending):
        job, allowance = search.pending[position], limit - totals.cost - totals.charges
        may_skip = is_optional(search, job) and state.only_day == NONE
        if may_skip:
            allowance = min(allowance, worth_of(search, job))
        if not (
            (bridged and is_served_in(search, search.work, job))
            or insert_job(search, job, allowance)
            or may_skip
        ):
            if state.picked == 0:
                return False
            search.left_out[job] = True
        if has.charges:
            totals.charges += charge_of(search, search.work, job)
            if totals.cost + totals.charges > limit:
                return False
    return True


@inline_routine
def _order_pending(search: Search) -> None:
    pending, keys, sites = search.pending, search.keys, search.model.sites
    order = below(search.random, _LATE if search.model.has.timed else _NEAR)
    by_priority = search.state.picked > 0 and uniform(search.random) < 0.8
    for count in range(search.state.pending):
        job, position = pending[count], count
        key, urgency = _key(search, job, order), sites[job].urgency
        while position > 0:
            ahead = sites[pending[position - 1]].urgency - urgency if by_priority else 0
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
