"""What the tabu search keeps: its active links, the units that could cross, and its penalties' ceiling."""

from typing import Any, NamedTuple

import numpy as np

from solvers._arrays import Ints, Records, record_type
from solvers._compile import inline_kernel, kernel
from solvers._random import Random, new_random
from solvers._settings import IntRange
from solvers.districting._search.graph import SearchGraph
from solvers.districting._search.partition import Partition
from solvers.districting._search.pricing import adapt_penalties, may_cross, move_cost, typical_move

# Weights are in typical moves for each typical unit out of place.
_LOWEST_WEIGHT, _FIRST_CEILING, _LAST_CEILING = 0.02, 0.2, 1000.0
_CEILING_RISE = 1.0005
_RATE = 0.02
_MOST_TIME_OUTSIDE, _DISTRICTS_OUTSIDE = 0.2, 2

_STATE = record_type(
    "iteration last_best patience tenure_low tenure_high crossings chosen partner",
    "chosen_cost unit_weight ceiling",
)
# A border unit and a district that it touches in `contacts` places, one of which is the unit `contact`.
_CROSSING = record_type("unit source target contacts contact active next_out next_in", "cost")
_LISTS = record_type("first_out first_in first_from")
_SEEN = record_type("listed tested may_leave")


class Tabu(NamedTuple):
    state: Records
    active_until: Ints  # for each link between a unit and a district
    crossings: Records
    lists: Records  # for each district
    seen: Records  # for each unit
    random: Random


def new_tabu(graph: SearchGraph, plan: Partition, tenure: IntRange, patience: int, seed: int) -> Tabu:
    state = np.zeros(1, _STATE)
    state["tenure_low"], state["tenure_high"], state["patience"] = *tenure, patience
    cost, people = typical_move(graph, plan)
    state["unit_weight"] = plan.districts["weight"] = cost / people
    state["ceiling"] = _FIRST_CEILING
    units, districts = len(graph.units), len(plan.districts)
    return Tabu(
        state,
        np.zeros((units, districts), np.int64),
        np.zeros(len(graph.arcs), _CROSSING),
        np.zeros(districts, _LISTS),
        np.zeros(units, _SEEN),
        new_random(seed),
    )


@kernel
def list_crossings(graph: SearchGraph, plan: Partition, tabu: Tabu) -> None:
    state = tabu.state[0]
    state.crossings = 0
    for lists in tabu.lists:
        lists.first_out = lists.first_in = lists.first_from = -1
    for place in range(plan.totals[0].cut_edges):
        edge = graph.edges[plan.cut_edges[place]]
        for unit in (edge.one, edge.other):
            if tabu.seen[unit].listed != state.iteration:
                tabu.seen[unit].listed = state.iteration
                _list_unit(graph, plan, tabu, unit)


@inline_kernel
def _list_unit(graph: SearchGraph, plan: Partition, tabu: Tabu, unit: int) -> None:
    state, source = tabu.state[0], plan.district_of[unit]
    for place in range(graph.first[unit], graph.first[unit + 1]):
        head = graph.arcs[place].head
        target = plan.district_of[head]
        if target == source or not may_cross(graph, unit, head):
            continue
        latest = tabu.lists[target].first_in
        if latest >= 0 and tabu.crossings[latest].unit == unit:
            tabu.crossings[latest].contacts += 1
            continue
        crossing = tabu.crossings[state.crossings]
        crossing.unit, crossing.source, crossing.target = unit, source, target
        crossing.contacts, crossing.contact = 1, head
        crossing.cost = move_cost(graph, plan, unit, target)
        crossing.active = int(tabu.active_until[unit, source] >= state.iteration)
        crossing.active += tabu.active_until[unit, target] >= state.iteration
        crossing.next_out, crossing.next_in = tabu.lists[source].first_out, latest
        tabu.lists[source].first_out = tabu.lists[target].first_in = state.crossings
        state.crossings += 1


@inline_kernel
def adapt_weights(graph: SearchGraph, plan: Partition, state: Any) -> None:
    """The ceiling on the weights stays low, for the districts' shape, unless valid plans stay away."""
    risen = min(state.ceiling * _CEILING_RISE, _LAST_CEILING)
    state.ceiling = risen if plan.totals[0].outside else _FIRST_CEILING
    outside = min(_MOST_TIME_OUTSIDE, _DISTRICTS_OUTSIDE / len(plan.districts))
    lowest, highest = _LOWEST_WEIGHT * state.unit_weight, state.ceiling * state.unit_weight
    adapt_penalties(plan, _RATE, outside, lowest, highest)
