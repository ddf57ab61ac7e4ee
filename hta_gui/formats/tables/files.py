"""Any file that should hold a table, such as a fleet, a census table or a plan."""

from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.table import Table
from hta_gui.formats.files.documents import table_of_records
from hta_gui.formats.files.sheet import Sheet, Typed
from hta_gui.formats.files.sources import Document, Source
from hta_gui.formats.files.text import empty_file
from hta_gui.formats.tables.delimited import delimited_sheet


def sheets_in(context: ReadContext, source: Source) -> list[Sheet]:
    """At least one."""
    if isinstance(source, str):
        sheets = [delimited_sheet(context, source)]
    elif isinstance(source, list):
        sheets = source
    elif not isinstance(source, Document):
        sheets = [sheet_of(context.path.stem, source.table)]
    elif isinstance(source.content, list) and all(isinstance(row, dict) for row in source.content):
        sheets = [sheet_of(context.path.stem, table_of_records(context, source.content))]
    else:
        template = "{file} is JSON, but not GeoJSON, a dual graph, a list of rows, or VROOM's or loggibud's."
        raise context.refusal("unknown-format", template)
    if not any(sheet.rows for sheet in sheets):
        raise empty_file(context.file)
    return sheets


def sheet_of(name: str, table: Table) -> Sheet:
    """The attributes of a map or of JSON, where a point is always a decimal point."""
    rows = [list(table.columns), *map(list, zip(*table.columns.values(), strict=True))]
    typed = [[Typed(cell) if "." in cell and "," not in cell else cell for cell in row] for row in rows]
    return Sheet(name, typed if table.columns else [], list(range(len(rows))), has_header=True)
