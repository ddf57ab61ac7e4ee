"""The clustering problem of a table of points."""

import math
from dataclasses import replace
from typing import Any

import numpy as np

from hta_gui.formats.building.fields import AMOUNT, LIMIT, Fields, refuse_first
from hta_gui.formats.building.places import read_positions, travel_between
from hta_gui.formats.data.cells import tidy
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.options import ClusteringOptions
from hta_gui.formats.tables.facilities import are_facilities, capacity_column
from solvers import Message, Refusal
from solvers.clustering import ClusteringPlan, ClusteringProblem, Facility
from solvers.internal import Floats


def read_points(dataset: Dataset, faults: list[Message]) -> tuple[list[str], Floats, Floats]:
    """Ids, positions and weights. Where no point has a weight, each but the facilities weighs 1."""
    fields = Fields(dataset, "points", faults)
    ids = fields.ids()
    weights = fields.values("weight", AMOUNT, 0.0)
    if not any(fields.texts("weight")):
        weights = [float(not is_facility) for is_facility in are_facilities(fields.table)]
    _facilities(fields)
    return ids, read_positions(dataset, fields, ids), np.array(weights, np.float64)


def _facilities(fields: Fields) -> tuple[Facility, ...]:
    rows = np.flatnonzero(are_facilities(fields.table)).tolist()
    capacities = fields.values(capacity_column(fields.table), LIMIT, None) if rows else []
    return tuple(Facility(row, capacities[row]) for row in rows)


def idle_capacities(dataset: Dataset) -> list[Message]:
    points = dataset.tables["points"]
    rows = zip(
        points.column("id"), points.column(capacity_column(points)), are_facilities(points), strict=True
    )
    if not (ids := [name for name, capacity, is_facility in rows if capacity and not is_facility]):
        return []
    template = "The capacity of {ids} plays no part. To make a point a centre, give it the type “facility”."
    return [Message("idle-capacity", template, ids=ids)]


def clustering_problem(
    dataset: Dataset, start: ClusteringPlan | None, locked: frozenset[str]
) -> ClusteringProblem:
    if locked:
        raise Refusal(Message("bad-lock", "Clusters cannot be locked. Leave out --lock."))
    options = dataset.options
    assert isinstance(options, ClusteringOptions)
    faults: list[Message] = []
    ids, points, weights = read_points(dataset, faults)
    refuse_first(faults)
    if not ids:
        raise Refusal(Message("empty-problem", "There are no points yet. Add some on the map."))
    facilities = _facilities(Fields(dataset, "points", []))
    clusters = options.clusters or len(facilities) or (start and len(set(start.assignment.tolist()) - {-1}))
    if not clusters:
        raise Refusal(Message("no-cluster-count", "Say how many groups to make, with --clusters."))
    if start is not None and len(start.assignment) != len(ids):
        template = (
            "The start plan has {count} {count:point|points}, but the table has {points}. Solve without it."
        )
        raise Refusal(Message("other-plan", template, count=len(start.assignment), points=len(ids)))
    return ClusteringProblem(
        ids=tuple(ids),
        weights=weights,
        travel=travel_between(dataset, ids, points, options.rounding),
        clusters=clusters,
        capacity=math.inf if options.capacity is None else options.capacity,
        start=start,
        facilities=facilities,
    )


def inspect_points(dataset: Dataset, faults: list[Message]) -> dict[str, Any]:
    ids, _, weights = read_points(dataset, faults)
    total = tidy(math.fsum(weights))
    return {"points": len(ids), "weight": total, "stops": len(ids), "demand": total}


def with_capacity(context: ReadContext, dataset: Dataset) -> Dataset:
    if (capacity := context.options.capacity) is None:
        return dataset
    return replace(dataset, options=dataset.options.changed({"capacity": capacity}))
