"""Single passes before and after the search: the first solution, and the final improvements."""

import math

from solvers._arrays import Ints
from solvers._compile import kernel
from solvers.routing._auto.evaluation.editing import before, is_served, keep, link, undo, unlink
from solvers.routing._auto.evaluation.route_costs import any_infeasible, evaluate_changed, reprice, score
from solvers.routing._auto.model.legs import distance
from solvers.routing._auto.model.reference import by_reference
from solvers.routing._auto.model.routine import inline_routine, routine
from solvers.routing._auto.model.state import NONE, Search
from solvers.routing._auto.operators.inserting import insert_job, list_job_stops
from solvers.routing._auto.operators.ruin import add_pending, make_changed_feasible
from solvers.routing._auto.operators.scanning import scan_idle
from solvers.routing._auto.operators.unassigned import clear_pending, save_if_best, update_unassigned

_ROUNDING_ERROR = 1e-12


@kernel
def load_start(fields: Search, jobs: Ints, visits: Ints) -> None:
    """Link the given visits (rows of node and route) and make them feasible. Other jobs are unassigned."""
    search = by_reference(fields)
    nodes = search.work.nodes
    for job in jobs:
        list_job_stops(search, job)
        search.state.best_price = math.inf
        scan_idle(search, job, 0)
        search.infeasible_alone[job] = search.state.best_price == math.inf
    for row in range(len(visits)):
        link(search, visits[row, 0], nodes[search.work.routes[visits[row, 1]].head + 1].previous)
    make_changed_feasible(search)
    clear_pending(search)
    for job in jobs:
        add_pending(search, job)
        search.left_out[job] = not is_served(search, job)
    keep(search)
    update_unassigned(search)
    clear_pending(search)


@kernel
def insert_unassigned(fields: Search, jobs: Ints) -> None:
    """Insert each of these unassigned jobs at its cheapest position, if it has one."""
    search = by_reference(fields)
    for job in jobs:
        add_pending(search, job)
        if insert_job(search, job, math.inf) and not any_infeasible(search):
            keep(search)
        else:
            undo(search)
            search.left_out[job] = True
    update_unassigned(search)
    clear_pending(search)
    _save(search)


@kernel
def join_addresses(fields: Search) -> None:
    """Bring stops at one address together, wherever that costs nothing."""
    search = by_reference(fields)
    model, nodes = search.model, search.work.nodes
    for predecessor in range(model.days * model.stop_count):
        site = nodes[predecessor].site
        for rank in range(1, model.neighbours.shape[1] if nodes[predecessor].route != NONE else 0):
            neighbour = model.neighbours[site, rank]
            if distance(model.legs, site, neighbour) > 0:
                break
            _move_beside(search, predecessor - site + neighbour, predecessor)
    _save(search)


@inline_routine
def _move_beside(search: Search, node: int, predecessor: int) -> None:
    model, nodes = search.model, search.work.nodes
    job, index = model.sites[nodes[node].site].job, nodes[predecessor].route
    if nodes[node].route == NONE or model.sites[job].job_size > 1:
        return
    vehicle_type = search.work.routes[index].vehicle_type
    if not model.allowed[job, vehicle_type] or _at_one_address(search, node, predecessor):
        return
    for after in (predecessor, before(search, predecessor)):
        if after == node:
            return
        unlink(search, node)
        link(search, node, after)
        evaluate_changed(search)
        costs_no_more = score(search, search.work) <= score(search, search.current) * (1 + _ROUNDING_ERROR)
        if costs_no_more and not any_infeasible(search):
            keep(search)
            return
        undo(search)


@inline_routine
def _at_one_address(search: Search, node: int, other: int) -> bool:
    """Whether the vehicle stands still from one of the two nodes to the other."""
    nodes, visits = search.work.nodes, search.model.days * search.model.stop_count
    for here, goal in ((node, other), (other, node)):
        while here != goal and here < visits and nodes[here].leg == 0:
            here = nodes[here].next
        if here == goal:
            return True
    return False


@routine
def _save(search: Search) -> None:
    reprice(search, search.best)
    reprice(search, search.current)
    save_if_best(search, 1e3 * _ROUNDING_ERROR)
    search.state.objective = reprice(search, search.work)
    search.state.best_objective = reprice(search, search.best)
