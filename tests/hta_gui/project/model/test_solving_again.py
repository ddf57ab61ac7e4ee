"""Hand work stays, and names follow their groups."""

import dataclasses

import numpy as np
import pytest

import solvers
from hta_gui.drawing.pictures import picture_of
from hta_gui.formats.data.options import ReadOptions
from hta_gui.project import files
from hta_gui.project.districting import painting
from hta_gui.project.model import edits, solving_again
from hta_gui.project.model.renumbering import named_like
from hta_gui.project.storage.project_file import read_project, write_project
from solvers import Budget, Refusal
from solvers.clustering import ClusteringPlan
from solvers.districting import DistrictingPlan
from solvers.routing import Route, RoutingPlan
from tests.hta_gui.formats.samples import written
from tests.samples import write_town

STOPS = "id,x,y,demand,vehicle\ndepot,0,0,0,\na,1,0,1,\nb,2,0,1,\nc,0,1,1,\nd,0,2,1,\ne,-1,0,1,{}\n"


def solved(content, seed=1):
    content = solving_again.going_on(
        content.with_request(budget=Budget(iterations=400, seed=seed, threads=1))
    )
    return content.with_result(solving_again.finished(content.start_run(), content), content)


def districts(content):
    return np.array(content.plan.names)[content.plan.assignment].tolist()


def routes(**stops):
    return RoutingPlan(tuple(Route(name.strip("_"), tuple(own)) for name, own in stops.items()))


def colours(content):
    picture = picture_of(content)
    picture.show(content.summary)
    return {g.name: colour.name() for g, colour in zip(content.summary.groups, picture.colours, strict=True)}


@pytest.fixture
def town(tmp_path):
    """Its west is one district, and its east the other."""
    path = write_town(tmp_path / "town.geojson", 6, 4, side=lambda x, y: "West" if x < 0.5 else "East")
    return files.with_plan_column(files.open_content(path, ReadOptions()), "side").with_counts_of_plan()


@pytest.fixture
def orders(tmp_path):
    def opened(fleet="id,count,capacity\n,3,2\n", fixed=""):
        options = ReadOptions(vehicles=written(tmp_path / "fleet.csv", fleet))
        content = files.open_content(written(tmp_path / "stops.csv", STOPS.format(fixed)), options)
        return content if "\n," not in fleet else edits.set_cells(content, "vehicles", [(0, "id", "")])

    return opened


def painted(content, rows, district):
    return painting.with_stroke(content, painting.painted(content, content.plan, np.array(rows), district))


def test_solve_keeps_the_painting_and_the_names_until_it_is_unlocked(town, tmp_path):
    content = painted(town, [12, 16, 20], "West").with_options({"tolerance": 10})
    write_project(tmp_path / "p.htaplan", content)
    for seed in (1, 2):
        content = solved(content if seed == 2 else read_project(tmp_path / "p.htaplan"), seed)
        assert (content.report.feasible, districts(content)[12::4]) == (True, ["West"] * 3)
        assert np.flatnonzero(painting.locked_units(content)).tolist() == [12, 16, 20]
    assert np.flatnonzero(painting.with_unit_locks(content, [16], False).painted).tolist() == [12, 20]
    freed = solved(solving_again.without_painting_locks(content))
    assert (freed.report.cut_edges, set(freed.plan.names)) == (4, {"West", "East"})


def test_a_painted_unit_can_be_painted_again_and_a_blank_one_is_not_locked(town):
    content = painted(painted(painted(town, [12, 16], "West"), [12], "East"), [16], None)
    assert (districts(content)[12], np.flatnonzero(content.painted).tolist()) == ("East", [12])


def test_painting_that_cannot_be_kept_is_not_dropped_in_silence(town):
    with pytest.raises(Refusal, match="painted units cannot be kept"):
        solved(painted(town, [12], "West").with_options({"districts": 1}))
    with pytest.raises(Refusal, match="cannot handle"):
        solved(painted(town, [12], "West").with_request(method="tabu"))


def test_a_method_that_takes_no_start_solves_afresh_and_says_so(town):
    content = solved(town.with_request(method="tabu").with_options({"tolerance": 20}))
    assert set(content.plan.names) == {"West", "East"}
    assert "made-afresh" in [note.kind for note in content.notes]


@pytest.mark.parametrize("seed", range(1, 5))
def test_the_command_line_keeps_names_and_colours_even_afresh(hta, town, tmp_path, seed):
    write_project(path := tmp_path / "p.htaplan", town.with_display(colours={"West": "#123456"}))
    ran = hta("solve", path, "--afresh", "--seed", seed, "--iterations", 400, "--threads", 1, "--out", path)
    assert (ran.code, districts(read_project(path))) == (0, districts(town))
    assert colours(read_project(path)) == colours(town) | {"West": "#123456"}


def test_afresh_refuses_a_start(hta, town, tmp_path):
    write_project(path := tmp_path / "p.htaplan", town)
    ran = hta("solve", path, "--afresh", "--least-change")
    assert (ran.code, "--least-change" in ran.err) == (2, True)


@pytest.mark.parametrize(
    ("found", "names"),
    [
        ([2, 2, 0, 0, 1, 1], "AABBCC"),
        ([1, 1, 1, 0, 0, 0], "AAACCC"),
        ([3, 3, 2, 1, 0, 0], None),
    ],
)
def test_districts_take_the_names_of_those_they_overlap_most(tmp_path, found, names):
    count = max(found) + 1
    content = files.open_content(write_town(tmp_path / "row.geojson", 6, 1), ReadOptions())
    model = DistrictingPlan(np.array([0, 0, 1, 1, 2, 2]), ("A", "B", "C"))
    plan = DistrictingPlan(np.array(found), tuple("1234"[:count]))
    named = named_like(model, plan, content.with_options({"districts": count}).problem)
    got = "".join(np.array(named.names)[named.assignment])
    assert got in ([names] if names else ["AAB1CC", "AA1BCC"])
    assert named.names[0] == "A", "its place gives it its colour"


def test_clusters_keep_their_numbers(tmp_path):
    path = written(
        tmp_path / "points.csv", "id,x,y,weight\n" + "".join(f"{n},{n},0,1\n" for n in range(1, 7))
    )
    problem = files.open_content(path, ReadOptions()).with_options({"clusters": 3}).problem
    model, plan = ClusteringPlan(np.array([1, 1, 2, 2, 0, 0])), ClusteringPlan(np.array([0, 0, 0, 1, 2, 2]))
    assert named_like(model, plan, problem).assignment.tolist() == [1, 1, 1, 2, 0, 0]


def test_equal_vehicles_keep_their_routes_and_their_colours(orders):
    before = orders().with_plan(routes(_1="ab", _2="e", _3="cd"))
    named = named_like(before.plan, routes(_1="dc", _2="bae"), before.problem)
    assert named == routes(_1="bae", _3="dc")
    assert colours(before.with_plan(named)).items() < colours(before).items()


@pytest.mark.parametrize(
    ("fleet", "fixed", "swaps"),
    [("A,2\nB,2\n", "", True), ("A,2\nB,3\n", "", False), ("A,2\nB,2\n", "A", False)],
)
def test_only_vehicles_that_no_rule_tells_apart_change_names(orders, fleet, fixed, swaps):
    problem, found = orders("id,capacity\n" + fleet, fixed).problem, routes(A="cd", B="ab")
    named = named_like(routes(A="ab", B="cd"), found, problem)
    assert set(named.routes) == set((routes(A="ab", B="cd") if swaps else found).routes)
    assert solvers.check(problem, named).objective == solvers.check(problem, found).objective


def test_a_route_closes_up_when_a_stop_is_removed(orders):
    content = orders().with_plan(routes(_1="ab", _2="e", _3="cd")).starting_from_plan(frozenset("1"))
    content = edits.remove_ids(content, "ae")
    assert (content.plan, content.summary.faults) == (routes(_1="b", _3="cd"), ())
    assert solved(content).report.feasible


def test_a_new_row_never_takes_the_place_of_a_removed_one(orders):
    content = edits.add_row(orders(), "stops")
    new = content.ids[-1]
    content = edits.remove_ids(content.with_plan(RoutingPlan((Route("1", (new,)),))), [new])
    assert edits.add_row(content, "stops").plan == RoutingPlan()


def test_a_corrected_id_keeps_its_place_in_the_plan(orders, town):
    content = (
        orders("id,capacity\nA,9\n", "A").with_plan(routes(A="abcde")).starting_from_plan(frozenset("A"))
    )
    content = edits.set_cells(
        edits.set_cells(content, "stops", [(1, "id", "z")]), "vehicles", [(0, "id", "B")]
    )
    assert (content.plan, content.request.locked, content.report.feasible) == (routes(B="azcde"), {"B"}, True)
    renamed = edits.set_cells(painted(town, [12], "West"), "units", [(12, "id", "new")])
    assert (districts(renamed)[12], renamed.solution.painted) == ("West", {"new"})


def test_a_removed_vehicle_takes_its_lock_with_it(orders):
    content = orders("id,capacity\nA,9\nB,9\n").with_plan(routes(A="ab", B="cde"))
    content = edits.remove_rows(content.starting_from_plan(frozenset("AB")), "vehicles", {0})
    assert (content.fault, content.request.locked) == (None, {"B"})


def test_a_route_that_an_edit_makes_late_leaves_when_it_did(tmp_path):
    text = "id,x,y,open,close\ndepot,0,0,,\na,10,0,08:00,12:00\nb,40,0,08:00,12:00\n"
    content = files.open_content(written(tmp_path / "stops.csv", text), ReadOptions()).with_plan(
        routes(_1="ab")
    )
    late = edits.set_cells(content, "stops", [(1, "close", "08:10")])
    (before,), (after,) = content.report.routes, late.report.routes
    assert after.schedule == dataclasses.replace(before.schedule, on_time=False)
    assert (after.schedule.departure, [event.lateness for event in after.events]) == (470, [0, 0, 20, 0])


@pytest.mark.parametrize("seed", range(1, 4))
def test_a_district_does_not_move_away_to_take_in_a_painted_unit(town, seed):
    content = solved(painted(town, [21], "West").with_options({"tolerance": 10}), seed)
    assert (content.report.feasible, districts(content)[21]) == (True, "West")
    assert "West" in districts(content)[5:7], "these two are in the middle of the west"


def test_a_start_column_that_is_given_outranks_the_project_s_hand_work(hta, town, tmp_path):
    write_project(path := tmp_path / "p.htaplan", painted(town, [12, 16, 20], "West"))
    result = hta("solve", path, "--start-column", "side", "--least-change", "--iterations", 50, "--json").json
    assert list(result["assignment"].values()) == districts(town)
