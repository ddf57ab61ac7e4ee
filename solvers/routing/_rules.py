"""The rules that a routing problem can have beyond one depot, equal vehicles and one capacity."""

import dataclasses
import math
from collections.abc import Sequence
from enum import Enum

from solvers._messages import Phrase
from solvers.routing._parts import Stop, Vehicle


class Rule(Enum):
    MAX_DURATION = Phrase("a longest route time")
    MAX_DISTANCE = Phrase("a longest route distance")
    WINDOWS = Phrase("time windows and shifts")
    BREAKS = Phrase("breaks")
    CAPACITY = Phrase("a capacity")
    SEVERAL_CAPACITIES = Phrase("several capacities")
    PICKUPS = Phrase("pickups")
    BACKHAULS = Phrase("backhauls")
    PAIRS = Phrase("pickup-delivery pairs")
    LIMITED_FLEET = Phrase("a limited fleet")
    SEVERAL_VEHICLES = Phrase("more than one vehicle")
    MIXED_FLEET = Phrase("a mixed fleet")
    COSTS = Phrase("vehicle costs")
    SEVERAL_DEPOTS = Phrase("several depots")
    OPEN_ROUTES = Phrase("open routes")
    SKILLS = Phrase("skills")
    FIXED_STOPS = Phrase("stops fixed to a vehicle")
    START = Phrase("a given start")
    LOCKED_ROUTES = Phrase("locked routes")
    PRIORITIES = Phrase("priorities")
    BALANCE = Phrase("balanced workloads")
    DAYS = Phrase("several days")
    NO_EMPTY_DAY = Phrase("a tour on every day")
    DIRECTED = Phrase("one-way distances or gaps")
    DURATION_MATRIX = Phrase("a matrix of travel times")
    VEHICLES_FIRST = Phrase("fewest vehicles first")
    TRIPS = Phrase("several trips")
    SEVERAL_WINDOWS = Phrase("several windows for a stop")
    LATENESS = Phrase("allowed lateness")
    READY_TIMES = Phrase("goods that are ready late")
    GOODS_DEPOTS = Phrase("goods at a given depot")
    RIDES = Phrase("a longest ride")
    SETUP = Phrase("set-up times")
    LOADING = Phrase("loading times")
    TIMES_PER_TYPE = Phrase("service times by type of vehicle")
    PRIZES = Phrase("optional stops")
    POSITIONS = Phrase("stops that come first or last")
    VISIT_GAPS = Phrase("gaps between visits")
    MAX_STOPS = Phrase("a limit on a route's stops")
    MAX_DRIVING = Phrase("a longest driving time")
    NO_START = Phrase("routes that begin at their first stop")
    SPEED_FACTORS = Phrase("speed factors")
    PROFILES = Phrase("matrices by vehicle")
    MOST_VEHICLES = Phrase("a limit on the vehicles in use")
    LEAST_TIME = Phrase("least time as the aim")


def stop_rules(stops: Sequence[Stop]) -> dict[Rule, bool]:
    return {
        Rule.SKILLS: any(stop.skills for stop in stops),
        Rule.FIXED_STOPS: any(stop.fixed_to for stop in stops),
        Rule.PRIORITIES: len({stop.priority for stop in stops}) > 1,
        Rule.SEVERAL_WINDOWS: any(stop.more_windows for stop in stops),
        Rule.LATENESS: any(stop.late_minutes and stop.close < math.inf for stop in stops),
        Rule.READY_TIMES: any(stop.ready for stop in stops),
        Rule.RIDES: any(stop.max_ride < math.inf for stop in stops),
        Rule.SETUP: any(stop.setup for stop in stops),
        Rule.TIMES_PER_TYPE: any(stop.service_per_type or stop.setup_per_type for stop in stops),
        Rule.PRIZES: any(stop.prize is not None for stop in stops),
        Rule.POSITIONS: any(stop.position for stop in stops),
        Rule.VISIT_GAPS: any(stop.min_gap > 1 for stop in stops),
    }


def fleet_rules(fleet: Sequence[Vehicle]) -> dict[Rule, bool]:
    size = sum(math.inf if vehicle.count is None else vehicle.count for vehicle in fleet)
    return {
        Rule.MAX_DURATION: any(vehicle.max_duration < math.inf for vehicle in fleet),
        Rule.MAX_DISTANCE: any(vehicle.max_distance < math.inf for vehicle in fleet),
        Rule.BREAKS: any(vehicle.breaks for vehicle in fleet),
        Rule.LIMITED_FLEET: size < math.inf,
        Rule.SEVERAL_VEHICLES: size > 1,
        Rule.MIXED_FLEET: len({dataclasses.replace(v, id="", count=1, start=0, end=0) for v in fleet}) > 1,
        Rule.SEVERAL_DEPOTS: len({d for v in fleet for d in (v.start, v.end) if d is not None}) > 1,
        Rule.OPEN_ROUTES: any(vehicle.end is None for vehicle in fleet),
        Rule.NO_START: any(vehicle.start is None for vehicle in fleet),
        Rule.TRIPS: any(vehicle.trips != 1 for vehicle in fleet),
        Rule.MAX_STOPS: any(vehicle.max_stops is not None for vehicle in fleet),
        Rule.MAX_DRIVING: any(vehicle.max_driving < math.inf for vehicle in fleet),
        Rule.SPEED_FACTORS: any(vehicle.speed_factor != 1 for vehicle in fleet),
    }
