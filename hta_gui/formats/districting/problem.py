"""The districting problem of a table of units."""

import math
from collections.abc import Sequence
from typing import Any, cast

import numpy as np

from hta_gui.formats.building.fields import AMOUNT, TRUTH, CellType, Fields, refuse_first
from hta_gui.formats.data import cells
from hta_gui.formats.data.cells import tidy
from hta_gui.formats.data.columns import BY_COUNT, NO_COUNT, find_column, numeric_columns, require_column
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.labels import numbered
from hta_gui.formats.data.options import DistrictingOptions
from hta_gui.formats.districting.marks import area_names, without_district_marks, without_zero
from hta_gui.geo.islands import pieces_of
from solvers import Message, Refusal
from solvers.districting import DistrictingPlan, DistrictingProblem
from solvers.internal import Bools, Floats, Objective

_POPULATION = CellType(
    lambda cell: 0.0 if cell.strip().lower() in NO_COUNT else cells.amount(cell), AMOUNT.remedy
)


def unit_id_column(dataset: Dataset) -> str:
    """A map keeps its own column names."""
    return dataset.roles.get("id", "")


def read_units(dataset: Dataset, faults: list[Message]) -> tuple[list[str], Floats, Bools]:
    """Ids, populations and locks. A column that does not exist counts as empty."""
    options = dataset.options
    assert isinstance(options, DistrictingOptions)
    fields = Fields(dataset, "units", faults, unit_id_column(dataset))
    column = find_column(fields.table, options.population)
    ids = fields.ids()
    population = fields.values(
        column or "", _POPULATION, float(not column and options.population == BY_COUNT)
    )
    locks = fields.values(find_column(fields.table, options.lock_column) or "", TRUTH, False)
    return ids, np.array(population, np.float64), np.array(locks, np.bool_)


def districting_problem(
    dataset: Dataset, start: DistrictingPlan | None, locked: frozenset[str]
) -> DistrictingProblem:
    options, units = dataset.options, dataset.tables["units"]
    assert isinstance(options, DistrictingOptions)
    assert dataset.graph is not None
    if not options.population:
        template = (
            "Say what to balance: choose a column with --population (numbers are in: {columns}), "
            "or “count” for the number of units. Or add a census table with --join."
        )
        raise Refusal(Message("no-population", template, columns=_likeliest_first(dataset) or "–"))
    if options.population != BY_COUNT:
        require_column(units, options.population)
    if options.lock_column:
        require_column(units, options.lock_column)
    faults: list[Message] = []
    ids, population, locks = read_units(dataset, faults)
    refuse_first(faults)
    if start is None and options.start_column:
        start = district_plan(units.columns[require_column(units, options.start_column)], dataset, [])
    districts = options.districts or (start and len(start.names))
    if not districts:
        raise Refusal(Message("no-district-count", "Say how many districts to draw, with --districts."))
    areas = None
    if options.keep_whole:
        areas = numbered(
            area_names(options.keep_whole, units.columns[require_column(units, options.keep_whole)], [])
        )[0]
    return DistrictingProblem(
        ids=tuple(ids),
        population=population,
        graph=dataset.graph,
        districts=districts,
        tolerance=options.tolerance,
        objective=cast(Objective, options.objective),
        allow_enclaves=options.allow_enclaves,
        start=start,
        locked_districts=locked,
        locked_units=locks if options.lock_column else None,
        least_change=options.least_change,
        keep_whole=areas,
    )


def _likeliest_first(dataset: Dataset) -> list[str]:
    """The columns of numbers. Those that reading the map found to be counts lead."""
    numeric = numeric_columns(dataset.tables["units"])
    notes = (note for note in dataset.warnings if note.kind == "no-population")
    likely = [name for note in notes for name in note.values.get("columns", ()) if name in numeric]
    return list(dict.fromkeys([*likely, *numeric]))


def plan_of_names(names: Sequence[str]) -> DistrictingPlan:
    return DistrictingPlan(*numbered(names))


def district_plan(names: Sequence[str], dataset: Dataset, notes: list[Message]) -> DistrictingPlan:
    """From names as a file has them, some of which mean no district."""
    assert isinstance(dataset.options, DistrictingOptions)
    names = without_district_marks([name.strip() for name in names], notes)
    return plan_of_names(without_zero(names, dataset.options.districts, read_units(dataset, [])[1], notes))


def notes_on_columns(dataset: Dataset) -> list[Message]:
    """How the columns that the options name are understood."""
    options, units = dataset.options, dataset.tables["units"]
    assert isinstance(options, DistrictingOptions)
    notes: list[Message] = []
    if options.start_column and (start := find_column(units, options.start_column)):
        district_plan(units.columns[start], dataset, notes)
    if options.keep_whole and (areas := find_column(units, options.keep_whole)):
        area_names(areas, units.columns[areas], notes)
    return notes


def inspect_units(dataset: Dataset, faults: list[Message]) -> dict[str, Any]:
    assert dataset.graph is not None
    assert isinstance(dataset.options, DistrictingOptions)
    ids, population, _ = read_units(dataset, faults)
    return {
        "units": len(ids),
        "edges": len(dataset.graph.edges),
        "components": int(pieces_of(dataset.graph).max()) + 1,
        "population": tidy(math.fsum(population)) if dataset.options.population else None,
        "links": [[ids[one], ids[other]] for one, other in dataset.graph.links.tolist()],
    }
