"""The keys that VROOM knows, and a warning for each other one."""

import difflib
from collections.abc import Iterator
from typing import Any

from hta_gui.formats.data.context import ReadContext

Item = dict[str, Any]

_STEP = "id description location location_index setup service setup_per_type service_per_type time_windows"
_KEYS = {
    "": "jobs shipments vehicles matrices matrix",
    "jobs": f"{_STEP} amount delivery pickup skills priority",
    "shipments": "pickup delivery amount skills priority",
    "shipments.pickup": _STEP,
    "shipments.delivery": _STEP,
    "vehicles": "id profile description start start_index end end_index capacity costs skills type "
    "time_window breaks speed_factor max_tasks max_travel_time max_distance steps",
    "vehicles.costs": "fixed per_hour per_task_hour per_km",
    "vehicles.breaks": "id time_windows service description max_load",
    "vehicles.steps": "type id service_at service_after service_before",
    "matrices": "durations distances costs",
}


def note_unknown_keys(context: ReadContext, document: Item) -> None:
    by_profile = list(document.get("matrices", {}).values())
    for path, key in dict.fromkeys(_unknown_keys("", {**document, "matrices": by_profile})):
        where = {"key": key, "where": path or context.file}
        if likely := difflib.get_close_matches(key, _KEYS[path].split(), 1):
            template = "The key “{key}” in {where} is not VROOM's, and was not used. Is “{likely}” meant?"
            context.warn("unused-keys", template, likely=likely[0], **where)
        else:
            context.warn(
                "unused-keys", "The key “{key}” in {where} is not VROOM's, and was not used.", **where
            )


def _unknown_keys(path: str, value: Any) -> Iterator[tuple[str, str]]:
    known = _KEYS[path].split()
    for item in value if isinstance(value, list) else [value]:
        for key, inner in item.items():
            if key not in known:
                yield path, key
            elif (deeper := f"{path}.{key}".lstrip(".")) in _KEYS and inner:
                yield from _unknown_keys(deeper, inner)
