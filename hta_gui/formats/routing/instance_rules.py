"""The rules of a routing problem that a VRPLIB instance has no place for."""

import math

import numpy as np

from solvers.internal import Phrase
from solvers.routing import RoutingProblem

# Naming those that it holds, and not the others, means that a new rule is reported until it is written.
_HELD = (
    *("CAPACITY", "MAX_DURATION", "MAX_DISTANCE", "WINDOWS", "PICKUPS", "BACKHAULS", "PAIRS", "SKILLS"),
    *("LIMITED_FLEET", "SEVERAL_VEHICLES", "MIXED_FLEET", "COSTS", "SEVERAL_DEPOTS", "OPEN_ROUTES"),
    *("FIXED_STOPS", "DIRECTED", "START", "TRIPS", "READY_TIMES", "PRIZES"),
)


def has_plain_pairs(problem: RoutingProblem) -> bool:
    """Whether every stop is in a pair of one pickup and one delivery, with nothing else to carry."""
    pairs = problem.deliveries_of
    is_paired = 2 * len(pairs) == len(problem.stops) and all(len(stops) == 1 for stops in pairs.values())
    return (
        is_paired
        and not (problem.loaded.any(axis=1) & problem.unloaded.any(axis=1)).any()
        and bool(np.allclose(problem.loaded.sum(axis=0), problem.unloaded.sum(axis=0)))
    )


def lost_rules(problem: RoutingProblem) -> list[str]:
    whole = sorted(rule.value for rule in problem.rules if rule.name not in _HELD)
    return [*whole, *(rule for rule, is_lost in _lost_in_part(problem).items() if is_lost)]


def _lost_in_part(problem: RoutingProblem) -> dict[Phrase, bool]:
    """The format has one type for a problem, and one window for all the vehicles of a depot."""
    fleet = [kind for kind in problem.vehicles if kind.count != 0]
    in_pairs, is_open = has_plain_pairs(problem), all(kind.end is None for kind in fleet)
    collects, matrix = bool(problem.loaded.any()), problem.travel.distance_matrix
    keeps_backhauls = problem.backhauls and not (in_pairs or is_open)
    rates = [problem.rates_of(kind) for kind in fleet if problem.has_costs]
    hours = {(kind.start, problem.hours_of(kind)) for kind in fleet}
    return {
        Phrase("pairs among other stops"): bool(problem.deliveries_of) and not in_pairs,
        Phrase("routes that end elsewhere than they start"): any(kind.end != kind.start for kind in fleet)
        and (in_pairs or not is_open),
        Phrase("backhauls"): collects and problem.backhauls and not keeps_backhauls,
        Phrase("this choice on pickup-only routes"): collects
        and problem.backhauls_need_delivery != keeps_backhauls,
        Phrase("different shifts at one depot"): len(hours) > len({kind.start for kind in fleet}),
        Phrase("different speeds"): len({problem.travel.pace(kind.speed) for kind in problem.vehicles}) > 1,
        Phrase("costs per hour"): any(rate.duration or rate.driving or rate.service for rate in rates),
        Phrase("a matrix of costs"): any(rate.matrix for rate in rates),
        Phrase("optional stops"): any(stop.prize == 0 or (in_pairs and stop.prize) for stop in problem.stops),
        Phrase("goods that are ready late"): in_pairs and any(stop.ready for stop in problem.stops),
        Phrase("places with no way between them"): matrix is not None and math.isinf(matrix.max()),
    }
