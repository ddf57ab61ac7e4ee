import itertools

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from solvers._budget import Budget
from solvers._messages import Refusal
from solvers._registry import check
from solvers._solve import solve, start
from solvers.routing._published.period.building import (
    begin,
    new_builder,
    place,
    place_by_priority,
    remove_visits,
)
from solvers.routing._published.period.removing import remove_city
from solvers.routing._published.period.tours import cities_by_day, refresh_day
from tests.solvers.routing.published.problems import periodic, problem_of, seeds, with_any_matrix

METHODS = ["h-bps", "g-gmo"]


def ring_length(distance, ring):
    return sum(distance[one, other] for one, other in zip(ring, [*ring[1:], ring[0]], strict=True))


def ring_of(builder, day=0):
    return builder.tours.nodes[day, : builder.tours.size[day]].tolist()


def builder_with_a_poor_tour(seed, size, placed):
    """The tour is built on other distances than those that hold afterwards."""
    random = np.random.default_rng(seed)
    builder = new_builder(problem_of(random.random((size + 1, 2))), size, seed)
    other = new_builder(problem_of(random.random((size + 1, 2))), size, seed)
    for city in range(1, placed + 1):
        place(other, city, 0.0)
    builder.tours.nodes[:], builder.tours.size[:] = other.tours.nodes, other.tours.size
    refresh_day(builder.distance, builder.tours, 0)
    return builder


@given(seeds, st.integers(1, 12))
def test_insertion_takes_the_cheapest_of_every_arc_and_pair_of_arcs(seed, city):
    builder = builder_with_a_poor_tour(seed, city, city - 1)
    ring = ring_of(builder)
    insertions = [[*ring[:cut], city, *ring[cut:]] for cut in range(1, city + 1)]
    for first, last in itertools.combinations(range(1, city + 1), 2):
        turned = ring[first:last][::-1]
        insertions += [
            [*ring[:first], city, *turned, *ring[last:]],
            [*ring[:first], *turned, city, *ring[last:]],
        ]
    place(builder, city, 0.0)
    cheapest = min(ring_length(builder.distance, insertion) for insertion in insertions)
    assert ring_length(builder.distance, ring_of(builder)) == pytest.approx(cheapest)
    assert builder.prices[0] == pytest.approx(cheapest - ring_length(builder.distance, ring))


@given(seeds, st.integers(1, 12))
def test_removal_is_at_least_as_good_as_any_reversal_from_the_gap(seed, size):
    builder = builder_with_a_poor_tour(seed, size, size)
    ring = ring_of(builder)
    path = ring[ring.index(1) + 1 :] + ring[: ring.index(1)]
    remove_city(builder.distance, builder.tours, builder.remover, 0, 1)
    length = ring_length(builder.distance, ring_of(builder))
    assert sorted(ring_of(builder)) == sorted(path)
    assert length == pytest.approx(ring_length(builder.distance, path) - builder.remover.repair[0]["gain"])
    assert all(
        length <= ring_length(builder.distance, path[:cut] + path[cut:][::-1]) + 1e-9 for cut in range(size)
    )


@given(seeds, st.lists(st.integers(1, 14), max_size=40))
def test_running_lengths_equal_recomputed_ones(seed, cities):
    builder = new_builder(with_any_matrix(periodic(seed), seed), 3, seed)
    for city in cities:
        if (builder.tours.position[:, city] >= 0).any():
            remove_visits(builder, city)
        else:
            place(builder, city, 0.0)
        for day, visited in enumerate(cities_by_day(builder.tours)):
            assert builder.tours.length[day] == pytest.approx(ring_length(builder.distance, [0, *visited]))
            assert np.flatnonzero(builder.tours.position[day] >= 0).tolist() == [0, *sorted(visited)]


@given(seeds, st.sampled_from([0.0, 30.0]))
def test_cities_are_drawn_from_the_top_by_priority(seed, percent):
    problem = periodic(seed)
    builder = new_builder(problem, 5, seed)
    begin(builder, 3)
    place_by_priority(builder, 0, 14, percent)
    order = builder.order.tolist()
    assert order[0] == 3
    for index in range(1, 14):
        priorities = [
            problem.stops[c - 1].visits * builder.distance[c, order[:index]].min() for c in order[index:]
        ]
        assert sum(other > priorities[0] for other in priorities) < max(
            1, int(len(priorities) * percent / 100)
        )


@pytest.mark.parametrize("name", METHODS)
@given(seed=seeds, size=st.integers(8, 16), no_empty_day=st.booleans())
def test_every_plan_keeps_the_patterns_and_the_best_is_the_checkers(name, seed, size, no_empty_day):
    problem = periodic(seed, size, no_empty_day=no_empty_day)
    for step in start(problem, name, budget=Budget(iterations=4, seed=seed)):
        if step.plan is not None:
            report = check(problem, step.plan)
            assert report.feasible
        assert step.best == pytest.approx(report.objective)


@pytest.mark.parametrize("name", METHODS)
@pytest.mark.parametrize(("no_empty_day", "length"), [(True, 2 + 4 + 20), (False, 20)])
def test_empty_days_get_the_cities_that_cost_least(name, no_empty_day, length):
    problem = problem_of([(0, 0), (9, 0), (1, 0), (10, 0), (2, 0)], days=3, no_empty_day=no_empty_day)
    assert solve(problem, name, budget=Budget(iterations=3)).report.objective == length


def test_a_day_that_cannot_be_filled_is_reported():
    result = solve(problem_of([(0, 0), (1, 0)], days=2, no_empty_day=True), "g-gmo")
    assert [note.kind for note in result.notes] == ["empty-day-left"]
    assert [violation.kind for violation in result.report.violations] == ["empty-day"]


def test_each_method_stops_by_its_own_rule():
    problem = periodic(1, 30)
    sweep, grasp = solve(problem, "h-bps"), solve(problem, "g-gmo")
    assert (sweep.iterations, grasp.iterations) == (400, 250)
    assert solve(problem, "g-gmo", {"alphas": "5, 7.5", "repeats": 3}).iterations == 6
    unimproved = solve(problem, "h-bps", budget=Budget(iterations=0)).report.objective
    assert max(sweep.report.objective, grasp.report.objective) < unimproved


@pytest.mark.parametrize(
    "settings", [{"first": 15}, {"alphas": "5, 101"}, {"alphas": "some"}, {"alphas": ""}]
)
def test_settings_that_make_no_sense_are_refused(settings):
    with pytest.raises(Refusal, match="Give"):
        start(periodic(1), "g-gmo", settings)
