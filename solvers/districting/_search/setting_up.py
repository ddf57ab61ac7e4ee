"""From a problem to the graph that is searched, and from an assignment to a plan on that graph."""

from typing import NamedTuple

import numpy as np

from solvers._arrays import Bools, Floats, Ints, Records
from solvers.districting._bounds import POPULATION, DistrictBounds, widened
from solvers.districting._graph import EQUATOR_RADIUS_MILES, in_space
from solvers.districting._problem import (
    DistrictingProblem,
    centre_districts,
    district_bounds,
    given_centres,
    start_districts,
)
from solvers.districting._search.centres import recentre_all
from solvers.districting._search.graph import (
    DISPERSION,
    EDGE,
    FREE,
    INERTIA,
    NO_SPREAD,
    PINNED,
    SEALED,
    SITE,
    TERMS,
    UNIT,
    SearchGraph,
    contracted,
    new_graph,
)
from solvers.districting._search.partition import Partition, count_all, empty_partition
from solvers.districting._search.ranking import keep

_SPREADS = {"dispersion": DISPERSION, "inertia": INERTIA, "distance": DISPERSION}
_SLACK = 0.9e-9  # just within the checker's, which leaves room for the drift of running sums
# What guides the search, in typical edges: a split, and a typical unit moved.
_SPLIT_COST = 30.0
_MOVED_UNIT_COST = 60.0
_LEAST_SURFACE = 1e-6  # of the mean, so that no district has none


class Reduced(NamedTuple):
    graph: SearchGraph
    group_of: Ints  # the graph's unit for each of the problem's
    start: Ints  # -1 where a unit is blank


def reduced(problem: DistrictingProblem) -> Reduced:
    """The problem's graph, with the units that can only go together made one."""
    centres = centre_districts(problem)
    given = np.where(centres >= 0, centres, start_districts(problem))
    units, edges = _units(problem, given, centres >= 0), _edges(problem)
    terms, (bounds, further) = _terms(problem), _scaled_quantities(problem)
    _weigh_objectives(problem, terms, edges)
    group_of = _inseparable(problem, units, bounds)
    graph = contracted(new_graph(terms, bounds, _sites(problem), units, further, edges), group_of)
    start, heaviest_last = np.full(len(graph.units), -1), np.argsort(problem.population, kind="stable")
    start[group_of[heaviest_last]] = given[heaviest_last]
    return Reduced(graph, group_of, start)


def new_partition(graph: SearchGraph, district_of: Ints) -> Partition:
    plan = empty_partition(graph, district_of)
    count_all(graph, plan)
    recentre_all(graph, plan)
    keep(graph, plan)
    return plan


def _terms(problem: DistrictingProblem) -> Records:
    terms = np.zeros(1, TERMS)
    terms["ideal"], terms["everyone"] = problem.ideal, problem.population.sum()
    terms["areas"] = 0 if problem.keep_whole is None else problem.keep_whole.max() + 1
    terms["spread"] = _SPREADS.get(problem.objective, NO_SPREAD)
    terms["curvature"] = problem.graph.centres_in_degrees / (12 * EQUATOR_RADIUS_MILES**2)
    terms["shape_weight"] = (problem.objective == "polsby-popper") / (4 * np.pi * problem.districts)
    terms["forbids_enclaves"], terms["counts_moved"] = not problem.allow_enclaves, problem.least_change
    return terms


def _scaled_quantities(problem: DistrictingProblem) -> tuple[DistrictBounds, Floats]:
    """All bounds, and the further quantities. Each adds up to the population, so one scale serves all."""
    bounds = widened(district_bounds(problem), _SLACK)
    further = np.zeros((len(problem.ids), len(problem.also_balance)))
    for column, quantity in enumerate(problem.also_balance):
        scale = problem.population.sum() / quantity.amounts.sum()
        further[:, column] = scale * quantity.amounts
        for field in ("target", "lower", "upper"):
            bounds[field][:, POPULATION + 1 + column] *= scale
    return bounds, further


def _sites(problem: DistrictingProblem) -> Records:
    sites, centres = np.zeros(problem.districts, SITE), given_centres(problem)
    if centres:
        points = in_space(problem.graph, np.array(list(centres.values())))
        sites[[name in centres for name in problem.names]] = [(1, *point) for point in points]
    return sites


def _units(problem: DistrictingProblem, given: Ints, is_centre: Bools) -> Records:
    graph, units = problem.graph, np.zeros(len(problem.ids), UNIT)
    units["population"], units["boundary"], units["members"] = problem.population, graph.on_rim, 1
    units["mass"] = problem.population if problem.objective in ("inertia", "distance") else 1
    units["x"], units["y"], units["z"] = graph.points.T
    units["lock"] = np.select([problem.sealed, problem.pinned | is_centre], [SEALED, PINNED], FREE)
    units["area"] = -1 if problem.keep_whole is None else problem.keep_whole
    units["home"] = np.where((units["lock"] != FREE) | problem.least_change, given, -1)
    if problem.objective == "polsby-popper":
        assert graph.areas is not None
        assert graph.borders is not None
        assert graph.perimeters is not None
        units["surface"] = np.maximum(graph.areas, _LEAST_SURFACE * (graph.areas.mean() or 1.0))
        shared = np.bincount(graph.edges.ravel(), np.repeat(graph.borders, 2), len(units))
        units["outer"] = graph.perimeters - shared
    return units


def _edges(problem: DistrictingProblem) -> Records:
    graph = problem.graph
    edges = np.zeros(len(graph.connections), EDGE)
    edges["one"], edges["other"] = graph.connections.T
    if problem.objective not in _SPREADS:
        edges["length"][: len(graph.edges)] = 1 if problem.objective == "cut-edges" else graph.borders
    if problem.objective != "polsby-popper":
        edges["cost"] = edges["length"]
    return edges


def _weigh_objectives(problem: DistrictingProblem, terms: Records, edges: Records) -> None:
    """Price split areas and people moved in the objective's units, high enough to come before it."""
    if not len(edges) or (problem.keep_whole is None and not problem.least_change):
        return
    typical = _typical_edge(problem, edges) or 1.0
    terms["moved_cost"] = _MOVED_UNIT_COST * typical / problem.population.mean()
    # An empty unit must weigh less than any other, since people come before units.
    terms["empty_moved_cost"] = terms["moved_cost"] * problem.population[problem.population > 0].min() / 2
    terms["split_cost"] = _SPLIT_COST * typical


def _typical_edge(problem: DistrictingProblem, edges: Records) -> float:
    """What it adds to the objective, roughly, to push a border out of place by one unit."""
    if problem.objective == "polsby-popper":
        assert problem.graph.areas is not None
        # A square district's score grows by this much for each length that its perimeter does.
        slope = 2 / (np.pi * np.sqrt(problem.graph.areas.sum() * problem.districts) or 1.0)
        return float(2 * slope * edges["length"].mean())
    if problem.objective not in _SPREADS:
        return float(edges["length"].mean())
    points = problem.graph.points
    step = float(np.linalg.norm(points[edges["one"]] - points[edges["other"]], axis=1).mean())
    if problem.objective == "dispersion":
        return step
    if problem.objective == "distance":
        return float(problem.population.mean() * step)
    return float(problem.population.mean() * step**2 * np.sqrt(len(points) / problem.districts))


def _inseparable(problem: DistrictingProblem, units: Records, bounds: DistrictBounds) -> Ints:
    """Groups of units that share a district in every valid plan, and that the search need not tell apart."""
    singly = np.arange(len(units))
    if problem.objective in _SPREADS:  # these need the position of every unit
        return singly
    hosts = problem.hanging.host_of(bounds["lower"][:, POPULATION].min(), problem.allow_enclaves)
    alike = np.logical_and.reduce([units[field] == units[field][hosts] for field in ("lock", "home", "area")])
    groups = problem.graph.pieces(np.where(alike, hosts, singly))
    return groups if groups.max() + 1 >= problem.districts else singly
