"""A long piece of work, which shows its progress in the notice bar and can be cancelled there."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QObject

from hta_gui.ui.state.binding import CHANGED_MEANWHILE, ReliesOn, the_document
from hta_gui.ui.state.bound_job import BoundJob
from hta_gui.ui.state.compiler import MethodKey
from hta_gui.ui.state.jobs import BackgroundJob
from hta_gui.ui.state.workspace import Workspace
from hta_gui.ui.widgets.notice_bar import NoticeBar
from hta_gui.words import say, tr
from solvers import Message
from solvers.internal import Phrase


class Task(QObject):
    """The work reports a share done, or a message and a share."""

    def __init__(self, workspace: Workspace, notices: NoticeBar, title: Phrase) -> None:
        super().__init__(workspace)
        self._notices = notices
        self._text = self._shown = ""
        self._is_unasked = False
        self._when_done: Callable[[Any], object] = lambda _: None
        self._again: Callable[[], object] | None = None
        self._job = BoundJob(workspace, title)
        self._job.progressed.connect(self._show)
        self._job.succeeded.connect(self._finish)
        self._job.failed.connect(workspace.failed)
        self._job.lapsed.connect(self._give_up)

    def start(
        self,
        text: str,
        work: Callable[[BackgroundJob], Any],
        when_done: Callable[[Any], object],
        *,
        relies_on: ReliesOn = the_document,
        needs: MethodKey | None = None,
        again: Callable[[], object] | None = None,
        is_unasked: bool = False,
    ) -> None:
        """`again` begins it anew when what it relies on has changed. Without that, the user is told.

        Work that the user did not ask for leaves any other notice on show.
        """
        self._is_unasked = is_unasked
        self._text, self._when_done, self._again = text, when_done, again
        self._show((0.0,))
        self._job.start(BackgroundJob(work), relies_on, needs)

    def cancel(self) -> None:
        self._job.end()
        self._notices.withdraw(self._shown)

    def _show(self, progress: tuple[Any, ...]) -> None:
        if self._is_unasked and self._notices.isVisible() and not self._notices.says(self._shown):
            return
        self._shown = say(progress[0]) if isinstance(progress[0], Message) else self._text
        self._notices.inform(self._shown, (tr("Cancel"), self.cancel), share=progress[-1])

    def _finish(self, result: object) -> None:
        self._notices.withdraw(self._shown)
        self._when_done(result)

    def _give_up(self, is_open: bool) -> None:
        self._notices.withdraw(self._shown)
        if is_open and self._again:
            self._again()
        elif is_open:
            self._notices.inform(say(CHANGED_MEANWHILE))
