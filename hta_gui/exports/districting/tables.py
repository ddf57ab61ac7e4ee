"""A district plan as the tables that its exports hold."""

from pathlib import Path

import numpy as np

from hta_gui.exports.workbooks import titled, write_plan_workbook
from hta_gui.formats.data.cells import tidy
from hta_gui.formats.data.columns import find_column
from hta_gui.formats.data.options import DistrictingOptions
from hta_gui.formats.districting.problem import unit_id_column
from hta_gui.formats.writers import DISTRICT
from hta_gui.formats.writers.columns import Columns, Value, typed, with_added
from hta_gui.project.districting.figures import DistrictFigures, district_figures
from hta_gui.project.districting.rule_results import rule_results
from hta_gui.project.model.content import Content
from hta_gui.project.model.district_words import MEASURES, common_ideal
from hta_gui.project.provenance import districting_settings
from hta_gui.words import tr
from solvers import Message, Refusal
from solvers.internal import size_rules


def write_map(path: Path, content: Content, notes: list[Message], dissolve: bool = False) -> None:
    from hta_gui.formats.writers.layers import write_layer
    from hta_gui.formats.writers.shapes import merged

    shapes, summary = content.dataset.shapes, content.plan_summary
    assert shapes is not None
    if not dissolve:
        write_layer(path, content.dataset, _unit_columns(content, notes), shapes, notes)
        return
    if not summary.groups:
        raise Refusal(Message("no-districts", "No unit is in a district yet. Export the units instead."))
    if left_out := int((content.districting_plan.assignment < 0).sum()):
        template = "{count} {count:unit|units} in no district {count:was|were} left out."
        notes.append(Message("left-out", template, count=left_out))
    districts = np.array([merged(shapes[group.members]) for group in summary.groups], object)
    write_layer(path, content.dataset, _district_columns(content, notes), districts, notes)


def write_graph(path: Path, content: Content, notes: list[Message]) -> None:
    from hta_gui.formats.writers.dual_graph import write_dual_graph

    columns = dict(_unit_columns(content, notes))
    # GerryChain cannot add up a population with blanks.
    if (name := _population_column(content)) in columns and name != DISTRICT:
        columns[name] = _populations(content)
    write_dual_graph(path, content.dataset, content.ids, columns, notes)


def write_workbook(path: Path, content: Content, notes: list[Message]) -> None:
    problem, summary = content.districting, content.plan_summary
    report = summary.districting_report
    rules = rule_results(problem, summary)
    totals: list[tuple[str, Value]] = [
        (tr("Districts"), len(summary.groups)),
        (tr("Population"), tidy(float(problem.population.sum()))),
        (tr("Ideal population"), common_ideal(size_rules(problem, summary.districting_plan))),
        (tr("Largest deviation (%)"), report.largest_deviation),
        (tr("Cut edges"), report.cut_edges),
        (tr(MEASURES[problem.objective]), None if problem.objective == "cut-edges" else report.objective),
        (tr("Areas split"), report.split_areas),
        (tr("Splits (pieces minus areas)"), report.splits),
        (tr("Moved from the start plan"), report.moved_population),
        *((rule.name, tr("passed" if rule.passed else "failed")) for rule in rules),
    ]
    assignment: Columns = {
        "id": content.ids,
        DISTRICT: districts_of_units(content),
        "population": _populations(content),
    }
    users_own = [*content.display.tallies, *(quantity.name for quantity in problem.also_balance)]
    sheets = {
        tr("Assignment"): titled(assignment),
        tr("Districts"): titled(_district_columns(content, notes), users_own=users_own),
    }
    if report.pieces:
        pieces = {key: [getattr(p, key) for p in report.pieces] for key in ("area", DISTRICT, "population")}
        sheets[tr("Split areas")] = titled(pieces)
    write_plan_workbook(path, content, sheets, totals, districting_settings(content), "#,##0.00")


def districts_of_units(content: Content) -> list[str | None]:
    plan = content.districting_plan
    names = (*plan.names, None)
    return [names[district] for district in plan.assignment.tolist()]


def _populations(content: Content) -> list[Value]:
    return [tidy(people) for people in content.districting.population.tolist()]


def _population_column(content: Content) -> str:
    options = content.dataset.options
    assert isinstance(options, DistrictingOptions)
    return find_column(content.table, options.population) or ""


def _unit_columns(content: Content, notes: list[Message]) -> Columns:
    columns = typed(content.table, unit_id_column(content.dataset))
    return with_added(columns, {DISTRICT: districts_of_units(content)}, notes)


def _district_columns(content: Content, notes: list[Message]) -> Columns:
    """The names of the figures fit a shapefile."""
    lines = district_figures(content, content.plan_summary)
    figures: Columns = {
        DISTRICT: [line.name for line in lines],
        "units": [line.units for line in lines],
        "population": [tidy(line.population) for line in lines],
        "deviation": [line.deviation for line in lines],
        **_asked_sizes(content, lines),
        "polsby_pop": [line.polsby_popper for line in lines],
        "reock": [line.reock for line in lines],
        "hull": [line.convex_hull for line in lines],
        "winner": [line.winner for line in lines],
    }
    figures = {name: values for name, values in figures.items() if set(values) != {None}}
    tallies: dict[str, list[Value]] = {}
    for name in (quantity.name for quantity in content.districting.also_balance):
        tallies[name] = [tidy(line.balanced[name][0]) for line in lines]
        tallies[f"dev_{name}"] = [line.balanced[name][1] for line in lines]
    for name in content.display.tallies:
        tallies[name] = [tidy(line.totals[name]) for line in lines]
        tallies[f"pct_{name}"] = [line.shares[name] for line in lines]
    return {**figures, **with_added(tallies, figures, notes)}


def _asked_sizes(content: Content, lines: list[DistrictFigures]) -> Columns:
    """Only where the districts are not simply equal."""
    problem = content.districting
    return {
        "ideal": [line.rule.ideal if problem.district_table else None for line in lines],
        "min": [line.rule.min or None for line in lines],
        "max": [line.rule.max if np.isfinite(line.rule.max) else None for line in lines],
    }
