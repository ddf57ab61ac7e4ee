"""The same table, however it was saved or typed, is the same problem."""

import datetime
import re
import unicodedata

import pytest

from hta_gui.formats.kinds import build_problem
from tests.hta_gui.formats.samples import (
    STOPS,
    ods,
    one_stop,
    opened,
    pasted,
    problem_of,
    refused,
    warned,
    written,
    xlsx,
)

SEMICOLONS = STOPS.replace(",", ";").replace(".", ",")
HEADER, *ROWS = STOPS.splitlines(keepends=True)
SAVED = {
    "byte-order mark": STOPS.encode("utf-8-sig"),
    "Windows lines": STOPS.replace("\n", "\r\n").encode(),
    "Excel's Unicode text": STOPS.replace(",", "\t").encode("utf-16"),
    "UTF-16 without a mark": STOPS.encode("utf-16-be"),
    "Excel in Brazil": SEMICOLONS.encode("cp1252"),
    "Excel for MS-DOS": SEMICOLONS.encode("cp850"),
    "Excel for Macintosh": STOPS.replace("\n", "\r").encode("mac_roman"),
    "one stray byte": STOPS.encode().replace("é".encode(), b"\xe9"),
    "separate accents": unicodedata.normalize("NFD", STOPS),
    "thousands": SEMICOLONS.replace("1200", "1.200").replace("2450", "2.450"),
    "quoted thousands": STOPS.replace("1200", '"1,200"').replace("2450.25", '"2,450.25"'),
    "quoted decimal commas": re.sub(r"(-?\d+)\.(\d+)", r'"\1,\2"', STOPS),
    "units in cells": STOPS.replace("1200", "1200 kg").replace(",10,", ",10 min,"),
    "declared separator": "sep=;\n" + SEMICOLONS,
    "bars": STOPS.replace(",", "|"),
    "spaces around": STOPS.replace(",", " , "),
    "a title": "Entregas, março de 2026\n\n" + SEMICOLONS,
    "a padded title": "Deliveries,,,,,,,,\nDate:,2026-03-02,,,,,,,\n" + STOPS,
    "empty rows and columns": "".join(f",{row[:-1]},,\n,,,\n\n" for row in (HEADER, *ROWS)),
    "a totals row": STOPS + "Total,,,,,3685.75,32.5,,\n",
    "a nameless totals row": STOPS + ",,,,,3685.75,,,\n",
    "a note below": STOPS + "Printed on 2 March\n",
    "the header again": HEADER + ROWS[0] + HEADER + "".join(ROWS[1:]),
    "a row of units": HEADER + ",,,deg,deg,kg,min,,\n" + "".join(ROWS),
    "a row of dashes": HEADER + ",,,-,-,---,-,,\n" + "".join(ROWS),
    "a code fence": f"```csv\n{STOPS}```\n",
    "Portuguese": "Código,Nome,Tipo,Latitude,lng,Peso (kg),Tempo de serviço,janela início,Janela Fim\n"
    + "".join(ROWS),
    "other English": "ID,Customer,Type,Latitude,Long,Qty,ServiceTime,Open_From,Open_To\n" + "".join(ROWS),
    "hours with h": re.sub(r"0?(\d+):(\d\d)", r"\1h\2", STOPS),
    "dates": re.sub(r"(\d\d:\d\d)", r"02/03/2026 \1:00", STOPS),
    "dates with names": re.sub(r"(\d\d:\d\d)", r"2 Mar 2026 \1", STOPS),
    "parts of a day": re.sub(r"(\d\d):(\d\d)", lambda t: f"{int(t[1]) / 24 + int(t[2]) / 1440:.6f}", STOPS),
    "minutes": re.sub(r"(\d\d):(\d\d)", lambda t: str(60 * int(t[1]) + int(t[2])), STOPS),
    "one column of windows": re.sub(r"(:\d\d),(\d\d:)", r"\1 - \2", STOPS).replace("open,close", "window"),
    "one column of positions": re.sub(r"(-22\.\d+),(-47\.\d+)", r'"\1, \2"', STOPS).replace("lat,lon", "GPS"),
}


def meaning(dataset):
    problem = build_problem(dataset)
    return (
        problem.stops,
        problem.depots,
        problem.travel.points.tolist(),
        dataset.tables["stops"].column("name"),
    )


def test_the_clean_table():
    dataset = pasted(STOPS)
    stops, depots, points, names = meaning(dataset)
    assert [(s.id, s.demand, s.service, s.open, s.close) for s in stops] == [
        ("007", (1200,), 10, 510, 720),
        ("008", (35.5,), 7.5, 540, 1050),
        ("009", (2450.25,), 15, 780, 1080),
    ]
    assert (depots[0].id, depots[0].open, points[0], names[0]) == (
        "D",
        360,
        [-47.0608, -22.9056],
        "Padaria São João",
    )
    assert dataset.warnings == ()


@pytest.mark.parametrize("way", SAVED)
def test_saved_as_text(way, tmp_path):
    assert meaning(opened(written(tmp_path / "stops.csv", SAVED[way]))) == meaning(pasted(STOPS))


def typed_rows(time):
    def value(column, cell):
        if cell and 3 <= column <= 6:
            return float(cell)
        return time(cell) if ":" in cell else cell

    return [
        HEADER.strip().split(","),
        *([value(*c) for c in enumerate(row.strip().split(","))] for row in ROWS),
    ]


def test_saved_as_a_workbook(tmp_path):
    excel = xlsx(tmp_path / "a.xlsx", Sheet1=[["March"], [], *typed_rows(datetime.time.fromisoformat)])
    assert meaning(opened(excel)) == meaning(pasted(STOPS))
    assert meaning(opened(ods(tmp_path / "a.ods", typed_rows(str)))) == meaning(pasted(STOPS))


def test_a_stored_number_is_never_read_as_thousands(tmp_path):
    book = xlsx(
        tmp_path / "a.xlsx", Sheet1=[["x", "y", "demand"], [1, 1, 1.234], [2, 2, "2,5"], [3, 3, "1.500"]]
    )
    assert opened(book).tables["stops"].column("demand") == ("1.234", "2.5", "1500")


def test_an_error_in_a_workbook_is_named(tmp_path):
    import xlsxwriter

    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["x", "y", "demand"])
        sheet.write_row(1, 0, [1, 2])
        sheet.write_formula("C2", "=1/0", None, "#DIV/0!")
    assert "C2" in warned(opened(tmp_path / "a.xlsx"), "error-cells")


@pytest.mark.parametrize(
    ("text", "options", "loads"),
    [
        ("x;y;demand\n1;1;1.200\n2;2;35\n", {}, ("1200", "35")),
        ("x;y;demand\n1;1;1.200\n2;2;3.5\n", {}, ("1.2", "3.5")),
        ("x;y;demand\n1;1;1,200\n2;2;35\n", {}, ("1.2", "35")),
        ("x;y;demand\n1;1;1.200\n2;2;35\n", {"decimal": "point"}, ("1.2", "35")),
        ("x,y,demand\n1,1,1.200\n2,2,35\n", {}, ("1.2", "35")),
        ("x\ty\tdemand\n1,5\t1\t1.200\n2\t2\t35\n", {}, ("1200", "35")),
        ("x\ty\tdemand\n1.5\t1\t1,200\n2\t2\t35\n", {}, ("1200", "35")),
    ],
)
def test_a_mark_before_three_digits(text, options, loads):
    assert pasted(text, **options).tables["stops"].column("demand") == loads


def test_coordinates_have_no_thousands():
    assert pasted("lat;lon\n-22.905;-47.061\n").tables["stops"].column("lat") == ("-22.905",)


def test_a_number_that_nothing_settles_is_refused():
    assert "--decimal" in str(refused(pasted, "x\ty\tdemand\n1\t1\t1,200\n"))


@pytest.mark.parametrize(
    ("text", "minutes"),
    [
        ("08:30", 510),
        ("8h30", 510),
        ("8:30 AM", 510),
        ("8:30pm", 1230),
        ("12:15 am", 15),
        ("8h", 480),
        ("510", 510),
        ("0830", 510),
        ("08:30:30", 510.5),
        ("01:00+1", 1500),
        ("2026-03-02T08:30:00Z", 510),
        ("1899-12-30 08:30:00", 510),
    ],
)
def test_times(text, minutes):
    assert one_stop(open=text).open == minutes


def test_dates_count_from_the_first_midnight_of_all_tables(tmp_path):
    fleet = written(tmp_path / "fleet.csv", "id,shift_start\nvan,28/02/2026 22:00\n")
    problem = problem_of("x,y,open,close\n1,1,01/03/2026 08:00,01/03/2026\n", depot=(0, 0), vehicles=fleet)
    assert (problem.vehicles[0].shift_start, problem.stops[0].open, problem.stops[0].close) == (
        1320,
        1920,
        2880,
    )


def test_units_in_a_header_are_converted():
    assert one_stop(service_hours="1.5").service == 90
    assert one_stop(**{"service (s)": "90"}).service == 1.5


def test_degrees_minutes_and_seconds():
    problem = problem_of("lat\tlon\n22°30'36\" S\t47,5 O\n", depot=(-22, -47))
    assert problem.travel.points[1].tolist() == pytest.approx([-47.5, -22.51])


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("id,lat,lon\n1,-22,9,-47,1\n", "long-row"),
        ('id,x,y\n"a,1,1\nb,2,2\nc,3,3\n', "open-quote"),
        ("x,y,demand,demand\n1,1,2,3\n", "repeated-column"),
        ("id,x,y\n", "no-rows"),
    ],
)
def test_a_broken_table_is_refused(text, kind):
    assert refused(pasted, text).kind == kind


def test_a_stop_with_the_name_of_a_unit_is_a_stop():
    assert len(pasted("id,x,y\nm,,\nn,1,1\n").tables["stops"]) == 2


def test_a_stop_called_total_is_a_stop():
    express = pasted(STOPS + "010,Total Express,,-22.8,-47.1,1,32.5,,\n")
    assert express.tables["stops"].column("id")[-1] == "010"
    assert (
        pasted("name,x,y,demand\nA,1,5,2\nB,2,5,7\nTotal,4,4,4\n").tables["stops"].column("name")[-1]
        == "Total"
    )


@pytest.mark.parametrize(
    "text", ["8h – 12h", "SÃO JOÃO", "Öl für Müller", "Città", "Muñoz", "d’Arc n° 3", "Café à Orléans"]
)
def test_a_few_signs_show_their_code_page(text, tmp_path):
    path = written(tmp_path / "a.csv", f"name,x,y\n{text},1,1\n", "cp1252")
    assert opened(path).tables["stops"].column("name") == (text,)
