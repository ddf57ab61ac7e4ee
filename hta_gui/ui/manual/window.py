"""The Help window: the list of pages or a search's findings, beside the page."""

from collections.abc import Callable
from functools import cached_property, partial
from typing import ClassVar

from PySide6.QtCore import QSignalBlocker, QSize, Qt
from PySide6.QtGui import QCloseEvent, QKeySequence, QShortcut
from PySide6.QtWidgets import QLineEdit, QListWidget, QListWidgetItem, QSplitter, QWidget

from hta_gui.ui.manual import pages
from hta_gui.ui.manual.page_view import PageView
from hta_gui.ui.manual.search import Index
from hta_gui.ui.widgets.parts import column, holding, row, tool
from hta_gui.words import tr

Key = QKeySequence.StandardKey
_SIZE = QSize(1180, 820)
_LIST_WIDTH = 270
_TARGET = Qt.ItemDataRole.UserRole


def show_manual(parent: QWidget, page: str = pages.CONTENTS) -> None:
    """Bring the one Help window up at a page, which may have an `#anchor`. It closes with `parent`."""
    window = ManualWindow.shown
    if window is None:
        window = ManualWindow.shown = ManualWindow()
        window.resize(_SIZE.boundedTo(parent.screen().availableSize() * 0.92))
        # Not a child of `parent`, which could then never come in front of it.
        parent.destroyed.connect(window.close)
    window.setWindowState(window.windowState() & ~Qt.WindowState.WindowMinimized)
    window.show()
    window.raise_()
    window.activateWindow()
    window.query.clear()
    window.open(page)
    window.view.setFocus()


class ManualWindow(QWidget):
    shown: ClassVar["ManualWindow | None"] = None

    def __init__(self) -> None:
        super().__init__()
        self.setWindowTitle(tr("Manual – HTA Planner"))
        self.setAttribute(Qt.WidgetAttribute.WA_QuitOnClose, False)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.back, self.forward = tool("arrow-left", tr("Back")), tool("arrow-right", tr("Forward"))
        self.query = QLineEdit(placeholderText=tr("Search the manual"), clearButtonEnabled=True)
        self.query.setAccessibleName(self.query.placeholderText())
        self.entries = QListWidget()
        self.entries.setWordWrap(True)
        self.entries.setAccessibleName(tr("Contents"))
        self.entries.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.entries.setSpacing(2)
        self.entries.setStyleSheet("QListWidget::item:disabled { color: palette(placeholder-text); }")
        self.view = PageView()
        self.view.zoomIn()
        splitter = QSplitter(childrenCollapsible=False)
        splitter.addWidget(holding(column(row(self.back, self.forward, self.query), self.entries, margin=6)))
        splitter.addWidget(self.view)
        splitter.setStretchFactor(1, 1)
        splitter.setSizes([_LIST_WIDTH, _SIZE.width() - _LIST_WIDTH])
        self.setLayout(column(splitter))
        self._list_pages()
        self._connect()

    def open(self, target: str) -> None:
        page, _, anchor = target.partition("#")
        self.view.open(page, anchor)

    def closeEvent(self, event: QCloseEvent) -> None:
        ManualWindow.shown = None

    def _connect(self) -> None:
        self.back.clicked.connect(self.view.backward)
        self.forward.clicked.connect(self.view.forward)
        self.query.textChanged.connect(self._search)
        self.query.returnPressed.connect(partial(self._step_findings, 1))
        self.entries.currentItemChanged.connect(self._open_entry)
        self.entries.itemClicked.connect(self._open_entry)
        self.view.turned.connect(self._show_place)
        shortcuts: dict[Key | str, Callable[[], object]] = {
            Key.Back: self.view.backward,
            Key.Forward: self.view.forward,
            Key.Find: self._begin_search,
            Key.FindNext: partial(self._step_findings, 1),
            Key.FindPrevious: partial(self._step_findings, -1),
            Key.ZoomIn: self.view.zoomIn,
            "Ctrl+=": self.view.zoomIn,  # the same key without Shift
            Key.ZoomOut: self.view.zoomOut,
            Key.Cancel: self._escape,
            Key.Close: self.close,
        }
        for key, do in shortcuts.items():
            QShortcut(key if isinstance(key, Key) else QKeySequence(key), self, do)

    @cached_property
    def _index(self) -> Index:
        return Index()

    @property
    def _is_searching(self) -> bool:
        return bool(self.query.text().strip())

    def _add_entry(self, text: str, target: str = "") -> None:
        """One without a target is a heading."""
        entry = QListWidgetItem(text, self.entries)
        entry.setData(_TARGET, target)
        if not target:
            font = entry.font()
            font.setBold(True)
            entry.setFont(font)
            entry.setFlags(Qt.ItemFlag.NoItemFlags)
            entry.setTextAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignBottom)
            entry.setSizeHint(QSize(0, self.fontMetrics().height() * 7 // 4))

    def _list_pages(self) -> None:
        self._add_entry(tr("Contents"), pages.translated(pages.CONTENTS))
        for heading, titles in pages.contents().items():
            self._add_entry(heading)
            for page, title in titles.items():
                self._add_entry(title, page)

    def _search(self, query: str) -> None:
        with QSignalBlocker(self.entries):  # emptying it would open one entry after another
            self.entries.clear()
        self.view.mark(query)
        if not self._is_searching:
            self._list_pages()
            self._show_place()
            return
        found = self._index.find(query)
        template = "Found in {count} {count:section|sections}" if found else "No page has all of these words."
        self._add_entry(tr(template, count=len(found)))
        for section in found:
            self._add_entry(section.title, f"{section.page}#{section.anchor}")

    def _begin_search(self) -> None:
        self.query.setFocus()
        self.query.selectAll()

    def _step_findings(self, steps: int) -> None:
        findings = self.entries.count() - 1  # below their heading
        if self._is_searching and findings:
            self.entries.setCurrentRow((max(self.entries.currentRow(), 0) - 1 + steps) % findings + 1)

    def _escape(self) -> None:
        if self.query.text():
            self.query.clear()
        else:
            self.close()

    def _open_entry(self, entry: QListWidgetItem | None) -> None:
        if entry is not None and entry.data(_TARGET):
            self.open(entry.data(_TARGET))
            self.view.reveal_mark()

    def _show_place(self) -> None:
        self.back.setEnabled(self.view.can_step(-1))
        self.forward.setEnabled(self.view.can_step(1))
        if not self._is_searching:
            targets = [self.entries.item(index).data(_TARGET) for index in range(self.entries.count())]
            with QSignalBlocker(self.entries):
                self.entries.setCurrentRow(targets.index(self.view.page) if self.view.page in targets else -1)
