"""Reads a plan that was made here or anywhere else."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import chain
from pathlib import Path
from typing import Any

from hta_gui.formats.data import cells
from hta_gui.formats.data.columns import find_column, require_column
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.dataset import Dataset, Plan
from hta_gui.formats.data.labels import numbered
from hta_gui.formats.data.matching import matcher
from hta_gui.formats.data.nouns import noun
from hta_gui.formats.data.options import ReadOptions
from hta_gui.formats.data.table import Table
from hta_gui.formats.districting.problem import plan_of_names
from hta_gui.formats.files.csv_text import unguarded
from hta_gui.formats.files.documents import cell_text, expecting
from hta_gui.formats.files.sources import Document, Source, open_source
from hta_gui.formats.routing.problem import RoutingParts, read_routing
from hta_gui.formats.routing.solutions import solution_in, vehicle_name
from hta_gui.formats.routing.tracks import visits_in_xml
from hta_gui.formats.tables.files import sheets_in
from hta_gui.formats.tables.header import table_in
from solvers import Message, Refusal
from solvers.clustering import ClusteringPlan
from solvers.internal import Phrase
from solvers.routing import Route, RoutingPlan

# The names that a plan's columns may have, the likeliest first.
_NAMES = {
    "id": ("id", "stop", "stop_id", "parada", "geoid", "geoid20", "geoid10"),
    "group": ("district", "cluster", "assignment", "distrito", "grupo"),
    "vehicle": ("vehicle", "veiculo", "route", "rota"),
    "day": ("day", "dia"),
    "order": ("order", "sequence", "ordem", "sequencia"),
}


def read_plan(path: Path | str, dataset: Dataset) -> Plan:
    context = ReadContext(Path(path), ReadOptions())
    source = open_source(context)
    parts = read_routing(dataset, []) if dataset.kind == "routing" else None
    if isinstance(source, Document) and isinstance(source.content, dict):
        return _json_plan(context, source.content, dataset, parts)
    if parts and isinstance(source, str) and (solution := solution_in(context, source, parts)):
        return solution
    table = _plan_table(context, source)
    if parts:
        return _listed_routes(context, table, parts)
    if len(table.columns) < 2 or (len(table.columns) > 2 and not _column(table, "group")):
        raise context.refusal(
            "bad-plan", "{file} is not a plan. It needs the columns id, and district or cluster."
        )
    first, *_, last = table.columns.values()
    keys = _column(table, "id") or table.columns.get(dataset.roles.get("id", "")) or first
    return _grouping(context, dataset, zip(keys, _column(table, "group") or last, strict=True))


def _plan_table(context: ReadContext, source: Source) -> Table:
    """Of several sheets, the first that has ids."""
    if not isinstance(source, str | list | Document):
        return source.table
    if isinstance(source, str) and (visits := visits_in_xml(context, source)) is not None:
        return visits
    known = {name for names in _NAMES.values() for name in names}
    sheets = sheets_in(context, source)
    tables = (table_in(context, sheet, lambda name: cells.folded(name) in known) for sheet in sheets)
    first = next(tables)
    table = next((table for table in chain([first], tables) if _name(table, "id")), first)
    if not isinstance(source, str):
        return table
    return Table({name: tuple(map(unguarded, column)) for name, column in table.columns.items()})


def plan_from_column(dataset: Dataset, column: str) -> Plan:
    """The plan that a column of the units or the points holds. A blank cell is in no district."""
    if dataset.kind == "routing":
        raise Refusal(Message("bad-plan", "A column cannot hold routes. Give the plan as a file."))
    (table,) = dataset.tables.values()
    return _plan_of(dataset, table.columns[require_column(table, column)])


def _plan_of(dataset: Dataset, names: Sequence[str]) -> Plan:
    return plan_of_names(names) if dataset.kind == "districting" else ClusteringPlan(numbered(names)[0])


def _name(table: Table, role: str) -> str | None:
    return next(filter(None, (find_column(table, name) for name in _NAMES[role])), None)


def _column(table: Table, role: str) -> tuple[str, ...]:
    return table.columns[name] if (name := _name(table, role)) else ()


def _json_plan(
    context: ReadContext, content: dict[str, Any], dataset: Dataset, parts: RoutingParts | None
) -> Plan:
    if content.get("problem", dataset.kind) != dataset.kind:
        template = "{file} is a {other} plan, but the input is a {kind} problem. Choose another plan."
        raise context.refusal(
            "other-plan", template, other=noun(str(content["problem"])), kind=noun(dataset.kind)
        )
    with expecting(context, Phrase("a plan")):
        if parts is None:
            # Districtr gives each unit a list of districts.
            groups = {key: g[0] if isinstance(g, list) else g for key, g in content["assignment"].items()}
            return _grouping(context, dataset, ((key, cell_text(group)) for key, group in groups.items()))
        routes = []
        for number, route in enumerate(content["routes"], 1):
            vehicle = cell_text(route.get("vehicle")) or vehicle_name(parts.vehicles, number)
            if not isinstance(route["stops"], list):
                raise TypeError
            routes.append(Route(vehicle, tuple(map(cell_text, route["stops"])), int(route.get("day", 1))))
        return RoutingPlan(tuple(routes))


def _grouping(context: ReadContext, dataset: Dataset, pairs: Iterable[tuple[str, str]]) -> Plan:
    """The keys are the ids, or else the values of any column that has them all."""
    groups: dict[str, str] = {}
    for key, group in pairs:
        if groups.setdefault(key, group) != group:
            raise context.refusal("repeated-id", "{file} assigns {id} twice. Keep one of its rows.", id=key)
    (table,) = dataset.tables.values()
    ids = table.column(dataset.roles["id"] if dataset.kind == "districting" else "id")
    for column in (ids, *(other for other in table.columns.values() if len(set(other)) == len(other))):
        own = dict(zip(map(matcher(column), groups), groups.values(), strict=True))
        if own and set(own) <= set(column) and (column is ids or len(own) == len(column)):
            return _plan_of(dataset, [own.get(key, "") for key in column])
    if not groups:
        return _plan_of(dataset, [""] * len(ids))
    unknown = sorted(set(map(matcher(ids), groups)) - set(ids))
    template = (
        "The input lacks {count} {count:id|ids} of {file}: {ids}. Is it a plan for another input or --id?"
    )
    raise context.refusal("other-plan", template, count=len(unknown), ids=unknown)


def _listed_routes(context: ReadContext, table: Table, parts: RoutingParts) -> RoutingPlan:
    ids, vehicles = _column(table, "id"), _column(table, "vehicle")
    if not (_name(table, "id") and _name(table, "vehicle")):
        template = "{file} is not a plan of routes. Give one exported here, or a table with vehicle and id."
        raise context.refusal("bad-plan", template)
    blank = ("",) * len(table)
    rows = zip(vehicles, _column(table, "day") or blank, _column(table, "order") or blank, ids, strict=True)
    stops = [stop.id for stop in parts.stops]
    own, depots = matcher(stops), {depot.id for depot in parts.depots} - set(stops)
    first_names = (vehicle_name(parts.vehicles, k + 1) for k in range(len(set(vehicles))))
    own_vehicle = matcher([*first_names, *(vehicle.id for vehicle in parts.vehicles)])
    visits = defaultdict(list)
    with expecting(context, Phrase("a plan")):
        for row, (vehicle, day, order, name) in enumerate(rows):
            if vehicle and name and name not in depots:
                visits[own_vehicle(vehicle), cells.whole(day or "1")].append(
                    (cells.number(order or "0"), row, own(name))
                )
    return RoutingPlan(
        tuple(
            Route(vehicle, tuple(v[-1] for v in sorted(made)), day) for (vehicle, day), made in visits.items()
        )
    )
