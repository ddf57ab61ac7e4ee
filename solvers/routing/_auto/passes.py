"""Single passes before and after the search: the first solution, and the final improvements."""

import math

from solvers._arrays import Ints
from solvers._compile import kernel
from solvers.routing._auto.evaluation.charges import is_optional, is_served_in
from solvers.routing._auto.evaluation.editing import keep, link, undo
from solvers.routing._auto.evaluation.route_costs import any_infeasible, is_one_too_many, reprice
from solvers.routing._auto.model.reference import by_reference
from solvers.routing._auto.model.routine import routine
from solvers.routing._auto.model.state import Search
from solvers.routing._auto.operators.inserting import insert_job, list_job_stops
from solvers.routing._auto.operators.ruin import add_pending, make_changed_feasible, remove_route
from solvers.routing._auto.operators.scanning import scan_idle
from solvers.routing._auto.operators.unassigned import clear_pending, save_if_best, update_unassigned

_MARGIN = 1e-9  # by which a tidied solution may be worse, through the error of adding


@kernel
def load_start(fields: Search, jobs: Ints, visits: Ints) -> None:
    """Link the visits (rows of node, site and route) and make them feasible. Other jobs are unassigned."""
    search = by_reference(fields)
    nodes = search.work.nodes
    for job in jobs:
        list_job_stops(search, job)
        search.state.best_price = math.inf
        scan_idle(search, job, 0)
        search.infeasible_alone[job] = search.state.best_price == math.inf
    for row in range(len(visits)):
        nodes[visits[row, 0]].site = visits[row, 1]
        link(search, visits[row, 0], nodes[search.work.routes[visits[row, 2]].head + 1].previous)
    for position in range(search.ever_used.fill.size - 1, -1, -1):
        if is_one_too_many(search, search.work.routes[search.ever_used.items[position]]):
            remove_route(search, search.work.routes[search.ever_used.items[position]])
    make_changed_feasible(search)
    clear_pending(search)
    for job in jobs:
        add_pending(search, job)
        search.left_out[job] = not (is_optional(search, job) or is_served_in(search, search.work, job))
    keep(search)
    update_unassigned(search)
    clear_pending(search)


@kernel
def insert_unassigned(fields: Search, jobs: Ints) -> None:
    """Insert each of these jobs that is not served at its cheapest position, if that is worth its prize."""
    search = by_reference(fields)
    for job in jobs:
        if is_served_in(search, search.work, job):
            continue
        add_pending(search, job)
        if insert_job(search, job, search.model.prizes[job]) and not any_infeasible(search):
            keep(search)
        else:
            undo(search)
            search.left_out[job] = not is_optional(search, job)
    update_unassigned(search)
    clear_pending(search)
    save_priced(search)


@routine
def save_priced(search: Search) -> None:
    reprice(search, search.best)
    reprice(search, search.current)
    save_if_best(search, _MARGIN)
    search.state.objective = reprice(search, search.work)
    search.state.best_objective = reprice(search, search.best)
