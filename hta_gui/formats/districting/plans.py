"""Reads a district plan from a map, a dual graph, JSON or a table."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from hta_gui.formats.data.codes import is_counting
from hta_gui.formats.data.columns import find_column
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.table import Table
from hta_gui.formats.districting.problem import district_plan, unit_id_column
from hta_gui.formats.files.sources import Document, Source
from hta_gui.formats.plans.assignments import read_assignment
from hta_gui.formats.plans.groups import district_field, group_column
from hta_gui.formats.writers.columns import DISPLACED
from solvers.districting import DistrictingPlan

if TYPE_CHECKING:
    from hta_gui.formats.files.layer import Layer


def read_districts(context: ReadContext, source: Source, dataset: Dataset) -> DistrictingPlan:
    names = _names_in_map(context, source, dataset)
    if names is None:
        names = read_assignment(context, source, dataset, unit_id_column(dataset))
    return district_plan(names, dataset, context.warnings)


def _names_in_map(context: ReadContext, source: Source, dataset: Dataset) -> Sequence[str] | None:
    """By id where the file lists the units, and else by where each lies. None for any other kind of file."""
    if isinstance(source, str | list):
        return None
    if not isinstance(source, Document):
        return _names_in_layer(context, source, dataset)
    if not source.is_graph:
        return None
    from hta_gui.formats.maps.dual_graph import node_table

    nodes = node_table(context, source.content)
    if (listed := _listed_units(nodes, dataset, "id")) is None:
        template = "{file} lacks units of the input. Is it a plan for another input?"
        raise context.refusal("other-plan", template)
    return _names_by_id(context, nodes, dataset, *listed)


def _names_in_layer(context: ReadContext, layer: "Layer", dataset: Dataset) -> Sequence[str] | None:
    listed = _listed_units(layer.table, dataset)
    if dataset.shapes is None or not layer.has_shapes or layer.of_points:
        return listed and _names_by_id(context, layer.table, dataset, *listed)
    from hta_gui.formats.districting import locating  # shapely is slow to import

    if listed is not None:
        key, rows = listed
        # Row numbers match any other row numbers, so the shapes must bear them out.
        if not is_counting(layer.table.columns[key]) or locating.are_the_units(layer, rows, dataset):
            return _names_by_id(context, layer.table, dataset, key, rows)
    if column := district_field(context, layer.table, dataset):
        names = layer.table.columns[column]
    else:
        template = (
            "No column of {file} names its districts, so they were numbered. Name one with --plan-column."
        )
        context.warn("guessed-district", template)
        names = tuple(str(row + 1) for row in range(len(layer.shapes)))
    features = locating.features_at_units(context, layer, dataset).tolist()
    return [names[feature] if feature >= 0 else "" for feature in features]


def _listed_units(table: Table, dataset: Dataset, *other_keys: str) -> tuple[str, list[int]] | None:
    """A column that has each of the input's ids once, and each unit's row."""
    own = unit_id_column(dataset)
    ids = dataset.tables["units"].column(own)
    for name in (own + DISPLACED, own, *other_keys):
        if key := find_column(table, name):
            row_of = {cell: row for row, cell in enumerate(table.columns[key])}
            if len(row_of) == len(table) and row_of.keys() >= set(ids):
                return key, [row_of[unit] for unit in ids]
    return None


def _names_by_id(
    context: ReadContext, table: Table, dataset: Dataset, key: str, rows: list[int]
) -> list[str]:
    column = group_column(context, table.without(key), dataset, is_map=True)
    if column is None:
        template = "{file} is not a plan. Name its column of districts with --plan-column."
        raise context.refusal("bad-plan", template)
    return [table.columns[column][row] for row in rows]
