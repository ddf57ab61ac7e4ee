"""Brings loads and capacities of one kind, such as tonnes and kilograms, to one unit."""

from dataclasses import replace
from typing import NamedTuple

from hta_gui.column_titles import column_title
from hta_gui.formats.data import cells
from hta_gui.formats.data.columns import load_columns
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.dataset import Dataset, file_column
from hta_gui.formats.data.table import Table
from hta_gui.formats.values.amounts import scaled
from hta_gui.formats.values.units import load_sizes, load_unit_of, number_and_unit

_TABLE_OF = {"demand": "stops", "pickup": "stops", "capacity": "vehicles"}
_MOST_TONNES = 200  # that a vehicle carries


class _Column(NamedTuple):
    load: str
    name: str
    unit: str  # that its name, its header or its cells gave, or ""

    @property
    def table(self) -> str:
        return _TABLE_OF[self.load]


def with_common_units(context: ReadContext, dataset: Dataset) -> Dataset:
    columns = [
        _column(dataset, load, name)
        for load, table in _TABLE_OF.items()
        for name in load_columns(dataset.tables[table], load).values()
    ]
    columns = [
        column._replace(unit=column.unit or _likeliest_unit(dataset, column, columns)) for column in columns
    ]
    for column in columns:
        alike = [other for other in columns if other.unit and other.unit in load_sizes(column.unit)]
        units = [other.unit for other in alike]
        if len({other.load for other in alike}) == len(alike) > 1:
            dataset = _in_unit(context, dataset, column, "kg" if "kg" in units else units[0], alike)
        elif _has_unit_in_cells(dataset, column) and any(
            other.unit for other in columns if other not in alike
        ):
            # Named for its unit, `12 m3` cannot pass as a capacity for kilograms.
            dataset = _renamed(dataset, column, f"{column.load}_{column.unit}", 1.0)
    return dataset


def _column(dataset: Dataset, load: str, name: str) -> _Column:
    reading = dataset.readings.get(_TABLE_OF[load])
    return _Column(load, name, name.partition("_")[2] or (reading.units.get(name, "") if reading else ""))


def _likeliest_unit(dataset: Dataset, column: _Column, columns: list[_Column]) -> str:
    """Plain numbers are in their partner's unit. Beside tonnes, their size tells tonnes from kilograms."""
    partner = next((other for other in columns if other.unit and other.table != column.table), None)
    if partner is None or not _is_typed_in_tonnes(dataset, partner):
        return ""
    own, tonnes = (_largest(dataset.tables[one.table], one.name) for one in (column, partner))
    tonnes *= load_sizes("t")[partner.unit]
    most_tonnes = _MOST_TONNES if column.load == "capacity" else 2 * tonnes
    return "kg" if own > most_tonnes else "t"


def _is_typed_in_tonnes(dataset: Dataset, column: _Column) -> bool:
    if column.unit != "kg" or column.table not in dataset.readings:
        return column.unit == "t"
    typed = dataset.readings[column.table].typed.column(file_column(dataset, column.table, column.name) or "")
    return all(number_and_unit(cell, "load_units")[1] == "t" for cell in typed if cell) and any(typed)


def _has_unit_in_cells(dataset: Dataset, column: _Column) -> bool:
    return bool(column.unit) and not load_unit_of(
        file_column(dataset, column.table, column.name) or column.unit
    )


def _largest(table: Table, name: str) -> float:
    return max(
        (cells.amount(c) for c in set(table.columns[name]) if cells.parses(cells.amount, c)), default=0.0
    )


def _in_unit(
    context: ReadContext, dataset: Dataset, column: _Column, unit: str, alike: list[_Column]
) -> Dataset:
    """A plain name stays plain if all its partners' are."""
    name = f"{column.load}_{unit}" if any("_" in other.name for other in alike) else column.name
    factor = load_sizes(unit)[column.unit]
    if factor != 1:
        template = "{column} was converted from {own} to {unit}, to go with the other loads and capacities."
        title = file_column(dataset, column.table, column.name) or column_title(column.name)
        context.warn("common-unit", template, column=title, own=column.unit, unit=unit)
    return _renamed(dataset, column, name, factor)


def _renamed(dataset: Dataset, column: _Column, name: str, factor: float) -> Dataset:
    table = dataset.tables[column.table]
    if name != column.name and name in table.columns:
        return dataset
    converted = {
        (name if own == column.name else own): tuple(scaled(texts, factor)) if own == column.name else texts
        for own, texts in table.columns.items()
    }
    prefix = "vehicles." if column.table == "vehicles" else ""
    roles = {
        (prefix + name if role == prefix + column.name else role): c for role, c in dataset.roles.items()
    }
    return replace(dataset.with_table(column.table, Table(converted)), roles=roles)


def in_units_of(model: Dataset, revised: Dataset, name: str) -> Table:
    """A table of `revised`, with its loads named and measured as those of `model` are."""
    for load in (load for load, table in _TABLE_OF.items() if table == name):
        own, theirs = (
            [_column(dataset, load, column) for column in load_columns(dataset.tables[name], load).values()]
            for dataset in (revised, model)
        )
        for column in own:
            alike = [other for other in theirs if other.unit in load_sizes(column.unit)]
            if not alike and len(own) == len(theirs) == 1 and not (column.unit and theirs[0].unit):
                alike = theirs
            for other in alike[:1]:
                sizes = load_sizes(other.unit)
                factor = sizes.get(column.unit, 1.0) if column.unit else _earlier_factor(model, other)
                revised = _renamed(revised, column, other.name, factor)
    return revised.tables[name]


def _earlier_factor(dataset: Dataset, column: _Column) -> float:
    """By which the plain numbers of the first file were converted."""
    title = file_column(dataset, column.table, column.name)
    notes = (note.values for note in dataset.warnings if note.kind == "common-unit")
    return next((load_sizes(note["unit"])[note["own"]] for note in notes if note["column"] == title), 1.0)
