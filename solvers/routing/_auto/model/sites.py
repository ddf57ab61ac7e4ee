"""The stops and depots of a problem, as the arrays that the kernels read."""

import math
from typing import Any

import numpy as np

from solvers._arrays import Floats, Ints, Records
from solvers.routing._auto.model.jobs import Job
from solvers.routing._auto.model.state import NONE, SITE
from solvers.routing._parts import Stop, least_service
from solvers.routing._problem import RoutingProblem

# Room for the error of adding fractions, well inside what the checker allows.
_SLACK = 1e-11
# A stop outweighs any number of others with this much less priority, where priorities add up.
_LEAST_PRIORITY = 1e-3


def with_slack(limits: Any) -> Any:
    return limits + _SLACK * np.maximum(1.0, np.abs(limits))


def site_loads(problem: RoutingProblem, stops: list[Stop], site_count: int) -> tuple[Floats, Floats]:
    """What each site needs from the depot, and how it changes what is aboard."""
    rows = [problem.stop_index[stop.id] for stop in stops]
    from_depot, change = np.zeros((2, site_count, problem.load_count))
    from_depot[: len(rows)] = problem.unloaded[rows] * [[stop.after is None] for stop in stops]
    change[: len(rows)] = problem.loaded[rows] - problem.unloaded[rows]
    return from_depot, change


def site_table(problem: RoutingProblem, jobs: list[Job], stops: list[Stop], firsts: Ints) -> Records:
    table = np.zeros(len(stops) + len(problem.depots) + 1, SITE)
    sites = table[: len(stops)]
    table["is_depot"][len(stops) :] = True
    sizes = np.array([len(job.stops) for job in jobs])
    sites["job"], sites["job_size"] = np.repeat(firsts, sizes), np.repeat(sizes, sizes)
    sites["partner"] = np.arange(1, len(stops) + 1)
    sites["partner"][firsts + sizes - 1] = NONE
    urgency = [_urgency(job) for job in jobs]
    sites["rank"][firsts] = sites["urgency"][firsts] = np.unique(urgency, return_inverse=True)[1]
    sites["weight"] = sites["job_size"]
    if problem.add_priorities:
        sums = np.array([sum(max(0.0, stop.priority) for stop in job.stops) for job in jobs])
        sites["rank"][firsts] = [not job.begun for job in jobs]
        sites["weight"][firsts] += np.round(sums / _LEAST_PRIORITY).astype(np.int64) * (len(stops) + 1)
    sites["visits"][firsts] = [job.visits for job in jobs]
    sites["pattern_count"][firsts] = [len(job.patterns) for job in jobs]
    sites["first_pattern"] = np.cumsum(sites["pattern_count"]) - sites["pattern_count"]
    sites["delivers"] = [any(stop.demand) for stop in stops]
    sites["collects"] = [any(stop.pickup) or stop.id in problem.deliveries_of for stop in stops]
    # Times are the most lenient that any vehicle has, so that they rule out only what the walk would.
    services = [least_service(stop) for stop in stops]
    closes = [stop.windows[-1][1] + stop.late_minutes for stop in stops]
    table["service"][:-1] = [*services, *(depot.service for depot in problem.depots)]
    table["open"][:-1] = [*(stop.open for stop in stops), *(depot.open for depot in problem.depots)]
    table["close"][:-1] = with_slack(np.array([*closes, *(depot.close for depot in problem.depots)]))
    return table


def _urgency(job: Job) -> float:
    """The lower, the sooner it is served."""
    if job.begun or job.prize is not None:
        return -math.inf if job.begun else math.inf
    return -max(stop.priority for stop in job.stops)
