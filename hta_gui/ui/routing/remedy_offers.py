"""After a solve that leaves stops out: what the fleet lacks, and a button for each remedy that works."""

from functools import partial

from PySide6.QtCore import QObject, Signal

from hta_gui.project.model.content import Content
from hta_gui.project.routing.remedies import Remedy, may_be_helped, remedies_for, shortage_of
from hta_gui.ui.state.binding import Binding, the_data, the_plan
from hta_gui.ui.state.bound_job import BoundJob
from hta_gui.ui.state.jobs import BackgroundJob
from hta_gui.ui.state.workspace import Workspace
from hta_gui.ui.widgets.notice_bar import NoticeBar
from hta_gui.words import say, tr
from solvers.internal import Phrase


class RemedyOffers(QObject):
    solve_wanted = Signal()

    def __init__(self, workspace: Workspace, notices: NoticeBar) -> None:
        super().__init__(workspace)
        self._workspace, self._notices = workspace, notices
        self._said = ""
        self._trials = BoundJob(workspace)
        self._trials.succeeded.connect(self._offer)
        self._trials.failed.connect(workspace.failed)
        self._trials.lapsed.connect(lambda _: notices.withdraw(self._said))

    def try_remedies(self) -> None:
        content = self._workspace.content
        if may_be_helped(content):
            self._said = f"{say(shortage_of(content))} {tr('Trying what would serve the rest…')}"
            self._notices.inform(self._said)
            self._trials.start(BackgroundJob(lambda job: remedies_for(content, job.report)), _the_result)

    def cancel(self) -> None:
        self._trials.end()

    def _offer(self, remedies: list[Remedy]) -> None:
        """Unless another notice has taken the place of the shortage."""
        if not self._notices.says(self._said):
            return
        binding = Binding(self._workspace, _the_result)
        best = [remedy for remedy in remedies if remedy.left_out == remedies[0].left_out]
        finding = (
            say(best[0].finding(with_option=False))
            if best
            else tr("No small change to the fleet serves more.")
        )
        offers = [(say(remedy.change.title), partial(self._apply, binding, remedy)) for remedy in best]
        self._notices.inform(f"{say(shortage_of(binding.content))} {finding}", *offers)

    def _apply(self, binding: Binding, remedy: Remedy) -> None:
        before = self._workspace.content
        binding.edit(Phrase("change a rule"), remedy.applied)
        if self._workspace.content is not before:
            self.solve_wanted.emit()


def _the_result(content: Content) -> object:
    return the_data(content), the_plan(content)
