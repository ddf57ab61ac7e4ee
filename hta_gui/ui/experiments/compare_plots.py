"""Convergence curves and box plots of an experiment. Both show gaps, so that instances can be pooled."""

from collections import defaultdict
from collections.abc import Iterator, Mapping

import numpy as np
import pyqtgraph as pg
from PySide6.QtGui import QColor

from hta_gui.drawing.common.theme import group_colour
from hta_gui.project.experiments.experiment import Outcome
from hta_gui.project.experiments.standings import gap, references
from hta_gui.ui.widgets.look import theme
from hta_gui.ui.widgets.plots import ThemedView, colour_axes, new_plot
from hta_gui.words import tr
from solvers.internal import Floats

_CURVE_SAMPLES = 200


class _GapPlot(ThemedView):
    def __init__(self) -> None:
        super().__init__()
        self.plot = new_plot()
        self.plot.setLabel("left", tr("gap to best (%)"))
        self.plot.setContentsMargins(4, 8, 12, 0)
        self.setCentralItem(self.plot)

    def _variants(self, outcomes: list[Outcome]) -> Iterator[tuple[str, QColor, list[Outcome]]]:
        """Clear the plot, and give each variant's valid runs."""
        self.plot.clear()
        colour_axes(self.plot)
        runs = defaultdict(list)
        for outcome in outcomes:
            if outcome.feasible:
                runs[outcome.variant].append(outcome)
        for index, (variant, its_runs) in enumerate(runs.items()):
            yield variant, group_colour(index), its_runs


class ConvergencePlot(_GapPlot):
    """Each variant's mean gap against time."""

    def __init__(self) -> None:
        super().__init__()
        self.plot.setLabel("bottom", tr("seconds"))
        self._legend = self.plot.addLegend(offset=(-8, 2), verticalSpacing=-8)

    def present(self, outcomes: list[Outcome], best_known: Mapping[str, float] | None) -> None:
        reference = references(outcomes, best_known)
        times = np.linspace(0, max((outcome.seconds for outcome in outcomes), default=1.0), _CURVE_SAMPLES)
        self._legend.setLabelTextColor(theme().ink)
        worst_at_end = 0.0
        for variant, colour, runs in self._variants(outcomes):
            gaps = np.mean([_gaps_at(times, run, reference[run.instance]) for run in runs], axis=0)
            self.plot.plot(times, gaps, pen=pg.mkPen(colour, width=2), name=variant, antialias=True)
            worst_at_end = max(worst_at_end, float(gaps[_CURVE_SAMPLES // 10]))
        # The first plans are far off, and would flatten all that follows.
        self.plot.setYRange(0, 2 * worst_at_end or 1.0)


class BoxPlot(_GapPlot):
    """The least, the quartiles and the greatest of each variant's gaps."""

    def present(self, outcomes: list[Outcome], best_known: Mapping[str, float] | None) -> None:
        reference = references(outcomes, best_known)
        several_methods = len({outcome.method for outcome in outcomes}) > 1
        ticks = []
        for x, (variant, colour, runs) in enumerate(self._variants(outcomes)):
            gaps = [gap(run.objective, reference[run.instance]) for run in runs]
            least, lower, median, upper, most = np.percentile(gaps, [0, 25, 50, 75, 100])
            outline = pg.mkPen(theme().ink)
            self.plot.plot([x, x], [least, most], pen=outline)
            self.plot.addItem(
                pg.BarGraphItem(x=[x], y0=[lower], y1=[upper], width=0.5, brush=colour, pen=outline)
            )
            self.plot.plot([x - 0.25, x + 0.25], [median, median], pen=pg.mkPen(theme().ink, width=2))
            ticks.append((x, variant if several_methods else runs[0].settings or variant))
        self.plot.getAxis("bottom").setTicks([ticks])
        self.plot.setXRange(-0.5, len(ticks) - 0.5)


def _gaps_at(times: Floats, run: Outcome, reference: float) -> Floats:
    seconds, best = np.array(run.curve).T
    reached = np.maximum(np.searchsorted(seconds, times, side="right") - 1, 0)
    return np.array([gap(value, reference) for value in best])[reached]
