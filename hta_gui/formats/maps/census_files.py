"""The tables that a file for `--join` holds. A workbook or a zip may have several."""

import dataclasses
import re
from collections.abc import Iterator
from typing import NamedTuple

from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.table import Table
from hta_gui.formats.files import archives
from hta_gui.formats.files.documents import cell_text, table_of_records
from hta_gui.formats.files.sheet import Sheet
from hta_gui.formats.files.sources import Document, Source, open_source
from hta_gui.formats.maps.census_layout import IsKey, census_table
from hta_gui.formats.maps.redistricting_file import redistricting_table
from hta_gui.formats.tables.files import sheets_in
from solvers import Refusal

_MOST_MEMBERS = 30


class Published(NamedTuple):
    """A table, with a context that holds only the warnings about it."""

    context: ReadContext
    table: Table
    separator: str = ""
    sheet: str = ""  # named only where there are several


def published_tables(context: ReadContext, is_key: IsKey) -> Iterator[Published | Refusal]:
    """The likeliest first. A part that is no table gives its refusal, since another part may serve."""
    members = {} if context.path.is_dir() else archives.members_of(context)
    names = archives.readable_members(members)
    if not names or archives.is_workbook(members) or archives.is_kmz(context.path, members):
        own = _apart(context)
        yield from _tables_in(own, open_source(own), is_key)
        return
    for name in sorted(names, key=lambda name: -members.get(name, 0))[:_MOST_MEMBERS]:
        with archives.unpacked(context, members, name) as path:
            own = dataclasses.replace(_apart(context), path=path)
            try:
                tables = list(_tables_in(own, open_source(own, unpack=False), is_key))
            except Refusal as refusal:
                tables = [refusal]
        yield from tables


def _apart(context: ReadContext) -> ReadContext:
    return dataclasses.replace(context, warnings=[])


def _tables_in(context: ReadContext, source: Source, is_key: IsKey) -> Iterator[Published | Refusal]:
    if (table := _ready_table(context, source)) is not None:
        yield Published(context, table)
        return
    sheets = _sheets(context, source)
    for sheet in sorted(
        sheets, key=lambda sheet: -max(map(int, re.findall(r"20\d\d", sheet.name)), default=0)
    ):
        own = dataclasses.replace(context, warnings=list(context.warnings))
        try:
            yield Published(
                own, census_table(own, sheet, is_key), sheet.separator, sheet.name * (len(sheets) > 1)
            )
        except Refusal as refusal:
            yield refusal


def _ready_table(context: ReadContext, source: Source) -> Table | None:
    """Of the formats whose header needs no finding."""
    if isinstance(source, str):
        return redistricting_table(context, source)
    if isinstance(source, Document):
        is_records = isinstance(source.content, list) and all(isinstance(row, dict) for row in source.content)
        return table_of_records(context, source.content) if is_records else None
    return None if isinstance(source, list) else source.table


def _sheets(context: ReadContext, source: Source) -> list[Sheet]:
    """The US Census Bureau's API gives a list of lists."""
    content = source.content if isinstance(source, Document) else None
    if isinstance(content, list) and all(isinstance(row, list) and row for row in content):
        rows = [list(map(cell_text, row)) for row in content]
        return [Sheet(context.path.stem, rows, list(range(1, len(rows) + 1)))]
    return [sheet for sheet in sheets_in(context, source) if sheet.rows]
