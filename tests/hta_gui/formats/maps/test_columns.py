"""The id and the population of a map are found by names and values."""

import pytest

from hta_gui.formats.summary import inspect_json
from tests.hta_gui.formats.samples import geojson, pasted, squares, warned

CODES = ["E00170001", "E00170007", "E00170003", "E00170020"]
COUNTING = [1, 2, 3, 4]
PEOPLE, FEW = [100, 200, 300, 400], [10, 30, 20, 50]


def mapped(columns):
    return pasted(geojson(squares(4), **columns))


@pytest.mark.parametrize(
    ("columns", "expected"),
    [
        ({"OBJECTID": COUNTING, "LSOA21CD": CODES}, "LSOA21CD"),
        ({"id": COUNTING, "NAME": list("abcd"), "sector": CODES}, "sector"),
        ({"FID": COUNTING, "gemeente": ["0014", "0034", "0037", "0047"]}, "gemeente"),
        ({"Shape_Area": [12345, 12346, 12347, 12348], "zone": [35001, 35002, 35007, 35009]}, "zone"),
        ({"id": [f"layer.{n}" for n in COUNTING], "DCOMIRIS": CODES}, "DCOMIRIS"),
        ({"INSEE_COM": ["01001", "01001", "01002", "01003"], "CODE_IRIS": CODES}, "CODE_IRIS"),
        ({"GID_2": ["BRA.1.1_1", "BRA.1.2_1", "BRA.2.1_1", "BRA.2.2_1"], "NAME_2": list("abcd")}, "GID_2"),
        ({"id": COUNTING, "name": list("abcd")}, "id"),
        ({"OBJECTID": COUNTING, "sales": [52341, 18770, 99012, 43120]}, "OBJECTID"),
        ({"county": list("aabb"), "precinct_code": ["01", "02", "01", "03"]}, "id"),
        (
            {
                "STATEFP": ["01"] * 4,
                "COUNTYFP": ["001", "001", "003", "003"],
                "TRACTCE": ["000100", "000200"] * 2,
            },
            "STATEFP+COUNTYFP+TRACTCE",
        ),
    ],
)
def test_the_id(columns, expected):
    dataset = mapped(columns)
    assert (dataset.roles["id"], len(dataset.graph)) == (expected, 4)


def test_a_second_column_of_codes_is_named():
    note = warned(mapped({"old_code": ["a1", "a2", "a3", "a4"], "OA21CD": CODES}), "guessed-id")
    assert note.startswith("OA21CD was taken as the id; old_code")


@pytest.mark.parametrize(
    "name",
    [
        *("POPESTIMATE2023", "TotalPop", "P21_POP", "Population municipale 2021", "Einwohner insgesamt"),
        *("EINWOHNERZ", "TOTAL_POPU", "TOTAL_PERS", "PMUN2021"),
        *("AANT_INW", "aantal_inwoners", "Popolazione residente", "Población total", "POB_TOT", "All Ages"),
        *("Variable: All usual residents; measures: Value", "Total: All usual residents", "B01001_001E"),
        *("Moradores em domicílios particulares", "Bevölkerung am 31.12.2022", "pop_est", "Nº de habitantes"),
    ],
)
def test_names_of_the_population(name):
    dataset = mapped({"households": FEW, name: PEOPLE})
    assert dataset.roles["population"] == name


@pytest.mark.parametrize(
    "name",
    [
        *("pop_65", "POP0014", "P21_POP1529", "pop_density", "POPDEN", "% population", "pop 18+", "POP_FEM"),
        *(
            "populacao_urbana",
            "Einwohner je km2",
            "renda_moradores",
            "president",
            "total",
            "VAP",
            "C21_POP15P",
        ),
        "Household composition: Total; measures: Value",
    ],
)
def test_what_is_no_population_is_not_taken(name):
    assert "population" not in mapped({name: PEOPLE}).roles


@pytest.mark.parametrize(
    "columns",
    [
        {"POP10": FEW, "POP20": PEOPLE},
        {"habitantes_2022": PEOPLE, "pop2010": [500] * 4},
        {"pop_18": FEW, "Total": PEOPLE},
        {"pop_15": FEW, "residents": PEOPLE},
        {"hombres": FEW, "mujeres": [90, 170, 280, 350], "T1": PEOPLE, "T2": [900] * 4},
        {"pop": FEW, "total_pop": PEOPLE},
        {"POP10": [300] * 4, "P0010001": PEOPLE},
        {"population": [0] * 4, "POP100": PEOPLE},
        {"pop": ["100", "200", "300", "400"]},
    ],
)
def test_the_latest_and_the_whole_win(columns):
    assert inspect_json(mapped(columns))["population"] == 1000


def test_the_other_population_is_named():
    note = warned(mapped({"POP10": FEW, "POP20": PEOPLE}), "guessed-population")
    assert note.startswith("POP20 was taken as the population; POP10")


@pytest.mark.parametrize(
    ("cells", "total"),
    [(["1.200", "950", "2", "*"], 2152), (["1,200", "950", "2", ""], 2152), ([1.125, 950, 2, 0], 953.125)],
)
def test_a_count_as_text_has_thousands_and_a_number_has_none(cells, total):
    assert inspect_json(mapped({"pop": cells}))["population"] == total


def test_the_likely_columns_are_listed():
    dataset = mapped({"cod_uf": [35] * 4, "V9": FEW, "V14": PEOPLE, "area": PEOPLE})
    assert "counts are in: V14, V9)" in warned(dataset, "no-population")
