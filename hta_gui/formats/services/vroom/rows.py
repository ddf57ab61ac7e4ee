"""VROOM's tasks and vehicles as rows of the tables."""

from typing import Any

from hta_gui.formats.data import limits
from hta_gui.formats.data.cells import number_text, time_text
from hta_gui.formats.data.clock import DAY_MINUTES
from hta_gui.formats.data.columns import numbered
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.files.documents import cell_text
from hta_gui.formats.services.common import Row
from hta_gui.formats.services.vroom.keys import Item

_DAY_SECONDS = 86_400
_TIMESTAMPS = (10**8, 10**11)  # from 1973, and short of milliseconds
_LAST_MINUTE = 999 * DAY_MINUTES
_FASTEST = 5


class RowMaker:
    def __init__(self, context: ReadContext, items: list[Item]) -> None:
        self.depots: dict[str, Row] = {}
        self.indices: dict[str, int | None] = {}
        self._context = context
        items = [*items, *(rest for item in items for rest in item.get("breaks", []))]
        opens = [
            w[0] for item in items for w in [*item.get("time_windows", []), item.get("time_window")] if w
        ]
        # Beside timestamps, a window from 0 only means that there is no limit.
        first = min([time for time in opens if time > _TIMESTAMPS[0]] or opens, default=0)
        self.midnight = int(first // _DAY_SECONDS * _DAY_SECONDS)
        if self.midnight > _TIMESTAMPS[1]:
            template = "The times of {file} seem to be milliseconds. Give them in seconds."
            raise context.refusal("bad-times", template)

    def stop(self, task: Item) -> Row:
        self.indices[task["id"]] = task.get("location_index")
        row = {
            "id": task["id"],
            "name": cell_text(task.get("description")),
            **_place(task.get("location"), task.get("location_index")),
            **_loads("demand", task.get("delivery")),
            **_loads("pickup", task.get("pickup")),
            "priority": cell_text(task.get("priority")),
            "skills": ";".join(map(cell_text, task.get("skills") or [])),
            "after": task["after"],
        }
        for key in ("service", "setup"):
            by_type = (task.get(f"{key}_per_type") or {}).items()
            row[key] = _scaled(task.get(key) or None, 60)
            row[f"{key}_per_type"] = "; ".join(f"{name}={_scaled(time, 60)}" for name, time in by_type)
        for number, (opens, closes) in enumerate(self._windows(task, task.get("time_windows")), 1):
            row |= {numbered("open", number): opens, numbered("close", number): closes}
        return row

    def vehicle(self, vehicle: Item) -> Row:
        start, end, costs = (
            self._depot(vehicle, "start"),
            self._depot(vehicle, "end"),
            vehicle.get("costs") or {},
        )
        if not (start or end):
            template = "Vehicle {id} of {file} has neither a start nor an end. Give it one."
            raise self._context.refusal("no-ends", template, id=cell_text(vehicle["id"]))
        shift = self._windows(vehicle, [vehicle["time_window"]] if vehicle.get("time_window") else [])
        row = {
            "id": cell_text(vehicle["id"]),
            **_loads("capacity", vehicle.get("capacity")),
            "start": start or "none",
            "end": end or "none",
            **dict(zip(("shift_start", "shift_end"), *shift, strict=True) if shift else ()),
            "max_distance": _scaled(vehicle.get("max_distance"), 1000),
            "max_driving": _scaled(vehicle.get("max_travel_time"), 60),
            "max_stops": cell_text(vehicle.get("max_tasks")),
            "speed_factor": self._speed_factor(vehicle),
            "fixed_cost": cell_text(costs.get("fixed")),
            "cost_per_km": cell_text(costs.get("per_km")),
            "cost_per_driving_hour": cell_text(costs.get("per_hour", 3600)),
            "cost_per_service_hour": cell_text(costs.get("per_task_hour")),
            "skills": ";".join(map(cell_text, vehicle.get("skills", []))),
            "service_type": cell_text(vehicle.get("type")),
            "description": cell_text(vehicle.get("description")),
        }
        for number, rest in enumerate(vehicle.get("breaks", []), 1):
            row |= {numbered(name, number): text for name, text in self._break(vehicle, rest).items()}
        return row

    def _break(self, vehicle: Item, rest: Item) -> Row:
        """VROOM's windows are for the start of a break, and ours for the whole of it."""
        length = rest.get("service", 0)
        windows = self._windows(vehicle, rest.get("time_windows"), length)
        return {
            "break_minutes": _scaled(length, 60),
            "break_from": "; ".join(opens for opens, _ in windows),
            "break_to": "; ".join(closes for _, closes in windows),
            "break_max_load": "; ".join(map(cell_text, rest.get("max_load") or [])),
            "break_id": cell_text(rest.get("id")),
            "break_description": cell_text(rest.get("description")),
        }

    def _speed_factor(self, vehicle: Item) -> str:
        """VROOM multiplies travel times by a figure of two decimals."""
        factor = vehicle.get("speed_factor", 1)
        if not 0 < factor <= _FASTEST:
            template = "Vehicle {id} of {file} needs a speed_factor above 0, and at most 5."
            raise self._context.refusal("bad-speed", template, id=cell_text(vehicle["id"]))
        return "" if factor == 1 else number_text(100 / int(100 / factor + 0.5))

    def _depot(self, vehicle: Item, end: str) -> str:
        """Vehicles that start or end at one place share a depot."""
        location, index = vehicle.get(end), vehicle.get(f"{end}_index")
        if location is None and index is None:
            return ""
        new = {"id": f"depot {len(self.depots) + 1}", **_place(location, index)}
        name = self.depots.setdefault(repr((location, index)), new)["id"]
        self.indices[name] = index
        return name

    def _windows(self, owner: Item, windows: Any, longer_by: float = 0) -> list[tuple[str, str]]:
        if any(closes < opens for opens, closes in windows or ()):
            template = "In {file}, a time window of {id} ends before it starts. Correct it."
            raise self._context.refusal("bad-window", template, id=cell_text(owner["id"]))
        limits.WINDOWS.require(len(windows or ()), self._context.file)
        return [
            (self._time(opens), self._time(closes + longer_by)) for opens, closes in sorted(windows or ())
        ]

    def _time(self, seconds: float) -> str:
        return time_text(min(max(0, seconds - self.midnight) / 60, _LAST_MINUTE))


def _place(location: Any, index: Any) -> Row:
    position = {} if location is None else {"lat": cell_text(location[1]), "lon": cell_text(location[0])}
    return position | {"location_index": cell_text(index)}


def _loads(name: str, amounts: Any) -> Row:
    amounts = list(amounts or [])
    return {name if len(amounts) == 1 else f"{name}_{n}": cell_text(a) for n, a in enumerate(amounts, 1)}


def _scaled(value: float | None, unit: float) -> str:
    return "" if value is None else number_text(value / unit)
