"""What large problems need: these methods keep several tables with a cell for every pair of stops."""

import math
from collections.abc import Callable
from typing import Any

from solvers._budget import Clock
from solvers._messages import Message, Refusal
from solvers.routing._problem import RoutingProblem
from solvers.routing._published.fallback import fallback_plan
from solvers.routing._published.instance import Steps
from solvers.routing._published.pacing import Checkpoint, never_stop

MOST_STOPS = 3000
_STOPS_SET_UP_AT_ONCE = 300
_GRACE_SECONDS = 0.05  # for which a set-up goes on after Stop, in case it is nearly done

_Search = Callable[[RoutingProblem, Any, Clock, Checkpoint], Steps]


class _GivenUp(Exception):
    """The run has been stopped during its set-up."""


def guarded(search: _Search) -> Callable[[RoutingProblem, Any, Clock], Steps]:
    """Make a search refuse too large a problem before its first step, and answer Stop while it sets up."""

    def begin(problem: RoutingProblem, settings: Any, clock: Clock) -> Steps:
        if len(problem.stops) > MOST_STOPS:
            template = "This method takes up to {most} stops, and there are {stops}. Use auto."
            raise Refusal(Message("too-large", template, most=MOST_STOPS, stops=len(problem.stops)))
        checkpoint = never_stop if len(problem.stops) <= _STOPS_SET_UP_AT_ONCE else _watching(clock)
        return _or_fallback(problem, search(problem, settings, clock, checkpoint))

    return begin


def _watching(clock: Clock) -> Checkpoint:
    deadline = math.inf

    def checkpoint() -> None:
        nonlocal deadline
        if clock.stopped:
            deadline = min(deadline, clock.seconds + _GRACE_SECONDS)
            if clock.seconds >= deadline:
                raise _GivenUp

    return checkpoint


def _or_fallback(problem: RoutingProblem, steps: Steps) -> Steps:
    try:
        yield from steps
    except _GivenUp:
        yield fallback_plan(problem)
