import json
import os
import subprocess
import sys
from unittest.mock import Mock

import pytest
import shapely

from hta_gui.formats.kinds import build_problem
from hta_gui.formats.reading import read
from hta_gui.formats.summary import inspect_json
from solvers import check
from tests.hta_gui.formats import samples
from tests.hta_gui.formats.samples import (
    changed,
    geojson,
    layer_file,
    opened,
    refused,
    squares,
    warned,
    written,
)

IDS = ["01001", "01002", "530010805060001", "01004"]
COLUMNS = {"GEOID": IDS, "nome": ["São João", "b", "c", "Fé"], "pop": [1, 2, 3, 4]}


@pytest.fixture
def mapped(tmp_path):
    def open_map(shapes, crs=samples.UTM, options=None, **columns):
        return opened(written(tmp_path / "map.geojson", geojson(shapes, crs, **columns)), **options or {})

    return open_map


@pytest.fixture
def joined(mapped, tmp_path):
    def join(table, **options):
        return mapped(squares(4), options={"join": written(tmp_path / "t.csv", table), **options}, GEOID=IDS)

    return join


def shapefile(folder, shapes=None, **more):
    return layer_file(folder / "map.shp", shapes or squares(2, 2), **more, **COLUMNS)


def in_a_zip(folder):
    parts = {f"../up/{part.name}": part.read_bytes() for part in shapefile(folder).parent.iterdir()}
    return samples.zipped(folder / "map.zip", {"__MACOSX/._map.shp": b"x", **parts})


def with_code_page(folder, encoding, claimed):
    path = shapefile(folder, how={"encoding": encoding})
    path.with_suffix(".cpg").unlink()
    return path if claimed is None else written(path.with_suffix(".cpg"), claimed).with_suffix(".shp")


SAVED = {
    "shapefile": shapefile,
    "its table": lambda folder: shapefile(folder).with_suffix(".dbf"),
    "zip": in_a_zip,
    "GeoPackage": lambda folder: layer_file(folder / "map.gpkg", squares(2, 2), **COLUMNS),
    "GeoJSON in Latin-1": lambda folder: written(folder / "m", geojson(squares(2, 2), **COLUMNS), "latin-1"),
    "Latin-1 with no code page": lambda folder: with_code_page(folder, "latin1", None),
    "Latin-1 that claims UTF-8": lambda folder: with_code_page(folder, "latin1", "UTF-8"),
    "UTF-8 that claims Latin-1": lambda folder: with_code_page(folder, "utf-8", "ISO-8859-1"),
}


@pytest.mark.parametrize("way", SAVED)
def test_every_format_gives_the_same_map(way, tmp_path):
    dataset = read(SAVED[way](tmp_path))
    units = dataset.tables["units"]
    assert (list(units.column("GEOID")), list(units.column("nome"))) == (IDS, COLUMNS["nome"])
    assert dataset.graph.edges.tolist() == [[0, 1], [0, 2], [1, 3], [2, 3]]
    summary = inspect_json(dataset)
    assert (summary["columns"], summary["population"]) == ({"id": "GEOID", "population": "pop"}, 10)


@pytest.mark.parametrize("ending", [".shp", ".shx", ".dbf"])
def test_a_cut_off_or_missing_part_is_named(ending, tmp_path):
    part = shapefile(tmp_path).with_suffix(ending)
    part.write_bytes(part.read_bytes()[:-20])
    assert part.name in str(refused(read, part.with_suffix(".shp")))
    part.unlink()
    assert part.name in str(refused(read, part.with_suffix(".shp")))


def polsby_popper(dataset):
    problem = build_problem(changed(dataset, population="count", start_column=dataset.roles["id"]))
    return check(problem, problem.start).districts[0].polsby_popper


def test_a_map_in_degrees_or_mercator_is_measured_on_the_ground(mapped):
    degrees = mapped(squares(2, side=0.01, origin=(10, 60)), crs=None)
    assert polsby_popper(degrees) == pytest.approx(0.70, abs=0.005)
    assert degrees.graph.borders.tolist() == pytest.approx([1114], abs=1)
    mercator = mapped(squares(2, side=1000, origin=(0, 8_399_738)), crs="EPSG:3857")
    assert mercator.graph.borders.tolist() == pytest.approx([500], abs=2)


def test_a_long_border_with_no_common_vertex_survives_projection(mapped):
    shapes = [shapely.box(10, 60, 12, 61), shapely.box(10, 61, 10.7, 62), shapely.box(10.7, 61, 12, 62)]
    dataset = mapped(shapes, crs=None)
    assert dataset.graph.borders[:2].sum() == pytest.approx(108_200, rel=0.002)


def test_a_map_across_the_date_line(mapped):
    dataset = mapped([shapely.box(179.9, 0, 180, 0.1), shapely.box(-180, 0, -179.9, 0.1)], crs=None)
    assert dataset.graph.edges.tolist() == [[0, 1]]


@pytest.mark.parametrize(
    ("shapes", "kind", "border"),
    [
        (squares(2, 2, 0.01, (10.5, 60)), "assumed-degrees", 1114),
        (squares(2, 2), "no-crs", 100),
        (squares(2, 2, 1, (0, 0)), "no-crs", 1),
    ],
)
def test_no_prj(shapes, kind, border, tmp_path):
    shapefile(tmp_path, shapes).with_suffix(".prj").unlink()
    dataset = read(tmp_path / "map.shp")
    assert warned(dataset, kind)
    assert dataset.graph.borders[0] == pytest.approx(border, rel=0.001)


def test_another_program_s_settings_are_ignored(tmp_path):
    (tmp_path / "proj.db").write_bytes(b"not a database")
    foreign = dict.fromkeys(["PROJ_LIB", "PROJ_DATA", "GDAL_DATA"], str(tmp_path))
    code = (
        "import sys; from hta_gui.formats import kinds, reading;"
        "assert not {'pandas', 'pyogrio', 'pyproj', 'shapely'} & set(sys.modules);"
        "assert reading.read(sys.argv[1]).crs"
    )
    subprocess.run([sys.executable, "-c", code, shapefile(tmp_path)], env=os.environ | foreign, check=True)


def test_odd_shapes_are_listed_by_id(mapped):
    first, second, _, fourth = squares(4, origin=(500_000, 0))
    bow_tie = shapely.Polygon([(500_200, 0), (500_300, 100), (500_300, 0), (500_200, 100)])
    parts = shapely.MultiPolygon([first, fourth])
    dataset = mapped([parts, second, bow_tie, None], id=["parts", "plain", "bow", "void"], pop=[1, 2, 4, 8])
    assert "bow" in warned(dataset, "repaired")
    assert "parts" in warned(dataset, "multipart")
    assert "void" in warned(dataset, "no-shape")
    assert (inspect_json(dataset)["population"], dataset.graph.areas[2]) == (7, 5000)


def test_islands_are_linked_and_reported(mapped):
    dataset = mapped([squares(5)[n] for n in (0, 1, 3)], id=["a", "b", "isle"], pop=[1, 1, 1])
    summary = inspect_json(dataset)
    assert (summary["edges"], summary["components"], summary["links"]) == (1, 2, [["b", "isle"]])
    assert "b – isle" in warned(dataset, "islands")


def test_the_same_id_twice_in_a_graph_is_named_and_refused():
    nodes = [{"id": row, "GEOID": code, "pop": 1} for row, code in enumerate("787")]
    dataset = samples.pasted(json.dumps({"nodes": nodes, "links": []}), columns={"id": "GEOID"})
    assert ": 7." in warned(dataset, "repeated-id")
    assert "“7”" in str(refused(build_problem, changed(dataset, districts=2)))


def test_an_empty_or_withheld_population_is_none(mapped):
    dataset = mapped(squares(3), pop=["X", None, "12"])
    assert build_problem(changed(dataset, districts=1)).population.tolist() == [0, 0, 12]
    assert "1, 2" in warned(dataset, "missing-population")


def test_a_map_without_population_reads_and_can_be_balanced_by_count(mapped):
    dataset = changed(mapped(squares(2), votes=[3, 4]), districts=2)
    message = str(refused(build_problem, dataset))
    assert all(word in message for word in ("votes", "--join", "count"))
    assert build_problem(changed(dataset, population="count")).population.tolist() == [1, 1]
    assert "nearest names are: votes" in str(refused(build_problem, changed(dataset, population="vots")))


def test_start_locks_and_areas_come_from_columns(mapped):
    columns = {
        "pop": [1] * 4,
        "CD": [10, 2, None, 2],
        "fixed": ["sim", "", "", "no"],
        "county": ["a", "a", "b", ""],
    }
    dataset = changed(
        mapped(squares(4), **columns), start_column="cd", lock_column="fixed", keep_whole="county"
    )
    problem = build_problem(dataset)
    assert (problem.districts, problem.start.names, problem.start.assignment.tolist()) == (
        2,
        ("2", "10"),
        [1, 0, -1, 0],
    )
    assert (problem.pinned.tolist(), problem.keep_whole.tolist()) == (
        [True, False, False, False],
        [0, 0, 1, -1],
    )


def test_where_takes_one_town(mapped):
    dataset = mapped(squares(3), options={"where": {"town": "B"}}, town=["A", "B", "B"])
    assert (dataset.tables["units"].column("id"), dataset.graph.edges.tolist()) == (("2", "3"), [[0, 1]])


def test_a_join_matches_leading_zeros_and_lists_what_has_no_partner(joined):
    dataset = joined(
        "Tabela 1\n\nCod_setor;V001;V002\n1001;1;1.200\n01002;2;X\n530010805060001;3;35\n999;4;5\n"
    )
    assert dataset.tables["units"].column("V002") == ("1200", "X", "35", "")
    assert inspect_json(dataset)["population"] == 1235
    assert "01001 = 1001" in warned(dataset, "loose-join")
    assert "01004" in warned(dataset, "unmatched-units")
    assert "999" in warned(dataset, "unmatched-rows")


@pytest.mark.parametrize(
    "table",
    [
        "Censo 2010;;\n;;\nCod_setor;V001;V002\n530010805060001;1;35\n01001;2;5\n",
        "Cod Setor;V001;V002\n530.010.805.060.001;1;35\n01001;2;5\n",
    ],
)
def test_a_census_table_that_has_been_through_excel(table, joined):
    assert joined(table).tables["units"].column("V002") == ("5", "", "35", "")
    assert inspect_json(joined(table))["population"] == 40


@pytest.mark.parametrize(
    ("table", "kind"),
    [
        ("key,pop\n01001,1\n1001,2\n01001,3\n", "repeated-id"),
        ("key,pop\n5,1\n6,2\n", "no-join-key"),
        ("key;pop\n5,3E+14;1\n", "shortened-ids"),
    ],
)
def test_a_join_that_would_mislead_is_refused(table, kind, joined):
    assert refused(joined, table, join_on=("GEOID", "key")).kind == kind


def test_a_dual_graph():
    dataset = samples.pasted(json.dumps(samples.DUAL_GRAPH))
    graph = dataset.graph
    assert (graph.edges.tolist(), graph.borders.tolist(), graph.links.tolist()) == (
        [[0, 1], [1, 2]],
        [2.5, 1],
        [[2, 3]],
    )
    assert (graph.on_rim.tolist(), graph.centres_in_degrees) == ([True, False, True, True], True)
    assert build_problem(changed(dataset, districts=2)).ids == ("0", "1", "2", "3")


def test_a_bare_graph_of_nodes_and_links():
    document = {"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": "b", "target": "a"}]}
    graph = samples.pasted(json.dumps(document)).graph
    assert (graph.edges.tolist(), graph.on_rim.all(), graph.borders, graph.centres) == (
        [[0, 1]],
        True,
        None,
        None,
    )


def test_a_map_s_units_can_be_clustered(mapped):
    dataset = mapped(squares(2), options={"problem": "clustering"}, pop=[3, 4])
    problem = build_problem(changed(dataset, clusters=1))
    assert (problem.weights.tolist(), problem.travel.distances(0, 1)) == (
        [3, 4],
        pytest.approx(0.1, rel=0.01),
    )


class Cancelled(Exception):
    pass


def test_progress_rises_and_can_cancel(tmp_path):
    path, shares = in_a_zip(tmp_path), []
    read(path, on_progress=lambda message, share: shares.append(share))
    assert (shares, shares[-1]) == (sorted(shares), 1)
    for calls in range(len(shares)):
        with pytest.raises(Cancelled):
            read(path, on_progress=Mock(side_effect=[*[None] * calls, Cancelled]))
