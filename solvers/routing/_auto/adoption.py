"""Going on from a whole other solution: the best so far, or another thread's."""

import numpy as np

from solvers._arrays import Ints
from solvers.routing._auto.model.index_set import refill
from solvers.routing._auto.model.state import NONE, Search, Solution


def adopt(search: Search, solution: Solution, jobs: Ints) -> None:
    model = search.model
    for own in (search.work, search.current):
        copy_solution(solution, own)
    used = solution.routes["size"] > 0
    change = np.bincount(solution.routes["fleet"][used], minlength=len(search.fleets)) - search.fleets["used"]
    search.fleets["used"] += change
    search.routes_on_day[:] += change.reshape(model.days, -1).sum(axis=1)
    refill(search.ever_used, np.flatnonzero(used | (search.best.routes["size"] > 0)))
    refill(search.unsaved.nodes, np.flatnonzero(search.current.nodes != search.best.nodes))
    refill(search.unsaved.routes, np.flatnonzero(search.ever_used.holds))
    visits = solution.nodes["route"][: model.days * model.stop_count].reshape(model.days, -1)
    unassigned = jobs[(visits[:, jobs] == NONE).all(axis=0) & (model.prizes[jobs] == np.inf)]
    refill(search.unassigned, unassigned)
    sites = model.sites[unassigned]
    search.unassigned_by_rank[:] = 0
    np.add.at(search.unassigned_by_rank, sites["rank"], sites["weight"])
    search.state["unassigned_feasible"] = np.count_nonzero(~search.infeasible_alone[unassigned])


def copy_solution(source: Solution, target: Solution) -> None:
    target.nodes[:], target.routes[:] = source.nodes, source.routes
    target.routes["stale"] = True
    for name in source.totals.dtype.names:
        target.totals[name] = source.totals[name]
