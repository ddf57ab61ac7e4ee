"""The window's colours and icons."""

from functools import cache
from pathlib import Path

import qtawesome
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QGuiApplication, QIcon, QPalette
from PySide6.QtWidgets import (
    QApplication,
)

from hta_gui.drawing.common.theme import DARK, LIGHT, Theme
from hta_gui.ui.widgets.preferences import preferences

_STYLE = """
QToolBar {{ border: none; border-bottom: 1px solid {line}; padding: 3px; spacing: 2px;
    background: {window}; }}
QToolBar QToolButton {{ padding: 4px 7px; }}
QToolButton#primary {{ background: {accent}; color: white; border: none; border-radius: 4px;
    padding: 5px 16px; font-weight: bold; }}
QToolButton#primary:disabled {{ background: {line}; color: {faint_ink}; }}
QSplitter::handle {{ background: {window}; }}
QTableView, QListWidget {{ border: 1px solid {line}; gridline-color: {window}; }}
QHeaderView::section {{ background: {window}; color: {faint_ink}; border: none; padding: 3px 5px;
    border-bottom: 1px solid {line}; }}
#tight QHeaderView::section {{ padding: 3px 2px; }}
QCheckBox::indicator:unchecked, QListWidget::indicator:unchecked {{ width: 12px; height: 12px;
    border: 1px solid {faint_ink}; border-radius: 2px; background: {paper}; }}
QCheckBox::indicator:disabled, QListWidget::indicator:disabled {{ border-color: {line}; }}
QDialogButtonBox {{ dialogbuttonbox-buttons-have-icons: 0; }}
QFrame#card {{ background: {paper}; border: 1px solid {line}; border-radius: 8px; }}
QFrame#notice {{ background: {paper}; border-bottom: 1px solid {line}; }}
QPushButton#link {{ border: none; color: {accent}; text-align: left; padding: 3px 0; background: none; }}
QPushButton#link:hover, QPushButton#link:focus {{ text-decoration: underline; }}
QLabel[tone="title"] {{ font-size: 24pt; font-weight: bold; }}
QLabel[tone="heading"] {{ color: {faint_ink}; font-weight: bold; }}
QLabel[tone="faint"] {{ color: {faint_ink}; }}
QLabel[tone="good"] {{ color: {good}; font-weight: bold; }}
QLabel[tone="bad"] {{ color: {bad}; }}
"""
_ROLES = {
    "window": ("Window", "Button", "AlternateBase"),
    "paper": ("Base", "ToolTipBase"),
    "ink": ("WindowText", "Text", "ButtonText", "ToolTipText"),
    "faint_ink": ("PlaceholderText",),
    "accent": ("Highlight", "Link", "Accent"),
}


def theme() -> Theme:
    return DARK if QGuiApplication.palette().window().color() == QColor(DARK.window) else LIGHT


def chosen_theme() -> str:
    return str(preferences().value("theme", "system"))


def choose_theme(name: str) -> None:
    preferences().setValue("theme", name)
    apply_theme()


def apply_theme() -> None:
    """Light or dark: as the user chose, or else as the system is."""
    application = QApplication.instance()
    assert isinstance(application, QApplication)
    system = DARK if application.styleHints().colorScheme() == Qt.ColorScheme.Dark else LIGHT
    chosen = {"light": LIGHT, "dark": DARK}.get(chosen_theme(), system)
    palette = QPalette(QColor(chosen.window))
    for colour, roles in _ROLES.items():
        for role in roles:
            palette.setColor(QPalette.ColorRole[role], QColor(getattr(chosen, colour)))
    palette.setColor(QPalette.ColorRole.HighlightedText, QColor("white"))
    for role in _ROLES["ink"]:
        palette.setColor(
            QPalette.ColorGroup.Disabled, QPalette.ColorRole[role], chosen.tint(chosen.faint_ink, 0.65)
        )
    application.setPalette(palette)
    application.setStyleSheet(_STYLE.format(**vars(chosen)))


def icon(name: str, colour: str = "#7b8594") -> QIcon:
    """The default grey reads on light and on dark."""
    found: QIcon = _icon_font().icon(f"mdi6.{name}", color=colour, color_disabled=QColor(128, 128, 128, 80))
    return found


@cache
def _icon_font() -> qtawesome.IconicFont:
    """From its own folder, since `qtawesome.icon` would install all its fonts into Windows for good."""
    folder = Path(qtawesome.__file__).with_name("fonts")
    font, names = (next(folder.glob(f"materialdesignicons6-*.{ending}")).name for ending in ("ttf", "json"))
    return qtawesome.IconicFont(("mdi6", font, names, str(folder)))
