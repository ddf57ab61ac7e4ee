"""Each district's figures in full, and the rules. Names and colours are edited here."""

from PySide6.QtCore import QModelIndex, QRectF, Qt
from PySide6.QtGui import QAction, QColor, QPainter
from PySide6.QtWidgets import (
    QColorDialog,
    QListWidget,
    QListWidgetItem,
    QMenu,
    QPushButton,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
    QWidget,
)

from hta_gui.formats.data.columns import numeric_columns
from hta_gui.project.districting import painting
from hta_gui.project.districting.figures import DistrictFigures, district_figures
from hta_gui.project.districting.rule_results import RuleResult, rule_results
from hta_gui.project.model.content import Content
from hta_gui.ui.districting.map_tools import BUSY
from hta_gui.ui.panels.results_panel import GroupModel
from hta_gui.ui.state.binding import CHANGED_MEANWHILE, Binding
from hta_gui.ui.state.cell_editors import CellEditors, Write
from hta_gui.ui.state.in_sight import WhileInSight
from hta_gui.ui.state.workspace import Workspace
from hta_gui.ui.widgets.look import icon, theme
from hta_gui.ui.widgets.parts import button, column, holding, row, tip
from hta_gui.ui.widgets.qt_names import Index
from hta_gui.ui.widgets.table_view import PlainTable
from hta_gui.words import number, say, tr
from solvers import Refusal
from solvers.internal import Phrase

_BAR_TITLES = {Phrase("Deviation"): Phrase("In tolerance"), Phrase("Size"): Phrase("In its limits")}
_SCORES = (Phrase("Polsby-Popper"), Phrase("Reock"), Phrase("Convex hull"))
_BAR_COLUMN = 3


class DistrictsPanel(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self._rules: list[RuleResult] = []
        self.rules = QListWidget()
        self.rules.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.rules.itemClicked.connect(self._zoom_to_failure)
        self.figures = GroupModel(workspace)
        self.figures.has_own_names = True
        self.table = PlainTable(self.figures)
        CellEditors(self.table, workspace, Phrase("rename a district"), self._rename_at)
        self.table.verticalHeader().hide()
        self.table.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self._bars = _DeviationBars(self)
        self.table.setItemDelegateForColumn(_BAR_COLUMN, self._bars)
        self.table.clicked.connect(self._choose)
        self.table.setToolTip(tip(tr("Double-click a name to change it.")))
        self.figures.modelReset.connect(self.table.fit_columns)
        self.tallies = QMenu(self)
        self.tallies.aboutToShow.connect(self._offer_tallies)
        self.tallies.triggered.connect(self._toggle_tally)
        totals = QPushButton(tr("Totals of"))
        totals.setToolTip(tip(tr("Add up any columns for each district, such as age groups or votes.")))
        totals.setMenu(self.tallies)
        self.colour = button(tr("Colour…"), self._choose_colour)
        side = holding(column(self.rules, row(totals, self.colour)))
        side.setFixedWidth(270)
        self.setLayout(row(side, self.table, margin=4))
        WhileInSight(self, workspace, workspace.shown, self._refresh)

    def _refresh(self) -> None:
        content, summary = self._workspace.content, self._workspace.summary
        if summary is None or content.fault:
            self._present_rules([])
            self.figures.present([tr("Solve, or paint some districts, to see their figures.")], [])
            self.table.resizeColumnsToContents()
            return
        problem, tallies = content.districting, content.display.tallies
        figures = district_figures(content, summary)
        self._bars.shares = [line.strain for line in figures]
        further, bar = [quantity.name for quantity in problem.also_balance], _BAR_TITLES[summary.headers[2]]
        headers = [
            *map(tr, (*summary.headers[:3], bar)),
            *further,
            *map(tr, _SCORES),
            *tallies,
            *[tr("Winner")] * (len(tallies) > 1),
        ]
        self.figures.present(headers, [_cells(line)[: len(headers)] for line in figures])
        if summary is content.summary:
            self.table.fit_columns()
        self._present_rules(rule_results(problem, summary))

    def _present_rules(self, rules: list[RuleResult]) -> None:
        if rules == self._rules:
            return
        self._rules = rules
        self.rules.clear()
        for rule in rules:
            sign = icon("check-circle", theme().good) if rule.passed else icon("close-circle", theme().bad)
            item = QListWidgetItem(sign, rule.name + f" ({rule.remark})" * bool(rule.remark), self.rules)
            item.setToolTip(tip("\n".join(map(say, rule.faults[:8])) or item.text()))

    def _zoom_to_failure(self, item: QListWidgetItem) -> None:
        if faults := self._rules[self.rules.row(item)].faults:
            self._workspace.reveal(faults[0])

    def _choose(self, index: QModelIndex) -> None:
        self._workspace.select_groups([index.row()])

    def _rename_at(self, index: Index) -> Write:
        old = self.figures.lines[index.row()][0]

        def rename(name: str, content: Content) -> Content:
            if old not in content.districting_plan.names or self._workspace.is_live:
                raise Refusal(BUSY if self._workspace.is_live else CHANGED_MEANWHILE)
            return painting.renamed(content, old, name)

        return rename

    def _offer_tallies(self) -> None:
        content = self._workspace.content
        self.tallies.clear()
        for name in numeric_columns(content.table):
            action = self.tallies.addAction(name.replace("&", "&&"))
            action.setData(name)
            action.setCheckable(True)
            action.setChecked(name in content.display.tallies)

    def _toggle_tally(self, action: QAction) -> None:
        others = tuple(name for name in self._workspace.content.display.tallies if name != action.data())
        tallies = (*others, action.data()) if action.isChecked() else others
        self._workspace.edit(
            Phrase("change the totals"), lambda content: content.with_display(tallies=tallies)
        )

    def _choose_colour(self) -> None:
        summary, index = self._workspace.summary, max(0, self.table.currentIndex().row())
        if summary is None or index >= len(self._workspace.colours):
            return
        name, binding = summary.groups[index].name, Binding(self._workspace)
        colour = QColorDialog.getColor(
            self._workspace.colours[index], self, tr("Colour of {name}", name=name)
        )
        if colour.isValid():
            binding.edit(
                Phrase("change a colour"),
                lambda content: content.with_display(
                    colours={**content.display.colours, name: colour.name()}
                ),
            )


class _DeviationBars(QStyledItemDelegate):
    """A bar from the ideal in the middle. The band is what is allowed, and a bar that leaves it is red."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.shares: list[float] = []  # of the room on that side

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        super().paint(painter, option, index)
        share, colours = self.shares[index.row()], theme()
        cell = QRectF(option.rect).adjusted(6, 3, -6, -3)
        middle, band = cell.center().x(), cell.width() / 3
        painter.fillRect(
            QRectF(middle - band, cell.top(), 2 * band, cell.height()), colours.tint(colours.good, 0.16)
        )
        bar = QRectF(middle, cell.top() + 3, band * max(-1.5, min(1.5, share)), cell.height() - 6)
        painter.fillRect(bar.normalized(), QColor(colours.bad if abs(share) > 1 + 1e-9 else colours.good))
        painter.fillRect(QRectF(middle - 0.5, cell.top(), 1, cell.height()), QColor(colours.faint_ink))


def _cells(line: DistrictFigures) -> tuple[str, ...]:
    scores = (
        "" if score is None else number(score, ".2f")
        for score in (line.polsby_popper, line.reock, line.convex_hull)
    )
    tallies = map(line.tally, line.totals)
    return (
        line.name,
        number(line.population),
        line.size,
        "",
        *map(line.balance, line.balanced),
        *scores,
        *tallies,
        line.winner or tr("tie"),
    )
