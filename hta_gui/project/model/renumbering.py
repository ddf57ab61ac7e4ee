"""A search numbers its groups as it pleases. Here they take the names of those that they overlap most."""

import dataclasses
from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence
from itertools import chain, count
from typing import Any

import numpy as np

from hta_gui.formats.data.dataset import Plan
from solvers.clustering import ClusteringPlan, ClusteringProblem
from solvers.districting import DistrictingPlan, DistrictingProblem
from solvers.internal import Floats, Ints, Problem
from solvers.routing import Route, RoutingPlan, RoutingProblem


def named_like(model: Plan | None, plan: Plan, problem: Problem) -> Plan:
    """The same groups, and so the same cost. A name that some rule speaks of stays where it is."""
    return plan if model is None else _RENUMBERINGS[problem.kind](model, plan, problem)


def partners(labels: Ints, others: Ints, weights: Floats) -> dict[int, int]:
    """Each label with a different one of the others, so that the most stays together. -1 is no label."""
    from scipy.optimize import linear_sum_assignment  # slow to import

    own, theirs = np.unique(labels[labels >= 0]), np.unique(others[others >= 0])
    overlap, both = np.zeros((len(own), len(theirs))), (labels >= 0) & (others >= 0)
    cells = np.searchsorted(own, labels[both]), np.searchsorted(theirs, others[both])
    np.add.at(overlap, cells, weights[both] + 1e-6)
    overlap += 1e-9 * (own[:, None] == theirs)  # in a tie, a group keeps its number
    rows, columns = linear_sum_assignment(overlap, maximize=True)
    return dict(zip(own[rows].tolist(), theirs[columns].tolist(), strict=True))


def _districts(model: DistrictingPlan, plan: DistrictingPlan, problem: DistrictingProblem) -> DistrictingPlan:
    if problem.least_change or problem.district_table:
        return plan
    held = {plan.names[index] for index in np.unique(plan.assignment[problem.pinned]).tolist()}
    held |= problem.locked_districts
    paired = partners(_free(plan, held), _free(model, held), problem.population)
    taken = held | set(model.names)
    spare = (name for name in map(str, count(1)) if name not in taken)
    # A district that was named and is still empty lends its name to one that has no partner.
    used = held | {model.names[index] for index in paired.values()}
    spare_names = chain((name for name in model.names if name not in used), spare)
    names = [
        name if name in held else model.names[paired[index]] if index in paired else next(spare_names)
        for index, name in enumerate(plan.names)
    ]
    places = _places(names, model.names)
    in_order = tuple(name for _, name in sorted(zip(places, names, strict=True)))
    return DistrictingPlan(np.append(places, -1)[plan.assignment], in_order)


def _free(plan: DistrictingPlan, held: set[str]) -> Ints:
    is_held = np.array([name in held for name in (*plan.names, "")])
    return np.where(is_held[plan.assignment], -1, plan.assignment)


def _places(names: Sequence[Hashable], earlier: Sequence[Hashable]) -> list[int]:
    """An order in which each name keeps its place if it can, since the place gives it its colour."""
    kept = {name: place for place, name in enumerate(earlier[: len(names)]) if name in names}
    vacant = iter(sorted(set(range(len(names))) - set(kept.values())))
    return [kept[name] if name in kept else next(vacant) for name in names]


def _clusters(model: ClusteringPlan, plan: ClusteringPlan, problem: ClusteringProblem) -> ClusteringPlan:
    paired = partners(plan.assignment, model.assignment, np.ones(len(problem.ids)))
    numbers = [paired.get(number, -1 - number) for number in range(problem.clusters)]
    return ClusteringPlan(np.append(_places(numbers, range(problem.clusters)), -1)[plan.assignment])


def _routes(model: RoutingPlan, plan: RoutingPlan, problem: RoutingProblem) -> RoutingPlan:
    # The routes of a split shift go together.
    split = {vehicle.id for vehicle in problem.vehicles if vehicle.shift > 1}
    held = problem.locked | split | {name for stop in problem.stops for name in stop.fixed_to}
    earlier = _interchangeable(model, problem, held)
    vehicle_of: dict[Route, str] = {}
    for likeness, routes in _interchangeable(plan, problem, held).items():
        before = earlier[likeness]
        paired = partners(_labels(routes, problem), _labels(before, problem), np.ones(len(problem.stops)))
        taken = {before[index].vehicle for index in paired.values()}
        spare = (route.vehicle for route in routes if route.vehicle not in taken)
        for index, route in enumerate(routes):
            vehicle_of[route] = before[paired[index]].vehicle if index in paired else next(spare)
    renamed = (dataclasses.replace(r, vehicle=vehicle_of.get(r, r.vehicle)) for r in plan.routes)
    place = {(route.day, route.vehicle): index for index, route in enumerate(model.routes)}
    return RoutingPlan(
        tuple(sorted(renamed, key=lambda r: (r.day, place.get((r.day, r.vehicle), len(place)))))
    )


def _interchangeable(
    plan: RoutingPlan, problem: RoutingProblem, held: frozenset[str]
) -> defaultdict[Hashable, list[Route]]:
    """The routes of each day whose vehicles differ in nothing but their names."""
    alike: defaultdict[Hashable, list[Route]] = defaultdict(list)
    for route in {(route.vehicle, route.day): route for route in plan.routes if route.stops}.values():
        kind = problem.vehicle_named(route.vehicle)
        if kind and held.isdisjoint({route.vehicle, route.vehicle.removesuffix(kind.shift_mark)}):
            likeness = kind if kind.id in held else dataclasses.replace(kind, id="", count=1)
            alike[likeness, route.day].append(route)
    return alike


def _labels(routes: list[Route], problem: RoutingProblem) -> Ints:
    labels = np.full(len(problem.stops), -1)
    for index, route in enumerate(routes):
        labels[[problem.stop_index[name] for name in route.stops if name in problem.stop_index]] = index
    return labels


_RENUMBERINGS: dict[str, Callable[[Any, Any, Any], Plan]] = {
    "routing": _routes,
    "clustering": _clusters,
    "districting": _districts,
}
