"""A plan as VROOM's output, so that its clients can read it. Times are seconds, and distances metres."""

import json
import math
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from hta_gui.exports.results import strict_json, write_text
from hta_gui.formats.data.cells import tidy
from hta_gui.formats.data.columns import numbered
from hta_gui.formats.services.vroom.steps import task_key
from hta_gui.project.model.content import Content
from hta_gui.project.routing.itinerary import Dispatch, Itinerary, aboard
from solvers import Message
from solvers.internal import Event, RouteReport
from solvers.routing import Vehicle

_Object = dict[str, Any]
_SUMMED = ("cost", "setup", "service", "duration", "waiting_time", "priority", "distance")


def write_vroom(path: Path, content: Content, notes: list[Message]) -> None:
    if any(route.reloads or route.day > 1 for route in content.routing_plan.routes):
        notes.append(Message("lost-rule", "VROOM's output has no reloads and no days, so it shows none."))
    write_text(path, json.dumps(strict_json(_Output(content).whole()), ensure_ascii=False) + "\n")


def _whole(value: float) -> int:
    """As VROOM cuts its times: downwards, but not for an error of adding fractions."""
    return math.floor(value + 1e-4)


def _id(text: str) -> int | str:
    return int(text) if text.isdecimal() and text == str(int(text)) else text


class _Output:
    def __init__(self, content: Content) -> None:
        self._dispatch, self._dataset = Dispatch(content), content.dataset
        self._problem = problem = content.routing
        self._has_loads = bool(self._dispatch.load_units) or any(kind.capacity for kind in problem.vehicles)
        distances, durations, costs = self._dataset.own_profile
        # With neither distances nor positions, times or costs stand in for them.
        stand_ins = (*([durations.values * 60] if durations else []), *([costs.values] if costs else []))
        self._has_distances = not (
            distances and any(np.allclose(distances.values, other) for other in stand_ins)
        )

    def whole(self) -> _Object:
        routes = list(map(self._route, self._dispatch.itineraries))
        unassigned = [self._task(row) for row in sorted(self._dispatch.left_out)]
        summary = {
            key: sum(route[key] for route in routes)
            for key in _SUMMED
            if self._has_distances or key != "distance"
        }
        summary |= {"routes": len(routes), "unassigned": len(unassigned), "violations": []}
        served = [row for row in range(len(self._problem.stops)) if row not in self._dispatch.left_out]
        return {
            "code": 0,
            "summary": summary | self._amounts(served),
            "unassigned": unassigned,
            "routes": routes,
        }

    def _route(self, itinerary: Itinerary) -> _Object:
        problem, report = self._problem, itinerary.report
        rows = [row for trip in report.trips for row in trip.rows]
        cells = self._dataset.tables["vehicles"].row(itinerary.fleet_row)
        steps = list(self._steps(report, cells))
        route = {
            "vehicle": _id(report.route.vehicle),
            **{key: sum(step[key] for step in steps) for key in ("setup", "service", "waiting_time")},
            "duration": _whole(report.driving * 60),
            "priority": tidy(sum(problem.stops[row].priority for row in rows)),
            **({"distance": round(report.distance * 1000)} if self._has_distances else {}),
            **({"description": cells["description"]} if cells.get("description") else {}),
            **self._amounts(rows),
        }
        return route | {"cost": self._cost(report, itinerary.vehicle), "steps": steps, "violations": []}

    def _cost(self, report: RouteReport, vehicle: Vehicle) -> int:
        """VROOM makes whole numbers of the driving time, and of the costs of travel and of tasks apart."""
        rates = self._problem.rates_of(vehicle)
        tasks = rates.service * sum(
            event.end - event.start for event in report.events if event.kind in ("visit", "break")
        )
        cut_off = rates.driving * (report.driving - _whole(report.driving * 60) / 60)
        return _whole(report.cost - tasks - cut_off + 0.5) + _whole(tasks)

    def _steps(self, report: RouteReport, cells: dict[str, str]) -> Iterator[_Object]:
        driven, distance, before = 0.0, 0.0, report.events[0]
        for event in report.events:
            arrival = event.end if event.kind == "start" else event.arrival
            driven += max(0.0, arrival - before.end)
            distance, before = distance + event.distance, event
            if event.kind == "reload":
                continue
            busy = 0 if event.kind == "start" else round((event.end - event.start) * 60)
            yield {
                **self._what(event, report, cells),
                "setup": round(event.setup * 60),
                "service": busy - round(event.setup * 60),
                "waiting_time": max(0, _whole(event.start * 60) - _whole(arrival * 60)),
                **({"load": list(map(tidy, aboard(event)))} if self._has_loads else {}),
                "arrival": self._dataset.midnight + _whole(arrival * 60),
                "duration": _whole(driven * 60),
                **(
                    {"distance": round(distance * 1000) if distance < math.inf else None}
                    if self._has_distances
                    else {}
                ),
                "violations": [],
            }

    def _what(self, event: Event, report: RouteReport, cells: dict[str, str]) -> _Object:
        if event.index is not None and event.kind == "visit":
            task = self._task(event.index)
            return task | {"job": task["id"]}
        if event.index is not None:
            return {"type": event.kind, **self._place("depots", event.index)}
        if event.kind != "break":  # an open end is at the nearest task
            stop = report.route.stops[0 if event.kind == "start" else -1]
            return {"type": event.kind, **self._place("stops", self._problem.stop_index[stop])}
        number = (event.rest or 0) + 1
        about = {"id": _id(cells.get(numbered("break_id", number)) or str(number))}
        description = cells.get(numbered("break_description", number))
        return {"type": "break", **about, **({"description": description} if description else {})}

    def _task(self, row: int) -> _Object:
        stop, name = self._problem.stops[row], self._dispatch.stops[row].name
        kind, own_id = task_key(stop.id, stop.after, self._problem.deliveries_of)
        return {
            "type": kind,
            "id": _id(own_id),
            **self._place("stops", row),
            **({"description": name} if name else {}),
        }

    def _place(self, table: str, row: int) -> _Object:
        point = (self._dispatch.stops if table == "stops" else self._dispatch.depots)[row].point
        index = self._dataset.tables[table].column("location_index")[row]
        return ({"location": list(point)} if point else {}) | (
            {"location_index": _id(index)} if index else {}
        )

    def _amounts(self, rows: Sequence[int]) -> _Object:
        if not self._has_loads:
            return {}
        sums = (
            list(map(tidy, loads[list(rows)].sum(axis=0).tolist()))
            for loads in (self._problem.unloaded, self._problem.loaded)
        )
        delivery, pickup = sums
        return {"delivery": delivery, "amount": delivery, "pickup": pickup}
