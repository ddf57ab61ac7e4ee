"""Putting a redrawn region back into the plan."""

import numpy as np

from solvers._arrays import Ints, Records
from solvers._compile import kernel
from solvers.districting._search.centres import recentre
from solvers.districting._search.graph import SearchGraph
from solvers.districting._search.partition import RANK, Partition, move
from solvers.districting._search.ranking import beats, keep_if_best, write_rank


def adopt(
    graph: SearchGraph, plan: Partition, units: Ints, districts: Ints, added_faults: int, allowance: float
) -> bool:
    """Give units these districts, unless the plan is then worse by more than `allowance`.

    `added_faults` is the change in its contiguity faults. Tells whether that made a new best plan.
    """
    changed = plan.district_of[units] != districts
    units, before, after = units[changed], plan.district_of[units[changed]], districts[changed]
    rank = np.zeros(1, RANK)
    return _adopt(graph, plan, units, before, after, np.union1d(before, after), added_faults, rank, allowance)


@kernel
def _adopt(
    graph: SearchGraph,
    plan: Partition,
    units: Ints,
    before: Ints,
    after: Ints,
    touched: Ints,
    added_faults: int,
    rank: Records,
    allowance: float,
) -> bool:
    write_rank(graph, plan, rank[0])
    _assign(graph, plan, units, after, touched)
    plan.totals[0].contiguity_faults += added_faults
    if not beats(graph, plan, rank[0], allowance):
        _assign(graph, plan, units, before, touched)
        plan.totals[0].contiguity_faults -= added_faults
    return keep_if_best(graph, plan)


@kernel
def _assign(graph: SearchGraph, plan: Partition, units: Ints, districts: Ints, touched: Ints) -> None:
    for index in range(len(units)):
        move(graph, plan, units[index], districts[index])
    for district in touched:
        recentre(graph, plan, district)
