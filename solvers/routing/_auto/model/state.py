"""What the kernels work on.

A *job* is what is served whole or not at all: a stop, or a pickup with its deliveries, on all its days.
It has the number of its first stop. A *node* is a stop on one day, or one of the two ends of a route; each
route is a doubly linked list of nodes. A *reload* is a node too, taken from a pool and given a depot's site.
A *fleet* is the routes that one vehicle type has on one day. docs/glossary.md has the other terms.
"""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from solvers._arrays import Bools, Floats, Ints, Records, record_type
from solvers._random import Random, new_random
from solvers.routing._auto.model.index_set import IndexSet, new_index_set
from solvers.routing._auto.model.legs import Legs
from solvers.routing._auto.model.walk_state import Walk, WalkRules, new_walk

NONE = -1

# `partner` is the job's next stop. With `visits`, that many of the first pattern's days are chosen.
SITE = np.dtype(
    [
        *record_type("", "load service open close relative_load depot_distance").descr,
        *((name, "i4") for name in ("delivers", "is_depot", "job", "partner", "job_size", "collects")),
        *record_type("rank urgency weight first_pattern pattern_count visits").descr,
    ]
)
VEHICLE_TYPE = record_type(
    # `layer` and `profile` are rows of the tables of legs. `max_distance` is in the units of its layer.
    "start end on_duty layer profile service_kind first_break break_count",
    "fixed rate hourly pace slowness leave finish max_duration max_distance max_length max_driving max_stops "
    "trips break_minutes break_open break_latest break_after "
    "true_fixed true_rate length_rate driving_rate toll_rate service_rate",
)
_NODE = np.dtype([("next", "u4"), ("previous", "u4"), ("site", "u4"), ("route", "i4"), ("leg", "f8")])
# Narrow integers keep a route within two lines of the processor's cache. `size` counts reloads too.
# `extra` is the cost that only the walk sees, and `margin` what the segments miss.
_ROUTE = np.dtype(
    [
        *record_type("", "load capacity rate distance service duration excess cost extra margin").descr,
        *record_type("size head").descr,
        *((name, "i4") for name in ("stale", "infeasible", "delivering", "vehicle_type", "day", "fleet")),
        *((name, "i4") for name in ("layer", "reloads")),
    ]
)
_FLEET = record_type("first count used idle")
_TOTALS = record_type("routes overloaded empty_days idle", "cost charges")  # `idle` counts those on duty
_STATE = np.dtype(
    [
        # The run.
        *record_type("iteration improvements improvements_seen", "objective best_objective unit_cost").descr,
        *record_type("minimising_fleet route_limit fewest_routes unassigned_feasible").descr,
        *record_type("", "temperature temperature_factor ruin_size").descr,
        *record_type("soft feasible_steps", "soft_penalty usual_duration balance_slope").descr,
        # One iteration.
        *record_type("pending picked cut_count only_day wide exhaustive eager", "penalty").descr,
        # The insertion of one job.
        *record_type("job_size scan until_blink spare_reload", "best_price").descr,
    ]
)


class Features(NamedTuple):
    """Which rules a problem has. The search skips the work for the others."""

    timed: bool  # nodes carry time segments
    durations_matter: bool
    load_profiles: bool  # nodes carry loads, because there are pickups or several capacities
    backhauls: bool
    need_delivery: bool
    pairs: bool
    plain_pairs: bool  # only windows and the load between its two stops limit where a pair goes
    restricted: bool  # some vehicle types may not serve some jobs
    reversible: bool  # part of a route may well be driven backwards
    huge_legs: bool  # some legs are so long that running totals would lose their precision
    order_free: bool  # what a route can take does not depend on the order of its stops
    priced_by_detour: bool  # a position that is on time costs its detour and its overload, and no more
    walked: bool  # segments only rule positions out, and a walk along the whole route decides
    reloads: bool
    lateness: bool
    optional: bool  # some jobs have prizes
    charges: bool  # jobs cost something when they are skipped, or when their visits are crowded


class Model(NamedTuple):
    """The problem in arrays. It never changes, so threads share it."""

    legs: Legs
    has: Features
    sites: Records
    vehicle_types: Records
    capacities: Floats  # vehicle type, load
    from_depot: Floats  # site, load
    load_change: Floats  # site, load
    load_weights: Floats  # make the excess of different loads comparable
    minute_weight: float  # the same for an excess of time
    allowed: Bools  # job, vehicle type
    patterns: Bools  # pattern, day
    neighbours: NDArray[np.uint32]
    insertion_neighbours: NDArray[np.uint32]
    stop_count: int
    visit_count: int
    days: int
    most_routes: float  # on one day
    empty_day_cost: float
    idle_cost: float  # of a vehicle on duty
    prizes: Floats  # job: infinity unless it is optional
    crowding: Floats  # pattern: its cost
    rules: WalkRules
    backwards: bool  # routes are timed from their ends


class Solution(NamedTuple):
    nodes: Records
    routes: Records
    totals: Any


class Changes(NamedTuple):
    """Where two solutions may differ."""

    nodes: IndexSet
    routes: IndexSet


class Search(NamedTuple):
    """One thread's search. An iteration changes `work`, and then accepts that or goes back to `current`."""

    model: Model
    state: Any
    random: Random
    work: Solution
    current: Solution
    best: Solution
    changed: Changes
    unsaved: Changes  # between `current` and `best`
    fleets: Records
    ever_used: IndexSet  # every route that has ever had a stop
    routes_on_day: Ints
    segments: Floats  # node: the time segment up to it, then the one from it on
    loads: Floats  # node, load: aboard on leaving it, the peak until then, the peak from then on
    phases: Bools  # node: something has been collected, something is still to be delivered
    unassigned: IndexSet  # the jobs that `current` leaves out
    unassigned_by_rank: Ints
    best_unassigned_by_rank: Ints
    rank_change: Ints  # rank: the change in unassigned stops, and in their absences
    absences: Ints
    infeasible_alone: Bools  # jobs that no vehicle can serve on their own
    pending: Ints  # the jobs to put back in this iteration
    is_pending: Bools
    left_out: Bools  # those of them that found no position
    keys: Floats
    cut_points: Ints  # the nodes after which strings were taken out
    buffer: Ints
    nearby: NDArray[np.uint32]
    scanned: Ints  # route: the last scan that looked at it
    job_stops: Ints  # the stops of the job being inserted
    predecessors: Ints  # day, stop of the job: the node that it would follow
    trial_predecessors: Ints
    day_prices: Floats
    chosen_days: Bools
    temperature_factors: Floats  # by HTA's first tolerance
    ruin_sizes: Floats  # by its second: the mean number of stops removed
    walk: Walk
    trip_times: Floats  # node: the latest that its trip may begin to load, and the busy minutes since then
    new_reloads: Ints  # day: the site of a reload that comes with the job, or NONE, and whether it is first


def new_search(model: Model, counts: Ints, covered_days: Ints, seed: int, stream: int) -> Search:
    """A search with no stop served. `counts` has the number of vehicles of each type."""
    fleets = np.zeros(model.days * len(counts), _FLEET)
    fleets["count"] = np.tile(counts, model.days)
    fleets["first"] = fleets["idle"] = np.cumsum(fleets["count"]) - fleets["count"]
    work, current, best = (_empty_solution(model, fleets, covered_days) for _ in range(3))
    nodes, routes, stops = len(work.nodes), len(work.routes), model.stop_count
    ranks, job_stops = model.sites["rank"].max() + 1, model.sites["job_size"].max()
    state = np.zeros(1, _STATE)[0]
    state["penalty"] = np.inf
    state["route_limit"], state["only_day"] = routes, NONE
    return Search(
        model=model,
        state=state,
        random=new_random(seed, stream),
        work=work,
        current=current,
        best=best,
        changed=Changes(new_index_set(nodes), new_index_set(routes)),
        unsaved=Changes(new_index_set(nodes), new_index_set(routes)),
        fleets=fleets,
        ever_used=new_index_set(routes),
        routes_on_day=covered_days.copy(),
        segments=np.zeros((nodes * model.has.timed, 6)),
        loads=np.zeros((nodes * model.has.load_profiles, len(model.load_weights), 3)),
        phases=np.zeros((nodes * model.has.backhauls, 2), np.bool_),
        unassigned=new_index_set(stops),
        unassigned_by_rank=np.zeros(ranks, np.int64),
        best_unassigned_by_rank=np.full(ranks, np.iinfo(np.int64).max),
        rank_change=np.zeros((ranks, 2), np.int64),
        absences=np.ones(stops, np.int64),
        infeasible_alone=np.zeros(stops, np.bool_),
        pending=np.zeros(stops, np.int64),
        is_pending=np.zeros(stops, np.bool_),
        left_out=np.zeros(stops, np.bool_),
        keys=np.zeros(stops),
        cut_points=np.zeros(stops + 1, np.int64),
        buffer=np.zeros(2 * stops + 2, np.int64),
        nearby=np.zeros(model.insertion_neighbours.shape[1] + 8, np.uint32),
        scanned=np.zeros(routes, np.int64),
        job_stops=np.zeros(job_stops, np.int64),
        predecessors=np.zeros((model.days, job_stops), np.int64),
        trial_predecessors=np.zeros(job_stops, np.int64),
        day_prices=np.zeros(model.days),
        chosen_days=np.zeros(model.days, np.bool_),
        temperature_factors=np.ones(1),
        ruin_sizes=np.ones(1),
        walk=new_walk(model.rules, model.vehicle_types["break_count"].max()),
        trip_times=np.zeros((nodes * model.has.walked, 2)),
        new_reloads=np.full((model.days, 2), NONE),
    )


def _empty_solution(model: Model, fleets: Records, covered_days: Ints) -> Solution:
    visits = model.days * model.stop_count
    routes = np.zeros(fleets["count"].sum(), _ROUTE)
    routes["fleet"] = np.repeat(np.arange(len(fleets)), fleets["count"])
    routes["day"], routes["vehicle_type"] = np.divmod(routes["fleet"], len(model.vehicle_types))
    routes["head"] = heads = visits + 2 * np.arange(len(routes))
    # With reloads, a route's whole load says nothing about its room.
    routes["capacity"] = np.inf if model.has.reloads else model.capacities[routes["vehicle_type"], 0]
    routes["layer"] = model.vehicle_types["layer"][routes["vehicle_type"]]
    routes["rate"] = model.vehicle_types["rate"][routes["vehicle_type"]]
    routes["stale"] = True
    nodes = np.zeros(visits + 2 * len(routes) + (visits + 2) * model.has.reloads, _NODE)
    nodes["site"][:visits] = np.tile(np.arange(model.stop_count), model.days)
    nodes["site"][heads] = model.vehicle_types["start"][routes["vehicle_type"]]
    nodes["site"][heads + 1] = model.vehicle_types["end"][routes["vehicle_type"]]
    nodes["route"] = NONE
    nodes["route"][heads] = nodes["route"][heads + 1] = np.arange(len(routes))
    nodes["next"][heads], nodes["previous"][heads + 1] = heads + 1, heads
    totals = np.zeros(1, _TOTALS)[0]
    totals["empty_days"] = np.count_nonzero(covered_days == 0)
    totals["idle"] = model.vehicle_types["on_duty"][routes["vehicle_type"]].sum()
    return Solution(nodes, routes, totals)
