import math

import numpy as np
import pytest
import shapely

from hta_gui.formats.data.options import ReadOptions
from hta_gui.geo.compactness import Hulls
from hta_gui.project.districting import painting
from hta_gui.project.districting.rule_results import rule_results
from hta_gui.project.files import open_content
from hta_gui.project.model import edits, scenarios
from solvers import Refusal
from solvers.districting import DistrictingPlan
from tests.data import data_path
from tests.samples import write_grid

SQUARES = np.array([shapely.box(x, y, x + 1, y + 1) for x, y in ((0, 0), (1, 0), (0, 1))])


@pytest.mark.parametrize(
    ("members", "reock", "convex_hull"),
    [([0], 2 / math.pi, 1), ([0, 1], 2 / (math.pi * 5 / 4), 1), ([0, 1, 2], 3 / (2 * math.pi), 3 / 3.5)],
    ids=["square", "domino", "corner"],
)
def test_scores_of_shapes_worked_out_by_hand(members, reock, convex_hull):
    assert Hulls(SQUARES).scores(np.array(members)) == pytest.approx((reock, convex_hull))


def grid(folder, column, width=4, height=2):
    return edits.set_option(
        open_content(write_grid(folder, width, height), ReadOptions()), "start_column", column
    )


def test_an_enclave_is_marked_and_fails_its_rule(tmp_path):
    content = grid(tmp_path, "halves", 3, 3).with_options({"tolerance": 100})
    content = content.with_plan(DistrictingPlan((np.arange(9) == 4).astype(np.int64), ("ring", "middle")))
    assert painting.troubled_units(content.dataset.graph, content.summary).nonzero()[0].tolist() == [4]
    assert [rule.name for rule in rule_results(content.problem, content.summary) if not rule.passed] == [
        "No enclaves"
    ]


def test_renaming_carries_the_lock_and_the_colour(tmp_path):
    content = (
        grid(tmp_path, "halves")
        .starting_from_plan(frozenset({"West"}))
        .with_display(colours={"West": "#112233"})
    )
    renamed = painting.renamed(content, "West", "Oeste")
    assert (renamed.request.locked, renamed.display.colours) == ({"Oeste"}, {"Oeste": "#112233"})
    assert (renamed.report.feasible, renamed.report.moved_population) == (True, 0)
    with pytest.raises(Refusal, match="taken"):
        painting.renamed(content, "West", "East")


def test_two_numberings_of_one_plan_do_not_differ(tmp_path):
    halves = grid(tmp_path, "halves")
    swapped = halves.with_plan(DistrictingPlan(1 - halves.plan.assignment, halves.plan.names))
    assert scenarios.difference(halves, swapped).amount == 0
    moved = scenarios.difference(halves, grid(tmp_path, "stripes"))
    assert (len(moved.rows), moved.amount, moved.share) == (4, 40, 0.5)


def test_minnesotas_enacted_plan_scores_as_published():
    content = open_content(data_path("maps/minnesota-precincts/mn_08_16.zip"), ReadOptions())
    report = edits.set_option(content, "start_column", "CONGDIST").report
    deviations = [district.deviation for district in report.districts]
    assert abs(report.cut_edges - 478) <= 3
    assert (min(deviations), max(deviations)) == pytest.approx((-0.3146, 0.0916), abs=0.0001)
    assert report.feasible


def test_asking_for_fewer_districts_drops_a_start_that_nothing_depends_on(tmp_path):
    content = open_content(write_grid(tmp_path, 4, 2), ReadOptions())
    plan = DistrictingPlan(np.arange(8) % 4, ("1", "2", "3", "4"))
    content = content.with_options({"districts": 4}).with_plan(plan)
    fewer = edits.set_option(content.starting_from_plan(frozenset()), "districts", "2")
    assert (fewer.fault, fewer.request.start) == (None, None)
    locked = edits.set_option(content.starting_from_plan(frozenset("1")), "districts", "2")
    assert (locked.fault.kind, locked.request.locked) == ("district-count", {"1"})


def test_a_missing_population_is_told_once_and_no_more_once_it_is_chosen(tmp_path):
    path = write_grid(tmp_path, 4, 2)
    content = open_content(path, ReadOptions(columns={"population": ""})).with_options({"districts": 2})
    assert [message.kind for message in (*content.faults, *content.notes)].count("no-population") == 1
    chosen = content.with_options({"population": "count"})
    assert "no-population" not in [message.kind for message in (*chosen.faults, *chosen.notes)]
    assert "no-population" in [warning.kind for warning in chosen.dataset.warnings]
