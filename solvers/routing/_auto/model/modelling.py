"""A routing problem as the arrays that the kernels read."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from solvers._arrays import Bools, Floats, Ints, Records
from solvers._nearness import local_order
from solvers.routing._auto.model.jobs import Job, VehicleType, free_vehicle_types, open_jobs
from solvers.routing._auto.model.legs import Legs, new_legs
from solvers.routing._auto.model.neighbours import neighbour_lists
from solvers.routing._auto.model.state import NONE, SITE, VEHICLE_TYPE, Features, Model
from solvers.routing._parts import Break, Stop
from solvers.routing._problem import RoutingProblem
from solvers.routing._rules import Rule

# Room for the error of adding fractions, well inside what the checker allows.
_SLACK = 1e-11
# Where distance is free it still costs this share of the cheapest other cost, to settle ties.
_TIE_SHARE = 1e-3


@dataclass(frozen=True)
class Encoding:
    """A model, and what its numbers stand for."""

    problem: RoutingProblem
    model: Model
    stops: list[Stop]
    jobs: dict[int, Job]  # by their first stop
    vehicle_types: list[VehicleType]


def encode(problem: RoutingProblem) -> Encoding | None:
    """None if no free vehicle may serve any stop."""
    jobs = open_jobs(problem)
    vehicle_types = free_vehicle_types(problem, len(jobs))
    if not jobs or not vehicle_types:
        return None
    # Near stops then share the processor's cache.
    order = local_order(problem.travel, np.array([job.stops[0].place for job in jobs]))
    jobs = [jobs[index] for index in order.tolist()]
    stops = [stop for job in jobs for stop in job.stops]
    firsts = np.cumsum([0, *(len(job.stops) for job in jobs[:-1])])
    model = _model(problem, jobs, vehicle_types, firsts)
    servable = np.asarray(model.allowed.any(axis=1))
    by_first = {first: job for first, job in zip(firsts.tolist(), jobs, strict=True) if servable[first]}
    return Encoding(problem, model, stops, by_first, vehicle_types) if by_first else None


def _model(problem: RoutingProblem, jobs: list[Job], vehicle_types: list[VehicleType], firsts: Ints) -> Model:
    stops = [stop for job in jobs for stop in job.stops]
    places = np.array([stop.place for stop in stops] + [depot.place for depot in problem.depots])
    legs = new_legs(problem.travel, places)
    from_depot, load_change = _loads(problem, stops, len(places) + 1)
    vehicles = [vehicle_type.vehicle for vehicle_type in vehicle_types]
    capacities = _with_slack(np.array([problem.capacity_of(vehicle) for vehicle in vehicles]))
    peaks = np.maximum(from_depot, from_depot + load_change)
    load_weights = 1 / np.where(peaks.any(axis=0), peaks.sum(axis=0) / len(jobs), 1.0)
    sites = _sites(problem, jobs, stops, firsts)
    sites["load"], sites["relative_load"] = from_depot[:, 0], peaks @ load_weights + 1e-9
    reach = problem.travel.distances(places[len(stops) :, None], places[None, : len(stops)]).min(axis=0)
    sites["depot_distance"][: len(stops)] = reach = np.where(np.isfinite(reach), reach, 0.0)
    visit_count = sum(len(job.stops) * (job.visits or len(job.patterns[0])) for job in jobs)
    distance_bound = 4.0 * visit_count * (float(reach.max()) or 1.0)  # more than any plan's distance
    type_table = _vehicle_types(problem, vehicle_types, legs, distance_bound)
    allowed = _allowed(jobs, vehicle_types, firsts, len(stops))
    allowed &= (peaks[: len(stops), None, :] <= capacities[None, :, :]).all(axis=2)
    empty_day_cost, idle_cost = _penalties(problem, type_table, sites, distance_bound)
    minutes_a_stop = sites["service"].mean() + type_table["pace"].mean() * reach.mean() / 4

    def minutes(origins: Ints, destinations: Ints) -> Floats:
        return problem.travel.durations(places[origins], places[destinations], vehicles[0].speed)

    by_time = minutes if _has_windows(jobs) else None
    neighbours, insertion_neighbours = neighbour_lists(legs, sites[: len(stops)], by_time)
    every_day = range(1, problem.days + 1)
    return Model(
        legs=legs,
        has=_features(problem, legs, jobs, not allowed[firsts].all(), distance_bound),
        sites=sites,
        vehicle_types=type_table,
        capacities=capacities,
        from_depot=from_depot,
        load_change=load_change,
        load_weights=load_weights,
        minute_weight=1 / (float(minutes_a_stop) or 1.0),
        allowed=allowed,
        patterns=np.array([[day in days for day in every_day] for job in jobs for days in job.patterns]),
        neighbours=neighbours,
        insertion_neighbours=insertion_neighbours,
        stop_count=len(stops),
        visit_count=visit_count,
        days=problem.days,
        empty_day_cost=empty_day_cost,
        idle_cost=idle_cost,
    )


def _penalties(
    problem: RoutingProblem, vehicle_types: Records, sites: Records, distance_bound: float
) -> tuple[float, float]:
    """For an empty day, and for an idle vehicle on duty: more than either could ever save."""
    rate, hourly, pace = vehicle_types["rate"], vehicle_types["hourly"], vehicle_types["pace"]
    minutes = pace * distance_bound + sites["service"].sum() + sites["open"].max()
    costliest_route = float((vehicle_types["fixed"] + rate * distance_bound + hourly * minutes).max())
    # A minute out of balance is charged less than three minutes of driving.
    most_imbalance = 3 * float(((rate / pace + hourly) * minutes).max())
    idle_cost = costliest_route + most_imbalance if vehicle_types["on_duty"].any() else 0.0
    return max(costliest_route, idle_cost) * (2 * problem.days * problem.no_empty_day), idle_cost


def _with_slack(limits: Any) -> Any:
    return limits + _SLACK * np.maximum(1.0, np.abs(limits))


def _loads(problem: RoutingProblem, stops: list[Stop], site_count: int) -> tuple[Floats, Floats]:
    """What each site needs from the depot, and how it changes what is aboard."""
    rows = [problem.stop_index[stop.id] for stop in stops]
    from_depot, change = np.zeros((2, site_count, problem.load_count))
    from_depot[: len(rows)] = problem.unloaded[rows] * [[stop.after is None] for stop in stops]
    change[: len(rows)] = problem.loaded[rows] - problem.unloaded[rows]
    return from_depot, change


def _sites(problem: RoutingProblem, jobs: list[Job], stops: list[Stop], firsts: Ints) -> Records:
    table = np.zeros(len(stops) + len(problem.depots) + 1, SITE)
    sites = table[: len(stops)]
    sizes = np.array([len(job.stops) for job in jobs])
    sites["job"], sites["job_size"] = np.repeat(firsts, sizes), np.repeat(sizes, sizes)
    sites["partner"] = np.arange(1, len(stops) + 1)
    sites["partner"][firsts + sizes - 1] = NONE
    urgency = [-math.inf if job.begun else -max(stop.priority for stop in job.stops) for job in jobs]
    sites["rank"][firsts] = np.unique(urgency, return_inverse=True)[1]
    sites["visits"][firsts] = [job.visits for job in jobs]
    sites["pattern_count"][firsts] = [len(job.patterns) for job in jobs]
    sites["first_pattern"] = np.cumsum(sites["pattern_count"]) - sites["pattern_count"]
    sites["delivers"] = [any(stop.demand) for stop in stops]
    sites["collects"] = [any(stop.pickup) or stop.id in problem.deliveries_of for stop in stops]
    sites["service"], sites["open"] = [stop.service for stop in stops], [stop.open for stop in stops]
    sites["close"] = _with_slack(np.array([stop.close for stop in stops]))
    return table


def _vehicle_types(
    problem: RoutingProblem, vehicle_types: list[VehicleType], legs: Legs, distance_bound: float
) -> Records:
    table = np.zeros(len(vehicle_types), VEHICLE_TYPE)
    table["on_duty"] = [vehicle_type.on_duty for vehicle_type in vehicle_types]
    first_depot = legs.nowhere - len(problem.depots)
    for row, vehicle in zip(table, (vehicle_type.vehicle for vehicle_type in vehicle_types), strict=True):
        row["start"] = first_depot + vehicle.start
        row["end"] = legs.nowhere if vehicle.end is None else first_depot + vehicle.end
        row["pace"] = problem.travel.pace(vehicle.speed)
        row["leave"], row["finish"] = problem.hours_of(vehicle)
        row["max_duration"] = vehicle.max_duration
        row["max_distance"] = min(vehicle.max_distance, legs.gap / 2)
        rest = vehicle.rest or Break(0.0)
        row["has_break"], row["break_minutes"] = vehicle.rest is not None, rest.minutes
        row["break_open"], row["break_latest"] = rest.open, rest.latest_start
        row["true_rate"] = vehicle.cost_per_distance if problem.has_costs else 1.0
        if problem.has_costs:
            row["true_fixed"], row["hourly"] = vehicle.fixed_cost, vehicle.cost_per_hour / 60
    for limit in ("finish", "max_duration", "max_distance", "break_latest"):
        table[limit] = _with_slack(table[limit])
    rates = np.concatenate(
        [table["true_rate"], table["hourly"] * table["pace"], table["true_fixed"] / distance_bound]
    )
    cheapest = rates[rates > 0].min() if rates.any() else 1.0
    table["rate"] = np.where(table["true_rate"] > 0, table["true_rate"], _TIE_SHARE * cheapest)
    table["fixed"] = distance_bound if problem.objective == "vehicles-first" else table["true_fixed"]
    return table


def _allowed(jobs: list[Job], vehicle_types: list[VehicleType], firsts: Ints, stop_count: int) -> Bools:
    allowed = np.ones((stop_count, len(vehicle_types)), np.bool_)
    for first, job in zip(firsts.tolist(), jobs, strict=True):
        for stop in job.stops:
            if stop.skills or stop.vehicle is not None:
                allowed[first] &= [vehicle_type.may_serve(stop) for vehicle_type in vehicle_types]
    return allowed


def _features(
    problem: RoutingProblem, legs: Legs, jobs: list[Job], restricted: bool, distance_bound: float
) -> Features:
    rules = problem.rules
    timed = bool(rules & {Rule.WINDOWS, Rule.BREAKS, Rule.DURATION_MATRIX})
    hourly = problem.has_costs and any(vehicle.cost_per_hour for vehicle in problem.vehicles)
    durations_matter = hourly or bool(rules & {Rule.MAX_DURATION, Rule.BREAKS, Rule.BALANCE})
    pairs = Rule.PAIRS in rules
    load_profiles = pairs or bool(rules & {Rule.PICKUPS, Rule.SEVERAL_CAPACITIES})
    backhauls = problem.backhauls and (pairs or Rule.PICKUPS in rules)
    need_delivery = problem.backhauls_need_delivery and (pairs or Rule.PICKUPS in rules)
    huge_legs = legs.gap < math.inf or bool(legs.distances.max(initial=0.0) > distance_bound)
    intricate = durations_matter or backhauls or need_delivery or huge_legs or Rule.MAX_DISTANCE in rules
    return Features(
        timed=timed,
        durations_matter=durations_matter,
        load_profiles=load_profiles,
        backhauls=backhauls,
        need_delivery=need_delivery,
        pairs=pairs,
        plain_pairs=not intricate and all(_is_plain_pair(job) for job in jobs if len(job.stops) > 1),
        restricted=restricted,
        reversible=not (pairs or backhauls or _has_windows(jobs)),
        huge_legs=huge_legs,
        order_free=not (timed or load_profiles),
        priced_by_detour=not (load_profiles or intricate),
    )


def _has_windows(jobs: list[Job]) -> bool:
    return sum(job.stops[0].close < math.inf for job in jobs) > len(jobs) / 2


def _is_plain_pair(job: Job) -> bool:
    pickup, delivery, *others = job.stops
    carries_nothing_else = not any(pickup.demand) and not any(delivery.pickup)
    return not others and carries_nothing_else and pickup.pickup in ((), delivery.demand)
