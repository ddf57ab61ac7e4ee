"""Dragging a stop to another place, the same on the map, in the list and on the timeline."""

from PySide6.QtCore import QObject

from hta_gui.project.model.summary import Summary, summarise
from hta_gui.project.routing import rerouting
from hta_gui.project.routing.rerouting import Place
from hta_gui.ui.state.binding import BoundWork, everything
from hta_gui.ui.state.workspace import Workspace
from solvers import Refusal
from solvers.internal import Phrase
from solvers.routing import RoutingPlan


class StopDrag(QObject):
    """The plan on show follows the mouse. Letting go makes that one undoable change."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.row: int | None = None  # of the stop that is held
        self.base: Summary | None = None  # the plan as it was when the stop was taken
        self._workspace = workspace
        self._day: int | None = None
        self._places: list[Place | None] = []  # the last that was tried, once there is one
        self._plan: RoutingPlan | None = None
        self._gesture = BoundWork(workspace)
        self._gesture.lapsed.connect(self._forget)

    def take(self, row: int, day: int | None) -> None:
        """`day` is that of the visit, or None for a stop that is unserved."""
        workspace = self._workspace
        workspace.select([row])
        if workspace.summary is not None and not workspace.is_live:
            self._gesture.begin(everything)
            self.row, self._day, self.base = row, day, workspace.summary

    def hold_over(self, place: Place | None) -> None:
        """None is the place of the unserved."""
        if self.row is None or self._places == [place]:
            return
        self._places, content = [place], self._workspace.content
        try:
            self._plan = rerouting.moved(content, content.ids[self.row], self._day, place)
        except Refusal as refusal:
            self._workspace.failed.emit(refusal)
            self.hold_nowhere()
        else:
            self._workspace.show(summarise(content.problem, self._plan))

    def hold_nowhere(self) -> None:
        self._places = []
        if self._plan is not None:
            self._plan = None
            self._workspace.show(self._workspace.content.summary)

    def drop(self) -> None:
        plan = self._plan
        if plan is not None and plan == self._workspace.content.plan:
            self.hold_nowhere()
        elif plan is not None:
            self._workspace.edit(Phrase("move a stop"), lambda content: content.with_plan(plan))
        self._forget()

    def _forget(self, *_: object) -> None:
        self.row = self.base = self._plan = None
        self._places = []
