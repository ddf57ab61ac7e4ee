"""What can be kept of a given start."""

import numpy as np

from solvers._arrays import Ints
from solvers.clustering._problem import ClusteringProblem, facility_points


def kept_start(problem: ClusteringProblem) -> Ints:
    """The start's clusters, numbered below `problem.clusters`, with -1 for the points still to be placed.

    A facility's cluster takes the facility's number. Of too many others the largest stay, each under its own
    number where it can.
    """
    kept, sites = np.full(len(problem.ids), -1), facility_points(problem)
    given = kept.copy() if problem.start is None else problem.start.assignment
    for number, label in enumerate(given[sites].tolist()):
        kept[(given == label) & (label >= 0)] = number
    kept[sites] = np.arange(len(sites))
    labels, sizes = np.unique(given[(given >= 0) & (kept < 0)], return_counts=True)
    numbers = np.arange(len(sites), problem.clusters)
    labels = labels[np.argsort(-sizes, kind="stable")[: len(numbers)]]
    free = iter(np.setdiff1d(numbers, labels))
    for label in labels:
        kept[given == label] = label if len(sites) <= label < problem.clusters else next(free)
    return kept
