"""Routes as GeoJSON, GPX and KML."""

from datetime import timedelta
from pathlib import Path

from hta_gui.exports.places.fields import Row, note_plain_positions, placed, site_fields
from hta_gui.exports.routing.rows import RouteRows
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.writers.features import Chart, Fields, Mark, Track, write_chart_geojson
from hta_gui.project.model.content import Content
from hta_gui.project.model.sites import Site
from hta_gui.project.provenance import travel_of
from hta_gui.project.routing.itinerary import ROADS_CREDIT, Dispatch, Itinerary, route_name
from hta_gui.project.routing.travel import paths_by_road
from hta_gui.words import say, tr
from solvers import Message
from solvers.internal import Event, clock_text


def write_map(path: Path, content: Content, notes: list[Message]) -> None:
    from hta_gui.formats.writers.tracks import write_gpx, write_kml

    note_plain_positions(content.dataset, notes)
    write = {".geojson": write_chart_geojson, ".gpx": write_gpx, ".kml": write_kml}[path.suffix.lower()]
    write(path, _route_chart(Dispatch(content), notes))


def off_the_globe(dataset: Dataset) -> Message | None:
    template = (
        "{file} needs a latitude and a longitude for every stop and depot. "
        "Give those, or --crs for x and y, or choose another format."
    )
    return None if dataset.metric == "globe" and all(placed(dataset)) else Message("not-on-globe", template)


def _route_chart(dispatch: Dispatch, notes: list[Message]) -> Chart:
    content, rows = dispatch.content, RouteRows(dispatch)
    paths = paths_by_road(content, notes)

    def depot(site: Site) -> Mark:
        return Mark(site.label, _fields("depot", site_fields(content, site)), site.point)

    def mark(route: Itinerary, order: int | None, event: Event, site: Site) -> Mark:
        if order is None:
            return depot(site)
        return Mark(site.label, _fields("stop", rows.visit(route, order, event)), site.point)

    tracks = []
    for index, route in enumerate(dispatch.itineraries):
        marks = [mark(route, order, e, site) for order, e in route.events if (site := dispatch.site_of(e))]
        straight = [mark.point for mark in marks if mark.point]
        line = [(x, y) for x, y in paths[index].round(7).tolist()] if paths else straight
        label = route_name(route.report.route.vehicle, route.report.route.day, content.days)
        drawn = {"line": tr(ROADS_CREDIT) if paths else tr("Straight lines")}
        tracks.append(
            Track(label, _fields("route", {**rows.route(route), **drawn}), marks, line, bool(paths))
        )
    # The blank vehicle lets a plan with no route at all be read back.
    unserved = [
        Mark(site.label, _fields("unserved", {"vehicle": "", **rows.unserved(row)}), site.point)
        for row in sorted(dispatch.left_out)
        for site in [dispatch.stops[row]]
    ]
    remark = " ".join([say(travel_of(content)), *[tr(ROADS_CREDIT)] * bool(paths)])
    others = [*map(depot, dispatch.depots), *unserved]
    return Chart(content.dataset.name, remark, tracks, others, dispatch.on_globe)


def _fields(kind: str, row: Row) -> Fields:
    """Map files have no type for a time of day."""
    return {"kind": kind} | {
        name: clock_text(value.total_seconds() / 60) if isinstance(value, timedelta) else value
        for name, value in row.items()
        if value is not None
    }
