"""The checker's timetable against every timetable in whole minutes, on routes of three stops."""

import math
import random

import pytest

from solvers import check
from solvers.routing import Break, Route, RoutingPlan, Vehicle
from tests.solvers.routing.auto.problems import on_a_line

LAST_MINUTE = 26
PLACES = (0, 1, 3, 2, 0)


def random_problem(draw):
    def stop():
        opens, gap = draw.randrange(9), draw.randrange(2, 6)
        closes = opens + draw.randrange(4)
        hours = {"open": opens, "close": closes, "more_windows": ((closes + gap, closes + gap + 3),)}
        return {"service": draw.randrange(3), "max_ride": draw.choice([math.inf, 4, 8])} | draw.choice(
            [{}, hours, hours]
        )

    stops = {name: stop() for name in "abc"}
    stops["c"] |= draw.choice([{"after": "a"}, {"pickup": (1,)}, {}])
    opens = draw.randrange(3, 12)
    vehicle = Vehicle(
        shift_end=LAST_MINUTE,
        max_duration=draw.choice([math.inf, 12, 15]),
        rest=draw.choice([None, Break(2), Break(2, opens, opens + 4)]),
        break_after=draw.choice([7, 11]),
    )
    return on_a_line(PLACES[1:-1], [vehicle], stops, objective="time")


def timetables(problem):
    """Each as its departure, its three starts, its end, and the start of its break or None."""
    rest, services = problem.vehicles[0].rest, [0, *(stop.service for stop in problem.stops)]

    def onward(times, pause):
        if len(times) == len(PLACES):
            yield *times, pause
            return
        at = len(times)
        free, drive = times[-1] + services[at - 1], abs(PLACES[at] - PLACES[at - 1])
        windows = problem.stops[at - 1].windows if at < 4 else ((0, LAST_MINUTE),)
        for start in range(free + drive, LAST_MINUTE + 1):
            if any(opens <= start <= closes for opens, closes in windows):
                yield from onward([*times, start], pause)
                if rest and pause is None:
                    before = range(free, start - drive - 1) if at > 1 else ()
                    after = range(free + drive, start - 1) if at < 4 else ()
                    for begun in {*before, *after}:
                        yield from onward([*times, start], begun)

    for departure in range(LAST_MINUTE):
        yield from onward([departure], None)


def keeps_the_rules(problem, departure, a, b, c, end, pause):
    (vehicle,), (first, second, third) = problem.vehicles, problem.stops
    rides = [(b - departure, second.max_ride)]
    if third.after:
        rides.append((c - a - first.service, min(first.max_ride, third.max_ride)))
    else:
        rides.append((a - departure, first.max_ride))
        rides.append((end - c - third.service if third.pickup else c - departure, third.max_ride))
    if any(ride > most for ride, most in [*rides, (end - departure, vehicle.max_duration)]):
        return False
    rest = vehicle.rest
    if rest is None or pause is None:
        is_outside = rest is None or end <= rest.close - 2 or departure >= rest.open + 2
        return rest is None or (is_outside and end - departure <= vehicle.break_after)
    return rest.open <= pause <= rest.close - 2 if rest.open else pause - departure <= vehicle.break_after


@pytest.mark.parametrize("seed", range(60))
def test_the_shortest_timetable_is_found_whenever_there_is_one(seed):
    problem = random_problem(random.Random(seed))
    durations = [times[4] - times[0] for times in timetables(problem) if keeps_the_rules(problem, *times)]
    (route,) = check(problem, RoutingPlan((Route("1", tuple("abc")),))).routes
    assert (None if route.violations else route.cost) == min(durations, default=None)
    schedule = route.schedule
    found = (schedule.departure, *schedule.arrivals, schedule.end, schedule.break_start)
    assert route.violations or keeps_the_rules(problem, *found)
