"""What one kind of problem adds to the window. The window shows the open document's."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget

from hta_gui.formats.data.dataset import Dataset
from hta_gui.project.model import edits
from hta_gui.project.model.content import Content
from hta_gui.ui.state.workspace import Workspace
from solvers.internal import Phrase, Setting


class Tab(NamedTuple):
    title: Phrase
    panel: QWidget
    is_wanted: Callable[[Content], bool] = lambda content: True


class GroupAction(NamedTuple):
    """A button under Results, for the one group that is selected."""

    text: str
    purpose: str
    do: Callable[[str], None]  # gets the group's name


class KindUi(QObject):
    # The workspace's signals, for documents of this kind only.
    opened = Signal()
    changed = Signal()
    solved = Signal()  # a search has ended, and its plan is the present one
    solving = Signal()  # one is about to begin
    solve_wanted = Signal()
    file_chosen = Signal(object, object)  # a path, and the `Arrival` that it is

    tool_strip: QWidget  # above the map
    map_tools: QObject  # filters the mouse events of the map
    tabs: Sequence[Tab] = ()  # below the map
    table_tabs: Sequence[Tab] = ()  # after the document's tables
    menu_title = ""
    actions: Sequence[QAction] = ()  # in that menu
    everyday_options: Sequence[str] = ()  # the others are under More options
    option_editor: QWidget | None = None  # there too, for an option that needs more than a field
    can_lock_groups = True
    group_action: GroupAction | None = None

    def sorted_options(self, dataset: Dataset) -> tuple[list[Setting], list[Setting]]:
        """The fields of every day, and those under More options."""
        described = dataset.options.described()
        everyday = [about for about in described if about.name in self.everyday_options]
        return everyday, [about for about in described if about not in everyday]

    def with_option(self, content: Content, name: str, text: str) -> Content:
        return edits.set_option(content, name, text)

    def shows_table(self, dataset: Dataset, name: str) -> bool:
        return name in dataset.tables

    def option_choices(self, dataset: Dataset) -> dict[str, list[str]] | None:
        """For the options whose choices depend on the data."""
        return None

    def tool_tip(self, row: int) -> str | None:
        """What the tool in hand says of a row on the map, in place of the row's cells."""
        return None

    def must_wait(self) -> bool:
        """Whether something has to be done before solving. Asking begins it."""
        return False


class KindUis(QObject):
    def __init__(self, workspace: Workspace, **by_kind: KindUi) -> None:
        super().__init__(workspace)
        self.all = tuple(by_kind.values())
        self._workspace, self._by_kind = workspace, by_kind
        workspace.opened.connect(lambda: self.current.opened.emit())
        workspace.changed.connect(lambda: self.current.changed.emit())

    @property
    def current(self) -> KindUi:
        """That of the open document."""
        return self._by_kind[self._workspace.content.dataset.kind]
