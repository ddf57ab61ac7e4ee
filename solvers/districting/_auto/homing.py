"""Least change: empty units go back to their districts, wherever that breaks no rule."""

import numpy as np

from solvers._arrays import Ints
from solvers._compile import kernel
from solvers.districting._search.centres import recentre
from solvers.districting._search.contiguity import cut_off
from solvers.districting._search.graph import SearchGraph
from solvers.districting._search.partition import Partition, move
from solvers.districting._search.pricing import may_cross
from solvers.districting._search.ranking import faults, keep_if_best


def send_empty_units_home(graph: SearchGraph, plan: Partition) -> bool:
    """They cost so little beside people that the annealing leaves some astray. Tells of a new best plan."""
    homes = graph.units["home"]
    astray = np.flatnonzero((graph.units["population"] == 0) & (homes >= 0) & (homes != plan.district_of))
    return _send_home(graph, plan, astray)


@kernel
def _send_home(graph: SearchGraph, plan: Partition, astray: Ints) -> bool:
    has_moved = True
    while has_moved:
        has_moved = False
        for unit in astray:
            has_moved |= _touches_home(graph, plan, unit) and _goes_home(graph, plan, unit)
    return keep_if_best(graph, plan)


@kernel
def _touches_home(graph: SearchGraph, plan: Partition, unit: int) -> bool:
    home = graph.units[unit].home
    for place in range(graph.first[unit], graph.first[unit + 1]):
        head = graph.arcs[place].head
        if plan.district_of[head] == home != plan.district_of[unit] and may_cross(graph, unit, head):
            return True
    return False


@kernel
def _goes_home(graph: SearchGraph, plan: Partition, unit: int) -> bool:
    source, home, before = plan.district_of[unit], graph.units[unit].home, faults(graph, plan)
    if plan.districts[source].size == 1 or cut_off(graph, plan, unit, plan.districts[source].size) != 0:
        return False
    move(graph, plan, unit, home)
    if faults(graph, plan) > before:
        move(graph, plan, unit, source)
        return False
    recentre(graph, plan, source)
    recentre(graph, plan, home)
    return True
