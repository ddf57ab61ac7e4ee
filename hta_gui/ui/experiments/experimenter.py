"""Runs an experiment's trials on the pool, one for each core at a time."""

from collections import deque
from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, Signal

from hta_gui.project.experiments.experiment import Outcome, Trial, run_trial
from hta_gui.project.experiments.journal import Journal
from hta_gui.project.model.parts import all_cores
from hta_gui.project.system.folders import user_folder
from hta_gui.ui.state.binding import BoundWork
from hta_gui.ui.state.bound_job import BoundJob
from hta_gui.ui.state.jobs import BackgroundJob
from hta_gui.ui.state.workspace import Workspace
from solvers import Refusal
from solvers.internal import Phrase, build_key

_TITLE = Phrase("a comparison of methods")


class Experimenter(QObject):
    changed = Signal()

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.trials: list[Trial] = []
        self.running: set[BackgroundJob] = set()
        self._workspace = workspace
        self._done: dict[str, Outcome] = {}
        self._waiting: deque[Trial] = deque()
        self._journal = Journal(user_folder() / "experiments" / f"{build_key()}.csv")
        self._planning = BoundJob(workspace, _TITLE)
        self._planning.succeeded.connect(self._start_trials)
        self._planning.failed.connect(self._give_up)
        self._trying = BoundWork(workspace, _TITLE)
        for work in (self._planning, self._trying):
            work.lapsed.connect(self.stop)
        workspace.leaving.connect(self._forget)
        workspace.compiler.changed.connect(self._start_more)

    @property
    def busy(self) -> bool:
        return bool(self._planning.binding or self._trying.binding)

    @property
    def outcomes(self) -> list[Outcome]:
        return [self._done[trial.key] for trial in self.trials if trial.key in self._done]

    def start(self, plan: Callable[[], list[Trial]]) -> None:
        self._planning.start(BackgroundJob(lambda _: plan()))
        self._forget()

    def stop(self, *_: object) -> None:
        self._planning.end()
        self._trying.end()
        self._waiting.clear()
        for job in self.running:
            job.cancel()
        self.running = set()
        self.changed.emit()

    def _forget(self) -> None:
        self.trials = []
        self.changed.emit()

    def _start_trials(self, trials: list[Trial]) -> None:
        """Those that this version of the solvers has ever finished here are not run again."""
        self.trials, self._done = trials, self._journal.finished(trials)
        self._waiting = deque(trial for trial in trials if trial.key not in self._done)
        self._trying.begin()
        self._move_on()

    def _start_more(self) -> None:
        while self._waiting and len(self.running) < all_cores():
            method = (self._waiting[0].problem.kind, self._waiting[0].method)
            if not self._workspace.compiler.is_ready(method):
                self._workspace.compiler.compile_now(method)
                return
            job = BackgroundJob(partial(_work, self._waiting.popleft()))
            job.succeeded.connect(self._keep)
            job.failed.connect(self._give_up)
            job.ended.connect(self._move_on)
            self.running.add(job)
            self._workspace.pool.start(job)

    def _keep(self, outcome: Outcome) -> None:
        self._done[outcome.key] = outcome
        try:
            self._journal.add(outcome)
        except Refusal as refusal:
            self._workspace.failed.emit(refusal)

    def _give_up(self, error: Exception) -> None:
        self.stop()
        self._workspace.failed.emit(error)

    def _move_on(self) -> None:
        self.running = {job for job in self.running if job is not self.sender()}
        self._start_more()
        if not (self._waiting or self.running):
            self._trying.end()
        self.changed.emit()


def _work(trial: Trial, job: BackgroundJob) -> Outcome:
    return run_trial(trial, job.raise_if_cancelled)
