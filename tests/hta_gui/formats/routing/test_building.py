import dataclasses
import math

import pytest

from hta_gui.formats.data.columns import STANDARD_COLUMNS
from hta_gui.formats.kinds import ROUTING, build_problem
from hta_gui.formats.summary import inspect_json, inspected
from solvers import check
from solvers.routing import Break, Route, RoutingPlan, Vehicle
from tests.hta_gui.formats.samples import STOPS, changed, one_stop, pasted, problem_of, refused, written


def edited(dataset, table, row, column, text):
    cells = list(dataset.tables[table].column(column))
    cells[row] = text
    return dataclasses.replace(
        dataset, tables={**dataset.tables, table: dataset.tables[table].with_column(column, cells)}
    )


def with_fleet(tmp_path, fleet, stops=STOPS, **options):
    return problem_of(stops, vehicles=written(tmp_path / "fleet.csv", fleet), **options)


def test_every_column_of_a_vehicle(tmp_path):
    header = ",".join(column.name for column in STANDARD_COLUMNS["vehicles"])
    row = "van,2,900,D,none,08:00,18:00,8h,250,50,100,1.5,20,Cold;lift,45,11:30,14:00"
    assert with_fleet(tmp_path, f"{header}\n{row}\n").vehicles == (
        Vehicle(
            id="van",
            count=2,
            capacity=(900,),
            end=None,
            shift_start=480,
            shift_end=1080,
            max_duration=480,
            max_distance=250,
            speed=50,
            fixed_cost=100,
            cost_per_distance=1.5,
            cost_per_hour=20,
            skills=frozenset({"cold", "lift"}),
            rest=Break(45, 690, 840),
        ),
    )


def test_empty_cells_mean_no_load_no_window_and_no_limit():
    stop = one_stop(demand="", open="", close="")
    assert (stop.demand, stop.open, stop.close) == ((), 0, math.inf)


@pytest.mark.parametrize(
    ("cells", "visits", "patterns"),
    [
        ({"days": "1+4;2+5"}, 2, ((1, 4), (2, 5))),
        ({"days": "Mon+Thu"}, 2, ((1, 4),)),
        ({"days": "1;3;5", "visits": "2"}, 2, ((1, 3), (1, 5), (3, 5))),
    ],
)
def test_days(cells, visits, patterns):
    stop = one_stop(**cells)
    assert (stop.visits, stop.patterns) == (visits, patterns)


def test_priorities_may_be_words():
    ranks = [one_stop(prioridade=word).priority for word in ("BAIXA", "Média", "high", "CRITICA")]
    assert ranks == [1, 2, 3, 4]


def test_a_reference_may_be_spelt_as_a_number():
    assert problem_of("id,x,y,after\n1,1,1,\n2,2,2,1.0\n", depot=(0, 0)).stops[1].after == "1"


def test_windows_and_shifts_that_pass_midnight(tmp_path):
    stops = "x,y,open,close\n1,1,23:00,01:00\n2,2,02:00,03:00\n"
    fleet = "shift_start,shift_end,break_minutes,break_from,break_to\n22:00,06:00,30,01:00,02:00\n"
    problem = with_fleet(tmp_path, fleet, stops, depot=(0, 0))
    assert [(stop.open, stop.close) for stop in problem.stops] == [(1380, 1500), (1560, 1620)]
    assert (problem.vehicles[0].shift_end, problem.vehicles[0].rest.open) == (1800, 1500)


def test_three_loads_of_six_tenths_do_not_fit_into_one_and_a_half():
    problem = problem_of("x;y;demand\n1;1;0,6\n2;2;0,6\n3;3;0,6\n", depot=(0, 0), capacity=1.5)
    report = check(problem, RoutingPlan((Route("1", ("1", "2", "3")),)))
    assert [violation.kind for violation in report.violations] == ["capacity"]


def test_with_no_fleet_every_depot_has_vehicles():
    problem = problem_of("id,type,x,y\nN,depot,0,9\nS,depot,0,0\na,,1,1\n")
    assert [(v.id, v.count, v.start, v.end) for v in problem.vehicles] == [
        ("N", None, 0, 0),
        ("S", None, 1, 1),
    ]


@pytest.mark.parametrize(
    ("column", "text", "value"), [("open", "7h45", 465), ("service", "1h30", 90), ("service", " 2,5 ", 2.5)]
)
def test_edits_are_read_leniently(column, text, value):
    assert getattr(build_problem(edited(pasted(STOPS), "stops", 0, column, text)).stops[0], column) == value


def test_every_wrong_cell_is_listed_and_the_first_is_refused():
    wrong = [
        ("vehicles", 0, "count", "1.5"),
        ("vehicles", 0, "start", "nowhere"),
        ("depots", 0, "lon", ""),
        ("stops", 0, "demand", "1,200"),
        ("stops", 0, "after", "nobody"),
        ("stops", 1, "lat", "95"),
        ("stops", 1, "close", "25:61"),
        ("stops", 1, "vehicle", "bike"),
        ("stops", 2, "id", "007"),
        ("stops", 2, "service", "-1"),
        ("stops", 2, "days", "1+2;3"),
    ]
    dataset = pasted(STOPS)
    assert ROUTING.cell_faults(dataset) == []
    for edit in wrong:
        dataset = edited(dataset, *edit)
    faults = ROUTING.cell_faults(dataset)
    assert sorted(
        tuple(f.values[key] for key in ("table", "row", "column", "text")) for f in faults
    ) == sorted(wrong)
    assert refused(build_problem, dataset) == faults[0]
    assert len(inspect_json(dataset)["warnings"]) == len(wrong)


MATRIX = "id,b,D,a\nD,1,0,2.5\na,3,4,0\nb,0,5,\n"


@pytest.mark.parametrize(
    "matrix",
    [
        MATRIX,
        MATRIX.removeprefix("id,"),
        "Distances in km\n" + MATRIX.replace(",", ";").replace(".", ",").removeprefix("id"),
        "0 2.5 1 4\n0 3\n5 inf 0\n".replace("inf", "1e9"),
    ],
)
def test_a_matrix_is_directed_and_goes_by_id(matrix, tmp_path):
    problem = problem_of("id,type\nD,depot\na,\nb,\n", matrix=written(tmp_path / "m.csv", matrix))
    assert problem.travel.distance_matrix.clip(max=99).tolist() == [[0, 2.5, 1], [4, 0, 3], [5, 99, 0]]
    assert check(problem, RoutingPlan((Route("1", ("a", "b")),))).distance == 10.5


def test_a_matrix_outlives_the_deletion_of_a_stop_and_keeps_positions_for_drawing(tmp_path):
    dataset = pasted("id,x,y\na,1,1\nb,2,2\n", matrix=written(tmp_path / "m.csv", MATRIX), depot=(0, 0))
    fewer = dataclasses.replace(
        dataset, tables={**dataset.tables, "stops": dataset.tables["stops"].only_rows([1])}
    )
    travel = build_problem(fewer).travel
    assert (travel.distance_matrix.tolist(), travel.points.tolist()) == ([[0, 1], [5, 0]], [[0, 0], [2, 2]])


def test_half_a_matrix_is_both_directions(tmp_path):
    matrix = written(tmp_path / "m.csv", ",D,a,b\nD,0,,\na,0:30,0,\nb,2,3,0\n")
    problem = problem_of("id,name\na,A\nb,B\n", durations=matrix)
    assert (problem.depots[0].id, problem.travel.duration_matrix[0].tolist()) == ("D", [0, 30, 2])


@pytest.mark.parametrize(
    ("matrix", "named"),
    [
        (MATRIX.replace("2.5", "far"), "row of D has “far”"),
        (MATRIX.replace("b", "c"), "for b"),
        (MATRIX[:-2], "row of b"),
    ],
)
def test_a_wrong_matrix_is_refused(matrix, named, tmp_path):
    assert named in str(
        refused(pasted, "id,type\nD,depot\na,\nb,\n", matrix=written(tmp_path / "m.csv", matrix))
    )


def test_the_summary_for_people(tmp_path):
    fleet = written(tmp_path / "fleet.csv", "Qtde;Capacidade\nilimitado;5000\n")
    found = inspected(pasted(STOPS, vehicles=fleet))
    expected = {"Demand": "3,685.75", "Vehicles": "as many as needed"}
    assert ({label: dict(found.figure_rows())[label] for label in expected}, found.notes) == (expected, [])
    assert ("Qtde", "count (vehicles)") in [row[:2] for row in found.column_rows()]


def test_clusters_must_be_asked_for():
    dataset = pasted("x,y,weight\n1,1,2\n2,2,\n")
    assert "--clusters" in str(refused(build_problem, dataset))
    problem = build_problem(changed(dataset, clusters=2))
    assert (problem.weights.tolist(), problem.capacity) == ([2, 0], math.inf)
