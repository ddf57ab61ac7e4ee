"""The fleet, the depots and the roads of the last day that was planned, for the next day's orders."""

import dataclasses
from pathlib import Path

from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.nouns import noun
from hta_gui.formats.data.table import Table
from hta_gui.project.model.road_matrix import RoadMatrix, TravelSource
from hta_gui.project.storage.migration import with_new_names_marked
from hta_gui.project.system.examples import is_example
from hta_gui.project.system.folders import user_folder
from hta_gui.project.system.keeping import keep_json, recalled_json
from solvers import Message

_TABLES = ("vehicles", "depots")


def keep_fleet(dataset: Dataset) -> None:
    if _is_users_own(dataset):
        keep_json(_path(), {"format": 2} | {name: dict(dataset.tables[name].columns) for name in _TABLES})
        roads = dataset.distances
        keep_json(_roads_path(), dataclasses.asdict(roads.source) if isinstance(roads, RoadMatrix) else None)


def kept_roads(dataset: Dataset) -> TravelSource | None:
    """Last time's, if this dataset could use them."""
    stored = recalled_json(_roads_path())
    is_straight = dataset.distances is None and dataset.durations is None
    return TravelSource(**stored) if stored and is_straight and _is_users_own(dataset) else None


def with_kept_fleet(dataset: Dataset) -> Dataset | None:
    """None if nothing is kept that the dataset lacks."""
    if not _drives_on_the_globe(dataset) or dataset.distances or not (kept := _kept()):
        return None
    fleet = dataset.tables["vehicles"]
    # A fleet that is only the names in the stops gives way to one that has them all.
    only_named = set(fleet.columns) == {"id"} and "vehicles" not in dataset.readings
    lacks = {
        "vehicles": dict(fleet.columns) == {"count": ("unlimited",)}
        or (only_named and set(fleet.column("id")) <= set(kept["vehicles"].column("id"))),
        "depots": not len(dataset.tables["depots"]),
    }
    taken = {name: kept[name] for name in _TABLES if lacks[name]}
    if not taken:
        return None
    notes = [
        Message("kept-fleet", "These are the same as last time: {tables}.", tables=list(map(noun, taken)))
    ]
    vehicles = taken.get("vehicles", Table())
    counts = zip(vehicles.column("id"), vehicles.column("count"), strict=True)
    if idle := [name for name, count in counts if count == "0"]:
        template = "Still out of service: {names}. To bring one back, set its count under Vehicles to 1."
        notes.append(Message("out-of-service", template, names=idle))
    earlier = [note for note in dataset.warnings if note.kind != "named-fleet" or "vehicles" not in taken]
    return dataclasses.replace(dataset, tables={**dataset.tables, **taken}, warnings=(*notes, *earlier))


def _is_users_own(dataset: Dataset) -> bool:
    """Examples and benchmark files bring their own fleets, which are nobody's."""
    return _drives_on_the_globe(dataset) and not (is_example(dataset) or dataset.profiles)


def _drives_on_the_globe(dataset: Dataset) -> bool:
    return dataset.kind == "routing" and dataset.metric == "globe"


def _roads_path() -> Path:
    return user_folder() / "last-roads.json"


def _path() -> Path:
    return user_folder() / "fleet.json"


def _kept() -> dict[str, Table]:
    stored = recalled_json(_path()) or {}
    tables = {
        name: Table({column: tuple(cells) for column, cells in stored[name].items()})
        for name in _TABLES
        if stored.keys() >= set(_TABLES)
    }
    return tables if "format" in stored else with_new_names_marked(tables)
