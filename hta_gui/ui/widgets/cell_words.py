"""The standard columns and their cells in the user's language. A user's own columns stay as they are."""

from hta_gui.column_titles import column_title
from hta_gui.formats.data.cells import UNLIMITED
from hta_gui.formats.data.columns import standard_column
from hta_gui.words import say, tr, with_local_mark, with_point


def shown_name(table: str, name: str) -> str:
    is_ours = standard_column(table, name) or (name == "type" and table in ("stops", "depots"))
    return say(column_title(name)) if is_ours else name


def shown_cell(table: str, name: str, cell: str) -> str:
    if not _holds_numbers(table, name):
        return cell
    return tr("unlimited") if cell == UNLIMITED else with_local_mark(cell)


def kept_cell(table: str, name: str, typed: str) -> str:
    """The reverse. A coordinate has no thousands, so that 47.125 is not taken for a large number."""
    if not _holds_numbers(table, name) or (name in ("lat", "lon") and "," not in typed):
        return typed
    return UNLIMITED if typed == tr("unlimited") else with_point(typed)


def _holds_numbers(table: str, name: str) -> bool:
    column = standard_column(table, name)
    return column is not None and column.kind != "text"
