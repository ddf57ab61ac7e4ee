"""Loggi's benchmark for urban deliveries. A solution is read for its deliveries, and has no capacity."""

from typing import Any

from hta_gui.formats.data.cells import UNLIMITED
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.files.documents import cell_text, expecting
from hta_gui.formats.services.common import Row, dataset_of_rows, distinct_ids
from solvers.internal import Phrase


def is_loggibud(document: dict[str, Any]) -> bool:
    routes = document.get("vehicles")
    first = routes[0] if isinstance(routes, list) and routes else document
    return isinstance(first, dict) and "deliveries" in first


def loggibud_dataset(context: ReadContext, document: dict[str, Any]) -> Dataset:
    with expecting(context, Phrase("loggibud's JSON")):
        parts = document.get("vehicles") or [document]
        deliveries = [delivery for part in parts for delivery in part["deliveries"]]
        ids = distinct_ids(context, [cell_text(delivery["id"]) for delivery in deliveries])
        stops = [
            {"id": name, **_place(delivery["point"]), "demand": cell_text(delivery["size"])}
            for name, delivery in zip(ids, deliveries, strict=True)
        ]
        depot = {"id": "origin", **_place(parts[0]["origin"])}
    fleet = {"count": UNLIMITED, "capacity": cell_text(document.get("vehicle_capacity"))}
    if not fleet["capacity"] and context.options.capacity is None and context.options.vehicles is None:
        context.warn("no-capacity", "{file} gives no capacity. Give one with --capacity.")
    return dataset_of_rows(context, stops, [fleet], [depot])


def _place(point: dict[str, Any]) -> Row:
    return {"lat": cell_text(point["lat"]), "lon": cell_text(point["lng"])}
