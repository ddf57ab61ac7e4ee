"""Where on a route its breaks can be. A leg has three slots: after service, on the road, and on arrival.

The breaks to be taken are the first `count` of the walk's `due`, which are rows of the rules' `pauses`.
"""

import math

from solvers.routing._auto.evaluation.walk.windows import earliest_from, latest_until
from solvers.routing._auto.model.routine import inline_routine, routine
from solvers.routing._auto.model.state import NONE, Search

AFTER_SERVICE, ON_THE_ROAD, ON_ARRIVAL = range(3)


@inline_routine
def going_on(slot: int) -> int:
    """Where a route is once the break in a slot is over."""
    return slot + (slot % 3 == ON_THE_ROAD)


@inline_routine
def _load_allows(search: Search, pause: int, leg: int) -> bool:
    rules, allows = search.model.rules, True
    for load in range(rules.pause_loads.shape[1] if rules.limits_pause_loads else 0):
        allows &= search.walk.aboard[leg, load] <= rules.pause_loads[pause, load] + 1e-11
    return allows


@inline_routine
def _is_open(search: Search, slot: int) -> bool:
    at_a_stop = slot % 3 != ON_THE_ROAD and 0 < slot < 3 * (search.walk.sums.steps - 1) - 1
    return at_a_stop or search.model.rules.compulsory_breaks


@routine
def has_time_for(search: Search, count: int) -> bool:
    """By the breaks taken so far, note the latest time at each slot from which the rest can be done."""
    steps, latest, legs = search.walk.steps, search.walk.latest, search.walk.sums.steps - 1
    for taken in range(count, -1, -1):
        time = math.inf if taken == count else -math.inf
        for leg in range(legs - 1, -1, -1):
            following = steps[leg + 1]
            takes = taken < count and _load_allows(search, search.walk.due[taken], leg)
            time = latest_until(search, following, 0.0, time - following.length)
            for slot in (3 * leg + ON_ARRIVAL, 3 * leg + ON_THE_ROAD, 3 * leg + AFTER_SERVICE):
                lead = following.drive if slot == 3 * leg + ON_THE_ROAD else 0.0
                time -= lead
                if takes and _is_open(search, slot):
                    pause = search.model.rules.pauses[search.walk.due[taken]]
                    onward = latest[taken + 1, going_on(slot)] - lead - pause.length
                    time = max(time, latest_until(search, pause, lead, onward))
                latest[taken, slot] = time
    return bool(steps[0].open <= latest[0, 0])


@routine
def list_slots(
    search: Search, pause_row: int, taken: int, first_slot: int, now: float, within: float
) -> None:
    """How odd each slot is for a break, and when it is over. One with no window belongs in the middle."""
    walk, pause = search.walk, search.model.rules.pauses[pause_row]
    steps, end = walk.steps, 3 * (walk.sums.steps - 1)
    for slot in range(end):
        walk.oddness[taken, slot] = math.inf
        if slot < first_slot or now == math.inf:
            continue
        leg, part = slot // 3, slot % 3
        following = steps[leg + 1]
        lead = following.drive if part == ON_THE_ROAD else 0.0
        if _is_open(search, slot) and _load_allows(search, pause_row, leg):
            start = earliest_from(search, pause, lead, now)
            worked = following.busy - (0.0 if part == ON_ARRIVAL else following.drive)
            walk.over[taken, slot] = start + lead + pause.length
            is_in_time = walk.over[taken, slot] <= walk.latest[taken + 1, going_on(slot)] + 1e-9
            if start < math.inf and is_in_time and not (pause.is_free and worked > within):
                middle = steps[end // 3].busy / 2
                walk.oddness[taken, slot] = abs(worked - middle) if pause.is_free else start - now
        now = (
            earliest_from(search, following, 0.0, now) + following.length
            if part == ON_ARRIVAL
            else now + lead
        )


@inline_routine
def take_slot(search: Search, taken: int) -> int:
    """The least odd that has not been tried, or NONE."""
    oddness, best, least = search.walk.oddness, NONE, math.inf
    for slot in range(3 * (search.walk.sums.steps - 1)):
        if oddness[taken, slot] < least - 1e-6:
            best, least = slot, oddness[taken, slot]
    if best != NONE:
        oddness[taken, best] = math.inf
    return best


@routine
def put_breaks_in(search: Search, count: int, within: float) -> int:
    """Fill `timed_steps` and `timed_lags`, with the breaks in their `slots`. Returns the number of lags."""
    walk, taken, lag_count = search.walk, 0, search.walk.sums.lags
    timed, lags = walk.timed_steps, walk.timed_lags
    timed[0] = walk.steps[0]
    for leg in range(walk.sums.steps - 1):
        following, drive = walk.steps[leg + 1], walk.steps[leg + 1].drive
        while taken < count and walk.slots[taken] // 3 == leg:
            at, part = leg + 1 + taken, walk.slots[taken] % 3
            timed[at] = search.model.rules.pauses[search.walk.due[taken]]
            timed[at].drive = drive if part == ON_ARRIVAL else 0.0
            timed[at].lead = drive if part == ON_THE_ROAD else 0.0
            timed[at].length += timed[at].lead
            if timed[at].is_free:
                lags[lag_count].first, lags[lag_count].last, lags[lag_count].most = 0, at, within
                lag_count += 1
            drive, taken = drive if part == AFTER_SERVICE else 0.0, taken + 1
        following.moved_to = leg + 1 + taken
        timed[following.moved_to] = following
        timed[following.moved_to].drive = drive
    for at in range(1, walk.sums.steps + count):
        timed[at].busy = timed[at - 1].busy + timed[at - 1].length + timed[at].drive
    for at in range(walk.sums.lags):
        lags[at].first, lags[at].last = (
            walk.steps[walk.lags[at].first].moved_to,
            walk.steps[walk.lags[at].last].moved_to,
        )
        lags[at].most = walk.lags[at].most
    return int(lag_count)
