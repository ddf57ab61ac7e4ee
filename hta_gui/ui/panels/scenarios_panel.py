"""Named plans: keep, restore and compare them, or ask for several that differ."""

from functools import lru_cache, partial

from PySide6.QtWidgets import QSpinBox, QTableView, QWidget

from hta_gui.formats.data.dataset import Dataset
from hta_gui.project.model import scenarios
from hta_gui.project.model.content import Content
from hta_gui.project.model.parts import Scenario
from hta_gui.project.model.summary import Summary
from hta_gui.ui.panels.side_by_side import SideBySide
from hta_gui.ui.state.binding import CHANGED_MEANWHILE, the_map
from hta_gui.ui.state.cell_editors import CellEditors, Write
from hta_gui.ui.state.in_sight import WhileInSight
from hta_gui.ui.state.jobs import BackgroundJob
from hta_gui.ui.state.tasks import Task
from hta_gui.ui.state.workspace import Workspace
from hta_gui.ui.widgets.notice_bar import NoticeBar
from hta_gui.ui.widgets.parts import button, column, holding, row, tip
from hta_gui.ui.widgets.qt_names import Index
from hta_gui.ui.widgets.table_view import PlainTable
from hta_gui.ui.widgets.text_model import TextModel
from hta_gui.words import language, tr
from solvers import Refusal
from solvers.internal import Phrase


class ScenariosPanel(QWidget):
    def __init__(self, workspace: Workspace, notices: NoticeBar) -> None:
        super().__init__()
        self._workspace, self._notices = workspace, notices
        self.comparison: SideBySide | None = None
        self.kept = TextModel(text_columns=2)
        self.kept.has_own_names = True
        self.table = PlainTable(self.kept)
        CellEditors(self.table, workspace, Phrase("rename a scenario"), self._rename_at)
        self.table.verticalHeader().hide()
        self.table.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.table.setToolTip(tip(tr("Double-click a name to change it.")))
        self.keep = button(tr("Keep this plan"), self._keep)
        self.find_others = button(tr("Find different plans"), self._find_others)
        self.how_many = QSpinBox(minimum=1, maximum=20, value=3)
        self.restore = button(tr("Restore"), self._restore)
        self.remove = button(tr("Delete"), self._remove)
        self.compare = button(tr("Compare side by side"), self._compare)
        self.compare.setToolTip(tip(tr("Two selected scenarios, or one with the present plan.")))
        parts = (
            self.keep,
            row(self.find_others, self.how_many),
            self.compare,
            row(self.restore, self.remove),
        )
        side = holding(column(*parts, None))
        side.setFixedWidth(230)
        self.setLayout(row(side, self.table, margin=4))
        self._finding = Task(workspace, notices, Phrase("a search for different plans"))
        self.table.selectionModel().selectionChanged.connect(self._enable_buttons)
        WhileInSight(self, workspace, workspace.changed, self._refresh)

    def _refresh(self) -> None:
        content = self._workspace.content
        summaries = [_summary(content.dataset, scenario, language()) for scenario in content.scenarios]
        names = list(dict.fromkeys(name for summary in summaries if summary for name, _ in summary.totals))
        lines = [
            (
                scenario.name,
                summary.verdict if summary else tr("does not fit the data"),
                *(dict(summary.totals if summary else ()).get(name, "") for name in names),
            )
            for scenario, summary in zip(content.scenarios, summaries, strict=True)
        ]
        headers = (
            (Phrase("Scenario"), Phrase("Check"), *names)
            if lines
            else (Phrase("Plans that you keep are listed here, and saved."),)
        )
        self.kept.present([tr(header) for header in headers], lines)
        self.table.resizeColumnsToContents()
        self._enable_buttons()

    def _chosen(self) -> list[int]:
        return sorted({index.row() for index in self.table.selectedIndexes()})

    def _compared(self) -> list[tuple[str, Content]]:
        content = self._workspace.content
        chosen = [content.scenarios[index] for index in self._chosen() if index < len(content.scenarios)]
        sides = [(scenario.name, scenarios.restored(content, scenario)) for scenario in chosen]
        return [*sides, (tr("Present plan"), content)] if len(sides) == 1 else sides

    def _enable_buttons(self, *_: object) -> None:
        chosen, content = self._chosen(), self._workspace.content
        self.find_others.setEnabled(not content.fault)
        self.keep.setEnabled(content.solution is not None)
        self.restore.setEnabled(len(chosen) == 1)
        self.remove.setEnabled(bool(chosen))
        self.compare.setEnabled(len(chosen) == 2 or (len(chosen) == 1 and content.summary is not None))

    def _keep(self) -> None:
        name = tr("Plan {number}", number=len(self._workspace.content.scenarios) + 1)
        self._workspace.edit(Phrase("keep a plan"), lambda content: scenarios.kept(content, name))

    def _rename_at(self, index: Index) -> Write:
        old = self.kept.lines[index.row()][0]

        def rename(name: str, content: Content) -> Content:
            names = [scenario.name for scenario in content.scenarios]
            if old not in names:
                raise Refusal(CHANGED_MEANWHILE)
            return scenarios.renamed(content, names.index(old), name)

        return rename

    def _restore(self) -> None:
        scenario = self._workspace.content.scenarios[self._chosen()[0]]
        self._workspace.edit(Phrase("restore a plan"), lambda content: scenarios.restored(content, scenario))

    def _remove(self) -> None:
        chosen = set(self._chosen())
        self._workspace.edit(Phrase("delete scenarios"), lambda content: scenarios.removed(content, chosen))

    def _compare(self) -> None:
        sides = self._compared()
        if fault := next((content.fault for _, content in sides if content.fault), None):
            self._workspace.failed.emit(Refusal(fault))
            return
        self.comparison = SideBySide(self, sides)
        self.comparison.show()

    def _find_others(self) -> None:
        content, wanted = self._workspace.content, self.how_many.value()

        def find(job: BackgroundJob) -> list[Content]:
            return list(scenarios.alternatives(content, wanted, job.report))

        method = (content.dataset.kind, content.request.method)
        self._finding.start(
            tr("Looking for different plans…"),
            find,
            partial(self._keep_found, wanted),
            relies_on=the_map,
            needs=method,
        )

    def _keep_found(self, wanted: int, found: list[Content]) -> None:
        def with_all(content: Content) -> Content:
            for other in found:
                content = scenarios.kept(content, tr("Seed {seed:d}", seed=other.request.budget.seed), other)
            return content

        self._workspace.edit(Phrase("keep plans"), with_all)
        if len(found) < wanted:
            template = (
                "Found {found} of {wanted}. The other runs gave almost the same plans, or broke a rule. "
                "Unlock more, untick “Start from the present plan”, or loosen a rule."
            )
            self._notices.inform(tr(template, found=len(found), wanted=wanted))


@lru_cache(maxsize=64)
def _summary(dataset: Dataset, scenario: Scenario, language: str) -> Summary | None:
    """The language is part of the key, since a summary's figures are in it."""
    return scenarios.restored(Content(dataset), scenario).summary
