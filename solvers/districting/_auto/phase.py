"""A stretch of an attempt's work."""

from collections.abc import Callable
from typing import NamedTuple


class Phase(NamedTuple):
    iterations: int
    work: Callable[[int], None]  # does so many of them
