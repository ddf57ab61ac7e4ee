"""What the import dialog shows of a file before it is read, even if it could not be read as it is."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.filters import filtered
from hta_gui.formats.data.options import ReadOptions
from hta_gui.formats.data.progress import OnProgress
from hta_gui.formats.data.table import Table
from hta_gui.formats.files.sheet import Sheet
from hta_gui.formats.files.sources import Document, Source, open_source, text_source
from hta_gui.formats.files.text import with_plain_lines
from hta_gui.formats.reading import (
    AS_FOUND,
    first_context,
    fixed_format_dataset,
    pasted_context,
    sheets_of_stops,
)
from hta_gui.formats.tables.files import sheets_in
from hta_gui.formats.tables.header import table_in
from hta_gui.formats.tables.names import is_known, roles_of
from hta_gui.formats.tables.roles import assign_roles
from hta_gui.formats.tables.sheet_uses import sheet_for, sheets_by_use
from hta_gui.formats.tables.stops import kind_of, main_table, placed_table
from hta_gui.formats.understanding import FIRST_ROWS
from solvers import Message, Refusal


@dataclass(frozen=True, kw_only=True)
class Preview:
    kind: str
    rows: Table  # the first ones, with the file's own names and spelling
    row_count: int
    roles: dict[str, str]  # role → column, as `ReadOptions.columns` takes them
    choices: tuple[str, ...] = ()  # the roles that a column can be given; none in a benchmark file
    sheets: tuple[str, ...] = ()  # or layers, for `ReadOptions.sheet`
    sheet: str | None = None  # the one that is shown
    doubts: tuple[Message, ...] = ()  # warnings, and last the reason why reading would be refused
    others: Mapping[str, "Preview"] = field(default_factory=dict)  # of the vehicles and the depots
    hides_rows: bool = False


def preview(
    path: Path | str, options: ReadOptions = AS_FOUND, on_progress: OnProgress | None = None
) -> Preview:
    """Refuses only a file that has no rows to show."""
    context = first_context(path, options, on_progress)
    return _preview(context, open_source(context))


def preview_pasted(text: str, options: ReadOptions = AS_FOUND) -> Preview:
    context = pasted_context(options)
    return _preview(context, text_source(context, with_plain_lines(text)))


def _preview(context: ReadContext, source: Source) -> Preview:
    if dataset := fixed_format_dataset(context, source):
        context.warnings.extend(dataset.warnings)
        shown = _shown(dataset.kind, next(iter(dataset.tables.values())), dict(dataset.roles))
    elif sheets := sheets_of_stops(context, source):
        shown = _of_table(context, sheets)
    else:
        shown = _of_map(context, source)
    return replace(shown, doubts=tuple(dict.fromkeys(context.warnings)))


def _shown(kind: str, table: Table, roles: dict[str, str]) -> Preview:
    first = Table({name: tuple(map(str, cells[:FIRST_ROWS])) for name, cells in table.columns.items()})
    return Preview(kind=kind, rows=first, row_count=len(table), roles=roles)


def _of_table(context: ReadContext, sheets: list[Sheet]) -> Preview:
    chosen = sheets_by_use(context, sheets)
    table = main_table(context, chosen["stops"])
    kind = kind_of(context, chosen, table)
    shown = _with_roles(context, chosen["stops"], table, kind, "points" if kind == "clustering" else "stops")
    return replace(
        shown,
        sheets=tuple(sheet.name for sheet in sheets) if len(sheets) > 1 else (),
        sheet=chosen["stops"].name if len(sheets) > 1 else None,
        others=dict(_of_other_tables(context, chosen)) if kind == "routing" else {},
    )


def _with_roles(context: ReadContext, sheet: Sheet, table: Table, kind: str, name: str) -> Preview:
    roles = {}
    try:
        roles = assign_roles(context, table, name)
        roles = placed_table(context, sheet, name, context.options.crs, table).roles
    except Refusal as refusal:
        context.warnings.append(refusal.message)
    with suppress(Refusal):
        table = filtered(context, table)
    shown = _shown(kind, table, roles)
    return replace(
        shown, choices=tuple(dict.fromkeys([*roles_of(name), *roles])), hides_rows=bool(sheet.hidden)
    )


def _of_other_tables(context: ReadContext, sheets: dict[str, Sheet]) -> Iterator[tuple[str, Preview]]:
    """The fleet and the depots, from files or sheets of their own. Reading reports their faults."""
    for name in ("vehicles", "depots"):
        path = getattr(context.options, name)
        own = replace(context.for_file(path) if path else context, warnings=[])
        with suppress(Refusal):
            if sheet := sheet_for(sheets_in(own, open_source(own)), name) if path else sheets.get(name):
                yield name, _with_roles(own, sheet, table_in(own, sheet, is_known), "routing", name)


def _of_map(context: ReadContext, source: Source) -> Preview:
    """A joined table's columns are shown after the map's own."""
    from hta_gui.formats.maps import assembly, dual_graph, units

    assert not isinstance(source, str | list)
    table = dual_graph.node_table(context, source.content) if isinstance(source, Document) else source.table
    roles = {}
    try:
        table, roles["id"], _ = units.chosen_units(context, table, len(table), isinstance(source, Document))
        table, roles["population"] = assembly.with_population(context, table, roles["id"])
    except Refusal as refusal:
        context.warnings.append(refusal.message)
    roles = {role: name for role, name in roles.items() if name}
    return replace(
        _shown(context.options.problem or "districting", table, roles),
        choices=units.ROLES,
        sheets=() if isinstance(source, Document) or len(source.names) < 2 else source.names,
        sheet=context.options.sheet,
    )
