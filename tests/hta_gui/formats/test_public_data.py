"""Real files, with the counts and totals that their sources give."""

import pytest

from hta_gui.formats.kinds import build_problem, plan_from_column
from hta_gui.formats.summary import inspect_json
from solvers import check
from solvers.routing import Route, RoutingPlan
from tests.data import data_path
from tests.hta_gui.formats.samples import opened, warned


@pytest.mark.parametrize(
    ("file", "units", "components", "population"),
    [
        ("campinas-2022-polling-areas/campinas.geojson", 263, 1, 1_138_106),
        ("campinas-sectors-no-population/campinas5.json", 2441, 31, None),
        ("maringa-2010/setores_censitarios.geojson", 562, 1, 355_011),
        ("iowa-counties/IA_counties.zip", 99, 1, 3_046_355),
        ("hawaii-precincts/HI_precincts.zip", 260, 7, 1_360_299),
        ("pennsylvania-dual-graph/PA_graph_with_data.json", 9059, 1, 12_702_379),
        ("proven-optima/AL-county/county01.json", 67, 1, 4_779_736),
        ("proven-optima/IA-county/county19.json", 99, 1, 3_046_355),
        ("proven-optima/WV-tract/tract54.json", 484, 1, 1_852_994),
    ],
)
def test_maps(file, units, components, population):
    summary = inspect_json(opened(data_path(f"maps/{file}")))
    assert (summary["units"], summary["components"], summary["population"]) == (units, components, population)


@pytest.mark.parametrize("folder", ["NM-county", "OK-county", "NH-tract"])
def test_polygons_give_the_published_graph(folder):
    def facts(pattern):
        (path,) = data_path(f"maps/proven-optima/{folder}").glob(pattern)
        dataset = opened(path, columns={"id": "GEOID10"})
        ids = dataset.tables["units"].column("GEOID10")
        edges = {frozenset((ids[one], ids[other])) for one, other in dataset.graph.edges}
        rim = {name for name, outer in zip(ids, dataset.graph.on_rim, strict=True) if outer}
        return edges, rim, inspect_json(dataset)["population"]

    assert facts("*.shp") == facts("*[0-9].json")


def test_olinda():
    dataset = opened(data_path("maps/olinda-2010/olinda1.shp"), columns={"population": "V014"})
    summary = inspect_json(dataset)
    assert (summary["units"], summary["components"], summary["population"]) == (470, 1, 377_779)
    assert "São Benedito" in dataset.tables["units"].column("NM_BAIR")


def test_brasilia_with_its_census_table():
    folder = data_path("maps/brasilia-df-2010")
    dataset = opened(folder / "df_setores_censitarios.zip", join=folder / "Basico_DF.csv")
    summary = inspect_json(dataset)
    assert (summary["units"], summary["components"], summary["population"]) == (4454, 1, 2_556_511)
    assert warned(dataset, "unmatched-units").startswith("105 ")
    assert " 118 " in warned(dataset, "missing-population")


def test_minnesota_s_enacted_plans():
    dataset = opened(data_path("maps/minnesota-precincts/mn_08_16.zip"))
    assert (len(dataset.graph), inspect_json(dataset)["population"]) == (4120, 5_299_241)
    for column, cut_edges in {"CONGDIST": 478, "MNSENDIST": 1518, "MNLEGDIST": 2239}.items():
        plan = plan_from_column(dataset, column)
        report = check(build_problem(dataset, plan), plan)
        assert report.cut_edges == pytest.approx(cut_edges, abs=3)
        assert all(district.contiguous for district in report.districts)


@pytest.mark.parametrize(
    ("file", "stops", "demand"),
    [
        ("beira-health-sites/idai_health_sites.csv", 19, 880),
        ("brasilia-hospitals/entregas.csv", 100, 5203.51),
        ("uk-demo-customers/Customers.xlsx", 100, 22_960),
        ("osm-porto-alegre/poa_points_of_interest.csv", 15, 0),
        ("loggibud/cvrp-0-rj-0.json", 221, 1179),
        ("loggibud/cvrp-0-rj-3.json", 158, 838),
        ("loggibud/lkh3-solutions/cvrp-0-df-61.json", 877, 4794),
        ("loggibud/lkh3-solutions/cvrp-0-df-86.json", 1069, 5955),
        ("vroom/example_1.json", 6, 4),
    ],
)
def test_stops(file, stops, demand):
    dataset = opened(data_path(f"deliveries/{file}"), depot=(-15.8, -47.9))
    assert (len(build_problem(dataset).stops), inspect_json(dataset)["demand"]) == (stops, demand)


def test_a_fleet_with_portuguese_headers():
    folder = data_path("deliveries/brasilia-hospitals")
    fleet = build_problem(
        opened(folder / "entregas.csv", vehicles=folder / "veiculos.csv", depot=(-15.8, -47.9))
    ).vehicles
    assert sum(vehicle.capacity[0] for vehicle in fleet) == 7810
    assert (fleet[0].id, fleet[0].max_distance, fleet[0].speed, fleet[0].cost_per_distance) == (
        "V1",
        250,
        50,
        3,
    )


@pytest.mark.parametrize(
    ("route", "orders", "kilograms", "vehicles"),
    [
        (2604001, 115, 7779, 7),
        (2922001, 119, 9807, 8),
        (2939484, 78, 6859, 8),
        (2946091, 107, 7751, 8),
        (2958047, 110, 8591, 8),
        (2970877, 129, 8837, 8),
        (2990001, 124, 8186, 8),
        (3005971, 94, 9796, 6),
        (3016355, 101, 11_592, 7),
        (3027038, 91, 6772, 7),
        (3044702, 90, 6750, 7),
    ],
)
def test_bosnia(route, orders, kilograms, vehicles):
    stops, fleet, depots = sorted(data_path("deliveries/bosnia-distributor").glob("[234]*"))
    problem = build_problem(opened(stops, vehicles=fleet, depots=depots, where={"ROUTE_ID": str(route)}))
    assert (len(problem.stops), len(problem.vehicles)) == (orders, vehicles)
    assert problem.unloaded[:, 0].sum() == pytest.approx(kilograms, abs=0.55)  # the source rounds twice
    assert (problem.load_units, problem.depots[0].close) == (("kg", "m3"), 1080)
    assert all(stop.close <= 1440 for stop in problem.stops)


def test_vroom_s_own_matrix_gives_its_published_cost():
    problem = build_problem(opened(data_path("deliveries/vroom/example_2.json")))
    assert check(problem, RoutingPlan((Route("0", ("1414", "1515")),))).objective == 5461
