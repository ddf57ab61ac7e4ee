"""The cheapest timetable of a route that has breaks: which it takes, and in which slots."""

import math
from typing import Any

from solvers.routing._auto.evaluation.walk.listing import add_lag
from solvers.routing._auto.evaluation.walk.slots import (
    going_on,
    has_time_for,
    list_slots,
    put_breaks_in,
    take_slot,
)
from solvers.routing._auto.evaluation.walk.timetable import time_steps
from solvers.routing._auto.model.routine import outlying_routine, routine
from solvers.routing._auto.model.state import NONE, Search

# No more than the checker tries.
_TRIES_A_STEP, _SPARE_TRIES = 3, 16


@routine
def time_with_breaks(search: Search, vehicle_type: Any) -> bool:
    """The sums hold the best timetable without breaks, and take the best with them."""
    walk, rules, sums = search.walk, search.model.rules, search.walk.sums
    least_late, shortest = sums.late, sums.duration
    sums.cost = sums.duration = math.inf
    for taken in range(vehicle_type.break_count):
        walk.due[taken] = vehicle_type.first_break + taken
    is_ideal = _place(search, vehicle_type, vehicle_type.break_count, least_late, shortest)
    is_short = walk.steps[sums.steps - 1].busy <= vehicle_type.break_after
    if is_short and not rules.compulsory_breaks and (rules.times_count or not is_ideal):
        add_lag(search, 0, sums.steps - 1, vehicle_type.break_after)
        for first in range(vehicle_type.break_count + 1):
            for end in range(first, vehicle_type.break_count + 1):
                _place_some(search, vehicle_type, first, end, least_late, shortest)
    return bool(sums.cost < math.inf)


@routine
def _place_some(
    search: Search, vehicle_type: Any, first: int, end: int, least_late: float, shortest: float
) -> None:
    """The breaks before `first` are over before it leaves, and those from `end` on begin after it ends."""
    walk, start, finish = search.walk, search.walk.steps[0], search.walk.steps[search.walk.sums.steps - 1]
    opens, closes, count = start.open, finish.close, 0
    for number in range(vehicle_type.break_count):
        pause = search.model.rules.pauses[vehicle_type.first_break + number]
        if pause.is_free:
            continue
        if number < first:
            start.open = max(start.open, pause.open + pause.length)
        elif number >= end:
            finish.close = min(finish.close, pause.close)
        else:
            walk.due[count], count = vehicle_type.first_break + number, count + 1
    if count == 0:
        time_steps(search, walk.steps, walk.sums.steps, walk.lags, walk.sums.lags, vehicle_type.hourly)
    elif count < vehicle_type.break_count:
        _place(search, vehicle_type, count, least_late, shortest)
    start.open, finish.close = opens, closes


@outlying_routine
def _place(search: Search, vehicle_type: Any, count: int, least_late: float, shortest: float) -> bool:
    """Try slots for the breaks that are due. True once no other slots could do better."""
    walk, rules, sums = search.walk, search.model.rules, search.walk.sums
    busy, has_free = walk.steps[sums.steps - 1].busy, False
    for taken in range(count):
        busy += rules.pauses[walk.due[taken]].length
        has_free |= rules.pauses[walk.due[taken]].is_free != 0
    if busy > vehicle_type.max_duration or not has_time_for(search, count):
        return False
    if not (sums.lags or has_free or rules.times_count or search.model.has.lateness):
        sums.cost = sums.duration = 0.0
        return True
    taken, tries, within = 0, _TRIES_A_STEP * sums.steps + _SPARE_TRIES, vehicle_type.break_after
    list_slots(search, walk.due[0], 0, 0, walk.steps[0].open, within)
    while taken >= 0 and tries > 0:
        slot = walk.slots[taken] = take_slot(search, taken)
        if slot == NONE:
            taken -= 1
        elif taken + 1 < count:
            list_slots(search, walk.due[taken + 1], taken + 1, going_on(slot), walk.over[taken, slot], within)
            taken += 1
        else:
            tries, lag_count = tries - 1, put_breaks_in(search, count, within)
            time_steps(
                search, walk.timed_steps, sums.steps + count, walk.timed_lags, lag_count, vehicle_type.hourly
            )
            if sums.duration <= max(shortest, busy) + 1e-9 and sums.late <= least_late + 1e-9:
                return True
    return False
