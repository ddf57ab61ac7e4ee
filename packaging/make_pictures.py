"""Take the manual's pictures of the real window, in each language, by following its first steps.

python packaging/make_pictures.py

Each search has a seed, one thread and a count of iterations, so only the seconds shown differ between runs.
"""

import os
import re
import tempfile
import time
from collections.abc import Callable

import numpy as np
from PySide6.QtCore import QRect
from PySide6.QtGui import QColor, QImage, QPainter
from PySide6.QtWidgets import QApplication, QFrame, QWidget

from hta_gui.drawing.common.theme import LIGHT
from hta_gui.languages import LANGUAGES
from hta_gui.project.districting import painting
from hta_gui.project.model.content import Content
from hta_gui.project.routing import rerouting
from hta_gui.project.system.examples import EXAMPLES
from hta_gui.project.system.folders import resources
from hta_gui.ui.application import prepare_application
from hta_gui.ui.districting.map_tools import Tool
from hta_gui.ui.files.import_dialog import ImportDialog
from hta_gui.ui.main_window import MainWindow
from hta_gui.ui.manual import pages
from hta_gui.ui.state.solving import State

SCREEN = {"QT_QPA_PLATFORM": "offscreen", "QT_SCALE_FACTOR": "1.5"}  # as dense as a usual laptop's
WINDOW_SIZE = (1340, 760)
DIALOG_SIZE = (1060, 580)
PALETTE_SIZE = 128
PATIENCE_SECONDS = 600


def main() -> None:
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as homes:
        for code in LANGUAGES:
            os.environ.update(SCREEN, HTA_HOME=f"{homes}/{code}")
            prepare_application(code)
            take_pictures()


def take_pictures() -> None:
    window = MainWindow()
    window.resize(*WINDOW_SIZE)
    window.show()
    picture_start_page(window)
    picture_districts(window)
    picture_routes(window)
    picture_imports(window)
    picture_search(window)
    window.workspace.close()
    window.close()


def picture_start_page(window: MainWindow) -> None:
    pause()
    cards = window.start_page.findChildren(QFrame, "card")
    area = QRect()
    for card in cards:
        area |= QRect(card.mapTo(window, card.rect().topLeft()), card.size())
    save("start", window, area.adjusted(-14, -14, 14, 14))


def picture_districts(window: MainWindow) -> None:
    solve_example(window, "town.geojson", 20_000)
    save("districts", window)
    window.lower_tabs.setCurrentWidget(window.districting.panel)
    paint_across_a_border(window)
    save("brush", window)


def paint_across_a_border(window: MainWindow) -> None:
    """Give the first district all the units that touch it in one of its neighbours."""
    content = window.workspace.content
    assert content.dataset.graph is not None
    edges, plan = content.dataset.graph.edges, content.districting_plan
    pairs = np.vstack([edges, edges[:, ::-1]])
    beyond = pairs[(plan.assignment[pairs[:, 0]] == 0) & (plan.assignment[pairs[:, 1]] != 0), 1]
    units = beyond[plan.assignment[beyond] == np.bincount(plan.assignment[beyond]).argmax()]
    window.workspace.edit(None, lambda now: now.with_plan(painting.painted(now, plan, units, plan.names[0])))
    window.districting.tool_strip.buttons[Tool.BRUSH].click()


def picture_routes(window: MainWindow) -> None:
    solve_example(window, "timed-deliveries.csv", 60_000)
    window.data.setCurrentWidget(window.routing.routes)
    window.lower_tabs.setCurrentWidget(window.routing.timeline)
    save("routes", window)
    stop, late = with_a_late_stop(window.workspace.content)
    window.workspace.edit(None, lambda _: late)
    window.workspace.select([late.ids.index(stop)])
    window.routing.best_place.trigger()
    save("late-stop", window)
    window.notices.hide()


def with_a_late_stop(content: Content) -> tuple[str, Content]:
    """By the first move to the end of a route that breaks just one rule."""
    for route in content.routing_plan.routes:
        for stop in route.stops:
            end = rerouting.Place(route.vehicle, route.day, len(route.stops) - 1)
            moved = content.with_plan(rerouting.moved(content, stop, route.day, end))
            if moved.summary and len(moved.summary.faults) == 1:
                return stop, moved
    raise LookupError("no move makes a stop late")


def picture_imports(window: MainWindow) -> None:
    window.workspace.close()
    window.opening.open_file(resources() / "examples" / "town.geojson")
    dialog = import_dialog(window)
    save("import-map", dialog)
    dialog.reject()
    page = pages.path_of(pages.translated("first-routes.md")).read_text(encoding="utf-8")
    QApplication.clipboard().setText(re.findall(r"```csv\n(.*?)```", page, re.DOTALL)[0])
    window.commands.paste.trigger()
    dialog = import_dialog(window)
    for name, answer in (("fleet", "2"), ("capacity", "500")):
        dialog.form.fields.edited.emit(name, answer)
        wait(dialog.open_button.isEnabled)
    dialog.open_button.setFocus()
    save("import-stops", dialog)
    dialog.reject()


def picture_search(window: MainWindow) -> None:
    solve_example(window, "deliveries.csv", 900, "hta")
    window.search.whole_run.setChecked(True)
    save("search", window.lower_tabs)


def import_dialog(window: MainWindow) -> ImportDialog:
    wait(lambda: window.opening.dialog is not None)
    assert window.opening.dialog is not None
    window.opening.dialog.resize(*DIALOG_SIZE)
    return window.opening.dialog


def solve_example(window: MainWindow, file: str, iterations: int, method: str = "auto") -> None:
    window.workspace.close()
    window.opening.open_example(next(example for example in EXAMPLES if example.file == file))
    wait(lambda: window.workspace.document is not None)
    panel = window.solve_panel
    panel.method.setCurrentIndex(panel.method.findData(method))
    panel.more_budget.edited.emit("iterations", str(iterations))
    panel.more_budget.edited.emit("threads", "1")
    window.commands.solve.trigger()
    wait(lambda: window.solving.state is State.IDLE and not window.workspace.compiler.busy)


def wait(is_done: Callable[[], bool]) -> None:
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not is_done():
        if time.monotonic() > deadline:
            raise TimeoutError("the window did not get there")
        QApplication.processEvents()
        time.sleep(0.01)


def pause() -> None:
    """Maps and charts are drawn a moment after a change."""
    end = time.monotonic() + 1.5
    wait(lambda: time.monotonic() > end)


def save(name: str, widget: QWidget, area: QRect | None = None) -> None:
    pause()
    image = widget.grab(area or widget.rect()).toImage().convertToFormat(QImage.Format.Format_RGB32)
    image.setDevicePixelRatio(1)
    with QPainter(image) as painter:
        painter.setPen(QColor(LIGHT.line))
        painter.drawRect(image.rect().adjusted(0, 0, -1, -1))
    path = pages.path_of(pages.translated(pages.CONTENTS)).parent / "images" / f"{name}.png"
    path.parent.mkdir(exist_ok=True)
    if not image.convertToFormat(QImage.Format.Format_Indexed8, palette(image)).save(str(path), quality=0):
        raise OSError(f"cannot write {path}")
    print(f"{path}: {path.stat().st_size // 1000} kB")


def palette(image: QImage) -> list[int]:
    """Each next colour is the one that the palette so far serves worst, so flat areas stay exact."""
    colours, counts = np.unique(np.frombuffer(image.constBits(), np.uint32), return_counts=True)
    channels = colours.view(np.uint8).reshape(-1, 4).astype(float)
    errors, chosen = np.full(len(colours), 1e6), []
    for _ in range(PALETTE_SIZE):
        worst = (errors * counts).argmax()
        chosen.append(int(colours[worst]))
        errors = np.minimum(errors, ((channels - channels[worst]) ** 2).sum(axis=1))
    return chosen


if __name__ == "__main__":
    main()
