"""Tables of format 1, which knew fewer rules. They must mean what they meant."""

from collections.abc import Mapping
from dataclasses import replace

from hta_gui.formats.data.columns import base_role, unnumbered
from hta_gui.formats.data.table import Table
from hta_gui.project.model.content import Content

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
    "points": {"type", "capacity"},
}


def from_format_1(content: Content) -> Content:
    dataset = content.dataset
    if dataset.kind == "districting":
        return content
    as_before = {}
    if dataset.kind == "routing":  # a long route could then leave late, or end early, and so take no break
        as_before["long_routes_rest"] = not any(dataset.tables["vehicles"].column("break_minutes"))
    tables, originals = map(with_new_names_marked, (dataset.tables, dataset.originals))
    return replace(
        content,
        dataset=replace(
            dataset, tables=tables, originals=originals, options=dataset.options.changed(as_before)
        ),
        scenarios=tuple(replace(kept, options=kept.options.changed(as_before)) for kept in content.scenarios),
    )


def with_new_names_marked(tables: Mapping[str, Table]) -> dict[str, Table]:
    """A user's column that has the name of a later rule goes in brackets, as it does in a file just read."""

    def marked(table: str, name: str) -> str:
        is_numbered = unnumbered(name)[1] > 1 and table != "points"
        return f"({name})" if base_role(name) in _NEW_IN_FORMAT_2[table] or is_numbered else name

    return {
        key: Table({marked(key, name): cells for name, cells in table.columns.items()})
        for key, table in tables.items()
    }
