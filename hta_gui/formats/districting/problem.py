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
from hta_gui.formats.data.table import Table
from hta_gui.formats.districting.counting import district_count
from hta_gui.formats.districting.district_rows import notes_on_rows, read_district_rows, uses_table
from hta_gui.formats.districting.marks import area_names, without_district_marks, without_zero
from hta_gui.geo.islands import pieces_of
from solvers import Message, Refusal
from solvers.districting import DistrictingPlan, DistrictingProblem, Quantity
from solvers.internal import Bools, Floats, Objective, with_only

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
    ids, population = fields.ids(), _amounts(fields, options.population)
    locks = fields.values(find_column(fields.table, options.lock_column) or "", TRUTH, False)
    return ids, population, np.array(locks, np.bool_)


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
    population_name = _column_or_count(units, options.population)
    if options.lock_column:
        require_column(units, options.lock_column)
    further_columns = [_column_or_count(units, name) for name, _ in options.further]
    faults: list[Message] = []
    ids, population, locks = read_units(dataset, faults)
    further, rows = _read_further(dataset, faults), read_district_rows(dataset, ids, faults)
    refuse_first(faults)
    if start is None and options.start_column:
        start = district_plan(units.columns[require_column(units, options.start_column)], dataset, [])
    areas, area_list = None, tuple[str, ...]()
    if options.keep_whole:
        column = units.columns[require_column(units, options.keep_whole)]
        areas, area_list = numbered(area_names(options.keep_whole, column, []))
    fewest = (
        not (options.districts or options.target_size or uses_table(dataset)) and options.max_size is not None
    )
    start = start and (_without_idle_names(start, locked) if fewest or rows else start)
    return DistrictingProblem(
        ids=tuple(ids),
        population=population,
        graph=dataset.graph,
        districts=district_count(dataset, population, start),
        tolerance=options.tolerance,
        objective=cast(Objective, options.objective),
        allow_enclaves=options.allow_enclaves,
        start=start,
        locked_districts=locked,
        locked_units=locks if options.lock_column else None,
        least_change=options.least_change,
        keep_whole=areas,
        area_names=area_list,
        district_table=rows,
        min_size=options.min_size,
        max_size=options.max_size,
        fewest_districts=fewest,
        also_balance=tuple(
            Quantity(column, amounts, tolerance)
            for column, amounts, (_, tolerance) in zip(further_columns, further, options.further, strict=True)
        ),
        population_name=population_name,
    )


def read_cells(dataset: Dataset, faults: list[Message]) -> tuple[list[str], Floats]:
    """Of the units and of the district table. It gives the units' ids and populations."""
    ids, population, _ = read_units(dataset, faults)
    _read_further(dataset, faults)
    read_district_rows(dataset, ids, faults)
    return ids, population


def _column_or_count(units: Table, name: str) -> str:
    return find_column(units, name) or (name if name == BY_COUNT else require_column(units, name))


def _read_further(dataset: Dataset, faults: list[Message]) -> list[Floats]:
    assert isinstance(dataset.options, DistrictingOptions)
    fields = Fields(dataset, "units", faults, unit_id_column(dataset))
    return [_amounts(fields, name) for name, _ in dataset.options.further]


def _amounts(fields: Fields, name: str) -> Floats:
    column = find_column(fields.table, name)
    return np.array(
        fields.values(column or "", _POPULATION, float(not column and name == BY_COUNT)), np.float64
    )


def _without_idle_names(start: DistrictingPlan, locked: frozenset[str]) -> DistrictingPlan:
    """A district that was offered to the brush and is still empty asks for nothing."""
    used = set(np.unique(start.assignment).tolist())
    return with_only(
        start, [number for number, name in enumerate(start.names) if number in used or name in locked]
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
    count = len(dataset.tables["districts"]) if uses_table(dataset) else dataset.options.districts
    return plan_of_names(without_zero(names, count, read_units(dataset, [])[1], notes))


def notes_on_columns(dataset: Dataset) -> list[Message]:
    """How the columns that the options name are understood."""
    options, units = dataset.options, dataset.tables["units"]
    assert isinstance(options, DistrictingOptions)
    notes: list[Message] = []
    if options.start_column and (start := find_column(units, options.start_column)):
        district_plan(units.columns[start], dataset, notes)
    if options.keep_whole and (areas := find_column(units, options.keep_whole)):
        area_names(areas, units.columns[areas], notes)
    return [*notes, *notes_on_rows(dataset), *_notes_on_barriers(dataset)]


def _notes_on_barriers(dataset: Dataset) -> list[Message]:
    if (barriers := dataset.barriers) is None:
        return []
    assert dataset.graph is not None
    count = len(barriers.edges) + len(barriers.links)
    template = "The barriers part {count} {count:pair|pairs} of neighbours."
    pieces = int(dataset.graph.pieces(np.zeros(len(dataset.graph), np.int64)).max()) + 1
    if not count:
        template = "The barriers part no neighbours. Check that they lie on the map."
    elif pieces > 1:
        template = (
            "The barriers part {count} {count:pair|pairs} of neighbours. The map is in {pieces} pieces, "
            "each with districts of its own, unless a link makes a bridge."
        )
    return [Message("barriers", template, count=count, pieces=pieces)]


def inspect_units(dataset: Dataset, faults: list[Message]) -> dict[str, Any]:
    assert dataset.graph is not None
    assert isinstance(dataset.options, DistrictingOptions)
    ids, population = read_cells(dataset, faults)
    return {
        "units": len(ids),
        "edges": len(dataset.graph.edges),
        "components": int(pieces_of(dataset.graph).max()) + 1,
        "population": tidy(math.fsum(population)) if dataset.options.population else None,
        "links": [[ids[one], ids[other]] for one, other in dataset.graph.links.tolist()],
    }
