"""The columns of real fleets."""

import math

import pytest

from hta_gui.formats.kinds import KINDS, build_problem
from hta_gui.formats.summary import inspected
from tests.hta_gui.formats.samples import (
    changed,
    on_the_ground,
    one_stop,
    pasted,
    problem_of,
    refused,
    warned,
    written,
)

STOPS = "id,type,x,y\nN,depot,0,0\nS,depot,9,0\na,,1,0\n"
LUNCH = ((480, 720), (840, 1080))


@pytest.fixture
def with_fleet(tmp_path):
    return lambda fleet, stops=STOPS: pasted(stops, vehicles=written(tmp_path / "fleet.csv", fleet))


@pytest.mark.parametrize(
    "columns",
    [
        {"window": ["08:00-12:00; 14:00-18:00"]},
        {"Opening hours": ["14:00-18:00 / 08:00-12:00"]},
        {"Horário": ["8h-12h e 14h-18h"]},
        {"window": ["8-12, 14-18"]},
        {"window": ["08:00-12:00 14:00-18:00"]},
        {"window": ["08:00-10:00; 09:00-12:00"], "window_2": ["14:00-18:00"]},
        {"open": ["08:00"], "close": ["12:00"], "open_2": ["14:00"], "close_2": ["18:00"]},
        {
            "TimeWindowStart1": ["8:00"],
            "TimeWindowEnd1": ["12:00"],
            "TimeWindowStart2": ["2 PM"],
            "TimeWindowEnd2": ["6 PM"],
        },
        {
            "Window 1 start": ["08:00"],
            "Window 1 end": ["12:00"],
            "Window 2 start": ["14:00"],
            "Window 2 end": ["18:00"],
        },
    ],
)
def test_several_windows(columns):
    assert build_problem(on_the_ground(columns)).stops[0].windows == LUNCH


def test_both_windows_are_shown_beside_what_was_typed():
    (about,) = (
        c for c in inspected(on_the_ground({"window": ["8-12; 14-18"]})).columns if c.role == "window"
    )
    assert about.readings == ["08:00–12:00; 14:00–18:00"]


def test_the_columns_of_a_stop():
    cells = {"late_minutes": "10", "ready": "09:30", "max_ride": "45", "setup": "4", "prize": "0"}
    stop = one_stop(**cells, route_position="Última", service_per_type="van=5; truck=1h")
    assert (stop.late_minutes, stop.ready, stop.max_ride, stop.setup, stop.prize) == (10, 570, 45, 4, 0)
    assert (stop.position, stop.service_by("truck")) == ("last", 60)


@pytest.mark.parametrize(
    ("opening", "closing", "times"),
    [("ready", "due", (30, 0)), ("Ready time", "close", (30, 0)), ("ready", "close", (0, 30))],
)
def test_ready_opens_a_window_only_as_the_literature_has_it(opening, closing, times):
    stop = one_stop(**{opening: "30", closing: "90"})
    assert (stop.open, stop.ready) == times


def test_an_option_is_for_the_rows_that_say_nothing(with_fleet):
    dataset = with_fleet("id,trips\nA,3\nB,\n", "x,y,type,max_ride\n0,0,depot,\n1,1,,20\n2,2,,\n")
    problem = build_problem(changed(dataset, trips="unlimited", max_ride=45.0))
    assert [v.trips for v in problem.vehicles] + [s.max_ride for s in problem.stops] == [3, None, 20, 45]


def test_the_columns_of_a_vehicle(with_fleet):
    header = "id,start,end,trips,reload_at,max_stops,max_driving,speed_factor,break_after"
    breaks = "break_minutes,break_minutes_2,break_from_2,break_to_2"
    (van,) = build_problem(
        with_fleet(f"{header},{breaks}\nV,none,N,2,S;N,0,4h,0.8,300,15,30,12:00,14:00\n")
    ).vehicles
    assert (van.start, van.end, van.trips, van.reload_at, van.max_stops) == (None, 0, 2, (1, 0), 0)
    assert (van.max_driving, van.speed_factor, van.break_after) == (240, 0.8, 300)
    assert [(rest.minutes, rest.open, rest.close) for rest in van.breaks] == [
        (15, 0, math.inf),
        (30, 720, 840),
    ]


def test_a_vehicle_s_own_place_becomes_a_depot_and_it_reloads_at_the_real_ones(with_fleet):
    problem = build_problem(with_fleet("id,x,y\nV,5,5\nW,,\n"))
    home, other = problem.vehicles
    assert problem.travel.points[problem.depots[home.start].place].tolist() == [5, 5]
    assert (home.end, home.reload_at, other.start) == (home.start, (0, 1), 0)


def test_a_split_shift_is_one_id_whose_later_row_is_like_the_first(with_fleet):
    dataset = with_fleet("id,capacity,shift_start,shift_end\nV,9,16:00,20:00\nV,,08:00,11:00\n")
    assert not warned(dataset, "repeated-id")
    assert [(v.name(0), v.capacity) for v in build_problem(dataset).vehicles] == [
        ("V (2)", (9,)),
        ("V", (9,)),
    ]


@pytest.mark.parametrize(("north", "south"), [("N", "S"), ("1", "2"), ("North", "South")])
def test_a_column_of_depots_ids_marks_no_row_as_a_depot(north, south):
    problem = problem_of(f"id,type,x,y,depot\n{north},depot,0,0,\n{south},depot,9,0,\na,,1,0,{south}\n")
    assert (len(problem.depots), problem.stops[0].depot) == (2, 1)


def test_a_column_depot_may_still_mark_the_depots_or_be_about_something_else():
    assert [depot.id for depot in problem_of("id,x,y,depot\nD,0,0,yes\na,1,0,no\n").depots] == ["D"]
    assert "plays no part" in warned(pasted("id,x,y,depot\na,1,0,East\n", depot=(0, 0)), "unused-depots")


def test_a_stop_may_list_its_vehicles():
    problem = problem_of("x,y,vehicle\n1,1,A; B\n2,2,C\n", depot=(0, 0))
    assert ([vehicle.id for vehicle in problem.vehicles], problem.stops[0].fixed_to) == (
        list("ABC"),
        ("A", "B"),
    )


def test_dated_windows_give_each_date_its_routes(with_fleet):
    stops = "id,type,x,y,open,close\nD,depot,0,0,,\na,,1,0,2026-03-02 09:00,2026-03-02 10:00\n"
    stops += "b,,2,0,2026-03-04 09:00,2026-03-04 10:00\nc,,3,0,11:00,12:00\n"
    problem = build_problem(with_fleet("id,shift_start,shift_end\nV,08:00,17:00\n", stops))
    assert [(stop.patterns, stop.open) for stop in problem.stops] == [
        (((1,),), 540),
        (((3,),), 540),
        ((), 660),
    ]


def test_visits_on_free_days_are_spread_unless_their_days_are_spelt_out():
    assert one_stop(visits="2", days="Mon-Fri").spread
    assert not one_stop(days="1+2;4+5").spread


@pytest.mark.parametrize(
    "cells",
    [
        {"late_minutes": "-5"},
        {"prize": "high"},
        {"max_ride": "-1"},
        {"setup": "a while"},
        {"ready": "soon"},
        {"route_position": "middle"},
        {"depot": "Z"},
        {"after": "a", "pickup": "1"},
        {"min_gap": "5", "visits": "2", "days": "Mon-Fri"},
        {"close_2": "never"},
    ],
)
def test_a_wrong_cell_of_a_stop_is_refused_with_its_row(cells):
    blank = "," * len(cells)
    text = f"id,type,x,y,{','.join(cells)}\nN,depot,0,0{blank}\nS,depot,9,0{blank}\n"
    text += f"a,,1,0,{','.join(cells.values())}\n"
    assert f"In row 1 of the stops (a), {next(iter(cells))} cannot be" in str(refused(problem_of, text))


@pytest.mark.parametrize(
    ("column", "text"),
    [
        ("trips", "0"),
        ("trips", "1.5"),
        ("reload_at", "Z"),
        ("max_stops", "-1"),
        ("speed_factor", "0"),
        ("travel_profile", "bike"),
    ],
)
def test_a_wrong_cell_of_a_vehicle_is_refused_with_its_row(with_fleet, column, text):
    message = refused(build_problem, with_fleet(f"id,{column}\nA,\nB,{text}\n"))
    assert f"In row 2 of the vehicles (B), {column} cannot be" in str(message)


def test_shifts_that_overlap_are_refused_with_the_row(with_fleet):
    message = refused(build_problem, with_fleet("id,shift_start,shift_end\nV,08:00,12:00\nV,11:00,15:00\n"))
    assert "In row 2" in str(message)


def test_a_rule_that_can_have_no_effect_is_noted(with_fleet):
    fleet = "id,shift_start,shift_end,break_minutes,break_from,break_to\nV,14:00,20:00,30,11:00,13:00\n"
    notes = KINDS["routing"].option_notes
    assert [note.kind for note in notes(with_fleet(fleet))] == ["idle-break"]
    assert [note.kind for note in notes(changed(pasted(STOPS), timing="late"))] == ["idle-timing"]


@pytest.mark.parametrize(("header", "more"), [("Disponível", ""), ("Status", "X,5,active\n")])
def test_an_odd_cell_does_not_put_a_vehicle_that_is_not_available_on_the_road(with_fleet, header, more):
    message = refused(build_problem, with_fleet(f"id,capacity,{header}\nW,5,no\nV,5,yse\n{more}"))
    assert f"row 2 of the vehicles (V), {header} cannot be “yse?”. Give 1 if it is available" in str(message)


def test_an_odd_date_does_not_merge_the_days():
    rows = "D,depot,0,0,\na,,1,0,2026-03-02\nb,,2,0,2026-03-03\nc,,3,0,2026-02-30\n"
    message = refused(build_problem, pasted("id,type,x,y,date\n" + rows))
    assert "(c), date cannot be “2026-02-30”" in str(message)


@pytest.mark.parametrize(
    ("column", "orders", "expected"),
    [
        ("date", ["2026-03-02,2026-03-02 10:00", "2026-03-03,2026-03-03 10:00"], (2, [600, 600])),
        ("date", ["2026-03-02,2026-03-01 16:00", "2026-03-02,2026-03-02 09:00"], (1, [0, 540])),
        ("date", ["02/03/2026,09:00", "03/03/2026,04/03/2026 09:00"], (2, [540, 1980])),
        ("window", ["2026-03-02 08:00-12:00,2026-03-01 16:00", "2026-03-02 08:00-12:00,"], (1, [0, 0])),
    ],
)
def test_goods_are_ready_at_a_time_of_their_order_s_date(column, orders, expected):
    rows = "".join(f"s{number},,1,{number},{order}\n" for number, order in enumerate(orders))
    problem = build_problem(pasted(f"id,type,x,y,{column},ready\nD,depot,0,0,,\n{rows}"))
    assert (problem.days, [stop.ready for stop in problem.stops]) == expected


def test_a_vehicle_with_no_start_does_not_reload_at_a_driver_s_home(with_fleet):
    problem = build_problem(with_fleet("id,start,x,y\nV,none,,\nW,,5,5\n"))
    assert [list(problem.reloads_of(vehicle)) for vehicle in problem.vehicles] == [[0, 1], [0, 1]]


def test_a_driver_s_address_with_no_position_is_refused_with_both_remedies(with_fleet):
    stops = "id,type,lat,lon\nD,depot,50,8\na,,50.1,8\n"
    message = str(refused(build_problem, with_fleet("id,capacity,address\nV,5,Rua A 5\n", stops)))
    assert "--geocoder. To begin at the depot, leave --column vehicles.address= empty." in message


def test_a_rule_for_stops_in_a_depot_s_row_is_noted():
    dataset = pasted("id,type,x,y,window\nD,depot,0,0,08:00-12:00; 14:00-18:00\na,,1,0,\n")
    assert "open_2 is only for stops" in warned(dataset, "not-for-depots")


def test_values_that_are_likely_slips_are_noted(with_fleet):
    stops = "id,type,lat,lon\nD,depot,50,8\na,,50.1,8\n"
    dataset = with_fleet("id,cost_per_km,max_driving,break_after\nV,2,8,\nW,,,300\n", stops)
    assert warned(dataset, "no-cost").startswith("No cost is given for W,")
    assert "8 was read as minutes" in warned(dataset, "doubtful-duration")
    assert [note.kind for note in KINDS["routing"].option_notes(dataset)] == ["idle-break-after"]
