"""Reads clusters from JSON or a table."""

from collections.abc import Sequence

from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.labels import numbered
from hta_gui.formats.files.sources import Source
from hta_gui.formats.plans.assignments import read_assignment
from solvers.clustering import ClusteringPlan


def read_clusters(context: ReadContext, source: Source, dataset: Dataset) -> ClusteringPlan:
    return clusters_of_names(read_assignment(context, source, dataset, "id"))


def clusters_of_names(names: Sequence[str]) -> ClusteringPlan:
    return ClusteringPlan(numbered(names)[0])
