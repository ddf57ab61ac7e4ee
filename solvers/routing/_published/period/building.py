"""The steps that both methods build a plan with: place by priority, improve, and fill empty days."""

from typing import NamedTuple

import numpy as np

from solvers._arrays import Bools, Floats, Ints, Records
from solvers._compile import kernel
from solvers._random import Random, below, new_random
from solvers.routing._problem import RoutingProblem
from solvers.routing._published.instance import new_instance
from solvers.routing._published.pacing import Checkpoint, never_stop
from solvers.routing._published.period.inserting import INSERTION, insert_city, price_insertion
from solvers.routing._published.period.patterns import Patterns, choose_days, new_patterns
from solvers.routing._published.period.removing import Remover, new_remover, remove_city
from solvers.routing._published.period.tours import (
    ABSENT,
    Tours,
    copy_tours,
    empty_days,
    is_ever_alone,
    new_tours,
    period_length,
)


class Builder(NamedTuple):
    distance: Floats
    epsilon: float
    patterns: Patterns
    remover: Remover
    random: Random
    tours: Tours
    undo: Tours
    order: Ints  # the placed cities in the order of placing, then the others by falling priority
    priority: Floats
    # Working space.
    insertions: Records
    prices: Floats
    chosen: Bools
    shortlist: Ints
    removed: Ints


def new_builder(
    problem: RoutingProblem, neighbours: int, seed: int, checkpoint: Checkpoint = never_stop
) -> Builder:
    instance, days = new_instance(problem, checkpoint), problem.days
    nodes = len(instance.distance)
    return Builder(
        distance=instance.distance,
        epsilon=instance.epsilon,
        patterns=new_patterns(problem),
        remover=new_remover(instance.distance, neighbours, checkpoint),
        random=new_random(seed),
        tours=new_tours(days, nodes),
        undo=new_tours(days, nodes),
        order=np.zeros(nodes - 1, np.int64),
        priority=np.zeros(nodes),
        insertions=np.zeros(days, INSERTION),
        prices=np.zeros(days),
        chosen=np.zeros(days, np.bool_),
        shortlist=np.zeros(nodes, np.int64),
        removed=np.zeros(nodes, np.int64),
    )


def begin(builder: Builder, first_city: int) -> None:
    """Empty the tours, and make one city the next to be placed."""
    copy_tours(new_tours(*builder.tours.position.shape), builder.tours)
    builder.priority[:] = np.inf
    builder.order[:] = np.roll(np.arange(1, len(builder.priority)), 1 - first_city)


@kernel
def place_by_priority(builder: Builder, placed: int, until: int, percent: float) -> None:
    """Place cities until there are `until`, drawing each from the top `percent` of those left."""
    order = builder.order
    for index in range(placed, until):
        candidates = max(1, int((len(order) - index) * percent / 100)) if index else 1
        drawn = index + below(builder.random, candidates)
        order[index], order[drawn] = order[drawn], order[index]
        place(builder, order[index], 0.0)
        _reprioritise(builder, order[index], order[index + 1 :])


@kernel
def _reprioritise(builder: Builder, inserted: int, unplaced: Ints) -> None:
    """An insertion sort, since one more city lowers few priorities."""
    priority = builder.priority
    for index, city in enumerate(unplaced):
        priority[city] = min(priority[city], builder.patterns.visits[city] * builder.distance[inserted, city])
        while index and priority[unplaced[index - 1]] < priority[city]:
            unplaced[index] = unplaced[index - 1]
            index -= 1
        unplaced[index] = city


@kernel
def place(builder: Builder, city: int, empty_day_reward: float) -> None:
    """Insert a city on the days of its cheapest pattern."""
    tours = builder.tours
    for day in range(len(tours.size)):
        price_insertion(builder.distance, tours, day, city, builder.shortlist, builder.insertions[day])
        builder.prices[day] = builder.insertions[day].price - (
            empty_day_reward if tours.size[day] == 1 else 0.0
        )
    choose_days(builder.patterns, city, builder.prices, builder.chosen)
    for day in range(len(tours.size)):
        if builder.chosen[day]:
            insert_city(builder.distance, tours, day, city, builder.insertions[day])


@kernel
def remove_visits(builder: Builder, city: int) -> None:
    """Remove a city from all its days."""
    for day in range(len(builder.tours.size)):
        if builder.tours.position[day, city] != ABSENT:
            remove_city(builder.distance, builder.tours, builder.remover, day, city)


@kernel
def improve_groups(
    builder: Builder, placed: int, group: int, first: int, until: int, keep_days: bool
) -> None:
    """Place each group again, and undo that unless it shortens the plan.

    The groups start at `first` in the order of placing. With `keep_days`, a city that is alone stays.
    """
    tours = builder.tours
    for start in range(first, until, group):
        copy_tours(tours, builder.undo)
        count = 0
        for index in range(start, start + min(group, placed)):
            city = builder.order[index % placed]
            if not (keep_days and is_ever_alone(tours, city)):
                remove_visits(builder, city)
                builder.removed[count] = city
                count += 1
        for city in builder.removed[:count]:
            place(builder, city, 0.0)
        if period_length(tours) >= period_length(builder.undo) - builder.epsilon:
            copy_tours(builder.undo, tours)


@kernel
def fill_an_empty_day(builder: Builder, reward: float) -> bool:
    """Move the city that covers an empty day at the least cost, and return whether there is one.

    `reward` must outweigh any pattern's price, so that a city takes the one with the most empty days.
    """
    tours = builder.tours
    copy_tours(tours, builder.undo)
    shortest, moved = np.inf, ABSENT
    for city in builder.order:
        if not is_ever_alone(tours, city):
            remove_visits(builder, city)
            place(builder, city, reward)
            if empty_days(tours) < empty_days(builder.undo) and period_length(tours) < shortest:
                shortest, moved = period_length(tours), city
            copy_tours(builder.undo, tours)
    if moved != ABSENT:
        remove_visits(builder, moved)
        place(builder, moved, reward)
    return moved != ABSENT
