import csv
import json
import re
import shutil
import subprocess
from datetime import timedelta
from urllib.parse import parse_qs, urlsplit
from xml.etree import ElementTree

import numpy as np
import pyogrio
import pytest
import shapely
from python_calamine import CalamineWorkbook

from hta_gui.drawing.common.viewport import Viewport
from hta_gui.drawing.routing.route_map import spread
from hta_gui.exports.registry import export
from hta_gui.formats.data.options import ReadOptions
from hta_gui.project import files
from hta_gui.project.routing import travel
from solvers import Message, Refusal

pytestmark = pytest.mark.usefixtures("qapp")

NAMES = ("=1+1", "<b>", "São João")
READABLE = (".xlsx", ".csv", ".json", ".gpx", ".kml", ".geojson")
STOPS = """id,name,address,lat,lon,demand_kg,pickup_kg,service,open,close,Telefone,obs
=1+1,=1+1,Rua A & B 1,-30.01,-51.2,10,,30,09:00,10:00,+55 51 0000,Ring twice
<b>,<b>,,-30.02,-51.2,20,5,30,11:00,14:00,,
007,São João,,-30.03,-51.2,30,,30,,,,
d,Far,,-30.04,-51.21,40,,10,,,,
e,Heavy,,-30.05,-51.21,900,,10,,,,
"""
DEPOTS = "id,lat,lon\nnorth,-30,-51.2\nsouth,-30.06,-51.2\n"
VEHICLES = """id,capacity_kg,start,end,shift_start,shift_end,break_minutes,break_from,break_to
=1+1,100,north,south,08:00,18:00,45,10:00,10:45
São João <b>,100,south,none,08:00,18:00,,,
"""
ROUTES = [("=1+1", 1, ["=1+1", "<b>", "007"]), ("São João <b>", 2, ["d"])]
ROAD = """<osm version="0.6"><node id="1" lat="-30" lon="-51.2"/><node id="2" lat="-30.025" lon="-51.19"/>
<node id="3" lat="-30.06" lon="-51.2"/>
<way id="1"><nd ref="1"/><nd ref="2"/><nd ref="3"/><tag k="highway" v="primary"/></way></osm>"""


@pytest.fixture
def check(hta, tmp_path):
    """Checks a plan, given as routes or as a file, and writes it with each ending."""

    def run(*endings, plan=ROUTES, stops=STOPS, depots=DEPOTS, options=()):
        for name, text in {"stops": stops, "depots": depots, "vehicles": VEHICLES}.items():
            (tmp_path / f"{name}.csv").write_text(text, encoding="utf-8")
        if isinstance(plan, list):
            routes = [dict(zip(("vehicle", "day", "stops"), route, strict=True)) for route in plan]
            (plan := tmp_path / "given.json").write_text(json.dumps({"routes": routes}))
        tables = ("--depots", tmp_path / "depots.csv", "--vehicles", tmp_path / "vehicles.csv")
        outputs = [part for ending in endings for part in ("--out", tmp_path / f"plan{ending}")]
        return hta("check", tmp_path / "stops.csv", plan, *tables, "--days", 2, "--json", *outputs, *options)

    return run


def poppler(*command):
    if not shutil.which(command[0]):
        pytest.skip("reading a PDF takes Poppler")
    return subprocess.run(command, capture_output=True, check=True).stdout.decode()


def pages(path):
    return [re.sub(r"[ \xa0]+", " ", p) for p in poppler("pdftotext", "-layout", path, "-").split("\f")[:-1]]


def linked_places(path):
    links = dict.fromkeys(re.findall(r"https://\S+", poppler("pdfinfo", "-url", path)))
    queries = [parse_qs(urlsplit(link).query) for link in links]
    return [[*(q["waypoints"][0].split("|") if "waypoints" in q else ()), *q["destination"]] for q in queries]


def sheet(path, name):
    header, *rows = CalamineWorkbook.from_path(path).get_sheet_by_name(name).to_python()
    return [dict(zip(header, row, strict=True)) for row in rows]


def features(path, kind):
    return [f for f in json.loads(path.read_text("utf-8"))["features"] if f["properties"]["kind"] == kind]


@pytest.mark.parametrize("routes", [ROUTES, [], [("=1+1", 1, ["d", "e", "007", "<b>", "=1+1"])]])
@pytest.mark.parametrize("ending", READABLE)
def test_every_export_reads_back_as_the_same_plan(check, tmp_path, ending, routes):
    written = check(ending, plan=routes).json
    assert [(route["vehicle"], route["day"], route["stops"]) for route in written["routes"]] == routes
    assert check(plan=tmp_path / f"plan{ending}").json == written


def test_names_come_out_as_typed(check, tmp_path):
    check(*READABLE, ".svg", ".pdf")
    path = (tmp_path / "plan").with_suffix
    assert [row["name"] for row in sheet(path(".xlsx"), "Stops")][:3] == [*NAMES]
    assert [stop["properties"]["name"] for stop in features(path(".geojson"), "stop")][:3] == [*NAMES]
    for ending in (".gpx", ".kml"):
        assert {*NAMES} <= {name.text for name in ElementTree.parse(path(ending)).iterfind(".//{*}name")}
    drawn = {text.text for text in ElementTree.parse(path(".svg")).iterfind(".//{*}text")}
    assert {"=1+1, day 1", "São João <b>, day 2"} <= drawn
    assert '"São João <b>"' in path(".json").read_text("utf-8")
    rows = csv.DictReader(path(".csv").read_text("utf-8-sig").splitlines())
    assert [row["name"] for row in rows][:3] == ["'=1+1", *NAMES[1:]]  # or a spreadsheet would show 2
    for order, name in enumerate(NAMES, 1):
        assert re.search(rf"{order} \S+ {re.escape(name)} ", pages(path(".pdf"))[1])


def test_the_workbook_has_real_times_and_numbers(check, tmp_path):
    check(".xlsx")
    first, second, third, _ = sheet(tmp_path / "plan.xlsx", "Stops")
    assert (second["arrival"], second["departure"]) == (timedelta(hours=11), timedelta(hours=11.5))
    assert [row["aboard_kg"] for row in (first, second, third)] == [50, 35, 5]
    assert (first["km"], first["phone"], first["notes"], third["id"]) == (
        1.112,
        "+55 51 0000",
        "Ring twice",
        "007",
    )
    routes = sheet(tmp_path / "plan.xlsx", "Routes")
    assert [(route["from"], route["to"]) for route in routes] == [("north", "south"), ("south", "")]
    assert routes[0]["break"] == timedelta(hours=10)
    (unserved,) = sheet(tmp_path / "plan.xlsx", "Unserved")
    assert (unserved["id"], unserved["reason"]) == ("e", check().json["unserved"][0]["reason"])
    assert "straight lines" in str(sheet(tmp_path / "plan.xlsx", "Settings"))


def test_gdal_reads_the_lines_from_depot_to_end(check, tmp_path):
    check(".gpx", ".kml", ".geojson")
    for name, layer in (("plan.gpx", "routes"), ("plan.kml", "São João <b>, day 2"), ("plan.geojson", None)):
        shapes = shapely.from_wkb(pyogrio.raw.read(tmp_path / name, layer=layer, force_2d=True)[2])
        lines = [shape for shape in shapes if shape.geom_type == "LineString"]
        assert list(lines[-1].coords) == [(-51.2, -30.06), (-51.21, -30.04)]


def test_each_driver_and_day_has_a_sheet(check, tmp_path):
    reason = check(".pdf").json["unserved"][0]["reason"]
    overview, first, second = pages(tmp_path / "plan.pdf")
    for text in ("Stops served: 4 of 5", "straight lines", "Heavy (e)", reason[:30]):
        assert text in overview
    in_order = (
        "Vehicle =1+1, day 1",
        "Leave the depot north",
        "Rua A & B 1",
        "Phone: +55 51 0000 · Ring twice",
        "10:00–10:45 Break, 45 minutes",
        "2 11:00–11:30 <b> 11:00–14:00 20 kg 5 kg 35 kg 1.1 km",
        "Finish at the depot south",
        "Stops 1–3, depot",
    )
    assert sorted(in_order, key=first.index) == [*in_order]
    assert "Vehicle São João <b>, day 2" in second
    assert "ends at its last stop" in second
    assert "Finish" not in second


def test_a_sheet_names_its_driver_and_tells_of_long_waits(hta, tmp_path):
    stops = "id,type,lat,lon,open,close\nD,depot,-30,-51,,\na,,-30,-51,09:00,09:00\nb,,-30,-51,11:00,\n"
    (tmp_path / "stops.csv").write_text(stops)
    (tmp_path / "fleet.csv").write_text("id,shift_start,Motorista\nvan,07:00,=1+1\n")
    (tmp_path / "given.csv").write_text("vehicle,id\nvan,a\nvan,b\n")
    fleet = ("--vehicles", tmp_path / "fleet.csv")
    hta("check", tmp_path / "stops.csv", tmp_path / "given.csv", *fleet, "--out", tmp_path / "plan.pdf")
    sheet = " ".join(pages(tmp_path / "plan.pdf")[1].split())
    for text in ("Driver: =1+1", "wait 120 min", "the shift starts at 07:00"):
        assert text in sheet


def test_a_late_stop_is_marked_for_the_dispatcher_and_the_driver(check, tmp_path):
    (broken, *_) = check(".pdf", plan=[("=1+1", 1, ["<b>", "=1+1"])]).json["violations"]
    overview, driver = pages(tmp_path / "plan.pdf")
    assert broken in overview
    assert broken in driver
    assert "late" in driver


def test_an_empty_plan_has_only_the_overview(check, tmp_path):
    check(".pdf", plan=[])
    (overview,) = pages(tmp_path / "plan.pdf")
    assert "5 stops unserved" in overview


def test_a_long_route_s_links_miss_no_stop_and_suit_a_phone_s_browser(check, tmp_path):
    places = [f"{-30.5 - stop // 8 / 500:.6f},{-51.2 - stop % 8 / 500:.6f}" for stop in range(60)]
    stops = "id,lat,lon\n" + "".join(f"s{stop},{place}\n" for stop, place in enumerate(places))
    check(".pdf", stops=stops, plan=[("=1+1", 1, [f"s{stop}" for stop in range(60)])])
    legs = linked_places(tmp_path / "plan.pdf")
    assert [place for leg in legs for place in leg] == [*places, "-30.060000,-51.200000"]
    assert max(map(len, legs)) == 4
    assert all("Vehicle =1+1, day 1" in page for page in pages(tmp_path / "plan.pdf")[1:])


def test_the_numbers_of_stops_at_one_address_do_not_cover_each_other():
    tags = spread(np.full((30, 2), (10.0, 150)), np.zeros((0, 2)), Viewport(0, 0, 1, 400, 300))
    gaps = np.hypot(*(tags[:, None] - tags).T)[np.triu_indices(30, 1)]
    assert gaps.min() > 16.9
    assert tags.min() > 8


@pytest.fixture
def by_road(check, tmp_path):
    (tmp_path / "roads.osm").write_text(ROAD)
    check(".htaplan", ".pdf", ".gpx", ".geojson", options=("--roads", tmp_path / "roads.osm"))
    return files.open_content(tmp_path / "plan.htaplan", ReadOptions())


def test_lines_follow_the_roads_and_credit_them(by_road, tmp_path):
    assert [-51.19, -30.025] in features(tmp_path / "plan.geojson", "route")[0]["geometry"]["coordinates"]
    bends = ElementTree.parse(tmp_path / "plan.gpx").iterfind(".//{*}trkpt")
    assert "-51.1900000" in {bend.get("lon") for bend in bends}
    assert all("© OpenStreetMap contributors" in page for page in pages(tmp_path / "plan.pdf"))


def test_a_plan_goes_out_in_straight_lines_when_the_roads_fail(by_road, tmp_path, monkeypatch):
    def fail(*_):
        raise Refusal(Message("server-down", "The server is down."))

    monkeypatch.setattr(travel, "route_paths", fail)
    (note,) = export(tmp_path / "plan.geojson", by_road)
    assert str(note).endswith("by road. The server is down.")
    assert len(features(tmp_path / "plan.geojson", "route")[0]["geometry"]["coordinates"]) == 5
    assert list(map(str, export(tmp_path / "plan.pdf", by_road))) == [str(note)]
    assert all("drawn in straight lines" in page for page in pages(tmp_path / "plan.pdf"))


def test_a_plane_has_geojson_in_x_and_y_and_sheets_without_links(check, tmp_path):
    plane = {"stops": "id,x,y\na,300,400\n", "depots": "id,x,y\nnorth,0,0\nsouth,1,0\n"}
    assert "plain x and y" in check(".geojson", ".pdf", plan=[("=1+1", 1, ["a"])], **plane).err
    assert features(tmp_path / "plan.geojson", "stop")[0]["geometry"]["coordinates"] == [300, 400]
    assert linked_places(tmp_path / "plan.pdf") == []


@pytest.mark.parametrize("ending", [".gpx", ".kml"])
def test_a_plane_is_refused_for_navigators_before_solving(hta, tmp_path, monkeypatch, ending):
    monkeypatch.setattr("solvers.start", lambda *_: pytest.fail("the search was started"))
    (tmp_path / "stops.csv").write_text("id,type,x,y\nD,depot,0,0\na,,300,400\n")
    ran = hta("solve", tmp_path / "stops.csv", "--out", tmp_path / f"plan{ending}")
    assert ran.code == 2
    assert "needs a latitude and a longitude" in ran.err


def test_a_matrix_alone_has_sheets_but_no_map(check, tmp_path):
    (tmp_path / "matrix.csv").write_text("id,north,south,a\nnorth,0,1,2\nsouth,1,0,3\na,2,3,0\n")
    given = {
        "stops": "id,demand_kg\na,1\n",
        "depots": "id,name\nnorth,N\nsouth,S\n",
        "plan": [("=1+1", 1, ["a"])],
    }
    given["options"] = ("--matrix", tmp_path / "matrix.csv")
    assert "no positions" in check(".geojson", **given).err
    assert check(".pdf", ".xlsx", **given).code == 0
    assert "by a matrix" in pages(tmp_path / "plan.pdf")[1]


@pytest.mark.parametrize("text", ['<?xml version="1.0"?><gpx><rte>', "<kml><Placemark/></kml>"])
def test_xml_that_holds_no_plan_is_refused(check, tmp_path, text):
    (tmp_path / "other.gpx").write_text(text)
    ran = check(plan=tmp_path / "other.gpx")
    assert ran.code == 2
    assert "other.gpx" in ran.err


@pytest.mark.parametrize("ending", [".xlsx", ".geojson"])
def test_clusters_read_back(hta, tmp_path, ending):
    points, given, out = tmp_path / "points.csv", tmp_path / "given.csv", tmp_path / f"plan{ending}"
    points.write_text("id,lat,lon,weight\n=1+1,1,1,1\n<b>,1,1.1,2\nSão João,1.2,1,3\n", encoding="utf-8")
    given.write_text("id,cluster\n=1+1,1\n<b>,1\nSão João,2\n", encoding="utf-8")
    written = hta("check", points, given, "--capacity", 3, "--json", "--out", out).json
    assert written["assignment"] == dict(zip(NAMES, "112", strict=True))
    assert hta("check", points, out, "--capacity", 3, "--json").json == written
