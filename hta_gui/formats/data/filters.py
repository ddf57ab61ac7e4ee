"""`--where`: keeps some rows of a table."""

from hta_gui.formats.data.columns import find_column
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.matching import loose_key
from hta_gui.formats.data.table import Table


def chosen_rows(context: ReadContext, table: Table) -> list[int]:
    """The rows that meet each condition whose column the table has."""
    rows = list(range(len(table)))
    for name, value in context.options.where.items():
        if (column := find_column(table, name)) is None:
            continue
        context.filtered.add(name)
        cells = table.columns[column]
        present = dict.fromkeys(cells[row] for row in rows)
        wanted = {value} if value in present else {c for c in present if loose_key(c) == loose_key(value)}
        if not wanted:
            template = "No row of {file} has {column} = {value}. It has {present}."
            raise context.refusal("no-rows", template, column=column, value=value, present=list(present))
        rows = [row for row in rows if cells[row] in wanted]
    return rows


def filtered(context: ReadContext, table: Table) -> Table:
    return table.only_rows(chosen_rows(context, table)) if context.options.where else table
