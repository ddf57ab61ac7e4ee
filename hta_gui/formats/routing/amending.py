"""Applies the options that add a fleet, depots or days to a table of stops."""

from dataclasses import replace
from pathlib import Path

from hta_gui.formats.data import cells, limits
from hta_gui.formats.data.columns import load_columns
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.days import patterns
from hta_gui.formats.data.options import RoutingOptions
from hta_gui.formats.data.table import Table
from hta_gui.formats.files.sources import open_source
from hta_gui.formats.tables.files import sheets_in
from hta_gui.formats.tables.positions import on_the_globe
from hta_gui.formats.tables.sheet_uses import sheet_for
from hta_gui.formats.tables.stops import placed_table
from hta_gui.formats.tables.times import on_one_calendar


def with_fleet_and_depots(context: ReadContext, dataset: Dataset) -> Dataset:
    options = context.options
    dataset = _with_depot(context, _with_file(context, dataset, "depots", options.depots))
    dataset = _with_fleet(context, _with_file(context, dataset, "vehicles", options.vehicles))
    return _with_days(context, replace(dataset, tables=on_one_calendar(context, dataset.tables)))


def _with_file(context: ReadContext, dataset: Dataset, name: str, path: Path | None) -> Dataset:
    if path is None:
        return dataset
    context = context.for_file(path)
    sheet = sheet_for(sheets_in(context, open_source(context)), name)
    part = placed_table(context, sheet, name, context.options.crs)
    if name == "vehicles" and set(part.roles) <= {"id"} and len(part.table.columns) > 1:
        template = "No column of {file} describes a vehicle. Name one, as in --column capacity=NAME."
        raise context.refusal("no-vehicle-columns", template)
    roles = {role: column for role, column in dataset.roles.items() if not role.startswith(f"{name}.")}
    roles |= {f"{name}.{role}": column for role, column in part.roles.items()}
    return replace(dataset.with_table(name, part.table), roles=roles)


def _with_depot(context: ReadContext, dataset: Dataset) -> Dataset:
    """--depot adds the depot, or moves the only one."""
    depots = dataset.tables["depots"]
    if context.options.depot is None:
        return dataset
    if len(depots) > 1:
        raise context.refusal("several-depots", "{file} has several depots of its own. Leave out --depot.")
    first, second = context.options.depot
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
