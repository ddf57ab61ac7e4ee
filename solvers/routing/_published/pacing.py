"""Short pieces of work, for methods whose set-up or single iteration can take seconds."""

from collections.abc import Callable, Iterator

from solvers._budget import SLICE_SECONDS, Clock

# A generator that does a few milliseconds of work between two yields.
Work = Iterator[None]
# Set-up calls one every few milliseconds. It raises an exception if the set-up is to be given up.
Checkpoint = Callable[[], None]

_ROWS_IN_A_BLOCK = 64


def never_stop() -> None:
    """The checkpoint of a set-up that is never given up."""


def in_blocks(rows: int, checkpoint: Checkpoint) -> Iterator[slice]:
    for first in range(0, rows, _ROWS_IN_A_BLOCK):
        checkpoint()
        yield slice(first, first + _ROWS_IN_A_BLOCK)


def paced(work: Work, clock: Clock, iterations_done: Callable[[], int]) -> Iterator[None]:
    """Do the work until it or the budget ends. Yield whenever a report is due, and at the end."""
    due = clock.seconds + SLICE_SECONDS
    while not clock.is_over(iterations_done()) and next(work, False) is None:
        if clock.seconds >= due:
            yield
            due = clock.seconds + SLICE_SECONDS
    yield
