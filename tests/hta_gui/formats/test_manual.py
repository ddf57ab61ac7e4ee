"""docs/inputs.md says what the code does."""

import math
import re
from pathlib import Path

import pytest

from hta_gui.formats.data import limits
from hta_gui.formats.data.columns import STANDARD_COLUMNS
from hta_gui.formats.kinds import build_problem
from hta_gui.formats.tables.names import meaning_of, roles_of
from tests.hta_gui.formats.samples import on_the_ground, one_stop, problem_of

PAGE = (Path(__file__).parents[3] / "docs" / "inputs.md").read_text(encoding="utf-8")


def section(heading):
    return re.search(rf"^#+ {heading}\n(.*?)^#", PAGE, re.MULTILINE | re.DOTALL)[1]


def quoted_by_row(heading):
    """For each row of the section's table, what each cell has in backticks."""
    rows = [line.split("|")[1:-1] for line in section(heading).splitlines() if line.startswith("|")]
    return [[re.findall("`(.*?)`", cell) for cell in row] for row in rows[2:]]


@pytest.mark.parametrize("table", ["stops", "vehicles", "depots", "points", "districts"])
def test_the_columns_and_their_other_names(table):
    rows = quoted_by_row(table.capitalize())
    listed = [name for names, _, _ in rows for name in names]
    assert sorted(listed) == sorted(roles_of(table))
    assert {column.name for column in STANDARD_COLUMNS[table]} <= set(listed)
    others = {other: names[0] for names, also, _ in rows for other in also}
    assert {other: meaning_of(other, table).role for other in others} == others


def test_the_first_example():
    problem = problem_of(re.search("```csv\n(.*?)```", PAGE, re.DOTALL)[1])
    assert [(stop.demand, stop.open) for stop in problem.stops] == [((120,), 510), ((35.5,), 540)]


def test_the_times():
    *times, (lengths, _) = quoted_by_row("Times")
    assert [
        {build_problem(on_the_ground({"open": [text]})).stops[0].open for text in texts} for texts, _ in times
    ] == [{510}, {1500}, {510}]
    assert {one_stop(service=text).service for text in lengths} == {90}


def test_the_windows():
    read = [[on_the_ground({"window": [text]}) for text in texts] for texts, _ in quoted_by_row("Windows")]
    assert [
        {(stop.open, stop.close) for own in row for stop in build_problem(own).stops} for row in read
    ] == [{window} for window in ((540, 1020), (780, 900), (1320, 1800), (0, math.inf), (0, 720), (600, 600))]


def test_the_days():
    read = [[one_stop(days=text) for text in texts] for texts, _, _ in quoted_by_row("Days")]
    assert [{stop.patterns for stop in stops} for stops in read[:3]] == [
        {((2,),)},
        {((1, 4),)},
        {((1, 4), (2, 5))},
    ]
    assert {stop.visits for stop in read[3]} == {1}


def test_the_limits():
    text = re.sub(r"(\d+) million", r"\g<1>000000", section("Limits").replace(",", ""))
    in_code = [limit.most for limit in vars(limits).values() if isinstance(limit, limits.Limit)]
    assert sorted(map(int, re.findall(r"\d+", text))) == sorted(in_code)
