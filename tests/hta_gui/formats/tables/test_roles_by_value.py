"""Roles come from values as well as names."""

import json
import tomllib
from pathlib import Path

import pytest

from hta_gui.formats.data import vocabulary
from hta_gui.formats.kinds import build_problem, read_plan
from tests.hta_gui.formats.samples import on_the_ground, pasted, problem_of, warned, written


def test_every_language_uses_the_lists_of_the_english_file():
    def lists(path):
        return {
            (section, key) for section, keys in tomllib.loads(path.read_text("utf-8")).items() for key in keys
        }

    folder = Path(vocabulary.__file__).parent
    for language in ("pt", "es", "fr", "de", "it", "nl"):
        assert set() < lists(folder / f"{language}.toml") <= lists(folder / "en.toml")


def test_arcgis_s_templates(tmp_path):
    orders = "Name,X,Y,ServiceTime,TimeWindowStart1,TimeWindowEnd1,DeliveryQuantities,SpecialtyNames\n"
    orders += "Shop,-122.41941,37.77492,15,9:00 AM,5:00 PM,120,cold\n"
    routes = "Name,StartDepotName,EndDepotName,EarliestStartTime,Capacities,MaxTotalTime,SpecialtyNames\n"
    depots = "Name,X,Y\nNorth,-122.40001,37.80001\nSouth,-122.40001,37.70001\n"
    problem = problem_of(
        orders,
        vehicles=written(tmp_path / "routes.csv", routes + "Truck,South,North,8:00 AM,900,360,cold\n"),
        depots=written(tmp_path / "depots.csv", depots),
    )
    (stop,), (truck,) = problem.stops, problem.vehicles
    assert (stop.service, stop.open, stop.close, stop.demand, stop.skills) == (
        15,
        540,
        1020,
        (120,),
        {"cold"},
    )
    assert (truck.start, truck.end, truck.shift_start, truck.capacity, truck.max_duration) == (
        1,
        0,
        480,
        (900,),
        360,
    )
    assert (problem.travel.metric, problem.travel.points[2].tolist()) == ("globe", [-122.41941, 37.77492])


@pytest.mark.parametrize(
    ("text", "depot"),
    [
        ("geo_lng,geo_lat\n8.61,50.11\n", (50, 8.5)),
        ("rate,a,b\n0.1234,50.11001,8.61001\n9.4321,50.12001,8.62001\n", (50, 8.5)),
        ("a,b\n8.61001,50.11001\n", (50, 8.5)),
        ("X,Y\n8.61001,50.11001\n", (8.5, 50)),
    ],
)
def test_two_columns_of_degrees_are_a_position(text, depot):
    points = problem_of(text, depot=depot).travel.points
    assert points[:2].round(2).tolist() == [[8.5, 50], [8.61, 50.11]]


def test_points_around_an_origin_stay_on_their_plane():
    assert pasted("x,y\n0.12345,0.98765\n0.54321,0.33333\n").metric == "plane"
    assert pasted("x,y\n8.61001,50.11001\n", columns={"x": "x"}).metric == "plane"


def test_whole_columns_in_each_other_s_place():
    assert pasted("lat,lon\n-122.4,37.7\n").tables["stops"].column("lat") == ("37.7",)
    swapped = pasted("x,y\n7400000,500000\n", crs="EPSG:31983")
    assert float(swapped.tables["stops"].column("lon")[0]) == pytest.approx(-45)
    assert "look swapped" in warned(swapped, "swapped-axes")
    assert warned(pasted("x,y\n500000,100\n", crs="EPSG:31983"), "outside-crs")


def test_the_stops_may_be_the_ones_that_are_swapped():
    text = "lat,lon\n8.6,50.1\n8.7,50.1\n8.6,50.2\n"
    assert "If the stops are swapped" in warned(pasted(text, depot=(50, 8.5)), "swapped")
    assert not pasted(text, depot=(50, 8.5), columns={"lat": "lon"}).warnings


def test_the_column_of_codes_is_the_id():
    others = {"Seq": ["1", "2"], "Phone": ["015112345678", "015187654321"], "Fee": ["3.5", "4"]}
    assert on_the_ground(others | {"Parcel": ["ZK-77", "ZK-12"]}).tables["stops"].column("id") == (
        "ZK-77",
        "ZK-12",
    )
    assert on_the_ground(others | {"DropID": ["7", "3"]}).tables["stops"].column("id") == ("7", "3")
    assert on_the_ground(others).tables["stops"].column("id") == ("1", "2")


def test_a_plan_or_a_matrix_that_goes_by_row_numbers_still_fits(tmp_path):
    text = "Parcel,type,x,y\nZK-0,depot,0,0\nZK-77,,1,1\nZK-12,,2,2\n"
    plan = written(tmp_path / "plan.json", json.dumps({"routes": [{"vehicle": "1", "stops": ["3", "2"]}]}))
    assert read_plan(plan, pasted(text)).routes[0].stops == ("ZK-12", "ZK-77")
    dataset = pasted(text, matrix=written(tmp_path / "m.csv", ",1,2,3\n1,0,4,5\n2,4,0,6\n3,5,6,0\n"))
    assert (
        build_problem(dataset).travel.distances(1, 2),
        "row numbers" in warned(dataset, "other-keys"),
    ) == (6, True)


@pytest.mark.parametrize(
    "columns",
    [
        {"Amount": ["19.90", "240.00"]},
        {"Amount (USD)": ["20", "240"]},
        {"Quantity": ["$20", "$240"]},
        {"Carga": ["48213", "48214"]},
        {"Load": ["0071", "0072"]},
    ],
)
def test_prices_and_shipment_numbers_are_no_load(columns):
    assert build_problem(on_the_ground(columns)).stops[0].demand == ()


def test_a_doubtful_load_is_noted():
    assert "money" in warned(on_the_ground({"Amount": ["20", "35"]}), "doubtful-load")


def test_of_two_columns_the_other_is_named():
    dataset = on_the_ground({"Load": ["7", "7"], "Item weight": ["90", "80"], "Weight (lb)": ["198", "176"]})
    assert [stop.demand for stop in build_problem(dataset).stops] == [(198,), (176,)]
    assert "though Item weight, Load could" in warned(dataset, "rival-columns")


@pytest.mark.parametrize(
    ("header", "cell", "role"),
    [
        ("Fecha", "17:00", "close"),
        ("Fecha", "02/03/2026", "date"),
        ("Horário de atendimento", "8h-12h", "window"),
        ("Location", "High Street 4", "address"),
        ("Tot", "250", None),
        ("Date", "soon", None),
    ],
)
def test_values_choose_among_the_meanings_of_a_name(header, cell, role):
    roles = on_the_ground({header: [cell]}).roles
    assert next((own for own, column in roles.items() if column == header), None) == role


def test_a_vehicle_that_is_not_available_is_not_used(tmp_path):
    def counts(*said):
        fleet = "id,capacity,Status\n" + "".join(f"v{row},5,{word}\n" for row, word in enumerate(said))
        dataset = on_the_ground({"name": ["a"]}, vehicles=written(tmp_path / "fleet.csv", fleet))
        return [vehicle.count for vehicle in build_problem(dataset).vehicles]

    assert counts("no", "Active", "", "in maintenance") == [0, 1, 1, 0]
    assert counts("paid", "no") == [1, 1]


@pytest.mark.parametrize("dates", ["28/02/2026|02/03/2026|", "46081|46083|", "20260228|2 März 2026|"])
def test_each_date_is_a_day(dates):
    dataset = on_the_ground({"Delivery date": dates.split("|")})
    problem = build_problem(dataset)
    assert (problem.days, [stop.patterns for stop in problem.stops]) == (3, [((1,),), ((3,),), ()])
    assert warned(on_the_ground({"Date": ["2020-01-01", "2026-01-01"]}), "unused-dates")


def test_the_vehicles_that_the_stops_name_are_the_fleet():
    problem = build_problem(on_the_ground({"vehicle": ["red", "blue", "red"]}, capacity=9))
    assert [(vehicle.id, vehicle.capacity) for vehicle in problem.vehicles] == [("red", (9,)), ("blue", (9,))]


def test_letters_for_pickups_and_deliveries():
    columns = {
        "id": ["a", "b", "c"],
        "job id": ["7", "7", ""],
        "type": ["P", "D", "D"],
        "qty": ["4", "4", "1"],
    }
    stops = build_problem(on_the_ground(columns)).stops
    assert [(stop.pickup, stop.demand, stop.after) for stop in stops] == [
        ((4,), (0,), None),
        ((0,), (4,), "a"),
        ((0,), (1,), None),
    ]
    assert not build_problem(on_the_ground(columns | {"type": ["P", "M", "G"]})).stops[0].pickup


PAIRS = "Order,Pickup lat,Pickup lng,Pickup from,Dropoff lat,Dropoff lng,Dropoff until,Weight\n"


def test_a_pickup_and_its_delivery_in_one_row():
    problem = problem_of(PAIRS + "A,50.1,8.1,09:00,50.2,8.2,12:00,7\nB,,,,50.3,8.3,,2\n", depot=(50, 8))
    assert [(s.id, s.pickup, s.demand, s.after) for s in problem.stops] == [
        ("A-pickup", (7,), (0,), None),
        ("A", (0,), (7,), "A-pickup"),
        ("B", (0,), (2,), None),
    ]
    assert (problem.stops[0].open, problem.stops[1].close, problem.travel.points[2].tolist()) == (
        540,
        720,
        [8.2, 50.2],
    )


def test_the_user_names_the_id_of_such_rows():
    text = PAIRS.replace("Order", "Tag") + "A,50.1,8.1,,50.2,8.2,,7\n"
    assert pasted(text, columns={"id": "Tag"}).tables["stops"].column("id") == ("A-pickup", "A")


def test_one_origin_for_every_row_is_the_depot():
    problem = problem_of(PAIRS + "A,50.1,8.1,,50.2,8.2,,7\nB,50.1,8.1,,50.3,8.3,,2\n")
    assert ([stop.id for stop in problem.stops], problem.travel.points[0].tolist()) == (
        ["A", "B"],
        [8.1, 50.1],
    )


def test_a_store_beside_a_customer():
    header = "Store_Lat,Store_Lon,Drop_Lat,Drop_Lon\n50.1,8.1,50.2,8.2\n"
    assert [stop.after for stop in problem_of(header + "50.4,8.4,50.3,8.3\n", depot=(50, 8)).stops] == [
        None,
        "1-pickup",
        None,
        "2-pickup",
    ]
    points = problem_of(header + "50.1,8.1,50.3,8.3\n", depot=(50, 8)).travel.points
    assert points.tolist() == [[8, 50], [8.2, 50.2], [8.3, 50.3]]


def test_a_column_that_says_whether_a_row_is_a_pickup():
    stops = build_problem(on_the_ground({"Pickup": ["TRUE", "FALSE"], "Quantity": ["2", "3"]})).stops
    assert [(stop.pickup, stop.demand) for stop in stops] == [((2,), (0,)), ((0,), (3,))]


def test_windows_under_any_name():
    assert on_the_ground({"When": ["9h-12h"], "Ages": ["8-12"]}).roles["window"] == "When"
    assert "window" not in on_the_ground({"Ages": ["8-12"]}).roles


@pytest.mark.parametrize("header", ["Unit", "Parcel", "delivery_fee", "Order time"])
def test_more_names_that_only_look_like_a_role(header):
    assert header not in on_the_ground({header: ["12"]}).roles.values()


@pytest.mark.parametrize(
    ("header", "cell", "role"),
    [
        ("Max Capacity", "900", "capacity"),
        ("max_capacity_kg", "900", "capacity_kg"),
        ("fuel_cost_per_km", "1.5", "cost_per_km"),
        ("is_available", "0", "available"),
        ("cruising speed", "40", "speed"),
        ("used_capacity", "900", None),
        ("cruising speed", "fast", None),
        ("start_x", "113.3", None),
    ],
)
def test_a_fleet_s_names_with_further_words(header, cell, role, tmp_path):
    fleet = written(tmp_path / "fleet.csv", f"id,count,{header}\nv,1,{cell}\n")
    roles = on_the_ground({"name": ["a"]}, vehicles=fleet).roles
    assert next((own for own, column in roles.items() if column == header), None) == (
        role and f"vehicles.{role}"
    )


@pytest.mark.parametrize(
    ("header", "cell", "role"),
    [
        ("Sendungsgewicht", "12", "demand_kg"),
        ("chargeable weight (lb)", "12", "demand_lb"),
        ("packages_pickup", "2", "pickup_parcels"),
        ("priority_level", "1 - High", "priority"),
        ("Besuchszeitfenster Start", "08:00", "open"),
        ("Receiver's detail address", "High Street 4", "address"),
        ("Slot of the day", "28/01/2026 - (19:00 - 21:30)", "window"),
        ("weight_cost", "12", None),
        ("Gewicht (Zentner)", "12", None),
        ("email address", "a b", None),
        ("Time_hours", "0.8", None),
        ("priority", "P1", None),
    ],
)
def test_a_stop_s_names_with_further_words(header, cell, role):
    roles = on_the_ground({header: [cell]}).roles
    assert next((own for own, column in roles.items() if column == header), None) == role


def test_a_load_s_unit_and_its_count_may_have_columns_of_their_own():
    def loads(columns):
        return [stop.demand for stop in build_problem(on_the_ground(columns)).stops]

    assert loads({"Weight": ["12", "500"], "Weight unit": ["kg", "g"]}) == [(12,), (0.5,)]
    assert loads({"Quantity": ["12", "5"], "Unit weight (kg)": ["25", "2.5"]}) == [(300,), (12.5,)]


@pytest.mark.parametrize(
    "text", ["id,name,x,y\n7,North Depot,0,0\n8,A,1,1\n", "id,x,y,demand\n0,0,0,0\n8,1,1,4\n"]
)
def test_a_first_row_that_looks_like_the_depot_is_one_unless_another_is_given(text):
    assert ([stop.id for stop in problem_of(text).stops], len(problem_of(text, depot=(5, 5)).stops)) == (
        ["8"],
        2,
    )


@pytest.mark.parametrize(("header", "options"), [("lon, lat", {}), ("GPS", {"depot": (45, 7.6)})])
def test_one_cell_with_the_longitude_first(header, options):
    assert pasted(f"id\t{header}\na\t7.68686,45.07031\n", **options).tables["stops"].column("lat") == (
        "45.07031",
    )
