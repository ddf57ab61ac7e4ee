"""The user's own columns, codes and names come out of every export as they went in."""

import csv
import json
import re
from pathlib import Path
from xml.etree import ElementTree
from zipfile import ZipFile

import pytest
from PySide6.QtGui import QTextLayout

from hta_gui.formats.reading import read
from hta_gui.project.model.bidi import left_to_right
from tests.hta_gui.exports.routing.test_exports import poppler, sheet
from tests.samples import write_grid

pytestmark = pytest.mark.usefixtures("qapp")

CODES = ("900719925474099312", "", "900719925474099313")
SHOP, VAN = "סופר השכונה", "شاحنة"
STOPS = f"""id,type,Latitude,lon,Parcel,Sequence,Stop,day,Order,route,service (h),arrival
D,depot,10,10,,,,,,,,
a,,10.01,10,{CODES[0]},3,x,p,A-3,n,0.5,soon
b,,10.02,10,,2,y,q,A-2,s,1,
c,,10.03,10,{CODES[2]},1,z,r,A-1,n,1,
"""
AS_TYPED = ("--column", "id=id", "--column", "days=", "--column", "vehicle=", "--column", "name=")


@pytest.fixture(autouse=True)
def in_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def check(hta):
    def run(stops, plan, *outputs, options=()):
        Path("input.csv").write_text(stops, encoding="utf-8")
        if "\n" in plan:
            Path("given.csv").write_text(plan, encoding="utf-8")
        outs = [part for name in outputs for part in ("--out", name)]
        return hta("check", "input.csv", "given.csv" if "\n" in plan else plan, "--json", *outs, *options)

    return run


def table(name):
    return list(csv.DictReader(Path(name).read_text("utf-8-sig").splitlines()))


def test_routes_carry_every_column_after_their_own(check):
    ran = check(STOPS, "vehicle,id\n1,b\n1,a\n", "a.csv", "a.xlsx", options=AS_TYPED)
    b, a, c = table("a.csv")
    assert list(a)[:8] == ["vehicle", "day", "order", "id", "lat", "lon", "arrival", "unserved"]
    assert (a["Parcel"], b["Parcel"], c["Parcel"]) == CODES
    assert (a["order"], a["Order_old"], a["day_old"], a["arrival_old"]) == ("2", "A-3", "p", "soon")
    assert (a["Latitude"], a["Sequence"], a["Stop"], a["service"]) == ("10.01", "3", "x", "30")
    assert "Order → Order_old" in ran.err
    (b, a), (c,) = sheet("a.xlsx", "Stops"), sheet("a.xlsx", "Unserved")
    assert (a["Parcel"], b["Parcel"], c["Parcel"], a["service"]) == (*CODES, 30)


@pytest.mark.parametrize("language", ["en", "pt_BR"])
@pytest.mark.parametrize("name", ["a.csv", "a.xlsx"])
@pytest.mark.parametrize("rival", ["route", "vehicle", "order"])
def test_the_inputs_columns_are_not_read_back_as_the_plan(check, monkeypatch, language, name, rival):
    monkeypatch.setenv("HTA_LANGUAGE", language)
    stops = STOPS.replace("route", rival)
    written = check(stops, "vehicle,id\n1,a\n1,b\n2,c\n", name, options=AS_TYPED).json
    assert [route["stops"] for route in written["routes"]] == [["a", "b"], ["c"]]
    assert check(stops, name, options=AS_TYPED).json == written


@pytest.mark.parametrize("name", ["a.csv", "a.xlsx"])
def test_clusters_carry_every_column_and_read_back(check, name):
    points = f"id,x,y,weight,district,cluster,meter\na,0,0,1.5,N,7,{CODES[0]}\nb,1,0,2,N,7,\n"
    written = check(points, "id,cluster\na,1\nb,2\n", name).json
    a, b = table(name) if name == "a.csv" else sheet(name, "Assignment")
    assert list(a)[:2] == ["id", "cluster"]
    assert (a["meter"], b["meter"], a["district_old"], a["cluster_old"]) == (CODES[0], "", "N", "7")
    assert float(a["weight"]) == 1.5
    assert check(points, name).json == written


@pytest.mark.parametrize("codes", [CODES, ("123456789012345", "", "7")])
@pytest.mark.parametrize("name", ["a.geojson", "a.gpkg", "a.shp", "a.graph.json"])
def test_maps_keep_long_codes_and_their_blanks(hta, tmp_path, name, codes):
    grid = json.loads((path := write_grid(tmp_path, 3, 1)).read_text())
    for feature, code in zip(grid["features"], codes, strict=True):
        feature["properties"]["cell"] = int(code) if code else None
    path.write_text(json.dumps(grid))
    hta("check", path, "--plan-column", "halves", "--out", name)
    assert read(Path(name)).tables["units"].column("cell") == codes


@pytest.mark.parametrize("name", ["van\x0bone", "van\x01\x1b", "van\uffff", "<r>&</r>"], ids=ascii)
def test_no_name_breaks_xml(hta, name):
    Path("stops.csv").write_text("id,type,lat,lon\nD,depot,1,1\na,,1,2\n")
    Path("plan.json").write_text(json.dumps({"routes": [{"vehicle": name, "stops": ["a"]}]}))
    files = ("a.svg", "a.gpx", "a.kml", "a.xlsx")
    hta("check", "stops.csv", "plan.json", *(part for file in files for part in ("--out", file)))
    with ZipFile("a.xlsx") as book:
        texts = [book.read("xl/sharedStrings.xml"), *(Path(file).read_bytes() for file in files[:3])]
    for text in texts:
        assert name[:3] in "".join(ElementTree.fromstring(text).itertext())


def as_shown(text):
    """The signs of a line from left to right, without its right-to-left letters."""
    layout = QTextLayout(text)
    layout.beginLayout()
    line = layout.createLine()
    layout.endLayout()
    signs = [at for at, sign in enumerate(text) if sign.isascii() and sign != " "]
    edges = type(line).Edge
    middle = {
        at: line.cursorToX(at, edges.Leading)[0] + line.cursorToX(at, edges.Trailing)[0] for at in signs
    }
    return "".join(text[at] for at in sorted(signs, key=middle.get))


@pytest.mark.parametrize(
    "text",
    [
        f"{SHOP}: +1.5% > -0.5%",
        f"{VAN}, day 2",
        f"Stop {SHOP} (12) 08:00-09:30",
        f"{VAN}  +55 11 4000",
        f"{VAN} 050 123 4567",
    ],
)
def test_figures_beside_a_name_keep_their_order(text):
    expected = re.sub(r"[^!-~]", "", text)
    assert as_shown(text) != expected
    assert as_shown(left_to_right(text)) == expected


def test_other_text_is_left_as_it_is():
    assert [left_to_right(text) for text in ("São João 2", SHOP, f"{VAN} 2")] == [
        "São João 2",
        SHOP,
        f"{VAN} 2",
    ]


def test_a_position_under_a_right_to_left_name_reads_forwards(check):
    stops = f"id,type,lat,lon,name\nD,depot,-1,-2,\na,,-1.25,-2.5,{SHOP}\n"
    check(stops, "vehicle,id\n1,a\n", "a.pdf")
    words = re.findall(r'xMin="([\d.]+)"[^>]*>([^<]*)<', poppler("pdftotext", "-bbox", "a.pdf", "-"))
    left = {word: float(x) for x, word in words}
    assert left["-1.25000,"] < left["-2.50000"]
