"""The planner's tools and tab, tied together."""

from functools import lru_cache

from PySide6.QtWidgets import QWidget

from hta_gui.formats.data.columns import BY_COUNT, numeric_columns
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.options import DistrictingOptions
from hta_gui.ui.districting.districts_panel import DistrictsPanel
from hta_gui.ui.districting.hovering import about_move
from hta_gui.ui.districting.map_tools import MapTools, Tool
from hta_gui.ui.districting.tool_strip import ToolStrip
from hta_gui.ui.map.map_view import MapView
from hta_gui.ui.state.kind_ui import KindUi, Tab
from hta_gui.ui.state.workspace import Workspace
from solvers.internal import Phrase

_COLUMN_OPTIONS = ("keep_whole", "start_column", "lock_column")


class DistrictingUi(KindUi):
    everyday_options = ("districts", "tolerance", "population")

    def __init__(self, window: QWidget, workspace: Workspace, view: MapView) -> None:
        super().__init__(window)
        self._workspace = workspace
        self.map_tools: MapTools = MapTools(workspace, view)
        self.tool_strip: ToolStrip = ToolStrip(workspace, self.map_tools)
        self.panel = DistrictsPanel(workspace)
        self.tabs = [Tab(Phrase("Districts"), self.panel)]
        self.changed.connect(self.tool_strip.refresh)

    def option_choices(self, dataset: Dataset) -> dict[str, list[str]]:
        return _column_choices(dataset)

    def tool_tip(self, row: int) -> str | None:
        if self.map_tools.tool is not Tool.BRUSH:
            return None
        return about_move(self._workspace.content, row, self.map_tools.district)


@lru_cache(maxsize=1)
def _column_choices(dataset: Dataset) -> dict[str, list[str]]:
    assert isinstance(dataset.options, DistrictingOptions)
    units = dataset.tables["units"]
    numbers = [*numeric_columns(units), Phrase(BY_COUNT)]
    choices = {name: ["", *units.columns] for name in _COLUMN_OPTIONS}
    return choices | {"population": list(dict.fromkeys([*numbers, dataset.options.population]))}
