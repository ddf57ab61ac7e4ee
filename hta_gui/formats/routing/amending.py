"""Applies the options that add a fleet, depots or days to a table of stops."""

import math
from dataclasses import replace
from pathlib import Path

import numpy as np

from hta_gui.formats.data import cells, limits
from hta_gui.formats.data.columns import load_columns
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.dataset import Dataset, file_column
from hta_gui.formats.data.days import patterns
from hta_gui.formats.data.options import RoutingOptions
from hta_gui.formats.data.table import Table
from hta_gui.formats.files.sources import open_source
from hta_gui.formats.routing.dated_orders import with_days_of_windows
from hta_gui.formats.routing.depot_columns import with_goods_depots_settled, with_own_places
from hta_gui.formats.routing.load_units import with_common_units
from hta_gui.formats.routing.plain_hours import with_plain_hours_settled
from hta_gui.formats.tables.files import sheets_in
from hta_gui.formats.tables.names import meaning_of
from hta_gui.formats.tables.positions import on_the_globe, points_of
from hta_gui.formats.tables.sheet_uses import sheet_for
from hta_gui.formats.tables.stops import placed_table
from hta_gui.formats.values.calendar import on_one_calendar


def with_fleet_and_depots(context: ReadContext, dataset: Dataset) -> Dataset:
    options = context.options
    dataset = _with_depot(context, with_table_file(context, dataset, "depots", options.depots))
    dataset = _with_fleet(context, with_table_file(context, dataset, "vehicles", options.vehicles))
    dataset = with_own_places(context, with_goods_depots_settled(context, dataset))
    dataset = with_common_units(context, _with_named_fleet(context, dataset))
    windows = [name for name in dataset.tables if file_column(dataset, name, "window")]
    timed = replace(dataset, tables=on_one_calendar(context, dataset.tables, windows))
    dataset = with_days_of_windows(context, dataset.tables, timed)
    return _with_days(context, with_plain_hours_settled(context, dataset))


def with_table_file(context: ReadContext, dataset: Dataset, name: str, path: Path | None) -> Dataset:
    if path is None:
        return dataset
    context = replace(context.for_file(path), on_a_plane="x" in dataset.tables["stops"].columns)
    sheet = sheet_for(sheets_in(context, open_source(context)), name)
    part = placed_table(context, sheet, name, context.options.crs)
    if name == "vehicles" and set(part.roles) <= {"id"} and len(part.table.columns) > 1:
        template = "No column of {file} describes a vehicle. Name one, as in --column capacity=NAME."
        raise context.refusal("no-vehicle-columns", template)
    roles = {role: column for role, column in dataset.roles.items() if not role.startswith(f"{name}.")}
    roles |= {f"{name}.{role}": column for role, column in part.roles.items()}
    return replace(
        dataset.with_table(name, part.table), roles=roles, readings={**dataset.readings, name: part.reading}
    )


def _with_depot(context: ReadContext, dataset: Dataset) -> Dataset:
    """--depot adds the depot, or moves the only one."""
    depots = dataset.tables["depots"]
    if context.options.depot is None:
        return dataset
    if len(depots) > 1:
        raise context.refusal("several-depots", "{file} has several depots of its own. Leave out --depot.")
    first, second = context.options.depot
    if _is_given_as_x_and_y(dataset, first, second):
        first, second = second, first
    like_degrees = not context.options.crs or max(abs(first), abs(second)) <= 360
    in_degrees = dataset.metric == "globe" and like_degrees
    axes = ("lat", "lon") if in_degrees else ("x", "y")
    place = Table.of_rows([dict(zip(axes, map(cells.number_text, (first, second)), strict=True))])
    if dataset.metric == "globe" and not in_degrees:
        place = on_the_globe(place, context.options.crs)
    if not len(depots):
        name, taken = "depot", set(dataset.tables["stops"].column("id"))
        while name in taken:
            name += "'"
        depots = Table({"id": (name,)})
    return dataset.with_table("depots", Table({**depots.columns, **place.columns}))


def _is_given_as_x_and_y(dataset: Dataset, first: float, second: float) -> bool:
    """Beside columns called X and Y that hold degrees, the depot may be in their order."""
    meaning, stops = meaning_of(dataset.roles.get("lon", ""), "stops"), dataset.tables["stops"]
    if meaning is None or meaning.role != "x" or not len(stops):
        return False
    lon, lat = np.median(np.nan_to_num(points_of(stops, ("lon", "lat"))), axis=0)
    return math.dist((first, second), (lon, lat)) < math.dist((first, second), (lat, lon))


def _with_named_fleet(context: ReadContext, dataset: Dataset) -> Dataset:
    """With no fleet given, the vehicles that the stops name are the fleet. Plain numbers count any fleet."""
    fleet = dataset.tables["vehicles"]
    lists = dict.fromkeys(dataset.tables["stops"].column("vehicle"))
    names = list(dict.fromkeys(name for text in lists for name in cells.listed(text)))
    is_any = fleet.column("count") == (cells.UNLIMITED,) and "id" not in fleet.columns
    if not is_any or all(name.isdecimal() and name[0] != "0" for name in names):
        return dataset
    limits.VEHICLES.require(len(names), context.file)
    template = "No fleet was given, so it is the vehicles that the stops name: {names}."
    context.warn("named-fleet", template, names=names)
    shared = {name: column * len(names) for name, column in fleet.without("count").columns.items()}
    return dataset.with_table("vehicles", Table({"id": tuple(names), **shared}))


def _with_fleet(context: ReadContext, dataset: Dataset) -> Dataset:
    fleet, options = dataset.tables["vehicles"], context.options
    if options.single_tour:
        fleet = Table({"count": ("1",)})
    if options.fleet is not None:
        if len(fleet) > 1:
            raise context.refusal("bad-fleet", "The vehicles are listed one by one. Leave out --fleet.")
        fleet = fleet.with_column("count", [str(options.fleet)])
    if options.capacity is not None:
        name = next(iter(load_columns(fleet, "capacity").values()), "capacity")
        fleet = fleet.with_column(name, [cells.number_text(options.capacity)] * len(fleet))
    return dataset.with_table("vehicles", fleet)


def _with_days(context: ReadContext, dataset: Dataset) -> Dataset:
    """As many days as the stops' patterns name."""
    assert isinstance(dataset.options, RoutingOptions)
    texts = [text for text in set(dataset.tables["stops"].column("days")) if cells.parses(patterns, text)]
    last = max((day for text in texts for pattern in patterns(text) for day in pattern), default=1)
    limits.DAYS.require(last, context.file)
    return replace(dataset, options=replace(dataset.options, days=max(last, dataset.options.days)))
