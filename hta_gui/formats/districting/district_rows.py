"""The rows of the district table, as the solvers take them."""

from collections.abc import Sequence
from typing import Any

from hta_gui.formats.building.fields import AMOUNT, POSITIVE, Fields, by_row
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.options import DistrictingOptions
from hta_gui.formats.districting.centres import read_centres
from solvers import Message
from solvers.districting import District

SIZE_COLUMNS = ("seats", "target", "min", "max")
CENTRE_COLUMNS = ("unit", "lat", "lon", "x", "y")


def uses_table(dataset: Dataset) -> bool:
    options = dataset.options
    return isinstance(options, DistrictingOptions) and options.uses_table and "districts" in dataset.tables


def read_district_rows(dataset: Dataset, unit_ids: list[str], faults: list[Message]) -> tuple[District, ...]:
    """Empty where a cell is wrong, or the table is not in use."""
    if not uses_table(dataset):
        return ()
    before, fields = len(faults), Fields(dataset, "districts", faults, "name")
    columns: dict[str, Sequence[Any]] = {
        "name": fields.ids(),
        "seats": fields.values("seats", POSITIVE, None),
        "target": fields.values("target", POSITIVE, None),
        "min": fields.values("min", AMOUNT, None),
        "max": fields.values("max", POSITIVE, None),
    }
    for row, (least, most) in enumerate(zip(columns["min"], columns["max"], strict=True)):
        if least is not None and most is not None and least > most:
            fields.fault(row, "min", Message("above-max", "Give no more than its max, {most}.", most=most))
    columns["centre"], columns["position"] = read_centres(dataset, fields, unit_ids)
    return () if len(faults) > before else tuple(District(**row) for row in by_row(columns))


def idle_seats(dataset: Dataset) -> list[Message]:
    if not uses_table(dataset):
        return []
    table = dataset.tables["districts"]
    rows = zip(*map(table.column, ("name", "seats", "target")), strict=True)
    template = "{names} {names:has|have} a target, so {names:its|their} seats play no part."
    names = [name for name, seats, target in rows if seats.strip() and target.strip()]
    return [Message("idle-seats", template, names=names)] if names else []
