"""What a job costs apart from its routes: its prize if it is skipped, or the crowding of its visits."""

import math

from solvers.routing._auto.model.routine import inline_routine, outlying_routine, routine
from solvers.routing._auto.model.state import NONE, Search, Solution


@outlying_routine
def charge_of(search: Search, solution: Solution, job: int) -> float:
    model, site = search.model, search.model.sites[job]
    if not is_served_in(search, solution, job):
        return float(model.prizes[job]) if model.prizes[job] < math.inf else 0.0
    for pattern in range(site.first_pattern, site.first_pattern + site.pattern_count):
        is_taken = model.crowding[pattern] > 0
        for day in range(model.days if is_taken else 0):
            is_taken &= model.patterns[pattern, day] == (
                solution.nodes[day * model.stop_count + job].route != NONE
            )
        if is_taken:
            return float(model.crowding[pattern])
    return 0.0


@inline_routine
def is_optional(search: Search, job: int) -> bool:
    return search.model.has.optional and search.model.prizes[job] < math.inf


@outlying_routine
def waive_pending(search: Search) -> None:
    """Take off what the pending jobs were charged, until each has been dealt with again."""
    for position in range(search.state.pending):
        search.work.totals.charges -= charge_of(search, search.current, search.pending[position])


@routine
def add_up_charges(search: Search, solution: Solution) -> float:
    """Returns the prizes among them, which are part of the objective."""
    model, charges, prizes = search.model, 0.0, 0.0
    for job in range(model.stop_count if model.has.charges else 0):
        if model.sites[job].job == job:
            charge = charge_of(search, solution, job)
            charges += charge
            prizes += charge if is_optional(search, job) and not is_served_in(search, solution, job) else 0.0
    solution.totals.charges = charges
    return prizes


@inline_routine
def is_served_in(search: Search, solution: Solution, job: int) -> bool:
    served = False
    for day in range(search.model.days):
        served |= solution.nodes[day * search.model.stop_count + job].route != NONE
    return served
