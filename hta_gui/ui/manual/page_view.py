"""One page of the manual, with the way back to those before it."""

from dataclasses import dataclass

from PySide6.QtCore import QEvent, QPoint, Qt, QUrl, Signal
from PySide6.QtGui import (
    QColor,
    QDesktopServices,
    QImage,
    QMouseEvent,
    QPaintEvent,
    QResizeEvent,
    QTextDocument,
    QTextOption,
)
from PySide6.QtWidgets import QFrame, QTextBrowser, QTextEdit

from hta_gui.ui.manual import pages
from hta_gui.ui.manual.search import spans
from hta_gui.ui.manual.typesetting import runs, selection, typeset
from hta_gui.ui.widgets.look import theme

_WIDEST_TEXT = 900
_MARGIN = 24
_MARKER = QColor(255, 200, 0, 110)


@dataclass
class _Visit:
    page: str
    anchor: str
    top: int = 0  # the first character in sight, which outlasts a change of width


class PageView(QTextBrowser):
    turned = Signal()

    def __init__(self) -> None:
        super().__init__(openLinks=False)
        self._visits: list[_Visit] = []
        self._now = -1
        self._query = ""
        self._pictures: dict[str, QImage] = {}
        self.setFrameShape(QFrame.Shape.NoFrame)
        # A scroll bar that came and went would change the pictures' width, and so the need for it.
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setWordWrapMode(QTextOption.WrapMode.WordWrap)  # never within a number
        self.anchorClicked.connect(self._follow)

    @property
    def page(self) -> str:
        return self._visits[self._now].page

    def open(self, page: str, anchor: str = "") -> None:
        page = pages.translated(page)
        if not self._visits or (page, anchor) != (self.page, self._visits[self._now].anchor):
            self._note_place()
            self._visits[self._now + 1 :] = [_Visit(page, anchor)]
            self._now += 1
            self._present()
        heading = pages.headings(self.document()).get(anchor)
        self._scroll_to(heading.position() if heading else 0)
        self.turned.emit()

    def can_step(self, steps: int) -> bool:
        return 0 <= self._now + steps < len(self._visits)

    def step(self, steps: int) -> None:
        """Back or forward among the pages visited."""
        if self.can_step(steps):
            self._note_place()
            self._now += steps
            self._present()
            self.turned.emit()

    def backward(self) -> None:
        self.step(-1)

    def forward(self) -> None:
        self.step(1)

    def mark(self, query: str) -> None:
        """Highlight the words of a search, on this page and the next ones."""
        self._query = query
        marks = []
        for start, end in spans(self.toPlainText(), query):
            mark = QTextEdit.ExtraSelection()
            mark.cursor = selection(self.document(), start, end)
            mark.format.setBackground(_MARKER)
            marks.append(mark)
        self.setExtraSelections(marks)

    def reveal_mark(self) -> None:
        """Scroll on to the first highlight below the text cursor, if it is out of sight."""
        starts = [start for start, _ in spans(self.toPlainText(), self._query)]
        first = min((start for start in starts if start >= self.textCursor().position()), default=0)
        if self.cursorRect(selection(self.document(), first, first)).bottom() > self.viewport().height():
            self._scroll_to(first)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        steps = {Qt.MouseButton.BackButton: -1, Qt.MouseButton.ForwardButton: 1}.get(event.button())
        if steps:
            self.step(steps)
        else:
            super().mousePressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        self._note_place()  # by the time that a change of font is announced, the text has moved

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if self._visits and event.size().width() != event.oldSize().width():
            self._fit()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() in (QEvent.Type.PaletteChange, QEvent.Type.FontChange) and self._visits:
            self._present()

    def _follow(self, link: QUrl) -> None:
        if link.scheme() in ("http", "https"):
            QDesktopServices.openUrl(link)
        elif (page := pages.linked_from(self.page, link.path())).endswith(".md"):
            self.open(page, link.fragment())

    def _present(self) -> None:
        document = self.document()
        document.setLayoutEnabled(False)  # or each change of a cell would lay its whole table out again
        pages.read(self.page, document)
        typeset(document, theme())
        document.setLayoutEnabled(True)
        names = [style.toImageFormat().name() for _, style in runs(document) if style.isImageFormat()]
        self._pictures = {n: QImage(pages.path_of(pages.linked_from(self.page, n))) for n in names}
        self.mark(self._query)
        self._fit()

    def _fit(self) -> None:
        """Centre the text, and scale each picture for the screen's own pixels: Qt's scaling is coarse."""
        document, room, density = self.document(), self.viewport().width(), self.devicePixelRatioF()
        width = min(_WIDEST_TEXT, room - 2 * _MARGIN)
        for name, picture in self._pictures.items():
            pixels = round(min(width, picture.width()) * density)
            fitted = picture.scaledToWidth(pixels, Qt.TransformationMode.SmoothTransformation)
            fitted.setDevicePixelRatio(density)
            document.addResource(QTextDocument.ResourceType.ImageResource, QUrl(name), fitted)
        margins = document.rootFrame().frameFormat()
        margins.setMargin(_MARGIN)
        margins.setLeftMargin((room - width) // 2)
        margins.setRightMargin((room - width) // 2)
        document.rootFrame().setFrameFormat(margins)
        self._scroll_to(self._visits[self._now].top)

    def _note_place(self) -> None:
        if self._visits:
            self._visits[self._now].top = self.cursorForPosition(QPoint(0, _MARGIN // 2)).position()

    def _scroll_to(self, position: int) -> None:
        self._visits[self._now].top = position
        cursor, bar = selection(self.document(), position, position), self.verticalScrollBar()
        self.document().size()  # lays all of the page out, which Qt would do later
        self.setTextCursor(cursor)  # Tab goes on to the next link from here
        bar.setValue(bar.value() + self.cursorRect(cursor).top() - _MARGIN // 3 if position else 0)
