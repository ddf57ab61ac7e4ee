"""Inserting a job at its cheapest position, on its cheapest days."""

import math

from solvers._random import between
from solvers.routing._auto.evaluation.charges import is_optional
from solvers.routing._auto.evaluation.detours import blinks
from solvers.routing._auto.evaluation.editing import insert, link
from solvers.routing._auto.evaluation.reloading import place_of_reload, spare_reload
from solvers.routing._auto.evaluation.route_costs import evaluate
from solvers.routing._auto.model.routine import inline_routine, outlying_routine, routine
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
    if not _choose_days(search, job, allowance) or (
        is_optional(search, job) and _price_of_days(search) >= allowance
    ):
        return False
    for day in range(model.days):
        if chosen[day]:
            _insert_stops(search, day)
    return True


@inline_routine
def _insert_stops(search: Search, day: int) -> None:
    if search.model.has.walked:
        _link_stops(search, day)
        return
    for member in range(search.state.job_size):
        node = day * search.model.stop_count + search.job_stops[member]
        insert(search, node, search.predecessors[day, member])


@outlying_routine
def _link_stops(search: Search, day: int) -> None:
    """All of them, and any reload, before the one walk."""
    predecessor, depot = search.predecessors[day, 0], search.new_reloads[day, 0]
    for member in range(search.state.job_size):
        link(
            search, day * search.model.stop_count + search.job_stops[member], search.predecessors[day, member]
        )
    if depot != NONE:
        link(
            search,
            spare_reload(search, depot),
            place_of_reload(search, predecessor, search.new_reloads[day, 1] != 0),
        )
    evaluate(search, search.work.routes[search.work.nodes[predecessor].route])


@inline_routine
def list_job_stops(search: Search, job: int) -> None:
    """List the job's stops in random order, but each after its pickup."""
    model, job_stops = search.model, search.job_stops
    job_stops[0], size, member = job, 1, model.sites[job].partner
    while member != NONE:
        pickup, first = model.rules.terms[member].pickup if model.has.walked else job, 1
        while job_stops[first - 1] != pickup:
            first += 1
        place = between(search.random, first, size)
        for later in range(size, place, -1):
            job_stops[later] = job_stops[later - 1]
        job_stops[place] = member
        size, member = size + 1, model.sites[member].partner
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
        total = model.crowding[pattern]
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


@inline_routine
def _price_of_days(search: Search) -> float:
    total = 0.0
    for day in range(search.model.days):
        total += search.day_prices[day] if search.chosen_days[day] else 0.0
    return total
