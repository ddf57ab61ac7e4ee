"""From the tables of a dataset to the problem that a solver takes."""

from hta_gui.formats.clustering.problem import clustering_problem, read_points
from hta_gui.formats.data.dataset import Dataset, Plan
from hta_gui.formats.districting.problem import districting_problem, read_units
from hta_gui.formats.routing.problem import read_routing, routing_problem
from solvers import Message, Refusal
from solvers.clustering import ClusteringPlan
from solvers.districting import DistrictingPlan
from solvers.internal import Problem
from solvers.routing import RoutingPlan


def build_problem(
    dataset: Dataset, start: Plan | None = None, locked: frozenset[str] = frozenset()
) -> Problem:
    """`locked` names vehicles or districts of `start`. The first wrong cell is refused."""
    if dataset.kind == "routing" and isinstance(start, RoutingPlan | None):
        return routing_problem(dataset, start, locked)
    if dataset.kind == "districting" and isinstance(start, DistrictingPlan | None):
        return districting_problem(dataset, start, locked)
    if dataset.kind == "clustering" and isinstance(start, ClusteringPlan | None):
        if locked:
            raise Refusal(Message("bad-lock", "Clusters cannot be locked. Leave out --lock."))
        return clustering_problem(dataset, start)
    raise TypeError(f"a {type(start).__name__} cannot start a {dataset.kind} problem")


def cell_faults(dataset: Dataset) -> list[Message]:
    """Every wrong cell, with the values `table`, `row` (from 0) and `column`."""
    faults: list[Message] = []
    if dataset.kind == "routing":
        read_routing(dataset, faults)
    elif dataset.kind == "clustering":
        read_points(dataset, faults)
    else:
        read_units(dataset, faults)
    return faults
