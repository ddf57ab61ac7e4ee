"""The dispatcher's journey, with two orders east of the depot and two west of it."""

import pytest
from PySide6.QtCore import QPoint, Qt, QTimer
from PySide6.QtWidgets import QApplication

from hta_gui.project.model.road_matrix import TravelSource
from hta_gui.project.routing.travel import is_stale, source_of, with_travel
from hta_gui.project.storage.project_file import write_project
from hta_gui.project.system.examples import EXAMPLES
from hta_gui.ui.widgets import choosing
from tests.data import data_path
from tests.roads import write_osm
from tests.servers import NominatimServer, OsrmServer, hurry

ORDERS = """id,name,lat,lon,demand,service,open,close
a,=1+1,-15.80,-47.87,5,10,08:00,08:15
b,<b>,-15.83,-47.87,5,10,09:00,12:00
c,São João,-15.80,-47.93,5,10,08:00,08:15
d,Café,-15.83,-47.93,5,10,09:00,12:00
"""


def routes(user):
    return {route.vehicle: route.stops for route in user.content.plan.routes}


def vehicle_of(user, stop):
    return next((vehicle for vehicle, stops in routes(user).items() if stop in stops), None)


def answer(user, **texts):
    """Fill in the next question, once it is asked."""

    def fill():
        question = QApplication.activeModalWidget()
        for name, text in texts.items():
            question.form.edited.emit(name, text)
        user.click(question.ok)

    QTimer.singleShot(0, fill)


@pytest.fixture
def dispatcher(user, tmp_path):
    """A new user, who answers the two questions."""
    (tmp_path / "monday.csv").write_text(ORDERS, encoding="utf-8")
    user.drop(tmp_path / "monday.csv")
    dialog = user.import_dialog()
    for name, text in {"depot": "-15.80, -47.90", "fleet": "3", "capacity": "10"}.items():
        user.enter(dialog.form.fields.editors[name], text)
        user.wait(dialog.open_button.isEnabled)
    user.click(dialog.open_button)
    user.solve("auto", 2000)
    assert sorted(routes(user).values()) == [("a", "b"), ("c", "d")]
    return user


def test_the_journey(dispatcher, tmp_path, qtbot):
    user, window = dispatcher, dispatcher.window
    east, west = vehicle_of(user, "a"), vehicle_of(user, "c")

    between_c_and_d = (user.pixel_of(2) + user.pixel_of(3)) / 2
    user.drag(window.map.view.viewport(), user.pixel_of(0), between_c_and_d)
    assert routes(user)[west] == ("c", "a", "d")
    assert {fault.kind for fault in user.content.summary.faults} == {"capacity", "late"}
    assert "carries 15, but holds 10" in window.status.line.text()
    user.click(window.routing.best_place_button)
    assert f"fits best on {east}" in user.notice
    user.click(window.notices.buttons[0])
    assert (routes(user)[east], user.content.report.feasible) == (("a", "b"), True)

    late_order = user.pixel_of(1) + QPoint(0, -40)
    user.key(Qt.Key.Key_A)
    user.drag(window.map.view.viewport(), late_order)
    assert list(user.content.report.unserved) == ["5"]
    results = window.results
    user.click_row(results.table, list(routes(user)).index(west))
    user.click(results.lock)
    user.click_row(results.table, list(routes(user)).index(east))
    user.click(results.group_action)
    user.solve("auto", 2000)
    assert (routes(user)[west], east in routes(user), user.content.report.feasible) == (
        ("c", "d"),
        False,
        True,
    )
    assert "3 stops have another vehicle" in user.notice
    user.click(window.notices.buttons[0])
    assert [line[0] for line in window.changes.comparison.moved.lines] == ["a  =1+1", "b  <b>", "5"]
    window.changes.comparison.close()

    with qtbot.waitSignal(window.saving.exported, timeout=60_000):
        window.saving.export_to(tmp_path / "routes.csv")
    assert "São João" in (tmp_path / "routes.csv").read_text(encoding="utf-8")

    window.workspace.close()
    (tmp_path / "tuesday.csv").write_text(ORDERS, encoding="utf-8")
    user.open(tmp_path / "tuesday.csv")
    assert (len(user.content.problem.depots), user.content.problem.vehicles[0].capacity) == (1, (10,))
    assert f"Still out of service: {east}." in str(user.content.dataset.warnings[1])
    assert [vehicle.id for vehicle in user.content.problem.vehicles if not vehicle.count] == [east]


def test_a_mended_position_takes_its_warning_with_it(dispatcher):
    def kinds():
        return [warning.kind for warning in dispatcher.content.dataset.warnings]

    dispatcher.type_in_cell("stops", 0, "lat", "15.8")
    assert "far-away" in kinds()
    dispatcher.type_in_cell("stops", 0, "lat", "-15.8")
    assert "far-away" not in kinds()


def test_a_bare_hour_is_not_taken_for_the_next_morning_and_the_complaint_goes_once_it_is_mended(dispatcher):
    dispatcher.type_in_cell("stops", 1, "close", "12")
    dispatcher.press("solve")
    assert "For the hour, write 12:00." in dispatcher.notice
    dispatcher.type_in_cell("stops", 1, "close", "12:00")
    assert (dispatcher.notice, dispatcher.content.problem.stops[1].close) == ("", 720)


def test_the_next_day_is_offered_the_same_roads(dispatcher, tmp_path):
    nodes = {1: (-47.87, -15.8), 2: (-47.87, -15.83), 3: (-47.93, -15.83), 4: (-47.93, -15.8)}
    write_osm(tmp_path / "ring.osm", nodes, [([1, 2, 3, 4, 1], {"highway": "primary"})])
    dispatcher.window.routing.roads.use(TravelSource("extract", str(tmp_path / "ring.osm")))
    dispatcher.wait(lambda: source_of(dispatcher.content))
    dispatcher.solve("auto", 50)
    dispatcher.window.workspace.close()
    (tmp_path / "tuesday.csv").write_text(ORDERS, encoding="utf-8")
    dispatcher.open(tmp_path / "tuesday.csv")
    assert ("ring.osm" in dispatcher.notice, source_of(dispatcher.content)) == (True, None)
    assert dispatcher.window.notices.buttons[1].text() == "Review the import…"
    dispatcher.click(dispatcher.window.notices.buttons[0])
    dispatcher.wait(lambda: source_of(dispatcher.content))


def test_wrong_cells_are_listed_before_a_file_without_a_depot_is_opened(user, tmp_path):
    (tmp_path / "orders.csv").write_text(ORDERS.replace("-47.87,5,", "-47.87,five,", 1), encoding="utf-8")
    user.drop(tmp_path / "orders.csv")
    listed = user.import_dialog().messages
    assert "“five”" in listed.item(0).text()
    assert "click on the map" in listed.item(1).text()


def test_a_stop_is_dragged_in_the_list_and_the_figures_follow_before_it_is_dropped(dispatcher, qtbot):
    view = dispatcher.window.routing.routes
    dispatcher.window.data.setCurrentWidget(view)
    first, before = dispatcher.content.plan.routes[0], dispatcher.content.report.distance

    def line(number):
        return view.visualRect(view.stops.index(number, 0)).center()

    qtbot.mousePress(view.viewport(), Qt.MouseButton.LeftButton, pos=line(2))
    qtbot.mouseMove(view.viewport(), line(6))
    assert dispatcher.window.workspace.summary.report.distance > dispatcher.content.report.distance == before
    qtbot.mouseRelease(view.viewport(), Qt.MouseButton.LeftButton, pos=line(6))
    assert sorted(map(len, routes(dispatcher).values())) == [1, 1, 2]
    dispatcher.drag(view.viewport(), line(1), line(view.stops.rowCount() - 1))
    assert list(dispatcher.content.report.unserved) == [first.stops[0]]
    dispatcher.press("undo")
    dispatcher.press("undo")
    assert dispatcher.content.plan.routes[0] == first


def test_a_stop_is_dragged_along_the_timeline(dispatcher):
    timeline = dispatcher.window.routing.timeline
    dispatcher.show_tab(timeline)
    report, y = timeline.lanes[0].report, round(timeline.row_box(0).center().y())
    earlier, later = (QPoint(round(timeline.axis.x(start + 8)), y) for start in report.schedule.arrivals)
    dispatcher.drag(timeline.viewport(), earlier, later)
    assert dispatcher.content.plan.routes[0].stops == report.route.stops[::-1]
    assert "closes at 08:15" in dispatcher.window.status.line.text()


def test_a_stop_is_moved_on_the_map(dispatcher):
    dispatcher.key(Qt.Key.Key_M)
    dispatcher.drag_over(0, 3)
    assert float(dispatcher.content.table.column("lon")[0]) == pytest.approx(-47.93, abs=0.001)


def test_each_territory_gets_its_own_driver(dispatcher):
    answer(dispatcher, count="2")
    dispatcher.window.routing.territories.trigger()
    dispatcher.wait(lambda: any(dispatcher.content.table.column("vehicle")))
    a, b, c, d = dispatcher.content.table.column("vehicle")
    assert a == b != c == d


def test_the_week_shows_who_is_visited_on_which_day(user):
    user.window.opening.open_example(EXAMPLES[4])
    user.wait(lambda: user.window.workspace.document)
    user.solve("auto", 500)
    user.show_tab(user.window.routing.week)
    for _, visits, allowed, *days in user.window.routing.week.grid.lines:
        served = [str(day) for day, vehicle in enumerate(days, 1) if vehicle]
        assert (len(served), "+".join(served) in allowed.split(";")) == (int(visits), True)


def test_roads_are_chosen_and_follow_a_stop_that_moves(user, monkeypatch):
    folder = data_path("deliveries/osm-porto-alegre")
    user.open(folder / "poa_points_of_interest.csv")
    assert "no depot" in user.notice
    user.drag_over(3)
    user.solve("auto", 500)
    straight = user.content.report.distance
    monkeypatch.setattr(choosing, "file_to_open", lambda *_: folder / "poa_osm.pbf")
    user.pick(user.window.routing.travel.combo, "extract")
    user.wait(lambda: source_of(user.content) and user.window.workspace.picture.roads)
    by_road = user.content.report.distance
    assert by_road > 1.2 * straight
    user.key(Qt.Key.Key_M)
    user.drag_over(14, 10)
    user.wait(lambda: not is_stale(user.content))
    assert user.content.report.distance != by_road
    user.press("undo")
    assert user.content.report.distance == by_road


def test_a_server_that_goes_down_loses_nothing(dispatcher, monkeypatch):
    hurry(monkeypatch)
    travel = dispatcher.window.routing.travel.combo
    with OsrmServer() as server:
        answer(dispatcher, address=server.url)
        dispatcher.pick(travel, "osrm")
        dispatcher.wait(lambda: any("/route/" in asked.path for asked in server.asked))
        assert server.url in travel.currentText()
    plan = dispatcher.content.plan
    dispatcher.key(Qt.Key.Key_M)
    dispatcher.drag_over(0, 3)
    dispatcher.wait(lambda: "127.0.0.1" in dispatcher.notice)
    assert (dispatcher.content.plan, is_stale(dispatcher.content)) == (plan, True)
    dispatcher.pick(travel, "straight")
    dispatcher.solve("auto", 500)
    assert not dispatcher.content.solution.out_of_date


def test_addresses_are_looked_up_or_placed_by_hand(user, tmp_path, monkeypatch):
    hurry(monkeypatch)
    orders = "id,type,address,lat,lon\nd,depot,,-30,-51.2\na,,Rua A 1,,\nb,,Nowhere,,\n"
    (tmp_path / "orders.csv").write_text(orders, encoding="utf-8")
    user.open(tmp_path / "orders.csv")
    with NominatimServer({"Rua A 1": [(-30.02, -51.22, 30)]}) as server:
        assert "2 rows have only an address" in user.notice
        answer(user, address=server.url)
        user.click(user.window.notices.buttons[0])
        user.wait(lambda: "1 of 2 addresses" in user.notice)
    user.click_cell("stops", 1, "id")
    user.key(Qt.Key.Key_M)
    user.drag(user.window.map.view.viewport(), user.pixel_of(0) + QPoint(40, 0))
    assert user.content.fault is None
    assert float(user.content.table.column("lat")[1]) == pytest.approx(-30.02, abs=0.001)


def test_a_projects_server_is_not_contacted_until_the_user_agrees(dispatcher, tmp_path, qtbot):
    with OsrmServer() as server:
        write_project(
            tmp_path / "theirs.htaplan", with_travel(dispatcher.content, TravelSource("osrm", server.url))
        )
        server.asked.clear()
        dispatcher.window.workspace.close()
        dispatcher.open(tmp_path / "theirs.htaplan")
        dispatcher.key(Qt.Key.Key_M)
        dispatcher.drag_over(0, 3)
        dispatcher.press("solve")
        qtbot.wait(200)
        assert (server.asked, server.url in dispatcher.notice) == ([], True)
        dispatcher.click(dispatcher.window.notices.buttons[0])
        dispatcher.wait(lambda: not is_stale(dispatcher.content))
