import threading

import pyogrio
import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QApplication, QComboBox, QLineEdit

from hta_gui.exports.registry import export as export_plan
from hta_gui.formats.kinds import plan_from_column
from hta_gui.project import files
from hta_gui.project.model.content import Content
from hta_gui.project.model.document import Document
from hta_gui.project.system.examples import first_example
from hta_gui.ui.widgets.preferences import preferences
from solvers.routing import Route, RoutingPlan


@pytest.fixture
def planner(user, tmp_path):
    preferences().setValue("folder", str(tmp_path))
    content = Content(first_example("districting").read())
    user.window.workspace.open(
        Document(content.with_plan(plan_from_column(content.dataset, "neighbourhood")))
    )
    return user


def export(user, file_type):
    def answer():
        dialog = QApplication.activeModalWidget()
        types = dialog.findChild(QComboBox, "fileTypeCombo")
        for _ in range(types.findText(file_type, Qt.MatchFlag.MatchStartsWith)):
            user.qtbot.keyClick(types, Qt.Key.Key_Down)
        user.enter(dialog.findChild(QLineEdit, "fileNameEdit"), "out")

    QTimer.singleShot(0, answer)
    user.press("export")
    user.wait(lambda: not user.notice.startswith("Writing"))


@pytest.mark.parametrize(
    ("file_type", "name", "start"),
    [
        ("PDF report", "out.pdf", b"%PDF"),
        ("Picture of the map", "out.png", b"\x89PNG"),
        ("Vector drawing", "out.svg", b"<?xml"),
        ("Dual graph", "out.graph.json", b'{"directed"'),
    ],
)
def test_the_file_type_sets_the_ending(planner, tmp_path, file_type, name, start):
    export(planner, file_type)
    assert planner.notice == f"Written to {tmp_path / name}"
    assert (tmp_path / name).read_bytes().startswith(start)


def test_units_and_dissolved_districts_are_file_types_and_notes_are_shown(planner, tmp_path):
    export(planner, "Shapefile: units")
    assert "neighbourhood → neighbourh" in planner.notice
    assert pyogrio.read_info(tmp_path / "out.shp")["features"] == len(planner.content.ids)
    export(planner, "GeoPackage: dissolved")
    assert pyogrio.read_info(tmp_path / "out.gpkg")["features"] == len(planner.content.plan.names)


def test_the_window_lives_on_during_an_export_and_hears_of_its_failure(planner, tmp_path, monkeypatch):
    go_on, write = threading.Event(), export_plan
    monkeypatch.setattr("hta_gui.ui.files.saving.export", lambda *given: go_on.wait(20) and write(*given))
    planner.window.saving.export_to(tmp_path / "nowhere" / "out.gpkg")
    assert planner.notice == "Writing out.gpkg…"
    go_on.set()
    planner.wait(lambda: "folder that exists" in planner.notice)


def test_a_dispatcher_is_offered_sheets_a_workbook_and_maps(user, tmp_path):
    preferences().setValue("folder", str(tmp_path))
    content = Content(first_example("routing").read())
    plan = RoutingPlan((Route(content.problem.vehicles[0].name(0), content.ids[:3]),))
    user.window.workspace.open(Document(content.with_plan(plan)))
    export(user, "PDF report with a route sheet")
    assert b"google.com/maps/dir" in (tmp_path / "out.pdf").read_bytes()
    for file_type, ending in {"Excel": "xlsx", "GPX": "gpx", "KML": "kml", "GeoJSON": "geojson"}.items():
        export(user, file_type)
        assert files.with_plan_file(content, tmp_path / f"out.{ending}").plan == plan
