import json

import pytest
import shapely

from hta_gui.formats.data.options import ReadOptions
from hta_gui.formats.kinds import build_problem
from hta_gui.formats.preview import preview, preview_pasted
from hta_gui.formats.tables.names import meaning_of
from tests.hta_gui.formats import samples
from tests.hta_gui.formats.samples import (
    STOPS,
    one_stop,
    opened,
    pasted,
    problem_of,
    refused,
    warned,
    written,
    xlsx,
)


@pytest.mark.parametrize(
    ("header", "role", "unit"),
    [
        ("CUSTOMER_TIME_WINDOW_FROM_MIN", "open", "min"),
        ("Horário de início", "open", ""),
        ("tempo_estimado_entrega_min", "service", "min"),
        ("TOTAL_VOLUME_M3", "demand", "m3"),
        ("Volume (m³)", "demand", "m3"),
        ("order_weight", "demand", "kg"),
        ("demand_crates", "demand", "crates"),
        ("Coleta (kg)", "pickup", "kg"),
    ],
)
def test_names(header, role, unit):
    meaning = meaning_of(header, "stops")
    assert (meaning.role, meaning.unit) == (role, unit)


@pytest.mark.parametrize(
    "header", ["delivery_time", "pickup_time", "depot_lat", "height", "price_kg", "phone"]
)
def test_names_that_only_look_like_a_role(header):
    stop = one_stop(**{header: "12"})
    assert (stop.id, stop.demand, stop.pickup, stop.service) == ("1", (), (), 0)


def test_a_misspelt_column_is_matched_and_any_other_is_reported(tmp_path):
    dataset = pasted(STOPS, vehicles=written(tmp_path / "fleet.csv", "id,capacty,colour\nvan,900,red\n"))
    assert build_problem(dataset).vehicles[0].capacity == (900,)
    assert "capacty" in warned(dataset, "misspelt-column")
    assert "colour" in warned(dataset, "unused-columns")


def test_a_window_that_cannot_be_read_is_refused_and_not_dropped():
    assert "the 2nd at 8" in str(refused(one_stop, Open_From="the 2nd at 8"))


def test_the_user_chooses_roles_and_switches_them_off():
    text = "a,b,peso,sales,service\n1,2,3,4,5\n"
    columns = {"x": "a", "y": "B", "demand": "sales", "demand_kg": "", "service": ""}
    stop = problem_of(text, depot=(0, 0), columns=columns).stops[0]
    assert (stop.demand, stop.service) == ((4,), 0)
    assert "sales" in str(refused(pasted, text, columns={"demand": "sale"})).partition("nearest")[2]
    assert refused(pasted, text, columns={"colour": "a"}).kind == "unknown-role"


def test_positions_are_guessed_from_values_with_a_warning():
    dataset = pasted("a,-122.4194,37.7749\nb,-122.4101,37.7801\n")
    assert dataset.tables["stops"].column("lat") == ("37.7749", "37.7801")
    assert warned(dataset, "guessed-position")


@pytest.mark.parametrize(
    ("stops", "fleet", "units", "capacity"),
    [
        ("demand_kg,demand_m3", "capacity_m3,capacity_kg", ("kg", "m3"), (2, 1)),
        ("peso,volume", "capacidade_kg,volume_max_m3", ("kg", "m3"), (1, 2)),
        ("demand,service", "capacity_kg,speed", ("kg",), (1,)),
        ("peso_kg,quantidade", "capacity,speed", ("kg",), (1,)),
        ("demand_kg,pickup", "capacity,speed", ("kg",), (1,)),
    ],
)
def test_loads_meet_their_capacities_by_unit(stops, fleet, units, capacity, tmp_path):
    vehicles = written(tmp_path / "fleet.csv", f"{fleet}\n1,2\n")
    problem = problem_of(f"x,y,{stops}\n1,1,5,6\n", depot=(0, 0), vehicles=vehicles)
    assert (problem.load_units, problem.vehicles[0].capacity, problem.stops[0].demand[0]) == (
        units,
        capacity,
        5,
    )


def test_loads_of_another_kind_than_the_capacity_are_refused(tmp_path):
    vehicles = written(tmp_path / "fleet.csv", "id,capacity_boxes\nvan,2\n")
    assert refused(problem_of, "x,y,peso_kg\n1,1,5\n", depot=(0, 0), vehicles=vehicles).kind == "load-units"


@pytest.mark.parametrize(
    "text",
    ["type,x,y\nDepósito,0,0\n,1,1\n", "is_depot,x,y\nTRUE,0,0\nno,1,1\n", "name,x,y\nDepot,0,0\nA,1,1\n"],
)
def test_ways_to_mark_a_depot(text):
    problem = problem_of(text)
    assert (problem.depots[0].id, [stop.id for stop in problem.stops]) == ("1", ["2"])


def test_a_table_without_a_depot_reads_but_does_not_build():
    dataset = pasted("x,y\n1,1\n")
    assert (len(dataset.tables["depots"]), dataset.tables["vehicles"].column("count")) == (0, ("unlimited",))
    assert "--depot" in str(refused(build_problem, dataset))


def test_the_load_of_a_pickup_row_is_collected():
    problem = problem_of("type,x,y,load\npickup,1,1,4\ndelivery,2,2,3\n", depot=(0, 0))
    assert [(stop.demand, stop.pickup) for stop in problem.stops] == [((0,), (4,)), ((3,), (0,))]


def test_weights_alone_are_points_to_cluster():
    assert pasted("id,x,y,weight\na,1,1,2\n").kind == "clustering"
    assert pasted("id,x,y,weight\na,1,1,2\n", depot=(0, 0)).kind == "routing"
    assert pasted("id,x,y,demand\na,1,1,2\n", problem="clustering").tables["points"].column("weight") == (
        "2",
    )


def test_a_repeated_id_is_named_and_refused():
    dataset = pasted("id,x,y\na,1,1\na,2,2\n", depot=(0, 0))
    assert ": a." in warned(dataset, "repeated-id")
    assert refused(build_problem, dataset).values["row"] == 1


def test_several_orders_of_one_customer_at_one_address_are_all_kept():
    dataset = pasted("customer_id,x,y\nc7,1,1\nc7,1,1\n", depot=(0, 0))
    assert [stop.id for stop in build_problem(dataset).stops] == ["1", "2"]
    assert "c7" in warned(dataset, "repeated-id")


def test_swapped_coordinates_and_zeros_name_their_stop():
    dataset = pasted(STOPS + "odd,,,-47.05,-22.91,,,,\nnull,,,0,0,,,,\nsign,,,22.9,-47.0,,,,\n")
    assert "odd" in warned(dataset, "swapped")
    assert "null" in warned(dataset, "at-zero")
    assert "sign" in warned(dataset, "far-away")


def test_hours_typed_as_bare_numbers_are_doubted():
    assert warned(pasted("lat,lon,open,close\n1,1,8,17\n"), "doubtful-times")


def test_x_and_y_with_a_coordinate_system_are_on_the_globe():
    problem = problem_of("x,y\n500000,7400000\n", crs=samples.UTM, depot=(503_000, 7_404_000))
    assert problem.travel.points[1][0] == pytest.approx(-45)
    assert problem.travel.distances(0, 1) == pytest.approx(5, rel=0.01)


def test_where_filters_every_table_that_has_the_column(tmp_path):
    fleet = written(tmp_path / "fleet.csv", "Town,id,capacity\nOlinda,a,1\nSão Paulo,b,2\n")
    text = "town,x,y\nOlinda,1,1\nSão Paulo,2,2\n"
    problem = problem_of(text, depot=(0, 0), vehicles=fleet, where={"town": "sao paulo"})
    assert ([stop.id for stop in problem.stops], [vehicle.id for vehicle in problem.vehicles]) == (
        ["2"],
        ["b"],
    )
    assert "Olinda" in str(refused(pasted, text, where={"town": "Recife"}))
    assert refused(pasted, text, where={"city": "Olinda"}).kind == "unknown-column"


def test_a_workbook_opens_whole(tmp_path):
    book = xlsx(
        tmp_path / "week.xlsx",
        Notes=[["Read me first"]],
        Frota=[["id", "capacity", "start", "end"], ["van", 9, "south", "none"]],
        Monday=[["id", "x", "y"], ["a", 1, 1]],
        Tuesday=[["id", "x", "y"], ["b", 1, 1]],
        Depots=[["id", "x", "y"], ["north", 0, 9], ["south", 0, 0]],
    )
    problem = build_problem(opened(book))
    assert (problem.stops[0].id, problem.vehicles[0].start, problem.vehicles[0].end) == ("a", 1, None)
    assert "Tuesday" in warned(opened(book), "first-sheet")
    assert build_problem(opened(book, sheet="tuesday")).stops[0].id == "b"
    assert refused(opened, book, sheet="Friday").kind == "unknown-sheet"
    assert (preview(book).sheet, len(preview(book).sheets)) == ("Monday", 5)


def test_a_layer_of_points_is_a_table_of_stops(tmp_path):
    points = [shapely.Point(500_000, 7_400_000), shapely.Point(501_000, 7_400_000)]
    path = samples.layer_file(tmp_path / "stops.gpkg", points, tipo=["depot", ""], peso=[0.0, 1.125])
    problem = build_problem(opened(path))
    assert problem.stops[0].demand == (1.125,)
    assert problem.travel.distances(0, 1) == pytest.approx(1, rel=0.01)


def test_vroom():
    problem = problem_of(json.dumps(samples.VROOM))
    job, pickup, delivery = problem.stops
    (vehicle,) = problem.vehicles
    assert (job.demand, job.service, pickup.pickup, delivery.after) == ((1, 2), 1.5, (2, 3), "2")
    assert (vehicle.id, vehicle.capacity, vehicle.end, vehicle.shift_start) == ("7", (4, 9), None, 480)
    assert (vehicle.rest.open, vehicle.rest.latest_start) == (600, 630)
    assert problem.travel.points[1].tolist() == [2.0, 48.7]


def test_a_preview_shows_a_table_that_cannot_be_read_yet():
    text = "Cliente;Norte-Sul;Leste-Oeste;Peso\nA;1,5;2;1.200\n"
    shown = preview_pasted(text)
    assert (shown.kind, shown.roles) == ("routing", {"name": "Cliente", "demand_kg": "Peso"})
    assert (shown.rows.column("Peso"), shown.doubts[-1].kind) == (("1.200",), "no-position-columns")
    assert {"lat", "demand", "demand_kg"} <= set(shown.choices)
    assert not preview_pasted(text, ReadOptions(columns={"x": "Leste-Oeste", "y": "Norte-Sul"})).doubts


def test_a_preview_of_a_map(tmp_path):
    shown = preview(
        written(tmp_path / "map.json", samples.geojson(samples.squares(2), GEOID=["01", "02"], V9=[1, 2]))
    )
    assert (shown.kind, shown.roles, shown.choices) == ("districting", {"id": "GEOID"}, ("id", "population"))
    assert [doubt.kind for doubt in shown.doubts] == ["no-population"]


def test_a_fleet_s_own_roles_and_units(tmp_path):
    fleet = written(tmp_path / "fleet.csv", "Tag,Holds,range_mi,start,end\nK9,5,100,08:00,17:00\n")
    (vehicle,) = problem_of(
        STOPS, vehicles=fleet, columns={"vehicles.id": "Tag", "capacity": "Holds"}
    ).vehicles
    assert (vehicle.id, vehicle.capacity, vehicle.max_distance) == ("K9", (5,), 160.9344)
    assert (vehicle.shift_start, vehicle.shift_end) == (480, 1020)
