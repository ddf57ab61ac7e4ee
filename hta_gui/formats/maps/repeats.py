"""Rows of a map that have the same id: copies of one row, or the parts of one unit."""

from collections import defaultdict

import numpy as np
import shapely

from hta_gui.formats.data.codes import is_counting
from hta_gui.formats.data.columns import find_column
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.table import Table
from hta_gui.formats.maps.assembly import with_standard_people
from hta_gui.formats.maps.counts import figures, is_count, total_of
from hta_gui.formats.maps.population import population_candidates
from hta_gui.geo.chunks import Shapes
from solvers.internal import Ints

_Groups = dict[str, list[int]]  # the rows of each id


def one_row_for_each_id(
    context: ReadContext, table: Table, id_column: str, shapes: Shapes
) -> tuple[Table, Shapes, list[int]]:
    """Each unit's first row gets all its parts. Also gives the rows to keep."""
    ids = table.columns[id_column]
    if len(set(ids)) == len(ids):
        return table, shapes, list(range(len(ids)))
    rows_of: _Groups = defaultdict(list)
    for row, name in enumerate(ids):
        rows_of[name].append(row)
    repeated = {name: rows for name, rows in rows_of.items() if name and len(rows) > 1}
    distinct = {name: _with_distinct_shapes(rows, shapes) for name, rows in repeated.items()}
    if copies := {
        name: extra for name, rows in repeated.items() if (extra := len(rows) - len(distinct[name]))
    }:
        _note_copies(context, list(copies), sum(copies.values()))
    if in_parts := {name: rows for name, rows in distinct.items() if len(rows) > 1}:
        table, shapes = _with_counts_of_parts(context, table, id_column, in_parts), shapes.copy()
        for rows in in_parts.values():
            shapes[rows[0]] = shapely.union_all(shapes[rows])
    later = {row for rows in repeated.values() for row in rows[1:]}
    return table, shapes, [row for row in range(len(ids)) if row not in later]


def copied_rows(context: ReadContext, table: Table, id_column: str, shapes: Shapes, nested: Ints) -> set[int]:
    """In a map that has no codes, the rows that differ from an earlier one only in their number."""
    pairs = nested[nested[:, 0] < nested[:, 1]]
    twins = pairs[shapely.equals(*shapes[pairs.T])].tolist()
    if not twins:
        return set()
    columns = [cells for cells in table.columns.values() if not is_counting(cells)]
    first_of = {
        later: first
        for first, later in sorted(twins, reverse=True)
        if all(cells[first] == cells[later] for cells in columns)
    }
    if first_of:
        ids = [table.columns[id_column][row] for row in sorted(set(first_of.values()))]
        _note_copies(context, ids, len(first_of))
    return set(first_of)


def _note_copies(context: ReadContext, ids: list[str], rows: int) -> None:
    template = "{rows} {rows:row is a copy|rows are copies} of another, and {rows:was|were} left out: {ids}."
    context.warn("repeated-rows", template, rows=rows, ids=ids)


def _with_distinct_shapes(rows: list[int], shapes: Shapes) -> list[int]:
    """A copy may start at another corner, or run the other way."""
    by_extent: dict[tuple[float, ...], list[int]] = defaultdict(list)
    for row, extent in zip(rows, shapely.bounds(shapes[rows]).tolist(), strict=True):
        alike = by_extent[tuple(extent)]
        if not np.any(shapely.equals(shapes[alike], shapes[row])):
            alike.append(row)
    return sorted(row for alike in by_extent.values() for row in alike)


def _with_counts_of_parts(context: ReadContext, table: Table, id_column: str, units: _Groups) -> Table:
    """A count that every part repeats is the whole unit's. Counts that differ are each part's own."""
    others = table.without(id_column)
    people = find_column(others, context.options.columns.get("population", ""))
    people = people or next((found.column for found in population_candidates(others)), None)
    if people:
        table = with_standard_people(context, table, people)
    counts = {
        n: list(cells)
        for n, cells in table.columns.items()
        if n == people or (n != id_column and is_count(n, cells))
    }
    summed = {}
    for name, rows in units.items():
        parts = {column: [cells[row] for row in rows] for column, cells in counts.items()}
        differing = {column for column, cells in parts.items() if len(set(figures(cells)) - {0}) > 1}
        for column, cells in parts.items():
            is_own = column in differing or people in differing
            counts[column][rows[0]] = (
                total_of(cells) if is_own else max(cells, key=lambda cell: figures([cell]))
            )
        if people in differing or (differing and not people):
            summed[name] = rows
    template = (
        "{count} {count:unit has|units have} several rows, which were merged. "
        "What each row repeats counts once: {ids}."
    )
    _note(context, template, {name: units[name] for name in units if name not in summed})
    template = (
        "{count} {count:unit has|units have} several rows, which were merged. "
        "Their counts differ, and were added up: {ids}."
    )
    _note(context, template, summed)
    return Table({name: tuple(counts.get(name, cells)) for name, cells in table.columns.items()})


def _note(context: ReadContext, template: str, units: _Groups) -> None:
    if units:
        extra = sum(len(rows) - 1 for rows in units.values())
        context.warn("merged-rows", template, count=len(units), ids=list(units), rows=extra)
