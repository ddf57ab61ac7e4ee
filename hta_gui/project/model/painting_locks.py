"""What a search must keep of a painted plan."""

import dataclasses

import numpy as np

from solvers import Message, Refusal
from solvers.districting import DistrictingProblem
from solvers.internal import Bools


def with_painting_locked(problem: DistrictingProblem, painted: Bools) -> DistrictingProblem:
    """The painted units, and the middle of each district that they were given to.

    A search could otherwise keep their district's name, and draw it elsewhere around them.
    """
    assert problem.start is not None
    assignment, centres = problem.start.assignment, problem.graph.centres
    locked = problem.pinned | painted
    for district in np.unique(assignment[painted & (assignment >= 0)]):
        rest = np.flatnonzero((assignment == district) & ~painted)
        if len(rest) and centres is not None:
            locked[rest[np.hypot(*(centres[rest] - np.median(centres[rest], axis=0)).T).argmin()]] = True
    return dataclasses.replace(problem, locked_units=locked)


def painting_in_the_way(reason: Message) -> Refusal:
    template = "The painted units cannot be kept. {reason} To solve without them, use --afresh."
    return Refusal(Message("painting-in-the-way", template, reason=reason))
