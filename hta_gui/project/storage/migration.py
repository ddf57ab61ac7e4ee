"""Tables of format 1, which knew fewer rules. They must mean what they meant."""

from collections.abc import Mapping
from dataclasses import replace

from hta_gui.formats.data.cells import UNLIMITED
from hta_gui.formats.data.columns import unnumbered
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.table import Table

_NEW_IN_FORMAT_2 = {
    "stops": {
        *("min_gap", "late_minutes", "ready", "depot", "max_ride", "setup", "prize", "route_position"),
        *("service_per_type", "setup_per_type"),
    },
    "vehicles": {
        *("break_max_load", "break_after", "trips", "reload_at", "max_stops", "max_driving", "speed_factor"),
        *("cost_per_driving_hour", "cost_per_service_hour", "service_type", "travel_profile"),
    },
    "depots": {"service"},
}


def from_format_1(dataset: Dataset) -> Dataset:
    """A long route could then leave late, or end early, and so take no break."""
    if dataset.kind != "routing":
        return dataset
    tables, originals = (
        _with_breaks_as_before(with_new_names_marked(own)) for own in (dataset.tables, dataset.originals)
    )
    return replace(dataset, tables=tables, originals=originals)


def with_new_names_marked(tables: Mapping[str, Table]) -> dict[str, Table]:
    """A user's column that has the name of a later rule goes in brackets, as it does in a file just read."""

    def marked(table: str, name: str) -> str:
        return f"({name})" if name in _NEW_IN_FORMAT_2[table] or unnumbered(name)[1] > 1 else name

    return {
        key: Table({marked(key, name): cells for name, cells in table.columns.items()})
        for key, table in tables.items()
    }


def _with_breaks_as_before(tables: dict[str, Table]) -> dict[str, Table]:
    lengths = tables.get("vehicles", Table()).column("break_minutes")
    if any(lengths):
        tables["vehicles"] = tables["vehicles"].with_column(
            "break_after", (length and UNLIMITED for length in lengths)
        )
    return tables
