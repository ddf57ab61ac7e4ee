"""From rows of text to a routing dataset."""

from collections import Counter
from functools import partial
from typing import Any

from hta_gui.formats.data import limits
from hta_gui.formats.data.columns import column_order
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.options import RoutingOptions
from hta_gui.formats.data.table import Table
from hta_gui.formats.tables.positions import dataset_of_places

Row = dict[str, str]


def distinct_ids(context: ReadContext, ids: list[str]) -> list[str]:
    """These formats allow an id twice. The second becomes `id#2`."""
    seen: Counter[str] = Counter()
    names = []
    for name in ids:
        seen[name] += 1
        names.append(name if seen[name] == 1 else f"{name}#{seen[name]}")
    if repeated := [name for name, count in seen.items() if count > 1]:
        template = "These ids are used more than once: {ids}. Each is kept, the second as id#2."
        context.warn("repeated-id", template, ids=repeated)
    return names


def dataset_of_rows(
    context: ReadContext, stops: list[Row], vehicles: list[Row], depots: list[Row], **more: Any
) -> Dataset:
    limits.STOPS.require(len(stops), context.file)
    limits.VEHICLES.require(len(vehicles), context.file)
    tables = {}
    for name, rows in (("stops", stops), ("vehicles", vehicles), ("depots", depots)):
        table = Table.of_rows(rows)
        filled = (column for column, cells in table.columns.items() if any(cells))
        tables[name] = Table(
            {column: table.columns[column] for column in sorted(filled, key=partial(column_order, name))}
        )
    return dataset_of_places("routing", context.path.stem, tables, RoutingOptions(), **more)
