"""Rows of a table of points that are given centres, such as schools."""

from itertools import compress

from hta_gui.formats.data.columns import load_columns
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.folding import folded
from hta_gui.formats.data.table import Table
from hta_gui.formats.data.vocabulary import words
from hta_gui.formats.tables.names import meaning_of

FACILITY = "facility"


def means_facility(cell: str) -> bool:
    return folded(cell) in words("row_types", FACILITY)


def are_facilities(points: Table) -> list[bool]:
    marks = set(filter(means_facility, set(points.column("type"))))
    return [cell in marks for cell in points.column("type")]


def capacity_column(points: Table) -> str:
    """It may have a unit in its name."""
    return next(iter(load_columns(points, "capacity").values()), "capacity")


def with_facilities_marked(context: ReadContext, points: Table) -> Table:
    """A type such as `school` marks the facilities if just the rows of that type have a capacity."""
    types, capacities = points.column("type"), points.column(capacity_column(points))
    with_capacity = set(compress(types, capacities))
    without = {kind for kind, capacity in zip(types, capacities, strict=True) if not capacity}
    with_capacity = {kind for kind in with_capacity if not means_facility(kind)}
    if not (with_capacity and without) or with_capacity & {"", *without}:
        return points
    template = "The rows of {file} whose type is {types} have a capacity, and were taken for facilities."
    context.warn("guessed-facilities", template, types=sorted(with_capacity))
    return points.with_column("type", (FACILITY if kind in with_capacity else kind for kind in types))


def as_facilities(points: Table, has_ids: bool) -> Table:
    """A list of them that has no ids is known by its names, under a heading such as `School`."""
    named = (
        texts
        for name, texts in points.columns.items()
        if (m := meaning_of(name, "districts")) and m.role == "name"
    )
    names = next((texts for texts in named if all(texts) and len(set(texts)) == len(texts)), None)
    marked = points.with_column("type", [FACILITY] * len(points))
    return marked if has_ids or names is None else marked.with_column("id", names)
