"""Tables of legs for a fleet whose cost of driving is not one distance times a rate.

The tables then have layers, one below the other. `durations`, `lengths` and `tolls` have one for each
profile. `distances` has one for each way of paying: it holds costs, by which the search picks its moves.
"""

from functools import partial

import numpy as np

from solvers._arrays import Floats, Ints, Records
from solvers._travel import Travel
from solvers.routing._auto.model.legs import Legs, table_of, with_tables
from solvers.routing._parts import Vehicle
from solvers.routing._problem import RoutingProblem
from solvers.routing._rules import Rule

# Beyond this many cells, the vehicles of a profile share a layer. Their routes are still priced exactly.
_MOST_CELLS = 30_000_000


def needs_layers(problem: RoutingProblem) -> bool:
    rates = map(problem.rates_of, problem.vehicles)
    has_times = Rule.DURATION_MATRIX in problem.rules
    return Rule.PROFILES in problem.rules or any(
        rate.matrix or (rate.driving and has_times) for rate in rates
    )


def layered_legs(problem: RoutingProblem, vehicles: list[Vehicle], places: Ints, types: Records) -> Legs:
    """Also gives each row of `types` its layers, and its rate and pace in their units."""
    travels = list(dict.fromkeys(map(problem.travel_of, vehicles)))
    profiles = np.array([travels.index(problem.travel_of(vehicle)) for vehicle in vehicles])
    tables = np.array(
        [_tables(travel, places) for travel in travels]
    )  # profile, measure, origin, destination
    no_way = np.isinf(tables).any(axis=1)
    np.nan_to_num(tables, copy=False, posinf=0.0)
    weights = np.column_stack(
        [types["length_rate"], types["driving_rate"] * types["slowness"], types["toll_rate"]]
    )
    is_paid = weights.any(axis=1)
    weights[~is_paid, 0] = 1.0
    types["true_rate"] = weights.sum(axis=1) * is_paid
    shares = np.round(weights / weights.sum(axis=1, keepdims=True), 9)
    if len(np.unique(np.column_stack([profiles, shares]), axis=0)) * no_way[0].size > _MOST_CELLS:
        shares = np.array([shares[profiles == profile].mean(axis=0) for profile in profiles])
    ways, layers = np.unique(np.column_stack([profiles, shares]), axis=0, return_inverse=True)
    costs = np.array([np.tensordot(way[1:], tables[int(way[0])], 1) for way in ways])
    width = len(places) + 1
    types["layer"], types["profile"] = layers * width, profiles * width
    minutes = tables[:, 1].sum(axis=(1, 2))[profiles] * types["slowness"]
    types["pace"] = (minutes + 1e-9) / (costs.sum(axis=(1, 2))[layers] + 1e-9)
    lengths, durations, tolls = (np.ascontiguousarray(tables[:, at]).reshape(-1, width) for at in range(3))
    none = np.zeros((0, 0))
    legs = Legs(none, none, none, np.zeros((0, 3)), True, 0, 0, len(places), np.inf, lengths, tolls)
    gaps = no_way[ways[:, 0].astype(int)].reshape(-1, width)
    return with_tables(legs, costs.reshape(-1, width), durations, gaps)


def _tables(travel: Travel, places: Ints) -> list[Floats]:
    """Lengths, durations and tolls. Without a matrix of durations, a vehicle's slowness is its pace."""
    lengths = table_of(travel.distances, places)
    durations = lengths if travel.duration_matrix is None else table_of(travel.durations, places)
    return [lengths, durations, table_of(partial(_tolls, travel), places)]


def _tolls(travel: Travel, origins: Ints, destinations: Ints) -> Floats:
    costs = travel.cost_matrix
    return np.where(origins == destinations, 0.0, 0.0 if costs is None else costs[origins, destinations])
