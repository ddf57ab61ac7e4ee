"""Applies the options that add a district table, barriers or a gap to a map."""

from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.districting.district_file import with_district_file


def with_district_rules(context: ReadContext, dataset: Dataset) -> Dataset:
    options = context.options
    if options.gap is not None or options.barriers is not None:
        from hta_gui.formats.districting import neighbours  # shapely is slow to import

        if options.gap is not None:
            dataset = neighbours.with_gap(dataset, options.gap)
        if options.barriers is not None:
            dataset = neighbours.with_barrier_file(context, dataset, options.barriers)
    if options.district_table is not None:
        dataset = with_district_file(context, dataset, options.district_table)
    return dataset
