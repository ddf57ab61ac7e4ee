"""The insertion rule: into one arc, or into two with the path between them reversed."""

from typing import Any

import numpy as np

from solvers._arrays import Floats, Ints, record_type
from solvers._compile import kernel
from solvers.routing._published.period.tours import Tours, refresh_day
from solvers.routing._published.routes import reverse

# Reverse the positions after `first` up to `last`, then put the city after position `follows`.
INSERTION = record_type("first last follows", "price")


@kernel
def price_insertion(
    distance: Floats, tours: Tours, day: int, city: int, shortlist: Ints, insertion: Any
) -> None:
    """Write a city's cheapest insertion into the record. `shortlist` is working space."""
    ring, arc, reach = tours.nodes[day], tours.arc[day], distance[city]
    cheapest, follows = np.inf, 0
    least_half = np.inf
    for position in range(tours.size[day]):
        to_tail, to_head = reach[ring[position]], reach[ring[position + 1]]
        least_half = min(least_half, min(to_tail, to_head) - arc[position])
        if to_tail + to_head - arc[position] < cheapest:
            cheapest, follows = to_tail + to_head - arc[position], position
    insertion.first, insertion.last, insertion.follows, insertion.price = 0, 0, follows, cheapest
    # A pair of arcs costs at least its two halves: for each, the way to the city less the arc itself.
    # That rules out nearly every arc, and never the cheapest pair.
    count = 0
    for position in range(tours.size[day]):
        if min(reach[ring[position]], reach[ring[position + 1]]) - arc[position] + least_half < cheapest:
            shortlist[count] = position
            count += 1
    _price_pairs(distance, tours, day, city, shortlist[:count], insertion)


@kernel
def _price_pairs(
    distance: Floats, tours: Tours, day: int, city: int, positions: Ints, insertion: Any
) -> None:
    ring, arc, reach = tours.nodes[day], tours.arc[day], distance[city]
    for index, first in enumerate(positions):
        tail, head = ring[first], ring[first + 1]
        for last in positions[index + 1 :]:
            other_tail, other_head = ring[last], ring[last + 1]
            removed = arc[first] + arc[last]
            between_tails = reach[tail] + reach[other_tail] + distance[head, other_head] - removed
            between_heads = reach[head] + reach[other_head] + distance[tail, other_tail] - removed
            if min(between_tails, between_heads) < insertion.price:
                insertion.first, insertion.last = first, last
                insertion.price = min(between_tails, between_heads)
                insertion.follows = first if between_tails <= between_heads else last


@kernel
def insert_city(distance: Floats, tours: Tours, day: int, city: int, insertion: Any) -> None:
    ring = tours.nodes[day]
    reverse(ring, insertion.first + 1, insertion.last)
    for position in range(tours.size[day], insertion.follows + 1, -1):
        ring[position] = ring[position - 1]
    ring[insertion.follows + 1] = city
    tours.size[day] += 1
    refresh_day(distance, tours, day)
