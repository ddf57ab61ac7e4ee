"""Small routing problems with the rules mixed at random, and their optima by brute force."""

import dataclasses
import itertools
import math
import random
from functools import cache

import numpy as np

from solvers.routing import Break, Depot, Reload, Route, RoutingPlan, RoutingProblem, Stop, Travel, Vehicle
from solvers.routing._checking.route_check import check_route


def scattered(count, seed=0, vehicles=None, unit=1.0, **options):
    """Stops with loads of 1 to 9 on a square, around one depot."""
    generator = np.random.default_rng(seed)
    points = np.vstack([[50, 50], generator.uniform(0, 100, (count, 2))]) * unit
    loads = generator.integers(1, 10, count).tolist()
    return RoutingProblem(
        stops=tuple(Stop(id=f"s{n}", place=n + 1, demand=(load,)) for n, load in enumerate(loads)),
        depots=(Depot(id="depot", place=0),),
        vehicles=vehicles or (Vehicle(count=None, capacity=(40,)),),
        travel=Travel(points),
        **options,
    )


def on_a_line(positions, vehicles, stops=None, **options):
    """The depot is at 0. Stops are named a, b, c…, and `stops` has the fields of some by name."""
    names = "abcdefghijklmnop"[: len(positions)]
    return RoutingProblem(
        stops=tuple(Stop(id=n, place=p + 1, **(stops or {}).get(n, {})) for p, n in enumerate(names)),
        depots=options.pop("depots", (Depot(id="depot", place=0),)),
        vehicles=tuple(vehicles),
        travel=options.pop("travel", Travel(np.array([[x, 0.0] for x in (0, *positions)]))),
        **options,
    )


class Mixer:
    """Each rule is in a problem with a chance of one in three."""

    def __init__(self, seed, always=()):
        self.random = random.Random(seed)
        self._chosen = dict.fromkeys(always, True)

    def has(self, rule):
        return self._chosen.setdefault(rule, self.random.random() < 1 / 3)

    def sometimes(self, rule, value, otherwise):
        return value if self.has(rule) and self.random.random() < 0.6 else otherwise

    def problem(self, count, most_days=3):
        self.days = self.random.randint(1, most_days) if self.has("days") else 1
        self.depot_count = 2 if self.has("depots") else 1
        vehicles = tuple(
            self._vehicle(name) for name in (("van", "truck") if self.has("mixed") else ("van",))
        )
        stops = []
        for number in range(count):
            stops.append(self._stop(number, stops, vehicles))
        return RoutingProblem(
            stops=tuple(stops),
            depots=tuple(Depot(id=f"d{n}", place=count + n) for n in range(self.depot_count)),
            vehicles=vehicles,
            travel=self._travel(count + self.depot_count),
            days=self.days,
            objective="vehicles-first" if self.has("fleet") and self.has("fewest") else "distance",
            backhauls=self.has("backhauls"),
            backhauls_need_delivery=self.has("backhauls") and self.has("need"),
        )

    def with_start(self, problem):
        """A start plan that cares for no rule, names a stranger, and may be locked."""
        names = [stop.id for stop in problem.stops if self.random.random() < 0.8] + ["stranger"]
        self.random.shuffle(names)
        drivers = [problem.vehicles[0].name(0), problem.vehicles[-1].name(1), "nobody"]
        routes = [
            Route(name, tuple(names[n::3]), self.random.randint(1, problem.days))
            for n, name in enumerate(drivers)
        ]
        return dataclasses.replace(problem, start=RoutingPlan(tuple(routes)))

    def _load(self):
        return tuple(self.random.choice([0.1, 0.2, 0.6, 1]) for _ in range(1 + self.has("capacities")))

    def _vehicle(self, name):
        pick, sometimes = self.random.choice, self.sometimes
        return Vehicle(
            id=name,
            count=pick([1, 2, 3]) if self.has("mixed") or self.has("limited") else None,
            capacity=(pick([0.9, 1.5, 3]), 2.0),
            start=self.random.randrange(self.depot_count),
            end=sometimes("open", None, self.random.randrange(self.depot_count)),
            shift_start=sometimes("shifts", 30, 0),
            shift_end=sometimes("shifts", pick([200, 300]), math.inf),
            max_duration=sometimes("duration", pick([120, 200]), math.inf),
            max_distance=sometimes("distance", pick([100, 150]), math.inf),
            speed=sometimes("speeds", pick([45, 90]), None),
            fixed_cost=sometimes("costs", pick([20, 500]), 0),
            cost_per_distance=sometimes("costs", pick([1, 2.5]), 0),
            cost_per_hour=sometimes("costs", 40, 0),
            skills=sometimes("skills", frozenset({"cold"}), frozenset()),
            rest=sometimes("breaks", Break(20, 50, pick([70, 110])), None),
        )

    def _stop(self, number, earlier, vehicles):
        pick, sometimes = self.random.choice, self.sometimes
        opens = sometimes("windows", self.random.uniform(0, 150), 0)
        collects = sometimes("pickups", True, False)
        stop = Stop(
            id=f"s{number}",
            place=sometimes("twins", pick([number, number // 2]), number),
            demand=() if collects and pick([True, False]) else self._load(),
            pickup=self._load() if collects else (),
            service=sometimes("service", 10, 0),
            open=opens,
            close=sometimes("windows", opens + pick([20, 90]), math.inf),
            priority=sometimes("priorities", pick([1, 2]), 0),
            skills=sometimes("skills", pick([frozenset({"cold"}), frozenset()]), frozenset()),
            visits=self.random.randint(1, self.days),
            patterns=pick([(), ((1,), (2,)), ((1, 2), (self.days,))]) if self.days > 1 else (),
            vehicle=sometimes("fixed", pick([None, None, vehicles[0].name(0), vehicles[-1].id]), None),
        )
        pickups = [other for other in earlier if other.after is None]
        if pickups and sometimes("pairs", True, False):
            source = pick(pickups)
            return dataclasses.replace(stop, after=source.id, visits=source.visits, patterns=source.patterns)
        return stop

    def _travel(self, size):
        generator = np.random.default_rng(self.random.randrange(10**9))
        matrix = generator.uniform(1, 60, (size, size)) if self.has("matrix") else None
        if matrix is not None and self.has("gaps"):
            matrix[generator.random((size, size)) < 0.25] = math.inf
        durations = generator.uniform(1, 50, (size, size)) if self.has("durations") else None
        return Travel(generator.uniform(0, 50, (size, 2)), distance_matrix=matrix, duration_matrix=durations)


def standing(problem, served, routes, cost):
    """What `auto` minimises: stops left out by priority, then vehicles where they count, then cost."""
    missed = [stop for stop in problem.stops if stop.id not in served and not problem.is_optional(stop)]
    urgency = {stop.id: max(member.priority for member in problem.jobs[stop.id]) for stop in problem.stops}
    levels = [urgency[stop.id] for stop in missed]
    left_out = [levels.count(level) for level in sorted(set(urgency.values()), reverse=True)]
    if problem.add_priorities:
        left_out = [sum(stop.priority for stop in missed), len(missed)]
    return (*left_out, routes if problem.objective == "vehicles-first" else 0, cost)


def every_route(problem, vehicle, name, stops):
    """Each order of the stops, with each choice of reloads."""
    depots = [problem.depots[index].id for index in problem.reloads_of(vehicle)]
    for order in itertools.permutations(stops):
        for count in range(min(vehicle.trips or len(stops), len(stops))):
            for firsts in itertools.combinations(order[1:], count):
                for places in itertools.product(depots, repeat=count):
                    yield Route(name, order, 1, tuple(map(Reload, firsts, places)))


def optimum(problem):
    """The best standing of a one-day problem, from every order of every set of stops on every vehicle."""
    names = [stop.id for stop in problem.stops]

    @cache
    def cheapest(vehicle, name, stops):
        reports = (
            check_route(problem, vehicle, route) for route in every_route(problem, vehicle, name, stops)
        )
        return min((report.cost for report in reports if not report.violations), default=math.inf)

    reached = {(frozenset(), 0): 0.0}
    for vehicle in problem.vehicles:
        for copy in range(vehicle.count or len(names)):
            for (served, routes), cost in list(reached.items()):
                free = [name for name in names if name not in served]
                for size in range(1, len(free) + 1):
                    for stops in itertools.combinations(free, size):
                        total = cost + cheapest(vehicle, vehicle.name(min(copy, 1)), stops)
                        key = (served | set(stops), routes + 1)
                        if total < reached.get(key, math.inf) and routes < (
                            problem.most_vehicles or math.inf
                        ):
                            reached[key] = total
    prizes = {stop.id: stop.prize or 0 for stop in problem.stops if problem.is_optional(stop)}
    return min(
        standing(problem, served, routes, cost + sum(prizes[name] for name in prizes.keys() - served))
        for (served, routes), cost in reached.items()
    )
