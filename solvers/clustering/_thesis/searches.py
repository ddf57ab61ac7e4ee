"""The thesis's four methods. Each begins with a construction, or with the given start."""

from collections.abc import Generator, Iterator

from solvers._budget import Clock
from solvers._messages import Message, Refusal
from solvers._method import Progress
from solvers._verify import eased
from solvers.clustering._numbers import NOISE, finite_matrix
from solvers.clustering._problem import ClusteringPlan, ClusteringProblem
from solvers.clustering._start import kept_start
from solvers.clustering._thesis.construction import Instance, construct
from solvers.clustering._thesis.moves import NONE, best_insertion, best_swap, improving_filter, make
from solvers.clustering._thesis.partition import Partition, new_partition, total_cost
from solvers.clustering._thesis.settings import (
    ConstructSettings,
    DescentSettings,
    HtaSettings,
    TabuSettings,
    usual_length,
)
from solvers.clustering._thesis.tabu import adaptive_tabu, plain_tabu

_Steps = Iterator[Progress[ClusteringPlan]]
_MOST_POINTS = 5000


def instance_of(problem: ClusteringProblem) -> Instance:
    if len(problem.ids) > _MOST_POINTS:
        template = (
            "This method keeps every distance, so it takes at most {most} points, not {count}. Use auto."
        )
        raise Refusal(Message("too-large", template, most=_MOST_POINTS, count=len(problem.ids)))
    weights = problem.weights.astype(float)
    return Instance(finite_matrix(problem.travel), weights, problem.clusters, eased(problem.capacity))


def construction(
    problem: ClusteringProblem, settings: ConstructSettings, _: Clock
) -> Generator[Progress[ClusteringPlan], None, Partition]:
    instance = instance_of(problem)
    assignment, notes = construct(instance, settings.start, kept_start(problem))
    partition = new_partition(instance, assignment)
    cost = total_cost(partition)
    yield Progress(0, cost, cost, ClusteringPlan(assignment), notes=notes)
    return partition


def descent(problem: ClusteringProblem, settings: DescentSettings, clock: Clock) -> _Steps:
    partition = yield from construction(problem, settings, clock)
    move_filter = improving_filter(NOISE * total_cost(partition), takes_first=settings.strategy == "M1")
    iteration = 0
    for scan in (best_swap, best_insertion):
        while not clock.is_over(iteration) and (move := scan(partition, move_filter)).point != NONE:
            make(partition, move)
            iteration += 1
            cost = total_cost(partition)
            yield Progress(iteration, cost, cost, ClusteringPlan(partition.assignment.copy()))


def tabu(problem: ClusteringProblem, settings: TabuSettings, clock: Clock) -> _Steps:
    partition = yield from construction(problem, settings, clock)
    length = usual_length(len(problem.ids)) if settings.length is None else settings.length
    yield from plain_tabu(partition, settings.tenure, length, clock)


def hta(problem: ClusteringProblem, settings: HtaSettings, clock: Clock) -> _Steps:
    partition = yield from construction(problem, settings, clock)
    yield from adaptive_tabu(partition, settings, clock)
