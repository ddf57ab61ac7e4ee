"""What the panels share: the document, the selection, and the plan that is on show."""

import gc
from collections.abc import Callable, Iterable

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QWidget

from hta_gui.drawing.common.picture import Picture
from hta_gui.drawing.common.theme import group_colour
from hta_gui.drawing.pictures import picture_of
from hta_gui.project.districting.painting import troubled_units
from hta_gui.project.model.content import Content
from hta_gui.project.model.document import Document
from hta_gui.project.model.summary import Summary, rows_concerned
from hta_gui.ui.state.compiler import Compiler
from hta_gui.ui.state.dialog_watch import DialogWatch
from hta_gui.ui.state.jobs import Pool
from solvers import Message, Refusal
from solvers.internal import Phrase


class Workspace(QObject):
    settling = Signal()  # whatever is half typed is to be entered now
    leaving = Signal()  # the document is about to go
    changing = Signal()  # its content is new, and no panel has heard yet
    opened = Signal()  # another document; `changed` follows
    closed = Signal()
    changed = Signal()  # its content; `shown` follows
    shown = Signal()  # the plan on show
    selected = Signal()
    group_chosen = Signal(str)  # its name
    zoom_wanted = Signal()  # to the selection
    failed = Signal(object)  # an exception to tell the user about

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self.dialogs = DialogWatch(window)
        self.pool = Pool(self)
        self.compiler = Compiler(self)
        self.document: Document | None = None
        self.picture: Picture | None = None
        self.summary: Summary | None = None
        self.selection: tuple[int, ...] = ()  # rows of the main table
        self.day: int | None = None  # the one on show; None for all
        self._pictured: object = None
        self._ids: tuple[str, ...] = ()  # of the rows that `selection` counts

    @property
    def content(self) -> Content:
        assert self.document is not None
        return self.document.content

    @property
    def colours(self) -> list[QColor]:
        """Of the summary's groups; none without a map."""
        return self.picture.colours if self.picture else []

    @property
    def is_live(self) -> bool:
        """Whether the plan on show is one that a search or the mouse is still changing."""
        return self.summary is not self.content.summary

    def colour_of(self, group: int) -> QColor:
        return self.colours[group] if group < len(self.colours) else group_colour(group)

    def settle(self) -> None:
        """For a command that takes the document as the user sees it."""
        self.settling.emit()

    def open(self, document: Document) -> None:
        self._leave()
        self.document = document
        self.selection = ()
        self.summary = None
        self._update_picture()
        self.opened.emit()
        self._announce()
        gc.collect()

    def close(self) -> None:
        self._leave()
        self.document = self.picture = self.summary = self._pictured = None
        self.closed.emit()

    def edit(self, label: Phrase | None, change: Callable[[Content], Content]) -> None:
        """Make one undoable change. One that is refused is reported, and the panels go back to what was."""
        if self.document is None:  # an editor that loses the focus as its document closes
            return
        before = self.content
        try:
            self.document.change(label, change(before))
        except Refusal as refusal:
            self.failed.emit(refusal)
        else:
            if self.content is before:
                return
        self._announce()

    def undo(self) -> None:
        self.settle()
        if self.document and self.document.undo_label:
            self.document.undo()
            self._announce()

    def redo(self) -> None:
        self.settle()
        if self.document and self.document.redo_label:
            self.document.redo()
            self._announce()

    def show(self, summary: Summary | None) -> None:
        self.summary = summary
        if self.picture:
            self.picture.show(summary)
        self.shown.emit()

    def show_day(self, day: int | None) -> None:
        if day != self.day:
            self.day = day
            self.shown.emit()

    def select(self, rows: Iterable[int]) -> None:
        self.selection = tuple(rows)
        if self.picture:
            self.picture.selection = self.selection
        self.selected.emit()

    def select_groups(self, indices: list[int]) -> None:
        groups = [self.summary.groups[index] for index in indices] if self.summary else []
        self.select(sorted({row for group in groups for row in group.members.tolist()}))
        if groups:
            self.group_chosen.emit(groups[-1].name)

    def reveal(self, message: Message) -> None:
        """Select what a message speaks of, and go there on the map."""
        rows = rows_concerned(message, self.content.ids, self.summary)
        if message.values.get("table") == self.content.kind.main_table and "row" in message.values:
            rows = message.values.get("rows", [message.values["row"]])
        if message.kind == "contiguity" and self.summary and self.content.dataset.graph:
            stray = troubled_units(self.content.dataset.graph, self.summary)
            rows = [row for row in rows if stray[row]]
        self.select(rows)
        self.zoom_wanted.emit()

    def shut_down(self) -> None:
        self.compiler.shut_down()
        self.pool.shut_down()

    def _leave(self) -> None:
        self.settle()
        self.leaving.emit()

    def _announce(self) -> None:
        self.summary = None
        self._follow_selection()
        self._update_picture()
        self.changing.emit()
        self.changed.emit()
        self.show(self.content.summary)
        self.select(self.selection)

    def _follow_selection(self) -> None:
        """Where rows have come or gone, the same ones stay selected."""
        before, self._ids = self._ids, self.content.ids
        if self.selection and len(before) != len(self._ids):
            chosen = {before[row] for row in self.selection}
            self.selection = tuple(row for row, name in enumerate(self._ids) if name in chosen)

    def _update_picture(self) -> None:
        # Edits never move a map's units, and their picture is costly to make.
        dataset = self.content.dataset
        source = dataset if dataset.shapes is None else dataset.shapes
        if source is not self._pictured:
            self.picture, self._pictured = picture_of(self.content), source
        elif self.picture:
            self.picture.follow(self.content)
