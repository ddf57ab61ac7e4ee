"""Which of the search's work a problem needs."""

import math

from solvers.routing._auto.model.jobs import Job
from solvers.routing._auto.model.legs import Legs
from solvers.routing._auto.model.state import Features
from solvers.routing._problem import RoutingProblem
from solvers.routing._rules import Rule

_WALKED = {
    *(Rule.SEVERAL_WINDOWS, Rule.LATENESS, Rule.READY_TIMES, Rule.RIDES, Rule.SETUP, Rule.TIMES_PER_TYPE),
    *(Rule.POSITIONS, Rule.MAX_STOPS, Rule.MAX_DRIVING),
}


def features_of(
    problem: RoutingProblem, legs: Legs, jobs: list[Job], restricted: bool, distance_bound: float
) -> Features:
    rules = problem.rules
    reloads = _may_reload(problem)
    walked = reloads or len(legs.lengths) > 0 or _needs_the_walk(problem)
    timed = walked or bool(rules & {Rule.WINDOWS, Rule.BREAKS, Rule.DURATION_MATRIX})
    hourly = any(problem.rates_of(vehicle).duration for vehicle in problem.vehicles)
    durations_matter = hourly or bool(rules & {Rule.MAX_DURATION, Rule.BREAKS, Rule.BALANCE})
    pairs = Rule.PAIRS in rules
    load_profiles = pairs or reloads or bool(rules & {Rule.PICKUPS, Rule.SEVERAL_CAPACITIES})
    backhauls = problem.backhauls and not walked and (pairs or Rule.PICKUPS in rules)
    need_delivery = problem.backhauls_need_delivery and (pairs or Rule.PICKUPS in rules)
    huge_legs = legs.gap < math.inf or bool(legs.distances.max(initial=0.0) > distance_bound)
    intricate = (
        walked or durations_matter or backhauls or need_delivery or huge_legs or Rule.MAX_DISTANCE in rules
    )
    return Features(
        timed=timed,
        durations_matter=durations_matter,
        load_profiles=load_profiles,
        backhauls=backhauls,
        need_delivery=need_delivery,
        pairs=pairs,
        plain_pairs=not intricate and all(_is_plain_pair(job) for job in jobs if len(job.stops) > 1),
        restricted=restricted,
        reversible=not (pairs or (Rule.BACKHAULS in rules and problem.backhauls) or has_windows(jobs)),
        huge_legs=huge_legs,
        order_free=not (timed or load_profiles),
        priced_by_detour=not (load_profiles or intricate),
        walked=walked,
        reloads=reloads,
        lateness=Rule.LATENESS in rules,
        optional=any(job.prize is not None for job in jobs),
        charges=any(job.prize is not None or any(job.crowding) for job in jobs),
    )


def _may_reload(problem: RoutingProblem) -> bool:
    elsewhere = any(set(problem.reloads_of(vehicle)) - {vehicle.start} for vehicle in problem.vehicles)
    return Rule.TRIPS in problem.rules or (elsewhere and Rule.GOODS_DEPOTS in problem.rules)


def _needs_the_walk(problem: RoutingProblem) -> bool:
    """Time segments can hold one plain break, and pairs but no chains."""
    for vehicle in problem.vehicles:
        rests = problem.breaks_of(vehicle)
        is_intricate = any(rest.more_windows or rest.max_load or not rest.has_window for rest in rests)
        if (
            len(rests) > 1
            or is_intricate
            or (rests and problem.compulsory_breaks)
            or problem.rates_of(vehicle).service
        ):
            return True
    has_chain = any(stop.after is not None and stop.id in problem.deliveries_of for stop in problem.stops)
    return has_chain or bool(problem.rules & _WALKED)


def has_windows(jobs: list[Job]) -> bool:
    return sum(job.stops[0].close < math.inf for job in jobs) > len(jobs) / 2


def _is_plain_pair(job: Job) -> bool:
    pickup, delivery, *others = job.stops
    carries_nothing_else = not any(pickup.demand) and not any(delivery.pickup)
    return not others and carries_nothing_else and pickup.pickup in ((), delivery.demand)
