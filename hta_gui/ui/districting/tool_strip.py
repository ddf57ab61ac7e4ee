"""Above a district map: the tools, the district to paint, and how the units are shown."""

from functools import partial

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QComboBox, QSlider, QWidget

from hta_gui.drawing.common.theme import group_colour
from hta_gui.project.districting import painting
from hta_gui.project.model.parts import DENSITY
from hta_gui.ui.districting.map_tools import PAINTING_TOOLS, MapTools, Tool
from hta_gui.ui.map.tool_buttons import tool_buttons
from hta_gui.ui.state.workspace import Workspace
from hta_gui.ui.widgets.parts import label, narrow_combo, row, tip
from hta_gui.words import tr
from solvers.internal import Phrase


class ToolStrip(QWidget):
    def __init__(self, workspace: Workspace, tools: MapTools) -> None:
        super().__init__()
        self._workspace, self._tools = workspace, tools
        self.buttons = tool_buttons(tools.view, Tool, self._choose_tool)
        self.district, self.shade, self.outline = narrow_combo(), narrow_combo(), narrow_combo()
        self.district.setToolTip(tip(tr("The district to paint. Clicking one under Results chooses it too.")))
        self.district.currentIndexChanged.connect(self._set_district)
        self.size_slider = QSlider(Qt.Orientation.Horizontal)
        self.size_slider.setRange(1, 50)
        self.size_slider.setValue(tools.radius)
        self.size_slider.setFixedWidth(56)
        self.size_slider.setToolTip(tip(tr("The size of the brush.")))
        self.size_slider.valueChanged.connect(partial(setattr, tools, "radius"))
        self.shade.activated.connect(partial(self._set_display, "shade", self.shade))
        self.outline.activated.connect(partial(self._set_display, "outline", self.outline))
        shown = (label(tr("Shade"), "faint"), self.shade, label(tr("Outlines"), "faint"), self.outline)
        layout = row(*self.buttons.values(), self.district, self.size_slider, None, *shown, margin=2)
        layout.setSpacing(3)
        self.setLayout(layout)
        workspace.opened.connect(self.buttons[Tool.SELECT].click)
        workspace.shown.connect(self._show_shade)
        workspace.group_chosen.connect(self._choose_district)

    def _choose_tool(self, kind: Tool) -> None:
        self._tools.choose(kind)
        self.district.setEnabled(kind in PAINTING_TOOLS)
        self.size_slider.setEnabled(kind in (Tool.BRUSH, Tool.LOCK))
        self._offer_districts()

    def refresh(self) -> None:
        content = self._workspace.content
        self.setVisible(content.dataset.shapes is not None)
        if content.dataset.shapes is None:
            return
        columns = [(name, name) for name in content.table.columns]
        _offer(self.shade, [(tr("the plan"), ""), (tr("density"), DENSITY), *columns], "")
        _offer(self.outline, [(tr("none"), ""), *columns], content.display.outline)
        self._offer_districts()

    def _show_shade(self) -> None:
        """Until there is a plan, which may be a live one, the map shows the density."""
        shade = self._workspace.content.display.shade or ("" if self._workspace.summary else DENSITY)
        self.shade.setCurrentIndex(self.shade.findData(shade))

    def _offer_districts(self) -> None:
        content = self._workspace.content
        if content.dataset.shapes is None or content.fault:
            return
        names, chosen = painting.canvas(content).names, self.district.currentData()
        choices = [(tr("District {name}", name=name) if name.isdecimal() else name, name) for name in names]
        _offer(
            self.district, [*choices, (tr("no district"), "")], chosen if chosen in (*names, "") else names[0]
        )
        for index, name in enumerate(names):
            colour = QColor(content.display.colours.get(name) or group_colour(index))
            self.district.setItemData(index, colour, Qt.ItemDataRole.DecorationRole)
        self._set_district()

    def _choose_district(self, name: str) -> None:
        if (index := self.district.findData(name)) >= 0:
            self.district.setCurrentIndex(index)

    def _set_district(self, *_: object) -> None:
        self._tools.district = self.district.currentData() or None

    def _set_display(self, name: str, combo: QComboBox, *_: object) -> None:
        self._workspace.edit(
            Phrase("change the map"), lambda content: content.with_display(**{name: combo.currentData()})
        )


def _offer(combo: QComboBox, choices: list[tuple[str, str]], chosen: str) -> None:
    with QSignalBlocker(combo):
        if [value for _, value in choices] != [combo.itemData(index) for index in range(combo.count())]:
            combo.clear()
            for text, value in choices:
                combo.addItem(text, value)
            combo.view().setMinimumWidth(combo.view().sizeHintForColumn(0) + 50)
        combo.setCurrentIndex(combo.findData(chosen))
