import errno
import json
import shutil
import zipfile

import numpy as np
import pyogrio
import pytest
import shapely
from pyproj import CRS
from python_calamine import CalamineWorkbook

from hta_gui.exports.registry import export as export_plan
from hta_gui.formats.data.options import ReadOptions
from hta_gui.formats.kinds import plan_from_column
from hta_gui.project import files
from tests.data import data_path
from tests.samples import write_grid

LAYERS = (".shp", ".zip", ".gpkg", ".geojson")
NAMES = ("São João <b>", "=1+1", "007")
EAST, NORTH = 400_000, 7_400_000
SQUARES = [
    shapely.box(EAST + x, NORTH + y, EAST + x + 100, NORTH + y + 100) for x in (0, 100, 200) for y in (0, 100)
]
COLUMNS = {
    "geoid": [f"0{unit}" for unit in range(6)],
    "population": [10, 20, 15, 15, 30, 0],
    "plan": [name for name in NAMES for _ in range(2)],
    "household_income": [1.5, 2, 3, 4, 5, 6],
    "household_size": ["1", "X", "", "4", "5", "6"],
    "fid": [7] * 6,
    "District": list("aabbcc"),
}
PLAN = dict(zip(COLUMNS["geoid"], COLUMNS["plan"], strict=True))


def write_map(folder, shapes=SQUARES, crs="EPSG:31982", **changes):
    columns = COLUMNS | changes
    features = [
        {
            "type": "Feature",
            "properties": dict(zip(columns, row, strict=True)),
            "geometry": shape.__geo_interface__,
        }
        for shape, *row in zip(shapes, *columns.values(), strict=True)
    ]
    document = {"type": "FeatureCollection", "crs": {"properties": {"name": crs}}, "features": features}
    (folder / "town.geojson").write_text(json.dumps(document), encoding="utf-8")
    return folder / "town.geojson"


def layer(path):
    about, _, shapes, fields = pyogrio.raw.read(path)
    columns = {name: values.tolist() for name, values in zip(about["fields"], fields, strict=True)}
    return about["crs"], shapely.from_wkb(shapes), columns


@pytest.fixture
def export(hta, tmp_path):
    def run(name, *options, source=None):
        source = source or write_map(tmp_path)
        ran = hta("check", source, "--plan-column", "plan", "--out", tmp_path / name, *options)
        assert ran.code in (0, 1), ran.err
        return ran

    return run


EXPORTS = [(ending, ()) for ending in (*LAYERS, ".graph.json", ".xlsx")]
EXPORTS += [(ending, ("--dissolve",)) for ending in LAYERS]


@pytest.mark.parametrize("unassigned", [0, 1])
@pytest.mark.parametrize(("ending", "options"), EXPORTS)
def test_each_export_reads_back_as_the_same_plan(hta, export, tmp_path, ending, options, unassigned):
    source = write_map(tmp_path, plan=[""] * unassigned + COLUMNS["plan"][unassigned:])
    export(f"out{ending}", *options, source=source)
    checked = hta("check", source, tmp_path / f"out{ending}", "--json")
    assert checked.json["assignment"] == dict(list(PLAN.items())[unassigned:])


@pytest.mark.parametrize("ending", [*LAYERS, ".graph.json"])
def test_an_exported_map_opens_as_an_input(hta, export, tmp_path, ending):
    before = export(f"out{ending}", "--json").json
    after = hta("check", tmp_path / f"out{ending}", "--plan-column", "district", "--json").json
    assert (after["assignment"], after["cut_edges"], after["feasible"]) == (PLAN, 4, True)
    scores = [[district["polsby_popper"] for district in run["districts"]] for run in (before, after)]
    assert scores[0] == pytest.approx(scores[1], abs=1e-3)


def test_dissolved_districts_can_be_the_start(hta, export, tmp_path):
    export("out.gpkg", "--dissolve")
    moved = hta(
        "check",
        tmp_path / "town.geojson",
        "--plan-column",
        "plan",
        "--start",
        tmp_path / "out.gpkg",
        "--json",
    )
    assert moved.json["moved_population"] == 0


@pytest.mark.parametrize("ending", LAYERS)
def test_ids_stay_text_and_numbers_numbers(export, tmp_path, ending):
    ran = export(f"out{ending}")
    crs, _, columns = layer(tmp_path / f"out{ending}")
    assert CRS(crs).to_epsg() == (4326 if ending == ".geojson" else 31982)
    assert (columns["geoid"], columns["district"]) == (COLUMNS["geoid"], COLUMNS["plan"])
    assert (columns["population"], columns["fid"]) == (COLUMNS["population"], COLUMNS["fid"])
    short = ending in (".shp", ".zip")
    assert columns["household_" if short else "household_income"] == COLUMNS["household_income"]
    np.testing.assert_equal(
        columns["househol_2" if short else "household_size"], [1, np.nan, np.nan, 4, 5, 6]
    )
    assert ("household_size → househol_2" in ran.err) == short
    assert "District → District_old" in ran.err


@pytest.mark.parametrize(
    ("crs", "left", "bottom", "side"),
    [("EPSG:4674", -52, -23, 0.01), ("EPSG:2263", 1e6, 2e5, 900), ("EPSG:4326", 179.7, -17, 0.1)],
    ids=["degrees", "feet", "date line"],
)
def test_shapes_come_back_in_the_files_own_coordinates(export, tmp_path, crs, left, bottom, side):
    given = shapely.transform(SQUARES, lambda xy: (xy - (EAST, NORTH)) * side / 100 + (left, bottom))
    export("out.gpkg", source=write_map(tmp_path, given, crs))
    written_crs, shapes, _ = layer(tmp_path / "out.gpkg")
    assert written_crs == crs
    assert shapely.hausdorff_distance(shapes, given).max() < side * 1e-4


def test_dissolved_districts_carry_figures_worked_out_by_hand(export, tmp_path):
    districts = export("out.shp", "--dissolve", "--json").json["districts"]
    _, shapes, columns = layer(tmp_path / "out.shp")
    assert shapely.area(shapes).tolist() == [20_000] * 3
    assert (columns["population"], columns["deviation"]) == ([30] * 3, [0] * 3)
    for short, long, score in [
        ("polsby_pop", "polsby_popper", 2 * np.pi / 9),
        ("reock", "reock", 1.6 / np.pi),
        ("hull", "convex_hull", 1),
    ]:
        assert columns[short] + [district[long] for district in districts] == pytest.approx([score] * 6)
    assert (tmp_path / "out.cpg").read_text() == "UTF-8"


def test_a_map_of_many_units_is_written_whole(hta, tmp_path):
    source = write_grid(tmp_path, 70, 52)
    source.write_text(source.read_text().replace('"id": "', '"label": "'))
    outputs = ("--out", tmp_path / "out.shp", "--out", tmp_path / "out.gpkg")
    hta("check", source, "--plan-column", "halves", *outputs)
    for path in outputs[1::2]:
        assert layer(path)[2]["district"] == ["West"] * 1820 + ["East"] * 1820


def test_a_workbook_has_no_formulas(export, tmp_path):
    export("out.xlsx")
    book = CalamineWorkbook.from_path(tmp_path / "out.xlsx")
    sheets = {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}
    assert sheets["Assignment"][3] == ["02", "=1+1", 15]
    assert [row[:3] for row in sheets["Districts"][1:]] == [[name, 2, 30] for name in sorted(NAMES)]
    assert ["Cut edges", 4] in sheets["Plan"]
    assert ["Population", "population"] in sheets["Settings"]
    with zipfile.ZipFile(tmp_path / "out.xlsx") as archive:
        assert not any(b"<f>" in archive.read(name) for name in archive.namelist())


def test_a_dual_graph_has_gerrychains_attributes_and_its_links(export, tmp_path):
    island = shapely.transform(SQUARES[5], lambda xy: xy + np.array([300, 0]))
    ran = export("out.graph.json", source=write_map(tmp_path, [*SQUARES[:5], island]))
    graph = json.loads((tmp_path / "out.graph.json").read_text())
    expected = {
        "id": "00",
        "area": 10_000,
        "boundary_node": True,
        "boundary_perim": 200,
        "district": NAMES[0],
    }
    assert {key: graph["nodes"][0][key] for key in expected} == expected
    assert sorted(edge["id"] for edge in graph["adjacency"][0]) == ["01", "02"]
    assert [edge["shared_perim"] for edge in graph["adjacency"][5]] == [0]
    assert "1 link across water" in ran.err
    export("again.graph.json", source=tmp_path / "out.graph.json")
    again = json.loads((tmp_path / "again.graph.json").read_text())
    assert {key: again["nodes"][0][key] for key in expected} == expected
    assert "area_old" not in again["nodes"][0]


def test_a_failure_leaves_every_part_of_the_earlier_shapefile(hta, export, tmp_path, monkeypatch):
    export("out.shp")
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    copy = shutil.copyfile

    def fill_disk(source, target):
        if source.suffix == ".shx":
            raise OSError(errno.ENOSPC, "full")
        copy(source, target)

    monkeypatch.setattr(shutil, "copyfile", fill_disk)
    ran = hta(
        "check",
        tmp_path / "town.geojson",
        "--plan-column",
        "plan",
        "--out",
        tmp_path / "out.shp",
        "--dissolve",
    )
    assert (ran.code, "disk is full" in ran.err) == (2, True)
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


@pytest.mark.parametrize("ending", [".shp", ".geojson"])
def test_a_map_without_coordinate_system_inherits_none(hta, export, tmp_path, ending):
    export(f"out{ending}")
    source = write_map(tmp_path, crs="EPSG:4326")  # which its numbers do not fit
    assert "plain x and y" in export(f"out{ending}", "--dissolve", source=source).err
    assert not (tmp_path / "out.prj").exists()
    assert hta("check", source, tmp_path / f"out{ending}", "--json").json["assignment"] == PLAN


@pytest.mark.parametrize(
    ("source", "arguments", "cause"),
    [
        ("town.geojson", ("--plan-column", "plan", "--out", "a.csv", "--dissolve"), "--dissolve"),
        ("out.graph.json", ("--plan-column", "plan", "--out", "a.shp"), "no shapes"),
        ("out.dbf", ("--plan-column", "plan", "--out", "out.shp"), "replace an input"),
        ("grid.geojson", ("out.shp",), "another map"),
        ("grid.geojson", ("out.graph.json",), "another input"),
    ],
)
def test_refusals_name_their_cause(hta, export, tmp_path, monkeypatch, source, arguments, cause):
    export("out.shp", "--out", tmp_path / "out.graph.json")
    write_grid(tmp_path)
    monkeypatch.chdir(tmp_path)
    ran = hta("check", source, *arguments)
    assert (ran.code, cause in ran.err) == (2, True), ran.err


def test_minnesota_reads_back_from_its_dissolved_districts(tmp_path):
    content = files.open_content(data_path("maps/minnesota-precincts/mn_08_16.zip"), ReadOptions())
    for column in ("CONGDIST", "MNLEGDIST"):
        planned = content.with_plan(plan_from_column(content.dataset, column)).with_counts_of_plan()
        export_plan(tmp_path / "out.zip", planned, dissolve=True)
        back = files.with_plan_file(content, tmp_path / "out.zip").plan
        assert (back.names, back.assignment.tolist()) == (
            planned.plan.names,
            planned.plan.assignment.tolist(),
        )
