"""VROOM's input. Its times are seconds, its distances metres, and its locations longitude first."""

from typing import Any

import numpy as np

from hta_gui.formats.data import limits
from hta_gui.formats.data.cells import number_text, time_text
from hta_gui.formats.data.clock import DAY_MINUTES
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.dataset import Dataset, Matrix
from hta_gui.formats.files.documents import cell_text, expecting
from hta_gui.formats.services.common import Row, dataset_of_rows, distinct_ids
from solvers.internal import Phrase

_Item = dict[str, Any]
_DAY_SECONDS = 86_400
_LATEST_SECONDS = 10**11
_UNKEPT_RULES = ("max_tasks", "max_travel_time", "steps", "service_per_type", "setup_per_type")


def is_vroom(document: _Item) -> bool:
    return "jobs" in document or "shipments" in document


def vroom_dataset(context: ReadContext, document: _Item) -> Dataset:
    with expecting(context, Phrase("VROOM's JSON")):
        tasks = _tasks(context, document)
        reader = _Reader(context, [*tasks, *document["vehicles"]])
        stops = [reader.stop(task) for task in tasks]
        vehicles = [reader.vehicle(vehicle) for vehicle in document["vehicles"]]
        placed = all("lat" in row for row in (*stops, *reader.depots.values()))
        matrices = reader.matrices(document, placed)
    return dataset_of_rows(context, stops, vehicles, list(reader.depots.values()), **matrices)


def _tasks(context: ReadContext, document: _Item) -> list[_Item]:
    """Jobs, and each shipment as a pickup followed by its delivery."""
    tasks = [{"delivery": task.get("amount"), **task} for task in document.get("jobs", [])]
    for shipment in document.get("shipments", []):
        shared = {"skills": shipment.get("skills"), "priority": shipment.get("priority")}
        tasks.append({**shared, **shipment["pickup"], "pickup": shipment.get("amount")})
        tasks.append({**shared, **shipment["delivery"], "delivery": shipment.get("amount"), "paired": True})
    limits.STOPS.require(len(tasks), context.file)
    ids = distinct_ids(context, [cell_text(task["id"]) for task in tasks])
    return [
        {**task, "id": ids[at], "after": ids[at - 1] if "paired" in task else ""}
        for at, task in enumerate(tasks)
    ]


class _Reader:
    def __init__(self, context: ReadContext, items: list[_Item]) -> None:
        self.depots: dict[str, Row] = {}
        self._context = context
        self._indices: dict[str, int | None] = {}
        windows = [w for item in items for w in [*item.get("time_windows", []), item.get("time_window")] if w]
        self._midnight = min((window[0] for window in windows), default=0) // _DAY_SECONDS * _DAY_SECONDS
        if self._midnight > _LATEST_SECONDS:
            template = "The times of {file} seem to be milliseconds. Give them in seconds."
            raise context.refusal("bad-times", template)
        unkept = [rule for rule in _UNKEPT_RULES if any(item.get(rule) for item in items)]
        unkept += [Phrase("several breaks")] * any(len(item.get("breaks", [])) > 1 for item in items)
        profiles = {item.get("profile", "car") for item in items} - {"car"}
        unkept += [Phrase("several profiles")] * (len(profiles) > 1)
        if unkept:
            template = "{file} has rules that cannot be kept: {names}. Delete them to plan without them."
            raise context.refusal("unkept-rule", template, names=unkept)
        if several := [cell_text(item["id"]) for item in items if len(item.get("time_windows", [])) > 1]:
            template = "{ids} {ids:has|have} several time windows; only the longest is used."
            context.warn("several-windows", template, ids=several)
        if any(item.get("speed_factor", 1) != 1 for item in items):
            template = "{names} in {file} {names:was|were} not used."
            context.warn("unused-keys", template, names=["speed_factor"])

    def stop(self, task: _Item) -> Row:
        self._indices[task["id"]] = task.get("location_index")
        return {
            "id": task["id"],
            "name": cell_text(task.get("description")),
            **_place(task.get("location")),
            **_loads("demand", task.get("delivery")),
            **_loads("pickup", task.get("pickup")),
            "service": _scaled(task.get("service", 0) + task.get("setup", 0) or None, 60),
            **self._window(("open", "close"), task.get("time_windows")),
            "priority": cell_text(task.get("priority")),
            "skills": ";".join(map(cell_text, task.get("skills") or [])),
            "after": task["after"],
        }

    def vehicle(self, vehicle: _Item) -> Row:
        if not (start := self._depot(vehicle, "start")):
            template = "Vehicle {id} of {file} has no start. Give it one."
            raise self._context.refusal("unkept-rule", template, id=cell_text(vehicle["id"]))
        shift = vehicle.get("time_window")
        row = {
            "id": cell_text(vehicle["id"]),
            **_loads("capacity", vehicle.get("capacity")),
            "start": start,
            "end": self._depot(vehicle, "end") or "none",
            **self._window(("shift_start", "shift_end"), shift and [shift]),
            "max_distance": _scaled(vehicle.get("max_distance"), 1000),
            "skills": ";".join(map(cell_text, vehicle.get("skills", []))),
        }
        if costs := vehicle.get("costs"):
            row["fixed_cost"] = cell_text(costs.get("fixed"))
            row["cost_per_km"] = cell_text(costs.get("per_km"))
            row["cost_per_hour"] = cell_text(costs.get("per_hour", 3600))
        for rest in vehicle.get("breaks", []):
            # VROOM's window is for the start of the break, and ours for the whole of it.
            length = rest.get("service", 0)
            windows = [(opens, closes + length) for opens, closes in rest.get("time_windows", [])]
            row |= {"break_minutes": _scaled(length, 60), **self._window(("break_from", "break_to"), windows)}
        return row

    def matrices(self, document: _Item, placed: bool) -> dict[str, Matrix]:
        given = next(iter(document.get("matrices", {}).values()), {"durations": document.get("matrix")})
        found = {}
        # Without distances or positions, the cost is the travel time in seconds, as it is in VROOM.
        sources = [
            ("durations", "durations", 60),
            ("distances", "distances", 1000),
            ("distances", "costs", 1),
        ]
        for field, key, unit in [*sources, *([] if placed else [("distances", "durations", 1)])]:
            if given.get(key) and field not in found:
                limits.MATRIX_PLACES.require(len(self._indices), self._context.file)
                rows = np.array(list(self._indices.values()), np.uint32)
                values = np.array(given[key], np.float64)[np.ix_(rows, rows)] / unit
                found[field] = Matrix(tuple(self._indices), np.where(np.isnan(values), np.inf, values))
        return found

    def _depot(self, vehicle: _Item, end: str) -> str:
        """Vehicles that start or end at one place share a depot."""
        location, index = vehicle.get(end), vehicle.get(f"{end}_index")
        if location is None and index is None:
            return ""
        new = {"id": f"depot {len(self.depots) + 1}", **_place(location)}
        name = self.depots.setdefault(repr((location, index)), new)["id"]
        self._indices[name] = index
        return name

    def _window(self, names: tuple[str, str], windows: Any) -> Row:
        if not windows:
            return {}
        longest = max(windows, key=lambda window: window[1] - window[0])
        minutes = [min(max(0, seconds - self._midnight) / 60, 999 * DAY_MINUTES) for seconds in longest]
        return dict(zip(names, map(time_text, minutes), strict=True))


def _place(location: Any) -> Row:
    return {} if location is None else {"lat": cell_text(location[1]), "lon": cell_text(location[0])}


def _loads(name: str, amounts: Any) -> Row:
    amounts = list(amounts or [])
    return {name if len(amounts) == 1 else f"{name}_{n}": cell_text(a) for n, a in enumerate(amounts, 1)}


def _scaled(value: float | None, unit: float) -> str:
    return "" if value is None else number_text(value / unit)
