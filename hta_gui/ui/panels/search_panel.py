"""HTA at work: the cost curve over bands coloured by pattern, and how restricted the search is."""

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QEvent, QRectF, Qt, QTimer
from PySide6.QtWidgets import QSizePolicy, QStackedWidget, QWidget

from hta_gui.drawing.common.stage_words import PATTERN_MEANINGS, stage_in_words
from hta_gui.drawing.common.theme import PATTERN_COLOURS
from hta_gui.project.model.history import PATTERNS, History
from hta_gui.ui.manual.help_menu import SEARCH_PAGE, show_page
from hta_gui.ui.state.solving import Solving
from hta_gui.ui.widgets.look import theme
from hta_gui.ui.widgets.parts import check_box, column, label, row, tip, tool
from hta_gui.ui.widgets.plots import ThemedView, colour_axes, new_plot
from hta_gui.words import tr
from solvers.internal import Floats

_FOLLOWED_STAGES = 50
_SAMPLES = 700
_REFRESH_MILLISECONDS = 300


class SearchPanel(QWidget):
    def __init__(self, solving: Solving) -> None:
        super().__init__()
        self._solving = solving
        self.words = label()
        self.words.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.whole_run = check_box(tr("Whole run"), tr("Otherwise the latest stages are followed."))
        self.chart = SearchChart()
        empty = label(
            tr("Press Solve to watch the search: its cost, and how it tightens and relaxes itself."), "faint"
        )
        empty.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._pages = QStackedWidget()
        self._pages.addWidget(empty)
        self._pages.addWidget(self.chart)
        explain = tool("help-circle-outline", tr("How to read this panel"))
        explain.clicked.connect(lambda: show_page(self, SEARCH_PAGE))
        heading = row(self.words, *_legend(), self.whole_run, explain)
        heading.setStretch(0, 1)
        self.setLayout(column(heading, self._pages, margin=4))
        self._due = QTimer(self, singleShot=True, interval=_REFRESH_MILLISECONDS)
        self._due.timeout.connect(self.refresh)
        solving.progressed.connect(lambda: self._due.isActive() or self._due.start())
        solving.state_changed.connect(self.refresh)
        self.whole_run.toggled.connect(self.refresh)

    def refresh(self, *_: object) -> None:
        history = self._solving.history
        self._pages.setCurrentIndex(int(len(history.curve) > 1))
        stage = history.latest_stage
        self.words.setText(stage_in_words(stage, history.stage_before) if stage else self._without_stages())
        if len(history.curve) > 1:
            self.chart.present(history, self.whole_run.isChecked())

    def _without_stages(self) -> str:
        has_run = len(self._solving.history.curve) > 1
        return tr("No stages: HTA has not steered this search.") if has_run else ""

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.StyleChange and self.layout() is not None:
            self._due.start()
        super().changeEvent(event)


class SearchChart(ThemedView):
    def __init__(self) -> None:
        super().__init__()
        self._costs, self._levels = new_plot(), new_plot()
        self._costs.hideAxis("bottom")
        self._costs.setLabel("left", tr("cost"))
        self._levels.getAxis("left").setTicks([[(0.1, tr("free")), (0.9, tr("restricted"))]])
        self._levels.setYRange(0, 1.05, padding=0)
        self._levels.setFixedHeight(62)
        self._bands = pg.ImageItem(levels=(0, 255))
        self.current, self.best = pg.PlotCurveItem(connect="finite"), pg.PlotCurveItem(connect="finite")
        self.restrictiveness = pg.PlotCurveItem(fillLevel=0)
        for item in (self._bands, self.current, self.best):
            self._costs.addItem(item)
        self._levels.addItem(self.restrictiveness)
        layout = pg.GraphicsLayout()
        layout.setContentsMargins(4, 6, 14, 0)
        layout.setSpacing(3)
        layout.addItem(self._costs, 0, 0)
        layout.addItem(self._levels, 1, 0)
        self.setCentralItem(layout)
        self.setToolTip(
            tip(tr("Across: iterations. The thin line is the current cost, the thick one the best."))
        )

    def present(self, history: History, whole_run: bool) -> None:
        curve, bands = history.curve, history.bands
        if not whole_run and len(bands) > _FOLLOWED_STAGES:
            bands = bands[-_FOLLOWED_STAGES:]
            curve = curve[min(len(curve) - 2, int(np.searchsorted(curve[:, 0], bands[0, 0]))) :]
        curve = np.vstack([curve[:: 1 + len(curve) // _SAMPLES], curve[-1:]])
        first, last = curve[0, 0], max(curve[-1, 0], curve[0, 0] + 1)
        low, high = float(np.nanmin(curve[:, 1:])), float(np.nanmax(curve[:, 1:]))
        margin = 0.06 * (high - low) or 1.0
        colours = theme()
        pixel = self.devicePixelRatioF()  # pyqtgraph's pens count the screen's own pixels
        self.current.setData(curve[:, 0], curve[:, 1], pen=pg.mkPen(colours.ink), antialias=True)
        self.best.setData(curve[:, 0], curve[:, 2], pen=pg.mkPen(colours.good, width=2 * pixel))
        area = QRectF(first, low - margin, last - first, high - low + 2 * margin)
        self._present_stages(bands, area)
        self._costs.setRange(area, padding=0)
        self._levels.setXRange(first, last, padding=0)
        if self._costs.getAxis("left").textPen().color().name() != colours.faint_ink:
            colour_axes(self._costs)
            colour_axes(self._levels)

    def _present_stages(self, bands: Floats, area: QRectF) -> None:
        """Sampled at even steps, so that drawing costs the same for any number of stages."""
        colours = theme()
        steps = np.linspace(area.left(), area.right(), 2 * _SAMPLES)
        known = np.vstack([(0, 0, len(PATTERNS), 0), bands])  # the first row stands for no stage
        sampled = known[np.searchsorted(bands[:, 0], steps, side="right")]
        tints = [colours.tint(PATTERN_COLOURS[pattern], 0.3) for pattern in PATTERNS] + [
            colours.tint("gray", 0)
        ]
        table = np.array([(tint.red(), tint.green(), tint.blue()) for tint in tints], np.uint8)
        self._bands.setImage(table[sampled[:, 2].astype(int)][:, None], autoLevels=False)
        self._bands.setRect(area)
        jumps = np.flatnonzero(np.diff(sampled[:, 3]))
        corners = np.unique([0, *jumps, *(jumps + 1), len(steps) - 1])
        fill = colours.tint(colours.faint_ink, 0.4)
        self.restrictiveness.setData(steps[corners], sampled[corners, 3], pen=pg.mkPen(None), brush=fill)


def _legend() -> list[QWidget]:
    parts: list[QWidget] = []
    for pattern in PATTERNS:
        swatch, name = label("■"), label(tr(pattern.value) + "  ", "faint")
        swatch.setStyleSheet(f"color: {PATTERN_COLOURS[pattern]}")
        name.setToolTip(tip(tr(PATTERN_MEANINGS[pattern])))
        parts += [swatch, name]
    return parts
