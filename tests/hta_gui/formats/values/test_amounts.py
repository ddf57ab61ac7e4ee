"""Loads, distances and positions, as people type them."""

import pytest

from hta_gui.formats.kinds import build_problem
from tests.hta_gui.formats.samples import on_the_ground, pasted, refused, warned, written


def loads(dataset):
    return [stop.demand[0] for stop in build_problem(dataset).stops]


@pytest.mark.parametrize("header", ["Weight (kg)", "Gewicht", "demand"])
def test_loads_in_known_units_are_converted(header):
    dataset = on_the_ground({header: ["1,2 t", "300", "500 g", "2 kg", "100 lbs"]})
    assert loads(dataset) == pytest.approx([1200, 300, 0.5, 2, 45.359237])
    assert "1,2 t is 1,200" in warned(dataset, "converted-loads")


@pytest.mark.parametrize("text", ["2 pallets", "3 x 20", "12%", "€ 12", "about 5"])
def test_what_is_no_weight_is_reported(text):
    assert text in str(refused(build_problem, on_the_ground({"Weight (kg)": ["5", text]})))


def test_boxes_are_whole():
    assert loads(on_the_ground({"Boxes": ["1.200", "35"]})) == [1200, 35]


@pytest.mark.parametrize(
    ("header", "load", "fleet", "share"),
    [
        ("Weight (kg)", "300", "Capacity (t)\n1.2", 0.25),
        ("Weight (t)", "0.3", "Capacity (kg)\n1200", 0.25),
        ("Weight (kg)", "300", "capacity\n1.2 t", 0.25),
        ("demand", "300", "Capacity (t)\n1.2", 0.25),
        ("demand", "0.3", "Capacity (t)\n1.2", 0.25),
        ("demand", "0.3 t", "capacity\n1.2", 0.25),
        ("demand", "0.3 t", "capacity\n1200", 0.25),
        ("Litros", "500", "Capacidade (m3)\n2", 0.25),
        ("Weight (lb)", "1000", "Capacity (kg)\n1000", 0.45359237),
    ],
)
def test_a_load_meets_its_capacity_in_one_unit(header, load, fleet, share, tmp_path):
    problem = build_problem(on_the_ground({header: [load]}, vehicles=written(tmp_path / "fleet.csv", fleet)))
    assert problem.stops[0].demand[0] / problem.vehicles[0].capacity[0] == pytest.approx(share)


def test_a_volume_in_a_cell_is_no_capacity_for_weights(tmp_path):
    dataset = on_the_ground(
        {"Weight": ["3"]}, vehicles=written(tmp_path / "fleet.csv", "id,capacity\nv,12 m3")
    )
    assert refused(build_problem, dataset).kind == "load-units"


def test_a_chosen_weight_goes_against_the_capacity_in_kilograms(tmp_path):
    fleet = written(tmp_path / "fleet.csv", "id,Capacity (boxes),Capacity (kg)\nv,40,900\n")
    problem = build_problem(
        on_the_ground({"Net weight": ["80"]}, vehicles=fleet, columns={"demand": "Net weight"})
    )
    assert problem.vehicles[0].capacity[problem.stops[0].demand.index(80)] == 900


@pytest.mark.parametrize("text", ["-4", "(4)", "4-"])
def test_a_negative_load_is_a_pickup(text):
    dataset = on_the_ground({"id": ["a", "b"], "demand": ["2", text]})
    assert [(stop.demand, stop.pickup) for stop in build_problem(dataset).stops] == [
        ((2,), (0,)),
        ((0,), (4,)),
    ]
    assert warned(dataset, "negative-loads").endswith(": b.")


def test_distances_in_cells(tmp_path):
    fleet = written(tmp_path / "fleet.csv", "id,range,speed\na,100 mi,30 mph\nb,5000 m,40\n")
    vehicles = build_problem(on_the_ground({"name": ["a"]}, vehicles=fleet)).vehicles
    assert [(v.max_distance, v.speed) for v in vehicles] == [(160.9344, 48.28032), (5, 40)]


@pytest.mark.parametrize(
    "text",
    [
        "33°52'30\"S 70°45'00\"W",
        "70°45\u203200″W 33°52\u203230″S",
        "S 33° 52.5' W 70° 45'",
        "33 52 30 S, 70 45 0 W",
        "33.875 S 70.75 W",
        "(-33,875; -70,75)",
        "POINT (-70.75 -33.875)",
        '{"lng": -70.75, "lat": -33.875}',
        "geo:-33.875,-70.75",
        "https://maps.example/place/Shop/@-33.1,-70.1,17z/data=!3d-33.875!4d-70.75",
        "https://maps.example/search/?api=1&query=-33.875%2C-70.75",
        "https://maps.example/?mlat=-33.875&mlon=-70.75#map=17/-33.1/-70.1",
    ],
)
def test_a_position_in_one_cell_under_any_name(text):
    dataset = pasted(f"id\tWhere to\na\t{text}\n", depot=(-33.8, -70.7))
    assert build_problem(dataset).travel.points[1].tolist() == pytest.approx([-70.75, -33.875])


def test_a_link_with_no_position_says_so():
    dataset = pasted("id\tGPS\na\t-33.8, -70.7\nb\thttps://maps.example/x7Yz\n", depot=(-33.8, -70.7))
    fault = refused(build_problem, dataset)
    assert (fault.values["title"], fault.values["remedy"].kind) == ("GPS", "short-link")


def test_an_accountant_s_minus():
    assert build_problem(pasted("lat;lon\n(13.6);47.5-\n", depot=(-13, -47))).travel.points[1].tolist() == [
        -47.5,
        -13.6,
    ]


def test_a_range_that_can_only_be_metres(tmp_path):
    dataset = on_the_ground({"name": ["a"]}, vehicles=written(tmp_path / "fleet.csv", "id,range\na,170000\n"))
    assert (build_problem(dataset).vehicles[0].max_distance, bool(warned(dataset, "distance-unit"))) == (
        170,
        True,
    )
