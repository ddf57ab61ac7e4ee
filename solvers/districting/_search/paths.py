"""Corridors: they join a district's pinned units, or let an enclave out."""

import numpy as np

from solvers._arrays import Bools, Floats, Ints
from solvers.districting._graph import adjacency
from solvers.districting._search.contiguity import pieces_in
from solvers.districting._search.graph import FREE, SEALED, SearchGraph, pairs_of

_TRIES = 8


def with_pins_joined(graph: SearchGraph, start: Ints, rng: np.random.Generator) -> Ints:
    """Join each district's pinned units by paths, which later paths go round.

    A district that finds no path goes first in the next try, which also has random unit costs.
    """
    locks, people = graph.units["lock"], graph.units["population"]
    pinned = locks != FREE
    turns = rng.permutation(np.unique(start[pinned & (locks != SEALED)])).tolist()
    if not turns or _is_joined(graph, start, pinned):
        return start
    unit_costs = people + (people.mean() or 1.0)
    for _ in range(_TRIES):
        district_of, held = start.copy(), pinned.copy()
        blocked = [
            district for district in turns if not _join(graph, district_of, held, district, unit_costs)
        ]
        if not blocked:
            break
        turns = blocked + [district for district in turns if district not in blocked]
        unit_costs = unit_costs.mean() * rng.lognormal(0, 1, len(unit_costs))
    return district_of


def with_enclave_opened(graph: SearchGraph, district_of: Ints, enclave: int) -> Ints:
    """The plan with a corridor from an enclave to the outside, or to a third district."""
    inside, people = district_of == enclave, graph.units["population"]
    if (graph.units["lock"][inside] == SEALED).any():
        return district_of
    pairs = pairs_of(graph)
    sides = district_of[pairs]
    beyond = ~np.isin(district_of, sides[(sides == enclave).any(axis=1)])
    goals = graph.units["boundary"] > 0
    goals[pairs[beyond[pairs[:, ::-1]]]] = True
    passable = ~beyond & (graph.units["lock"] == FREE)
    opened = district_of.copy()
    opened[_paths(graph, inside, goals, passable, people + (people.mean() or 1.0), 0.0)] = enclave
    return opened


def _is_joined(graph: SearchGraph, district_of: Ints, pinned: Bools) -> bool:
    return len(np.unique(pieces_in(graph, district_of)[pinned])) == len(np.unique(district_of[pinned]))


def _join(graph: SearchGraph, district_of: Ints, held: Bools, district: int, unit_costs: Floats) -> bool:
    """Tie a district's held units together, and hold the paths too."""
    own = district_of == district
    apart = held & own
    joined = np.arange(len(own)) == np.argmax(apart)
    negligible = float(unit_costs.min()) / 2
    while (apart & ~joined).any():
        own_costs = np.where(own, negligible / len(own), unit_costs)
        found = _paths(graph, joined, apart & ~joined, ~held | own, own_costs, negligible)
        if not len(found):
            return False
        district_of[found], held[found], own[found], joined[found] = district, True, True, True
    return True


def _paths(
    graph: SearchGraph, origins: Bools, goals: Bools, passable: Bools, unit_costs: Floats, margin: float
) -> Ints:
    """The units on the cheapest way to a goal, and on the ways that cost at most `margin` more."""
    from scipy.sparse import csgraph  # slow to import

    pairs = pairs_of(graph)
    arcs = np.vstack([pairs, pairs[:, ::-1]])
    arcs = arcs[passable[arcs[:, 1]]]
    weights, sources = adjacency(arcs, len(unit_costs), unit_costs[arcs[:, 1]]), np.flatnonzero(origins)
    costs, previous, _ = csgraph.dijkstra(weights, indices=sources, return_predecessors=True, min_only=True)
    reached = np.flatnonzero(goals & np.isfinite(costs))
    nearest = reached[costs[reached] <= costs[reached].min(initial=np.inf) + margin]
    on_path = np.zeros(len(unit_costs), np.bool_)
    for unit in (nearest if margin else nearest[:1]).tolist():
        while unit >= 0 and not on_path[unit]:
            on_path[unit], unit = True, previous[unit]
    return np.flatnonzero(on_path)
