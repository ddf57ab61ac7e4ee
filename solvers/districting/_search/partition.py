"""A plan on a `SearchGraph`, with totals that follow each move."""

from typing import Any, NamedTuple

import numpy as np

from solvers._arrays import Ints, Records, record_type
from solvers._compile import inline_kernel, kernel
from solvers.districting._bounds import POPULATION
from solvers.districting._search.graph import DISPERSION, NO_SPREAD, SearchGraph
from solvers.districting._search.pieces import count_in_piece, empty_pieces, least_piece

_BALANCE = "population target lower upper excess weight price"
# `count`, `total` and `squares` tally the districts across the border. That tells whether they are all the
# same, with no table of districts against districts. Spreads are measured from `x`, `y` and `z`.
_DISTRICT = record_type(
    "size boundary is_enclave first_member centre has_site count total squares",
    f"{_BALANCE} x y z spread surface perimeter shape",
)
# Moves may make so many `passing_enclaves`, on their way to a plan with none.
# Contiguity faults are stray pieces and missing districts. No move adds one, so moves do not count them.
_TOTALS = record_type(
    "cut_edges outside enclaves passing_enclaves contiguity_faults moved_units splits scraps unsaved visit",
    "excess moved objective split_cost",
)
_NOTE = record_type("next previous is_unsaved visit search leader waiting", "lower_bound")
RANK = record_type("", "faults moved moved_units splits scraps objective")


class Partition(NamedTuple):
    district_of: Ints
    totals: Records
    districts: Records
    further: Records  # for each district and further quantity, which counts as a population of its own
    areas: Records
    pieces: Records
    notes: Records  # for each unit: its district's list of members, and working space
    cut_edges: Ints  # in the first `totals.cut_edges` places
    cut_edge_place: Ints
    queue: Ints
    best: Ints  # the best plan so far, which differs from `district_of` only in the `unsaved` units
    best_rank: Records
    unsaved: Ints


def empty_partition(graph: SearchGraph, district_of: Ints) -> Partition:
    """A partition that `count_all` has yet to fill."""
    units, edges = len(graph.units), len(graph.edges)
    districts, totals = np.zeros(len(graph.bounds), _DISTRICT), np.zeros(1, _TOTALS)
    further = np.zeros((len(districts), graph.further.shape[1]), record_type("", _BALANCE))
    # Pricing a move is faster with the bounds and the site beside the population.
    districts[["target", "lower", "upper"]] = graph.bounds[:, POPULATION]
    districts[["has_site", "x", "y", "z"]] = graph.sites
    if further.size:
        further[["target", "lower", "upper"]] = graph.bounds[:, POPULATION + 1 :]
    totals["split_cost"] = graph.terms["split_cost"]
    areas, pieces = empty_pieces(graph)
    return Partition(
        district_of=district_of.copy(),
        totals=totals,
        districts=districts,
        further=further,
        areas=areas,
        pieces=pieces,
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
        set_centre(graph, plan.districts[plan.district_of[unit]], unit)
    for unit in range(len(graph.units)):
        _count_unit(graph, plan, unit, 1)
    for index in range(len(graph.edges)):
        edge = graph.edges[index]
        one, other = plan.district_of[edge.one], plan.district_of[edge.other]
        if one != other:
            _count_cut(graph, plan, index, one, other, 1)
    for district in plan.districts:
        _count_shape(graph.terms[0], plan.totals[0], district)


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
    _count_shape(graph.terms[0], plan.totals[0], plan.districts[source])
    _count_shape(graph.terms[0], plan.totals[0], plan.districts[target])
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
    """What a unit adds to the spread about a centre, which is another unit or that of a district."""
    squared = (unit.x - centre.x) ** 2 + (unit.y - centre.y) ** 2 + (unit.z - centre.z) ** 2
    squared *= 1 + terms.curvature * squared  # from a chord of the globe to its arc
    return float(unit.mass * (np.sqrt(squared) if terms.spread == DISPERSION else squared))


@inline_kernel
def shape_of(terms: Any, perimeter: float, surface: float) -> float:
    """A district's part of the mean of 1 / Polsby-Popper."""
    return float(terms.shape_weight * perimeter * perimeter / surface)


@inline_kernel
def set_centre(graph: SearchGraph, district: Any, unit: int) -> None:
    if not district.has_site:
        centre = graph.units[unit]
        district.centre, district.x, district.y, district.z = unit, centre.x, centre.y, centre.z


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
    _count_people(totals, district, sign * unit.population)
    for quantity in range(graph.further.shape[1]):
        _count_people(totals, plan.further[number, quantity], sign * graph.further[index, quantity])
    _list_member(plan.notes, district, index, sign)
    if terms.spread != NO_SPREAD:
        spread = sign * spread_between(terms, unit, district)
        district.spread += spread
        totals.objective += spread
    if terms.shape_weight:
        district.surface += sign * unit.surface
        district.perimeter += sign * unit.outer
    if terms.counts_moved and unit.home >= 0 and unit.home != number:
        totals.moved += sign * unit.population
        totals.moved_units += sign * unit.members
    if unit.area >= 0:
        area, least = plan.areas[unit.area], least_piece(district)
        count_in_piece(totals, area, plan.pieces, number, unit.population, sign, least)


@inline_kernel
def _count_people(totals: Any, balance: Any, people: float) -> None:
    balance.population += people
    beyond = excess(balance, balance.population)
    totals.outside += int(beyond > 0) - int(balance.excess > 0)
    totals.excess += beyond - balance.excess
    balance.excess = beyond


@inline_kernel
def _count_shape(terms: Any, totals: Any, district: Any) -> None:
    if terms.shape_weight:
        shape = shape_of(terms, district.perimeter, district.surface) if district.size else 0.0
        totals.objective += shape - district.shape
        district.shape = shape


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
    length = sign * graph.edges[edge].length
    if graph.terms[0].shape_weight:
        plan.districts[one].perimeter += length
        plan.districts[other].perimeter += length
    else:
        totals.objective += length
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
