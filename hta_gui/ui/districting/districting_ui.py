"""The planner's tools and tab, tied together."""

from functools import lru_cache

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QWidget

from hta_gui.formats.data.columns import BY_COUNT, numeric_columns
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.options import DistrictingOptions
from hta_gui.formats.districting.district_rows import uses_table
from hta_gui.project.adding import Arrival
from hta_gui.project.districting import jobs
from hta_gui.project.districting.district_table import centres_of
from hta_gui.project.model.content import Content
from hta_gui.ui.districting.districts_panel import DistrictsPanel
from hta_gui.ui.districting.further_columns import FurtherColumns
from hta_gui.ui.districting.hovering import about_move
from hta_gui.ui.districting.map_tools import MapTools, Tool
from hta_gui.ui.districting.neighbours import Neighbours
from hta_gui.ui.districting.tool_strip import ToolStrip
from hta_gui.ui.map.map_view import MapView
from hta_gui.ui.state.binding import Binding
from hta_gui.ui.state.kind_ui import KindUi, Tab
from hta_gui.ui.state.workspace import Workspace
from hta_gui.ui.widgets import choosing
from hta_gui.ui.widgets.notice_bar import NoticeBar
from hta_gui.ui.widgets.parts import action
from hta_gui.words import tr
from solvers.internal import Phrase, Setting

_COLUMN_OPTIONS = ("keep_whole", "start_column", "lock_column")


class DistrictingUi(KindUi):
    def __init__(self, window: QWidget, workspace: Workspace, notices: NoticeBar, view: MapView) -> None:
        super().__init__(window)
        self._window, self._workspace, self._notices = window, workspace, notices
        self.map_tools: MapTools = MapTools(workspace, view)
        self.tool_strip: ToolStrip = ToolStrip(workspace, self.map_tools)
        self.panel = DistrictsPanel(workspace)
        self.tabs = [Tab(Phrase("Districts"), self.panel)]
        self.option_editor = self.further = FurtherColumns(workspace)
        neighbours = Neighbours(window, workspace, notices)
        self.load_table = action(self, tr("Load a district &table…"), self._choose_table)
        self.load_barriers = action(self, tr("Load &barriers…"), self._choose_barriers)
        self.remove_barriers = action(self, tr("&Remove all barriers"), neighbours.remove_barriers)
        self.gap = action(self, tr("&Neighbours across streets…"), neighbours.ask_gap)
        self.menu_title = tr("&Districts")
        self.actions = [self.load_table, self.load_barriers, self.remove_barriers, self.gap]
        self.changed.connect(self._refresh)

    def sorted_options(self, dataset: Dataset) -> tuple[list[Setting], list[Setting]]:
        options = jobs.options_of(dataset)
        described = {about.name: about for about in options.described()}
        for name in ("also_balance", *jobs.useless_options(dataset)):
            del described[name]
        first = ("job", *jobs.EVERYDAY_OPTIONS[options.job], "population")
        return [described.pop(name) for name in first if name in described], list(described.values())

    def with_option(self, content: Content, name: str, text: str) -> Content:
        if name != "job":
            return super().with_option(content, name, text)
        if text == "centres" and content.dataset.shapes is not None:
            QTimer.singleShot(0, self, self._offer_placing)
        return jobs.with_job(content, text)

    def shows_table(self, dataset: Dataset, name: str) -> bool:
        return uses_table(dataset) if name == "districts" else super().shows_table(dataset, name)

    def option_choices(self, dataset: Dataset) -> dict[str, list[str]]:
        return _column_choices(dataset)

    def tool_tip(self, row: int) -> str | None:
        if self.map_tools.tool is not Tool.BRUSH:
            return None
        return about_move(self._workspace.content, row, self.map_tools.district)

    def _refresh(self) -> None:
        dataset = self._workspace.content.dataset
        self.tool_strip.refresh()
        self.further.refresh(_column_choices(dataset)["population"])
        self.remove_barriers.setEnabled(dataset.barriers is not None)
        self.gap.setEnabled(dataset.shapes is not None)

    def _offer_placing(self) -> None:
        document = self._workspace.document
        if document and uses_table(document.content.dataset) and not centres_of(document.content.dataset):
            self.tool_strip.buttons[Tool.CENTRE].click()
            text = tr(
                "Click on the map to place each centre. Its “max” in the table is the most that it takes."
            )
            self._notices.inform(text, (tr("Load them from a file…"), self._choose_table))

    def _choose_table(self) -> None:
        self._choose(tr("Load a district table"), "districts", Arrival.DISTRICTS)

    def _choose_barriers(self) -> None:
        self._choose(tr("Load barriers"), "barriers", Arrival.BARRIERS)

    def _choose(self, title: str, kind: str, arrival: Arrival) -> None:
        binding = Binding(self._workspace)
        if (path := choosing.file_to_open(self._window, title, kind)) and binding.holds:
            self.file_chosen.emit(path, arrival)


@lru_cache(maxsize=1)
def _column_choices(dataset: Dataset) -> dict[str, list[str]]:
    assert isinstance(dataset.options, DistrictingOptions)
    units = dataset.tables["units"]
    numbers = [*numeric_columns(units), Phrase(BY_COUNT)]
    choices = {name: ["", *units.columns] for name in _COLUMN_OPTIONS}
    return choices | {"population": list(dict.fromkeys([*numbers, dataset.options.population]))}
