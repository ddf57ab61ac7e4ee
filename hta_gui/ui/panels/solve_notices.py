"""What is said when hand work and a search get in each other's way, with the ways out."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, Signal

from hta_gui.project.model import solving_again
from hta_gui.project.model.content import Content
from hta_gui.ui.state.binding import Binding, the_map
from hta_gui.ui.state.solving import Solving
from hta_gui.ui.state.workspace import Workspace
from hta_gui.ui.widgets.notice_bar import NoticeBar, Offer
from hta_gui.words import tr
from solvers import Refusal
from solvers.internal import Phrase


class SolveNotices(QObject):
    solve_wanted = Signal(bool)  # whether afresh

    def __init__(self, workspace: Workspace, solving: Solving, notices: NoticeBar) -> None:
        super().__init__(workspace)
        self._workspace, self._notices = workspace, notices
        solving.refused.connect(self._offer_remedies)
        solving.set_aside.connect(self._offer_result)

    def _offer_remedies(self, refusal: Refusal) -> None:
        content, offers = self._workspace.content, list[Offer]()
        if content.painted.any() and not content.fault:
            offers.append((tr("Unlock the painting, and solve"), self._unlock_and_solve))
        fresh = solving_again.afresh(content)
        if fresh is not content and _can_start(fresh):
            offers.append((tr("Start afresh"), partial(self.solve_wanted.emit, True)))
        self._workspace.failed.emit(refusal)
        self._notices.offer(*offers)

    def _unlock_and_solve(self) -> None:
        self._workspace.edit(Phrase("change locks"), solving_again.without_painting_locks)
        self.solve_wanted.emit(False)

    def _offer_result(self, with_result: Callable[[Content], Content]) -> None:
        take = partial(Binding(self._workspace, the_map).edit, Phrase("restore a plan"), with_result)
        text = tr("You changed the plan during the search, so yours stays. The search's is under Scenarios.")
        self._notices.inform(text, (tr("Use the search's plan"), take))


def _can_start(content: Content) -> bool:
    try:
        content.start_run()
    except Refusal:
        return False
    return True
