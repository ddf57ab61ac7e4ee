"""A routing plan as each driver goes through it: where, when, and with what aboard."""

import math
from typing import Literal, NamedTuple

import numpy as np

from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.table import Table
from hta_gui.formats.tables.names import words_of
from hta_gui.formats.tables.positions import points_of
from hta_gui.formats.writers.features import Point
from hta_gui.project.model.content import Content
from hta_gui.project.model.edits import position_columns
from hta_gui.project.routing import travel
from hta_gui.project.routing.timeline import Activity, spans_of
from solvers import Message, Refusal
from solvers.internal import Floats, Phrase, RouteReport

ROADS_CREDIT = Phrase("Roads © OpenStreetMap contributors")

# A column is carried to the driver if its name has one of these words.
_PHONE_WORDS = "phone telephone tel mobile whatsapp telefone fone celular telemovel"
_DRIVER_WORDS = "driver motorista condutor entregador"
_NOTE_WORDS = (
    "note notes comment comments remark remarks instructions contact "
    "notas obs observacao observacoes comentario comentarios instrucoes contato complemento"
)


class Site(NamedTuple):
    """What a row of a table says of a place."""

    id: str
    name: str
    address: str
    phone: str
    notes: str
    point: Point | None

    @property
    def label(self) -> str:
        return self.name or self.id


class Call(NamedTuple):
    kind: Literal["start", "stop", "break", "end"]
    start: float
    end: float
    site: Site | None = None  # None for the break
    order: int | None = None  # among the stops, from 1
    row: int | None = None  # of the stops
    distance: float | None = None  # from the place before
    aboard: tuple[float, ...] = ()  # on leaving
    is_late: bool = False
    waits: float = 0.0  # minutes, before service


class Itinerary(NamedTuple):
    report: RouteReport
    calls: list[Call]
    driver: str
    earliest: float  # that the vehicle may leave

    @property
    def stops(self) -> list[Call]:
        return [call for call in self.calls if call.kind == "stop"]

    @property
    def sites(self) -> list[Site]:
        return [call.site for call in self.calls if call.site]


class Dispatch:
    """All that goes out with a routing plan."""

    def __init__(self, content: Content) -> None:
        problem, summary = content.routing, content.plan_summary
        self.content, self.problem, self.summary = content, problem, summary
        self.on_globe = content.dataset.metric == "globe"
        self.stops = sites_of(content.dataset, "stops", [stop.id for stop in problem.stops])
        self.depots = sites_of(content.dataset, "depots", [depot.id for depot in problem.depots])
        fleet = content.dataset.tables["vehicles"]
        self._drivers = _joined(fleet, _columns_with(fleet, _DRIVER_WORDS))
        self.itineraries = [self._itinerary(report) for report in summary.report.routes]
        self.unserved: dict[int, Message] = {
            problem.stop_index[name]: reason for name, reason in summary.report.unserved.items()
        }
        units = (*problem.load_units, *[""] * problem.load_count)
        carried = np.flatnonzero((problem.unloaded + problem.loaded).any(axis=0)).tolist()
        self.load_units = {index: units[index] for index in carried}

    def _itinerary(self, report: RouteReport) -> Itinerary:
        problem, schedule = self.problem, report.schedule
        vehicle = problem.vehicle_named(report.route.vehicle) or problem.vehicles[0]
        rows = [problem.stop_index[name] for name in report.route.stops]
        ends = [] if vehicle.end is None else [problem.depots[vehicle.end].place]
        path = np.array([problem.depots[vehicle.start].place, *(problem.stops[r].place for r in rows), *ends])
        legs = [
            leg if math.isfinite(leg) else None
            for leg in problem.travel.distances(path[:-1], path[1:]).tolist()
        ]
        load = problem.unloaded[[row for row in rows if problem.stops[row].after is None]].sum(axis=0)
        leaves = schedule.departure
        calls = [Call("start", leaves, leaves, self.depots[vehicle.start], aboard=_load(load))]
        done, waits = 0, 0.0
        for activity, start, end, row in spans_of(problem, report):
            if activity == Activity.BREAK:
                calls.append(Call("break", start, end))
            elif activity == Activity.WAITING:
                waits += end - start
            elif row is not None:
                load = load + problem.loaded[row] - problem.unloaded[row]
                is_late = activity == Activity.LATE
                calls.append(
                    Call(
                        "stop",
                        start,
                        end,
                        self.stops[row],
                        done + 1,
                        row,
                        legs[done],
                        _load(load),
                        is_late,
                        waits,
                    )
                )
                done, waits = done + 1, 0.0
        if vehicle.end is not None:
            calls.append(Call("end", schedule.end, schedule.end, self.depots[vehicle.end], distance=legs[-1]))
        # One row of the fleet may stand for a vehicle at each depot.
        driver = self._drivers[min(problem.vehicles.index(vehicle), len(self._drivers) - 1)]
        return Itinerary(report, calls, driver, max(vehicle.shift_start, problem.depots[vehicle.start].open))


def sites_of(dataset: Dataset, name: str, ids: list[str]) -> list[Site]:
    table = dataset.tables[name]
    points = points_of(table, position_columns(dataset))
    if dataset.metric == "globe":
        points[:, 0] -= 360 * np.rint(points[:, 0] / 360)
    placed = [(x, y) if math.isfinite(x + y) else None for x, y in points.tolist()]
    phones = _columns_with(table, _PHONE_WORDS)
    notes = [column for column in _columns_with(table, _NOTE_WORDS) if column not in phones]
    columns = (table.column("name"), table.column("address"), _joined(table, phones), _joined(table, notes))
    return [Site(*cells) for cells in zip(ids, *columns, placed, strict=True)]


def paths_by_road(content: Content, notes: list[Message]) -> list[Floats] | None:
    """A plan goes out in straight lines rather than not at all."""
    if content.dataset.kind != "routing" or content.summary is None or travel.source_of(content) is None:
        return None
    template = "The routes are drawn in straight lines; their distances and times are by road. {reason}"
    try:
        if (paths := travel.route_paths(content, content.summary)) is not None:
            return paths
        reason = Message("no-roads", "The extract is missing, or a place has no position.")
    except Refusal as refusal:
        reason = refusal.message
    notes.append(Message("straight-lines", template, reason=reason))
    return None


def _load(amounts: Floats) -> tuple[float, ...]:
    """Without the dust that adding and subtracting leaves."""
    return tuple((amounts.round(6) + 0.0).tolist())


def _columns_with(table: Table, words: str) -> list[str]:
    return [name for name in table.columns if set(words_of(name)) & set(words.split())]


def _joined(table: Table, names: list[str]) -> list[str]:
    columns = [table.columns[name] for name in names]
    return [" · ".join(column[row] for column in columns if column[row]) for row in range(len(table))]
