"""How vehicles travel: straight lines, a matrix, or roads with their distances and lines."""

from functools import partial

from PySide6.QtCore import QObject, QSignalBlocker
from PySide6.QtWidgets import QWidget

from hta_gui.drawing.routing.route_picture import RoutePicture
from hta_gui.project.importing import with_matrix_file
from hta_gui.project.model.content import Content
from hta_gui.project.model.road_matrix import TravelSource
from hta_gui.project.model.summary import Summary
from hta_gui.project.routing import travel
from hta_gui.project.routing.kept_fleet import kept_roads
from hta_gui.ui.routing.road_distances import RoadDistances, is_named_by_user
from hta_gui.ui.state.binding import Binding, everything
from hta_gui.ui.state.bound_job import BoundJob
from hta_gui.ui.state.jobs import BackgroundJob
from hta_gui.ui.state.workspace import Workspace
from hta_gui.ui.widgets import asking, choosing
from hta_gui.ui.widgets.notice_bar import NoticeBar
from hta_gui.ui.widgets.parts import narrow_combo, tip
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
    def __init__(
        self, window: QWidget, workspace: Workspace, notices: NoticeBar, roads: RoadDistances
    ) -> None:
        super().__init__(window)
        self._window, self._workspace, self._notices, self._roads = window, workspace, notices, roads
        self.combo = narrow_combo()
        self.combo.setMinimumContentsLength(22)
        self.combo.setToolTip(tip(tr("What distances and times are taken from.")))
        self.combo.activated.connect(self._choose)
        self._tracing = BoundJob(workspace)
        self._tracing.succeeded.connect(self._draw_roads)
        self._tracing.failed.connect(workspace.failed)
        roads.server_allowed.connect(self.follow)

    def offer_last_roads(self) -> None:
        content = self._workspace.content
        if content.solution is None and (source := kept_roads(content.dataset)):
            template = "Distances are in straight lines. Last time they followed the roads of {name}."
            offer = (tr("Use those roads"), partial(self._roads.use, source))
            self._notices.inform(tr(template, name=source.name), offer)

    def _choose(self, _: int) -> None:
        choice, binding = self.combo.currentData(), Binding(self._workspace)
        self._show_choice()
        if choice == "straight":
            self._roads.measuring.cancel()
            self._workspace.edit(
                Phrase("travel by straight lines"), lambda content: travel.with_travel(content, None)
            )
        elif choice == "extract":
            if path := choosing.file_to_open(
                self._window, tr("An OpenStreetMap extract (.osm.pbf)"), "roads"
            ):
                self._roads.use(TravelSource("extract", str(path)))
        elif choice == "osrm":
            explanation = tr("The positions of the stops and depots are sent to this OSRM server.")
            if server := asking.ask_server(self._window, "osrm", tr("Roads from a server"), explanation):
                self._roads.use(TravelSource("osrm", server))
        elif choice in _CHOICES and (path := choosing.file_to_open(self._window, tr("A matrix"), "table")):
            binding.edit(
                Phrase("use a matrix"), partial(with_matrix_file, path=path, timed=choice == "durations")
            )

    def follow(self) -> None:
        content = self._workspace.content
        self._show_choice()
        source = travel.source_of(content)
        if source and not is_named_by_user(source):
            return
        if source and not travel.is_stale(content):
            self._tracing.start(BackgroundJob(lambda _: _traced(content)), everything)
        elif source:
            self._roads.refresh_once(source)

    def _show_choice(self) -> None:
        dataset, source = self._workspace.content.dataset, travel.source_of(self._workspace.content)
        if source:
            present = tr("Roads: {name}", name=source.name)
        else:
            present = tr("A matrix") if dataset.distances or dataset.durations else ""
        with QSignalBlocker(self.combo):
            self.combo.clear()
            if present:
                self.combo.addItem(present)
            for choice, text in _CHOICES.items():
                self.combo.addItem(tr(text), choice)
            self.combo.view().setMinimumWidth(self.combo.view().sizeHintForColumn(0) + 30)

    def _draw_roads(
        self, traced: tuple[Summary | None, list[Floats] | None, tuple[Floats, Ints] | None]
    ) -> None:
        if isinstance(picture := self._workspace.picture, RoutePicture):
            picture.follow_roads(*traced)
            self._workspace.shown.emit()


def _traced(content: Content) -> tuple[Summary | None, list[Floats] | None, tuple[Floats, Ints] | None]:
    summary = content.summary
    return summary, travel.route_paths(content, summary) if summary else None, travel.road_lines(content)
