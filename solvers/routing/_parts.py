"""Stops, depots and vehicles. Times are minutes after midnight, and loads have one number per capacity."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

Window = tuple[float, float]


@dataclass(frozen=True, kw_only=True)
class Stop:
    """Service must start from `open` to `close`. Loads that are left out are 0."""

    id: str
    place: int
    demand: tuple[float, ...] = ()  # brought from the depot, or from the stop named in `after`
    pickup: tuple[float, ...] = ()  # taken on here; at least what this stop's own deliveries need
    service: float = 0.0
    open: float = 0.0
    close: float = math.inf
    priority: float = 0.0  # one stop of a higher priority outweighs any number of lower ones
    skills: frozenset[str] = frozenset()
    after: str | None = None  # its pickup, which comes earlier on the same route
    visits: int = 1  # on different days
    patterns: tuple[tuple[int, ...], ...] = ()  # the allowed sets of days, from 1; none allows any
    vehicle: str | None = None  # the name of one vehicle, or the id of a kind
    other_vehicles: tuple[str, ...] = ()  # that may take the place of `vehicle`
    more_windows: tuple[Window, ...] = ()  # after the first, in order
    late_minutes: float = 0.0  # service may start this long after a window closes, at a cost
    ready: float = 0.0  # its goods are loaded no earlier
    depot: int | None = None  # index of the depot where its trip must load
    max_ride: float = math.inf  # from the end of loading to the start of unloading
    setup: float = 0.0  # before service, unless the vehicle is there already
    prize: float | None = None  # makes it optional, and is the cost of leaving it out
    position: Literal["first", "last"] | None = None  # on its route
    min_gap: int = 1  # the fewest days from one visit to the next
    spread: bool = False  # evenly spaced visits are worth a detour
    service_per_type: tuple[tuple[str, float], ...] = ()  # by a vehicle's `type`, in place of `service`
    setup_per_type: tuple[tuple[str, float], ...] = ()

    @property
    def windows(self) -> tuple[Window, ...]:
        return ((self.open, self.close), *self.more_windows)

    @property
    def fixed_to(self) -> tuple[str, ...]:
        """Empty if any vehicle will do."""
        return self.other_vehicles if self.vehicle is None else (self.vehicle, *self.other_vehicles)

    def service_by(self, vehicle_type: str) -> float:
        return dict(self.service_per_type).get(vehicle_type, self.service)

    def setup_by(self, vehicle_type: str) -> float:
        return dict(self.setup_per_type).get(vehicle_type, self.setup)


@dataclass(frozen=True, kw_only=True)
class Depot:
    id: str
    place: int
    open: float = 0.0
    close: float = math.inf
    service: float = 0.0  # the loading before each trip


@dataclass(frozen=True)
class Break:
    """A rest between `open` and `close`, or within one of `more_windows`."""

    minutes: float
    open: float = 0.0
    close: float = math.inf
    more_windows: tuple[Window, ...] = ()
    max_load: tuple[float, ...] = ()  # the most that may be aboard meanwhile

    @property
    def start_windows(self) -> tuple[Window, ...]:
        """When it may start. In a window that is too short, that is as the window opens."""
        windows = ((self.open, self.close), *self.more_windows)
        return tuple((opens, max(opens, closes - self.minutes)) for opens, closes in windows)

    @property
    def latest_start(self) -> float:
        return self.start_windows[-1][1]

    @property
    def has_window(self) -> bool:
        return self.open > 0 or self.close < math.inf


@dataclass(frozen=True, kw_only=True)
class Vehicle:
    """A kind of vehicle. Each of its `count` copies drives at most one route a day."""

    id: str = ""
    count: int | None = 1  # None: as many as needed
    capacity: tuple[float, ...] = ()  # capacities that are left out have no limit
    start: int | None = 0  # index of a depot; None: the route begins at its first stop
    end: int | None = 0  # None: the route ends at its last stop
    shift_start: float = 0.0
    shift_end: float = math.inf
    max_duration: float = math.inf  # from leaving, which may be put off, to the end; waiting counts
    max_distance: float = math.inf
    speed: float | None = None  # distance per hour
    fixed_cost: float = 0.0
    cost_per_distance: float = 0.0
    cost_per_hour: float = 0.0
    skills: frozenset[str] = frozenset()
    rest: Break | None = None
    more_breaks: tuple[Break, ...] = ()
    break_after: float = 360.0  # a longer route takes all its breaks
    trips: int | None = 1  # how often it may load in a day; None: without limit
    reload_at: tuple[int, ...] = ()  # indices of depots; by default its start
    max_stops: int | None = None
    max_driving: float = math.inf
    speed_factor: float = 1.0  # divides every travel time
    shift: int = 1  # a split shift is several vehicles with one id, and a number each
    cost_per_driving_hour: float = 0.0
    cost_per_service_hour: float = 0.0  # set-up counts as service
    profile: str = ""  # which of the problem's `profiles` it travels by
    type: str = ""  # chooses among a stop's times per type

    @property
    def breaks(self) -> tuple[Break, ...]:
        return self.more_breaks if self.rest is None else (self.rest, *self.more_breaks)

    def name(self, copy: int) -> str:
        """The name of a copy, counted from 0: `van` if it is alone, else `van-1`; without an id, `1`.

        On a later shift it is `van (2)`.
        """
        if not self.id:
            return f"{copy + 1}{self.shift_mark}"
        return (self.id if self.count == 1 else f"{self.id}-{copy + 1}") + self.shift_mark

    @property
    def shift_mark(self) -> str:
        return f" ({self.shift})" if self.shift > 1 else ""

    def answers_to(self, name: str) -> set[str]:
        """All that a stop may call the copy of that name."""
        return {self.id, name, name.removesuffix(self.shift_mark)}

    def copy_named(self, name: str) -> int | None:
        """Which copy has that name, if any has."""
        digits = name.removesuffix(self.shift_mark).rpartition("-")[2]
        copy = int(digits) - 1 if self.count != 1 and digits.isdecimal() else 0
        exists = copy >= 0 and (self.count is None or copy < self.count)
        return copy if exists and self.name(copy) == name else None


def least_gap(days: Iterable[int]) -> float:
    """The fewest days from one visit to the next."""
    return min((later - day for day, later in pairwise(sorted(days))), default=math.inf)


def least_service(stop: Stop) -> float:
    """By any type of vehicle."""
    return min([stop.service, *dict(stop.service_per_type).values()])


def is_in_fleet(name: str, vehicles: Iterable[Vehicle]) -> bool:
    """Whether it is the id of a kind, or the name of a copy."""
    return any(name == vehicle.id or vehicle.copy_named(name) is not None for vehicle in vehicles)


def may_serve(vehicle: Vehicle, name: str, stop: Stop) -> bool:
    """By its skills, and by the vehicles that the stop is fixed to. `name` is that of the copy."""
    return stop.skills <= vehicle.skills and (
        not stop.fixed_to or not vehicle.answers_to(name).isdisjoint(stop.fixed_to)
    )
