import json
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pyogrio
import pytest
import shapely
from pyproj import Transformer

from hta_gui.drawing.common.tiles import TileGrid
from hta_gui.drawing.common.viewport import Viewport
from hta_gui.drawing.pictures import picture_of
from hta_gui.formats.data.options import ReadOptions
from hta_gui.formats.writers.shapes import unprojected
from hta_gui.geo.antimeridian import cut_line
from hta_gui.project.files import open_content

pytestmark = pytest.mark.usefixtures("qapp")

STOPS = "id,type,lat,lon\nD,depot,60,179.9\na,,60.2,-179.9\nb,,60.2,180\n"
ON_THE_MERIDIAN = "+proj=laea +lat_0=60 +lon_0=180 +datum=WGS84 +units=m"


@pytest.fixture(autouse=True)
def inputs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("stops.csv").write_text(STOPS)
    Path("plan.csv").write_text("vehicle,id\n1,a\n1,b\n")


@pytest.mark.parametrize(
    ("line", "parts"),
    [
        ([(179, 0), (-177, 4)], [[(179, 0), (180, 1)], [(-180, 1), (-177, 4)]]),
        ([(-179, 0), (180, 2), (-178, 3)], [[(-179, 0), (-180, 2)], [(-180, 2), (-178, 3)]]),
        ([(179, 0), (180, 2), (-178, 3)], [[(179, 0), (180, 2)], [(-180, 2), (-178, 3)]]),
        ([(180, 0), (-180, 1)], [[(180, 0), (180, 1)]]),
        ([(-80, 0), (80, 1)], [[(-80, 0), (80, 1)]]),
    ],
)
def test_a_line_is_cut_where_it_crosses(line, parts):
    assert cut_line(line) == parts


def test_routes_take_the_short_way_in_every_map_file(hta):
    hta("check", "stops.csv", "plan.csv", "--out", "a.geojson", "--out", "a.kml", "--out", "a.gpx")
    geometry = json.loads(Path("a.geojson").read_text())["features"][0]["geometry"]
    assert geometry["coordinates"][0] == [[179.9, 60], [180, 60.1]]
    in_kml = shapely.from_wkb(pyogrio.raw.read("a.kml", layer="1", force_2d=True)[2][0])
    assert in_kml.equals(shapely.geometry.shape(geometry))
    assert in_kml.length < 1
    assert {float(p.get("lon")) for p in ElementTree.parse("a.gpx").iterfind(".//*[@lon]")} == {
        179.9,
        -179.9,
        -180,
    }


def test_x_and_y_are_never_cut(hta):
    Path("stops.csv").write_text("id,type,x,y\nD,depot,170,0\na,,-170,5\nb,,400,5\n")
    hta("check", "stops.csv", "plan.csv", "--out", "a.geojson")
    line = json.loads(Path("a.geojson").read_text())["features"][0]["geometry"]["coordinates"]
    assert line == [[170, 0], [-170, 5], [400, 5], [170, 0]]


def test_the_picture_spans_the_places_and_gives_their_positions_back():
    picture = picture_of(open_content(Path("stops.csv"), ReadOptions()))
    assert picture.bounds.width() == pytest.approx(11_120, rel=0.01)
    assert picture.unflattened(picture.points[0]) == pytest.approx([-179.9, 60.2])
    tiles = TileGrid(picture.crs).in_sight(Viewport.fitting(picture.bounds, 500, 500))
    assert {tile.x for tile in tiles} >= {0, 2 ** tiles[0].zoom - 1}
    assert tiles[0].zoom > 8


@pytest.mark.parametrize(("target", "edge"), [("EPSG:4326", 180), ("EPSG:3857", 20_037_508.343)])
def test_shapes_are_cut_at_the_edge_of_the_world(target, edge):
    across, touching = shapely.box(-1000, 0, 1000, 1000), shapely.box(0, 1000, 1000, 2000)
    moved = unprojected(np.array([across, touching]), ON_THE_MERIDIAN, target)
    assert shapely.get_num_geometries(moved).tolist() == [2, 1]
    assert moved[0].bounds[::2] == pytest.approx((-edge, edge), rel=1e-9)
    assert moved[1].bounds[2] < 0
    back = Transformer.from_crs(target, ON_THE_MERIDIAN, always_xy=True).transform
    assert shapely.area(shapely.transform(moved, back, interleaved=False)) == pytest.approx(
        [2e6, 1e6], rel=1e-3
    )
