"""Each vehicle's stops in order, and the unserved with their reasons. Stops can be dragged."""

import math
from collections.abc import Iterator
from itertools import islice
from typing import Any

from PySide6.QtCore import QAbstractTableModel, Qt
from PySide6.QtGui import QColor, QMouseEvent, QResizeEvent
from PySide6.QtWidgets import QTableView

from hta_gui.project.model.places import id_and_name
from hta_gui.project.routing.timeline import time_text, window_met, window_text
from hta_gui.ui.routing.dragging import StopDrag
from hta_gui.ui.routing.lanes import Lane, lanes_of
from hta_gui.ui.state.in_sight import WhileInSight
from hta_gui.ui.state.workspace import Workspace
from hta_gui.ui.widgets.look import theme
from hta_gui.ui.widgets.parts import tip
from hta_gui.ui.widgets.qt_names import ROOT, Index, Role
from hta_gui.ui.widgets.table_view import PlainTable
from hta_gui.words import say, tr
from solvers.internal import Phrase

Line = tuple[Lane, int | None]  # a stop's position in its lane, or None for the lane's heading

_HEADERS = (Phrase("Stop"), Phrase("Time"), Phrase("Window"))
_MOST_TALL_LINES = 100  # measuring them takes time; the others have their tooltips
_DISPLAY, _TOOLTIP = Role.DisplayRole.value, Role.ToolTipRole.value
_DECORATION, _INK, _PAPER = Role.DecorationRole.value, Role.ForegroundRole.value, Role.BackgroundRole.value
_ROLES = {_DISPLAY, _TOOLTIP, _DECORATION, _INK, _PAPER}


class RouteList(PlainTable):
    def __init__(self, workspace: Workspace, drag: StopDrag) -> None:
        self.stops = _RouteModel(workspace)
        super().__init__(self.stops)
        self._workspace, self._drag = workspace, drag
        self._base: list[Line] = []
        self._taken = 0
        self._tall: list[int] = []
        self.setWordWrap(True)
        self.verticalHeader().hide()
        self.horizontalHeader().setStretchLastSection(True)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.setShowGrid(False)
        WhileInSight(self, workspace, workspace.shown, self._refresh)
        workspace.selected.connect(self._follow_selection)

    def resizeEvent(self, event: QResizeEvent) -> None:
        """The names get all that the times do not need."""
        super().resizeEvent(event)
        time = self.fontMetrics().horizontalAdvance("00:00")
        self.setColumnWidth(1, time + 16)
        self.setColumnWidth(0, max(3 * time, self.viewport().width() - 4 * time - 26))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        super().mousePressEvent(event)
        self._taken, self._base = self.rowAt(round(event.position().y())), self.stops.lines
        if self._taken >= 0:
            lane, position = self._base[self._taken]
            if position is None:
                self._workspace.select(lane.rows)
            else:
                self._drag.take(lane.rows[position], lane.day)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._drag.row is None:
            return
        y, height = round(event.position().y()), self.viewport().height()
        if not 0 <= y < height:
            self.verticalScrollBar().setValue(self.verticalScrollBar().value() + (1 if y > 0 else -1))
        over = self.rowAt(min(max(y, 0), height - 1))
        others = self._base[: self._taken] + self._base[self._taken + 1 :]
        # The stop goes to the line under the mouse, which puts it after the line that is then above.
        lane, position = others[max(1, over) - 1] if 0 <= over <= len(others) else others[-1]
        before = () if position is None else lane.rows[: position + 1]
        self._drag.hold_over(lane.place(sum(row != self._drag.row for row in before)))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        self._drag.drop()

    def _refresh(self) -> None:
        workspace = self._workspace
        self.stops.present(lanes_of(workspace.content, workspace.summary, workspace.day, self._drag.base))
        if self._drag.row is None:  # rows keep still under a dragged stop
            self._make_room_for_problems()
        self._follow_selection()

    def _make_room_for_problems(self) -> None:
        usual, step = self.verticalHeader().defaultSectionSize(), self.fontMetrics().lineSpacing()
        for line in self._tall:
            self.setRowHeight(line, usual)
        self._tall = list(islice(self.stops.lines_with_problems(), _MOST_TALL_LINES))
        for line in self._tall:
            self.setRowHeight(line, max(usual, min(self.sizeHintForRow(line), usual + 5 * step)))

    def _follow_selection(self) -> None:
        selection = self._workspace.selection
        if self.isVisible() and len(selection) == 1:
            shown = (
                n
                for n, (lane, at) in enumerate(self.stops.lines)
                if at is not None and lane.rows[at] == selection[0]
            )
            lines = list(shown)
            if lines and self.currentIndex().row() not in lines:
                self.setAutoScroll(self._drag.row is None)
                self.selectRow(lines[0])


class _RouteModel(QAbstractTableModel):
    """Cells are worded only when they are shown, so that a drag among thousands of stops stays quick."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self.lines: list[Line] = []
        self._workspace = workspace
        workspace.changed.connect(self._drop_if_stale)
        workspace.closed.connect(lambda: self.present([]))
        self._source: object = None

    def present(self, lanes: list[Lane]) -> None:
        lines = [(lane, position) for lane in lanes for position in (None, *range(len(lane.rows)))]
        self._source = self._workspace.document and self._workspace.content.dataset
        if lines and len(lines) == len(self.lines):
            self.lines = lines
            self.dataChanged.emit(self.index(0, 0), self.index(len(lines) - 1, len(_HEADERS) - 1))
        else:
            self.beginResetModel()
            self.lines = lines
            self.endResetModel()

    def lines_with_problems(self) -> Iterator[int]:
        for line, (lane, position) in enumerate(self.lines):
            if (lane.report is None or lane.report.violations) and self._problems(lane, position):
                yield line

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.lines)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(_HEADERS)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _DISPLAY) -> Any:
        return (
            tr(_HEADERS[section]) if role == _DISPLAY and orientation == Qt.Orientation.Horizontal else None
        )

    def data(self, index: Index, role: int = _DISPLAY) -> Any:
        if role not in _ROLES:
            return None
        lane, position = self.lines[index.row()]
        if role in (_DISPLAY, _TOOLTIP):
            cells = self._heading(lane) if position is None else self._visit(lane, position, role == _TOOLTIP)
            trip = tr("A new trip begins here.") if _reloads_before(lane, position) else ""
            return cells[index.column()] if role == _DISPLAY else tip("\n".join(filter(None, (*cells, trip))))
        if role == _INK:
            return QColor(theme().bad) if self._problems(lane, position) else None
        if position is not None:
            return QColor(theme().window) if role == _PAPER and _reloads_before(lane, position) else None
        if role == _DECORATION and index.column() == 0 and lane.group is not None:
            return self._workspace.colour_of(lane.group)
        return QColor(theme().window) if role == _PAPER else None

    def _drop_if_stale(self) -> None:
        if self._source is not self._workspace.content.dataset or self._workspace.content.fault:
            self.present([])

    def _heading(self, lane: Lane) -> tuple[str, str, str]:
        title = lane.title(self._workspace.content.routing.days)
        if lane.report is None:
            return (
                title,
                "",
                tr("idle") if lane.vehicle else tr("{count} {count:stop|stops}", count=len(lane.rows)),
            )
        plain = tr("until {end}", end=self._time(lane.report.schedule.end))
        return title, self._time(lane.report.schedule.departure), self._problems(lane, None) or plain

    def _visit(self, lane: Lane, position: int, in_full: bool) -> tuple[str, str, str]:
        content, row = self._workspace.content, lane.rows[position]
        stop = content.routing.stops[row]
        name = ("↻ " if _reloads_before(lane, position) else "   ") + id_and_name(
            stop.id, content.table.column("name")[row]
        )
        start = lane.report.schedule.arrivals[position] if lane.report else None
        window = (
            window_text(content.routing, stop)
            if in_full or start is None
            else window_met(content.routing, stop, start)
        )
        if late := lane.report and lane.report.late.get(stop.id):
            window = tr("{minutes:,.0f} min late", minutes=math.ceil(late))
        arrival = "" if start is None else self._time(start)
        return name, arrival, self._problems(lane, position) or window

    def _problems(self, lane: Lane, position: int | None) -> str:
        summary = self._workspace.summary
        stop = None if position is None else self._workspace.content.ids[lane.rows[position]]
        if lane.report is not None:
            return " ".join(
                say(fault) for fault in lane.report.violations if fault.values.get("stop") == stop
            )
        reason = summary.routing_report.unserved.get(stop) if summary and stop else None
        return say(reason) if reason else ""

    def _time(self, minutes: float) -> str:
        return time_text(self._workspace.content.routing, minutes)


def _reloads_before(lane: Lane, position: int | None) -> bool:
    if lane.report is None or position is None:
        return False
    return any(reload.before == lane.report.route.stops[position] for reload in lane.report.route.reloads)
