"""Small widgets and layouts that every panel uses."""

import html
from collections.abc import Callable

from PySide6.QtCore import QObject, QSize, Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import (
    QBoxLayout,
    QCheckBox,
    QComboBox,
    QHBoxLayout,
    QLabel,
    QLayout,
    QPushButton,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from hta_gui.project.model.bidi import left_to_right
from hta_gui.ui.widgets.look import icon

_CAPTION_WIDTH = 112


def label(text: str = "", tone: str = "", *, wrap: bool = False) -> QLabel:
    """A label that shows its text as typed, never as HTML."""
    widget = QLabel(text, textFormat=Qt.TextFormat.PlainText, wordWrap=wrap)
    widget.setProperty("tone", tone)
    return widget


def set_tone(widget: QLabel, tone: str) -> None:
    if widget.property("tone") != tone:
        widget.setProperty("tone", tone)
        widget.style().polish(widget)


def tip(text: str) -> str:
    """A tooltip that wraps, and shows its text as typed."""
    return f"<qt>{html.escape(left_to_right(text))}</qt>".replace("\n", "<br>")


def button(text: str, on_click: Callable[[], object], *, link: bool = False) -> QPushButton:
    widget = QPushButton(text.replace("&", "&&"))
    widget.clicked.connect(lambda: on_click())
    if link:
        widget.setObjectName("link")
        widget.setCursor(Qt.CursorShape.PointingHandCursor)
    return widget


def tool(icon_name: str, purpose: str) -> QToolButton:
    widget = QToolButton(autoRaise=True)
    widget.setIcon(icon(icon_name))
    widget.setToolTip(tip(purpose))
    widget.setAccessibleName(purpose)
    return widget


def check_box(text: str, purpose: str) -> QCheckBox:
    widget = QCheckBox(text)
    widget.setToolTip(tip(purpose))
    return widget


def row(*parts: QWidget | QLayout | None, margin: int = 0) -> QBoxLayout:
    """None is a space that stretches."""
    return _filled(QHBoxLayout(), parts, margin)


def column(*parts: QWidget | QLayout | None, margin: int = 0) -> QBoxLayout:
    return _filled(QVBoxLayout(), parts, margin)


def holding(layout: QLayout) -> QWidget:
    widget = QWidget()
    widget.setLayout(layout)
    return widget


def _filled(layout: QBoxLayout, parts: tuple[QWidget | QLayout | None, ...], margin: int) -> QBoxLayout:
    layout.setContentsMargins(margin, margin, margin, margin)
    for part in parts:
        if part is None:
            layout.addStretch(1)
        elif isinstance(part, QLayout):
            layout.addLayout(part)
        else:
            layout.addWidget(part)
    return layout


def fold(title: str, *parts: QWidget) -> tuple[QBoxLayout, QToolButton]:
    """Parts that show only once their title is clicked."""
    body = holding(column(*parts))
    body.hide()
    handle = QToolButton(autoRaise=True, arrowType=Qt.ArrowType.RightArrow)
    handle.setText(title)
    handle.setCheckable(True)
    handle.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    handle.setIconSize(QSize(10, 10))
    handle.toggled.connect(body.setVisible)
    handle.toggled.connect(
        lambda on: handle.setArrowType(Qt.ArrowType.DownArrow if on else Qt.ArrowType.RightArrow)
    )
    return column(handle, body), handle


def caption(text: str) -> QLabel:
    """All are equally wide, so that forms line up."""
    widget = label(text, wrap=True)
    widget.setFixedWidth(_CAPTION_WIDTH)
    return widget


def narrow_combo() -> QComboBox:
    """One that a long choice cannot widen."""
    policy = QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
    return QComboBox(sizeAdjustPolicy=policy, minimumContentsLength=6)


def action(
    parent: QObject,
    text: str,
    do: Callable[[], object],
    keys: QKeySequence.StandardKey | str = "",
    icon_name: str = "",
) -> QAction:
    made = QAction(text, parent)
    made.setIconText(text.replace("&", "").removesuffix("…"))
    made.setShortcuts([QKeySequence(keys)] if isinstance(keys, str) else QKeySequence.keyBindings(keys))
    if icon_name:
        made.setIcon(icon(icon_name))
    made.triggered.connect(lambda: do())
    return made
