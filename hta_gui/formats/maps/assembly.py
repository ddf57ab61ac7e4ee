"""The last step of reading any map: its join, its population and its links."""

from typing import Any

from hta_gui.formats.data.columns import BY_COUNT, NO_COUNT, find_column, require_column
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.options import DistrictingOptions
from hta_gui.formats.data.table import Table
from hta_gui.formats.maps.counts import standard_figures
from hta_gui.formats.maps.joining import joined_columns
from hta_gui.formats.maps.population import Candidate, likely_counts, population_candidates
from hta_gui.formats.values.numbers import Spelling
from solvers.districting import UnitGraph

_MANY_LINKS = 20


def districting_dataset(
    context: ReadContext, table: Table, id_column: str, graph: UnitGraph, **geometry: Any
) -> Dataset:
    table, population = with_population(context, table, id_column)
    ids = table.columns[id_column]
    if len(graph.links):
        template = "The map is in {count} pieces. Each was linked to the nearest land: {links}."
        links = [f"{ids[one]} – {ids[other]}" for one, other in graph.links.tolist()]
        context.warn("islands", template, count=len(links) + 1, links=links)
    if len(graph.links) >= max(_MANY_LINKS, len(ids) / 50) and "shapes" in geometry and not geometry["gap"]:
        context.warn("street-gaps", "If streets part the pieces, make them neighbours with --gap.")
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
    """The table with any joined columns, and the column to balance, or "" if there is none."""
    joined, found = Table(), list[Candidate]()
    if context.options.join is not None:
        joined, found = joined_columns(context, table, id_column)
        table = _with_columns(context, table, joined.without(id_column))
    given = context.options.columns.get("population")
    if given == BY_COUNT and find_column(table, given) is None:
        return table, BY_COUNT
    if given is None:
        own = population_candidates(table.without(id_column, *joined.columns))
        column = _likeliest(context, _by_preference(found, own))
    else:
        column = given and require_column(table, given)
    if not column:
        _note_no_population(context, table.without(id_column))
        return table, ""
    if column not in joined.columns and column != id_column:
        table = with_standard_people(context, table, column)
    note_missing_people(context, table, id_column, column)
    return table, column


def with_standard_people(context: ReadContext, table: Table, column: str) -> Table:
    """A map may hold its counts as text, such as `1.200`."""
    spelling = Spelling(context, Table({column: table.columns[column]}), "")
    return table.with_column(column, standard_figures(context, spelling, column, table.columns[column], True))


def _by_preference(joined: list[Candidate], own: list[Candidate]) -> list[Candidate]:
    """A table was joined for what it holds, so it comes first, unless its columns only hint at people."""
    is_weak = bool(joined) and joined[0].is_weak and any(not found.is_weak for found in own)
    return [*own, *joined] if is_weak else [*joined, *own]


def _likeliest(context: ReadContext, found: list[Candidate]) -> str:
    if not found:
        return ""
    best, *others = found
    if others:
        template = (
            "{column} was taken as the population; {others} could serve too. "
            "Choose another column with --population."
        )
        context.warn("guessed-population", template, column=best.column, others=[c.column for c in others])
    elif not best.is_sure:
        template = "{column} was taken as the population. Choose another column with --population."
        context.warn("guessed-population", template, column=best.column)
    return best.column


def _note_no_population(context: ReadContext, table: Table) -> None:
    likely = likely_counts(table)
    template = (
        "No population was found in {file}. Choose a column with --population (counts are in: {columns}), "
        "join a table, or balance by count."
        if likely
        else "No population was found in {file}. Choose a column, join a table, or balance by count."
    )
    context.warn("no-population", template, columns=likely)


def note_missing_people(context: ReadContext, table: Table, id_column: str, column: str) -> None:
    cells = zip(table.columns[id_column], table.columns[column], strict=True)
    if lacking := [name for name, cell in cells if cell.lower() in NO_COUNT]:
        template = "{column} is empty or withheld, and counts as 0, for {count} {count:unit|units}: {ids}."
        context.warn("missing-population", template, column=column, count=len(lacking), ids=lacking)


def _with_columns(context: ReadContext, units: Table, joined: Table) -> Table:
    """Where both have a name, the table keeps it: it was joined for what it holds."""
    renamed = {name: f"{name}_map" for name in units.columns if name in joined.columns}
    if renamed:
        template = "The joined table has {names} too, so the map's own are now {renamed}."
        context.warn("renamed-columns", template, names=list(renamed), renamed=list(renamed.values()))
    own = {renamed.get(name, name): cells for name, cells in units.columns.items()}
    return Table({**own, **joined.columns})
