"""Reads routes from JSON, a solution file or a table."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from typing import Any

from hta_gui.formats.data import cells
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.matching import matcher
from hta_gui.formats.data.table import Table
from hta_gui.formats.files.documents import cell_text, expecting
from hta_gui.formats.files.sources import Source
from hta_gui.formats.plans.tables import plan_column, plan_column_name, plan_document, plan_table
from hta_gui.formats.routing.problem import RoutingParts, read_routing
from hta_gui.formats.routing.solutions import may_reload, solution_in, vehicle_name
from hta_gui.formats.services.vroom.steps import step_ids
from hta_gui.formats.tables.other_keys import ids_by_other_key
from solvers.internal import Phrase, route_of_calls, with_ids, without_stops
from solvers.routing import Reload, Route, RoutingPlan, Vehicle


def read_routes(context: ReadContext, source: Source, dataset: Dataset) -> RoutingPlan:
    plan = _routes_in(context, source, dataset)
    stops = {name for route in plan.routes for name in route.stops}
    vehicles = {route.vehicle for route in plan.routes}
    stop_of = ids_by_other_key(context, dataset.readings.get("stops"), stops, len(stops))
    # `van-2` is no row's id, and no other column's either.
    vehicle_of = ids_by_other_key(context, dataset.readings.get("vehicles"), vehicles, len(vehicles))
    depots = set(dataset.tables["depots"].column("id")) if stop_of else set()
    routes = (
        replace(
            without_stops(with_ids(route, lambda name: stop_of.get(name, name)), depots),
            vehicle=vehicle_of.get(route.vehicle, route.vehicle),
        )
        for route in plan.routes
    )
    return RoutingPlan(tuple(routes))


def closed_up(plan: RoutingPlan, old_ids: Sequence[str], ids: Sequence[str]) -> RoutingPlan:
    """The plan without the stops that were removed since it was made."""
    gone = set(old_ids) - set(ids)
    routes = (without_stops(route, gone) for route in plan.routes)
    return RoutingPlan(tuple(route for route in routes if route.stops)) if gone else plan


def _routes_in(context: ReadContext, source: Source, dataset: Dataset) -> RoutingPlan:
    parts = read_routing(dataset, [])
    if (document := plan_document(context, source, dataset)) is not None:
        with expecting(context, Phrase("a plan")):
            return _on_their_shifts(list(_json_routes(document, parts)), parts)
    if isinstance(source, str) and (solution := solution_in(context, source, parts)):
        return solution
    return _listed_routes(context, plan_table(context, source), parts)


def _json_routes(document: dict[str, Any], parts: RoutingParts) -> Iterator[Route]:
    after = {stop.id: stop.after for stop in parts.stops}
    for number, route in enumerate(document["routes"], 1):
        vehicle = cell_text(route.get("vehicle")) or vehicle_name(parts.vehicles, number)
        vehicle += Vehicle(shift=int(route.get("shift", 1))).shift_mark
        stops = step_ids(route["steps"], after) if "steps" in route else route["stops"]
        trips = route.get("trips") or [stops]
        if not all(isinstance(listed, list) for listed in (stops, *trips)):
            raise TypeError
        # A program that knows nothing of trips may have changed the stops.
        trips = trips if [name for trip in trips for name in trip] == stops else [stops]
        depots = route.get("trip_depots") or ()
        loads = zip(depots if len(depots) == len(trips) else [None] * len(trips), trips, strict=True)
        loaded = [(cell_text(depot), list(map(cell_text, trip))) for depot, trip in loads]
        yield _route_of_trips(parts, vehicle, loaded, int(route.get("day", 1)))


def _route_of_trips(
    parts: RoutingParts, name: str, trips: Sequence[tuple[str, Sequence[str]]], day: int
) -> Route:
    """Each trip has the id of the depot where it loads, or "". The start is no reload."""
    starts = (kind.start for kind in parts.vehicles if kind.copy_named(name) is not None)
    start = next(starts, None)
    usual = ("", "" if start is None or start >= len(parts.depots) else parts.depots[start].id)
    calls: list[str | Reload] = []
    for depot, stops in trips:
        calls += [Reload("", depot or None), *stops]
    return route_of_calls(name, calls[1:] if trips and trips[0][0] in usual else calls, day)


def _on_their_shifts(routes: list[Route], parts: RoutingParts) -> RoutingPlan:
    """A second route of a vehicle that has a split shift is on its second."""
    seen: Counter[tuple[str, int]] = Counter()
    for at, route in enumerate(routes):
        seen[route.vehicle, route.day] += 1
        name = route.vehicle + Vehicle(shift=seen[route.vehicle, route.day]).shift_mark
        if name != route.vehicle and any(kind.copy_named(name) is not None for kind in parts.vehicles):
            routes[at] = replace(route, vehicle=name)
    return RoutingPlan(tuple(routes))


def _listed_routes(context: ReadContext, table: Table, parts: RoutingParts) -> RoutingPlan:
    ids, vehicles = plan_column(table, "id"), plan_column(table, "vehicle")
    if not (plan_column_name(table, "id") and plan_column_name(table, "vehicle")):
        template = "{file} is not a plan of routes. Give one exported here, or a table with vehicle and id."
        raise context.refusal("bad-plan", template)
    days, orders, trips, loaded_at = (
        plan_column(table, role) or ("",) * len(table) for role in ("day", "order", "trip", "loaded_at")
    )
    if not may_reload(parts):  # the columns are then the user's own
        trips = loaded_at = ("",) * len(table)
    stops = [stop.id for stop in parts.stops]
    own, depots = matcher(stops), {depot.id for depot in parts.depots} - set(stops)
    first_names = (vehicle_name(parts.vehicles, k + 1) for k in range(len(set(vehicles))))
    own_vehicle = matcher([*first_names, *(vehicle.id for vehicle in parts.vehicles)])
    visits = defaultdict(list)
    with expecting(context, Phrase("a plan")):
        for row, (vehicle, day, order, name) in enumerate(zip(vehicles, days, orders, ids, strict=True)):
            if vehicle and name and name not in depots:
                route = (own_vehicle(vehicle), cells.whole(day or "1"))
                visits[route].append((cells.number(order or "0"), row))

    def trips_of(rows: list[tuple[float, int]]) -> list[tuple[str, list[str]]]:
        runs = groupby((row for _, row in sorted(rows)), lambda row: (trips[row], loaded_at[row]))
        return [(depot, [own(ids[row]) for row in run]) for (_, depot), run in runs]

    return RoutingPlan(
        tuple(_route_of_trips(parts, name, trips_of(rows), day) for (name, day), rows in visits.items())
    )
