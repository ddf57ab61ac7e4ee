"""The method `ant-tpr`."""

import dataclasses
import math

import numpy as np

from solvers._budget import Clock
from solvers._messages import Message
from solvers._method import Method, Progress
from solvers._random import new_random
from solvers._settings import IntRange
from solvers.routing._plan import RoutingPlan
from solvers.routing._problem import RoutingProblem
from solvers.routing._published.ant.colony import (
    AntParameters,
    build_solution,
    new_colony,
    reinforce,
    strongest_trails,
)
from solvers.routing._published.ant.local_search import (
    Solution,
    forget,
    found_by,
    improve_stops,
    load,
    new_local_search,
)
from solvers.routing._published.ant.relinking import Elite, add_guide_arc, arcs_of
from solvers.routing._published.ant.settings import AntSettings
from solvers.routing._published.ant.tabu import begin, make_moves, new_memory
from solvers.routing._published.best import keep, plan_of, routes_in
from solvers.routing._published.guard import guarded
from solvers.routing._published.instance import DEPOT, Instance, Steps, new_instance, places_of
from solvers.routing._published.pacing import Checkpoint, Work, paced
from solvers.routing._published.samples import capacitated
from solvers.routing._rules import Rule

_TRAIL_SECONDS = 0.25
_STOPS_PER_CALL = 200
# A tabu move looks at up to every pair of stops.
_PAIRS_PER_CALL = 3_000_000


class AntTpr:
    """Each step leaves its result in `search.found`."""

    def __init__(self, instance: Instance, settings: AntSettings, seed: int, checkpoint: Checkpoint) -> None:
        self.iteration = 0
        self._instance, self._settings, self._random = instance, settings, new_random(seed)
        self._local = new_local_search(instance)
        nodes = len(instance.demand)
        # An ant that always takes the nearest stop builds the solution that sets the first trail.
        self.colony = new_colony(instance, AntParameters(1.0, 0.0, 0.0, 1.0, 1.0), self._random, checkpoint)
        for _ in self._build():
            checkpoint()
        self.best = self.current = found_by(self._local)
        first_pheromone = 1 / ((nodes - 1) * self.best.length or 1)
        parameters = AntParameters(
            *map(float, (settings.q0, settings.rho, settings.alpha, settings.beta, first_pheromone))
        )
        self.colony = new_colony(instance, parameters, self._random, checkpoint)
        tenure = settings.tenure or IntRange(nodes // 4, 3 * nodes // 5)
        self._memory = new_memory(nodes, tenure, settings.tenure_period, self._random)
        self._elite = Elite(settings.elite, settings.difference / 100)
        self._fewest_vehicles = max(
            1, math.ceil(instance.demand[self.colony.stops].sum() / instance.capacity)
        )

    def work(self) -> Work:
        """Keep `best` and `current` up to date at every pause, whether or not a report follows."""
        for _ in self._iterations():
            self.current = self._update_best()
            yield

    def _iterations(self) -> Work:
        settings = self._settings
        built: Solution | None = None
        descended: Solution | None = None
        while True:
            yield from self._construct(to_beat=built)
            built = found_by(self._local)
            yield from self._descend()
            previous, descended = descended, found_by(self._local)
            if self.iteration >= settings.warm_up and descended.beats(previous):
                yield from self._tabu_search()
            self._elite.offer(self._update_best())
            if (self.iteration + 1) % settings.relink_every == 0:
                yield from self._relink(self._elite.draw(self._random))
                self._elite.offer(self._update_best())
            reinforce(self._instance, self.colony, self.best.tour, self.best.length)
            self.iteration += 1
            yield

    def _update_best(self) -> Solution:
        found = found_by(self._local)
        if found.beats(self.best):
            self.best = found
        return found

    def _build(self) -> Work:
        yield from build_solution(self._instance, self.colony, self._local.routes, self._local.times)
        keep(self._local.found, self._local.routes, 0)

    def _construct(self, to_beat: Solution | None) -> Work:
        yield from self._build()
        best = found_by(self._local)
        for _ in range(self._settings.solutions - 1):
            if best.beats(to_beat):
                break
            yield
            yield from self._build()
            if (solution := found_by(self._local)).beats(best):
                best = solution
        forget(self._local)
        load(self._instance, self._local, best.tour)

    def _descend(self) -> Work:
        stops, improved = self.colony.stops, True
        while improved:
            improved = False
            for first in range(0, len(stops), _STOPS_PER_CALL):
                improved |= improve_stops(self._instance, self._local, stops[first : first + _STOPS_PER_CALL])
                yield

    def _tabu_search(self) -> Work:
        if self._settings.squeeze and found_by(self._local).vehicles > self._fewest_vehicles:
            yield from self._tabu_phase(self._settings.squeeze)
        yield from self._tabu_phase(squeeze=0.0)

    def _tabu_phase(self, squeeze: float) -> Work:
        instance, search, settings = self._instance, self._local, self._settings
        best = found_by(search)
        load(instance, search, best.tour)
        begin(instance, search, self._memory, float(squeeze), float(settings.repeat_penalty))
        moves_left = settings.tabu_moves
        while moves := min(moves_left, max(1, _PAIRS_PER_CALL // instance.distance.size)):
            make_moves(instance, search, self._memory, moves)
            moves_left -= moves
            if (found := found_by(search)).beats(best):
                best, moves_left = found, settings.tabu_moves
            yield

    def _relink(self, guide: Solution) -> Work:
        load(self._instance, self._local, found_by(self._local).tour)
        arcs = arcs_of(guide)
        while add_guide_arc(self._instance, self._local, arcs):
            yield
        self._local.pinned[:] = False


@guarded
def _search(problem: RoutingProblem, settings: AntSettings, clock: Clock, checkpoint: Checkpoint) -> Steps:
    instance = new_instance(problem, checkpoint)
    ants = AntTpr(instance, settings, clock.budget.seed, checkpoint)
    reported = ants.best
    plan, length = _within_fleet(problem, instance, reported)
    yield Progress(0, length, length, plan, notes=_notes(problem))
    trails_due = 0.0
    for _ in paced(ants.work(), clock, lambda: ants.iteration):
        progress: Progress[RoutingPlan] = Progress(ants.iteration, ants.current.length, length)
        if ants.best is not reported:
            reported = ants.best
            plan, length = _within_fleet(problem, instance, reported)
            progress = dataclasses.replace(progress, best=length, plan=plan)
        if clock.seconds >= trails_due or clock.is_over(ants.iteration):
            trails_due = clock.seconds + _TRAIL_SECONDS
            progress = dataclasses.replace(progress, trails=strongest_trails(ants.colony, places_of(problem)))
        yield progress


def _within_fleet(
    problem: RoutingProblem, instance: Instance, solution: Solution
) -> tuple[RoutingPlan, float]:
    """The plan and its length. With too few vehicles, the routes with the fewest stops are left out."""
    routes = routes_in(solution.tour)
    if len(routes) > instance.fleet:
        routes = sorted(routes, key=len, reverse=True)[: instance.fleet]
    path = np.array([DEPOT, *(node for route in routes for node in (*route, DEPOT))])
    return plan_of(problem, routes), float(instance.distance[path[:-1], path[1:]].sum())


def _notes(problem: RoutingProblem) -> tuple[Message, ...]:
    template = "Ant-TPR always prefers fewer vehicles, so a plan with more of them may be shorter."
    return (Message("vehicles-first", template),) if problem.objective == "distance" else ()


ANT_TPR = Method(
    name="ant-tpr",
    title="Ant colony with tabu search and relinking (Ant-TPR)",
    summary="Fraga and others' method for time windows: the fewest vehicles, then the least distance.",
    search=_search,
    settings=AntSettings,
    keeps=frozenset(
        {
            Rule.CAPACITY,
            Rule.WINDOWS,
            Rule.MAX_DISTANCE,
            Rule.LIMITED_FLEET,
            Rule.SEVERAL_VEHICLES,
            Rule.VEHICLES_FIRST,
        }
    ),
    samples=capacitated,
    default_seconds=60.0,
)
