"""How a long read reports. The listener may raise to cancel it."""

from collections.abc import Callable

from hta_gui.geo.chunks import OnShare, stretch
from solvers import Message

OnProgress = Callable[[Message, float], None]


def unheard(message: Message, share: float) -> None:
    """The listener for callers that have none."""


def part_of(on_progress: OnProgress, message: Message, start: float, end: float) -> OnShare:
    """Reports the share of one step, under its message, as that stretch of the whole."""
    return stretch(lambda share: on_progress(message, share), start, end)
