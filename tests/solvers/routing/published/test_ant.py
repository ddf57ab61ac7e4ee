import dataclasses
import itertools
import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from solvers._budget import Budget
from solvers._random import new_random
from solvers._registry import check
from solvers._settings import IntRange
from solvers._solve import solve, start
from solvers.routing._published.ant.colony import AntParameters, build_solution, new_colony, reinforce
from solvers.routing._published.ant.local_search import (
    Solution,
    forget,
    found_by,
    improve_stops,
    load,
    new_local_search,
)
from solvers.routing._published.ant.relinking import Elite, add_guide_arc, arcs_of
from solvers.routing._published.ant.tabu import begin, make_moves, new_memory
from solvers.routing._published.ant.windows import cheapest_gap
from solvers.routing._published.best import keep
from solvers.routing._published.instance import new_instance
from tests.solvers.routing.published.problems import (
    keeps_limits,
    length_of,
    lists_of,
    seeds,
    windowed,
    with_any_matrix,
)

QUICK = {"tabu_moves": 60, "warm_up": 1, "relink_every": 2}


def is_feasible(instance, route):
    now = instance.open[0]
    for origin, stop in itertools.pairwise([0, *route, 0]):
        now = max(now + instance.distance[origin, stop] * instance.pace, instance.open[stop])
        if now > instance.close[stop]:
            return False
        now += instance.service[stop]
    return keeps_limits(instance, route)


def built_by_ants(instance, seed):
    search = new_local_search(instance)
    colony = new_colony(instance, AntParameters(0.5, 0.1, 1.0, 1.0, 0.001), new_random(seed))
    list(build_solution(instance, colony, search.routes, search.times))
    keep(search.found, search.routes, 0)
    solution = found_by(search)
    forget(search)
    load(instance, search, solution.tour)
    return search, colony


@st.composite
def problems(draw):
    seed = draw(seeds)
    limits = {
        "speed": draw(st.sampled_from([None, 90])),
        "max_distance": draw(st.sampled_from([math.inf, 130])),
    }
    problem = windowed(seed, draw(st.integers(1, 16)), count=draw(st.sampled_from([None, 2])), **limits)
    return with_any_matrix(problem, seed) if draw(st.booleans()) else problem


@given(problems(), seeds)
def test_ants_join_routes_until_no_two_can_be_joined(problem, seed):
    instance = new_instance(problem)
    routes = [route for route in lists_of(built_by_ants(instance, seed)[0].routes) if route]
    servable = [stop for stop in range(1, len(problem.stops) + 1) if is_feasible(instance, [stop])]
    assert sorted(itertools.chain(*routes)) == servable
    assert all(is_feasible(instance, route) for route in routes)
    if problem.travel.distance_matrix is None:
        assert not any(is_feasible(instance, one + other) for one, other in itertools.permutations(routes, 2))


@given(problems(), seeds)
def test_the_cheapest_gap_is_that_of_trying_them_all(problem, seed):
    instance = new_instance(problem)
    search, _ = built_by_ants(instance, seed)
    lists = lists_of(search.routes)[: search.state[0]["rows"]]
    for stop, (index, route) in itertools.product(itertools.chain(*lists), enumerate(lists)):
        rest = [other for other in route if other != stop]
        ways = [[*rest[:gap], stop, *rest[gap:]] for gap in range(len(rest) + 1)]
        lengths = [length_of(instance, way) for way in ways if way != route and is_feasible(instance, way)]
        added, _ = cheapest_gap(instance, search.routes, search.times, stop, index, 0, len(route))
        assert added == pytest.approx(min(lengths, default=math.inf) - length_of(instance, rest), abs=1e-7)


@given(problems(), seeds, st.sampled_from([0.0, 2.0]))
def test_running_costs_equal_recomputed_ones(problem, seed, squeeze):
    instance = new_instance(problem)
    search, colony = built_by_ants(instance, seed)
    guide = found_by(built_by_ants(instance, seed + 1)[0])
    memory = new_memory(len(instance.demand), IntRange(2, 6), 5, new_random(seed))
    served = sorted(itertools.chain(*lists_of(search.routes)))
    begin(instance, search, memory, squeeze, 1.0)
    steps = [lambda: make_moves(instance, search, memory, 3)] * 12 + [
        lambda: improve_stops(instance, search, colony.stops)
    ]
    for step in steps + [lambda: add_guide_arc(instance, search, arcs_of(guide))] * 8:
        step()
        routes, state = [route for route in lists_of(search.routes) if route], search.state[0]
        assert sorted(itertools.chain(*routes)) == served
        assert all(is_feasible(instance, route) for route in routes)
        assert state["vehicles"] == len(routes)
        assert state["length"] == pytest.approx(sum(length_of(instance, route) for route in routes))
        assert not Solution(len(routes), state["length"] + 1e-7, None).beats(found_by(search))


@given(problems())
def test_no_rule_is_broken_and_the_best_is_the_checkers(problem):
    for step in start(problem, "ant-tpr", QUICK, Budget(iterations=8)):
        if step.plan is not None:
            report = check(problem, step.plan)
            assert not report.violations
        assert step.best == pytest.approx(report.objective)


def test_relinking_brings_in_arcs_of_the_guide():
    instance = new_instance(windowed(3, 40))
    search, _ = built_by_ants(instance, 1)
    guide = arcs_of(found_by(built_by_ants(instance, 2)[0]))

    def shared():
        own = {arc for route in lists_of(search.routes) for arc in itertools.pairwise(route)}
        return len(own & set(map(tuple, guide.tolist())))

    before = shared()
    while add_guide_arc(instance, search, guide):
        pass
    assert shared() > before


def test_pheromone_follows_the_global_rule():
    instance = new_instance(windowed(1, 5))
    colony = new_colony(instance, AntParameters(0.9, 0.25, 1.0, 1.0, 0.02), new_random(1))
    reinforce(instance, colony, np.array([2, 4, 0, 1, 0, 0]), 10.0)
    expected = np.full((6, 6), 0.02)
    expected[2, 4] = 0.75 * 0.02 + 0.25 / 10
    assert colony.pheromone == pytest.approx(expected)


def test_the_elite_takes_only_better_and_different_solutions():
    def offer(vehicles, length, order):
        elite.offer(Solution(vehicles, length, np.array([*order, 0, 0])))
        return [member.length for member in elite.members]

    elite = Elite(2, 0.7)
    assert offer(2, 50, [1, 2, 3, 4]) == [50]
    assert offer(3, 10, [4, 3, 2, 1]) == [50]
    assert offer(2, 40, [1, 2, 4, 3]) == [50]
    assert offer(2, 45, [4, 3, 2, 1]) == [45, 50]
    assert offer(1, 90, [2, 4, 1, 3]) == [90, 45]


def test_trails_name_the_places_of_the_best_plan():
    problem = windowed(2)
    problem = dataclasses.replace(problem, stops=problem.stops[::-1])
    run = start(problem, "ant-tpr", QUICK, Budget(iterations=60))
    trails = [step.trails for step in run][-1]
    arcs = {arc for route in run.finish().plan.routes for arc in itertools.pairwise(map(int, route.stops))}
    assert tuple(trails[0, :2]) in arcs
    assert trails[0, 2] == 1
    assert (trails[:, 2] > 0).all()


@pytest.mark.parametrize(("objective", "notes"), [("distance", ["vehicles-first"]), ("vehicles-first", [])])
def test_it_says_so_when_it_ranks_by_vehicles_unasked(objective, notes):
    result = solve(
        dataclasses.replace(windowed(1), objective=objective), "ant-tpr", budget=Budget(iterations=1)
    )
    assert [note.kind for note in result.notes] == notes


@given(seeds, st.integers(0, 30))
def test_plain_tabu_search_takes_the_best_allowed_neighbour(seed, moves):
    instance = new_instance(windowed(seed, 14))
    search, colony = built_by_ants(instance, seed)
    memory = new_memory(len(instance.demand), IntRange(4, 9), 5, new_random(seed))
    begin(instance, search, memory, 0.0, 0.0)
    make_moves(instance, search, memory, moves)
    lists, (_, vehicles, length) = lists_of(search.routes), search.state[0].item()
    allowed = []
    for stop, (index, route) in itertools.product(colony.stops, enumerate(lists)):
        rest = [[other for other in stops if other != stop] for stops in lists]
        for gap in range(len(rest[index]) + 1 if route else 0):
            moved = [*rest[index][:gap], stop, *rest[index][gap:]]
            after = sum(length_of(instance, stops) for stops in [*rest[:index], moved, *rest[index + 1 :]])
            free = memory.listed_until[index, stop] <= moves or after < found_by(search).length - 1e-7
            if moved != route and is_feasible(instance, moved) and free:
                allowed.append(after)
    make_moves(instance, search, memory, 1)
    if search.state[0]["vehicles"] == vehicles:
        assert search.state[0]["length"] == pytest.approx(min(allowed, default=length))
