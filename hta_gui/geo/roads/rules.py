"""What OpenStreetMap's tags allow a van to do."""

import re
from typing import NamedTuple, Protocol

# km/h where no limit is posted, and the rank for drawing.
_HIGHWAYS = {
    "motorway": (90, 0),
    "motorway_link": (45, 0),
    "trunk": (70, 0),
    "trunk_link": (40, 0),
    "primary": (50, 0),
    "primary_link": (30, 0),
    "secondary": (40, 1),
    "secondary_link": (25, 1),
    "tertiary": (35, 1),
    "tertiary_link": (20, 1),
    "unclassified": (25, 2),
    "residential": (25, 2),
    "road": (20, 2),
    "service": (15, 2),
    "living_street": (10, 2),
    "track": (10, 2),
}
# Such as a pedestrian street that admits deliveries, or a car ferry.
_BY_PERMISSION = (10, 2)
_SHARE_OF_LIMIT = 0.8  # junctions and traffic keep the mean speed below the limit
_LIMIT = re.compile(r"(\d{1,3}(?:\.\d+)?) *(mph|km/h|kmh|kph)?")
_KM_PER_MILE = 1.609344

_VEHICLE_KEYS = ("motorcar", "motor_vehicle", "vehicle")  # the most specific first
_OPEN = {"yes", "permissive", "designated", "destination", "delivery", "customers", "discouraged", "unknown"}
_SOLID_BARRIERS = {"bollard", "block", "bus_trap", "cycle_barrier", "jersey_barrier", "stile", "turnstile"}


class Tags(Protocol):
    def get(self, key: str, default: str, /) -> str | None: ...


class Road(NamedTuple):
    """Speeds in km/h along and against the order of the way's nodes, with 0 for a forbidden direction."""

    forward: float
    backward: float
    rank: int


def road_of(tags: Tags) -> Road | None:
    """None for a way that a van cannot use."""
    kind = _HIGHWAYS.get(_first(tags, "highway"))
    if kind is None and _admits_by_exception(tags):
        kind = _BY_PERMISSION
    if kind is None or _first(tags, "area") == "yes":
        return None
    usual, rank = kind
    forward, backward = (
        _speed(_first(tags, f"maxspeed:{direction}", "maxspeed"), usual) if allowed else 0.0
        for direction, allowed in zip(("forward", "backward"), _directions(tags), strict=True)
    )
    return Road(forward, backward, rank) if forward or backward else None


def blocks(tags: Tags) -> bool:
    """Whether a node with a `barrier` tag stops a van. A gate is open unless its tags say otherwise."""
    if access := _first(tags, *_VEHICLE_KEYS, "access"):
        return not _is_open(access)
    return _first(tags, "barrier") in _SOLID_BARRIERS and _first(tags, "bollard") != "rising"


def _admits_by_exception(tags: Tags) -> bool:
    is_way = _first(tags, "highway") == "pedestrian" or _first(tags, "route") == "ferry"
    return is_way and _is_open(_first(tags, *_VEHICLE_KEYS))


def _directions(tags: Tags) -> tuple[bool, bool]:
    oneway = _first(tags, *(f"oneway:{key}" for key in _VEHICLE_KEYS), "oneway")
    is_roundabout = _first(tags, "junction") in ("roundabout", "circular")
    if not oneway and (is_roundabout or _first(tags, "highway") == "motorway"):
        oneway = "yes"
    # A reversible road changes its direction by the hour, so neither can be counted on.
    return (
        oneway not in ("-1", "reverse", "reversible") and _has_access(tags, "forward"),
        oneway not in ("yes", "true", "1", "reversible") and _has_access(tags, "backward"),
    )


def _has_access(tags: Tags, direction: str) -> bool:
    keys = (name for key in (*_VEHICLE_KEYS, "access") for name in (f"{key}:{direction}", key))
    return _is_open(_first(tags, *keys) or "yes")


def _is_open(access: str) -> bool:
    return any(value.strip() in _OPEN for value in access.split(";"))


def _speed(limit: str, usual: float) -> float:
    match = _LIMIT.fullmatch(limit)
    if match is None or float(match[1]) < 1:
        return usual
    return _SHARE_OF_LIMIT * float(match[1]) * (_KM_PER_MILE if match[2] == "mph" else 1)


def _first(tags: Tags, *keys: str) -> str:
    for key in keys:
        if value := tags.get(key, ""):
            return value
    return ""
