"""The rows of the district table, as the solvers take them."""

from collections.abc import Iterator, Sequence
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


def notes_on_rows(dataset: Dataset) -> Iterator[Message]:
    """Of cells that may not do what was meant."""
    if not uses_table(dataset):
        return
    table = dataset.tables["districts"]
    rows = {
        row["name"]: {c for c in SIZE_COLUMNS if row.get(c, "").strip()}
        for row in map(table.row, range(len(table)))
    }
    if names := [name for name, given in rows.items() if given >= {"seats", "target"}]:
        template = "{names} {names:has|have} a target, so {names:its|their} seats play no part."
        yield Message("idle-seats", template, names=names)
    limited = [given for given in rows.values() if given and given <= {"min", "max"}]
    if limited and (names := [name for name, given in rows.items() if not given]):
        template = (
            "{names} {names:has|have} no limit, and so {names:is|are} held to an equal share. "
            "For any size, give a min of 0."
        )
        yield Message("equal-share", template, names=names)
