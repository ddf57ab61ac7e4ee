"""The elite set, and the path from a solution towards one of its members."""

import numpy as np

from solvers._arrays import Ints
from solvers._compile import kernel
from solvers._random import Random, below
from solvers.routing._published.ant.local_search import LocalSearch, Solution, improve_stop, move
from solvers.routing._published.ant.windows import cheapest_gap, saving
from solvers.routing._published.instance import DEPOT, Instance
from solvers.routing._published.routes import neighbours_of


class Elite:
    """A few good solutions that differ from each other."""

    def __init__(self, size: int, least_difference: float) -> None:
        self.members: list[Solution] = []  # the worst last
        self._size = size
        self._least_difference = least_difference

    def offer(self, solution: Solution) -> None:
        if self.members and not solution.beats(self.members[-1]):
            return
        if all(_difference(solution, member) >= self._least_difference for member in self.members):
            self.members = [*self.members[: self._size - 1], solution]
            self.members.sort(key=lambda member: (member.vehicles, member.length))

    def draw(self, random: Random) -> Solution:
        return self.members[below(random, len(self.members))]


def arcs_of(solution: Solution) -> Ints:
    """Rows of origin and destination."""
    arcs = np.column_stack([np.roll(solution.tour, 1), solution.tour])
    return arcs[arcs.any(axis=1)]


def _difference(one: Solution, other: Solution) -> float:
    """The share of one solution's arcs that the other lacks."""
    own, others = (arcs_of(solution) @ [len(one.tour), 1] for solution in (one, other))
    return 1 - len(set(own.tolist()) & set(others.tolist())) / max(1, len(own))


@kernel
def add_guide_arc(instance: Instance, search: LocalSearch, arcs: Ints) -> bool:
    """Make the cheapest feasible move that adds one of the guide's arcs, and say whether there is one.

    The stop that moved is pinned, so the path always ends and local search does not just undo the move.
    """
    routes = search.routes
    lowest, chosen = np.inf, (DEPOT, 0, 0)
    for index in range(len(arcs)):
        origin, destination = arcs[index, 0], arcs[index, 1]
        if origin == DEPOT or destination == DEPOT or neighbours_of(routes, origin)[1] == destination:
            continue
        for stop, neighbour, offset in ((destination, origin, 0), (origin, destination, -1)):
            route, gap = routes.route_of[neighbour], routes.position_of[neighbour] + offset
            added, _ = cheapest_gap(instance, routes, search.times, stop, route, gap, gap)
            change = added - saving(instance, routes, search.times, stop)
            if change < lowest and not search.pinned[stop]:
                lowest, chosen = change, (stop, route, gap)
    stop, route, gap = chosen
    if stop != DEPOT:
        move(instance, search, stop, route, gap)
        search.pinned[stop] = True
        _search_from(instance, search, route, routes.position_of[stop] + 1)
    return stop != DEPOT


@kernel
def _search_from(instance: Instance, search: LocalSearch, route: int, position: int) -> None:
    while position <= search.routes.size[route]:
        if not improve_stop(instance, search, search.routes.stops[route, position]):
            position += 1
