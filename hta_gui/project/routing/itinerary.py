"""A routing plan as each driver goes through it: where, when, and with what aboard."""

from collections.abc import Iterable
from itertools import accumulate, count
from typing import NamedTuple

import numpy as np

from hta_gui.project.model.content import Content
from hta_gui.project.model.sites import Site, drivers_of, sites_of
from hta_gui.words import tr
from solvers import Message
from solvers.internal import Event, Ints, Phrase, RouteReport
from solvers.routing import Vehicle

ROADS_CREDIT = Phrase("Roads © OpenStreetMap contributors")
SKIPPED = Message("skipped", "is optional, and was skipped")


class Itinerary(NamedTuple):
    report: RouteReport
    driver: str
    earliest: float  # that its work may begin, with any loading
    vehicle: Vehicle
    fleet_row: int

    @property
    def events(self) -> list[tuple[int | None, Event]]:
        """With the number of each visit, from 1. An end that is open is left out."""
        numbers = count(1)
        return [
            (next(numbers) if event.kind == "visit" else None, event)
            for event in self.report.events
            if event.kind == "break" or event.index is not None
        ]

    def trip_of(self, order: int) -> tuple[int, int | None]:
        """For the visit of that number: its trip's, and the depot where that loads."""
        ends = accumulate(len(trip.rows) for trip in self.report.trips)
        return next(
            (n, trip.depot)
            for n, (trip, end) in enumerate(zip(self.report.trips, ends, strict=True), 1)
            if order <= end
        )


class Dispatch:
    """All that goes out with a routing plan."""

    def __init__(self, content: Content) -> None:
        problem, summary = content.routing, content.plan_summary
        self.content, self.problem, self.summary = content, problem, summary
        self.on_globe = content.dataset.metric == "globe"
        self.stops = sites_of(content.dataset, "stops", [stop.id for stop in problem.stops])
        self.depots = sites_of(content.dataset, "depots", [depot.id for depot in problem.depots])
        self._drivers = drivers_of(content.dataset.tables["vehicles"])
        self.itineraries = [self._itinerary(report) for report in summary.routing_report.routes]
        self.unserved: dict[int, Message] = {
            problem.stop_index[name]: reason for name, reason in summary.routing_report.unserved.items()
        }
        self.skipped = list(summary.skipped)
        self.left_out = self.unserved | dict.fromkeys(self.skipped, SKIPPED)  # with the reasons
        self.has_reloads = any(route.report.route.reloads for route in self.itineraries)
        units = (*problem.load_units, *[""] * problem.load_count)
        carried = np.flatnonzero((problem.unloaded + problem.loaded).any(axis=0)).tolist()
        self.load_units = {index: units[index] for index in carried}

    def site_of(self, event: Event) -> Site | None:
        if event.index is None:
            return None
        return (self.stops if event.kind == "visit" else self.depots)[event.index]

    def _itinerary(self, report: RouteReport) -> Itinerary:
        problem = self.problem
        vehicle = problem.vehicle_named(report.route.vehicle) or problem.vehicles[0]
        # One row of the fleet may stand for a vehicle at each depot.
        row = min(problem.vehicles.index(vehicle), len(self._drivers) - 1)
        opens = 0.0 if vehicle.start is None else problem.depots[vehicle.start].open
        return Itinerary(report, self._drivers[row], max(vehicle.shift_start, opens), vehicle, row)


def aboard(event: Event) -> list[float]:
    """Its load, without the rounding errors that adding and subtracting leave."""
    return list((np.round(event.load, 6) + 0.0).tolist())


def places_along(events: Iterable[Event], depot_count: int) -> Ints:
    """The places that a route passes, numbered as in a dataset: the depots, and then the stops."""
    return np.array([e.index + depot_count * (e.kind == "visit") for e in events if e.index is not None])


def route_name(vehicle: str, day: int | None, days: int) -> str:
    return tr("{name}, day {day}", name=vehicle, day=day) if days > 1 else vehicle
