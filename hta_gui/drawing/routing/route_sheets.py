"""The PDF of a routing plan: an overview for the dispatcher, and a sheet for each driver and day."""

import math
from collections.abc import Sequence

from hta_gui.drawing.common.pages import Cell, Pages, Row
from hta_gui.drawing.common.theme import LIGHT
from hta_gui.drawing.routing import link_codes
from hta_gui.drawing.routing.plan_sheet import RoutingSheet
from hta_gui.drawing.routing.route_map import RouteMap
from hta_gui.formats.writers.directions import legs_through
from hta_gui.project.model.content import Content
from hta_gui.project.model.sites import Site
from hta_gui.project.provenance import travel_of
from hta_gui.project.routing.itinerary import Dispatch, Itinerary, aboard
from hta_gui.project.routing.timeline import time_text, window_text
from hta_gui.words import number, say, tr
from solvers.internal import Event, Phrase

_OVERVIEW_MAP_HEIGHT = 440
_ROUTE_MAP_HEIGHT = 330
_LONG_WAIT = 15  # minutes
_LONGEST_TEXT = 600  # a row must fit on a page
_AT_DEPOTS = {
    "start": (Phrase("Leave the depot"), Phrase("Leave the depot {name}")),
    "reload": (Phrase("Load the next trip at the depot"), Phrase("Load the next trip at the depot {name}")),
    "end": (Phrase("Finish at the depot"), Phrase("Finish at the depot {name}")),
}
_TEXT_COLUMNS = (Phrase("No."), Phrase("Time"), Phrase("Stop"), Phrase("Window"))
_NUMBER_COLUMNS = (Phrase("Deliver"), Phrase("Collect"), Phrase("Aboard"), Phrase("Ride"), Phrase("Drive"))


class RouteSheets:
    def __init__(self, content: Content, sheet: RoutingSheet | None, pages: Pages) -> None:
        self._sheet, self._pages = sheet, pages
        self._dispatch = Dispatch(content)
        self._problem, self._summary = self._dispatch.problem, self._dispatch.summary
        self._travel = " ".join(map(say, [travel_of(content), *(sheet.notes if sheet else ())]))

    def write(self) -> None:
        self._overview()
        self._faults()
        for index, route in enumerate(self._dispatch.itineraries):
            self._route(index, route)

    def _overview(self) -> None:
        pages, sheet, summary = self._pages, self._sheet, self._summary
        pages.heading(self._dispatch.content.dataset.name, 24)
        pages.paragraph(_listed([(tr(name), value) for name, value in summary.totals]))
        pages.paragraph(summary.verdict.capitalize() + ".", LIGHT.bad if summary.faults else LIGHT.good)
        pages.paragraph(self._travel, LIGHT.faint_ink)
        if sheet is not None:
            sheet.paint_map(
                pages.painter, pages.take(sheet.map_height(pages.width, _OVERVIEW_MAP_HEIGHT), gap=8)
            )
        rows: list[Row] = [
            [
                Cell(group.name, swatch=sheet.colours[index] if sheet else None),
                *group.cells,
                self._time(route.report.schedule.departure),
                self._time(route.report.schedule.end),
            ]
            for index, (group, route) in enumerate(
                zip(summary.groups, self._dispatch.itineraries, strict=True)
            )
        ]
        if rows:
            pages.heading(tr("Routes"))
            pages.table([*map(self._header, summary.headers), tr("Leaves"), tr("Ends")], rows)

    def _faults(self) -> None:
        pages, dispatch = self._pages, self._dispatch
        if violations := self._summary.report.violations:
            pages.heading(tr("Broken rules"))
            for fault in violations:
                pages.paragraph(say(fault), LIGHT.bad)
        if dispatch.unserved:
            pages.heading(tr("Unserved stops"))
            rows = [(_named(dispatch.stops[row]), say(reason)) for row, reason in dispatch.unserved.items()]
            pages.table((tr("Stop"), tr("Reason")), rows, text_columns=2)
        if dispatch.skipped:
            pages.heading(tr("Optional stops skipped"))
            rows = [
                (_named(dispatch.stops[row]), number(self._problem.stops[row].prize or 0))
                for row in dispatch.skipped
            ]
            pages.table((tr("Stop"), tr("Prize")), rows)

    def _route(self, index: int, route: Itinerary) -> None:
        pages, sheet, group = self._pages, self._sheet, self._summary.groups[index]
        template = "Vehicle {name}, day {day}" if self._problem.days > 1 else "Vehicle {name}"
        title = tr(template, name=group.name, day=group.day)
        pages.turn(title)
        pages.heading(title, 20)
        if route.driver:
            pages.paragraph(tr("Driver: {name}", name=_cut(route.driver)))
        figures = {
            self._header(name): text
            for name, text in zip(self._summary.headers[1:], group.cells, strict=True)
            if name not in ("Day", "Cost", "km", "Distance")
        }
        pages.paragraph(_listed([*figures.items(), (tr("Distance"), self._distance(route.report.distance))]))
        for fault in route.report.violations:
            pages.paragraph(say(fault), LIGHT.bad)
        if sheet is not None:
            drawing = RouteMap(
                sheet.picture, group, sheet.colours[index], sheet.paths[index] if sheet.paths else None
            )
            drawing.paint(pages.painter, pages.take(_ROUTE_MAP_HEIGHT, gap=6))
        remarks = [self._travel]
        if self._problem.clock_times and route.report.schedule.departure == 0:
            remarks.append(tr("Times count from leaving at 00:00."))
        has_slack = self._problem.clock_times and self._problem.timing == "early"
        if has_slack and 0 < route.earliest < route.report.events[0].start - _LONG_WAIT:
            template = "For time in hand, leave earlier: the shift starts at {time:clock}."
            remarks.append(tr(template, time=route.earliest))
        if route.report.events[0].index is None:
            remarks.append(tr("The route begins at its first stop."))
        if route.report.events[-1].index is None:
            remarks.append(tr("The route ends at its last stop."))
        pages.paragraph(" ".join(remarks), LIGHT.faint_ink)
        self._events(route)
        if self._dispatch.on_globe:
            self._links(route)

    def _events(self, route: Itinerary) -> None:
        lines, inks, waited = [], [], 0.0
        for order, event in route.events:
            waited += event.start - event.arrival
            lines.append(self._line(event) | (self._visit(route, event, order, waited) if order else {}))
            is_faint = not order and event.kind != "reload"
            inks.append(LIGHT.bad if event.is_too_late else LIGHT.faint_ink if is_faint else LIGHT.ink)
            waited = 0.0 if order else waited
        headers = [*_TEXT_COLUMNS, *_NUMBER_COLUMNS]
        shown = [name for name in headers if any(line.get(name) for line in lines)]
        rows = [
            [Cell(line.get(name, ""), ink) for name in shown] for line, ink in zip(lines, inks, strict=True)
        ]
        self._pages.table(list(map(tr, shown)), rows, sum(name in _TEXT_COLUMNS for name in shown), stretch=2)

    def _line(self, event: Event) -> dict[str, str]:
        line, site = {"Time": self._times(event)}, self._dispatch.site_of(event)
        if site is None:
            return line | {"Stop": tr("Break, {minutes} minutes", minutes=event.end - event.start)}
        line["Stop"] = "\n".join([_title(event.kind, site), *self._details(site)])
        if event.kind != "end":
            line["Aboard"] = self._loads(aboard(event), with_zeros=True)
        if event.kind != "start" and math.isfinite(event.distance):
            line["Drive"] = self._distance(event.distance)
        return line

    def _visit(self, route: Itinerary, event: Event, order: int, waited: float) -> dict[str, str]:
        """What a stop's line has beyond the others. `waited` counts from the stop before."""
        assert event.index is not None
        stop = self._problem.stops[event.index]
        ride, times = route.report.rides.get(stop.id), [self._times(event)]
        if event.lateness:
            times.append(tr("{minutes:,.0f} min late", minutes=math.ceil(event.lateness)))
        if self._problem.clock_times and waited >= _LONG_WAIT:
            times.append(tr("wait {minutes:.0f} min", minutes=waited))
        return {
            "No.": str(order),
            "Time": "\n".join(times),
            "Window": window_text(self._problem, stop, "\n"),
            "Ride": "" if ride is None else tr("{minutes:,.0f} min", minutes=ride),
            "Deliver": self._loads(self._problem.unloaded[event.index].tolist()),
            "Collect": self._loads(self._problem.loaded[event.index].tolist()),
        }

    def _times(self, event: Event) -> str:
        return "–".join(dict.fromkeys(map(self._time, (event.start, event.end))))

    def _details(self, site: Site) -> list[str]:
        where = site.address
        if not where and site.point and self._dispatch.on_globe:
            where = f"{site.point[1]:.5f}, {site.point[0]:.5f}"
        phone = site.phone and tr("Phone: {phone}", phone=site.phone)
        key = "" if site.label == site.id else tr("id {id}", id=site.id)
        lines = ("  ·  ".join(filter(None, parts)) for parts in ((where, key), (phone, site.notes)))
        return [_cut(line) for line in lines if line]

    def _links(self, route: Itinerary) -> None:
        sites = [
            (order, site)
            for order, e in route.events
            if e.kind != "start" and (site := self._dispatch.site_of(e))
        ]
        points = [site.point for _, site in sites if site.point]
        if len(points) < len(sites):  # a link would pass a stop by
            self._pages.paragraph(tr("There are no links to maps: a place has no position."), LIGHT.faint_ink)
            return
        self._pages.need(link_codes.ROW_HEIGHT + 65)
        self._pages.heading(tr("Directions"))
        template = (
            "Scan or tap each in turn. It opens Google Maps, which finds its own way from where you are."
        )
        self._pages.paragraph(tr(template), LIGHT.faint_ink)
        links = [
            (_caption([sites[place][0] for place in leg.places]), leg.link) for leg in legs_through(points)
        ]
        link_codes.add_links(self._pages, links)

    def _header(self, name: str) -> str:
        units = " / ".join(self._problem.load_units)
        return f"{tr(name)} ({units})" if name == "Load" and any(self._problem.load_units) else tr(name)

    def _loads(self, amounts: Sequence[float], with_zeros: bool = False) -> str:
        units = self._dispatch.load_units.items()
        texts = [f"{number(amounts[index])} {unit}".strip() for index, unit in units]
        return "\n".join(texts) if with_zeros or any(amounts) else ""

    def _distance(self, distance: float) -> str:
        return number(distance, ",.1f") + " km" * self._dispatch.on_globe

    def _time(self, minutes: float) -> str:
        return time_text(self._problem, minutes)


def _caption(places: list[int | None]) -> str:
    """Each place is a stop's number on the route, or None for the depot."""
    orders = list(filter(None, places))
    if not orders:
        return tr("To the depot")
    template = "Stops {first}–{last}" if len(orders) > 1 else "Stop {first}"
    stops = tr(template, first=orders[0], last=orders[-1])
    return tr("{stops}, depot", stops=stops) if len(orders) < len(places) else stops


def _listed(figures: Sequence[tuple[str, str]]) -> str:
    return "  ·  ".join(f"{name}: {value}" for name, value in figures)


def _title(kind: str, site: Site) -> str:
    name = _cut(site.label)
    if kind == "visit":
        return name
    plain, named = _AT_DEPOTS[kind]
    return tr(plain) if name.casefold() in ("depot", tr("Depot").casefold()) else tr(named, name=name)


def _named(site: Site) -> str:
    return _cut(site.label if site.label == site.id else f"{site.name} ({site.id})")


def _cut(text: str) -> str:
    text = text.replace("\n", " ")
    return text if len(text) <= _LONGEST_TEXT else text[:_LONGEST_TEXT] + "…"
