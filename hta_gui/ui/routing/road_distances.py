"""Keeps a document's distances by road up to date."""

from functools import partial

from PySide6.QtCore import QObject, Signal

from hta_gui.project.model.content import Content
from hta_gui.project.model.road_matrix import TravelSource
from hta_gui.project.routing import travel
from hta_gui.ui.state.binding import the_data
from hta_gui.ui.state.tasks import Task
from hta_gui.ui.state.workspace import Workspace
from hta_gui.ui.widgets.notice_bar import NoticeBar
from hta_gui.ui.widgets.preferences import preferences
from hta_gui.words import tr
from solvers.internal import Phrase


class RoadDistances(QObject):
    server_allowed = Signal()

    def __init__(self, workspace: Workspace, notices: NoticeBar) -> None:
        super().__init__(workspace)
        self.measuring = Task(workspace, notices, Phrase("the measuring of roads"))
        self._workspace, self._notices = workspace, notices
        # The dataset that roads were last asked for, so that a failure is not repeated.
        self._measured: object = None

    def use(self, source: TravelSource) -> None:
        self._measure(source, is_refresh=False)

    def refresh_first(self) -> bool:
        """Whether solving must wait, because a stop has moved since the roads were measured."""
        content = self._workspace.content
        if (source := travel.source_of(content)) and travel.is_stale(content):
            if is_named_by_user(source):
                self._measure(source, is_refresh=True)
            else:
                self.offer_server()
            return True
        return False

    def refresh_once(self, source: TravelSource) -> None:
        if self._workspace.content.dataset is not self._measured:
            self._measure(source, is_refresh=True, is_unasked=True)

    def offer_server(self) -> None:
        """A project may be someone else's, and name a server that this user has never chosen."""
        source = travel.source_of(self._workspace.content)
        if source is None or is_named_by_user(source):
            return

        def allow() -> None:
            preferences().setValue("servers/osrm", source.location)
            self.server_allowed.emit()

        template = "This project's roads come from {server}. Send positions there, to draw and update routes?"
        self._notices.inform(tr(template, server=source.location), (tr("Use that server"), allow))

    def _measure(self, source: TravelSource, is_refresh: bool, is_unasked: bool = False) -> None:
        asked_of = self._workspace.content
        self._measured = asked_of.dataset

        def take(measured: Content) -> None:
            made = measured.dataset
            changes = {"distances": made.distances, "durations": made.durations, "warnings": made.warnings}
            # A refresh is part of the edit that called for it, so that one Undo takes back both.
            label = None if is_refresh else Phrase("travel by road")
            self._workspace.edit(label, lambda content: content.with_dataset(**changes))

        self.measuring.start(
            tr("Finding the ways…"),
            lambda job: travel.with_travel(asked_of, source, job.report),
            take,
            relies_on=the_data,
            again=self._forget_measuring if is_refresh else partial(self.use, source),
            is_unasked=is_unasked,
        )

    def _forget_measuring(self) -> None:
        """The change itself asks for another refresh, if the new content needs one."""
        self._measured = None


def is_named_by_user(source: TravelSource) -> bool:
    return source.kind != "osrm" or source.location == preferences().value("servers/osrm")
