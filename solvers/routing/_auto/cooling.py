"""The cooling schedule.

First minimise unassigned jobs and routes, then anneal, and finish near zero temperature.
"""

import math

from solvers._arrays import Ints
from solvers.routing._auto.evaluation.loads import fewest_routes
from solvers.routing._auto.model.state import Search
from solvers.routing._auto.settings import AutoSettings

_FIRST_PENALTY = 20.0  # of a typical stop's load beyond capacity, in typical legs
_BALANCE_SLOPE = 0.9  # the charge for each minute that a route is too short, in minutes of driving
_DOMINANT_FIXED_COSTS = 2.0  # times the cost of driving
_SERVING_SHARE = 0.3
# Fleet minimisation ends after this share of the run without progress, unless only one job is unassigned.
_PATIENCE = 0.15
# With no vehicle to spare, good plans lie farther apart.
_TIGHT_FLEET_FACTOR = 4.0
# Beyond this many visits a run is too short to recover from a high first temperature.
_MOST_VISITS_AT_FULL_TEMPERATURE = 1000
_SHORT_ROUTE = 12
_LONGEST_OVERLOAD = 0.06  # as a share of the run
_PENALTY_JUMP = 3.0
_QUENCH_FROM = 0.985
_QUENCH = 1e-3


class Cooling:
    def __init__(self, search: Search, jobs: Ints, settings: AutoSettings, balance: bool) -> None:
        """Takes the scale of costs from the search's best solution, so that any unit behaves alike."""
        model, state, routes = search.model, search.state, search.best.routes
        routes = routes[routes["size"] > 0]
        vehicle_types = model.vehicle_types[routes["vehicle_type"]]
        rates = vehicle_types["rate"] + vehicle_types["hourly"] * vehicle_types["pace"]
        driving = float((rates * routes["distance"]).sum())
        state["unit_cost"] = driving * _share_of_a_leg(search) if driving else _typical_prize(search)
        state["soft_penalty"] = _FIRST_PENALTY * state["unit_cost"]
        if balance and driving:
            state["usual_duration"] = routes["duration"].mean()
            minutes_driven = (vehicle_types["pace"] * routes["distance"]).sum()
            state["balance_slope"] = _BALANCE_SLOPE * driving / minutes_driven
        saves_vehicles = vehicle_types["fixed"].sum() > _DOMINANT_FIXED_COSTS * driving
        state["fewest_routes"] = fewest_routes(search, jobs) if saves_vehicles else len(search.work.routes)
        state["minimising_fleet"] = True
        self._minimise_until = settings.fleet_share if saves_vehicles else _SERVING_SHARE
        for_size = min(1.0, math.sqrt(_MOST_VISITS_AT_FULL_TEMPERATURE / model.visit_count))
        self._first = settings.first_temperature * for_size
        self._first *= _TIGHT_FLEET_FACTOR if saves_vehicles and model.has.timed else 1.0
        self._last = settings.last_temperature
        self._record = (math.inf, math.inf)  # the fewest routes, and the fewest unassigned jobs with them
        self._record_share = self._cooling_from = 0.0
        self._quenched = False
        # An overload that saves a vehicle would be worth nearly any penalty, and never be undone.
        self._may_overload = not saves_vehicles
        self._has_fixed_costs = bool(model.vehicle_types["fixed"].any())
        self._last_within_limits = 0.0

    def advance(self, search: Search, share: float) -> bool:
        """Set the temperature for this share of the run. True if the search should return to its best."""
        state, go_back = search.state, False
        if state["minimising_fleet"] and self._is_fleet_minimised(search, share):
            state["minimising_fleet"], state["soft"] = False, self._may_overload and _overloads_help(search)
            state["route_limit"] = len(search.work.routes)
            self._cooling_from, go_back = min(share, _QUENCH_FROM), True
        if search.work.totals["overloaded"] == 0:
            self._last_within_limits = share
        elif self._has_fixed_costs and share - self._last_within_limits > _LONGEST_OVERLOAD:
            state["soft_penalty"] *= _PENALTY_JUMP
            self._last_within_limits, go_back = share, True
        if share >= _QUENCH_FROM and not self._quenched:
            state["soft"], self._quenched, go_back = False, True, True
        cooled = 0.0 if state["minimising_fleet"] else (share - self._cooling_from) / (1 - self._cooling_from)
        temperature = state["unit_cost"] * self._first * (self._last / self._first) ** cooled
        state["temperature"] = temperature * (_QUENCH if self._quenched else 1.0)
        return go_back

    def _is_fleet_minimised(self, search: Search, share: float) -> bool:
        state = search.state
        if state["unassigned_feasible"] == 0 and search.work.totals["routes"] <= state["fewest_routes"]:
            return True
        reached = (state["route_limit"], state["unassigned_feasible"])
        if state["unassigned_feasible"] and reached < self._record:
            self._record, self._record_share = reached, share
        stuck = self._record[1] > 1 and share - self._record_share > _PATIENCE
        return stuck or share >= self._minimise_until


def _overloads_help(search: Search) -> bool:
    """They do where room is hard to make. Long routes with vehicles to spare are better searched without."""
    model, routes = search.model, search.best.totals["routes"]
    spare_vehicles = len(model.vehicle_types) == model.days == 1 and len(search.best.routes) > 2 * routes
    return not model.has.pairs and not (spare_vehicles and model.visit_count > _SHORT_ROUTE * routes)


def _share_of_a_leg(search: Search) -> float:
    """The mean leg between two stops, as a share of all distance; but not far below the mean of all legs."""
    nodes, routes = search.best.nodes, search.best.routes[search.best.routes["size"] > 0]
    depot_legs = nodes["leg"][routes["head"]] + nodes["leg"][nodes["previous"][routes["head"] + 1]]
    between_stops = 1 - depot_legs.sum() / routes["distance"].sum()
    return float(max(between_stops / max(1, (routes["size"] - 1).sum()), 0.1 / (routes["size"] + 1).sum()))


def _typical_prize(search: Search) -> float:
    """For a first plan that drives nowhere."""
    prizes = search.model.prizes[search.model.prizes < math.inf]
    return float(prizes.mean() / 2) if prizes.any() else 1e-9
