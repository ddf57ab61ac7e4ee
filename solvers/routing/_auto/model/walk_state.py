"""What the walk along a route reads, and the room that it works in. Both are empty where no rule needs it."""

from typing import Any, NamedTuple

import numpy as np

from solvers._arrays import Bools, Floats, Ints, Records, record_type

FIRST, LAST = 1, 2  # a stop's position

# The rules of a site that only the walk reads. `pickup` is the stop where its goods are loaded.
TERMS = record_type(
    "first_window window_count depot position pickup deliveries address",
    "grace close ready ride_to ride_home",
)
# Something that a route does, and when that may start. `lead` is how much sooner its windows open.
STEP = record_type(
    "node site first_window window_count moved_to is_free",
    "drive length open close grace lead busy floor start kept latest",
)
_LAG = record_type("first last", "most")
_SUMS = record_type(
    "steps lags stops reloads is_partial",
    "distance length driving tolls service excess late duration cost",
)


class WalkRules(NamedTuple):
    terms: Records
    windows: Floats  # open and close, of the stops and the breaks
    services: Floats  # kind of vehicle, site
    setups: Floats
    pauses: Records  # the breaks of each vehicle type in turn, as steps
    pause_loads: Floats  # break, load: the most aboard
    reloads: Bools  # vehicle type, depot
    late_cost: float
    trip_charge: float  # next to nothing, to share trips out among vehicles that would do as well
    compulsory_breaks: bool
    by_address: bool
    deliver_first: bool
    rides: bool
    limits_pause_loads: bool
    times_count: bool  # a route's timetable has a cost


class Walk(NamedTuple):
    sums: Any
    steps: Records
    lags: Records
    timed_steps: Records  # with the breaks among them
    timed_lags: Records
    step_of: Ints  # site
    aboard: Floats  # step, load
    latest: Floats  # breaks taken, slot
    oddness: Floats  # break, slot
    over: Floats  # break, slot: when it would end
    slots: Ints  # break
    due: Ints  # the breaks that the route takes


def new_walk(rules: WalkRules, most_breaks: int) -> Walk:
    sites = len(rules.terms)
    steps, lags, slots = 2 * sites + most_breaks, 2 * sites + most_breaks + 2, 6 * sites * (most_breaks > 0)
    return Walk(
        sums=np.zeros(1, _SUMS)[0],
        steps=np.zeros(steps, STEP),
        lags=np.zeros(lags, _LAG),
        timed_steps=np.zeros(steps, STEP),
        timed_lags=np.zeros(lags, _LAG),
        step_of=np.zeros(sites, np.int64),
        aboard=np.zeros((steps, rules.pause_loads.shape[1])),
        latest=np.zeros((most_breaks + 1, slots)),
        oddness=np.zeros((most_breaks, slots)),
        over=np.zeros((most_breaks, slots)),
        slots=np.zeros(most_breaks, np.int64),
        due=np.zeros(most_breaks, np.int64),
    )
