"""Panning, zooming and painting on Minnesota and on 300,000 units, and what live drawing costs a solver."""

import tempfile
from functools import partial
from pathlib import Path
from statistics import median

import numpy as np
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

from hta_gui.formats.data.options import ReadOptions
from hta_gui.project.files import open_content
from hta_gui.project.model import edits
from hta_gui.ui.districting.map_tools import Tool
from solvers import Budget
from solvers.districting import DistrictingPlan
from tests.benchmarks.reading import write_map
from tests.benchmarks.support import data_folder, print_header, print_row
from tests.benchmarks.window_support import longest_pause, on_screen, real_window, show, solved


def measure_map(window, name):
    view = window.map.view
    window.lower_tabs.setCurrentWidget(window.districting.panel)
    step = view.picture.bounds.width() / 300
    print_row(f"{name}: a frame of panning", on_screen([partial(view.box.translateBy, x=step)] * 30))
    print_row(f"{name}: a frame of zooming", on_screen([partial(view.box.scaleBy, (0.98, 0.98))] * 30))
    view.fit()
    print_row(
        f"{name}: longest pause while sharpening", f"{longest_pause(lambda: view.is_sharp, 0.3):.0f} ms"
    )
    window.districting.tool_strip.buttons[Tool.BRUSH].click()
    path = [view.viewport().rect().center() + QPoint(4 * step - 80, 2 * step - 40) for step in range(25)]
    QTest.mousePress(view.viewport(), Qt.MouseButton.LeftButton, pos=path[0])
    moves = [partial(QTest.mouseMove, view.viewport(), point) for point in path[1:]]
    print_row(f"{name}: a move of the brush, with its figures", on_screen(moves))
    QTest.mouseRelease(view.viewport(), Qt.MouseButton.LeftButton, pos=path[-1])


def measure_live_drawing(window, content):
    """The same iterations, in turn without and with the window."""
    content = content.with_request(budget=Budget(iterations=12_000))
    alone, watched = [], []
    for _ in range(7):
        show(window, content)
        alone.append(content.start_run().finish().seconds)
        window.solve()
        watched.append(solved(window).seconds)
    slowing = 100 * (median(watched) / median(alone) - 1)
    spread = (
        f"alone {min(alone):.2f} to {max(alone):.2f} s, watched {min(watched):.2f} to {max(watched):.2f} s"
    )
    print_row("Minnesota: live drawing slows the solver by", f"{slowing:.0f}% ({spread})")


def large_map():
    with tempfile.TemporaryDirectory() as folder:
        write_map(Path(folder) / "large.gpkg", 300_000, 0.0)
        content = open_content(Path(folder) / "large.gpkg", ReadOptions())
    order = content.dataset.graph.centres.argsort(axis=0).argsort(axis=0)
    blocks = (order * (5, 4) // len(order)) @ (4, 1)
    plan = DistrictingPlan(blocks.astype(np.int64), tuple(map(str, range(1, 21))))
    return content.with_options({"districts": 20}).with_plan(plan)


def main():
    minnesota = open_content(data_folder() / "maps/minnesota-precincts/mn_08_16.zip", ReadOptions())
    print_header("Measure", "Value")
    with real_window() as window:
        show(window, edits.set_option(minnesota, "start_column", "CONGDIST"))
        measure_map(window, "Minnesota")
        measure_live_drawing(window, minnesota.with_options({"districts": 8}))
        show(window, large_map())
        measure_map(window, "300,000 units")


if __name__ == "__main__":
    main()
