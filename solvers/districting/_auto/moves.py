"""The moves of the annealing: one border unit with whatever it cuts off, or a swap of two."""

import numpy as np

from solvers._compile import inline_kernel, kernel
from solvers._random import Random, below, uniform
from solvers.districting._search.centres import recentre
from solvers.districting._search.contiguity import cut_off
from solvers.districting._search.graph import FREE, NO_SPREAD, SearchGraph
from solvers.districting._search.partition import Partition, move
from solvers.districting._search.pricing import (
    balance_cost,
    may_cross,
    move_cost,
    queued_balance_cost,
)

_PATIENCE = 60  # units; a move is dropped if its contiguity test visits more
_GREATEST_COST = 10.0  # temperatures; a move that costs more is rejected without a random draw


@inline_kernel
def try_move(graph: SearchGraph, plan: Partition, random: Random, temperature: float, partners: int) -> bool:
    """Offer a random border unit to the district across, and tell whether it went.

    If only its population is in the way, look at so many other cut edges for a unit to come back.
    """
    pick = below(random, 2 * plan.totals[0].cut_edges)
    edge = graph.edges[plan.cut_edges[pick >> 1]]
    unit = edge.one if pick & 1 else edge.other
    neighbour = edge.one + edge.other - unit
    source, target = plan.district_of[unit], plan.district_of[neighbour]
    cost = move_cost(graph, plan, unit, target)
    penalty = balance_cost(graph, plan, unit, -1, target)
    if cost + min(penalty, 0.0) > _GREATEST_COST * temperature or not may_cross(graph, unit, neighbour):
        return False
    allowance = -temperature * np.log(uniform(random))
    if cost + penalty <= allowance:
        return plan.districts[source].size > 1 and _cross(graph, plan, unit, target, allowance)
    if partners == 0 or cost > allowance:
        return False
    partner = _find_partner(graph, plan, unit, target, allowance - cost, random, partners)
    return partner >= 0 and _swap(graph, plan, unit, partner, allowance)


@inline_kernel
def _cross(graph: SearchGraph, plan: Partition, unit: int, target: int, allowance: float) -> bool:
    """Move a unit with what it cuts off, unless that costs too much, breaks a lock or makes an enclave."""
    source, count = plan.district_of[unit], cut_off(graph, plan, unit, _PATIENCE) + 1
    if count == 0:
        return False
    plan.queue[count - 1] = unit
    for index in range(count):
        if graph.units[plan.queue[index]].lock != FREE:
            return False
    cost = queued_balance_cost(graph, plan, count, target) if count > 1 else 0.0
    enclaves = _most_enclaves(plan)
    for index in range(count):
        if count > 1:
            cost += move_cost(graph, plan, plan.queue[index], target)
        move(graph, plan, plan.queue[index], target)
    if (count == 1 or cost <= allowance) and plan.totals[0].enclaves <= enclaves:
        _keep_centre_inside(graph, plan, source)
        return True
    for index in range(count):
        move(graph, plan, plan.queue[index], source)
    return False


@inline_kernel
def _find_partner(
    graph: SearchGraph,
    plan: Partition,
    unit: int,
    target: int,
    allowance: float,
    random: Random,
    partners: int,
) -> int:
    """A unit of the target whose coming back seems to fit into the allowance, or -1."""
    source, border = plan.district_of[unit], plan.totals[0].cut_edges
    place = below(random, border)
    for _ in range(min(partners, border)):
        place = place + 1 if place + 1 < border else 0
        edge = graph.edges[plan.cut_edges[place]]
        one, other = plan.district_of[edge.one], plan.district_of[edge.other]
        if one + other != source + target or one * other != source * target:
            continue
        partner = edge.one if one == target else edge.other
        contact = edge.one + edge.other - partner
        penalty = balance_cost(graph, plan, unit, partner, target)
        if (
            penalty <= allowance
            and contact != unit
            and penalty + move_cost(graph, plan, partner, source) <= allowance
            and may_cross(graph, partner, contact)
        ):
            return int(partner)
    return -1


@kernel
def _swap(graph: SearchGraph, plan: Partition, unit: int, partner: int, allowance: float) -> bool:
    source, target = plan.district_of[unit], plan.district_of[partner]
    cost = balance_cost(graph, plan, unit, partner, target)
    enclaves, moved = _most_enclaves(plan), 0
    for mover, destination in ((unit, target), (partner, source)):
        cost += move_cost(graph, plan, mover, destination)
        costs_too_much = moved == 1 and cost > allowance
        if costs_too_much or cut_off(graph, plan, mover, _PATIENCE) != 0:
            break
        move(graph, plan, mover, destination)
        moved += 1
    if moved == 2 and plan.totals[0].enclaves <= enclaves:
        _keep_centre_inside(graph, plan, source)
        _keep_centre_inside(graph, plan, target)
        return True
    if moved == 2:
        move(graph, plan, partner, target)
    if moved >= 1:
        move(graph, plan, unit, source)
    return False


@inline_kernel
def _most_enclaves(plan: Partition) -> int:
    return int(max(plan.totals[0].enclaves, plan.totals[0].passing_enclaves))


@inline_kernel
def _keep_centre_inside(graph: SearchGraph, plan: Partition, district: int) -> None:
    """About a centre that has left, the running spread could be less than the true one."""
    is_chosen = graph.terms[0].spread != NO_SPREAD and not plan.districts[district].has_site
    if is_chosen and plan.district_of[plan.districts[district].centre] != district:
        recentre(graph, plan, district)
