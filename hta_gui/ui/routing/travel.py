"""How vehicles travel: straight lines, a matrix, or roads with their distances and lines."""

from functools import partial

from PySide6.QtCore import QObject, QSignalBlocker
from PySide6.QtWidgets import QComboBox, QWidget

from hta_gui.drawing.common.point_picture import PointPicture
from hta_gui.project.importing import with_matrix_file
from hta_gui.project.model.content import Content
from hta_gui.project.model.road_matrix import TravelSource
from hta_gui.project.model.summary import Summary
from hta_gui.project.routing import travel
from hta_gui.project.routing.kept_fleet import kept_roads
from hta_gui.ui.state.jobs import BackgroundJob, Latest
from hta_gui.ui.state.tasks import Task
from hta_gui.ui.state.workspace import Workspace
from hta_gui.ui.widgets import asking, choosing
from hta_gui.ui.widgets.notice_bar import NoticeBar
from hta_gui.ui.widgets.preferences import preferences
from hta_gui.words import tr
from solvers.internal import Floats, Ints, Phrase

_CHOICES = {
    "straight": Phrase("Straight lines"),
    "extract": Phrase("Roads from an OpenStreetMap extract…"),
    "osrm": Phrase("Roads from an OSRM server…"),
    "matrix": Phrase("A matrix of distances…"),
    "durations": Phrase("A matrix of minutes…"),
}


class Travel(QObject):
    def __init__(self, window: QWidget, workspace: Workspace, notices: NoticeBar, combo: QComboBox) -> None:
        super().__init__(window)
        self._window, self._workspace, self._notices, self._combo = window, workspace, notices, combo
        self._measuring = Task(workspace, notices)
        self._tracing = Latest(self, workspace.pool)
        self._tracing.succeeded.connect(self._draw_roads)
        self._tracing.failed.connect(workspace.failed)
        # The dataset that roads were last asked for, so that a failure is not repeated.
        self._measured: object = None
        combo.activated.connect(self._choose)
        workspace.changed.connect(self._follow)
        for signal in (workspace.opened, workspace.closed):
            for work in (self._measuring, self._tracing):
                signal.connect(work.cancel)
        workspace.opened.connect(self._offer_server)
        workspace.opened.connect(self._offer_last_roads)

    def use(self, source: TravelSource) -> None:
        self._measure(source, is_refresh=False)

    def refresh_first(self) -> bool:
        """Whether solving must wait, because a stop has moved since the roads were measured."""
        content = self._workspace.content
        if (source := travel.source_of(content)) and travel.is_stale(content):
            if _is_named_by_user(source):
                self._measure(source, is_refresh=True)
            else:
                self._offer_server()
            return True
        return False

    def _offer_server(self) -> None:
        """A project may be someone else's, and name a server that this user has never chosen."""
        source = travel.source_of(self._workspace.content)
        if source is None or _is_named_by_user(source):
            return

        def allow() -> None:
            preferences().setValue("servers/osrm", source.location)
            self._follow()

        template = "This project's roads come from {server}. Send positions there, to draw and update routes?"
        self._notices.inform(tr(template, server=source.location), (tr("Use that server"), allow))

    def _offer_last_roads(self) -> None:
        content = self._workspace.content
        if content.solution is None and (source := kept_roads(content.dataset)):
            template = "Distances are in straight lines. Last time they followed the roads of {name}."
            offer = (tr("Use those roads"), partial(self.use, source))
            self._notices.inform(tr(template, name=source.name), offer)

    def _choose(self, _: int) -> None:
        choice = self._combo.currentData()
        self._show_choice()
        if choice == "straight":
            self._measuring.cancel()
            self._workspace.edit(
                Phrase("travel by straight lines"), lambda content: travel.with_travel(content, None)
            )
        elif choice == "extract":
            if path := choosing.file_to_open(
                self._window, tr("An OpenStreetMap extract (.osm.pbf)"), "roads"
            ):
                self.use(TravelSource("extract", str(path)))
        elif choice == "osrm":
            explanation = tr("The positions of the stops and depots are sent to this OSRM server.")
            if server := asking.ask_server(self._window, "osrm", tr("Roads from a server"), explanation):
                self.use(TravelSource("osrm", server))
        elif choice in _CHOICES and (path := choosing.file_to_open(self._window, tr("A matrix"), "table")):
            self._workspace.edit(
                Phrase("use a matrix"), partial(with_matrix_file, path=path, timed=choice == "durations")
            )

    def _measure(self, source: TravelSource, is_refresh: bool) -> None:
        asked_of = self._workspace.content
        self._measured = asked_of.dataset

        def take(measured: Content) -> None:
            made = measured.dataset
            changes = {"distances": made.distances, "durations": made.durations, "warnings": made.warnings}
            # A refresh is part of the edit that called for it, so that one Undo takes back both.
            label = None if is_refresh else Phrase("travel by road")
            self._workspace.edit(label, lambda content: content.with_dataset(**changes))

        self._measuring.start(
            tr("Finding the ways…"), lambda job: travel.with_travel(asked_of, source, job.report), take
        )

    def _follow(self) -> None:
        content = self._workspace.content
        self._tracing.cancel()
        if content.dataset.kind != "routing":
            return
        self._show_choice()
        source = travel.source_of(content)
        if source and not _is_named_by_user(source):
            return
        if source and not travel.is_stale(content):
            self._tracing.start(BackgroundJob(lambda _: _traced(content)))
        elif source and content.dataset is not self._measured:
            self._measure(source, is_refresh=True)

    def _show_choice(self) -> None:
        dataset, source = self._workspace.content.dataset, travel.source_of(self._workspace.content)
        if source:
            present = tr("Roads: {name}", name=source.name)
        else:
            present = tr("A matrix") if dataset.distances or dataset.durations else ""
        with QSignalBlocker(self._combo):
            self._combo.clear()
            if present:
                self._combo.addItem(present)
            for choice, text in _CHOICES.items():
                self._combo.addItem(tr(text), choice)
            self._combo.view().setMinimumWidth(self._combo.view().sizeHintForColumn(0) + 30)

    def _draw_roads(
        self, traced: tuple[Summary | None, list[Floats] | None, tuple[Floats, Ints] | None]
    ) -> None:
        if isinstance(picture := self._workspace.picture, PointPicture):
            picture.follow_roads(*traced)
            self._workspace.shown.emit()


def _is_named_by_user(source: TravelSource) -> bool:
    return source.kind != "osrm" or source.location == preferences().value("servers/osrm")


def _traced(content: Content) -> tuple[Summary | None, list[Floats] | None, tuple[Floats, Ints] | None]:
    summary = content.summary
    return summary, travel.route_paths(content, summary) if summary else None, travel.road_lines(content)
