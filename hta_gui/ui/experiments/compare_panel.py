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
from hta_gui.project.experiments.best_known import BestKnown, origin_of_gaps, read_best_known
from hta_gui.project.experiments.experiment import Trial, parse_grid, plan_trials
from hta_gui.project.experiments.standings import HEADERS, standings
from hta_gui.project.files import open_content
from hta_gui.project.model.content import Content
from hta_gui.ui.experiments.compare_plots import BoxPlot, ConvergencePlot
from hta_gui.ui.experiments.experimenter import Experimenter
from hta_gui.ui.state.binding import Binding, the_data
from hta_gui.ui.state.workspace import Workspace
from hta_gui.ui.widgets import choosing
from hta_gui.ui.widgets.parts import button, column, holding, label, row, tip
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
        self._known: BestKnown | None = None
        self._compared: tuple[Binding, BestKnown | None] | None = None  # what the runs on show began with
        self.experimenter = Experimenter(workspace)
        self.methods = QListWidget()
        self.methods.setMaximumWidth(120)
        self.grid = QLineEdit(placeholderText="tenure=5-15,15-25")
        self.grid.setToolTip(tip(tr("Values to try, as NAME=VALUE,VALUE. Put a space between two settings.")))
        self.seeds = QSpinBox(minimum=1, maximum=1000, value=3)
        self.seconds = QDoubleSpinBox(minimum=0.1, maximum=86_400, value=2, decimals=1, suffix=" s")
        self.instances = button("", self._choose_files, link=True)
        self.instances.setToolTip(tip(tr("Choose more files. They are solved with this document's options.")))
        self.best_known = button("", self._choose_best_known, link=True)
        self.best_known.setToolTip(tip(tr("A table with the columns instance, best and perhaps rounding.")))
        self.caption = label(tone="faint", wrap=True)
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
        workspace.changed.connect(self._show_caption)
        self._show_progress()

    def set_best_known(self, path: Path | None) -> None:
        """It counts from the next Compare, since it may change how distances are rounded."""
        try:
            self._known = read_best_known(path) if path else None
        except Refusal as refusal:
            self._workspace.failed.emit(refusal)
        name = self._known.file.replace("&", "&&") if self._known else tr("None; choose a file…")
        self.best_known.setText(name)

    def set_files(self, paths: list[Path]) -> None:
        self._more_files = paths
        text = tr("This one and {count} more…", count=len(paths)) if paths else tr("This one; add more…")
        self.instances.setText(text)

    def _lay_out(self) -> None:
        form = QFormLayout()
        form.setVerticalSpacing(3)
        form.addRow(tr("Instances"), self.instances)
        form.addRow(tr("Best known"), self.best_known)
        form.addRow(tr("Settings"), self.grid)
        runs = row(self.seeds, label(tr("of at most")), self.seconds)
        runs.setSpacing(6)
        form.addRow(tr("Seeds"), runs)
        controls = holding(column(form, row(self.run, self.export), self.progress, None))
        controls.setFixedWidth(270)
        self.views.addTab(self._table, tr("Table"))
        self.views.addTab(self.convergence, tr("Convergence"))
        self.views.addTab(self.boxes, tr("Box plots"))
        layout = row(self.methods, controls, column(self.views, self.caption), margin=4)
        layout.setStretch(2, 1)
        self.setLayout(layout)

    def _offer_methods(self) -> None:
        self.set_files([])
        self.set_best_known(None)
        self._show_results()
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

    def _choose_best_known(self) -> None:
        self.set_best_known(choosing.file_to_open(self, tr("Best known values"), "table"))

    def _run_or_stop(self) -> None:
        if self.experimenter.busy:
            self.experimenter.stop()
            return
        self._workspace.settle()
        items = map(self.methods.item, range(self.methods.count()))
        methods = [item.text() for item in items if item.checkState() == Qt.CheckState.Checked]
        content, paths, grid = self._workspace.content, self._more_files, self.grid.text().split()
        seeds, budget = range(1, self.seeds.value() + 1), Budget(seconds=self.seconds.value())

        known = self._known

        def plan() -> list[Trial]:
            contents = [content, *(_like(content, path) for path in paths)]
            contents = list(map(known.rounded_alike, contents)) if known else contents
            return plan_trials(contents, methods, parse_grid(grid), seeds, budget)

        self._compared = (Binding(self._workspace, the_data), known)
        self.experimenter.start(plan)

    def _export(self) -> None:
        if path := choosing.file_to_write(self, tr("Export the runs"), tr("runs"), ".csv", CSV_TITLE):
            try:
                journal.export(path, self.experimenter.outcomes)
            except Refusal as refusal:
                self._workspace.failed.emit(refusal)

    def _show_progress(self) -> None:
        done, total = len(self.experimenter.outcomes), len(self.experimenter.trials)
        self.run.setText(tr("Stop comparing") if self.experimenter.busy else tr("Compare"))
        self.export.setEnabled(done > 0)
        self.progress.setVisible(total > 0)
        self.progress.setMaximum(max(1, total))
        self.progress.setValue(done)
        if not self._due.isActive():
            self._due.start()

    def _show_caption(self) -> None:
        instances = [outcome.instance for outcome in self.experimenter.outcomes]
        self.caption.setVisible(bool(instances))
        if instances and self._compared:
            binding, known = self._compared
            stale = "" if binding.holds else " " + tr("The data have changed since these runs began.")
            self.caption.setText(say(origin_of_gaps(known, instances)) + stale)

    def _show_results(self, *_: object) -> None:
        outcomes, view = self.experimenter.outcomes, self.views.currentWidget()
        values = known.values if self._compared and (known := self._compared[1]) else None
        self._show_caption()
        if isinstance(view, ConvergencePlot | BoxPlot):
            view.present(outcomes, values)
        elif outcomes:
            self.standings.present(
                [tr(name) for name in HEADERS],
                [line.cells() for line in standings(outcomes, values)],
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
