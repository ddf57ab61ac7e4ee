"""The formats of maps and stops other than shapefiles, GeoPackages and GeoJSON."""

import json
import shutil
from contextlib import suppress

import pytest
import shapely

from hta_gui.formats.kinds import build_problem
from hta_gui.formats.preview import preview
from hta_gui.formats.reading import read
from hta_gui.formats.summary import inspect_json
from solvers import Refusal
from tests.hta_gui.formats.samples import layer_file, opened, refused, squares, warned, written, xlsx, zipped

SHAPES = squares(2, 2, 0.01, (10.5, 50.5))
COLUMNS = {"code": ["007", "008", "009", "010"], "nome": ["São João", "b", "c", "Fé"], "pop": [1, 2, 3, 4]}
ROWS = [dict(zip(COLUMNS, cells, strict=True)) for cells in zip(*COLUMNS.values(), strict=True)]


def kml(*parts):
    return f'<?xml version="1.0"?>\n<kml xmlns="http://www.opengis.net/kml/2.2">{"".join(parts)}</kml>'


def folder_of(name, *marks):
    return f"<Folder><name>{name}</name>{''.join(marks)}</Folder>"


def ring(shape):
    corners = "\n".join(f"{x}, {y},0" for x, y in shape.exterior.coords)
    return f"<LinearRing><coordinates>{corners}</coordinates></LinearRing>"


def area(shape, inside=""):
    polygon = f"<Polygon><outerBoundaryIs>{ring(shape)}</outerBoundaryIs></Polygon>"
    label = f"<Point><coordinates>{shape.centroid.x},{shape.centroid.y}</coordinates></Point>"
    return f"<Placemark>{inside}<MultiGeometry>{label}{polygon}</MultiGeometry></Placemark>"


def pin(name, lon, inside=""):
    point = f"<Point><coordinates>{lon},50,0</coordinates></Point>"
    return f"<Placemark><name>{name}</name>{inside}{point}</Placemark>"


def data(**cells):
    fields = "".join(f'<Data name="{name}"><value>{cell}</value></Data>' for name, cell in cells.items())
    return f"<ExtendedData>{fields}</ExtendedData>"


def balloon(**cells):
    rows = "".join(
        f"<tr bgcolor='#eee'>\n<td>{name}</td>\n<td>{cell}</td></tr>" for name, cell in cells.items()
    )
    table = f"<table><tr><td>title</td></tr><tr><td><table>{rows}</table></td></tr></table>"
    return f"<description><![CDATA[<html><body>{table}</body></html>]]></description>"


def areas(describe):
    marks = [area(shape, describe(**row)) for shape, row in zip(SHAPES, ROWS, strict=True)]
    return kml(
        '<Document xsi:schemaLocation="x">',
        folder_of("a", *marks[:2]),
        folder_of("b", *marks[2:]),
        "</Document>",
    )


def topology():
    """Each square is one arc, and the second is walked backwards."""
    steps = [[1, 0], [0, 1], [-1, 0], [0, -1]]
    units = [
        {"type": "Polygon", "arcs": [[~n if n == 1 else n]], "properties": row} for n, row in enumerate(ROWS)
    ]
    return {
        "type": "Topology",
        "transform": {"scale": [0.01, 0.01], "translate": [10.5, 50.5]},
        "arcs": [[[x, y], *steps] for y in (0, 1) for x in (0, 1)],
        "objects": {"outline": units[0], "units": {"type": "GeometryCollection", "geometries": units}},
    }


def wkt_rows(shapes=SHAPES):
    return [[*COLUMNS, "WKT"], *([*row.values(), shape.wkt] for row, shape in zip(ROWS, shapes, strict=True))]


def delimited(rows, separator, quote=""):
    return "".join(separator.join(f"{quote}{cell}{quote}" for cell in row) + "\n" for row in rows)


def by_gdal(folder, name, **how):
    return layer_file(folder / name, SHAPES, "EPSG:4326", how, **COLUMNS)


def geodatabase(folder, name="map.gdb"):
    return by_gdal(folder, "map.gdb", driver="OpenFileGDB", layer="units").rename(folder / name)


def mapinfo(folder, name):
    return by_gdal(folder, name, driver="MapInfo File")


def packed(folder, _):
    files = {str(path.relative_to(folder)): path.read_bytes() for path in folder.rglob("*") if path.is_file()}
    return zipped(folder / "all.zip", files)


LINK = "<NetworkLink><Link><href>{}</href></Link></NetworkLink>"
SAVED = {
    "KML": lambda folder: written(folder / "m.kml", areas(data)),
    "ArcGIS's KMZ": lambda folder: zipped(folder / "m.kmz", {"doc.kml": areas(balloon), "a.png": "x"}),
    "KMZ in layers": lambda folder: zipped(
        folder / "m.kmz", {"doc.kml": kml(LINK.format("l/a.kml")), "l/a.kml": areas(data)}
    ),
    "zipped KMZ": lambda folder: packed(folder, zipped(folder / "m.kmz", {"doc.kml": areas(data)})),
    "TopoJSON": lambda folder: written(folder / "m.json", json.dumps(topology())),
    "geodatabase": geodatabase,
    "renamed geodatabase": lambda folder: geodatabase(folder, "a!b"),
    "a geodatabase's file": lambda folder: geodatabase(folder) / "a00000001.gdbtable",
    "zipped geodatabase": lambda folder: packed(folder, geodatabase(folder)),
    "geodatabase zipped with backslashes": lambda folder: zipped(
        folder / "m.zip", {f"m.gdb\\{p.name}": p.read_bytes() for p in geodatabase(folder).iterdir()}
    ),
    "TAB": lambda folder: mapinfo(folder, "m.tab"),
    "TAB's table": lambda folder: mapinfo(folder, "m.tab").with_suffix(".dat"),
    "zipped TAB": lambda folder: packed(folder, mapinfo(folder, "m.tab")),
    "MIF": lambda folder: mapinfo(folder, "m.mif"),
    "zipped MIF": lambda folder: packed(folder, mapinfo(folder, "m.mif")),
    "FlatGeobuf": lambda folder: by_gdal(folder, "m.fgb", SPATIAL_INDEX="NO"),
    "WKT": lambda folder: written(folder / "m.csv", delimited(wkt_rows(), ",", '"')),
    "WKT without quotes": lambda folder: written(folder / "m.csv", delimited(wkt_rows(), ",")),
    "WKT below a title": lambda folder: written(folder / "m.tab", "Units\n\n" + delimited(wkt_rows(), "\t")),
    "long WKT": lambda folder: written(
        folder / "m.csv", delimited(wkt_rows(shapely.segmentize(SHAPES, 4e-6)), ";")
    ),
    "WKT in a workbook": lambda folder: xlsx(folder / "m.xlsx", Notes=[["x"]], Units=wkt_rows()),
}


@pytest.mark.parametrize("way", SAVED)
def test_every_format_gives_the_same_map(way, tmp_path):
    path = SAVED[way](tmp_path)
    dataset = read(path)
    units = dataset.tables["units"]
    assert (list(units.column("code")), list(units.column("nome"))) == (COLUMNS["code"], COLUMNS["nome"])
    assert dataset.graph.edges.tolist() == [[0, 1], [0, 2], [1, 3], [2, 3]]
    assert dataset.graph.borders[0] == pytest.approx(1112, abs=2)
    assert (dataset.roles, inspect_json(dataset)["population"]) == ({"id": "code", "population": "pop"}, 10)
    assert preview(path).roles == dataset.roles


@pytest.mark.parametrize("way", sorted(set(SAVED) - {"long WKT"}))
def test_a_damaged_file_is_refused_or_read_whole(way, tmp_path):
    path = SAVED[way](tmp_path)
    for part in [part for part in tmp_path.rglob("*") if part.is_file()]:
        whole = part.read_bytes()
        part.write_bytes(whole[: len(whole) * 5 // 8])
        with suppress(Refusal):
            dataset = read(path)
            # A table that is cut between two lines cannot be told from a shorter one.
            assert inspect_json(dataset)["population"] == 10 or way.startswith("WKT"), part.name
        part.write_bytes(whole)


def test_a_missing_part_of_mapinfo_is_named(tmp_path):
    mapinfo(tmp_path, "m.tab").with_suffix(".map").unlink()
    assert "m.map" in str(refused(read, tmp_path / "m.tab"))


def test_an_empty_geodatabase(tmp_path):
    shutil.rmtree(geodatabase(tmp_path))
    (tmp_path / "map.gdb").mkdir()
    assert refused(read, tmp_path / "map.gdb").kind == "damaged"


def test_an_object_of_a_topology_is_chosen(tmp_path):
    path = SAVED["TopoJSON"](tmp_path)
    assert "units, outline" in warned(read(path), "first-sheet")
    assert len(opened(path, sheet="outline").graph) == 1


def test_the_system_of_extended_wkt(tmp_path):
    rows = [["id", "geom"], *([f"u{n}", f"SRID=31983;{box.wkt}"] for n, box in enumerate(squares(2)))]
    assert "SIRGAS" in read(written(tmp_path / "m.csv", delimited(rows, ";"))).source_crs


def test_a_shape_that_a_spreadsheet_cut_is_named(tmp_path):
    rows = wkt_rows()
    rows[2][-1] = rows[2][-1][:40]
    assert "line 3" in str(refused(read, xlsx(tmp_path / "m.xlsx", Units=rows)))


def test_stops_that_carry_their_zone_stay_stops(tmp_path):
    rows = [["lat", "lon", "zone"], *([50, 10 + n / 100, SHAPES[0].wkt] for n in range(4))]
    assert inspect_json(read(written(tmp_path / "s.csv", delimited(rows, ",", '"'))))["stops"] == 4


def stops_in(path):
    dataset = opened(path, depot=(50, 10))
    return dataset, build_problem(dataset).stops


def test_the_points_of_every_folder_are_stops(tmp_path):
    lines = "<description><![CDATA[<h4>Orders</h4>demand: 3<br>service: 5]]></description>"
    route = (
        "<Placemark><name>Way</name><LineString><coordinates>1,1 2,2</coordinates></LineString></Placemark>"
    )
    monday = folder_of("Monday", pin("A", 10.1, data(demand=2, tessellate=-1)), pin("B", 10.2, lines), route)
    tuesday = folder_of("Tuesday", pin("C", 10.3, balloon(demand=4, note="&lt;Null&gt;")), area(SHAPES[0]))
    path = written(tmp_path / "s.kml", kml(f"<Document>{monday}{tuesday}</Document>"))
    dataset, stops = stops_in(path)
    table = dataset.tables["stops"]
    assert [stop.demand for stop in stops] == [(2,), (3,), (4,)]
    assert (table.column("name"), table.column("lon")) == (("A", "B", "C"), ("10.1", "10.2", "10.3"))
    assert ("tessellate" in table.columns, any(table.column("note"))) == (False, False)
    assert "Way" in warned(dataset, "other-shapes")
    assert len(opened(path, sheet="monday").tables["stops"]) == 2


def test_placemarks_with_only_an_address(tmp_path):
    path = written(
        tmp_path / "s.kml", kml("<Placemark><name>A</name><address>1 High St</address></Placemark>")
    )
    assert warned(read(path), "only-addresses")


@pytest.mark.parametrize("layout", ["{}<rte><rtept lat='1' lon='1'/></rte>", "<rte>{}</rte>"])
def test_gpx_gives_its_waypoints_or_else_its_route(layout, tmp_path):
    tag = "wpt" if layout[0] == "{" else "rtept"
    points = "".join(f"<{tag} lat='50' lon='10.{n}'><name>P{n}</name></{tag}>" for n in (1, 2))
    dataset, _ = stops_in(written(tmp_path / "s.gpx", f"<gpx version='1.1'>{layout.format(points)}</gpx>"))
    table = dataset.tables["stops"]
    assert (table.column("name"), table.column("lon")) == (("P1", "P2"), ("10.1", "10.2"))


@pytest.mark.parametrize(
    ("name", "content", "said"),
    [
        ("m.parquet", b"PAR1\x15\x04", "GeoParquet"),
        ("m.bin", b"ARROW1\0\0", "Feather"),
        ("m.7z", b"7z\xbc\xaf\x27\x1c", "Unpack"),
        ("m.dwg", b"AC1027\0\0", "DWG"),
        ("m.tif", b"II*\0\x08", "GeoTIFF"),
        ("m.qgz", b"PK\3\4", "QGIS"),
        ("m.vrt", "<OGRVRTDataSource/>", "VRT"),
        ("m.tab", '!table\n!version 300\nOpen Table "other" Hide\n', "other tables"),
        ("m.kml", kml(LINK.format("elsewhere.kml")), "network link"),
        ("m.kml", '<!DOCTYPE kml [<!ENTITY a "b">]><kml>&a;</kml>', "m.kml"),
        ("m.gpx", "<gpx><trk><trkseg><trkpt lat='1' lon='1'/></trkseg></trk></gpx>", "track"),
    ],
)
def test_what_cannot_be_read_is_named(name, content, said, tmp_path):
    assert said in str(refused(read, written(tmp_path / name, content)))


def test_a_foreign_file_in_a_zip_is_named(tmp_path):
    path = zipped(tmp_path / "m.zip", {"m.parquet": "PAR1", "readme.txt": "Hello"})
    assert "GeoParquet" in str(refused(read, path))
