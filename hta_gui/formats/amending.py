"""Applies the options that add to any input: another kind of problem, a fleet, a depot, matrices."""

import math
from dataclasses import replace
from pathlib import Path

from hta_gui.formats.conversion import as_kind
from hta_gui.formats.data import cells, limits
from hta_gui.formats.data.columns import load_columns
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.dataset import Dataset, Matrix
from hta_gui.formats.data.days import patterns
from hta_gui.formats.data.nouns import noun
from hta_gui.formats.data.options import RoutingOptions
from hta_gui.formats.data.table import Table
from hta_gui.formats.files.sources import open_source
from hta_gui.formats.tables.files import sheets_in
from hta_gui.formats.tables.matrix import read_matrix
from hta_gui.formats.tables.positions import on_the_globe
from hta_gui.formats.tables.sheet_uses import sheet_for
from hta_gui.formats.tables.stops import placed_table
from hta_gui.formats.tables.times import on_one_calendar

# Options that would otherwise be ignored in silence.
_KINDS_THAT_USE = {
    **dict.fromkeys(["vehicles", "depots", "fleet", "depot", "durations", "single_tour"], ("routing",)),
    **dict.fromkeys(["capacity", "matrix"], ("routing", "clustering")),
    **dict.fromkeys(["join", "join_on"], ("districting",)),
}


def amended(context: ReadContext, dataset: Dataset) -> Dataset:
    options = context.options
    dataset = as_kind(context, dataset, options.problem or dataset.kind)
    _require_usable_options(context, dataset.kind)
    if dataset.kind == "routing":
        dataset = _with_depot(context, _with_file(context, dataset, "depots", options.depots))
        dataset = _with_fleet(context, _with_file(context, dataset, "vehicles", options.vehicles))
        dataset = _with_days(context, replace(dataset, tables=on_one_calendar(context, dataset.tables)))
    elif dataset.kind == "clustering" and options.capacity is not None:
        dataset = replace(dataset, options=dataset.options.changed({"capacity": options.capacity}))
    return with_matrices(context, dataset)


def with_matrices(context: ReadContext, dataset: Dataset) -> Dataset:
    options = context.options
    dataset, distances = _with_matrix(context, dataset, options.matrix, timed=False)
    dataset, durations = _with_matrix(context, dataset, options.durations, timed=True)
    return replace(
        dataset, distances=distances or dataset.distances, durations=durations or dataset.durations
    )


def _require_usable_options(context: ReadContext, kind: str) -> None:
    options = context.options
    useless = [
        name for name, kinds in _KINDS_THAT_USE.items() if kind not in kinds and getattr(options, name)
    ]
    if useless:
        template = (
            "{file} holds a {kind} problem, which has no use for {names}. Leave that out, or give --problem."
        )
        flags = ["--" + name.replace("_", "-") for name in useless]
        raise context.refusal("useless-option", template, kind=noun(kind), names=flags)
    if not 0 <= (options.capacity or 0) < math.inf or (options.fleet is not None and options.fleet < 1):
        raise context.refusal("bad-fleet", "Give a --capacity of 0 or more, and a --fleet of 1 or more.")


def _with_table(dataset: Dataset, name: str, table: Table) -> Dataset:
    return replace(dataset, tables={**dataset.tables, name: table})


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
    return replace(_with_table(dataset, name, part.table), roles=roles)


def _with_depot(context: ReadContext, dataset: Dataset) -> Dataset:
    """--depot adds the depot, or moves the only one."""
    depots = dataset.tables["depots"]
    if context.options.depot is None:
        return dataset
    if len(depots) > 1:
        raise context.refusal("several-depots", "{file} has several depots of its own. Leave out --depot.")
    first, second = context.options.depot
    in_degrees = dataset.metric == "globe" and (
        not context.options.crs or max(abs(first), abs(second)) <= 360
    )
    axes = ("lat", "lon") if in_degrees else ("x", "y")
    place = Table.of_rows([dict(zip(axes, map(cells.number_text, (first, second)), strict=True))])
    if dataset.metric == "globe" and not in_degrees:
        place = on_the_globe(place, context.options.crs)
    if not len(depots):
        name, taken = "depot", set(dataset.tables["stops"].column("id"))
        while name in taken:
            name += "'"
        depots = Table({"id": (name,)})
    return _with_table(dataset, "depots", Table({**depots.columns, **place.columns}))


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
    return _with_table(dataset, "vehicles", fleet)


def _with_days(context: ReadContext, dataset: Dataset) -> Dataset:
    """As many days as the stops' patterns name."""
    assert isinstance(dataset.options, RoutingOptions)
    texts = [text for text in set(dataset.tables["stops"].column("days")) if cells.parses(patterns, text)]
    last = max((day for text in texts for pattern in patterns(text) for day in pattern), default=1)
    limits.DAYS.require(last, context.file)
    return replace(dataset, options=replace(dataset.options, days=max(last, dataset.options.days)))


def _with_matrix(
    context: ReadContext, dataset: Dataset, path: Path | None, timed: bool
) -> tuple[Dataset, Matrix | None]:
    """The dataset too, because the one place of a matrix that is no stop becomes its depot."""
    if path is None:
        return dataset, None
    context = context.for_file(path, limits.MATRIX_PLACES)
    matrix = read_matrix(context, _place_ids(dataset), timed)
    spare = set(matrix.ids) - set(_place_ids(dataset))
    if dataset.kind == "routing" and len(spare) == 1:
        depots = dataset.tables["depots"]
        if not len(depots):
            dataset = _with_table(dataset, "depots", Table({"id": tuple(spare)}))
        elif context.options.depot and depots.column("id")[0] not in matrix.ids:
            dataset = _with_table(dataset, "depots", depots.with_column("id", spare))
    if missing := sorted(set(_place_ids(dataset)) - set(matrix.ids)):
        template = "{file} has no row for {ids}. Give it a row and a column for each stop and depot."
        raise context.refusal("not-in-matrix", template, ids=missing)
    return dataset, matrix


def _place_ids(dataset: Dataset) -> list[str]:
    tables = (dataset.tables.get(name, Table()) for name in ("depots", "stops", "points"))
    return [name for table in tables for name in table.column("id")]
