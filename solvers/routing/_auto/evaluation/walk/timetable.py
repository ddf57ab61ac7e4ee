"""The cheapest timing of steps whose order is settled, with their windows, lateness and lags."""

import math

from solvers._arrays import Records
from solvers.routing._auto.evaluation.walk.windows import closing_at, earliest_from, next_opening
from solvers.routing._auto.model.routine import outlying_routine, routine
from solvers.routing._auto.model.state import Search

# Less than the checker forgives, and more than the error of adding minutes.
_ROUNDING = 2e-10
_MOST_ROUNDS = 200


@routine
def soonest(search: Search, steps: Records, count: int) -> float:
    """Start each step as soon as its `floor` allows. Returns the late minutes, or infinity."""
    now, late = -math.inf, 0.0
    for at in range(count):
        step = steps[at]
        step.start = earliest_from(search, step, step.lead, max(now + step.drive, step.floor))
        if step.start == math.inf:
            return math.inf
        if step.grace > 0:
            late += max(0.0, step.start - closing_at(search, step, step.lead, step.start))
        now = step.start + step.length
    return late


@routine
def _earliest(search: Search, steps: Records, count: int, lags: Records, lag_count: int) -> float:
    """The same, with steps put off until every lag is kept."""
    for _ in range(_MOST_ROUNDS):
        late, is_settled = soonest(search, steps, count), True
        for at in range(lag_count if late < math.inf else 0):
            first, floor = steps[lags[at].first], steps[lags[at].last].start - lags[at].most
            if floor > first.start + _ROUNDING:
                first.floor, is_settled = max(first.floor, floor), False
        if is_settled:
            return late
    return math.inf


@routine
def _shortest(search: Search, steps: Records, count: int, lags: Records, lag_count: int) -> float:
    """The duration, with each step put off to its `latest` without more lateness or a later end."""
    for at in range(count):
        step = steps[at]
        step.latest = max(step.start, closing_at(search, step, step.lead, step.start))
    steps[count - 1].latest = steps[count - 1].start
    for _ in range(lag_count + 1):
        for at in range(count - 2, -1, -1):
            steps[at].latest = min(
                steps[at].latest, steps[at + 1].latest - steps[at + 1].drive - steps[at].length
            )
        is_settled = True
        for at in range(lag_count):
            last, ceiling = steps[lags[at].last], steps[lags[at].first].latest + lags[at].most
            if ceiling < last.latest:
                last.latest, is_settled = ceiling, False
        if is_settled:
            break
    return float(steps[count - 1].start - max(steps[0].start, steps[0].latest))


@outlying_routine
def time_steps(
    search: Search, steps: Records, count: int, lags: Records, lag_count: int, hourly: float
) -> bool:
    """Whether they can be timed at all. The sums take the cost and duration, if these beat what they hold."""
    rules, sums = search.model.rules, search.walk.sums
    for at in range(lag_count):
        if steps[lags[at].last].busy - steps[lags[at].first].busy > lags[at].most:
            return False
    for at in range(count):
        steps[at].floor = -math.inf
    late = _earliest(search, steps, count, lags, lag_count)
    is_possible = late < math.inf
    while late < math.inf:
        duration = _shortest(search, steps, count, lags, lag_count) if rules.times_count else 0.0
        cost = rules.late_cost * late + hourly * duration
        if cost < sums.cost - _ROUNDING or (cost <= sums.cost + _ROUNDING and duration < sums.duration):
            sums.cost, sums.late, sums.duration = cost, late, duration
        waits = hourly > 0 and duration > steps[count - 1].busy + 1e-7
        late = (
            _in_a_later_window(search, steps, count, lags, lag_count, waits)
            if waits or late > 0
            else math.inf
        )
    return is_possible


@routine
def _in_a_later_window(
    search: Search, steps: Records, count: int, lags: Records, lag_count: int, waits: bool
) -> float:
    """Move on the first step that is late, or whose closing causes a wait. Returns the late minutes."""
    for at in range(count):
        steps[at].kept = steps[at].start
    for at in range(count):
        step = steps[at]
        opens, closes = next_opening(search, step, step.kept), closing_at(search, step, step.lead, step.kept)
        if opens < math.inf and (step.kept > closes or (waits and step.latest >= closes - 1e-7)):
            for other in range(count):
                steps[other].floor = steps[other].kept
            step.floor = opens
            late = _earliest(search, steps, count, lags, lag_count)
            if late < math.inf:
                return late
    return math.inf
