"""Plans that other programs, or earlier versions, wrote."""

import pytest
import shapely

from hta_gui.formats.kinds import build_problem, plan_from_column, read_plan
from hta_gui.project.files import with_plan_file
from hta_gui.project.model.content import Content
from tests.hta_gui.formats.samples import changed, geojson, pasted, refused, squares, written

CODES = ["E0007", "E0003", "E0009", "E0001"]
HALVES = [shapely.union_all(squares(4)[:2]), shapely.union_all(squares(4)[2:])]


def units(**columns):
    return pasted(geojson(squares(4), **{"OA21CD": CODES, "pop": [10] * 4} | columns))


@pytest.fixture
def loaded(tmp_path):
    def load(text, dataset=None, column=None):
        notes = []
        plan = read_plan(written(tmp_path / "plan", text), dataset or units(), column, notes)
        names = [plan.names[number] if number >= 0 else "" for number in plan.assignment]
        return names, " ".join(map(str, notes))

    return load


def listing(*districts, header="id,district", keys=CODES):
    return header + "\n" + "".join(f"{key},{name}\n" for key, name in zip(keys, districts, strict=True))


@pytest.mark.parametrize("mark", ["ZZ", "ZZZ", "-1", "", "NA", "Unassigned"])
def test_marks_of_no_district(mark, loaded):
    cells = ["1", "2", mark, "2"]
    assert loaded(listing(*cells))[0] == ["1", "2", "", "2"]
    assert plan_from_column(units(plan=cells), "plan").names == ("1", "2")
    assert build_problem(changed(units(plan=cells), start_column="plan")).districts == 2


@pytest.mark.parametrize(
    ("districts", "people", "expected"), [(2, 10, ""), (3, 0, "0"), (None, 10, "0"), (None, 0, "")]
)
def test_zero_is_settled_by_the_count_or_the_people(districts, people, expected, loaded):
    dataset = changed(units(pop=[people, 10, 10, 10]), districts=districts)
    assert loaded(listing(0, 1, 2, 2), dataset)[0] == [expected, "1", "2", "2"]


def test_a_doubtful_zero_is_told(loaded):
    assert "--districts 2" in loaded(listing(0, 1, 2, 2), units(pop=[1, 20, 10, 10]))[1]


@pytest.mark.parametrize(
    ("towns", "areas"),
    [(["NA", "#N/A", "Ash", "Elm"], [-1, -1, 0, 1]), (["NA", "NA", "RM", ""], [0, 0, 1, -1])],
)
def test_na_is_no_area_unless_it_is_a_code_like_the_others(towns, areas):
    content = Content(changed(units(town=towns), districts=2, keep_whole="town"))
    assert content.problem.keep_whole.tolist() == areas
    assert "NA" in str(*content.kind.option_notes(content.dataset))


@pytest.mark.parametrize(
    ("columns", "keys", "said"),
    [
        ({}, [1, 2, 3, 4], "row numbers"),
        ({"rank": [4, 3, 2, 1]}, [1, 2, 3, 4], "row numbers"),
        ({"OBJECTID": [4, 3, 2, 1]}, [4, 3, 2, 1], "OBJECTID"),
        ({"name": list("abcd")}, "abcd", "name"),
    ],
)
def test_a_plan_with_earlier_ids_loads_with_a_note(columns, keys, said, loaded):
    names, notes = loaded(listing(1, 1, 2, 3, keys=keys), units(**columns))
    assert (names, said in notes) == (["1", "1", "2", "3"], True)


def test_row_numbers_outlive_rows_that_are_merged_or_not_chosen(loaded):
    merged = units(OA21CD=["E01", "E01", "E02", "E03"])
    assert loaded(listing(1, 1, 2, 3, keys="1234"), merged)[0] == ["1", "2", "3"]
    part = pasted(geojson(squares(4), OA21CD=CODES, town=list("aabb")), where={"town": "b"})
    assert loaded(listing(5, 6, keys="34"), part)[0] == ["5", "6"]


def test_the_note_reaches_the_document_and_leaves_with_its_plan(tmp_path):
    content = with_plan_file(Content(units()), written(tmp_path / "a.csv", listing(1, 1, 2, 2, keys="1234")))
    assert ([note.kind for note in content.notes], content.solution.out_of_date) == (
        ["row-number-plan"],
        False,
    )
    assert with_plan_file(content, written(tmp_path / "b.csv", listing(1, 1, 2, 2))).notes == []


@pytest.mark.parametrize(
    "columns",
    [
        {"OBJECTID": [1, 2], "STATEFP": ["06", "06"], "CD118FP": ["07", "03"], "ALAND": [5, 6]},
        {"id": [1, 2], "Shape_Area": [1.234, 5.678], "no": ["07", "03"], "member": ["Ann Lee", "Bo Ray"]},
        {"AREA": [20, 21], "AREA_SHORT_CODE": ["07", "03"]},
        {"POP": [20, 21], "WKR_NAME": ["Nord", "Süd"], "WKR_NR": ["07", "03"]},
    ],
)
def test_the_field_of_a_map_of_districts(columns, loaded):
    assert loaded(geojson(HALVES, **columns))[0] == ["07", "07", "03", "03"]


def test_the_field_may_be_named(loaded):
    text = geojson(HALVES, district=[1, 2], member=["Ann", "Bo"])
    assert loaded(text, column="member")[0] == ["Ann", "Ann", "Bo", "Bo"]
    assert refused(loaded, text, column="other").kind == "unknown-column"


def test_a_map_s_row_numbers_are_no_unit_ids(loaded):
    dataset = pasted(geojson(squares(4), OBJECTID=[1, 2, 3, 4], pop=[1] * 4))
    text = geojson(squares(4)[::-1], OBJECTID=[1, 2, 3, 4], district=list("abcd"))
    assert loaded(text, dataset)[0] == list("dcba")


def test_the_columns_of_a_wider_table(loaded):
    text = listing("9,1,a", "9,1,b", "9,2,b", "9,2,b", header="BLOCK,COUNTYFP,SLDUST,SLDLST")
    assert "--plan-column" in str(refused(loaded, text))
    assert loaded(text, column="sldlst")[0] == list("abbb")
    assert loaded("Zone,Area\n" + "".join(f"{n // 2 + 1},{code}\n" for n, code in enumerate(CODES)))[
        0
    ] == list("1122")
