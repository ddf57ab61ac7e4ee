"""How soon the window is up, how long it pauses while solving, and how soon Stop answers."""

import os
import subprocess
import sys
import tempfile
import time
from statistics import median
from unittest import mock

from hta_gui.formats.data.options import ReadOptions
from hta_gui.project.files import open_content
from hta_gui.project.model.edits import with_suggested_counts
from hta_gui.ui.state.solving import State
from solvers import Budget
from tests.benchmarks.support import data_folder, print_header, print_row
from tests.benchmarks.window_support import longest_pause, real_window, show, solved

START = """
import os
from hta_gui.ui import application
running = application.prepare_application()
window = application.MainWindow()
window.show()
window.grab()
os._exit(0)
"""
CASES = [
    ("benchmarks/cvrp-cmt/CMT5.vrp", "hta"),
    ("benchmarks/cvrp-x/X-n1001-k43.vrp", "auto"),
    ("maps/olinda-2010/olinda1.shp", "hta"),
    ("maps/minnesota-precincts/mn_08_16.zip", "auto"),
]


def seconds_to_start():
    began = time.perf_counter()
    subprocess.run([sys.executable, "-c", START], check=True)
    return time.perf_counter() - began


def content_of(file, method):
    options = ReadOptions(columns={"population": "V014"} if "olinda" in file else {})
    content = with_suggested_counts(open_content(data_folder() / file, options))
    settings = {"patience": "1000000000"} if method == "hta" else {}
    return content.with_request(method=method, settings=settings, budget=Budget(seconds=30))


def main():
    with real_window() as window:
        print_header("Run", "Longest pause", "Stop")
        for file, method in CASES:
            show(window, content_of(file, method))
            window.solve()
            pause = longest_pause(lambda: window.solving.latest and window.solving.latest.seconds > 3)
            began = time.perf_counter()
            window.solving.stop()
            solved(window)
            stop = 1000 * (time.perf_counter() - began)
            print_row(
                f"{window.workspace.content.dataset.name}, `{method}`", f"{pause:.0f} ms", f"{stop:.0f} ms"
            )
        with tempfile.TemporaryDirectory() as empty:
            show(window, content_of(CASES[0][0], "insertion"))
            with mock.patch.dict(os.environ, HTA_CACHE_DIR=empty):
                window.solve_panel.method.setCurrentIndex(window.solve_panel.method.findData("tabu"))
                window.solve()
                pause = longest_pause(lambda: window.solving.state is not State.COMPILING)
                window.solving.stop()
            print_row("First compilation", f"{pause:.0f} ms", "")
        print(f"\nFrom the command to a painted window: {median(seconds_to_start() for _ in range(3)):.2f} s")


if __name__ == "__main__":
    main()
