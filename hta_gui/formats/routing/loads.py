"""Which columns of demand, pickup and capacity measure the same thing."""

from collections.abc import Sequence
from dataclasses import dataclass

from hta_gui.formats.building.fields import CellType, Fields
from hta_gui.formats.data.columns import load_columns
from hta_gui.formats.data.table import Table


@dataclass(frozen=True)
class Load:
    """One measure, such as kilograms, and its columns. A column that does not exist is ""."""

    unit: str
    demand: str
    pickup: str
    capacity: str


def loads_of(stops: Table, vehicles: Table) -> list[Load]:
    """Columns go together by their unit. One without a unit takes the first that its kind lacks."""
    kinds = [load_columns(stops, "demand"), load_columns(stops, "pickup"), load_columns(vehicles, "capacity")]
    units = list(dict.fromkeys(unit for columns in kinds for unit in columns))
    lacking = [
        unit for unit in units if unit and not any("" in columns and unit in columns for columns in kinds)
    ]
    if "" in units and lacking and not all("" in columns for columns in kinds if columns):
        kinds = [{unit or lacking[0]: name for unit, name in columns.items()} for columns in kinds]
        units = list(dict.fromkeys(unit or lacking[0] for unit in units))
    return [Load(unit, *(columns.get(unit, "") for columns in kinds)) for unit in units]


def read_loads(
    fields: Fields, columns: Sequence[str], cell_type: CellType[float], default: float
) -> list[tuple[float, ...]]:
    if not any(columns):
        return [()] * len(fields)
    return list(zip(*(fields.values(column, cell_type, default) for column in columns), strict=True))
