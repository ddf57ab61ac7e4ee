"""The clustering problem of a table of points."""

import math
from dataclasses import replace
from typing import Any

import numpy as np

from hta_gui.formats.building.fields import AMOUNT, Fields, refuse_first
from hta_gui.formats.building.places import read_positions, travel_between
from hta_gui.formats.data.cells import tidy
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.options import ClusteringOptions
from solvers import Message, Refusal
from solvers.clustering import ClusteringPlan, ClusteringProblem
from solvers.internal import Floats


def read_points(dataset: Dataset, faults: list[Message]) -> tuple[list[str], Floats, Floats]:
    """Ids, positions and weights. Where no point has a weight, each weighs 1."""
    fields = Fields(dataset, "points", faults)
    ids = fields.ids()
    weights = fields.values("weight", AMOUNT, 0.0 if any(fields.texts("weight")) else 1.0)
    return ids, read_positions(dataset, fields, ids), np.array(weights, np.float64)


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
    clusters = options.clusters or (start and len(set(start.assignment.tolist()) - {-1}))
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
    )


def inspect_points(dataset: Dataset, faults: list[Message]) -> dict[str, Any]:
    ids, _, weights = read_points(dataset, faults)
    total = tidy(math.fsum(weights))
    return {"points": len(ids), "weight": total, "stops": len(ids), "demand": total}


def with_capacity(context: ReadContext, dataset: Dataset) -> Dataset:
    if (capacity := context.options.capacity) is None:
        return dataset
    return replace(dataset, options=dataset.options.changed({"capacity": capacity}))
