"""Reads routes from JSON, a solution file or a table."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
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
from hta_gui.formats.routing.solutions import solution_in, vehicle_name
from hta_gui.formats.tables.other_keys import ids_by_other_key
from solvers.internal import Phrase
from solvers.routing import Route, RoutingPlan


def read_routes(context: ReadContext, source: Source, dataset: Dataset) -> RoutingPlan:
    plan = _routes_in(context, source, dataset)
    stops = {name for route in plan.routes for name in route.stops}
    vehicles = {route.vehicle for route in plan.routes}
    stop_of = ids_by_other_key(context, dataset.readings.get("stops"), stops, len(stops))
    # `van-2` is no row's id, and no other column's either.
    vehicle_of = ids_by_other_key(context, dataset.readings.get("vehicles"), vehicles, len(vehicles))
    depots = set(dataset.tables["depots"].column("id")) if stop_of else set()
    routes = (
        Route(
            vehicle_of.get(route.vehicle, route.vehicle),
            tuple(own for name in route.stops if (own := stop_of.get(name, name)) not in depots),
            route.day,
        )
        for route in plan.routes
    )
    return RoutingPlan(tuple(routes))


def closed_up(plan: RoutingPlan, old_ids: Sequence[str], ids: Sequence[str]) -> RoutingPlan:
    """The plan without the stops that were removed since it was made."""
    gone = set(old_ids) - set(ids)
    routes = (
        Route(r.vehicle, tuple(stop for stop in r.stops if stop not in gone), r.day) for r in plan.routes
    )
    return RoutingPlan(tuple(route for route in routes if route.stops)) if gone else plan


def _routes_in(context: ReadContext, source: Source, dataset: Dataset) -> RoutingPlan:
    parts = read_routing(dataset, [])
    if (document := plan_document(context, source, dataset)) is not None:
        with expecting(context, Phrase("a plan")):
            return RoutingPlan(tuple(_json_routes(document, parts)))
    if isinstance(source, str) and (solution := solution_in(context, source, parts)):
        return solution
    return _listed_routes(context, plan_table(context, source), parts)


def _json_routes(document: dict[str, Any], parts: RoutingParts) -> Iterator[Route]:
    for number, route in enumerate(document["routes"], 1):
        vehicle = cell_text(route.get("vehicle")) or vehicle_name(parts.vehicles, number)
        if not isinstance(route["stops"], list):
            raise TypeError
        yield Route(vehicle, tuple(map(cell_text, route["stops"])), int(route.get("day", 1)))


def _listed_routes(context: ReadContext, table: Table, parts: RoutingParts) -> RoutingPlan:
    ids, vehicles = plan_column(table, "id"), plan_column(table, "vehicle")
    if not (plan_column_name(table, "id") and plan_column_name(table, "vehicle")):
        template = "{file} is not a plan of routes. Give one exported here, or a table with vehicle and id."
        raise context.refusal("bad-plan", template)
    days, orders = (plan_column(table, role) or ("",) * len(table) for role in ("day", "order"))
    stops = [stop.id for stop in parts.stops]
    own, depots = matcher(stops), {depot.id for depot in parts.depots} - set(stops)
    first_names = (vehicle_name(parts.vehicles, k + 1) for k in range(len(set(vehicles))))
    own_vehicle = matcher([*first_names, *(vehicle.id for vehicle in parts.vehicles)])
    visits = defaultdict(list)
    with expecting(context, Phrase("a plan")):
        for row, (vehicle, day, order, name) in enumerate(zip(vehicles, days, orders, ids, strict=True)):
            if vehicle and name and name not in depots:
                route = (own_vehicle(vehicle), cells.whole(day or "1"))
                visits[route].append((cells.number(order or "0"), row, own(name)))
    in_order = {route: tuple(name for _, _, name in sorted(made)) for route, made in visits.items()}
    return RoutingPlan(tuple(Route(vehicle, names, day) for (vehicle, day), names in in_order.items()))
