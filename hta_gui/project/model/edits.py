"""Changes to the tables and options of a document."""

from collections.abc import Collection, Sequence
from itertools import count
from pathlib import Path

from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.options import ReadOptions
from hta_gui.formats.data.table import Table
from hta_gui.formats.kinds import plan_from_column
from hta_gui.formats.tables.positions import STRAY_WARNINGS, note_strays
from hta_gui.project.model.content import Content
from solvers.districting import DistrictingPlan
from solvers.internal import Floats

POSITION_COLUMNS = ("lat", "lon", "x", "y")


def set_cells(content: Content, name: str, cells: Sequence[tuple[int, str, str]]) -> Content:
    """Write each (row, column, text). Rows past the end are added."""
    table = content.dataset.tables[name]
    changed: dict[str, list[str]] = {}
    if name == "units":  # a unit comes with its shape, so none can be added
        cells = [cell for cell in cells if cell[0] < len(table)]
    added = ("",) * (1 + max((row for row, _, _ in cells), default=0) - len(table))
    table = Table({column: texts + added for column, texts in table.columns.items()})
    for row, column, text in cells:
        if column not in changed:
            changed[column] = list(table.column(column))
        changed[column][row] = text
    if all(tuple(texts) == table.column(column) for column, texts in changed.items()):
        return content
    edited = content.with_table(name, Table({**table.columns, **{c: tuple(t) for c, t in changed.items()}}))
    return edited if changed.keys().isdisjoint(POSITION_COLUMNS) else _with_strays_noted(edited)


def add_row(content: Content, name: str) -> Content:
    """A row with an id that no table uses, at the last row's position, so that the data stay valid."""
    table = content.dataset.tables[name]
    taken = {cell for other in content.dataset.tables.values() for cell in other.column("id")}
    mark = "D" if name == "depots" else ""
    cells = {"id": next(new for number in count(len(table) + 1) if (new := f"{mark}{number}") not in taken)}
    model = table if len(table) else content.table
    if name != "vehicles" and len(model):
        cells |= {column: model.columns[column][-1] for column in POSITION_COLUMNS if column in model.columns}
    return content.with_table(name, table.with_row(cells))


def place_row(content: Content, name: str, row: int, point: Floats) -> Content:
    """`point` is x and y, or longitude and latitude."""
    columns = position_columns(content.dataset)
    return set_cells(
        content, name, [(row, column, f"{value:.6f}") for column, value in zip(columns, point, strict=True)]
    )


def add_row_at(content: Content, name: str, point: Floats) -> Content:
    return place_row(add_row(content, name), name, len(content.dataset.tables[name]), point)


def position_columns(dataset: Dataset) -> tuple[str, str]:
    """Those that go across and up the map. TSPLIB's `geo` files have the latitude first."""
    return {"globe": ("lon", "lat"), "geo": ("y", "x")}.get(dataset.metric, ("x", "y"))


def remove_rows(content: Content, name: str, rows: Collection[int]) -> Content:
    table = content.dataset.tables[name]
    kept = table.only_rows([row for row in range(len(table)) if row not in rows])
    return _with_strays_noted(content.with_table(name, kept))


def add_column(content: Content, name: str, column: str) -> Content:
    table = content.dataset.tables[name]
    return content.with_table(name, table.with_column(column, table.column(column)))


def set_option(content: Content, name: str, text: str) -> Content:
    """Options that speak of a start bring that start with them."""
    changed = content.with_options({name: text})
    if changed is content:
        return content
    if name == "start_column" and text:
        plan = plan_from_column(changed.dataset, text)
        return with_loaded_plan(changed.with_request(start=None, locked=frozenset()).with_plan(plan))
    if name == "districts" and _start_is_in_the_way(changed):
        return without_start(changed)
    needs_start = changed.fault is not None and changed.fault.kind == "no-start"
    return changed.starting_from_plan(frozenset()) if needs_start and content.plan is not None else changed


def without_start(content: Content) -> Content:
    fresh = content.with_request(start=None, locked=frozenset())
    needs_start = fresh.fault is not None and fresh.fault.kind == "no-start"
    return fresh.with_options({"least_change": False, "lock_column": ""}) if needs_start else fresh


def with_suggested_counts(content: Content) -> Content:
    """Fill in how many districts or groups, so that Solve works at once on a file just opened."""
    name = content.kind.count_option
    if name is None or getattr(content.dataset.options, name) is not None:
        return content
    return content.with_options(
        {name: max(1, min(len(content.table), max(2, min(10, len(content.table) // 20))))}
    )


def _start_is_in_the_way(content: Content) -> bool:
    """It has more districts than are wanted now, and no lock or least change depends on it."""
    is_too_many = content.fault is not None and content.fault.kind == "district-count"
    fresh = content.with_request(start=None)
    return is_too_many and not content.request.locked and fresh.fault is None


def _with_strays_noted(content: Content) -> Content:
    """The warnings about positions follow the edits that mend them."""
    dataset = content.dataset
    if dataset.metric != "globe":
        return content
    context = ReadContext(Path(dataset.name), ReadOptions())
    note_strays(context, dataset)
    others = (warning for warning in dataset.warnings if warning.kind not in STRAY_WARNINGS)
    return content.with_dataset(warnings=(*context.warnings, *others))


def with_loaded_plan(content: Content) -> Content:
    """For a plan just taken from a file or a column: ask for as many districts as it has."""
    plan = content.plan
    if isinstance(plan, DistrictingPlan) and plan.names and (plan.assignment >= 0).all():
        content = content.with_options({"districts": len(plan.names)}).with_plan(plan)
    return content.with_counts_of_plan().starting_from_plan(frozenset()) if content.request.start else content
