"""How exactly a limit holds, and the checks that every kind of problem makes of its data."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence

import numpy as np

from solvers._arrays import Floats
from solvers._messages import Message, Refusal


def exceeds(value: float, limit: float) -> bool:
    """Whether a sum is over its limit by more than the error of adding fractions: 0.1 + 0.2 fits 0.3."""
    return value > limit > -math.inf and value > limit + 1e-9 * max(1.0, abs(limit))


def eased(limit: float) -> float:
    """A limit for a search: with half of what `exceeds` forgives, the order of adding cannot matter."""
    return float(limit + 0.5e-9 * max(1.0, abs(limit)))


def require_distinct(ids: Iterable[str]) -> None:
    if repeated := [name for name, count in Counter(ids).items() if count > 1]:
        template = "These ids are used more than once: {ids}. Give each row an id of its own."
        raise Refusal(Message("repeated-id", template, ids=repeated))


def require_amounts(ids: Sequence[str], amounts: Floats) -> None:
    if len(amounts) != len(ids):
        raise ValueError("there must be one amount for each id")
    if wrong := [ids[index] for index in np.flatnonzero(~np.isfinite(amounts) | (amounts < 0)).tolist()]:
        template = "The amount of {ids} is negative or not a number. Give 0 or more."
        raise Refusal(Message("bad-amount", template, ids=wrong))
