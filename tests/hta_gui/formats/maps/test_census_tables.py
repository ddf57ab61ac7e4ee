"""Made-up tables, laid out as each census office publishes its own."""

import json

import pytest

from tests.hta_gui.formats.samples import geojson, opened, refused, squares, warned, written, xlsx, zipped

TRACTS = ["06001000100", "06001000200"]
SECTORS = ["350000105000001", "350000105000002"]
AREAS = ["E00000001", "E00000002"]
AGEBS = ["0100100010017", "010010001002A"]
TOWNS = ["01001", "2A004"]

ACS = """\
"GEO_ID","NAME","B01003_001E","B01003_001M",
"Geography","Geographic Area Name","Estimate!!Total","Margin of Error!!Total",
"0500000US06001","A County, State","1230","*****",
"1400000US06001000100","Census Tract 1, A County","1200","12",
"1400000US06001000200","Census Tract 2, A County","30","5",
"""
INEGI = """\
ENTIDAD,NOM_ENT,MUN,NOM_MUN,LOC,NOM_LOC,AGEB,MZA,POBTOT,POBFEM,PROM_OCUP
01,Estado,000,Total de la entidad,0000,Total de la entidad,0000,000,1230,600,3.5
01,Estado,001,Villa,0000,Total del municipio,0000,000,1230,600,3.5
01,Estado,001,Villa,0001,Total de la localidad urbana,0000,000,1230,600,3.5
01,Estado,001,Villa,0001,Total AGEB urbana,0017,000,1200,590,3.6
01,Estado,001,Villa,0001,Villa,0017,001,1198,590,3.6
01,Estado,001,Villa,0001,Villa,0017,002,2,*,*
01,Estado,001,Villa,0001,Total AGEB urbana,002A,000,30,*,N/D
01,Estado,001,Villa,0001,Villa,002A,001,30,*,*
"""
NOMIS = """\

"TS001 - Number of usual residents"
"ONS Crown Copyright Reserved [from Nomis on 1 May 2024]"
"Population :","All usual residents"
"Units      :","Persons"
"Date       :","2021"

"2021 output area","{}"

"E00000001 : Town 001A",1200
"E00000002 : Town 001B",30

"In order to protect against disclosure, records have been swapped."
"""
ONS = """\
Output Areas Code,Output Areas,Residence type (2 categories) Code,Residence type (2 categories),Observation
E00000001,E00000001,1,Lives in a household,1100
E00000001,E00000001,2,Lives in a communal establishment,100
E00000002,E00000002,1,Lives in a household,30
E00000002,E00000002,2,Lives in a communal establishment,0
"""
INSEE = [
    ["Chiffres détaillés - Évolution et structure de la population"],
    ["France - Communes"],
    ["Mise en ligne le 27/06/2024", "Géographie au 01/01/2024"],
    [
        "Code géographique",
        "Libellé géographique",
        "Population en 2021 (princ)",
        "Pop 0-14 ans",
        "Population en 2015",
    ],
    ["CODGEO", "LIBGEO", "P21_POP", "P21_POP0014", "P15_POP"],
    ["01001", "Ville", 1200, 200.25, 1300],
    ["2A004", "Bourg", 30, 3.5, 40],
]
BY_AGE = [
    ["Mid-2022 population estimates"],
    ["This worksheet contains one table."],
    ["LAD Code", "OA 2021 Code", "All Ages", 0, 1, "90+"],
    ["E09000001", "E00000001", 1200, 5, 6, 7],
    ["E09000001", "E00000002", 30, 1, 2, 3],
]


def geo_record(level, code, people):
    fields = ["PLST", "XX", level, "00", "00", "000", "00", "1", f"{level}0000US{code}", code, *[""] * 87]
    fields[90] = str(people)
    return "|".join(fields) + "\n"


def old_geo_record(tract, block, people):
    line = f"PLST  XX750{'':16}06001{'':22}{tract}{block[0]}{block}"
    return f"{line:318}{people:9}{0:9}\n"


GEO = [("040", "06", 1230), ("700", TRACTS[0], 7), ("140", TRACTS[0], 1200), ("140", TRACTS[1], 30)]
GEO += [("700", TRACTS[1], 8), ("750", TRACTS[0] + "1000", 1200), ("750", TRACTS[1] + "1000", 30)]
GEO_FILE = "".join(geo_record(*record) for record in GEO)
OLD_GEO = [("000100", "1000", 1000), ("000100", "2001", 200), ("000200", "1000", 30)]
API = [["NAME", "P1_001N", "state", "county", "tract"]]
API += [["Tract 1", "1200", "06", "001", "000100"], ["Tract 2", "30", "06", "001", "000200"]]

TABLES = {
    "data.census.gov": (TRACTS, ACS),
    "its zip": (
        TRACTS,
        {"a-Column-Metadata.csv": "Column Name,Label\n" + "a b,c d\n" * 99, "a-Data.csv": ACS},
    ),
    "a map with the long GEOID": (["1400000US" + code for code in TRACTS], "GEOID,pop\n{},1200\n{},30\n"),
    "the API": (TRACTS, json.dumps(API)),
    "P.L. 94-171": (TRACTS, GEO_FILE),
    "P.L. 94-171's zip": (
        TRACTS,
        {"xx000012020.pl": "PLST|XX|000|01|1|5|5|5|5|5\n" * 99, "xxgeo2020.pl": GEO_FILE},
    ),
    "P.L. 94-171 of 2010": (TRACTS, "".join(old_geo_record(*record) for record in OLD_GEO)),
    "blocks without their zero": (
        TRACTS,
        "block,pop\n60010001001000,1000\n60010001001001,200\n60010002001000,30\n",
    ),
    "two finer levels": (TRACTS, "GEOID,pop\n{0}1,1200\n{0}1000,1000\n{0}1001,200\n{1}1000,30\n"),
    "INEGI": (AGEBS, INEGI),
    "INEGI's blocks only": (AGEBS, "".join(row for row in INEGI.splitlines(True) if "Total" not in row)),
    "INEGI through Excel": (
        AGEBS,
        INEGI.replace("\n01,", "\n1,").replace(",000", ",0").replace(",0017", ",17"),
    ),
    "Nomis": (AREAS, NOMIS.format("Total: All usual residents")),
    "Nomis by year": (AREAS, NOMIS.format("2021")),
    "ONS by category": (AREAS, ONS),
    "ONS by age": (AREAS, [("Contents", [["Contents"], ["Table 1", "People by age"]]), ("Mid-2022", BY_AGE)]),
    "a lookup": (
        ["E01000001", "E01000002"],
        "OA21CD,LSOA21CD,pop\nE001,{0},1000\nE002,{0},200\nE003,{1},30\n",
    ),
    "INSEE": (TOWNS, [("COM_2021", INSEE), ("Variables", [["VAR_ID", "VAR_LIB"], ["CODGEO", "Code"]])]),
    "IBGE 2010": (SECTORS, "Cod_setor;V001;V002;V003\n{};400;1200;3,00\n{};12;30;2,50\n"),
    "IBGE 2022": (
        SECTORS,
        '"CD_SETOR";"AREA_KM2";"v0001";"v0002"\n"{}P";"0,5";"1200";"9"\n"{}P";"1";"30";"9"\n',
    ),
    "thousands": (TOWNS, "code,habitantes\n{},1.200\n{},30\n"),
    "a row twice": (TOWNS, "code,pop\n{0},1200\n{0},1200\n{1},30\n"),
}


def joined(folder, ids, table, name="t.csv", **options):
    if isinstance(table, dict):
        path = zipped(folder / "t.zip", table)
    elif isinstance(table, list):
        path = xlsx(folder / "t.xlsx", **dict(table))
    else:
        path = written(folder / name, table.format(*(code.rpartition("US")[2] for code in ids)))
    return opened(written(folder / "m.geojson", geojson(squares(len(ids)), code=ids)), join=path, **options)


def people(dataset):
    return dataset.tables["units"].column(dataset.options.population)


@pytest.mark.parametrize("office", TABLES)
def test_a_table_as_it_is_published(office, tmp_path):
    assert people(joined(tmp_path, *TABLES[office])) == ("1200", "30")


@pytest.mark.parametrize(
    ("ids", "expected"), [(["01001"], ("1230",)), ([AGEBS[0] + "001", AGEBS[0] + "002"], ("1198", "2"))]
)
def test_rows_of_totals_never_count_twice(ids, expected, tmp_path):
    assert people(joined(tmp_path, ids, INEGI)) == expected


def test_only_counts_are_added_up(tmp_path):
    table = "GEOID,year,pop,homes,median_age\n{0}1,2020,5,2,30\n{0}2,2020,7,X,40\n{1}1,2020,1,1,50\n"
    dataset = joined(tmp_path, TRACTS, table)
    columns = dataset.tables["units"].without("code").columns
    assert columns == {"year": ("2020", "2020"), "pop": ("12", "1"), "homes": ("2", "1")}
    assert "median_age" in warned(dataset, "unsummed-columns")


@pytest.mark.parametrize(
    ("name", "cells", "expected"),
    [
        ("DomicilioRenda_SP.csv", "0;900;900", None),
        ("renamed.csv", "0;210000;210000", None),
        ("Pessoa03_SP.csv", "900;500;400", "V001"),
        ("Basico_SP.csv", "300;900;3", "V002"),
    ],
)
def test_which_of_ibge_s_variables_is_the_residents(name, cells, expected, tmp_path):
    table = f"Cod_setor;V001;V002;V003\n{{}};{cells}\n{{}};{cells}\n"
    assert joined(tmp_path, SECTORS, table, name).roles.get("population") == expected


def test_years_in_rows_are_not_added_up(tmp_path):
    table = "code,year,pop\n{0},2010,5\n{0},2020,6\n{1},2010,7\n{1},2020,8\n"
    assert "--where" in str(refused(joined, tmp_path, TOWNS, table))
    assert people(joined(tmp_path, TOWNS, table, where={"year": "2020"})) == ("6", "8")


def test_towns_of_one_name_are_not_added_up(tmp_path):
    table = "fips,name,pop\n01001,Adams,5\n02001,Adams,6\n01003,Brown,7\n"
    assert refused(joined, tmp_path, ["Adams", "Brown"], table).kind == "repeated-id"


def test_a_block_group_0_is_no_total(tmp_path):
    table = "state,county,tract,block group,pop\n06,001,000100,0,0\n06,001,000100,1,9\n"
    assert people(joined(tmp_path, TRACTS[:1], table)) == ("9",)


def test_a_segment_without_codes_asks_for_the_geo_file(tmp_path):
    assert "geo file" in str(refused(joined, tmp_path, TRACTS, "PLST|XX|000|01|1|5|5|5|5|5\n"))
