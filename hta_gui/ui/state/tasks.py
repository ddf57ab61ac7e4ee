"""A long piece of work, which shows its progress in the notice bar and can be cancelled there."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QObject

from hta_gui.ui.state.compiler import MethodKey
from hta_gui.ui.state.jobs import BackgroundJob, Latest
from hta_gui.ui.state.workspace import Workspace
from hta_gui.ui.widgets.notice_bar import NoticeBar
from hta_gui.words import say, tr
from solvers import Message


class Task(QObject):
    """The work reports a share done, or a message and a share."""

    def __init__(self, workspace: Workspace, notices: NoticeBar) -> None:
        super().__init__(workspace)
        self._workspace, self._notices = workspace, notices
        self._text = ""
        self._when_done: Callable[[Any], object] = lambda _: None
        self._waiting: tuple[BackgroundJob, MethodKey] | None = None
        self._running = Latest(self, workspace.pool)
        self._running.progressed.connect(self._show)
        self._running.succeeded.connect(self._finish)
        self._running.failed.connect(workspace.failed)
        workspace.compiler.changed.connect(self._start_if_compiled)

    def start(
        self,
        text: str,
        work: Callable[[BackgroundJob], Any],
        when_done: Callable[[Any], object],
        needs: MethodKey | None = None,
    ) -> None:
        """`needs` names a method that must be compiled first."""
        self.cancel()
        self._text, self._when_done = text, when_done
        self._show((0.0,))
        if needs is None:
            self._running.start(BackgroundJob(work))
        else:
            self._waiting = (BackgroundJob(work), needs)
            self._workspace.compiler.compile_now(needs)
            self._start_if_compiled()

    def cancel(self) -> None:
        self._waiting = None
        self._running.cancel()

    def _start_if_compiled(self) -> None:
        if self._waiting and self._workspace.compiler.is_ready(self._waiting[1]):
            (job, _), self._waiting = self._waiting, None
            self._running.start(job)

    def _show(self, progress: tuple[Any, ...]) -> None:
        text = say(progress[0]) if isinstance(progress[0], Message) else self._text
        self._notices.inform(text, (tr("Cancel"), self.cancel), share=progress[-1])

    def _finish(self, result: object) -> None:
        self._notices.hide()
        self._when_done(result)
