"""A plan on a `SearchGraph`, with totals that follow each move."""

from typing import Any, NamedTuple

import numpy as np

from solvers._arrays import Ints, Records, record_type
from solvers._compile import inline_kernel, kernel
from solvers.districting._bounds import POPULATION
from solvers.districting._search.graph import DISPERSION, NO_SPREAD, SearchGraph

# A tally holds the count, sum and sum of squares of some district numbers. That tells whether they are all
# the same, with no table of districts against districts, or of areas against districts.
_TALLY = "count total squares"
_DISTRICT = record_type(
    f"size boundary is_enclave first_member centre {_TALLY}",
    "population target lower upper excess spread weight price",
)
# Contiguity faults are stray pieces and missing districts. No move adds one, so moves do not count them.
_TOTALS = record_type(
    "cut_edges outside enclaves contiguity_faults splits unsaved visit", "excess moved objective"
)
_NOTE = record_type("next previous is_unsaved visit search leader waiting", "lower_bound")
RANK = record_type("", "faults moved splits objective")


class Partition(NamedTuple):
    district_of: Ints
    totals: Records
    districts: Records  # the tally is of the districts across its border
    areas: Records  # the tally is of its units' districts
    notes: Records  # for each unit: its district's list of members, and working space
    cut_edges: Ints  # in the first `totals.cut_edges` places
    cut_edge_place: Ints
    queue: Ints
    best: Ints  # the best plan so far, which differs from `district_of` only in the `unsaved` units
    best_rank: Records
    unsaved: Ints


def empty_partition(graph: SearchGraph, district_of: Ints) -> Partition:
    """A partition that `count_all` has yet to fill."""
    units, edges, terms = len(graph.units), len(graph.edges), graph.terms[0]
    districts = np.zeros(len(graph.bounds), _DISTRICT)
    # Pricing a move is faster with the bounds beside the population.
    districts[["target", "lower", "upper"]] = graph.bounds[:, POPULATION]
    return Partition(
        district_of=district_of.copy(),
        totals=np.zeros(1, _TOTALS),
        districts=districts,
        areas=np.zeros(terms["areas"], record_type(_TALLY)),
        notes=np.zeros(units, _NOTE),
        cut_edges=np.empty(edges, np.int64),
        cut_edge_place=np.empty(edges, np.int64),
        queue=np.empty(units, np.int64),
        best=district_of.copy(),
        best_rank=np.full(1, np.inf, RANK),
        unsaved=np.empty(units, np.int64),
    )


@kernel
def count_all(graph: SearchGraph, plan: Partition) -> None:
    for district in plan.districts:
        district.first_member = -1
    for unit in range(len(graph.units)):
        plan.districts[plan.district_of[unit]].centre = unit
    for unit in range(len(graph.units)):
        _count_unit(graph, plan, unit, 1)
    for index in range(len(graph.edges)):
        edge = graph.edges[index]
        one, other = plan.district_of[edge.one], plan.district_of[edge.other]
        if one != other:
            _count_cut(graph, plan, index, one, other, 1)


@kernel
def move(graph: SearchGraph, plan: Partition, unit: int, target: int) -> None:
    """Put a unit into another district, whatever rule that breaks."""
    source = plan.district_of[unit]
    _count_unit(graph, plan, unit, -1)
    plan.district_of[unit] = target
    _count_unit(graph, plan, unit, 1)
    for index in range(graph.first[unit], graph.first[unit + 1]):
        arc = graph.arcs[index]
        across = plan.district_of[arc.head]
        if across != source:
            _count_cut(graph, plan, arc.edge, source, across, -1)
        if across != target:
            _count_cut(graph, plan, arc.edge, target, across, 1)
    if not plan.notes[unit].is_unsaved:
        plan.notes[unit].is_unsaved = 1
        plan.unsaved[plan.totals[0].unsaved] = unit
        plan.totals[0].unsaved += 1


@inline_kernel
def excess(district: Any, population: float) -> float:
    """How far a population is outside a district's bounds."""
    return float(max(0.0, max(population - district.upper, district.lower - population)))


@inline_kernel
def spread_between(terms: Any, unit: Any, centre: Any) -> float:
    """What a unit adds to the dispersion or the inertia about a centre."""
    squared = (unit.x - centre.x) ** 2 + (unit.y - centre.y) ** 2 + (unit.z - centre.z) ** 2
    squared *= 1 + terms.curvature * squared  # from a chord of the globe to its arc
    return float(unit.mass * (np.sqrt(squared) if terms.spread == DISPERSION else squared))


@inline_kernel
def splits_change(area: Any, source: int, target: int) -> int:
    """1 if moving one of an area's units would split it, and -1 if that would make it whole."""
    total, squares = area.total + target - source, area.squares + target * target - source * source
    return int(area.count * squares != total * total) - int(_is_mixed(area))


@inline_kernel
def _is_mixed(tally: Any) -> bool:
    return bool(tally.count * tally.squares != tally.total * tally.total)


@inline_kernel
def _add(tally: Any, district: int, sign: int) -> None:
    tally.count += sign
    tally.total += sign * district
    tally.squares += sign * district * district


@inline_kernel
def _count_unit(graph: SearchGraph, plan: Partition, index: int, sign: int) -> None:
    """Add a unit to its district's totals, or with a `sign` of -1 take it out."""
    terms, totals, unit = graph.terms[0], plan.totals[0], graph.units[index]
    number = plan.district_of[index]
    district = plan.districts[number]
    district.size += sign
    district.boundary += sign * unit.boundary
    district.population += sign * unit.population
    beyond = excess(district, district.population)
    totals.outside += int(beyond > 0) - int(district.excess > 0)
    totals.excess += beyond - district.excess
    district.excess = beyond
    _list_member(plan.notes, district, index, sign)
    if terms.spread != NO_SPREAD:
        spread = sign * spread_between(terms, unit, graph.units[district.centre])
        district.spread += spread
        totals.objective += spread
    if terms.counts_moved and unit.home >= 0 and unit.home != number:
        totals.moved += sign * unit.population
    if unit.area >= 0:
        area = plan.areas[unit.area]
        totals.splits -= _is_mixed(area)
        _add(area, number, sign)
        totals.splits += _is_mixed(area)


@inline_kernel
def _list_member(notes: Records, district: Any, unit: int, sign: int) -> None:
    note = notes[unit]
    if sign > 0:
        note.previous, note.next = -1, district.first_member
        district.first_member = unit
    elif note.previous >= 0:
        notes[note.previous].next = note.next
    else:
        district.first_member = note.next
    if note.next >= 0:
        notes[note.next].previous = unit if sign > 0 else note.previous


@inline_kernel
def _count_cut(graph: SearchGraph, plan: Partition, edge: int, one: int, other: int, sign: int) -> None:
    """Count an edge as cut between two districts, or with a `sign` of -1 no longer."""
    totals = plan.totals[0]
    totals.objective += sign * graph.edges[edge].length
    if sign > 0:
        plan.cut_edges[totals.cut_edges], plan.cut_edge_place[edge] = edge, totals.cut_edges
    else:
        last, place = plan.cut_edges[totals.cut_edges - 1], plan.cut_edge_place[edge]
        plan.cut_edges[place], plan.cut_edge_place[last] = last, place
    totals.cut_edges += sign
    if graph.terms[0].forbids_enclaves:
        _count_contact(totals, plan.districts[one], other, sign)
        _count_contact(totals, plan.districts[other], one, sign)


@inline_kernel
def _count_contact(totals: Any, district: Any, across: int, sign: int) -> None:
    _add(district, across, sign)
    is_enclave = int(district.boundary == 0 and district.count > 0 and not _is_mixed(district))
    totals.enclaves += is_enclave - district.is_enclave
    district.is_enclave = is_enclave
