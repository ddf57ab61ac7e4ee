"""What the tabu search remembers."""

from typing import NamedTuple

import numpy as np

from solvers._arrays import Bools, Floats, Ints, Records, record_type
from solvers._random import Random, new_random
from solvers._settings import IntRange
from solvers.routing._published.best import Best, new_best
from solvers.routing._published.instance import Instance
from solvers.routing._published.routes import UNROUTED, Routes, total_length

NO_MOVE, INSERTION, SWAP = -1, 0, 1

_STATE = record_type(
    "iteration patience tenure_low tenure_high swap_tolerance insertion_tolerance descending spare unrouted",
    "length",
)
# An insertion takes `stop` to gap `target` of `route`. A swap exchanges `stop` and the stop `target`.
_MOVE = record_type("kind stop route target", "change")


class TabuSearch(NamedTuple):
    routes: Routes
    best: Best
    state: Records
    move: Records
    random: Random
    removal_tabu_until: Ints  # per edge: the last iteration in which removing it is tabu-active
    addition_tabu_until: Ints  # the same for adding it
    bound: Floats  # per kind of move and pair of routes: the lowest change, tabu or not
    stale: Bools  # per route: changed since its bounds were found
    needs_two_opt: Bools  # per route: changed since 2-opt last ran
    candidate_routes: Ints  # the routes in use, and the spare one


def new_search(instance: Instance, routes: Routes, tenure: IntRange, patience: int, seed: int) -> TabuSearch:
    nodes, fleet = len(instance.demand), instance.fleet
    state = np.zeros(1, _STATE)
    state["tenure_low"], state["tenure_high"] = tenure
    state["patience"], state["descending"], state["length"] = patience, 1, total_length(routes)
    state["unrouted"] = np.count_nonzero(routes.route_of[1:] == UNROUTED)
    return TabuSearch(
        routes=routes,
        best=new_best(instance, routes),
        state=state,
        move=np.zeros(1, _MOVE),
        random=new_random(seed),
        removal_tabu_until=np.zeros((nodes, nodes), np.int64),
        addition_tabu_until=np.zeros((nodes, nodes), np.int64),
        bound=np.zeros((2, fleet, fleet)),
        stale=np.ones(fleet, np.bool_),
        needs_two_opt=np.ones(fleet, np.bool_),
        candidate_routes=np.zeros(fleet, np.int64),
    )
