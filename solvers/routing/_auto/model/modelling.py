"""A routing problem as the arrays that the kernels read."""

import math
from dataclasses import dataclass

import numpy as np

from solvers._arrays import Bools, Floats, Ints, Records
from solvers._nearness import local_order
from solvers.routing._auto.model.features import features_of, has_windows
from solvers.routing._auto.model.jobs import Job, VehicleType, free_vehicle_types, open_jobs
from solvers.routing._auto.model.layers import layered_legs, needs_layers
from solvers.routing._auto.model.legs import Legs, new_legs
from solvers.routing._auto.model.neighbours import Neighbours, neighbour_lists
from solvers.routing._auto.model.sites import site_loads, site_table, with_slack
from solvers.routing._auto.model.state import Model
from solvers.routing._auto.model.vehicle_types import settle_costs, type_table
from solvers.routing._auto.model.walk_rules import walk_rules
from solvers.routing._parts import Stop, Vehicle, may_serve
from solvers.routing._problem import RoutingProblem

_TRIP_TIE = 1e-7  # of the drive to a typical stop
_LATEST = 10_000.0  # minutes, where any lateness is allowed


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
    vehicles = [vehicle_type.vehicle for vehicle_type in vehicle_types]
    types = type_table(problem, vehicle_types, len(stops))
    is_layered = needs_layers(problem)
    legs = layered_legs(problem, vehicles, places, types) if is_layered else new_legs(problem.travel, places)
    from_depot, load_change = site_loads(problem, stops, len(places) + 1)
    capacities = with_slack(np.array([problem.capacity_of(vehicle) for vehicle in vehicles]))
    peaks = np.maximum(from_depot, from_depot + load_change)
    load_weights = 1 / np.where(peaks.any(axis=0), peaks.sum(axis=0) / len(jobs), 1.0)
    sites = site_table(problem, jobs, stops, firsts)
    sites["load"], sites["relative_load"] = from_depot[:, 0], peaks @ load_weights + 1e-9
    sites["depot_distance"][: len(stops)] = reach = _reach(problem, legs, places, len(stops))
    visit_count = sum(len(job.stops) * (job.visits or len(job.patterns[0])) for job in jobs)
    distance_bound = 4.0 * visit_count * (float(reach.max()) or 1.0)  # more than any plan's distance
    prizes = np.full(len(stops), math.inf)
    prizes[firsts] = [math.inf if job.prize is None else job.prize for job in jobs]
    most_charges = _most_charges(problem, jobs)
    settle_costs(types, problem, legs, distance_bound, most_charges)
    allowed = _allowed(problem, jobs, vehicle_types, firsts)
    allowed &= (peaks[: len(stops), None, :] <= capacities[None, :, :]).all(axis=2)
    empty_day_cost, idle_cost = _penalties(problem, types, sites, distance_bound, most_charges)
    minutes_a_stop = sites["service"].mean() + types["pace"].mean() * reach.mean() / 4
    drive_costs = (reach + (reach.mean() or 1.0) / 10) * (
        types["rate"] + types["hourly"] * types["pace"]
    ).mean()
    has = features_of(problem, legs, jobs, not allowed[firsts].all(), distance_bound)
    walked = (stops, vehicles) if has.walked else ([], [])
    neighbours, insertion_neighbours = _neighbours(
        problem, legs, jobs, sites[: len(stops)], places, vehicles[0]
    )
    every_day = range(1, problem.days + 1)
    return Model(
        legs=legs,
        has=has,
        sites=sites,
        vehicle_types=types,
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
        most_routes=math.inf if problem.most_vehicles is None else float(problem.most_vehicles),
        empty_day_cost=empty_day_cost,
        idle_cost=idle_cost,
        prizes=prizes,
        crowding=_crowding_costs(jobs, drive_costs[firsts]),
        rules=walk_rules(problem, *walked, places, _TRIP_TIE * float(drive_costs.mean())),
        backwards=problem.timing == "late",
    )


def _reach(problem: RoutingProblem, legs: Legs, places: Ints, stop_count: int) -> Floats:
    """From the nearest depot to each stop. In layers, the farthest that any of them makes it."""
    if len(legs.lengths):
        layers = legs.distances.reshape(-1, legs.nowhere + 1, legs.nowhere + 1)
        reach = layers[:, stop_count:-1, :stop_count].min(axis=1).max(axis=0)
    else:
        reach = problem.travel.distances(places[stop_count:, None], places[None, :stop_count]).min(axis=0)
    return np.where(reach < legs.gap, reach, 0.0)


def _neighbours(
    problem: RoutingProblem, legs: Legs, jobs: list[Job], stops: Records, places: Ints, vehicle: Vehicle
) -> tuple[Neighbours, Neighbours]:
    def minutes(origins: Ints, destinations: Ints) -> Floats:
        return problem.travel.durations(places[origins], places[destinations], vehicle.speed)

    return neighbour_lists(legs, stops, minutes if has_windows(jobs) else None)


def _most_charges(problem: RoutingProblem, jobs: list[Job]) -> float:
    """For stops that are skipped or late."""
    late = sum(min(stop.late_minutes, _LATEST) * problem.days for job in jobs for stop in job.stops)
    return sum(job.prize or 0.0 for job in jobs) + problem.late_cost * late


def _penalties(
    problem: RoutingProblem, vehicle_types: Records, sites: Records, distance_bound: float, charges: float
) -> tuple[float, float]:
    """For an empty day, and for an idle vehicle on duty: more than either could ever save."""
    rate, hourly, pace = vehicle_types["rate"], vehicle_types["hourly"], vehicle_types["pace"]
    minutes = pace * distance_bound + sites["service"].sum() + sites["open"].max()
    by_time = (hourly + vehicle_types["service_rate"]) * minutes
    costliest_route = float((vehicle_types["fixed"] + rate * distance_bound + by_time).max()) + charges
    # A minute out of balance is charged less than three minutes of driving.
    most_imbalance = 3 * float(((rate / pace + hourly) * minutes).max())
    idle_cost = costliest_route + most_imbalance if vehicle_types["on_duty"].any() else 0.0
    return max(costliest_route, idle_cost) * (2 * problem.days * problem.no_empty_day), idle_cost


def _crowding_costs(jobs: list[Job], drive_costs: Floats) -> Floats:
    """For each pattern. A day too few between two visits costs as much as driving to the stop."""
    days = [short for job in jobs for short in job.crowding or (0,) * len(job.patterns)]
    return np.asarray(days * np.repeat(drive_costs, [len(job.patterns) for job in jobs]))


def _allowed(
    problem: RoutingProblem, jobs: list[Job], vehicle_types: list[VehicleType], firsts: Ints
) -> Bools:
    allowed = np.ones((firsts[-1] + len(jobs[-1].stops), len(vehicle_types)), np.bool_)
    depots = [{kind.vehicle.start, *problem.reloads_of(kind.vehicle)} for kind in vehicle_types]
    for first, job in zip(firsts.tolist(), jobs, strict=True):
        for stop in job.stops:
            if stop.skills or stop.fixed_to:
                allowed[first] &= [may_serve(kind.vehicle, kind.names[0], stop) for kind in vehicle_types]
            if stop.depot is not None:
                allowed[first] &= [stop.depot in own for own in depots]
    return allowed
