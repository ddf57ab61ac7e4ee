"""Dragging a stop among 1,000, and panning among 10,000."""

from functools import partial

import numpy as np

from hta_gui.formats.data.options import ReadOptions
from hta_gui.formats.reading import read_pasted
from hta_gui.project.model.content import Content
from hta_gui.project.routing.rerouting import Place
from solvers import Budget
from tests.benchmarks.support import print_header, print_row
from tests.benchmarks.window_support import on_screen, real_window, show


def solved_day(count):
    places = np.random.default_rng(1).normal((-15.8, -47.9), 0.08, (count, 2))
    rows = "".join(f"{row},{lat:.6f},{lon:.6f},1,5,08:00,18:00\n" for row, (lat, lon) in enumerate(places))
    options = ReadOptions(capacity=25, depot=(-15.8, -47.9))
    content = Content(read_pasted("id,lat,lon,demand,service,open,close\n" + rows, options))
    content = content.with_request(budget=Budget(iterations=20_000))
    return content.with_result(content.start_run().finish(), content)


def main():
    print_header("Measure", "Value")
    with real_window() as window:
        show(window, solved_day(1000))
        window.lower_tabs.setCurrentWidget(window.routing.timeline)
        window.data.setCurrentWidget(window.routing.routes)
        window.routing.drag.take(0, 1)
        places = [Place(group.name, 1, 3) for group in window.workspace.summary.groups[:25]]
        print_row(
            "1,000 stops: a move of a drag",
            on_screen(partial(window.routing.drag.hold_over, place) for place in places),
        )
        print_row("1,000 stops: the drop", on_screen([window.routing.drag.drop]))
        show(window, solved_day(10_000))
        view = window.map.view
        step = view.picture.bounds.width() / 300
        print_row("10,000 stops: a frame of panning", on_screen([partial(view.box.translateBy, x=step)] * 30))


if __name__ == "__main__":
    main()
