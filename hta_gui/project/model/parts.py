"""What a document holds beside its data: how to solve, the plans, and how they are shown."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, field

from hta_gui.formats.data.dataset import Plan
from hta_gui.formats.data.options import Options
from solvers import Budget, Message, Result
from solvers.hta import Stage

DENSITY = "(density)"


def all_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@dataclass(frozen=True)
class Request:
    """How to solve."""

    method: str = "auto"
    settings: Mapping[str, str] = field(default_factory=dict)  # those that differ from the defaults
    budget: Budget = field(default_factory=lambda: Budget(threads=all_cores()))
    start: "Solution | None" = None
    locked: frozenset[str] = frozenset()  # the start's routes or districts that must stay


@dataclass(frozen=True)
class RunInfo:
    """The run that made a plan."""

    method: str
    seed: int
    seconds: float
    iterations: int
    stages: tuple[Stage, ...] = ()
    notes: tuple[Message, ...] = ()
    figures: Mapping[str, float] = field(default_factory=dict)
    settings: Mapping[str, str] = field(default_factory=dict)  # those that differed from the defaults
    threads: int = 1

    @classmethod
    def of(cls, result: Result, request: Request) -> "RunInfo":
        notes = tuple(dict.fromkeys(result.notes))
        figures = {name: float(value) for name, value in result.figures.items()}
        if moved := getattr(result.report, "moved_population", None):
            figures["moved_population"] = moved
        effort = (result.seconds, result.iterations)
        asked = (dict(request.settings), request.budget.threads)
        return cls(result.method, result.seed, *effort, result.stages, notes, figures, *asked)


@dataclass(frozen=True, eq=False)
class Solution:
    plan: Plan
    ids: tuple[str, ...]  # of the rows that the plan was made for
    run_info: RunInfo | None = None  # None for a plan that was read from a file
    out_of_date: bool = False
    painted: frozenset[str] = frozenset()  # the ids of units that were placed by hand, and that Solve leaves
    goes_on: bool = False  # it grew out of hand work, or new data were added to it

    @property
    def has_hand_work(self) -> bool:
        """Whether the user drew, changed, named or revised the plan, or brought it from a file."""
        is_named = not all(map(str.isdecimal, getattr(self.plan, "names", ())))
        return self.run_info is None or self.goes_on or bool(self.painted) or is_named


@dataclass(frozen=True, eq=False)
class Scenario:
    """A plan kept under a name, with what was asked of it."""

    name: str
    options: Options
    request: Request
    solution: Solution


@dataclass(frozen=True)
class Display:
    """How a map and its plan are shown and reported. Columns are the main table's."""

    shade: str = ""  # a column, or `DENSITY`; empty shows the plan, or the density while there is none
    outline: str = ""  # a column of neighbourhoods or counties
    tallies: tuple[str, ...] = ()  # columns to total for each district
    colours: Mapping[str, str] = field(default_factory=dict)  # a group's name → the user's #rrggbb
