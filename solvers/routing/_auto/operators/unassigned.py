"""Unassigned jobs, and which of two solutions serves more. Rank 0 is the highest priority."""

from solvers._random import below, uniform
from solvers.routing._auto.evaluation.editing import copy_changes
from solvers.routing._auto.evaluation.route_costs import score
from solvers.routing._auto.model.index_set import include
from solvers.routing._auto.model.routine import inline_routine, routine
from solvers.routing._auto.model.state import NONE, Search
from solvers.routing._auto.operators.ruin import add_pending

_MOST_PICKED = 8
_INFEASIBLE_ALONE_RATE = 0.2
_LEAST_GAIN = 1e-13


@routine
def pick_unassigned(search: Search, centre: int) -> None:
    """Give some unassigned jobs another try: all if they are few, else those near the centre first."""
    model, unassigned, state = search.model, search.unassigned, search.state
    if state.unassigned_feasible == 0 and uniform(search.random) >= _INFEASIBLE_ALONE_RATE:
        return
    count = unassigned.fill.size
    for rank in range(model.neighbours.shape[1] // 2 if count > _MOST_PICKED else 0):
        job = model.sites[model.neighbours[centre, rank]].job
        if unassigned.holds[job] and not search.is_pending[job] and state.pending < _MOST_PICKED - 2:
            add_pending(search, job)
    start = below(search.random, count)
    for offset in range(min(count, _MOST_PICKED - state.pending)):
        job = unassigned.items[(start + offset) % count]
        if not search.is_pending[job]:
            add_pending(search, job)
    state.picked = state.pending


@routine
def service_change(search: Search) -> int:
    """Negative if this iteration serves more, by priority; positive if it serves less.

    While the fleet is minimised, it is also enough to serve the jobs with more absences.
    """
    state, change = search.state, search.rank_change
    _tally(search, 1)
    verdict, deciding_rank = 0, len(change)
    for position in range(state.pending):
        rank = search.model.sites[search.pending[position]].rank
        stops, absences = change[rank, 0], change[rank, 1] * state.minimising_fleet
        if rank < deciding_rank and (stops != 0 or absences != 0):
            verdict, deciding_rank = (-1 if stops < 0 or absences < 0 else 1), rank
    _tally(search, -1)
    return verdict


@inline_routine
def _newly_unassigned(search: Search, job: int) -> int:
    """1 if the job has just become unassigned, -1 if it has just been assigned."""
    return (1 if search.left_out[job] else 0) - (1 if search.unassigned.holds[job] else 0)


@routine
def _tally(search: Search, sign: int) -> None:
    for position in range(search.state.pending):
        job = search.pending[position]
        site, change = search.model.sites[job], sign * _newly_unassigned(search, job)
        search.rank_change[site.rank, 0] += change * site.weight
        search.rank_change[site.rank, 1] += change * search.absences[job]


@routine
def update_unassigned(search: Search) -> None:
    """Of the pending jobs, those that are left out become unassigned, and the others assigned."""
    unassigned, state = search.unassigned, search.state
    for position in range(state.pending):
        job = search.pending[position]
        site, change = search.model.sites[job], _newly_unassigned(search, job)
        search.unassigned_by_rank[site.rank] += change * site.weight
        state.unassigned_feasible += 0 if search.infeasible_alone[job] else change
        if change > 0:
            include(unassigned, job)
        unassigned.holds[job] = search.left_out[job]
    count = 0
    for position in range(unassigned.fill.size):
        unassigned.items[count] = unassigned.items[position]
        count += unassigned.holds[unassigned.items[position]]
    unassigned.fill.size = count


@inline_routine
def clear_pending(search: Search) -> None:
    state = search.state
    for position in range(state.pending):
        job = search.pending[position]
        search.absences[job] += search.unassigned.holds[job]
        search.is_pending[job] = search.left_out[job] = False
    state.pending = state.picked = state.cut_count = 0
    state.only_day = NONE


@routine
def save_if_best(search: Search, margin: float) -> None:
    """`margin` is the share by which the score may be worse, and the solution still be saved."""
    if search.current.totals.overloaded > 0:
        return
    now, best = search.unassigned_by_rank, search.best_unassigned_by_rank
    rank = 0
    while rank < len(now) - 1 and now[rank] == best[rank]:
        rank += 1
    cheaper = score(search, search.current) < score(search, search.best) * (1 + margin - _LEAST_GAIN)
    if now[rank] < best[rank] or (now[rank] == best[rank] and cheaper):
        copy_changes(search.unsaved, search.current, search.best)
        for rank in range(len(now)):
            best[rank] = now[rank]
        search.state.improvements += 1
