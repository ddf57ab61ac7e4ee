"""What was understood is shown, and one cause gives one message."""

from hta_gui.formats.kinds import build_problem
from hta_gui.formats.summary import inspected
from tests.hta_gui.formats.samples import on_the_ground, pasted, refused, written


def test_each_role_has_its_readings_its_range_and_its_total(tmp_path):
    fleet = written(tmp_path / "fleet.csv", "id,count,Payload (kg),Lunch\nvan,2,0.9 t,12:00\n")
    dataset = on_the_ground(
        {"Slot": ["1-3pm", "08:00-12:00", "24h"], "Weight": ["1,2 t", "300", "-5"]}, vehicles=fleet
    )
    by_column = {about.column: about for about in inspected(dataset).columns}
    shown = {
        name: (list(by_column[name].readings), by_column[name].range_text, by_column[name].total_text)
        for name in by_column
    }
    assert shown["Slot"] == (["13:00–15:00", "", "any time"], "08:00 … 15:00", "")
    assert shown["Weight"] == (["1,200 kg", "", "collect 5 kg"], "300 … 1,200 kg", "1,500 kg")
    assert shown["Payload (kg)"] == (["900 kg"], "900 kg", "1,800 kg")
    assert shown["Lunch"][0] == ["12:00–13:00"]


def test_inspect_prints_the_same(hta, tmp_path):
    path = written(tmp_path / "a.csv", "lat,lon,Slot\n50.1,8.6,1-3pm\n")
    assert "1-3pm → 13:00–15:00" in hta("inspect", path).out
    (slot,) = (
        about for about in hta("inspect", path, "--json").json["readings"] if about["role"] == "window"
    )
    assert (slot["min"], slot["max"], slot["examples"]) == (
        780,
        900,
        [{"typed": "1-3pm", "read": "13:00–15:00"}],
    )


def test_one_cause_gives_one_message_in_the_user_s_words():
    dataset = on_the_ground({"Horário": ["8-12"] + [f"8-12 porta {number}" for number in range(120)]})
    (fault,) = inspected(dataset).faults
    assert fault == refused(build_problem, dataset)
    assert str(fault).startswith(
        "In 120 rows of the stops, Horário is wrong, as in row 2 (2): “8-12 porta 0”,"
    )
    assert (str(fault).count("porta"), fault.values["rows"]) == (3, list(range(1, 121)))


def test_a_missing_position_is_one_cause():
    assert len(inspected(pasted("id,lat,lon\na,,\nb,,\nc,1,1\n")).faults) == 1


def test_inspect_refuses_a_bad_cell_as_solve_does(hta, tmp_path):
    path = written(tmp_path / "a.csv", "type,x,y,demand\ndepot,0,0,\n,1,1,lots\n")
    looked, solved = hta("inspect", path), hta("solve", path)
    assert (looked.code, looked.err) == (2, solved.err)
    assert hta("inspect", written(tmp_path / "b.csv", "Adresse,Poids\n1 rue Haute,4\n")).code == 0
