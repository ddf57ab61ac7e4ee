"""What is said of the row under the mouse."""

from hta_gui.project.model.content import Content
from hta_gui.project.model.summary import Summary
from hta_gui.ui.panels.table_model import columns_in_order
from hta_gui.ui.widgets.cell_words import shown_cell, shown_name
from hta_gui.words import tr

_MOST_LINES = 7


def about_row(content: Content, summary: Summary | None, row: int) -> str:
    shown = dict.fromkeys(
        [*columns_in_order(content, content.table)[:2], content.display.shade, content.display.outline]
    )
    names = [name for name in {**shown, **content.table.columns} if name in content.table.columns]
    table = content.kind.main_table
    lines = [
        f"{shown_name(table, name)}: {shown_cell(table, name, cell)}"
        for name in names
        if (cell := content.table.columns[name][row])
    ][:_MOST_LINES]
    if summary:
        groups = dict.fromkeys(group.name for group in summary.groups if row in group.members)
        lines.insert(0, f"{tr(summary.headers[0])}: {', '.join(groups) or tr('none')}")
    return "\n".join(lines)
