"""Small problems with the rules of real fleets mixed at random, on top of the plainer ones."""

import math
from dataclasses import replace

import numpy as np

from solvers.routing import Break
from tests.solvers.routing.auto.problems import Mixer


class FleetMixer(Mixer):
    def problem(self, count, most_days=3):
        plain = super().problem(count, most_days)
        pick, sometimes = self.random.choice, self.sometimes
        vehicles = [self._real_vehicle(vehicle) for vehicle in plain.vehicles]
        if self.has("split shifts") and vehicles[0].shift_end < math.inf:
            vehicles.append(replace(vehicles[0], shift=2, shift_start=400, shift_end=700))
        stops = []
        for stop in plain.stops:
            stops.append(self._real_stop(stop, stops, vehicles))
        return replace(
            plain,
            stops=tuple(stops),
            depots=tuple(replace(depot, service=sometimes("loading", 10, 0)) for depot in plain.depots),
            vehicles=tuple(vehicles),
            travel=self._with_costs(plain.travel),
            objective="time" if self.has("time") and self.has("hours") else plain.objective,
            late_cost=pick([1, 1, 0.2, 3]),
            timing="late" if self.has("backwards") else "early",
            most_vehicles=sometimes("most vehicles", pick([1, 2]), None),
            add_priorities=self.has("sums"),
            compulsory_breaks=self.has("compulsory"),
            profiles={"bike": self._with_costs(self._travel(len(plain.travel)))},
        )

    def _with_costs(self, travel):
        if not (self.has("costs") and self.has("cost matrix")):
            return travel
        generator = np.random.default_rng(self.random.randrange(10**9))
        return replace(travel, cost_matrix=generator.uniform(0, 50, (len(travel), len(travel))))

    def _break(self):
        pick, sometimes = self.random.choice, self.sometimes
        opens = pick([20, 60, 130])
        return sometimes(
            "free breaks",
            Break(15),
            Break(
                pick([5, 15]),
                opens,
                opens + 40,
                sometimes("break windows", ((opens + 70, opens + 100),), ()),
                sometimes("break loads", (pick([0, 0.7]),), ()),
            ),
        )

    def _real_vehicle(self, vehicle):
        pick, sometimes = self.random.choice, self.sometimes
        depots = range(self.depot_count)
        return replace(
            vehicle,
            start=sometimes("no start", pick([None, vehicle.start]), vehicle.start),
            more_breaks=tuple(self._break() for _ in range(sometimes("more breaks", pick([1, 1, 2]), 0))),
            break_after=sometimes("break after", pick([70, 120]), 360),
            trips=pick([1, 2, 3, None]) if self.has("trips") or self.has("reloads") else 1,
            reload_at=sometimes("reload at", pick([tuple(depots), (pick(depots),)]), ()),
            max_stops=sometimes("max stops", pick([1, 2, 3]), None),
            max_driving=sometimes("max driving", pick([80, 140]), math.inf),
            speed_factor=sometimes("speed factors", pick([0.8, 1.5]), 1),
            cost_per_driving_hour=sometimes("driving costs", pick([30, 90]), 0),
            cost_per_service_hour=sometimes("service costs", 50, 0),
            profile=sometimes("profiles", pick(["", "bike"]), ""),
            type=pick(["", "lift"]),
        )

    def _real_stop(self, stop, earlier, vehicles):
        pick, sometimes = self.random.choice, self.sometimes
        later = ((stop.close + 40, stop.close + pick([60, 150])),) if stop.close < math.inf else ()
        stop = replace(
            stop,
            other_vehicles=sometimes("lists", (vehicles[-1].name(0),), ()) if stop.vehicle else (),
            more_windows=later if self.has("several windows") or self.has("lunch") else (),
            late_minutes=sometimes("lateness", pick([10, 45]), 0),
            ready=sometimes("ready", pick([20, 80]), 0),
            depot=sometimes("goods", self.random.randrange(self.depot_count), None),
            max_ride=sometimes("rides", pick([40, 70]), math.inf),
            setup=sometimes("setup", pick([5, 15]), 0),
            prize=sometimes("prizes", pick([0, 20, 60, 300]), None),
            position=sometimes("positions", pick([None, None, "first", "last"]), None),
            min_gap=sometimes("gaps", 2, 1) if not stop.patterns and 2 * stop.visits - 1 <= self.days else 1,
            spread=self.has("spread"),
            service_per_type=sometimes("types", (("lift", pick([0, 25])),), ()),
            setup_per_type=sometimes("types", (("lift", 8),), ()),
        )
        links = [other for other in earlier if other.after is not None and any(other.pickup)]
        if links and stop.after and sometimes("chains", True, False):
            link = pick(links)
            return replace(
                stop, after=link.id, visits=link.visits, patterns=link.patterns, min_gap=link.min_gap
            )
        source = next((other for other in earlier if other.id == stop.after), stop)
        return replace(stop, visits=source.visits, patterns=source.patterns, min_gap=source.min_gap)
