"""A corrected list of orders or vehicles, on an open document."""

import pytest

from hta_gui.formats.data.options import ReadOptions
from hta_gui.formats.data.progress import unheard
from hta_gui.project import adding, files
from hta_gui.project.model import edits
from hta_gui.project.model.solving_again import going_on
from hta_gui.project.storage.project_file import read_project, write_project
from solvers import Refusal
from solvers.routing import Route, RoutingPlan
from tests.hta_gui.formats.samples import written

HEADER = "id,name,address,lat,lon,weight (kg)\n"
ROWS = {n: f"0{n},Shop {n},{n} High St,-15.8{n},-47.9{n},{n}00\n" for n in range(1, 7)}


@pytest.fixture
def monday(tmp_path):
    fleet = written(tmp_path / "fleet.csv", "id,capacity (kg)\nA,1500\nB,1500\n")
    path = written(tmp_path / "monday.csv", HEADER + "".join(ROWS.values()))
    content = files.open_content(path, ReadOptions(depot=(-15.8, -47.9), vehicles=fleet))
    return content.with_plan(RoutingPlan((Route("A", ("01", "02", "03", "04")), Route("B", ("05", "06")))))


@pytest.fixture
def add(tmp_path):
    def added(content, text, name="revised.csv", **how):
        return adding.with_table(content, written(tmp_path / name, text), ReadOptions(), unheard, **how)

    return added


def listed(addition):
    return [(change.id, change.what, *filter(None, change[3:])) for change in addition.changes]


def test_rows_are_matched_by_id_and_shown_as_added_changed_or_gone(monday, add):
    rows = ROWS | {2: "", 3: ROWS[3].replace(",300", ",350"), 7: "07,Shop 7,7 High St,-15.87,-47.97,10\n"}
    addition = add(monday, HEADER + "".join(reversed(rows.values())))
    assert listed(addition) == [("07", "added"), ("03", "changed", "demand_kg", "300", "350"), ("02", "gone")]
    assert str(addition.news[0]) == "Stops from revised.csv: 1 added, 1 changed, 1 gone."
    content = addition.content
    assert (content.plan.routes[0].stops, list(content.report.unserved)) == (("01", "03", "04"), ["07"])
    assert going_on(content).problem.start == content.plan
    assert content.dataset.tables["vehicles"] == monday.dataset.tables["vehicles"]


def test_the_user_s_own_edits_stay_even_after_saving(monday, add, tmp_path):
    content = edits.set_cells(
        monday, "stops", [(0, "lat", "-15.7"), (1, "demand_kg", "1"), (0, "vehicle", "A")]
    )
    content = edits.add_row(edits.remove_ids(content, ["04"]), "stops")
    write_project(tmp_path / "p.htaplan", content)
    text = HEADER + "".join((ROWS | {2: ROWS[2].replace(",200", ",250")}).values())
    addition = add(read_project(tmp_path / "p.htaplan"), text)
    assert listed(addition) == [("02", "changed", "demand_kg", "1", "250"), ("04", "stays removed")]
    table = addition.content.table
    assert (table.column("lat")[0], table.column("vehicle")[0], addition.content.ids) == (
        "-15.7",
        "A",
        content.ids,
    )
    assert add(addition.content, text).content is addition.content


def test_a_list_of_addresses_keeps_each_pin_unless_its_address_has_changed(monday, add):
    text = "id,address\n" + "".join(f"{n},{n} {'Low' if n == 2 else 'High'} St\n" for n in ROWS)
    assert add(monday, text).content.table.column("lat")[:3] == ("-15.81", "", "-15.83")


def test_a_short_list_in_other_units_corrects_its_rows_and_spares_the_rest(monday, add):
    addition = add(monday, "id;Peso (t)\n2;0,25\n")
    assert listed(addition) == [("02", "changed", "demand_kg", "200", "250")]
    assert (addition.spared, addition.content.ids) == (("01", "03", "04", "05", "06"), monday.ids)


def test_without_ids_the_rows_are_matched_by_name(monday, add):
    text = HEADER[3:] + "Kiosk,9 Low St,-15.89,-47.99,5\n" + "".join(row[3:] for row in ROWS.values())
    assert [what for _, what in listed(add(monday, text))] == ["added"]


@pytest.mark.parametrize(("mark", "said"), [("x", "No row of"), ("0", "but for other places")])
def test_another_day_s_orders_change_nothing_unless_they_are_added(monday, add, mark, said):
    text = HEADER + "".join(f"{mark}{n},Other {n},{n} Low St,-15.7{n},-47.8{n},1\n" for n in ROWS)
    with pytest.raises(Refusal, match=said):
        add(monday, text)
    content = add(monday, text, as_new_rows=True).content
    assert (content.ids[:6], len(set(content.ids)), content.plan) == (monday.ids, 12, monday.plan)


def test_a_repeated_id_is_refused(monday, add):
    with pytest.raises(Refusal, match="several rows for 01"):
        add(monday, HEADER + ROWS[1] + "".join(ROWS.values()))


def test_a_corrected_fleet_is_matched_too(monday, add):
    addition = add(monday.starting_from_plan(frozenset("AB")), "id,capacity (t)\nA,2\nC,1\n", "new list.csv")
    assert listed(addition) == [
        ("A", "changed", "capacity_kg", "1500", "2000"),
        ("C", "added"),
        ("B", "gone"),
    ]
    assert (addition.content.table, addition.content.request.locked) == (monday.table, {"A"})
