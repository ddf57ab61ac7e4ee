"""Gives a page that Qt has read from Markdown its spacing, colours, tables and boxes of code."""

from collections.abc import Iterator
from itertools import groupby

from PySide6.QtGui import (
    QColor,
    QFont,
    QTextBlock,
    QTextBlockFormat,
    QTextCharFormat,
    QTextCursor,
    QTextDocument,
    QTextFormat,
    QTextFrameFormat,
    QTextTable,
)

from hta_gui.drawing.common.theme import Theme
from hta_gui.ui.manual.pages import blocks

_CODE_FONTS = ["Consolas", "Menlo", "DejaVu Sans Mono", "monospace"]
_CODE_SCALE = 0.92
_LEADING = 3
_LineHeight = QTextBlockFormat.LineHeightTypes
_SOLID = QTextFrameFormat.BorderStyle.BorderStyle_Solid


def typeset(document: QTextDocument, colours: Theme) -> None:
    document.setIndentWidth(26)
    _unescape_bars(document)
    for block in blocks(document):
        _space(block)
    for cursor, style in list(runs(document)):
        cursor.setCharFormat(_coloured(style, cursor.block(), colours))
    for frame in document.rootFrame().childFrames():
        if isinstance(frame, QTextTable):
            _mend_headers(frame)
            _rule(frame, colours)
    listings = [list(lines) for is_code, lines in groupby(blocks(document), _is_code) if is_code]
    for lines in reversed(listings):
        _box(lines, colours)


def runs(document: QTextDocument) -> Iterator[tuple[QTextCursor, QTextCharFormat]]:
    """Each stretch of text in one style, selected."""
    for block in blocks(document):
        for run in block.textFormats():
            start = block.position() + run.start
            yield selection(document, start, start + run.length), QTextCharFormat(run.format)


def selection(document: QTextDocument, start: int, end: int) -> QTextCursor:
    cursor = QTextCursor(document)
    cursor.setPosition(start)
    cursor.setPosition(end, QTextCursor.MoveMode.KeepAnchor)
    return cursor


def _unescape_bars(document: QTextDocument) -> None:
    """In a table a bar is written `\\|`. GitHub drops the backslash in code too, and Qt does not."""
    found = QTextCursor(document)
    while not (found := document.find("\\|", found)).isNull():
        if found.currentTable():
            found.insertText("|")


def _is_code(block: QTextBlock) -> bool:
    """Qt also marks the first cell of a table that follows a listing."""
    is_marked = block.blockFormat().hasProperty(QTextFormat.Property.BlockCodeLanguage)
    return is_marked and not QTextCursor(block).currentTable()


def _space(block: QTextBlock) -> None:
    cursor, style = QTextCursor(block), block.blockFormat()
    if style.headingLevel():
        above, below = (22 if block.position() else 0), 8
    elif _is_code(block) or cursor.currentTable():
        above, below = 0, 0
    else:
        above, below = (3, 5) if block.textList() else (10, 8)
    style.setLineHeight(_LEADING, _LineHeight.LineDistanceHeight.value)
    style.setTopMargin(above)
    style.setBottomMargin(below)
    style.setNonBreakableLines(False)
    cursor.setBlockFormat(style)


def _coloured(style: QTextCharFormat, block: QTextBlock, colours: Theme) -> QTextCharFormat:
    if level := block.blockFormat().headingLevel():
        style = QTextCharFormat()  # Qt would leave code in a heading, and all after it, as small as the text
        style.setProperty(QTextFormat.Property.FontSizeAdjustment, 4 - level)
        style.setFontWeight(QFont.Weight.Bold)
    elif _is_code(block) or style.fontFixedPitch():
        style.setFontFamilies(_CODE_FONTS)
        style.setFontPointSize(block.document().defaultFont().pointSizeF() * _CODE_SCALE)
        if not _is_code(block):
            style.setBackground(colours.tint(colours.faint_ink, 0.12))
    if style.isAnchor():
        style.setForeground(QColor(colours.accent))
    return style


def _rule(table: QTextTable, colours: Theme) -> None:
    whole = table.format()
    whole.setBorder(0)
    whole.setBorderCollapse(True)
    whole.setCellSpacing(0)
    whole.setCellPadding(6)
    whole.setTopMargin(10)
    whole.setBottomMargin(10)
    whole.setRightMargin(2)  # Qt may make a full table a pixel too wide
    table.setFormat(whole)
    for row in range(table.rows()):
        for column in range(table.columns()):
            cell = table.cellAt(row, column)
            style = cell.format().toTableCellFormat()
            style.setBottomBorder(1)
            style.setBottomBorderStyle(_SOLID)
            style.setBottomBorderBrush(QColor(colours.line))
            style.setRightPadding(14)
            if row == 0:
                style.setBackground(QColor(colours.window))
            cell.setFormat(style)


def _mend_headers(table: QTextTable) -> None:
    """After a listing, Qt begins a table with an empty line. And it ends a header's bold at any code."""
    corner = table.cellAt(0, 0).firstCursorPosition()
    if corner.block() != table.cellAt(0, 0).lastCursorPosition().block():
        corner.deleteChar()
    bold = QTextCharFormat()
    bold.setFontWeight(QFont.Weight.Bold)
    for column in range(table.columns()):
        cursor = table.cellAt(0, column).firstCursorPosition()
        cursor.movePosition(QTextCursor.MoveOperation.EndOfBlock, QTextCursor.MoveMode.KeepAnchor)
        cursor.mergeCharFormat(bold)


def _box(lines: list[QTextBlock], colours: Theme) -> None:
    style = QTextFrameFormat()
    style.setBackground(QColor(colours.window))
    style.setPadding(10)
    document, end = lines[0].document(), lines[-1].position() + lines[-1].length() - 1
    line_style = lines[0].blockFormat()
    frame = selection(document, lines[0].position(), end).insertFrame(style)
    frame.firstCursorPosition().setBlockFormat(line_style)
    # A frame leaves an empty line on each side.
    for position in (frame.firstPosition() - 1, frame.lastPosition() + 1):
        gap = QTextBlockFormat()
        gap.setLineHeight(6, _LineHeight.FixedHeight.value)
        selection(document, position, position).setBlockFormat(gap)
