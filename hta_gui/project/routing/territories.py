"""Territories: each stop is fixed to the driver of the area in which it lies."""

import dataclasses
from collections.abc import Callable
from itertools import chain, islice

import numpy as np

import solvers
from hta_gui.project.model.content import Content
from hta_gui.project.routing.rerouting import names_of
from solvers import Budget, Message, Refusal
from solvers.clustering import ClusteringProblem
from solvers.internal import Floats, Ints, Phrase
from solvers.routing import RoutingProblem, Travel

BALANCES = (Phrase("stops"), Phrase("load"), Phrase("service time"))
_SLACK = 1.05  # a territory may be this much heavier than the mean


def by_clustering(
    content: Content, count: int, balance: str, budget: Budget, on_step: Callable[[float], None]
) -> Ints:
    """The territory of each stop. A delivery stays with its pickup."""
    problem = content.routing
    _drivers(problem, count)
    leaders, leader_of = np.unique(_leaders(problem), return_inverse=True)
    weights = np.bincount(leader_of, _weights(problem, balance)).astype(np.float64)
    mean = float(weights.sum()) / count
    clustering = ClusteringProblem(
        ids=tuple(problem.stops[stop].id for stop in leaders),
        weights=weights,
        travel=_travel_between(problem, leaders),
        clusters=count,
        capacity=max(mean * _SLACK, mean + float(np.median(weights)), float(weights.max())),
    )
    run = solvers.start(clustering, budget=budget)
    for progress in run:
        on_step(run.budget.share_spent(progress.seconds, progress.iteration) or 0.0)
    return np.asarray(run.finish().plan.assignment[leader_of])


def by_districts(content: Content, districts: Content) -> Ints:
    """The district in which each stop lies, or the nearest."""
    import geopandas  # slow to import

    problem, source = content.routing, districts.dataset
    if source.shapes is None or districts.plan is None:
        raise Refusal(
            Message(
                "no-districts", "{name} has no district plan on a map. Choose one that has.", name=source.name
            )
        )
    if problem.travel.points is None or (problem.travel.metric == "globe") != (source.crs is not None):
        template = "The stops and the districts must both be on the globe, or both in plain x and y."
        raise Refusal(Message("no-common-ground", template))
    x, y = problem.travel.points[[stop.place for stop in problem.stops], :2].T
    stops = geopandas.GeoSeries.from_xy(x, y, crs=source.crs and "EPSG:4326")
    drawn = np.flatnonzero(districts.districting_plan.assignment >= 0)
    units = geopandas.GeoSeries(source.shapes[drawn])
    _, nearest = units.sindex.nearest(stops.to_crs(source.crs) if source.crs else stops, return_all=False)
    district_of_stop = districts.districting_plan.assignment[drawn[nearest]]
    return np.unique(district_of_stop[_leaders(problem)], return_inverse=True)[1]


def with_territories(content: Content, territories: Ints) -> Content:
    """Written to the stops' `vehicle` column. The heaviest territory gets the largest vehicle."""
    problem = content.routing
    loads = np.bincount(territories, _weights(problem, "load"))
    drivers = np.array(_drivers(problem, len(loads)), object)[np.argsort(np.argsort(-loads, kind="stable"))]
    return content.with_table("stops", content.table.with_column("vehicle", drivers[territories].tolist()))


def _drivers(problem: RoutingProblem, count: int) -> list[str]:
    """The name of a first shift stands for the later ones too."""
    fleet = [kind for kind in problem.vehicles if kind.shift == 1]
    largest_first = sorted(fleet, key=lambda kind: -problem.capacity_of(kind)[0])
    names = list(islice(chain.from_iterable(map(names_of, largest_first)), count))
    if len(names) < count:
        template = "{count} territories need as many vehicles, not {vehicles}. Add some, or ask for fewer."
        raise Refusal(Message("too-few-vehicles", template, count=count, vehicles=len(names)))
    return names


def _leaders(problem: RoutingProblem) -> Ints:
    return np.array([problem.stop_index[stop.after or stop.id] for stop in problem.stops], np.int64)


def _weights(problem: RoutingProblem, balance: str) -> Floats:
    visits = np.array([stop.visits for stop in problem.stops], np.float64)
    if balance == "stops":
        return visits
    service = np.array([stop.service for stop in problem.stops])
    amounts = np.maximum(problem.unloaded, problem.loaded)[:, 0] if balance == "load" else service
    return np.asarray(visits * amounts) if amounts.any() else visits


def _travel_between(problem: RoutingProblem, stops: Ints) -> Travel:
    """On the map where there is one, and otherwise the mean of the two directions."""
    travel, places = problem.travel, np.array([problem.stops[stop].place for stop in stops])
    if travel.points is not None and np.isfinite(travel.points).all():
        return dataclasses.replace(
            travel, points=travel.points[places], distance_matrix=None, duration_matrix=None
        )
    matrix = travel.matrix(places)
    matrix = np.nan_to_num(matrix, posinf=2 * matrix[np.isfinite(matrix)].max())
    return Travel(distance_matrix=(matrix + matrix.T) / 2)
