import math

import numpy as np
import pytest

from hta_gui.formats.kinds import build_problem
from tests.hta_gui.formats import samples
from tests.hta_gui.formats.samples import VRP, pasted, problem_of, refused, warned


def all_distances(problem):
    return problem.travel.matrix(np.arange(len(problem.travel))).tolist()


def test_vrplib_has_node_ids_nearest_rounding_and_any_number_of_vehicles():
    problem = problem_of(VRP)
    assert [(stop.id, stop.demand) for stop in problem.stops] == [("2", (4,)), ("3", (7,))]
    assert (problem.depots[0].id, problem.vehicles[0].count, problem.vehicles[0].capacity) == (
        "1",
        None,
        (10,),
    )
    assert all_distances(problem)[0] == [0, 5, 11]


@pytest.mark.parametrize(
    ("kind", "distance"),
    [("EUC_2D", 4), ("CEIL_2D", 5), ("MAN_2D", 6), ("MAX_2D", 3), ("ATT", 2), ("GEO", 473)],
)
def test_tsplib_distance_types(kind, distance):
    problem = problem_of(
        f"TYPE: TSP\nDIMENSION: 2\nEDGE_WEIGHT_TYPE: {kind}\nNODE_COORD_SECTION\n1 0 0\n2 3 3\n"
    )
    assert (all_distances(problem)[0][1], problem.vehicles[0].count) == (distance, 1)


def test_three_dimensions():
    text = "TYPE: TSP\nDIMENSION: 2\nEDGE_WEIGHT_TYPE: EUC_3D\nNODE_COORD_SECTION\n1 0 0 0\n2 2 3 6\n"
    assert all_distances(problem_of(text))[0][1] == 7


@pytest.mark.parametrize(
    ("layouts", "numbers"),
    [
        ("FULL_MATRIX", "0 1 2\n3 1 0 4 5 2\n4 0 6 3 5 6 0"),
        ("UPPER_ROW LOWER_COL", "1 2\n3 4 5 6"),
        ("LOWER_ROW UPPER_COL", "1 2 4 3\n5 6"),
        ("UPPER_DIAG_ROW LOWER_DIAG_COL", "0 1 2 3 0\n4 5 0 6 0"),
        ("LOWER_DIAG_ROW UPPER_DIAG_COL", "0 1\n0 2 4 0 3 5 6 0"),
    ],
)
def test_a_matrix_whose_lines_wrap_anywhere(layouts, numbers):
    for layout in layouts.split():
        header = f"TYPE: TSP\nDIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: {layout}\n"
        problem = problem_of(f"{header}EDGE_WEIGHT_SECTION\n{numbers}\nEOF\n")
        assert all_distances(problem) == [[0, 1, 2, 3], [1, 0, 4, 5], [2, 4, 0, 6], [3, 5, 6, 0]]


def test_vehicles_that_are_listed_one_by_one_keep_their_numbers():
    sections = "CAPACITY_SECTION\n1 5\n2 9\nVEHICLES_ALLOWED_CLIENTS_SECTION\n1 2\n2 2 3\nDEPOT_SECTION"
    problem = problem_of(VRP.replace("CAPACITY : 10", "VEHICLES : 2").replace("DEPOT_SECTION", sections))
    assert [(vehicle.id, vehicle.capacity) for vehicle in problem.vehicles] == [("1", (5,)), ("2", (9,))]
    allowed = [[stop.skills <= vehicle.skills for stop in problem.stops] for vehicle in problem.vehicles]
    assert allowed == [[True, False], [True, True]]


def test_what_is_not_understood_is_never_passed_over():
    message = refused(
        pasted, VRP.replace("DEPOT_SECTION", "MUTUALLY_EXCLUSIVE_GROUP_SECTION\n1 0\n2 1\n3 1\nDEPOT_SECTION")
    )
    assert "MUTUALLY_EXCLUSIVE_GROUP_SECTION" in str(message)
    assert "SCALE" in warned(pasted(VRP.replace("CAPACITY", "SCALE : 2\nCAPACITY")), "unused-keys")


@pytest.mark.parametrize("text", [VRP.removesuffix("EOF\n"), samples.PERIODIC, samples.OSMAN, samples.SJC])
def test_a_file_that_is_cut_anywhere_is_refused(text):
    for length in range(len(text) - 2):
        refused(pasted, text[:length])


def test_solomon():
    problem = problem_of(samples.SOLOMON)
    stop = problem.stops[0]
    assert (stop.id, stop.demand, stop.open, stop.close, stop.service) == ("1", (10,), 20, 30, 5)
    assert (problem.depots[0].close, problem.vehicles[0].count, problem.travel.rounding) == (100, 3, "none")
    assert refused(pasted, samples.SOLOMON[:-6]).kind == "cut-off"


def test_li_and_lim_pairs_and_counts_vehicles_first():
    problem = problem_of(samples.LI_LIM)
    assert [(stop.after, stop.demand, stop.pickup) for stop in problem.stops] == [
        ("2", (10,), (0,)),
        (None, (0,), (10,)),
    ]
    assert problem.objective == "vehicles-first"
    assert refused(pasted, samples.LI_LIM + "3 1 1 5 0 9 0 0 4\n").kind == "cut-off"


def test_periodic_patterns_start_at_the_highest_bit_and_outrank_the_frequency():
    problem = problem_of(samples.PERIODIC)
    assert [(stop.visits, stop.patterns) for stop in problem.stops[:2]] == [
        (2, ((1, 2), (2, 3))),
        (1, ((1,),)),
    ]
    assert (problem.days, problem.vehicles[0].count, len(problem.stops)) == (3, 2, 3)


def test_a_single_tour_has_no_limits_and_no_dummy():
    problem = problem_of(samples.PERIODIC, single_tour=True)
    (vehicle,) = problem.vehicles
    assert ([stop.id for stop in problem.stops], problem.no_empty_day) == (["1", "2"], True)
    assert (vehicle.count, problem.capacity_of(vehicle).tolist()) == (1, [math.inf])


def test_each_depot_has_its_own_vehicles():
    fleet = [
        (v.id, v.count, v.start, v.end, v.capacity, v.max_duration)
        for v in problem_of(samples.MULTI_DEPOT).vehicles
    ]
    assert fleet == [("3", 2, 0, 0, (20,), 90), ("4", 2, 1, 1, (30,), math.inf)]


def test_osman_by_instance():
    problem = problem_of(samples.OSMAN, instance=2)
    assert (problem.clusters, problem.capacity, problem.weights.tolist()) == (2, 8, [1, 2, 3])
    assert all_distances(problem)[0] == [0, 1, 7]
    assert "--instance" in warned(pasted(samples.OSMAN), "first-instance")
    assert refused(pasted, samples.OSMAN, instance=3).kind == "bad-instance"


def test_sjc_has_row_numbers_and_no_rounding():
    problem = problem_of(samples.SJC)
    assert (problem.ids, problem.capacity, all_distances(problem)[0][1]) == (("1", "2", "3"), 9, math.sqrt(2))


def test_options_amend_a_benchmark():
    (vehicle,) = problem_of(VRP, fleet=2, capacity=7.5).vehicles
    assert (vehicle.count, vehicle.capacity) == (2, (7.5,))
    points = build_problem(samples.changed(pasted(VRP, problem="clustering"), clusters=1))
    assert points.weights.tolist() == [4, 7]
    assert refused(pasted, VRP, problem="districting").kind == "wrong-kind"
    assert "--depot" in str(refused(pasted, samples.SJC, depot=(1, 1)))
