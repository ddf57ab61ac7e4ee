"""A routing plan. It speaks in ids, so that it outlives edits of the problem."""

from collections.abc import Callable, Container, Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise


@dataclass(frozen=True)
class Reload:
    """A call at a depot, which begins a new trip."""

    before: str  # the trip's first stop
    depot: str | None = None  # None: where the trip's goods are, or else the handiest


@dataclass(frozen=True)
class Route:
    vehicle: str
    stops: tuple[str, ...]  # of the whole day, without the depots
    day: int = 1
    reloads: tuple[Reload, ...] = ()

    @property
    def trips(self) -> tuple[tuple[str, ...], ...]:
        firsts = {reload.before for reload in self.reloads}
        cuts = [at for at, name in enumerate(self.stops) if at == 0 or name in firsts]
        return tuple(self.stops[first:end] for first, end in pairwise([*cuts, len(self.stops)]))


@dataclass(frozen=True)
class RoutingPlan:
    """A stop that is on no route is unserved."""

    routes: tuple[Route, ...] = ()


def route_of_calls(vehicle: str, calls: Iterable[str | Reload], day: int = 1) -> Route:
    """From stops and reloads in driving order. A reload belongs to whichever stop comes next."""
    stops, reloads, waiting = [], [], None
    for call in calls:
        if isinstance(call, Reload):
            waiting = call
            continue
        stops.append(call)
        if waiting is not None:
            reloads.append(replace(waiting, before=call))
        waiting = None
    return Route(vehicle, tuple(stops), day, tuple(reloads))


def calls_of(route: Route) -> Sequence[str | Reload]:
    """Its stops and reloads, in driving order."""
    reloads = {reload.before: (reload,) for reload in route.reloads}
    return [call for name in route.stops for call in (*reloads.pop(name, ()), name)]


def without_stops(route: Route, names: Container[str]) -> Route:
    """The other stops stay on their trips. Where the first trip goes, the next loads at the start."""
    if not any(name in names for name in route.stops):
        return route
    calls = [call for call in calls_of(route) if call not in names]
    if calls and isinstance(calls[0], Reload) and calls[0] is not calls_of(route)[0]:
        calls = calls[next((at for at, call in enumerate(calls) if isinstance(call, str)), len(calls)) :]
    return route_of_calls(route.vehicle, calls, route.day)


def with_ids(route: Route, stop_id: Callable[[str], str], depot_id: Callable[[str], str] = str) -> Route:
    reloads = (Reload(stop_id(old.before), old.depot and depot_id(old.depot)) for old in route.reloads)
    return replace(route, stops=tuple(map(stop_id, route.stops)), reloads=tuple(reloads))
