"""Changes to the tables and options of a document."""

from collections.abc import Collection, Iterator, Sequence
from itertools import count
from pathlib import Path

from hta_gui.formats.data.cells import amount, number_text, parses
from hta_gui.formats.data.columns import STANDARD_COLUMNS, numbered, numbers_of
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.options import ReadOptions
from hta_gui.formats.data.table import Table
from hta_gui.formats.kinds import plan_from_column
from hta_gui.formats.tables.positions import STRAY_WARNINGS, note_strays
from hta_gui.project.model.content import Content
from hta_gui.project.model.district_names import following_district_table
from hta_gui.project.model.renaming import following_ids
from solvers.districting import DistrictingPlan
from solvers.internal import Floats, Phrase

POSITION_COLUMNS = ("lat", "lon", "x", "y")
_REPEATED = {
    "stops": (("open", "close"), Phrase("A further window, as after lunch.")),
    "vehicles": (("break_minutes", "break_from", "break_to"), Phrase("A further break.")),
}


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
    if name == "districts":
        return following_district_table(content, edited)
    if "id" in changed or content.kind.id_column(content.dataset) in changed:
        edited = following_ids(content, edited, name)
    edited = without_idle_locks(edited) if name == "vehicles" else edited
    return edited if changed.keys().isdisjoint(POSITION_COLUMNS) else with_strays_noted(edited)


def row_now(before: Content, now: Content, name: str, row: int) -> int | None:
    """Where a row of an earlier content is, if it is still there."""
    is_main = name == now.kind.main_table
    old, new = (side.ids if is_main else side.dataset.tables[name].column("id") for side in (before, now))
    if old == new:
        return row
    return new.index(old[row]) if old[row] and new.count(old[row]) == 1 else None


def add_row(content: Content, name: str) -> Content:
    """A row with an unused id and a load, at the last row's position, so that the data stay valid."""
    table = content.dataset.tables[name]
    if name == "districts":
        free = (str(number) for number in count(len(table) + 1) if str(number) not in table.column("name"))
        return content.with_table(name, table.with_row({"name": next(free)}))
    taken = {cell for other in content.dataset.tables.values() for cell in other.column("id")}
    taken.update(*(solution.ids for solution in content.solutions))  # a plan remembers a removed stop
    taken.update(content.dataset.originals.get(name, table).column("id"))
    mark = "D" if name == "depots" else ""
    cells = {"id": next(new for number in count(len(table) + 1) if (new := f"{mark}{number}") not in taken)}
    model = table if len(table) else content.table
    if name != "vehicles" and len(model):
        cells |= {column: model.columns[column][-1] for column in POSITION_COLUMNS if column in model.columns}
    if name == content.kind.main_table and content.dataset.metric != "globe":  # a real order's is not guessed
        cells |= {column: _usual(table.columns[column]) for column in _loads_of(table)}
    return content.with_table(name, table.with_row(cells))


def _loads_of(table: Table) -> list[str]:
    return [name for name in table.columns if name == "weight" or name.partition("_")[0] == "demand"]


def _usual(loads: Sequence[str]) -> str:
    """The median, or 1 for the first row. A column that is empty stays so."""
    given = sorted((load for load in loads if parses(amount, load)), key=amount)
    return given[len(given) // 2] if given else "" if loads else "1"


def place_row(content: Content, name: str, row: int, point: Floats) -> Content:
    """`point` is x and y, or longitude and latitude."""
    columns = position_columns(content.dataset)
    return set_cells(
        content,
        name,
        [
            (row, column, number_text(round(float(value), 6)))
            for column, value in zip(columns, point, strict=True)
        ],
    )


def add_row_at(content: Content, name: str, point: Floats) -> Content:
    return place_row(add_row(content, name), name, len(content.dataset.tables[name]), point)


def position_columns(dataset: Dataset) -> tuple[str, str]:
    """Those that go across and up the map. TSPLIB's `geo` files have the latitude first."""
    return {"globe": ("lon", "lat"), "geo": ("y", "x")}.get(dataset.metric, ("x", "y"))


def remove_rows(content: Content, name: str, rows: Collection[int]) -> Content:
    table = content.dataset.tables[name]
    kept = table.only_rows([row for row in range(len(table)) if row not in rows])
    if name == "districts":
        return following_district_table(content, content.with_table(name, kept))
    return with_strays_noted(without_idle_locks(content.with_table(name, kept)))


def remove_ids(content: Content, ids: Collection[str]) -> Content:
    gone = set(ids)
    return remove_rows(
        content, content.kind.main_table, {n for n, name in enumerate(content.ids) if name in gone}
    )


def without_idle_locks(content: Content) -> Content:
    """A vehicle that has left the fleet takes its lock with it."""
    while (
        content.request.locked
        and (fault := content.fault)
        and "name" in fault.values
        and fault.kind == "bad-lock"
    ):
        content = content.with_request(locked=content.request.locked - {fault.values["name"]})
    return content


def columns_to_add(
    content: Content, name: str, present: Sequence[str]
) -> Iterator[tuple[tuple[str, ...], Phrase]]:
    """The rules that a table lacks, each with its columns and its help."""
    useless = (*present, *POSITION_COLUMNS, *["travel_profile"] * (not content.dataset.profiles))
    yield from (
        ((column.name,), column.help) for column in STANDARD_COLUMNS[name] if column.name not in useless
    )
    if name == "districts" and set(present).isdisjoint(POSITION_COLUMNS):
        yield (
            ("x", "y") if content.dataset.crs is None else ("lat", "lon"),
            Phrase("The position of its centre."),
        )
    if name in _REPEATED:
        kinds, about = _REPEATED[name]
        if any(kind in present for kind in kinds):
            number = max(numbers_of(present, kinds)) + 1
            yield tuple(numbered(kind, number) for kind in kinds), about


def add_column(content: Content, name: str, *columns: str) -> Content:
    table = content.dataset.tables[name]
    return content.with_table(
        name, Table({**table.columns, **{column: table.column(column) for column in columns}})
    )


def set_option(content: Content, name: str, text: str) -> Content:
    """Options that speak of a start bring that start with them."""
    changed = content.with_options({name: text})
    if changed is content:
        return content
    if name == "start_column" and text:
        plan = plan_from_column(changed.dataset, text)
        return with_loaded_plan(changed.with_request(start=None, locked=frozenset()).with_plan(plan))
    if name in ("districts", "target_size"):
        return without_unfit_start(changed)
    needs_start = changed.fault is not None and changed.fault.kind == "no-start"
    return changed.starting_from_plan(frozenset()) if needs_start and content.plan is not None else changed


def without_start(content: Content) -> Content:
    fresh = content.with_request(start=None, locked=frozenset())
    needs_start = fresh.fault is not None and fresh.fault.kind == "no-start"
    return fresh.with_options({"least_change": False, "lock_column": ""}) if needs_start else fresh


def with_suggested_counts(content: Content) -> Content:
    """Fill in how many districts or groups, so that Solve works at once on a file just opened."""
    name = content.kind.count_option
    if name is None or getattr(content.dataset.options, name) or content.kind.implies_count(content.dataset):
        return content
    return content.with_options(
        {name: max(1, min(len(content.table), max(2, min(10, len(content.table) // 20))))}
    )


def without_unfit_start(content: Content) -> Content:
    """Drops a start with other districts than are wanted now, if no lock or least change depends on it."""
    is_unfit = content.fault is not None and content.fault.kind in ("district-count", "unknown-district")
    fresh = content.with_request(start=None)
    return fresh if is_unfit and not content.request.locked and fresh.fault is None else content


def with_strays_noted(content: Content) -> Content:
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
    if (
        isinstance(plan, DistrictingPlan)
        and (plan.assignment >= 0).all()
        and not content.kind.implies_count(content.dataset)
    ):
        content = content.with_options({"districts": len(plan.names)}).with_plan(plan)
    return content.with_counts_of_plan().starting_from_plan(frozenset()) if content.request.start else content
