"""Methods and settings side by side, over instances and seeds."""

from pathlib import Path

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import (
    QDoubleSpinBox,
    QFormLayout,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QProgressBar,
    QSpinBox,
    QTabWidget,
    QWidget,
)

from hta_gui.exports.results import CSV_TITLE
from hta_gui.formats.data.options import ReadOptions
from hta_gui.project.experiments import journal
from hta_gui.project.experiments.experiment import Trial, parse_grid, plan_trials
from hta_gui.project.experiments.standings import HEADERS, standings
from hta_gui.project.files import open_content
from hta_gui.project.model.content import Content
from hta_gui.ui.experiments.compare_plots import BoxPlot, ConvergencePlot
from hta_gui.ui.experiments.experimenter import Experimenter
from hta_gui.ui.state.jobs import BackgroundJob
from hta_gui.ui.state.workspace import Workspace
from hta_gui.ui.widgets import choosing
from hta_gui.ui.widgets.parts import button, column, holding, row, tip
from hta_gui.ui.widgets.table_view import PlainTable
from hta_gui.ui.widgets.text_model import TextModel
from hta_gui.words import say, tr
from solvers import Budget, Refusal
from solvers.internal import METHODS, objection

_REFRESH_MILLISECONDS = 400


class ComparePanel(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self._more_files: list[Path] = []
        self.experimenter = Experimenter(workspace)
        self.methods = QListWidget()
        self.methods.setMaximumWidth(120)
        self.grid = QLineEdit(placeholderText="tenure=5-15,15-25")
        self.grid.setToolTip(tip(tr("Values to try, as NAME=VALUE,VALUE. Put a space between two settings.")))
        self.seeds = QSpinBox(minimum=1, maximum=1000, value=3)
        self.seconds = QDoubleSpinBox(minimum=0.1, maximum=86_400, value=2, decimals=1, suffix=" s")
        self.instances = button("", self._choose_files, link=True)
        self.instances.setToolTip(tip(tr("Choose more files. They are solved with this document's options.")))
        self.run = button("", self._run_or_stop)
        self.export = button(tr("Export CSV…"), self._export)
        self.progress = QProgressBar(format=tr("%v of %m runs"))
        self.standings = TextModel(text_columns=2)
        self.convergence, self.boxes = ConvergencePlot(), BoxPlot()
        self._table = PlainTable(self.standings)
        self._table.verticalHeader().hide()
        self.views = QTabWidget(documentMode=True)
        self._lay_out()
        self._due = QTimer(self, singleShot=True, interval=_REFRESH_MILLISECONDS)
        self._due.timeout.connect(self._show_results)
        self.views.currentChanged.connect(self._show_results)
        self.experimenter.changed.connect(self._show_progress)
        workspace.opened.connect(self._offer_methods)
        workspace.changed.connect(self._grey_out_methods)
        self._show_progress()

    def set_files(self, paths: list[Path]) -> None:
        self._more_files = paths
        text = tr("This one and {count} more…", count=len(paths)) if paths else tr("This one; add more…")
        self.instances.setText(text)

    def _lay_out(self) -> None:
        form = QFormLayout()
        form.setVerticalSpacing(3)
        form.addRow(tr("Instances"), self.instances)
        form.addRow(tr("Settings"), self.grid)
        form.addRow(tr("Seeds"), self.seeds)
        form.addRow(tr("Longest run"), self.seconds)
        controls = holding(column(form, row(self.run, self.export), self.progress, None))
        controls.setFixedWidth(270)
        self.views.addTab(self._table, tr("Table"))
        self.views.addTab(self.convergence, tr("Convergence"))
        self.views.addTab(self.boxes, tr("Box plots"))
        layout = row(self.methods, controls, self.views, margin=4)
        layout.setStretch(2, 1)
        self.setLayout(layout)

    def _offer_methods(self) -> None:
        self.set_files([])
        self.methods.clear()
        for method in METHODS[self._workspace.content.dataset.kind]:
            item = QListWidgetItem(method.name, self.methods)
            item.setCheckState(
                Qt.CheckState.Checked if method.name in ("auto", "hta") else Qt.CheckState.Unchecked
            )

    def _grey_out_methods(self) -> None:
        content = self._workspace.content
        for index, method in enumerate(METHODS[content.dataset.kind]):
            reason = None if content.fault else objection(method, content.problem)
            item, enabled = self.methods.item(index), Qt.ItemFlag.ItemIsEnabled
            item.setFlags(item.flags() & ~enabled if reason else item.flags() | enabled)
            item.setToolTip(tip(say(reason) if reason else tr(method.title)))
            if reason:
                item.setCheckState(Qt.CheckState.Unchecked)

    def _choose_files(self) -> None:
        self.set_files(choosing.files_to_open(self, tr("More instances")))

    def _run_or_stop(self) -> None:
        if self.experimenter.busy:
            self.experimenter.stop()
            return
        items = map(self.methods.item, range(self.methods.count()))
        methods = [item.text() for item in items if item.checkState() == Qt.CheckState.Checked]
        content, paths, grid = self._workspace.content, self._more_files, self.grid.text().split()
        seeds, budget = range(1, self.seeds.value() + 1), Budget(seconds=self.seconds.value())

        def plan(_: BackgroundJob) -> list[Trial]:
            contents = [content, *(_like(content, path) for path in paths)]
            return plan_trials(contents, methods, parse_grid(grid), seeds, budget)

        job = BackgroundJob(plan)
        job.succeeded.connect(self.experimenter.start)
        job.failed.connect(self._workspace.failed)
        job.ended.connect(self._show_progress)
        self.run.setEnabled(False)
        self._workspace.pool.start(job)

    def _export(self) -> None:
        if path := choosing.file_to_write(self, tr("Export the runs"), tr("runs"), ".csv", CSV_TITLE):
            try:
                journal.export(path, self.experimenter.outcomes)
            except Refusal as refusal:
                self._workspace.failed.emit(refusal)

    def _show_progress(self) -> None:
        done, total = len(self.experimenter.outcomes), len(self.experimenter.trials)
        self.run.setEnabled(True)
        self.run.setText(tr("Stop comparing") if self.experimenter.busy else tr("Compare"))
        self.export.setEnabled(done > 0)
        self.progress.setVisible(total > 0)
        self.progress.setMaximum(max(1, total))
        self.progress.setValue(done)
        if not self._due.isActive():
            self._due.start()

    def _show_results(self, *_: object) -> None:
        outcomes, view = self.experimenter.outcomes, self.views.currentWidget()
        if isinstance(view, ConvergencePlot | BoxPlot):
            view.present(outcomes)
        elif outcomes:
            self.standings.present(
                [tr(name) for name in HEADERS], [line.cells() for line in standings(outcomes)]
            )
            self._table.fit_columns()
        else:
            self.standings.present([tr("Tick the methods to compare, then press Compare.")], [])
            self._table.resizeColumnsToContents()


def _like(model: Content, path: Path) -> Content:
    """Another instance, with those options of the open document that do not depend on its data."""
    content = open_content(path, ReadOptions(problem=model.dataset.kind))
    own, shared = content.dataset.options, model.dataset.options
    names = [
        about.name
        for about in shared.described()
        if about.name in ("rounding", "objective", "tolerance", "allow_enclaves")
        or getattr(own, about.name) is None
    ]
    return content.with_options({name: getattr(shared, name) for name in names})
