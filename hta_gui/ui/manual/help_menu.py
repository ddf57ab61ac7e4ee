"""The Help menu."""

from functools import partial
from importlib.metadata import version

from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QMenu, QMessageBox, QWidget

from hta_gui.words import tr
from solvers.internal import Phrase

FIRST_STEPS = {"districting": "first-districts.md", "routing": "first-routes.md"}
SEARCH_PAGE = "search-panel.md"
_CONTENTS = "README.md"
_PAGES = {
    _CONTENTS: Phrase("&Manual"),
    FIRST_STEPS["districting"]: Phrase("A first &district plan"),
    FIRST_STEPS["routing"]: Phrase("A first set of &routes"),
    "inputs.md": Phrase("Files and &columns"),
}


def show_page(parent: QWidget, page: str) -> None:
    from hta_gui.ui.manual.window import show_manual  # the window starts sooner without it

    show_manual(parent.window(), page)


def fill_help_menu(menu: QMenu, window: QWidget) -> None:
    for page, title in _PAGES.items():
        action = menu.addAction(tr(title), partial(show_page, window, page))
        if page == _CONTENTS:
            action.setShortcuts(QKeySequence.StandardKey.HelpContents)
    menu.addSeparator()
    menu.addAction(tr("&About HTA Planner"), partial(_about, window))


def _about(window: QWidget) -> None:
    template = "HTA Planner {version}\n\nDistricts and routes by adaptive tabu search. MIT licence."
    QMessageBox.about(window, tr("About HTA Planner"), tr(template, version=version("hta-planner")))
