"""A real window to measure, with its own preferences."""

import os
import tempfile
import time
from contextlib import contextmanager

import numpy as np
from PySide6.QtCore import QEventLoop, Qt, QTimer
from PySide6.QtWidgets import QApplication

from hta_gui.exports.picture_file import use_offscreen_without_display
from hta_gui.project.model.document import Document
from hta_gui.ui.application import prepare_application
from hta_gui.ui.main_window import MainWindow
from hta_gui.ui.state.solving import State


@contextmanager
def real_window():
    use_offscreen_without_display()
    with tempfile.TemporaryDirectory() as os.environ["HTA_HOME"]:
        prepare_application()
        window = MainWindow()
        window.resize(1366, 768)
        window.show()
        try:
            yield window
        finally:
            window.workspace.close()
            window.close()


def wait(until=None, seconds=0.0):
    loop, deadline = QEventLoop(), time.perf_counter() + seconds
    timer = QTimer(interval=2, timerType=Qt.TimerType.PreciseTimer)
    timer.timeout.connect(
        lambda: time.perf_counter() >= deadline and (until is None or until()) and loop.quit()
    )
    timer.start()
    loop.exec()
    timer.stop()


def show(window, content):
    window.workspace.open(Document(content.checked()))
    wait(lambda: window.map.view.is_sharp and not window.workspace.compiler.busy, 0.3)


def solved(window):
    wait(lambda: window.solving.state is State.IDLE)
    return window.workspace.content.solution.run_info


def longest_pause(until=None, seconds=0.0):
    """The longest time in milliseconds for which the event loop did not answer."""
    beats = []
    timer = QTimer(interval=1, timerType=Qt.TimerType.PreciseTimer)
    timer.timeout.connect(lambda: beats.append(time.perf_counter()))
    timer.start()
    wait(until, seconds)
    timer.stop()
    return 1000 * float(np.diff(beats).max())


def on_screen(steps):
    """The median and the longest time in milliseconds from each step to its being painted."""
    times = []
    for step in steps:
        began = time.perf_counter()
        step()
        for _ in range(2):  # the scene passes its changes on in one round, and paints in the next
            QApplication.processEvents()
        times.append(1000 * (time.perf_counter() - began))
    return f"{np.median(times):.0f} ms (longest {max(times):.0f})"
