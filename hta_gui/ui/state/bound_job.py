"""A job on the pool whose result can reach only the document that it began on."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QTimer, Signal, SignalInstance

from hta_gui.ui.state.binding import BoundWork, ReliesOn, the_document
from hta_gui.ui.state.compiler import MethodKey
from hta_gui.ui.state.jobs import BackgroundJob, Latest
from hta_gui.ui.state.workspace import Workspace
from solvers.internal import Phrase

_PATIENCE_MILLISECONDS = 50


class BoundJob(BoundWork):
    """One job at a time. It is cancelled when its binding lapses, so its listeners may simply edit."""

    started = Signal()
    progressed = Signal(object)
    succeeded = Signal(object)
    failed = Signal(object)

    def __init__(self, workspace: Workspace, title: Phrase | None = None) -> None:
        super().__init__(workspace, title)
        self._waiting: tuple[BackgroundJob, MethodKey | None] | None = None
        self._outcome: Callable[[], object] | None = None
        self._running = Latest(self, workspace.pool)
        self._running.progressed.connect(self.progressed)
        self._running.succeeded.connect(partial(self._hold, self.succeeded))
        self._running.failed.connect(partial(self._hold, self.failed))
        self._later = QTimer(self, singleShot=True, interval=_PATIENCE_MILLISECONDS)
        self._later.timeout.connect(self._deliver)
        workspace.compiler.changed.connect(self._start_if_compiled)

    def start(
        self, job: BackgroundJob, relies_on: ReliesOn = the_document, needs: MethodKey | None = None
    ) -> None:
        """`needs` names a method that must be compiled first."""
        self.end()
        self.begin(relies_on)
        self._waiting = (job, needs)
        if needs is not None:
            self._workspace.compiler.compile_now(needs)
        self._start_if_compiled()

    def end(self) -> None:
        super().end()
        self._waiting = self._outcome = None
        self._running.cancel()

    def _start_if_compiled(self) -> None:
        if self._waiting is None:
            return
        job, needs = self._waiting
        if needs is None or self._workspace.compiler.is_ready(needs):
            self._waiting = None
            self._running.start(job)
            self.started.emit()

    def _hold(self, signal: SignalInstance, outcome: object) -> None:
        self._outcome = partial(signal.emit, outcome)
        self._deliver()

    def _deliver(self) -> None:
        """Nothing changes behind a dialog, so the user's answer is about what they saw."""
        if (outcome := self._outcome) is None:
            return
        if self._workspace.dialogs.is_open:
            self._later.start()
        else:
            self.end()
            outcome()
