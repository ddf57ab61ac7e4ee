"""Solve, Pause and Stop for the open document."""

from enum import Enum, auto

from PySide6.QtCore import QObject, Signal

from hta_gui.project.model.content import Content
from hta_gui.project.model.history import History
from hta_gui.project.routing.kept_fleet import keep_fleet
from hta_gui.ui.state.compiler import MethodKey
from hta_gui.ui.state.jobs import Latest
from hta_gui.ui.state.solve_job import Snapshot, SolveJob
from hta_gui.ui.state.workspace import Workspace
from solvers import Refusal, Result
from solvers.internal import Phrase


class State(Enum):
    IDLE = auto()
    COMPILING = auto()
    RUNNING = auto()
    PAUSED = auto()


class Solving(QObject):
    state_changed = Signal()
    progressed = Signal()
    revised = Signal(object)  # a plan was solved again; with the content as it was before

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.state = State.IDLE
        self.history = History()
        self.latest: Snapshot | None = None
        self.time_limit: float | None = None
        self._workspace = workspace
        self._job: SolveJob | None = None
        self._solved: Content | None = None
        self._running = Latest(self, workspace.pool)
        self._running.progressed.connect(self._take_snapshot)
        self._running.succeeded.connect(self._take_result)
        self._running.failed.connect(self._take_failure)
        workspace.opened.connect(self._start_afresh)
        workspace.closed.connect(self._start_afresh)
        workspace.compiler.changed.connect(self._start_if_compiled)

    @property
    def method(self) -> MethodKey | None:
        """That of the run, until it has ended."""
        return (self._solved.dataset.kind, self._solved.request.method) if self._solved else None

    def solve(self, only: frozenset[str] | None = None) -> None:
        """`only` names the routes or districts to solve again; the others are locked for this run."""
        if self.state is not State.IDLE:
            return
        content = self._workspace.content
        if only and content.summary:
            others = {group.name for group in content.summary.groups} - only
            content = content.starting_from_plan(content.request.locked | others)
        elif content.request.start is not None and content.solution is not None:
            content = content.starting_from_plan(content.request.locked)
        try:
            run = content.start_run()
        except Refusal as refusal:
            self._workspace.failed.emit(refusal)
            return
        self._job, self._solved, self.time_limit = SolveJob(run), content, run.budget.seconds
        self._enter(State.COMPILING)
        self._workspace.compiler.compile_now((content.dataset.kind, content.request.method))
        self._start_if_compiled()

    def set_paused(self, paused: bool) -> None:
        if self._job and self.state in (State.RUNNING, State.PAUSED):
            self._job.set_paused(paused)
            self._enter(State.PAUSED if paused else State.RUNNING)

    def stop(self) -> None:
        if self.state is State.COMPILING:
            self._end()
        elif self._job:
            self._job.stop()

    def _start_if_compiled(self) -> None:
        if self.state is not State.COMPILING or self._job is None or self.method is None:
            return
        if self._workspace.compiler.is_ready(self.method):
            self.history, self.latest = History(), None
            self._running.start(self._job)
            self._enter(State.RUNNING)

    def _start_afresh(self) -> None:
        self._running.cancel()
        solution = self._workspace.content.solution if self._workspace.document else None
        self.history = History.of_stages(solution.run_info.stages if solution and solution.run_info else ())
        self.latest = None
        self._end()

    def _take_snapshot(self, snapshot: Snapshot) -> None:
        assert self._solved is not None
        self.latest = snapshot
        self.history.extend(snapshot.curve, snapshot.stages)
        workspace = self._workspace
        fits = _same_rows(self._solved, workspace.content)
        if workspace.picture and snapshot.trails is not None and fits:
            workspace.picture.trails = snapshot.trails
        if snapshot.summary and fits:
            workspace.show(snapshot.summary)
        self.progressed.emit()

    def _take_result(self, result: Result) -> None:
        solved = self._solved
        assert solved is not None

        def with_result(content: Content) -> Content:
            still_from_plan = content.request.start is not None and solved.request.start is not None
            content = content.with_request(start=solved.request.start) if still_from_plan else content
            return content.with_result(result, solved)

        before = self._workspace.content
        self._workspace.edit(Phrase("solve"), with_result)
        self._end()
        keep_fleet(solved.dataset)
        if solved.problem.start is not None:
            self.revised.emit(before)

    def _take_failure(self, error: Exception) -> None:
        self._workspace.show(self._workspace.content.summary)
        self._end()
        self._workspace.failed.emit(error)

    def _end(self) -> None:
        self._job = self._solved = None
        self._enter(State.IDLE)

    def _enter(self, state: State) -> None:
        self.state = state
        self.state_changed.emit()


def _same_rows(solved: Content, now: Content) -> bool:
    """A live plan speaks of rows by number, so it cannot be drawn once rows have come or gone."""
    depots = [len(content.dataset.tables.get("depots", ())) for content in (solved, now)]
    return solved.dataset is now.dataset or (solved.ids == now.ids and depots[0] == depots[1])
