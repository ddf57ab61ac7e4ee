"""Merged cells, hidden rows, and what stands above the header."""

import pytest
import xlsxwriter

from hta_gui.formats.kinds import build_problem
from tests.hta_gui.formats.samples import ods, opened, pasted, problem_of, warned


def test_hidden_rows_are_left_out_unless_they_are_asked_for(tmp_path):
    with xlsxwriter.Workbook(path := tmp_path / "a.xlsx") as book:
        for name, rows in {
            "R&D fleet": [["id", "capacity"], ["old", 1], ["new", 2]],
            "Stops": [["id", "x", "y"], ["a", 1, 1], ["b", 2, 2]],
        }.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
            sheet.set_row(1 if "fleet" in name else 2, options={"hidden": True})
    dataset = opened(path)
    assert [dataset.tables[name].column("id") for name in ("stops", "vehicles")] == [("a",), ("new",)]
    assert ": b. To include it, use --hidden-rows" in warned(dataset, "hidden-rows")
    assert len(opened(path, hidden_rows=True).tables["stops"]) == 2


def test_merged_cells(tmp_path):
    with xlsxwriter.Workbook(path := tmp_path / "a.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.merge_range("A1:E1", "Round of Monday")
        for column, name in zip("ABC", ("id", "x", "y"), strict=True):
            sheet.merge_range(f"{column}2:{column}3", name)
        sheet.merge_range("D2:E2", "Window")
        sheet.write_row("D3", ["from", "to"])
        for row, name in enumerate("abc", 3):
            sheet.write_row(row, 0, [name, row, row, "08:00"])
        sheet.merge_range("E4:E5", "10:00")
    dataset = opened(path)
    assert dataset.tables["stops"].column("close") == ("10:00", "10:00", "")
    assert "merged" in warned(dataset, "merged-cells")


def test_hidden_rows_and_merged_cells_of_ods(tmp_path):
    def row(*texts, how="", last=""):
        cells = "".join(
            f'<table:table-cell office:value-type="string"><text:p>{t}</text:p></table:table-cell>'
            for t in texts
        )
        return f"<table:table-row {how}>{cells}{last}</table:table-row>"

    merged = '<table:table-cell table:number-rows-spanned="2" office:value-type="float" office:value="5"/>'
    rows = (
        row("id", "x", "y", "service")
        + row("a", 1, 1, last=merged)
        + row("b", 2, 2, last="<table:covered-table-cell/>")
    )
    stops = opened(
        ods(tmp_path / "a.ods", [], rows + row("c", 3, 3, how='table:visibility="filter"'))
    ).tables["stops"]
    assert (stops.column("id"), stops.column("service")) == (("a", "b"), ("5", "5"))


@pytest.mark.parametrize(
    "header",
    ["id,x,y,Zeitfenster,,Gewicht\n,,,von,bis,\n", ",Position,,Window,,\nid,x,y,Start,End,Weight\n"],
)
def test_a_header_of_two_rows(header):
    (stop,) = problem_of(header + "a,1,1,08:00,12:00,7\n", depot=(0, 0)).stops
    assert (stop.id, stop.open, stop.close, stop.demand) == ("a", 480, 720, (7,))


def test_the_upper_row_tells_equal_names_apart():
    text = ",Pickup,,Delivery,\nOrder,Lat,Lon,Lat,Lon\nA,50.1,8.1,50.2,8.2\n"
    assert [stop.after for stop in build_problem(pasted(text, depot=(50, 8))).stops] == [None, "A-pickup"]


def test_orders_above_the_header_are_named():
    text = "Street,Zip,Town\nHigh Street 1,1000,Ash\n\nid,x,y\na,1,1\n"
    assert "1 row above the header" in warned(pasted(text), "rows-above-header")
