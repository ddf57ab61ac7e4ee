"""pyqtgraph plots in the theme's colours."""

from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import QEvent
from PySide6.QtGui import QColor

from hta_gui.ui.widgets.look import theme
from hta_gui.words import number

_AXIS_WIDTH = 74


class ThemedView(pg.GraphicsView):  # type: ignore[misc]
    """A pyqtgraph view on the theme's paper."""

    def __init__(self) -> None:
        super().__init__(background=theme().paper)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() in (QEvent.Type.PaletteChange, QEvent.Type.StyleChange):
            self.setBackgroundBrush(QColor(theme().paper))
        super().changeEvent(event)


class _NumberAxis(pg.AxisItem):  # type: ignore[misc]
    def tickStrings(self, values: list[float], scale: float, spacing: float) -> list[str]:
        decimals = next((places for places in range(6) if abs(round(spacing, places) - spacing) < 1e-9), 6)
        return [number(value, ".3g" if abs(value) >= 1e8 else f",.{decimals}f") for value in values]


def new_plot() -> Any:
    """A plot that the mouse leaves alone."""
    axes = {side: _NumberAxis(side, maxTickLength=3) for side in ("left", "bottom")}
    plot = pg.PlotItem(axisItems=axes, enableMenu=False)
    plot.setMouseEnabled(False, False)
    plot.hideButtons()
    axes["left"].setWidth(_AXIS_WIDTH)
    for axis in axes.values():
        axis.enableAutoSIPrefix(False)
        axis.setStyle(maxTickLevel=1, maxTextLevel=0)
    colour_axes(plot)
    return plot


def colour_axes(plot: Any) -> None:
    for side in ("left", "bottom"):
        plot.getAxis(side).setPen(theme().line)
        plot.getAxis(side).setTextPen(theme().faint_ink)
