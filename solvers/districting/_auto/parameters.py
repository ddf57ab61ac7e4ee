"""How a region is to be redrawn.

No single set of annealing parameters suits every map, so each attempt picks them at random.
"""

import math
from typing import NamedTuple

import numpy as np

from solvers._arrays import Ints
from solvers.districting._auto.regions import Region
from solvers.districting._search.graph import FREE

_COARSEST = 10  # units per district
# Temperatures, in typical moves. Where the costs of moves differ more, a lower last temperature is better.
_HOT, _COLD = 0.5, 0.09
_COLDEST, _COLDEST_FOR_SPREAD, _COLDEST_FOR_PEOPLE = 0.025, 0.01, 0.001
_CARVING, _CARVING_SHARE, _ADDING_NO_SPLIT = 0.9, 0.6, 0.8
_SHAKING_HOT, _SHAKING_COLD = 1.0, 0.3


class AttemptParameters(NamedTuple):
    afresh: bool  # whether `start` has yet to be completed
    start: Ints
    coarsest: float  # units per district
    hot: float  # the first temperature
    cold: float  # the last
    iterations: int
    carving: int = 0  # so many of them may go to finding a start that splits few areas
    adds_no_split: bool = False  # the areas that the start keeps whole move only as a whole


def random_parameters(
    region: Region, afresh: bool, from_home: bool, iterations: int, rng: np.random.Generator
) -> AttemptParameters:
    """Start from the pinned units alone, or else from the present plan on a graph of any coarseness.

    With least change, `from_home` makes "afresh" mean from the start plan.
    """
    units, terms = region.graph.units, region.graph.terms[0]
    coldest = _COLDEST_FOR_SPREAD if terms["spread"] else _COLDEST
    cold = on_log_scale(rng, _COLDEST_FOR_PEOPLE if terms["counts_moved"] else coldest, _COLD)
    if afresh:
        start = np.where((units["lock"] != FREE) | from_home, units["home"], -1)
        return AttemptParameters(True, start, _COARSEST, _HOT, cold, iterations)
    coarsest = on_log_scale(rng, _COARSEST, max(_COARSEST, len(units) / len(region.districts)))
    return AttemptParameters(
        False, region.district_of, coarsest, on_log_scale(rng, 3 * cold, _HOT), cold, iterations
    )


def shaking_parameters(region: Region, iterations: int) -> AttemptParameters:
    """Anneal the present plan at a high temperature, on the finest graph.

    Under least change every unit that leaves home costs a whole typical move. At a low temperature, the
    search never makes the few exchanges in a row that a tight tolerance needs.
    """
    return AttemptParameters(False, region.district_of, math.inf, _SHAKING_HOT, _SHAKING_COLD, iterations)


def on_log_scale(rng: np.random.Generator, low: float, high: float) -> float:
    return math.exp(rng.uniform(math.log(low), math.log(high)))


def for_whole_areas(
    parameters: AttemptParameters, is_valid: bool, rng: np.random.Generator
) -> AttemptParameters:
    """Most of what is drawn afresh is carved. It may take a further split to mend a broken rule."""
    if parameters.afresh and rng.random() < _CARVING:
        carving = int(_CARVING_SHARE * parameters.iterations)
        return parameters._replace(carving=carving, adds_no_split=True)
    return parameters._replace(adds_no_split=is_valid and rng.random() < _ADDING_NO_SPLIT)
