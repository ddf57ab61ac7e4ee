"""Reads a table or a layer of points with a row for each district."""

from dataclasses import replace
from pathlib import Path

from hta_gui.formats.data import limits
from hta_gui.formats.data.columns import numeric_columns
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.options import ReadOptions
from hta_gui.formats.data.table import Table
from hta_gui.formats.districting.district_rows import CENTRE_COLUMNS, SIZE_COLUMNS
from hta_gui.formats.files.sheet import Sheet
from hta_gui.formats.files.sources import Document, Source, open_source
from hta_gui.formats.tables.axes import with_axes_in_order
from hta_gui.formats.tables.files import sheets_in
from hta_gui.formats.tables.header import table_in
from hta_gui.formats.tables.names import meaning_of
from hta_gui.formats.tables.standard import Standard, standard_table
from solvers import Message, Refusal


def with_district_file(context: ReadContext, dataset: Dataset, path: Path) -> Dataset:
    """With the file as the district table, and the job that it calls for."""
    own = _context_for(context, path)
    standard = _standard(own, open_source(own))
    table = _named(standard)
    context.warnings[:] = [_for_districts(note, own.file) for note in context.warnings]
    if not {"name", "id", *SIZE_COLUMNS, *CENTRE_COLUMNS} & set(standard.roles):
        template = (
            "No column of {file} describes a district. "
            "Call them name, seats, target, min, max, unit, lat or lon."
        )
        raise own.refusal("no-district-columns", template)
    has_centres = any(any(table.column(name)) for name in CENTRE_COLUMNS)
    options = dataset.options.changed({"job": "centres" if has_centres else "sizes"})
    roles = {role: column for role, column in dataset.roles.items() if not role.startswith("districts.")}
    roles |= {f"districts.{role}": column for role, column in standard.roles.items() if role != "id"}
    return replace(dataset.with_table("districts", table), options=options, roles=roles)


def lists_districts(context: ReadContext, source: Source, dataset: Dataset) -> bool:
    """Whether a file that came for a map is its district table, and not figures for its units."""
    try:
        standard = _standard(replace(_context_for(context, context.path), warnings=[]), source)
    except Refusal:
        return False
    table = standard.table
    roles = {role for role, column in standard.roles.items() if role in CENTRE_COLUMNS or _is_known(column)}
    if len(table) >= len(dataset.tables["units"]):
        return False
    if roles & {"seats", "min", "max"}:
        return True
    is_short = 2 * len(table) <= len(dataset.tables["units"])
    has_figures = bool(numeric_columns(table.without("id", *roles, *CENTRE_COLUMNS)))
    return (
        is_short
        and not has_figures
        and bool(roles & {"lat", "x", "position", "target"} or roles >= {"name", "unit"})
    )


def _for_districts(note: Message, file: str) -> Message:
    """The columns of this table cannot be given roles."""
    if note.kind != "unused-columns" or note.values.get("file") != file:
        return note
    template = (
        "These columns of {file} play no part in the plan: {columns}. "
        "To use one, call it seats, target, min, max or unit."
    )
    return Message(note.kind, template, **note.values)


def _context_for(context: ReadContext, path: Path) -> ReadContext:
    """The map's choices of columns and rows are not for this file."""
    given = context.options
    options = ReadOptions(decimal=given.decimal, hidden_rows=given.hidden_rows)
    return replace(context.for_file(path, limits.DISTRICTS), options=options)


def _standard(context: ReadContext, source: Source) -> Standard:
    if not isinstance(source, str | list | Document) and source.has_shapes:
        from hta_gui.formats.maps.points import point_sheet  # shapely is slow to import

        sheet = point_sheet(context, source)
    else:
        sheet = max(sheets_in(context, source), key=_roles_named)
    whole = table_in(context, sheet, _is_known)
    limits.DISTRICTS.require(len(whole), context.file)
    return with_axes_in_order(context, standard_table(context, whole, sheet.separator, "districts"), None)


def _is_known(name: str) -> bool:
    return len(name) < 60 and meaning_of(name, "districts") is not None


def _roles_named(sheet: Sheet) -> int:
    return max((sum(map(_is_known, row[:50])) for row in sheet.rows[:20]), default=0)


def _named(standard: Standard) -> Table:
    """A code names a district that has no name, and its row's number one that has neither."""
    table = standard.table
    names = [name or code for name, code in zip(table.column("name"), table.column("id"), strict=True)]
    others = table.without("name", "id").columns
    codes = (
        {f"({standard.roles['id']})": table.columns["id"]} if {"name", "id"} <= set(standard.roles) else {}
    )
    return Table({"name": tuple(names), **others, **codes})
