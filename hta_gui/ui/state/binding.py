"""Whatever ends later than it begins, be it an editor, a dialog, a drag or a job, is bound here.

It is bound to its document, and to the part of that document's content which it relies on.
"""

from collections.abc import Callable

from PySide6.QtCore import QObject, Signal

from hta_gui.project.model.content import Content
from hta_gui.project.model.document import revision_of
from hta_gui.ui.state.workspace import Workspace
from solvers import Message, Refusal
from solvers.internal import Phrase

ReliesOn = Callable[[Content], object]  # gives equal values for as long as that part is unchanged

CHANGED_MEANWHILE = Message("changed-meanwhile", "The document was changed meanwhile. Do that again.")


def the_document(content: Content) -> object:
    return None


def the_map(content: Content) -> object:
    """The units' places. Edits leave them, and only another map does not."""
    dataset = content.dataset
    if dataset.graph is None:
        return None
    # Barriers change the rim, but a graph that can have them has shapes or centres.
    return id(
        next(
            part for part in (dataset.shapes, dataset.graph.centres, dataset.graph.on_rim) if part is not None
        )
    )


def the_rows(content: Content) -> object:
    return the_map(content), content.ids


def the_data(content: Content) -> object:
    return content.dataset


def the_plan(content: Content) -> object:
    """With its locks."""
    solution = content.solution
    return solution and (id(solution.plan), solution.painted), content.request.start, content.request.locked


everything: ReliesOn = revision_of


class Binding:
    def __init__(self, workspace: Workspace, relies_on: ReliesOn = the_document) -> None:
        self.document = workspace.document
        self._workspace, self._relies_on = workspace, relies_on
        self._content = self.document.content if self.document else None

    @property
    def content(self) -> Content:
        """As it was at the beginning."""
        assert self._content is not None
        return self._content

    @property
    def is_open(self) -> bool:
        return self._workspace.document is self.document

    @property
    def holds(self) -> bool:
        if not self.is_open or self._content is None:
            return self.is_open
        return self._relies_on(self._workspace.content) == self._relies_on(self._content)

    def edit(self, label: Phrase | None, change: Callable[[Content], Content]) -> None:
        """Like `Workspace.edit`, but never in another document, and never over what has changed since."""
        if self.holds:
            self._workspace.edit(label, change)
        elif self.is_open:
            self._workspace.failed.emit(Refusal(CHANGED_MEANWHILE))


class BoundWork(QObject):
    """Work that hears when its binding stops holding. The user is asked before titled work is dropped."""

    lapsed = Signal(bool)  # whether its document is still open

    def __init__(self, workspace: Workspace, title: Phrase | None = None) -> None:
        super().__init__(workspace)
        self.title = title
        self.binding: Binding | None = None  # while it is under way
        self.wind_up: Callable[[], object] = self._leave  # ends it now, keeping what can be kept
        self._workspace = workspace
        workspace.leaving.connect(self._leave)
        workspace.changing.connect(self._check)

    def begin(self, relies_on: ReliesOn = the_document) -> None:
        self.binding = Binding(self._workspace, relies_on)

    def end(self) -> None:
        self.binding = None

    def _leave(self) -> None:
        if self.binding is not None:
            self.end()
            self.lapsed.emit(False)

    def _check(self) -> None:
        if self.binding is not None and not self.binding.holds:
            self.end()
            self.lapsed.emit(True)


def under_way(workspace: Workspace) -> list[BoundWork]:
    """The work that the user would miss."""
    return [work for work in workspace.findChildren(BoundWork) if work.title and work.binding]
