import pytest
from hypothesis import given
from hypothesis import strategies as st

from solvers._solve import solve
from solvers.routing import Vehicle
from solvers.routing._published.insertion import InsertionSettings, construct
from solvers.routing._published.instance import new_instance
from tests.solvers.routing.published.problems import (
    edges_of,
    keeps_limits,
    lists_of,
    problem_of,
    scattered,
    seeds,
    stops_of,
    with_any_matrix,
)


def plain_i1(instance, depot_weight, delay_weight, edge_weight):
    """The heuristic with nothing remembered between insertions."""
    distance = instance.distance
    is_unrouted = [stop for stop in range(1, len(distance)) if keeps_limits(instance, [stop])]

    def offers(route):
        for stop in is_unrouted:
            for gap, (before, after) in enumerate(edges_of(route)):
                longer = [*route[:gap], stop, *route[gap:]]
                round_about = distance[before, stop] + distance[stop, after]
                price = (1 - delay_weight) * (round_about - edge_weight * distance[before, after])
                price += delay_weight * (round_about - distance[before, after] + instance.service[stop])
                if keeps_limits(instance, longer):
                    yield depot_weight * distance[0, stop] - price, longer

    while is_unrouted:
        route = [max(is_unrouted, key=lambda stop: distance[0, stop])]
        while is_unrouted := [stop for stop in is_unrouted if stop not in route]:
            if (offer := max(offers(route), default=None)) is None:
                break
            route = offer[1]
        yield route


@given(seeds, st.sampled_from([1, 2]), st.sampled_from([0, 0.5, 1]), st.sampled_from([0.5, 1, 2]))
def test_remembered_offers_give_the_plain_heuristics_routes(seed, depot_weight, delay_weight, edge_weight):
    instance = new_instance(scattered(seed, capacity=(40,), max_duration=150))
    settings = InsertionSettings(
        depot_weight=depot_weight, delay_weight=delay_weight, edge_weight=edge_weight
    )
    built = [min(route, route[::-1]) for route in lists_of(construct(instance, settings)) if route]
    plain = plain_i1(instance, depot_weight, delay_weight, edge_weight)
    assert built == [min(route, route[::-1]) for route in plain]


@given(seeds)
def test_a_route_is_closed_only_when_nobody_fits(seed):
    instance = new_instance(with_any_matrix(scattered(seed, capacity=(), max_distance=20, count=1), seed))
    (route,) = lists_of(construct(instance, InsertionSettings()))
    for stop in set(range(1, 21)) - set(route):
        for gap in range(len(route) + 1):
            assert not keeps_limits(instance, [*route[:gap], stop, *route[gap:]])


@pytest.mark.parametrize(
    ("start", "service", "first"), [(1, 0, 2), (2, 0, 2), (3, 0, 1), (4, 0, 1), (3, 5, 2)]
)
def test_the_heaviest_stop_opens_only_where_starts_would_repeat(start, service, first):
    stops = [{"demand": (9,), "service": service}, {"demand": (5,)}]
    problem = problem_of([(0, 0), (1, 0), (8, 0)], Vehicle(count=None, capacity=(10,)), stops)
    assert stops_of(solve(problem, "insertion", {"start": start}).plan)[0] == [first]
