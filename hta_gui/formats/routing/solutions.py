"""The solution files of the literature: CVRPLIB's `.sol`, TSPLIB's tours, and Cordeau's `.res`."""

import json
import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from hta_gui.formats.data.cells import tidy
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.files.documents import expecting
from hta_gui.formats.routing.problem import RoutingParts
from solvers.internal import Phrase, RoutingReport, calls_of, route_of_calls
from solvers.routing import Reload, Route, RoutingPlan, RoutingProblem, Vehicle

_ROUTE = re.compile(r"^[ \t]*Route[ \t]*#?[ \t]*(\d{1,9})[ \t]*:(.*)$", re.MULTILINE | re.IGNORECASE)
# Our own lines, for what the format has no place for.
_EXTRA = re.compile(r"^(Vehicles|Days|Reloads): (\[.*\])$", re.MULTILINE)
_CORDEAU_ROUTE = re.compile(r"^ *(\d{1,4})\s+(\d{1,4})\s+[\d.]+\s+[\d.]+\s+(0\b.*)$", re.MULTILINE)


def customer_numbers(model: RoutingProblem | RoutingParts) -> dict[str, str]:
    """A `.sol` counts nodes from 0, while VRPLIB's ids count from 1 and Solomon's from 0."""
    stops, depots = [stop.id for stop in model.stops], [depot.id for depot in model.depots]
    if set(stops) == set(map(str, range(1, len(stops) + 1))):
        return dict(zip(stops, stops, strict=True))
    if {*stops, *depots} == set(map(str, range(1, len(stops) + len(depots) + 1))):
        return {name: str(int(name) - 1) for name in stops}
    return {name: str(number) for number, name in enumerate(stops, len(depots))}


def vehicle_name(fleet: Sequence[Vehicle], number: int) -> str:
    """Route k belongs to vehicle k, counted from 1 through the whole fleet."""
    copy = number - 1
    for vehicle in fleet:
        if vehicle.count is None or copy < vehicle.count:
            return vehicle.name(copy)
        copy -= vehicle.count
    return str(number)


def sol_text(problem: RoutingProblem, report: RoutingReport) -> str:
    routes = [checked.route for checked in report.routes]
    fleet = problem.vehicles
    if len(fleet) > 1 and problem.days == 1 and all(vehicle.count == 1 for vehicle in fleet):
        by_vehicle = {route.vehicle: route for route in routes}
        if len(by_vehicle) == len(routes) and set(by_vehicle) <= {vehicle.id for vehicle in fleet}:
            routes = [by_vehicle.get(vehicle.id, Route(vehicle.id, ())) for vehicle in fleet]
    numbers = customer_numbers(problem)
    lines = [
        " ".join([f"Route #{k}:", *(numbers[call] if isinstance(call, str) else "0" for call in calls_of(r))])
        for k, r in enumerate(routes, 1)
    ]
    names = [route.vehicle for route in routes]
    names_matter = len(fleet) > 1 or problem.days > 1 or any(stop.fixed_to for stop in problem.stops)
    if names_matter and names != [vehicle_name(fleet, k) for k in range(1, len(routes) + 1)]:
        lines.append(f"Vehicles: {json.dumps(names)}")
    if problem.days > 1:
        lines.append(f"Days: {json.dumps([route.day for route in routes])}")
    if len(problem.depots) > 1 and any(route.reloads for route in routes):
        lines.append(f"Reloads: {json.dumps([reload.depot for route in routes for reload in route.reloads])}")
    return "\n".join([*lines, f"Cost {tidy(report.objective)}", ""])


def solution_in(context: ReadContext, text: str, parts: RoutingParts) -> RoutingPlan | None:
    """None if the text is in none of these formats."""
    if _ROUTE.search(text) or re.match(r"(Days: \[\]\n)?Cost\b[ :]*[\d.]+\s*$", text):
        return _sol_plan(context, text, parts)
    if "TOUR_SECTION" in text:
        return _tour_plan(text, parts)
    if re.match(r"\s*[\d.]+\s*\n", text) and _CORDEAU_ROUTE.search(text):
        return _cordeau_plan(text, parts)
    return None


def _sol_plan(context: ReadContext, text: str, parts: RoutingParts) -> RoutingPlan:
    listed = [(int(number), words.replace(",", " ").split()) for number, words in _ROUTE.findall(text)]
    stop_of = {number: name for name, number in customer_numbers(parts).items()}
    visited = {word for _, words in listed for word in words}
    if visited == set(stop_of.values()) != set(stop_of):  # some programs write the ids themselves
        stop_of = {name: name for name in visited}
    from_zero = any(number == 0 for number, _ in listed)
    with expecting(context, Phrase("a solution")):
        extra = {key: json.loads(values) for key, values in _EXTRA.findall(text)}
        names = extra.get("Vehicles") or [vehicle_name(parts.vehicles, k + from_zero) for k, _ in listed]
        depots = iter(extra.get("Reloads", ()))
        routes = [
            route_of_calls(str(name), _calls(words, stop_of, depots, may_reload(parts)), int(day))
            for (_, words), name, day in zip(listed, names, extra.get("Days", [1] * len(listed)), strict=True)
        ]
    return RoutingPlan(tuple(route for route in routes if route.stops))


def may_reload(parts: RoutingParts) -> bool:
    """Otherwise a depot among a route's stops is only where some program ends a line."""
    return any(vehicle.trips != 1 or vehicle.reload_at or vehicle.start is None for vehicle in parts.vehicles)


def _calls(
    words: list[str], stop_of: dict[str, str], depots: Iterator[str | None], reloads: bool
) -> Iterator[str | Reload]:
    """A 0 is the depot. A number that is no customer's stays, marked, for the checker to report."""
    for at, word in enumerate(words):
        if word != "0" or word in stop_of:
            yield stop_of.get(word, f"#{word}")
        elif reloads and ((depot := next(depots, None)) is not None or at):
            yield Reload("", depot and str(depot))


def _tour_plan(text: str, parts: RoutingParts) -> RoutingPlan:
    """One round of nodes from 1. The first, and any beyond the last, is the depot and starts a route."""
    section = text.partition("TOUR_SECTION")[2].partition("-1")[0]
    nodes = [int(word) for word in re.findall(r"\d{1,9}", section)]
    stop_of = {int(number) + 1: name for name, number in customer_numbers(parts).items()}
    first = next((index for index, node in enumerate(nodes) if node not in stop_of), 0)
    runs = groupby(nodes[first:] + nodes[:first], stop_of.__contains__)
    tours = [tuple(stop_of[node] for node in run) for served, run in runs if served]
    return RoutingPlan(tuple(Route(vehicle_name(parts.vehicles, k), tour) for k, tour in enumerate(tours, 1)))


def _cordeau_plan(text: str, parts: RoutingParts) -> RoutingPlan:
    """Each line begins with a depot, or with a day where there is one depot."""
    routes = []
    for period, copy, path in _CORDEAU_ROUTE.findall(text):
        stops = tuple(word for word in re.sub(r"\(.*?\)", " ", path).split() if word != "0")
        kind, day = (int(period) - 1, 1) if len(parts.depots) > 1 else (0, int(period))
        routes.append(Route(vehicle_name(parts.vehicles[kind : kind + 1], int(copy)), stops, day))
    return RoutingPlan(tuple(routes))
