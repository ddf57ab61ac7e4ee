"""Looking up the rows that have only an address."""

from functools import partial

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from hta_gui.project.routing import addresses
from hta_gui.ui.state.tasks import Task
from hta_gui.ui.state.workspace import Workspace
from hta_gui.ui.widgets import asking
from hta_gui.ui.widgets.notice_bar import NoticeBar
from hta_gui.words import say, tr
from solvers.internal import Phrase


class AddressFinder(QObject):
    def __init__(self, window: QWidget, workspace: Workspace, notices: NoticeBar) -> None:
        super().__init__(window)
        self._window, self._workspace, self._notices = window, workspace, notices
        self._locating = Task(workspace, notices, Phrase("a look-up of addresses"))

    def look_up(self) -> None:
        content = self._workspace.content
        if not addresses.rows_to_locate(content):
            self._notices.inform(tr("No row has an address and no position."))
            return
        explanation = tr("The addresses are sent to this Nominatim-compatible server, one a second.")
        if server := asking.ask_server(self._window, "geocoder", tr("Look up addresses"), explanation):
            work = partial(addresses.locate, content, server)
            self._locating.start(tr("Looking up addresses…"), lambda job: work(job.report), self._place_found)

    def offer_look_up(self) -> None:
        if count := len(addresses.rows_to_locate(self._workspace.content)):
            template = (
                "{count} {count:row has|rows have} only an address. Look up, or place with the Move tool."
            )
            self._notices.inform(tr(template, count=count), (tr("Look up…"), self.look_up))

    def _place_found(self, located: addresses.Located) -> None:
        self._workspace.edit(
            Phrase("look up addresses"), lambda content: addresses.with_located(content, located)
        )
        found = tr(
            "{found} of {asked} addresses were found. Messages lists any doubts.",
            found=located.found,
            asked=len(located.matches),
        )
        self._notices.inform(f"{found} {say(located.failure)}" if located.failure else found)
