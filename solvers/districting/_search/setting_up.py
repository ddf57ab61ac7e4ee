"""From a problem to the graph that is searched, and from an assignment to a plan on that graph."""

from typing import NamedTuple

import numpy as np

from solvers._arrays import Ints, Records
from solvers.districting._bounds import POPULATION, DistrictBounds, widened
from solvers.districting._graph import EQUATOR_RADIUS_MILES
from solvers.districting._problem import DistrictingProblem, district_bounds
from solvers.districting._search.centres import recentre_all
from solvers.districting._search.graph import (
    DISPERSION,
    EDGE,
    FREE,
    INERTIA,
    NO_SPREAD,
    PINNED,
    SEALED,
    TERMS,
    UNIT,
    SearchGraph,
    contracted,
    new_graph,
)
from solvers.districting._search.partition import Partition, count_all, empty_partition
from solvers.districting._search.ranking import keep

_SPREADS = {"dispersion": DISPERSION, "inertia": INERTIA}
_SLACK = 0.9e-9  # just within the checker's, which leaves room for the drift of running sums
# What guides the search, in typical edges: an edge cut inside an area, a split area, a typical unit moved.
_INNER_EDGE_COST = 2.0
_SPLIT_COST = 30.0
_MOVED_UNIT_COST = 60.0


class Reduced(NamedTuple):
    graph: SearchGraph
    group_of: Ints  # the graph's unit for each of the problem's
    start: Ints  # -1 where a unit is blank


def reduced(problem: DistrictingProblem) -> Reduced:
    """The problem's graph, with the units that can only go together made one."""
    units, edges = _units(problem), _edges(problem)
    terms, bounds = _terms(problem), district_bounds(problem)
    _weigh_objectives(problem, terms, edges)
    group_of = _inseparable(problem, units, bounds)
    graph = contracted(new_graph(terms, widened(bounds, _SLACK), units, edges), group_of)
    start = np.full(len(graph.units), -1)
    if problem.start is not None:
        heaviest_last = np.argsort(problem.population, kind="stable")
        start[group_of[heaviest_last]] = problem.start.assignment[heaviest_last]
    return Reduced(graph, group_of, start)


def new_partition(graph: SearchGraph, district_of: Ints) -> Partition:
    plan = empty_partition(graph, district_of)
    count_all(graph, plan)
    recentre_all(graph, plan)
    keep(graph, plan)
    return plan


def _terms(problem: DistrictingProblem) -> Records:
    terms = np.zeros(1, TERMS)
    terms["ideal"] = problem.ideal
    terms["areas"] = 0 if problem.keep_whole is None else problem.keep_whole.max() + 1
    terms["spread"] = _SPREADS.get(problem.objective, NO_SPREAD)
    terms["curvature"] = problem.graph.centres_in_degrees / (12 * EQUATOR_RADIUS_MILES**2)
    terms["forbids_enclaves"], terms["counts_moved"] = not problem.allow_enclaves, problem.least_change
    return terms


def _units(problem: DistrictingProblem) -> Records:
    units = np.zeros(len(problem.ids), UNIT)
    units["population"], units["boundary"] = problem.population, problem.graph.on_rim
    units["mass"] = problem.population if problem.objective == "inertia" else 1
    units["x"], units["y"], units["z"] = problem.graph.points.T
    units["lock"] = np.select([problem.sealed, problem.pinned], [SEALED, PINNED], FREE)
    units["area"] = -1 if problem.keep_whole is None else problem.keep_whole
    units["home"] = -1
    if problem.start is not None:
        units["home"] = np.where(problem.pinned | problem.least_change, problem.start.assignment, -1)
    return units


def _edges(problem: DistrictingProblem) -> Records:
    graph = problem.graph
    edges = np.zeros(len(graph.connections), EDGE)
    edges["one"], edges["other"] = graph.connections.T
    if problem.objective not in _SPREADS:
        edges["length"][: len(graph.edges)] = graph.borders if problem.objective == "perimeter" else 1
    edges["cost"] = edges["length"]
    return edges


def _weigh_objectives(problem: DistrictingProblem, terms: Records, edges: Records) -> None:
    """Price split areas and people moved in the objective's units, high enough to come before it."""
    if not len(edges) or (problem.keep_whole is None and not problem.least_change):
        return
    typical = _typical_edge(problem, edges) or 1.0
    terms["moved_cost"] = _MOVED_UNIT_COST * typical / problem.population.mean()
    if problem.keep_whole is not None:
        one, other = problem.keep_whole[edges["one"]], problem.keep_whole[edges["other"]]
        edges["cost"] += _INNER_EDGE_COST * typical * ((one == other) & (one >= 0))
        terms["split_cost"] = _SPLIT_COST * typical


def _typical_edge(problem: DistrictingProblem, edges: Records) -> float:
    """What it adds to the objective, roughly, to push a border out of place by one unit."""
    if problem.objective not in _SPREADS:
        return float(edges["length"].mean())
    points = problem.graph.points
    step = float(np.linalg.norm(points[edges["one"]] - points[edges["other"]], axis=1).mean())
    if problem.objective == "dispersion":
        return step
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
