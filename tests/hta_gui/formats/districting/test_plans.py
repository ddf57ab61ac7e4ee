import pytest

from hta_gui.formats.kinds import build_problem, plan_from_column, read_plan
from solvers import check
from tests.hta_gui.formats.samples import changed, geojson, pasted, refused, saved, squares, written


@pytest.fixture
def units():
    return pasted(
        geojson(
            squares(3), id=["001", "=cmd", "ç"], key=["k1", "k2", "k3"], pop=[1, 1, 2], CD=["Sé", "+2", ""]
        )
    )


@pytest.mark.parametrize("ending", [".json", ".csv"])
def test_districts_keep_their_names_and_blanks(ending, units, tmp_path):
    plan = read_plan(saved(tmp_path / f"a{ending}", units, plan_from_column(units, "CD")), units)
    assert (plan.names, plan.assignment.tolist()) == (("+2", "Sé"), [1, 0, -1])
    assert check(build_problem(units, plan), plan).violations[0].kind == "unassigned"


def test_a_formula_stays_text_in_a_spreadsheet(units, tmp_path):
    text = saved(tmp_path / "a.csv", units, plan_from_column(units, "CD")).read_text(encoding="utf-8-sig")
    assert text == "id,district\n001,Sé\n'=cmd,+2\nç,\n"


@pytest.mark.parametrize(
    "text",
    [
        "GEOID20,District\n1,7\n=cmd,7\nç,8\n",
        "k1,7\nk2,7\nk3,8\n",
        '{"assignment": {"001": [7], "=cmd": [7], "ç": 8}}',
    ],
)
def test_other_programs_districts(text, units, tmp_path):
    assert read_plan(written(tmp_path / "plan", text), units).assignment.tolist() == [0, 0, 1]


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("id,district\n001,1\nzzz,2\n", "other-plan"),
        ("id,district\n001,1\n001,2\n", "repeated-id"),
        ('{"problem": "routing"}', "other-plan"),
    ],
)
def test_a_plan_that_does_not_fit_is_refused(text, kind, units, tmp_path):
    assert refused(read_plan, written(tmp_path / "plan", text), units).kind == kind


def test_a_wrong_ending_is_refused(units, tmp_path):
    assert ".csv" in str(refused(saved, tmp_path / "a.sol", changed(units), plan_from_column(units, "CD")))
