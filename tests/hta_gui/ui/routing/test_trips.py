"""A fleet that must load twice, in the window."""

import pytest
from PySide6.QtCore import Qt

from hta_gui.project.routing import rerouting
from hta_gui.project.routing.timeline import Activity, intervals_of
from hta_gui.ui.language import speak_in_window
from hta_gui.ui.state.binding import CHANGED_MEANWHILE
from tests.hta_gui.formats.samples import written

ORDERS = """id,type,lat,lon,weight (kg),opening hours
D,depot,50.00,8.50,,
a,,50.02,8.52,4,08:00-12:00; 14:00-18:00
b,,50.02,8.53,4,08:00-12:00; 14:00-18:00
c,,49.98,8.47,4,08:00-12:00
d,,49.98,8.46,4,08:00-12:00
"""


@pytest.fixture
def short(user, tmp_path):
    """Who has solved with one van that holds half of the orders."""
    fleet = written(tmp_path / "vans.csv", "id,capacity (kg),shift\nV,8,07:30-17:30\n")
    user.open(written(tmp_path / "orders.csv", ORDERS), fleet)
    user.solve("auto", 500)
    user.wait(lambda: "With" in user.notice)
    return user


@pytest.fixture
def loading_twice(short):
    short.accept_offer("Allow second trips")
    short.wait(lambda: short.content.solution.run_info)
    return short


def trips(user):
    return sorted("".join(sorted(trip)) for trip in user.content.plan.routes[0].trips)


def test_the_shortage_is_told_in_figures_with_its_remedies(short):
    figures = "the orders weigh 16 kg and the vehicles hold 8"
    assert short.notice == f"2 stops are unserved: {figures}. With second trips, all are served."
    short.accept_offer("Add a vehicle")
    short.wait(lambda: short.content.solution.run_info)
    assert (short.content.report.feasible, len(short.content.plan.routes)) == (True, 2)


def test_the_button_allows_second_trips_and_solves_again(loading_twice):
    content = loading_twice.content
    assert (content.dataset.options.trips, content.report.feasible, trips(loading_twice)) == (
        "2",
        True,
        ["ab", "cd"],
    )
    assert Activity.LOADING in [part.activity for part in intervals_of(content.report.routes[0])]


def test_an_offer_does_not_outlive_the_data_that_it_was_tried_on(short):
    short.type_in_cell("stops", 0, "demand_kg", "1")
    short.accept_offer("Allow second trips")
    assert (short.content.dataset.options.trips, short.notice) == ("1", str(CHANGED_MEANWHILE))


def test_a_reload_is_taken_away_and_put_back_by_hand(loading_twice):
    user = loading_twice
    (reload,) = user.content.plan.routes[0].reloads
    user.window.workspace.select([user.content.ids.index(reload.before)])
    user.window.routing.reload.trigger()
    assert [fault.kind for fault in user.content.report.violations] == ["capacity"]
    user.window.routing.reload.trigger()
    assert (trips(user), user.content.report.feasible) == (["ab", "cd"], True)


def test_a_stop_between_two_trips_joins_the_one_with_room(loading_twice):
    content = loading_twice.content
    last = content.plan.routes[0].stops[-1]
    (route,) = rerouting.moved(content, last, 1, rerouting.Place("V", 1, 2)).routes
    assert (route.stops[2], list(map(len, route.trips))) == (last, [2, 2])


def test_trips_outlive_a_corrected_id_and_a_removed_stop(loading_twice):
    user = loading_twice
    (reload,) = user.content.plan.routes[0].reloads
    row = user.content.ids.index(reload.before)
    user.type_in_cell("stops", row, "id", "z")
    user.type_in_cell("depots", 0, "id", "yard")
    assert (user.content.report.feasible, user.content.plan.routes[0].reloads[0].depot) == (True, "yard")
    user.click_cell("stops", row, "id")
    user.click(user.window.data.pages["stops"].remove)
    assert (list(map(len, user.content.plan.routes[0].trips)), user.content.report.feasible) == ([2, 1], True)


def test_a_further_window_is_added_from_the_table_s_menu(short):
    page = short.window.data.pages["stops"]
    page.rules.menu().aboutToShow.emit()
    next(action for action in page.rules.menu().actions() if action.text().startswith("open_3")).trigger()
    short.type_in_cell("stops", 0, "open_3", "20:00")
    assert short.content.routing.stops[0].windows[-1][0] == 1200


def test_the_list_shows_the_window_that_is_met_and_its_tooltip_all(loading_twice):
    user, routes = loading_twice, loading_twice.window.routing.routes
    user.window.data.setCurrentWidget(routes)
    line = next(n for n, (lane, at) in enumerate(routes.stops.lines) if at is not None and lane.rows[at] == 0)
    cell = routes.stops.index(line, 2)
    assert cell.data() == "08:00–12:00"
    assert "08:00–12:00, 14:00–18:00" in cell.data(Qt.ItemDataRole.ToolTipRole)


def test_no_limit_is_shown_and_typed_in_the_user_s_language(short):
    panel = short.window.solve_panel
    editors = panel.options.editors | panel.more_options.editors
    assert editors["max_ride"].placeholderText() == "unlimited"
    speak_in_window("pt_BR")
    try:
        for name in ("trips", "max_ride"):
            short.enter(editors[name], "ilimitado")
    finally:
        speak_in_window("en")
    options = short.content.dataset.options
    assert (editors["trips"].text(), options.trips, options.max_ride) == ("ilimitado", "unlimited", None)
