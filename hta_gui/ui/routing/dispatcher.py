"""What a dispatcher asks of a plan: where a stop fits, territories, and a vehicle out of service."""

from dataclasses import dataclass
from functools import partial

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from hta_gui.project.routing import rerouting, territories
from hta_gui.project.storage.project_file import read_project
from hta_gui.ui.state.binding import Binding, everything, the_rows
from hta_gui.ui.state.tasks import Task
from hta_gui.ui.state.workspace import Workspace
from hta_gui.ui.widgets import asking, choosing
from hta_gui.ui.widgets.notice_bar import NoticeBar
from hta_gui.words import tr
from solvers import Budget, Refusal
from solvers.internal import Ints, Phrase, Settings, setting

_TERRITORY_BUDGET = Budget(seconds=3.0)


@dataclass(frozen=True)
class _Territories(Settings):
    count: int = setting(4, "Territories", "Each gets a vehicle of its own.", low=1, high=1000)
    balance: str = setting("stops", "Equal in", "What is shared out evenly.", choices=territories.BALANCES)


class Dispatcher(QObject):
    def __init__(self, window: QWidget, workspace: Workspace, notices: NoticeBar) -> None:
        super().__init__(window)
        self._window, self._workspace, self._notices = window, workspace, notices
        self._task = Task(workspace, notices, Phrase("the drawing of territories"))

    def suggest_place(self) -> None:
        workspace, content = self._workspace, self._workspace.content
        if (visit := self._selected_visit()) is None:
            return
        stop, day = visit
        try:
            found = rerouting.best_place(content, stop, day)
            plan = found and rerouting.moved(content, stop, day, found.place)
        except Refusal as refusal:
            workspace.failed.emit(refusal)
            return
        if found is None:
            self._notices.inform(
                tr("Stop {stop} fits nowhere without breaking a rule. Solve may make room.", stop=stop)
            )
        elif plan == content.routing_plan:
            self._notices.inform(tr("Stop {stop} is in its best place already.", stop=stop))
        else:
            template = (
                "Stop {stop} fits best on {vehicle}, as its stop number {number}. "
                "It adds {cost:,.2f}{unit} there."
            )
            text = tr(
                template,
                stop=stop,
                vehicle=found.place.vehicle,
                number=found.place.position + 1,
                cost=found.added_cost,
                unit=" km" * (content.dataset.metric == "globe" and not content.routing.has_costs),
            )
            move = partial(
                Binding(workspace, everything).edit,
                Phrase("move a stop"),
                lambda now: now.with_plan(rerouting.moved(now, stop, day, found.place)),
            )
            self._notices.inform(text, (tr("Move it there"), move))

    def toggle_reload(self) -> None:
        if (visit := self._selected_visit()) is None:
            return
        stop, day = visit
        if day is None:
            self._notices.inform(tr("Stop {stop} is on no route. Drag it onto one first.", stop=stop))
            return
        self._workspace.edit(
            Phrase("change a trip"), lambda now: now.with_plan(rerouting.with_reload_toggled(now, stop, day))
        )

    def _selected_visit(self) -> tuple[str, int | None] | None:
        """The stop, and the day on which it is served, if it is. Says so if no one stop is selected."""
        workspace, summary = self._workspace, self._workspace.content.summary
        if summary is None or len(workspace.selection) != 1:
            self._notices.inform(tr("Solve first, and select one stop on the map or in a table."))
            return None
        row = workspace.selection[0]
        days = (g.day for g in summary.groups if row in g.members and workspace.day in (None, g.day))
        return workspace.content.ids[row], next(days, None)

    def split_into_territories(self) -> None:
        content = self._workspace.content
        explanation = tr("The stops are split into compact territories, and each is fixed to one driver.")
        suggested = (
            _Territories(count=len(content.summary.groups) or 4) if content.summary else _Territories()
        )
        if asked := asking.ask(self._window, tr("Territories"), explanation, suggested):
            self._task.start(
                tr("Drawing territories…"),
                lambda job: territories.by_clustering(
                    content, asked.count, asked.balance, _TERRITORY_BUDGET, job.report
                ),
                self._fix_stops,
                relies_on=the_rows,
                needs=("clustering", "auto"),
            )

    def take_territories(self) -> None:
        content = self._workspace.content
        if path := choosing.file_to_open(self._window, tr("A project with a district plan"), "plan"):
            self._task.start(
                tr("Reading {name}…", name=path.name),
                lambda _: territories.by_districts(content, read_project(path)),
                self._fix_stops,
                relies_on=the_rows,
            )

    def take_out_of_service(self, name: str) -> None:
        self._workspace.edit(Phrase("take a vehicle out"), partial(rerouting.without_vehicle, name=name))

    def _fix_stops(self, found: Ints) -> None:
        before = self._workspace.content
        self._workspace.edit(
            Phrase("set territories"), lambda content: territories.with_territories(content, found)
        )
        if self._workspace.content is not before:
            self._notices.inform(tr("Each stop now has its driver, in the column “vehicle”. Press Solve."))
