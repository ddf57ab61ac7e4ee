"""Tables of format 1, which knew fewer rules. They must mean what they meant."""

from collections.abc import Mapping
from dataclasses import replace

from hta_gui.formats.data.columns import unnumbered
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
}


def from_format_1(content: Content) -> Content:
    """A long route could then leave late, or end early, and so take no break."""
    dataset = content.dataset
    if dataset.kind != "routing":
        return content
    as_before = {"long_routes_rest": not any(dataset.tables["vehicles"].column("break_minutes"))}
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
        return f"({name})" if name in _NEW_IN_FORMAT_2[table] or unnumbered(name)[1] > 1 else name

    return {
        key: Table({marked(key, name): cells for name, cells in table.columns.items()})
        for key, table in tables.items()
    }
