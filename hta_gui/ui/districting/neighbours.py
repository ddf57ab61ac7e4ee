"""The commands that change who is whose neighbour, other than the tools on the map."""

from dataclasses import dataclass

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from hta_gui.formats.data.limits import WIDEST_GAP
from hta_gui.project.model.content import Content
from hta_gui.ui.state.binding import Binding, everything, the_map
from hta_gui.ui.state.tasks import Task
from hta_gui.ui.state.workspace import Workspace
from hta_gui.ui.widgets import asking
from hta_gui.ui.widgets.notice_bar import NoticeBar
from hta_gui.words import tr
from solvers.internal import Phrase, Settings, setting

_USUAL_STREET = 30.0


@dataclass(frozen=True)
class _Gap(Settings):
    gap: float = setting(
        0.0, "Widest gap (m)", "With 0, only units that touch are neighbours.", high=WIDEST_GAP
    )


class Neighbours(QObject):
    def __init__(self, window: QWidget, workspace: Workspace, notices: NoticeBar) -> None:
        super().__init__(window)
        self._window, self._workspace, self._notices = window, workspace, notices
        self._task = Task(workspace, notices, Phrase("finding neighbours"))

    def ask_gap(self) -> None:
        explanation = tr("Units that face each other across a street up to this wide are neighbours.")
        binding = Binding(self._workspace, the_map)
        suggested = _Gap(binding.content.dataset.gap or _USUAL_STREET)
        answer = asking.ask(self._window, tr("Neighbours across streets"), explanation, suggested)
        if answer is not None and binding.holds:
            self._find(answer.gap)

    def remove_barriers(self) -> None:
        from hta_gui.project.districting import barriers  # shapely is slow to import

        self._workspace.edit(Phrase("change the barriers"), barriers.without_barriers)

    def _find(self, gap: float) -> None:
        from hta_gui.project.districting import barriers

        content = self._workspace.content
        self._task.start(
            tr("Finding neighbours"),
            lambda job: barriers.with_gap(content, gap, job.report).checked(),
            self._take,
            relies_on=everything,
            again=lambda: self._find(gap),
        )

    def _take(self, changed: Content) -> None:
        self._workspace.edit(Phrase("change the neighbours"), lambda _: changed)
        graph = changed.dataset.graph
        assert graph is not None
        template = "The map now has {edges} {edges:pair|pairs} of neighbours, and {links} {links:link|links}."
        self._notices.inform(tr(template, edges=len(graph.edges), links=len(graph.links)))
