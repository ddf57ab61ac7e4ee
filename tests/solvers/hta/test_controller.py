"""The controller against the papers' tables, which are written out here as plain branches."""

from itertools import pairwise
from statistics import fmean

import pytest
from hypothesis import given
from hypothesis import strategies as st

from solvers import Refusal
from solvers._settings import IntRange
from solvers.hta import Level
from solvers.hta._controller import (
    drain,
    insertion_tolerance,
    needs_draining,
    new_controller,
    observe,
    swap_tolerance,
)
from solvers.hta._tables import CLUSTERING_TABLE, ROUTING_TABLE, RuleTable


def routing_rule(previous, current, improved, level):
    change = (previous - current) / current
    if improved:
        return "improving", (6, 5), 2
    if abs(change) <= 0.0025:
        return "stagnating", (0, 0), 0.5
    if change < 0:
        steps = [(-0.03, (7, 6)), (-0.025, (6, 5)), (-0.02, (5, 4)), (-0.015, (4, 3)), (-0.005, (3, 3))]
        return "ascending", next((to for limit, to in steps if change < limit), (2, 2)), 2
    return ("descending", (6, 5), 2) if level == (7, 6) else ("descending", level, 1)


def clustering_rule(previous, current, improved, level):
    change = (previous - current) / previous
    if improved:
        return "improving", (3, 1), 1
    if abs(change) <= 0.01:
        return "stagnating", (0, 0), 0.5
    if change < -0.035:
        return "ascending", (4, 2), 2
    if change < 0:
        return "ascending", (3, 1) if change < -0.025 else (2, 0) if change < -0.015 else (1, 0), 1
    return "descending", (3, 1) if level == (4, 2) else level, 1


TABLES = [(ROUTING_TABLE, routing_rule, (3, 3)), (CLUSTERING_TABLE, clustering_rule, (3, 1))]


def follow(table, rule, level, horizon, script):
    """Feed a stage for each (growth, improved) of the script, and compare every record with the rule."""
    controller = new_controller(table, IntRange(horizon, horizon), seed=1)
    iteration, means, expected, length = 1, [1000.0], [], horizon
    observe(controller, 1, 1000.0, 0.0, True, True)
    for growth, improved in script:
        costs = [means[-1] * (1 + growth) + step - (length - 1) / 2 for step in range(length)]
        for step, cost in enumerate(costs):
            assert (swap_tolerance(controller), insertion_tolerance(controller)) == level
            iteration += 1
            observe(controller, iteration, cost, 0.0, improved and step == 0, False)
        means.append(fmean(costs))
        pattern, level, horizons = rule(means[-2], means[-1], improved, level)
        length = max(1, int(horizons * horizon))
        expected.append((iteration + 1, iteration + length, pattern, level))
    stages, curve = drain(controller, table, final=True)
    assert [stage[:4] for stage in stages] == expected[:-1]
    assert [stage.current_mean for stage in stages] == pytest.approx(means[1:-1])
    assert len(curve) == iteration
    return stages


# Steps of 0.07% that never fall on a threshold, where rounding would decide.
scripts = st.lists(
    st.tuples(
        st.integers(-70, 70).map(lambda step: step * 0.0007 + 0.00001), st.sampled_from([False] * 4 + [True])
    ),
    max_size=40,
)


@pytest.mark.parametrize(("table", "rule", "start"), TABLES)
@given(horizon=st.integers(1, 9), script=scripts)
def test_any_curve_is_read_by_the_table(table, rule, start, horizon, script):
    follow(table, rule, start, horizon, script)


@pytest.mark.parametrize(("table", "rule", "start"), TABLES)
def test_every_row_is_reached(table, rule, start):
    growths = [0, 0.004, 0.012, -0.02, 0.018, 0.023, 0.028, 0.05, -0.02, 0]
    stages = follow(table, rule, start, 4, [(0, True)] + [(growth, False) for growth in growths])
    seen = {(stage.pattern, stage.level) for stage in stages}
    assert {(row.pattern, row.level) for row in table.rows if row.level} <= seen
    assert any(b.pattern == "descending" and b.level == a.level for a, b in pairwise(stages))


def test_no_record_is_dropped_when_the_log_fills():
    controller = new_controller(ROUTING_TABLE, IntRange(1, 1), seed=1)
    stages = []
    for iteration in range(1, 20_001):
        observe(controller, iteration, 5.0, 5.0, False, True)
        if needs_draining(controller):
            stages += drain(controller, ROUTING_TABLE)[0]
    stages += drain(controller, ROUTING_TABLE, final=True)[0]
    assert [stage.first_iteration for stage in stages] == list(range(3, 20_001))
    assert {stage.restrictiveness for stage in stages} == {1.0}


def test_a_held_table_never_changes_level():
    held = ROUTING_TABLE.held_at(Level(4, 4))
    controller = new_controller(held, IntRange(1, 3), seed=1)
    for iteration in range(1, 200):
        observe(controller, iteration, 100.0 + iteration % 17, 100.0, False, True)
    assert {stage.level for stage in drain(controller, held)[0]} == {(4, 4)}


@pytest.mark.parametrize("table", [ROUTING_TABLE, CLUSTERING_TABLE, ROUTING_TABLE.scaled(0.001)])
def test_a_table_reads_back_from_its_text(table):
    assert str(RuleTable.parse(str(table))) == str(table)


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("", "starts with"),
        ("start 3/3, loosest 8/6, base current; sideways: 1/1 for h", "sideways"),
        ("start 3/3, loosest 8/6, base current; improving: 1/1 for h", "ends with"),
        ("start 9/3, loosest 8/6, base current; descending: same for h", "9/3"),
    ],
)
def test_a_bad_table_is_refused(text, complaint):
    with pytest.raises(Refusal, match=complaint):
        RuleTable.parse(text)
