"""One iteration: the best allowed move of a border unit, or swap of two."""

from typing import Any

import numpy as np

from solvers._compile import inline_kernel, kernel
from solvers._random import between, uniform
from solvers.districting._hta.memory import Tabu, adapt_weights, list_crossings
from solvers.districting._search.centres import recentre
from solvers.districting._search.contiguity import cut_off
from solvers.districting._search.graph import SearchGraph
from solvers.districting._search.partition import Partition, excess, move
from solvers.districting._search.pricing import transfer_cost
from solvers.districting._search.ranking import keep_if_best
from solvers.hta._controller import Controller, insertion_tolerance, needs_draining, observe, swap_tolerance


@kernel
def iterate(graph: SearchGraph, plan: Partition, tabu: Tabu, controller: Controller, steps: int) -> bool:
    """Run some iterations. Gives False once the search has gone too long without a new best."""
    state = tabu.state[0]
    for _ in range(steps):
        state.iteration += 1
        list_crossings(graph, plan, tabu)
        state.chosen, state.partner, state.chosen_cost = -1, -1, np.inf
        _choose(graph, plan, tabu, insertion_tolerance(controller), swap_tolerance(controller))
        for index in (state.chosen, state.partner):
            if index >= 0:
                _cross(graph, plan, tabu, tabu.crossings[index])
        if state.chosen >= 0:
            recentre(graph, plan, tabu.crossings[state.chosen].source)
            recentre(graph, plan, tabu.crossings[state.chosen].target)
        adapt_weights(graph, plan, state)
        found_best = keep_if_best(graph, plan)
        if found_best:
            state.last_best = state.iteration
        cost, best = plan.totals[0].objective, plan.best_rank[0].objective
        observe(controller, state.iteration, cost, best, found_best, state.chosen_cost >= 0)
        if state.iteration - state.last_best >= state.patience or state.crossings == 0:
            return False
        if needs_draining(controller):
            break
    return True


@kernel
def _choose(
    graph: SearchGraph, plan: Partition, tabu: Tabu, move_tolerance: int, swap_tolerance: int
) -> None:
    crossings, lists = tabu.crossings, tabu.lists
    for district in range(len(lists)):
        # Sort the crossings into this district by where they come from, to pair them with those out of it.
        index = lists[district].first_in
        while index >= 0:
            crossing, following = crossings[index], crossings[index].next_in
            first = lists[crossing.source].first_from
            crossing.next_in = first if first >= 0 and crossings[first].target == district else -1
            lists[crossing.source].first_from, index = index, following
        index = lists[district].first_out
        while index >= 0:
            _consider(graph, plan, tabu, index, -1, move_tolerance)
            target = crossings[index].target
            partner = lists[target].first_from if target > district else -1
            while partner >= 0 and crossings[partner].target == district:
                _consider(graph, plan, tabu, index, partner, swap_tolerance)
                partner = crossings[partner].next_in
            index = crossings[index].next_out


@inline_kernel
def _consider(
    graph: SearchGraph, plan: Partition, tabu: Tabu, index: int, partner: int, tolerance: int
) -> None:
    state, crossing = tabu.state[0], tabu.crossings[index]
    source, target = crossing.source, crossing.target
    cost, people, active = crossing.cost, graph.units[crossing.unit].population, crossing.active
    if partner >= 0:
        back = tabu.crossings[partner]
        cost += back.cost
        people -= graph.units[back.unit].population
        active += back.active
    penalty = transfer_cost(plan, source, target, people)
    if cost + penalty > state.chosen_cost:
        return
    if partner >= 0:
        cost += 2 * _cost_between(graph, crossing.unit, tabu.crossings[partner].unit)
    if active > tolerance and not _gives_new_best(plan, source, target, people, cost):
        return
    wins = cost + penalty < state.chosen_cost or (
        cost + penalty == state.chosen_cost and uniform(tabu.random) < 0.5
    )
    if wins and _keeps_shape(graph, plan, tabu, index, partner):
        state.chosen, state.partner, state.chosen_cost = index, partner, cost + penalty


@inline_kernel
def _cost_between(graph: SearchGraph, one: int, other: int) -> float:
    """Two neighbours that swap stay apart, though each alone would have joined the other."""
    for place in range(graph.first[one], graph.first[one + 1]):
        if graph.arcs[place].head == other:
            return float(graph.arcs[place].cost)
    return 0.0


@inline_kernel
def _gives_new_best(plan: Partition, source: int, target: int, people: float, cost: float) -> bool:
    totals, best = plan.totals[0], plan.best_rank[0]
    giving, taking = plan.districts[source], plan.districts[target]
    return bool(
        (best.faults > 0 or totals.objective + cost < best.objective * (1 - 1e-9))
        and totals.outside == int(giving.excess > 0) + int(taking.excess > 0)
        and totals.enclaves == 0
        and excess(giving, giving.population - people) == 0
        and excess(taking, taking.population + people) == 0
    )


@kernel
def _keeps_shape(graph: SearchGraph, plan: Partition, tabu: Tabu, index: int, partner: int) -> bool:
    """Whether the move leaves both districts in one piece, and makes no enclave."""
    out, back = tabu.crossings[index], tabu.crossings[max(partner, 0)]
    if not _may_leave(graph, plan, tabu, out.unit):
        return False
    if partner >= 0 and not (
        (out.contacts > 1 or out.contact != back.unit)
        and (back.contacts > 1 or back.contact != out.unit)
        and _may_leave(graph, plan, tabu, back.unit)
    ):
        return False
    if not graph.terms[0].forbids_enclaves:
        return True
    enclaves, objective = plan.totals[0].enclaves, plan.totals[0].objective
    move(graph, plan, out.unit, out.target)
    if partner >= 0:
        move(graph, plan, back.unit, back.target)
    is_allowed = plan.totals[0].enclaves <= enclaves
    if partner >= 0:
        move(graph, plan, back.unit, back.source)
    move(graph, plan, out.unit, out.source)
    plan.totals[0].objective = objective
    return bool(is_allowed)


@inline_kernel
def _may_leave(graph: SearchGraph, plan: Partition, tabu: Tabu, unit: int) -> bool:
    seen = tabu.seen[unit]
    if seen.tested != tabu.state[0].iteration:
        seen.tested = tabu.state[0].iteration
        size = plan.districts[plan.district_of[unit]].size
        seen.may_leave = size > 1 and cut_off(graph, plan, unit, size) == 0
    return bool(seen.may_leave)


@inline_kernel
def _cross(graph: SearchGraph, plan: Partition, tabu: Tabu, crossing: Any) -> None:
    state = tabu.state[0]
    move(graph, plan, crossing.unit, crossing.target)
    until = state.iteration + between(tabu.random, state.tenure_low, state.tenure_high)
    tabu.active_until[crossing.unit, crossing.source] = until
    tabu.active_until[crossing.unit, crossing.target] = until
