"""The methods `h-bps` and `g-gmo`."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Self

from solvers._budget import Clock
from solvers._messages import Message, Refusal
from solvers._method import Method
from solvers._settings import IntRange, Settings, setting
from solvers.routing._problem import RoutingProblem
from solvers.routing._published.guard import guarded
from solvers.routing._published.instance import Steps
from solvers.routing._published.pacing import Checkpoint, Work
from solvers.routing._published.period.salesman import Salesman
from solvers.routing._published.samples import periodic
from solvers.routing._rules import Rule

_RULES_KEPT = frozenset({Rule.DAYS, Rule.NO_EMPTY_DAY, Rule.LIMITED_FLEET})


class Percentages(tuple[float, ...]):
    """Numbers from 0 to 100, written with spaces or commas between them."""

    def __str__(self) -> str:
        return ", ".join(f"{percent:g}" for percent in self)

    @classmethod
    def parse(cls, text: str) -> Self:
        try:
            values = cls(float(part) for part in text.replace(",", " ").split())
        except ValueError:
            values = cls()
        if not values or not all(0 <= value <= 100 for value in values):
            template = "“{text}” is not a list of percentages. Give numbers from 0 to 100, such as 2, 5, 10."
            raise Refusal(Message("bad-setting", template, text=text))
        return values


@dataclass(frozen=True)
class PeriodSettings(Settings):
    first: int | None = setting(
        None,
        "First stop (f)",
        "The row, counted from 1, of the stop that is placed first. By default, the farthest from home.",
        of=int,
        low=1,
    )
    neighbours: int = setting(
        5, "Neighbours", "How many near stops are tried when a tour is mended after a removal.", low=1
    )


@dataclass(frozen=True)
class BpsSettings(PeriodSettings):
    interval: IntRange = setting(
        IntRange(1, 20),
        "Stops between improvements (p1)",
        "The plan is improved each time that this many more stops are placed. Every value is tried.",
        low=1,
    )
    group: IntRange = setting(
        IntRange(1, 20),
        "Stops moved together (p2)",
        "An improvement takes out this many stops at a time and places them again. Every value is tried.",
        low=1,
    )


@dataclass(frozen=True)
class GmoSettings(PeriodSettings):
    alphas: Percentages = setting(
        Percentages((2, 5, 10, 15, 20)),
        "Candidate lists (alpha, %)",
        "Each next stop is drawn from this share of the most pressing ones. The shares are used in turn.",
    )
    repeats: int = setting(50, "Plans for each alpha", "How many plans are built with each share.", low=1)
    careful: int = setting(
        20, "Plans improved as they grow", "How many of the first plans are also improved while being built."
    )
    interval: float = setting(
        10.0,
        "Stops between improvements (p1, %)",
        "Those plans are improved each time that this share of the stops has been placed.",
        high=100,
    )
    group: float = setting(
        3.0,
        "Stops moved together (p2, %)",
        "An improvement takes out this share of the placed stops at a time and places them again.",
        high=100,
    )


def _sweep(settings: BpsSettings, salesman: Salesman) -> Work:
    # Long intervals are the quickest, so a sweep that is cut short has tried as many pairs as it could.
    for interval in range(settings.interval.high, settings.interval.low - 1, -1):
        for group in range(settings.group.low, settings.group.high + 1):
            yield from salesman.build(interval, partial(min, group))
            yield from salesman.final_improve(group)
            yield from salesman.finish_plan()


def _grasp(settings: GmoSettings, salesman: Salesman) -> Work:
    group = partial(_share, settings.group)
    alphas = (alpha for alpha in settings.alphas for _ in range(settings.repeats))
    for iteration, alpha in enumerate(alphas):
        careful = iteration < settings.careful
        interval = _share(settings.interval, salesman.cities) if careful else salesman.cities + 1
        yield from salesman.build(interval, group, alpha)
        length = math.inf
        while salesman.length < length:
            length = salesman.length
            yield from salesman.final_improve(group(salesman.cities))
        yield from salesman.finish_plan()


def _share(percent: float, count: int) -> int:
    return max(1, math.ceil(count * percent / 100))


def _search(
    plans: Callable[..., Work],
    problem: RoutingProblem,
    settings: PeriodSettings,
    clock: Clock,
    checkpoint: Checkpoint,
) -> Steps:
    def steps() -> Steps:
        salesman = Salesman(problem, settings.neighbours, settings.first, clock.budget.seed, checkpoint)
        yield from salesman.run(partial(plans, settings), clock, checkpoint)

    if (settings.first or 1) > len(problem.stops):
        template = "There is no stop in row {first}. Give a first stop from 1 to {stops}."
        raise Refusal(Message("bad-setting", template, first=settings.first, stops=len(problem.stops)))
    return steps()


H_BPS = Method(
    name="h-bps",
    title="Period tours by insertion (H_BPS)",
    summary="Bertazzi, Paletta and Speranza's heuristic for one vehicle over several days.",
    search=guarded(partial(_search, _sweep)),
    settings=BpsSettings,
    keeps=_RULES_KEPT,
    samples=periodic,
    default_seconds=60.0,
)

G_GMO = Method(
    name="g-gmo",
    title="Period tours by GRASP (G_GMO)",
    summary="Gonçalves, Martins and Ochi's randomised version of h-bps, which keeps the best of many plans.",
    search=guarded(partial(_search, _grasp)),
    settings=GmoSettings,
    keeps=_RULES_KEPT,
    samples=periodic,
)
