"""Where a tree can be cut so that each side holds a whole number of districts."""

from typing import Any

from solvers._compile import inline_kernel, kernel
from solvers._random import Random, shuffle, uniform
from solvers.districting._auto.carving.parts import Parts
from solvers.districting._bounds import POPULATION
from solvers.districting._search.graph import SearchGraph
from solvers.districting._search.pieces import SCRAP_SHARE
from solvers.districting._search.trees import share_area

_FITS, _NEEDS_MORE, _HOPELESS = range(3)


@kernel
def find_cut(graph: SearchGraph, parts: Parts, one: int, other: int, random: Random) -> tuple[int, int]:
    """The unit above which to cut the tree of two parts, or -1, and how many loose districts go with it.

    A cut between areas is preferred, and one that leaves a scrap is the last resort.
    """
    _clear_branches(graph, parts)
    _gather_districts(graph, parts, one, other, random)
    _add_up_branches(graph, parts)
    chosen, chosen_count, lowest = -1, 0, 3.0
    for index in range(1, parts.tree.size[0]):
        unit = parts.tree.order[index]
        parent, branch = parts.tree.parents[unit], parts.branches[unit]
        is_inside = share_area(graph, unit, parent)
        branch.whole_area = parts.branches[parent].whole_area if is_inside else branch.in_area
        count = _loose_districts_below(parts, unit) if branch.pins == 0 else -1
        if count < 0:
            continue
        smaller = min(branch.in_area, branch.whole_area - branch.in_area)
        harm = uniform(random) + is_inside * (1 + (smaller < SCRAP_SHARE * graph.terms[0].ideal))
        if harm < lowest:
            chosen, chosen_count, lowest = unit, count, harm
    return chosen, chosen_count


@inline_kernel
def _clear_branches(graph: SearchGraph, parts: Parts) -> None:
    for index in range(parts.tree.size[0]):
        unit = parts.tree.order[index]
        branch, people = parts.branches[unit], graph.units[unit].population
        branch.held, branch.pins, branch.in_area = 0, parts.pins.marks[unit], people
        for quantity in range(parts.sums.shape[1]):
            sums = parts.sums[unit, quantity]
            sums.amount = people if quantity == POPULATION else graph.further[unit, quantity - 1]
            sums.lower = sums.upper = 0.0


@inline_kernel
def _gather_districts(graph: SearchGraph, parts: Parts, one: int, other: int, random: Random) -> None:
    """A district with pins is counted at its anchor. The others are lined up in a random order."""
    state = parts.state[0]
    state.loose = state.held = 0
    for district in range(len(parts.of_district)):
        anchor = parts.pins.anchors[district]
        if parts.of_district[district] != one and parts.of_district[district] != other:
            continue
        if anchor < 0:
            parts.loose[state.loose] = district
            state.loose += 1
            continue
        state.held += 1
        parts.branches[anchor].held += 1
        for quantity in range(parts.sums.shape[1]):
            sums = parts.sums[anchor, quantity]
            _add_bounds(graph, sums, sums, district, quantity)
    shuffle(random, parts.loose, state.loose)
    for count in range(state.loose):
        for quantity in range(parts.sums.shape[1]):
            before, after = parts.running[count, quantity], parts.running[count + 1, quantity]
            _add_bounds(graph, before, after, parts.loose[count], quantity)


@inline_kernel
def _add_bounds(graph: SearchGraph, before: Any, after: Any, district: int, quantity: int) -> None:
    bounds, everyone = graph.bounds[district, quantity], graph.terms[0].everyone
    # No limit is written as the whole population, so that sums can be subtracted.
    after.lower, after.upper = before.lower + bounds.lower, before.upper + min(bounds.upper, everyone)


@inline_kernel
def _add_up_branches(graph: SearchGraph, parts: Parts) -> None:
    for index in range(parts.tree.size[0] - 1, 0, -1):
        unit = parts.tree.order[index]
        parent = parts.tree.parents[unit]
        branch, above = parts.branches[unit], parts.branches[parent]
        above.held += branch.held
        above.pins += branch.pins
        if share_area(graph, unit, parent):
            above.in_area += branch.in_area
        for quantity in range(parts.sums.shape[1]):
            sums, total = parts.sums[unit, quantity], parts.sums[parent, quantity]
            total.amount += sums.amount
            total.lower += sums.lower
            total.upper += sums.upper
    root = parts.branches[parts.tree.order[0]]
    root.whole_area = root.in_area


@inline_kernel
def _loose_districts_below(parts: Parts, unit: int) -> int:
    """How many of them suit a cut above this unit, or -1 if no number does."""
    state, held = parts.state[0], parts.branches[unit].held
    for count in range(held == 0, state.loose + (held < state.held)):
        verdict = _FITS
        for quantity in range(parts.sums.shape[1]):
            verdict = max(verdict, _verdict(parts, unit, count, quantity))
        if verdict != _NEEDS_MORE:
            return count if verdict == _FITS else -1
    return -1


@inline_kernel
def _verdict(parts: Parts, unit: int, count: int, quantity: int) -> int:
    state, below, whole = (
        parts.state[0],
        parts.sums[unit, quantity],
        parts.sums[parts.tree.order[0], quantity],
    )
    taken, all_loose = parts.running[count, quantity], parts.running[state.loose, quantity]
    districts = parts.branches[unit].held + count
    margin, other_margin = (
        state.margin * (districts - 1),
        state.margin * (state.held + state.loose - districts - 1),
    )
    lower, upper, rest = below.lower + taken.lower, below.upper + taken.upper, whole.amount - below.amount
    if below.amount < lower + margin or rest > whole.upper + all_loose.upper - upper - other_margin:
        return _HOPELESS
    if below.amount > upper - margin or rest < whole.lower + all_loose.lower - lower + other_margin:
        return _NEEDS_MORE
    return _FITS
