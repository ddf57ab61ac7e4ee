"""A user who acts at random, answers questions at random, and never waits for anything to end."""

import random

import shapely
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication, QDialog, QMessageBox

from hta_gui.project.model.document import revision_of
from hta_gui.ui.main_window import MainWindow
from hta_gui.ui.widgets import choosing
from solvers import Refusal
from tests.hta_gui.formats.samples import layer_file, written
from tests.hta_gui.ui.user import User
from tests.samples import write_town, write_triangles


def orders(ids, load=2):
    lines = (f"s{n},Shop {n},{-15.8 + n % 5 / 90},{-47.9 + n % 7 / 90},{load},08:00,17:00" for n in ids)
    return "id,name,lat,lon,demand,open,close\ndepot,Depot,-15.8,-47.89,0,,\n" + "\n".join(lines)


def write_inputs(folder):
    """For each kind, a file to open first, and files that may be added to it."""
    census = "".join(f"8-{x}-{y},{200 + 10 * x}\n" for x in range(8) for y in range(8))
    points = "id,x,y,weight\n" + "".join(f"p{n},{n % 6},{n * 7 % 11},1\n" for n in range(24))
    river = shapely.LineString([(0.05, 0), (0.05, 0.06)])
    return {
        "districting": [
            write_town(folder / "town.geojson", 8, 8, ward=lambda x, y: f"w{int(3 * x)}"),
            written(folder / "census.csv", "id,population\n" + census),
            write_town(folder / "finer.geojson", 10, 12),
            write_town(folder / "elsewhere.geojson", 6, 6, west=3.0),
            written(folder / "schools.csv", "name,max,lat,lon\nWest,9000,0.04,0.02\nEast,7000,0.06,0.08\n"),
            layer_file(folder / "river.gpkg", [river], crs="EPSG:4326", name=["Rio"]),
        ],
        "routing": [
            written(folder / "orders.csv", orders(range(14))),
            written(folder / "corrected.csv", orders(range(3, 17), load=3)),
            written(folder / "late.csv", orders([40])),
            written(folder / "vans.csv", "id,capacity\nA,12\nB,12\nC,30\n"),
            written(folder / "one-van.csv", "id,capacity\nA,12\n"),
            write_triangles(folder),
        ],
        "clustering": [written(folder / "points.csv", points), written(folder / "fewer.csv", points[:150])],
    }


class Sitting(User):
    def __init__(self, qtbot, monkeypatch, folder, seed):
        self.random, self.folder = random.Random(seed), folder
        self.inputs = write_inputs(folder)
        self.originals = {}  # each document's content when it was opened
        self.typed = {}  # each word that was typed in a cell, and in which document
        self.failures, self.done = [], []
        self._watch = QTimer(interval=5)
        self._watch.timeout.connect(self.answer_question)
        self._watch.start()
        monkeypatch.setattr(choosing, "file_to_write", lambda parent, *about: self._file(parent, about[2]))
        monkeypatch.setattr(choosing, "file_of_a_type", lambda parent, *_: (self._file(parent, ".csv"), 0))
        monkeypatch.setattr(
            choosing, "file_to_open", lambda *_: self.random.choice(self.inputs["districting"])
        )
        super().__init__(qtbot, self._watched(MainWindow()))

    @property
    def workspace(self):
        return self.window.workspace

    def follow_window(self):
        """A change of language replaces the window, and closing it leaves none."""
        (window,) = MainWindow.open_windows() or [MainWindow()]
        if window is not self.window:
            super().__init__(self.qtbot, self._watched(window))

    def answer_question(self):
        if isinstance(box := QApplication.activeModalWidget(), QMessageBox):
            self.random.choice(box.buttons()).click()

    def end(self):
        self._watch.stop()
        for window in MainWindow.open_windows():
            window.workspace.close()
            window.close()

    def _activate(self):
        """Without waiting, since a dialog may have opened by itself."""
        self.window.activateWindow()
        self.qtbot.wait(1)

    def _watched(self, window):
        workspace = window.workspace
        workspace.failed.connect(lambda error: isinstance(error, Refusal) or self.failures.append(error))
        workspace.opened.connect(
            lambda: self.originals.setdefault(workspace.document, revision_of(workspace.content))
        )
        return window

    def _file(self, parent, ending):
        """A dialog that stays open for a moment, while work goes on behind it."""
        dialog = QDialog(parent)
        QTimer.singleShot(self.random.choice([0, 30, 150]), dialog.accept)
        before = self.workspace.document
        dialog.exec()
        dialog.deleteLater()
        assert self.workspace.document is before
        return self.random.choice([None, *(self.folder / f"out{n}{ending}" for n in range(3))])
