"""Solve, Pause and Stop for the open document."""

from enum import Enum, auto
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal

from hta_gui.project.model import scenarios, solving_again
from hta_gui.project.model.content import Content
from hta_gui.project.model.history import History
from hta_gui.project.routing.kept_fleet import keep_fleet
from hta_gui.ui.state.binding import Binding, the_map, the_plan
from hta_gui.ui.state.bound_job import BoundJob
from hta_gui.ui.state.compiler import MethodKey
from hta_gui.ui.state.solve_job import Snapshot, SolveJob
from hta_gui.ui.state.workspace import Workspace
from hta_gui.words import tr
from solvers import Message, Refusal, Result
from solvers.internal import Phrase


class State(Enum):
    IDLE = auto()
    COMPILING = auto()
    RUNNING = auto()
    PAUSED = auto()


class _Search(NamedTuple):
    job: SolveJob
    solved: Content
    plan_before: Binding  # once the user changes that plan, the search's may not replace it


class Solving(QObject):
    state_changed = Signal()
    progressed = Signal()
    revised = Signal(object)  # a plan was solved again; with the content as it was before
    solved = Signal()  # its plan is now the present one
    refused = Signal(object)  # it could not begin; with the refusal
    set_aside = Signal(object)  # its plan became a scenario; with the change that makes it the present one

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.state = State.IDLE
        self.history = History()
        self.latest: Snapshot | None = None
        self.time_limit: float | None = None
        self._workspace = workspace
        self._search: _Search | None = None
        self._running = BoundJob(workspace, Phrase("a search"))
        self._running.wind_up = self.finish_now
        self._running.started.connect(self._note_start)
        self._running.progressed.connect(self._take_snapshot)
        self._running.succeeded.connect(self._take_result)
        self._running.failed.connect(self._take_failure)
        self._running.lapsed.connect(self._give_up)
        workspace.changed.connect(self._follow_edit)
        workspace.opened.connect(self._recall_history)
        workspace.closed.connect(self._recall_history)

    @property
    def method(self) -> MethodKey | None:
        """That of the run, until it has ended."""
        return self._search and (self._search.solved.dataset.kind, self._search.solved.request.method)

    def solve(self, only: frozenset[str] | None = None, *, afresh: bool = False) -> None:
        """`only` names the routes or districts to solve again; the others are locked for this run."""
        if self.state is not State.IDLE:
            return
        workspace = self._workspace
        if afresh:
            workspace.edit(Phrase("start afresh"), solving_again.afresh)
        try:
            solved = workspace.content if afresh else _going_on(workspace.content, only)
            run = solved.start_run()
        except Refusal as refusal:
            self.refused.emit(refusal)
            return
        job, self.time_limit = SolveJob(run, solved, workspace.content), run.budget.seconds
        self._search = _Search(job, solved, Binding(workspace, the_plan))
        self._enter(State.COMPILING)
        self._running.start(job, the_map, self.method)

    def set_paused(self, paused: bool) -> None:
        if self._search and self.state in (State.RUNNING, State.PAUSED):
            self._search.job.set_paused(paused)
            self._enter(State.PAUSED if paused else State.RUNNING)

    def stop(self) -> None:
        if self.state is State.COMPILING:
            self._end()
        elif self._search:
            self._search.job.stop()

    def finish_now(self) -> None:
        """Stop, and take the best plan before returning."""
        if (
            self._search
            and self.state is not State.COMPILING
            and (result := self._search.job.stop_and_wait())
        ):
            self._take_result(result)
        self._end()

    def _note_start(self) -> None:
        self.history, self.latest = History(), None
        self._enter(State.RUNNING)

    def _recall_history(self) -> None:
        solution = self._workspace.content.solution if self._workspace.document else None
        self.history = History.of_stages(solution.run_info.stages if solution and solution.run_info else ())
        self.latest = None
        self._end()

    def _follow_edit(self) -> None:
        if self._search:
            self._search.job.shown = self._workspace.content

    def _take_snapshot(self, snapshot: Snapshot) -> None:
        assert self._search is not None
        self.latest = snapshot
        self.history.extend(snapshot.curve, snapshot.stages)
        workspace = self._workspace
        if (
            workspace.picture
            and snapshot.trails is not None
            and _same_rows(self._search.solved, workspace.content)
        ):
            workspace.picture.trails = snapshot.trails
        if (
            snapshot.summary
            and snapshot.checked_against is workspace.content
            and self._search.plan_before.holds
        ):
            workspace.show(snapshot.summary)
        self.progressed.emit()

    def _take_result(self, result: Result) -> None:
        assert self._search is not None
        _, solved, plan_before = self._search
        before, is_overtaken = self._workspace.content, not plan_before.holds

        def with_result(content: Content) -> Content:
            if content.request.start is not None and solved.request.start is not None:
                content = content.with_request(start=solved.request.start)
            return content.with_result(result, solved)

        def with_scenario(content: Content) -> Content:
            return scenarios.kept(content, tr("Search"), with_result(plan_before.content))

        self._end()
        self._workspace.edit(Phrase("solve"), with_scenario if is_overtaken else with_result)
        keep_fleet(solved.dataset)
        if is_overtaken:
            self.set_aside.emit(lambda content: content.with_result(result, solved))
            return
        self.solved.emit()
        if solved.problem.start is not None:
            self.revised.emit(before)

    def _take_failure(self, error: Exception) -> None:
        self._workspace.show(self._workspace.content.summary)
        self._end()
        self._workspace.failed.emit(error)

    def _give_up(self, is_open: bool) -> None:
        self._end()
        if is_open:
            reason = Message("other-map", "The search was stopped, since the map was changed. Solve again.")
            self._workspace.failed.emit(Refusal(reason))

    def _end(self) -> None:
        self._running.end()
        self._search = None
        self._enter(State.IDLE)

    def _enter(self, state: State) -> None:
        self.state = state
        self.state_changed.emit()


def _going_on(content: Content, only: frozenset[str] | None) -> Content:
    if only and content.summary:
        others = {group.name for group in content.summary.groups} - only
        return content.starting_from_plan(content.request.locked | others)
    if content.request.start is not None and content.solution is not None:
        return content.starting_from_plan(content.request.locked)
    return solving_again.going_on(content)


def _same_rows(solved: Content, now: Content) -> bool:
    """Trails speak of rows by number, so they cannot be drawn once rows have come or gone."""
    depots = [len(content.dataset.tables.get("depots", ())) for content in (solved, now)]
    return solved.dataset is now.dataset or (solved.ids == now.ids and depots[0] == depots[1])
