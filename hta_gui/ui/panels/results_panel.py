"""The plan's totals, and a row for each route, district or group. It is the map's legend too."""

from typing import Any

from PySide6.QtCore import QModelIndex, Qt, Signal
from PySide6.QtWidgets import QHeaderView, QTableView, QWidget

from hta_gui.project.model import edits
from hta_gui.project.model.content import Content
from hta_gui.project.model.solving_again import without_painting_locks
from hta_gui.ui.state.kind_ui import KindUis
from hta_gui.ui.state.workspace import Workspace
from hta_gui.ui.widgets.parts import button, column, label, row, set_tone, tip
from hta_gui.ui.widgets.qt_names import Index, Role
from hta_gui.ui.widgets.settings_form import SettingsForm
from hta_gui.ui.widgets.table_view import PlainTable
from hta_gui.ui.widgets.text_model import TextModel
from hta_gui.words import tr
from solvers.internal import Phrase

_DECORATION = Role.DecorationRole.value
_MEANINGS = {
    Phrase("Compactness"): Phrase("The Polsby-Popper score: 1 for a circle, near 0 for a straggling shape."),
    Phrase("Polsby-Popper"): Phrase(
        "The area against that of a circle with the same perimeter. 1 is the most compact."
    ),
    Phrase("Reock"): Phrase("The area against that of the smallest circle round it. 1 is the most compact."),
    Phrase("Convex hull"): Phrase(
        "The area against that of the smallest convex shape round it. 1 is the most compact."
    ),
    Phrase("Deviation"): Phrase("How far the population is above or below the ideal."),
    Phrase("Size"): Phrase("How much of its largest size a district takes, or how far it is from its ideal."),
    Phrase("Load"): Phrase("The most that is aboard at any time."),
    Phrase("Median"): Phrase("The member that is nearest to all the others."),
}


class ResultsPanel(QWidget):
    solve_only = Signal(object)  # the names of the groups to solve again

    def __init__(self, workspace: Workspace, kinds: KindUis) -> None:
        super().__init__()
        self._workspace, self._kinds = workspace, kinds
        self.verdict = label(wrap=True)
        self.verdict.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.names, self.totals = label(tone="faint"), label()
        self.totals.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.advice = label(tone="faint", wrap=True)
        self.groups = GroupModel(workspace)
        self.table = PlainTable(self.groups)
        self.table.setObjectName("tight")
        self.table.verticalHeader().hide()
        self.table.horizontalHeader().setMinimumSectionSize(30)
        self.table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Interactive)
        self.table.horizontalHeader().setStretchLastSection(True)
        self.table.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.table.clicked.connect(self._select_members)
        self.groups.modelReset.connect(self.table.fit_columns)
        keeping_room = self.table.sizePolicy()
        keeping_room.setRetainSizeWhenHidden(True)
        self.table.setSizePolicy(keeping_room)
        self.lock = button("", self._toggle_lock, link=True)
        self.lock.setToolTip(tip(tr("What is locked stays as it is when you solve again.")))
        self.again = button(
            tr("Solve only these"), lambda: self.solve_only.emit(self._chosen_names()), link=True
        )
        self.group_action = button("", self._act_on_group, link=True)
        self.rounding = SettingsForm()
        self.rounding.edited.connect(self._set_option)
        self.painting = label(tone="faint", wrap=True)
        self.unlock_painting = button(tr("Unlock"), self._unlock_painting, link=True)
        painted = row(self.painting, self.unlock_painting)
        painted.setStretch(0, 1)
        heading = row(label(tr("RESULTS"), "heading"), self.verdict)
        heading.setStretch(1, 1)
        self.setLayout(
            column(
                heading,
                self.advice,
                row(self.names, self.totals),
                self.rounding,
                painted,
                self.table,
                row(self.lock, None, self.again, self.group_action),
                margin=8,
            )
        )
        self.table.selectionModel().selectionChanged.connect(self._offer_lock)
        workspace.shown.connect(self._refresh)
        workspace.changed.connect(self._show_rounding)
        workspace.changed.connect(self._show_painting)

    def _refresh(self) -> None:
        summary, content = self._workspace.summary, self._workspace.content
        is_live = summary is not None and self._workspace.is_live
        stale = not is_live and content.solution is not None and content.solution.out_of_date
        advice = _advice_without_plan(content) if summary is None else ""
        if summary and stale:
            advice = tr("The data or the options have changed since this plan was made. Solve again.")
        self.advice.setText(advice)
        self.table.setVisible(summary is not None)
        self.advice.setVisible(bool(advice))
        totals = summary.totals if summary else ()
        self.names.setText("\n".join(tr(name) for name, _ in totals))
        self.totals.setText("\n".join(value for _, value in totals))
        self.verdict.setText(f"{'✗' if summary.faults else '✓'} {summary.verdict}" if summary else "")
        set_tone(self.verdict, "bad" if summary and summary.faults else "good")
        locked = content.request.locked
        lines = [
            (tr("{name} (locked)", name=group.name) if group.name in locked else group.name, *group.cells)
            for group in (summary.groups if summary else ())
        ]
        self.groups.present([tr(header) for header in summary.headers] if summary else [], lines)
        if not is_live:
            self.table.fit_columns()
        self._offer_lock()

    def _show_rounding(self) -> None:
        """Beside the cost that it changes. Kilometres are seldom rounded, and show it only if they are."""
        dataset = self._workspace.content.dataset
        about = [setting for setting in dataset.options.described() if setting.name == "rounding"]
        texts = dataset.options.texts()
        self.rounding.present(about, texts)
        self.rounding.setVisible(bool(about) and (dataset.metric != "globe" or texts["rounding"] != "none"))

    def _set_option(self, name: str, text: str) -> None:
        self._workspace.edit(
            Phrase("change an option"), lambda content: edits.set_option(content, name, text)
        )

    def _show_painting(self) -> None:
        count = int(self._workspace.content.painted.sum())
        self.painting.setText(tr("Solve keeps the {count} painted {count:unit|units}.", count=count))
        for part in (self.painting, self.unlock_painting):
            part.setVisible(count > 0)

    def _unlock_painting(self) -> None:
        self._workspace.edit(Phrase("change locks"), without_painting_locks)

    def _chosen_names(self) -> frozenset[str]:
        summary = self._workspace.summary
        rows = {index.row() for index in self.table.selectedIndexes()}
        return (
            frozenset(summary.groups[index].name for index in rows if index < len(summary.groups))
            if summary
            else frozenset()
        )

    def _offer_lock(self, *_: object) -> None:
        if self._workspace.document is None:
            return
        content, chosen = self._workspace.content, self._chosen_names()
        is_settled = not self._workspace.is_live
        self.lock.setVisible(bool(chosen) and is_settled and self._kinds.current.can_lock_groups)
        self.again.setVisible(len(chosen) > 1 and not self.lock.isHidden())
        action = self._kinds.current.group_action
        self.group_action.setVisible(action is not None and len(chosen) == 1 and not self.lock.isHidden())
        if action is not None:
            self.group_action.setText(action.text)
            self.group_action.setToolTip(tip(action.purpose))
        self.lock.setText(
            tr("Unlock the selected") if chosen <= content.request.locked else tr("Lock the selected")
        )

    def _toggle_lock(self) -> None:
        chosen, locked = self._chosen_names(), self._workspace.content.request.locked
        wanted = locked - chosen if chosen <= locked else locked | chosen
        self._workspace.edit(Phrase("change locks"), lambda content: content.starting_from_plan(wanted))

    def _act_on_group(self) -> None:
        if action := self._kinds.current.group_action:
            action.do(*self._chosen_names())

    def _select_members(self, _: QModelIndex) -> None:
        self._workspace.select_groups(sorted({index.row() for index in self.table.selectedIndexes()}))


def _advice_without_plan(content: Content) -> str:
    if not len(content.table):
        return tr("Add places on the map, and then press Solve.")
    return tr("Mend the data first: see Messages.") if content.fault else tr("Press Solve to make a plan.")


class GroupModel(TextModel):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if role == Role.ToolTipRole:
            meanings = {tr(header): tr(meaning) for header, meaning in _MEANINGS.items()}
            return tip(meanings.get(self.headers[section], self.headers[section]))
        return super().headerData(section, orientation, role)

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if role == _DECORATION and index.column() == 0:
            return self._workspace.colour_of(index.row())
        return super().data(index, role)
