"""Links that open a route in a phone's maps. Making one contacts nobody."""

from collections.abc import Sequence
from typing import NamedTuple

from hta_gui.geo.antimeridian import Point

# Google's Maps URLs take nine waypoints, but only three in a phone's browser. One more is the destination.
PLACES_PER_LINK = 4
_DIRECTIONS = "https://www.google.com/maps/dir/?api=1&travelmode=driving"


class Leg(NamedTuple):
    places: range  # indices of the points
    link: str


def legs_through(points: Sequence[Point]) -> list[Leg]:
    """A link names no origin, so it starts where the phone is, and can be followed at once."""
    legs = []
    for first in range(0, len(points), PLACES_PER_LINK):
        places = range(first, min(first + PLACES_PER_LINK, len(points)))
        *between, last = (f"{points[place][1]:.6f}%2C{points[place][0]:.6f}" for place in places)
        waypoints = "&waypoints=" + "%7C".join(between) if between else ""
        legs.append(Leg(places, f"{_DIRECTIONS}&destination={last}{waypoints}"))
    return legs
