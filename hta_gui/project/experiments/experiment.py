"""An experiment: instances × methods × settings × seeds."""

import dataclasses
import hashlib
import itertools
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

import solvers
from hta_gui.formats.data.dataset import Dataset
from hta_gui.project.model.content import Content
from solvers import Budget, Message, Refusal
from solvers.internal import Problem, method_named
from solvers.routing import RoutingPlan

_MOST_CURVE_POINTS = 60


@dataclass(frozen=True)
class Trial:
    """One run of an experiment."""

    key: str  # the same whenever the data, the method, its settings and the budget are
    instance: str
    problem: Problem
    method: str
    settings: Mapping[str, str]
    budget: Budget


@dataclass(frozen=True)
class Outcome:
    instance: str
    method: str
    settings: str
    seed: int
    objective: float
    feasible: bool
    seconds: float
    seconds_to_best: float
    iterations: int
    curve: tuple[tuple[float, float], ...]  # seconds, and the best cost by then
    key: str

    @property
    def variant(self) -> str:
        return f"{self.method} {self.settings}".strip()


def parse_grid(assignments: Iterable[str]) -> dict[str, list[str]]:
    """`tenure=5-15,15-25` and the like, as the values to try for each setting."""
    grid: dict[str, list[str]] = {}
    for assignment in assignments:
        name, equals, values = assignment.partition("=")
        if not equals:
            template = "“{text}” is not a setting. Write NAME=VALUE, or NAME=VALUE,VALUE to try several."
            raise Refusal(Message("bad-setting", template, text=assignment))
        # A rule table has commas of its own.
        grid.setdefault(name.strip().replace("-", "_"), []).extend(
            [values] if ";" in values else values.split(",")
        )
    return grid


def plan_trials(
    contents: Sequence[Content],
    methods: Sequence[str],
    grid: Mapping[str, Sequence[str]],
    seeds: Iterable[int],
    budget: Budget,
) -> list[Trial]:
    """Every combination, each known to be acceptable. A setting varies only the methods that have it."""
    trials: dict[str, Trial] = {}
    budgets = [dataclasses.replace(budget, seed=seed) for seed in seeds]
    for name, content in zip(_distinct_names([c.dataset for c in contents]), contents, strict=True):
        problem, fingerprint = content.problem, _fingerprint(content)
        for method, settings in _variants(problem.kind, methods, grid):
            solvers.start(problem, method, settings, budget)
            for seeded in budgets:
                identity = repr((name, fingerprint, method, sorted(settings.items()), seeded))
                key = hashlib.sha256(identity.encode()).hexdigest()[:16]
                trials[key] = Trial(key, name, problem, method, settings, seeded)
    return list(trials.values())


def run_trial(trial: Trial, on_step: Callable[[], None] | None = None) -> Outcome:
    """`on_step` may raise to abandon the trial."""
    run = solvers.start(trial.problem, trial.method, trial.settings, trial.budget)
    curve = []
    for progress in run:
        if on_step:
            on_step()
        if progress.plan is not None:
            curve.append((round(progress.seconds, 4), float(progress.best)))
    result = run.finish()
    curve = curve[:: 1 + len(curve) // _MOST_CURVE_POINTS]
    curve.append((round(result.seconds, 4), result.report.objective))
    return Outcome(
        instance=trial.instance,
        method=trial.method,
        settings=" ".join(f"{name}={value}" for name, value in trial.settings.items()),
        seed=trial.budget.seed,
        objective=result.report.objective,
        feasible=result.report.feasible,
        seconds=round(result.seconds, 4),
        seconds_to_best=round(result.seconds_to_best, 4),
        iterations=result.iterations,
        curve=tuple(curve),
        key=trial.key,
    )


def _variants(
    kind: str, methods: Sequence[str], grid: Mapping[str, Sequence[str]]
) -> Iterator[tuple[str, dict[str, str]]]:
    names = {
        method: {about.name for about in method_named(kind, method).settings.described()}
        for method in methods
    }
    if unknown := [name for name in grid if not any(name in known for known in names.values())]:
        template = "None of the chosen methods has the setting {unknown}. `hta methods` lists their settings."
        raise Refusal(Message("unknown-setting", template, unknown=unknown))
    for method, known in names.items():
        varied = [name for name in grid if name in known]
        for values in itertools.product(*(grid[name] for name in varied)):
            yield method, {name: " ".join(value.split()) for name, value in zip(varied, values, strict=True)}


def _distinct_names(datasets: Sequence[Dataset]) -> Iterator[str]:
    for index, dataset in enumerate(datasets):
        earlier = sum(other.name == dataset.name for other in datasets[:index])
        yield f"{dataset.name} ({earlier + 1})" if earlier else dataset.name


def _fingerprint(content: Content) -> str:
    dataset, start = content.dataset, content.problem.start
    drawn = start and (start.routes if isinstance(start, RoutingPlan) else start.assignment.tolist())
    described = (dataset.tables, dataset.options, dataset.metric, drawn, sorted(content.request.locked))
    digest = hashlib.sha256(repr(described).encode())
    arrays = [matrix.values for matrix in dataset.matrices]
    if dataset.graph is not None:
        arrays.append(dataset.graph.connections.astype(np.float64))
    for array in arrays:
        digest.update(array.tobytes())
    return digest.hexdigest()
