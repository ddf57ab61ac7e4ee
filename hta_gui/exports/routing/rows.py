"""Routes, visits and unserved stops as rows, for the workbook and for maps."""

import math
from collections.abc import Sequence
from datetime import timedelta

from hta_gui.exports.places.fields import Row, site_fields
from hta_gui.formats.data.cells import tidy
from hta_gui.formats.data.columns import numbered
from hta_gui.formats.writers.columns import Value
from hta_gui.project.routing.itinerary import Dispatch, Itinerary, aboard
from hta_gui.words import say
from solvers.internal import Event


class RouteRows:
    def __init__(self, dispatch: Dispatch) -> None:
        self._dispatch, self._problem = dispatch, dispatch.problem
        self._distance = "km" if dispatch.on_globe else "distance"
        self._collects = bool(self._problem.loaded.any())

    def route(self, route: Itinerary) -> Row:
        report, schedule = route.report, route.report.schedule
        start, end = (self._dispatch.site_of(report.events[at]) for at in (0, -1))
        return {
            "vehicle": report.route.vehicle,
            "day": report.route.day,
            "stops": len(report.route.stops),
            "trips": len(report.trips) if self._dispatch.has_reloads else None,
            "from": start.id if start else None,
            "to": end.id if end else None,
            "departure": self._time(schedule.departure),
            "break": self._time(schedule.break_start),
            "finish": self._time(schedule.end),  # GDAL takes a KML's `end` for a date
            "duration": self._time(schedule.duration),
            self._distance: round(report.distance, 3),
            **self._loads("load", report.peak_load),
            "cost": round(report.cost, 2) if self._problem.has_costs else None,
            "broken_rules": " ".join(map(say, report.violations)) or None,
        }

    def visit(self, route: Itinerary, order: int, event: Event) -> Row:
        assert event.index is not None
        ride = route.report.rides.get(self._problem.stops[event.index].id)
        return {
            "vehicle": route.report.route.vehicle,
            "day": route.report.route.day,
            "order": order,
            **self.trip(route, order),
            **self._stop(event.index, arrival=self._time(event.start), departure=self._time(event.end)),
            "late": round(event.lateness, 2) or None,
            "ride": None if ride is None else round(ride, 2),
            **self._loads("aboard", aboard(event)),
            self._distance: round(event.distance, 3) if math.isfinite(event.distance) else None,
        }

    def trip(self, route: Itinerary, order: int) -> dict[str, int | str | None]:
        """Only where some vehicle reloads."""
        if not self._dispatch.has_reloads:
            return {}
        number, depot = route.trip_of(order)
        return {"trip": number, "loaded_at": None if depot is None else self._problem.depots[depot].id}

    def unserved(self, row: int) -> Row:
        return self._stop(row, reason=say(self._dispatch.left_out[row]))

    def _stop(self, row: int, **outcome: Value | timedelta) -> Row:
        stop, site = self._problem.stops[row], self._dispatch.stops[row]
        return {
            "id": site.id,
            "name": site.name or None,
            **outcome,
            **{
                numbered(name, number): self._time(time)
                for number, (opens, closes) in enumerate(stop.windows, 1)
                for name, time in (("open", opens or None), ("close", closes))
            },
            **self._loads("demand", self._problem.unloaded[row].tolist()),
            **(self._loads("pickup", self._problem.loaded[row].tolist()) if self._collects else {}),
            **site_fields(self._dispatch.content, site),
        }

    def _loads(self, name: str, amounts: Sequence[float]) -> Row:
        units = self._dispatch.load_units.items()
        return {f"{name}_{unit}" if unit else name: tidy(round(amounts[index], 6)) for index, unit in units}

    def _time(self, minutes: float | None) -> timedelta | float | None:
        if minutes is None or not math.isfinite(minutes):
            return None
        return timedelta(minutes=round(minutes)) if self._problem.clock_times else round(minutes, 2)
