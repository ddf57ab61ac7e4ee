"""Times and lengths of time, as people type them."""

import datetime
import math

import pytest

from hta_gui.formats.kinds import build_problem
from tests.hta_gui.formats.samples import on_the_ground, opened, pasted, refused, warned, written, xlsx

ALWAYS = (0, math.inf)


def hours(start, end):
    return 60 * start, 60 * end


def windows(dataset):
    return [(stop.open, stop.close) for stop in build_problem(dataset).stops]


def van(tmp_path, **cells):
    fleet = written(
        tmp_path / "fleet.csv", "\t".join(["id", *cells]) + "\n" + "\t".join(["v", *cells.values()])
    )
    dataset = on_the_ground({"name": ["a"]}, vehicles=fleet)
    return build_problem(dataset).vehicles[0], dataset


@pytest.mark.parametrize(
    ("texts", "window"),
    [
        (
            "9-5|9 to 5|9am-5|9:00-5:00|09:00-05:00|9a-5p|9-5 p.m.|09:00 17:00|0900-1700|900-1700",
            hours(9, 17),
        ),
        (
            "1-3pm|1-3|1 to 3 PM|13-15 Uhr|dalle 13 alle 15|entre 13h et 15h|tussen 13 en 15 uur",
            hours(13, 15),
        ),
        ("11-1pm|11-1|11am-1", hours(11, 13)),
        ("8.30-12.00|8,5-12|8u30-12u|8:30 am - noon|8:30-12am|510-720", hours(8.5, 12)),
        ("22-6|22:00-06:00|10pm-6am|10-6am|de 22h a 6h", hours(22, 30)),
        ("18-8|18:00-08:00", hours(18, 32)),
        ("11:00-02:00", hours(11, 26)),
        ("8-8", hours(8, 20)),
        ("until 5|bis 17 Uhr|avant 17h|hasta las 17:00|<17:00", hours(0, 17)),
        ("after 2|not before 2pm|ab 14 Uhr|a partir das 14h", hours(14, math.inf)),
        ("24h|24 horas|24/7|Any time|ganztags|todo el día", ALWAYS),
        ("00:00-00:00|0-24", hours(0, 24)),
        ("2026-03-02 08:00-12:00|2026-03-02T08:00/2026-03-02T12:00", hours(8, 12)),
    ],
)
def test_a_window_in_one_cell(texts, window):
    read = {text: windows(on_the_ground({"window": [text]}))[0] for text in texts.split("|")}
    assert read == dict.fromkeys(read, window)


def test_what_rests_on_custom_is_noted():
    for text in ("9-5", "morning", "10:00"):
        assert text in warned(on_the_ground({"window": [text]}), "assumed-hours")
    assert not on_the_ground({"window": ["1-3pm", "08:00-12:00", "24h"]}).warnings


def test_the_other_rows_show_whether_small_hours_are_in_the_night():
    assert windows(on_the_ground({"window": ["9-11", "2-4"]}))[1] == hours(14, 16)
    assert windows(on_the_ground({"window": ["2-10", "4-6", "6-8"]}))[::2] == [hours(14, 22), hours(18, 20)]
    assert windows(on_the_ground({"window": ["22-24", "2-4"]}))[1] == hours(2, 4)
    assert windows(on_the_ground({"window": ["13:00-15:00", "2:00-4:00"]}))[1] == hours(2, 4)


@pytest.mark.parametrize("text", ["Mon-Fri 9-5", "9-5 sharp", "8-12, Sat 9-11", "closed"])
def test_no_word_of_a_window_is_dropped(text):
    assert text in str(refused(build_problem, on_the_ground({"Opening hours": ["8-12", text]})))


@pytest.mark.parametrize(
    ("opening", "closing", "note"),
    [
        ("510", "1020", ""),
        ("8.30", "17.00", "hours"),
        ("8,5", "17", "hours"),
        ("08:30", "17", "hours"),
        ("8:30", "5", "hours"),
        ("830", "1700", "hours and minutes"),
        ("83000", "170000", "hours and minutes"),
        ("30600", "61200", "seconds"),
        ("1772440200", "1772470800", "since 1970"),
        ("from 8:30", "until 5pm", ""),
        ("08:30-17:00", "", ""),
        ("1900-01-01 08:30:00", "1900-01-01 17:00:00", ""),
    ],
)
def test_a_window_in_two_columns(opening, closing, note):
    dataset = on_the_ground({"open": [opening], "close": [closing]})
    assert windows(dataset) == [hours(8.5, 17)]
    assert note in warned(dataset, "time-unit") if note else not dataset.warnings


@pytest.mark.parametrize(("cells", "unit"), [(("8", "17"), "hours"), (("800", "1200"), "hhmm")])
def test_what_can_be_minutes_stays_so_until_the_user_says_otherwise(cells, unit):
    columns = {"open": cells[:1], "close": cells[1:]}
    assert windows(on_the_ground(columns)) == [tuple(map(int, cells))]
    assert f"--times {unit}" in warned(on_the_ground(columns), "doubtful-times")
    settled = on_the_ground(columns, times=unit)
    assert (windows(settled)[0][0], settled.warnings) == (480, ())


def test_the_option_keeps_minutes_and_marks_what_does_not_fit():
    assert windows(on_the_ground({"open": ["830"], "close": ["1700"]}, times="minutes")) == [(830, 1700)]
    assert "890" in str(refused(build_problem, on_the_ground({"open": ["890"]}, times="hhmm")))


def test_a_plane_has_times_of_its_own():
    dataset = pasted("x,y,open,close,service\n1,1,500,2000,900\n", depot=(0, 0))
    assert (windows(dataset), build_problem(dataset).stops[0].service) == ([(500, 2000)], 900)


def test_the_fleet_s_clock_times_show_that_plain_numbers_are_hours(tmp_path):
    fleet = written(tmp_path / "fleet.csv", "id,shift\nvan,07:00-18:00\n")
    assert windows(on_the_ground({"open": ["8"], "close": ["17"]}, vehicles=fleet)) == [hours(8, 17)]


def test_what_a_spreadsheet_makes_of_typed_times(tmp_path):
    def book(**cells):
        path = xlsx(tmp_path / "a.xlsx", Stops=[["lat", "lon", *cells], [50.1, 8.6, *cells.values()]])
        return opened(path, depot=(50, 8.5))

    assert windows(book(open=datetime.time(8), close=datetime.datetime(1900, 1, 1, 0, 0))) == [hours(8, 24)]
    for date in ("2026-12-08", "8-Dec"):
        assert refused(build_problem, book(window=date)).values["remedy"].kind == "date-for-window"


@pytest.mark.parametrize(
    ("texts", "minutes"),
    [
        ("10|10'|0:10|00:10:00|10:00|600s|PT10M|600|0.006944|10 Min.", 10),
        ("1:30|1h30|1h 30m|1,5 h|1 hora e meia|1,5 Std|90 minuten", 90),
        ("half an hour|meia hora", 30),
    ],
)
def test_service(texts, minutes):
    read = {
        text: build_problem(on_the_ground({"service": [text]})).stops[0].service for text in texts.split("|")
    }
    assert read == dict.fromkeys(read, minutes)


def test_service_is_in_seconds_where_the_windows_are():
    dataset = on_the_ground({"service": ["300"], "open": ["28800"], "close": ["43200"]})
    assert build_problem(dataset).stops[0].service == 5
    alone = on_the_ground({"service": ["300"]})
    assert (build_problem(alone).stops[0].service, bool(warned(alone, "doubtful-duration"))) == (300, True)


@pytest.mark.parametrize(
    ("text", "rest", "note"),
    [
        ("45", (45, 0, math.inf), ""),
        ("01:00", (60, 0, math.inf), ""),
        ("1", (60, 0, math.inf), "duration-unit"),
        ("12:00", (60, 720, 780), "break-times"),
        ("12h às 13h30", (90, 720, 810), "break-times"),
    ],
)
def test_a_lunch_is_a_length_or_a_time(text, rest, note, tmp_path):
    vehicle, dataset = van(tmp_path, Lunch=text)
    assert (vehicle.rest.minutes, vehicle.rest.open, vehicle.rest.close) == rest
    assert [warning.kind for warning in dataset.warnings] == [note] * bool(note)


def test_a_working_day_is_a_length_or_a_shift(tmp_path):
    assert van(tmp_path, Jornada="8")[0].max_duration == 480
    assert van(tmp_path, Jornada="08:00-17:00")[0].shift_end == 1020
