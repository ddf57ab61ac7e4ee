"""Reads a district plan from a map, a dual graph, JSON or a table."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from hta_gui.formats.data.columns import find_column
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.table import Table
from hta_gui.formats.districting.problem import plan_of_names, unit_id_column
from hta_gui.formats.files.sources import Document, Source
from hta_gui.formats.plans.assignments import read_assignment
from hta_gui.formats.writers import DISTRICT
from hta_gui.formats.writers.columns import DISPLACED
from solvers.districting import DistrictingPlan

if TYPE_CHECKING:
    from hta_gui.formats.files.layer import Layer


def read_districts(context: ReadContext, source: Source, dataset: Dataset) -> DistrictingPlan:
    if (plan := _plan_in_map(context, source, dataset)) is not None:
        return plan
    return plan_of_names(read_assignment(context, source, dataset, unit_id_column(dataset)))


def _plan_in_map(context: ReadContext, source: Source, dataset: Dataset) -> DistrictingPlan | None:
    """By id where the file lists the units, and else by where each lies. None for any other kind of file."""
    if isinstance(source, str | list):
        return None
    if not isinstance(source, Document):
        return _plan_in_layer(context, source, dataset)
    if not source.is_graph:
        return None
    from hta_gui.formats.maps.dual_graph import node_table

    nodes = node_table(context, source.content)
    if (column := _district_column(nodes)) is None:
        template = "{file} is not a plan. Its nodes need an attribute called district."
        raise context.refusal("bad-plan", template)
    if (names := _by_id(nodes, column, dataset, "id")) is None:
        template = "{file} lacks units of the input. Is it a plan for another input?"
        raise context.refusal("other-plan", template)
    return plan_of_names(names)


def _plan_in_layer(context: ReadContext, layer: "Layer", dataset: Dataset) -> DistrictingPlan | None:
    if (column := _district_column(layer.table)) is None:
        return None
    if (names := _by_id(layer.table, column, dataset)) is not None:
        return plan_of_names(names)
    if dataset.shapes is None or not layer.has_shapes or layer.of_points:
        return None
    from hta_gui.formats.districting.locating import features_at_units  # shapely is slow to import

    cells = (*layer.table.columns[column], "")
    return plan_of_names([cells[feature] for feature in features_at_units(context, layer, dataset).tolist()])


def _district_column(table: Table) -> str | None:
    return find_column(table, DISTRICT) or find_column(table, "distrito")


def _by_id(table: Table, district_column: str, dataset: Dataset, *other_keys: str) -> Sequence[str] | None:
    """None unless a column has each of the input's ids once."""
    own = unit_id_column(dataset)
    ids = dataset.tables["units"].column(own)
    for name in (own + DISPLACED, own, *other_keys):
        if (key := find_column(table, name)) not in (None, district_column):
            district_of = dict(zip(table.column(key or ""), table.columns[district_column], strict=True))
            if len(district_of) == len(table) and district_of.keys() >= set(ids):
                return [district_of[unit] for unit in ids]
    return None
