"""The rules that only a walk along the whole route can check, as arrays."""

import math

import numpy as np

from solvers._arrays import Floats, Ints, Records
from solvers.routing._auto.model.sites import with_slack
from solvers.routing._auto.model.state import NONE
from solvers.routing._auto.model.walk_state import FIRST, LAST, STEP, TERMS, WalkRules
from solvers.routing._parts import Break, Stop, Vehicle, Window
from solvers.routing._problem import RoutingProblem
from solvers.routing._rules import Rule


def walk_rules(
    problem: RoutingProblem, stops: list[Stop], vehicles: list[Vehicle], places: Ints, trip_charge: float
) -> WalkRules:
    """With no stops and no vehicles, the empty arrays of a problem that is not walked."""
    rests = [rest for vehicle in vehicles for rest in problem.breaks_of(vehicle)]
    windows = [*(stop.windows for stop in stops), *(rest.start_windows for rest in rests)]
    counts = np.array([len(own) for own in windows], np.int64)
    terms, pauses = _terms(problem, stops, places), _pauses(problem, rests)
    for table, rows in ((terms[: len(stops)], slice(len(stops))), (pauses, slice(len(stops), None))):
        table["window_count"], table["first_window"] = counts[rows], (counts.cumsum() - counts)[rows]
    kinds = service_kinds(vehicles)
    elsewhere = [*(depot.service for depot in problem.depots), 0.0]
    loads = [[*rest.max_load, *[math.inf] * problem.load_count][: problem.load_count] for rest in rests]
    reloads = [[at in problem.reloads_of(v) for at in range(len(problem.depots))] for v in vehicles]
    is_paid = any(problem.rates_of(vehicle).duration for vehicle in vehicles)
    return WalkRules(
        terms=terms,
        windows=_window_table([window for own in windows for window in own]),
        services=_table(
            [[*(stop.service_by(kind) for stop in stops), *elsewhere] for kind in kinds], len(terms)
        ),
        setups=_table(
            [[*(stop.setup_by(kind) for stop in stops), *[0.0] * len(elsewhere)] for kind in kinds],
            len(terms),
        ),
        pauses=pauses,
        pause_loads=with_slack(_table(loads, problem.load_count)),
        reloads=np.array(reloads, np.bool_).reshape(len(vehicles), len(problem.depots)),
        late_cost=float(problem.late_cost),
        trip_charge=trip_charge,
        compulsory_breaks=bool(problem.compulsory_breaks),
        by_address=problem.travel.addresses is not None,
        deliver_first=bool(problem.backhauls),
        rides=Rule.RIDES in problem.rules,
        limits_pause_loads=any(rest.max_load for rest in rests),
        times_count=bool(is_paid or problem.balance),
    )


def service_kinds(vehicles: list[Vehicle]) -> list[str]:
    return list(dict.fromkeys(vehicle.type for vehicle in vehicles))


def _table(rows: list[list[float]], width: int) -> Floats:
    return np.array(rows, np.float64).reshape(len(rows), width)


def _window_table(windows: list[Window]) -> Floats:
    table = np.array(windows, np.float64).reshape(-1, 2)
    table[:, 1] = with_slack(table[:, 1])
    return table


def _terms(problem: RoutingProblem, stops: list[Stop], places: Ints) -> Records:
    if not stops:
        return np.zeros(0, TERMS)
    table = np.zeros(len(places) + 1, TERMS)
    terms, number = table[: len(stops)], {stop.id: at for at, stop in enumerate(stops)}
    table["close"] = with_slack(
        np.array([*(s.windows[-1][1] for s in stops), *(d.close for d in problem.depots), math.inf])
    )
    terms["grace"], terms["ready"] = [stop.late_minutes for stop in stops], [stop.ready for stop in stops]
    terms["depot"] = [NONE if stop.depot is None else len(stops) + stop.depot for stop in stops]
    terms["position"] = [{"first": FIRST, "last": LAST, None: 0}[stop.position] for stop in stops]
    terms["pickup"] = [NONE if stop.after is None else number[stop.after] for stop in stops]
    terms["deliveries"] = [len(problem.deliveries_of.get(stop.id, ())) for stop in stops]
    if Rule.RIDES in problem.rules:
        limits = [problem.ride_limits(problem.stop_index[stop.id]) for stop in stops]
        terms["ride_to"], terms["ride_home"] = with_slack(np.array(limits)).T
    if problem.travel.addresses is not None:
        table["address"][:-1] = problem.travel.addresses[places]
    return table


def _pauses(problem: RoutingProblem, rests: list[Break]) -> Records:
    pauses = np.zeros(len(rests), STEP)
    pauses["length"], pauses["open"] = [rest.minutes for rest in rests], [rest.open for rest in rests]
    pauses["close"] = with_slack(np.array([rest.latest_start for rest in rests]))
    pauses["is_free"] = [not (rest.has_window or problem.compulsory_breaks) for rest in rests]
    return pauses
