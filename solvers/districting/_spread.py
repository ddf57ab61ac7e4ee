"""The dispersion, inertia or distance of one district, for the checker."""

import math

import numpy as np

from solvers._arrays import Floats, Ints
from solvers.districting._graph import distances_between, metres_per_length
from solvers.districting._problem import DistrictingProblem

_FEW = 40  # for so few members it is quickest to try them all


def spread_of(problem: DistrictingProblem, members: Ints, centre: Floats | None) -> float:
    """About the given centre, or else the best."""
    graph = problem.graph
    scale = metres_per_length(graph) if problem.objective == "distance" else 1.0
    if centre is None:
        return scale * _least_spread(problem, members)
    assert graph.centres is not None
    return scale * float(
        distances_between(graph, centre, graph.centres[members]) @ problem.population[members]
    )


def _least_spread(problem: DistrictingProblem, members: Ints) -> float:
    """The spread about the best centre, without trying the members that provably are worse.

    Measured along straight lines, the spread is convex in the centre's position and never more than the
    true one. So its tangent plane at any member is a lower bound on the true spread about every other.
    """
    weights = np.ones(len(members)) if problem.objective == "dispersion" else problem.population[members]
    power = 2 if problem.objective == "inertia" else 1

    def spread_about(centres: Ints) -> float:
        return float((problem.graph.distances(centres[:, None], members) ** power @ weights).min())

    if len(members) <= _FEW:
        return spread_about(members)
    points = problem.graph.points[members]
    lower_bounds, least = np.zeros(len(members)), math.inf
    while lower_bounds[trial := int(np.argmin(lower_bounds))] < least:
        least = min(least, spread_about(members[[trial]]))
        lower_bounds = np.maximum(lower_bounds, _tangent_plane(points - points[trial], weights, power))
        lower_bounds[trial] = math.inf
    return least


def _tangent_plane(offsets: Floats, weights: Floats, power: int) -> Floats:
    """At each point, the plane that touches the spread where the offset is 0."""
    lengths = np.sqrt(np.einsum("ij,ij->i", offsets, offsets))
    slope = -power * (weights * np.where(lengths > 0, lengths, 1.0) ** (power - 2)) @ offsets
    return np.asarray(weights @ lengths**power + offsets @ slope)
