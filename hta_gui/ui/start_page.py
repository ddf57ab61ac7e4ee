"""The first thing that a user sees."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QFrame, QLabel, QPushButton, QWidget

from hta_gui.project.model.blank import blank_groups, blank_routes
from hta_gui.project.system.examples import EXAMPLES
from hta_gui.ui.manual.help_menu import FIRST_STEPS, show_page
from hta_gui.ui.widgets.look import icon, theme
from hta_gui.ui.widgets.parts import button, column, holding, label, row, tip
from hta_gui.words import tr
from solvers.internal import Phrase

_TASKS = (
    (
        "districting",
        "map-outline",
        Phrase("Draw districts"),
        Phrase("Equal, contiguous and compact, from a shapefile, GeoJSON or GeoPackage."),
    ),
    (
        "routing",
        "truck-outline",
        Phrase("Plan routes"),
        Phrase("Short routes for a fleet, from a spreadsheet of stops or a benchmark file."),
    ),
    (
        "clustering",
        "chart-bubble",
        Phrase("Group points"),
        Phrase("Tight groups of limited size, from a spreadsheet of points with weights."),
    ),
)
_BLANKS = {"routing": blank_routes, "clustering": blank_groups}


class StartPage(QWidget):
    task_chosen = Signal(str)
    example_chosen = Signal(object)
    file_chosen = Signal(object)
    blank_chosen = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.example_buttons: dict[str, QPushButton] = {}
        self._recent = column()
        self._recent.setSpacing(0)
        middle = column(
            None,
            label("HTA Planner", "title"),
            label(
                tr("Choose a task, try an example, drop a file here, or paste cells from a spreadsheet."),
                "faint",
            ),
            row(*(self._card(*task) for task in _TASKS)),
            self._recent,
            None,
            None,
        )
        middle.setSpacing(14)
        self.setLayout(row(None, holding(middle), None))

    def list_recent(self, paths: list[Path]) -> None:
        while (item := self._recent.takeAt(0)) is not None:
            if widget := item.widget():
                widget.deleteLater()
        if paths:
            self._recent.addWidget(label(tr("RECENT"), "heading"))
        for path in paths[:5]:
            link = button(path.name, partial(self.file_chosen.emit, path), link=True)
            link.setToolTip(tip(str(path)))
            self._recent.addWidget(link)

    def _card(self, kind: str, icon_name: str, title: str, purpose: str) -> QFrame:
        picture = QLabel()
        picture.setPixmap(icon(icon_name, theme().accent).pixmap(44, 44))
        choose = button(tr(title) + "…", partial(self.task_chosen.emit, kind))
        choose.setStyleSheet("font-size: 12pt; font-weight: bold; padding: 8px;")
        links = column(label(tr("Examples (synthetic data)"), "faint"))
        links.setSpacing(0)
        for example in EXAMPLES:
            if example.kind == kind:
                link = button(tr(example.title), partial(self.example_chosen.emit, example), link=True)
                self.example_buttons[example.title] = link
                links.addWidget(link)
        if blank := _BLANKS.get(kind):
            links.addSpacing(8)
            links.addWidget(
                button(tr("Draw one from nothing"), partial(self.blank_chosen.emit, blank), link=True)
            )
        card = QFrame()
        card.setObjectName("card")
        card.setFixedWidth(280)
        layout = column(picture, choose, label(tr(purpose), wrap=True), links, None, margin=18)
        layout.setSpacing(12)
        if page := FIRST_STEPS.get(kind):
            guide = button(tr("Step by step"), partial(show_page, self, page), link=True)
            guide.setIcon(icon("book-open-page-variant-outline", theme().accent))
            layout.addWidget(guide)
        card.setLayout(layout)
        return card
