"""The last step of reading any map: its join, its population and its links."""

from typing import Any

from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.options import DistrictingOptions
from hta_gui.formats.data.table import Table
from hta_gui.formats.maps.joining import joined_columns
from hta_gui.formats.maps.units import choose_population
from solvers.districting import UnitGraph


def districting_dataset(
    context: ReadContext, table: Table, id_column: str, graph: UnitGraph, **geometry: Any
) -> Dataset:
    table, population = with_population(context, table, id_column)
    ids = table.columns[id_column]
    if len(graph.links):
        template = "The map is in {count} pieces. Each was linked to the nearest land: {links}."
        links = [f"{ids[one]} – {ids[other]}" for one, other in graph.links.tolist()]
        context.warn("islands", template, count=len(links) + 1, links=links)
    return Dataset(
        kind="districting",
        name=context.path.stem,
        tables={"units": table},
        options=DistrictingOptions(population=population),
        roles={"id": id_column} | ({"population": population} if population in table.columns else {}),
        graph=graph,
        **geometry,
    )


def with_population(context: ReadContext, table: Table, id_column: str) -> tuple[Table, str]:
    """The table with any joined columns, and the column to balance."""
    joined = None
    if context.options.join is not None:
        joined = joined_columns(context, table, id_column).without(id_column)
        table = _with_columns(context, table, joined)
    return table, choose_population(context, table, id_column, joined)


def _with_columns(context: ReadContext, units: Table, joined: Table) -> Table:
    """Where both have a name, the table keeps it: it was joined for what it holds."""
    renamed = {name: f"{name}_map" for name in units.columns if name in joined.columns}
    if renamed:
        template = "The joined table has {names} too, so the map's own are now {renamed}."
        context.warn("renamed-columns", template, names=list(renamed), renamed=list(renamed.values()))
    own = {renamed.get(name, name): cells for name, cells in units.columns.items()}
    return Table({**own, **joined.columns})
