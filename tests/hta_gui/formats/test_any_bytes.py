"""Whatever a file holds, the result is a dataset or a refusal."""

import json
import re
from contextlib import suppress

import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st

from hta_gui.formats.kinds import build_problem, read_plan
from hta_gui.formats.preview import preview
from hta_gui.formats.summary import inspect_json
from solvers import Refusal
from tests.hta_gui.formats import samples
from tests.hta_gui.formats.samples import changed, opened, pasted, written

MAP = samples.geojson(samples.squares(2, 2), id=["a", "b", "c", "d"], pop=[1, 2, 3, 4])
POINT = {"lat": 1, "lng": 2}
INPUTS = {
    "stops": samples.STOPS,
    "rules": "id;x;y;pickup;after;days;visits;open\na;1;1;2;;1+2;2;02/03/2026 08:00\nb;2;2;;a;1+2;2;0,5\n",
    "vrplib": samples.VRP,
    "explicit": "TYPE: TSP\nDIMENSION: 2\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_SECTION\n0 1\n2 0\nEOF\n",
    "solomon": samples.SOLOMON,
    "li-lim": samples.LI_LIM,
    "periodic": samples.PERIODIC,
    "multi-depot": samples.MULTI_DEPOT,
    "osman": samples.OSMAN,
    "sjc": samples.SJC,
    "vroom": json.dumps(samples.VROOM),
    "loggibud": json.dumps({"origin": POINT, "deliveries": [{"id": "a", "point": POINT, "size": 2}]}),
    "graph": json.dumps(samples.DUAL_GRAPH),
    "map": MAP,
    "points": samples.geojson([shapely.Point(1, 2)], None, peso=[2]),
}
SIDE_FILES = {
    "vehicles": (samples.STOPS, "id,count,capacity,start,shift_start,break_minutes\nvan,2,9,D,08:00,30\n"),
    "depots": (samples.STOPS, "id,lat,lon,open\nE,-22.9,-47.1,08:00\n"),
    "matrix": ("id,type\nD,depot\na,\n", "id,D,a\nD,0,1.5\na,2,0\n"),
    "join": (MAP, "id;population\na;1.200\nb;X\nc;3\n"),
}
PLANS = [
    (samples.VRP, "Route #1: 1\nRoute #2: 2\nDays: [1, 1]\nCost 5\n"),
    (samples.VRP, "TOUR_SECTION\n1\n3\n2\n-1\n"),
    (samples.MULTI_DEPOT, "20.5\n1 1 10.5 5 0 1 0\n2 1 10 5 0 2 0\n"),
    (samples.VRP, '{"routes": [{"vehicle": "1", "day": 1, "stops": ["2", "3"]}]}'),
    (samples.VRP, "vehicle,day,order,id\n1,1,1,2\n1,1,2,3\n"),
    (MAP, "id,district\na,1\nb,2\n"),
    (MAP, '{"assignment": {"a": [1], "b": 2}}'),
]
ODD_WORDS = [
    "",
    "0",
    "-1",
    "1.5",
    "1,200",
    "1e999",
    "1e14",
    "NaN",
    "9" * 30,
    "²",
    "٣",
    "null",
    "[]",
    "{}",
    "[[1]]",
]
ODD_WORDS += [
    '"a"',
    '"',
    ",",
    ";",
    "\t",
    "\n",
    " ",
    ":",
    "true",
    "Total",
    "99:99",
    "31/02/2026",
    "\0",
    "{x}",
    "\\ud800",
]


@st.composite
def damaged(draw, text):
    """The text with a few of its words replaced, and perhaps cut short or with stray bytes."""
    words = re.findall(r'"[^"]*"|[\w.]+|.', text, re.DOTALL)
    for _ in range(draw(st.integers(1, 3))):
        words[draw(st.integers(0, len(words) - 1))] = draw(st.sampled_from(ODD_WORDS + words))
    data = "".join(words).encode()
    cut = draw(st.integers(0, len(data)))
    return draw(
        st.sampled_from([data, data, data, data[:cut], data[:cut] + draw(st.binary(max_size=4)) + data[cut:]])
    )


def survives(path, **options):
    try:
        dataset = opened(path, **options)
        assert json.dumps(inspect_json(dataset), allow_nan=False, ensure_ascii=False).encode()
        asked = {"districting": {"districts": 1}, "clustering": {"clusters": 1}, "routing": {}}[dataset.kind]
        assert build_problem(changed(dataset, **asked)).kind == dataset.kind
    except Refusal as refusal:
        message = str(refusal)
        assert message.encode()


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("damaged")


@pytest.mark.parametrize("name", INPUTS)
@given(data=st.data())
def test_a_damaged_input(name, data, folder):
    path = written(folder / "input", data.draw(damaged(INPUTS[name])))
    survives(path)
    with suppress(Refusal):
        preview(path)


@pytest.mark.parametrize("option", SIDE_FILES)
@given(data=st.data())
def test_a_damaged_file_beside_the_input(option, data, folder):
    main, side = SIDE_FILES[option]
    survives(written(folder / "input", main), **{option: written(folder / "side", data.draw(damaged(side)))})


@pytest.mark.parametrize(("main", "plan"), PLANS, ids=range(len(PLANS)))
@given(data=st.data())
def test_a_damaged_plan(main, plan, data, folder):
    with suppress(Refusal):
        assert read_plan(written(folder / "plan", data.draw(damaged(plan))), pasted(main)) is not None


@settings(max_examples=100)
@given(
    start=st.sampled_from([b"", b"PK\3\4", b"\xd0\xcf\x11\xe0", b"\xff\xfe", b"SQLite format 3\0", b"{"]),
    rest=st.binary(),
)
def test_any_bytes(start, rest, folder):
    survives(written(folder / "input", start + rest))


@pytest.mark.parametrize("ending", [".xlsx", ".shp", ".dbf", ".prj"])
@given(place=st.floats(0, 1), noise=st.binary(min_size=1, max_size=4))
def test_a_damaged_binary_file(ending, place, noise, folder):
    if ending == ".xlsx":
        path = samples.xlsx(folder / "a.xlsx", Sheet1=[["x", "y"], [1, 2]])
    else:
        path = samples.layer_file(folder / "a.shp", samples.squares(2), pop=[1, 2]).with_suffix(ending)
    content = path.read_bytes()
    at = int(place * len(content))
    survives(written(path, content[:at] + noise + content[at + len(noise) :]))
