"""Writes a checked plan in the format that its file's ending names."""

import json
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from hta_gui.formats.data.cells import number_text, time_text
from hta_gui.formats.data.dataset import Dataset, Plan, Report
from hta_gui.formats.data.nouns import noun
from hta_gui.formats.files.csv_text import Marks, csv_text, spreadsheet_marks
from hta_gui.formats.files.saving import replacing
from hta_gui.formats.plans.as_json import plan_json, strict
from hta_gui.formats.routing.solutions import sol_text
from hta_gui.formats.writers import DISTRICT
from hta_gui.words import say
from solvers import Message, Refusal
from solvers.internal import Problem, RoutingReport
from solvers.routing import RoutingProblem

PLAN_ENDINGS = {
    "routing": (".json", ".csv", ".sol"),
    "clustering": (".json", ".csv"),
    "districting": (".json", ".csv"),
}
_AXES = ("lat", "lon", "x", "y")
_CARRIED_COLUMNS = ("name", "address", *_AXES)


def write_plan(
    path: Path | str, dataset: Dataset, problem: Problem, plan: Plan, report: Report, extra: Mapping[str, Any]
) -> None:
    """`extra` holds more keys for JSON, such as the method and the seed."""
    ending = Path(path).suffix.lower()
    if ending not in (endings := PLAN_ENDINGS[problem.kind]):
        template = "A {kind} plan cannot be written as {file}. End the name with one of {endings}."
        raise Refusal(
            Message("bad-ending", template, kind=noun(problem.kind), file=Path(path).name, endings=endings)
        )
    if ending == ".json":
        whole = plan_json(problem, plan, report) | strict(dict(extra))
        text = json.dumps(whole, ensure_ascii=False, allow_nan=False, indent=1) + "\n"
    elif isinstance(problem, RoutingProblem):
        assert isinstance(report, RoutingReport)
        text = sol_text(problem, report) if ending == ".sol" else _visits_csv(dataset, problem, report)
    else:
        assignment = plan_json(problem, plan, report)["assignment"]
        # Other programs take districts, and only with commas.
        group, marks = (
            ("cluster", spreadsheet_marks()) if problem.kind == "clustering" else (DISTRICT, Marks())
        )
        rows = [("id", group), *((name, assignment.get(name, "")) for name in problem.ids)]
        text = csv_text(rows, marks.separator)
    with replacing(path) as temporary:
        temporary.write_bytes(text.encode("utf-8", "replace"))


def _visits_csv(dataset: Dataset, problem: RoutingProblem, report: RoutingReport) -> str:
    marks = spreadsheet_marks()
    header, *rows = _visit_rows(dataset, problem, report)
    for column in [column for column, name in enumerate(header) if name in (*_AXES, "arrival")]:
        for row in rows:
            row[column] = row[column].replace(".", marks.decimal)
    return csv_text([header, *rows], marks.separator)


def _visit_rows(dataset: Dataset, problem: RoutingProblem, report: RoutingReport) -> Iterator[list[str]]:
    """A header, a row for each visit, and then one for each stop that is left out."""
    stops = dataset.tables["stops"]
    carried = {name: stops.columns[name] for name in _CARRIED_COLUMNS if name in stops.columns}

    def about(name: str) -> list[str]:
        return [name, *(cells[problem.stop_index[name]] for cells in carried.values())]

    yield ["vehicle", "day", "order", "id", *carried, "arrival", "unserved"]
    for checked in report.routes:
        route = checked.route
        for order, (name, minutes) in enumerate(zip(route.stops, checked.schedule.arrivals, strict=True), 1):
            arrival = time_text(round(minutes)) if problem.clock_times else number_text(round(minutes, 2))
            yield [route.vehicle, str(route.day), str(order), *about(name), arrival, ""]
    for name, reason in report.unserved.items():
        yield ["", "", "", *about(name), "", say(reason)]
