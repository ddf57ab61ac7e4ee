"""What a move would cost, and the penalty on population outside the tolerance."""

from typing import Any

from solvers._compile import inline_kernel, kernel
from solvers.districting._search.graph import FREE, NO_SPREAD, SEALED, SearchGraph
from solvers.districting._search.partition import Partition, excess, splits_change, spread_between

# The penalty's slope doubles at this share of the target, so that people flow from full to less full.
_DOUBLING_SHARE = 0.05
_SAMPLE = 1000  # cut edges
_PRICE_LEAK = 0.1


@inline_kernel
def may_cross(graph: SearchGraph, unit: int, neighbour: int) -> bool:
    """Whether the locks let a unit join the district of a neighbour."""
    return bool(graph.units[unit].lock == FREE and graph.units[neighbour].lock != SEALED)


@inline_kernel
def move_cost(graph: SearchGraph, plan: Partition, index: int, target: int) -> float:
    """The change in cut edges, spread, people moved and split areas, with the centres where they are."""
    terms, unit, source = graph.terms[0], graph.units[index], plan.district_of[index]
    cost = 0.0
    for place in range(graph.first[index], graph.first[index + 1]):
        arc = graph.arcs[place]
        across = plan.district_of[arc.head]
        cost += arc.cost * (int(across == source) - int(across == target))
    if terms.spread != NO_SPREAD:
        cost += spread_between(terms, unit, graph.units[plan.districts[target].centre])
        cost -= spread_between(terms, unit, graph.units[plan.districts[source].centre])
    if terms.counts_moved:
        cost += terms.moved_cost * unit.population * (int(unit.home == source) - int(unit.home == target))
    if unit.area >= 0:
        cost += terms.split_cost * splits_change(plan.areas[unit.area], source, target)
    return cost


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
    """The mean size of a border move's cost and of its population: the scales of the search."""
    cost, people = 0.0, 0.0
    border, count = plan.totals[0].cut_edges, 0
    for place in range(0, border, 1 + border // _SAMPLE):
        count += 1
        edge = graph.edges[plan.cut_edges[place]]
        for unit in (edge.one, edge.other):
            cost += abs(move_cost(graph, plan, unit, plan.district_of[edge.one + edge.other - unit]))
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
    for district in plan.districts:
        side = int(district.population > district.upper) - int(district.population < district.lower)
        district.price += rate * (side * district.weight - _PRICE_LEAK * district.price)
        district.weight = min(max(district.weight * (1 + rate * (abs(side) - outside)), lowest), highest)
