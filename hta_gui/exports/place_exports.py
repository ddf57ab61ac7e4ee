"""Routes and clusters as the rows of a workbook and the features of a map."""

import math
from collections.abc import Mapping, Sequence
from datetime import timedelta
from pathlib import Path

from hta_gui.exports.workbooks import write_plan_workbook
from hta_gui.formats.data.cells import tidy
from hta_gui.formats.writers.columns import Value
from hta_gui.formats.writers.features import Chart, Fields, Mark, Track, write_chart_geojson
from hta_gui.project.model.content import Content
from hta_gui.project.model.edits import position_columns
from hta_gui.project.provenance import travel_of
from hta_gui.project.routing.itinerary import (
    ROADS_CREDIT,
    Call,
    Dispatch,
    Itinerary,
    Site,
    paths_by_road,
    sites_of,
)
from hta_gui.words import say, tr
from solvers import Message
from solvers.internal import clock_text

Row = Mapping[str, Value | timedelta]
_VISIT_KEYS = ("vehicle", "day", "order", "id")  # what a plan is read back from


def export_workbook(path: Path, content: Content) -> None:
    if content.dataset.kind == "routing":
        rows = _RouteRows(dispatch := Dispatch(content))
        visits = [rows.visit(route, call) for route in dispatch.itineraries for call in route.stops]
        sheets = {
            tr("Routes"): _columns([rows.route(route) for route in dispatch.itineraries], ("vehicle", "day")),
            tr("Stops"): _columns(visits, _VISIT_KEYS),
            tr("Unserved"): _columns([rows.unserved(row) for row in dispatch.unserved], ("id", "reason")),
        }
        served = len(dispatch.stops) - len(dispatch.unserved)
        totals: list[tuple[str, Value]] = [
            (tr("Cost"), round(content.report.objective, 2) if dispatch.problem.has_costs else None),
            (tr("Distance (km)" if dispatch.on_globe else "Distance"), round(content.report.distance, 3)),
            (tr("Routes"), len(dispatch.itineraries)),
            (tr("Stops served"), served),
            (tr("Stops unserved"), len(dispatch.unserved)),
        ]
    else:
        sheets = {
            tr("Assignment"): _columns(
                [mark.fields for mark in _clustered_points(content)], ("id", "cluster")
            ),
            tr("Clusters"): _columns(_clusters(content), ("cluster",)),
        }
        totals = [(tr("Distance to medians"), round(content.report.objective, 3))]
    write_plan_workbook(path, content, sheets, totals, "General")


def export_map(path: Path, content: Content, notes: list[Message]) -> None:
    """GeoJSON, GPX or KML, by the ending."""
    from hta_gui.formats.writers.tracks import write_gpx, write_kml

    if content.dataset.metric != "globe":
        template = "The data have no latitude and longitude, and were written as plain x and y."
        notes.append(Message("no-crs", template))
    if content.dataset.kind == "routing":
        chart = _route_chart(Dispatch(content), notes)
    else:
        chart = Chart(content.dataset.name, "", (), _clustered_points(content))
    {".geojson": write_chart_geojson, ".gpx": write_gpx, ".kml": write_kml}[path.suffix.lower()](path, chart)


class _RouteRows:
    def __init__(self, dispatch: Dispatch) -> None:
        self._dispatch, self._problem = dispatch, dispatch.problem
        self._distance = "km" if dispatch.on_globe else "distance"
        self._collects = bool(self._problem.loaded.any())

    def route(self, route: Itinerary) -> Row:
        report, schedule, last = route.report, route.report.schedule, route.calls[-1]
        return {
            "vehicle": report.route.vehicle,
            "day": report.route.day,
            "stops": len(report.route.stops),
            "from": route.sites[0].id,
            "to": route.sites[-1].id if last.kind == "end" else None,
            "departure": self._time(schedule.departure),
            "break": self._time(schedule.break_start),
            "finish": self._time(schedule.end),  # GDAL takes a KML's `end` for a date
            "duration": self._time(schedule.duration),
            self._distance: round(report.distance, 3),
            **self._loads("load", report.peak_load),
            "cost": round(report.cost, 2) if self._problem.has_costs else None,
            "broken_rules": " ".join(map(say, report.violations)) or None,
        }

    def visit(self, route: Itinerary, call: Call) -> Row:
        assert call.row is not None
        return {
            "vehicle": route.report.route.vehicle,
            "day": route.report.route.day,
            "order": call.order,
            **self._stop(call.row, {"arrival": self._time(call.start), "departure": self._time(call.end)}),
            **self._loads("aboard", call.aboard),
            self._distance: None if call.distance is None else round(call.distance, 3),
        }

    def unserved(self, row: int) -> Row:
        return self._stop(row, {"reason": say(self._dispatch.unserved[row])})

    def _stop(self, row: int, outcome: Row) -> Row:
        stop, site = self._problem.stops[row], self._dispatch.stops[row]
        return {
            "id": site.id,
            "name": site.name or None,
            **outcome,
            "open": self._time(stop.open or None),
            "close": self._time(stop.close),
            **self._loads("demand", self._problem.unloaded[row].tolist()),
            **(self._loads("pickup", self._problem.loaded[row].tolist()) if self._collects else {}),
            **_site_fields(self._dispatch.content, site),
        }

    def _loads(self, name: str, amounts: Sequence[float]) -> Row:
        units = self._dispatch.load_units.items()
        return {f"{name}_{unit}" if unit else name: tidy(round(amounts[index], 6)) for index, unit in units}

    def _time(self, minutes: float | None) -> timedelta | float | None:
        if minutes is None or not math.isfinite(minutes):
            return None
        return timedelta(minutes=round(minutes)) if self._problem.clock_times else round(minutes, 2)


def _route_chart(dispatch: Dispatch, notes: list[Message]) -> Chart:
    content, rows = dispatch.content, _RouteRows(dispatch)
    paths = paths_by_road(content, notes)

    def depot(site: Site) -> Mark:
        return Mark(site.label, _fields("depot", _site_fields(content, site)), site.point)

    def mark(route: Itinerary, call: Call, site: Site) -> Mark:
        if call.kind != "stop":
            return depot(site)
        return Mark(site.label, _fields("stop", rows.visit(route, call)), site.point)

    tracks = []
    for index, route in enumerate(dispatch.itineraries):
        marks = [mark(route, call, call.site) for call in route.calls if call.site]
        straight = [site.point for site in route.sites if site.point]
        line = [(x, y) for x, y in paths[index].round(7).tolist()] if paths else straight
        vehicle, day = route.report.route.vehicle, route.report.route.day
        label = tr("{name}, day {day}", name=vehicle, day=day) if dispatch.problem.days > 1 else vehicle
        drawn = {"line": tr(ROADS_CREDIT) if paths else tr("Straight lines")}
        tracks.append(
            Track(label, _fields("route", {**rows.route(route), **drawn}), marks, line, bool(paths))
        )
    # The blank vehicle lets a plan with no route at all be read back.
    unserved = [
        Mark(site.label, _fields("unserved", {"vehicle": "", **rows.unserved(row)}), site.point)
        for row, site in enumerate(dispatch.stops)
        if row in dispatch.unserved
    ]
    remark = " ".join([say(travel_of(content)), *[tr(ROADS_CREDIT)] * bool(paths)])
    return Chart(content.dataset.name, remark, tracks, [*map(depot, dispatch.depots), *unserved])


def _clustered_points(content: Content) -> list[Mark]:
    medians = {cluster.median for cluster in content.report.clusters}
    sites = sites_of(content.dataset, "points", list(content.ids))
    marks = []
    for row, (site, cluster) in enumerate(zip(sites, content.plan.assignment.tolist(), strict=True)):
        about = {
            "id": site.id,
            "cluster": cluster + 1 if cluster >= 0 else None,
            "is_median": int(row in medians),
        }
        given = {name: value for name, value in _site_fields(content, site).items() if value is not None}
        marks.append(Mark(site.label, {**about, **given}, site.point))
    return marks


def _clusters(content: Content) -> list[Row]:
    return [
        {
            "cluster": cluster.cluster + 1,
            "median": content.ids[cluster.median],
            "points": cluster.size,
            "weight": tidy(cluster.weight),
            "distance": round(cluster.distance, 3),
        }
        for cluster in content.report.clusters
    ]


def _site_fields(content: Content, site: Site) -> Fields:
    texts = {
        "id": site.id,
        "name": site.name,
        "address": site.address,
        "phone": site.phone,
        "notes": site.notes,
    }
    position = zip(position_columns(content.dataset), site.point or (None, None), strict=True)
    return {**{name: text or None for name, text in texts.items()}, **dict(sorted(position))}


def _fields(kind: str, row: Row) -> Fields:
    """Map files have no type for a time of day."""
    return {"kind": kind} | {
        name: clock_text(value.total_seconds() / 60) if isinstance(value, timedelta) else value
        for name, value in row.items()
        if value is not None
    }


def _columns(rows: Sequence[Row], always: tuple[str, ...]) -> dict[str, list[Value | timedelta]]:
    """Without those that hold nothing."""
    names = dict.fromkeys(name for row in (*rows, always) for name in row)
    columns = {name: [row.get(name) for row in rows] for name in names}
    return {name: values for name, values in columns.items() if name in always or set(values) - {None}}
