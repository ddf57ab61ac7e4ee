"""Columns that speak of depots, and so can be settled only once those are known."""

from dataclasses import replace

from hta_gui.formats.data.columns import HOME_MARK
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.folding import folded
from hta_gui.formats.data.matching import matcher
from hta_gui.formats.data.table import Table
from hta_gui.formats.routing.depots import OPEN_END
from hta_gui.formats.tables.names import OWN_PLACE
from hta_gui.formats.tables.roles import given_roles


def with_own_places(context: ReadContext, dataset: Dataset) -> Dataset:
    """A vehicle's own position becomes a depot, which can then be moved or looked up like any other."""
    fleet, depots = dataset.tables["vehicles"], dataset.tables["depots"]
    columns = [column for column in OWN_PLACE if column in fleet.columns]
    if not columns:
        return dataset
    rows = list(map(fleet.row, range(len(fleet))))
    placed = [row for row in rows if any(row[column] for column in columns)]
    if others := [row["id"] for row in placed if row.get("start")]:
        template = "{ids} {ids:has|have} a start as well as a position. The start was used."
        context.warn("start-and-position", template, ids=others)
    homes = {HOME_MARK + row["id"]: row for row in placed if not row.get("start")}
    real = [name for name in depots.column("id") if name not in homes]
    for row in placed:
        row["start"] = row.get("start") or HOME_MARK + row["id"]
    for row in rows:
        start = row.get("start", "")
        if start in homes or (homes and folded(start) in OPEN_END):  # nobody reloads at a driver's home
            row["reload_at"] = row.get("reload_at") or "; ".join(real)
    depots = depots.only_rows([at for at, name in enumerate(depots.column("id")) if name not in homes])
    axes = dict.fromkeys(("lat", "lon") if dataset.metric == "globe" else ("x", "y"), "")
    for name, row in homes.items():
        depots = depots.with_row({"id": name, **axes, **{column: row[column] for column in columns}})
    if homes:
        template = (
            "{ids} {ids:starts|start} at {ids:a place of its own|places of their own}, now under Depots."
        )
        context.warn("own-places", template, ids=[row["id"] for row in homes.values()])
    fleet = Table.of_rows(rows).without(*columns)
    fleet = fleet if any(fleet.column("reload_at")) else fleet.without("reload_at")
    return dataset.with_table("vehicles", fleet).with_table("depots", depots)


def with_goods_depots_settled(context: ReadContext, dataset: Dataset) -> Dataset:
    """A column that names no depot at all is about something else, unless it is `depot` among several."""
    stops, depots, header = dataset.tables["stops"], dataset.tables["depots"], dataset.roles.get("depot")
    if header is None or "depot" in given_roles(context, "stops") or "depot" not in stops.columns:
        return dataset
    known = {*depots.column("id"), *depots.column("name")} - {""}
    named = set(map(matcher(known), filter(None, stops.columns["depot"])))
    if not named or named & known or (folded(header) == "depot" and len(depots) > 1):
        return dataset
    template = "{column} of {file} names none of the depots, and so plays no part in the plan."
    context.warn("unused-depots", template, column=header)
    kept = stops.with_column("(depot)" if header == "depot" else header, stops.columns["depot"]).without(
        "depot"
    )
    roles = {role: column for role, column in dataset.roles.items() if role != "depot"}
    return replace(dataset.with_table("stops", kept), roles=roles)
