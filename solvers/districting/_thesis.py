"""The thesis's districting: capacitated clustering of the units' centres by tabu search, then a repair."""

import dataclasses
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from solvers._arrays import Bools, Ints
from solvers._budget import Clock
from solvers._messages import Message
from solvers._method import Progress
from solvers._settings import IntRange, Settings, setting
from solvers._travel import Travel
from solvers.clustering._problem import ClusteringProblem
from solvers.clustering._thesis.construction import assign, first_medians, fits
from solvers.clustering._thesis.partition import new_partition
from solvers.clustering._thesis.searches import instance_of
from solvers.clustering._thesis.tabu import plain_tabu
from solvers.districting._checker import check
from solvers.districting._graph import UnitGraph
from solvers.districting._plan import DistrictingPlan
from solvers.districting._problem import DistrictingProblem


@dataclass(frozen=True)
class ThesisSettings(Settings):
    start: str = setting(
        "HFD",
        "Construction",
        "Which units choose a district first: the nearest (HFD), or the nearest for their population (HFDp).",
        choices=("HFD", "HFDp"),
    )
    slack: float = setting(
        0.08, "Slack (%)", "How far above the mean population a district may be before the repair.", high=1000
    )
    tenure: IntRange | None = setting(
        None,
        "Tenure",
        "Iterations for which a unit may not go back. By default a quarter to half of the units.",
        of=IntRange,
    )
    length: int = setting(5000, "Length", "Iterations in all.")


def search(
    problem: DistrictingProblem, settings: ThesisSettings, clock: Clock
) -> Iterator[Progress[DistrictingPlan]]:
    """Every plan is repaired before it is yielded, and its cost is the problem's own objective.

    The search itself lowers the dispersion before the repair, so that cost may rise as well as fall.
    """
    instance = instance_of(_as_clustering(problem, settings.slack))
    unplaced = np.full(len(problem.ids), -1)
    start = assign(instance, first_medians(instance, unplaced), settings.start, unplaced)
    template = "{order} finds no room for every unit, so the search first relieves the overfull districts."
    notes = () if fits(instance, start) else (Message("overfull-districts", template, order=settings.start),)
    best = _repaired_progress(problem, start)
    yield dataclasses.replace(best, notes=notes)

    iteration = 0
    for step in plain_tabu(new_partition(instance, start), settings.tenure, settings.length, clock):
        iteration = step.iteration
        if step.plan is not None:
            best = _repaired_progress(problem, step.plan.assignment)
        yield dataclasses.replace(best, iteration=iteration, plan=best.plan if step.plan else None)

    summary = Message(
        "repair",
        "Stray units before the repair: {strays}. Largest deviation after it: {deviation:.2f}%.",
        strays=int(best.figures["stray_units"]),
        deviation=best.figures["largest_deviation"],
    )
    yield dataclasses.replace(best, iteration=iteration, plan=None, notes=(summary,))


def _as_clustering(problem: DistrictingProblem, slack: float) -> ClusteringProblem:
    graph = problem.graph
    return ClusteringProblem(
        ids=problem.ids,
        weights=problem.population,
        travel=Travel(graph.centres, "globe" if graph.centres_in_degrees else "plane"),
        clusters=problem.districts,
        capacity=problem.ideal * (1 + slack / 100),
    )


def _repaired_progress(problem: DistrictingProblem, clusters: Ints) -> Progress[DistrictingPlan]:
    assignment, strays = repair(problem, clusters)
    plan = DistrictingPlan(assignment, problem.names)
    report = check(problem, plan)
    figures = {"stray_units": strays, "largest_deviation": report.largest_deviation}
    return Progress(0, report.objective, report.objective, plan, figures=figures)


def repair(problem: DistrictingProblem, clusters: Ints) -> tuple[Ints, int]:
    """Give each stray piece to the least populous district next to it, and count the stray units."""
    pieces = problem.graph.pieces(clusters)
    people = np.bincount(pieces, problem.population)
    district_of = np.zeros(len(people), np.int64)
    district_of[pieces] = clusters
    largest_first = np.lexsort((-np.bincount(pieces), -people))
    settled = np.zeros(len(people), np.bool_)
    settled[largest_first[np.unique(district_of[largest_first], return_index=True)[1]]] = True
    strays = int((~settled[pieces]).sum())

    populations = np.bincount(district_of[settled], people[settled])
    touching = _pieces_touching_strays(problem.graph, pieces, settled)
    # A piece that touches only other strays waits for them. One on an unlinked island stays as it is.
    while ready := [
        piece for piece in largest_first[~settled[largest_first]] if settled[touching[piece]].any()
    ]:
        for piece in ready:
            around = district_of[[other for other in touching[piece] if settled[other]]]
            district_of[piece] = around[populations[around].argmin()]
            populations[district_of[piece]] += people[piece]
            settled[piece] = True
    return district_of[pieces], strays


def _pieces_touching_strays(graph: UnitGraph, pieces: Ints, settled: Bools) -> dict[int, list[int]]:
    pairs = pieces[np.concatenate([graph.connections, graph.connections[:, ::-1]])]
    touching = defaultdict(list)
    for stray, other in pairs[~settled[pairs[:, 0]] & (pairs[:, 0] != pairs[:, 1])].tolist():
        touching[stray].append(other)
    return touching
