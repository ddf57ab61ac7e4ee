"""What a move would cost, and the penalty on population outside the tolerance."""

from typing import Any

from solvers._compile import inline_kernel, kernel
from solvers.districting._search.graph import FREE, NO_SPREAD, SEALED, SearchGraph
from solvers.districting._search.partition import Partition, excess, shape_of, spread_between
from solvers.districting._search.pieces import pieces_change

# The penalty's slope doubles at this share of the target, so that people flow from full to less full.
_DOUBLING_SHARE = 0.05
SCRAP_COST = 0.3  # in splits
_SAMPLE = 1000  # cut edges
_PRICE_LEAK = 0.1


@inline_kernel
def may_cross(graph: SearchGraph, unit: int, neighbour: int) -> bool:
    """Whether the locks let a unit join the district of a neighbour."""
    return bool(graph.units[unit].lock == FREE and graph.units[neighbour].lock != SEALED)


@inline_kernel
def move_cost(graph: SearchGraph, plan: Partition, index: int, target: int) -> float:
    """The change in the objective, people moved, splits and scraps, with the centres where they are."""
    cost, unit = _aim_cost(graph, plan, index, target), graph.units[index]
    if unit.area >= 0:
        area, source = plan.areas[unit.area], plan.district_of[index]
        splits, scraps = pieces_change(area, plan.pieces, unit.population, source, target, plan.districts)
        cost += plan.totals[0].split_cost * (splits + SCRAP_COST * scraps)
    return cost


@inline_kernel
def _aim_cost(graph: SearchGraph, plan: Partition, index: int, target: int) -> float:
    terms, unit, source = graph.terms[0], graph.units[index], plan.district_of[index]
    cost = 0.0
    for place in range(graph.first[index], graph.first[index + 1]):
        arc = graph.arcs[place]
        across = plan.district_of[arc.head]
        cost += arc.cost * (int(across == source) - int(across == target))
    if terms.spread != NO_SPREAD:
        cost += spread_between(terms, unit, plan.districts[target])
        cost -= spread_between(terms, unit, plan.districts[source])
    if terms.shape_weight:
        cost += _shape_change(graph, plan, index, target)
    if terms.counts_moved:
        stake = terms.moved_cost * unit.population or terms.empty_moved_cost * unit.members
        cost += stake * (int(unit.home == source) - int(unit.home == target))
    return cost


@kernel
def _shape_change(graph: SearchGraph, plan: Partition, index: int, target: int) -> float:
    terms, unit, source = graph.terms[0], graph.units[index], plan.district_of[index]
    lost = gained = unit.outer
    for place in range(graph.first[index], graph.first[index + 1]):
        arc = graph.arcs[place]
        across, length = plan.district_of[arc.head], graph.edges[arc.edge].length
        lost += -length if across == source else length
        gained += -length if across == target else length
    giving, taking = plan.districts[source], plan.districts[target]
    after = shape_of(terms, taking.perimeter + gained, taking.surface + unit.surface)
    if giving.size > 1:
        after += shape_of(terms, giving.perimeter - lost, giving.surface - unit.surface)
    return float(after - giving.shape - taking.shape)


@inline_kernel
def balance_cost(graph: SearchGraph, plan: Partition, unit: int, partner: int, target: int) -> float:
    """The change in all penalties when a unit moves, and a partner comes back unless that is -1."""
    source = plan.district_of[unit]
    people = graph.units[unit].population - (graph.units[partner].population if partner >= 0 else 0.0)
    cost = transfer_cost(plan, source, target, people)
    for quantity in range(graph.further.shape[1]):
        amount = graph.further[unit, quantity] - (graph.further[partner, quantity] if partner >= 0 else 0.0)
        cost += _further_cost(plan, source, target, quantity, amount)
    return cost


@kernel
def queued_balance_cost(graph: SearchGraph, plan: Partition, count: int, target: int) -> float:
    """The change in all penalties when the first `count` units of `plan.queue` move together."""
    source, people = plan.district_of[plan.queue[0]], 0.0
    for index in range(count):
        people += graph.units[plan.queue[index]].population
    cost = transfer_cost(plan, source, target, people)
    for quantity in range(graph.further.shape[1]):
        amount = 0.0
        for index in range(count):
            amount += graph.further[plan.queue[index], quantity]
        cost += _further_cost(plan, source, target, quantity, amount)
    return cost


@inline_kernel
def _further_cost(plan: Partition, source: int, target: int, quantity: int, amount: float) -> float:
    giving, taking = plan.further[source, quantity], plan.further[target, quantity]
    return _penalty_change(giving, -amount) + _penalty_change(taking, amount)


@inline_kernel
def transfer_cost(plan: Partition, source: int, target: int, people: float) -> float:
    """The change in the penalty when people pass from one district to another."""
    return _penalty_change(plan.districts[source], -people) + _penalty_change(plan.districts[target], people)


@inline_kernel
def _penalty_change(district: Any, people: float) -> float:
    before, after = district.excess, excess(district, district.population + people)
    slope = 1 + (before + after) / (2 * _DOUBLING_SHARE * district.target)
    return float(district.weight * slope * (after - before) + district.price * people)


@kernel
def typical_move(graph: SearchGraph, plan: Partition) -> tuple[float, float]:
    """The mean size of a border move's cost and of its population: the scales of the search.

    Splits are left out. They would set a temperature at which they are made freely.
    """
    cost, people = 0.0, 0.0
    border, count = plan.totals[0].cut_edges, 0
    for place in range(0, border, 1 + border // _SAMPLE):
        count += 1
        edge = graph.edges[plan.cut_edges[place]]
        for unit in (edge.one, edge.other):
            cost += abs(_aim_cost(graph, plan, unit, plan.district_of[edge.one + edge.other - unit]))
            people += graph.units[unit].population
    return (
        cost / (2 * count) if cost > 0 else 1.0,
        people / (2 * count) if people > 0 else graph.terms[0].ideal,
    )


@kernel
def adapt_penalties(plan: Partition, rate: float, outside: float, lowest: float, highest: float) -> None:
    """Steer each district towards spending the share `outside` of its time beyond the tolerance.

    Its weight scales the penalty outside the tolerance. Its price is a Lagrange multiplier on its
    population, which offsets a steady pull to grow or shrink, and so lets the weight stay low.
    """
    for number in range(len(plan.districts)):
        _adapt(plan.districts[number], rate, outside, lowest, highest)
        for quantity in range(plan.further.shape[1]):
            _adapt(plan.further[number, quantity], rate, outside, lowest, highest)


@inline_kernel
def _adapt(balance: Any, rate: float, outside: float, lowest: float, highest: float) -> None:
    side = int(balance.population > balance.upper) - int(balance.population < balance.lower)
    balance.price += rate * (side * balance.weight - _PRICE_LEAK * balance.price)
    balance.weight = min(max(balance.weight * (1 + rate * (abs(side) - outside)), lowest), highest)
