"""A grid of customers by days."""

from PySide6.QtWidgets import QTableView

from hta_gui.ui.state.in_sight import WhileInSight
from hta_gui.ui.state.workspace import Workspace
from hta_gui.ui.widgets.table_view import PlainTable
from hta_gui.ui.widgets.text_model import TextModel
from hta_gui.words import tr


class WeekPanel(PlainTable):
    def __init__(self, workspace: Workspace) -> None:
        self.grid = TextModel(text_columns=10**6)
        super().__init__(self.grid)
        self._workspace = workspace
        self.verticalHeader().hide()
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.clicked.connect(lambda index: workspace.select([index.row()]))
        WhileInSight(self, workspace, workspace.shown, self._refresh)

    def _refresh(self) -> None:
        content, summary = self._workspace.content, self._workspace.summary
        days = content.days
        vehicles = [[""] * days for _ in content.ids]
        for group in summary.groups if summary else ():
            for row in group.members.tolist() if group.day <= days else ():
                vehicles[row][group.day - 1] = f"● {group.name}"
        names = (name or stop for name, stop in zip(content.table.column("name"), content.ids, strict=True))
        wishes = zip(
            names, content.table.column("visits"), content.table.column("days"), vehicles, strict=True
        )
        headers = [
            tr("Customer"),
            tr("Visits"),
            tr("Allowed days"),
            *(tr("Day {day}", day=d + 1) for d in range(days)),
        ]
        self.grid.present(
            headers, [(name, visits, allowed, *served) for name, visits, allowed, served in wishes]
        )
        if summary is content.summary:
            self.fit_columns()
