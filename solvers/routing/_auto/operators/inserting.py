"""Inserting a job at its cheapest position, on its cheapest days."""

import math

from solvers._random import between
from solvers.routing._auto.evaluation.editing import insert
from solvers.routing._auto.evaluation.pricing import blinks
from solvers.routing._auto.model.routine import inline_routine, routine
from solvers.routing._auto.model.state import NONE, Search
from solvers.routing._auto.operators.scanning import price_day


@routine
def insert_job(search: Search, job: int, allowance: float) -> bool:
    """Serve the job where it is cheapest, unless no position costs less than `allowance`."""
    model, chosen = search.model, search.chosen_days
    list_job_stops(search, job)
    only_day = 0 if model.days == 1 else search.state.only_day
    if only_day != NONE:
        if price_day(search, job, only_day, allowance) == math.inf:
            return False
        _insert_stops(search, only_day)
        return True
    if not _choose_days(search, job, allowance):
        return False
    for day in range(model.days):
        if chosen[day]:
            _insert_stops(search, day)
    return True


@inline_routine
def _insert_stops(search: Search, day: int) -> None:
    for member in range(search.state.job_size):
        node = day * search.model.stop_count + search.job_stops[member]
        insert(search, node, search.predecessors[day, member])


@inline_routine
def list_job_stops(search: Search, job: int) -> None:
    """List the job's stops: the pickup, and then its deliveries in random order."""
    job_stops, sites = search.job_stops, search.model.sites
    job_stops[0], size, member = job, 1, sites[job].partner
    while member != NONE:
        other = between(search.random, 1, size)
        job_stops[size] = job_stops[other]
        job_stops[other] = member
        size, member = size + 1, sites[member].partner
    search.state.job_size = size


@routine
def _choose_days(search: Search, job: int, allowance: float) -> bool:
    model, prices, chosen = search.model, search.day_prices, search.chosen_days
    site = model.sites[job]
    patterns = range(site.first_pattern, site.first_pattern + site.pattern_count)
    for day in range(model.days):
        possible = False
        for pattern in patterns:
            possible |= model.patterns[pattern, day]
        prices[day] = price_day(search, job, day, allowance) if possible else math.inf
        if search.routes_on_day[day] == 0:
            prices[day] -= model.empty_day_cost
        chosen[day] = False
    if site.visits > 0:
        return _choose_cheapest_days(search, site.visits)
    least = math.inf
    for pattern in patterns:
        total = 0.0
        for day in range(model.days):
            total += prices[day] if model.patterns[pattern, day] else 0.0
        if total < least and not (least < math.inf and blinks(search)):
            least = total
            for day in range(model.days):
                chosen[day] = model.patterns[pattern, day]
    return least < math.inf


@inline_routine
def _choose_cheapest_days(search: Search, visits: int) -> bool:
    for _ in range(visits):
        cheapest, least = NONE, math.inf
        for day in range(search.model.days):
            if not search.chosen_days[day] and search.day_prices[day] < least:
                cheapest, least = day, search.day_prices[day]
        if cheapest == NONE:
            return False
        search.chosen_days[cheapest] = True
    return True
