"""When a step may start. `lead` is how much sooner its windows open, as a break's do on the road."""

import math
from typing import Any

from solvers.routing._auto.model.routine import inline_routine
from solvers.routing._auto.model.state import Search


@inline_routine
def earliest_from(search: Search, step: Any, lead: float, time: float) -> float:
    """Infinity if every window has passed."""
    windows = search.model.rules.windows
    time = max(time, step.open - lead)
    for window in range(step.first_window, step.first_window + step.window_count - 1):
        if time > windows[window, 1] + step.grace:
            time = max(time, windows[window + 1, 0] - lead)
    return time if time <= step.close + step.grace else math.inf


@inline_routine
def latest_until(search: Search, step: Any, lead: float, time: float) -> float:
    """Minus infinity if no window has opened."""
    if time < step.open - lead:
        return -math.inf
    return float(min(time, closing_at(search, step, lead, time) + step.grace))


@inline_routine
def closing_at(search: Search, step: Any, lead: float, time: float) -> float:
    """Of the last window that has opened."""
    windows = search.model.rules.windows
    for window in range(step.first_window, step.first_window + step.window_count - 1):
        if time < windows[window + 1, 0] - lead:
            return float(windows[window, 1])
    return float(step.close)


@inline_routine
def next_opening(search: Search, step: Any, time: float) -> float:
    """Infinity in the last window."""
    windows = search.model.rules.windows
    for window in range(step.first_window + 1, step.first_window + step.window_count):
        if time < windows[window, 0] - step.lead:
            return float(windows[window, 0] - step.lead)
    return math.inf
