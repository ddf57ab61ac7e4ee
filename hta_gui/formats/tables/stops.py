"""From sheets to the dataset of a routing or clustering problem."""

from collections.abc import Sequence
from dataclasses import replace

from hta_gui.formats.data import cells, limits
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.folding import folded
from hta_gui.formats.data.options import ClusteringOptions, RoutingOptions
from hta_gui.formats.data.table import Table
from hta_gui.formats.files.sheet import Sheet
from hta_gui.formats.tables.applied import with_days_of_dates, without_unavailable
from hta_gui.formats.tables.axes import with_axes_in_order
from hta_gui.formats.tables.facilities import means_facility, with_facilities_marked
from hta_gui.formats.tables.header import table_in
from hta_gui.formats.tables.names import is_known, meaning_of, roles_of
from hta_gui.formats.tables.pairs import in_separate_rows
from hta_gui.formats.tables.positions import dataset_of_places, has_positions, on_the_globe
from hta_gui.formats.tables.row_types import (
    means_depot,
    with_depot_column_settled,
    with_pickups,
    without_depots,
)
from hta_gui.formats.tables.sheet_uses import is_fleet, sheets_by_use
from hta_gui.formats.tables.standard import Standard, standard_table
from solvers import Refusal

ANY_FLEET = Table({"count": (cells.UNLIMITED,)})


def kind_of(context: ReadContext, sheets: dict[str, Sheet], table: Table) -> str:
    """Points have a column called just `weight`, or a facility, and nothing that only routing uses."""
    options = context.options
    if options.problem:
        return options.problem
    if options.vehicles or options.depot or options.depots or options.fleet or len(sheets) > 1:
        return "routing"
    roles = {meaning.role for name in table.columns if (meaning := meaning_of(name, "stops"))}
    weighed = "weight" in options.columns or "weight" in map(folded, table.columns)
    has_depot = any(means_depot(cell) for column in table.columns.values() for cell in column[:1])
    of_points = {m.role: texts for name, texts in table.columns.items() if (m := meaning_of(name, "points"))}
    if any(map(means_facility, set(of_points.get("type", ())))) or (weighed and "capacity" in of_points):
        weighed, roles = True, roles - {"type"}
        has_depot = has_depot or any(map(means_depot, set(of_points.get("type", ()))))
    only_of_points = roles <= {*roles_of("points"), "demand"} - {"type"}
    return "clustering" if weighed and only_of_points and not has_depot else "routing"


def main_table(context: ReadContext, sheet: Sheet) -> Table:
    """With a row for each place."""
    return in_separate_rows(context, table_in(context, sheet, is_known))


def table_dataset(context: ReadContext, sheets: Sequence[Sheet], crs: str | None) -> Dataset:
    chosen = sheets_by_use(context, sheets)
    whole = main_table(context, chosen["stops"])
    if not context.options.where:
        limits.STOPS.require(len(whole) - 1, context.file)
    read = _READERS.get(kind_of(context, chosen, whole))
    if read is None:
        template = "{file} has no shapes to draw districts with. Open a map, and add this table with --join."
        raise context.refusal("wrong-kind", template)
    dataset = read(context, chosen, whole, crs)
    limits.STOPS.require(len(next(iter(dataset.tables.values()))), context.file)
    return dataset


def _points_dataset(context: ReadContext, sheets: dict[str, Sheet], whole: Table, crs: str | None) -> Dataset:
    main = placed_table(context, sheets["stops"], "points", crs, whole)
    tables = {"points": with_facilities_marked(context, main.table)}
    return dataset_of_places(
        "clustering",
        context.path.stem,
        tables,
        ClusteringOptions(),
        roles=main.roles,
        readings={"points": main.reading},
    )


def _stops_dataset(context: ReadContext, sheets: dict[str, Sheet], whole: Table, crs: str | None) -> Dataset:
    main = with_days_of_dates(context, placed_table(context, sheets["stops"], "stops", crs, whole))
    options = context.options
    has_depots = any((options.depot, options.depots, options.matrix, options.durations, "depots" in sheets))
    main = with_depot_column_settled(context, main, bool(options.depots or "depots" in sheets))
    stops, depots = without_depots(context, with_pickups(context, main.table, main.roles), has_depots)
    context, readings = replace(context, on_a_plane="x" in stops.columns), {"stops": main.reading}
    tables, roles = {"stops": stops, "vehicles": ANY_FLEET, "depots": depots}, dict(main.roles)
    for use in sorted(set(sheets) - {"stops"}):
        part = placed_table(context, sheets[use], use, crs)
        tables[use] = _stacked(part.table, depots) if use == "depots" else part.table
        roles |= {f"{use}.{role}": column for role, column in part.roles.items()}
        readings[use] = part.reading
    return dataset_of_places(
        "routing", context.path.stem, tables, RoutingOptions(), roles=roles, readings=readings
    )


_READERS = {"clustering": _points_dataset, "routing": _stops_dataset}


def placed_table(
    context: ReadContext, sheet: Sheet, name: str, crs: str | None, whole: Table | None = None
) -> Standard:
    """A standard table, which needs positions or addresses unless it is of vehicles or there is a matrix."""
    standard = standard_table(context, whole or table_in(context, sheet, is_known), sheet.separator, name)
    if name == "vehicles":
        limits.VEHICLES.require(len(standard.table), context.file)
        return without_unavailable(context, replace(standard, table=on_the_globe(standard.table, crs)))
    if not (has_positions(standard.table) or context.options.matrix or context.options.durations):
        if any(standard.table.column("address")) and not {"lat", "lon", "x", "y"} & set(standard.roles):
            return _awaiting_positions(context, standard)
        others = standard.table.without(*standard.roles, "id").columns
        raise _no_positions(context, sheet, [*standard.roles.values(), *others])
    standard = with_axes_in_order(context, standard, crs)
    return replace(standard, table=on_the_globe(standard.table, crs))


def _awaiting_positions(context: ReadContext, standard: Standard) -> Standard:
    """On the globe, with empty positions."""
    template = "{file} has addresses but no positions. They can be looked up, with --geocoder URL."
    context.warn("only-addresses", template)
    blank = ("",) * len(standard.table)
    return replace(standard, table=standard.table.with_column("lat", blank).with_column("lon", blank))


def _no_positions(context: ReadContext, sheet: Sheet, columns: list[str]) -> Refusal:
    if is_fleet(sheet):
        template = (
            "{file} looks like a table of vehicles. Open the stops, and give this file with --vehicles."
        )
        return context.refusal("no-position-columns", template)
    template = (
        "{file} has no columns of latitude and longitude, or of x and y; it has {columns}. "
        "Name them with --column lat=NAME and --column lon=NAME, or give a --matrix. "
        "To look up addresses, name theirs with --column address=NAME."
    )
    return context.refusal("no-position-columns", template, columns=[name[:40] for name in columns])


def _stacked(upper: Table, lower: Table) -> Table:
    """Rows of `lower` whose id `upper` has are left out."""
    taken = upper.column("id")
    lower = lower.only_rows([row for row, name in enumerate(lower.column("id")) if name not in taken])
    names = {**upper.columns, **(lower.columns if len(lower) else {})}
    return Table({name: upper.column(name) + lower.column(name) for name in names})
