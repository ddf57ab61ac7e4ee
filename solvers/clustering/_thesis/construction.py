"""The constructions: spread the medians out, then give each point to the nearest one with room."""

from typing import NamedTuple

import numpy as np

from solvers._arrays import Floats, Ints
from solvers._compile import kernel
from solvers._messages import Message

# The orders that use the weights fit most often.
_FALLBACKS = ("HFDp", "HFp", "HFA", "HFD")


class Instance(NamedTuple):
    distances: Floats  # from each point (row) to each median (column)
    weights: Floats
    clusters: int
    limit: float


def construct(instance: Instance, order: str, kept: Ints) -> tuple[Ints, tuple[Message, ...]]:
    """Complete `kept` in the given order, or else in the first other order that fits."""
    medians = first_medians(instance, kept)
    for tried in dict.fromkeys((order, *_FALLBACKS)):
        assignment = assign(instance, medians, tried, kept)
        if fits(instance, assignment):
            template = "{order} finds no room for every point, so the start comes from {other}."
            note = Message("other-construction", template, order=order, other=tried)
            return assignment, () if tried == order else (note,)
    template = "No construction finds room for every point, so the start has overfull clusters."
    return assign(instance, medians, order, kept), (Message("overfull-start", template),)


def fits(instance: Instance, assignment: Ints) -> bool:
    return bool(np.bincount(assignment, instance.weights).max() <= instance.limit)


def first_medians(instance: Instance, kept: Ints) -> Ints:
    """A median for each cluster: its own if `kept` has the cluster, or else one by the thesis's rule."""
    distances = instance.distances
    medians = np.full(instance.clusters, -1)
    for cluster in np.unique(kept[kept >= 0]):
        members = np.flatnonzero(kept == cluster)
        medians[cluster] = members[distances[np.ix_(members, members)].sum(axis=0).argmin()]
    if medians.max() < 0:
        one, other = np.unravel_index(distances.argmax(), distances.shape)
        pair = [one] if one == other else [one, other]
        medians[: len(pair)] = pair[: instance.clusters]
    products = np.zeros(len(kept))
    for median in medians[medians >= 0]:
        _multiply(products, distances, median)
    for cluster in np.flatnonzero(medians < 0):
        is_last = cluster == instance.clusters - 1
        medians[cluster] = np.nanargmin(products) if is_last else np.nanargmax(products)
        _multiply(products, distances, medians[cluster])
    return medians


def _multiply(products: Floats, distances: Floats, median: int) -> None:
    """Take a new median into the logarithms of the products of distances, and mark it with NaN."""
    products += np.log(np.maximum(distances[:, median], np.finfo(float).tiny))
    products[median] = np.nan


def assign(instance: Instance, medians: Ints, order: str, kept: Ints) -> Ints:
    """Place the points that `kept` leaves out. One that fits nowhere joins the lightest cluster."""
    assignment = kept.copy()
    assignment[medians] = np.arange(instance.clusters)
    placed = assignment >= 0
    loads = np.bincount(assignment[placed], instance.weights[placed]).astype(float)
    to_medians = instance.distances.take(medians, axis=1)
    queue = np.argsort(_ranks(order, to_medians, instance.weights), kind="stable")
    _place(instance, to_medians, queue[~placed[queue]], loads, assignment)
    return assignment


def _ranks(order: str, to_medians: Floats, weights: Floats) -> Floats:
    """The lowest goes first."""
    nearest: Floats = to_medians.min(axis=1)
    match order:
        case "HFA" if to_medians.shape[1] > 1:
            return nearest - np.partition(to_medians, 1, axis=1)[:, 1]
        case "HFp":
            return -weights
        case "HFDp":
            return np.asarray(
                np.divide(nearest, weights, out=np.full(len(weights), np.inf), where=weights > 0)
            )
    return nearest


@kernel
def _place(instance: Instance, to_medians: Floats, queue: Ints, loads: Floats, assignment: Ints) -> None:
    for point in queue:
        chosen, least, lightest = -1, np.inf, 0
        for cluster in range(instance.clusters):
            has_room = loads[cluster] + instance.weights[point] <= instance.limit
            if has_room and to_medians[point, cluster] < least:
                chosen, least = cluster, to_medians[point, cluster]
            if loads[cluster] < loads[lightest]:
                lightest = cluster
        assignment[point] = chosen if chosen >= 0 else lightest
        loads[assignment[point]] += instance.weights[point]
